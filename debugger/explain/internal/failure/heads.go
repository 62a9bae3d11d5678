package failure

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// tellMisses shows the nearest heads, and returns the part of the goal that differs.
func (e *explanation) tellMisses(goal inquiry.Goal) inquiry.Path {
	scene, _ := e.Scene(goal.Step)
	misses, clauses := differ.Misses(e.Run, scene)
	switch {
	case clauses == 0:
		e.cause(goal.Line(fmt.Sprintf("At that moment %s has no clauses, so nothing matches", goal.Of)))
		e.reply.AddAll(inquiry.Clause, 1, inquiry.Vital+1, differ.Namesakes(e.Run, goal))
		return nil
	case len(misses) == 0:
		e.cause(goal.Line("No clause works for"))
		e.tellEntered(goal, misses, "one")
		return nil
	case goal.Tried > 0:
		e.cause(goal.Line("No clause works for"))
		e.tellNearest(goal, misses, "")
		e.tellEntered(goal, misses, "another")
	default:
		ending := e.endingHint(scene, misses)
		e.cause(goal.Line("No clause matches"))
		if e.tellNearest(goal, misses, ending); ending != "" {
			e.tellPassedOver(goal)
		}
	}
	return misses[0].Path
}

// tellEntered says where the clauses stopped whose heads seem to match. A head can
// still refuse, by a test that its language makes with no box.
func (e *explanation) tellEntered(goal inquiry.Goal, misses []differ.Miss, subject string) {
	const most = 3
	lines := e.attempts(goal.Box, 0, subject)
	if clauses := e.Clauses(goal.Pred, goal.Called); len(lines) == 0 && len(clauses) <= len(misses)+most {
		for _, id := range clauses {
			if !slices.ContainsFunc(misses, func(m differ.Miss) bool { return m.ID == id }) {
				lines = append(lines, e.HeadLine("it does not fit the head of", e.Clause(id), goal.Step))
			}
		}
	}
	e.reply.AddAll(inquiry.Clause, 1, inquiry.Vital+1, lines)
}

func (e *explanation) tellNearest(goal inquiry.Goal, misses []differ.Miss, hint string) {
	const shown = 4
	nearest := misses[0]
	e.reply.Add(inquiry.Clause, 1, inquiry.Vital, e.HeadLine("the nearest "+nearest.Words+":", nearest.Clause, goal.Step))
	e.hint(inquiry.Vital, cmp.Or(nearest.Slip, hint, nearest.Sorts))
	if maker, ok := e.Maker(nearest.ID, goal.Called); ok {
		e.reply.Add(inquiry.Origin, 1, inquiry.Vital+1, maker.Line("that clause was added by"))
		e.tellOrigins(maker, origin.Stored(e.Run, maker, nearest.Clause, nearest.Path))
	}
	for i, miss := range misses[1:min(len(misses), shown)] {
		rank := inquiry.Telling + inquiry.Rank(2*i-1)
		if nearest.Slip != "" && miss.Slip == "" && !nearest.HasRival(miss) || hint != "" {
			rank += inquiry.Extra
		} else if len(miss.Clause.Goals) == 0 && len(misses) > shown {
			rank += inquiry.Telling
		}
		e.reply.Add(inquiry.Clause, 1, rank, e.HeadLine("another "+miss.Words+":", miss.Clause, goal.Step))
	}
}

// tellPassedOver names the element that came nearest to a head, of those that a recursion has walked past.
func (e *explanation) tellPassedOver(end inquiry.Goal) {
	const mostRounds = 30
	var best differ.Miss
	var at inquiry.Goal
	scene, _ := e.Scene(end.Step)
	var calls []int
	for box := scene.Box(end.Parent); box.Pred == end.Pred && len(calls) < mostRounds; box = scene.Box(box.Parent) {
		calls = append(calls, box.Called)
	}
	for _, step := range calls {
		scene, ok := e.Scene(step)
		if !ok {
			return
		}
		misses, _ := differ.Misses(e.Run, scene)
		if i := slices.IndexFunc(misses, func(m differ.Miss) bool { return m.Slip != "" || !m.IsPlain && !m.Repeats }); i >= 0 && (best.Clause == nil || misses[i].IsNearer(best)) {
			best = misses[i]
			at, _ = e.GoalAt(step)
		}
	}
	if best.Clause == nil {
		return
	}
	e.reply.Add(inquiry.Clause, 1, inquiry.Vital+1, e.HeadLine(fmt.Sprintf("earlier, for %s, this clause %s:", at.Text, best.Words), best.Clause, at.Step))
	e.hint(inquiry.Vital+1, best.Slip)
	e.tellOrigins(at, []origin.Value{{Step: at.Called, Slot: at.Slot, Variable: origin.OfGoal, Path: best.Path}})
}

// endingHint notices a recursion that has come to the empty list, or to 0, and has no clause for it.
func (e *explanation) endingHint(scene view.Scene, misses []differ.Miss) string {
	box := scene.Box(scene.Event().Slot)
	terms, goal := scene.Terms(), scene.Goal(box.Slot)
	for i, arg := range e.Arguments(terms, goal) {
		cell, _ := inquiry.Descend(terms, goal, arg)
		if cell != engine.Nil || scene.Box(box.Parent).Pred != box.Pred {
			continue
		}
		if !slices.ContainsFunc(misses, func(m differ.Miss) bool {
			written, _ := inquiry.Descend(e.Text(m.Clause), m.Clause.Cells[0], arg)
			return written == engine.Nil || written.IsVar()
		}) {
			return fmt.Sprintf("The recursion has reached the end of the list in argument %d, and no clause is for that. Either the list lacks what is sought, or a base case is missing.", i+1)
		}
	}
	return ""
}
