package sexpr

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
)

// A Role is the part that a word plays in a language, for highlighting.
type Role uint8

// The roles.
const (
	Ordinary Role = iota
	Keyword       // a special form, where it starts a list
	Definer       // a keyword whose next name is the one that it defines
	Marker        // a keyword wherever it stands
)

// Tokens divides any text for highlighting. roleOf gets words in lower case.
func Tokens(text string, roleOf func(word string) Role) []engine.Token {
	var tokens []engine.Token
	s := scanner{text: text}
	startsList, defines := false, false
	for t := s.next(); t.kind != tokenEnd; t = s.next() {
		class := classOf(t.kind, text[t.start:t.end])
		if class == engine.TokenName {
			switch role := roleOf(strings.ToLower(text[t.start:t.end])); {
			case role == Marker:
				class = engine.TokenKeyword
			case defines:
				class, defines = engine.TokenDefinition, false
			case startsList && role != Ordinary:
				class, defines = engine.TokenKeyword, role == Definer
			case startsList:
				class = engine.TokenFunctor
			}
		} else if t.kind != tokenOpen && t.kind != tokenComment {
			defines = false
		}
		if t.kind != tokenComment {
			startsList = t.kind == tokenOpen
		}
		tokens = append(tokens, engine.Token{Span: t.span(), Class: class})
	}
	return tokens
}

func classOf(kind tokenKind, text string) engine.TokenClass {
	switch {
	case kind == tokenPrefix:
		return engine.TokenOperator
	case kind == tokenString:
		return engine.TokenString
	case kind == tokenComment:
		return engine.TokenComment
	case kind == tokenInvalid:
		return engine.TokenInvalid
	case kind == tokenCharacter || classifyNumber(text) != noNumber:
		return engine.TokenNumber
	case kind != tokenWord:
		return engine.TokenPunctuation
	case isVariable(text):
		return engine.TokenVariable
	default:
		return engine.TokenName
	}
}
