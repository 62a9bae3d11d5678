package cuprolog

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/cuts"
	"github.com/byrd-debugger/byrd/engine/internal/source"
)

func insertion(at int32, text string) []engine.TextEdit {
	return []engine.TextEdit{cuts.Insertion(at, text)}
}

func isConstraint(clause *engine.Clause, symbols *engine.Symbols, site engine.Site) bool {
	goal := clause.Cells[clause.Goals[site-1].Addr]
	return goal.Kind() == engine.Struct && symbols.Name(clause.Cells[goal.Addr()].Name()) == show.Constrain
}

// InsertCut implements [engine.CutWriter]. A constraint is brought in before the
// body runs, so a cut after it is the body's first goal.
func (language) InsertCut(clause *engine.Clause, symbols *engine.Symbols, after engine.Site) ([]engine.TextEdit, error) {
	switch err := cuts.Check(clause, after); {
	case err != nil:
		return nil, err
	case after > 0 && !isConstraint(clause, symbols, after):
		return insertion(cuts.GoalSpan(clause, after).End, ", !"), nil
	case clause.Pred == 0:
		return nil, cuts.ErrNoHead
	}
	c := cuts.TextOf(clause, reader.Tokens)
	switch neck := c.From(clause.Spans[0].End); {
	case c.At(neck) != ":-":
		return insertion(clause.Spans[0].End, " :- !"), nil
	case c.At(neck+1) == ";" || c.At(neck+1) == ".":
		return insertion(c.Tokens[neck].End, " !"), nil
	case c.Tokens[neck].End == c.Tokens[neck+1].Start:
		return insertion(c.Tokens[neck].End, "!,"), nil
	default:
		return insertion(c.Tokens[neck].End, " !,"), nil
	}
}

// RemoveCut implements [engine.CutWriter].
func (language) RemoveCut(clause *engine.Clause, _ *engine.Symbols, cut engine.Site) ([]engine.TextEdit, error) {
	if err := cuts.Check(clause, cut); err != nil {
		return nil, err
	}
	c, at := cuts.TextOf(clause, reader.Tokens), -1
	if cut > 0 {
		at = c.From(cuts.GoalSpan(clause, cut).Start)
	}
	switch {
	case c.At(at) != "!":
		return nil, cuts.ErrNoCut
	case c.At(at-1) == "," || c.At(at-1) == ":-" && c.At(at+1) != "," && clause.Pred != 0:
		return c.Remove(at-1, at), nil
	case c.At(at+1) == ",":
		return c.Remove(at, at+1), nil
	default:
		return []engine.TextEdit{{Span: c.Tokens[at], Text: "true"}}, nil
	}
}

// Rewrite implements [engine.CutWriter].
func (language) Rewrite(file []byte, loaded string, edits []engine.TextEdit) ([]byte, error) {
	return source.Rewrite(file, loaded, edits)
}
