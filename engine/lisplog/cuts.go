package lisplog

import (
	"errors"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/source"
)

// InsertCut implements [engine.CutWriter].
func (language) InsertCut(clause *engine.Clause, symbols *engine.Symbols, after engine.Site) ([]engine.TextEdit, error) {
	switch {
	case clause.Pred == 0:
		return nil, errors.New("a query has no head")
	case clause.Source == nil:
		return nil, errors.New("the program made this clause, so it stands in no file as it is")
	case clause.Spans[0] == clause.Span:
		return nil, errors.New("a function has no choices to cut")
	case after != 0:
		return nil, errInitialOnly
	case hasCut(clause, symbols):
		return nil, errors.New("the clause has its cut already")
	}
	start := clause.Spans[0].Start
	return []engine.TextEdit{{Span: engine.Span{Start: start, End: start}, Text: "!"}}, nil
}

var errInitialOnly = errors.New("a LISPLOG clause can have only an initial cut, before its head")

func hasCut(clause *engine.Clause, symbols *engine.Symbols) bool {
	if len(clause.Goals) == 0 {
		return false
	}
	first := clause.Cells[clause.Goals[0].Addr]
	return first.Kind() == engine.Atom && symbols.Name(first.Symbol()) == "!"
}

// RemoveCut implements [engine.CutWriter].
func (language) RemoveCut(clause *engine.Clause, symbols *engine.Symbols, cut engine.Site) ([]engine.TextEdit, error) {
	if cut == 1 && clause.Source != nil && hasCut(clause, symbols) {
		if span := clause.Spans[clause.Goals[0].Addr]; clause.Source.Text[span.Start:span.End] == "!" {
			return []engine.TextEdit{{Span: span}}, nil
		}
	}
	return nil, errors.New("no cut is written here")
}

// Rewrite implements [engine.CutWriter].
func (language) Rewrite(file []byte, loaded string, edits []engine.TextEdit) ([]byte, error) {
	return source.Rewrite(file, loaded, edits)
}
