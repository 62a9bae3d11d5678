package console

import (
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// printed is the last port printed. Its trail, the lines that follow it, is
// known only at the next step.
type printed struct {
	recording *backtrace.Recording
	step      int
	trailDue  bool
}

// everything reports whether ports show although nothing is spied.
func (d *dialogue) everything() bool {
	return d.core.Points.Spy.Empty() && (d.pace.asked || d.core.Unify)
}

// shows reports whether the trace has a line for a port. It does not move the state.
func (d *dialogue) shows(scene view.Scene) bool {
	c := d.core
	if !d.everything() && !c.Points.Spy.Has(c.Recording, scene.Box(scene.Event().Slot).Pred) || !c.Shown.Shows(scene.State) {
		return false
	}
	return scene.Event().Kind != engine.Cut || len(cutLines(scene, c.Recording)) > 0
}

// printPort prints the cursor's step, after what the program printed before it,
// and returns the number of lines.
func (d *dialogue) printPort() int {
	c := d.core
	d.catchUp(c.Cursor)
	if c.World != nil {
		d.flush()
	}
	scene, ok := c.Scene()
	if !ok {
		c.Complain(c.Recording.Err())
		return 0
	}
	d.last = printed{c.Recording, c.Cursor, c.Unify || view.Enters(scene.Event().Kind) && !c.Points.SkipQ.Empty() || c.Shown.Closes(scene.State)}
	return d.printLines(d.portLines(c.Cursor))
}

func (d *dialogue) printLines(lines []string) int {
	for _, line := range lines {
		d.out.line(line)
	}
	return d.in.rows(lines)
}

// trailEnd returns the step that the last port's trail waits for, or 0.
func (d *dialogue) trailEnd() int {
	if d.last.trailDue && d.last.recording == d.core.Recording {
		return d.last.step + 1
	}
	return 0
}

// printTrail prints the last port's trail once that is known, and returns the number of lines.
func (d *dialogue) printTrail() int {
	if end := d.trailEnd(); end == 0 || end > d.core.Steps() {
		return 0
	}
	d.last.trailDue = false
	return d.printLines(d.trailLines(d.last.step))
}

// trailLines returns the unifiers that follow a step, and the signs of steps left out after it.
func (d *dialogue) trailLines(step int) []string {
	c := d.core
	scene, err := c.Viewer.At(step)
	if err != nil || step == c.Steps() {
		return nil
	}
	depth, closes := scene.Event().Depth, c.Shown.Closes(scene.State)
	if gap, purged := c.Recording.GapAt(step + 1); purged {
		return []string{report.Indent(depth) + "Information purged by stack manager: " + gap.Error()}
	}
	if scene, err = c.Viewer.At(step + 1); err != nil {
		return nil
	}
	var lines []string
	if c.Unify {
		for _, line := range scene.Unifiers(report.TermLimit) {
			lines = append(lines, report.Indent(depth+1)+line)
		}
	}
	if closes && scene.Event().Depth > depth {
		lines = append(lines, report.Indent(depth)+"Skipping...")
	}
	return lines
}

func (d *dialogue) portLines(step int) []string {
	scene, err := d.core.Viewer.At(step)
	if err != nil {
		return nil
	}
	switch event := scene.Event(); event.Kind {
	case engine.Value:
		return []string{report.Indent(event.Depth) + "VALU " + scene.TermText(report.TermLimit)}
	case engine.Cut:
		if lines := cutLines(scene, d.core.Recording); len(lines) > 0 {
			return lines
		}
	}
	return []string{report.EventLine(scene)}
}

// cutLines is the cut indicator. A cut that removes nothing has no lines.
func cutLines(scene view.Scene, recording *backtrace.Recording) []string {
	const named = 3
	var lines []string
	indent := report.Indent(scene.Event().Depth)
	later := scene.Later()
	if matching := scene.Matching(later); matching > 0 {
		lines = append(lines, fmt.Sprintf("%sCutting %d [%d] clauses after clause", indent, len(later), matching))
		clause := scene.ClauseText(recording.Clause(scene.Box(scene.Event().Slot).Clause), report.TermLimit)
		for line := range strings.SplitSeq(clause, "\n") {
			lines = append(lines, indent+line)
		}
	}
	count := 0
	for choice := range scene.Discarded() {
		if count++; count > named {
			return append(lines, indent+"Cutting more choices")
		}
		lines = append(lines, indent+"Cutting the choice "+scene.ChoiceText(choice, report.TermLimit))
	}
	return lines
}
