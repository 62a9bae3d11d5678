package failure

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// mostLevels is how many boxes on the way to the cause are looked into.
const mostLevels = 3

// tellOtherClauses says, for the innermost predicates on the way, why their other clauses did no better.
func (e *explanation) tellOtherClauses() {
	told, levels := map[engine.PredID]bool{}, 0
	if last := e.chain[len(e.chain)-1]; !e.Pred(last.Pred).Library {
		told[last.Pred] = true
	}
	for _, link := range slices.Backward(e.chain[1:]) {
		host, ok := e.host(link)
		if ok && host.Clause == 0 {
			levels = max(levels, 1) // beyond a built-in, other clauses are for other work
		}
		if !ok || host.Clause == 0 || told[host.Pred] || levels == mostLevels {
			continue
		}
		rank := inquiry.Telling + inquiry.Rank(3*levels-1)
		told[host.Pred], levels = true, levels+1
		goal, _ := e.GoalAt(host.Called)
		e.reply.Head(fmt.Sprintf("No other clause helps %s:", goal.Text))
		lines := slices.Concat(e.attempts(host, host.Clause, "this one"), e.otherHeads(host))
		hasSlip := slices.ContainsFunc(lines, func(l inquiry.Line) bool { return l.Topic == inquiry.Hint })
		for i := range lines {
			lines[i].Background = !hasSlip
		}
		e.reply.AddAll(inquiry.Clause, 1, rank, lines)
	}
}

// tellLoneGuard serves a cause that stands before a cut. Such a goal is meant to
// fail at times, so the fault may well be that no other clause takes the case.
func (e *explanation) tellLoneGuard() {
	last := e.chain[len(e.chain)-1]
	host, ok := e.host(last)
	if !ok || e.reply.Settled || host.Tried != 1 || host.Pred == 0 || e.roleOf(last.Caller, last.Site) != guard {
		return
	}
	goal, _ := e.GoalAt(host.Called)
	scene, ok := e.Scene(host.Called)
	if !ok {
		return
	}
	misses, _ := differ.Misses(e.Run, scene)
	lines := differ.Namesakes(e.Run, goal)
	for _, miss := range misses[:min(len(misses), 2)] {
		lines = append(lines, e.HeadLine("this one "+miss.Words+":", miss.Clause, host.Called))
	}
	e.reply.Head("That goal stands before a cut, and no other clause takes " + goal.Text + ":")
	e.reply.AddAll(inquiry.Clause, 1, inquiry.Vital+2, lines)
}

// attempts returns where each clause that a box has entered, but for one, came to a halt.
func (e *explanation) attempts(host backtrace.Box, except engine.ClauseID, subject string) []inquiry.Line {
	const most = 4
	var lines []inquiry.Line
	for _, a := range e.furthestByClause(host) {
		if scene, ok := e.Scene(a.leaf); ok && a.clause != except && len(lines) < most {
			lines = append(lines, e.attemptLine(scene, host, subject))
		}
	}
	return lines
}

func (e *explanation) furthestByClause(host backtrace.Box) (furthest []attempt) {
	goals, _ := e.tallyOf(host)
	if goals == nil {
		return nil
	}
	for _, goal := range goals.goals {
		switch last := len(furthest) - 1; {
		case goal.failed.leaf == 0:
		case last < 0 || furthest[last].clause != goal.Clause:
			furthest = append(furthest, goal.failed)
		case e.beats(goal.failed, furthest[last]):
			furthest[last] = goal.failed
		}
	}
	return furthest
}

// attemptLine names the goal of a box's clause that a FAIL within it has brought down.
func (e *explanation) attemptLine(fail view.Scene, host backtrace.Box, subject string) inquiry.Line {
	step, inner, deep := fail.Step(), fail.PortGoal(inquiry.GoalWidth), fail.Depth() > host.Depth+1
	goal, _ := e.GoalAt(fail.Box(fail.SlotAt(host.Depth + 1)).Called)
	line := goal.Line(subject + " fails at")
	if written := goal.Written(e.Run); written != "" && goal.Of.Library && !deep {
		line.Text += " " + written + ", that is"
	}
	if goal.Of.Library && goal.Of.Arity == 1 && !deep && step == goal.Called+1 && e.roleOf(goal.Caller, goal.Site) == guard {
		line.Rank = inquiry.Useful // it only tests for a type
	}
	if line.Step = step; deep && inner != goal.Text {
		line.Text, line.Term = fmt.Sprintf("%s fails at %s, for want of", subject, goal.Text), inner
	}
	return line
}

func (e *explanation) otherHeads(host backtrace.Box) []inquiry.Line {
	const most = 3
	scene, ok := e.Scene(host.Called)
	if !ok {
		return nil
	}
	misses, _ := differ.Misses(e.Run, scene)
	var lines []inquiry.Line
	for _, miss := range misses[:min(len(misses), most)] {
		line := e.HeadLine("this one "+miss.Words+":", miss.Clause, host.Called)
		if miss.IsForAnotherCase() || e.reply.Names(line.Place, inquiry.Telling) {
			line.Rank = inquiry.Extra
		}
		if lines = append(lines, line); miss.Slip != "" && !e.hasSaid(miss.Slip) {
			lines = append(lines, inquiry.HintBelow(miss.Slip))
		}
	}
	return lines
}

// tellOtherEnds serves a search: it counts the attempts that the other goals of
// the clauses on the way have ended. A test among them may be too strict.
func (e *explanation) tellOtherEnds() {
	const most, origins = 3, 3
	ends := slices.DeleteFunc(slices.Clone(e.setbacks.list), func(goal *setback) bool { return !e.endsAttempts(goal) })
	slices.SortStableFunc(ends, func(a, b *setback) int { return cmp.Compare(b.count, a.count) })
	e.reply.Head("That attempt came furthest. Others end earlier:")
	for i, end := range ends[:min(len(ends), most)] {
		goal, ok := e.GoalAt(slices.Max(end.fails.steps()))
		if !ok || !goal.Place.InFile() {
			continue
		}
		rank, line := inquiry.Telling+inquiry.Rank(i-1), goal.Line(fmt.Sprintf("%s fails %d times, the last as", inquiry.SourceText(goal.Place), end.count))
		if e.reply.Add(inquiry.Detour, 1, rank, line); goal.Of.Library && goal.Step == goal.Called+1 {
			e.reply.AddAll(inquiry.Origin, 2, rank-1, origin.Sources(e.Run, origins, origin.Inputs(e.Run, goal.Step)...))
		}
	}
}

// endsAttempts reports whether a goal has often made a clause on the way fail, and is not just its recursion.
func (e *explanation) endsAttempts(goal *setback) bool {
	const often = 10
	return goal.count >= often && goal.Goal != 0 && goal.Pred != goal.parent && e.InputOf(goal.parent) < 0 &&
		e.passesThrough(goal.Clause) && !e.isOnTheWay(goal) && e.roleOf(goal.Clause, goal.Goal) == needed
}
