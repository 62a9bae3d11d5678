package core

import (
	"errors"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/engine"
)

// former is the world that a change of the past has put aside.
type former struct {
	world  *live.World
	cursor int
}

func (c *Core) dropFormer() error {
	old := c.former
	if c.former = nil; old == nil {
		return nil
	}
	old.world.Seal() // what its streams still hold would overwrite the newer run's
	return old.world.Close()
}

// Adopt shows another world, from [live.World.Rerun], with the cursor at its
// newest step. The present one is kept for Undo, and the one kept before is closed.
func (c *Core) Adopt(world *live.World) {
	c.Complain(c.dropFormer())
	c.swap(world, world.Run.Recording.Steps())
}

// CanUndo reports whether a world has been put aside.
func (c *Core) CanUndo() bool { return c.former != nil }

// Undo swaps the present world with the one that was put aside.
func (c *Core) Undo() { c.swap(c.former.world, c.former.cursor) }

func (c *Core) swap(world *live.World, cursor int) {
	zoom, unfolded := c.Shown.Depth(), c.IsUnfolded()
	c.former, c.World, c.Halt = &former{c.World, c.Cursor}, world, nil
	c.show(world.Run.Recording)
	c.Shown.SetDepth(zoom)
	c.Unfold(unfolded)
	c.MoveTo(cursor)
}

// AtLivePort reports whether the engine waits at the cursor's port.
func (c *Core) AtLivePort() bool {
	return c.Run() != nil && c.Run().Place == live.AtPort && c.Cursor == c.Steps()
}

// Rerun is World.Rerun, with progress shown.
func (c *Core) Rerun(plan live.Plan) (*live.World, error) {
	plan.Progress = func(step int) { c.SetProgress(min(1, float64(step)/float64(max(plan.Step, 1)))) }
	return c.World.Rerun(plan)
}

// Rewind brings an engine to a step, as the present world. The steps after it
// are dropped, until Undo.
func (c *Core) Rewind(step int) error {
	world, err := c.Rerun(live.Plan{Step: step})
	if err != nil {
		return err
	}
	for _, mark := range c.Recording.Bookmarks() {
		if mark.Step <= step {
			world.Run.Recording.SetBookmark(mark.Step, mark.Name)
		}
	}
	c.Adopt(world)
	return nil
}

// Intervene gives a verdict at the cursor's port, and moves to the step that
// follows. In the past that takes a re-run; if one would repeat the program's
// effects, it asks first.
func (c *Core) Intervene(verdict engine.Verdict, command string) error {
	act := func() error {
		if !c.AtLivePort() {
			dropped := c.Steps() - c.Cursor
			if err := c.Rewind(c.Cursor); err != nil {
				return err
			}
			if dropped > 0 {
				c.Notef("the run goes on differently from step %d; undo brings the old one back", c.Cursor)
			}
		}
		c.Run().Intervene(verdict, command)
		c.Forward(Motion{Levels: AllLevels})
		return nil
	}
	if c.AtLivePort() || !c.World.RepeatsEffects() {
		return act()
	}
	c.Ask("This runs the program again, and repeats what it does to files. Go on?", func(yes bool) error {
		if !yes {
			return nil
		}
		return act()
	})
	return nil
}

// Evaluate solves a goal over the variables of the selected frame's clause, and
// returns its first answer or nil. In the past a trial world is brought to the
// cursor for it, so there it changes nothing.
func (c *Core) Evaluate(goal string) (answer *engine.Answer, err error) {
	_, frame, ok := c.Selected()
	switch run := c.Run(); {
	case c.World == nil:
		return nil, ErrStored
	case !ok:
		return nil, errors.New("there is no stop to solve a goal at; use query")
	case run.Place == live.AtReject && c.Cursor == c.Steps():
		return run.Evaluate(goal, c.Recording.Live().Current())
	case c.AtLivePort():
		return run.Evaluate(goal, frame.Host)
	case c.World.RepeatsEffects():
		return nil, errors.New("this engine solves a goal only at the newest step of a run that can go on")
	}
	trial, err := c.Rerun(live.Plan{Step: c.Cursor, Trial: true})
	if err != nil {
		return nil, err
	}
	defer func() { c.Complain(trial.Close()) }()
	return trial.Run.Evaluate(goal, frame.Host)
}

// Ending returns how the run ended, if it has.
func (c *Core) Ending() backtrace.Ending {
	if c.Recording == nil {
		return backtrace.Ending{}
	}
	return c.Recording.Ending()
}
