package console

import (
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/byrd-debugger/byrd/debugger/internal/plain"
)

const (
	ctrlC = 3
	// longestEdited is the length at which term.Terminal drops further characters.
	longestEdited = 4096
	mostOffered   = 60
)

// A lineEditor reads lines on a terminal, which is raw only while it does.
type lineEditor struct {
	in       *input
	keyboard int
	history  *history
	complete func(start string) (lines []string)
	terminal *term.Terminal // for the line being read
}

func (e *lineEditor) read(prompt string) (string, error) {
	e.in.out.flush()
	cooked, err := term.MakeRaw(e.keyboard)
	if err != nil {
		return "", err
	}
	defer func() { _ = term.Restore(e.keyboard, cooked) }() // it fails only once the terminal has gone
	e.terminal = term.NewTerminal(e, plain.Line(plain.ExpandTabs(prompt)))
	e.terminal.History, e.terminal.AutoCompleteCallback = e.history, e.onKey
	_ = e.terminal.SetSize(e.in.size()) // it writes nothing yet
	line, err := e.terminal.ReadLine()
	switch {
	case errors.Is(err, errInterrupted):
		_, _ = io.WriteString(e, "^C\r\n")
	case err != nil:
		_, _ = io.WriteString(e, "\r\n")
	}
	return line, err
}

// Read gives one byte at a time, so that what is typed ahead outlasts the line.
func (e *lineEditor) Read(data []byte) (int, error) {
	b, err := e.in.readByte()
	switch {
	case err != nil:
		return 0, err
	case b == ctrlC:
		return 0, errInterrupted
	default:
		return copy(data, []byte{b}), nil
	}
}

func (e *lineEditor) Write(data []byte) (int, error) { return e.in.out.target.Write(data) }

func (e *lineEditor) onKey(line string, pos int, key rune) (string, int, bool) {
	start, rest := line[:pos], line[pos:]
	switch {
	case key == '\t' && len(e.in.unread) > 0 && strings.TrimSpace(start) == "":
		start += " " // the indentation of a pasted line
	case key == '\t':
		start = e.completed(start)
	case unicode.IsPrint(key) && utf8.RuneCountInString(line) >= longestEdited:
		start += string(key)
	default:
		return "", 0, false
	}
	return start + rest, len(start), true
}

// completed adds what all completions share. If that is nothing, it lists them.
func (e *lineEditor) completed(start string) string {
	lines := e.complete(start)
	if len(lines) == 0 {
		return start
	}
	shared := lines[0]
	for _, line := range lines {
		for !strings.HasPrefix(line, shared) {
			_, size := utf8.DecodeLastRuneInString(shared)
			shared = shared[:len(shared)-size]
		}
	}
	if len(shared) > len(start) || len(lines) == 1 {
		return shared
	}
	word := strings.LastIndexAny(start, " ,([") + 1
	var words []string
	for _, line := range lines[:min(len(lines), mostOffered)] {
		words = append(words, line[word:])
	}
	if len(lines) > mostOffered {
		words = append(words, "…")
	}
	width, _ := e.in.size()
	_, _ = io.WriteString(e.terminal, fill(words, "  ", "", width)+"\n")
	return start
}
