package prolog

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A reading is a term that was just read, with the places of its cells and of
// those that lowering adds to it.
type reading struct {
	syntax.Term
	source *engine.Source
	vars   []machine.NamedVar
	added  map[int]engine.Span
}

func newReading(source *engine.Source, read syntax.Term) *reading {
	return &reading{Term: read, source: source, vars: namedVars(read.Vars)}
}

func namedVars(read []syntax.Var) []machine.NamedVar {
	vars := make([]machine.NamedVar, len(read))
	for i, v := range read {
		vars[i] = machine.NamedVar{Name: v.Name, Cell: v.Cell}
	}
	return vars
}

// A placed is a term with its span, which may be unknown.
type placed struct {
	cell Cell
	span engine.Span
}

// spanAt accepts a nil reading, which knows no places.
func (r *reading) spanAt(addr int) engine.Span {
	switch {
	case r == nil:
		return engine.Span{}
	case addr >= r.Base && addr < r.Base+len(r.Spans):
		return r.Spans[addr-r.Base]
	default:
		return r.added[addr]
	}
}

// arg returns an argument of a compound, counted from 0 and dereferenced.
func (r *reading) arg(terms *engine.Terms, compound Cell, i int) placed {
	addr, _ := terms.ArgRange(compound)
	arg := placed{terms.Arg(compound, i), r.spanAt(addr + i)}
	if !arg.span.Known() && arg.cell.Kind() == engine.Struct {
		arg.span = r.spanAt(arg.cell.Addr())
	}
	return arg
}

// build adds a structure, and notes where it and its arguments stand.
func (r *reading) build(terms *engine.Terms, span engine.Span, name engine.Symbol, args ...placed) placed {
	cells := make([]Cell, len(args))
	for i, arg := range args {
		cells[i] = arg.cell
	}
	structure := terms.NewStruct(name, cells...)
	if r != nil {
		if r.added == nil {
			r.added = map[int]engine.Span{}
		}
		r.added[structure.Addr()] = span
		for i, arg := range args {
			r.added[structure.Addr()+1+i] = arg.span
		}
	}
	return placed{structure, span}
}

func (r *reading) text(head, body engine.Span) *machine.Text {
	if r == nil {
		return nil
	}
	return &machine.Text{Source: r.source, Span: r.Span, Head: head, Body: body, HasBody: body.Known(), Vars: r.vars, SpanAt: r.spanAt}
}
