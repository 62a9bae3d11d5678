package cuprolog

import (
	"errors"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/source"
)

// A clauseText is the source of one clause, as tokens without the comments.
type clauseText struct {
	text   string
	tokens []engine.Span
}

func newClauseText(clause *engine.Clause, site engine.Site) (clauseText, error) {
	if clause.Source == nil {
		return clauseText{}, errors.New("the program made this clause, so it stands in no file as it is")
	}
	if int(site) > len(clause.Goals) {
		return clauseText{}, errors.New("the clause has no such goal")
	}
	c, start := clauseText{text: clause.Source.Text}, clause.Span.Start
	for _, token := range reader.Tokens(c.text[start:clause.Span.End]) {
		if token.Class != engine.TokenComment {
			c.tokens = append(c.tokens, engine.Span{Start: start + token.Span.Start, End: start + token.Span.End})
		}
	}
	return c, nil
}

// from returns the number of the first token that does not start before an offset.
func (c clauseText) from(offset int32) int {
	i, _ := slices.BinarySearchFunc(c.tokens, offset, func(token engine.Span, at int32) int { return int(token.Start - at) })
	return i
}

func (c clauseText) is(i int, text string) bool {
	return i >= 0 && i < len(c.tokens) && c.text[c.tokens[i].Start:c.tokens[i].End] == text
}

func insertion(at int32, text string) []engine.TextEdit {
	return []engine.TextEdit{{Span: engine.Span{Start: at, End: at}, Text: text}}
}

func isConstraint(clause *engine.Clause, symbols *engine.Symbols, site engine.Site) bool {
	goal := clause.Cells[clause.Goals[site-1].Addr]
	return goal.Kind() == engine.Struct && symbols.Name(clause.Cells[goal.Addr()].Name()) == show.Constrain
}

// InsertCut implements [engine.CutWriter]. A constraint is brought in before the
// body runs, so a cut after it is the body's first goal.
func (language) InsertCut(clause *engine.Clause, symbols *engine.Symbols, after engine.Site) ([]engine.TextEdit, error) {
	c, err := newClauseText(clause, after)
	switch {
	case err != nil:
		return nil, err
	case after > 0 && !isConstraint(clause, symbols, after):
		return insertion(clause.Spans[clause.Goals[after-1].Addr].End, ", !"), nil
	case clause.Pred == 0:
		return nil, errors.New("a question has no head")
	}
	switch neck := c.from(clause.Spans[0].End); {
	case !c.is(neck, ":-"):
		return insertion(clause.Spans[0].End, " :- !"), nil
	case c.is(neck+1, ";") || c.is(neck+1, "."):
		return insertion(c.tokens[neck].End, " !"), nil
	case c.tokens[neck].End == c.tokens[neck+1].Start:
		return insertion(c.tokens[neck].End, "!,"), nil
	default:
		return insertion(c.tokens[neck].End, " !,"), nil
	}
}

// RemoveCut implements [engine.CutWriter].
func (language) RemoveCut(clause *engine.Clause, _ *engine.Symbols, cut engine.Site) ([]engine.TextEdit, error) {
	c, err := newClauseText(clause, cut)
	if err != nil {
		return nil, err
	}
	at := -1
	if cut > 0 {
		at = c.from(clause.Spans[clause.Goals[cut-1].Addr].Start)
	}
	switch {
	case !c.is(at, "!"):
		return nil, errors.New("no cut is written here")
	case c.is(at-1, ",") || c.is(at-1, ":-") && !c.is(at+1, ",") && clause.Pred != 0:
		return c.remove(at-1, at), nil
	case c.is(at+1, ","):
		return c.remove(at, at+1), nil
	default:
		return []engine.TextEdit{{Span: c.tokens[at], Text: "true"}}, nil
	}
}

// remove takes out tokens, each with the white space before it, but no comment.
func (c clauseText) remove(tokens ...int) (edits []engine.TextEdit) {
	for _, i := range tokens {
		span := c.tokens[i]
		if i > 0 && strings.TrimSpace(c.text[c.tokens[i-1].End:span.Start]) == "" {
			span.Start = c.tokens[i-1].End
		}
		edits = append(edits, engine.TextEdit{Span: span})
	}
	return edits
}

// Rewrite implements [engine.CutWriter].
func (language) Rewrite(file []byte, loaded string, edits []engine.TextEdit) ([]byte, error) {
	return source.Rewrite(file, loaded, edits)
}
