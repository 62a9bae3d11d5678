package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

type tokenKind uint8

const (
	tokenEnd tokenKind = iota
	tokenSymbol
	tokenNumber
	tokenString
	tokenVariable
	tokenSign // punctuation, a neck or a cut
	tokenComment
	tokenFault // its text says what is wrong
)

type token struct {
	kind    tokenKind
	span    engine.Span
	text    string
	escaped bool // a word with a backslash is never a keyword
	unended bool // more text could mend the fault
}

func (t token) is(sign string) bool { return t.kind == tokenSign && t.text == sign }

func (t token) isWord(word string) bool { return t.kind == tokenSymbol && !t.escaped && t.text == word }

// A scanner divides a text of one style into tokens. It accepts any text.
type scanner struct {
	style Style
	text  string
	at    int
}

func (s *scanner) next() token {
	s.at += scan.Run(s.text[s.at:], scan.IsBlank)
	start := s.at
	t := s.scan()
	t.span = scan.Span(start, s.at)
	return t
}

func (s *scanner) scan() token {
	rest := s.text[s.at:]
	if rest == "" {
		return token{}
	}
	switch r, size := utf8.DecodeRuneInString(rest); {
	case rest[0] == commentSign(s.style):
		s.at += scan.Line(rest)
		return token{kind: tokenComment}
	case startsBlockComment(s.style, rest):
		return s.blockComment(rest)
	case r == '"':
		return s.quoted(rest)
	case scan.IsTypographicQuote(r):
		s.at += size
		return token{kind: tokenFault, text: scan.TypographicQuote}
	case unicode.IsControl(r):
		s.at += size
		return token{kind: tokenFault, text: fmt.Sprintf("the control character %U may not stand here", r)}
	}
	if sign := signAt(s.style, rest); sign != "" {
		s.at += len(sign)
		return token{kind: tokenSign, text: sign}
	}
	return s.word()
}

func commentSign(style Style) byte { return ";%"[style] }

func startsBlockComment(style Style, text string) bool {
	if style == Lisp {
		return strings.HasPrefix(text, "#|")
	}
	return strings.HasPrefix(text, "/*")
}

func (s *scanner) blockComment(rest string) token {
	length, fault := scan.BlockComment(rest)
	if s.at += length; fault != "" {
		return token{kind: tokenFault, text: fault, unended: true}
	}
	return token{kind: tokenComment}
}

func (s *scanner) quoted(rest string) token {
	var text strings.Builder
	for i := 1; i < len(rest); i++ {
		if rest[i] == '"' {
			s.at += i + 1
			return token{kind: tokenString, text: text.String()}
		}
		if rest[i] == '\\' && i+1 < len(rest) {
			i++
		}
		text.WriteByte(rest[i])
	}
	s.at += scan.Line(rest)
	return token{kind: tokenFault, text: `this string is never closed; expected "`, unended: true}
}

// signAt returns the sign that a text starts with, or "".
func signAt(style Style, text string) string {
	if style == Prolog && len(text) >= 2 && (text[:2] == ":-" || text[:2] == "!-" || text[:2] == ".=") {
		return text[:2]
	}
	if r, size := utf8.DecodeRuneInString(text); isDelimiter(style, r) || style == Prolog && r == '!' {
		return text[:size]
	}
	return ""
}

// isDelimiter counts in the marks that the debugger puts around a call.
func isDelimiter(style Style, r rune) bool {
	switch r {
	case '(', ')', '|', '"', '\'', '`', ',', ';', '‹', '›':
		return true
	case '[', ']', '.', '&', '%':
		return style == Prolog
	default:
		return false
	}
}

// word scans a symbol, a number or a variable. A backslash takes any character into it.
func (s *scanner) word() token {
	start, escaped := s.at, false
	first, _ := utf8.DecodeRuneInString(s.text[start:])
	isVariable := first == '_' || s.style == Prolog && unicode.IsUpper(first)
	for s.at < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.text[s.at:])
		if r == '\\' && s.at+1 < len(s.text) {
			_, size = utf8.DecodeRuneInString(s.text[s.at+1:])
			size, escaped = size+1, true
		} else if s.at > start && s.endsWord(r, start, isVariable) {
			break
		}
		s.at += size
	}
	text := s.text[start:s.at]
	if escaped {
		text = unescape(text)
	}
	switch {
	case isVariable:
		return token{kind: tokenVariable, text: text}
	case escaped || !looksLikeNumber(text):
		return token{kind: tokenSymbol, text: strings.ToLower(text), escaped: escaped}
	}
	number, err := shortestNumber(text)
	if err != nil {
		return token{kind: tokenFault, text: err.Error()}
	}
	return token{kind: tokenNumber, text: number}
}

func (s *scanner) endsWord(r rune, start int, isVariable bool) bool {
	if scan.IsBlank(r) || unicode.IsControl(r) {
		return true
	}
	if s.style == Lisp || r >= utf8.RuneSelf {
		return isDelimiter(s.style, r)
	}
	switch rest := s.text[s.at+1:]; r {
	case '.':
		return rest == "" || !scan.IsDigit(rune(rest[0])) || !isInteger(s.text[start:s.at])
	case ':':
		return strings.HasPrefix(rest, "-")
	case '!': // set!(X) has no cut
		return isVariable || isInteger(s.text[start:s.at]) || rest == "" || !strings.Contains("([", rest[:1])
	default:
		return isDelimiter(Prolog, r)
	}
}

func unescape(word string) string {
	var text strings.Builder
	for i := 0; i < len(word); i++ {
		if word[i] == '\\' && i+1 < len(word) {
			i++
		}
		text.WriteByte(word[i])
	}
	return text.String()
}

// StyleOf tells the style of a text by its first token: only the Lisp style starts
// with a bracket or a quote. It reports false if the text would be the same in both.
func StyleOf(text string) (style Style, known bool) {
	s := scanner{text: strings.TrimPrefix(strings.TrimSpace(text), "?-")}
	for {
		s.style = Lisp
		if rest := strings.TrimLeftFunc(s.text[s.at:], scan.IsBlank); strings.HasPrefix(rest, "%") || startsBlockComment(Prolog, rest) {
			s.style = Prolog
		}
		switch t := s.next(); {
		case t.kind == tokenComment:
			style, known = s.style, true
		case t.kind == tokenEnd:
			return style, known
		case t.is("(") || t.is(")") || t.is("`") || t.is("'"):
			return Lisp, true
		default:
			return Prolog, s.next().kind != tokenEnd || strings.Contains(t.text, "[")
		}
	}
}
