package tui

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A spotlight is what the source pane marks for the selected frame.
type spotlight struct {
	goal   debugger.Place // its goal, or the name in its clause if the goal is in no file
	clause debugger.Place // the clause that serves it
	style  canvas.Style
	tag    canvas.Line // stands after the goal's line
}

func findSpotlight(s *scene) spotlight {
	const mostFrames = 8
	frames := s.session.Frames(s.status.Frame, 1, 1)
	if len(frames) == 0 {
		return spotlight{}
	}
	spot := spotlight{goal: frames[0].Place, clause: frames[0].Clause, style: s.accent}
	if !spot.goal.InFile() {
		spot.goal = definedName(s.session.Language(), spot.clause)
	}
	if !spot.goal.InFile() { // a built-in that a library calls: the user's goal around it stands in
		for _, outer := range s.session.Frames(s.status.Frame+1, mostFrames, 1) {
			if outer.Place.InFile() {
				return spotlight{goal: outer.Place, style: s.accent}
			}
		}
	}
	if s.status.Frame == 0 {
		spot.style, spot.tag = s.port(s.current.Port).style, s.portName(s.current.Port)
	}
	return spot
}

// definedName returns the place of the name that a clause defines, or else its start.
func definedName(language engine.Language, clause debugger.Place) debugger.Place {
	const longestHead = 512
	if !clause.InFile() {
		return clause
	}
	start := clause.Span.Start
	tokens := language.Tokens(clause.Source.Text[start:min(clause.Span.End, start+longestHead)])
	if len(tokens) > 0 {
		name := tokens[max(0, slices.IndexFunc(tokens, func(t engine.Token) bool { return t.Class == engine.TokenDefinition }))].Span
		clause.Span = engine.Span{Start: start + name.Start, End: start + name.End}
	}
	return clause
}

func (p *sourcePane) gutterWidth() int {
	return max(2, len(number(p.source.Lines()))) + 5 + p.margin.width
}

func (p *sourcePane) draw(c canvas.Canvas, s *scene, focused bool) heading {
	spot := findSpotlight(s)
	p.drawn, p.buttons, p.language = p.drawn[:0], nil, s.session.Language()
	p.settle(s.session, spot.goal, c.Width(), c.Height())
	if p.source == nil {
		if s.status.Busy == "" {
			drawEmpty(c, s, "No file is loaded. Type :consult FILE, or press "+s.keys.label("examples")+" for the examples.")
		}
		return heading{title: "Source"}
	}
	p.marksLine = p.browsing || focused || spot.goal.InFile()
	p.margin.update(p.source, s.margin)
	p.gutter = p.gutterWidth()
	p.width = c.Width() - p.gutter
	rows := len(p.rowsOf(p.lines.chosen + 1))
	if !s.shaded {
		rows++ // for the row under the goal
	}
	height := max(1, c.Height()-rows+1)
	question := findCallout(s, p, c.Width(), height)
	height -= question.height()
	if question.height() > 0 && p.overlaps(s.question.Place, p.lines.chosen+1) && !p.lines.adrift {
		p.lines.top = max(p.lines.top, min(p.lines.chosen, question.line+2-height))
	}
	p.lines.fit(p.source.Lines(), height, 2-min(question.height(), 2))
	marks := s.session.Marks(p.source, p.lines.top+1, c.Height())
	for i := 0; len(p.drawn) < c.Height() && p.lines.top+i < p.source.Lines(); i++ {
		p.drawLine(c, s, spot, p.lines.top+i+1, marks[i], focused)
		if question.line == p.lines.top+i+1 {
			p.buttons = question.draw(c, s, len(p.drawn))
			p.drawn = append(p.drawn, make([]lineRow, question.height())...)
		}
	}
	detail := p.whereabouts(c.Width(), spot)
	if p.margin.width > 0 && s.legend != "" {
		detail += " · " + s.legend
	}
	return heading{"Source", detail, s.keys.tips("open breakpoint", "source definition")}
}

// whereabouts names the file, without the start of a long path, and the line.
func (p *sourcePane) whereabouts(width int, spot spotlight) string {
	name := []rune(p.source.Name)
	if extra := len(name) - max(width-22, 8); extra > 0 {
		name = append([]rune("…"), name[extra+1:]...)
	}
	if !p.browsing && !spot.goal.InFile() {
		return string(name)
	}
	return string(name) + ":" + number(p.lines.chosen+1)
}

func (p *sourcePane) drawLine(c canvas.Canvas, s *scene, spot spotlight, line int, mark debugger.Mark, focused bool) {
	isGoal := spot.goal.Source == p.source && spot.goal.Line() == line
	chosen := p.lines.chosen == line-1 && (p.browsing || focused)
	for i, part := range p.rowsOf(line) {
		row := c.Row(len(p.drawn))
		p.drawn = append(p.drawn, part)
		if chosen || isGoal {
			s.markRow(row, chosen && focused)
		}
		if i == 0 {
			p.drawGutter(row, s, spot, line, mark, isGoal, chosen)
		}
		if p.overlaps(spot.clause, line) {
			row.Put(p.gutter-1, 0, signClause, spot.style)
		} else if p.overlaps(p.visited, line) && p.visitsLines() {
			row.Put(p.gutter-1, 0, signClause, s.warning)
		}
		text := row.From(p.gutter)
		end, from, to := p.drawText(text, s, spot, part)
		if mark&debugger.MarkCut != 0 && !s.atQuestion() {
			text.Fade(s.muted)
		}
		if tag := p.lineTag(s, spot, line, mark, isGoal); part.last && end+2+min(tag.Width(), minTagWidth) <= text.Width() {
			text.Print(end+2, 0, tag)
		} else if part.last && mark&debugger.MarkCut != 0 {
			text.PrintRight(0, canvas.Text("… ", s.muted).Join(tag))
		}
		if isGoal && !s.shaded && to > from {
			c.Sub(p.gutter+from, len(p.drawn), to-from, 1).Fill("▔", spot.style)
			p.drawn = append(p.drawn, lineRow{})
		}
	}
}

