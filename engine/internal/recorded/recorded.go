// Package recorded takes apart terms that are only to be read. They may come from
// a damaged trace, or be cyclic, so it takes nothing for granted and adds no symbol.
package recorded

import (
	"iter"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// A View reads a store. Methods that test a cell expect it dereferenced.
type View struct{ *engine.Terms }

// In returns the view of a store.
func In(terms *engine.Terms) View { return View{terms} }

// Functor returns the name and arity of an atom or a structure, and else "" and -1.
func (v View) Functor(c engine.Cell) (name string, arity int) {
	switch c.Kind() {
	case engine.Atom:
		return v.Symbols.Name(c.Symbol()), 0
	case engine.Struct:
		return v.Symbols.Name(v.Header(c).Name()), v.Header(c).Arity()
	default:
		return "", -1
	}
}

// Is reports whether c is a structure of this name and arity, or with 0 that atom.
func (v View) Is(c engine.Cell, name string, arity int) bool {
	its, count := v.Functor(c)
	return count == arity && its == name
}

// AtomName returns the text of an atom.
func (v View) AtomName(c engine.Cell) (name string, isAtom bool) {
	if c.Kind() != engine.Atom {
		return "", false
	}
	return v.Symbols.Name(c.Symbol()), true
}

// IsString reports whether c is a string.
func (v View) IsString(c engine.Cell) bool {
	return c.Kind() == engine.Boxed && v.BoxKind(c) == engine.String
}

// Items yields the elements of a list, dereferenced. It ends on a cyclic one.
func (v View) Items(list engine.Cell) iter.Seq[engine.Cell] {
	return func(yield func(engine.Cell) bool) {
		rest := v.Deref(list)
		for left := len(v.Cells); rest.Kind() == engine.Pair && left > 0 && yield(v.Arg(rest, 0)); left-- {
			rest = v.Arg(rest, 1)
		}
	}
}

// Front returns up to most dereferenced elements of a list, and what follows them.
// A cyclic list ends in a pair, before it has gone round three times.
func (v View) Front(list engine.Cell, most int) (items []engine.Cell, tail engine.Cell) {
	var passed engine.Cell
	for tail = v.Deref(list); tail.Kind() == engine.Pair && tail != passed && len(items) < most; tail = v.Arg(tail, 1) {
		if n := len(items); n&(n+1) == 0 {
			passed = tail
		}
		items = append(items, v.Arg(tail, 0))
	}
	return items, tail
}

// WayToElement continues a way to a list, by arguments counted from 0, to its element i.
func WayToElement(list []int, i int) []int {
	return slices.Concat(list, slices.Repeat([]int{1}, i), []int{0})
}
