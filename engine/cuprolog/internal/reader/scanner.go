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
	tokenSymbol
	tokenVariable
	tokenNumber
	tokenString
	tokenPunctuation // a bracket, a comma, a bar, a semicolon or a neck
	tokenStop
	tokenComment
	tokenFault // its text is the message
)

type token struct {
	kind tokenKind
	text string
	span engine.Span
}

func (t token) is(punctuation string) bool {
	return t.kind == tokenPunctuation && t.text == punctuation
}

const (
	symbolSigns = `+-*/\^<>=~:?@#&$`
	emptyBox    = "□" // the manual's sign for the empty list
)

type scanner struct {
	text string
	pos  int
}

func isSymbol(r rune) bool { return strings.ContainsRune(symbolSigns, r) }

func (s *scanner) rest() string { return s.text[s.pos:] }

func (s *scanner) peek(skip int) rune {
	if s.pos+skip >= len(s.text) {
		return -1
	}
	r, _ := utf8.DecodeRuneInString(s.text[s.pos+skip:])
	return r
}

func (s *scanner) skipWhile(accepts func(rune) bool) { s.pos += scan.Run(s.rest(), accepts) }

func (s *scanner) lineEnd() int { return s.pos + scan.Line(s.rest()) }

// next returns the next token, which may be a comment.
func (s *scanner) next() token {
	s.skipWhile(scan.IsBlank)
	start := s.pos
	kind, text := s.scan()
	if kind != tokenFault && kind != tokenQuoted && kind != tokenString && text == "" {
		text = s.text[start:s.pos]
	}
	return token{kind, text, scan.Span(start, s.pos)}
}

// scan returns a text only if that is not the token's own.
func (s *scanner) scan() (tokenKind, string) {
	r, rest := s.peek(0), s.rest()
	switch {
	case r < 0:
		return tokenEOF, ""
	case r == '%':
		s.pos = s.lineEnd()
		return tokenComment, ""
	case strings.HasPrefix(rest, "/*"):
		return s.blockComment()
	case scan.IsDigit(r):
		return s.number(), ""
	case scan.IsNamePart(r), r == '$' && unicode.IsLetter(s.peek(1)):
		return s.name(), ""
	case closersOf(r) != "":
		return s.quoted(r)
	case strings.HasPrefix(rest, emptyBox):
		s.pos += len(emptyBox)
		return tokenName, "[]"
	case strings.HasPrefix(rest, ":-"), strings.HasPrefix(rest, "?-"):
		s.pos += 2
		return tokenPunctuation, ""
	case isSymbol(r):
		s.symbol()
		return tokenSymbol, ""
	default:
		return s.single(r)
	}
}

func (s *scanner) single(r rune) (tokenKind, string) {
	_, size := utf8.DecodeRuneInString(s.rest())
	switch s.pos += size; {
	case r == '.':
		return tokenStop, ""
	case r == '!':
		return tokenName, ""
	case strings.ContainsRune("()[],|;", r):
		return tokenPunctuation, ""
	case r == '{' || r == '}':
		return tokenFault, "this version of cu-Prolog has no terms in braces"
	case unicode.IsSymbol(r) && r > unicode.MaxASCII && r != utf8.RuneError:
		return tokenName, ""
	default:
		return tokenFault, "this character may stand only in quotes"
	}
}

func (s *scanner) blockComment() (tokenKind, string) {
	length, fault := scan.BlockComment(s.rest())
	if s.pos += length; fault != "" {
		return tokenFault, fault
	}
	return tokenComment, ""
}

func (s *scanner) name() tokenKind {
	first, size := utf8.DecodeRuneInString(s.rest())
	s.pos += size
	if s.skipWhile(scan.IsNamePart); first == '_' || unicode.IsUpper(first) {
		return tokenVariable
	}
	return tokenName
}

// number also takes a name that starts with digits, such as 3sg.
func (s *scanner) number() tokenKind {
	s.skipWhile(scan.IsDigit)
	if s.peek(0) == '.' && scan.IsDigit(s.peek(1)) {
		s.pos++
		s.skipWhile(scan.IsDigit)
		if e, sign := s.peek(0), s.peek(1); (e == 'e' || e == 'E') && (scan.IsDigit(sign) || (sign == '+' || sign == '-') && scan.IsDigit(s.peek(2))) {
			s.pos += 2
			s.skipWhile(scan.IsDigit)
		}
		return tokenNumber
	}
	if scan.IsNamePart(s.peek(0)) {
		s.skipWhile(scan.IsNamePart)
		return tokenName
	}
	return tokenNumber
}

// symbol leaves the sign of a number to that number.
func (s *scanner) symbol() {
	start := s.pos
	switch s.skipWhile(isSymbol); {
	case s.text[start:s.pos] == "=" && strings.HasPrefix(s.rest(), ".."):
		s.pos += 2
	case s.pos-start > 1 && s.text[s.pos-1] == '-' && scan.IsDigit(s.peek(0)):
		s.pos--
	}
}
