package origin

import (
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// A binding is the latest one on the way to a value.
type binding struct {
	step, addr int
	rest       inquiry.Path // from the variable that it bound to the value
}

// chain returns the cells that lead from the one at addr to its value.
func chain(terms *engine.Terms, addr int) []int {
	addrs := []int{addr}
	for cell := terms.Cells[addr]; cell.IsVar() && cell.Addr() != addr; cell = terms.Cells[addr] {
		addr = cell.Addr()
		addrs = append(addrs, addr)
	}
	return addrs
}

func (s sighting) latestBinding() (latest binding) {
	const ends = 8 // each look reads the trail, so the middle of a long way is passed over
	terms, term := s.scene.Terms(), s.scene.Terms().Deref(s.scene.Goal(s.Slot))
	consider := func(addr int, rest inquiry.Path) {
		links := chain(terms, addr)
		for _, link := range links[max(0, len(links)-ends):] {
			if step := s.scene.BoundAt(link); step > 0 && step >= latest.step {
				latest = binding{step, link, rest}
			}
		}
	}
	if s.Variable != OfGoal {
		consider(s.scene.VarsAddr(s.Slot)+s.Variable, s.Path)
		term = terms.Deref(s.scene.Vars(s.Slot)[s.Variable])
	}
	for i, arg := range s.Path {
		if first, _ := terms.ArgRange(term); i < ends || i >= len(s.Path)-ends {
			consider(first+arg, s.Path[i+1:])
		}
		term = terms.Arg(term, arg)
	}
	return latest
}

// toBinding goes to the head or the built-in goal that bound a value.
func (t *tracer) toBinding(value Value) {
	s, ok := t.look(value)
	if !ok {
		return
	}
	kind, latest := s.cell.Kind(), s.latestBinding()
	scene, ok := t.Scene(latest.step)
	if !ok {
		return
	}
	box := binder(scene)
	path, found := latest.within(scene, box.Slot, kind)
	if box.Clause == 0 {
		t.fromBuiltIn(s.text, Value{latest.step, box.Slot, OfGoal, path}, found)
		return
	}
	clause := t.Clause(box.Clause)
	written, rest := inquiry.Descend(t.Text(clause), clause.Cells[0], path)
	switch maker, isMade := t.Maker(box.Clause, box.Called); {
	case t.Pred(box.Pred).Tabled:
		goal, _ := t.GoalAt(box.Called)
		t.say(goal.Line(s.text + " comes from the table of"))
	case isMade && !written.IsVar():
		t.say(maker.Line(s.text + " was stored by"))
		t.push(Stored(t.Run, maker, clause, path)...)
	case !found:
		t.say(t.ClauseLine(s.text+" is bound by", clause, latest.step))
	case !written.IsVar():
		t.say(t.PartLine(s.text+" "+t.verbFor(clause, written), clause, inquiry.AddrAt(t.Text(clause), 0, path), latest.step))
	default:
		line := t.ClauseLine(s.text+" is handed back by", clause, latest.step)
		line.Relays = true
		t.say(line)
		if variable := inquiry.VariableAt(clause, written.Addr()); variable >= 0 {
			t.throughHead(box.Called, box.Slot, clause, variable, rest)
		}
	}
}

// binder returns the box that made the bindings which a step shows first.
func binder(scene view.Scene) backtrace.Box {
	if trials := scene.Trials(); len(trials) > 0 && !trials[len(trials)-1].Failed && trials[len(trials)-1].Slot < scene.Slots() {
		return scene.Box(trials[len(trials)-1].Slot)
	}
	box := scene.Box(scene.Event().Slot)
	if view.Enters(scene.Event().Kind) {
		return scene.Box(box.Parent)
	}
	return box
}

// within finds the value in the goal that bound it. After a collection its
// address is no guide, and any new binding that leads to its kind is taken.
func (b binding) within(scene view.Scene, slot int, kind engine.Kind) (path inquiry.Path, found bool) {
	const most = 4096
	terms, fresh := scene.Terms(), map[int]bool{}
	for addr := range scene.Bound() {
		if fresh[addr] = true; len(fresh) == most {
			break
		}
	}
	for part := range inquiry.Parts(terms, scene.Goal(slot)) {
		if part.Addr < 0 {
			continue
		}
		links := chain(terms, part.Addr)
		cell, rest := inquiry.Descend(terms, part.Cell, b.rest)
		switch {
		case len(rest) > 0 || cell.Kind() != kind:
		case fresh[b.addr] && slices.Contains(links, b.addr):
			return part.Path().Then(b.rest...), true
		case !found && slices.ContainsFunc(links, func(addr int) bool { return fresh[addr] }):
			path, found = part.Path().Then(b.rest...), true
		}
	}
	return path, found
}
