package machine

import "github.com/byrd-debugger/byrd/engine"

// A Transfer is what a built-in of DefineTransfer has the machine do next. Such a
// built-in can call goals and be resumed without a nested query, so its depth
// costs no Go stack, its goals are boxes, and the collector runs in between.
type Transfer struct{ pc *instr }

// DefineTransfer adds a built-in to module system. Its arguments are as a Det's.
// It must keep no pointer cell after it returns, other than through Then.
func (m *Machine) DefineTransfer(name string, arity int, run func(args []Cell) Transfer) *Pred {
	p := m.definePrimitive(name, arity, predControl)
	p.control = func() *instr {
		m.builtinRan = true
		next := run(m.derefArgs(arity)).pc
		m.noticeGrowth()
		return next
	}
	return p
}

// SucceedIf ends the built-in, with success or failure.
func (m *Machine) SucceedIf(ok bool) Transfer {
	if ok {
		return Transfer{m.fixed.proceed}
	}
	return Transfer{m.fixed.fail}
}

// Jump calls a predicate in the built-in's place, and not as a box.
func (m *Machine) Jump(p *Pred, args ...Cell) Transfer {
	copy(m.x[:], args)
	if m.fuel > 0 && p.kind != predControl {
		m.fuel--
		return Transfer{m.enter(p)}
	}
	if m.jumps[p] == nil {
		at := &place{}
		for r := range p.arity {
			at.regs = append(at.regs, uint16(r))
		}
		m.jumps[p] = &[]instr{{op: opExecute, pred: p, place: at}, {op: opFail}}[0]
	}
	return Transfer{m.jumps[p]}
}

// A Continuation is a built-in that runs after something else has succeeded.
type Continuation struct{ cont *instr }

// NewContinuation returns the continuation that calls a predicate.
func (m *Machine) NewContinuation(p *Pred) Continuation {
	resume := func(m *Machine, _ *instr) *instr { return m.Jump(p, m.popFrame()...).pc }
	return Continuation{&[]instr{{place: &place{allLive: true}}, {op: opHandler, place: &place{handler: resume}}}[0]}
}

// Then has a continuation run on these arguments, once the Transfer that the
// built-in returns has succeeded.
func (m *Machine) Then(next Continuation, args ...Cell) {
	copy(m.pushFrame(len(args)), args)
	m.cont = next.cont
}

// Held returns the arguments of the nearest Then with this continuation that is
// still to run. There must be one.
func (m *Machine) Held(next Continuation) []Cell {
	f := &m.frames[m.frame]
	for cont := m.cont; cont != next.cont; {
		cont, f = f.cont, &m.frames[f.prev]
	}
	return m.slots[f.base:f.end]
}

// IsTraced reports whether the running query has a tracer.
func (m *Machine) IsTraced() bool { return m.trace != nil }

// CallBox calls a goal as a box, in a traced query whose Style has a Callee.
// site is a place in the current box's clause, or 0.
func (m *Machine) CallBox(goal Cell, site engine.Site) Transfer {
	return Transfer{m.callBox(goal, nil, site, true)}
}
