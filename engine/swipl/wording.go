package swipl

import (
	"errors"
	"io"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A mishap is an error as SWI-Prolog has it. Byrd says the same on both engines
// where it has words of its own.
type mishap struct {
	text  string
	terms *heap
	ball  cell
}

func readMishap(m *message) mishap {
	text, terms := tidy(m.text()), newHeap(engine.NewSymbols())
	return mishap{text, terms, terms.build(m)}
}

func (e *swiEngine) word(what mishap, preds func() []engine.Pred) string {
	if text, ok := prolog.WordError(&what.terms.Terms, what.ball, e.operators.table, preds); ok {
		return text
	}
	return what.text
}

// noPreds stands for Preds while SWI-Prolog is busy.
func noPreds() []engine.Pred { return nil }

// A slipFinder reads a text as the embedded engine would, whose syntax errors say more.
type slipFinder struct {
	text      *engine.Source
	operators *operators
	reader    *syntax.Reader
}

// slipAt returns the error of the clause around an offset, or nil. Offsets that rise cost one reading.
func (f *slipFinder) slipAt(text *engine.Source, operators *operators, offset int32) *syntax.Error {
	if f.text != text || f.operators != operators || f.reader.Offset() > int(offset) {
		terms := newHeap(engine.NewSymbols())
		*f = slipFinder{text, operators, syntax.NewReader(&terms.Terms, operators.table, &syntax.Flags{}, text.Text)}
	}
	for {
		_, err := f.reader.Read()
		if f.reader.Offset() > int(offset) || errors.Is(err, io.EOF) {
			return asSlip(err)
		}
	}
}

// asSlip returns nil unless err is a syntax error in SWI-Prolog too.
func asSlip(err error) *syntax.Error {
	if slip, is := errors.AsType[*syntax.Error](err); is && slip.Code != "dicts" {
		return slip
	}
	return nil
}

func reword(d *engine.Diagnostic, slip *syntax.Error) {
	if slip != nil {
		d.Span, d.Message = slip.Span, "syntax error: "+slip.Message
	}
}
