package failure

import (
	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// An attempt is a goal that has failed within a box, with the failure behind it.
type attempt struct {
	leaf   int // the FAIL that it comes down to; 0 for no attempt
	reach  int // how far it came, in all the clauses on the way
	passed int32
	rounds int32 // how often a recursion on the way has got past a goal and gone round
	site   engine.Site
	clause engine.ClauseID
	spent  bool // the goal had answers, and has only run out of them
}

// The gains in reach. A recursion that only walks along a list gains little.
const (
	goalReach      = 8
	recursionReach = 1
)

// A frame is what a search keeps for a slot.
type frame struct {
	best       attempt // since the box last exited
	place      int32   // the goals that had succeeded before it in its clause
	passed     int32   // the goals of its own clause that have succeeded
	mostPassed int32
	afterExit  bool // the latest port directly inside it was an EXIT
}

// A search finds, in one pass, the attempt that came furthest in a box. Within
// a clause that is the one at the latest goal; among clauses, the one with the
// greatest reach. A goal that has succeeded is not to blame for what failed in it.
type search struct {
	judge
	root   int
	first  int // the first step that it reads
	frames []frame
	best   attempt

	// cuts are the first CUT of each clause that removed a choice.
	cuts   []int
	hasCut []bool
	// goals, unless nil, follows the goals directly inside the root.
	goals *tally
	// setbacks, unless nil, follows all the failures.
	setbacks *Setbacks
}

// maxListed bounds the goals and the cuts that a search lists.
const maxListed = 64

func newSearch(run *inquiry.Run, slot int) *search { return &search{judge: newJudge(run), root: slot} }

// read takes in the steps after from, up to to or the FAIL of the root.
func (s *search) read(from, to int) *search {
	s.first = from + 1
	s.Each(from, to, s.visit)
	if s.best.leaf == 0 {
		s.best = inquiry.Slot(&s.frames, s.root).best
	}
	return s
}

func (s *search) visit(state *backtrace.State, event backtrace.Glance) bool {
	if s.setbacks != nil {
		s.setbacks.Visit(state, event)
	}
	f := inquiry.Slot(&s.frames, event.Slot)
	switch event.Kind {
	case engine.Enter:
		f.passed = 0
		return true
	case engine.Cut:
		s.noteCut(state)
		return true
	case engine.Exception, engine.Reject, engine.Branch, engine.Prune, engine.Unwind, engine.Collect, engine.Snapshot:
		return true
	}
	above := state.SlotAt(event.Depth - 1)
	parent := &s.frames[above]
	parent.afterExit = false
	var failed attempt
	switch event.Kind {
	case engine.Call, engine.Eval:
		if event.Slot <= s.root && state.Step() > s.first {
			return false // the root has succeeded and gone
		}
		*f = frame{place: parent.passed}
	case engine.Exit, engine.Value:
		f.best, f.afterExit, parent.afterExit, parent.passed = attempt{}, false, true, f.place+1
		parent.mostPassed = max(parent.mostPassed, parent.passed)
	case engine.Redo:
		parent.passed = f.place
	case engine.Fail:
		if parent.passed, failed = f.place, s.conclude(state, event.Slot, above); event.Slot == s.root {
			s.best = failed
			return false
		}
		if s.beats(failed, parent.best) {
			parent.best = failed
		}
	}
	if s.goals != nil && above == s.root {
		s.goals.note(state, event, failed)
	}
	return true
}

// conclude returns a box that fails as an attempt of its parent.
func (s *search) conclude(state *backtrace.State, slot, above int) attempt {
	box, f := state.Box(slot), &s.frames[slot]
	a := attempt{leaf: state.Step(), passed: f.place, site: box.Site, clause: box.Caller, spent: box.Entered != box.Called}
	if f.best.leaf != 0 && (box.Tried > 0 || !s.failsByItself(state, slot)) {
		a.leaf, a.reach, a.rounds = f.best.leaf, f.best.reach, f.best.rounds
	}
	caller, _ := state.Runs(above)
	if a.reach += goalReach * int(f.place); a.leaf != state.Step() && caller == box.Pred {
		a.reach += recursionReach
	} else {
		a.reach += goalReach
	}
	if caller == box.Pred && f.place > 0 {
		a.rounds++
	}
	return a
}

// failsByItself reports whether a built-in has failed although its goal succeeded.
func (s *search) failsByItself(state *backtrace.State, slot int) bool {
	f := &s.frames[slot]
	return f.afterExit || f.best.spent || f.best.passed < f.mostPassed && s.BoxTraits(state, slot)&engine.Gathers != 0
}

func (s *search) noteCut(state *backtrace.State) {
	event := state.Event()
	_, clause := state.Runs(event.Slot)
	noted := inquiry.Slot(&s.hasCut, int(clause))
	if *noted || event.Site == 0 || len(s.cuts) == maxListed {
		return
	}
	*noted = event.Next != 0
	for range state.Discarded() {
		*noted = true
		break
	}
	if *noted {
		s.cuts = append(s.cuts, state.Step())
	}
}
