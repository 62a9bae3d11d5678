package backtrace

import (
	"iter"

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

// Bound yields the addresses of the cells that were bound or changed since the
// step before and still are, newest first.
func (s *State) Bound() iter.Seq[int] {
	step := s.step
	if !s.event.Kind.IsPort() {
		step++
	}
	return func(yield func(int) bool) {
		for i := s.inForce() - 1; i >= 0 && s.trail.Items[i].step == step; i-- {
			if addr := s.trail.Items[i].addr; addr < len(s.cells.Items) && !yield(addr) {
				return
			}
		}
	}
}

// Unbound yields the addresses of the cells whose changes were taken back since
// the step before, up to 4096 of them. Some may have been bound again.
func (s *State) Unbound() iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, addr := range s.unbound {
			if addr < len(s.cells.Items) && !yield(addr) {
				return
			}
		}
	}
}

// BoundAt returns the first step that showed the cell at addr with its present
// value, or 0 if it has had that value since it was made.
func (s *State) BoundAt(addr int) int {
	for i := s.inForce() - 1; i >= 0; i-- {
		if s.trail.Items[i].addr == addr {
			return s.trail.Items[i].step
		}
	}
	return 0
}

// Since returns the step since which c has dereferenced to what it does now, or
// 0 if no binding lies on the way.
func (s *State) Since(c engine.Cell) int {
	cells, step := s.Terms().Cells, 0
	for c.IsVar() && cells[c.Addr()] != c {
		step = max(step, s.BoundAt(c.Addr()))
		c = cells[c.Addr()]
	}
	return step
}

// AtCall runs look with the terms as they were when the box in a slot was
// called. It takes time for each binding made since. look must not move the state.
func (s *State) AtCall(slot int, look func()) {
	defer s.wind(s.inForce())
	s.wind(min(s.inForce(), int(s.slots.Items[slot].trailMark)))
	look()
}

// inForce returns the number of the trail's changes that are not wound back.
func (s *State) inForce() int { return len(s.trail.Items) - len(s.redo) }

// wind takes changes back, or makes them again, until n are in force.
func (s *State) wind(n int) {
	for s.inForce() > n {
		c, now := s.trail.Items[s.inForce()-1], engine.Nil
		if c.addr < len(s.cells.Items) {
			now = s.cells.Items[c.addr]
		}
		s.redo = append(s.redo, now)
		s.write(c.addr, c.old)
	}
	for s.inForce() < n {
		last := len(s.redo) - 1
		s.write(s.trail.Items[s.inForce()].addr, s.redo[last])
		s.redo = s.redo[:last]
	}
	s.Terms()
}

// write changes a cell, unless it is gone.
func (s *State) write(addr int, c engine.Cell) {
	if addr < len(s.cells.Items) {
		if s.guard != nil {
			s.guard.doubt(s.cells.Items, addr)
		}
		s.cells.Set(addr, c)
	}
}
