// Package sexpr reads, writes and highlights S-expressions. A list is a chain
// of pairs that ends in engine.Nil, which is written nil, and a name that starts
// with an underscore is a logic variable. Nothing here recurses on a term.
package sexpr

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

type tokenKind uint8

const (
	tokenEnd    tokenKind = iota
	tokenOpen             // ( or [
	tokenClose            // ) or ]
	tokenDot              // a full stop on its own
	tokenPrefix           // ' ` , ,@ or #'
	tokenWord             // a symbol, a number or a variable
	tokenString
	tokenCharacter // #/a or #\a
	tokenComment
	tokenInvalid
)

type token struct {
	kind       tokenKind
	start, end int
	fault      string // what is wrong with an invalid token
}

func (t token) span() engine.Span { return scan.Span(t.start, t.end) }

type scanner struct {
	text string
	at   int
}

func endsWord(r rune) bool {
	switch r {
	case '(', ')', '[', ']', '\'', '`', ',', '"', ';':
		return true
	default:
		return scan.IsBlank(r) || unicode.IsControl(r) || scan.IsTypographicQuote(r)
	}
}

func (s *scanner) next() token {
	s.at += scan.Run(s.text[s.at:], scan.IsBlank)
	t := token{start: s.at}
	if s.at < len(s.text) {
		t.kind, t.fault = s.scan()
	}
	t.end = s.at
	return t
}

func (s *scanner) scan() (kind tokenKind, fault string) {
	rest := s.text[s.at:]
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case r == '(' || r == '[':
		return s.take(1, tokenOpen), ""
	case r == ')' || r == ']':
		return s.take(1, tokenClose), ""
	case strings.HasPrefix(rest, ",@") || strings.HasPrefix(rest, "#'"):
		return s.take(2, tokenPrefix), ""
	case r == '\'' || r == '`' || r == ',':
		return s.take(1, tokenPrefix), ""
	case r == ';':
		return s.take(scan.Line(rest), tokenComment), ""
	case strings.HasPrefix(rest, "#|"):
		return s.blockComment()
	case len(rest) > 2 && r == '#' && (rest[1] == '/' || rest[1] == '\\'):
		return s.character(), ""
	case r == '"':
		if !s.skipQuoted() {
			return tokenInvalid, `this string is never closed: a " is missing`
		}
		return tokenString, ""
	case scan.IsTypographicQuote(r):
		return s.take(size, tokenInvalid), scan.TypographicQuote
	case unicode.IsControl(r):
		return s.take(size, tokenInvalid), "a control character cannot stand outside a string"
	default:
		return s.word()
	}
}

func (s *scanner) take(size int, kind tokenKind) tokenKind {
	s.at += size
	return kind
}

func (s *scanner) blockComment() (tokenKind, string) {
	length, fault := scan.BlockComment(s.text[s.at:])
	if s.at += length; fault != "" {
		return tokenInvalid, fault
	}
	return tokenComment, ""
}

// character takes one character of any kind, or a name such as space.
func (s *scanner) character() tokenKind {
	s.at += 2
	first, size := utf8.DecodeRuneInString(s.text[s.at:])
	if s.at += size; unicode.IsLetter(first) {
		s.at += scan.Run(s.text[s.at:], unicode.IsLetter)
	}
	return tokenCharacter
}

// skipQuoted passes the text between the quote at hand and its twin. If there
// is no twin, it passes the rest of the line and reports false.
func (s *scanner) skipQuoted() bool {
	quote := s.text[s.at]
	for at := s.at + 1; at < len(s.text); at++ {
		switch s.text[at] {
		case '\\':
			at++
		case quote:
			s.at = at + 1
			return true
		}
	}
	s.at += scan.Line(s.text[s.at:])
	return false
}

func (s *scanner) word() (tokenKind, string) {
	start := s.at
	for s.at < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.text[s.at:])
		switch {
		case r == '|':
			if !s.skipQuoted() {
				return tokenInvalid, "this name is never closed: a | is missing"
			}
			continue
		case r == '\\':
			_, escaped := utf8.DecodeRuneInString(s.text[s.at+1:])
			size += escaped
		case endsWord(r):
			return s.wordOrDot(start), ""
		}
		s.at += size
	}
	return s.wordOrDot(start), ""
}

func (s *scanner) wordOrDot(start int) tokenKind {
	if s.text[start:s.at] == "." {
		return tokenDot
	}
	return tokenWord
}
