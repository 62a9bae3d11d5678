package prolog

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// A notation adds to Prolog's syntax what the library and the built-ins mean by their terms.
type notation struct {
	engine.Notation
	operators []engine.Operator
	wording   *Engine // made on first use
}

// ErrorText implements [engine.ErrorNotation].
func (n *notation) ErrorText(terms *engine.Terms, ball Cell) (text string, ok bool) {
	if n.wording == nil {
		n.wording = New(engine.Host{})
		n.wording.state.Operators = tableOf(n.operators)
	}
	e := n.wording
	e.m.Scoped(func() { text, ok = e.errorText(e.importError(terms, ball)) })
	return text, ok
}

// Suspended implements [engine.Suspender], for freeze/2, dif/2 and when/2.
func (*notation) Suspended(terms *engine.Terms, variable Cell) []Cell {
	const maxVisited = 1000
	is := func(c Cell, name string, arity int) bool {
		return c.Kind() == engine.Struct && terms.Header(c).Arity() == arity && terms.Symbols.Name(terms.Header(c).Name()) == name
	}
	var goals []Cell
	pending := []Cell{terms.Deref(terms.Cells[variable.Addr()+1])}
	for visited := 0; len(pending) > 0 && visited < maxVisited; visited++ {
		c := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch {
		case is(c, "att", 3):
			module := terms.Arg(c, 0)
			if module.Kind() != engine.Atom || !slices.Contains([]string{"freeze", "dif", "when"}, terms.Symbols.Name(module.Symbol())) {
				return nil
			}
			pending = append(pending, terms.Arg(c, 2), terms.Arg(c, 1))
		case is(c, "both", 2):
			pending = append(pending, terms.Arg(c, 1), terms.Arg(c, 0))
		case c.Kind() == engine.Pair: // the newest is first
			pending = append(pending, terms.Arg(c, 0), terms.Arg(c, 1))
		case is(c, "waiting", 3) && terms.Arg(c, 0).IsVar():
			goals = append(goals, terms.Arg(c, 2))
		case is(c, ":", 2):
			goals = append(goals, terms.Arg(c, 1))
		}
	}
	return goals
}
