package console

import (
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

func (d *dialogue) query(goal string) {
	c := d.core
	d.perform(func() {
		if err := c.Begin(goal); err != nil {
			if c.Complain(err); !c.CanGoOn() {
				d.toTop()
			}
			return
		}
		d.question, d.last = nil, printed{}
		if d.stepping {
			d.follow(pace{steps: 1, asked: true})
		} else {
			d.follow(pace{})
		}
	})
}

// resume lets the program run on from its newest step, unless it waits for a reply.
func (d *dialogue) resume() {
	if d.inPast() {
		d.core.MoveTo(d.core.Steps())
	}
	d.perform(func() { d.runOn(pace{}, true) })
}

func (d *dialogue) runOn(p pace, announce bool) {
	switch c := d.core; {
	case d.openQuestion() != nil:
		d.level, d.window = atQuestion, 0
	case c.Cursor == c.Steps() && c.World == nil:
		d.endOfTrace()
	case c.Cursor == c.Steps() && !c.CanGoOn():
		d.out.line("the run is over")
		d.toTop()
	default:
		if announce {
			d.out.line(d.title() + " continues...")
		}
		d.follow(p)
	}
}

// follow prints the trace as the program runs, until it has shown enough or
// something needs the user.
func (d *dialogue) follow(p pace) {
	d.pace, d.following, d.window = p, true, 0
	d.level, d.home = atPage, atPage
	for left := d.allowance(p); d.followStep(&left); {
		if left.usedUp() && !d.resultIsNext() {
			return
		}
		if !d.core.Pause() {
			d.enterBreak()
			return
		}
	}
}

// followStep goes to the next step that shows, and reports whether the trace may go on.
func (d *dialogue) followStep(left *allowance) bool {
	c, from := d.core, d.core.Cursor
	motion := core.Motion{Breaks: true, Step: d.trailEnd()}
	if d.everything() || !c.Points.Spy.Empty() {
		motion.Accept = d.shows
	}
	reason := c.Forward(motion)
	left.lines -= d.printTrail()
	scene, ok := c.Scene()
	if ok && c.Cursor > from && (reason == core.Arrived || c.World == nil && d.shows(scene)) {
		shows := d.shows(scene)
		stops := c.Hit != nil || !shows && c.Cursor != motion.Step // the program itself has asked for a stop
		if shows || stops {
			left.take(d.printPort())
		}
		if !d.passes(shows, stops) {
			return false
		}
	}
	return d.goesOnAfter(reason)
}

// passes reports whether the cursor's port lets the trace go on. If not, the dialogue waits there.
func (d *dialogue) passes(shows, stops bool) bool {
	c := d.core
	scene, ok := c.Scene()
	if ok && shows && view.Enters(scene.Event().Kind) {
		if box := scene.Box(scene.Event().Slot); c.Points.SkipQ.Has(c.Recording, box.Pred) {
			d.askToSkip(box)
		}
	}
	if stops {
		d.enterBreak()
	}
	return d.level == atPage
}

func (d *dialogue) goesOnAfter(reason core.Reason) bool {
	c := d.core
	if reason == core.Arrived {
		return true
	}
	d.catchUp(c.Cursor + 1)
	d.flush()
	switch {
	case reason == core.Interrupted:
		if d.in.echoes {
			d.out.write("\n") // the terminal has shown ^C
		}
		d.enterBreak()
	case c.World == nil && reason == core.Answered:
		return true
	case c.World == nil:
		d.endOfTrace()
	default:
		d.settle()
	}
	return false
}

// endOfTrace says how a stored run ended.
func (d *dialogue) endOfTrace() {
	if ending := view.Ending(d.core.Ending(), d.core.Recording.Answers().Len(), d.notation()); ending != "" {
		d.out.line(ending)
	}
	d.out.line("this is the last step of the trace")
	d.enterBreak()
}

// resultIsNext reports whether the query's last goal has just exited, or its
// first has failed, so that there is nothing to ask about before the result.
func (d *dialogue) resultIsNext() bool {
	scene, ok := d.core.Scene()
	if !ok || scene.Event().Depth > 0 {
		return false
	}
	switch event := scene.Event(); event.Kind {
	case engine.Exit, engine.Value:
		return len(scene.Premises(event.Slot, 1)) == 0
	default:
		return event.Kind == engine.Fail && event.Slot == 1
	}
}
