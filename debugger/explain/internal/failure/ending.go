package failure

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// endedList notices a recursion that has come to the empty list, and has no
// clause for that. It returns the argument.
func (e *explanation) endedList(scene view.Scene, misses []differ.Miss) (arg int, found bool) {
	box := scene.Box(scene.Event().Slot)
	terms, goal := scene.Terms(), scene.Goal(box.Slot)
	arg = slices.IndexFunc(e.Arguments(terms, goal), func(path inquiry.Path) bool {
		cell, _ := inquiry.Descend(terms, goal, path)
		return cell == engine.Nil && !slices.ContainsFunc(misses, func(m differ.Miss) bool {
			written, _ := inquiry.Descend(e.Text(m.Clause), m.Clause.Cells[0], path)
			return written == engine.Nil || written.IsVar()
		})
	})
	return arg, arg >= 0 && scene.Box(box.Parent).Pred == box.Pred
}

// tellEnding tells a missing base case from a list that was searched in vain, and returns such a list.
func (e *explanation) tellEnding(end inquiry.Goal, misses []differ.Miss, arg int) []origin.Value {
	reached := fmt.Sprintf("The recursion has reached the end of the list in argument %d", arg+1)
	e.reply.Add(inquiry.Clause, 1, inquiry.Vital, e.HeadLine("the nearest "+misses[0].Words+":", misses[0].Clause, end.Step))
	if !slices.ContainsFunc(misses, func(m differ.Miss) bool { return e.SelfMentions(m.Clause) == 0 }) {
		e.slip(inquiry.Vital, fmt.Sprintf("%s. Every clause of %s calls it again, so a base case is missing.", reached, end.Of))
		return nil
	}
	e.hint(inquiry.Vital, reached+". Either the list lacks what is sought, or a base case is missing.")
	scene, _ := e.Scene(end.Step)
	path, rounds := e.Arguments(scene.Terms(), scene.Goal(end.Slot))[arg], roundsAround(scene, end.Box)
	e.tellPassedOver(rounds)
	first := rounds[len(rounds)-1]
	return append([]origin.Value{origin.Given(first, path)}, origin.Inputs(e.Run, first.Called)...)
}

// roundsAround returns the last calls of a recursion before a box, from the inside out.
func roundsAround(scene view.Scene, end backtrace.Box) (rounds []backtrace.Box) {
	const most = 30
	for box := scene.Box(end.Parent); box.Pred == end.Pred && len(rounds) < most; box = scene.Box(box.Parent) {
		rounds = append(rounds, box)
	}
	return rounds
}

// tellPassedOver names the element that came nearest to a head, of those that a recursion has walked past.
func (e *explanation) tellPassedOver(rounds []backtrace.Box) {
	var best differ.Miss
	var at inquiry.Goal
	for _, round := range rounds {
		scene, ok := e.Scene(round.Called)
		if !ok {
			return
		}
		misses, _ := differ.Misses(e.Run, scene)
		i := slices.IndexFunc(misses, func(m differ.Miss) bool { return m.Slip != "" || !m.IsPlain && !m.Repeats })
		if i >= 0 && (best.Clause == nil || misses[i].IsNearer(best)) {
			best = misses[i]
			at, _ = e.GoalAt(round.Called)
		}
	}
	if best.Clause == nil {
		return
	}
	e.reply.Add(inquiry.Clause, 1, inquiry.Vital+1, e.HeadLine(fmt.Sprintf("earlier, for %s, this clause %s:", at.Text, best.Words), best.Clause, at.Step))
	e.slip(inquiry.Vital+1, best.Slip)
	e.tellOrigins(at, differing(at.Box, best))
}
