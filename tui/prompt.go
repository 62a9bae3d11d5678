package tui

import (
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A question is what a prompt asks, and what it does with the reply.
type question struct {
	label       string
	placeholder string
	topic       string // prompts with one topic share a history
	lasting     bool   // that history is kept between runs
	isGoal      bool   // the reply is in the program's language
	isInput     bool   // the program reads the reply
	complete    func(line string) []string
	describe    func(line string) (args, summary string) // of a command; it may be nil
	changed     func(line string)                        // after each key; it may be nil
	submit      func(line string)
}

// A prompt is a line editor under the panes.
type prompt struct {
	question
	field   textinput.Model
	history []string
	recall  int    // how many entries back in the history the field is
	draft   string // what was typed before going back

	menu menu
}

func (m *model) openPrompt(q question) {
	field := textinput.New()
	field.KeyMap.Paste.SetEnabled(false) // it would run a clipboard program
	field.Cursor.SetMode(cursor.CursorStatic)
	field.Focus()
	m.layers.push(&prompt{question: q, field: field, history: m.history.of(q.topic)})
}

// editsWords reports whether a key with Alt is one of the editor's.
func editsWords(key tea.KeyMsg) bool {
	return slices.Contains([]string{"alt+b", "alt+f", "alt+d", "alt+left", "alt+right", "alt+backspace"}, key.String())
}

func (p *prompt) press(m *model, key tea.KeyMsg) {
	if p.menu.isOpen() && p.pressInMenu(key) {
		return
	}
	if key.Type != tea.KeyTab && key.Type != tea.KeyShiftTab {
		p.menu = menu{}
	}
	switch key.Type {
	case tea.KeyEnter, tea.KeyCtrlJ:
		p.accept(m)
	case tea.KeyEsc:
		p.set("")
		m.layers.remove(p)
	case tea.KeyUp, tea.KeyCtrlP:
		p.browse(1)
	case tea.KeyDown, tea.KeyCtrlN:
		p.browse(-1)
	case tea.KeyTab:
		p.cycle(1)
	case tea.KeyShiftTab:
		p.cycle(-1)
	default:
		p.edit(m, key)
	}
	if p.changed != nil {
		p.changed(p.field.Value())
	}
}

func (p *prompt) edit(m *model, key tea.KeyMsg) {
	switch {
	case key.Type == tea.KeyCtrlD && p.field.Value() == "":
		m.layers.remove(p)
		if p.isInput {
			m.endInput()
		}
	case key.Paste:
		p.paste(m, string(key.Runes))
	default:
		p.field, _ = p.field.Update(key)
	}
}

func (p *prompt) accept(m *model) {
	m.layers.remove(p)
	m.history.add(p.topic, p.field.Value())
	if p.lasting {
		m.history.store(p.topic, p.field.Value())
	}
	p.submit(p.field.Value())
}

// paste inserts text. The program gets pasted lines one by one, as it asks for
// them. A goal becomes one line, so its comments must go.
func (p *prompt) paste(m *model, text string) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	first, rest, hasLines := strings.Cut(text, "\n")
	switch {
	case hasLines && p.isInput:
		p.insert(first)
		m.driver.pasted = rest
		p.accept(m)
	case hasLines:
		p.insert(joinLines(m.session.Language(), text))
	default:
		p.insert(text)
	}
}

func (p *prompt) insert(text string) {
	p.field, _ = p.field.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
}

// joinLines puts a text on one line, with a space for each gap or comment.
func joinLines(language engine.Language, text string) string {
	var line strings.Builder
	end := int32(0)
	for _, token := range language.Tokens(text) {
		if token.Class == engine.TokenComment {
			continue
		}
		if token.Span.Start > end && line.Len() > 0 {
			line.WriteByte(' ')
		}
		end = token.Span.End
		line.WriteString(text[token.Span.Start:end])
	}
	return line.String()
}

func (p *prompt) set(text string) {
	p.field.SetValue(text)
	p.field.CursorEnd()
}

func (p *prompt) browse(back int) {
	if p.recall == 0 {
		p.draft = p.field.Value()
	}
	if p.recall = clamp(p.recall+back, 0, len(p.history)); p.recall == 0 {
		p.set(p.draft)
	} else {
		p.set(p.history[len(p.history)-p.recall])
	}
}

func (p *prompt) scroll(rows int) { p.menu.list.scroll(rows) }

// click takes a completion. It leaves an empty prompt, so that the mouse is not locked out.
func (p *prompt) click(m *model, at image.Point) {
	if at.In(p.menu.area) {
		p.set(p.menu.lines[p.menu.list.top+at.Y-p.menu.area.Min.Y])
		p.menu = menu{}
	} else if p.field.Value() == "" && at.Y < m.size.Y-footerRows {
		m.layers.remove(p)
		m.click(at)
	}
}

func (p *prompt) hints(*scene) []hint {
	if p.menu.isOpen() {
		return []hint{keyHint(tea.KeyTab, "next"), {key: "↑↓", word: "choose"}, keyHint(tea.KeyEnter, "accept"), keyHint(tea.KeyEsc, "close the list")}
	}
	if p.isInput {
		return []hint{keyHint(tea.KeyEnter, "send"), keyHint(tea.KeyCtrlD, "end of file"), keyHint(tea.KeyCtrlC, "interrupt"), keyHint(tea.KeyEsc, "look around")}
	}
	hints := []hint{keyHint(tea.KeyEnter, "accept"), keyHint(tea.KeyEsc, "cancel"), {key: "↑↓", word: "history"}}
	if p.complete != nil {
		hints = append(hints, keyHint(tea.KeyTab, "complete"))
	}
	return hints
}

func (p *prompt) draw(screen canvas.Canvas, s *scene) {
	row := screen.Row(screen.Height() - footerRows)
	row.Clear()
	field := row.From(row.Print(1, 0, canvas.Text(p.label+" ", s.accent.With(canvas.Bold))))
	runes, at := []rune(p.field.Value()), p.field.Position()
	from := max(0, at-field.Width())
	for from < at && canvas.Width(string(runes[from:at])) > field.Width()-2 {
		from++
	}
	switch text := string(runes[from:min(len(runes), at+field.Width())]); {
	case text == "":
		field.Print(2, 0, canvas.Text(p.placeholder, s.muted))
	case p.isGoal && from == 0:
		field.Print(0, 0, s.term(text))
	default:
		field.Print(0, 0, canvas.Text(text, s.text))
	}
	if p.menu.isOpen() {
		p.menu.draw(screen.Sub(0, 1, screen.Width(), screen.Height()-footerRows-1), s, p.describe)
	} else if p.describe != nil && from == 0 {
		p.drawUsage(field.From(canvas.Width(p.field.Value())+1), s)
	}
	field.Sub(canvas.Width(string(runes[from:at])), 0, 1, 1).Tint(s.text.With(canvas.Reverse))
}

// drawUsage says what the typed command takes and does, until it has an argument.
func (p *prompt) drawUsage(c canvas.Canvas, s *scene) {
	if line := p.field.Value(); len(strings.Fields(line)) == 1 {
		args, summary := p.describe(line)
		c.Print(0, 0, canvas.Text(args+"  "+summary, s.muted))
	}
}
