package cuts

import (
	"iter"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A Parting is the first port, cuts aside, at which the original and the trial differ.
type Parting struct {
	Steps [2]int    // 0 for a run that has ended by then
	Ports [2]string // as a trace shows them
	Goal  inquiry.Goal
}

// A port is what two runs must agree in.
type port struct {
	kind  engine.EventKind
	depth int
	pred  engine.PredID
	order int64 // of the clause that an EXIT has used
}

func portsOf(run *inquiry.Run) iter.Seq2[int, port] {
	return func(yield func(int, port) bool) {
		run.Each(0, run.Steps(), func(state *backtrace.State, event backtrace.Glance) bool {
			if !event.Kind.IsPort() || event.Kind == engine.Cut {
				return true
			}
			box := state.Box(event.Slot)
			p := port{kind: event.Kind, depth: event.Depth, pred: box.Pred}
			if inquiry.Succeeds(event.Kind) && box.Clause != 0 {
				p.order = run.Clause(box.Clause).Order
			}
			return yield(state.Step(), p)
		})
	}
}

// partingOf returns nil if the runs never part. It takes no pause, which might
// move the state of the run that is waiting for the other.
func partingOf(original, trial *inquiry.Run) *Parting {
	quiet := func(float64) bool { return true }
	runs := [2]*inquiry.Run{inquiry.New(original.Recording, original.Language, quiet), inquiry.New(trial.Recording, trial.Language, quiet)}
	next, stop := iter.Pull2(portsOf(runs[0]))
	var steps [2]int
	for step, b := range portsOf(runs[1]) {
		if at, a, more := next(); !more || !samePort(runs, a, b) {
			steps = [2]int{at, step}
			break
		}
	}
	if steps[1] == 0 {
		steps[0], _, _ = next()
	}
	if stop(); steps == [2]int{} {
		return nil
	}
	p := &Parting{Steps: steps}
	for i, run := range runs {
		if goal, ok := run.GoalAt(steps[i]); ok {
			kind, _, _ := run.Port(steps[i])
			if p.Ports[i] = kind.String() + " " + goal.Text; i == 0 {
				p.Goal = goal
			}
		}
	}
	return p
}

func samePort(runs [2]*inquiry.Run, a, b port) bool {
	return a.kind == b.kind && a.depth == b.depth && a.order == b.order && runs[0].Pred(a.pred) == runs[1].Pred(b.pred)
}
