package core

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// LineKind tells who says a Line. The values are those of debugger.LineKind.
type LineKind uint8

// The kinds of line.
const (
	Printed LineKind = iota
	Answer
	Note
	Warning
	Fault
	Typed
)

// A Line is a message, with the step and the place that it leads to, if any.
type Line struct {
	Kind   LineKind
	Text   string
	Step   int
	Source *engine.Source
	Span   engine.Span

	Unended bool // it is output that has no line end, such as a prompt
}

const (
	// maxUnread bounds the messages that a front end has not fetched; the oldest go.
	maxUnread = 200_000
	// maxDiagnostics bounds those that are kept for the gutter.
	maxDiagnostics = 10_000
	maxLineLength  = 1 << 16
)

type messages struct {
	unread   []Line
	faults   []string         // those that are said only once
	printing backtrace.Output // a line of output that has not ended
}

// Say adds a message, which may have several lines.
func (c *Core) Say(kind LineKind, text string) { c.Tell(Line{Kind: kind, Text: text}) }

// Notef adds a reply.
func (c *Core) Notef(format string, args ...any) { c.Say(Note, fmt.Sprintf(format, args...)) }

// Tell is Say for a message that leads to a step or a place.
func (c *Core) Tell(line Line) {
	c.endPrinting()
	for text := range strings.SplitSeq(strings.TrimSuffix(line.Text, "\n"), "\n") {
		line.Text = plain.Line(plain.ExpandTabs(text))
		c.unread = append(c.unread, line)
	}
	if len(c.unread) > 2*maxUnread {
		c.unread = append([]Line(nil), c.unread[len(c.unread)-maxUnread:]...)
	}
}

// Messages returns, once, what has been said.
func (c *Core) Messages() []Line {
	if c.World == nil && c.Recording != nil && c.Recording.Err() != nil {
		c.sayOnce(c.Recording.Err().Error()) // damage inside a file shows only when that part is read
	}
	lines := c.unread
	c.unread = nil
	return lines
}

func (c *Core) sayOnce(fault string) {
	if !slices.Contains(c.faults, fault) {
		c.faults = append(c.faults, fault)
		c.Say(Fault, fault)
	}
}

// Survive turns a panic into a message. A view defers it.
func (c *Core) Survive() {
	switch cause := recover(); {
	case cause == nil:
	case c.World == nil:
		c.sayOnce("the trace is damaged, so a part of it cannot be shown")
	default:
		c.sayOnce(view.Crash(cause).Error())
	}
}

func (c *Core) tellDiagnostic(d *engine.Diagnostic) {
	kind := Fault
	if d.Severity == engine.Warning {
		kind = Warning
	}
	c.Tell(Line{Kind: kind, Text: plain.Listing(d), Source: d.Source, Span: d.Span})
}

func (c *Core) print(output backtrace.Output) {
	if output.Stderr != c.printing.Stderr {
		c.endPrinting()
	}
	for piece := range strings.Lines(output.Text) {
		c.printing = backtrace.Output{Text: c.printing.Text + piece, Stderr: output.Stderr}
		if strings.HasSuffix(piece, "\n") || len(c.printing.Text) > maxLineLength {
			c.endPrinting()
		}
	}
}

func (c *Core) endPrinting() {
	output := c.printing
	switch c.printing.Text = ""; {
	case output.Text == "":
	case output.Stderr:
		c.Say(Warning, output.Text)
	default:
		c.Tell(Line{Kind: Printed, Text: output.Text, Unended: !strings.HasSuffix(output.Text, "\n")})
	}
}

// outside is the core as its worlds see it.
type outside struct{ *Core }

func (o outside) ReadLine() (string, error)     { return o.readLine() }
func (o outside) Print(output backtrace.Output) { o.print(output) }
func (o outside) Command(line string) error     { return o.obeyProgram(line) }

func (o outside) Progress(text string) {
	if o.task != nil {
		o.task.activity = text
	}
}

func (o outside) Report(d *engine.Diagnostic) {
	const looked = 200 // a later run may report the same again
	isSame := func(old *engine.Diagnostic) bool {
		return old.Span == d.Span && old.Source == d.Source && old.Message == d.Message
	}
	if n := len(o.Diagnostics); n < maxDiagnostics && !slices.ContainsFunc(o.Diagnostics[max(0, n-looked):], isSame) {
		o.Diagnostics = append(o.Diagnostics, d)
	}
	o.tellDiagnostic(d)
}
