package explain

import (
	"fmt"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/cuts"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/failure"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/loop"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/proof"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/raised"
	"github.com/byrd-debugger/byrd/engine"
)

// explainPursued tells of the loop that has ended a pursuit, or without one of the run.
func (a *asker) explainPursued(run *inquiry.Run, proven *loop.Finding, wanted int) explanation {
	if proven != nil {
		return explanation{Reply: proven.Reply("")}
	}
	return a.explainRun(run, wanted)
}

// explainRun tells how the recorded run has ended, or where it has got to.
func (a *asker) explainRun(run *inquiry.Run, wanted int) explanation {
	const listed = 4
	ending, answers, last := run.Ending(), run.Answers(), run.Steps()
	port, _, _ := run.Port(last)
	isAnswered := ending.Outcome == backtrace.Exhausted || ending.Outcome == backtrace.Stopped || wanted > 0 && answers.Len() >= wanted && a.World != nil
	switch {
	case ending.Outcome == backtrace.Raised && port == engine.Exception:
		return explanation{Reply: raised.Explain(run, last, ending.Message)}
	case ending.Outcome == backtrace.Raised:
		return explanation{Reply: &inquiry.Reply{Verdict: inquiry.Raised, Title: fmt.Sprintf("%s ends in an error: %s", run.QueryText(), ending.Message)}}
	case ending.Outcome == backtrace.Halted:
		reply := &inquiry.Reply{Verdict: inquiry.Halted, Title: fmt.Sprintf("%s halts the program, with status %d.", run.QueryText(), ending.Status), Step: last}
		reply.AddAll(inquiry.Way, 0, inquiry.Vital, run.Retell(run.Chain(last, 0), "calls"))
		return explanation{Reply: reply}
	case isAnswered && answers.Len() > answers.First():
		first := answers.First()
		if wanted > 1 {
			first = max(first, answers.Len()-listed)
		}
		return ofAnswers(run, first, answers.Len()-1)
	case ending.Outcome == backtrace.Exhausted:
		return explanation{Reply: failure.OfQuery(run, a.trier(run))}
	default:
		return explanation{Reply: examineEnd(run, wanted == 0).Reply(howStopped(run))}
	}
}

func ofAnswers(run *inquiry.Run, first, last int) explanation {
	_, end := run.Answers().At(last)
	if run.Ending().Outcome == backtrace.Exhausted && last == run.Answers().Len()-1 {
		end = run.Steps() // an answer may be missing
	}
	setbacks := new(failure.Setbacks)
	reply, tree := proof.ExplainAnswers(run, first, last, end, setbacks.Visit)
	failure.AddDetours(run, reply, setbacks, end)
	return explanation{reply, tree}
}

// examineEnd looks at a run where it was stopped, before any error that this caused.
func examineEnd(run *inquiry.Run, allAnswers bool) loop.Finding {
	last := run.Steps()
	if port, _, _ := run.Port(last); port == engine.Exception {
		last = raised.Source(run, last)
	}
	return loop.Examine(run, last, allAnswers)
}

func howStopped(run *inquiry.Run) string {
	if ending := run.Ending(); ending.Outcome == backtrace.Limited {
		_, cause := run.CutPlace(ending.Message)
		return fmt.Sprintf("It was stopped at step %d: %s.", run.Steps(), cause)
	}
	return fmt.Sprintf("It was stopped at step %d.", run.Steps())
}

// trier returns nil unless a trial is sure to change nothing outside.
func (a *asker) trier(run *inquiry.Run) failure.Trier {
	if a.World == nil || a.World.RepeatsEffects() || run.Interventions().Len() > 0 {
		return nil
	}
	left := 2_000_000 // steps for all the trials
	return func(clause *engine.Clause, site engine.Site) (string, bool) {
		cut, err := cuts.At(run, clause, site)
		if err != nil || !cut.Remove || left < run.Steps() {
			return "", false
		}
		answer, steps, settled := cuts.FirstAnswer(a.World, cut, min(left, 20*run.Steps()+100_000), run.GoesOn)
		left -= steps
		return answer, settled
	}
}
