package failure

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// tellPitfalls names the constructs on the way to the cause that fail where their
// writer may have expected them to go on.
func (e *explanation) tellPitfalls() {
	const looked = 4
	for i, link := range slices.Backward(e.chain[max(0, len(e.chain)-looked):]) {
		goal, ok := e.GoalAt(link.Called)
		if !ok || link.Site == 0 {
			continue
		}
		clause, isCause := e.Clause(link.Caller), i == min(looked, len(e.chain))-1
		line := inquiry.Line{Step: goal.Step, Place: goal.Place}
		switch traits := e.SiteTraits(clause, link.Site); {
		case e.roleOf(link.Caller, link.Site) == condition && lacksElse(e.Run, clause, link.Site):
			line.Text = "The if-then around " + inquiry.SourceText(goal.Place) + " has no else, so it fails when its condition does."
		case goal.Of.Library && traits&engine.Gathers != 0 && !isCause:
			line.Text = e.reasonFor(link)
		case goal.Of.Library && isCause:
			line = inquiry.Note(e.missingClause(link, traits))
		}
		if line.Text != "" && !e.hasSaid(line.Text) {
			e.reply.Add(inquiry.Hint, 1, inquiry.Vital+2, line)
		}
	}
}

// reasonFor returns the language's words on the failure of a box that has had no answer.
func (e *explanation) reasonFor(link inquiry.Link) string {
	end, left := e.PassageEnd(link.Called)
	if scene, ok := e.Scene(end); left && ok && scene.Event().Kind == engine.Fail {
		return e.AccountOf(scene).Reason
	}
	return ""
}

// missingClause serves a built-in that has failed in the only clause that took its box.
func (e *explanation) missingClause(link inquiry.Link, traits engine.Traits) string {
	host, ok := e.host(link)
	if !ok || e.reply.Settled || host.Pred == 0 || host.Tried != 1 || e.roleOf(link.Caller, link.Site) != needed {
		return ""
	}
	clause := e.Clause(link.Caller)
	switch {
	case traits&engine.Refuses != 0 && link.Site > 1 && !e.commits(clause):
		return fmt.Sprintf("If that is only to go through all the answers, %s needs a further clause that then succeeds.", e.Pred(host.Pred))
	case traits&engine.Tests != 0 && link.Site == 1 && e.SelfMentions(clause) > 0 && !e.hinted && e.hasResult(host.Called):
		return fmt.Sprintf("No other clause of %s takes this case. Is one missing for when the test fails?", e.Pred(host.Pred))
	default:
		return ""
	}
}

func (e *explanation) commits(clause *engine.Clause) bool {
	for i := range clause.Goals {
		if e.SiteTraits(clause, engine.Site(i+1))&engine.Commits != 0 {
			return true
		}
	}
	return false
}

// hasResult reports whether the goal of a CALL has an argument with no value yet.
func (e *explanation) hasResult(call int) bool {
	scene, ok := e.Scene(call)
	if !ok {
		return false
	}
	terms, goal := scene.Terms(), scene.Goal(scene.Event().Slot)
	return slices.ContainsFunc(e.Arguments(terms, goal), func(path inquiry.Path) bool {
		arg, _ := inquiry.Descend(terms, goal, path)
		return arg.IsVar()
	})
}

// lacksElse reports whether the innermost construct whose condition holds a goal has no other branch.
func lacksElse(run *inquiry.Run, clause *engine.Clause, site engine.Site) (lacks bool) {
	text, body := run.Text(clause), clause.Cells[1]
	for part := range inquiry.Parts(text, body) {
		if run.Traits(text, part.Cell)&engine.Conditional == 0 || !holds(text, part.Cell, int(clause.Goals[site-1].Addr)) {
			continue
		}
		lacks = true
		if path := part.Path(); len(path) > 0 && path[len(path)-1] == 0 {
			around, _ := inquiry.Descend(text, body, path[:len(path)-1])
			lacks = run.Traits(text, around)&(engine.Commits|engine.Conditional) != engine.Commits
		}
	}
	return lacks
}
