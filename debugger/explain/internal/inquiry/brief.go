package inquiry

import (
	"cmp"
	"math"
	"slices"
)

// The numbers of lines that follow the title of a brief reply, and of one that is settled.
const (
	briefRoom   = 14
	settledRoom = 11
)

// Brief returns, in their order, the lines that matter most. It does not fill its room with extras.
func (r *Reply) Brief() []Line {
	if r.Settled {
		return r.best(settledRoom, func(l Line) bool { return l.Rank <= Telling && !l.Background })
	}
	return r.best(briefRoom, func(l Line) bool { return l.Rank < Extra })
}

// Whole returns all the lines, but for headings with nothing below them.
func (r *Reply) Whole() []Line {
	return r.best(len(r.Lines), func(l Line) bool { return l.Rank < Never })
}

func (r *Reply) best(room int, wanted func(Line) bool) []Line {
	order := make([]int, len(r.Lines))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(r.Lines[a].Rank, r.Lines[b].Rank) })
	kept := make([]bool, len(r.Lines))
	for _, i := range order {
		if needed := r.withOwners(i, kept); wanted(r.Lines[i]) && len(needed) <= room {
			room -= len(needed)
			for _, j := range needed {
				kept[j] = true
			}
		}
	}
	return r.only(kept)
}

func (r *Reply) only(kept []bool) []Line {
	var lines []Line
	for i, line := range r.Lines {
		if i > 0 && !kept[i-1] {
			line.Text = cmp.Or(line.AfterGap, line.Text)
		}
		if kept[i] {
			lines = append(lines, line)
		}
	}
	return lines
}

// withOwners returns a line and those that it belongs to, but for the kept ones.
func (r *Reply) withOwners(i int, kept []bool) []int {
	var needed []int
	for level := math.MaxInt; i >= 0 && level > 0; i-- {
		if r.Lines[i].Level < level {
			if level = r.Lines[i].Level; !kept[i] {
				needed = append(needed, i)
			}
		}
	}
	return needed
}
