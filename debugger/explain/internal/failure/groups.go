package failure

import (
	"fmt"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// tellGroups notices a built-in that gathers answers, and has kept them apart by
// a variable that the rest of its clause does not use.
func (e *explanation) tellGroups() {
	for _, step := range e.setbacks.opened {
		goal, ok := e.GoalAt(step)
		if !ok || !goal.Of.Library || e.SiteTraits(e.Clause(goal.Caller), goal.Site)&engine.Gathers == 0 {
			continue
		}
		if name, value := e.strayVariable(goal); name != "" {
			start := len(e.reply.Lines)
			e.reply.Add(inquiry.Detour, 0, inquiry.Vital+1, goal.Line("On the way, only some of the answers are gathered by").As(debugger.Warning))
			e.hint(inquiry.Vital+1, fmt.Sprintf("It gives one list for each value of %s, here %s. To gather them all, name that variable and put it before the goal with ^.", name, value))
			e.reply.Advance(start)
			return
		}
	}
}

// strayVariable returns a variable that only the second argument of a goal has, and that has a value at its EXIT.
func (e *explanation) strayVariable(exit inquiry.Goal) (name, value string) {
	clause := e.Clause(exit.Caller)
	text := e.Text(clause)
	scene, _ := e.Scene(exit.Step)
	written, _ := inquiry.Descend(text, inquiry.GoalOf(clause, exit.Site), inquiry.Path{1})
	for part := range inquiry.Parts(text, written) {
		if !part.Cell.IsVar() {
			continue
		}
		name = e.Written(clause, part.Cell, inquiry.PartWidth)
		uses := len(inquiry.Occurrences(text, clause.Cells[0], part.Cell)) + len(inquiry.Occurrences(text, clause.Cells[1], part.Cell))
		isShown := clause.Pred == 0 && name[0] != '_'
		cell, rest := inquiry.Descend(scene.Terms(), scene.Goal(exit.Slot), inquiry.Path{1}.Then(part.Path()...))
		if !isShown && uses == len(inquiry.Occurrences(text, written, part.Cell)) && len(rest) == 0 && !cell.IsVar() {
			return name, scene.Format(cell, scene.PortHost(), inquiry.PartWidth)
		}
	}
	return "", ""
}
