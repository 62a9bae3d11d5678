// Package report writes output, answers and events to a stream, as text or as JSON Lines.
package report

import (
	"bufio"
	"cmp"
	"io"
	"time"

	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

const (
	bufferSize  = 64 << 10
	flushPeriod = 20 * time.Millisecond
)

// Options say where and how a Printer writes.
type Options struct {
	Stdout, Stderr io.Writer
	JSON           bool
	// Terminal tells that Stdout is one, so that the program's own control
	// characters are made visible too.
	Terminal bool
	// Watched tells that Stderr is a terminal, so that progress is shown there.
	Watched bool
}

// A Printer keeps the program's output and byrd's own lines apart and in order.
type Printer struct {
	options Options
	out     *bufio.Writer
	ticker  *plain.Ticker
	err     error
	flushed time.Time

	held         []byte // output that waits for its record, or for the rest of a character
	midLine      bool
	errorMidLine bool
	object       Object
}

// NewPrinter returns a printer. Flush it at the end.
func NewPrinter(options Options) *Printer {
	ticker := plain.NewTicker(options.Stderr)
	options.Stderr = ticker.Yielding(options.Stderr)
	return &Printer{options: options, ticker: ticker, out: bufio.NewWriterSize(ticker.Yielding(options.Stdout), bufferSize)}
}

// Progress shows a few words until there are others, or any output.
func (p *Printer) Progress(text string) {
	if p.options.Watched && !p.errorMidLine && (!p.midLine || !p.options.Terminal) {
		p.Flush()
		p.ticker.Show(text)
	}
}

// Err returns the first error in writing to Stdout.
func (p *Printer) Err() error { return p.err }

func (p *Printer) note(_ int, err error) { p.err = cmp.Or(p.err, err) }

// Write takes the program's output. A fault shows in Err.
func (p *Printer) Write(data []byte) (int, error) {
	if len(data) == 0 {
		return 0, nil
	}
	p.midLine = !p.options.JSON && data[len(data)-1] != '\n'
	if !p.options.JSON && !p.options.Terminal {
		p.note(p.out.Write(data))
	} else if p.held = append(p.held, data...); len(p.held) >= bufferSize {
		p.release(plain.WholeRunes(p.held))
	}
	return len(data), nil
}

func (p *Printer) release(n int) {
	if n == 0 {
		return
	}
	text := string(p.held[:n])
	p.held = append(p.held[:0], p.held[n:]...)
	if p.options.JSON {
		p.record(new(Object).Text("output", text))
	} else {
		p.note(p.out.WriteString(plain.Text(text)))
	}
}

// Flush writes what is buffered.
func (p *Printer) Flush() {
	p.release(plain.WholeRunes(p.held))
	p.note(0, p.out.Flush())
	p.flushed = time.Now()
}

// Tick flushes if it has been a while.
func (p *Printer) Tick() {
	if (len(p.held) > 0 || p.out.Buffered() > 0) && time.Since(p.flushed) > flushPeriod {
		p.Flush()
	}
}

// Close writes all that is left.
func (p *Printer) Close() {
	p.release(len(p.held))
	p.Flush()
}

// Line writes a line of byrd's own, at the start of a line.
func (p *Printer) Line(text string) {
	p.release(len(p.held))
	if p.errorMidLine && p.options.Terminal {
		p.ErrorOutput("\n")
	}
	if p.midLine {
		p.midLine = false
		p.note(p.out.WriteString("\n"))
	}
	p.note(p.out.WriteString(plain.Text(text)))
	p.note(0, p.out.WriteByte('\n'))
}

// Record writes one line of JSON.
func (p *Printer) Record(object *Object) {
	p.release(len(p.held))
	p.record(object)
}

func (p *Printer) record(object *Object) {
	p.note(p.out.Write(object.Bytes()))
	p.note(0, p.out.WriteByte('\n'))
}

// ErrorOutput writes what the program sent to its standard error.
func (p *Printer) ErrorOutput(text string) {
	if text == "" {
		return
	}
	p.Flush()
	p.errorMidLine = text[len(text)-1] != '\n'
	_, _ = io.WriteString(p.options.Stderr, plain.Text(text)) // there is nowhere to report a failure
}

// Complain writes a message to Stderr, at the start of a line.
func (p *Printer) Complain(text string) {
	if p.errorMidLine || p.midLine && p.options.Terminal {
		text, p.midLine = "\n"+text, p.midLine && !p.options.Terminal
	}
	p.ErrorOutput(text + "\n")
}

// Answer writes an answer.
func (p *Printer) Answer(answer engine.Answer, notation engine.Notation) {
	if !p.options.JSON {
		p.Line(view.Answer(answer, notation))
		return
	}
	var bindings Object
	for _, binding := range answer.Bindings {
		bindings.Text(binding.Name, binding.Value)
	}
	object := p.object.Reset().Object("bindings", &bindings)
	if answer.Value != "" {
		object.Text("value", answer.Value)
	}
	if len(answer.Constraints) > 0 {
		object.Texts("constraints", answer.Constraints)
	}
	p.Record(object)
}

// NoAnswer writes the language's word for that; in JSON, nothing.
func (p *Printer) NoAnswer(notation engine.Notation) {
	if !p.options.JSON {
		p.Line(notation.NoAnswer())
	}
}
