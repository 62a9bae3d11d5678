package relfun

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// Prompt implements [engine.Dialect].
func (l language) Prompt() string { return "rfi-" + l.style.String()[:1] + "> " }

// Unfinished implements [engine.Dialect].
func (l language) Unfinished(text string) bool {
	if command, clause, _ := strings.Cut(text, " "); command == "az" || command == "a0" || command == "rx" {
		text = clause
	}
	return syntax.Unfinished(text, l.style)
}

// CommandLine implements [engine.Dialect]. A rule can only be meant to be added.
func (l language) CommandLine(text string, isCommand func(name string) bool) (string, bool) {
	word, args, _ := strings.Cut(strings.TrimSpace(text), " ")
	switch word = strings.ToLower(word); {
	case word == "m" && args == "":
		return "more", true
	case word == "ori" && args == "":
		return "again", true
	case word == "replace" && !strings.HasPrefix(args, "("):
		return "open " + args, true
	}
	source := &engine.Source{Text: text}
	query, style, queryErr := syntax.ReadQuery(source, l.style)
	if _, err := syntax.ReadClause(source); err == nil && (queryErr != nil || style == syntax.Lisp) {
		return "ass " + text, true
	}
	if queryErr == nil && len(query.Body) == 1 {
		return calledCommand(text, query.Body[0], isCommand)
	}
	return "", false
}

// calledCommand takes a call for a command only if that is about the program,
// since most others, such as first and path, make good names for functions.
func calledCommand(text string, call *syntax.Node, isCommand func(name string) bool) (string, bool) {
	names := strings.Fields("az a0 rx consult listing tell destroy style bye spy nospy brk nobrk")
	if call.Kind != syntax.Call || call.Op.Kind != syntax.Symbol || !slices.Contains(names, call.Op.Text) || !isCommand(call.Op.Text) {
		return "", false
	}
	words := []string{call.Op.Text}
	for _, arg := range call.Args {
		words = append(words, text[arg.Span.Start:arg.Span.End])
	}
	return strings.Join(words, " "), true
}

// AnswerText implements [engine.Speaker]: the value, and then a line for each binding.
func (l language) AnswerText(answer engine.Answer) string {
	lines := []string{l.laidOut("", answer.Value)}
	for _, binding := range answer.Bindings {
		if l.style == syntax.Lisp {
			lines = append(lines, l.laidOut("("+binding.Name+" = ", binding.Value)+")")
		} else {
			lines = append(lines, l.laidOut(binding.Name+" = ", binding.Value))
		}
	}
	return strings.Join(lines, "\n")
}

// laidOut leaves a value as it is unless it reads back, in this style, as the same text.
func (l language) laidOut(lead, value string) string {
	tree := syntax.ReadValue(value, l.style)
	if tree == nil || syntax.Value("", tree, l.style, syntax.OneLine) != value {
		return lead + value
	}
	return syntax.Value(lead, tree, l.style, syntax.Width)
}

// ListText implements [engine.Speaker].
func (l language) ListText(words ...string) string {
	if l.style == syntax.Lisp {
		return "(" + strings.Join(words, " ") + ")"
	}
	return "[" + strings.Join(words, ", ") + "]"
}

// Enough implements [engine.Speaker].
func (language) Enough() string { return "" }

// Primitives implements [engine.Speaker].
func (language) Primitives() []string { return nil }
