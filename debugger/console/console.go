// Package console is the debugger as a line dialogue, in the manner of LISPLOG's
// interaction environment: a top level, a trace that comes in pages, and a break
// level. It knows no language, and speaks that of the program.
package console

import (
	"context"
	"errors"
	"io"
	"os"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
)

// Options say where a dialogue is held.
type Options struct {
	// On a terminal, lines can be edited, recalled and completed.
	Input  io.Reader
	Output io.Writer
	// Plain does without line editing, and so without escape sequences.
	Plain bool
	// HistoryFile keeps the lines typed on a terminal. It may be empty.
	HistoryFile string
	// Interrupts brings ctrl+c. It may be nil.
	Interrupts <-chan os.Signal

	// Break starts at the break level if the session has begun a run.
	Break bool
	Unify bool // start with the unifier trace on
}

// A level is a place in the dialogue, with a prompt of its own.
type level uint8

const (
	atTop      level = iota
	atQuestion       // one that takes yes or no
	atPage           // the end of a page of the trace
	atBreak
)

// A dialogue is one console's state.
type dialogue struct {
	ctx     context.Context
	session *debugger.Session
	core    *core.Core
	in      *input
	out     *output

	level level
	ended bool
	pager
	seen     seen
	question *question // the console's own; the core may have one too
	lists    listOrder
	reports  int              // how many have been printed
	choices  []debugger.Entry // of the last, by number
	columns  []string         // the last one's headings
	// quiet leaves out the notes of a shared command whose reply the console words itself.
	quiet bool
	// sharing holds an answer back until the port that a shared command stops at is printed.
	sharing bool
}

// Run holds the dialogue until its input ends, the user leaves or ctx is done.
// If the program has halted, the error is an *engine.Halt.
func Run(ctx context.Context, session *debugger.Session, options Options) error {
	d := &dialogue{ctx: ctx, session: session, core: core.Of(session), out: newOutput(options.Output)}
	d.in = newInput(ctx, options, d.out, d.complete)
	for _, command := range d.commands() {
		if err := session.Register(command); err != nil {
			return err
		}
	}
	d.start(options)
	for !d.ended && d.core.Halt == nil && d.out.err == nil && ctx.Err() == nil {
		d.turn()
	}
	d.out.endLine()
	if err := d.out.log.close(); err != nil {
		d.out.line("byrd: " + err.Error())
	}
	d.out.flush()
	if d.core.Halt != nil {
		return d.core.Halt
	}
	return errors.Join(d.out.err, d.in.err)
}

func (d *dialogue) start(options Options) {
	d.core.Unify = options.Unify
	if d.in.editing() {
		d.out.line("byrd console: type a goal, or help for the commands. ctrl+d leaves.")
	}
	d.work()
	if options.Break || d.core.World == nil {
		d.arrive()
	}
}

// turn asks for one entry, and obeys it.
func (d *dialogue) turn() {
	text, err := d.readEntry()
	switch {
	case errors.Is(err, errInterrupted):
		if d.level == atQuestion || d.level == atPage {
			d.enterBreak()
		}
	case errors.Is(err, io.EOF) && d.level != atTop && d.in.editing():
		d.reset()
	case err != nil:
		d.ended = true
	default:
		d.core.Complain(view.Guard(func() error { return d.obey(text) }))
		d.flush()
	}
}

// readEntry reads a line, and those that it goes on in. An empty line or the end
// of the input ends an entry that is unfinished, so that its fault is named.
func (d *dialogue) readEntry() (string, error) {
	text, err := d.in.line(d.prompt())
	for err == nil && d.unfinished(text) {
		more, err := d.in.line("  ")
		if errors.Is(err, errInterrupted) {
			return "", err
		}
		if err != nil || more == "" {
			break
		}
		text += "\n" + more
	}
	if d.level != atQuestion {
		d.in.remember(text)
	}
	return text, err
}

func (d *dialogue) prompt() string {
	if d.level == atQuestion && d.openQuestion() == nil {
		d.level = d.restingLevel()
	}
	switch d.level {
	case atQuestion:
		return d.out.lead(d.openQuestion().text)
	case atPage:
		return "More information desired? Enter +p, -p or number of steps: "
	case atBreak:
		return "Please enter Break-command: "
	default:
		return d.topPrompt()
	}
}

// restingLevel is where the dialogue waits when nothing is asked.
func (d *dialogue) restingLevel() level {
	if d.core.CanGoOn() || d.core.Cursor < d.core.Steps() {
		return atBreak
	}
	return atTop
}

func (d *dialogue) enterBreak() {
	if d.level != atBreak {
		d.out.line("***** " + d.title() + " - Break - Level *****")
	}
	d.level, d.home = atBreak, atBreak
}

func (d *dialogue) toTop() { d.level, d.question, d.window = atTop, nil, 0 }

func (d *dialogue) reset() {
	d.core.Start("aborting", func() error { d.core.Abort(); return nil })
	d.work()
	d.out.line("user-break:reset-to-" + d.title() + "-Top-Level")
	d.toTop()
}
