package system

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// findSolutions solves the goal of n-solutions, whose variables are all new.
func (s *System) findSolutions(a *activation) machine.Transfer {
	m := s.m
	var entries []cell // for each variable: its name, its number and itself
	made := map[lisp.VariableName]cell{}
	s.lisp.Forget()
	goal := s.lisp.Export(&m.Terms, s.lisp.Goal(), func(name lisp.VariableName) cell {
		made[name] = m.NewVar()
		entries = append(entries, m.NewStruct(term.SymVars, m.NewAtom(name.Name), term.Int(name.Number), made[name]))
		return made[name]
	})
	s.lisp.Forget()
	where, own, shown := a.place, engine.Nil, engine.Nil
	if m.IsTraced() {
		form, caller := s.lisp.Origin()
		site := s.siteOf(form, caller)
		if where = int(site); site != 0 {
			own, shown = s.namedInFunction(caller, made)
		}
	}
	return m.Jump(s.solutions, goal, term.Int(where), m.NewList(entries, engine.Nil), own, shown)
}

// namedInFunction returns two lists to be unified, so that a tracer knows a goal's
// variables by the names that they have in the function.
func (s *System) namedInFunction(fn *lisp.Function, made map[lisp.VariableName]cell) (own, shown cell) {
	own, shown = engine.Nil, engine.Nil
	for i, v := range s.declared[fn].vars {
		name, asked := strings.CutPrefix(v.Name, askedMark)
		if variable := made[lisp.VariableName{Name: name}]; asked && variable != 0 {
			own, shown = s.m.NewPair(variable, own), s.m.NewPair(s.m.Args(s.m.EnteredVars())[i], shown)
		}
	}
	return own, shown
}

// collect gives Lisp a solution, as a list of (variable value) with the last
// variable first. It succeeds once there are enough.
func (s *System) collect(args []cell) (enough bool) {
	m, in := s.m, s.lisp
	s.try(&activation{}, func() {
		entries, unbound := m.Items(args[0]), map[cell]lisp.Value{}
		variables := make([]lisp.Value, len(entries))
		for i, entry := range slices.Backward(entries) {
			variables[i] = in.LogicVariable(m.Name(m.Arg(entry, 0)), int(m.Arg(entry, 1).Int()))
			unbound[m.Arg(entry, 2)] = variables[i]
		}
		var solution lisp.Value
		for i, entry := range entries {
			value := in.Import(&m.Terms, m.Arg(entry, 2), func(variable cell) lisp.Value {
				if unbound[variable] == nil {
					s.variables++
					unbound[variable] = in.LogicVariable(freeName, s.variables)
				}
				return unbound[variable]
			})
			solution = in.Cons(in.List(variables[i], value), solution)
		}
		enough = in.Collect(solution)
		in.Forget()
	})
	return enough
}
