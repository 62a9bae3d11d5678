package tui

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// follow brings the screen in step with the session.
func (m *model) follow() {
	before := m.status
	m.status = m.session.Status()
	if m.status.Busy == "" && m.whileBusy.Text != "" {
		if m.notice == m.whileBusy {
			m.notice = debugger.Line{}
		}
		m.whileBusy = debugger.Line{}
	}
	moved := m.status.Step != before.Step || m.status.Frame != before.Frame || m.status.Query != before.Query
	if moved {
		m.panes.follow()
	}
	if m.status.Busy == "" || m.status.Steps > 0 {
		m.panes.setReading(m.status.Phase == debugger.NoRun && len(m.session.Sources()) > 0)
	}
	if m.status.WaitsForInput != before.WaitsForInput {
		m.followInput()
	}
	if sources := m.watchedSources(); !slices.Equal(sources, m.watcher.sources) || m.status.Query != before.Query {
		m.panes.changeReports(m.watcher.sources, sources, m.status.Query == before.Query)
		m.watcher.check(sources)
		m.panes.source.visited = debugger.Place{} // it may lie in a text that has gone
	}
	if report := m.session.Report(); report != nil {
		m.showReport(report)
	}
	if m.tutor.follow(m.session.Example()); !m.driver.busy {
		m.tutor.watch(m.status)
	}
	m.followQuestion()
	said := withoutExcerpts(m.session.Messages())
	if m.hear(said); m.status.Steps <= 1 && (moved || len(said) > 0) {
		m.panes.source.visit(m.panes.messages.firstFault()) // a fault of loading matters more than the first goal
	}
	m.greet()
}

// greet offers the examples if the first piece of work has left nothing to show.
func (m *model) greet() {
	if m.greeted || m.status.Busy != "" || m.status.WaitsForInput {
		return
	}
	m.greeted = true
	if len(m.session.Sources()) == 0 && m.status.Phase == debugger.NoRun && len(m.panes.messages.lines) == 0 && m.layers.top() == nil {
		m.offerExamples()
	}
}

// followQuestion shows the place of a new question.
func (m *model) followQuestion() {
	before := m.asked
	if m.asked, _ = m.session.Asking(); m.asked != before && m.asked.Text != "" {
		m.driver.waiting = nil
		if frames := m.session.Frames(0, 1, 1); len(frames) == 0 || !encloses(m.asked.Place, frames[0].Place) {
			m.panes.source.look(m.asked.Place)
		}
	}
}

// hear shows a lone remark as the notice, and anything longer in the pane for messages.
func (m *model) hear(lines []debugger.Line) {
	if len(lines) == 0 {
		return
	}
	first := lines[0]
	if len(lines) == 1 && !first.Place.InFile() && m.notice.Text == "" && m.panes.messages.fresh == 0 && canvas.Width(first.Text) < m.size.X-4 {
		m.notice = first
		m.panes.messages.keep(lines)
		return
	}
	if m.notice.Text != "" && m.panes.messages.unsay(m.notice) {
		lines = append([]debugger.Line{m.notice}, lines...)
		m.notice = debugger.Line{}
	}
	m.panes.messages.announce(lines)
}

func (m *model) inform(text string) { m.notice = debugger.Line{Kind: debugger.Note, Text: text} }

// refuse says why something cannot be done.
func (m *model) refuse(reason string) {
	if canvas.Width(reason) < m.size.X-4 {
		m.notice = debugger.Line{Kind: debugger.Warning, Text: reason}
		if m.status.Busy != "" {
			m.whileBusy = m.notice
		}
	} else {
		m.session.Say(debugger.Warning, reason)
	}
}

// goToLine moves to the step and the place that a line of text is about.
func (m *model) goToLine(line debugger.Line) {
	if line.Step > 0 && line.Step != m.status.Step {
		m.do("goto " + number(line.Step))
		m.follow()
	}
	m.panes.source.visit(line.Place)
}
