package tui

import (
	"image"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// The help lists the keys, the signs and the commands.
type help struct {
	keys, commands []helpSection
	filter         string
	top            int
	length         int
	area           image.Rectangle
}

type helpSection struct {
	title   string
	entries []helpEntry
}

type helpEntry struct {
	term, meaning string
	names         string // more words to find it by
}

func signs() helpSection {
	return helpSection{"Signs", []helpEntry{
		{term: signCursor, meaning: "The cursor's step, goal or frame"},
		{term: signChosen, meaning: "What you have chosen"},
		{term: signClause, meaning: "The clause that serves the goal"},
		{term: signChoice, meaning: "An open choice"},
		{term: signPending, meaning: "A goal still to come"},
		{term: signWaiting, meaning: "A constraint, or a suspended goal"},
		{term: signChanged, meaning: "Changed by this step"},
		{term: signBreak + " " + signSpy, meaning: "A breakpoint, a spy point"},
		{term: signCut, meaning: "A cut, and what it removed"},
		{term: signFolded, meaning: "Steps that are folded away"},
		{term: signAnswer + " " + signBookmark, meaning: "An answer, a bookmark"},
		{term: signFault + " " + signWarning, meaning: "An error, a warning"},
	}}
}

func ports(l *look) helpSection {
	section := helpSection{title: "Ports"}
	for _, kind := range []engine.EventKind{engine.Call, engine.Exit, engine.Redo, engine.Fail, engine.Cut, engine.Exception, engine.Eval, engine.Value} {
		port := l.port(kind)
		section.entries = append(section.entries, helpEntry{term: port.sign + " " + kind.String(), meaning: strings.ToUpper(port.meaning[:1]) + port.meaning[1:]})
	}
	return section
}

// showHelp opens the help, with only the entries that hold a text.
func (m *model) showHelp(filter string) {
	h := &help{filter: filter}
	for _, b := range m.keys {
		h.keys = addEntry(h.keys, b.group, helpEntry{b.Help().Key, b.Help().Desc, b.name})
	}
	h.keys = append(h.keys, signs(), ports(m.look))
	for _, command := range m.session.Commands() {
		usage := strings.TrimSpace(":" + command.Name + " " + command.Args)
		h.commands = addEntry(h.commands, "Commands: "+strings.ToLower(command.Group), helpEntry{usage, command.Summary, strings.Join(command.Aliases, " ")})
	}
	m.layers.push(h)
}

func addEntry(sections []helpSection, title string, entry helpEntry) []helpSection {
	i := slices.IndexFunc(sections, func(s helpSection) bool { return s.title == title })
	if i < 0 {
		i, sections = len(sections), append(sections, helpSection{title: title})
	}
	sections[i].entries = append(sections[i].entries, entry)
	return sections
}

func (h *help) press(m *model, key tea.KeyMsg) {
	switch keyName(key) {
	case "esc", "q", "?", "enter":
		m.layers.remove(h)
	case "/":
		narrow := func(text string) { h.filter, h.top = strings.TrimSpace(text), 0 }
		m.openPrompt(question{label: "search the help:", topic: "help", changed: narrow, submit: narrow})
	default:
		h.scroll(rowsFor(key, h.area.Dy(), h.length))
	}
}

func (h *help) scroll(rows int) { h.top = clamp(h.top+rows, 0, h.length-h.area.Dy()) }

func (h *help) click(m *model, at image.Point) {
	if !at.In(h.area) {
		m.layers.remove(h)
	}
}

func (h *help) hints(*scene) []hint {
	return []hint{{key: "↑↓", word: "scroll"}, keyHint(tea.KeySpace, "next page"), {key: "/", word: "search"}, keyHint(tea.KeyEsc, "back").pin()}
}

const (
	helpKeyWidth     = 12
	helpColumnWidth  = 48
	helpCommandWidth = 30
)

// sectionLines returns a section's entries that pass the filter, under its title.
func (h *help) sectionLines(s *scene, section helpSection, termWidth, width int) []canvas.Line {
	var lines []canvas.Line
	for _, entry := range section.entries {
		if !strings.Contains(strings.ToLower(entry.term+" "+entry.meaning+" "+entry.names+" "+section.title), strings.ToLower(h.filter)) {
			continue
		}
		term := canvas.Text(entry.term, s.accent.With(canvas.Bold))
		if term.Width() >= termWidth {
			lines, term = append(lines, term), nil
		}
		for _, part := range canvas.Text(entry.meaning, s.text).Wrap(width - termWidth) {
			lines, term = append(lines, term.Pad(termWidth).Join(part)), nil
		}
	}
	if lines == nil {
		return nil
	}
	return slices.Concat([]canvas.Line{canvas.Text(section.title, s.special.With(canvas.Bold))}, lines, []canvas.Line{nil})
}

// lines lays the keys out in as many columns as fit, with the commands below.
func (h *help) lines(s *scene, width int) []canvas.Line {
	columns := make([][]canvas.Line, max(1, width/helpColumnWidth))
	for _, section := range h.keys {
		shortest := 0
		for i := range columns {
			if len(columns[i]) < len(columns[shortest]) {
				shortest = i
			}
		}
		columns[shortest] = append(columns[shortest], h.sectionLines(s, section, helpKeyWidth, width/len(columns)-1)...)
	}
	var lines []canvas.Line
	for i, column := range columns {
		for y, line := range column {
			if y == len(lines) {
				lines = append(lines, nil)
			}
			lines[y] = lines[y].Pad(i * (width / len(columns))).Join(line)
		}
	}
	for _, section := range h.commands {
		lines = append(lines, h.sectionLines(s, section, min(helpCommandWidth, width/3), width)...)
	}
	return lines
}

func (h *help) draw(screen canvas.Canvas, s *scene) {
	width := min(screen.Width()-6, 3*helpColumnWidth)
	lines := h.lines(s, width)
	title := heading{title: "Help"}
	if h.filter != "" {
		title.detail = "with " + h.filter
	}
	if h.top+screen.Height()-footerRows-3 < len(lines) {
		title.keys = []hint{{key: "↓", word: "more"}}
	}
	c := drawDialog(screen, s, title, width+2, max(len(lines), 1))
	h.area, h.length = c.Bounds(), len(lines)
	h.scroll(0)
	if len(lines) == 0 {
		drawEmpty(c, s, "Nothing matches.")
	}
	for y, line := range lines[h.top:min(len(lines), h.top+c.Height())] {
		c.Print(1, y, line)
	}
}
