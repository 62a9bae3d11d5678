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
	values := origin.Inputs(e.Run, e.leaf)
	if len(account.Blame) > 0 {
		values = []origin.Value{origin.Given(goal.Box, account.Blame)}
	}
	switch witness := e.witness(goal); {
	case goal.Entered != goal.Called:
		e.cause(goal.Line("There are no more answers to"))
	case witness != 0 && (traits&engine.Negates != 0 || traits == 0 && account.Reason == ""):
		e.tellWitness(goal, witness)
	case !goal.Of.Library:
		values = e.tellMisses(goal)
	case traits&engine.Refuses != 0 && goal.Site != 0:
		e.cause(e.ClauseLine("The program makes it fail, in", e.Clause(goal.Caller), e.leaf))
	default:
		values = append(e.tellBuiltIn(goal, account.Reason), values...)
	}
	e.hint(inquiry.Vital+1, account.Hint)
	e.hinted = account.Hint != ""
	e.reply.Settled = e.reply.Settled || e.hinted && len(account.Blame) > 0
	constrained := (goal.Of.Library || !e.reply.Has(inquiry.Clause)) && e.tellConstraints(goal)
	if e.tellOrigins(goal, values); constrained {
		e.tellPosted()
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
	rank := inquiry.Telling - 1
	for _, line := range origin.Ranked(e.Run, originLines, values...) {
		switch {
		case line.Place == goal.Place || slices.ContainsFunc(e.reply.Lines, func(l inquiry.Line) bool { return l.Place == line.Place && l.Text == line.Text }):
		case !line.Place.InFile():
			e.reply.Add(inquiry.Origin, 1, rank+inquiry.Useful, line)
		case line.Relays:
			line.Background = true
			e.reply.Add(inquiry.Origin, 1, line.Rank, line)
		default:
			e.reply.Add(inquiry.Origin, 1, rank, line)
			rank++
		}
	}
}

// slip gives a hint that is likely enough to be the fault.
func (e *explanation) slip(rank inquiry.Rank, text string) {
	e.hint(rank, text)
	e.reply.Settled = e.reply.Settled || text != ""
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
	tree := proof.Within(e.Run, negation.Box, exit)
	if tree == nil {
		return
	}
	lines := tree.Outline(room)
	for i := range lines {
		switch {
		case i == 0:
			lines[i].Text, lines[i].Rank = "what succeeds is", -1
		case lines[i].Level == 0:
			lines[i].Text = "and"
		}
	}
	e.reply.AddAll(inquiry.Proof, 1, inquiry.Vital+1, lines)
}

func (e *explanation) hasSaid(text string) bool {
	return slices.ContainsFunc(e.reply.Lines, func(l inquiry.Line) bool { return l.Text == text })
}
