// Package relfun is RELFUN, a language of relations and non-deterministic
// functions, in its Lisp-like and its Prolog-like syntax.
package relfun

import (
	"sync"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/internal/source"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/eval"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// New returns the language. It is also [engine.Functional], an [engine.Styler], an
// [engine.Reader], an [engine.CutWriter], an [engine.Dialect], an
// [engine.Speaker] and an [engine.Explainer]. Its engines are each an [engine.Editor], an
// [engine.Commander] and [engine.Styled], and their runs each an [engine.Intervener] and
// an [engine.Evaluator].
func New() engine.Language { return language{builtins: sync.OnceValue(eval.NewBuiltins)} }

type language struct {
	builtins func() *eval.Builtins
	style    syntax.Style
	styled   bool // else a recording is shown in the style that it was made in
}

func (language) Name() string { return "relfun" }

func (l language) NewEngine(host engine.Host) engine.Engine { return eval.New(host, l.builtins()) }

func (language) Tokens(text string) []engine.Token { return syntax.Tokens(text) }

func (l language) styleFor(operators []engine.Operator) syntax.Style {
	if l.styled {
		return l.style
	}
	return terms.StyleOf(operators)
}

func (l language) Notation(operators []engine.Operator) engine.Notation {
	return terms.Notation{Style: l.styleFor(operators)}
}

// Arguments implements [engine.Functional].
func (language) Arguments(t *engine.Terms, term engine.Cell) [][]int { return terms.Ways(t, term) }

// WayAsWritten implements [engine.Functional].
func (language) WayAsWritten(t *engine.Terms, called engine.Cell, way []int, clause *engine.Terms, written engine.Cell) []int {
	clause = &engine.Terms{Cells: clause.Cells, Symbols: t.Symbols}
	if terms.NameOf(t, t.Deref(called)) == terms.Holds { // it stands at the place of the call whose value it tests
		return []int{max(len(clause.Args(written))-1, 0)}
	}
	return terms.Reroute(way, terms.IsApply(t, called), terms.IsApply(clause, written))
}

// Styles implements [engine.Styler].
func (language) Styles() []engine.Style {
	var styles []engine.Style
	for _, style := range []syntax.Style{syntax.Lisp, syntax.Prolog} {
		styles = append(styles, engine.Style{Name: style.String(), Ending: style.Ending()})
	}
	return styles
}

// InStyle implements [engine.Styler].
func (l language) InStyle(name string) engine.Language {
	l.style, l.styled = syntax.StyleNamed(name)
	return l
}

// Convert implements [engine.Styler].
func (language) Convert(path, name string) (string, []*engine.Diagnostic) {
	text, err := source.Read(path)
	if err != nil {
		return "", []*engine.Diagnostic{{Severity: engine.Unreadable, Message: err.Error()}}
	}
	file := syntax.ReadFile(text)
	if len(file.Faults) > 0 {
		return "", file.Faults
	}
	style, known := syntax.StyleNamed(name)
	if !known {
		style = file.Style.Other()
	}
	return syntax.Convert(file, text.Text, style, syntax.Width), nil
}

// Condition implements [engine.Reader].
func (l language) Condition(goal string, operators []engine.Operator) (engine.Condition, error) {
	return eval.NewCondition(goal, l.styleFor(operators), l.builtins())
}

// ReadTerm implements [engine.Reader].
func (l language) ReadTerm(text string, operators []engine.Operator, into *engine.Terms) (engine.Cell, error) {
	typed := &engine.Source{Text: text}
	query, _, err := syntax.ReadQuery(typed, l.styleFor(operators))
	if err != nil {
		return 0, err
	}
	if len(query.Body) > 1 {
		return 0, scan.Error(typed, query.Body[1].Span, "only one term may stand here")
	}
	return eval.ReadTerm(query.Body[0], into), nil
}
