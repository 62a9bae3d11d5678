package failure

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A setback is a goal of the text that has failed, with some of its FAILs.
type setback struct {
	inquiry.Site
	parent engine.PredID
	count  int
	fails  sample // of the calls that had no answer
	leaves sample // those of them that failed with nothing inside to blame
}

// The bounds on the goals that are followed, and on the FAILs that are kept of one and of all.
const (
	maxSetbacks = 200
	failsEach   = 24
	maxFails    = 800
)

// Setbacks are the goals that have failed in a stretch of a run. A wrong value is
// often the work of one that should have succeeded: it fails, and the run goes on
// in another branch. No proof shows such a goal.
type Setbacks struct {
	list   []*setback
	bySite [][]*setback // by clause and site; under clause 0, by the predicate of a goal that a box was given
	kept   int
	raised int // the first EXCEPTION, or 0
	failed int // the latest FAIL

	opened []int    // for each written built-in that has left a choice, its first such EXIT
	isOpen [][]bool // by clause and site
}

// Visit is an [inquiry.Visitor].
func (s *Setbacks) Visit(state *backtrace.State, event backtrace.Glance) bool {
	switch event.Kind {
	case engine.Exception:
		s.raised = cmp.Or(s.raised, state.Step())
	case engine.Fail:
		s.note(state, event.Slot)
	case engine.Exit:
		if event.Open && len(s.opened) < maxSetbacks {
			s.noteOpen(state, event.Slot)
		}
	}
	return true
}

func (s *Setbacks) noteOpen(state *backtrace.State, slot int) {
	if _, clause := state.Runs(slot); clause != 0 {
		return
	}
	if box := state.Box(slot); box.Site != 0 {
		if seen := inquiry.Slot(inquiry.Slot(&s.isOpen, int(box.Caller)), int(box.Site)); !*seen {
			*seen, s.opened = true, append(s.opened, state.Step())
		}
	}
}

func (s *Setbacks) note(state *backtrace.State, slot int) {
	box, step := state.Box(slot), state.Step()
	isLeaf := s.failed != step-1 || box.Called == step-1
	if s.failed = step; box.Entered != box.Called {
		return
	}
	clause, index := int(box.Caller), int(box.Site)
	if box.Site == 0 {
		clause, index = 0, int(box.Pred)
	}
	at := inquiry.Slot(inquiry.Slot(&s.bySite, clause), index)
	if *at == nil {
		if len(s.list) == maxSetbacks {
			return
		}
		*at = &setback{Site: inquiry.SiteOf(box), parent: state.Box(box.Parent).Pred}
		s.list = append(s.list, *at)
	}
	goal, room := *at, s.kept < maxFails
	goal.count++
	if s.kept += goal.fails.add(step, room); isLeaf {
		goal.leaves.add(step, room)
	}
}

// A sample holds the first steps that it is given, and the last.
type sample struct {
	first []int
	last  [failsEach / 2]int
	count int
}

// add returns how many steps the sample has gained. Without room it keeps only a first and a last one.
func (s *sample) add(step int, room bool) int {
	switch {
	case len(s.first) == 0 || room && len(s.first) < failsEach/2:
		s.first = append(s.first, step)
		return 1
	case room && s.count < len(s.last):
		s.last[s.count], s.count = step, s.count+1
		return 1
	default:
		s.count = max(s.count, 1)
		copy(s.last[:s.count], s.last[1:s.count])
		s.last[s.count-1] = step
		return 0
	}
}

func (s *sample) steps() []int { return slices.Concat(s.first, s.last[:s.count]) }
