// Package toplevel holds what the languages do alike around a query on the
// machine: starting it, going through its answers, naming their variables, and
// wording the errors that end it.
package toplevel

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
)

// List returns the list of some variables' values.
func List(m *machine.Machine, vars []machine.NamedVar) engine.Cell {
	cells := make([]engine.Cell, len(vars))
	for i, v := range vars {
		cells[i] = v.Cell
	}
	return m.NewList(cells, engine.Nil)
}

// Ask opens a query: a clause whose one argument is the List of vars, which get new
// variables. The tracer may be nil, and else hears of the sources, also of those without a clause.
func Ask(m *machine.Machine, clause *machine.Clause, vars []machine.NamedVar, tracer engine.Tracer, sources []*engine.Source) *machine.Query {
	for i := range vars {
		vars[i].Cell = m.NewVar()
	}
	query := m.Ask(clause, List(m, vars), tracer)
	for _, source := range sources {
		m.DeclareSource(source)
	}
	return query
}

// A Search is a [machine.Query], or a run that is built on one.
type Search interface {
	Next() (bool, error)
	Close()
}

// Each serves [engine.Evaluator]: it gives yield each answer, until that returns
// false, and closes the search. With a nil yield it stops at the first, and does not describe it.
func Each(search Search, describe func() engine.Answer, yield func(engine.Answer) bool) (found bool, err error) {
	defer search.Close()
	for more := true; more; {
		if more, err = search.Next(); more {
			found, more = true, yield != nil && yield(describe())
		}
	}
	return found, err
}
