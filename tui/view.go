package tui

import (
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
