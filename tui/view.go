package tui

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A scene is what one frame is drawn from.
type scene struct {
	*look
	session  *debugger.Session
	status   debugger.Status
	current  debugger.Row // the step at the cursor; its Step is 0 if there is none
	keys     keymap
	noAnswer string          // the language's word for it
	margin   []debugger.Line // the report's notes for the source's gutter
	legend   string          // what they show

	asking   bool
	question debugger.Ask
}

// atQuestion reports whether the cursor is where the open question stopped the run.
func (s *scene) atQuestion() bool { return s.asking && s.status.Step == s.status.Steps }

const (
	minWidth, minHeight = 20, 7
	footerRows          = 2
	timelineMinHeight   = 16
)

func (m *model) View() string {
	if m.frame == "" && m.size.X > 0 && m.size.Y > 0 {
		m.grid.Reset(m.size.X, m.size.Y, m.look.base)
		m.draw(m.grid)
		m.frame, m.drawnAt = m.renderer.Render(m.grid), time.Now()
	}
	return m.frame
}

func (m *model) draw(c canvas.Canvas) {
	s := &scene{look: m.look, session: m.session, status: m.status, keys: m.keys, noAnswer: m.noAnswer()}
	s.margin, s.legend = m.panes.report.margin()
	s.question, s.asking = m.session.Asking()
	s.current = m.currentRow(c.Width())
	if c.Width() < minWidth || c.Height() < minHeight {
		c.Print(0, 0, stepCount(s))
		c.Print(0, 1, canvas.Text("too small", s.muted))
		return
	}
	drawHeader(c.Row(0), s, m.watcher.changed)
	top := 1
	if c.Height() >= timelineMinHeight {
		top++
	}
	m.timeline.draw(c.Sub(1, 1, c.Width()-2, top-1), s)
	body := c.Sub(0, top, c.Width(), c.Height()-top-footerRows)
	body = body.Sub(0, 0, body.Width(), body.Height()-m.tutor.draw(body, s))
	m.panes.draw(body, s, m.layers.top() == nil)
	drawStatusLine(c.Row(c.Height()-2), s, m.notice, m.watcher.changed)
	for _, l := range m.layers {
		l.draw(c, s)
	}
	m.helpBar.draw(c.Row(c.Height()-1), s, m.hints(s))
}

// noAnswer asks each language only once, as a notation takes time to make.
func (m *model) noAnswer() string {
	language := m.session.Language()
	if _, known := m.noAnswers[language.Name()]; !known {
		m.noAnswers[language.Name()] = language.Notation(nil).NoAnswer()
	}
	return m.noAnswers[language.Name()]
}

// currentRow returns the cursor's step as the backtrace has it, or no step.
func (m *model) currentRow(width int) debugger.Row {
	if m.status.Unify { // the unifier trace comes only with rows
		if rows := m.session.Rows(m.status.Step, 0, 0, width); len(rows) > 0 {
			return rows[0]
		}
	}
	row, _ := m.session.Current(width)
	return row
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

// drawEmpty says why a pane has nothing to show.
func drawEmpty(c canvas.Canvas, s *scene, text string) {
	for y, row := range canvas.Text(text, s.muted).Wrap(c.Width() - 3) {
		c.Print(2, y, row)
	}
}

// drawCaption draws a word on a dashed line, to divide a pane.
func drawCaption(row canvas.Canvas, s *scene, caption string) {
	row.Sub(2, 0, row.Width()-3, 1).Fill("╌", s.rule)
	row.Print(2, 0, canvas.Text(caption+" ", s.muted))
}

// drawWithAside draws a line, with a remark at the right edge if both fit.
func drawWithAside(row canvas.Canvas, line, aside canvas.Line) {
	row = row.Sub(0, 0, row.Width()-1, 1)
	if end := row.Print(0, 0, line); end+2+aside.Width() <= row.Width() {
		row.PrintRight(0, aside)
	}
}

func number(n int) string { return strconv.Itoa(n) }

// count returns "1 step" or "2 steps".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return number(n) + " " + noun
}

// clamp returns the value nearest to n from low to high, or low if there is none.
func clamp(n, low, high int) int { return max(low, min(n, high)) }
