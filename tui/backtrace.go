package tui

import (
	"image"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
)

// The backtracePane shows the steps around the cursor. Its selection is the
// cursor itself, so moving through it moves every other pane.
type backtracePane struct {
	rows   []debugger.Row // those in sight
	adrift bool           // scrolled away from the cursor
	shift  int            // rows to scroll by in the next frame
	sought string         // the text of the last search

	step    int // the cursor's in the last frame
	clicked int // a step that must stay under the pointer, for a second click
}

func (p *backtracePane) follow() { p.adrift, p.shift = false, 0 }

func (p *backtracePane) scroll(rows int) { p.adrift, p.shift = true, p.shift+rows }

func (p *backtracePane) move(m *model, rows int) {
	p.follow()
	if step := stepBeside(m.session, m.status.Step, rows); step != m.status.Step {
		m.command("goto " + number(step))
	}
}

// stepBeside returns the step that is shown some rows from another, or as far as there are rows.
func stepBeside(session *debugger.Session, step int, by int) int {
	rows := session.Rows(step, max(-by, 0), max(by, 0), 1)
	switch {
	case len(rows) == 0:
		return step
	case by < 0:
		return rows[0].Step
	default:
		return rows[len(rows)-1].Step
	}
}

func (p *backtracePane) open(m *model) { m.command("fold") }

func (p *backtracePane) text(m *model) string {
	if len(p.rows) == 0 {
		return ""
	}
	return traceText(m.session, p.rows[0].Step, p.rows[len(p.rows)-1].Step)
}

func (p *backtracePane) click(m *model, at image.Point) {
	switch {
	case at.Y >= len(p.rows):
	case p.rows[at.Y].Step == m.status.Step:
		p.open(m)
	default:
		p.clicked = p.rows[at.Y].Step
		m.command("goto " + number(p.clicked))
	}
}

// fetch gets the rows to show. They stay where they were for as long as the
// cursor is among them and clear of the edges. A jump elsewhere puts it in the middle.
func (p *backtracePane) fetch(s *scene, width, height int) {
	step, before, margin := s.status.Step, p.step, min(2, (height-1)/3)
	if p.step = step; step == p.clicked {
		margin = 0
	} else if step != before {
		p.clicked = 0
	}
	if len(p.rows) == 0 || height == 0 || step == 0 {
		p.rows = rowsAround(s.session, step, height/2, width, height)
		return
	}
	top, bottom := min(p.rows[0].Step, s.status.Steps), p.rows[len(p.rows)-1].Step
	if p.adrift {
		p.rows, p.shift = rowsAround(s.session, stepBeside(s.session, top, p.shift), 0, width, height), 0
		return
	}
	y := p.rowOf(step)
	kept := clamp(y, margin, height-1-margin)
	jumped := max(y-p.rowOf(before), p.rowOf(before)-y) > 1 || step < top-1 || step > bottom+1 && len(p.rows) == height
	if grown := len(p.rows) <= height/2; grown || jumped && (kept != y || step < top) {
		kept = height / 2
	}
	p.rows = rowsAround(s.session, step, kept, width, height)
}

// rowOf returns the first row in sight that is not before a step, or their number.
func (p *backtracePane) rowOf(step int) int {
	y, _ := slices.BinarySearchFunc(p.rows, step, func(row debugger.Row, step int) int { return row.Step - step })
	return y
}

// rowsAround returns a paneful of rows with step in row y, or lower if the run ends too soon.
func rowsAround(session *debugger.Session, step int, y, width, height int) []debugger.Row {
	if step == 0 || height == 0 {
		return nil
	}
	rows := session.Rows(step, y, height-1-y, width)
	if n := len(rows); n > 0 && n < height {
		rows = append(rows[:n-1], session.Rows(rows[n-1].Step, 0, height-n, width)...)
	}
	if n := len(rows); n > 0 && n < height {
		rows = append(session.Rows(rows[0].Step, height-n, 0, width), rows[1:]...)
	}
	return rows
}

func (m *model) zoomIn() {
	m.panes.uncoverBacktrace()
	m.command("zoomin")
}

// zoomOut folds the deepest level that is in sight, so that the key always has
// an effect that shows.
func (m *model) zoomOut() {
	m.panes.uncoverBacktrace()
	level := -1
	for _, row := range m.panes.backtrace.rows {
		if row.Step != m.status.Step {
			level = max(level, row.Depth-1)
		}
	}
	if level < 0 || m.status.Zoom >= 0 && level >= m.status.Zoom {
		m.command("zoomout")
		return
	}
	m.command("zoom " + number(level))
	m.tutor.notice("zoomout")
}
