// Package live drives an engine for a debugger. It holds a run up at any port,
// records it, and keeps a journal of what the engine was asked, so that a fresh
// engine can be brought to any earlier step.
package live

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// Outside is a world's owner.
type Outside interface {
	// Pause gives the front end a turn if one is due. It reports false once the
	// user has interrupted the work.
	Pause() bool
	// ReadLine waits for a line, with its line end. The error is io.EOF, or
	// engine.ErrAborted for an interrupt.
	ReadLine() (string, error)
	// Print takes output that is no part of a run.
	Print(output backtrace.Output)
	Report(diagnostic *engine.Diagnostic)
	// Progress is that of [engine.Host].
	Progress(text string)
	// Command takes a line that the program gave for the debugger.
	Command(line string) error
}

// Settings are those of an engine and of its recordings.
type Settings struct {
	Args                          []string
	MaxMemory, MaxSteps, MaxTrace int64
}

// A World is an engine with its program and its latest run.
type World struct {
	Language engine.Language
	// Engine may be asked about the program. What changes it goes through the
	// world's methods, which keep the journal.
	Engine engine.Engine
	Run    *Run // nil before the first query
	// Starved tells that a deaf world has asked for more input than the first run had.
	Starved bool

	outside  Outside
	settings Settings
	sources  []*engine.Source
	unread   string // the rest of a typed line
	begged   bool   // it has been said that a trial wants input

	journal []deed
	inputs  []input
	replay

	inRun       bool // the engine is at work on Run, and not on a goal beside it
	unjournaled bool
}

// A deed is something that the engine was asked to do.
type deed struct {
	kind    deedKind
	at      position // of the run that was under way
	do      func(*World) error
	sources []*engine.Source // as they were afterwards
	inputs  int              // how many had been learned by then
}

type deedKind uint8

const (
	deedLoad deedKind = iota
	deedQuery
	deedEdit
	deedGoal
	deedVerdict
)

// An input is something learned from outside, after a step of a run.
type input struct {
	engine.Input
	query int // the place of that run's query in the journal
	step  int
}

// New returns a world with no program.
func New(language engine.Language, settings Settings, outside Outside) *World {
	w := &World{Language: language, outside: outside, settings: settings}
	w.start(nil)
	return w
}

func (w *World) start(inputs []engine.Input) {
	w.Engine = w.Language.NewEngine(engine.Host{
		Input: reader{w}, Output: writer{w, false}, Errors: writer{w, true},
		Args: w.settings.Args, Report: w.report, Poll: w.poll, Command: w.command, Progress: w.outside.Progress,
		Learned: w.learn, Replay: inputs, Text: w.text,
		Muted:     func() bool { return w.replaying || w.sealed },
		MaxMemory: w.settings.MaxMemory, MaxSteps: w.settings.MaxSteps,
	})
}

// Close ends the run, and frees its recording and the engine.
func (w *World) Close() error {
	var err error
	w.replaying = w.replaying || w.sealed // a trial's cleanup handlers print nothing
	if w.Run != nil {
		w.Run.close()
		err = w.Run.Recording.Close()
	}
	return errors.Join(err, w.Engine.Close())
}

// Sources returns what has been loaded. It may be called while the engine works.
func (w *World) Sources() []*engine.Source { return w.sources }

// Effects returns what the latest run has done outside, or would have if it were not a trial.
func (w *World) Effects() (effects []string) {
	for _, in := range w.inputs {
		if in.Kind == engine.InputEffect && in.query == w.Run.query {
			deed, _, _ := strings.Cut(in.Data, "\x00")
			effects = append(effects, deed)
		}
	}
	return effects
}

// Untouched reports whether the world has been given no clauses.
func (w *World) Untouched() bool {
	return !slices.ContainsFunc(w.journal, func(d deed) bool { return d.kind == deedLoad || d.kind == deedEdit })
}

