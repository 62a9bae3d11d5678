package failure

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
)

// A closeCall is a goal that has failed, and looks as if it was meant to succeed.
type closeCall struct {
	line   inquiry.Line
	hint   string // "" if it does not look so
	isSlip bool   // the hint is about a slip of the pen, and not just about a close result
	parts  []origin.Value
	cost   int // the heads that were compared
}

// tellCloseCalls names the first close call of each goal of the text.
func (e *explanation) tellCloseCalls(rank inquiry.Rank) {
	const most = 3
	budget, told := 100_000, 0
	for _, goal := range e.setbacks.list {
		for _, step := range goal.leaves.steps() {
			if told == most || budget <= 0 || !e.GoesOn(-1) {
				return
			}
			c := e.closeCall(step)
			if budget -= c.cost; c.hint == "" {
				continue
			}
			if step != e.leaf && !e.hasSaid(c.hint) && (goal.Site == e.causeSite() && !e.hinted || !e.reply.Names(c.line.Place, inquiry.Vital+1)) {
				e.tellCloseCall(c, rank+inquiry.Rank(2*told))
				told++
			}
			break
		}
	}
}

// tellCloseCall lets a slip lead the reply, unless that has found one already.
func (e *explanation) tellCloseCall(c closeCall, rank inquiry.Rank) {
	const origins = 2
	e.reply.Lines = slices.DeleteFunc(e.reply.Lines, func(l inquiry.Line) bool {
		return l.Topic == inquiry.Clause && l.Level > 0 && l.Step == c.line.Step && l.Place == c.line.Place
	})
	start, leads := len(e.reply.Lines), c.isSlip && !e.reply.Settled
	if leads {
		rank = inquiry.Vital + 1
	}
	if e.reply.Settled {
		rank += inquiry.Telling
	}
	e.reply.Add(inquiry.Detour, 0, rank, c.line.As(debugger.Warning))
	e.hint(rank, c.hint)
	for _, part := range c.parts {
		e.reply.AddAll(inquiry.Origin, 1, rank+1, origin.Sources(e.Run, origins, part))
	}
	if leads {
		e.reply.Lead(start)
	} else {
		e.reply.Advance(start)
	}
}

// closeCall looks at a FAIL.
func (e *explanation) closeCall(step int) closeCall {
	goal, ok := e.GoalAt(step)
	if !ok {
		return closeCall{}
	}
	scene, _ := e.Scene(step)
	switch {
	case !goal.Of.Library:
		return e.closeHead(goal, scene)
	case e.ReadsTerminals(scene.State, goal.Box):
		return closeCall{}
	}
	if host := scene.Box(goal.Parent); host.Entered != host.Called && goal.Site == 1 {
		return closeCall{} // an earlier clause has taken this case
	}
	c := closeCall{line: goal.Failing(e.Run, "On the way, "), hint: e.AccountOf(scene).Hint}
	if c.hint == "" {
		d := e.differenceIn(scene)
		c.hint, c.isSlip, c.parts = d.slip, d.slip != "", d.parts
	} else if goal.Site == 0 {
		c.parts = []origin.Value{origin.Given(goal.Box, nil)} // the goal itself is written elsewhere
	}
	return c
}

func (e *explanation) closeHead(goal inquiry.Goal, scene view.Scene) closeCall {
	misses, clauses := differ.Misses(e.Run, scene)
	if len(misses) == 0 || misses[0].Clashes > 1 || misses[0].Slip == "" {
		return closeCall{cost: clauses}
	}
	if misses[0].Misspelt && e.reply.Verdict == inquiry.Answered {
		return closeCall{cost: clauses} // a table may well have both frog and frogs; a name that is written once is a doubt anyway
	}
	return closeCall{
		line: e.HeadLine("On the way, "+goal.Text+" just misses", misses[0].Clause, goal.Step),
		hint: misses[0].Slip, isSlip: true, parts: differing(goal.Box, misses[0]), cost: clauses,
	}
}
