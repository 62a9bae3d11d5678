package tui

import (
	"image"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

const panColumns = 8

// The sourcePane shows the selected frame's goal in its file, until the user
// looks elsewhere.
type sourcePane struct {
	source   *engine.Source
	lines    window // rows count from 0, lines from 1
	left     int    // columns scrolled out of sight
	tokens   tokenCache
	language engine.Language
	margin   margin

	browsing  bool           // the user has left the goal
	visited   debugger.Place // what a message, a choice or a click pointed to
	sought    string         // the text of the last search
	revealed  engine.Span    // the stretch that was last brought into sight
	marksLine bool           // the chosen line is marked, as the goal's or the user's
	settled   bool           // the place of interest has been brought into sight

	gutter  int // its width
	width   int // of the text
	drawn   []lineRow
	buttons []button
}

func (p *sourcePane) follow() {
	p.browsing, p.settled, p.visited = false, false, debugger.Place{}
}

// visit shows a place until the cursor moves.
func (p *sourcePane) visit(place debugger.Place) {
	if place.InFile() {
		p.browsing, p.settled, p.visited = true, false, place
		p.source = place.Source
	}
}

// look is visit without a mark on the place.
func (p *sourcePane) look(place debugger.Place) {
	place.Span.End = place.Span.Start
	p.visit(place)
}

func (p *sourcePane) move(_ *model, rows int) { p.browse(p.lines.chosen + rows) }

func (p *sourcePane) browse(row int) {
	p.browsing, p.visited, p.revealed = true, debugger.Place{}, engine.Span{}
	if p.source != nil {
		p.lines.choose(clamp(row, 0, p.source.Lines()-1))
	}
}

func (p *sourcePane) scroll(rows int) { p.lines.scroll(rows) }

func (p *sourcePane) pan(columns int) { p.left = max(0, p.left+columns) }

func (p *sourcePane) text(*model) string {
	if p.source == nil {
		return ""
	}
	line := p.source.Line(p.lines.chosen + 1)
	return p.source.Text[line.Start:line.End]
}

// turn shows the next file, or the one before.
func (p *sourcePane) turn(m *model, by int) {
	sources := m.session.Sources()
	if len(sources) < 2 {
		m.inform("There is no other source file.")
		return
	}
	p.source = sources[(max(0, slices.Index(sources, p.source))+by+len(sources))%len(sources)]
	p.left = 0
	p.browse(0)
}

func (p *sourcePane) open(m *model) { p.toggleBreak(m) }

// toggleBreak acts on the chosen word's goal, else on the chosen line, else on
// the current goal. One that is written in no file stands for its predicate.
func (p *sourcePane) toggleBreak(m *model) {
	source, place := p.source, p.visited
	if frames := m.session.Frames(m.status.Frame, 1, 1); !p.browsing && len(frames) > 0 {
		source, place = frames[0].Place.Source, frames[0].Place
	}
	if source == nil || source.Name == "" {
		m.command("brk .")
		return
	}
	line, column := p.lines.chosen+1, 0
	if place.InFile() && place.Span.End > place.Span.Start {
		line, column = source.Position(place.Span.Start)
	}
	if err := m.session.ToggleBreak(source, line, column); err != nil {
		m.refuse(err.Error())
	}
}

func (p *sourcePane) click(m *model, at image.Point) {
	if press(m, p.buttons, at) || at.Y >= len(p.drawn) || p.drawn[at.Y].line == 0 {
		return
	}
	row := p.drawn[at.Y]
	p.browse(row.line - 1)
	p.lines.adrift = true // the text stays under the pointer
	if at.X < p.gutter {
		p.toggleBreak(m)
		return
	}
	for column, g := range lineGlyphs(p.source, row.line) {
		if column+g.Width > max(0, at.X-p.gutter-row.indent)+row.from {
			p.visited = placeAt(p.source, g.Offset, 1)
			if words := p.words(); wordAt(words, int32(g.Offset)) >= 0 {
				p.visited.Span = words[wordAt(words, int32(g.Offset))]
			}
			p.revealed = p.visited.Span
			return
		}
	}
}

// settle chooses the file, and scrolls to the place of interest if it has changed.
func (p *sourcePane) settle(session *debugger.Session, goal debugger.Place, width, height int) {
	sources := session.Sources()
	if p.source == nil || p.source != goal.Source && p.source != p.visited.Source && !slices.Contains(sources, p.source) {
		p.replaceSource(sources)
	}
	place := goal
	if p.browsing {
		place = p.visited
	}
	if place.InFile() && (!p.settled || p.source != place.Source) {
		p.source = place.Source
		p.reveal(place, width-p.gutterWidth(), height)
	}
	p.settled = true
}

// replaceSource takes the reloaded file of the same name, or else the first.
func (p *sourcePane) replaceSource(sources []*engine.Source) {
	old := p.source
	p.source, p.browsing = nil, false
	for _, source := range sources {
		if p.source == nil || old != nil && source.Name == old.Name {
			p.source = source
		}
	}
	if old == nil || p.source == nil || p.source.Name != old.Name {
		p.lines, p.left = window{}, 0
	}
}

func (p *sourcePane) reveal(place debugger.Place, width, height int) {
	line := place.Line()
	if row := line - 1; row < p.lines.top || row >= p.lines.top+height {
		p.lines.top = row - height/2
	}
	p.lines.choose(line - 1)
	if place.Span.End > place.Span.Start {
		p.revealed = place.Span
	}
	from, to := -1, 0
	for column, g := range lineGlyphs(p.source, line) {
		if g.Offset >= int(place.Span.End) || from >= 0 && column > from+width {
			break
		}
		if from < 0 && g.Offset >= int(place.Span.Start) {
			from = column
		}
		to = column + g.Width
	}
	if p.left = 0; to >= width && p.wrapLine(line, width, place.Span) == nil {
		p.left = max(0, min(to-width+2, from-2))
	}
}
