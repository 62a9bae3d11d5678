package inquiry

import (
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// Mismatch returns what a language that is a Narrator says of the goal of a FAIL.
func (r *Run) Mismatch(scene view.Scene) []Line {
	narrator, ok := r.Language.(engine.Narrator)
	if !ok {
		return nil
	}
	lines := Remarks(narrator.Mismatch(scene.Terms(), scene.Goal(scene.Event().Slot), r.Sources()), 0)
	for i := range lines {
		if lines[i].Step = scene.Step(); i == 0 {
			lines[i].Kind = debugger.Fault
		} else {
			lines[i].Level++
		}
	}
	return lines
}

// Remarks returns a language's remarks as lines, with those directly below them.
func Remarks(remarks []engine.Remark, level int) []Line {
	var lines []Line
	for _, remark := range remarks {
		place := debugger.Place{Source: remark.Source, Span: remark.Span}
		lines = append(lines, Line{Kind: debugger.Note, Text: remark.Text, Term: remark.Term, Place: place, Level: level})
		if remark.Below != nil && level == 0 {
			lines = append(lines, Remarks(remark.Below(), 1)...)
		}
	}
	return lines
}
