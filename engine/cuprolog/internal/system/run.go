package system

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
)

// A run is one question under way.
type run struct {
	s     *System
	query *machine.Query
	vars  []machine.NamedVar
}

// Query implements [engine.Engine]. The goal may be a question or the command @.
func (s *System) Query(goal string, tracer engine.Tracer) (engine.Run, error) {
	s.closeRun()
	q, err := s.readQuestion(goal)
	if err != nil {
		return nil, err
	}
	if !q.transforms || s.spiesTransformation {
		s.solver.Forget() // so that the run's recording has all the steps behind its new predicates
	}
	s.run = &run{s, toplevel.Ask(s.m, q.clause, q.vars, tracer, s.Sources()), q.vars}
	return s.run, nil
}

// A question is a clause whose one argument is the list of its variables.
type question struct {
	clause     *machine.Clause
	vars       []machine.NamedVar // only their names count
	transforms bool
}

func (s *System) readQuestion(goal string) (q question, err error) {
	s.m.Scoped(func() {
		source := &engine.Source{Text: goal}
		var item reader.Item
		if item, err = reader.ReadQuestion(source, &s.m.Terms); err == nil {
			q = s.questionOf(item, source)
		}
	})
	return q, err
}

func (s *System) questionOf(item reader.Item, source *engine.Source) question {
	m, c, q := s.m, clauseOf(item, source), question{vars: item.Vars, transforms: item.Kind == reader.Transform}
	c.head = placed.Nowhere(m.NewStruct(term.SymQuery, toplevel.List(m, item.Vars)))
	if s.keepNamedBy(c); q.transforms {
		c.body, c.constraint = []placed.Term{s.constraintGoal(show.Ask, c, item.Places)}, nil
	}
	q.clause = s.lower(c)
	return q
}

func (s *System) closeRun() {
	if s.run != nil {
		s.run.Close()
	}
}

// Next keeps the new predicates of an answer, so that the user can ask about them.
func (r *run) Next() (bool, error) {
	s := r.s
	defer s.io.Flush()
	found, err := r.query.Next()
	if err != nil {
		s.io.ResetCurrent()
	}
	if found && s.solver.Count() > 0 {
		for _, v := range r.vars {
			s.keepNamedIn(v.Cell)
		}
		for _, literal := range s.literalsOf(s.inForce()) {
			s.keepNamedIn(literal)
		}
	}
	return found, s.public(err)
}

// Answer leaves out the variables that are still free, and those that start with _.
func (r *run) Answer(limit int) engine.Answer {
	s, answer := r.s, engine.Answer{More: r.query.HasMore()}
	names := s.newNamer(r.vars)
	answer.Bindings = names.Bindings(s.notation, limit, func(name string) bool { return strings.HasPrefix(name, "_") })
	for _, literal := range s.literalsOf(s.inForce()) {
		answer.Constraints = append(answer.Constraints, s.format(literal, limit, names.NameOf))
	}
	return answer
}

func (r *run) Close() {
	r.query.Close()
	r.s.io.Flush()
}

func (r *run) Obeys(engine.Action) bool { return true }

func (r *run) Evaluate(goal string, box, limit int, yield func(engine.Answer) bool) (found bool, err error) {
	s := r.s
	q, err := s.readQuestion(goal)
	if err != nil {
		return false, err
	}
	return s.eachAnswer(q, s.m.BoxVars(box), limit, yield)
}

// eachAnswer solves a question beside whatever is under way, as [toplevel.Each] does.
// Its variables are those of the same names among known.
func (s *System) eachAnswer(q question, known []machine.NamedVar, limit int, yield func(engine.Answer) bool) (found bool, err error) {
	s.m.Scoped(func() {
		inner := &run{s: s, vars: slices.Clone(q.vars)}
		for i, v := range inner.vars {
			if at := slices.IndexFunc(known, func(other machine.NamedVar) bool { return other.Name == v.Name }); at >= 0 {
				inner.vars[i] = known[at]
			} else {
				inner.vars[i].Cell = s.m.NewVar()
			}
		}
		inner.query = s.m.Ask(q.clause, toplevel.List(s.m, inner.vars), nil)
		found, err = toplevel.Each(inner, func() engine.Answer { return inner.Answer(limit) }, yield)
	})
	return found, err
}

// newNamer numbers a variable that is not the user's after the name that its constraint has for it.
func (s *System) newNamer(vars []machine.NamedVar) *toplevel.Namer {
	names := toplevel.NewNamer(&s.m.Terms, vars)
	names.Stem = func(addr int) string { return show.NameOf(&s.m.Terms, s.m.Cells[addr]) }
	return names
}

func (s *System) format(c cell, limit int, nameOf func(addr int) string) string {
	return s.notation.Format(&s.m.Terms, c, engine.FormatOptions{Limit: limit, NameOf: nameOf})
}
