package tui

import (
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// An indentation fits the depths in sight into a part of the width, so that the
// goals stay readable a million levels down.
type indentation struct {
	base, levels int // the depth at the left margin, and how many more there is room for
	unit         int // columns for each level
	digits       int // the width of a column of depths, if the margin does not tell them
}

func indentFor(rows []debugger.Row, cursorDepth, room int) indentation {
	const stride = 4 // the margin moves by whole strides, and so seldom
	low, high := rows[0].Depth, rows[0].Depth
	for _, row := range rows {
		low, high = min(low, row.Depth), max(high, row.Depth)
	}
	if 2*high <= room {
		return indentation{levels: high, unit: 2}
	}
	in := indentation{base: low - low%stride, levels: room / 2, unit: 2, digits: len(number(high))}
	if high-in.base > in.levels {
		in.levels, in.unit = room, 1
	}
	if high-in.base > in.levels {
		in.base = clamp(cursorDepth-room/2, low, high-room)
	}
	return in
}

func (in indentation) guides(depth int) string {
	return strings.Repeat("│ "[:len("│")+in.unit-1], clamp(depth-in.base, 0, in.levels))
}

func (p *backtracePane) draw(c canvas.Canvas, s *scene, focused bool) heading {
	h := heading{title: "Backtrace", keys: s.keys.tips("open fold")}
	if s.status.Zoom >= 0 {
		h.detail = "down to level " + number(s.status.Zoom)
	}
	room := p.goalRoom(s, c.Width())
	if p.fetch(s, room, c.Height()); p.goalRoom(s, c.Width()) != room {
		p.fetch(s, p.goalRoom(s, c.Width()), c.Height())
	}
	if len(p.rows) == 0 {
		drawEmpty(c, s, "The steps of a run appear here.")
		return heading{title: h.title}
	}
	indent := indentFor(p.rows, s.current.Depth, c.Width()/4)
	stepWidth := max(2, len(number(p.rows[len(p.rows)-1].Step)))
	for y, row := range p.rows {
		p.drawRow(c.Row(y), s, row, stepWidth, indent, focused)
	}
	return h
}

// goalRoom returns about the width that the deepest row in sight leaves for its goal.
// It changes in strides, since the session keeps its rows by width.
func (p *backtracePane) goalRoom(s *scene, width int) int {
	const signsAndPort, stride = 16, 6
	deepest := s.current.Depth
	for _, row := range p.rows {
		deepest = max(deepest, row.Depth)
	}
	indent := 2 * deepest
	if indent > width/4 {
		indent = width/4 + len(number(deepest)) + 3
	}
	margin := signsAndPort + len(number(s.status.Step)) + indent
	return max(width/2, width-margin/stride*stride-stride/2)
}

func (p *backtracePane) drawRow(c canvas.Canvas, s *scene, row debugger.Row, stepWidth int, indent indentation, focused bool) {
	stepStyle := s.muted
	if row.Step == s.status.Step {
		stepStyle = s.port(row.Port).style.With(canvas.Bold)
		s.markRow(c, focused)
		c.Put(0, 0, signCursor, stepStyle)
	}
	x := 2 + stepWidth
	c.Sub(0, 0, x, 1).PrintRight(0, canvas.Text(number(row.Step), stepStyle))
	if indent.digits > 0 {
		x += indent.digits + 3
		c.Sub(0, 0, x, 1).PrintRight(0, canvas.Text("("+number(row.Depth)+")", s.muted))
	}
	x = c.Put(x+1, 0, indent.guides(row.Depth), s.rule)
	x = c.Print(x, 0, s.portName(row.Port)) + 1
	rest := c.Sub(x, 0, c.Width()-x-1, 1)
	tags := rowTags(s, row)
	if row.Step == s.status.Step && row.Note == "" && strings.Contains(row.Goal, "…") {
		row.Goal = currentGoal(s.session, rest.Width()-tags.Width())
	}
	end := rest.Print(0, 0, s.term(row.Goal).Cut(max(rest.Width()-tags.Width(), rest.Width()/2)))
	p.markMatch(rest.Sub(0, 0, end, 1), s, row.Goal)
	var note canvas.Line
	if room := rest.Width() - end - tags.Width(); row.Note != "" && room > 8 {
		note = canvas.Text("  "+row.Note, noteStyle(s, row.Port)).Cut(room)
	}
	if row.Port == engine.Value { // the value belongs with its call
		rest.Print(end, 0, note.Join(tags))
	} else {
		rest.Print(end, 0, tags.Join(note))
	}
}

// currentGoal fits the cursor's goal to its own row, which may have more room than the deepest.
func currentGoal(session *debugger.Session, width int) string {
	return fittedText(width, func(width int) string {
		row, _ := session.Current(width)
		return row.Goal
	})
}

func rowTags(s *scene, row debugger.Row) canvas.Line {
	var tags canvas.Line
	if row.Open {
		tags = tags.Add(" "+signChoice, s.warning)
	}
	if row.Folded > 0 {
		tags = tags.Add("  "+signFolded+" "+count(row.Folded, "step"), s.accent)
	}
	if row.Purged > 0 {
		tags = tags.Add(", "+number(row.Purged)+" purged", s.warning)
	}
	if row.Bookmark != "" {
		tags = tags.Add("  "+signBookmark+" "+row.Bookmark, s.special)
	}
	return tags
}

func noteStyle(s *scene, port engine.EventKind) canvas.Style {
	if port == engine.Cut || port == engine.Exception || port == engine.Value {
		return s.port(port).style
	}
	return s.muted
}

func (p *backtracePane) markMatch(c canvas.Canvas, s *scene, goal string) {
	if before, _, found := strings.Cut(goal, p.sought); found && p.sought != "" {
		c.Sub(canvas.Width(before), 0, canvas.Width(p.sought), 1).Tint(s.highlight(s.warning).With(canvas.Underline))
	}
}
