package reader

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
)

// The priorities of an argument or a goal, and of a term in brackets.
const argPriority, bracketPriority = 999, 1000

// maxNesting bounds the reader's recursion.
const maxNesting = 100_000

// Operators returns the few that the reader knows. The original has none.
func Operators() []engine.Operator {
	var table []engine.Operator
	for _, name := range strings.Fields(`, = \= == \== < > =< >= =:= =\= =.. is + - * / // mod : ^ \+`) {
		if operator := infix(name); operator.Priority > 0 {
			table = append(table, operator)
		}
		if operator := prefix(name); operator.Priority > 0 {
			table = append(table, operator)
		}
	}
	return table
}

func infix(name string) engine.Operator {
	switch name {
	case ",":
		return engine.Operator{Name: name, Type: "xfy", Priority: bracketPriority}
	case "=", `\=`, "==", `\==`, "<", ">", "=<", ">=", "=:=", `=\=`, "=..", "is":
		return engine.Operator{Name: name, Type: "xfx", Priority: 700}
	case "+", "-":
		return engine.Operator{Name: name, Type: "yfx", Priority: 500}
	case "*", "/", "//", "mod":
		return engine.Operator{Name: name, Type: "yfx", Priority: 400}
	case ":", "^":
		return engine.Operator{Name: name, Type: "xfy", Priority: 200}
	default:
		return engine.Operator{}
	}
}

func prefix(name string) engine.Operator {
	switch name {
	case `\+`:
		return engine.Operator{Name: name, Type: "fy", Priority: 900}
	case "-", "+":
		return engine.Operator{Name: name, Type: "fy", Priority: 200}
	default:
		return engine.Operator{}
	}
}

// term reads one of at most a priority.
func (r *Reader) term(most int) placed.Term {
	if r.nesting++; r.nesting > maxNesting {
		r.fail(r.token.span, "this term is nested too deeply")
	}
	left, priority := r.operand(most)
	for r.token.kind == tokenSymbol || r.token.kind == tokenName || r.token.is(",") {
		operator := infix(r.token.text)
		if operator.Priority == 0 || operator.Priority > most || priority > operator.Priority || priority == operator.Priority && operator.Type != "yfx" {
			break
		}
		r.advance()
		rightMost := operator.Priority - 1
		if operator.Type == "xfy" {
			rightMost++
		}
		right := r.term(rightMost)
		left, priority = r.compose(operator.Name, r.since(left.Span), left, right), operator.Priority
	}
	r.nesting--
	return left
}

func (r *Reader) since(start engine.Span) engine.Span {
	return engine.Span{Start: start.Start, End: r.previous.End}
}

func (r *Reader) operand(most int) (operand placed.Term, priority int) {
	t := r.token
	if !r.startsTerm() {
		r.unexpected("a term is missing")
	}
	r.advance()
	touches := r.token.span.Start == t.span.End
	switch operator := prefix(t.text); {
	case t.is("["):
		return r.list(t.span), 0
	case t.is("("):
		inner := r.term(bracketPriority)
		r.close(")", t.span)
		return placed.Term{Cell: inner.Cell, Span: r.since(t.span)}, 0
	case t.kind == tokenString:
		return placed.Term{Cell: r.terms.NewString(t.text), Span: t.span}, 0
	case t.kind == tokenNumber && (!touches || !r.token.is("(")):
		return r.number(t.text, t.span), 0
	case t.kind == tokenSymbol && (t.text == "-" || t.text == "+") && touches && r.token.kind == tokenNumber:
		digits := r.token.text
		r.advance()
		return r.number(t.text+digits, r.since(t.span)), 0
	case r.token.is("(") && (touches || t.kind == tokenName && t.text != "!" || t.kind == tokenQuoted):
		return r.compound(t), 0
	case t.kind == tokenVariable:
		return placed.Term{Cell: r.variable(t.text), Span: t.span}, 0
	case t.kind == tokenSymbol && operator.Priority > 0 && r.startsOperand():
		priority = min(operator.Priority, most)
		arg := r.term(priority)
		return r.compose(t.text, r.since(t.span), arg), priority
	default:
		return placed.Term{Cell: r.terms.NewAtom(t.text), Span: t.span}, 0
	}
}

func (r *Reader) startsTerm() bool {
	return r.token.is("(") || r.token.is("[") || r.token.kind != tokenEOF && r.token.kind < tokenPunctuation
}

func (r *Reader) startsOperand() bool {
	return r.startsTerm() && (r.token.kind != tokenSymbol || infix(r.token.text).Priority == 0 || prefix(r.token.text).Priority > 0)
}

func (r *Reader) number(text string, span engine.Span) placed.Term {
	if n, whole := new(big.Int).SetString(text, 10); whole {
		return placed.Term{Cell: r.terms.NewInteger(n), Span: span}
	}
	f, err := strconv.ParseFloat(text, 64)
	if err != nil {
		r.fail(span, "this number is too large")
	}
	return placed.Term{Cell: r.terms.NewFloat(f), Span: span}
}

func (r *Reader) variable(name string) engine.Cell {
	if name == "_" {
		return r.terms.NewVar()
	}
	cell, met := r.variables[name]
	if !met {
		cell = r.terms.NewVar()
		r.variables[name], r.item.Vars = cell, append(r.item.Vars, machine.NamedVar{Name: name, Cell: cell})
	}
	return cell
}

func (r *Reader) compound(name token) placed.Term {
	opener := r.token.span
	var args []placed.Term
	if r.advance(); !r.token.is(")") {
		args = r.sequence()
	}
	r.close(")", opener)
	return r.compose(name.text, r.since(name.span), args...)
}

// sequence reads terms that are apart by commas.
func (r *Reader) sequence() []placed.Term {
	terms := []placed.Term{r.term(argPriority)}
	for r.accept(",") {
		terms = append(terms, r.term(argPriority))
	}
	return terms
}

func (r *Reader) list(opener engine.Span) placed.Term {
	var items []placed.Term
	tail := placed.Nowhere(engine.Nil)
	if !r.token.is("]") {
		if items = r.sequence(); r.accept("|") {
			tail = r.term(argPriority)
		}
	}
	r.close("]", opener)
	return r.item.Places.List(items, tail, r.since(opener))
}

func (r *Reader) compose(name string, span engine.Span, args ...placed.Term) placed.Term {
	if name == "[|]" && len(args) == 2 {
		return r.item.Places.List(args[:1], args[1], span)
	}
	return r.item.Places.Compose(name, span, args...)
}

func (r *Reader) close(closer string, opener engine.Span) {
	switch {
	case r.accept(closer):
	case r.token.kind == tokenEOF || r.token.kind == tokenStop:
		r.unfinished = r.token.kind == tokenEOF
		r.fail(opener, fmt.Sprintf("this bracket is never closed with %s", closer))
	case r.token.is(";"):
		r.fail(r.token.span, "a semicolon brings in the constraint of a whole clause; a choice is written or(A,B)")
	default:
		r.unexpected(fmt.Sprintf("a comma or %s is missing", closer))
	}
}
