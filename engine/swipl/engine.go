// Package swipl runs Prolog programs on the user's own SWI-Prolog, as a child process.
//
// A bridge, written in Prolog and embedded here, interprets the program's clauses
// while a query is traced; built-in and library predicates run natively. It reports
// which site is called and which clause is entered, and this package repeats those
// unifications on a heap of its own. So a step costs the same whatever the size of
// its terms, and the events are those that any engine sends.
package swipl

import (
	"cmp"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"time"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
)

// testedVersion is the series that the tests run on, as SWI-Prolog's version flag divided by 100.
const testedVersion = 900

// Options say which SWI-Prolog to run, and how.
type Options struct {
	// Path is the program to run; empty is swipl, on the PATH.
	Path string
	// Untraced promises that no query has a tracer. Files then load just as in
	// swipl itself, with the rewriting that makes CLP(FD) and maplist/N faster.
	Untraced bool
}

// Find returns the full name of the program that options would run. The error
// says how to install it.
func Find(options Options) (string, error) {
	path, err := exec.LookPath(cmp.Or(options.Path, "swipl"))
	switch {
	case err == nil:
		return path, nil
	case options.Path != "":
		return "", fmt.Errorf("SWI-Prolog is not at %s: %w", options.Path, cause(err))
	default:
		return "", fmt.Errorf("swipl is not on the PATH; install SWI-Prolog with %s", installers)
	}
}

const installers = "`apt install swi-prolog-nox` or `brew install swi-prolog`, or from https://www.swi-prolog.org"

// New returns Prolog with SWI-Prolog as its engine. Each engine is a process,
// which starts when it is first needed and ends with Close or with this process.
//
// Its runs are Interveners and Evaluators, and unless options.Untraced is set it
// is an Editor. It cannot mute or replay a program's dealings with files and
// commands, so it is a Repeater.
func New(options Options) engine.Language { return language{options: options} }

type language struct {
	prolog.Language
	options Options
}

func (l language) NewEngine(host engine.Host) engine.Engine {
	e := newEngine(host, l.options)
	if l.options.Untraced {
		return e
	}
	return editor{e}
}

type swiEngine struct {
	host     engine.Host
	options  Options
	patience time.Duration // for a job that is being given up

	child    *child
	absence  error // why there is no child; nil before the first
	jobs     []*job
	jobCount int
	run      *run
	input    *input

	files        []*file
	typedEffects bool // a goal or a clause that is in no file may have had some
	operators    *operators
	mainGoal     string
	reserved     string
	lastError    *engine.Diagnostic
	slips        slipFinder
}

func newEngine(host engine.Host, options Options) *swiEngine {
	host.Output, host.Errors = cmp.Or(host.Output, io.Discard), cmp.Or(host.Errors, io.Discard)
	host.MaxMemory = cmp.Or(host.MaxMemory, 1<<30)
	return &swiEngine{host: host, options: options, patience: 5 * time.Second, input: newInput(host), operators: newOperators(nil)}
}

// start starts the first child, or with again set, one in place of a child that has ended.
func (e *swiEngine) start(again bool) {
	if e.child != nil || e.absence != nil && !again {
		return
	}
	path, err := Find(e.options)
	if err == nil {
		e.child, err = startChild(path)
	}
	if err != nil {
		e.absence = runError(err.Error())
		return
	}
	e.files, e.mainGoal = nil, ""
	boot := &job{}
	e.jobs = []*job{boot}
	e.command(fmt.Sprintf("boot(%s,start(%d,%d,%s))",
		asString(bridgeText(e.options.Untraced)), e.host.MaxMemory, e.input.seed(), asList(e.host.Args, asAtom)))
	e.follow(boot, func(m *message) bool {
		e.checkVersion(m.int())
		return true
	})
	if e.jobs = nil; boot.over {
		e.absence = boot.err
	} else if boot.givingUp() {
		e.bury("SWI-Prolog was interrupted as it started")
		e.absence = engine.ErrAborted
	}
}

func (e *swiEngine) checkVersion(version int) {
	if version/100 != testedVersion {
		e.report(&engine.Diagnostic{Severity: engine.Warning, Message: fmt.Sprintf(
			"byrd is tested with SWI-Prolog %d.%d, and this is %d.%d.%d",
			testedVersion/100, testedVersion%100, version/10000, version/100%100, version%100)})
	}
}

func (e *swiEngine) report(d *engine.Diagnostic) {
	if e.host.Report != nil {
		e.host.Report(d)
	}
}

func (e *swiEngine) Preds() []engine.Pred {
	e.start(false)
	var preds []engine.Pred
	seen := map[string]bool{}
	_ = e.do("preds", nil, func(m *message) {
		if pred := readPred(m); !seen[pred.String()] {
			seen[pred.String()], preds = true, append(preds, pred)
		}
	})
	return preds
}

func readPred(m *message) engine.Pred {
	return engine.Pred{Module: m.text(), Name: m.text(), Arity: m.int(), Library: m.flag()}
}

// MainGoal implements [engine.Starter].
func (e *swiEngine) MainGoal() string { return e.mainGoal }

// Reserve implements [engine.Reserver]. A halt that follows the directive is left out too.
func (e *swiEngine) Reserve(goal string) { e.reserved = cmp.Or(goal, "main") }

// RepeatsEffects reports whether running the program again might change something outside.
func (e *swiEngine) RepeatsEffects() bool {
	return e.typedEffects ||
		slices.ContainsFunc(e.files, func(f *file) bool { return hasEffects(f.source.Text) })
}

// Close lets the program's at_halt/1 hooks run and its files be flushed, if that is quick.
func (e *swiEngine) Close() error {
	deadline := time.Now().Add(e.patience)
	e.host.Poll = func() bool { return time.Now().Before(deadline) }
	e.closeRun()
	if len(e.jobs) == 0 {
		_ = e.do("finish", nil, unexpected)
	}
	e.bury("SWI-Prolog was closed")
	e.absence = runError("the engine is closed")
	return nil
}

func unexpected(m *message) { panic(slip("the message " + m.name + " is out of place")) }
