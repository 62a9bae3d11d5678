package failure

import (
	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A tally follows the goals of one box's clauses.
type tally struct {
	before int // the step of the failure that is being explained
	goals  []*goalTally
}

// listedAnswers is how many answers of a goal are shown.
const listedAnswers = 3

type goalTally struct {
	inquiry.Site
	calls, exits int
	firstExits   []int
	lastExit     int     // the last one before the failure
	failed       attempt // the furthest of its calls that had no answer
}

func (t *tally) note(state *backtrace.State, event backtrace.Glance, failed attempt) {
	goal := t.at(inquiry.SiteOf(state.Box(event.Slot)))
	switch event.Kind {
	case engine.Call, engine.Eval:
		goal.calls++
	case engine.Exit, engine.Value:
		if len(goal.firstExits) < listedAnswers {
			goal.firstExits = append(goal.firstExits, state.Step())
		}
		if goal.exits++; state.Step() < t.before {
			goal.lastExit = state.Step()
		}
	case engine.Fail:
		if !failed.spent && failed.reach > goal.failed.reach {
			goal.failed = failed
		}
	}
}

func (t *tally) at(site inquiry.Site) *goalTally {
	for _, goal := range t.goals {
		if goal.Site == site {
			return goal
		}
	}
	goal := &goalTally{Site: site}
	if len(t.goals) < maxListed {
		t.goals = append(t.goals, goal)
	}
	return goal
}

// tallyOf follows the goals of a box, unless that takes long.
func (e *explanation) tallyOf(box backtrace.Box) (goals *tally, whole bool) {
	const longest = 200_000
	end := min(e.end, box.Called+longest)
	if e.leaf > end {
		return nil, false
	}
	if goals = e.tallies[box.Called]; goals == nil {
		goals = &tally{before: e.leaf}
		e.tallies[box.Called] = goals
		s := newSearch(e.Run, box.Slot)
		s.goals = goals
		s.read(max(box.Called-1, 0), end)
	}
	return goals, end == e.end
}
