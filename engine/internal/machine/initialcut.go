package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// cutState tells what has become of the initial cut of a box's clause.
type cutState uint8

const (
	cutNotMade cutState = iota // the clause had none when it was entered
	cutMade
	cutReported
)

// StartsWithCut reports whether the clause's first goal is a cut.
func (c *Clause) StartsWithCut() bool {
	first := c.cells[1]
	if first.Kind() == engine.Struct && c.cells[first.Addr()] == engine.HeaderCell(term.SymComma, 2) {
		first = c.cells[first.Addr()+1]
	}
	return first == term.Atom(term.SymCut)
}

// owesCut reports whether the current box, which is about to fail, should first
// tell of its initial cut. The terms must be as they were at its call.
func (m *Machine) owesCut() bool {
	b := &m.trace.boxes[m.trace.current]
	if b.clause == nil || b.cut == cutReported || !b.clause.StartsWithCut() {
		return false
	}
	for _, later := range m.ListCandidates(b.clause.Pred, b.goal) {
		if later.order > b.clause.order && !later.Erased() && m.headMatches(later, b.goal) {
			return true
		}
	}
	return false
}

func (m *Machine) headMatches(c *Clause, goal Cell) bool {
	size := len(m.Cells)
	head, _ := m.Instance(c)
	matches := m.Probe(func() bool { return m.Unify(head, goal) })
	m.Cells = m.Cells[:size]
	return matches
}

// reportCut sends the initial cut of the box in a slot, which removes no slot.
func (m *Machine) reportCut(slot int32, manual bool) *instr {
	t := m.trace
	b := &t.boxes[slot]
	event := t.startCut(slot, int32(len(t.boxes)), int32(len(t.boxes)))
	if event.Manual = manual; b.cut == cutMade && !manual {
		event.Site = 1
	}
	event.Local, b.cut = slot == 0 || b.pred.IsBuiltin(), cutReported
	t.rerouted++
	return m.sendPort(-1)
}

// dropLaterClauses kills the choice among the clauses of the box in a slot, if it has one.
func (m *Machine) dropLaterClauses(slot int32) {
	level := int(m.trace.boxes[slot].choices)
	if level < len(m.choices) && m.choices[level].kind == choiceClauses && m.choices[level].box == slot {
		m.choices[level].kind = choiceDead
	}
}
