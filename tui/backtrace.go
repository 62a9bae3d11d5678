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
		m.command("goto " + number(p.rows[at.Y].Step))
	}
}

// fetch gets the rows to show. They stay where they were for as long as the
// cursor is among them and clear of the edges.
func (p *backtracePane) fetch(s *scene, width, height int) {
	step, margin := s.status.Step, min(2, (height-1)/3)
	if len(p.rows) == 0 || height == 0 || step == 0 {
		p.rows = rowsAround(s.session, step, height/2, width, height)
		return
	}
	top, bottom := min(p.rows[0].Step, s.status.Steps), p.rows[len(p.rows)-1].Step
	if p.adrift {
		p.rows, p.shift = rowsAround(s.session, stepBeside(s.session, top, p.shift), 0, width, height), 0
		return
	}
	y := slices.IndexFunc(p.rows, func(row debugger.Row) bool { return row.Step >= step })
	switch {
	case step < top-1, step > bottom+1 && len(p.rows) == height:
		y = height / 2
	case y < 0:
		y = len(p.rows)
	}
	p.rows = rowsAround(s.session, step, clamp(y, margin, height-1-margin), width, height)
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
