package tui

import (
	"errors"
	"fmt"
	"image"
	"maps"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A pane is one view of the session, in a frame of its own.
type pane interface {
	// draw asks the session only for what fits in c.
	draw(c canvas.Canvas, s *scene, focused bool) heading
	// follow returns to the cursor, which has moved.
	follow()
	// move changes the selection, scroll only what is in sight.
	move(m *model, rows int)
	scroll(rows int)
	// open acts on the selection, and text gives it for the clipboard.
	open(m *model)
	text(m *model) string
	click(m *model, at image.Point)
}

// A heading is what a pane's top border says.
type heading struct {
	title  string
	detail string
	keys   []hint // shown while the pane has the focus, or always if they are pinned
}

// panes holds the panes, and knows which has the focus and where each was drawn.
type panes struct {
	source    sourcePane
	stack     stackPane
	bindings  bindingsPane
	backtrace backtracePane
	output    outputPane
	report    reportPane
	messages  messagesPane
	shelved   shelvedReports

	focus    pane
	fullSize bool
	hidden   []pane // by the user
	reading  bool   // there is a program, but no run yet
	tips     []button
	layout
}

// lasting returns the panes that are there unless the user hides them.
func (p *panes) lasting() map[string]pane {
	return map[string]pane{"source": &p.source, "stack": &p.stack, "bindings": &p.bindings, "backtrace": &p.backtrace, "output": &p.output}
}

func (p *panes) names() []string { return slices.Sorted(maps.Keys(p.lasting())) }

func (p *panes) named(name string) (pane, error) {
	if found := p.lasting()[strings.ToLower(name)]; found != nil {
		return found, nil
	}
	return nil, fmt.Errorf("there is no pane %q; the panes are %s", name, strings.Join(p.names(), ", "))
}

// all returns the panes in the order in which Tab visits them.
func (p *panes) all() []pane {
	return []pane{&p.source, &p.stack, &p.bindings, &p.backtrace, &p.output, &p.report, &p.messages}
}

// needsPlace reports whether a pane is shown, and has the focus or something to show.
func (p *panes) needsPlace(one pane) bool {
	switch {
	case !p.isShown(one):
		return false
	case one == p.focus:
		return true
	case one == &p.output:
		return p.output.used > 0
	default:
		return !p.reading || one == &p.source || one == &p.report || one == &p.messages
	}
}

// setReading gives the source the screen and the focus while there is no run.
func (p *panes) setReading(reading bool) {
	switch reading = reading && p.isShown(&p.source); {
	case reading && !p.reading && p.focus == &p.backtrace:
		p.focus = &p.source
	case p.reading && !reading && p.focus == &p.source && p.isShown(&p.backtrace):
		p.focus = &p.backtrace
	}
	p.reading = reading
}

func (p *panes) isShown(one pane) bool {
	switch one {
	case &p.messages:
		return p.messages.shown
	case &p.report:
		return p.report.shown
	default:
		return !slices.Contains(p.hidden, one)
	}
}

func (p *panes) hide(one pane) error {
	switch {
	case one == &p.messages:
		p.messages.shown, p.messages.fresh = false, 0
	case one == &p.report:
		p.report.shown = false
	case !p.isShown(one):
	case len(p.hidden) == len(p.lasting())-1:
		return errors.New("the last pane cannot be hidden")
	default:
		p.hidden = append(p.hidden, one)
	}
	p.setReading(p.reading)
	p.refocus()
	return nil
}

func (p *panes) show(one pane) {
	p.hidden = slices.DeleteFunc(p.hidden, func(other pane) bool { return other == one })
	p.focus = one
}

func (p *panes) showAll() { p.hidden, p.shares, p.fullSize = nil, nil, false }

// refocus takes the focus from a pane that has gone.
func (p *panes) refocus() {
	for _, next := range append([]pane{p.focus, &p.report, &p.backtrace}, p.all()...) {
		if p.needsPlace(next) {
			p.focus = next
			return
		}
	}
	p.focus = &p.output // all the others are hidden
}

func (p *panes) follow() {
	for _, each := range p.all() {
		each.follow()
	}
}

func (p *panes) cycle(by int) {
	shown := slices.DeleteFunc(p.all(), func(one pane) bool { return !p.needsPlace(one) })
	p.focus = shown[(slices.Index(shown, p.focus)+by+len(shown))%len(shown)]
}

func (p *panes) focusedTile() tile {
	if i := slices.IndexFunc(p.tiles, func(t tile) bool { return t.pane == p.focus }); i >= 0 {
		return p.tiles[i]
	}
	return tile{}
}

// page returns the number of rows that a page key moves.
func (p *panes) page() int { return max(1, p.focusedTile().inside().Dy()-1) }

func (p *panes) resize(along axis, cells int) {
	if t := p.focusedTile(); t.pane != nil {
		p.grow(t, along, cells)
	}
}

func (p *panes) moveAcross(by int) {
	switch p.focus {
	case &p.report:
		p.report.sortBeside(by)
	case &p.source:
		p.source.chooseWord(by)
	default:
		p.source.pan(by * panColumns)
	}
}

// reset closes the messages, or else the report, and returns to the cursor.
func (p *panes) reset() {
	if !p.messages.shown && !p.fullSize {
		p.report.shown = false
	}
	p.fullSize = false
	p.backtrace.sought = ""
	p.putAwayMessages()
	p.follow()
}

func (p *panes) putAwayMessages() { _ = p.hide(&p.messages) } // it is never the last pane

func (p *panes) toggleMessages() {
	if p.focus == &p.messages {
		p.putAwayMessages()
		return
	}
	p.messages.shown, p.focus = true, &p.messages
}

// tileAt returns the tile at a point. A shared border belongs to the pane whose
// heading it bears.
func (p *panes) tileAt(at image.Point) (tile, bool) {
	for _, t := range slices.Backward(p.tiles) {
		if at.In(t.area) {
			return t, true
		}
	}
	return tile{}, false
}

func (p *panes) draw(c canvas.Canvas, s *scene, active bool) {
	p.output.notice(s, outputWidth(c.Bounds().Size()))
	p.apply(p.arrange(c.Bounds().Size()), c.Bounds())
	drawBorders(c, p.tiles, s.rule)
	if active {
		tintBorder(c.At(p.focusedTile().area), s.accent)
	}
	p.tips = p.tips[:0]
	for _, t := range p.tiles {
		focused := active && t.pane == p.focus
		p.tips = append(p.tips, drawHeading(c.At(t.area).Row(0), s, t.pane.draw(c.At(t.inside()), s, focused), focused)...)
	}
}
