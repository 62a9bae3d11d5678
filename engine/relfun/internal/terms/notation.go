package terms

import (
	"fmt"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// A Notation shows terms in one style.
type Notation struct{ Style syntax.Style }

// Operators returns the table by which a recording remembers its style: only the
// Prolog style has an operator.
func Operators(style syntax.Style) []engine.Operator {
	if style == syntax.Lisp {
		return nil
	}
	return []engine.Operator{{Name: syntax.Is, Type: "xfy", Priority: 700}}
}

// StyleOf is the inverse of Operators.
func StyleOf(operators []engine.Operator) syntax.Style {
	if len(operators) == 0 {
		return syntax.Lisp
	}
	return syntax.Prolog
}

// Format implements [engine.Notation]. A goal is shown as an expression, without its value.
func (n Notation) Format(t *engine.Terms, term engine.Cell, options engine.FormatOptions) string {
	var tree *syntax.Node
	if text, isError := n.ErrorText(t, term); isError {
		tree = &syntax.Node{Kind: syntax.Structure, Op: syntax.NewSymbol("error"), Args: []*syntax.Node{{Kind: syntax.String, Text: text}}}
	} else if tree = Tree(t, term, options); tree.Kind == syntax.Call {
		return syntax.Expression(tree, n.Style, syntax.OneLine)
	}
	return syntax.Value("", tree, n.Style, syntax.OneLine)
}

// VarName implements [engine.Notation].
func (n Notation) VarName(name string, _ int) string {
	if (engine.Variable{Name: name}).IsHelper() {
		return name
	}
	return syntax.VariableText(n.Style, name)
}

// NoAnswer implements [engine.Notation].
func (Notation) NoAnswer() string { return Unknown }

// Success implements [engine.Notation].
func (Notation) Success() string { return True }

// Parts implements [engine.Divider]: they are the arguments, as they are written.
func (Notation) Parts(t *engine.Terms, _, term engine.Cell) ([]engine.Part, bool) {
	const most = 1000
	if t.Deref(term).Kind() != engine.Struct {
		return nil, false
	}
	split, _ := Split(t, Shown(t, term), most)
	var parts []engine.Part
	if split.Op.IsCompound() {
		parts = append(parts, engine.Part{Name: "operator", Term: split.Op})
	}
	for i, arg := range split.Args {
		parts = append(parts, engine.Part{Name: strconv.Itoa(i + 1), Term: arg})
	}
	if split.Tail != engine.Nil && split.Tail != 0 {
		parts = append(parts, engine.Part{Name: "tail", Term: split.Tail})
	}
	return parts, true
}

// ErrorText implements [engine.ErrorNotation]. An error is error(Cause, context(...)), as
// the machine makes it. A call of the user's own error has no context as its value.
func (n Notation) ErrorText(t *engine.Terms, ball engine.Cell) (string, bool) {
	ball = t.Deref(ball)
	if !recorded.In(t).Is(ball, "error", 2) || NameOf(t, t.Arg(ball, 1)) != "context" {
		return "", false
	}
	return n.Cause(t, t.Arg(ball, 0)), true
}

// Cause words the first argument of an error.
func (n Notation) Cause(t *engine.Terms, cause engine.Cell) string {
	const shown = 60
	switch name, arity := NameOf(t, cause), len(t.Args(cause)); {
	case recorded.In(t).IsString(cause):
		return t.Text(cause)
	case Is(t, cause, "instantiation_error"):
		return "an argument is a free variable, and this needs its value"
	case name == "type_error" && arity == 2 && t.Arg(cause, 0).Kind() == engine.Atom:
		options := engine.FormatOptions{Limit: shown, NameOf: func(int) string { return syntax.Anonymous }}
		culprit := syntax.Value("", Tree(t, t.Arg(cause, 1), options), n.Style, syntax.OneLine)
		return fmt.Sprintf("%s is not %s", culprit, withArticle(t.Symbols.Name(t.Arg(cause, 0).Symbol())))
	case name == "resource_error":
		return "out of memory"
	case name != "evaluation_error" || arity != 1:
		return "the call goes beyond what byrd can represent"
	case Is(t, t.Arg(cause, 0), "zero_divisor"):
		return "division by zero"
	case Is(t, t.Arg(cause, 0), "float_overflow"):
		return "the result is too large for a float"
	default:
		return "the result is not a real number"
	}
}

func withArticle(noun string) string {
	if noun == "integer" {
		return "an " + noun
	}
	return "a " + noun
}

// Redraw returns the text of a value in this style. One that does not read back stays as it is.
func (n Notation) Redraw(value string) string {
	if own, known := syntax.StyleOf(value); known && own == n.Style {
		return value
	}
	from := n.Style.Other()
	if tree := syntax.ReadValue(value, from); tree != nil && syntax.Value("", tree, from, syntax.OneLine) == value {
		return syntax.Value("", tree, n.Style, syntax.OneLine)
	}
	return value
}
