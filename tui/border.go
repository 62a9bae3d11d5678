package tui

import (
	"image"
	"slices"

	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// edges returns the top, bottom, left and right edges of c.
func edges(c canvas.Canvas) [4]canvas.Canvas {
	return [4]canvas.Canvas{c.Row(0), c.Row(c.Height() - 1), c.Sub(0, 0, 1, c.Height()), c.From(c.Width() - 1)}
}

// drawBorders draws a line around each tile, joined where they meet.
func drawBorders(c canvas.Canvas, tiles []tile, style canvas.Style) {
	for _, t := range tiles {
		for i, edge := range edges(c.At(t.area)) {
			edge.Fill([...]string{"─", "│"}[i/2], style)
		}
	}
	for _, t := range tiles {
		last := t.area.Max.Sub(image.Pt(1, 1))
		for _, corner := range []image.Point{t.area.Min, last, {t.area.Min.X, last.Y}, {last.X, t.area.Min.Y}} {
			at := corner.Sub(c.Bounds().Min)
			c.Put(at.X, at.Y, junction(tiles, corner), style)
		}
	}
}

// junction returns the glyph that joins the borders which pass through a point.
func junction(tiles []tile, at image.Point) string {
	arms := 0
	for _, t := range tiles {
		onBorder := func(p image.Point) bool { return p.In(t.area) && !p.In(t.inside()) }
		for bit, step := range []image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}} {
			if onBorder(at) && onBorder(at.Add(step)) {
				arms |= 1 << bit
			}
		}
	}
	return string([]rune(" │─╰││╭├─╯─┴╮┤┬┼")[arms])
}

func tintBorder(c canvas.Canvas, style canvas.Style) {
	for _, edge := range edges(c) {
		edge.Tint(style)
	}
}

// drawHeading writes on a top border, and returns its keys as buttons on the screen.
// The focused pane's title has a sign.
func drawHeading(border canvas.Canvas, s *scene, h heading, focused bool) (buttons []button) {
	row := border.Sub(2, 0, border.Width()-4, 1)
	line := canvas.Text(" "+h.title+" ", s.text.With(canvas.Bold))
	if focused {
		line = canvas.Text(" "+h.title+" ", s.badge(s.accent))
		if !s.shaded {
			row.Fill("━", s.accent)
		}
	}
	if h.detail != "" {
		line = line.Add(" "+h.detail+" ", s.muted)
	}
	end := row.Print(0, 0, line)
	right := row.Width()
	for _, tip := range slices.Backward(h.keys) {
		text := canvas.Text(" "+tip.key+" "+tip.word+" ", s.muted)
		if !focused && !tip.pinned || right-text.Width() <= end {
			break
		}
		right -= text.Width()
		place := row.Sub(right, 0, text.Width(), 1)
		place.Print(0, 0, text)
		buttons = append(buttons, button{place.Bounds(), tip.run})
	}
	return buttons
}

// drawDialog clears a box in the middle of the screen, fades what is around it,
// and returns its inside, which is at most the given size.
func drawDialog(screen canvas.Canvas, s *scene, h heading, width, height int) canvas.Canvas {
	room := screen.Sub(0, 1, screen.Width(), screen.Height()-1-footerRows)
	room.Fade(s.rule)
	width, height = min(width+2, room.Width()), min(height+2, room.Height())
	if width > room.Width()-8 { // a sliver of the panes would only confuse
		width = room.Width()
		if height > room.Height()-8 {
			height = room.Height()
		}
	}
	return drawBox(room.Sub((room.Width()-width)/2, (room.Height()-height)/2, width, height), s, h)
}

// drawBox clears a box, frames it and returns its inside.
func drawBox(box canvas.Canvas, s *scene, h heading) canvas.Canvas {
	box.Clear()
	drawBorders(box, []tile{{area: box.Bounds()}}, s.accent)
	drawHeading(box.Row(0), s, h, true)
	return box.Sub(1, 1, box.Width()-2, box.Height()-2)
}
