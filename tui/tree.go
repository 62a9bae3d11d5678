package tui

import (
	"cmp"
	"image"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A tree shows a term whose parts open one level at a time.
type tree struct {
	title string
	outline[*debugger.Node]
	area image.Rectangle
	rows int // the most that it has had, so that the box does not shrink
}

// inspect opens the value of a variable, or with no name the selected goal.
func (m *model) inspect(name string) { m.showTree(cmp.Or(name, "Goal"), m.session.Inspect(name)) }

func (m *model) showTree(title string, root *debugger.Node) {
	if root == nil {
		m.refuse("There is no term to show here.")
		return
	}
	t := &tree{title: title}
	t.branches, t.children = branchesOf([]*debugger.Node{root}, 0), (*debugger.Node).Children
	t.unfold(0)
	t.unfoldLongParts(min(m.size.X, maxTreeWidth))
	m.layers.push(t)
}

const maxTreeWidth = 130

// unfoldLongParts opens the parts that are too long for their rows, and a root's
// only part, level by level until a few pages are filled.
func (t *tree) unfoldLongParts(width int) {
	const mostRows, margin = 100, 12
	if len(t.branches) == 2 {
		t.unfold(1)
	}
	for depth := 1; 2*depth < width/2; depth++ {
		room := width - margin - 2*depth
		for i := 0; i < len(t.branches) && len(t.branches) < mostRows; i++ {
			if b := t.branches[i]; b.depth == depth && !b.open && canvas.Width(b.item.Text(4*room)) > room && len(t.branches)+len(b.item.Children()) <= mostRows {
				t.unfold(i)
			}
		}
	}
}

func (t *tree) press(m *model, key tea.KeyMsg) {
	b, _ := m.keys.matching(key)
	switch name := keyName(key); {
	case name == "esc", name == "q", b.name == "tree":
		m.layers.remove(t)
	case name == "right", name == "l":
		t.descend()
	case name == "left", name == "h":
		t.ascend()
	case name == "enter", name == "space", b.name == "fold":
		t.toggle()
	case b.name == "text":
		m.do("text")
	case b.name == "copy":
		_ = m.copyText(termText(t.current().item)) // a term is never empty
	case b.name == "origin" && !t.current().item.HasPath():
		m.refuse("Ask for the origin of a constrained variable instead.")
	case b.name == "origin":
		m.layers.remove(t)
		m.command("origin " + t.current().item.Path)
	default:
		t.move(rowsFor(key, t.area.Dy(), len(t.branches)))
	}
}

func (t *tree) click(m *model, at image.Point) {
	if !at.In(t.area) {
		m.layers.remove(t)
	} else if row := t.top + at.Y - t.area.Min.Y; row < len(t.branches) {
		t.choose(row)
		t.toggle()
	}
}

func (t *tree) hints(s *scene) []hint {
	hints := []hint{{key: "↑↓", word: "move"}, keyHint(tea.KeyRight, "open"), keyHint(tea.KeyLeft, "close")}
	for _, entry := range [][2]string{{"origin", "origin"}, {"copy", "copy"}, {"text", "codes as text"}} {
		if _, bound := s.keys.named(entry[0]); bound {
			hints = append(hints, hint{key: s.keys.label(entry[0]), word: entry[1]})
		}
	}
	return append(hints, keyHint(tea.KeyEsc, "back").pin())
}

func (t *tree) draw(screen canvas.Canvas, s *scene) {
	const leastRows, detailRows = 10, 4
	t.rows = max(t.rows, len(t.branches), leastRows)
	c := drawDialog(screen, s, heading{title: t.title}, maxTreeWidth, t.rows+detailRows)
	if c.Height() > 3*detailRows {
		t.drawDetail(c.Sub(1, c.Height()-detailRows, c.Width()-2, detailRows), s)
		c = c.Sub(0, 0, c.Width(), c.Height()-detailRows)
	}
	t.area = c.Bounds()
	t.fit(len(t.branches), c.Height(), 2)
	base := max(0, t.current().depth-c.Width()/6)
	for y, b := range t.branches[t.top:min(len(t.branches), t.top+c.Height())] {
		row := c.Row(y)
		if t.top+y == t.chosen {
			s.markRow(row, true)
			row.Put(0, 0, signChosen, s.accent)
		}
		row.Print(2, 0, branchLine(s, b, b.depth-base, c.Width()).Cut(c.Width()-3))
	}
}

// drawDetail shows more of the chosen part than its row has room for.
func (t *tree) drawDetail(c canvas.Canvas, s *scene) {
	c.Row(0).Fill("╌", s.rule)
	text := t.current().item.Text(c.Width() * (c.Height() - 1))
	for y, row := range s.term(text).WrapAtMost(c.Width()-1, c.Height()-1) {
		c.Print(1, y+1, row)
	}
}

func branchLine(s *scene, b branch[*debugger.Node], indent, width int) canvas.Line {
	sign := "· "
	if b.open || len(b.item.Children()) > 0 {
		sign = foldSign(b.open) + " "
	}
	line := canvas.Text(strings.Repeat("│ ", clamp(indent, 0, width)), s.rule).Add(sign, s.accent)
	if b.depth > 0 {
		line = line.Add(b.item.Name+"  ", s.muted)
	}
	const brief = 32 // the rows below an open part show it
	room := max(8, width-line.Width()-4)
	if b.open && canvas.Width(b.item.Text(4*room)) > room {
		return line.Add(b.item.Text(min(room, brief)), s.muted)
	}
	return line.Join(s.term(fittedText(room, b.item.Text)))
}
