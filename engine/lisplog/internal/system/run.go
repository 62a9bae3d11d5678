package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// A run is one query under way.
type run struct {
	s      *System
	query  *machine.Query
	vars   []machine.NamedVar
	traced bool
}

// Query implements [engine.Engine].
func (s *System) Query(goal string, tracer engine.Tracer) (engine.Run, error) {
	s.closeRun()
	var (
		r      = &run{s: s, traced: tracer != nil}
		stored *machine.Clause
		err    error
	)
	s.m.Scoped(func() { stored, r.vars, err = s.queryClause(&engine.Source{Text: goal}, r.traced) })
	if err != nil {
		return nil, err
	}
	if r.query, s.run = toplevel.Ask(s.m, stored, r.vars, tracer, s.Sources()), r; r.traced {
		s.declareFunctions()
	}
	return r, nil
}

// queryClause makes the clause whose one argument is the list of the goals' variables.
func (s *System) queryClause(source *engine.Source, traced bool) (*machine.Clause, []machine.NamedVar, error) {
	form, goals, err := s.readGoals(source)
	if err != nil {
		return nil, nil, err
	}
	head := s.m.NewStruct(term.SymQuery, toplevel.List(s.m, form.Vars))
	if traced {
		return s.newClause(clause{head: placed.Nowhere(head), premises: goals}, &form, source), form.Vars, nil
	}
	return s.m.NewClause(s.module, head, s.lowerBody(head, goals, source), nil), form.Vars, nil
}

// readGoals refuses a word among the goals, which would hold whatever it is: it
// is a goal without its brackets, or in another language.
func (s *System) readGoals(source *engine.Source) (sexpr.Form, []placed.Term, error) {
	form, err := sexpr.ReadTyped(source, &s.m.Terms, s.names)
	if err != nil {
		return form, nil, err
	}
	goals, _ := s.elements(form.Term, form.SpanAt)
	if fault := findCut(goals); fault != nil {
		return form, nil, scan.Error(source, fault.span, fault.message)
	}
	for _, goal := range goals {
		if term.IsAtomic(goal.Cell) && goal.Cell != engine.Nil && goal.Cell != s.m.NewAtom("t") {
			return form, nil, scan.Error(source, goal.Span, "a goal is a list, as in (likes ann _x)")
		}
	}
	if fault := s.findComma(goals); fault != nil {
		return form, nil, scan.Error(source, fault.span, fault.message)
	}
	return form, goals, nil
}

func (s *System) closeRun() {
	if s.run != nil {
		s.run.Close()
	}
}

func (r *run) Next() (bool, error) {
	defer r.s.flush()
	found, err := r.query.Next()
	if err != nil {
		r.s.lisp.Rewind(0)
	}
	return found, r.s.public(err)
}

// Answer has More set in a traced run, where the boxes are still to be re-entered.
func (r *run) Answer(limit int) engine.Answer {
	return engine.Answer{Bindings: r.s.bindings(r.vars, limit), More: r.traced || r.query.HasMore()}
}

func (s *System) bindings(vars []machine.NamedVar, limit int) []engine.Binding {
	names := toplevel.NewNamer(&s.m.Terms, vars)
	names.Own = func(addr int) string { return ownName(&s.m.Terms, addr) }
	return names.Bindings(Notation{}, limit, nil)
}

func (r *run) Close() {
	if s := r.s; s.run == r {
		r.query.Close()
		s.lisp.Rewind(0)
		s.run, s.declared, s.current = nil, nil, nil
		s.flush()
	}
}

func (r *run) Obeys(engine.Action) bool { return true }
