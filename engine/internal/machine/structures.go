package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// asList serves a unification that has met a list with another term. Under
// StructuresMayBeLists it gives a term of SymStructure the name SymTuple, and
// returns its arguments. Else it returns 0.
func (m *Machine) asList(c Cell) Cell {
	if !m.StructuresMayBeLists || !m.Is(c, term.SymStructure, 2) {
		return 0
	}
	switch name, args := m.Arg(c, 0), m.Arg(c, 1); {
	case args.Kind() == engine.Struct:
		return 0
	case name.IsVar():
		m.bindAny(name, term.Atom(term.SymTuple))
		return m.Arg(c, 1) // which may be the name itself
	case name == term.Atom(term.SymTuple):
		return args
	default:
		return 0
	}
}

// asLists returns what is to be unified in the place of two terms that are not of one kind, or 0.
func (m *Machine) asLists(a, b Cell) (list, other Cell) {
	if a.Kind() == engine.Struct {
		a, b = b, a
	}
	if a != engine.Nil && a.Kind() != engine.Pair {
		return 0, 0
	}
	return a, m.asList(b)
}

func (m *Machine) unifyAsLists(a, b Cell) bool {
	a, b = m.asLists(a, b)
	return b != 0 && m.Unify(a, b)
}

// takeAsList lets an instruction that wants a pair try again with the list that its structure is.
func (m *Machine) takeAsList(pc *instr, structure Cell) bool {
	list := m.asList(structure)
	if list != 0 {
		m.x[pc.a] = list
	}
	return list != 0
}
