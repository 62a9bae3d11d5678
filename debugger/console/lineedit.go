package console

import (
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"

	"github.com/byrd-debugger/byrd/debugger/internal/plain"
)

// A lineEditor reads lines on a terminal, which is raw only while it does. It
// counts in columns, as the editor of golang.org/x/term does not.
type lineEditor struct {
	in       *input
	keyboard uintptr
	history  *history
	complete func(start string) (lines []string)

	prompt string
	field  field
	recall int    // how many entries back in the history the field is
	draft  string // what was typed before going back
}

func (e *lineEditor) read(prompt string) (string, error) {
	const leastRoom = 10
	e.in.out.flush()
	cooked, err := term.MakeRaw(e.keyboard)
	if err != nil {
		return "", err
	}
	defer func() { _ = term.Restore(e.keyboard, cooked) }() // it fails only once the terminal has gone
	e.prompt, e.field, e.recall = plain.Line(plain.ExpandTabs(prompt)), field{}, 0
	if e.send(e.prompt); e.room() < leastRoom {
		e.prompt = ""
		e.send("\r\n")
	}
	err = e.edit(cooked)
	line := e.field.text()
	if e.show(line); errors.Is(err, errInterrupted) {
		e.send("^C")
	}
	e.send("\r\n")
	return line, err
}

// edit obeys keys until one ends the line.
func (e *lineEditor) edit(cooked *term.State) error {
	for {
		key, err := e.in.readKey()
		switch {
		case err != nil:
			return err
		case key == "enter":
			return nil
		case key == "ctrl+c":
			return errInterrupted
		case key == "ctrl+d" && e.field.text() == "":
			return io.EOF
		case key == "ctrl+z":
			e.suspend(cooked)
		default:
			e.press(key)
		}
		if len(e.in.unread) == 0 {
			e.draw()
		}
	}
}

func (e *lineEditor) press(key string) {
	switch f := &e.field; key {
	case "up", "ctrl+p":
		e.browse(1)
	case "down", "ctrl+n":
		e.browse(-1)
	case "ctrl+l":
		e.send(ansi.CursorHomePosition + ansi.EraseEntireScreen + e.prompt)
	case "tab":
		if len(e.in.unread) > 0 && strings.TrimSpace(f.before) == "" {
			f.before += " " // the indentation of a pasted line
		} else {
			f.before = e.completed(f.before)
		}
	default:
		f.press(key)
	}
}

func (e *lineEditor) browse(back int) {
	entries := e.history.entries
	if e.recall == 0 {
		e.draft = e.field.text()
	}
	e.recall, e.field = max(0, min(e.recall+back, len(entries))), field{before: e.draft}
	if e.recall > 0 {
		e.field.before = entries[len(entries)-e.recall]
	}
}

func (e *lineEditor) suspend(cooked *term.State) {
	e.send("\r\n")
	_ = term.Restore(e.keyboard, cooked) // as in read
	stopProcess()
	_, _ = term.MakeRaw(e.keyboard)
	e.send(e.prompt)
}

func (e *lineEditor) room() int {
	width, _ := e.in.size()
	return width - 1 - ansi.StringWidth(e.prompt)
}

// draw shows as much of the field as fits after the prompt.
func (e *lineEditor) draw() {
	before, after := e.field.window(e.room())
	if e.show(before + after); after != "" {
		e.send(ansi.CursorBackward(ansi.StringWidth(after)))
	}
}

func (e *lineEditor) show(text string) {
	e.send(ansi.CursorHorizontalAbsolute(ansi.StringWidth(e.prompt)+1) + ansi.EraseLineRight + text)
}

// send writes to the terminal. If that has gone, the next read says so.
func (e *lineEditor) send(text string) { _, _ = io.WriteString(e.in.out.target, text) }

// completed adds what all completions share. If that is nothing, it lists them.
func (e *lineEditor) completed(start string) string {
	const mostOffered = 60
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
	e.draw()
	e.send("\r\n" + strings.ReplaceAll(fill(words, "  ", "", width), "\n", "\r\n") + "\r\n" + e.prompt)
	return start
}
