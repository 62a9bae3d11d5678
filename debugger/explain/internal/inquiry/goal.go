package inquiry

import (
	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

// A Goal is a box as one of its ports shows it.
type Goal struct {
	backtrace.Box
	Of    engine.Pred
	Step  int
	Text  string
	Place debugger.Place // where it is written
}

// GoalAt returns the goal of the port at a step.
func (r *Run) GoalAt(step int) (Goal, bool) {
	scene, ok := r.Scene(step)
	if !ok {
		return Goal{}, false
	}
	slot := scene.Event().Slot
	spot, _ := scene.Locate(slot)
	goal := Goal{Box: scene.Box(slot), Of: scene.Pred(slot), Step: step, Text: scene.PortGoal(GoalWidth), Place: PlaceOf(spot)}
	if scene.Event().Kind == engine.Value {
		goal.Text += " = " + scene.TermText(PartWidth)
	}
	return goal, true
}

// Line returns a line that ends in the goal and leads to it.
func (g Goal) Line(text string) Line {
	return Line{Kind: debugger.Note, Text: text, Term: g.Text, Step: g.Step, Place: g.Place}
}

// Written returns the goal as its clause has it, or "" if that would add nothing to Text.
func (g Goal) Written(run *Run) string {
	const longest = 48
	if g.Place.Source == nil || !g.Place.Span.Known() || g.Place.Span.End-g.Place.Span.Start > longest || g.Site == 0 {
		return ""
	}
	clause := run.Clause(g.Caller)
	if run.Written(clause, GoalOf(clause, g.Site), GoalWidth) == g.Text || g.Place != SitePlace(clause, g.Site) {
		return ""
	}
	return SourceText(g.Place)
}

// Failing returns a line that says, after some opening words, that the goal fails.
func (g Goal) Failing(run *Run, opening string) Line {
	if written := g.Written(run); written != "" && g.Of.Library {
		return g.Line(opening + written + " fails with these values:")
	}
	if opening == "" {
		return g.Line("This goal fails:")
	}
	return g.Line(opening + "this goal fails:")
}
