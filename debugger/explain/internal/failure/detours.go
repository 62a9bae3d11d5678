package failure

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/engine"
)

// A wrong value is often the work of a goal that should have succeeded: it
// fails, and the run goes on in another branch. No proof shows such a goal.

// AddDetours adds, to the reply about a success, the failures that have shaped
// it. They lie in the box in a slot, between two steps.
func AddDetours(run *inquiry.Run, reply *inquiry.Reply, slot, from, to int) {
	const longest = 250_000
	s := searchBox(run, slot, from, min(to, from+longest), nil)
	(&explanation{Run: run, reply: reply, search: s, tallies: map[int]*tally{}, end: to}).tellDetours(inquiry.Telling - 1)
}

func (e *explanation) tellDetours(rank inquiry.Rank) {
	start := len(e.reply.Lines)
	e.tellCaught()
	e.tellCloseCalls(rank - 1)
	e.reply.Advance(start)
	e.tellForks(rank)
}

func (e *explanation) tellCaught() {
	goal, ok := e.GoalAt(e.search.raised)
	if !ok {
		return
	}
	scene, _ := e.Scene(goal.Step)
	message := scene.Note(inquiry.ClauseWidth)
	e.reply.Add(inquiry.Detour, 0, inquiry.Vital+2, goal.Line("An error, which is caught and so never shown, is raised by").As(debugger.Warning))
	e.hint(inquiry.Vital+2, message)
}

// tellCloseCalls names the goals that look as if they were meant to succeed.
func (e *explanation) tellCloseCalls(rank inquiry.Rank) {
	const most = 3
	budget, told := 100_000, 0 // heads to compare
	for _, goal := range e.search.setbacks.list {
		if told == most || !e.GoesOn(-1) {
			return
		}
		for _, step := range goal.leaves.steps() {
			line, hint := e.closeCall(step, &budget)
			if hint == "" {
				continue
			}
			if step != e.leaf && !e.hasSaid(hint) && (goal.Site == e.causeSite() && !e.hinted || !e.reply.Names(line.Place, inquiry.Vital+1)) {
				e.reply.Add(inquiry.Detour, 0, rank+inquiry.Rank(2*told), line.As(debugger.Warning))
				e.hint(rank+inquiry.Rank(2*told), hint)
				told++
			}
			break
		}
	}
}

func (e *explanation) causeSite() (site inquiry.Site) {
	if len(e.chain) > 0 {
		site = inquiry.SiteOf(e.chain[len(e.chain)-1].Box)
	}
	return site
}

// closeCall returns a line for a FAIL, and the slip that may be behind it or "".
func (e *explanation) closeCall(step int, budget *int) (line inquiry.Line, hint string) {
	goal, ok := e.GoalAt(step)
	if !ok {
		return line, ""
	}
	scene, _ := e.Scene(step)
	if goal.Of.Library {
		if e.grammar().readsTerminals(scene.State, goal.Box) {
			return line, ""
		}
		if hint = e.AccountOf(scene).Hint; hint == "" {
			_, hint = e.slipIn(scene)
		}
		return goal.Failing(e.Run, "On the way, "), hint
	}
	if *budget <= 0 {
		return line, ""
	}
	misses, clauses := differ.Misses(e.Run, scene)
	if *budget -= clauses; len(misses) == 0 || misses[0].Clashes > 1 || misses[0].IsPlain {
		return line, ""
	}
	if misses[0].Misspelt && e.reply.Verdict == inquiry.Answered {
		return line, "" // a table may well have both frog and frogs; a name that is written once is a doubt anyway
	}
	return e.HeadLine("On the way, "+goal.Text+" just misses", misses[0].Clause, step), misses[0].Slip
}

// tellForks names the failures that have sent the run down another branch.
func (e *explanation) tellForks(rank inquiry.Rank) {
	const most = 4
	var forks []*setback
	for _, goal := range e.search.setbacks.list {
		if e.decides(goal) && !slices.ContainsFunc(e.chain, func(l inquiry.Link) bool { return inquiry.SiteOf(l.Box) == goal.Site }) {
			forks = append(forks, goal)
		}
	}
	// A goal with clauses hides more than a test does.
	isTest := func(goal *setback) int { return 1 - min(1, len(e.Clauses(goal.Pred, goal.fails.first[0]))) }
	slices.SortStableFunc(forks, func(a, b *setback) int { return cmp.Compare(isTest(a), isTest(b)) })
	e.reply.Head("What failed, and so chose another branch:")
	told := 0
	for _, fork := range forks {
		goal, ok := e.GoalAt(slices.Max(fork.fails.steps()))
		if !ok || told == most || e.reply.Names(goal.Place, inquiry.Useful) {
			continue
		}
		rank, reasons := rank+inquiry.Rank(2*told), e.whyNot(goal, told == 0)
		if len(reasons) > 0 && e.reply.Names(reasons[0].Place, inquiry.Useful) && goal.Tried > 0 {
			rank += inquiry.Telling
		}
		if !goal.Of.Library && goal.Tried == 0 {
			rank += 2
		}
		e.reply.Add(inquiry.Detour, 1, rank, goal.Failing(e.Run, ""))
		e.reply.AddAll(inquiry.Detour, 2, rank, reasons)
		told++
	}
}

// decides reports whether a goal is a condition, stands before a cut, or is one that a built-in tests.
func (e *explanation) decides(goal *setback) bool {
	if goal.Goal == 0 {
		return e.Pred(goal.parent).Library && !e.Pred(goal.Pred).Library
	}
	if e.Pred(goal.Pred).Library && len(goal.leaves.first) == 0 {
		return false
	}
	clause := e.Clause(goal.Clause)
	if _, isRule := e.Input(clause); isRule && e.SiteTraits(clause, goal.Goal)&engine.Unifies != 0 {
		return false // a terminal that is not there is no news
	}
	return e.search.roleOf(goal.Clause, goal.Goal) != needed
}

// whyNot says in a few lines why each clause of a goal has failed and, in depth, where the first got its values.
func (e *explanation) whyNot(goal inquiry.Goal, inDepth bool) []inquiry.Line {
	const origins = 4
	if goal.Of.Library {
		return e.writtenOrigins(goal)
	}
	if goal.Tried > 0 {
		lines := e.attempts(goal.Box, 0, "a clause")
		if len(lines) != 1 || !inDepth {
			return lines
		}
		for i, line := range origin.Trace(e.Run, origins, origin.Inputs(e.Run, lines[0].Step)...) {
			if line.Level, line.Rank = 1, inquiry.Rank(3+i); line.Place.InFile() && !e.reply.Names(line.Place, inquiry.Useful) {
				lines = append(lines, line)
			}
		}
		return lines
	}
	scene, _ := e.Scene(goal.Step)
	misses, _ := differ.Misses(e.Run, scene)
	if len(misses) == 0 || misses[0].IsPlain {
		return nil
	}
	line := e.HeadLine("the nearest clause "+misses[0].Words+":", misses[0].Clause, goal.Step)
	line.Rank = 1
	return []inquiry.Line{line}
}

// writtenOrigins returns the facts that have given a test its values.
func (e *explanation) writtenOrigins(test inquiry.Goal) []inquiry.Line {
	const most = 2
	lines := slices.DeleteFunc(origin.Trace(e.Run, originLines, origin.Inputs(e.Run, test.Step)...), func(l inquiry.Line) bool {
		return !l.IsFact || e.reply.Names(l.Place, inquiry.Useful)
	})
	return lines[:min(len(lines), most)]
}
