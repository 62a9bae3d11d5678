package reader

import (
	"io"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// Tokens divides any text for highlighting.
func Tokens(text string) []engine.Token {
	var tokens []engine.Token
	r, atHead := Reader{scanner: scanner{text: text}}, true
	for t := r.next(); t.kind != tokenEOF; t = r.next() {
		class := classOf(t, atHead, r.peek(0) == '(')
		if t.kind == tokenComment && atHead && r.isCommand(t) {
			class = engine.TokenKeyword
		} else if t.kind != tokenComment {
			atHead = t.kind == tokenStop
		}
		tokens = append(tokens, engine.Token{Span: t.span, Class: class})
	}
	return tokens
}

func (r Reader) isCommand(comment token) bool {
	r.pos = int(comment.span.Start)
	name, args, found := ParseCommand(comment.text)
	return found && r.beginsLine() && isCommandInFile(comment.text, name, args)
}

func classOf(t token, atHead, hasArgs bool) engine.TokenClass {
	switch {
	case t.is(":-") || t.is("?-") || t.is(";") || t.kind == tokenName && t.text == "!" || t.kind == tokenSymbol && atHead && t.text == "@":
		return engine.TokenKeyword
	case (t.kind == tokenName || t.kind == tokenQuoted) && atHead:
		return engine.TokenDefinition
	case t.kind < tokenNumber && t.kind != tokenSymbol && hasArgs:
		return engine.TokenFunctor
	}
	return [...]engine.TokenClass{
		tokenName: engine.TokenName, tokenQuoted: engine.TokenName, tokenSymbol: engine.TokenOperator, tokenVariable: engine.TokenVariable,
		tokenNumber: engine.TokenNumber, tokenString: engine.TokenString, tokenPunctuation: engine.TokenPunctuation,
		tokenStop: engine.TokenPunctuation, tokenComment: engine.TokenComment, tokenFault: engine.TokenInvalid,
	}[t.kind]
}

// TermText takes characters from a stream, which ends with a negative one, up to a full stop that
// layout or the end follows. It returns io.EOF if there is nothing but layout and comments.
func TermText(next func() (rune, error)) (string, error) {
	var text strings.Builder
	s := scanner{}
	for afterDot := false; ; {
		r, err := next()
		if err != nil {
			return "", err
		}
		if r < 0 || afterDot && scan.IsBlank(r) {
			s.text = text.String()
			switch last := s.lastToken(); {
			case last == tokenStop, r < 0 && (last != tokenEOF || s.pos > 0):
				return s.text, nil
			case r < 0:
				return "", io.EOF
			}
		}
		text.WriteRune(r)
		afterDot = r == '.'
	}
}

// lastToken returns the kind of the last token that is no comment, and stays at its start.
func (s *scanner) lastToken() tokenKind {
	last := token{span: scan.Span(s.pos, s.pos)}
	for t := s.next(); t.kind != tokenEOF; t = s.next() {
		if t.kind != tokenComment {
			last = t
		}
	}
	s.pos = int(last.span.Start)
	return last.kind
}
