package tui

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
)

const wheelRows = 3

func (m *model) point(event tea.MouseEvent) {
	at := image.Pt(event.X, event.Y)
	switch {
	case event.Button == tea.MouseButtonWheelLeft, event.Button == tea.MouseButtonWheelUp && event.Shift:
		m.panes.source.pan(-panColumns)
	case event.Button == tea.MouseButtonWheelRight, event.Button == tea.MouseButtonWheelDown && event.Shift:
		m.panes.source.pan(panColumns)
	case event.Button == tea.MouseButtonWheelUp:
		m.wheel(at, -wheelRows)
	case event.Button == tea.MouseButtonWheelDown:
		m.wheel(at, wheelRows)
	case event.Action == tea.MouseActionRelease:
		m.held = nil
	case event.Action == tea.MouseActionMotion && m.held != nil:
		m.held(at)
	case event.Action == tea.MouseActionPress && event.Button == tea.MouseButtonLeft:
		m.click(at)
	}
}

func (m *model) wheel(at image.Point, rows int) {
	if top := m.layers.top(); top != nil {
		top.scroll(rows)
	} else if t, found := m.panes.tileAt(at); found && m.panes.isShown(t.pane) {
		t.pane.scroll(rows)
	}
}

func (m *model) click(at image.Point) {
	m.notice = debugger.Line{}
	t, inPane := m.panes.tileAt(at)
	switch top := m.layers.top(); {
	case at.Y == m.size.Y-1:
		press(m, m.helpBar.buttons, image.Pt(at.X, 0))
	case top != nil:
		top.click(m, at)
	case at.In(m.timeline.area):
		m.held = func(at image.Point) { m.timeline.drag(m, at.X) }
		m.timeline.seek(m, at.X)
	case press(m, m.panes.tips, at):
	case inPane && m.panes.isShown(t.pane):
		m.clickTile(t, at)
	case at.Y == m.size.Y-2:
		m.promptForGoal()
	}
}

func (m *model) clickTile(t tile, at image.Point) {
	inside := t.inside()
	if at.In(inside) || at.Y == t.area.Min.Y {
		m.panes.focus = t.pane
	}
	if at.In(inside) {
		t.pane.click(m, at.Sub(inside.Min))
	} else {
		m.holdDivider(at)
	}
}

// holdDivider lets the pointer drag the border that it is on.
func (m *model) holdDivider(at image.Point) {
	for _, d := range m.panes.dividers {
		if d.holds(at) {
			m.held = func(to image.Point) { m.panes.move(d, d.axis.of(to.Sub(d.area.Min))) }
			return
		}
	}
}

// A button is an area that takes a click.
type button struct {
	area image.Rectangle
	run  func(*model)
}

// press runs the button at a point, and reports whether there is one.
func press(m *model, buttons []button, at image.Point) bool {
	for _, b := range buttons {
		if b.run != nil && at.In(b.area) {
			b.run(m)
			return true
		}
	}
	return false
}
