package backtrace

import (
	"github.com/byrd-debugger/byrd/backtrace/internal/paged"
	"github.com/byrd-debugger/byrd/engine"
)

// A State is a run at one moment: its terms, and its stack of slots as
// [engine.EventKind] describes it. What the latest event takes away (the box
// that a port leaves, the choices that a cut removes) can still be read.
//
// A [Recording] has one State, which it moves. So a State, and every cell and
// slice from it, is good only until the next call that appends or moves.
type State struct {
	registers
	cells paged.Array[engine.Cell]
	trail paged.Array[change]
	slots paged.Array[slot]
	flags paged.Array[slotFlags]
	path  paged.Array[int32] // the running slots, from the query inward

	trials  []Trial
	unbound []int
	redo    []engine.Cell // the values that winding the trail back has put aside
	terms   engine.Terms
	guard   *guard // nil unless the events come from a file
}

// registers are the part of a State that has a fixed size.
type registers struct {
	step    int
	boxes   int // the CALLs and EVALs so far
	applied int32
	event   Event
	term    engine.Cell
	// The slots that the latest event removes when the next one comes.
	doomedFrom, doomedTo int
	reduced              bool
	// effort counts the events, and the items that they touched, since the last keyframe.
	effort int
}

// A change is an entry of the trail.
type change struct {
	addr int
	old  engine.Cell
	step int
}

// An Event is the latest thing that happened in a [State].
type Event struct {
	Kind engine.EventKind
	// Slot holds the box that it is about. For a CUT, that is the box whose clause cuts.
	Slot int
	// Depth is that box's depth, and one more for a CUT.
	Depth int
	// Site is the place of a CUT or a branch in that box's clause.
	Site engine.Site
	// Next is the first of the later clauses that a CUT removed, if any.
	Next engine.ClauseID

	Open          bool // an EXIT or VALUE leaves a choice inside
	Local, Manual bool // as for an engine's Cut
}

// A Trial is a clause's entry or failure.
type Trial struct {
	Slot   int
	Clause engine.ClauseID
	Failed bool
}

// maxListed bounds the lists that a State keeps about one step.
const maxListed = 4096

// newState returns step 0. The sizes of the pages, but for the path's, are part of the format.
func newState(symbols *engine.Symbols) *State {
	s := &State{
		cells: paged.New[engine.Cell](12), trail: paged.New[change](10), slots: paged.New[slot](9),
		flags: paged.New[slotFlags](13), path: paged.New[int32](11), terms: engine.Terms{Symbols: symbols},
	}
	s.reset()
	return s
}

// reset goes to step 0.
func (s *State) reset() {
	s.clear()
	s.slots.Push(slot{parent: -1, depth: -1, goal: engine.Nil, vars: engine.Nil, residual: engine.Nil})
	s.flags.Push(0)
	s.path.Push(0)
}

func (s *State) clear() {
	s.registers = registers{event: Event{Kind: engine.Enter, Depth: -1}, term: engine.Nil}
	s.trials, s.unbound, s.redo = s.trials[:0], s.unbound[:0], s.redo[:0]
	s.cells.SetLen(0)
	s.trail.SetLen(0)
	s.slots.SetLen(0)
	s.flags.SetLen(0)
	s.path.SetLen(0)
	s.guard.doubtAll()
}

// bytes returns the memory that the state's arrays fill.
func (s *State) bytes() int {
	return s.cells.Bytes() + s.trail.Bytes() + s.slots.Bytes() + s.flags.Bytes() + s.path.Bytes()
}

// maxEffort bounds the work from a keyframe to any step that is rebuilt from it.
func (s *State) maxEffort() int {
	return freeEffort + 16*(len(s.cells.Items)+len(s.trail.Items)+len(s.slots.Items))
}

const freeEffort = 1 << 24

func (s *State) overworked() bool { return s.effort > freeEffort && s.effort > s.maxEffort() }

// Step returns the number of ports so far.
func (s *State) Step() int { return s.step }

// Event returns the latest event. From [Recording.At] that is the step's port;
// at step 0 it is an Enter of slot 0, which has no clause yet.
func (s *State) Event() Event {
	if s.guard != nil && s.event.Site != 0 {
		event := s.event
		event.Site = s.guard.site(s.slots.Items[event.Slot].clause, event.Site)
		return event
	}
	return s.event
}

// A Glance is the part of an [Event] that a scan needs of each. It fits in registers.
type Glance struct {
	Kind        engine.EventKind
	Open        bool
	Slot, Depth int
}

// Glance returns a part of Event, at a fraction of the cost.
func (s *State) Glance() Glance {
	return Glance{s.event.Kind, s.event.Open, s.event.Slot, s.event.Depth}
}

// Reduced reports that the steps around this one were purged. Its boxes and
// terms are right, but choices, trials and changes may be missing.
func (s *State) Reduced() bool { return s.reduced }

// Terms returns the store that the state's cells are read against. It must not
// be changed, and must be asked for again once the state has moved.
func (s *State) Terms() *engine.Terms {
	s.vet()
	n := len(s.cells.Items)
	s.terms.Cells = s.cells.Items[:n:n]
	return &s.terms
}

// Term returns the value of a VALUE or the error of an EXCEPTION.
func (s *State) Term() engine.Cell { return s.checked(s.term) }

// checked returns c, or Nil if what it points to is gone.
func (s *State) checked(c engine.Cell) engine.Cell {
	if c.IsPointer() && c.Addr() >= len(s.cells.Items) || s.guard != nil && !wellFormed(s.Terms(), c) {
		return engine.Nil
	}
	return c
}

// Trials returns the clauses entered and failed since the step before, in
// order, up to 4096 of them. [Recording.Scan] shows the terms at each.
func (s *State) Trials() []Trial { return s.trials }
