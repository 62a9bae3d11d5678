package prolog

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A Printer writes answers and single terms, as writeq does. It gives unbound
// variables the user's names, and else _A, _B and so on.
type Printer struct {
	Terms     *engine.Terms
	Operators *syntax.Operators
	Limit     int  // near which each term is cut short; 0 is none
	StandIns  bool // as for [syntax.WriteOptions]
}

// Term returns the text of a term whose variables have no names.
func (p Printer) Term(c Cell) string { return p.write(c, 0, newNamer(nil)) }

// Answer describes a query's variables, apart from those that start with _, and
// the goals suspended on them. Variables that are the same give a chain, X = Y, Y = Z.
func (p Printer) Answer(vars []machine.NamedVar, goals []Cell) (answer engine.Answer) {
	values := make([]machine.NamedVar, len(vars))
	for i, v := range vars {
		values[i] = machine.NamedVar{Name: v.Name, Cell: p.Terms.Deref(v.Cell)}
	}
	names := newNamer(values)
	for i, v := range values {
		switch alias := firstAlias(v.Cell, values[i+1:]); {
		case isUnderscored(v.Name):
		case !v.Cell.IsVar():
			answer.Bindings = append(answer.Bindings, engine.Binding{Name: v.Name, Value: p.write(v.Cell, 0, names), Loose: p.isLoose(v.Cell)})
		case alias != "":
			answer.Bindings = append(answer.Bindings, engine.Binding{Name: v.Name, Value: alias})
		}
	}
	for _, goal := range goals {
		answer.Constraints = append(answer.Constraints, p.write(goal, 999, names))
	}
	return answer
}

func (p Printer) write(c Cell, priority int, names *namer) string {
	return string(syntax.Write(nil, p.Terms, c, p.Operators, syntax.WriteOptions{
		Quoted: true, NumberVars: true, StandIns: p.StandIns, Priority: priority, Limit: p.Limit, NameOf: names.nameOf,
	}))
}

// isLoose reports whether a term is written with an operator that binds no tighter than =.
func (p Printer) isLoose(c Cell) bool {
	if c.Kind() != engine.Struct {
		return false
	}
	var operator engine.Operator
	switch name := p.Terms.Symbols.Name(p.Terms.Header(c).Name()); p.Terms.Header(c).Arity() {
	case 1:
		operator, _ = p.Operators.Prefix(name)
	case 2:
		operator, _ = p.Operators.Infix(name)
	}
	return operator.Priority >= 700
}

func isUnderscored(name string) bool { return strings.HasPrefix(name, "_") }

func firstAlias(value Cell, later []machine.NamedVar) string {
	for _, v := range later {
		if v.Cell == value && !isUnderscored(v.Name) {
			return v.Name
		}
	}
	return ""
}

// A namer gives unbound variables the user's names, and else _A, _B and so on.
type namer struct {
	names map[int]string
	taken map[string]bool
	made  int64
}

// newNamer takes variables that are dereferenced.
func newNamer(vars []machine.NamedVar) *namer {
	n := &namer{names: map[int]string{}, taken: map[string]bool{}}
	for _, v := range vars {
		n.taken[v.Name] = true
		if earlier, named := n.names[v.Cell.Addr()]; v.Cell.IsVar() && (!named || isUnderscored(earlier) || !isUnderscored(v.Name)) {
			n.names[v.Cell.Addr()] = v.Name
		}
	}
	return n
}

func (n *namer) nameOf(addr int) string {
	for n.names[addr] == "" {
		if name := "_" + syntax.VariableName(n.made); !n.taken[name] {
			n.names[addr] = name
		}
		n.made++
	}
	return n.names[addr]
}
