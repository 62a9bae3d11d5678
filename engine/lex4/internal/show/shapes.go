// Package show puts LeX4's recorded terms into words: their notation, their
// parts, why a goal failed and who gave a value. It runs nothing.
package show

import (
	"iter"
	"math"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
)

// Cell is one word of a term.
type Cell = engine.Cell

// A viewer reads values, both as they are evaluated and as goals see them.
type viewer struct {
	avs.View
	// most bounds the attributes or alternatives that are looked at in one value.
	most int
}

func newViewer(terms *engine.Terms, limit int) *viewer {
	if limit <= 0 {
		return &viewer{avs.NewView(terms), math.MaxInt}
	}
	return &viewer{avs.NewView(terms), limit + 8}
}

// A shape is a value.
type shape struct {
	kind     avs.Kind
	cell     Cell
	exported bool
	identity Cell // the same for two occurrences of one value; 0 if that cannot be told
	place    avs.Place
}

func (v *viewer) shapeOf(c Cell) shape {
	node, kind := v.Resolve(c)
	switch kind {
	case avs.Variable:
		return shape{kind: kind, cell: node, identity: node, place: avs.Nowhere}
	case avs.Foreign:
	default:
		return v.nodeShape(node)
	}
	s := shape{kind: avs.Foreign, cell: node, exported: true}
	s.identity, s.place = v.Noted(c)
	switch {
	case v.isPairList(node):
		s.kind, s.identity = avs.Structure, node
	case v.Is(node, `\`, 2):
		s.kind, s.identity = avs.Choice, node
	case !node.IsCompound(), v.Is(node, "$", 1) && v.IsString(v.Arg(node, 0)):
		s.kind = avs.Constant
	}
	return s
}

// nodeShape takes a node as it is, even if it has been merged into another.
func (v *viewer) nodeShape(node Cell) shape {
	return shape{kind: v.KindOf(node), cell: node, identity: v.Identity(node), place: v.PlaceOf(node)}
}

func (v *viewer) isPair(c Cell) bool {
	return v.Is(c, ":", 2) && !v.Arg(c, 0).IsPointer()
}

func (v *viewer) isPairList(list Cell) bool {
	count := 0
	for ; list.Kind() == engine.Pair && count < v.most; list, count = v.Arg(list, 1), count+1 {
		if !v.isPair(v.Arg(list, 0)) || count > len(v.Cells) {
			return false
		}
	}
	return count > 0 && (list == engine.Nil || count == v.most)
}

// content returns a Constant's atom, number or string.
func (v *viewer) content(s shape) Cell {
	switch {
	case !s.exported:
		return v.Content(s.cell)
	case s.cell.IsCompound():
		return v.Arg(s.cell, 0)
	}
	return s.cell
}

func (v *viewer) features(s shape) []avs.Feature {
	if !s.exported {
		return firstOf(v.Features(s.cell), v.most)
	}
	var features []avs.Feature
	for _, pair := range firstOf(v.Elements(s.cell), v.most) {
		args := v.Args(v.Deref(pair))
		_, place := v.Noted(args[0])
		features = append(features, avs.Feature{Name: v.Deref(args[0]), Value: args[1], Place: place})
	}
	return features
}

// members returns the alternatives of a Choice, or what a Negation excludes.
func (v *viewer) members(s shape) []Cell {
	if !s.exported {
		return firstOf(v.Members(s.cell), v.most)
	}
	var members []Cell
	rest := s.cell
	for ; v.Is(v.Deref(rest), `\`, 2) && len(members) < min(v.most, len(v.Cells)); rest = v.Args(v.Deref(rest))[1] {
		members = append(members, v.Args(v.Deref(rest))[0])
	}
	return append(members, rest)
}

func firstOf[T any](all iter.Seq[T], most int) (first []T) {
	for item := range all {
		if first = append(first, item); len(first) == most {
			break
		}
	}
	return first
}

// occurrences counts how often each value is met from some roots, by identity, and
// lists the identities as they are first met. inner gives the terms inside one.
func (v *viewer) occurrences(root shape, inner func(shape) []Cell) (counts map[Cell]int, order []Cell) {
	counts = map[Cell]int{}
	pending := []shape{root}
	for met := 0; len(pending) > 0 && met < v.most; met++ {
		s := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if s.identity != 0 {
			if counts[s.identity]++; counts[s.identity] > 1 {
				continue
			}
			order = append(order, s.identity)
		}
		parts := inner(s)
		for i := len(parts) - 1; i >= 0; i-- {
			pending = append(pending, v.shapeOf(parts[i]))
		}
	}
	return counts, order
}

// innerValues returns the values of a Structure's attributes, or a Choice's alternatives.
func (v *viewer) innerValues(s shape) (values []Cell) {
	switch s.kind {
	case avs.Structure:
		for _, f := range v.features(s) {
			values = append(values, f.Value)
		}
	case avs.Choice:
		values = v.members(s)
	}
	return values
}
