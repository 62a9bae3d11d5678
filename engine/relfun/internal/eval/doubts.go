package eval

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// A doubter warns of what a clause or a query can hardly mean. Most of it is a
// habit from Prolog or Lisp that is well formed here, and fails or holds in silence.
type doubter struct {
	*Engine
	*clause
	style syntax.Style
}

// warnOf takes queries, and clauses that the program has, all of one source.
func (e *Engine) warnOf(clauses ...*clause) {
	if len(clauses) == 0 {
		return
	}
	d := doubter{Engine: e}
	d.style, _ = syntax.StyleOf(clauses[0].source.Text)
	for _, d.clause = range clauses {
		d.doubtHead()
		d.doubtPremises()
		d.doubtVariables()
		d.each(syntax.Call, d.doubtCall)
	}
}

func (d doubter) each(kind syntax.Kind, visit func(*syntax.Node)) {
	d.Find(func(n *syntax.Node) bool {
		if n.Kind == kind && n != d.Head {
			visit(n)
		}
		return false
	})
}

func (d doubter) warn(n *syntax.Node, format string, args ...any) {
	d.report(&engine.Diagnostic{Severity: engine.Warning, Source: d.source, Span: n.Span, Message: fmt.Sprintf(format, args...)})
}

// inStyle returns the one of two texts that is in the clause's style.
func (d doubter) inStyle(lisp, prolog string) string { return [...]string{lisp, prolog}[d.style] }

func (d doubter) doubtHead() {
	if d.Head != nil && d.Head.Op.Kind == syntax.Symbol && isSyntax(d.Head.Op.Text, len(d.Head.Args)) {
		d.warn(d.Head.Op, "%s is a primitive, so no call of it comes to this clause", d.Head.Op.Text)
	}
}

func (d doubter) doubtPremises() {
	foot := d.Foot()
	for i, n := range d.Body {
		if n.Kind != syntax.Symbol || i == foot {
			continue
		}
		switch n.Text {
		case syntax.Cut, terms.True, terms.False, terms.Unknown:
		case "fail":
			d.warn(n, "a constant always holds as a premise; write false to fail")
		default:
			d.warn(n, "a constant always holds as a premise; a call is written "+d.inStyle("(%s)", "%s()"), cmp.Or(counterpart(n.Text), n.Text))
		}
	}
}

func (d doubter) doubtCall(call *syntax.Node) {
	ix, op := d.indexed(), call.Op
	switch {
	case len(ix.open) > 0:
	case op.Kind == syntax.Number || op.Kind == syntax.String:
		d.warn(call, "this call fails, as its operator is no name; a list is written %s", d.inStyle("(tup 1 2)", "[1, 2]"))
	case op.Kind != syntax.Symbol || ix.members[procedure{op.Text, anyArity}] != nil || d.builtins.byName[op.Text] != nil || isSyntax(op.Text, len(call.Args)):
	case ix.takesApart(op.Text):
		d.warn(call, "%[1]s has no clauses, so this call fails; the structure is written "+d.inStyle("`(%[1]s ...)", "%[1]s[...]"), op.Text)
	case counterpart(op.Text) != "":
		d.warn(call, "%s has no clauses, so this call fails; RELFUN's is %s", op.Text, counterpart(op.Text))
	}
}

// counterpart returns the built-in that does the job of one of Prolog's or Lisp's, or "".
func counterpart(name string) string {
	switch name {
	case "write", "princ":
		return "rf-princ"
	case "print", "writeln":
		return "rf-print"
	case "nl", "terpri":
		return "rf-terpri"
	case "not":
		return "naf"
	case "findall", "bagof":
		return "tupof"
	case "car":
		return "first"
	case "cdr":
		return "rest"
	case "=<":
		return "<="
	default:
		return ""
	}
}

// doubtVariables finds N-1 beside N, which is a name of its own.
func (d doubter) doubtVariables() {
	const signs = "+-*/=<>"
	hasSign := func(n *syntax.Node) bool { return n.Kind == syntax.Variable && strings.ContainsAny(n.Text, signs) }
	if d.style == syntax.Lisp || d.Find(hasSign) == nil {
		return
	}
	uses := map[string]int{}
	d.each(syntax.Variable, func(n *syntax.Node) { uses[syntax.VariableKey(n.Text)]++ })
	d.each(syntax.Variable, func(n *syntax.Node) {
		name := syntax.VariableKey(n.Text)
		operands := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(signs, r) })
		isWord := func(operand string) bool { return uses[operand] == 0 && strings.Trim(operand, "0123456789") != "" }
		if uses[name] == 1 && len(operands) > 1 && !slices.ContainsFunc(operands, isWord) {
			d.warn(n, "%s is the name of a variable; an operator comes before its arguments, as in -(N, 1)", n.Text)
		}
	})
}
