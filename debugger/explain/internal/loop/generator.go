package loop

import (
	"cmp"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/failure"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

func (f *Finding) tellGenerator(reply *inquiry.Reply) {
	box := *f.generator
	goal, _ := f.run.GoalAt(box.Called)
	reply.Add(inquiry.Cause, 0, inquiry.Vital, goal.Line("Called like this, it has answers without end:").As(debugger.Fault))
	f.tellRefuser(reply, box)
	if box.Site != 0 && f.run.Clause(box.Caller).Pred != 0 {
		reply.Add(inquiry.Clause, 1, inquiry.Vital, f.run.ClauseLine("the clause is", f.run.Clause(box.Caller), box.Called))
	}
	f.tellRefusal(reply, box)
}

// tellRefuser names the goal that has sent the run back into a box the last time.
func (f *Finding) tellRefuser(reply *inquiry.Reply, box backtrace.Box) {
	const looked = 1000
	for step := f.run.Previous(box.Entered, box.Depth); step > max(box.Called, box.Entered-looked); step = f.run.Previous(step, box.Depth) {
		refusal, ok := f.run.GoalAt(step)
		if port, _, _ := f.run.Port(step); !ok || port != engine.Fail || refusal.Entered != refusal.Called {
			continue
		}
		reply.Add(inquiry.Cycle, 1, inquiry.Vital, refusal.Line("each is refused later on, the latest by"))
		scene, _ := f.run.Scene(step)
		account := f.run.AccountOf(scene)
		if text := cmp.Or(account.Hint, account.Reason); text != "" && len(account.Blame) > 0 {
			reply.Add(inquiry.Hint, 2, inquiry.Vital+1, inquiry.Note(text))
		}
		return
	}
}

// outermostRedone returns the first box on the way to the recursion that has been asked for another answer.
func (f *Finding) outermostRedone() backtrace.Box {
	for depth := range f.rounds[0] {
		if box := f.box(depth); box.Entered != box.Called {
			return box
		}
	}
	return f.box(f.rounds[0])
}

// tellRefusal explains the failure that has followed one of a generator's first answers.
func (f *Finding) tellRefusal(reply *inquiry.Reply, generator backtrace.Box) {
	const mostRedos, longest = 4, 20_000
	refusal, redos := 0, 0
	for step := generator.Called; step != 0 && step < generator.Called+longest && redos < mostRedos; step = f.run.Next(step, generator.Depth) {
		port, _, _ := f.run.Port(step)
		goal, ok := f.run.GoalAt(step)
		if port == engine.Redo && goal.Number == generator.Number {
			redos++
		} else if ok && port == engine.Fail && goal.Entered == goal.Called {
			refusal = step
		}
	}
	if goal, ok := f.run.GoalAt(refusal); ok && !goal.Of.Library {
		reply.Nest(goal.Line("Why an early one is refused, by"), failure.OfBox(f.run, goal, nil), 2)
	}
}

// endlessChoice returns an old built-in that has answers without end, and has lately given one.
func endlessChoice(run *inquiry.Run, scene view.Scene) *backtrace.Box {
	const most = 64
	var found *backtrace.Box
	looked := 0
	for choice := range scene.Choices() {
		if choice.Clause != 0 || choice.Called > scene.Step()/2 || choice.Entered < scene.Step()/2 {
			continue
		}
		scene.AtCall(choice.Slot, func() {
			if run.BoxTraits(scene.State, choice.Slot)&engine.Endless != 0 {
				found = &choice
			}
		})
		if looked++; found != nil || looked == most {
			break
		}
	}
	return found
}

func (f *Finding) judgeGenerator() {
	box, answers := *f.generator, f.run.Answers()
	isConstant := !f.scene().Terms().Deref(f.scene().Goal(box.Slot)).IsCompound()
	unanswered := answers.Before(box.Entered) == answers.Before(box.Called)
	if f.isAskedForAll(box) || isConstant && (f.all || unanswered) && f.repeatable(box.Called, box.Entered) {
		f.Certainty = Proven
	}
}
