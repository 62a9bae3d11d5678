// Package cuts helps a language to write a cut into a clause's source, or take it out.
package cuts

import (
	"errors"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
)

// The reasons for refusing that every language has.
var (
	ErrMade   = errors.New("the program made this clause, so it stands in no file as it is")
	ErrNoGoal = errors.New("the clause has no such goal")
	ErrNoHead = errors.New("a query has no head")
	ErrNoCut  = errors.New("no cut is written here")
)

// Check refuses a clause that has no source, and a site that it lacks.
func Check(clause *engine.Clause, site engine.Site) error {
	switch {
	case clause.Source == nil:
		return ErrMade
	case int(site) > len(clause.Goals):
		return ErrNoGoal
	default:
		return nil
	}
}

// GoalSpan returns the place of the goal at a site, which is not 0.
func GoalSpan(clause *engine.Clause, site engine.Site) engine.Span {
	return clause.Spans[clause.Goals[site-1].Addr]
}

// Insertion returns the edit that adds a text.
func Insertion(at int32, text string) engine.TextEdit {
	return engine.TextEdit{Span: engine.Span{Start: at, End: at}, Text: text}
}

// A Text is the source of one clause, as tokens without the comments.
type Text struct {
	Tokens []engine.Span
	source string
}

// TextOf divides a clause that has a source by its language's [engine.Language.Tokens].
func TextOf(clause *engine.Clause, tokensOf func(string) []engine.Token) Text {
	t, start := Text{source: clause.Source.Text}, clause.Span.Start
	for _, token := range tokensOf(t.source[start:clause.Span.End]) {
		if token.Class != engine.TokenComment {
			t.Tokens = append(t.Tokens, engine.Span{Start: start + token.Span.Start, End: start + token.Span.End})
		}
	}
	return t
}

// At returns the text of a token, or "" if there is none.
func (t Text) At(i int) string {
	if i < 0 || i >= len(t.Tokens) {
		return ""
	}
	return t.source[t.Tokens[i].Start:t.Tokens[i].End]
}

// From returns the number of the first token that does not start before an offset.
func (t Text) From(offset int32) int {
	i, _ := slices.BinarySearchFunc(t.Tokens, offset, func(token engine.Span, at int32) int { return int(token.Start - at) })
	return i
}

// Remove takes out tokens, each with the white space before it, but no comment
// and no line end that closes one.
func (t Text) Remove(tokens ...int) (edits []engine.TextEdit) {
	for _, i := range tokens {
		span := t.Tokens[i]
		if i > 0 && strings.TrimSpace(t.source[t.Tokens[i-1].End:span.Start]) == "" {
			span.Start = t.Tokens[i-1].End
		}
		edits = append(edits, engine.TextEdit{Span: span})
	}
	return edits
}
