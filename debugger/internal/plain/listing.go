package plain

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/engine"
)

// excerptReach is how many characters of a long line are shown on each side of a caret.
const excerptReach = 100

// Listing returns a diagnostic with the line that it is about, and a caret
// under its place. It has no final line end.
func Listing(d *engine.Diagnostic) string {
	heading := Text(d.Error())
	if d.Source == nil {
		return heading
	}
	number, column := d.Source.Position(d.Span.Start)
	span := d.Source.Line(number)
	line := []rune(d.Source.Text[span.Start:span.End])
	at := min(column-1, len(line))
	before := string(line[:at])
	if at > excerptReach {
		before = "…" + string(line[at-excerptReach:at])
	}
	excerpt := Line(ExpandTabs(before + Clip(string(line[at:]), excerptReach)))
	if strings.TrimSpace(excerpt) == "" {
		return heading
	}
	return heading + "\n    " + excerpt + "\n    " + strings.Repeat(" ", ansi.StringWidth(Line(ExpandTabs(before)))) + "^"
}
