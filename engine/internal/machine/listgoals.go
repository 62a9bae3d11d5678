package machine

import "github.com/byrd-debugger/byrd/engine"

// indexedElements is how many elements of a goal that is a list select clauses.
// They count as the arguments after the list's head and tail.
const indexedElements = 4

// DeclareForLists is Declare for a predicate whose goals and heads are lists of
// any length that start with its name. Only a Callee can call it.
func (m *Machine) DeclareForLists(module *Module, name engine.Symbol) *Pred {
	p := m.Declare(module, engine.HeaderCell(name, 2))
	if p.indexes == nil {
		p.indexes = make([]*index, 2+indexedElements)
	}
	return p
}

// elementKey returns the index key of the nth element after a head's name.
func (c *Clause) elementKey(n int) Cell {
	list := c.cells[0]
	for range n + 1 {
		if list = c.cells[list.Addr()+1]; list.Kind() != engine.Pair {
			return 0
		}
	}
	return indexKey(c.cells, c.cells[list.Addr()])
}

// spread fills in the arguments that select clauses for a list. An element that
// is missing stands as the list's tail, which is open if that is a variable.
func (m *Machine) spread(args []Cell, goal Cell) {
	rest := m.Arg(goal, 1)
	args[0], args[1] = m.Arg(goal, 0), rest
	for i := range indexedElements {
		if args[2+i] = rest; rest.Kind() == engine.Pair {
			args[2+i], rest = m.Arg(rest, 0), m.Arg(rest, 1)
		}
	}
}

// ListCandidates is Candidates for a predicate of DeclareForLists. The caller
// must not change the slice.
func (m *Machine) ListCandidates(p *Pred, goal Cell) []*Clause {
	var args [2 + indexedElements]Cell
	m.spread(args[:], goal)
	return m.candidates(p, args[:])
}

// enterWhole starts a predicate that a Callee has chosen.
func (m *Machine) enterWhole(p *Pred, goal Cell) *instr {
	if m.x[0] = goal; !p.IsBuiltin() {
		m.spread(m.x[:], goal)
	}
	return m.enter(p)
}
