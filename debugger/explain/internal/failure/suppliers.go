package failure

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/proof"
	"github.com/byrd-debugger/byrd/engine"
)

// tellSuppliers shows what the goals before those on the way had found. If one
// of their answers is wrong or missing, the fault lies there.
func (e *explanation) tellSuppliers(fromQuery bool) {
	links := e.chain
	if !fromQuery {
		links = links[1:]
	}
	e.reply.Head("What it had found before:")
	told, seen := 0, map[inquiry.Site]bool{}
	for _, link := range slices.Backward(links) {
		host, ok := e.host(link)
		if !ok || link.Site < 2 || seen[inquiry.SiteOf(link.Box)] || len(seen) > 2*mostLevels {
			continue
		}
		seen[inquiry.SiteOf(link.Box)] = true
		goals, whole := e.tallyOf(host)
		for _, goal := range e.suppliers(goals, link) {
			told += e.tellSupplier(goal, whole, inquiry.Telling+inquiry.Rank(told))
		}
	}
}

// suppliers returns the goals before a link's that ran clauses or had several
// answers. Those that share a variable with it come first, and then the latest.
func (e *explanation) suppliers(goals *tally, link inquiry.Link) []*goalTally {
	if goals == nil {
		return nil
	}
	var found []*goalTally
	for _, goal := range slices.Backward(goals.goals) {
		if goal.Clause != link.Caller || goal.Goal >= link.Site || goal.lastExit == 0 || goal.Goal == 0 {
			continue
		}
		port, _, _ := e.Port(goal.lastExit - 1)
		if !e.Pred(goal.Pred).Library || !e.reply.Narrated && (goal.exits > goal.calls || port != engine.Call && e.SiteTraits(e.Clause(goal.Clause), goal.Goal)&engine.Negates == 0) {
			found = append(found, goal)
		}
	}
	clause := e.Clause(link.Caller)
	apart := func(goal *goalTally) int {
		for part := range inquiry.Parts(e.Text(clause), inquiry.GoalOf(clause, goal.Goal)) {
			if part.Cell.IsVar() && len(inquiry.Occurrences(e.Text(clause), inquiry.GoalOf(clause, link.Site), part.Cell)) > 0 {
				return 0
			}
		}
		return 1
	}
	slices.SortStableFunc(found, func(a, b *goalTally) int { return cmp.Compare(apart(a), apart(b)) })
	return found[:min(len(found), mostLevels)]
}

// tellSupplier returns 1 if it has shown a rule at work, and 0 for a mere fact, which ranks lower.
func (e *explanation) tellSupplier(goal *goalTally, whole bool, rank inquiry.Rank) int {
	lines := e.outline(goal.lastExit)
	if len(lines) == 0 {
		return 0
	}
	worked := min(1, len(lines)-1)
	switch {
	case !whole:
	case goal.exits == 1 && (worked > 0 || !e.Pred(goal.Pred).Library):
		lines[0].Text = "its only answer:"
	case goal.calls == 1 && goal.exits > 1 && goal.exits <= listedAnswers:
		lines[0].Text = fmt.Sprintf("one of just %d answers:", goal.exits)
		for _, exit := range goal.firstExits {
			if more := e.outline(exit); exit != goal.lastExit && len(more) > 0 {
				more[0].Text = lines[0].Text
				lines = append(lines, more...)
			}
		}
	case goal.exits > goal.calls:
		lines[0].Text = fmt.Sprintf("one of %d answers, none of which led further:", goal.exits)
	}
	for i, line := range lines {
		if (line.Level > 0 || worked == 0) && e.reply.Names(line.Place, inquiry.Useful) {
			lines[i].Rank += inquiry.Useful
		}
	}
	e.reply.AddAll(inquiry.Proof, 1, rank+inquiry.Rank(1-2*worked), lines)
	return worked
}

func (e *explanation) outline(step int) []inquiry.Line {
	const room, longest = 4, 200_000
	exit, ok := e.GoalAt(step)
	if !ok {
		return nil
	}
	if exit.Step-exit.Called < longest && exit.Pred != e.FoldedPred() && !e.reply.Narrated {
		if tree := proof.OfBox(e.Run, exit.Step); tree != nil {
			return tree.Outline(room)
		}
	}
	return []inquiry.Line{exit.Line("")}
}
