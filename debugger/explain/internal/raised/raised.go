// Package raised says how an error came about.
package raised

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/engine"
)

// Source returns the first EXCEPTION of the error that leaves a box at a step.
func Source(run *inquiry.Run, step int) int {
	for _, depth, _ := run.Port(step); ; step, depth = step-1, depth+1 {
		if port, inner, ok := run.Port(step - 1); !ok || port != engine.Exception || inner != depth+1 {
			return step
		}
	}
}

// Explain tells of the error that leaves a box at an EXCEPTION. message is the
// engine's own, or "".
func Explain(run *inquiry.Run, step int, message string) *inquiry.Reply {
	outer, _ := run.GoalAt(step)
	subject := run.QueryText()
	if call, ok := run.GoalAt(outer.Called); ok && message == "" {
		subject = call.Text
	}
	source := Source(run, step)
	reply := &inquiry.Reply{Verdict: inquiry.Raised, Title: subject + " ends in an error.", Step: source}
	goal, _ := run.GoalAt(source)
	scene, ok := run.Scene(source)
	if !ok {
		return reply
	}
	place, message := run.CutPlace(message)
	said := inquiry.Note(cmp.Or(message, scene.Note(inquiry.ClauseWidth)))
	if place.InFile() && (place.Source != goal.Place.Source || place.Line() != goal.Place.Line()) {
		said.Place, said.Step = place, source // it lies within a function that has no boxes
	}
	account := run.AccountOf(scene)
	reply.Add(inquiry.Cause, 0, inquiry.Vital, goal.Line("The error is raised by").As(debugger.Fault))
	for _, line := range []inquiry.Line{said, inquiry.Note(account.Reason), inquiry.Note(account.Hint)} {
		if line.Text != "" {
			reply.Add(inquiry.Hint, 1, inquiry.Vital, line)
		}
	}
	if !goal.Of.Library && len(run.Clauses(goal.Pred, source)) == 0 {
		reply.AddAll(inquiry.Clause, 1, inquiry.Vital+1, differ.Namesakes(run, goal))
	} else {
		reply.Head("Where that came from:")
		reply.AddAll(inquiry.Origin, 1, inquiry.Vital, origins(run, goal, account))
	}
	if chain := run.Chain(source, 0); len(chain) > 1 {
		run.TellWay(reply, chain[:len(chain)-1], "calls", inquiry.Vital+1)
	}
	return reply
}

func origins(run *inquiry.Run, goal inquiry.Goal, account engine.Account) []inquiry.Line {
	const originLines = 7
	lines := origin.Ranked(run, originLines, blamed(run, goal, account)...)
	if len(account.Blame) > 2 && len(lines) > 0 {
		// The part may be right, and only put in the wrong place.
		holder := origin.Trace(run, 1, origin.Given(goal.Box, account.Blame[:1]))
		if len(holder) == 1 && !slices.ContainsFunc(lines, func(l inquiry.Line) bool { return l.Place == holder[0].Place }) {
			lines = slices.Insert(lines, 1, holder[0])
		}
	}
	return slices.DeleteFunc(lines, func(l inquiry.Line) bool { return l.Place == goal.Place })
}

func blamed(run *inquiry.Run, goal inquiry.Goal, account engine.Account) []origin.Value {
	if len(account.Blame) == 0 {
		return origin.Inputs(run, goal.Step)
	}
	return []origin.Value{origin.Given(goal.Box, account.Blame)}
}
