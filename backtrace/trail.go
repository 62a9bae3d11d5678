package backtrace

import (
	"iter"

	"github.com/byrd-debugger/byrd/engine"
)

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
