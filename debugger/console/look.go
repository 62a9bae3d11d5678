package console

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

const (
	usualLevels = 20
	outerLevels = 3 // of a path that is too long, these many are shown beside the query
	pathLimit   = 200
)

// A sight is the path to the actual goal, which is that of the selected frame.
type sight struct {
	view.Scene
	depth  int // of the actual goal
	levels int // how many of the path to show
}

// look makes a break command of a function. While the manual cutter asks, the
// actual goal is the one whose clause has failed.
func (d *dialogue) look(show func(sight)) func(levels string) error {
	return func(levels string) error {
		c, s := d.core, sight{levels: usualLevels}
		if levels != "" {
			var err error
			if s.levels, err = strconv.Atoi(levels); err != nil || s.levels < 1 {
				return errors.New("give a number of levels from 1 on")
			}
		}
		scene, frame, ok := c.Selected()
		if !ok {
			return c.Recording.Err()
		}
		if run := c.Run(); run != nil && run.Place == live.AtReject && !d.inPast() && c.Frame == 0 {
			scene = c.Viewer.Scene(c.Recording.Live())
		}
		if s.Scene, s.depth = scene, min(frame.Depth, scene.Depth()); s.depth < 0 {
			return errors.New("this cut lies in the query, so no goal is active")
		}
		show(s)
		return nil
	}
}

// depths returns the levels to show, innermost first. -1 stands for those left out.
func (s sight) depths() (depths []int, omitted string) {
	inner := max(s.levels-outerLevels, 1)
	hidden := s.depth + 1 - inner - outerLevels
	for depth := s.depth; depth >= 0; depth-- {
		if len(depths) == inner && hidden > 1 {
			depths, depth = append(depths, -1), outerLevels-1
		}
		depths = append(depths, depth)
	}
	return depths, "… " + plain.Count(hidden, "more level") + " …"
}

func (s sight) goalAt(depth int) (text string) {
	slot := s.SlotAt(depth)
	s.AtCall(slot, func() { text = s.GoalInPlace(slot, pathLimit) })
	return text
}

// goal shows the actual goal as it was called, unless it has just exited.
func (s sight) goal() string {
	slot := s.SlotAt(s.depth)
	if s.Event().Kind == engine.Exit && s.Event().Slot == slot {
		return s.GoalText(slot, report.TermLimit)
	}
	return s.GoalAsCalled(slot, report.TermLimit)
}

func (d *dialogue) printGoal(s sight) { d.out.line("The actual goal is: " + s.goal()) }

func (d *dialogue) printPath(s sight) {
	depths, omitted := s.depths()
	var goals []string
	for _, depth := range depths {
		if depth < 0 {
			goals = append(goals, omitted)
		} else {
			goals = append(goals, s.goalAt(depth))
		}
	}
	goals[0] = "Path = " + goals[0]
	width, _ := d.in.size()
	d.out.line(fill(goals, " -> ", "       ", width-len(" ->")))
}

func (d *dialogue) printGoals(s sight) {
	const widest = 40
	depths, omitted := s.depths()
	goals, width := map[int]string{}, len("active goal")
	for _, depth := range depths {
		if depth >= 0 {
			goals[depth] = s.goalAt(depth)
			width = max(width, min(widest, ansi.StringWidth(goals[depth])))
		}
	}
	digits := max(len("level"), len(strconv.Itoa(s.depth)))
	row := func(level, goal, premise string) string {
		gap := strings.Repeat(" ", max(0, width-ansi.StringWidth(goal)))
		return fmt.Sprintf("%-*s  %s%s  %s", digits, level, goal, gap, premise)
	}
	heading := row("level", "active goal", "more premises")
	d.out.line(heading + "\n" + strings.Repeat("-", len(heading)))
	for _, depth := range slices.Backward(depths) {
		if depth < 0 {
			d.out.line(omitted)
			continue
		}
		premises := s.Premises(s.SlotAt(depth), pathLimit)
		if len(premises) == 0 {
			premises = []string{"*NONE*"}
		}
		d.out.line(row(strconv.Itoa(depth), goals[depth], premises[0]))
		for _, premise := range premises[1:] {
			d.out.line(row("", "", premise))
		}
	}
}

// skipGoal hides the inside of the actual goal, and of no box around it.
func (d *dialogue) skipGoal(s sight) {
	shown, box := d.core.Shown, s.Box(s.SlotAt(s.depth))
	if kind := s.Event().Kind; kind.IsPort() && view.Leaves(kind) && s.Event().Slot == box.Slot {
		d.out.line("Skipping " + s.goal() + " makes no sense: box already left.")
		return
	}
	for depth := range s.depth {
		if outer := s.Box(s.SlotAt(depth)); shown.Closed(outer) {
			shown.SetClosed(outer, false)
		}
	}
	shown.SetClosed(box, true)
	if d.question != nil && !d.asksForMore() && box.Entered == d.core.Steps() {
		d.question = nil // it has asked whether to skip this box
	}
	d.out.line("Now skipping information about execution of " + s.goal())
}
