package machine

import "github.com/byrd-debugger/byrd/engine"

// EvalBox is CallBox for a function: a built-in that takes the whole goal, and
// ends with Return.
func (m *Machine) EvalBox(goal Cell, p *Pred, site engine.Site) Transfer {
	if diverted := m.openBox(engine.Eval, goal, p, site, true); diverted != nil {
		return Transfer{diverted}
	}
	return m.Jump(p, goal) // not at once, since it may open the next box
}

// Return ends the function that is the current box.
func (m *Machine) Return(value Cell) Transfer {
	m.trace.value = value
	return Transfer{m.cont.next()}
}

// ShowClause tells the tracer of a clause that a built-in runs by itself, such
// as a function's definition. It returns 0 if there is no tracer.
func (m *Machine) ShowClause(p *Pred, clause *engine.Clause) engine.ClauseID {
	t := m.recording
	if t == nil {
		return 0
	}
	t.clauses++
	clause.Pred = t.predID(p)
	t.declareSource(clause.Source)
	t.news.Clauses, t.hasNews = append(t.news.Clauses, clause), true
	return t.clauses
}

// WithdrawClause tells the tracer, if there is one, that a clause of ShowClause has gone.
func (m *Machine) WithdrawClause(id engine.ClauseID) {
	if t := m.recording; t != nil {
		t.news.Retracted, t.hasNews = append(t.news.Retracted, id), true
	}
}

// EnterShown tells that the current box runs a clause of ShowClause. vars is the Term of an Enter.
func (m *Machine) EnterShown(id engine.ClauseID, vars Cell) {
	m.trace.boxes[m.trace.current].vars = vars
	e := m.trace.start(engine.Enter)
	e.Clause, e.Term = id, vars
	m.send()
}

// EnteredVars returns what EnterShown was given for the current box, or Nil.
func (m *Machine) EnteredVars() Cell { return m.trace.boxes[m.trace.current].vars }

// FunctionMark returns what Style.Mark gave for a slot of the traced query, if
// that holds a function's box that is running or has just been left.
func (m *Machine) FunctionMark(slot int) (mark int32, isFunction bool) {
	b := m.boxAt(slot)
	if b == nil {
		return 0, false
	}
	return b.mark, b.function
}
