package console

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/byrd-debugger/byrd/debugger/internal/plain"
)

var errInterrupted = errors.New("interrupted")

// An input reads the user's lines, and those for the program. It reads only
// while it is asked to, so that an editor can have the terminal in between.
type input struct {
	ctx        context.Context
	source     io.Reader
	interrupts <-chan os.Signal
	out        *output
	err        error // a failure other than the end

	unread  []byte
	reading chan chunk // a read that is under way, or nil

	screen *os.File    // the terminal written to, or nil
	echoes bool        // the terminal shows what is typed
	editor *lineEditor // nil for a plain dialogue
}

type chunk struct {
	data []byte
	err  error
}

// terminalOf returns a reader or writer as a file if it is a terminal, and else nil.
func terminalOf[Stream any](stream Stream) *os.File {
	if file, ok := any(stream).(*os.File); ok && term.IsTerminal(file.Fd()) {
		return file
	}
	return nil
}

func newInput(ctx context.Context, options Options, out *output, complete func(string) []string) *input {
	keyboard := terminalOf(options.Input)
	in := &input{ctx: ctx, source: decoded(options.Input), interrupts: options.Interrupts, out: out, screen: terminalOf(options.Output)}
	if in.echoes = keyboard != nil && in.screen != nil; in.echoes && !options.Plain {
		in.editor = &lineEditor{in: in, keyboard: keyboard.Fd(), history: loadHistory(options.HistoryFile), complete: complete}
	}
	return in
}

// decoded reads a script that is marked as UTF-16. Only a file is looked at,
// since that takes more bytes than a first line may have.
func decoded(source io.Reader) io.Reader {
	if file, ok := source.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return transform.NewReader(file, unicode.BOMOverride(transform.Nop))
		}
	}
	return source
}

func (in *input) editing() bool { return in.editor != nil }

// size returns the terminal's columns and lines, or those of a classic one.
func (in *input) size() (width, height int) {
	if in.screen != nil {
		width, height, _ = term.GetSize(in.screen.Fd()) // a failure gives zeros
	}
	return cmp.Or(width, 80), cmp.Or(height, 24)
}

// rows returns how much of a page some lines take. On a terminal, long ones wrap.
func (in *input) rows(lines []string) int {
	rows := len(lines)
	if width, _ := in.size(); in.screen != nil {
		for _, line := range lines {
			rows += max(ansi.StringWidth(line)-1, 0) / width
		}
	}
	return rows
}

// interrupted reports, once, whether the work is to stop.
func (in *input) interrupted() bool {
	select {
	case <-in.interrupts:
		return true
	default:
		return in.ctx.Err() != nil
	}
}

// line prompts for a line. The error is io.EOF, errInterrupted or a failure.
func (in *input) line(prompt string) (string, error) {
	in.out.endLine()
	if in.editing() {
		line, err := in.editor.read(prompt)
		in.out.log.write(prompt + plain.Text(line) + "\n")
		return line, err
	}
	in.out.write(prompt)
	line, err := in.plainLine()
	if in.out.log.write(plain.Text(line)); in.out.tail == "" {
		in.out.log.write("\n")
	}
	in.out.endLine()
	return line, err
}

// programLine reads a line after whatever the program has printed.
func (in *input) programLine() (string, error) {
	if !in.editing() {
		return in.plainLine()
	}
	prompt := in.out.tail
	if width, _ := in.size(); len(prompt) >= width || strings.Contains(prompt, "\t") {
		return in.line("")
	}
	in.out.tail = ""
	_ = in.out.buffer.WriteByte('\r') // the editor writes the line again; flush reports a failure
	return in.editor.read(prompt)
}

func (in *input) plainLine() (string, error) {
	var line []byte
	for {
		b, err := in.readByte()
		switch {
		case err == nil && b != '\n':
			line = append(line, b)
			continue
		case err == nil && in.echoes:
			in.out.tail = ""
		case errors.Is(err, io.EOF) && len(line) > 0:
			err = nil
		}
		return strings.TrimSuffix(strings.TrimPrefix(string(line), "\ufeff"), "\r"), err
	}
}

func (in *input) readByte() (byte, error) {
	for len(in.unread) == 0 {
		if err := in.fill(); err != nil {
			return 0, err
		}
	}
	b := in.unread[0]
	in.unread = in.unread[1:]
	return b, nil
}

// fill waits for more input. A read that is interrupted stays under way for the next call.
func (in *input) fill() error {
	in.out.flush()
	if in.reading == nil {
		in.reading = make(chan chunk, 1)
		go func(result chan<- chunk) {
			data := make([]byte, 4096)
			n, err := in.source.Read(data)
			result <- chunk{data[:n], err}
		}(in.reading)
	}
	select {
	case <-in.interrupts:
		return errInterrupted
	case <-in.ctx.Done():
		return in.ctx.Err()
	case got := <-in.reading:
		if in.reading, in.unread = nil, got.data; len(got.data) > 0 {
			return nil
		}
		if !errors.Is(got.err, io.EOF) {
			in.err = got.err
		}
		return got.err
	}
}

func (in *input) remember(entry string) {
	if in.editing() {
		in.editor.history.remember(entry)
	}
}
