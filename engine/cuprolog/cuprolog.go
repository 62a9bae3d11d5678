// Package cuprolog is cu-Prolog: Horn clauses with constraints, which are
// ordinary predicates and are solved by unfolding and folding.
package cuprolog

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/system"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// New returns the language. It is also an [engine.Reader], an
// [engine.CutWriter], an [engine.Dialect], an [engine.Folder], an
// [engine.Narrator], an [engine.Surveyor] and an [engine.Explainer]. Its engines are each
// an [engine.Editor], an [engine.Commander] and an [engine.Prompter], and their runs each
// an [engine.Intervener] and an [engine.Evaluator].
func New() engine.Language { return language{} }

type language struct{}

func (language) Name() string                               { return "cuprolog" }
func (language) NewEngine(host engine.Host) engine.Engine   { return system.New(host) }
func (language) Tokens(text string) []engine.Token          { return reader.Tokens(text) }
func (language) Notation([]engine.Operator) engine.Notation { return show.NewNotation() }

func (language) Condition(goal string, _ []engine.Operator) (engine.Condition, error) {
	return system.Condition(goal)
}

func (language) ReadTerm(text string, _ []engine.Operator, into *engine.Terms) (engine.Cell, error) {
	item, err := reader.ReadTerm(&engine.Source{Text: text}, into)
	return item.Head.Cell, err
}

func (language) Mismatch(terms *engine.Terms, goal engine.Cell, sources []*engine.Source) []engine.Remark {
	return show.NewNotation().Mismatch(terms, goal, sources)
}

func (language) Supplier(terms *engine.Terms, term engine.Cell, part string, sources []*engine.Source) []engine.Remark {
	if part != "" {
		return nil
	}
	return show.NewNotation().Supplier(terms, term, sources)
}

func (language) Traits(terms *engine.Terms, goal engine.Cell) engine.Traits {
	return show.Traits(terms, goal)
}

func (language) Account(mishap engine.Mishap) engine.Account {
	if mishap.Undefined {
		return engine.Account{Hint: wording.MeantBuiltin(mishap.Pred.Name, system.BuiltinNames())}
	}
	return show.Account(mishap)
}

func (language) Remark(*engine.Terms, engine.Cell) string    { return "" }
func (language) Input(*engine.Clause) (arg int, isRule bool) { return 0, false }

func (language) Survey(sources []*engine.Source) engine.Survey { return show.NewSurvey(sources) }
func (language) Folded() (engine.Pred, []engine.Pred)          { return show.Folded() }

func (language) Prompt() string { return "_" }

func (language) Unfinished(text string) bool {
	_, _, isCommand := reader.ParseCommand(text)
	isLateReply := strings.TrimSpace(text) == ";"
	return !isCommand && !isLateReply && reader.Unfinished(text)
}

// CommandLine takes a clause for the command that adds it, as the guide's top level does.
func (language) CommandLine(text string, isCommand func(name string) bool) (string, bool) {
	if line, found := system.CommandLine(text); found {
		return line, true
	}
	if name, args, found := prologCommand(text); found && isCommand(name) {
		return name + " " + args, true
	}
	switch text {
	case "z":
		return "reset", true
	case "listing.", "help.", "trace.", "notrace.", "quit.", "exit.": // a Prolog user's habits, and hardly facts
		return strings.TrimSuffix(text, "."), true
	}
	return "ass " + text, isClause(text)
}

// prologCommand divides such a text as spy(noun), which would else be added as a fact.
func prologCommand(text string) (name, args string, found bool) {
	name, args, _ = strings.Cut(strings.TrimSuffix(text, "."), "(")
	args, found = strings.CutSuffix(args, ")")
	return name, args, found && !strings.ContainsAny(args, "()") && slices.Contains([]string{"spy", "nospy", "listing", "consult"}, name)
}

// isClause reports whether a typed text is a rule, or a fact with its full stop.
// A built-in alone, and goals apart by commas, can only be meant as a question.
func isClause(text string) bool {
	tokens := slices.DeleteFunc(reader.Tokens(text), func(t engine.Token) bool { return t.Class == engine.TokenComment })
	textOf := func(t engine.Token) string { return text[t.Span.Start:t.Span.End] }
	if len(tokens) < 2 || tokens[0].Class != engine.TokenDefinition {
		return false
	}
	if slices.ContainsFunc(tokens, func(t engine.Token) bool { return textOf(t) == ":-" }) {
		return true
	}
	terms := &engine.Terms{Symbols: engine.NewSymbols()}
	item, err := reader.ReadQuestion(&engine.Source{Text: text}, terms)
	return textOf(tokens[len(tokens)-1]) == "." && (err != nil || len(item.Body) == 1 && !system.IsBuiltin(terms, item.Body[0].Cell))
}
