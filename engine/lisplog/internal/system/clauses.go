package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// A clause is one that is on the heap.
type clause struct {
	cut, head placed.Term // cut has no cell unless the clause has an initial cut
	premises  []placed.Term
}

// A slip is what is wrong with a clause.
type slip struct {
	span    engine.Span
	message string
}

// newBuilder returns one that knows the places which spanAt does. That may be nil.
func (s *System) newBuilder(spanAt func(addr int) engine.Span) *placed.Builder {
	b := placed.NewBuilder(&s.m.Terms)
	b.Earlier = spanAt
	return b
}

// elements returns those of a list, and what follows them.
func (s *System) elements(list cell, spanAt func(addr int) engine.Span) ([]placed.Term, cell) {
	return s.newBuilder(spanAt).Elements(list)
}

// nameOf returns the symbol that a list starts with.
func (s *System) nameOf(list cell) (engine.Symbol, bool) {
	if list.Kind() != engine.Pair {
		return 0, false
	}
	first := s.m.Arg(list, 0)
	return first.Symbol(), first.Kind() == engine.Atom
}

func (s *System) startsWith(list cell, word string) bool {
	name, named := s.nameOf(list)
	return named && s.name(name) == word
}

// parseClause takes apart the arguments of ass.
func (s *System) parseClause(args cell, form *sexpr.Form) (clause, *slip) {
	var c clause
	parts, tail := s.elements(args, form.SpanAt)
	if len(parts) > 0 && parts[0].Cell == term.Atom(term.SymCut) {
		c.cut, parts = parts[0], parts[1:]
	}
	switch {
	case tail != engine.Nil:
		return c, &slip{form.Span, "a clause cannot end in a dot"}
	case len(parts) == 0:
		return c, &slip{form.Span, "a clause needs a head, as in (ass (likes ann _x) (wine _x))"}
	}
	c.head, c.premises = parts[0], parts[1:]
	if _, named := s.nameOf(c.head.Cell); !named {
		return c, &slip{c.head.Span, "the head of a clause is a list that starts with a name, as in (ass (likes ann wine))"}
	}
	return c, findCut(c.premises)
}

const misplacedCut = "a cut can only stand before the head of a clause, as in (ass !(head) (goal))"

func findCut(goals []placed.Term) *slip {
	for _, goal := range goals {
		if goal.Cell == term.Atom(term.SymCut) {
			return &slip{goal.Span, misplacedCut}
		}
	}
	return nil
}

// newClause copies a clause off the heap. source is nil if the program made it.
func (s *System) newClause(c clause, form *sexpr.Form, source *engine.Source) *machine.Clause {
	goals := c.premises
	if c.cut.Cell != 0 {
		goals = append([]placed.Term{c.cut}, goals...)
	}
	b := s.newBuilder(form.SpanAt)
	body := b.Conjunction(goals)
	text := &machine.Text{Source: source, Span: form.Span, Head: c.head.Span, Body: body.Span, Vars: form.Vars, SpanAt: b.SpanAt}
	return s.m.NewClause(s.m.User, c.head.Cell, body.Cell, text)
}

// instance copies a clause onto the heap.
func (s *System) instance(stored *machine.Clause) (clause, []machine.NamedVar) {
	head, body, text := s.m.NamedInstance(stored)
	c := clause{head: placed.Term{Cell: head, Span: text.Head}}
	if !stored.IsFact() {
		c.premises = s.newBuilder(text.SpanAt).Conjuncts(placed.Term{Cell: body, Span: text.Body})
	}
	if stored.StartsWithCut() {
		c.cut, c.premises = c.premises[0], c.premises[1:]
	}
	return c, text.Vars
}
