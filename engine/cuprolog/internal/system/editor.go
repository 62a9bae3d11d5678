package system

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/solver"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// Listing implements [engine.Editor]. The whole program includes the new
// predicates that the user has been shown, and the features of cat.
func (s *System) Listing(preds ...engine.Pred) (string, error) {
	var text strings.Builder
	if len(preds) == 0 && !slices.Equal(s.features, show.DefaultFeatures()) {
		text.WriteString("%C " + show.FeaturesText(s.features) + "\n")
	}
	functors, err := s.functorsOf(preds)
	for _, functor := range functors {
		text.WriteString(s.predText(functor))
	}
	return text.String(), err
}

// functorsOf returns the predicates that are described, or with none all of them.
func (s *System) functorsOf(preds []engine.Pred) (functors []cell, err error) {
	for _, pred := range preds {
		name, _ := s.m.Symbols.Lookup(pred.Name)
		functor := engine.HeaderCell(name, max(pred.Arity, 0))
		if s.m.User.Own(functor) == nil && s.newPred(functor) == nil {
			return nil, fmt.Errorf("%s is not one of the program's own predicates", pred)
		}
		functors = append(functors, functor)
	}
	if len(preds) > 0 {
		return functors, nil
	}
	for _, p := range s.ownPreds() {
		functors = append(functors, p.Functor)
	}
	for _, p := range s.listedNew() {
		functors = append(functors, functorOf(p.Definition.Head.Head))
	}
	return functors, nil
}

// predText returns the clauses of a predicate, one on a line.
func (s *System) predText(functor cell) string {
	var text strings.Builder
	if made := s.newPred(functor); made != nil {
		for _, c := range made.Clauses {
			text.WriteString(s.phraseText(c, 0) + "\n")
		}
		return text.String()
	}
	for _, stored := range s.m.User.Own(functor).Clauses() {
		s.m.Scoped(func() { text.WriteString(s.clauseText(s.written(stored)) + "\n") })
	}
	return text.String()
}

// phraseText writes a clause of the solver, or a conjunction.
func (s *System) phraseText(c *solver.Clause, limit int) (text string) {
	s.m.Scoped(func() { text = s.format(s.newExporter(c).phrase(show.Rule, c), limit, nil) })
	return text
}

func (s *System) clauseText(c clause) string {
	m := s.m
	names := map[int]string{}
	if c.text == nil {
		names = syntax.LetterNames(&m.Terms, m.NewList(placed.Cells(slices.Concat([]placed.Term{c.head}, c.body, c.constraint)), engine.Nil))
	} else {
		for _, v := range c.text.Vars {
			names[m.Deref(v.Cell).Addr()] = v.Name
		}
	}
	join := func(lead string, terms []placed.Term) string {
		if len(terms) == 0 {
			return ""
		}
		text := s.format(m.Build(show.Conjunction, m.NewList(placed.Cells(terms), engine.Nil)), 0, func(addr int) string { return cmp.Or(names[addr], "_") })
		return lead + text
	}
	head := join("", []placed.Term{c.head})
	if !reader.IsPlainHead(head) {
		head = "(" + head + ")"
	}
	return head + join(":-", c.body) + join(";", c.constraint) + "."
}

// Assert implements [engine.Editor].
func (s *System) Assert(text string) error {
	return s.withTypedClause(text, func(c clause) {
		if s.looksLikeQuestion(c) {
			message := "with its full stop this is added as a fact, which rex takes back; a question starts with :-"
			s.report(&engine.Diagnostic{Severity: engine.Warning, Message: message})
		}
		s.add(c, false)
	})
}

// looksLikeQuestion reports whether a typed fact has variables, and its predicate comes from a file.
func (s *System) looksLikeQuestion(c clause) bool {
	p := s.m.User.Own(s.m.Functor(c.head.Cell))
	if p == nil || len(c.body) > 0 || len(c.text.Vars) == 0 {
		return false
	}
	return slices.ContainsFunc(p.Clauses(), func(stored *machine.Clause) bool {
		return stored.Origin != nil && stored.Origin.Source != nil && stored.Origin.Source.Name != ""
	})
}

// Retract implements [engine.Editor].
func (s *System) Retract(text string) (found bool, err error) {
	err = s.withTypedClause(text, func(c clause) {
		wanted := parts{c.head.Cell, s.m.NewList(placed.Cells(c.body), engine.Nil), s.m.NewList(placed.Cells(c.constraint), engine.Nil)}
		found = s.retractSame(c) || s.retract(wanted)
	})
	return found, err
}

// retractSame removes the first clause that is written like c, so that rex takes back
// a fact with variables, and not an earlier one that it matches.
func (s *System) retractSame(c clause) (found bool) {
	p := s.m.User.Own(s.m.Functor(c.head.Cell))
	if p == nil {
		return false
	}
	text := s.clauseText(c)
	for _, stored := range p.Clauses() {
		if s.m.Scoped(func() { found = s.clauseText(s.written(stored)) == text }); found {
			s.erase(stored)
			break
		}
	}
	return found
}

func (s *System) withTypedClause(text string, use func(clause)) error {
	return s.outside(func() {
		source := &engine.Source{Text: text}
		item, err := reader.ReadClause(source, &s.m.Terms)
		if err != nil {
			s.m.Raise(err)
		}
		if item.Kind != reader.Clause {
			panic(s.complaint("this is a question, and no clause"))
		}
		use(clauseOf(item, source))
	})
}

// Abolish implements [engine.Editor].
func (s *System) Abolish(preds ...engine.Pred) error {
	functors, err := s.functorsOf(preds)
	for _, functor := range functors {
		s.abolish(s.changeable(functor))
	}
	if len(preds) == 0 {
		s.files.Forget()
	}
	return err
}

// AddCut implements [engine.Editor]. A cut after the head comes after the
// constraint too, as a written one does.
func (s *System) AddCut(id engine.ClauseID, after engine.Site) error {
	if stored := s.m.DeclaredClause(id); stored != nil {
		s.changed(stored.Pred)
		if after == 0 && s.hasConstraint(stored) {
			after = 1
		}
	}
	return s.m.AddCut(id, after)
}

func (s *System) hasConstraint(stored *machine.Clause) (has bool) {
	s.m.Scoped(func() { has = len(s.written(stored).constraint) > 0 })
	return has
}
