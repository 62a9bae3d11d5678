package origin

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// fromBuiltIn goes on to the part of a built-in's input that it has passed on,
// or else to all that it was given.
func (t *tracer) fromBuiltIn(text string, value Value, found bool) {
	goal, ok := t.GoalAt(value.Step)
	if !ok || value.Slot == 0 {
		return
	}
	if goal.Slot != value.Slot {
		scene, _ := t.Scene(value.Step)
		if goal, ok = t.GoalAt(scene.Box(value.Slot).Called); !ok {
			return
		}
	}
	line := goal.Line(text + " comes from")
	if call, ok := t.GoalAt(goal.Called); ok {
		line.Term = call.Text
	}
	if scene, ok := t.Scene(goal.Called); ok && t.ReadsTerminals(scene.State, goal.Box) {
		line = t.PartLine(text+" is read by", t.Clause(goal.Caller), int(t.Clause(goal.Caller).Goals[goal.Site-1].Addr), goal.Step)
		line.Relays = true
	}
	switch s, ok := t.look(value); {
	case ok && found && t.gathered(s, goal):
	case ok && found && t.fromInnerGoal(value, goal.Step-1, goal.Depth+1):
		line.Relays = true
	case ok && found && t.passedOn(value, goal.Called):
		line.Relays = line.Relays || !t.unifies(value)
	default:
		t.push(Inputs(t.Run, goal.Called)...)
	}
	t.say(line)
}

// fromInnerGoal goes into the goal that a built-in has run last, as a fold does, if
// that exits at a step and a depth, and has the value in its last argument.
func (t *tracer) fromInnerGoal(value Value, exit, depth int) bool {
	s, ok := t.look(value)
	if port, d, _ := t.Port(exit); !ok || s.cell.IsVar() || !inquiry.Succeeds(port) || d != depth {
		return false
	}
	scene, ok := t.Scene(exit)
	if !ok {
		return false
	}
	terms, slot := scene.Terms(), scene.Event().Slot
	args := inquiry.Arguments(terms, scene.Goal(slot))
	if len(args) == 0 {
		return false
	}
	result, _ := inquiry.Descend(terms, scene.Goal(slot), args[len(args)-1])
	paths := inquiry.Occurrences(terms, result, s.cell)
	if len(paths) > 0 {
		t.push(Value{exit, slot, OfGoal, args[len(args)-1].Then(paths[0]...)})
	}
	return len(paths) > 0
}

func (t *tracer) unifies(value Value) bool {
	scene, ok := t.Scene(value.Step)
	return ok && t.BoxTraits(scene.State, value.Slot)&engine.Unifies != 0
}

// gathered goes into the answer of which a built-in has put a copy into its result.
func (t *tracer) gathered(s sighting, gatherer inquiry.Goal) bool {
	const mostPorts, mostParts = 600, 200
	if t.BoxTraits(s.scene.State, s.Slot)&engine.Gathers == 0 || s.cell == engine.Nil {
		return false
	}
	step := t.Next(gatherer.Called, gatherer.Depth+1)
	for i := 0; i < mostPorts && step != 0 && step < gatherer.Step; i, step = i+1, t.Next(step, gatherer.Depth+1) {
		if port, _, _ := t.Port(step); !inquiry.Succeeds(port) {
			continue
		}
		scene, ok := t.Scene(step)
		if !ok {
			break
		}
		slot, looked := scene.Event().Slot, 0
		for part := range inquiry.Parts(scene.Terms(), scene.Goal(slot)) {
			if part.Addr >= 0 && part.Cell.Kind() == s.cell.Kind() && scene.Format(part.Cell, scene.Host(slot), inquiry.PartWidth) == s.text {
				t.push(Value{step, slot, OfGoal, part.Path()})
				return true
			}
			if looked++; looked == mostParts {
				break
			}
		}
	}
	return false
}

func (t *tracer) passedOn(value Value, called int) bool {
	s, ok := t.look(value)
	if !ok {
		return false
	}
	if t.unifies(value) {
		return t.wasGiven(called, s.Slot, inquiry.Path{1 - s.Path[0]}.Then(s.Path[1:]...))
	}
	// A number that equals an operand is no sign of being that operand, unless it lies in a list.
	// Nor is the end of some list a sign of being an empty one.
	terms, goal := s.scene.Terms(), s.scene.Goal(s.Slot)
	isElement := func(path inquiry.Path) bool {
		holder, _ := inquiry.Descend(terms, goal, path[:max(len(path)-1, 0)])
		return len(path) > 1 && path[len(path)-1] == 0 && holder.Kind() == engine.Pair
	}
	if s.cell == engine.Nil && isElement(s.Path) {
		return slices.ContainsFunc(inquiry.Occurrences(terms, goal, s.cell), func(path inquiry.Path) bool { return isElement(path) && t.wasGiven(called, s.Slot, path) })
	}
	paths := slices.DeleteFunc(inquiry.Occurrences(terms, goal, s.cell), func(path inquiry.Path) bool {
		arg, _ := inquiry.Descend(terms, goal, path[:min(len(path), 1)])
		inList := len(path) > 1 && arg.Kind() == engine.Pair && terms.Deref(goal).Kind() != engine.Pair
		return s.cell.Kind() == engine.Int && !inList || s.cell == engine.Nil && len(path) > 1
	})
	return slices.ContainsFunc(paths, func(path inquiry.Path) bool { return t.wasGiven(called, s.Slot, path) })
}
