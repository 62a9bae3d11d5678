package backtrace

import (
	"github.com/byrd-debugger/byrd/engine"
)

// A spine is what a cursor needs to move among the CALLs of the boxes that are
// running where the chunks begin.
type spine struct {
	path  []int32 // as it is there
	at    int     // the slot that is shown as just called, or 0
	slot  slot    // what it held
	flags slotFlags
}

// rewind shows the CALL of the box on the spine at a depth. Going on to another
// costs only the bindings between the two.
func (c *cursor) rewind(depth int) error {
	s, sp := c.state, &c.spine
	if c.mode != rewound {
		if err := c.startAt(0); err != nil {
			return err
		}
		s.begin()
		c.mode, *sp = rewound, spine{path: s.path.Items}
	}
	if depth+1 >= len(sp.path) {
		return errContradiction
	}
	if sp.at != 0 {
		s.slots.Set(sp.at, sp.slot)
		s.flags.Set(sp.at, sp.flags)
	}
	sp.at = int(sp.path[depth+1])
	s.keepSlots(sp.at + 1)
	s.path.SetLen(depth + 2)
	sp.slot, sp.flags = s.slots.Items[sp.at], s.flags.Items[sp.at]
	s.uncall(sp.at)
	return nil
}

// uncall makes the box in the top slot one that has just been called.
func (s *State) uncall(slot int) {
	b := s.edit(slot)
	b.clause, b.next, b.tried, b.vars = 0, 0, 0, engine.Nil
	s.flags.Set(slot, s.flags.Items[slot]&(isFunction|isPartial))
	s.registers = registers{
		step: b.called, boxes: b.number, applied: b.applied, term: engine.Nil, reduced: true,
		event: Event{Kind: s.openingPort(slot), Slot: slot, Depth: int(b.depth)},
	}
	s.trials, s.unbound = s.trials[:0], s.unbound[:0]
	s.wind(min(s.trail.Len(), int(b.trailMark)))
}

func (s *State) openingPort(slot int) engine.EventKind {
	if s.flags.Items[slot]&isFunction != 0 {
		return engine.Eval
	}
	return engine.Call
}
