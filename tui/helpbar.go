package tui

import (
	"image"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A hint is an entry of the help bar.
type hint struct {
	key, word string
	off       bool
	pinned    bool         // it stands at the right, and is never left out
	run       func(*model) // what a click does, if anything
}

// The helpBar shows the keys that matter now, as many as fit.
type helpBar struct{ buttons []button }

// usefulActions returns actions, each with a word for it, the most useful first.
func usefulActions(status debugger.Status, port engine.EventKind) []string {
	switch atEnd := status.Step == status.Steps; {
	case status.WaitsForInput:
		return []string{"open type", "interrupt interrupt", "abort abort", "nextpane pane"}
	case status.Busy != "":
		return []string{"interrupt interrupt"}
	case status.Steps == 0:
		return []string{"ask goal", "brk break", "search search", "edit edit", "command command", "examples examples", "reload reload", "messages messages"}
	case port == engine.Exception && status.Phase != debugger.Stored:
		return []string{"why why", "back back", "creep creep", "edit edit", "retry retry", "query new query", "command command", "nextpane pane", "tree term", "search search"}
	case atEnd && status.Phase == debugger.Answered:
		return []string{"more next answer", "back back", "why why", "query new query", "command command", "first first", "proof proof", "cuts cuts", "zoomout zoom out", "search search", "nextpane pane"}
	case atEnd && status.Phase == debugger.Finished:
		return []string{"back back", "why why", "query new query", "edit edit", "command command", "first first", "reload rerun", "profile profile", "zoomout zoom out", "search search", "nextpane pane"}
	case status.Phase == debugger.Stored:
		return []string{
			"creep creep", "back back", "over skip", "answer answer", "why why", "goto go to", "search search", "command command", "zoomout zoom out",
			"leap leap", "brk break", "nextpane pane", "tree term", "up up", "mark mark", "profile profile",
		}
	default:
		return []string{
			"creep creep", "back back", "over skip", "answer answer", "why why", "cuthere cut", "leap leap", "command command", "zoomout zoom out",
			"brk break", "search search", "nextpane pane", "ask goal", "tree term", "text as text", "up up", "retry retry", "goto go to", "mark mark", "edit edit", "try try a cut", "profile profile",
		}
	}
}

func (p *reportPane) usefulActions() []string {
	useful := []string{"movedown choose"}
	if slices.ContainsFunc(p.sheet().branches, func(b branch[debugger.Entry]) bool { return b.item.Children != nil }) {
		useful = append(useful, "fold fold")
	}
	useful = append(useful, "fullsize full size")
	if len(p.sheets) > 1 {
		useful = append(useful, "lastreport report before")
	}
	return append(useful, "why why", "back back", "creep creep", "copy copy", "nextpane pane", "command command")
}

func (m *model) hints(s *scene) []hint {
	if top := m.layers.top(); top != nil {
		return top.hints(s)
	}
	var hints []hint
	useful := usefulActions(s.status, s.current.Port)
	if m.panes.focus == &m.panes.report && s.status.Busy == "" {
		useful = m.panes.report.usefulActions()
	}
	if s.asking {
		for _, key := range []string{"y", "n"} {
			hints = append(hints, hint{key: key, word: replies()[key], run: func(m *model) { m.command(replies()[key]) }})
		}
		useful = []string{"back look back", "last return", "nextpane pane", "ask goal", "abort abort", "command command"}
	}
	if s.status.Zoom >= 0 && s.status.Busy == "" && len(useful) > 2 {
		useful = slices.Insert(useful, 2, "zoomin zoom in")
	}
	if !s.asking && s.status.Busy == "" && len(useful) > 2 && m.session.Off("undo") == "" {
		useful = slices.Insert(useful, 2, "undo undo")
	}
	if m.panes.fullSize && s.status.Busy == "" && !s.asking {
		useful = slices.DeleteFunc(useful, func(entry string) bool { return firstWord(entry) == "fullsize" })
		useful = slices.Insert(useful, 0, "fullsize all panes")
	}
	for i, entry := range append(useful, "help help", "quit quit") {
		action, word, _ := strings.Cut(entry, " ")
		if b, bound := m.keys.named(action); bound {
			label := m.keys.label(action)
			if action == "movedown" {
				label = m.keys.label("moveup") + label
			}
			hints = append(hints, hint{label, word, b.off(m.session) != "", i >= len(useful), b.run})
		}
	}
	return hints
}

// keyHint returns a hint for a layer, on which a click is a press of the key.
func keyHint(kind tea.KeyType, word string) hint {
	pressed := tea.KeyMsg{Type: kind}
	return hint{key: keyLabel(keyName(pressed)), word: word, run: func(m *model) { m.press(pressed) }}
}

func (h hint) pin() hint {
	h.pinned = true
	return h
}

func (h *helpBar) draw(row canvas.Canvas, s *scene, hints []hint) {
	const gap = 2
	row.Tint(s.band)
	h.buttons = h.buttons[:0]
	right := row.Width() - 1 + gap
	for _, entry := range slices.Backward(hints) {
		if entry.pinned {
			right -= entry.line(s).Width() + gap
			h.place(row, right, entry, s)
		}
	}
	x := 1
	for _, entry := range hints {
		if entry.pinned || x+entry.line(s).Width()+gap > right {
			return
		}
		x = h.place(row, x, entry, s) + gap
	}
}

func (h *helpBar) place(row canvas.Canvas, x int, entry hint, s *scene) int {
	end := row.Print(x, 0, entry.line(s))
	h.buttons = append(h.buttons, button{image.Rect(x, 0, end, 1), entry.run})
	return end
}

func (h hint) line(s *scene) canvas.Line {
	if h.off {
		return canvas.Text(h.key+" "+h.word, s.rule)
	}
	return canvas.Text(h.key, s.accent.With(canvas.Bold)).Add(" "+h.word, s.muted)
}
