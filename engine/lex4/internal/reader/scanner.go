package reader

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

type tokenKind uint8

const (
	tokenEOF tokenKind = iota
	tokenName
	tokenQuoted
	tokenVariable
	tokenInteger
	tokenString
	tokenSign
	tokenEnd
	tokenComment
	tokenUnclosed // a quote or a comment
	tokenOther
)

type token struct {
	kind       tokenKind
	text       string // as written
	start, end int
}

func (t token) span() engine.Span   { return scan.Span(t.start, t.end) }
func (t token) is(sign string) bool { return t.kind == tokenSign && t.text == sign }
func (t token) isName() bool        { return t.kind == tokenName || t.kind == tokenQuoted }

// A scanner divides text into tokens. Unlike Prolog's it needs no space between
// two signs, so that a:~b and a:#t read as they are meant.
type scanner struct {
	text string
	pos  int
}

// next returns the next token that is not a comment.
func (s *scanner) next() token {
	for {
		if t := s.scan(); t.kind != tokenComment {
			return t
		}
	}
}

func (s *scanner) scan() token {
	s.pos += scan.Run(s.text[s.pos:], scan.IsBlank)
	start := s.pos
	kind, length := classify(s.text[start:])
	s.pos += length
	return token{kind, s.text[start:s.pos], start, s.pos}
}

func classify(text string) (kind tokenKind, length int) {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case text == "":
		return tokenEOF, 0
	case scan.IsDigit(first):
		return tokenInteger, scan.Run(text, scan.IsDigit)
	case first == '_' || unicode.IsUpper(first):
		return tokenVariable, scan.Run(text, scan.IsNamePart)
	case unicode.IsLetter(first):
		return tokenName, scan.Run(text, scan.IsNamePart)
	case first == '\'':
		return quoted(text, tokenQuoted)
	case first == '"':
		return quoted(text, tokenString)
	case first == '%':
		return tokenComment, scan.Line(text)
	case strings.HasPrefix(text, "/*"):
		if length, fault := scan.BlockComment(text); fault == "" {
			return tokenComment, length
		}
		return tokenUnclosed, len(text)
	case strings.HasPrefix(text, "[]"):
		return tokenName, 2
	case first == '.' && endsStatement(text[1:]):
		return tokenEnd, 1
	case signLength(text) > 0:
		return tokenSign, signLength(text)
	}
	return tokenOther, size
}

func signLength(text string) int {
	for length := min(3, len(text)); length > 0; length-- {
		switch text[:length] {
		case ":<<", ">>:", ":<", ">:", "::", "&&", "&~", "--", "-~", "@@", ":", "&", "-", `\`, "@", "~", "#", "$", "(", ")", ",":
			return length
		}
	}
	return 0
}

func endsStatement(rest string) bool {
	next, _ := utf8.DecodeRuneInString(rest)
	return rest == "" || next == '%' || scan.IsBlank(next) || strings.HasPrefix(rest, "/*")
}

// quoted takes a quote that does not close on its line to end with it.
func quoted(text string, kind tokenKind) (tokenKind, int) {
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch {
		case text[i] == '\\':
			i += escapeLength(text[i+1:])
		case text[i] != text[0]:
		case i+1 < len(text) && text[i+1] == text[0]:
			i++
		case kind == tokenString && isWithinWord(text, i):
		default:
			return kind, i + 1
		}
	}
	return tokenUnclosed, scan.Line(text)
}

// isWithinWord reports whether a quote is that of "a or "s after another letter.
// No string can end there, so it need not be written twice.
func isWithinWord(text string, quote int) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:quote])
	return unicode.IsLetter(before) && strings.IndexAny(text[quote+1:min(quote+2, len(text))], "aous") == 0
}

// escapeLength measures what follows a backslash. A character's number may end in another.
func escapeLength(text string) int {
	digits := scan.Run(text, func(r rune) bool { return r == 'x' || unicode.Is(unicode.ASCII_Hex_Digit, r) })
	if digits > 0 && (text[0] == 'x' || scan.IsDigit(rune(text[0]))) && strings.HasPrefix(text[digits:], `\`) {
		return digits + 1
	}
	return 1
}
