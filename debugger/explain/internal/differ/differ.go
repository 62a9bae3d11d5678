// Package differ finds where two terms that do not unify differ, and guesses
// what slip lies behind that.
package differ

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A Term is a cell with its store.
type Term struct {
	Terms *engine.Terms
	Cell  engine.Cell
}

// Arg returns an argument of a compound term.
func (t Term) Arg(i int) Term { return Term{t.Terms, t.Terms.Arg(t.Cell, i)} }

// At returns as deep a part on a path as the term has.
func (t Term) At(path inquiry.Path) Term {
	cell, _ := inquiry.Descend(t.Terms, t.Cell, path)
	return Term{t.Terms, cell}
}

func (t Term) arity() int { return len(t.Terms.Args(t.Cell)) }

// A Clash is a pair of parts that do not unify.
type Clash struct {
	Left, Right Term
	Path        inquiry.Path // where they lie in the two terms
}

// A Difference tells how far apart two terms are.
type Difference struct {
	Clashes   []Clash // the first few; none if the terms unify
	Agreed    int     // pairs of names and constants that are the same
	Constants int     // those of them that are constants
}

// The bounds on one comparison.
const (
	maxPairs   = 3000
	maxClashes = 6
)

type pair struct {
	left, right Term
	parent, arg int
}

// Compare unifies two terms, without changing them, and goes on past what differs.
func Compare(left, right Term) Difference {
	var d Difference
	bound := bindings{}
	pairs, pending := []pair{{left, right, -1, 0}}, []int{0}
	for len(pending) > 0 && len(pairs) < maxPairs && len(d.Clashes) < maxClashes {
		i := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch a, b := bound.deref(pairs[i].left), bound.deref(pairs[i].right); {
		case a == b && a.Cell.IsPointer():
		case a.Cell.IsVar():
			bound[a] = b
		case b.Cell.IsVar():
			bound[b] = a
		case !sameTop(a, b):
			d.Clashes = append(d.Clashes, Clash{a, b, pathTo(pairs, i)})
		case a.Cell.IsCompound():
			d.Agreed++
			for arg := min(a.arity(), maxPairs) - 1; arg >= 0; arg-- {
				pairs, pending = append(pairs, pair{a.Arg(arg), b.Arg(arg), i, arg}), append(pending, len(pairs))
			}
		default:
			d.Agreed, d.Constants = d.Agreed+1, d.Constants+1
		}
	}
	return d
}

type bindings map[Term]Term

func (b bindings) deref(t Term) Term {
	for {
		if t.Cell = t.Terms.Deref(t.Cell); !t.Cell.IsVar() {
			return t
		}
		value, isBound := b[t]
		if !isBound {
			return t
		}
		t = value
	}
}

func pathTo(pairs []pair, i int) inquiry.Path {
	var path inquiry.Path
	for ; i > 0; i = pairs[i].parent {
		path = append(path, pairs[i].arg)
	}
	slices.Reverse(path)
	return path
}

// sameTop reports whether two values are alike but for their arguments.
func sameTop(a, b Term) bool {
	switch kind := a.Cell.Kind(); {
	case kind != b.Cell.Kind():
		return false
	case kind == engine.Pair:
		return true
	case kind == engine.Struct:
		return a.Terms.Header(a.Cell) == b.Terms.Header(b.Cell)
	case kind == engine.Boxed:
		return a.Terms.Header(a.Cell) == b.Terms.Header(b.Cell) && slices.Equal(a.Terms.Args(a.Cell), b.Terms.Args(b.Cell))
	default:
		return a.Cell == b.Cell
	}
}
