package debugger

import (
	"fmt"

	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// LineKind tells who says a [Line].
type LineKind uint8

// The kinds of line.
const (
	Printed  LineKind = iota // the program's output
	Answer                   // an answer, or the word for none
	Note                     // a reply of the debugger
	Warning                  // a warning, or the program's standard error
	Fault                    // an error
	Question                 // a goal or a line of input that the user typed
)

// A Line is one line of text.
type Line struct {
	Kind  LineKind
	Text  string
	Step  int   // the step that it belongs to, or 0
	Place Place // the place that it is about, if any
}

// Say adds text, which may have several lines, to the messages.
func (s *Session) Say(kind LineKind, text string) { s.core.Say(core.LineKind(kind), text) }

// Messages returns, once, what has been said that is not part of the run:
// replies to commands, diagnostics, and the output and answers of directives
// and of goals typed at a stop.
func (s *Session) Messages() []Line {
	var lines []Line
	for _, line := range s.core.Messages() {
		lines = append(lines, Line{LineKind(line.Kind), line.Text, line.Step, Place{line.Source, line.Span}})
	}
	return lines
}

// Printable returns text with each control character, line ends and tabs
// included, replaced by one visible character.
func Printable(text string) string { return plain.Line(text) }

// A Place is a stretch of a source. That of a query has a Source with no name.
type Place struct {
	Source *engine.Source // nil for no place
	Span   engine.Span
}

func placeOf(spot view.Spot) Place {
	source, span := spot.Span()
	return Place{source, span}
}

func clausePlace(clause *engine.Clause) Place {
	if clause == nil || clause.Source == nil {
		return Place{}
	}
	return Place{clause.Source, clause.Span}
}

// InFile reports whether p lies in a file, and not in the query or nowhere.
func (p Place) InFile() bool { return p.Source != nil && p.Source.Name != "" }

// Line returns the line on which p starts, or 0.
func (p Place) Line() int {
	if p.Source == nil {
		return 0
	}
	line, _ := p.Source.Position(p.Span.Start)
	return line
}

// String returns "heir.pl:6", or "" if p is in no file.
func (p Place) String() string {
	if !p.InFile() {
		return ""
	}
	return fmt.Sprintf("%s:%d", plain.Line(p.Source.Name), p.Line())
}
