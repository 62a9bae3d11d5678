package tui

import (
	"image"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

const (
	entryMargin  = 4 // for the signs before an entry
	maxEntryRows = 6
	minEntryText = 24
	widestName   = 56 // in a table
)

// indent returns the columns before an entry's sign. Deep in a tree the margin
// follows the chosen entry.
func (s *sheet) indent(depth, width int) int {
	room := width / 6
	return 2 * clamp(depth-max(0, s.current().depth-room+2), 0, room)
}

// columnWidths returns the width of each column of figures, with the gap before it.
func (s *sheet) columnWidths() []int {
	widths := make([]int, len(s.Columns))
	for i, title := range s.Columns {
		widths[i] = canvas.Width(title) + 2
		for _, b := range s.branches {
			if i < len(b.item.Figures) {
				widths[i] = max(widths[i], len(number(b.item.Figures[i]))+2)
			}
		}
	}
	return widths
}

// A grid is how the width of a report's pane is shared out.
type grid struct {
	width   int
	text    int   // the column at which the texts of a table's rows end
	figures []int // the width of each column after that
	places  bool  // there is room for the entries' places
}

func (s *sheet) grid(width int) grid {
	g := grid{width: width, text: width - 1, figures: s.columnWidths()}
	for _, each := range g.figures {
		g.text -= each
	}
	aside := 0
	for _, b := range s.branches[:min(len(s.branches), maxUnfolded)] {
		aside = max(aside, canvas.Width(whereabouts(b.item)))
	}
	if g.places = aside > 0 && g.text-aside-2 >= max(minEntryText, g.text*3/5); g.places {
		g.text -= aside + 2
	}
	if len(s.Columns) > 0 {
		g.text = min(g.text, widestName) // so that the eye finds a row's figures
	}
	g.text = max(g.text, min(width, minEntryText/2))
	return g
}

// whereabouts names an entry's place, or else its step.
func whereabouts(entry debugger.Entry) string {
	if entry.Step > 0 && !entry.Place.InFile() {
		return "step " + number(entry.Step)
	}
	return placeName(entry.Place)
}

// rows wraps an entry. A row of a table is cut short instead.
func (s *sheet) rows(line canvas.Line, b branch[debugger.Entry], g grid) []canvas.Line {
	start, end := entryMargin+s.indent(b.depth, g.width), g.width-1
	if len(b.item.Figures) > 0 {
		return []canvas.Line{line.Cut(g.text - start)}
	}
	if aside := whereabouts(b.item); g.places && aside != "" {
		end -= canvas.Width(aside) + 2
	}
	return line.WrapHanging(end-start, maxEntryRows, 2)
}

func (s *sheet) height(entry int, g grid) int {
	b := s.branches[entry]
	return len(s.rows(canvas.Text(entryText(b.item), canvas.Style{}), b, g))
}

// frameRows returns the rows for the headings and for the offers.
func (s *sheet) frameRows() (above, below int) { return min(len(s.Columns), 1), min(len(s.Offers), 1) }

// wantedRows returns the height that the report needs. A tree that may grow takes all.
func (p *reportPane) wantedRows(width, limit int) int {
	s := p.sheet()
	above, below := s.frameRows()
	rows, g := above+below, s.grid(width)
	for i, b := range s.branches[:min(len(s.branches), limit)] {
		if rows += s.height(i, g); b.item.Children != nil && !b.item.Unfolded {
			return limit
		}
	}
	return clamp(rows, 2, limit)
}

func (p *reportPane) draw(c canvas.Canvas, sc *scene, focused bool) heading {
	s := p.sheet()
	g := s.grid(c.Width())
	above, below := s.frameRows()
	p.drawn, p.buttons, p.width = p.drawn[:0], p.buttons[:0], c.Width()
	if above > 0 {
		p.drawHeadings(c.Row(0), sc, g)
		p.drawn = append(p.drawn, -1)
	}
	if below > 0 {
		p.drawOffers(c, sc)
	}
	h := heading{title: s.Title, keys: s.tips(sc.keys)}
	if len(s.branches) > 0 {
		if rest := p.drawEntries(c.Sub(0, 0, c.Width(), c.Height()-below), sc, g, focused); rest > 0 {
			h.detail = count(rest, "more line")
		}
	}
	return h
}

// drawEntries fills the rows of c that are left, and returns the number of entries below them.
func (p *reportPane) drawEntries(c canvas.Canvas, sc *scene, g grid, focused bool) int {
	s := p.sheet()
	s.fitWrapped(len(s.branches), c.Height()-len(p.drawn), func(entry int) int { return s.height(entry, g) })
	next := s.top
	for ; next < len(s.branches) && len(p.drawn) < c.Height(); next++ {
		rows := s.drawEntry(c.Sub(0, len(p.drawn), c.Width(), maxEntryRows), sc, next, g, focused)
		if p.drawn = append(p.drawn, slices.Repeat([]int{next}, rows)...); len(p.drawn) > c.Height() {
			p.drawn = p.drawn[:c.Height()]
			break
		}
	}
	return len(s.branches) - next
}

func (s *sheet) tips(keys keymap) []hint {
	switch {
	case len(s.branches) == 0:
		return keys.tips("close close")
	case len(s.Columns) > 0:
		return keys.tips("moveright sort", "close close")
	case s.current().item.Command != "":
		return keys.tips("open "+firstWord(s.current().item.Command), "close close")
	default:
		return keys.tips("open go there", "close close")
	}
}

func (p *reportPane) drawHeadings(row canvas.Canvas, sc *scene, g grid) {
	s, x := p.sheet(), g.text
	for i, title := range s.Columns {
		line := canvas.Text(title, sc.muted)
		if s.sortedBy == i+1 {
			line = canvas.Text("▾"+title, sc.accent.With(canvas.Bold))
		}
		row.Sub(x, 0, g.figures[i], 1).PrintRight(0, line)
		p.buttons = append(p.buttons, button{image.Rect(x, 0, x+g.figures[i], 1), func(*model) { s.sortBy(i + 1) }})
		x += g.figures[i]
	}
}

func (p *reportPane) drawOffers(c canvas.Canvas, sc *scene) {
	x, y := 2, c.Height()-1
	for i, offer := range p.sheet().Offers {
		end := c.Print(x, y, canvas.Text(" "+number(i+1)+" ", sc.badge(sc.special)).Add(" "+offer.Label, sc.text))
		p.buttons = append(p.buttons, button{image.Rect(x, y, end, y+1), func(m *model) { m.command(offer.Command) }})
		x = end + 3
	}
}

// drawEntry returns the number of rows that it needs.
func (s *sheet) drawEntry(c canvas.Canvas, sc *scene, index int, g grid, focused bool) int {
	b := s.branches[index]
	sign, style := entryLook(sc, b)
	line := canvas.Text(b.item.Text+termGap(b.item), style).Join(sc.term(b.item.Term))
	if isChange(b.item) {
		line = canvas.Text(entryText(b.item), style)
	}
	rows := s.rows(line, b, g)
	if index == s.chosen {
		sc.markRow(c.Sub(0, 0, c.Width(), len(rows)), focused)
		c.Put(0, 0, signChosen, sc.accent)
		if b.item.Step > 0 && b.item.Step == sc.status.Step {
			c.Put(0, 0, signCursor, sc.accent.With(canvas.Bold))
		}
	}
	indent := s.indent(b.depth, g.width)
	if isChange(b.item) && sc.shaded {
		c.Sub(indent+entryMargin-1, 0, c.Width(), len(rows)).Tint(sc.wash(style))
	}
	for y, row := range rows {
		c.Put(2, y, strings.Repeat("│ ", indent/2), sc.rule)
		c.Print(indent+entryMargin, y, row)
	}
	c.Put(indent+2, 0, sign.Text, sign.Style)
	x := g.text
	for i, figure := range b.item.Figures[:min(len(b.item.Figures), len(g.figures))] {
		ink := sc.text
		if figure == 0 {
			ink = sc.muted
		}
		c.Sub(x, 0, g.figures[i], 1).PrintRight(0, canvas.Text(number(figure), ink))
		x += g.figures[i]
	}
	if g.places {
		c.Sub(0, 0, c.Width()-1, 1).PrintRight(0, canvas.Text(whereabouts(b.item), sc.muted))
	}
	return len(rows)
}

// isChange reports whether an entry is a line that a change removes or adds.
func isChange(entry debugger.Entry) bool { return entry.Text == "-" || entry.Text == "+" }

func entryLook(s *scene, b branch[debugger.Entry]) (sign canvas.Span, style canvas.Style) {
	style = s.text
	switch b.item.Kind {
	case debugger.Answer:
		style = s.success
	case debugger.Fault:
		style = s.failure
	case debugger.Warning:
		style = s.warning
	case debugger.Question:
		style = s.text.With(canvas.Bold)
	}
	if b.item.Children != nil {
		sign = canvas.Span{Text: foldSign(b.open), Style: s.accent}
	}
	return sign, style
}
