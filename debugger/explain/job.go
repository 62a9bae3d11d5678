package explain

import (
	"bufio"
	"context"
	"errors"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/batch"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

const (
	statusError       = 2
	statusInterrupted = 130
	statusClosedPipe  = 141
)

// errReported ends a job whose faults have been listed.
var errReported = errors.New("the faults have been listed")

// A worker is a job under way, on a session of its own.
type worker struct {
	batch.Job
	*asker
	ctx     context.Context
	printer *report.Printer
	input   *bufio.Reader
	echoed  int // the entries of the program's output that have been shown
}

// perform loads a job's program, stops at its first port, and lets work go on
// from there. It returns the status for the process.
func perform(ctx context.Context, job batch.Job, work func(*worker) error) int {
	w := &worker{
		Job: job, asker: newAsker(debugger.New(job.Config)), ctx: ctx,
		printer: report.NewPrinter(report.Options{Stdout: job.Stdout, Stderr: job.Stderr, JSON: job.JSON, Terminal: job.Terminal}),
		input:   bufio.NewReader(job.Stdin),
	}
	if job.Stdin == nil {
		w.input.Reset(strings.NewReader(""))
	}
	err := w.open()
	if err == nil {
		err = work(w)
	}
	err = errors.Join(err, w.session.Close())
	w.printer.Close()
	var halt *engine.Halt
	switch written := w.printer.Err(); {
	case errors.Is(written, syscall.EPIPE):
		return statusClosedPipe
	case written != nil:
		err = written
	case ctx.Err() != nil:
		w.printer.Complain("byrd: interrupted")
		return statusInterrupted
	case err == nil:
		return 0
	case errors.Is(err, errReported):
		return statusError
	case errors.As(err, &halt):
		return halt.Status
	}
	w.printer.Complain(view.Complaint(err))
	return statusError
}

func (w *worker) open() error {
	if err := w.session.Open(w.Program); err != nil {
		return err
	}
	w.drive(w.ctx)
	switch {
	case slices.ContainsFunc(w.Diagnostics, func(d *engine.Diagnostic) bool { return d.Severity == engine.Unreadable }):
		return errReported
	case w.Halt != nil:
		return w.Halt
	case w.Recording == nil && w.Program.Goal != "":
		return errReported
	case w.Recording == nil:
		return errors.New("there is no goal to run; give one with -g GOAL")
	default:
		return nil
	}
}

// do runs work as the session's task, which the end of a context interrupts.
func (w *worker) do(ctx context.Context, work func() error) (err error) {
	w.Start("working", func() error {
		err = view.Guard(work)
		return nil
	})
	w.drive(ctx)
	return err
}

func (w *worker) drive(ctx context.Context) {
	const slice = 50 * time.Millisecond
	for more := true; more || w.WaitsForInput(); {
		if w.WaitsForInput() {
			w.readLine(ctx)
		}
		if ctx.Err() != nil || w.printer.Err() != nil {
			w.Interrupt()
		}
		more = w.Work(slice)
		for _, line := range w.session.Messages() {
			w.printer.Complain(line.Text)
		}
	}
}

// readLine shows what the program has printed, which may be its prompt, and gives it a line.
func (w *worker) readLine(ctx context.Context) {
	for ; w.Recording != nil && w.echoed < w.Recording.Output().Len(); w.echoed++ {
		piece, _ := w.Recording.Output().At(w.echoed)
		w.printer.ErrorOutput(plain.Text(piece.Text))
	}
	type result struct {
		line string
		err  error
	}
	read := make(chan result, 1)
	go func() {
		line, err := w.input.ReadString('\n')
		read <- result{line, err}
	}()
	select {
	case <-ctx.Done():
	case got := <-read:
		if got.line == "" && got.err != nil {
			w.EndInput()
		} else {
			w.Input(strings.TrimRight(got.line, "\r\n"))
		}
	}
}
