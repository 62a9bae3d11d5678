package explain

import (
	"time"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/doubt"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/loop"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/engine"
)

// A pursuit says how far a run is to go on.
type pursuit struct {
	answers int // 0 for all
	// arrived, unless nil, ends it at a port.
	arrived func(*backtrace.State) bool
	// suspect is told once of a loop that is not proven. The run goes on.
	suspect func(*inquiry.Reply)
}

// isOverdue reports whether a run has been given long enough to be suspected: a slow one gets fewer steps.
func isOverdue(steps int, taken time.Duration) bool {
	return steps >= 1<<18 || steps >= 1<<16 && taken > 2*time.Second
}

// pursue lets a live run go on. It stops it only for a loop that is proven, which it returns.
func (a *asker) pursue(run *inquiry.Run, p pursuit) (*loop.Finding, error) {
	check, arrived, began := max(loop.FirstCheck, run.Steps()), false, time.Now()
	hold := func(state *backtrace.State) bool {
		arrived = p.arrived != nil && state.Event().Kind.IsPort() && p.arrived(state)
		return arrived || state.Step() >= check && state.Event().Kind.IsPort()
	}
	for a.CanGoOn() && a.Question == nil && !arrived && (p.answers == 0 || run.Answers().Len() < p.answers) {
		reason := a.Run().Advance(hold)
		if reason == live.Interrupted {
			return nil, engine.ErrAborted
		}
		if reason != live.Arrived || arrived {
			continue
		}
		check = loop.NextCheck(run.Steps())
		switch finding := loop.Examine(run, run.Steps(), p.answers == 0 && p.arrived == nil); {
		case finding.Certainty == loop.Proven:
			return &finding, nil
		case finding.Certainty == loop.Suspected && isOverdue(run.Steps(), time.Since(began)) && p.suspect != nil:
			reply := finding.Reply("")
			doubt.Add(run, reply)
			p.suspect(reply)
			p.suspect = nil
		}
	}
	return nil, run.Err()
}
