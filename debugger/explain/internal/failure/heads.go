package failure

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/engine"
)

// tellMisses shows the nearest heads, and returns the values that are to blame.
func (e *explanation) tellMisses(goal inquiry.Goal) []origin.Value {
	scene, _ := e.Scene(goal.Step)
	misses, clauses := differ.Misses(e.Run, scene)
	defer e.tellRetracted(goal, goal.Pred, nil)
	switch {
	case clauses == 0:
		e.cause(goal.Line(fmt.Sprintf("%s has no clauses%s, so nothing matches", goal.Of, e.justThen(goal.Pred))))
		e.reply.AddAll(inquiry.Clause, 1, inquiry.Vital+1, differ.Namesakes(e.Run, goal))
		return origin.Inputs(e.Run, goal.Step)
	case len(misses) == 0:
		e.cause(goal.Line("No clause works for"))
		e.tellEntered(goal, misses, "one")
		return origin.Inputs(e.Run, goal.Step)
	case goal.Tried > 0:
		e.cause(goal.Line("No clause works for"))
		e.tellNearest(goal, misses)
		e.tellEntered(goal, misses, "another")
	default:
		arg, ended := e.endedList(scene, misses)
		if e.cause(goal.Line("No clause matches")); ended {
			return e.tellEnding(goal, misses, arg)
		}
		e.tellNearest(goal, misses)
	}
	return differing(goal.Box, misses[0])
}

// justThen qualifies that a predicate has no clauses, if it has some at another step.
func (e *explanation) justThen(pred engine.PredID) string {
	hasSome := len(e.Clauses(pred, e.Steps())) > 0
	for range e.Retracted(pred, e.Steps()) {
		hasSome = true
		break
	}
	if hasSome {
		return " at that moment"
	}
	return ""
}

// differing returns the parts of a goal that keep a head from matching.
func differing(goal backtrace.Box, miss differ.Miss) []origin.Value {
	if miss.Twin != nil {
		return []origin.Value{origin.Given(goal, miss.Twin), origin.Given(goal, miss.Path)}
	}
	return []origin.Value{origin.Given(goal, miss.Path)}
}

// tellEntered says where the clauses stopped whose heads seem to match. A head can
// still refuse, by a test that its language makes with no box.
func (e *explanation) tellEntered(goal inquiry.Goal, misses []differ.Miss, subject string) {
	const most = 3
	lines := e.attempts(goal.Box, 0, subject)
	if call, ok := e.Scene(goal.Called); ok && len(lines) == 0 && isConstrained(call.State, goal.Slot) {
		e.hint(inquiry.Vital, "A constraint refuses the values of each head that would match.")
		return
	}
	if clauses := e.Clauses(goal.Pred, goal.Called); len(lines) == 0 && len(clauses) <= len(misses)+most {
		for _, id := range clauses {
			if !slices.ContainsFunc(misses, func(m differ.Miss) bool { return m.ID == id }) {
				lines = append(lines, e.HeadLine("it does not fit the head of", e.Clause(id), goal.Step))
			}
		}
	}
	e.reply.AddAll(inquiry.Clause, 1, inquiry.Vital+1, lines)
}

func (e *explanation) tellNearest(goal inquiry.Goal, misses []differ.Miss) {
	const shown = 4
	nearest := misses[0]
	e.reply.Add(inquiry.Clause, 1, inquiry.Vital, e.HeadLine("the nearest "+nearest.Words+":", nearest.Clause, goal.Step))
	if e.slip(inquiry.Vital, nearest.Slip); nearest.Slip == "" {
		e.hint(inquiry.Vital, nearest.Sorts)
	}
	if maker, ok := e.Maker(nearest.ID, goal.Called); ok {
		e.reply.Add(inquiry.Origin, 1, inquiry.Vital+1, maker.Line("that clause was added by"))
		e.tellOrigins(maker, origin.Stored(e.Run, maker, nearest.Clause, nearest.Path))
	}
	for i, miss := range misses[1:min(len(misses), shown)] {
		rank := inquiry.Telling + inquiry.Rank(2*i-1)
		if nearest.Slip != "" && miss.Slip == "" && !nearest.HasRival(miss) {
			rank += inquiry.Extra
		} else if len(misses) > shown && (len(miss.Clause.Goals) == 0 || miss.IsForAnotherCase()) {
			rank += inquiry.Telling
		}
		e.reply.Add(inquiry.Clause, 1, rank, e.HeadLine("another "+miss.Words+":", miss.Clause, goal.Step))
	}
}

// tellRetracted names the goal that has taken away a clause for a part of a failed goal.
func (e *explanation) tellRetracted(goal inquiry.Goal, pred engine.PredID, part inquiry.Path) {
	looked := 1000
	for id, gone := range e.Retracted(pred, goal.Called) {
		scene, ok := e.Scene(goal.Step)
		if looked--; !ok || looked < 0 {
			return
		}
		clause, sought := e.Clause(id), differ.Term{Terms: scene.Terms(), Cell: scene.Goal(goal.Slot)}.At(part)
		if len(differ.Compare(differ.Term{Terms: e.Text(clause), Cell: clause.Cells[0]}, sought).Clashes) > 0 {
			continue
		}
		if remover, ok := e.GoalAt(gone); ok && remover.Of.Library && remover.Called < gone {
			e.reply.Add(inquiry.Origin, 1, inquiry.Vital+1, remover.Line(e.Written(clause, clause.Cells[0], inquiry.PartWidth)+" would match, but has been taken away by"))
			if e.wasGivenUp(remover, goal) {
				e.hint(inquiry.Vital+1, "That attempt failed later, but backtracking does not bring a clause back.")
			}
		}
		return
	}
}

// wasGivenUp reports whether the box around a goal has failed before another goal's call.
func (e *explanation) wasGivenUp(goal, later inquiry.Goal) bool {
	if goal.Depth == 0 {
		return false
	}
	end := e.Next(goal.Step, goal.Depth-1)
	port, _, _ := e.Port(end)
	return end != 0 && end < later.Called && port == engine.Fail
}
