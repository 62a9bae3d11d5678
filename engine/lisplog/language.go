// Package lisplog is LISPLOG: Horn clauses written as S-expressions, which call
// Lisp functions and can be called from them.
package lisplog

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/internal/sexpr"
)

// A cell is one word of a term.
type cell = engine.Cell

// New returns the language. It is also an [engine.Reader],
// an [engine.CutWriter], an [engine.Dialect], an [engine.Speaker] and an
// [engine.Explainer]. Its engines are each an [engine.Editor] and an
// [engine.Commander], and their runs each an [engine.Intervener] and an [engine.Evaluator].
func New() engine.Language { return language{builtins: sync.OnceValue(builtinFunctions)} }

type language struct {
	builtins func() map[string]*lisp.Function
}

func (language) Name() string { return "lisplog" }

func (language) NewEngine(host engine.Host) engine.Engine { return newSystem(host) }

func (language) Tokens(text string) []engine.Token { return sexpr.Tokens(text, roleOf) }

func definers() []string { return []string{"ass", "defun", "def", "defmacro"} }

func roleOf(word string) sexpr.Role {
	if slices.Contains(definers(), word) {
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

func (language) Notation([]engine.Operator) engine.Notation { return notation{} }

type notation struct{}

func (notation) Format(terms *engine.Terms, term cell, options engine.FormatOptions) string {
	write := sexpr.WriteOptions{Limit: options.Limit}
	if options.NameOf != nil {
		write.NameOf = func(addr int) string {
			if name := options.NameOf(addr); name != "_" && name != sexpr.Anonymous {
				return name
			}
			return ""
		}
	}
	return sexpr.Format(terms, term, write)
}

// askedMark stands in the place of the underscore in a function's logic
// variables. Like those of a query, they get no suffix.
const askedMark = "?"

// VarName gives no suffix to a function's parameter, which has no underscore.
func (notation) VarName(name string, applied int) string {
	if asked, is := strings.CutPrefix(name, askedMark); is {
		return "_" + asked
	}
	if applied == 0 || !strings.HasPrefix(name, "_") {
		return name
	}
	return name + "-" + strconv.Itoa(applied)
}

func (notation) NoAnswer() string { return "nil" }
func (notation) Success() string  { return "success" }

// ReadTerm implements [engine.Reader].
func (language) ReadTerm(text string, _ []engine.Operator, into *engine.Terms) (cell, error) {
	source := &engine.Source{Text: text}
	form, err := readAll(source, into, sexpr.NewNames(into.Symbols))
	if err != nil {
		return 0, err
	}
	if into.Arg(form.Term, 1) != engine.Nil {
		return 0, unreadable(source, form.SpanAt(form.Term.Addr()+1), "only one term may stand here")
	}
	return into.Arg(form.Term, 0), nil
}

// readAll reads a typed text as the list of its expressions, of which there must
// be one at least. As in Prolog it may have ?- before it and a full stop after it.
func readAll(source *engine.Source, terms *engine.Terms, names *sexpr.Names) (sexpr.Form, error) {
	text := strings.TrimRight(source.Text, " \t\r\n")
	if before, stops := strings.CutSuffix(text, "."); stops && strings.HasSuffix(strings.TrimSpace(before), ")") {
		text = before
	}
	if strings.HasPrefix(strings.TrimSpace(text), "?-") {
		text = strings.Replace(text, "?-", "  ", 1)
	}
	form, err := sexpr.NewReader(&engine.Source{Name: source.Name, Text: text}, terms, names).ReadAll()
	if diagnostic, is := errors.AsType[*engine.Diagnostic](err); is {
		diagnostic.Source = source
		return form, diagnostic
	}
	if form.Term == engine.Nil {
		return form, unreadable(source, engine.Span{}, "there is no expression")
	}
	return form, nil
}

func unreadable(source *engine.Source, span engine.Span, message string) *engine.Diagnostic {
	return &engine.Diagnostic{Severity: engine.Unreadable, Source: source, Span: span, Message: "syntax error: " + message}
}
