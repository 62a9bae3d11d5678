package relfun

import (
	"errors"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/cuts"
	"github.com/byrd-debugger/byrd/engine/internal/source"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// writtenAt returns a clause as it is written, and the element of its body that is at a site, or -1.
func writtenAt(clause *engine.Clause, site engine.Site) (*syntax.Written, int, error) {
	switch {
	case clause.Pred == 0:
		return nil, 0, errors.New("a query stands in no file")
	case clause.Source == nil || clause.Source.Name == "":
		return nil, 0, errors.New("this clause was typed, so it stands in no file")
	case int(site) > len(clause.Goals):
		return nil, 0, cuts.ErrNoGoal
	}
	written, err := syntax.WrittenAt(clause.Source, clause.Span)
	if err != nil || site == 0 {
		return written, -1, err
	}
	element := written.Element(cuts.GoalSpan(clause, site))
	if element < 0 {
		return nil, 0, errors.New("this call is nested in another, and a cut can follow only a whole premise or foot")
	}
	return written, element, nil
}

func isCut(n *syntax.Node) bool { return n.IsSymbol(syntax.Cut) }

// InsertCut implements [engine.CutWriter].
func (language) InsertCut(clause *engine.Clause, _ *engine.Symbols, after engine.Site) ([]engine.TextEdit, error) {
	written, element, err := writtenAt(clause, after)
	switch {
	case err != nil:
		return nil, err
	case slices.ContainsFunc(written.Body, isCut):
		return nil, errors.New("a RELFUN clause has at most one cut, and this has it already")
	default:
		return written.InsertCut(element), nil
	}
}

// RemoveCut implements [engine.CutWriter].
func (language) RemoveCut(clause *engine.Clause, _ *engine.Symbols, cut engine.Site) ([]engine.TextEdit, error) {
	written, element, err := writtenAt(clause, cut)
	if err != nil || element < 0 || !isCut(written.Body[element]) {
		return nil, cuts.ErrNoCut
	}
	return written.RemoveCut(element), nil
}

// Rewrite implements [engine.CutWriter].
func (language) Rewrite(file []byte, loaded string, edits []engine.TextEdit) ([]byte, error) {
	return source.Rewrite(file, loaded, edits)
}
