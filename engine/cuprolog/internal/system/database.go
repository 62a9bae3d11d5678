package system

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
)

func (s *System) defineDatabase() {
	m := s.m
	for arity := 1; arity <= 3; arity++ {
		m.Define("assert", arity, func(args []cell) bool { return s.assert(args, false) })
		m.Define("assertz", arity, func(args []cell) bool { return s.assert(args, false) })
		m.Define("asserta", arity, func(args []cell) bool { return s.assert(args, true) })
		m.Define("retract", arity, func(args []cell) bool { return s.retract(partsOf(args)) })
	}
	m.DefineNondet("clause", 2, s.eachClause)
	m.DefineNondet("clause", 3, s.eachClause)
	m.Define("abolish", 2, func(args []cell) bool {
		if p := s.changeable(engine.HeaderCell(m.MustAtom(args[0]), min(max(m.MustInt(args[1]), 0), engine.MaxArity))); p != nil {
			s.abolish(p)
		}
		return true
	})
}

// parts are a clause's head, and the lists of its body and its constraint.
type parts [3]cell

func partsOf(args []cell) parts {
	all := parts{engine.Nil, engine.Nil, engine.Nil}
	copy(all[:], args)
	return all
}

// ownPreds returns the program's predicates, oldest first.
func (s *System) ownPreds() []*machine.Pred {
	return slices.DeleteFunc(s.m.User.Preds(), func(p *machine.Pred) bool {
		return p.ClauseCount() == 0 || s.newPred(p.Functor) != nil
	})
}

// changeable returns the predicate whose clauses a change is about, or nil. A new
// predicate becomes the program's own.
func (s *System) changeable(functor cell) *machine.Pred {
	if made := s.newPred(functor); made != nil {
		s.adopt(made)
	}
	return s.m.User.Own(functor)
}

// add puts a clause at the end of its predicate, or at the start. It may hide a built-in.
func (s *System) add(c clause, first bool) *machine.Clause {
	m := s.m
	functor := m.Functor(m.MustCallable(c.head.Cell))
	if s.isReserved(functor) {
		panic(s.complaint("a program cannot define %s/%d", s.nameOf(functor), functor.Arity()))
	}
	if s.maxDepth > 0 && c.text == nil && len(c.body) > 0 {
		c = s.withText(c)
	}
	p := s.changeable(functor)
	if p == nil {
		p = m.Declare(m.User, functor)
		p.Dynamic, s.defined[functor.Name()] = c.text == nil, true
	}
	s.keepNamedBy(c)
	stored := s.lower(c)
	m.Add(p, stored, first)
	s.changed(p)
	return stored
}

func (s *System) isReserved(functor cell) bool {
	name := s.nameOf(functor)
	return isConstruct(functor) || functor.Arity() == 0 && (name == "true" || name == "!" || name == "[]") ||
		s.builtins.Imported(functor) != nil && (strings.HasPrefix(name, "$") || name == show.Ask)
}

// withText gives a clause places, without which lowering can add no silent goal.
func (s *System) withText(c clause) clause {
	source := &engine.Source{Text: s.clauseText(c)}
	if item, err := reader.ReadClause(source, &s.m.Terms); err == nil {
		return clauseOf(item, source)
	}
	return c
}

func (s *System) changed(p *machine.Pred) { s.solver.Changed(headOf(p.Functor)) }

func (s *System) erase(c *machine.Clause) {
	s.m.Erase(c)
	s.changed(c.Pred)
}

func (s *System) abolish(p *machine.Pred) {
	s.m.EraseAll(p)
	s.changed(p)
}

func (s *System) assert(args []cell, first bool) bool {
	m, given := s.m, partsOf(args)
	c := clause{head: placed.Nowhere(given[0]), body: s.goalsIn(given[1]), constraint: s.goalsIn(given[2])}
	m.Scoped(func() { s.add(c, first) })
	return true
}

// goalsIn takes a list of goals, or a single one.
func (s *System) goalsIn(list cell) []placed.Term {
	m, goals := s.m, []cell{list}
	if list.Kind() == engine.Pair || list == engine.Nil || list.IsVar() {
		goals = m.Items(list)
	}
	for _, goal := range goals {
		if !goal.IsVar() && goal != engine.Nil {
			m.MustCallable(goal)
		}
	}
	return placed.AllNowhere(goals)
}

func (s *System) matchClause(stored *machine.Clause, wanted parts) bool {
	m, c := s.m, s.written(stored)
	return m.Unify(c.head.Cell, wanted[0]) &&
		m.Unify(m.NewList(placed.Cells(c.body), engine.Nil), wanted[1]) &&
		m.Unify(m.NewList(placed.Cells(c.constraint), engine.Nil), wanted[2])
}

// retract removes the first clause that matches, and leaves no choice.
func (s *System) retract(wanted parts) bool {
	m := s.m
	p := s.changeable(m.Functor(m.MustCallable(wanted[0])))
	if p == nil {
		return false
	}
	var found *machine.Clause
	next, _ := m.Matching(p, wanted[0], func(stored *machine.Clause, _ []cell) bool {
		if s.accepts(stored, wanted) {
			found = stored
			s.erase(stored)
		}
		return found != nil
	}, nil)
	for more := next != nil; more && found == nil; {
		_, more = next(nil)
	}
	return found != nil && s.matchClause(found, wanted)
}

// accepts reports whether a clause matches, with the consent of the constraint in force.
func (s *System) accepts(stored *machine.Clause, wanted parts) (accepts bool) {
	m := s.m
	m.Scoped(func() {
		own := parts{m.NewVar(), m.NewVar(), m.NewVar()}
		accepts = s.matchClause(stored, own) && m.Unifiable(m.NewList(own[:], engine.Nil), m.NewList(wanted[:], engine.Nil))
	})
	return accepts
}

func (s *System) eachClause(args []cell) (machine.Retry, bool) {
	m := s.m
	p := m.Resolve(m.User, m.Functor(m.MustCallable(args[0])))
	if p == nil || p.Module != m.User {
		return nil, false
	}
	return m.Matching(p, args[0], func(stored *machine.Clause, args []cell) bool { return s.matchClause(stored, partsOf(args)) }, args)
}
