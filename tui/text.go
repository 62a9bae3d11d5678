package tui

import (
	"path/filepath"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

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

func firstWord(line string) string {
	word, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	return word
}

// placeName returns a place's file without its folder, and its line.
func placeName(place debugger.Place) string {
	if !place.InFile() {
		return ""
	}
	return filepath.Base(place.Source.Name) + ":" + number(place.Line())
}

// fitted returns entries whose texts are cut short for a width. The session cuts
// inside the arguments, where a pane could only drop the last ones, but it may
// overshoot. So those that are too long are asked for again with less room, and
// replaced if that leaves enough of them.
func fitted[T any](width int, fetch func(width int) []T, text func(T) string) []T {
	const leastAsked = 32 // with less, little but ellipses would come
	asked := max(width, leastAsked)
	entries, longest := fetch(asked), 0
	for _, entry := range entries {
		longest = max(longest, canvas.Width(text(entry)))
	}
	if longest <= width {
		return entries
	}
	for i, shorter := range fetch(max(width-max(longest-asked, 0)-2, width/2)) {
		if size := canvas.Width(text(shorter)); i < len(entries) && canvas.Width(text(entries[i])) > width && width*3/4 <= size && size <= width {
			entries[i] = shorter
		}
	}
	return entries
}

// fittedText is fitted for one text.
func fittedText(width int, fetch func(width int) string) string {
	one := func(width int) []string { return []string{fetch(width)} }
	return fitted(width, one, func(text string) string { return text })[0]
}
