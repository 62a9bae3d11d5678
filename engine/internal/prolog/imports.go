package prolog

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
)

// An importList says which of a module's exports are wanted, and under what names.
type importList struct {
	all       bool
	renamed   map[Cell]Cell     // from functor to functor; 0 leaves it out
	operators []engine.Operator // patterns: of those wanted or, with all, of those left out
	exporter  *file             // exports them again, if not nil
}

// readImports takes all, except(List) or a list.
func (e *Engine) readImports(spec Cell) importList {
	m := e.m
	imports := importList{all: spec != engine.Nil && spec.Kind() != engine.Pair, renamed: map[Cell]Cell{}}
	if m.IsNamed(spec, "all", 0) {
		return imports
	}
	if m.IsNamed(spec, "except", 1) {
		spec = m.Arg(spec, 0)
	}
	for _, item := range m.Items(spec) {
		switch {
		case m.IsNamed(item, "op", 3):
			imports.operators = append(imports.operators, e.operatorsIn(item)...)
		case m.IsNamed(item, "as", 2):
			functor := e.functorOf(m.Arg(item, 0))
			imports.renamed[functor] = engine.HeaderCell(m.MustAtom(m.Arg(item, 1)), functor.Arity())
		case imports.all:
			imports.renamed[e.functorOf(item)] = 0
		default:
			imports.renamed[e.functorOf(item)] = e.functorOf(item)
		}
	}
	return imports
}

func (e *Engine) importFrom(f *file, into *machine.Module, imports importList) {
	if f.module == nil || f.module == into {
		return
	}
	if e.importOperators(f, into, imports); f.loading {
		f.whenReady = append(f.whenReady, func() { e.importFrom(f, into, imports) })
		return
	}
	var wanted []Cell
	if imports.all {
		wanted = slices.Clone(f.exports)
	}
	for functor := range imports.renamed {
		if !slices.Contains(wanted, functor) {
			wanted = append(wanted, functor)
		}
	}
	slices.Sort(wanted)
	for _, functor := range wanted {
		name, listed := imports.renamed[functor]
		if !listed {
			name = functor
		}
		if name != 0 && e.importOne(f.module, functor, into, name) && imports.exporter != nil {
			imports.exporter.exports = append(imports.exporter.exports, name)
		}
	}
}

// importOne reports whether there is such a predicate. One of the program's own
// modules wins over a library; between two of them, the first import stays.
func (e *Engine) importOne(from *machine.Module, functor Cell, into *machine.Module, name Cell) bool {
	m := e.m
	p := m.Resolve(from, functor)
	switch earlier := into.Imported(name); {
	case p == nil:
		return false
	case p.Module == m.System && name == functor, earlier == p:
	case earlier == nil || earlier.Module.Hidden || earlier.Module == p.Module:
		m.Import(into, name, p)
	case !p.Module.Hidden && e.input != nil:
		e.reportAt(engine.Error, e.input.where(), fmt.Sprintf("%s cannot be imported from %s: it is already imported from %s",
			e.quoted(m.Indicator(name)), m.Symbols.Name(p.Module.Name), m.Symbols.Name(earlier.Module.Name)))
	}
	return true
}
