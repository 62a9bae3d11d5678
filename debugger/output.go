package debugger

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// Output returns the last count lines of the run's output and answers up to
// the cursor, oldest first, after leaving out the newest skip of them.
func (s *Session) Output(skip, count, width int) []Line {
	defer s.core.Survive()
	c := s.core
	if c.Recording == nil || count <= 0 {
		return nil
	}
	t := &transcript{wanted: max(skip, 0) + count, width: max(width, 1)}
	s.readBack(t)
	lines := t.lines[min(max(skip, 0), len(t.lines)):min(t.wanted, len(t.lines))]
	slices.Reverse(lines)
	return lines
}

func (s *Session) readBack(t *transcript) {
	c := s.core
	outputs, answers := c.Recording.Output(), c.Recording.Answers()
	answer, shownBefore := answers.Before(c.Cursor+1), c.Cursor
	if c.Cursor == c.Steps() || answer > answers.Before(c.Cursor) {
		shownBefore++ // no step follows at which it could show
	}
	notation := c.Viewer.Notation(c.Cursor)
	if lastIsAnswer := answers.Len() > answers.Before(c.Steps()); c.Cursor == c.Steps() && (!lastIsAnswer || c.Ending().Outcome != backtrace.Exhausted) {
		t.addEnding(c.Recording.Ending(), view.Ending(c.Recording.Ending(), answers.Len(), notation), c.Cursor)
	}
	typed := s.typedBefore(shownBefore)
	for output := outputs.Before(shownBefore); !t.full(); output-- {
		piece, after := backtrace.Output{}, -1
		if output > outputs.First() {
			piece, after = outputs.At(output - 1)
		}
		for !t.full() {
			typedAt := -1
			if n := len(typed); n > 0 && typed[n-1].Output >= output {
				typedAt = typed[n-1].Step
			}
			if answer > answers.First() {
				if found, step := answers.At(answer - 1); step >= after && step >= typedAt {
					t.add(Answer, view.Answer(redrawn(found, notation), notation), step)
					answer--
					continue
				}
			}
			if typedAt < 0 {
				break
			}
			t.add(Question, typed[len(typed)-1].Text, typedAt)
			typed = typed[:len(typed)-1]
		}
		if after < 0 {
			break
		}
		t.print(piece, min(after+1, c.Steps()))
	}
	t.endLine()
}

func (s *Session) typedBefore(step int) []live.Typed {
	run := s.core.Run()
	if run == nil {
		return nil
	}
	n, _ := slices.BinarySearchFunc(run.Typed, step, func(typed live.Typed, step int) int { return typed.Step - step })
	return run.Typed[:n]
}

// A transcript collects lines, newest first.
type transcript struct {
	wanted, width int
	lines         []Line

	// The line of output that is being put together, from its end.
	open   bool
	line   Line
	pieces []string
}

// maxPieces bounds the writes that are joined into one line; a longer one is broken.
const maxPieces = 2000

func (t *transcript) full() bool { return len(t.lines) >= t.wanted }

func (t *transcript) add(kind LineKind, text string, step int) {
	t.endLine()
	t.lines = append(t.lines, Line{Kind: kind, Text: plain.Line(plain.ExpandTabs(plain.Clip(text, t.width))), Step: step})
}

func (t *transcript) addEnding(ending backtrace.Ending, text string, step int) {
	kind := Note
	switch {
	case text == "":
		return
	case ending.Outcome == backtrace.Raised || ending.Outcome == backtrace.Limited:
		kind = Fault
	case ending.Outcome == backtrace.Exhausted && text != view.NoMoreAnswers:
		kind = Answer
	}
	for _, line := range slices.Backward(strings.Split(text, "\n")) {
		t.add(kind, line, step)
	}
}

// print takes the piece of output that comes before those it has had.
func (t *transcript) print(piece backtrace.Output, step int) {
	kind := Printed
	if piece.Stderr {
		kind = Warning
	}
	for text := piece.Text; text != "" && !t.full(); {
		rest, ends := strings.CutSuffix(text, "\n")
		if ends || kind != t.line.Kind || len(t.pieces) == maxPieces {
			t.endLine()
		}
		if !t.open {
			t.open, t.line = true, Line{Kind: kind, Step: step}
		}
		start := strings.LastIndexByte(rest, '\n') + 1
		t.pieces, text = append(t.pieces, plain.Clip(rest[start:], t.width+1)), rest[:start]
	}
}

func (t *transcript) endLine() {
	if !t.open {
		return
	}
	slices.Reverse(t.pieces)
	t.open = false
	t.add(t.line.Kind, strings.Join(t.pieces, ""), t.line.Step)
	t.pieces = t.pieces[:0]
}

// A redrawer is a notation that shows a value otherwise than an answer has recorded it.
type redrawer interface{ Redraw(value string) string }

// redrawn makes an answer look as its terms do in the other panes.
func redrawn(answer engine.Answer, notation engine.Notation) engine.Answer {
	if r, ok := notation.(redrawer); ok {
		answer.Value, answer.Bindings = r.Redraw(answer.Value), slices.Clone(answer.Bindings)
		for i, binding := range answer.Bindings {
			answer.Bindings[i].Name, answer.Bindings[i].Value = notation.VarName(binding.Name, 0), r.Redraw(binding.Value)
		}
	}
	return answer
}