func (p *sourcePane) drawGutter(row canvas.Canvas, s *scene, spot spotlight, line int, mark debugger.Mark, isGoal, chosen bool) {
	style, numberEnd := s.muted, p.gutter-2-p.margin.width
	if isGoal {
		style = spot.style.With(canvas.Bold)
		row.Put(0, 0, signCursor, style)
	} else if chosen {
		row.Put(0, 0, signChosen, s.accent)
	}
	drawMarks(row.Sub(1, 0, 2, 1), s, mark)
	row.Sub(0, 0, numberEnd, 1).PrintRight(0, canvas.Text(number(line), style))
	p.margin.draw(row.Sub(numberEnd, 0, p.margin.width, 1), s, line)
}

// minTagWidth is the room below which a tag is left out rather than cut short.
const minTagWidth = 14

// lineTag returns the words that stand after a line, if any.
func (p *sourcePane) lineTag(s *scene, spot spotlight, line int, mark debugger.Mark, isGoal bool) canvas.Line {
	switch {
	case mark&debugger.MarkCut != 0 && s.atQuestion():
		return canvas.Text(signCut+" at stake", s.special)
	case mark&debugger.MarkCut != 0:
		return canvas.Text(signCut+" cut away", s.special)
	case isGoal:
		return spot.tag
	case mark&(debugger.MarkFault|debugger.MarkWarning) != 0:
		return p.diagnosticTag(s, line)
	default:
		return nil
	}
}

func (p *sourcePane) diagnosticTag(s *scene, line int) (tag canvas.Line) {
	span := p.source.Line(line)
	for _, d := range s.session.Diagnostics() {
		if d.Span.Start < span.Start || d.Span.Start > span.End || !sameSource(d.Source, p.source) {
			continue
		}
		message, _, _ := strings.Cut(d.Message, "\n")
		if d.Severity != engine.Warning {
			return canvas.Text(signFault+" "+message, s.failure.With(canvas.Italic))
		}
		tag = canvas.Text(signWarning+" "+message, s.warning.With(canvas.Italic))
	}
	return tag
}

func (p *sourcePane) overlaps(place debugger.Place, line int) bool {
	span := p.source.Line(line)
	return place.Source == p.source && place.Span.Start <= span.End && place.Span.End > span.Start
}

// visitsLines reports whether the visited place goes on after its first line, which alone is highlighted.
func (p *sourcePane) visitsLines() bool {
	return p.visited.Span.End > p.source.Line(p.visited.Line()).End
}

func (p *sourcePane) covers(place debugger.Place, offset int) bool {
	return place.Source == p.source && int(place.Span.Start) <= offset && offset < int(place.Span.End)
}

// drawText draws the part of a line that is in sight. It returns the column
// after it, and the columns that the goal takes.
func (p *sourcePane) drawText(c canvas.Canvas, s *scene, spot spotlight, part lineRow) (end, from, to int) {
	indent, marksVisit := true, p.visited.InFile() && p.visited.Line() == part.line
	goalTint, visitTint := s.highlight(spot.style), s.highlight(s.warning).With(canvas.Underline)
	for column, g := range lineGlyphs(p.source, part.line) {
		x := column - part.from + part.indent
		if column < part.from {
			continue
		}
		if indent = indent && g.Text == " "; !part.last && (column >= part.to || x >= c.Width()) {
			break
		}
		if x+g.Width > c.Width() {
			c.Put(c.Width()-1, 0, "…", s.muted)
			return c.Width(), from, to
		}
		if indent {
			continue
		}
		style := s.tokens[p.tokens.at(p.language, p.source, g.Offset).Class]
		if p.covers(spot.goal, g.Offset) {
			if style = goalTint.Over(style); to == 0 {
				from = x
			}
			to = x + g.Width
		}
		if marksVisit && p.covers(p.visited, g.Offset) {
			style = visitTint.Over(style)
		}
		end = c.Put(x, 0, g.Text, style)
	}
	return end, from, to
}

// drawMarks draws what the user set in one column, and what the run or the
// reader found in the next.
func drawMarks(c canvas.Canvas, s *scene, mark debugger.Mark) {
	for _, sign := range []struct {
		mark  debugger.Mark
		x     int
		text  string
		style canvas.Style
	}{ // a later one covers an earlier one
		{debugger.MarkSpy, 0, signSpy, s.special},
		{debugger.MarkBreak, 0, signBreak, s.failure},
		{debugger.MarkWarning, 1, signWarning, s.warning},
		{debugger.MarkFault, 1, signFault, s.failure},
		{debugger.MarkChoice, 1, signChoice, s.warning},
		{debugger.MarkCut, 1, signCut, s.special},
	} {
		if mark&sign.mark != 0 {
			c.Put(sign.x, 0, sign.text, sign.style)
		}
	}
}
