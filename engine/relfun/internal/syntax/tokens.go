package syntax

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// Tokens divides any stretch of a source for highlighting.
func Tokens(text string) []engine.Token {
	style, _ := StyleOf(text)
	s := scanner{style: style, text: text}
	var tokens []engine.Token
	var before [2]token // the nearer first, without comments
	for t := s.next(); t.kind != tokenEnd; t = s.next() {
		if style == Prolog && t.is(";") { // the stretch has started in the middle of a clause of the Lisp style
			s.at += scan.Line(text[s.at:])
			t.kind, t.span.End = tokenComment, int32(s.at)
		}
		tokens = append(tokens, engine.Token{Span: t.span, Class: s.classOf(t, before)})
		switch {
		case t.kind == tokenComment:
		case style == Lisp && t.is("(") && before[0].is("("): // an operator that is a structure has its name deeper down
		default:
			before = [2]token{t, before[0]}
		}
	}
	return tokens
}

func (s *scanner) classOf(t token, before [2]token) engine.TokenClass {
	switch t.kind {
	case tokenNumber:
		return engine.TokenNumber
	case tokenString:
		return engine.TokenString
	case tokenVariable:
		return engine.TokenVariable
	case tokenComment:
		return engine.TokenComment
	case tokenFault:
		return engine.TokenInvalid
	case tokenSign:
		if t.is(":-") || t.is("!-") || t.is("!") || t.is("&") || t.is(".=") || t.is("‹") || t.is("›") {
			return engine.TokenKeyword
		}
		return engine.TokenPunctuation
	}
	if s.style == Lisp {
		return lispClass(t, before)
	}
	return s.prologClass(t, before[0])
}

func isPrimitive(t token) bool {
	return t.isWord(Is) || t.isWord("once") || t.isWord("naf") || t.isWord("tupof")
}

func lispClass(t token, before [2]token) engine.TokenClass {
	switch {
	case t.isWord("id"):
		return engine.TokenVariable
	case t.isWord(Cut):
		return engine.TokenKeyword
	case !before[0].is("("):
		return engine.TokenName
	case before[1].isWord(Hornish) || before[1].isWord(Footed):
		return engine.TokenDefinition
	case isPrimitive(t) || t.isWord(Hornish) || t.isWord(Footed):
		return engine.TokenKeyword
	default:
		return engine.TokenFunctor
	}
}

func (s *scanner) prologClass(t, before token) engine.TokenClass {
	applies := s.at < len(s.text) && (s.text[s.at] == '(' || s.text[s.at] == '[')
	switch {
	case t.isWord(Is) || applies && isPrimitive(t):
		return engine.TokenKeyword
	case applies && (before.kind == tokenEnd || before.is(".")):
		return engine.TokenDefinition
	case applies:
		return engine.TokenFunctor
	default:
		return engine.TokenName
	}
}
