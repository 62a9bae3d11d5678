// Package scan holds what the languages' readers do alike: classes of
// characters, stretches of text, and syntax errors.
package scan

import (
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/engine"
)

// Span returns the place between two offsets.
func Span(start, end int) engine.Span { return engine.Span{Start: int32(start), End: int32(end)} }

// IsBlank counts in the invisible characters that come with pasted text.
func IsBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' }

// IsDigit accepts only the ten of ASCII.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' }

// IsNamePart reports whether a character may go on a name that is spelt as in Prolog.
func IsNamePart(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

// IsTypographicQuote reports whether a character is what a word processor makes of a quote.
func IsTypographicQuote(r rune) bool { return r >= '‘' && strings.ContainsRune("‘’“”„", r) }

// TypographicQuote is the message for one.
const TypographicQuote = `this is a typographic quote; write ' or " instead`

// Run returns the length of the characters at the start of a text that all belong.
func Run(text string, belongs func(rune) bool) int {
	for i, r := range text {
		if !belongs(r) {
			return i
		}
	}
	return len(text)
}

// Line returns the length of a text's first line, without its end.
func Line(text string) int {
	line, _, _ := strings.Cut(text, "\n")
	return len(line)
}

// StartsLine reports whether an offset lies in the first column.
func StartsLine(text string, offset int) bool { return offset == 0 || text[offset-1] == '\n' }

// WithoutSign returns a number's text without its + or -.
func WithoutSign(text string) string {
	if text != "" && (text[0] == '+' || text[0] == '-') {
		return text[1:]
	}
	return text
}

// BlockComment measures the comment that a text starts with: /* … */, or #| … |#,
// which nests. One that is never closed takes the whole text, and has a fault.
func BlockComment(text string) (length int, fault string) {
	opener, closer := text[:2], string([]byte{text[1], text[0]})
	for at, depth := 2, 1; at < len(text); at++ {
		switch {
		case strings.HasPrefix(text[at:], closer):
			if at, depth = at+1, depth-1; depth == 0 {
				return at + 1, ""
			}
		case opener == "#|" && strings.HasPrefix(text[at:], opener):
			at, depth = at+1, depth+1
		}
	}
	return len(text), "this comment is never closed with " + closer
}

// Error returns a syntax error.
func Error(source *engine.Source, span engine.Span, message string) *engine.Diagnostic {
	return &engine.Diagnostic{Severity: engine.Unreadable, Source: source, Span: span, Message: "syntax error: " + message}
}

// Attempt runs a parser that gives up by panicking with its fault, and returns that, or nil.
func Attempt[Fault any](parse func()) (fault *Fault) {
	defer func() {
		if raised := recover(); raised != nil {
			var isFault bool
			if fault, isFault = raised.(*Fault); !isFault {
				panic(raised)
			}
		}
	}()
	parse()
	return nil
}
