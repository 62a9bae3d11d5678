package backtrace

import (
	"maps"

	"github.com/byrd-debugger/byrd/engine"
)

// takeStills returns a keyframe for each step up to last in the outer levels.
// A level is spared whole or not at all, so that its ports still pair up.
func (r *Recording) takeStills(scout *cursor, last int) (map[int]int, error) {
	stills, w := map[int]int{}, r.recorder
	room, effort := r.options.MaxTrace/stillShare, max(int(r.options.MaxTrace), 256<<20)
	for depth := 0; depth <= w.stillDepth; depth++ {
		steps, level := r.stepsDownTo(depth, last), map[int]int{}
		for _, step := range steps {
			if len(steps) > maxStills || room < 0 || effort < 0 {
				break
			}
			if stills[step] != 0 {
				continue
			}
			id := r.tape.spared().stills[step]
			if id == 0 {
				if err := scout.seek(step); err != nil {
					return nil, err
				}
				id, effort = scout.still(), effort-scout.state.bytes()
			}
			frames, err := r.tape.framesOf(id)
			if err != nil {
				return nil, err
			}
			level[step], room = id, room-r.tape.sizeOf(frames)
		}
		if len(steps) > maxStills || room < 0 || effort < 0 {
			w.stillDepth = depth - 1
			break
		}
		maps.Copy(stills, level)
	}
	return stills, nil
}

// stepsDownTo returns the steps up to last that are no deeper than depth, or
// more than maxStills of them.
func (r *Recording) stepsDownTo(depth, last int) (steps []int) {
	for step := r.Next(0, depth); step != 0 && step <= last && len(steps) <= maxStills; step = r.Next(step, depth) {
		steps = append(steps, step)
	}
	return steps
}

// still stores the state without the cells that nothing leads to.
func (c *cursor) still() int {
	s, reached := c.state, c.state.reachable()
	for addr, cell := range s.cells.Items {
		if !reached[addr] && cell != engine.Nil {
			s.cells.Set(addr, engine.Nil)
		}
	}
	s.siftTrail(func(addr int) bool { return addr < len(reached) && reached[addr] })
	c.mode = adrift
	return c.write()
}

// reachable marks the cells that the boxes lead to, now or as they were called.
func (s *State) reachable() []bool {
	terms, pending := s.Terms(), []engine.Cell{s.term}
	for i := range s.slots.Items {
		pending = append(pending, s.slots.Items[i].goal, s.slots.Items[i].vars, s.slots.Items[i].residual)
	}
	for _, c := range s.trail.Items {
		if c.old != engine.PointerCell(engine.Var, c.addr) {
			pending = append(pending, c.old)
		}
	}
	reached := make([]bool, len(terms.Cells))
	for len(pending) > 0 {
		c := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; !c.IsPointer() || !wellFormed(terms, c) {
			continue
		}
		if (c.Kind() == engine.Struct || c.Kind() == engine.Boxed) && reached[c.Addr()] {
			continue
		}
		for addr := c.Addr(); addr < endOf(terms, c); addr++ {
			if !reached[addr] {
				reached[addr], pending = true, append(pending, terms.Cells[addr])
			}
		}
	}
	return reached
}
