// Package origin follows a value back to the clauses and goals that made it.
//
// A value is named by its way from a goal or a variable, and not by an address,
// so that it can be found again at an earlier step and in a clause's text.
package origin

import (
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// A Value is a part of a box's goal, or of a variable of its clause, at a step.
type Value struct {
	Step, Slot int
	Variable   int // an index into the clause's Vars, or OfGoal
	Path       inquiry.Path
}

// OfGoal as a Value's Variable stands for the box's goal.
const OfGoal = -1

// maxHops bounds the goals and heads that one trace passes.
const maxHops = 1500

// Trace returns lines on where values came from, the latest link first: up to
// count of them, besides those that only relay a value. Each place comes once,
// however often a recursion passes it.
func Trace(run *inquiry.Run, count int, values ...Value) []inquiry.Line {
	t := &tracer{Run: run}
	t.push(values...)
	for hops := 0; len(t.pending) > 0 && t.told < count && run.GoesOn(-1); hops++ {
		value := t.pending[len(t.pending)-1]
		t.pending = t.pending[:len(t.pending)-1]
		if hops == maxHops {
			t.giveUp(value)
			break
		}
		t.follow(value)
	}
	return t.lines
}

// Ranked is [Trace] for a list in a reply, in which the relays rank last.
func Ranked(run *inquiry.Run, count int, values ...Value) []inquiry.Line {
	lines, told, relays := Trace(run, count, values...), 0, 0
	for i := range lines {
		if lines[i].Relays {
			lines[i].Rank, relays = inquiry.Telling+inquiry.Rank(relays), relays+1
		} else {
			lines[i].Rank, told = inquiry.Rank(1+told), told+1
		}
	}
	return lines
}

// Sources is [Trace] without the relays, and without what is in no file.
func Sources(run *inquiry.Run, count int, values ...Value) []inquiry.Line {
	return slices.DeleteFunc(Trace(run, count, values...), func(l inquiry.Line) bool { return l.Relays || !l.Place.InFile() })
}

// Given names a part of a goal as it was called.
func Given(box backtrace.Box, path inquiry.Path) Value {
	return Value{box.Called, box.Slot, OfGoal, path}
}

// Inputs returns the values that the variables of a port's goal had at its call.
func Inputs(run *inquiry.Run, step int) []Value {
	scene, ok := run.Scene(step)
	if !ok {
		return nil
	}
	box := scene.Box(scene.Event().Slot)
	if scene, ok = run.Scene(box.Called); !ok {
		return nil
	}
	paths := run.Arguments(scene.Terms(), scene.Goal(box.Slot))
	if box.Site != 0 {
		caller := run.Clause(box.Caller)
		text, written, called := run.Text(caller), inquiry.GoalOf(caller, box.Site), scene.Terms().Deref(scene.Goal(box.Slot))
		if written.Kind() != engine.Struct || called.Kind() != engine.Struct || text.Header(written) == scene.Terms().Header(called) {
			paths = variablesIn(text, written)
		}
	}
	var values []Value
	for _, path := range paths {
		if cell, _ := inquiry.Descend(scene.Terms(), scene.Goal(box.Slot), path); !cell.IsVar() {
			values = append(values, Given(box, path))
		}
	}
	return values
}

// Stored returns the value that a goal has put into a part of a clause's head.
func Stored(run *inquiry.Run, maker inquiry.Goal, clause *engine.Clause, path inquiry.Path) []Value {
	scene, ok := run.Scene(maker.Called)
	if !ok {
		return nil
	}
	if args := inquiry.Arguments(scene.Terms(), scene.Goal(maker.Slot)); len(args) > 0 && len(clause.Goals) == 0 {
		return []Value{Given(maker.Box, args[0].Then(path...))}
	}
	return Inputs(run, maker.Step)
}

// variablesIn returns the way to each variable of a written term.
func variablesIn(text *engine.Terms, term engine.Cell) []inquiry.Path {
	var paths []inquiry.Path
	seen := map[engine.Cell]bool{}
	for part := range inquiry.Parts(text, term) {
		if part.Cell.IsVar() && !seen[part.Cell] {
			paths, seen[part.Cell] = append(paths, part.Path()), true
		}
	}
	return paths
}

type tracer struct {
	*inquiry.Run
	pending []Value
	lines   []inquiry.Line
	told    int  // the lines that are no relays
	advised bool // another order of goals has been suggested
}

func (t *tracer) push(values ...Value) {
	for _, value := range slices.Backward(values) {
		t.pending = append(t.pending, value)
	}
}

func (t *tracer) say(line inquiry.Line) {
	if !slices.ContainsFunc(t.lines, func(l inquiry.Line) bool {
		return l.Place == line.Place && (l.Place != debugger.Place{} || l.Term == line.Term)
	}) {
		if t.lines = append(t.lines, line); !line.Relays {
			t.told++
		}
	}
}

func (t *tracer) giveUp(value Value) {
	if goal, ok := t.GoalAt(value.Step); ok {
		t.lines = append(t.lines, goal.Line("the trail goes on, further back than"))
	}
}

// A sighting is a value with the scene of its step.
type sighting struct {
	Value
	scene view.Scene
	cell  engine.Cell
	text  string
}

func (t *tracer) look(value Value) (sighting, bool) {
	scene, ok := t.Scene(value.Step)
	if !ok || value.Variable >= len(scene.Vars(value.Slot)) {
		return sighting{}, false
	}
	root, host := scene.Goal(value.Slot), scene.Host(value.Slot)
	if value.Variable != OfGoal {
		root, host = scene.Vars(value.Slot)[value.Variable], value.Slot
	}
	cell, rest := inquiry.Descend(scene.Terms(), root, value.Path)
	value.Path = value.Path[:len(value.Path)-len(rest)]
	return sighting{value, scene, cell, scene.Format(cell, host, inquiry.PartWidth)}, true
}

func (t *tracer) follow(value Value) {
	s, ok := t.look(value)
	if !ok {
		return
	}
	switch box := s.scene.Box(s.Slot); {
	case s.cell.IsVar():
		t.followUnbound(s)
	case s.Variable == OfGoal && s.Step == box.Called:
		t.toCaller(s)
	case s.Variable == OfGoal:
		if !t.wasGiven(box.Called, s.Slot, s.Path) {
			t.toBinding(value)
		}
	case !t.throughHead(box.Called, s.Slot, t.Clause(box.Clause), s.Variable, s.Path):
		t.toBinding(value)
	}
}

// wasGiven goes on from a box's call, if its goal had a value on the path then.
func (t *tracer) wasGiven(called, slot int, path inquiry.Path) bool {
	scene, ok := t.Scene(called)
	if !ok {
		return false
	}
	cell, rest := inquiry.Descend(scene.Terms(), scene.Goal(slot), path)
	if cell.IsVar() || len(rest) > 0 {
		return false
	}
	t.push(Value{called, slot, OfGoal, path})
	return true
}

// throughHead is wasGiven for a part of a variable that the head may hold.
func (t *tracer) throughHead(called, slot int, clause *engine.Clause, variable int, path inquiry.Path) bool {
	return slices.ContainsFunc(t.inHead(clause, variable), func(at inquiry.Path) bool { return t.wasGiven(called, slot, at.Then(path...)) })
}

func (t *tracer) inHead(clause *engine.Clause, variable int) []inquiry.Path {
	return inquiry.Occurrences(t.Text(clause), clause.Cells[0], clause.Cells[clause.Vars[variable].Addr])
}

// toCaller goes from a part of a goal to the text of the goal.
func (t *tracer) toCaller(s sighting) {
	box := s.scene.Box(s.Slot)
	if box.Site == 0 {
		t.toGiver(s, box.Parent)
		return
	}
	caller := t.Clause(box.Caller)
	goal := inquiry.GoalOf(caller, box.Site)
	path := s.Path
	if functional, ok := t.Language.(engine.Functional); ok {
		path = functional.WayAsWritten(s.scene.Terms(), s.scene.Goal(s.Slot), path, t.Text(caller), goal)
	}
	written, rest := inquiry.Descend(t.Text(caller), goal, path)
	if written.IsVar() && inquiry.VariableAt(caller, written.Addr()) >= 0 {
		t.push(Value{s.Step, box.Parent, inquiry.VariableAt(caller, written.Addr()), rest})
		return
	}
	text := s.text + " " + t.verbFor(caller, written) + " the goal"
	switch {
	case written.IsVar():
		text = "it is an anonymous variable of"
	case box.Parent == 0:
		text = s.text + " comes from the query, at"
	}
	line := inquiry.Note(text)
	line.Term, line.Step, line.Place = t.Written(caller, goal, inquiry.GoalWidth), s.Step, inquiry.SitePlace(caller, box.Site)
	t.say(line)
}

func (t *tracer) verbFor(clause *engine.Clause, written engine.Cell) string {
	if len(variablesIn(t.Text(clause), written)) > 0 {
		return "is built by"
	}
	return "is written in"
}

// toGiver looks for a value in the library goal that has called its box, and in
// the result of the goal that this called before. A constant may be in that by chance.
func (t *tracer) toGiver(s sighting, giver int) {
	t.advised = true // out there the variable may well be meant for a result
	box, called := s.scene.Box(s.Slot), s.scene.Box(giver).Called
	paths := inquiry.Occurrences(s.scene.Terms(), s.scene.Goal(giver), s.cell)
	if (len(paths) == 0 || s.cell.IsCompound()) && t.fromInnerGoal(s.Value, box.Called-1, box.Depth) {
		return
	}
	if len(paths) > 0 {
		t.push(Value{s.Step, giver, OfGoal, paths[0]})
	} else if goal, ok := t.GoalAt(called); ok {
		t.say(goal.Line(s.text + " comes from"))
	}
}
