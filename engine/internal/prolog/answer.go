package prolog

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
)

// answer describes the values of a query's variables, and the goals suspended on them.
func (e *Engine) answer(vars []machine.NamedVar, limit int) (answer engine.Answer) {
	m := e.m
	m.Scoped(func() {
		values := toplevel.List(m, vars)
		if m.Walk(values, func(sub Cell) bool { return sub.Kind() != engine.AttVar }) {
			answer = e.describe(vars, nil, limit)
			return
		}
		copies, goals := m.NewVar(), m.NewVar()
		query := m.Solve(m.System, m.Build("copy_term", values, copies, goals))
		defer query.Close()
		if found, _ := query.Next(); !found { // a broken attribute_goals//1 costs only the constraints
			answer = e.describe(vars, nil, limit)
			return
		}
		renamed := make([]machine.NamedVar, len(vars))
		for i, value := range m.Items(copies) {
			renamed[i] = machine.NamedVar{Name: vars[i].Name, Cell: value}
		}
		answer = e.describe(renamed, m.Items(goals), limit)
	})
	return answer
}

func (e *Engine) describe(vars []machine.NamedVar, goals []Cell, limit int) engine.Answer {
	for i, goal := range goals {
		goals[i] = e.withoutUser(goal)
	}
	return Printer{Terms: &e.m.Terms, Operators: e.state.Operators, Limit: limit}.Answer(vars, goals)
}

// withoutUser takes user: off a goal and off its arguments.
func (e *Engine) withoutUser(goal Cell) Cell {
	m := e.m
	strip := func(c Cell) Cell {
		if c = m.Deref(c); m.Is(c, term.SymColon, 2) && m.Arg(c, 0) == term.Atom(term.SymUser) {
			return m.Arg(c, 1)
		}
		return c
	}
	if goal = strip(goal); goal.Kind() != engine.Struct {
		return goal
	}
	var args []Cell
	for _, arg := range m.Args(goal) {
		args = append(args, strip(arg))
	}
	return m.NewStruct(m.Header(goal).Name(), args...)
}
