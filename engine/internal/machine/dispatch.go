package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// isControl reports whether a functor joins goals, and lets a cut through.
func isControl(functor Cell) bool {
	if functor.Arity() != 2 {
		return false
	}
	switch functor.Name() {
	case term.SymComma, term.SymSemicolon, term.SymBar, term.SymArrow, term.SymSoftArrow:
		return true
	default:
		return false
	}
}

// IsControl reports whether a dereferenced term is a construct that joins two goals.
func (m *Machine) IsControl(c Cell) bool {
	return c.Kind() == engine.Struct && isControl(m.Header(c))
}

// Body returns goal as a body: each variable in the place of a goal is wrapped
// in call/1. It raises an error if a part cannot be called.
func (m *Machine) Body(goal Cell) Cell {
	goal = m.Deref(goal)
	var room [16]Cell
	hasVariables := false
	for pending, budget := append(room[:0], goal), len(m.Cells); len(pending) > 0; budget-- {
		part := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch {
		case budget < 0 && m.IsCyclic(goal):
			panic(m.RepresentationError("acyclic_term"))
		case budget < 0:
			pending, budget = append(pending, part), engine.MaxInt
		case m.IsControl(part):
			pending = append(pending, m.Arg(part, 1), m.Arg(part, 0))
		case part.IsVar():
			hasVariables = true
		case !term.IsCallable(part):
			panic(m.TypeError("callable", goal))
		}
	}
	if hasVariables {
		return m.wrapVariableGoals(goal)
	}
	return goal
}

// wrapVariableGoals copies the control constructs breadth first, with the heap as the queue.
func (m *Machine) wrapVariableGoals(body Cell) Cell {
	root := len(m.Cells)
	m.Cells = append(m.Cells, body)
	for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
		part := m.Deref(m.Cells[queue[0]])
		switch {
		case part.IsVar():
			part = m.NewStruct(term.SymCall, part)
		case m.IsControl(part):
			part = m.NewStruct(m.Header(part).Name(), m.Args(part)...)
			queue = append(queue, part.Addr()+1, part.Addr()+2)
		}
		m.Cells[queue[0]] = part
	}
	return m.Cells[root]
}

// toDispatch returns the instruction that dispatches a body, after a chance to collect.
func (m *Machine) toDispatch(body Cell, module *Module, cutLevel int) *instr {
	m.x[0], m.x[1], m.x[2] = body, term.Int(int(module.id)), term.Int(cutLevel)
	return m.fixed.dispatch
}

// toCall is toDispatch for any term, with a cut in it kept local.
func (m *Machine) toCall(goal Cell, module *Module) *instr {
	module, goal = m.StripModule(module, goal)
	if goal.IsVar() {
		panic(m.InstantiationError())
	}
	return m.toDispatch(m.Body(goal), module, len(m.choices))
}

func (m *Machine) tracesIn(module *Module) bool { return m.trace != nil && !module.Hidden }

// dispatch runs a body that is a term, without compiling it.
func (m *Machine) dispatch(body Cell, module *Module, cutLevel int) *instr {
	for {
		body = m.Deref(body)
		switch m.Functor(body) {
		case engine.HeaderCell(term.SymComma, 2):
			m.pushBody(m.Arg(body, 1), module, cutLevel, m.fixed.afterLeft)
			body = m.Arg(body, 0)
		case engine.HeaderCell(term.SymSemicolon, 2), engine.HeaderCell(term.SymBar, 2):
			left := m.Arg(body, 0)
			conditional := m.Is(left, term.SymArrow, 2) || m.Is(left, term.SymSoftArrow, 2)
			level := len(m.choices)
			m.toDispatch(m.Arg(body, 1), module, cutLevel)
			m.pushChoice(choiceBody, 3)
			if m.tracesIn(module) {
				m.pushBranch(0, conditional)
			}
			if body = left; conditional {
				body, cutLevel = m.pushThen(left, module, cutLevel, level), level+1
			}
		case engine.HeaderCell(term.SymArrow, 2):
			body, cutLevel = m.pushThen(body, module, cutLevel, len(m.choices)), len(m.choices)
		case engine.HeaderCell(term.SymSoftArrow, 2):
			m.pushBody(m.Arg(body, 1), module, cutLevel, m.fixed.afterLeft)
			body, cutLevel = m.Arg(body, 0), len(m.choices)
		case engine.HeaderCell(term.SymCut, 0):
			return m.dispatchCut(module, cutLevel)
		case engine.HeaderCell(term.SymColon, 2):
			if module, body = m.StripModule(module, body); m.Is(body, term.SymColon, 2) {
				panic(m.Expected("module", m.Arg(body, 0)))
			}
			body = m.Body(m.MustCallable(body))
		default:
			return m.callGoal(body, module, cutLevel)
		}
	}
}

