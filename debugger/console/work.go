package console

import (
	"errors"
	"io"
	"time"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
)

// seen is how much of a recording's logs has been printed.
type seen struct {
	recording        *backtrace.Recording
	outputs, answers int
}

// perform does work that runs the program or reads many steps.
func (d *dialogue) perform(work func()) {
	d.core.Start("running", func() error { work(); return nil })
	d.work()
}

// work does what a command has started, with the program's input and output.
func (d *dialogue) work() {
	const slice = 20 * time.Millisecond
	for {
		more := d.session.Work(slice)
		if d.flush(); d.in.screen != nil {
			d.out.tick(d.core.Activity())
		}
		switch {
		case more:
			d.out.flush()
			if d.in.interrupted() || d.out.err != nil {
				d.session.Interrupt()
			}
		case d.core.WaitsForInput():
			d.feedProgram()
		default:
			return
		}
	}
}

func (d *dialogue) feedProgram() {
	switch line, err := d.in.programLine(); {
	case err == nil:
		d.session.Input(line)
	case errors.Is(err, io.EOF):
		d.session.EndInput()
	default:
		d.session.Interrupt()
	}
}

// flush prints what the program and the debugger have said since the last time.
func (d *dialogue) flush() {
	if d.core.World != nil {
		d.catchUp(d.core.Steps() + 1)
	}
	halt := d.core.Halt
	for _, line := range d.core.Messages() {
		ending := halt != nil && line.Text == "the program "+halt.Error()
		switch {
		case line.Kind == core.Typed, line.Kind == core.Note && (d.quiet || ending):
		case line.Unended:
			d.out.write(line.Text)
		case line.Kind == core.Note:
			d.printNote(line.Text)
		default:
			d.out.line(line.Text)
		}
	}
	if report := d.session.Report(); report != nil {
		d.printReport(report)
	}
}

// catchUp prints the run's output and answers from before a step, each only once.
func (d *dialogue) catchUp(step int) {
	recording := d.core.Recording
	if recording == nil {
		return
	}
	outputs, answers := recording.Output(), recording.Answers()
	if d.seen.recording != recording {
		d.seen = seen{recording: recording}
		if d.core.CanUndo() { // a re-run repeats what was printed
			d.seen.outputs, d.seen.answers = outputs.Before(d.core.Cursor), answers.Before(d.core.Cursor)
		}
	}
	printUpTo := func(end int) {
		for d.seen.outputs = max(d.seen.outputs, outputs.First()); d.seen.outputs < end; d.seen.outputs++ {
			output, _ := outputs.At(d.seen.outputs)
			d.out.write(output.Text)
		}
	}
	found := answers.Before(step)
	if d.sharing {
		found = min(found, answers.Before(recording.Steps()))
	}
	for d.seen.answers = max(d.seen.answers, answers.First()); d.seen.answers < found; d.seen.answers++ {
		answer, after := answers.At(d.seen.answers)
		printUpTo(outputs.Before(after + 1))
		d.out.line(d.speaker().AnswerText(answer))
	}
	printUpTo(outputs.Before(step))
}
