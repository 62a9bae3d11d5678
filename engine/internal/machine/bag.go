package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A bag collects the solutions of a findall.
type bag struct {
	level int    // of the choice that the findall is about to push
	cells []Cell // a list that addresses itself from 0, and lacks its last tail
	tail  int    // where that tail goes
}

// newBag is '$bag_new'(-Bag). Bags that an error or a cut has left behind go first.
func (m *Machine) newBag(args []Cell) bool {
	n := len(m.bags)
	for n > 0 && m.bags[n-1].level >= len(m.choices) {
		n--
	}
	var cells []Cell
	if n < cap(m.bags) {
		cells = m.bags[:n+1][n].cells[:0]
	}
	m.bags = append(m.bags[:n], bag{level: len(m.choices), cells: append(cells, engine.Nil)})
	return m.Unify(args[0], term.Int(n))
}

func (m *Machine) bagAt(index Cell) *bag {
	if i := m.MustInt(index); i >= 0 && i < len(m.bags) {
		return &m.bags[i]
	}
	panic(m.ExistenceError("bag", index))
}

// addToBag is '$bag_add'(+Bag, +Solution).
func (m *Machine) addToBag(args []Cell) bool {
	b := m.bagAt(args[0])
	pair := len(b.cells)
	b.cells = withRoom(b.cells, pair+pair/8, m.maxMemory)
	b.cells[b.tail], b.tail = engine.PointerCell(engine.Pair, pair), pair+1
	b.cells = m.CopyOut(append(b.cells, args[1], engine.Nil), pair, term.CopyOptions{Attributes: true})
	if len(b.cells)/overshoot > pair/overshoot {
		m.Reserve(0)
	}
	return true
}

// takeBag is '$bag_take'(+Bag, -Solutions, ?Tail).
func (m *Machine) takeBag(args []Cell) bool {
	const maxKeptCells = 1 << 16
	b := m.bagAt(args[0])
	m.growHeap(len(m.Cells) + len(b.cells))
	base := m.Graft(b.cells)
	m.Cells[base+b.tail] = args[2]
	if cap(b.cells) > maxKeptCells {
		b.cells = nil
	}
	m.bags = m.bags[:args[0].Int()]
	return m.Unify(args[1], m.Cells[base])
}
