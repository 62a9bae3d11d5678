package console

import (
	"bufio"
	"cmp"
	"io"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/debugger/internal/plain"
)

// longestTail bounds the part of an unended line that is kept to serve as a prompt.
const longestTail = 1024

// An output writes the dialogue, with control characters made visible.
type output struct {
	target io.Writer
	buffer *bufio.Writer
	ticker *plain.Ticker
	err    error
	log    *logFile // nil for none

	tail   string // the line that has not ended
	broken string // the start of a character whose rest is still to come
}

func newOutput(target io.Writer) *output {
	ticker := plain.NewTicker(target)
	return &output{target: target, buffer: bufio.NewWriter(ticker.Yielding(target)), ticker: ticker}
}

// write goes on in the line.
func (o *output) write(text string) {
	text = o.broken + text
	whole := plain.WholeRunes([]byte(text))
	text, o.broken = plain.Text(text[:whole]), text[whole:]
	_, _ = o.buffer.WriteString(text) // flush reports a failure
	o.log.write(text)
	if end := strings.LastIndexByte(text, '\n'); end >= 0 {
		o.tail = text[end+1:]
	} else if len(o.tail) < longestTail {
		o.tail += text
	}
}

func (o *output) endLine() {
	if o.tail != "" || o.broken != "" {
		o.write("\n")
	}
}

// line writes text on lines of its own.
func (o *output) line(text string) {
	o.endLine()
	o.write(text + "\n")
}

// lead writes all but the last line of a prompt, and returns that.
func (o *output) lead(prompt string) string {
	end := strings.LastIndexByte(prompt, '\n')
	if end >= 0 {
		o.line(prompt[:end])
	}
	return prompt[end+1:]
}

func (o *output) flush() { o.err = cmp.Or(o.err, o.buffer.Flush()) }

// tick shows a few words until there is more output. It spares a line that has not ended.
func (o *output) tick(text string) {
	if o.flush(); o.tail == "" {
		o.ticker.Show(text)
	}
}

// fill joins words into lines of about a width. Those after the first start with indent.
func fill(words []string, between, indent string, width int) string {
	var text strings.Builder
	column := 0
	for i, word := range words {
		length := ansi.StringWidth(word)
		switch {
		case i == 0:
		case column+len(between)+length >= width:
			text.WriteString(strings.TrimRight(between, " ") + "\n" + indent)
			column = len(indent)
		default:
			text.WriteString(between)
			column += len(between)
		}
		text.WriteString(word)
		column += length
	}
	return text.String()
}
