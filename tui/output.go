package tui

import (
	"image"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// The outputPane shows what the run had printed and answered by the cursor's step.
type outputPane struct {
	// Lines count back from the newest, so top is the lowest line in sight.
	lines window
	drawn map[int]int // the line in each row

	query string
	used  int // the most rows that this query has shown, as far as the layout cares
}

func (p *outputPane) follow() { p.lines = window{} }

func (p *outputPane) move(_ *model, rows int) { p.lines.choose(max(0, p.lines.chosen-rows)) }

func (p *outputPane) scroll(rows int) { p.lines.scroll(-rows) }

func (p *outputPane) open(m *model) {
	if lines := m.session.Output(p.lines.chosen, 1, 1); len(lines) > 0 {
		m.goToLine(lines[0])
	}
}

func (p *outputPane) text(m *model) string {
	const mostLines = 1000
	return linesText(m.session.Output(0, mostLines, maxCopied))
}

func (p *outputPane) click(m *model, at image.Point) {
	if line, found := p.drawn[at.Y]; found {
		p.lines.choose(line)
		p.open(m)
	}
}

// notice sees whether there is output. The pane then keeps its rows, so that the
// layout holds still while the user steps to and fro.
func (p *outputPane) notice(s *scene, width int) {
	const enough = 24
	if p.query != s.status.Query {
		p.query, p.used = s.status.Query, 0
	}
	if p.used < enough {
		p.used = max(p.used, len(speechRows(s.look, s.session.Output(0, enough, width*enough/3), width, enough)))
	}
}

// fetch returns the lines from the lowest in sight up, oldest first.
func (p *outputPane) fetch(session *debugger.Session, width, height int) []debugger.Line {
	w := &p.lines
	if !w.adrift {
		w.top = clamp(w.top, w.chosen-height+1, w.chosen)
	}
	w.top = max(0, w.top)
	lines := session.Output(w.top, height, width*height)
	for w.top > 0 && len(lines) < height { // scrolled past the oldest line
		w.top = max(0, w.top-(height-len(lines)))
		lines = session.Output(w.top, height, width*height)
	}
	w.chosen = clamp(w.chosen, 0, w.top+len(lines)-1)
	return lines
}

func (p *outputPane) draw(c canvas.Canvas, s *scene, focused bool) heading {
	p.drawn = map[int]int{}
	lines := p.fetch(s.session, c.Width(), c.Height())
	if len(lines) == 0 && s.current.Step > 0 {
		drawEmpty(c, s, "nothing yet")
	}
	for i, line := range lines {
		if line.Kind == debugger.Answer && line.Text == s.noAnswer {
			lines[i].Kind = debugger.Fault // it must not look like a success
		}
	}
	rows := speechRows(s.look, lines, c.Width(), c.Height())
	chosen := len(lines) - 1 - (p.lines.chosen - p.lines.top)
	first := max(0, len(rows)-c.Height())
	for focused && !p.lines.adrift && first > 0 && rows[first-1].line >= chosen {
		first--
	}
	for y, row := range rows[first:min(len(rows), first+c.Height())] {
		p.drawn[y] = p.lines.top + len(lines) - 1 - row.line
		row.draw(c.Row(y), s, focused && row.line == chosen)
	}
	h := heading{title: "Output", keys: s.keys.tips("open go to its step")}
	if p.lines.top > 0 {
		h.detail = count(p.lines.top, "line") + " below"
	} else if first > 0 || len(s.session.Output(len(lines), 1, 1)) > 0 {
		h.detail = "more above"
	}
	return h
}
