package core

import (
	"iter"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// cutterApplies tells at a clause's failure whether the manual cutter has a say.
func (c *Core) cutterApplies(state *backtrace.State) bool {
	box := state.Box(state.Event().Slot)
	if _, kept := c.keptCuts[box.Clause]; !kept && !c.Points.Cut.Has(c.Recording, box.Pred) || !c.Run().Obeys(engine.CutBox) {
		return false
	}
	scene := c.Viewer.Scene(state)
	return scene.Matching(scene.Later()) > 0
}

// cutterAsks tells whether the failure at which the run is held needs the user.
// A call that entered a clause before it got its permanent cut is cut without a
// question, if it has come past that place.
func (c *Core) cutterAsks() bool {
	state := c.Recording.Live()
	box := state.Box(state.Event().Slot)
	site, passed := c.keptCuts[box.Clause]
	if passed && site != 0 {
		passed = slices.Contains(slices.Collect(c.successes(box)), site)
	}
	if passed {
		c.Run().Intervene(engine.Verdict{Action: engine.CutBox, Box: box.Slot}, "cut")
	}
	return !passed && c.Points.Cut.Has(c.Recording, box.Pred)
}

func (c *Core) askToCut(m Motion) {
	const marked = 200
	scene := c.Viewer.Scene(c.Recording.Live())
	box := scene.Box(scene.Event().Slot)
	q := &Question{Kind: AskCut, Text: "Do you want to cut the clause?", Clause: c.Recording.Clause(box.Clause), Motion: &m}
	for _, id := range scene.Later() {
		if len(q.AtStake) < marked && scene.Matching([]engine.ClauseID{id}) > 0 {
			q.AtStake = append(q.AtStake, c.Recording.Clause(id))
		}
	}
	q.reply = func(yes bool) error {
		if !yes {
			return nil
		}
		c.Run().Intervene(engine.Verdict{Action: engine.CutBox, Box: box.Slot}, "cut")
		if _, editable := c.World.Engine.(engine.Editor); editable {
			c.Question = &Question{
				Kind: AskPermanent, Text: "Do you want to make the cut permanent?", Clause: q.Clause, AtStake: q.AtStake,
				reply: func(yes bool) error { return c.keepCut(box, yes) },
			}
		}
		return nil
	}
	c.Question = q
}

// keepCut puts a cut into a box's clause, after the last goal that succeeded.
func (c *Core) keepCut(box backtrace.Box, wanted bool) error {
	if !wanted {
		return nil
	}
	var site engine.Site
	for site = range c.successes(box) {
		break
	}
	err := c.World.Edit(func(e engine.Engine) error {
		editor := e.(engine.Editor)
		if site != 0 && editor.AddCut(box.Clause, site) == nil {
			return nil
		}
		site = 0 // some languages allow no other place
		return editor.AddCut(box.Clause, 0)
	})
	if err == nil {
		c.keptCuts[box.Clause] = site
		c.Say(Note, "Cut is made permanent!")
	}
	return err
}

// successes yields the sites of the goals of a box's clause that have exited, newest first.
func (c *Core) successes(box backtrace.Box) iter.Seq[engine.Site] {
	return func(yield func(engine.Site) bool) {
		for step := c.Recording.Previous(c.Steps()+1, box.Depth+1); step > box.Called; step = c.Recording.Previous(step, box.Depth+1) {
			if port, depth, _ := c.Recording.Port(step); port != engine.Exit && port != engine.Value || depth != box.Depth+1 {
				continue
			}
			state, err := c.Recording.At(step)
			if err != nil {
				return
			}
			goal := state.Box(state.Event().Slot)
			if state.Box(goal.Parent).Number == box.Number && (goal.Caller != box.Clause || !yield(goal.Site)) {
				return
			}
		}
	}
}
