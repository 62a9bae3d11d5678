// Package lisplog is LISPLOG: Horn clauses written as S-expressions, which call
// Lisp functions and can be called from them.
package lisplog

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/system"
)

// New returns the language. It is also an [engine.Reader],
// an [engine.CutWriter], an [engine.Dialect], an [engine.Speaker] and an
// [engine.Explainer]. Its engines are each an [engine.Editor] and an
// [engine.Commander], and their runs each an [engine.Intervener] and an [engine.Evaluator].
func New() engine.Language { return language{system.NewExplainer()} }

type language struct{ system.Explainer }

func (language) Name() string { return "lisplog" }

func (language) NewEngine(host engine.Host) engine.Engine { return system.New(host) }

func (language) Tokens(text string) []engine.Token { return sexpr.Tokens(text, roleOf) }

func roleOf(word string) sexpr.Role {
	if slices.Contains(system.Definers(), word) {
		return sexpr.Definer
	}
	switch word {
	case "!":
		return sexpr.Marker
	case "is", "not", "lambda", "nlambda", "lexpr", "macro", "quote", "function", "cond", "if", "when", "unless", "caseq", "selectq",
		"and", "or", "let", "let*", "prog", "progn", "do", "dolist", "dotimes", "go", "return", "setq", "catch", "throw", "errset":
		return sexpr.Keyword
	default:
		return sexpr.Ordinary
	}
}

func (language) Notation([]engine.Operator) engine.Notation { return system.Notation{} }

// ReadTerm implements [engine.Reader].
func (language) ReadTerm(text string, _ []engine.Operator, into *engine.Terms) (engine.Cell, error) {
	source := &engine.Source{Text: text}
	form, err := sexpr.ReadTyped(source, into, sexpr.NewNames(into.Symbols))
	if err != nil {
		return 0, err
	}
	if into.Arg(form.Term, 1) != engine.Nil {
		return 0, scan.Error(source, form.SpanAt(form.Term.Addr()+1), "only one term may stand here")
	}
	return into.Arg(form.Term, 0), nil
}

// Condition implements [engine.Reader].
func (language) Condition(goal string, _ []engine.Operator) (engine.Condition, error) {
	return system.Condition(goal)
}
