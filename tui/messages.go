package tui

import (
	"fmt"
	"image"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

const maxMessages = 5000

// The messagesPane holds what the debugger has said: replies, warnings and
// errors. It opens for new ones, and is put away by the next command.
type messagesPane struct {
	lines []debugger.Line
	list  window
	shown bool
	fresh int   // how many of the last lines it was opened for
	drawn []int // the line in each row
}

// withoutExcerpts leaves out the source line and the caret under a message, as
// the source pane shows that place better.
func withoutExcerpts(lines []debugger.Line) []debugger.Line {
	var kept []debugger.Line
	for _, line := range lines {
		n := len(kept)
		if n >= 2 && line.Place.InFile() && line.Place == kept[n-2].Place && strings.TrimSpace(line.Text) == "^" {
			kept = kept[:n-1]
		} else {
			kept = append(kept, line)
		}
	}
	return kept
}

// keep stores lines without showing them.
func (p *messagesPane) keep(lines []debugger.Line) {
	p.lines = append(p.lines, lines...)
	p.lines = p.lines[max(0, len(p.lines)-maxMessages):]
	p.list.choose(len(p.lines) - 1)
}

// unsay takes back the last line if it is the given one.
func (p *messagesPane) unsay(line debugger.Line) bool {
	last := len(p.lines) - 1
	if last < 0 || p.lines[last] != line {
		return false
	}
	p.lines, p.fresh = p.lines[:last], min(p.fresh, last)
	return true
}

// announce opens the pane at the first of the new lines.
func (p *messagesPane) announce(lines []debugger.Line) {
	p.keep(lines)
	p.shown, p.fresh = true, min(p.fresh+len(lines), len(p.lines))
	first := len(p.lines) - p.fresh
	p.list = window{top: first, chosen: first}
}

// wantedRows returns the height that the new lines need, or with the focus all lines.
func (p *messagesPane) wantedRows(width, limit int, focused bool) int {
	n := p.fresh
	if focused && n == 0 {
		n = len(p.lines)
	}
	rows := speechRows(&look{}, p.lines[len(p.lines)-min(n, limit):], width, limit)
	return clamp(len(rows), 1, limit)
}

// firstFault returns the place of the first new error that lies in a file.
func (p *messagesPane) firstFault() debugger.Place {
	for _, line := range p.lines[len(p.lines)-p.fresh:] {
		if line.Kind == debugger.Fault && line.Place.InFile() {
			return line.Place
		}
	}
	return debugger.Place{}
}

func (p *messagesPane) follow() {}

func (p *messagesPane) scroll(rows int) { p.list.scroll(rows) }

func (p *messagesPane) move(m *model, rows int) {
	if len(p.lines) > 0 {
		p.list.choose(clamp(p.list.chosen+rows, 0, len(p.lines)-1))
		m.panes.source.visit(p.lines[p.list.chosen].Place)
	}
}

func (p *messagesPane) open(m *model) {
	if len(p.lines) > 0 {
		m.goToLine(p.lines[p.list.chosen])
	}
}

func (p *messagesPane) text(*model) string { return linesText(p.lines[min(p.list.top, len(p.lines)):]) }

func (p *messagesPane) click(m *model, at image.Point) {
	if at.Y < len(p.drawn) && p.drawn[at.Y] < len(p.lines) {
		p.list.choose(p.drawn[at.Y])
		p.open(m)
	}
}

// rows returns the wrapped rows from the top line in sight. Wrapping may push
// the chosen line, or the last one, out of sight, so it scrolls on as needed.
func (p *messagesPane) rows(s *scene, width, height int) []speechRow {
	w := &p.list
	if w.top = clamp(w.top, 0, len(p.lines)-1); !w.adrift {
		w.top = clamp(w.top, w.chosen-height+1, w.chosen)
	}
	for {
		rows := speechRows(s.look, p.lines[w.top:min(len(p.lines), w.top+height)], width, height)
		if w.adrift || w.top >= w.chosen || len(rows) <= height || w.top+rows[height].line > w.chosen {
			return rows
		}
		w.top++
	}
}

func (p *messagesPane) draw(c canvas.Canvas, s *scene, focused bool) heading {
	h := heading{title: "Messages", keys: s.keys.tips("open go there", "close close")}
	p.drawn = p.drawn[:0]
	if len(p.lines) == 0 || c.Height() == 0 {
		drawEmpty(c, s, "none")
		return h
	}
	rows := p.rows(s, c.Width(), c.Height())
	for y, row := range rows[:min(len(rows), c.Height())] {
		p.drawn = append(p.drawn, p.list.top+row.line)
		row.draw(c.Row(y), s, focused && p.drawn[y] == p.list.chosen)
	}
	if below := len(p.lines) - 1 - p.drawn[len(p.drawn)-1]; below > 0 {
		h.detail = count(below, "more line")
	}
	if !focused {
		h.keys = nil
		for _, tip := range s.keys.tips("messages choose", "close close") {
			h.keys = append(h.keys, tip.pin())
		}
	}
	return h
}

// tellStep puts the cursor's step among the messages, where it has room.
func (m *model) tellStep() {
	const width = 1000
	row := m.currentRow(width)
	if row.Step == 0 {
		m.refuse("There is no step to show.")
		return
	}
	m.panes.putAwayMessages()
	m.session.Say(debugger.Note, strings.TrimSpace(fmt.Sprintf("%d %s %s\n%s", row.Step, row.Port, row.Goal, row.Note)))
	for _, said := range m.session.Output(0, 2, width) {
		if said.Kind == debugger.Answer && said.Step == row.Step {
			m.session.Say(said.Kind, said.Text)
		}
	}
}
