package backtrace

import "slices"

// A Stretch is one column of a timeline.
type Stretch struct {
	First, Last int // steps
	MaxDepth    int
	Answers     int
}

// Timeline divides the run into n even stretches, or one for each step if there
// are fewer. The depth of a stretch of over 4096 steps comes from the index, and
// may take in that many steps on either side.
func (r *Recording) Timeline(n int) []Stretch {
	const manyAnswers = 1 << 14
	t, answers := r.tape, r.tables.answers
	before, steps := answers.Before, t.steps()
	if answers.Len() > manyAnswers {
		before = answers.roughlyBefore
	}
	n = max(0, min(n, steps))
	line := make([]Stretch, n)
	for i := range line {
		s := Stretch{First: i*steps/n + 1, Last: (i + 1) * steps / n}
		if s.First <= t.purged() {
			s.takeRelics(t.spared(), min(s.Last, t.purged()))
		}
		for c := t.chunkAt(s.First); c < len(t.chunks) && t.chunks[c].first < s.Last; c++ {
			s.takeChunk(t, c)
		}
		if s.Answers = before(s.Last + 1); i > 0 {
			s.Answers -= before(s.First)
		}
		line[i] = s
	}
	return line
}

func (s *Stretch) takeEach(steps []int32) {
	if len(steps) > 0 {
		s.MaxDepth = max(s.MaxDepth, int(slices.Max(steps)))
	}
}

func (s *Stretch) takeRelics(rs *relics, last int) {
	from, _ := slices.BinarySearch(rs.steps, s.First)
	to, _ := slices.BinarySearch(rs.steps, last+1)
	s.takeEach(rs.depths[from:to])
}

func (s *Stretch) takeChunk(t *tape, i int) {
	c := &t.chunks[i]
	from, to := max(0, s.First-1-c.first), min(c.steps, s.Last-c.first)
	switch {
	case from >= to:
	case s.Last-s.First >= profileSteps:
		for _, d := range c.profile[from/profileSteps : (to-1)/profileSteps+1] {
			s.MaxDepth = max(s.MaxDepth, int(d.high))
		}
	default:
		if outline := t.outline(i); outline != nil {
			s.takeEach(outline.Depths[from:to])
		}
	}
}
