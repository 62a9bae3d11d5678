// Package output prints replies for the batch commands, as text or as JSON Lines.
package output

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
)

// A Writer prints replies.
type Writer struct {
	*report.Printer
	JSON bool
	Run  *inquiry.Run // the one whose steps the lines lead to
}

func (w Writer) say(text string) { w.Line(plain.Line(strings.TrimRight(text, " "))) }

// Reply prints a reply's title and the chosen lines.
func (w Writer) Reply(reply *inquiry.Reply, lines []inquiry.Line) {
	if w.JSON {
		w.Record(new(report.Object).Text("verdict", string(reply.Verdict)).Text("text", reply.Title).Number("step", reply.Step))
	} else {
		w.say(reply.Title)
	}
	w.Lines(lines)
}

// Proof prints a reply with the whole proof in place of its outline.
func (w Writer) Proof(reply *inquiry.Reply, proof iter.Seq[inquiry.Line]) {
	width, rest := marginOf(reply.Lines), *reply
	rest.Lines = slices.DeleteFunc(slices.Clone(reply.Lines), func(l inquiry.Line) bool { return l.Topic == inquiry.Proof })
	w.Reply(reply, rest.Whole())
	for line := range proof {
		if w.line(line, width); w.Err() != nil {
			return
		}
	}
}

// Lines prints lines, with their places in a margin.
func (w Writer) Lines(lines []inquiry.Line) {
	width := marginOf(lines)
	for _, line := range lines {
		w.line(line, width)
	}
	w.Flush()
}

func marginOf(lines []inquiry.Line) (width int) {
	for _, line := range lines {
		if line.Place.InFile() {
			width = max(width, utf8.RuneCountInString(line.Place.String())+2)
		}
	}
	return width
}

func (w Writer) line(line inquiry.Line, margin int) {
	const deepest = 40
	if w.JSON {
		w.Record(w.lineRecord(line))
		return
	}
	indent := strings.Repeat("  ", min(line.Level, deepest))
	if line.Level > deepest {
		indent += fmt.Sprintf("[%d] ", line.Level)
	}
	w.say(fmt.Sprintf("%-*s%s%s", margin, line.Place, indent, line))
}

// lineRecord gives the port of a line's step under the names that a trace has for it.
func (w Writer) lineRecord(line inquiry.Line) *report.Object {
	object := new(report.Object).Text("topic", string(cmp.Or(line.Topic, inquiry.Aside))).Number("level", line.Level).Text("text", line.String())
	if line.Step == 0 {
		return withPlace(object, line.Place)
	}
	object.Number("step", line.Step)
	if scene, ok := w.Run.Scene(line.Step); ok && scene.Event().Slot != 0 {
		slot := scene.Event().Slot
		object.Text("port", scene.Event().Kind.String()).Text("pred", scene.Pred(slot).String()).Text("goal", scene.PortGoal(0)).Flag("partial", scene.Box(slot).Partial)
	}
	return withPlace(object, line.Place)
}

func withPlace(object *report.Object, place debugger.Place) *report.Object {
	if !place.InFile() {
		return object
	}
	line, column := place.Source.Position(place.Span.Start)
	return object.Text("file", place.Source.Name).Number("line", line).Number("column", column)
}
