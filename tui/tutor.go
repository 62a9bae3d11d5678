package tui

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// The tutor shows an example's hints one by one, each until its command has been
// run. A command that has no key is to be typed.
type tutor struct {
	example string
	hints   []debugger.Offer
	next    int
	home    int  // the step that the next hint speaks of; 0 until the cursor has come to rest
	strayed bool // the cursor is elsewhere, and the hint would not be true there
}

func (t *tutor) follow(example *debugger.Example) {
	switch {
	case example == nil:
		*t = tutor{}
	case example.Name != t.example:
		*t = tutor{example: example.Name, hints: example.Hints}
	}
}

// watch follows the cursor while it is at rest.
func (t *tutor) watch(status debugger.Status) {
	if t.home == 0 {
		t.home = status.Step
	}
	t.strayed = t.active() && status.Step != t.home && t.home <= status.Steps &&
		slices.Contains([]string{"creep", "over", "up", "why", "cuthere"}, t.hints[t.next].Command)
}

func (t *tutor) active() bool { return t.next < len(t.hints) }

// notice moves on if a command line is what the hint asks for. A query of the
// user's own ends the hints, and opening an example begins them again.
func (t *tutor) notice(line string) {
	switch name := firstWord(line); {
	case name == "example":
		*t = tutor{}
	case t.active() && !t.strayed && fulfils(name, firstWord(t.hints[t.next].Command)):
		t.next, t.home = t.next+1, 0
	case name == "query":
		t.hints = nil
	}
}

// fulfils reports whether a command does what the wanted one would.
func fulfils(command, wanted string) bool {
	return command == wanted || command == "answer" && wanted == "more"
}

// hint returns the next one, or the way back to its step.
func (t *tutor) hint(step int) debugger.Offer {
	switch {
	case !t.strayed:
		return t.hints[t.next]
	case step == t.home+1:
		return debugger.Offer{Command: "back", Label: "to step back to where the hints go on."}
	default:
		return debugger.Offer{Command: "goto", Label: "and type " + number(t.home) + ", to return to the hints; :hide hints ends them."}
	}
}

// lead returns what stands before a hint's words: its number and its key.
func (t *tutor) lead(s *scene, index int, hint debugger.Offer) canvas.Line {
	verb, key := " press ", canvas.Text(" "+s.keys.label(hint.Command)+" ", s.badge(s.special))
	if _, bound := s.keys.named(hint.Command); !bound {
		verb = " type "
	}
	return canvas.Text(" "+number(index+1)+"/"+number(len(t.hints))+verb, s.text).Join(key)
}

// draw puts the hint at the foot of c, and returns the number of rows that it took.
func (t *tutor) draw(c canvas.Canvas, s *scene) int {
	const maxRows = 2
	if !t.active() || s.asking || s.status.Steps == 0 || c.Height() < twoColumnsHeight+maxRows {
		return 0
	}
	rows := 1 // enough for the longest hint, so that the panes hold still
	for i, hint := range t.hints {
		if t.lead(s, i, hint).Width()+canvas.Width(hint.Label)+2 > c.Width() {
			rows = maxRows
		}
	}
	c = c.Sub(0, c.Height()-rows, c.Width(), rows)
	c.Tint(s.wash(s.special))
	hint := t.hint(s.status.Step)
	text := c.From(c.Print(0, 0, t.lead(s, t.next, hint)) + 1)
	for y, row := range canvas.Text(hint.Label, s.text).WrapAtMost(text.Width()-1, rows) {
		text.Print(0, y, row)
	}
	return rows
}
