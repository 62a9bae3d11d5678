package lisplog

import (
	"errors"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/system"
)

// Prompt implements [engine.Dialect].
func (language) Prompt() string { return "*" }

// Unfinished implements [engine.Dialect].
func (language) Unfinished(text string) bool {
	terms := &engine.Terms{Symbols: engine.NewSymbols()}
	_, err := sexpr.NewReader(&engine.Source{Text: text}, terms, sexpr.NewNames(terms.Symbols)).ReadAll()
	return errors.Is(err, sexpr.ErrUnfinished)
}

// CommandLine implements [engine.Dialect]. A list is a goal unless it starts with
// one of LISPLOG's own commands, since most others, such as path, make good names
// for predicates.
func (language) CommandLine(text string, isCommand func(name string) bool) (string, bool) {
	terms := &engine.Terms{Symbols: engine.NewSymbols()}
	form, err := sexpr.ReadTyped(&engine.Source{Text: text}, terms, sexpr.NewNames(terms.Symbols))
	if err != nil || terms.Arg(form.Term, 1) != engine.Nil {
		return "", false
	}
	name, line := system.CommandIn(terms, &form, terms.Arg(form.Term, 0), text)
	takesNames := slices.Contains(append(system.DebuggerCommands(), "consult", "listing", "abolish", "destroy-all", "tell", "save", "exit"), name)
	if takesClause := name == "ass" || name == "rex"; (takesClause || takesNames && len(form.Vars) == 0) && isCommand(name) {
		return line, true
	}
	return "", false
}

// AnswerText implements [engine.Speaker].
func (language) AnswerText(answer engine.Answer) string {
	lines := []string{system.Notation{}.Success()}
	for _, binding := range answer.Bindings {
		lines = append(lines, "("+binding.Name+" = "+binding.Value+")")
	}
	return strings.Join(lines, "\n")
}

// ListText implements [engine.Speaker].
func (language) ListText(words ...string) string {
	if len(words) == 0 {
		return "nil"
	}
	return "(" + strings.Join(words, " ") + ")"
}

// Enough implements [engine.Speaker].
func (language) Enough() string { return "t" }

// Primitives implements [engine.Speaker].
func (language) Primitives() []string { return []string{"is", "not", "var", "nonvar"} }
