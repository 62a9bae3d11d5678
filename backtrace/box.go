package backtrace

import (
	"iter"

	"github.com/byrd-debugger/byrd/engine"
)

// A Box describes a slot. Slot 0 is the query: it has number 0, depth -1,
// parent -1 and no predicate.
type Box struct {
	Slot, Parent int
	Number       int // counts the CALLs and EVALs of the run, from 1
	Depth        int
	Pred         engine.PredID

	Caller engine.ClauseID // the clause that holds the goal, if Site is not 0
	Site   engine.Site

	Clause engine.ClauseID // the clause entered last, or 0
	Next   engine.ClauseID // the clause to be tried after it, or 0
	Tried  int             // the number of clauses entered
	// Applied is what [engine.Notation.VarName] wants for the variables of Clause.
	Applied int

	Called  int // the step of its CALL or EVAL
	Entered int // the step of that, or of its latest REDO

	Function bool // it began with an EVAL
	Branch   bool // it is no box, but an alternative in its parent's clause, starting at Site
	Partial  bool // its terms were recorded only in part
}

// A slot is a Box as it is stored, with no pointers.
type slot struct {
	number, called, entered int
	goal, vars, residual    engine.Cell
	parent, depth           int32
	pred                    engine.PredID
	site                    engine.Site
	caller, clause, next    engine.ClauseID
	tried                   int32
	applied                 int32 // before its own clause
	trailMark               uint32
}

// slotFlags lie apart from the slots, so that a search for choices is quick.
type slotFlags uint8

const (
	isBranch slotFlags = 1 << iota
	isDead
	isFunction
	isOpen
	isPartial
	hasChoice
)

// Slots returns the number of slots.
func (s *State) Slots() int { return len(s.slots.Items) }

// Box describes a slot, which must be less than Slots.
func (s *State) Box(slot int) Box {
	b, flags := &s.slots.Items[slot], s.flags.Items[slot]
	box := Box{
		Slot: slot, Parent: int(b.parent), Number: b.number, Depth: int(b.depth),
		Pred: b.pred, Caller: b.caller, Site: b.site,
		Clause: b.clause, Next: b.next, Tried: int(b.tried), Applied: int(b.applied) + 1,
		Called: b.called, Entered: b.entered,
		Function: flags&isFunction != 0, Branch: flags&isBranch != 0, Partial: flags&isPartial != 0,
	}
	if slot == 0 {
		box.Applied = 0
	}
	if s.reduced && box.Entered > s.step {
		box.Entered = box.Called
	}
	if s.guard != nil {
		box.Site = s.guard.site(box.Caller, box.Site)
	}
	return box
}

// Runs returns the Pred and the Clause of a slot's Box, at a fraction of the cost.
func (s *State) Runs(slot int) (engine.PredID, engine.ClauseID) {
	b := &s.slots.Items[slot]
	return b.pred, b.clause
}

func (s *State) running(slot int) bool {
	i := int(s.slots.Items[slot].depth) + 1
	return i < len(s.path.Items) && int(s.path.Items[i]) == slot
}

// Goal returns the goal of the box in a slot. The query and a branch have Nil.
func (s *State) Goal(slot int) engine.Cell { return s.checked(s.slots.Items[slot].goal) }

// Residual returns the list of goals suspended on a box's variables, from an
// engine that sends snapshots; else Nil.
func (s *State) Residual(slot int) engine.Cell { return s.checked(s.slots.Items[slot].residual) }

// Vars returns the values of the Vars of a box's clause, not dereferenced. It
// returns nil if there are none, or if the clause has failed.
func (s *State) Vars(slot int) []engine.Cell {
	vars := s.checked(s.slots.Items[slot].vars)
	if vars.Kind() != engine.Struct {
		return nil
	}
	values := s.Terms().Args(vars)
	if s.guard != nil && !s.guard.hasVars(s.slots.Items[slot].clause, len(values)) {
		return nil
	}
	return values
}

// VarsAddr returns the address of the first of a box's Vars, if it has any. A
// variable may live in that very cell.
func (s *State) VarsAddr(slot int) int { return s.slots.Items[slot].vars.Addr() + 1 }

// Current returns the slot of the innermost box on the path: the one that the
// latest port enters or leaves, else the one that is running.
func (s *State) Current() int { return int(s.path.Items[len(s.path.Items)-1]) }

// Depth returns the depth of the current box, or -1 for the query.
func (s *State) Depth() int { return len(s.path.Items) - 2 }

// SlotAt returns the slot of the box on the path at a depth from -1, the query,
// to Depth. It takes constant time.
func (s *State) SlotAt(depth int) int { return int(s.path.Items[depth+1]) }

// Choices yields the open choices, newest first. Each is a box with a Next
// clause, or a Branch, or else a library box that has exited and can succeed again.
func (s *State) Choices() iter.Seq[Box] {
	return func(yield func(Box) bool) {
		for slot := s.choiceBelow(s.Slots(), 0); slot >= 0; slot = s.choiceBelow(slot, 0) {
			if !s.doomed(slot) && !yield(s.Box(slot)) {
				return
			}
		}
	}
}

// Discarded yields the choices that a CUT or a Prune removed, newest first, as Choices
// did before it. The later clauses of the cutting box are not among them: see Event.Next.
func (s *State) Discarded() iter.Seq[Box] {
	return func(yield func(Box) bool) {
		if s.event.Kind != engine.Cut && s.event.Kind != engine.Prune {
			return
		}
		for slot := s.choiceBelow(s.doomedTo, s.doomedFrom); slot >= 0; slot = s.choiceBelow(slot, s.doomedFrom) {
			if s.doomed(slot) && !yield(s.Box(slot)) {
				return
			}
		}
	}
}

// choiceBelow returns the highest slot from floor to limit-1 that has a choice, or -1.
func (s *State) choiceBelow(limit, floor int) int {
	flags := s.flags.Items[:limit]
	for slot := limit - 1; slot >= floor; slot-- {
		if flags[slot]&hasChoice != 0 {
			return slot
		}
	}
	return -1
}

// doomed reports whether the latest event has removed a slot.
func (s *State) doomed(slot int) bool {
	return slot >= s.doomedFrom && slot < s.doomedTo && (leaves(s.event.Kind) || !s.running(slot))
}

// leaves reports whether a port ends a passage through a box.
func leaves(kind engine.EventKind) bool {
	return (1<<engine.Exit|1<<engine.Fail|1<<engine.Value|1<<engine.Exception)>>(kind&15)&1 != 0
}
