package explain

import (
	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/failure"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/loop"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/proof"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/raised"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// explainCursor tells how the selected box ends, and lets a live run go on to find out.
func (a *asker) explainCursor(run *inquiry.Run) (explanation, error) {
	if a.Cursor == run.Steps() && a.Cursor > loop.FirstCheck && (a.CanGoOn() && a.Run().Place != live.AtAnswer || isCutShort(run.Ending())) {
		if finding := examineEnd(run, false); finding.Certainty != loop.Unsuspected {
			return explanation{Reply: finding.Reply(howStopped(run))}, nil
		}
	}
	scene, frame, ok := a.Selected()
	if !ok {
		return explanation{}, errPurged
	}
	box, end := scene.Box(frame.Slot), a.Cursor
	if box.Slot == 0 {
		return a.explainQuery(run)
	}
	if a.Frame > 0 || !view.Leaves(scene.Event().Kind) {
		var left bool
		if end, left = run.PassageEnd(box.Entered); !left {
			return a.explainAhead(run, box)
		}
	}
	return a.explainPort(run, end), nil
}

func isCutShort(ending backtrace.Ending) bool {
	return ending.Outcome == backtrace.Limited || ending.Outcome == backtrace.Aborted || ending.Outcome == backtrace.Unfinished
}

func (a *asker) explainAhead(run *inquiry.Run, box backtrace.Box) (explanation, error) {
	leaves := func(state *backtrace.State) bool {
		return view.Leaves(state.Event().Kind) && state.Event().Depth <= box.Depth
	}
	finding, err := a.pursue(run, pursuit{arrived: leaves, suspect: a.showSuspicion})
	if end, left := run.PassageEnd(box.Entered); left && finding == nil {
		return a.explainPort(run, end), err
	}
	return a.explainPursued(run, finding, run.Answers().Len()+1), err
}

func (a *asker) explainQuery(run *inquiry.Run) (explanation, error) {
	wanted := max(1, run.Answers().Len())
	if run.Answers().Len() > 0 && a.CanGoOn() && a.Run().Place != live.AtAnswer {
		wanted++
	}
	finding, err := a.pursue(run, pursuit{answers: wanted, suspect: a.showSuspicion})
	return a.explainPursued(run, finding, wanted), err
}

// explainPort explains a port that leaves a box.
func (a *asker) explainPort(run *inquiry.Run, step int) explanation {
	goal, _ := run.GoalAt(step)
	port, _, _ := run.Port(step)
	answer, outcome := run.Answers().Before(step), run.Ending().Outcome
	endsRun := port == engine.Exception && raised.Source(run, run.Steps()) <= step
	switch {
	case endsRun && (outcome == backtrace.Raised || outcome == backtrace.Limited),
		port == engine.Fail && step == run.Steps() && goal.Depth == 0 && outcome == backtrace.Exhausted && run.Answers().Len() == 0:
		return a.explainRun(run, run.Answers().Len()+1)
	case port == engine.Exception:
		return explanation{Reply: raised.Explain(run, step, "")}
	case port == engine.Fail:
		return explanation{Reply: failure.OfBox(run, goal, a.trierFor(run, goal))}
	case run.Answers().Before(step+1) > answer:
		return ofAnswers(run, answer, answer)
	default:
		setbacks := new(failure.Setbacks)
		reply, tree := proof.ExplainExit(run, goal, setbacks.Visit)
		failure.AddDetours(run, reply, setbacks, step)
		return explanation{reply, tree}
	}
}

// trierFor serves only a goal whose failure is the query's: there an answer shows that a cut was in the way.
func (a *asker) trierFor(run *inquiry.Run, goal inquiry.Goal) failure.Trier {
	if goal.Depth > 0 || run.Answers().Len() > 0 || goal.Step < run.Steps() {
		return nil
	}
	scene, ok := run.Scene(goal.Step)
	if !ok {
		return nil
	}
	for choice := range scene.Choices() {
		if choice.Slot < goal.Slot {
			return nil
		}
	}
	return a.trier(run)
}
