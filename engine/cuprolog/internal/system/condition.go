package system

import (
	"errors"
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
)

// A condition is solved on copies of recorded terms, in a system of its own.
type condition struct {
	s *System
	q question
}

// Condition implements the method of [engine.Reader].
func Condition(goal string) (engine.Condition, error) {
	const maxSteps = 1 << 22
	s, source := New(engine.Host{MaxSteps: maxSteps}), &engine.Source{Text: goal}
	item, err := reader.ReadQuestion(source, &s.m.Terms)
	if err != nil {
		return nil, err
	}
	if len(item.Constraint) > 0 {
		return nil, errors.New("a constraint needs an engine")
	}
	for pending := placed.Cells(item.Body); len(pending) > 0; pending = pending[1:] {
		functor := s.m.Functor(s.m.Deref(pending[0]))
		switch name := s.nameOf(functor); {
		case name == "not" || name == `\+` || name == "or" || name == ",":
			pending = append(pending, s.m.Args(s.m.Deref(pending[0]))...)
		case !show.IsTest(name):
			return nil, fmt.Errorf("%s needs an engine; without one a condition may only unify, compare, test types and do arithmetic", s.format(pending[0], messageTermLimit, func(int) string { return "_" }))
		}
	}
	return &condition{s, s.questionOf(item, source)}, nil
}

func (c *condition) Holds(terms *engine.Terms, valueOf func(name string) (cell, bool)) (holds bool, err error) {
	c.s.m.Scoped(func() {
		var known []machine.NamedVar
		copier := c.s.m.NewImporter(terms)
		for _, v := range c.q.vars {
			if value, has := valueOf(v.Name); has {
				known = append(known, machine.NamedVar{Name: v.Name, Cell: copier.Import(value)})
			}
		}
		holds, err = c.s.eachAnswer(c.q, known, 0, nil)
	})
	return holds, err
}