func (m *Machine) dispatchCut(module *Module, level int) *instr {
	if !m.tracesIn(module) {
		m.cut(level)
		return m.fixed.proceed
	}
	box := &m.trace.boxes[m.trace.current]
	return orElse(m.cutPort(level, 0, box.clause == nil || level > int(box.choices)), m.fixed.proceed)
}

// orElse returns diverted if a verdict has diverted the run, and else next.
func orElse(diverted, next *instr) *instr {
	if diverted != nil {
		return diverted
	}
	return next
}

func (m *Machine) callGoal(goal Cell, module *Module, cutLevel int) *instr {
	m.at = nil
	p := m.link(module, m.Functor(goal))
	if m.tracesIn(module) {
		m.trace.cutLevel = int32(cutLevel)
		return m.callBox(goal, p, 0, true)
	}
	m.loadArgs(goal)
	return m.enter(p)
}

// pushBody makes a body the continuation, in a frame with one slot to spare.
func (m *Machine) pushBody(body Cell, module *Module, cutLevel int, resume *instr) []Cell {
	slots := m.pushFrame(4)
	slots[0], slots[1], slots[2], slots[3] = body, term.Int(int(module.id)), term.Int(cutLevel), engine.Nil
	m.cont = resume
	return slots
}

func (m *Machine) resumeConjunction() *instr {
	slots := m.popFrame()
	m.x[0], m.x[1], m.x[2] = slots[0], slots[1], slots[2]
	return m.fixed.dispatch
}

// pushThen makes the right side of an arrow the continuation, and returns the
// condition. The level to commit to is negated, less one, for a soft cut.
func (m *Machine) pushThen(arrow Cell, module *Module, cutLevel, level int) Cell {
	if m.Header(arrow).Name() == term.SymSoftArrow {
		level = ^level
	}
	m.pushBody(m.Arg(arrow, 1), module, cutLevel, m.fixed.afterCondition)[3] = term.Int(level)
	return m.Arg(arrow, 0)
}

func (m *Machine) resumeThen() *instr {
	if level := int(m.slots[m.frames[m.frame].base+3].Int()); level < 0 {
		m.softCut(^level)
	} else {
		m.cut(level)
	}
	return m.resumeConjunction()
}

// callWith is call/N: the goal is in register 0, with extra arguments after it.
func (m *Machine) callWith(extra int) *instr {
	if extra == 0 {
		return m.toCall(m.x[0], m.Context())
	}
	module, closure := m.StripModule(m.Context(), m.x[0])
	functor := m.Functor(m.MustCallable(closure))
	given, arity := functor.Arity(), functor.Arity()+extra
	if arity > MaxPredArity {
		panic(m.RepresentationError("max_procedure_arity"))
	}
	m.maxReg = max(m.maxReg, arity)
	copy(m.x[given:arity], m.x[1:1+extra])
	copy(m.x[:given], m.Args(closure))
	functor = engine.HeaderCell(functor.Name(), arity)
	if m.tracesIn(module) || isControl(functor) || functor == engine.HeaderCell(term.SymColon, 2) {
		return m.toCall(m.Compose(functor.Name(), m.x[:arity]...), module)
	}
	return m.enter(m.link(module, functor))
}