// perform does a deed and notes it. One that was interrupted cannot be repeated, and is left out.
func (w *World) perform(kind deedKind, do func(*World) error) error {
	d, learned := deed{kind: kind, do: do}, len(w.inputs)
	if w.Run != nil {
		d.at = w.Run.at
	}
	err := do(w)
	w.sources = w.Engine.Sources()
	if errors.Is(err, engine.ErrAborted) {
		w.inputs = w.inputs[:learned]
		return err
	}
	d.sources, d.inputs = w.sources, len(w.inputs)
	w.journal = append(w.journal, d)
	return err
}

// Load ends the run, whose recording stays, and lets load use the engine. load
// is called again in each re-run.
func (w *World) Load(load func(engine.Engine) error) error {
	return w.perform(deedLoad, func(w *World) error {
		if w.Run != nil {
			w.Run.close()
		}
		return load(w.Engine)
	})
}

// LoadText starts a program with a text that is in no file. A re-run's plan may stand in for it.
func (w *World) LoadText(name, text string) error {
	return w.perform(deedLoad, func(w *World) error {
		if given, ok := w.texts[name]; ok {
			return w.Engine.ConsultText(name, given)
		}
		return w.Engine.ConsultText(name, text)
	})
}

// ErrMidGoal refuses what cannot be done while the run is held up between ports.
var ErrMidGoal = errors.New("the run was interrupted inside a goal; take a step or abort it first")

// Edit changes the loaded program, also while a run is held. edit is called
// again in each re-run.
func (w *World) Edit(edit func(engine.Engine) error) error {
	if w.Run != nil && w.Run.Place == MidGoal {
		return ErrMidGoal
	}
	return w.perform(deedEdit, func(w *World) error { return edit(w.Engine) })
}

// Listing is that of an engine that is an Editor.
func (w *World) Listing(preds []engine.Pred) (string, error) {
	if w.Run != nil && w.Run.Place == MidGoal {
		return "", ErrMidGoal
	}
	return w.Engine.(engine.Editor).Listing(preds...)
}

func (w *World) report(diagnostic *engine.Diagnostic) {
	if !w.replaying && !w.sealed {
		w.outside.Report(diagnostic)
	}
}

func (w *World) command(line string) error {
	if w.replaying || w.sealed {
		return nil
	}
	return w.outside.Command(line)
}

func (w *World) learn(learned engine.Input) {
	if w.unjournaled {
		return
	}
	in := input{Input: learned, query: -1}
	if w.Run != nil {
		in.query, in.step = w.Run.query, w.Run.Recording.Steps()
	}
	w.inputs = append(w.inputs, in)
}

func (w *World) poll() bool {
	switch {
	case w.Engine == nil:
		return true // one that is being made cannot give up
	case w.inRun:
		return w.Run.poll()
	default:
		return w.outside.Pause()
	}
}

type writer struct {
	*World
	stderr bool
}

func (w writer) Write(data []byte) (int, error) {
	switch output := (backtrace.Output{Text: string(data), Stderr: w.stderr}); {
	case len(data) == 0:
	case w.inRun:
		w.Run.Recording.AddOutput(output)
	case !w.replaying:
		w.outside.Print(output)
	}
	return len(data), nil
}

type reader struct{ *World }

func (r reader) Read(data []byte) (int, error) {
	for r.unread == "" {
		if r.Starved = r.deaf; r.deaf || r.inRun && r.Run.abandoned {
			return 0, io.EOF
		}
		if r.sealed && !r.begged {
			r.begged = true
			r.outside.Print(backtrace.Output{Text: "byrd: a trial run wants more input than the run has had; an end of file will do\n", Stderr: true})
		}
		line, err := r.outside.ReadLine()
		switch {
		case errors.Is(err, engine.ErrAborted) && r.inRun:
			r.Run.wait(MidGoal, Interrupted)
		case err != nil:
			return 0, err
		case r.inRun:
			r.Run.noteTyped(line)
		}
		r.unread = line
	}
	n := copy(data, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}
