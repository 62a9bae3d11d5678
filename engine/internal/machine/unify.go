package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A trailEntry is the value that a cell gets back on backtracking.
type trailEntry struct {
	addr int
	old  Cell
}

// A unifyRun is n cells from each of two addresses that are still to be unified.
type unifyRun struct{ left, right, n int }

// Unify makes two terms equal. If it fails, some bindings may be left for
// backtracking to undo.
func (m *Machine) Unify(a, b Cell) bool {
	a, b = m.Deref(a), m.Deref(b)
	switch {
	case a == b:
	case m.occursCheck != CyclesAllowed:
		return m.UnifyChecked(a, b, m.occursCheck)
	case a.IsVar() || b.IsVar():
		m.bindEither(a, b)
	case a.Kind() != b.Kind() || !a.IsPointer():
		return m.StructuresMayBeLists && m.unifyAsLists(a, b)
	default:
		return m.unifyCompounds(a, b)
	}
	return true
}

// bindEither binds a plain variable rather than an attributed one, and else
// the younger to the older.
func (m *Machine) bindEither(a, b Cell) {
	if a.Kind() > b.Kind() || a.Kind() == b.Kind() && a < b {
		a, b = b, a
	}
	if a.Kind() == engine.AttVar {
		m.noteWakeup(a, b)
	}
	m.bind(a, b)
}

func (m *Machine) bind(variable, value Cell) {
	addr := variable.Addr()
	m.Cells[addr] = value
	if addr < m.boundary {
		m.trail = append(m.trail, trailEntry{addr, variable})
	}
}

// unifyCompounds unifies two pointers of one kind. Once it has met more pairs
// than the heap has cells, the terms share or loop, and it remembers the pairs.
func (m *Machine) unifyCompounds(a, b Cell) bool {
	cells := m.Cells
	m.pending = m.pending[:0]
	for budget := len(cells); ; budget-- {
		left, right, n := a.Addr(), b.Addr(), 2
		if a.Kind() != engine.Pair {
			if cells[left] != cells[right] {
				return false
			}
			left, right, n = left+1, right+1, cells[left].Arity()
		}
		if budget <= 0 && m.metBefore(a, b, budget == 0) {
			n = 0
		}
		for {
			if n == 0 {
				last := len(m.pending) - 1
				if last < 0 {
					return true
				}
				left, right, n = m.pending[last].left, m.pending[last].right, m.pending[last].n
				m.pending = m.pending[:last]
			}
			a, b = deref(cells, cells[left]), deref(cells, cells[right])
			left, right, n = left+1, right+1, n-1
		compare:
			switch {
			case a == b:
			case a.Kind() == engine.Var && !b.IsVar():
				m.bind(a, b)
			case b.Kind() == engine.Var && !a.IsVar():
				m.bind(b, a)
			case a.IsVar() || b.IsVar():
				m.bindEither(a, b)
			case a.Kind() != b.Kind() || !a.IsPointer():
				if !m.StructuresMayBeLists {
					return false
				}
				if a, b = m.asLists(a, b); b == 0 {
					return false
				}
				goto compare
			default:
				goto descend
			}
		}
	descend:
		if n > 0 {
			m.pending = append(m.pending, unifyRun{left, right, n})
		}
	}
}

func (m *Machine) metBefore(a, b Cell, first bool) bool {
	if first {
		m.met = map[[2]Cell]bool{}
	}
	return !term.FirstMeeting(m.met, a, b)
}

// deref is Terms.Deref on a slice that the compiler can keep in registers.
func deref(cells []Cell, c Cell) Cell {
	for c.IsVar() && cells[c.Addr()] != c {
		c = cells[c.Addr()]
	}
	return c
}

func (m *Machine) unwindTrail(size int) {
	trail, cells := m.trail, m.Cells
	for i := len(trail) - 1; i >= size; i-- {
		cells[trail[i].addr] = trail[i].old
	}
	m.trail = trail[:size]
}

// A mark is a moment that the terms can be taken back to.
type mark struct{ heap, trail int32 }

func (m *Machine) mark() mark { return mark{int32(len(m.Cells)), int32(len(m.trail))} }

func (m *Machine) undo(to mark) {
	m.unwindTrail(int(to.trail))
	m.Cells = m.Cells[:max(int(to.heap), m.frozen)]
	m.woken = m.woken[:0]
	if t := m.trace; t != nil {
		t.kept = mark{min(t.kept.heap, int32(len(m.Cells))), min(t.kept.trail, to.trail)}
		m.floor = max(m.frozen, int(t.kept.heap))
	}
}
