package cuts

import (
	"slices"
	"strings"
)

// Colour sums up what a cut changes for one query. Its values are part of the JSON format.
type Colour string

// The colours, from the best.
const (
	Green     Colour = "green"   // the answers, their order, the output and the ending are the same
	Undecided Colour = "partial" // nothing differs as far as both runs went
	Red       Colour = "red"
)

// An Effect is how a trial differs from the original.
type Effect struct {
	Cut    *Cut
	Query  string
	Colour Colour
	// Partial tells that a run reached a limit, or wanted input that the first had not had.
	Partial bool
	// Broken tells that nothing differs, but only because both runs end in an error before any answer.
	Broken bool

	Lost, Gained, Kept []string
	// Duplicates counts the lost answers that are among the kept ones too.
	Duplicates int
	Reordered  bool
	// EffectsDiffer tells that the runs would not write the same files, or run the same commands.
	EffectsDiffer bool

	// Each pair is the original's, then the trial's.
	Output, Ending [2]string
	Steps, Choices [2]int
	Unfinished     [2]bool
	Parting        *Parting

	passedOn bool // the choices that it removes are made further down
}

func compare(cut *Cut, a, b outcome) *Effect {
	e := &Effect{
		Cut: cut, Partial: a.partial || b.partial, Unfinished: [2]bool{a.partial, b.partial},
		Output: [2]string{a.output, b.output}, Ending: [2]string{a.ending, b.ending},
		Steps: [2]int{a.steps, b.steps}, Choices: [2]int{a.lastChoices, b.lastChoices},
	}
	if len(a.answers) != len(b.answers) {
		e.Choices = [2]int{a.firstChoices, b.firstChoices}
	}
	e.compareAnswers(a, b)
	e.EffectsDiffer = !e.Partial && !slices.Equal(a.effects, b.effects)
	switch {
	case len(e.Lost)+len(e.Gained) > 0 || e.Reordered || e.OutputDiffers() || e.EndingDiffers() || e.EffectsDiffer:
		e.Colour = Red
	case a.raised && len(a.answers) == 0:
		e.Colour, e.Broken = Undecided, true
	case e.Partial:
		e.Colour = Undecided
	default:
		e.Colour = Green
	}
	return e
}

// compareAnswers does not hold against a run the answers past the point where it was stopped.
func (e *Effect) compareAnswers(a, b outcome) {
	before, after := a.answers, b.answers
	if a.partial {
		after = after[:min(len(after), len(before))]
	}
	if b.partial {
		before = before[:min(len(after), len(before))]
	}
	unused, kept := map[string]int{}, map[string]bool{}
	for _, answer := range after {
		unused[answer]++
	}
	for _, answer := range before {
		if unused[answer] > 0 {
			unused[answer]--
			e.Kept, kept[answer] = append(e.Kept, answer), true
		} else if e.Lost = append(e.Lost, answer); kept[answer] {
			e.Duplicates++
		}
	}
	for _, answer := range after {
		if unused[answer] > 0 {
			unused[answer]--
			e.Gained = append(e.Gained, answer)
		}
	}
	e.Reordered = len(e.Lost)+len(e.Gained) == 0 && !slices.Equal(before, after)
}

// OutputDiffers reports whether the runs printed different things, as far as both went.
func (e *Effect) OutputDiffers() bool {
	a, b := e.Output[0], e.Output[1]
	return a != b && (!e.Unfinished[0] || !strings.HasPrefix(b, a)) && (!e.Unfinished[1] || !strings.HasPrefix(a, b))
}

// EndingDiffers reports whether just one run ended in an error or a halt, or each in its own.
func (e *Effect) EndingDiffers() bool { return e.Ending[0] != e.Ending[1] && !e.Partial }

// DropsOnlyDuplicates reports whether all that changes is how often an answer comes.
func (e *Effect) DropsOnlyDuplicates() bool {
	return len(e.Lost) > 0 && e.Duplicates == len(e.Lost) && len(e.Gained) == 0 && !e.OutputDiffers() && !e.EndingDiffers() && !e.EffectsDiffer
}
