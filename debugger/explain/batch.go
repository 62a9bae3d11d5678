package explain

import (
	"context"
	"errors"
	"fmt"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/batch"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/cuts"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/doubt"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/loop"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/output"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/profile"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// WhyOptions say how much an explanation shows.
type WhyOptions struct {
	// Full shows every line, and the whole proof, in place of the fifteen lines that matter most.
	Full bool
}

// Why runs a job's query, or reads its trace, and explains how it ends. A loop
// that is only suspected is printed at once, and the run goes on. Like [Profile]
// and [Cuts], it returns the status for the process: 0 if it did its work, 2 if
// it could not, the program's own after a halt, and 130 if the context ends it.
func Why(ctx context.Context, job batch.Job, options WhyOptions) int {
	return perform(ctx, job, func(w *worker) error {
		suspected := false
		finding, err := w.runOn(func(reply *inquiry.Reply) {
			suspected = true
			w.print(explanation{Reply: reply}, options)
			w.printer.Complain("byrd: the run goes on, in case it is only long; ctrl+c or --max-steps N stops it")
		})
		if err != nil {
			return err
		}
		return w.finish(func(run *inquiry.Run) error {
			e := w.explainPursued(run, finding, job.Answers)
			switch doubt.Add(run, e.Reply); {
			case run.Err() != nil:
			case suspected && (e.Verdict == inquiry.SuspectedLoop || e.Verdict == inquiry.Unfinished):
				w.output().Lines([]inquiry.Line{inquiry.Note(howStopped(run))})
			default:
				w.print(e, options)
			}
			return run.Err()
		})
	})
}

func (w *worker) print(e explanation, options WhyOptions) {
	switch {
	case !options.Full:
		w.output().Reply(e.Reply, e.Brief())
	case e.tree != nil:
		w.output().Proof(e.Reply, e.tree.Lines)
	default:
		w.output().Reply(e.Reply, e.Whole())
	}
}

func (w *worker) output() output.Writer {
	return output.Writer{Printer: w.printer, JSON: w.JSON, Run: w.inquire()}
}

// runOn lets the run go as far as the job asks. An interrupt only ends the run.
func (w *worker) runOn(suspect func(*inquiry.Reply)) (finding *loop.Finding, err error) {
	if w.World == nil {
		return nil, nil
	}
	w.Run().Unattended = true
	err = w.do(w.ctx, func() (err error) {
		finding, err = w.pursue(w.inquire(), pursuit{answers: w.Answers, suspect: suspect})
		return err
	})
	if errors.Is(err, engine.ErrAborted) {
		err = nil
	}
	return finding, err
}

// finish does the work on the run, even if an interrupt has ended that.
func (w *worker) finish(work func(*inquiry.Run) error) error {
	ctx := w.ctx
	if ctx.Err() != nil {
		ctx = context.WithoutCancel(ctx)
	}
	err := w.do(ctx, func() error { return work(w.inquire()) })
	if ending := w.Ending(); err == nil && w.World != nil && ending.Outcome == backtrace.Halted {
		return &engine.Halt{Status: ending.Status}
	}
	return err
}

// Profile runs a job's query, or reads its trace, and prints the counts of each predicate.
func Profile(ctx context.Context, job batch.Job) int {
	return perform(ctx, job, func(w *worker) error {
		warn := func(reply *inquiry.Reply) { w.printer.Complain("byrd: " + reply.Title + " byrd why says more.") }
		finding, err := w.runOn(warn)
		if err != nil {
			return err
		}
		return w.finish(func(run *inquiry.Run) error {
			if finding != nil {
				warn(finding.Reply(""))
			} else if message := run.Ending().Message; message != "" {
				w.printer.Complain("byrd: the run ended: " + plain.Line(message))
			}
			counts := profile.Count(run)
			if run.Err() == nil {
				w.output().Profile(counts)
			}
			return run.Err()
		})
	})
}

// CutOptions say which cut to try.
type CutOptions struct {
	// Try is FILE:LINE:N, for a cut after goal N of the clause on LINE; 0 is its
	// head. If that goal is a cut, it is taken out. Empty lists the cuts worth trying.
	Try string
	// Write makes the change in the file, after the trial.
	Write bool
	// RepeatEffects allows trials on an engine that cannot keep them from changing things outside.
	RepeatEffects bool
}

// Cuts runs a job's query for all its answers, and compares trials with that.
func Cuts(ctx context.Context, job batch.Job, options CutOptions) int {
	return perform(ctx, job, func(w *worker) error {
		name, named := cuts.ParseName(options.Try)
		switch {
		case options.Try != "" && !named:
			return fmt.Errorf("--try takes FILE:LINE:N, such as max.pl:2:1, and not %q", options.Try)
		case options.Write && !named:
			return errors.New("--write needs a cut to write; name it with --try FILE:LINE:N")
		case w.World == nil:
			return errors.New("a cut is tried by running the program, so cuts needs its files and a goal, not a stored trace")
		case w.World.RepeatsEffects() && !options.RepeatEffects:
			return errors.New("on this engine each trial repeats what the program does to files; --repeat-effects allows that")
		}
		return w.do(ctx, func() error {
			if named {
				return w.tryCut(name, options.Write)
			}
			lab, err := cuts.NewLab(w.World, w.maxSteps(), w.pause)
			if err != nil {
				return err
			}
			survey, err := lab.Survey()
			if err == nil {
				w.output().Survey(survey)
			}
			return err
		})
	})
}

func (w *worker) tryCut(name cuts.Name, write bool) error {
	w.Run().Advance(func(*backtrace.State) bool { return true }) // the first port declares the clauses
	cut, err := cuts.Named(w.inquire(), name)
	if err != nil {
		return err
	}
	lab, err := cuts.NewLab(w.World, w.maxSteps(), w.pause)
	if err != nil {
		return err
	}
	effect, err := lab.Try(cut)
	if err != nil {
		return err
	}
	switch w.output().Effect(effect, listedAnswers); {
	case !write:
		return nil
	case effect.Broken:
		return errors.New("nothing is written, since the query ends in an error before it can show what the cut does")
	}
	if err := cut.Write(w.Language); err != nil {
		return err
	}
	w.output().Written(cut.Clause.Source.Name)
	return nil
}
