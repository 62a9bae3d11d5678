package batch

import (
	"cmp"
	"fmt"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// nearby is how many steps are read one by one before the index is asked for the next spied one.
const nearby = 1 << 10

func (t *tracer) stored() error {
	recording, language, err := files.OpenTrace(t.Program.Files, t.Program.Goal, t.Config.Languages, t.Config.MaxMemory)
	if err != nil {
		return err
	}
	defer recording.Close()
	t.language = language
	if err := t.start(recording, recording.Preds()); err != nil {
		return err
	}
	if t.From > max(recording.Steps(), 1) {
		return fmt.Errorf("there is no step %d: the trace has %d", t.From, recording.Steps())
	}
	if err := t.printSteps(); err != nil {
		return err
	}
	if t.To >= recording.Steps() {
		t.printEnding()
	}
	if missing := recording.Missing(); missing != "" {
		t.printer.Complain("byrd: warning: " + missing)
	}
	return recording.Err()
}

func (t *tracer) printSteps() error {
	last := min(t.To, t.recording.Steps())
	logs := logReader{tracer: t}
	if t.From > 1 {
		logs.output, logs.answer = t.recording.Output().Before(t.From), t.recording.Answers().Before(t.From)
	}
	for step := max(t.From, 1) - 1; ; {
		if !t.wanted() {
			return engine.ErrAborted
		}
		next, err := t.next(step)
		if err != nil {
			return err
		}
		if gap, purged := t.recording.GapAt(step + 1); purged && step < last {
			t.printer.Gap(gap)
		}
		if step = next; step == 0 || step > last+1 || step > last && !t.Unify {
			logs.printBefore(last + 1)
			return nil
		}
		logs.printBefore(step)
		state, err := t.recording.At(step)
		if err != nil {
			return err
		}
		t.print(state)
	}
}

// next returns the first step after the given one that may have something to print, or 0.
func (t *tracer) next(step int) (int, error) {
	switch {
	case t.Unify && t.shown == step:
		return t.recording.Next(step, backtrace.AnyDepth), nil
	case t.spy.Empty() || step-max(t.shown, t.From) < nearby:
		return t.filter.Next(step), nil
	default:
		return t.recording.Find(t.ctx, backtrace.Search{From: step, MaxDepth: t.filter.Depth(), Preds: t.spy.IDs(t.recording)})
	}
}

func (t *tracer) printEnding() {
	notation, ending := t.viewer.Notation(t.recording.Steps()), t.recording.Ending()
	switch answers := t.recording.Answers().Len(); ending.Outcome {
	case backtrace.Unfinished, backtrace.Stopped:
	case backtrace.Exhausted:
		if answers == 0 {
			t.printer.NoAnswer(notation)
		}
	default:
		t.printer.Complain("the run ended: " + cmp.Or(view.Ending(ending, answers, notation), "an error"))
	}
}

// A logReader prints a recording's output and answers in their order.
type logReader struct {
	*tracer
	output, answer int // the next of each
}

func (l *logReader) printBefore(step int) {
	answers := l.recording.Answers()
	l.answer = max(l.answer, answers.First())
	for end := answers.Before(step); l.answer < end && l.wanted(); l.answer++ {
		answer, after := answers.At(l.answer)
		l.printOutputBefore(after + 1)
		l.printer.Answer(answer, l.viewer.Notation(after))
	}
	l.printOutputBefore(step)
}

func (l *logReader) printOutputBefore(step int) {
	log := l.recording.Output()
	l.output = max(l.output, log.First())
	for end := log.Before(step); l.output < end && l.wanted(); l.output++ {
		piece, _ := log.At(l.output)
		_, _ = output{l.runner, piece.Stderr}.Write([]byte(piece.Text)) // a fault shows in the printer
	}
}
