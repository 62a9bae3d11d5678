package lisplog

import (
	"errors"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/cuts"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/internal/source"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/system"
)

// InsertCut implements [engine.CutWriter].
func (language) InsertCut(clause *engine.Clause, symbols *engine.Symbols, after engine.Site) ([]engine.TextEdit, error) {
	switch {
	case clause.Pred == 0:
		return nil, cuts.ErrNoHead
	case clause.Source == nil:
		return nil, cuts.ErrMade
	case clause.Spans[0] == clause.Span:
		return nil, errors.New("a function has no choices to cut")
	case after != 0:
		return nil, system.ErrInitialOnly
	case hasCut(clause, symbols):
		return nil, errors.New("the clause has its cut already")
	}
	return []engine.TextEdit{cuts.Insertion(clause.Spans[0].Start, "!")}, nil
}

func hasCut(clause *engine.Clause, symbols *engine.Symbols) bool {
	written := recorded.In(&engine.Terms{Cells: clause.Cells, Symbols: symbols})
	return len(clause.Goals) > 0 && written.Is(clause.Cells[clause.Goals[0].Addr], "!", 0)
}

// RemoveCut implements [engine.CutWriter].
func (language) RemoveCut(clause *engine.Clause, symbols *engine.Symbols, cut engine.Site) ([]engine.TextEdit, error) {
	if cut == 1 && clause.Source != nil && hasCut(clause, symbols) {
		if span := cuts.GoalSpan(clause, cut); clause.Source.Text[span.Start:span.End] == "!" {
			return []engine.TextEdit{{Span: span}}, nil
		}
	}
	return nil, cuts.ErrNoCut
}

// Rewrite implements [engine.CutWriter].
func (language) Rewrite(file []byte, loaded string, edits []engine.TextEdit) ([]byte, error) {
	return source.Rewrite(file, loaded, edits)
}
