package tui

import (
	"image"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A menu lists the lines that a prompt's text may become, over the prompt.
type menu struct {
	lines  []string
	list   window
	marked bool            // the chosen line is in the field
	area   image.Rectangle // of the rows
}

func (u *menu) isOpen() bool { return len(u.lines) > 1 }

// pressInMenu reports whether the key was one of the open menu's.
func (p *prompt) pressInMenu(key tea.KeyMsg) bool {
	switch key.Type {
	case tea.KeyDown:
		p.cycle(1)
	case tea.KeyUp:
		p.cycle(-1)
	case tea.KeyEsc:
		p.menu = menu{}
	default:
		return false
	}
	return true
}

// cycle completes as far as all candidates agree, and after that goes through them.
func (p *prompt) cycle(by int) {
	switch u := &p.menu; {
	case u.isOpen():
		if !u.marked {
			by = min(by, 0)
		}
		u.list.choose((u.list.chosen + by + len(u.lines)) % len(u.lines))
		u.marked = true
		p.set(u.lines[u.list.chosen])
	case p.complete != nil:
		*u = menu{lines: p.complete(p.field.Value())}
		if common := commonPrefix(u.lines); len(common) > len(p.field.Value()) {
			p.set(common)
		}
	}
}

func commonPrefix(texts []string) string {
	if len(texts) == 0 {
		return ""
	}
	prefix := texts[0]
	for _, text := range texts {
		for !strings.HasPrefix(text, prefix) {
			_, size := utf8.DecodeLastRuneInString(prefix)
			prefix = prefix[:len(prefix)-size]
		}
	}
	return prefix
}

// entries returns the last word of each line in sight, a command with its summary.
func (u *menu) entries(s *scene, height int, describe func(line string) (args, summary string)) (entries []canvas.Line, width int) {
	const summaryWidth = 100 // so that the menu holds still while it scrolls
	start, wordWidth := strings.LastIndexAny(commonPrefix(u.lines), " ,(")+1, 0
	for _, line := range u.lines {
		wordWidth = max(wordWidth, canvas.Width(line[start:]))
	}
	width = wordWidth
	for _, line := range u.lines[u.list.top : u.list.top+height] {
		entry := canvas.Text(line[start:], s.text).Pad(wordWidth)
		if describe != nil && start == 0 {
			_, summary := describe(line)
			entry, width = entry.Add("  "+summary, s.muted), wordWidth+summaryWidth
		}
		entries = append(entries, entry)
	}
	return entries, width
}

// draw puts the menu in the lower left corner of c.
func (u *menu) draw(c canvas.Canvas, s *scene, describe func(line string) (args, summary string)) {
	const mostRows, leastWidth = 12, 24
	height := min(len(u.lines), mostRows, c.Height()-2)
	u.list.fit(len(u.lines), height, 1)
	entries, width := u.entries(s, height, describe)
	if width = max(width+6, leastWidth); width > c.Width()-8 {
		width = c.Width()
	}
	inside := drawBox(c.Sub(0, c.Height()-height-2, width, height+2), s, heading{title: count(len(u.lines), "completion")})
	u.area = inside.Bounds()
	for y, entry := range entries {
		row := inside.Row(y)
		if u.marked && u.list.top+y == u.list.chosen {
			s.markRow(row, true)
			row.Put(0, 0, signChosen, s.accent)
		}
		row.Print(2, 0, entry)
	}
}
