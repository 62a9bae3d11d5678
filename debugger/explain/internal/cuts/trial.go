package cuts

import (
	"errors"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/loop"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/engine"
)

// The limits of a run that is compared, unless the user has set one on its steps.
const (
	DefaultSteps = 10_000_000
	maxAnswers   = 100_000
)

// A Lab holds an original run, which has gone as far as it will, and tries cuts beside it.
type Lab struct {
	*inquiry.Run
	world    *live.World
	maxSteps int
	original outcome
}

// NewLab lets a world's run go on to its end, or to a limit. Past its first
// answer, which is all that a plain run asks for, it changes nothing outside.
func NewLab(world *live.World, maxSteps int, pause func(float64) bool) (*Lab, error) {
	lab := &Lab{Run: inquiry.New(world.Run.Recording, world.Language, pause), world: world, maxSteps: maxSteps}
	if err := finish(world.Run, lab.Run, maxSteps, 1); err != nil {
		return nil, err
	}
	if world.Seal(); lab.Answers().Len() > 0 {
		if err := finish(world.Run, lab.Run, maxSteps, maxAnswers); err != nil {
			return nil, err
		}
	}
	lab.original = outcomeOf(lab.Run, world)
	return lab, lab.Err()
}

// finish stops a run that is proven not to end, too.
func finish(run *live.Run, view *inquiry.Run, maxSteps, answers int) error {
	run.Unattended = true
	defer func() { run.Unattended = false }()
	for check := loop.FirstCheck; run.Place != live.Over && view.Steps() < maxSteps && view.Answers().Len() < answers; {
		if run.Advance(func(state *backtrace.State) bool { return state.Step() >= min(check, maxSteps) }) == live.Interrupted {
			return engine.ErrAborted
		}
		if view.Steps() >= check {
			if check = loop.NextCheck(view.Steps()); loop.Examine(view, view.Steps(), false).Certainty == loop.Proven {
				break
			}
		}
	}
	return view.Err()
}

// Start returns a world with a cut, in which the query has not gone past that cut.
// A deaf one finds an end of file where the first run has had no input.
func Start(beside *live.World, cut *Cut, deaf bool) (*live.World, error) {
	plan := live.Plan{Step: cut.Step, Trial: true, Deaf: deaf}
	if cut.Step == 0 {
		plan.Texts = cut.texts()
	}
	world, err := beside.Rerun(plan)
	if err == nil && cut.Step != 0 {
		world.Run.Intervene(engine.Verdict{Action: engine.CutBox, Box: cut.Slot}, "cuthere")
	}
	return world, err
}

// Try compares the original with a run that has the cut, and finds where they part.
func (l *Lab) Try(cut *Cut) (*Effect, error) { return l.try(cut, l.maxSteps, true) }

func (l *Lab) try(cut *Cut, maxSteps int, closely bool) (effect *Effect, err error) {
	world, err := Start(l.world, cut, !closely)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, world.Close()) }()
	trial := inquiry.New(world.Run.Recording, l.Language, l.GoesOn)
	if err := finish(world.Run, trial, maxSteps, maxAnswers); err != nil {
		return nil, err
	}
	effect = compare(cut, l.original, outcomeOf(trial, world))
	if effect.Query = l.QueryText(); closely {
		effect.Parting = partingOf(l.Run, trial)
	}
	return effect, trial.Err()
}

// FirstAnswer returns the first answer that a world's query has with a cut, or
// "", and whether that was settled within some steps.
func FirstAnswer(beside *live.World, cut *Cut, maxSteps int, pause func(float64) bool) (answer string, steps int, settled bool) {
	world, err := Start(beside, cut, true)
	if err != nil {
		return "", 0, false
	}
	defer world.Close()
	trial := inquiry.New(world.Run.Recording, world.Language, pause)
	if finish(world.Run, trial, maxSteps, 1) == nil && trial.Answers().Len() > 0 {
		answer, _ = trial.AnswerAt(0)
	}
	return answer, trial.Steps(), answer != "" || !world.Starved && (world.Run.Place == live.Over || trial.Steps() < maxSteps)
}
