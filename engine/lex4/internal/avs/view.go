// Package avs holds attribute-value structures as terms of the machine, and
// unifies, subtracts and copies them without recursion.
//
// A value is a variable or a node. A node's first argument is unbound until it
// is merged with another node, to which it then leads; so that variable is the
// node's identity, and backtracking takes a merge back. Nodes know where they
// were written, which is how a recording can tell who gave a value.
package avs

import (
	"iter"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

// Cell is one word of a term.
type Cell = engine.Cell

// Kind tells what a value is.
type Kind uint8

// The kinds of value, with the arguments that follow a node's first.
const (
	Variable  Kind = iota
	Open           // a node that stands for any value
	Constant       // an atom, an integer or a string; its Place
	Structure      // its first feature
	Choice         // the list of its alternatives; its Place
	Negation       // the list of the Constants that it excludes; its Place
	feature        // is no node: its name, value and Place, and the next feature or a variable
	Foreign        // any other term
)

// A View reads the values in a store.
type View struct {
	recorded.View
	headers [Foreign]Cell
}

// NewView returns a view that leaves the store's symbols as they are.
func NewView(terms *engine.Terms) View { return newView(terms, terms.Symbols.Lookup) }

func newView(terms *engine.Terms, symbol func(string) (engine.Symbol, bool)) View {
	v := View{View: recorded.In(terms)}
	names := [Foreign]string{Open: "$open", Constant: "$constant", Structure: "$structure", Choice: "$choice", Negation: "$negation", feature: "$feature"}
	arities := [Foreign]int{Open: 1, Constant: 3, Structure: 2, Choice: 3, Negation: 3, feature: 4}
	for kind := Open; kind < Foreign; kind++ {
		if name, known := symbol(names[kind]); known {
			v.headers[kind] = engine.HeaderCell(name, arities[kind])
		}
	}
	return v
}

// KindOf tells what a dereferenced term is, without following a merge.
func (v *View) KindOf(c Cell) Kind {
	if c.Kind() == engine.Struct {
		header := v.Header(c)
		for kind := Open; kind < feature; kind++ {
			if header == v.headers[kind] {
				return kind
			}
		}
	} else if c.IsVar() {
		return Variable
	}
	return Foreign
}

// Resolve follows bindings and merges to the value that a term now stands for.
func (v *View) Resolve(c Cell) (Cell, Kind) {
	for range len(v.Cells) + 1 { // a damaged recording may have merges in a ring
		c = v.Deref(c)
		kind := v.KindOf(c)
		if kind == Variable || kind == Foreign {
			return c, kind
		}
		next := v.Identity(c)
		if next.IsVar() {
			return c, kind
		}
		c = next
	}
	return engine.Nil, Foreign
}

// Identity returns the variable that a resolved node shares with no other.
func (v *View) Identity(node Cell) Cell { return v.Deref(v.Cells[node.Addr()+1]) }

// Content returns a node's second argument: a Constant's atom, integer or string.
func (v *View) Content(node Cell) Cell { return v.Deref(v.Cells[node.Addr()+2]) }

// Members yields the alternatives of a Choice, or what a Negation excludes.
func (v *View) Members(node Cell) iter.Seq[Cell] { return v.Elements(v.Content(node)) }

// Elements yields those of a list, not dereferenced. It ends on a cyclic one.
func (v *View) Elements(list Cell) iter.Seq[Cell] {
	return func(yield func(Cell) bool) {
		for rest, left := v.Deref(list), len(v.Cells); rest.Kind() == engine.Pair && left > 0; rest, left = v.Arg(rest, 1), left-1 {
			if !yield(v.Cells[rest.Addr()]) {
				return
			}
		}
	}
}

// A Feature is an attribute with its value.
type Feature struct {
	Name, Value Cell
	Place       Place
}

// Features yields those of a Structure, oldest first.
func (v *View) Features(node Cell) iter.Seq[Feature] {
	return func(yield func(Feature) bool) {
		for f, left := v.Content(node), len(v.Cells); v.isFeature(f) && left > 0; f, left = v.nextFeature(f), left-1 {
			if args := v.Cells[f.Addr()+1:]; !yield(Feature{v.Deref(args[0]), args[1], Place(v.Deref(args[2]))}) {
				return
			}
		}
	}
}

func (v *View) isFeature(c Cell) bool {
	return c.Kind() == engine.Struct && v.Header(c) == v.headers[feature]
}

func (v *View) nextFeature(f Cell) Cell { return v.Deref(v.Cells[f.Addr()+4]) }

// PlaceOf tells where a resolved value was written; for a Structure, its first attribute.
func (v *View) PlaceOf(node Cell) Place {
	switch v.KindOf(node) {
	case Constant, Choice, Negation:
		return Place(v.Arg(node, 2))
	case Structure:
		for f := range v.Features(node) {
			return f.Place
		}
	}
	return Nowhere
}

// A Place is a stretch of a source, packed into an Int cell: the symbol of the
// source's name, the start and the length.
type Place Cell

// Nowhere is the place of what no source holds.
const Nowhere = Place(engine.Int)

const (
	lengthBits = 10
	startBits  = 28
	symbolBits = 22
)

// NewPlace cuts a long span short.
func NewPlace(source engine.Symbol, span engine.Span) Place {
	if source >= 1<<symbolBits || span.Start >= 1<<startBits {
		return Nowhere
	}
	length := min(span.End-span.Start, 1<<lengthBits-1)
	return Place(engine.IntCell((int64(source)<<startBits|int64(span.Start))<<lengthBits | int64(length)))
}

// In returns the newest of the sources that has the place's name, and the span there; or nil.
func (p Place) In(symbols *engine.Symbols, sources []*engine.Source) (*engine.Source, engine.Span) {
	bits := Cell(p).Int()
	name, start := bits>>(lengthBits+startBits), int32(bits>>lengthBits&(1<<startBits-1))
	span := engine.Span{Start: start, End: start + int32(bits&(1<<lengthBits-1))}
	if Cell(p).Kind() != engine.Int || name <= 0 || name >= int64(symbols.Len()) {
		return nil, engine.Span{}
	}
	for i := len(sources) - 1; i >= 0; i-- {
		if sources[i].Name == symbols.Name(engine.Symbol(name)) && int(span.End) <= len(sources[i].Text) {
			return sources[i], span
		}
	}
	return nil, engine.Span{}
}
