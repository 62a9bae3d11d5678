package failure

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// mostLevels is how many boxes on the way to the cause are looked into.
const mostLevels = 3

// tellOtherClauses says, for the innermost predicates on the way, why their other clauses did no better.
func (e *explanation) tellOtherClauses() {
	told := map[engine.PredID]bool{}
	if last := e.chain[len(e.chain)-1]; !e.Pred(last.Pred).Library {
		told[last.Pred] = true
	}
	for _, link := range slices.Backward(e.chain[1:]) {
		host, ok := e.host(link)
		if !ok || host.Clause == 0 || told[host.Pred] || len(told) == mostLevels {
			continue
		}
		rank := inquiry.Telling + inquiry.Rank(3*len(told)-1)
		told[host.Pred] = true
		goal, _ := e.GoalAt(host.Called)
		e.reply.Head(fmt.Sprintf("No other clause helps %s:", goal.Text))
		e.reply.AddAll(inquiry.Clause, 1, rank, slices.Concat(e.attempts(host, host.Clause, "this one"), e.otherHeads(host)))
	}
}

// attempts returns where each clause that a box has entered, but for one, came to a halt.
func (e *explanation) attempts(host backtrace.Box, except engine.ClauseID, subject string) []inquiry.Line {
	const most = 4
	goals, _ := e.tallyOf(host)
	if goals == nil {
		return nil
	}
	var furthest []attempt
	for _, goal := range goals.goals {
		switch last := len(furthest) - 1; {
		case goal.failed.leaf == 0 || goal.Clause == except:
		case last < 0 || furthest[last].clause != goal.Clause:
			furthest = append(furthest, goal.failed)
		case e.search.beats(goal.failed, furthest[last]):
			furthest[last] = goal.failed
		}
	}
	var lines []inquiry.Line
	for _, a := range furthest[:min(len(furthest), most)] {
		scene, ok := e.Scene(a.leaf)
		if !ok {
			continue
		}
		inner, called := scene.PortGoal(inquiry.GoalWidth), scene.Box(scene.SlotAt(host.Depth+1)).Called
		deep := scene.Depth() > host.Depth+1
		goal, _ := e.GoalAt(called)
		line := goal.Line(subject + " fails at")
		if written := goal.Written(e.Run); written != "" && goal.Of.Library && !deep {
			line.Text += " " + written + ", that is"
		}
		if line.Step = a.leaf; deep && inner != goal.Text {
			line.Text, line.Term = fmt.Sprintf("%s fails at %s, for want of", subject, goal.Text), inner
		}
		lines = append(lines, line)
	}
	return lines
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
		if miss.IsPlain || e.reply.Names(line.Place, inquiry.Telling) {
			line.Rank = inquiry.Extra
		}
		if lines = append(lines, line); miss.Slip != "" && !e.hasSaid(miss.Slip) {
			hint := inquiry.Note(miss.Slip)
			hint.Topic, hint.Level, hint.Rank = inquiry.Hint, 1, -1
			lines = append(lines, hint)
		}
	}
	return lines
}
