package show

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
)

// A Notation writes Prolog's terms, with the values and goals of LeX4 in them in its own syntax.
type Notation struct {
	engine.Notation // Prolog's
	operators       *syntax.Operators
}

// NewNotation builds on Prolog's notation for the same operators.
func NewNotation(prolog engine.Notation, operators []engine.Operator) *Notation {
	if operators == nil {
		return &Notation{prolog, syntax.NewOperators()}
	}
	return &Notation{prolog, syntax.OperatorsFrom(operators)}
}

func newWriter(terms *engine.Terms, limit int) *writer {
	return &writer{newViewer(terms, limit), syntax.OperatorsFrom(nil), engine.FormatOptions{Limit: limit}}
}

// Text writes a value, cut short near a limit unless that is 0.
func Text(terms *engine.Terms, value Cell, limit int) string {
	return newWriter(terms, limit).operand(value, alone, limit)
}

// Format implements [engine.Notation].
func (n *Notation) Format(terms *engine.Terms, term Cell, options engine.FormatOptions) string {
	w, limit := &writer{newViewer(terms, options.Limit), n.operators, options}, options.Limit
	if term = terms.Deref(term); term.IsVar() && options.NameOf != nil && isMadeUp(cmp.Or(options.NameOf(term.Addr()), "_0")) {
		return "top" // as it is inside a value
	}
	own := func(c Cell, at position) (string, bool) {
		if g := w.goalOf(c); g.kind != notAGoal {
			return w.goal(g, limit), true
		}
		if s := w.shapeOf(c); c.IsCompound() && s.kind != avs.Foreign {
			return w.value(s, at, limit), true
		}
		return "", false
	}
	if text, isOwn := own(term, alone); isOwn {
		return text
	}
	return w.prolog(term, func(c Cell) (string, bool) { return own(c, alone) }, 0)
}

// ErrorText implements [engine.ErrorNotation].
func (n *Notation) ErrorText(terms *engine.Terms, ball Cell) (string, bool) {
	if prolog, ok := n.Notation.(engine.ErrorNotation); ok {
		return prolog.ErrorText(terms, ball)
	}
	return "", false
}

// Suspended implements [engine.Suspender].
func (n *Notation) Suspended(terms *engine.Terms, variable Cell) []Cell {
	if prolog, ok := n.Notation.(engine.Suspender); ok {
		return prolog.Suspended(terms, variable)
	}
	return nil
}

// mostParts bounds the parts of one term, and the terms that are searched for shared values.
const mostParts = 10_000

// Parts implements [engine.Divider].
func (*Notation) Parts(terms *engine.Terms, root, term Cell) ([]engine.Part, bool) {
	v := newViewer(terms, mostParts)
	parts, ok := v.parts(v.shapeOf(term))
	if len(parts) == 0 {
		return nil, ok
	}
	counts, order := v.occurrences(v.shapeOf(root), v.innerTerms)
	marks := map[Cell]string{}
	for _, identity := range order {
		if counts[identity] > 1 {
			marks[identity] = "[" + strconv.Itoa(len(marks)+1) + "]"
		}
	}
	for i := range parts {
		parts[i].Mark = marks[v.shapeOf(parts[i].Term).identity]
	}
	return parts, true
}

func (v *viewer) parts(s shape) (parts []engine.Part, ok bool) {
	switch s.kind {
	case avs.Foreign:
		g := v.goalOf(s.cell)
		return v.goalParts(g), g.kind != notAGoal
	case avs.Structure:
		for i, f := range v.features(s) {
			parts = append(parts, engine.Part{Name: v.partName(f, i), Term: f.Value})
		}
	case avs.Choice:
		for i, member := range v.members(s) {
			parts = append(parts, engine.Part{Name: strconv.Itoa(i + 1), Term: member})
		}
	}
	return parts, true
}

// partName gives an attribute whose name would not do in a path its number.
func (v *viewer) partName(f avs.Feature, index int) string {
	name, _ := v.AtomName(f.Name)
	if f.Name.Kind() == engine.Int {
		name = strconv.FormatInt(f.Name.Int(), 10)
	}
	if name == "" || strings.ContainsFunc(name, func(r rune) bool { return r == '.' || unicode.IsSpace(r) }) {
		return "#" + strconv.Itoa(index+1)
	}
	return name
}

func (v *viewer) innerTerms(s shape) (inner []Cell) {
	parts, ok := v.parts(s)
	if args := v.Args(s.cell); !ok && s.cell.IsCompound() {
		return args[:min(len(args), mostParts)]
	}
	for _, part := range parts {
		inner = append(inner, part.Term)
	}
	return inner
}

// Redraw returns the text of an answer's value, which is Prolog's, in this notation.
// One that does not read back, as when it was cut short, stays as it is.
func (n *Notation) Redraw(value string) string {
	terms := &engine.Terms{Cells: []Cell{engine.Nil}, Symbols: engine.NewSymbols()}
	read, err := syntax.ReadTerm(terms, n.operators, nil, value)
	if err != nil || !read.Cell.IsCompound() {
		return value
	}
	names := map[int]string{}
	for _, v := range read.Vars {
		names[v.Cell.Addr()] = v.Name
	}
	return n.Format(terms, read.Cell, engine.FormatOptions{NameOf: func(addr int) string { return names[addr] }})
}
