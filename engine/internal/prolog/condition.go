package prolog

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
)

// A recordedCondition is solved on copies of recorded terms, in an engine of its own.
type recordedCondition struct {
	e    *Engine
	goal Cell
	vars []machine.NamedVar
}

// Condition implements [engine.Reader].
func (Language) Condition(goal string, operators []engine.Operator) (engine.Condition, error) {
	e := New(engine.Host{})
	read, err := syntax.ReadGoal(&e.m.Terms, tableOf(operators), nil, goal)
	if err != nil {
		return nil, unreadable(&engine.Source{Text: goal}, err)
	}
	if impure, found := e.impureGoal(read.Cell); found {
		return nil, fmt.Errorf("%s needs an engine; without one a condition may only unify, compare, test types and do arithmetic", impure)
	}
	return &recordedCondition{e, read.Cell, namedVars(read.Vars)}, nil
}

// impureGoal names the first goal that might run a program or have an effect.
func (e *Engine) impureGoal(body Cell) (string, bool) {
	m := e.m
	control := []string{",/2", ";/2", "->/2", "*->/2", `\+/1`, "not/1", "once/1"}
	pure := []string{
		"true/0", "fail/0", "false/0", "!/0", "=/2", `\=/2`, "==/2", `\==/2`, "@</2", "@>/2", "@=</2", "@>=/2", "=@=/2", `\=@=/2`,
		"compare/3", "subsumes_term/2", "unify_with_occurs_check/2", "is/2", "</2", ">/2", "=</2", ">=/2", "=:=/2", `=\=/2`,
		"var/1", "nonvar/1", "atom/1", "number/1", "integer/1", "float/1", "rational/1", "atomic/1", "compound/1", "callable/1",
		"string/1", "is_list/1", "ground/1", "functor/3", "arg/3", "=../2", "memberchk/2",
	}
	for pending := []Cell{body}; len(pending) > 0; pending = pending[1:] {
		goal := m.Deref(pending[0])
		if m.Functor(goal) == 0 {
			return "a goal that is a variable or a value", true
		}
		switch name := e.indicatorText(m.Indicator(m.Functor(goal))); {
		case slices.Contains(control, name):
			pending = append(pending, m.Args(goal)...)
		case !slices.Contains(pure, name):
			return name, true
		}
	}
	return "", false
}

func (c *recordedCondition) Holds(terms *engine.Terms, valueOf func(name string) (Cell, bool)) (holds bool, err error) {
	m := c.e.m
	m.Scoped(func() {
		values := make([]Cell, len(c.vars))
		copier := m.NewImporter(terms)
		for i, v := range c.vars {
			values[i] = v.Cell
			if value, known := valueOf(v.Name); known {
				values[i] = copier.Import(value)
			}
		}
		bind := m.Build("=", toplevel.List(m, c.vars), m.NewList(values, engine.Nil))
		err = m.Catch(func() { holds = c.e.holds(m.User, m.Build(",", bind, c.goal)) })
	})
	return holds, c.e.public(err)
}
