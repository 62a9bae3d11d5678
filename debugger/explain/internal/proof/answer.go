package proof

import (
	"fmt"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// outlineRoom is the size up to which a proof is shown whole.
const outlineRoom = 13

// ExplainAnswers tells how the answers from first to last came about, and gives
// the proof of the last that it lists.
func ExplainAnswers(run *inquiry.Run, first, last int) (*inquiry.Reply, *Tree) {
	const listed = 4
	text, step := run.AnswerAt(first)
	reply := &inquiry.Reply{Verdict: inquiry.Answered, Title: fmt.Sprintf("%s succeeds: %s", run.QueryText(), text), Step: step}
	tree, shown := OfQuery(run, step), first
	if last > first {
		reply.Title = fmt.Sprintf("%s has %d answers.", run.QueryText(), last+1)
		reply.Add(inquiry.Answer, 0, inquiry.Vital, answerLine(run, first))
	}
	for shown < min(last, first+listed-1) {
		shown++
		line, earlier := answerLine(run, shown), tree
		reply.Add(inquiry.Answer, 0, inquiry.Rank(2*(shown-first-1)), line)
		if tree, step = OfQuery(run, line.Step), line.Step; tree != nil && earlier != nil {
			tellTurn(run, reply, tree, earlier, inquiry.Rank(2*(shown-first-1)))
		}
	}
	answer, _ := run.Answers().At(shown)
	if scene, ok := run.Scene(step); ok && len(answer.Constraints) == 0 {
		tellOddities(run, reply, scene, 0)
	}
	tellSuspended(run, reply, answer.Constraints)
	if last > first {
		reply.Head(fmt.Sprintf("The proof of answer %d:", shown+1))
	}
	tellProof(reply, tree, last > first)
	return reply, tree
}

// ExplainExit tells how a box has succeeded.
func ExplainExit(run *inquiry.Run, exit inquiry.Goal) (*inquiry.Reply, *Tree) {
	const suspended = 5
	reply := &inquiry.Reply{Verdict: inquiry.Answered, Title: exit.Text + " succeeds.", Step: exit.Step}
	if scene, ok := run.Scene(exit.Step); ok {
		tellSuspended(run, reply, scene.Suspended(exit.Slot, suspended, inquiry.GoalWidth))
		tellOddities(run, reply, scene, exit.Slot)
	}
	tree := OfBox(run, exit.Step)
	tellProof(reply, tree, false)
	return reply, tree
}

func answerLine(run *inquiry.Run, i int) inquiry.Line {
	text, step := run.AnswerAt(i)
	return inquiry.Line{Kind: debugger.Answer, Text: fmt.Sprintf("Answer %d:", i+1), Term: text, Step: step}
}

// tellTurn says at which choice a proof leaves the one before.
func tellTurn(run *inquiry.Run, reply *inquiry.Reply, tree, earlier *Tree, rank inquiry.Rank) {
	exit, before := tree.Turn(earlier)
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
	if tree == nil {
		reply.Add(inquiry.Aside, 0, inquiry.Vital, inquiry.Note("Its proof cannot be shown, since its first steps were purged; --max-trace keeps more."))
		return
	}
	if !headed {
		heading := "Its proof, each goal with the clause that proved it:"
		if tree.Size()-tree.first() > outlineRoom {
			heading = fmt.Sprintf("Its proof has %d goals. These show each clause at work:", tree.Size()-tree.first())
		}
		reply.Head(heading)
	}
	reply.AddAll(inquiry.Proof, 1, inquiry.Vital+1, tree.Outline(outlineRoom))
}
