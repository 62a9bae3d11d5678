package machine

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// leaveBox takes the current box off the stack, with all above it.
func (t *tracing) leaveBox() int32 {
	slot := t.current
	t.boxes, t.current = t.boxes[:slot], t.boxes[slot].parent
	return slot
}

// newestLive returns the level of the choice that backtracking would go to.
func (m *Machine) newestLive() int {
	for level := len(m.choices) - 1; ; {
		switch c := &m.choices[level]; c.kind {
		case choiceDead:
			level--
		case choiceKeeper:
			level = int(c.generation)
		default:
			return level
		}
	}
}

// traceBacktrack sends the ports on the way to the newest choice that is alive,
// and makes that the newest. A manual cut at one of them changes the way.
func (m *Machine) traceBacktrack() *instr {
	t := m.trace
	for {
		level, cuts := m.newestLive(), t.rerouted
		if diverted := m.portsTo(level); diverted != nil {
			return diverted
		}
		if cuts == t.rerouted {
			m.cutQuietly(level + 1)
			return nil
		}
	}
}

// portsTo returns early if a verdict diverts the run or cuts.
func (m *Machine) portsTo(level int) *instr {
	t := m.trace
	cuts, slots := t.rerouted, m.choices[level].boxes
	for {
		var diverted *instr
		switch top := int32(len(t.boxes) - 1); {
		case m.Style.KeepsBoxes && t.failing == 0 && top > t.current && top >= slots:
			diverted = m.redoDownTo(top)
		case t.current >= slots:
			diverted = m.failBox()
		default:
			t.failing = 0
			m.pruneBoxes(slots)
			if diverted = m.redoDownTo(m.choices[level].box); diverted != nil || cuts != t.rerouted {
				return diverted
			}
			return m.reject(&m.choices[level])
		}
		if diverted != nil || cuts != t.rerouted {
			return diverted
		}
	}
}

// failBox sends the Fail of the current box, or the cut that comes before it.
func (m *Machine) failBox() *instr {
	t := m.trace
	b := &t.boxes[t.current]
	m.undo(b.called)
	if m.Style.InitialCuts && t.failing == 0 && m.owesCut() {
		b.vars = engine.Nil
		return m.reportCut(t.current, false)
	}
	if b.vars = engine.Nil; t.current <= t.failing {
		t.failing = 0
	}
	if m.Style.Rewind != nil {
		m.Style.Rewind(b.mark)
	}
	t.start(engine.Fail)
	return m.sendPort(t.leaveBox())
}

// redoDownTo re-enters the boxes from inside the current one to that in a slot.
// It returns early as portsTo does.
func (m *Machine) redoDownTo(target int32) *instr {
	t := m.trace
	cuts := t.rerouted
	t.path = t.path[:0]
	for slot := target; slot != t.current; slot = t.boxes[slot].parent {
		t.path = append(t.path, slot)
	}
	for _, slot := range slices.Backward(t.path) {
		if diverted := m.redo(slot); diverted != nil || cuts != t.rerouted {
			return diverted
		}
	}
	return nil
}

func (m *Machine) redo(slot int32) *instr {
	t := m.trace
	b := &t.boxes[slot]
	m.undo(b.exited)
	b.state, b.exited, t.current = boxRunning, mark{}, slot
	t.start(engine.Redo).Box = int(slot)
	return m.sendPort(slot)
}

// reject tells that the current box's clause has failed, if c holds the next one.
func (m *Machine) reject(c *choice) *instr {
	t := m.trace
	b := &t.boxes[t.current]
	if b.clause == nil || c.kind != choiceClauses || c.clauses[0].Pred != b.clause.Pred {
		return nil
	}
	if m.Style.InitialCuts && b.clause.StartsWithCut() { // it has been added since the clause was entered
		c.kind = choiceDead
		t.rerouted++
		return nil
	}
	t.start(engine.Reject).Next = t.clauseID(c.clauses[0])
	m.undo(c.mark)
	b.clause, b.vars, t.port = nil, engine.Nil, -1
	if verdict := m.send(); verdict.Action != engine.Proceed {
		return m.obey(verdict, engine.Reject)
	}
	return nil
}
