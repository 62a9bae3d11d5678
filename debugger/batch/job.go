// Package batch runs a query without a dialogue, and prints its answers or its
// ports as text or as JSON Lines. Each function returns the status for the
// process: 0 with an answer, 1 without, 2 on an error or a limit, the program's
// own after a halt, 130 if the context ends it, and 141 if its reader has gone.
package batch

import (
	"context"
	"errors"
	"io"
	"slices"
	"syscall"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

const (
	statusAnswered    = 0
	statusNoAnswer    = 1
	statusError       = 2
	statusInterrupted = 130
	statusClosedPipe  = 141
)

// A Job is a program and a query, with the streams to use.
type Job struct {
	Config  debugger.Config
	Program debugger.Program
	Answers int // how many to look for; 0 is all
	JSON    bool

	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Terminal tells that Stdout is one. The program's control characters are then made visible.
	Terminal bool
	// Watched tells that Stderr is a terminal. A long computation then shows its progress there.
	Watched bool
}

// Run prints the answers, and records nothing.
func Run(ctx context.Context, job Job) int {
	return perform(ctx, job, func(r *runner) error {
		r.untraced = true
		if err := r.load(); err != nil {
			return err
		}
		return r.solve(nil)
	})
}

var (
	errNoAnswer = errors.New("no answer")
	errReported = errors.New("the faults have been listed")
	errNoGoal   = errors.New("there is no goal to run; give one with -g GOAL")
)

// A runner is a job under way.
type runner struct {
	Job
	ctx      context.Context
	printer  *report.Printer
	language engine.Language
	engine   engine.Engine

	untraced   bool // so a program that runs the query while it loads may do so
	unreadable bool
	isMain     bool // the goal is the program's own, so its answer is not printed
	exhausted  bool

	// The hooks of a trace or a recording. Those that return false keep a thing from being printed.
	onOutput  func(backtrace.Output) bool
	onAnswer  func(engine.Answer) bool
	onCommand func(line string) error
	onIdle    func(waits bool) // at each poll, and before a wait for input
}

func perform(ctx context.Context, job Job, work func(*runner) error) int {
	r := &runner{
		Job: job, ctx: ctx,
		printer:   report.NewPrinter(report.Options{Stdout: job.Stdout, Stderr: job.Stderr, JSON: job.JSON, Terminal: job.Terminal, Watched: job.Watched}),
		onCommand: func(string) error { return nil },
		onIdle:    func(bool) {},
	}
	err := view.Guard(func() error { return work(r) })
	if r.engine != nil {
		if closing := view.Guard(r.engine.Close); err == nil {
			err = closing
		}
	}
	r.printer.Close()
	return r.status(err)
}

func (r *runner) status(err error) int {
	var halt *engine.Halt
	switch written := r.printer.Err(); {
	case errors.Is(written, syscall.EPIPE):
		return statusClosedPipe
	case written != nil:
		err = written
	case err == nil:
		return statusAnswered
	case errors.Is(err, errNoAnswer):
		return statusNoAnswer
	case errors.Is(err, errReported):
		return statusError
	case errors.As(err, &halt):
		return halt.Status
	case r.ctx.Err() != nil:
		r.printer.Complain("byrd: interrupted")
		return statusInterrupted
	}
	r.printer.Complain(view.Complaint(err))
	return statusError
}

func (r *runner) load() (err error) {
	program := r.Program
	if i := slices.IndexFunc(program.Files, files.IsTrace); i >= 0 {
		return errors.New(program.Files[i] + " is a stored trace, which cannot be run; byrd trace prints it")
	}
	if err = r.chooseLanguage(); err != nil {
		return err
	}
	r.engine = r.language.NewEngine(r.host())
	if reserver, ok := r.engine.(engine.Reserver); ok && (!r.untraced || program.Goal == "") {
		reserver.Reserve(program.Goal)
	}
	if program.Example != nil {
		err = r.engine.ConsultText(program.Example.File, program.Example.Text)
	}
	for i := 0; i < len(program.Files) && err == nil; i++ {
		err = r.despiteHalt(r.engine.Consult(program.Files[i]))
	}
	if starter, ok := r.engine.(engine.Starter); ok && program.Goal == "" {
		r.Program.Goal, r.isMain = starter.MainGoal(), true
	}
	switch {
	case r.unreadable:
		return errReported
	case err == nil && r.Program.Goal == "":
		return errNoGoal
	default:
		return err
	}
}

// despiteHalt lets a traced job go on after a directive has halted, as a debugger does: it is the query that is wanted.
func (r *runner) despiteHalt(err error) error {
	var halt *engine.Halt
	if r.untraced || !errors.As(err, &halt) {
		return err
	}
	r.printer.Complain(view.Complaint(err))
	return nil
}

func (r *runner) chooseLanguage() (err error) {
	r.language, err = files.LanguageOf(firstFile(r.Program), r.Config.LanguageOf, r.Config.Languages)
	if err != nil || r.Config.EngineFor == nil {
		return err
	}
	var reason string
	if r.language, reason, err = r.Config.EngineFor(r.language, r.Program); reason != "" {
		r.printer.Complain("byrd: " + reason)
	}
	return err
}

func firstFile(program debugger.Program) string {
	switch {
	case program.Example != nil:
		return program.Example.File
	case len(program.Files) > 0:
		return program.Files[0]
	default:
		return ""
	}
}

func (r *runner) host() engine.Host {
	return engine.Host{
		Args: r.Config.Args, Input: input{r}, Output: output{r, false}, Errors: output{r, true},
		Report: func(d *engine.Diagnostic) {
			r.unreadable = r.unreadable || d.Severity == engine.Unreadable
			r.printer.Complain(plain.Listing(d))
		},
		Poll: func() bool {
			r.printer.Tick()
			r.onIdle(false)
			return r.engine == nil || r.wanted() // one that is being made cannot give up
		},
		Progress:  r.printer.Progress,
		Command:   func(line string) error { return r.onCommand(line) },
		MaxMemory: r.Config.MaxMemory, MaxSteps: r.Config.MaxSteps,
	}
}

// wanted reports whether anyone still waits for the job.
func (r *runner) wanted() bool { return r.ctx.Err() == nil && r.printer.Err() == nil }

func (r *runner) solve(tracer engine.Tracer) error {
	run, err := r.engine.Query(r.Program.Goal, tracer)
	if err != nil {
		return err
	}
	return r.answer(run)
}

// answer prints as many answers as were asked for.
func (r *runner) answer(run engine.Run) error {
	notation := r.language.Notation(nil)
	for count := 0; r.Answers == 0 || count < r.Answers; count++ {
		found, err := run.Next()
		switch {
		case err != nil:
			return err
		case !r.wanted():
			return engine.ErrAborted
		case !found:
			if r.exhausted = true; count > 0 {
				return nil
			}
			r.printer.NoAnswer(notation)
			return errNoAnswer
		}
		answer := run.Answer(0)
		if r.exhausted = !answer.More; (r.onAnswer == nil || r.onAnswer(answer)) && !r.isMain {
			r.printer.Answer(answer, notation)
		}
		r.printer.Tick()
	}
	return nil
}
