package swipl

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

// between takes a message that comes between the ports.
func (t *trace) between(m *message) {
	switch m.name {
	case "query":
		for _, loaded := range t.run.e.files {
			t.program.addSource(loaded.source)
		}
		id := t.program.clauseID(m.int())
		t.instantiate(id)
		t.send(engine.Event{Kind: engine.Enter, Clause: id, Term: t.slots[0].vars})
	case "enter":
		t.enter(m)
	case "given":
		t.give(m)
	case "same":
		goal := t.goalAt(0, m.int())
		t.heap.unify(reference(goal.Addr()+1), reference(goal.Addr()+2))
	case "branch":
		t.keep(m.int())
		t.slots = append(t.slots, slot{parent: t.current, goal: engine.Nil, vars: engine.Nil, called: t.mark(), note: noNote})
		t.send(engine.Event{Kind: engine.Branch, Site: engine.Site(m.int())})
	case "else":
		own := m.int()
		before := t.gone(own).called
		t.keep(own)
		t.undo(before)
	case "prune":
		t.keep(m.int())
	case "soften":
		t.soften(m.int())
	case "retry":
		t.retry(m.int())
	default:
		unexpected(m)
	}
}

// instantiate gives the current box a copy of a clause, and returns the head.
func (t *trace) instantiate(id engine.ClauseID) cell {
	h, box, c := t.heap, &t.slots[t.current], t.program.clauses[id]
	box.clause, box.instance, box.vars = id, h.Graft(c.Cells), engine.Nil
	if len(c.Vars) > 0 {
		box.vars = engine.PointerCell(engine.Struct, len(h.Cells))
		h.Cells = append(h.Cells, engine.HeaderCell(t.varsName, len(c.Vars)))
		for _, v := range c.Vars {
			h.Cells = append(h.Cells, reference(box.instance+int(v.Addr)))
		}
	}
	return h.Cells[box.instance]
}

func (t *trace) enter(m *message) {
	id, more := t.program.clauseID(m.int()), m.flag()
	t.backTo(m.int())
	box := &t.slots[t.current]
	if box.entered, box.next = t.mark(), 0; more {
		box.next = t.program.after(id, t.heap, box.goal)
	}
	goal := t.qualified(box.goal, m)
	t.heap.unify(t.instantiate(id), goal)
	t.view(m)
	t.send(engine.Event{Kind: engine.Enter, Clause: id, Next: box.next, Term: box.vars})
}

// qualified returns a meta-predicate's goal as its clauses see it, with modules on its goal arguments.
func (t *trace) qualified(goal cell, m *message) cell {
	count := m.int()
	if count == 0 {
		return goal
	}
	h := t.heap
	goal = h.NewStruct(h.Header(goal).Name(), h.Args(goal)...)
	for range count {
		addr := goal.Addr() + m.int()
		wrapped := h.NewStruct(h.Symbols.Intern(":"), h.NewAtom(m.text()), h.Cells[addr])
		h.Cells[addr] = wrapped
	}
	return goal
}

// give starts a goal that the current box was given: a closure, and more arguments for it.
func (t *trace) give(m *message) {
	count := m.int()
	t.backTo(count)
	if t.keep(m.int()); count != len(t.givens) {
		panic(slip("a given goal is out of turn"))
	}
	h, before := t.heap, t.mark()
	parts := make([]cell, m.int())
	for i := range parts {
		parts[i] = t.part(m)
	}
	t.view(m)
	goal := h.resolve(parts[0])
	if len(parts) > 1 {
		name, _ := recorded.In(&h.Terms).Functor(goal)
		goal = h.NewStruct(h.Symbols.Intern(name), append(h.Args(goal), parts[1:]...)...)
	}
	h.Cells = append(h.Cells, goal)
	t.givens = append(t.givens, given{before, goalsOf(h, len(h.Cells)-1)})
}

func (t *trace) part(m *message) cell {
	if !m.atArgument() {
		return t.heap.build(m)
	}
	m.next()
	first, arity := t.heap.ArgRange(t.slots[t.current].goal)
	number, count := m.int(), m.int()
	if number < 1 || number > arity {
		panic(slip("a goal lacks an argument"))
	}
	part := reference(first + number - 1)
	for count < 0 && t.heap.isInfix(t.heap.resolve(part), ":") {
		part = t.heap.withoutModule(part)
	}
	return t.heap.tail(part, count)
}

// soften removes the else of a soft cut, whose condition may have left choices above it.
func (t *trace) soften(own int) {
	switch {
	case own >= len(t.slots):
	case own == len(t.slots)-1:
		t.keep(own)
	default:
		t.send(engine.Event{Kind: engine.Prune, From: own, To: own + 1})
	}
}

func (t *trace) retry(own int) {
	box := *t.gone(own)
	t.slots, t.current = t.slots[:own], box.parent
	t.undo(box.called)
	t.send(engine.Event{Kind: engine.Unwind, From: own, Box: box.parent})
}
