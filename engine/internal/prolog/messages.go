package prolog

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// unworded starts the text of an error that has no words of its own.
const unworded = "error: "

// errorText puts error(Formal, Context) into plain words.
func (e *Engine) errorText(ball Cell) (string, bool) {
	m := e.m
	if !m.Is(ball, term.SymError, 2) {
		return "", false
	}
	formal, context := m.Arg(ball, 0), m.Arg(ball, 1)
	var culprit, detail string
	if m.Is(context, term.SymContext, 2) {
		if _, indicator := m.StripModule(m.User, m.Arg(context, 0)); !indicator.IsVar() {
			culprit = e.indicatorText(indicator)
		}
		detail, _ = builtin.AtomicText(m, m.Arg(context, 1))
	}
	if text, ok := e.selfContainedText(formal, culprit); ok {
		return text, true
	}
	text := e.formalText(formal)
	if culprit != "" && !strings.HasPrefix(culprit, "$") {
		text = culprit + ": " + text
	}
	if detail != "" {
		text += " (" + detail + ")"
	}
	return text, true
}

// indicatorText writes Name/Arity without quotes or brackets.
func (e *Engine) indicatorText(indicator Cell) string {
	m := e.m
	if m.Is(indicator, term.SymSlash, 2) && m.Arg(indicator, 0).Kind() == engine.Atom {
		return m.Name(m.Arg(indicator, 0)) + "/" + e.quoted(m.Arg(indicator, 1))
	}
	return e.quoted(indicator)
}

// selfContainedText words the errors that need no name of a built-in before them.
func (e *Engine) selfContainedText(formal Cell, culprit string) (string, bool) {
	m := e.m
	is := func(name string, arity int, kind string) bool {
		return m.IsNamed(formal, name, arity) && m.IsNamed(m.Arg(formal, 0), kind, 0)
	}
	switch {
	case m.IsNamed(formal, "assertion_error", 2):
		return "assertion failed: " + e.quoted(e.withoutUser(m.Arg(formal, 1))), true
	case m.IsNamed(formal, "type_error", 2) && m.Arg(formal, 0) == engine.Nil:
		return fmt.Sprintf("%s: type error: %s is not a number", cmp.Or(culprit, "arithmetic"), e.quoted(m.Arg(formal, 1))), true
	case m.IsNamed(formal, "message", 1):
		return builtin.AtomicText(m, m.Arg(formal, 0))
	case is("existence_error", 2, "procedure"):
		return e.unknownProcedureText(m.Arg(formal, 1)), true
	case is("existence_error", 2, "matching_rule"):
		return "no rule matches " + e.quoted(m.Arg(formal, 1)), true
	case is("existence_error", 2, "source_sink") && m.IsNamed(m.Arg(formal, 1), "library", 1):
		return e.missingLibraryText(m.Arg(formal, 1)), true
	case is("resource_error", 1, "memory"):
		if !e.knowsProgram() {
			return wording.OutOfMemory(0, culprit), true
		}
		return wording.OutOfMemory(m.MaxMemory(), culprit), true
	}
	return "", false
}

func (e *Engine) formalText(formal Cell) string {
	m := e.m
	words := func(i int) string {
		if text, ok := builtin.AtomicText(m, m.Arg(formal, i)); ok {
			return strings.ReplaceAll(text, "_", " ")
		}
		return e.quoted(m.Arg(formal, i))
	}
	shown := func(i int) string { return e.quoted(m.Arg(formal, i)) }
	switch {
	case m.IsNamed(formal, "instantiation_error", 0):
		return "arguments are not sufficiently instantiated"
	case m.IsNamed(formal, "uninstantiation_error", 1):
		return "an unbound variable was expected, but found " + shown(0)
	case m.IsNamed(formal, "type_error", 2) && words(0) == "evaluable" && shown(1) == "end_of_file/0":
		return "type error: end_of_file is not a number; the input has run out"
	case m.IsNamed(formal, "type_error", 2) && words(0) == "evaluable":
		return "type error: " + e.indicatorText(m.Arg(formal, 1)) + " is not a number or an arithmetic function"
	case m.IsNamed(formal, "type_error", 2) && words(0) == "predicate indicator":
		return "type error: expected Name/Arity, but found " + shown(1)
	case m.IsNamed(formal, "type_error", 2):
		return fmt.Sprintf("type error: expected %s, but found %s", words(0), shown(1))
	case m.IsNamed(formal, "domain_error", 2):
		return fmt.Sprintf("domain error: expected %s, but found %s", words(0), shown(1))
	case m.IsNamed(formal, "existence_error", 2):
		return fmt.Sprintf("%s %s does not exist", strings.Replace(words(0), "source sink", "file", 1), shown(1))
	case m.IsNamed(formal, "permission_error", 3):
		return e.permissionText(words(0), words(1), m.Arg(formal, 2))
	case m.IsNamed(formal, "evaluation_error", 1):
		return "arithmetic error: " + strings.Replace(words(0), "zero divisor", "division by zero", 1)
	case m.IsNamed(formal, "representation_error", 1):
		return "cannot represent this: " + words(0)
	case m.IsNamed(formal, "resource_error", 1):
		return "not enough resources: " + words(0)
	case m.IsNamed(formal, "syntax_error", 1):
		return "syntax error: " + words(0)
	case m.IsNamed(formal, "format", 1):
		return words(0)
	case m.IsNamed(formal, "format_argument_type", 2):
		return fmt.Sprintf("~%s cannot write %s", words(0), shown(1))
	case m.IsNamed(formal, "io_error", 2):
		return fmt.Sprintf("cannot %s %s", words(0), shown(1))
	case m.IsNamed(formal, "shell", 2):
		return fmt.Sprintf("the command %s ended with %s", shown(0), shown(1))
	default:
		return unworded + e.quoted(formal)
	}
}

func (e *Engine) permissionText(action, kind string, culprit Cell) string {
	m := e.m
	if !strings.HasSuffix(kind, " procedure") || action == "access" && kind != "private procedure" {
		return fmt.Sprintf("no permission to %s %s %s", action, kind, e.quoted(culprit))
	}
	name := e.indicatorText(culprit)
	var functor Cell
	switch {
	case m.Catch(func() { functor = e.functorOf(culprit) }) != nil:
		return fmt.Sprintf("no permission to %s %s %s", action, kind, name)
	case name == ",/2":
		return "no permission to redefine the comma: is there a full stop in place of a comma before this, or a comma in place of :- ?"
	case e.isStandard(functor) || m.System.Own(functor) != nil:
		return fmt.Sprintf("no permission to %s the built-in %s", strings.Replace(action, "modify", "redefine", 1), name)
	default:
		return fmt.Sprintf("no permission to change the static procedure %s; add :- dynamic %[1]s.", name)
	}
}
