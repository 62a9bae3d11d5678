package tui

import (
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A margin holds a report's notes on one source, by line.
type margin struct {
	source *engine.Source
	from   []debugger.Line
	notes  map[int]debugger.Line
	width  int
}

func (g *margin) update(source *engine.Source, lines []debugger.Line) {
	const widest = 16
	if g.source == source && len(lines) == len(g.from) && (len(lines) == 0 || &lines[0] == &g.from[0]) {
		return
	}
	*g = margin{source: source, from: lines, notes: map[int]debugger.Line{}}
	for _, note := range lines {
		if _, taken := g.notes[note.Place.Line()]; !taken && sameSource(note.Place.Source, source) {
			g.notes[note.Place.Line()] = note
			g.width = clamp(canvas.Width(note.Text)+1, g.width, widest)
		}
	}
}

// sameSource also knows a text that a re-run has loaded again.
func sameSource(a, b *engine.Source) bool {
	return a == b || a != nil && b != nil && a.Name == b.Name && a.Text == b.Text
}

func (g *margin) draw(c canvas.Canvas, s *scene, line int) {
	note, style := g.notes[line], s.accent
	if note.Kind == debugger.Warning || note.Kind == debugger.Fault {
		style = s.warning
	}
	c.PrintRight(0, canvas.Text(note.Text, style))
}
