package machine

import "github.com/byrd-debugger/byrd/engine"

// start returns the event to fill in for the next send. It is changed in place,
// since copying one would cost more than all the rest of a port.
func (t *tracing) start(kind engine.EventKind) *engine.Event {
	e := &t.event
	e.Kind, e.Term, e.Box, e.From, e.To = kind, 0, 0, 0, 0
	e.Pred, e.Clause, e.Next, e.Site = 0, 0, 0, 0
	e.Open, e.Kept, e.Local, e.Manual = false, false, false, false
	return e
}

// startCut starts a Cut in the box in a slot, which removes some slots.
func (t *tracing) startCut(slot, from, to int32) *engine.Event {
	e := t.start(engine.Cut)
	e.Box, e.From, e.To = int(slot), int(from), int(to)
	return e
}

// send brings the tracer's terms up to date with the event that was started.
func (m *Machine) send() engine.Verdict {
	t := m.trace
	if m.builtinRan || t.hasNews || t.symbols < m.Symbols.Len() {
		m.catchUp()
	}
	delta, now := &t.event.Delta, m.mark()
	delta.Undone, delta.Dropped = int(t.sent.trail-t.kept.trail), int(t.sent.heap-t.kept.heap)
	delta.Made, delta.Changes = m.Cells[t.kept.heap:], delta.Changes[:0]
	for _, entry := range m.trail[t.kept.trail:] {
		delta.Changes = append(delta.Changes, engine.Change{Addr: entry.addr, Old: entry.old, New: m.Cells[entry.addr]})
	}
	t.sent, t.kept, m.floor, m.boundary = now, now, len(m.Cells), len(m.Cells)
	return t.tracer.Event(&t.event)
}

// catchUp passes on what only a built-in, or a declaration, can have changed.
func (m *Machine) catchUp() {
	t := m.trace
	if m.Hooks.BeforeEvent != nil {
		m.Hooks.BeforeEvent()
	}
	if t.hasNews || t.symbols < m.Symbols.Len() {
		t.sendNews(m.Symbols)
	}
	if t.event.Delta.Permanent = nil; len(t.assigned) > 0 {
		t.event.Delta.Permanent = t.takeAssigned(m.Cells)
	}
	m.builtinRan = t.event.Delta.Permanent != nil // then the next event must clear them
}

// sendPort sends a port of the box in a slot. It returns what to run if the
// verdict diverts the run, and else nil.
func (m *Machine) sendPort(slot int32) *instr {
	t := m.trace
	if t.steps++; t.steps > m.maxSteps && m.maxSteps > 0 {
		m.Raise(m.stepLimit())
	}
	t.port = slot
	if verdict := m.send(); verdict.Action != engine.Proceed {
		return m.obey(verdict, t.event.Kind)
	}
	if t.steps%fuelPerPoll == 0 { // leaving a deep recursion makes no call
		m.Poll()
	}
	return nil
}

func (m *Machine) sendPrune(from, to int32) {
	e := m.trace.start(engine.Prune)
	e.From, e.To = int(from), int(to)
	m.send()
}
