package proof

import (
	"fmt"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/engine"
)

// outlineRoom is the size up to which a proof is shown whole.
const outlineRoom = 13

// ExplainAnswers tells how the first few answers from first to last came about, and
// gives the proof of the last that it lists. along is shown the steps up to end,
// which is not before that answer.
func ExplainAnswers(run *inquiry.Run, first, last, end int, along inquiry.Visitor) (*inquiry.Reply, *Tree) {
	const listed = 4
	text, step := run.AnswerAt(first)
	reply := &inquiry.Reply{Verdict: inquiry.Answered, Title: fmt.Sprintf("%s succeeds: %s", run.QueryText(), text), Step: step}
	builder := newBuilder(run, 0, 0, along)
	tree, shown := builder.upTo(step), first
	if last > first {
		reply.Title = fmt.Sprintf("%s has %d answers.", run.QueryText(), last+1)
		reply.Add(inquiry.Answer, 0, inquiry.Vital, answerLine(run, first))
	}
	for shown < min(last, first+listed-1) {
		shown++
		line, earlier, rank := answerLine(run, shown), tree.clone(), inquiry.Rank(2*(shown-first-1))
		reply.Add(inquiry.Answer, 0, rank, line)
		if tree = builder.upTo(line.Step); tree != nil && earlier != nil {
			tellTurn(run, reply, tree, earlier, rank)
		}
	}
	run.Each(builder.read, end, along)
	tellResults(run, reply, shown, tree)
	if last > first {
		reply.Head(fmt.Sprintf("The proof of answer %d:", shown+1))
	}
	tellProof(reply, tree, last > first)
	return reply, tree
}

// tellResults says what is worth knowing of an answer's values.
func tellResults(run *inquiry.Run, reply *inquiry.Reply, i int, tree *Tree) {
	answer, step := run.Answers().At(i)
	if tree != nil {
		tree.noticeText()
	}
	if scene, ok := run.Scene(step); ok && len(answer.Constraints) == 0 && !tellOddities(run, reply, scene, 0) && tree != nil && tree.isBroad() {
		tellSources(run, reply, step)
	}
	tellSuspended(run, reply, answer.Constraints)
}

// tellSources picks out of a broad proof the goals that have made the answer's
// numbers or, if it has none, its values.
func tellSources(run *inquiry.Run, reply *inquiry.Reply, step int) {
	const mostNumbers, mostLines = 6, 8
	scene, _ := run.Scene(step)
	var values, numbers []origin.Value
	for _, cell := range scene.Variables(0) {
		value := origin.Value{Step: step, Variable: len(values)}
		values = append(values, value)
		for part := range inquiry.Parts(scene.Terms(), cell) {
			if kind := part.Cell.Kind(); (kind == engine.Int || kind == engine.Boxed && scene.Terms().BoxKind(part.Cell) != engine.String) && len(numbers) < mostNumbers {
				value.Path = part.Path()
				numbers = append(numbers, value)
			}
		}
	}
	if len(numbers) > 0 {
		values = numbers
	}
	reply.InBackground(func() {
		reply.Head("Where its values come from:")
		for i, line := range origin.Sources(run, mostLines, values...) {
			reply.Add(inquiry.Origin, 1, inquiry.Rank(2+i/3), line)
		}
	})
}

// ExplainExit tells how a box has succeeded. along is shown its steps.
func ExplainExit(run *inquiry.Run, exit inquiry.Goal, along inquiry.Visitor) (*inquiry.Reply, *Tree) {
	const suspended = 5
	reply := &inquiry.Reply{Verdict: inquiry.Answered, Title: exit.Text + " succeeds.", Step: exit.Step}
	if scene, ok := run.Scene(exit.Step); ok {
		tellSuspended(run, reply, scene.Suspended(exit.Slot, suspended, inquiry.GoalWidth))
		tellOddities(run, reply, scene, exit.Slot)
	}
	tree := ofBox(run, exit.Step, along)
	tellProof(reply, tree, false)
	return reply, tree
}

func answerLine(run *inquiry.Run, i int) inquiry.Line {
	text, step := run.AnswerAt(i)
	return inquiry.Line{Kind: debugger.Answer, Text: fmt.Sprintf("Answer %d:", i+1), Term: text, Step: step}
}

// tellTurn says at which choice a proof leaves the one before.
func tellTurn(run *inquiry.Run, reply *inquiry.Reply, tree, earlier *Tree, rank inquiry.Rank) {
	exit, before := tree.turn(earlier)
	goal, ok := run.GoalAt(exit)
	if !ok {
		return
	}
	call, _ := run.GoalAt(goal.Called)
	if goal.Clause == 0 {
		reply.Add(inquiry.Clause, 1, rank, goal.Line(fmt.Sprintf("since %s also gives", call.Text)))
		return
	}
	line := run.ClauseLine(fmt.Sprintf("since %s also matches", call.Text), run.Clause(goal.Clause), exit)
	if reply.Names(line.Place, inquiry.Useful) {
		rank += inquiry.Useful
	}
	reply.Add(inquiry.Clause, 1, rank, line)
	if before != 0 && len(run.Clause(before).Goals)+len(run.Clause(goal.Clause).Goals)+len(run.Clause(goal.Clause).Vars) > 0 {
		reply.Add(inquiry.Clause, 1, rank+1, run.ClauseLine("and no test or cut rules that out after", run.Clause(before), 0))
	}
}

func tellSuspended(run *inquiry.Run, reply *inquiry.Reply, goals []string) {
	_, isSolvable := run.Viewer.Notation(reply.Step).(engine.Constrainer)
	for i, goal := range goals {
		line := inquiry.Line{Kind: debugger.Warning, Text: "It holds only if this goal, which still waits, holds too:", Term: goal}
		if isSolvable {
			line.Kind, line.Text = debugger.Note, "The answer stands for each solution of this constraint:"
		}
		reply.Add(inquiry.Answer, 0, inquiry.Rank(i), line)
	}
}

func tellProof(reply *inquiry.Reply, tree *Tree, headed bool) {
	switch {
	case tree == nil:
		reply.Add(inquiry.Aside, 0, inquiry.Vital, inquiry.Note("Its proof cannot be shown, since its first steps were purged; --max-trace keeps more."))
		return
	case headed:
	case tree.Size()-tree.first() <= outlineRoom:
		reply.Head("Its proof, each goal with the clause that proved it:")
	default:
		reply.Head(fmt.Sprintf("Its proof has %d goals, among them:", tree.Size()-tree.first()))
	}
	outline := tree.Outline(outlineRoom)
	reply.AddAll(inquiry.Proof, 1, inquiry.Vital+1, outline)
	tellUnworked(tree.run, reply, outline)
}
