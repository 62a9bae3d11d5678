package tui

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A layer lies over the panes: a prompt, the help, a term's tree. The top one
// takes all keys and clicks.
type layer interface {
	draw(screen canvas.Canvas, s *scene)
	hints(s *scene) []hint
	press(m *model, key tea.KeyMsg)
	scroll(rows int)
	click(m *model, at image.Point)
}

// layers is the focus stack, from the bottom up.
type layers []layer

func (ls layers) top() layer {
	if len(ls) == 0 {
		return nil
	}
	return ls[len(ls)-1]
}

func (ls *layers) push(l layer) { *ls = append(*ls, l) }

func (ls *layers) remove(l layer) {
	*ls = slices.DeleteFunc(*ls, func(other layer) bool { return other == l })
}

func (m *model) press(pressed tea.KeyMsg) {
	m.notice = debugger.Line{}
	top := m.layers.top()
	_, typing := top.(*prompt)
	switch {
	case pressed.Alt && (!typing || !editsWords(pressed)): // Esc and a key, read together
		m.press(tea.KeyMsg{Type: tea.KeyEsc})
		pressed.Alt = false
		m.press(pressed)
	case top != nil && pressed.Type != tea.KeyCtrlC && pressed.Type != tea.KeyCtrlZ:
		top.press(m, pressed)
	case pressed.Paste: // pasted text must not act as keys
		m.promptForGoal()
		m.layers.top().press(m, pressed)
	default:
		m.pressBound(pressed)
	}
}

func (m *model) pressBound(pressed tea.KeyMsg) {
	name := keyName(pressed)
	if reply := replies()[name]; reply != "" && m.asked.Text != "" {
		m.command(reply)
	} else if b, bound := m.keys.matching(pressed); bound {
		b.run(m)
	} else if offer := m.panes.report.offer(name); offer != "" {
		m.command(offer)
	}
}

// command runs a command line that the user chose, which puts away the replies
// to the one before.
func (m *model) command(line string) {
	m.panes.putAwayMessages()
	m.do(line)
}
