package proof

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// TellOddGoal is for the goal of a CALL what the reply about an answer does for a result.
func TellOddGoal(run *inquiry.Run, reply *inquiry.Reply, call int) {
	if scene, ok := run.Scene(call); ok {
		tellOddities(run, reply, scene, scene.Event().Slot)
	}
}

// tellOddities points at the first part of a result that is seldom meant, and
// at where it came from. For slot 0 the results are the query's variables.
// It reports whether there is such a part.
func tellOddities(run *inquiry.Run, reply *inquiry.Reply, scene view.Scene, slot int) bool {
	const originLines = 4
	value, text := origin.Value{Step: scene.Step(), Slot: slot, Variable: origin.OfGoal}, ""
	if slot != 0 {
		value.Path, text = oddity(run, scene, slot, scene.Goal(slot), "The result", false)
	} else {
		for variable, cell := range scene.Variables(0) {
			if value.Variable++; variable.Name[0] != '_' && (!cell.IsVar() || !isLocal(run, scene, variable)) {
				if value.Path, text = oddity(run, scene, 0, cell, variable.Name, true); text != "" {
					break
				}
			}
		}
	}
	if text == "" {
		return false
	}
	lines := origin.Ranked(run, originLines, value)
	if len(lines) > 0 {
		reply.Add(inquiry.Hint, 0, inquiry.Vital, inquiry.Note(text).As(debugger.Warning))
		reply.AddAll(inquiry.Origin, 1, inquiry.Vital, lines)
	}
	return len(lines) > 0
}

// isLocal reports whether a variable of the query stands only in goals that never give it a value.
func isLocal(run *inquiry.Run, scene view.Scene, variable engine.Variable) bool {
	query := run.Clause(scene.Box(0).Clause)
	for i, goal := range query.Goals {
		site := engine.Site(i + 1)
		if !goal.Control && run.SiteTraits(query, site)&(engine.Gathers|engine.Tests) == 0 &&
			len(inquiry.Occurrences(run.Text(query), inquiry.GoalOf(query, site), query.Cells[variable.Addr])) > 0 {
			return false
		}
	}
	return true
}

// tellUnworked looks among the lines of an outline for a built-in that has compared arithmetic as a term.
func tellUnworked(run *inquiry.Run, reply *inquiry.Reply, outline []inquiry.Line) {
	for _, line := range outline {
		scene, ok := run.Scene(line.Step)
		if !ok || !inquiry.Succeeds(scene.Event().Kind) || reply.Has(inquiry.Hint) {
			continue
		}
		if text := unworked(run, scene); text != "" {
			start := len(reply.Lines)
			goal, _ := run.GoalAt(line.Step)
			reply.Add(inquiry.Detour, 0, inquiry.Vital, goal.Line("On the way, this succeeds:").As(debugger.Warning))
			reply.Add(inquiry.Hint, 1, inquiry.Vital, inquiry.Note(text))
			reply.Advance(start)
		}
	}
}

// unworked serves a test of two terms that succeeds only because one is not yet a number.
func unworked(run *inquiry.Run, scene view.Scene) string {
	slot := scene.Event().Slot
	terms, goal := scene.Terms(), scene.Terms().Deref(scene.Goal(slot))
	if traits := run.BoxTraits(scene.State, slot); traits&engine.Differs == 0 || len(terms.Args(goal)) != 2 {
		return ""
	}
	for i := range 2 {
		if side := terms.Arg(goal, i); terms.Arg(goal, 1-i).Kind() == engine.Int && run.Remark(terms, side) != "" {
			return fmt.Sprintf("%s is %s.", scene.Format(side, scene.PortHost(), inquiry.PartWidth), run.Remark(terms, side))
		}
	}
	return ""
}

func oddity(run *inquiry.Run, scene view.Scene, slot int, term engine.Cell, name string, wantsValues bool) (inquiry.Path, string) {
	terms := scene.Terms()
	show := func(cell engine.Cell) string { return scene.Format(cell, scene.Host(slot), inquiry.PartWidth) }
	for part := range inquiry.Parts(terms, term) {
		switch cell := part.Cell; {
		case cell.Kind() == engine.Var && wantsValues && part.Addr < 0:
			return nil, name + " is left without a value."
		case cell.Kind() == engine.Var && wantsValues:
			return part.Path(), "A part of " + name + " is left without a value."
		case cell.Kind() == engine.Pair && !isListOrVariable(terms.Arg(cell, 1)) && slot == 0:
			return part.Path(), fmt.Sprintf("%s is not a proper list: what follows the bar, %s, should be a list.", show(cell), show(terms.Arg(cell, 1)))
		case cell.Kind() == engine.Struct && (len(part.Path()) <= min(slot, 1) && !isPlainPair(terms, cell) || isNested(terms, cell)) && run.Remark(terms, cell) != "":
			return part.Path(), fmt.Sprintf("%s is %s.", show(cell), run.Remark(terms, cell))
		}
	}
	return nil, ""
}

// isPlainPair tells 30-40 from 5-1, which is more often a count that was not worked out.
func isPlainPair(terms *engine.Terms, cell engine.Cell) bool {
	header := terms.Header(cell)
	return header.Arity() == 2 && terms.Symbols.Name(header.Name()) == "-" && terms.Arg(cell, 1) != engine.IntCell(1)
}

// isNested tells 1-2-3 from 1-2, which within a term is most often a pair.
func isNested(terms *engine.Terms, cell engine.Cell) bool {
	return slices.ContainsFunc(terms.Args(cell), func(arg engine.Cell) bool { return terms.Deref(arg).IsCompound() })
}

func isListOrVariable(cell engine.Cell) bool {
	return cell == engine.Nil || cell.Kind() == engine.Pair || cell.IsVar()
}
