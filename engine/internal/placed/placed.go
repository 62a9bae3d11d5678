// Package placed builds terms that know their places in a source, as a reader or
// a lowering makes them and as machine.Text wants them.
package placed

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A Term is one with the place that it stands for, if it has one.
type Term struct {
	Cell engine.Cell
	Span engine.Span
}

// Nowhere returns a term without a place.
func Nowhere(cell engine.Cell) Term { return Term{Cell: cell} }

// AllNowhere is Nowhere for several.
func AllNowhere(cells []engine.Cell) []Term {
	terms := make([]Term, len(cells))
	for i, cell := range cells {
		terms[i].Cell = cell
	}
	return terms
}

// Cells returns terms without their places.
func Cells(terms []Term) []engine.Cell {
	cells := make([]engine.Cell, len(terms))
	for i, t := range terms {
		cells[i] = t.Cell
	}
	return cells
}

// A Builder adds terms to a store, and knows the place of each argument and
// structure that it has added. The cells must not move in between.
type Builder struct {
	*engine.Terms
	// Earlier, if not nil, knows the places of the cells that the store had before.
	Earlier func(addr int) engine.Span

	base  int
	spans []engine.Span // of the cells from base on
}

// NewBuilder returns one for the cells that a store is yet to get.
func NewBuilder(store *engine.Terms) *Builder { return &Builder{Terms: store, base: len(store.Cells)} }

// Restart forgets all places, and keeps their room.
func (b *Builder) Restart() { b.base, b.spans = len(b.Cells), b.spans[:0] }

// SpanAt returns the place of the term in a cell, or of the structure that the
// cell starts. It gives the zero Span for a cell that it does not know.
func (b *Builder) SpanAt(addr int) engine.Span {
	switch {
	case addr < b.base && b.Earlier != nil:
		return b.Earlier(addr)
	case addr < b.base || addr >= b.base+len(b.spans):
		return engine.Span{}
	default:
		return b.spans[addr-b.base]
	}
}

// At returns the term in a cell, dereferenced.
func (b *Builder) At(addr int) Term { return Term{b.Deref(b.Cells[addr]), b.SpanAt(addr)} }

// Place sets the place of a cell that was added by other means.
func (b *Builder) Place(addr int, span engine.Span) {
	if missing := addr - b.base + 1 - len(b.spans); missing > 0 {
		b.spans = append(b.spans, make([]engine.Span, missing)...)
	}
	b.spans[addr-b.base] = span
}

func (b *Builder) add(t Term) {
	b.Place(len(b.Cells), t.Span)
	b.Cells = append(b.Cells, t.Cell)
}

// Variable adds an unbound one.
func (b *Builder) Variable(span engine.Span) Term { return Term{b.NewVar(), span} }

// Compose adds a structure, or without arguments returns an atom.
func (b *Builder) Compose(name string, span engine.Span, args ...Term) Term {
	if len(args) == 0 {
		return Term{b.NewAtom(name), span}
	}
	cell := engine.PointerCell(engine.Struct, len(b.Cells))
	b.add(Term{engine.HeaderCell(b.Symbols.Intern(name), len(args)), span})
	for _, arg := range args {
		b.add(arg)
	}
	return Term{cell, span}
}

// List adds a list. Each rest of it has the place from its first element to the end of span.
func (b *Builder) List(items []Term, tail Term, span engine.Span) Term {
	if len(items) == 0 {
		return Term{tail.Cell, span}
	}
	cell := engine.PointerCell(engine.Pair, len(b.Cells))
	for i, item := range items {
		rest := tail
		if i+1 < len(items) {
			next := items[i+1].Span
			rest = Term{engine.PointerCell(engine.Pair, len(b.Cells)+2), engine.Span{Start: next.Start, End: max(span.End, next.End)}}
		}
		b.add(item)
		b.add(rest)
	}
	return Term{cell, span}
}

// Conjunction joins goals into a body. That of none is true.
func (b *Builder) Conjunction(goals []Term) Term {
	if len(goals) == 0 {
		return Nowhere(term.Bool(true))
	}
	body := goals[len(goals)-1]
	for _, goal := range slices.Backward(goals[:len(goals)-1]) {
		span := engine.Span{Start: min(goal.Span.Start, body.Span.Start), End: max(goal.Span.End, body.Span.End)}
		body = b.Compose(",", span, goal, body)
	}
	return body
}

// Conjuncts takes a body apart, however its commas are nested.
func (b *Builder) Conjuncts(body Term) (goals []Term) {
	comma := engine.HeaderCell(b.Symbols.Intern(","), 2)
	for pending := []Term{body}; len(pending) > 0; {
		goal := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; goal.Cell.Kind() == engine.Struct && b.Header(goal.Cell) == comma {
			pending = append(pending, b.At(goal.Cell.Addr()+2), b.At(goal.Cell.Addr()+1))
		} else {
			goals = append(goals, goal)
		}
	}
	return goals
}

// Elements takes a list apart. The tail of a cyclic one is a Pair.
func (b *Builder) Elements(list engine.Cell) (items []Term, tail engine.Cell) {
	for tail = b.Deref(list); tail.Kind() == engine.Pair && len(items) <= len(b.Cells); tail = b.Arg(tail, 1) {
		items = append(items, b.At(tail.Addr()))
	}
	return items, tail
}
