package failure

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// tellConstraints shows the goals that waited on the variables of a goal when it
// was called, and reports whether there were any.
func (e *explanation) tellConstraints(goal inquiry.Goal) bool {
	const most, looked = 3, 20
	scene, ok := e.Scene(goal.Called)
	if !ok {
		return false
	}
	waiting := scene.Suspended(goal.Slot, looked, inquiry.GoalWidth)
	if len(waiting) == 0 && isConstrained(scene.State, goal.Slot) {
		waiting = scene.Suspended(scene.Host(goal.Slot), looked, inquiry.GoalWidth)
	}
	// A solver's own variables mean nothing to the user.
	unnamed := regexp.MustCompile(`\b_G?[0-9]+\b`)
	if named := slices.DeleteFunc(slices.Clone(waiting), unnamed.MatchString); len(named) > 0 {
		waiting = named
	}
	for i, text := range waiting[:min(len(waiting), most)] {
		line := inquiry.Line{Kind: debugger.Note, Text: "an earlier constraint is", Term: text, Step: goal.Called}
		e.reply.Add(inquiry.Hint, 1, inquiry.Rank(1+2*i), line)
	}
	return len(waiting) > 0
}

func isConstrained(state *backtrace.State, slot int) bool {
	const looked = 50
	if state.Residual(slot) != engine.Nil {
		return true
	}
	n := 0
	for part := range inquiry.Parts(state.Terms(), state.Goal(slot)) {
		if n++; part.Cell.Kind() == engine.AttVar || n == looked {
			return part.Cell.Kind() == engine.AttVar
		}
	}
	return false
}

// tellPosted lists the goals of the text that have left constraints before the
// cause. Any of them may be the one that is too tight.
func (e *explanation) tellPosted() {
	const most, longest = 8, 20_000
	var exits []int
	seen := map[inquiry.Site]bool{e.causeSite(): true}
	e.Each(max(e.leaf-longest, 0), e.leaf, func(state *backtrace.State, event backtrace.Glance) bool {
		box := state.Box(event.Slot)
		isLeaf := box.Called == state.Step()-1 && e.Pred(box.Pred).Library
		if event.Kind == engine.Exit && isLeaf && !seen[inquiry.SiteOf(box)] && e.BoxTraits(state, box.Slot)&engine.Repeatable == 0 && isConstrained(state, box.Slot) {
			exits, seen[inquiry.SiteOf(box)] = append(exits, state.Step()), true
		}
		return true
	})
	e.reply.Head("The goals that have set constraints before it:")
	for i, step := range exits[max(0, len(exits)-most):] {
		if goal, ok := e.GoalAt(step); ok {
			line := goal.Line("")
			line.Term = cmp.Or(goal.Written(e.Run), line.Term)
			e.reply.Add(inquiry.Origin, 1, inquiry.Telling-2+inquiry.Rank(i/4), line)
		}
	}
}
