package failure

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/proof"
	"github.com/byrd-debugger/byrd/engine"
)

const originLines = 6

// tellCause says why the leaf has failed, and where its values came from.
func (e *explanation) tellCause() {
	goal, _ := e.GoalAt(e.leaf)
	scene, ok := e.Scene(e.leaf)
	if !ok {
		return
	}
	if remarks := e.Mismatch(scene); len(remarks) > 0 {
		e.reply.AddAll(inquiry.Cause, 0, inquiry.Vital, remarks)
		e.reply.Narrated = true
		return
	}
	account, traits := e.AccountOf(scene), e.BoxTraits(scene.State, goal.Slot)
	blame := inquiry.Path(account.Blame)
	switch witness := e.witness(goal); {
	case goal.Entered != goal.Called:
		e.cause(goal.Line("There are no more answers to"))
	case witness != 0 && (traits&engine.Negates != 0 || traits == 0 && account.Reason == ""):
		e.tellWitness(goal, witness)
	case !goal.Of.Library:
		blame = e.tellMisses(goal)
	case traits&engine.Refuses != 0 && goal.Site != 0:
		line := e.ClauseLine("The program makes it fail, in", e.Clause(goal.Caller), e.leaf)
		e.cause(line)
	default:
		e.tellBuiltIn(goal, account.Reason)
	}
	e.hint(inquiry.Vital+1, account.Hint)
	e.tellConstraints(goal)
	e.hinted = account.Hint != ""
	values := origin.Inputs(e.Run, e.leaf)
	if len(blame) > 0 {
		values = []origin.Value{{Step: goal.Called, Slot: goal.Slot, Variable: origin.OfGoal, Path: blame}}
	}
	e.tellOrigins(goal, values)
}

// tellConstraints shows the goals that waited on the variables of a goal when it was called.
func (e *explanation) tellConstraints(goal inquiry.Goal) {
	const most = 4
	scene, ok := e.Scene(goal.Called)
	if !ok {
		return
	}
	waiting := scene.Suspended(goal.Slot, most, inquiry.GoalWidth)
	for part := range inquiry.Parts(scene.Terms(), scene.Goal(goal.Slot)) {
		if len(waiting) == 0 && part.Cell.Kind() == engine.AttVar {
			waiting = scene.Suspended(scene.Host(goal.Slot), most, inquiry.GoalWidth)
			break
		}
	}
	for i, text := range waiting {
		line := inquiry.Line{Kind: debugger.Note, Text: "an earlier constraint is", Term: text, Step: goal.Called}
		e.reply.Add(inquiry.Hint, 1, inquiry.Rank(1+i), line)
		e.constrained = true
	}
}

func (e *explanation) cause(line inquiry.Line) {
	e.reply.Add(inquiry.Cause, 0, inquiry.Vital, line.As(debugger.Fault))
}

func (e *explanation) hint(rank inquiry.Rank, text string) {
	if text != "" {
		e.reply.Add(inquiry.Hint, 1, rank, inquiry.Note(text))
	}
}

func (e *explanation) tellOrigins(goal inquiry.Goal, values []origin.Value) {
	lines := slices.DeleteFunc(origin.Trace(e.Run, originLines, values...), func(l inquiry.Line) bool { return l.Place == goal.Place || e.hasSaid(l.Text) })
	for i, line := range lines {
		rank := inquiry.Telling - 1 + inquiry.Rank(i)
		if !line.Place.InFile() {
			rank += inquiry.Useful
		} else if line.Relays {
			rank++
		}
		e.reply.Add(inquiry.Origin, 1, rank, line)
	}
}

// witness returns the EXIT inside a built-in that came just before its FAIL, or 0.
func (e *explanation) witness(fail inquiry.Goal) int {
	step := e.Previous(fail.Step, fail.Depth+1)
	if port, depth, _ := e.Port(step); fail.Of.Library && inquiry.Succeeds(port) && depth > fail.Depth {
		return step
	}
	return 0
}

func (e *explanation) tellWitness(negation inquiry.Goal, exit int) {
	const room = 5
	e.cause(negation.Line("This fails, since what is inside it succeeds:"))
	if tree := proof.OfBox(e.Run, exit); tree != nil {
		lines := tree.Outline(room)
		lines[0].Text, lines[0].Rank = "what succeeds is", -1
		e.reply.AddAll(inquiry.Proof, 1, inquiry.Vital+1, lines)
	}
}

func (e *explanation) hasSaid(text string) bool {
	return slices.ContainsFunc(e.reply.Lines, func(l inquiry.Line) bool { return l.Text == text })
}
