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

// AddDetours adds, to the reply about a success, the failures that have shaped
// it. They end at a step.
func AddDetours(run *inquiry.Run, reply *inquiry.Reply, setbacks *Setbacks, end int) {
	newExplanation(run, reply, setbacks, end).tellDetours(inquiry.Telling - 2)
}

func (e *explanation) tellDetours(rank inquiry.Rank) {
	start := len(e.reply.Lines)
	e.tellCaught()
	e.reply.Advance(start)
	e.tellGroups()
	e.tellStale()
	e.tellCloseCalls(min(rank, inquiry.Telling))
	start = len(e.reply.Lines)
	e.reply.InBackground(func() { e.tellForks(rank) })
	if e.reply.Verdict == inquiry.Answered && slices.ContainsFunc(e.setbacks.list, e.isLostToBuiltIn) {
		e.reply.Advance(start)
	}
}

func (e *explanation) tellCaught() {
	goal, ok := e.GoalAt(e.setbacks.raised)
	if !ok {
		return
	}
	scene, _ := e.Scene(goal.Step)
	message := scene.Note(inquiry.ClauseWidth)
	e.reply.Add(inquiry.Detour, 0, inquiry.Vital+2, goal.Line("An error, which is caught and so never shown, is raised by").As(debugger.Warning))
	e.hint(inquiry.Vital+2, message)
}

// tellForks names the failures that have sent the run down another branch.
func (e *explanation) tellForks(rank inquiry.Rank) {
	const most = 4
	var forks []*setback
	for _, goal := range e.setbacks.list {
		if e.decides(goal) && !e.isOnTheWay(goal) {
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
		if goal.Tried == 0 {
			rank += 2
		}
		e.reply.Add(inquiry.Detour, 1, rank, goal.Failing(e.Run, ""))
		e.reply.AddAll(inquiry.Detour, 2, rank, reasons)
		told++
	}
}

// isLostToBuiltIn reports whether a built-in has gone on without a goal whose rule came some way.
func (e *explanation) isLostToBuiltIn(goal *setback) bool {
	return goal.Goal == 0 && e.decides(goal) && len(goal.leaves.first) == 0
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
	if e.InputOf(clause.Pred) >= 0 && (e.InputOf(goal.Pred) >= 0 || e.SiteTraits(clause, goal.Goal)&engine.Unifies != 0) {
		return false // a phrase that is not there is no news
	}
	return e.roleOf(goal.Clause, goal.Goal) != needed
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
		for i, line := range origin.Sources(e.Run, origins, origin.Inputs(e.Run, lines[0].Step)...) {
			if line.Level, line.Rank = 1, inquiry.Rank(3+i); !e.reply.Names(line.Place, inquiry.Useful) {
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
