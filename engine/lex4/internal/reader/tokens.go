package reader

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// statementEnd returns the offset after the next full stop.
func statementEnd(text string, offset int) int {
	if !StartsDefinition(text, offset) {
		return prologEnd(text, offset)
	}
	s := scanner{text, offset}
	for t := s.next(); t.kind != tokenEnd && t.kind != tokenEOF; {
		t = s.next()
	}
	return s.pos
}

func prologEnd(text string, offset int) int {
	rest := strings.NewReader(text[offset:])
	_, _ = syntax.ClauseText(rest) // the only error is the end of the text
	return max(offset+1, len(text)-rest.Len())
}

// Tokens divides any text for highlighting. A text without a full stop is taken
// for what the debugger shows: a goal or a value, in LeX4's notation.
func Tokens(text string) []engine.Token {
	var tokens []engine.Token
	for start := 0; start < len(text); {
		end := statementEnd(text, start)
		statement := text[start:end]
		if StartsDefinition(statement, 0) || start == 0 && !strings.HasSuffix(strings.TrimSpace(statement), ".") {
			tokens = appendTokens(tokens, text[:end], start)
		} else {
			for _, t := range syntax.Tokens(statement) {
				t.Span = scan.Span(start+int(t.Span.Start), start+int(t.Span.End))
				tokens = append(tokens, t)
			}
		}
		start = end
	}
	return tokens
}

func appendTokens(tokens []engine.Token, text string, offset int) []engine.Token {
	s := scanner{text, offset}
	var before token
	count := 0
	for t := s.scan(); t.kind != tokenEOF; t = s.scan() {
		class := classOf(t)
		switch {
		case t.kind == tokenComment:
			tokens = append(tokens, engine.Token{Span: t.span(), Class: class})
			continue
		case !t.isName():
		case t.text == "top", count == 0 && isKeyword(t) && strings.HasPrefix(text[t.end:], " "):
			class = engine.TokenKeyword
		case count == 1 && (isKeyword(before) || before.is("#")):
			class = engine.TokenDefinition
		case before.is("#"), strings.HasPrefix(text[t.end:], "("):
			class = engine.TokenFunctor
		}
		tokens = append(tokens, engine.Token{Span: t.span(), Class: class})
		before, count = t, count+1
	}
	return tokens
}

func classOf(t token) engine.TokenClass {
	switch t.kind {
	case tokenName, tokenQuoted:
		return engine.TokenName
	case tokenVariable:
		return engine.TokenVariable
	case tokenInteger:
		return engine.TokenNumber
	case tokenString:
		return engine.TokenString
	case tokenComment:
		return engine.TokenComment
	case tokenUnclosed:
		return engine.TokenInvalid
	}
	switch t.text {
	case ":<", ":<<", ">:", ">>:", "::", "#":
		return engine.TokenKeyword
	case "$":
		return engine.TokenString
	case "(", ")", "[", "]", "{", "}", ",", "|", ".":
		return engine.TokenPunctuation
	}
	return engine.TokenOperator
}
