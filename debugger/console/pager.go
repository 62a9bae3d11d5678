package console

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/points"
)

// A pace says how much of the trace comes at a time.
type pace struct {
	steps int  // 0 is a page
	asked bool // the user has asked to see steps, so with nothing spied all show
}

// A pager is the state of the trace. The cursor is at the last step printed.
type pager struct {
	pace      pace
	stepping  bool  // a query starts with one step
	following bool  // the console moved the run last, and no shared command
	window    int   // while paging in the past, the first step of the last page; else 0
	home      level // where paging back began
	last      printed
}

// An allowance is what is left of a pace.
type allowance struct{ steps, lines int }

func (d *dialogue) allowance(p pace) allowance {
	if p.steps > 0 {
		return allowance{p.steps, math.MaxInt}
	}
	if d.core.Unpaged && !p.asked {
		return allowance{math.MaxInt, math.MaxInt}
	}
	_, height := d.in.size()
	return allowance{math.MaxInt, max(height-2, 1)}
}

func (a *allowance) take(lines int) { a.steps, a.lines = a.steps-1, a.lines-lines }

func (a *allowance) usedUp() bool { return a.steps <= 0 || a.lines <= 0 }

// inPast reports whether a live run is further on than the cursor.
func (d *dialogue) inPast() bool { return d.core.World != nil && d.core.Cursor < d.core.Steps() }

func (d *dialogue) page(amount string) error {
	size, backward := strings.CutPrefix(strings.TrimPrefix(amount, "+"), "-")
	p := pace{asked: true}
	if !strings.EqualFold(size, "p") {
		steps, err := strconv.ParseUint(size, 10, 31)
		if err != nil && !errors.Is(err, strconv.ErrRange) {
			return errors.New("page takes P, -P or a number of steps")
		}
		if p.steps = int(steps); steps == 0 {
			d.reset()
			return nil
		}
	}
	d.perform(func() {
		if backward {
			d.pageBack(p)
		} else {
			d.pageOn(p)
		}
	})
	return nil
}

// pageBack prints the steps before the last page. The first time, it ends at the cursor.
func (d *dialogue) pageBack(p pace) {
	before := d.pace
	d.pace.asked = true
	defer func() { d.pace = before }()
	var steps []int
	find := d.finder()
	from := cmp.Or(d.window, d.core.Cursor+1)
	for left := d.allowance(p); !left.usedUp(); {
		if from = find(from, true); from == 0 {
			break
		}
		if left.take(d.in.rows(d.portLines(from)) + d.in.rows(d.trailLines(from))); left.lines >= 0 || steps == nil {
			steps = append(steps, from)
		}
	}
	if len(steps) == 0 {
		d.out.line("no earlier step shows")
		return
	}
	for _, step := range slices.Backward(steps) {
		if d.printPast(step); !d.core.Pause() {
			break
		}
	}
	if d.level != atPage {
		d.home = d.level
	}
	d.level, d.window = atPage, steps[len(steps)-1]
}

// pageOn prints the steps after the cursor. Where the recorded ones end, it
// returns to where paging back began; from a page's end the program runs on.
func (d *dialogue) pageOn(p pace) {
	announce := d.level == atBreak || d.window != 0
	if !d.inPast() {
		d.runOn(p, announce && d.core.World != nil)
		return
	}
	if d.level != atPage {
		d.home = d.level
	}
	left := d.replay(p)
	switch {
	case d.inPast():
		d.level = atPage
	case d.home != atPage || left.usedUp():
		d.level, d.window = d.home, 0
	default:
		if p.steps > 0 {
			p.steps = left.steps
		}
		d.runOn(p, true)
	}
}

// replay prints recorded steps after the cursor, and returns what is left of the pace.
func (d *dialogue) replay(p pace) allowance {
	before := d.pace
	d.pace.asked, d.window = true, 0
	defer func() { d.pace = before }()
	c, find, left := d.core, d.finder(), d.allowance(p)
	for !left.usedUp() && d.inPast() {
		step := find(c.Cursor, false)
		switch {
		case !c.Pause():
			return left
		case step == 0:
			c.MoveTo(c.Steps())
		default:
			left.take(d.printPast(step))
			d.window = cmp.Or(d.window, step)
		}
	}
	return left
}

// printPast moves the cursor to a recorded step and prints it, and returns the number of lines.
func (d *dialogue) printPast(step int) int {
	d.core.MoveTo(step)
	return d.printPort() + d.printTrail()
}

// finder returns a function that finds the nearest recorded step that shows
// under today's lists, or 0. A breakpoint's port always shows.
func (d *dialogue) finder() func(from int, backward bool) int {
	c := d.core
	watcher := points.NewWatcher(c.Points.Breaks, c.Recording, c.Language, func(string) {})
	wanted := watcher.Preds() // nil is any
	if d.everything() {
		wanted = nil
	} else if wanted != nil {
		wanted = append(wanted, c.Points.Spy.IDs(c.Recording)...)
	}
	match := func(state *backtrace.State) bool {
		scene := c.Viewer.Scene(state)
		return d.shows(scene) || watcher.Hit(scene) != nil
	}
	return func(from int, backward bool) int {
		until := c.Steps()
		if backward {
			until = 1
		}
		if from == until {
			return 0
		}
		step, err := c.Find(backtrace.Search{From: from, Backward: backward, MaxDepth: backtrace.AnyDepth, Preds: wanted, Match: match}, until)
		c.Complain(err)
		return step
	}
}
