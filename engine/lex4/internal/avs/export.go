package avs

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// An Exporter writes values as Prolog's goals see them: a structure is a list of
// Attribute:Value, a string is $"text", and \, ~ and & join constants and values.
type Exporter struct {
	*View
	// Noting keeps the places, in a way that Prolog cannot see: see Noted.
	Noting bool

	colon, dollar, or, not, and engine.Symbol

	done  map[Cell]Cell // by identity
	holes []exportHole
}

type exportHole struct {
	at    int
	value Cell
}

// NewExporter returns an exporter that adds its terms to the view's store.
func NewExporter(v *View) *Exporter {
	intern := v.Symbols.Intern
	return &Exporter{View: v, colon: intern(":"), dollar: intern("$"), or: intern(`\`), not: intern("~"), and: intern("&")}
}

// Export returns a value's term. What the value shares, the term shares.
func (x *Exporter) Export(value Cell) Cell {
	if len(x.done) > 64 { // clearing takes time for all the room that a map has
		x.done = nil
	}
	clear(x.done)
	root := x.export(value, true)
	for len(x.holes) > 0 {
		next := x.holes[len(x.holes)-1]
		x.holes = x.holes[:len(x.holes)-1]
		exported := x.export(next.value, false)
		x.Cells[next.at] = exported
	}
	return root
}

func (x *Exporter) export(value Cell, isRoot bool) Cell {
	node, kind := x.Resolve(value)
	switch {
	case kind == Variable || kind == Foreign:
		return node
	case isRoot || kind == Constant && !x.Noting:
		return x.noted(x.outermost(node, kind), x.PlaceOf(node))
	}
	exported, met := x.done[x.Identity(node)]
	if !met {
		if exported = x.noted(x.outermost(node, kind), x.PlaceOf(node)); x.done == nil {
			x.done = map[Cell]Cell{}
		}
		x.done[x.Identity(node)] = exported
	}
	return exported
}

// outermost leaves holes for the values inside a node.
func (x *Exporter) outermost(node Cell, kind Kind) Cell {
	switch kind {
	case Constant:
		return x.constant(node)
	case Structure:
		return x.structure(node)
	case Choice:
		alternatives := slices.Collect(x.Members(node))
		joined := alternatives[len(alternatives)-1]
		for i, alternative := range slices.Backward(alternatives[:len(alternatives)-1]) {
			if joined = x.NewStruct(x.or, alternative, joined); i == len(alternatives)-2 {
				x.leaveHole(joined.Addr() + 2)
			}
			x.leaveHole(joined.Addr() + 1)
		}
		return joined
	case Negation:
		var joined Cell
		for member := range x.Members(node) {
			if negated := x.NewStruct(x.not, x.constant(x.Deref(member))); joined == 0 {
				joined = negated
			} else {
				joined = x.NewStruct(x.and, joined, negated)
			}
		}
		return joined
	}
	return x.NewVar()
}

func (x *Exporter) constant(node Cell) Cell {
	content := x.Content(node)
	if x.IsString(content) {
		return x.NewStruct(x.dollar, content)
	}
	return content
}

func (x *Exporter) structure(node Cell) Cell {
	var room [32]Cell
	pairs := room[:0]
	for f := range x.Features(node) {
		pair := x.NewStruct(x.colon, x.noted(f.Name, f.Place), f.Value)
		x.leaveHole(pair.Addr() + 2)
		pairs = append(pairs, pair)
	}
	return x.NewList(pairs, engine.Nil)
}

func (x *Exporter) leaveHole(addr int) { x.holes = append(x.holes, exportHole{addr, x.Cells[addr]}) }

// noted returns an attributed variable that is bound to the term already. It
// reads as the term, and the collector keeps the cell after it, which holds the place.
func (x *Exporter) noted(c Cell, place Place) Cell {
	if !x.Noting || place == Nowhere {
		return c
	}
	x.Cells = append(x.Cells, c, Cell(place))
	return engine.PointerCell(engine.AttVar, len(x.Cells)-2)
}

// Noted returns the note on the way from a cell to its exported term, or 0, and
// the place in it. Two occurrences of a shared value have one note.
func (v *View) Noted(c Cell) (note Cell, place Place) {
	for left := len(v.Cells); c.IsVar() && v.Cells[c.Addr()] != c && left > 0; c, left = v.Cells[c.Addr()], left-1 {
		if c.Kind() == engine.AttVar && v.Cells[c.Addr()+1].Kind() == engine.Int {
			return c, Place(v.Cells[c.Addr()+1])
		}
	}
	return 0, Nowhere
}
