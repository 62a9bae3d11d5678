package system

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A clause is one as it is written, on the heap.
type clause struct {
	head             placed.Term
	body, constraint []placed.Term
	text             *machine.Text // nil if the program made it
}

func clauseOf(item reader.Item, source *engine.Source) clause {
	return clause{item.Head, item.Body, item.Constraint, &machine.Text{Source: source, Span: item.Span, Vars: item.Vars, SpanAt: item.Places.SpanAt}}
}

// newBuilder returns one that knows the places in a clause.
func (s *System) newBuilder(c clause) *placed.Builder {
	b := placed.NewBuilder(&s.m.Terms)
	if c.text != nil {
		b.Earlier = c.text.SpanAt
	}
	return b
}

func spanOfAll(terms []placed.Term) engine.Span {
	return engine.Span{Start: terms[0].Span.Start, End: terms[len(terms)-1].Span.End}
}

// The silent goals around a body, which count the depth of resolution while that has a limit.
const (
	deeper    = "$deeper"
	shallower = "$shallower"
)

// lower returns the machine's clause. The constraint is its first goal, since the
// resolution step itself brings it in.
func (s *System) lower(c clause) *machine.Clause {
	m, places := s.m, s.newBuilder(c)
	var goals []placed.Term
	if len(c.constraint) > 0 {
		goals = append(goals, s.constraintGoal(show.Constrain, c, places))
	}
	for _, goal := range c.body {
		if !s.isDirect(m.Deref(goal.Cell)) {
			goal = places.Compose(show.Variable, goal.Span, goal)
		}
		goals = append(goals, goal)
	}
	if s.maxDepth > 0 && len(c.body) > 0 && c.text != nil && c.head.Span.Known() {
		depth, silent := placed.Nowhere(m.NewVar()), engine.Span{Start: c.head.Span.End, End: c.head.Span.End}
		goals = slices.Insert(goals, 0, places.Compose(deeper, silent, depth))
		goals = append(goals, places.Compose(shallower, silent, depth))
	}
	body := places.Conjunction(goals)
	if c.text == nil {
		return m.NewClause(m.User, c.head.Cell, body.Cell, nil)
	}
	text := *c.text
	text.Head, text.Body, text.SpanAt = c.head.Span, body.Span, places.SpanAt
	return m.NewClause(m.User, c.head.Cell, body.Cell, &text)
}

// constraintGoal returns Name(Literals, Places).
func (s *System) constraintGoal(name string, c clause, places *placed.Builder) placed.Term {
	m, span := s.m, spanOfAll(c.constraint)
	var where []cell
	for i := 0; c.text != nil && i < len(c.constraint); i++ {
		where = append(where, s.placeOf(c.constraint[i], c.text))
	}
	literals := places.List(c.constraint, placed.Nowhere(engine.Nil), span)
	return places.Compose(name, span, literals, placed.Nowhere(m.NewList(where, engine.Nil)))
}

func (s *System) placeOf(literal placed.Term, text *machine.Text) cell {
	m := s.m
	variables := m.Variables(literal.Cell)
	var names []cell
	for _, v := range text.Vars {
		if slices.Contains(variables, m.Deref(v.Cell)) {
			names = append(names, m.NewPair(m.NewAtom(v.Name), v.Cell))
		}
	}
	offset := func(n int32) cell { return term.Int(int(n)) }
	return m.Build(show.Place, m.NewAtom(text.Source.Name), offset(text.Span.Start), offset(text.Span.End),
		offset(literal.Span.Start), offset(literal.Span.End), m.NewList(names, engine.Nil))
}

// written copies a clause onto the heap, without what lowering has added.
func (s *System) written(stored *machine.Clause) clause {
	m := s.m
	head, lowered, text := m.NamedInstance(stored)
	c, body := clause{head: placed.Nowhere(head), text: text}, placed.Nowhere(lowered)
	if text != nil {
		c.head.Span, body.Span = text.Head, text.Body
	}
	if stored.IsFact() {
		return c
	}
	b := s.newBuilder(c)
	for _, goal := range b.Conjuncts(body) {
		switch {
		case m.IsNamed(goal.Cell, show.Constrain, 2):
			c.constraint, _ = b.Elements(m.Arg(goal.Cell, 0))
		case m.IsNamed(goal.Cell, show.Variable, 1):
			c.body = append(c.body, b.At(goal.Cell.Addr()+1))
		case !m.IsNamed(goal.Cell, deeper, 1) && !m.IsNamed(goal.Cell, shallower, 1):
			c.body = append(c.body, goal)
		}
	}
	return c
}
