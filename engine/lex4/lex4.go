// Package lex4 is LeX4, a formalism for lexicons made of attribute-value
// structures, classes and instances. Its goals and directives are Prolog.
package lex4

import (
	"errors"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/eval"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/show"
)

// New returns the language. It is also a [engine.Narrator], an [engine.Outliner]
// and a [engine.Surveyor], and whatever Prolog's is.
func New() engine.Language { return language{} }

type language struct{ prolog.Language }

func (language) Name() string                             { return "lex4" }
func (language) NewEngine(host engine.Host) engine.Engine { return eval.New(host) }
func (language) Tokens(text string) []engine.Token        { return reader.Tokens(text) }

func (l language) Notation(operators []engine.Operator) engine.Notation {
	return show.NewNotation(l.Language.Notation(operators), operators)
}

func (language) Mismatch(terms *engine.Terms, goal engine.Cell, sources []*engine.Source) []engine.Remark {
	return show.Mismatch(terms, goal, sources)
}

func (language) Supplier(terms *engine.Terms, value engine.Cell, part string, sources []*engine.Source) []engine.Remark {
	return show.Supplier(terms, value, part, sources)
}

// Account adds to Prolog's that a string of a goal is not one of the lexicon's.
func (l language) Account(mishap engine.Mishap) engine.Account {
	account := l.Language.Account(mishap)
	if !mishap.Pred.Library || mishap.Raised {
		return account
	}
	view := recorded.In(mishap.Terms)
	goal := view.Deref(mishap.Goal)
	for i := range view.Args(goal) {
		if pair := view.Arg(goal, i); view.Is(pair, ":", 2) && view.IsString(view.Arg(pair, 1)) {
			account.Hint = "A string of the lexicon is written $ " + mishap.Show(view.Arg(pair, 1)) + "."
		}
	}
	return account
}

func (language) Outline(sources []*engine.Source) []engine.Remark { return show.Outline(sources) }
func (language) Survey(sources []*engine.Source) engine.Survey    { return show.NewSurvey(sources) }

var errNoCut = errors.New("LeX4 has no cut to write into a file; a manual cut drops a definition's remaining alternatives for this run")

func (language) InsertCut(*engine.Clause, *engine.Symbols, engine.Site) ([]engine.TextEdit, error) {
	return nil, errNoCut
}

func (language) RemoveCut(*engine.Clause, *engine.Symbols, engine.Site) ([]engine.TextEdit, error) {
	return nil, errNoCut
}

// Condition lets a breakpoint's goal see values as every other goal does.
func (l language) Condition(goal string, operators []engine.Operator) (engine.Condition, error) {
	inner, err := l.Language.Condition(goal, operators)
	if err != nil {
		return nil, err
	}
	heap := term.NewHeap()
	view := avs.Prepare(&heap.Terms)
	return &condition{inner, heap, avs.NewExporter(&view)}, nil
}

type condition struct {
	prolog   engine.Condition
	scratch  *term.Heap
	exporter *avs.Exporter
}

func (c *condition) Holds(terms *engine.Terms, valueOf func(name string) (engine.Cell, bool)) (bool, error) {
	c.scratch.Cells = append(c.scratch.Cells[:0], engine.Nil)
	importer := c.scratch.NewImporter(terms)
	return c.prolog.Holds(&c.scratch.Terms, func(name string) (engine.Cell, bool) {
		value, known := valueOf(name)
		if !known {
			return 0, false
		}
		return c.exporter.Export(importer.Import(value)), true
	})
}
