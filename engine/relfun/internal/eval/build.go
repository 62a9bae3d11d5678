package eval

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

type cell = engine.Cell

// A builder makes the terms of one clause.
type builder struct {
	*placed.Builder
	compact bool

	named  []machine.NamedVar
	byName map[string]cell
}

func newBuilder(store *engine.Terms) builder { return builder{Builder: placed.NewBuilder(store)} }

// variableNamed returns the clause's variable with a spelling.
func (b *builder) variableNamed(spelling string) cell {
	key := syntax.VariableKey(spelling)
	if key == "" {
		return b.NewVar()
	}
	if b.byName[key] == 0 {
		b.share(spelling, b.NewVar())
	}
	return b.byName[key]
}

// share makes a term the value of a variable that is yet to be met.
func (b *builder) share(spelling string, value cell) {
	if b.byName == nil {
		b.byName = map[string]cell{}
	}
	b.byName[syntax.VariableKey(spelling)], b.named = value, append(b.named, machine.NamedVar{Name: spelling, Cell: value})
}

// leaf returns the term of a node that has no parts.
func (b *builder) leaf(n *syntax.Node) placed.Term {
	switch n.Kind {
	case syntax.Symbol:
		return b.Compose(n.Text, n.Span)
	case syntax.Variable:
		return placed.Term{Cell: b.variableNamed(n.Text), Span: n.Span}
	case syntax.String:
		return placed.Term{Cell: b.NewString(n.Text), Span: n.Span}
	case syntax.Number:
		return placed.Term{Cell: b.number(n.Text), Span: n.Span}
	default:
		return placed.Term{Cell: n.Term, Span: n.Span}
	}
}

func (b *builder) number(text string) cell {
	if strings.Contains(text, ".") {
		f, _ := strconv.ParseFloat(text, 64) // the reader has checked it
		return b.NewFloat(f)
	}
	if n, err := strconv.ParseInt(text, 10, 60); err == nil {
		return engine.IntCell(n)
	}
	r, _ := new(big.Rat).SetString(text)
	return b.NewRational(r)
}

// arguments returns the terms for a node's arguments and for its tail, made from left to right.
func (b *builder) arguments(n *syntax.Node, termOf func(*syntax.Node) placed.Term) (args []placed.Term, tail placed.Term) {
	args = make([]placed.Term, len(n.Args), len(n.Args)+1)
	for i, arg := range n.Args {
		args[i] = termOf(arg)
	}
	if n.Tail != nil {
		return args, termOf(n.Tail)
	}
	return args, placed.Term{Cell: engine.Nil, Span: n.Span}
}

func (b *builder) argumentList(n *syntax.Node, termOf func(*syntax.Node) placed.Term) placed.Term {
	args, tail := b.arguments(n, termOf)
	return b.List(args, tail, n.Span)
}

// structure returns a node with parts as passive data.
func (b *builder) structure(n *syntax.Node, termOf func(*syntax.Node) placed.Term) placed.Term {
	switch {
	case n.Op.IsSymbol(syntax.Tup):
		return b.argumentList(n, termOf)
	case b.compact:
		args, _ := b.arguments(n, termOf)
		return b.compactStructure(terms.CompactMark+n.Op.Text, n.Span, args)
	default:
		op := termOf(n.Op)
		return b.Compose(terms.Structure, n.Span, op, b.argumentList(n, termOf))
	}
}

// compactStructure is a structure even without arguments, so that f[] differs from f.
func (b *builder) compactStructure(name string, span engine.Span, args []placed.Term) placed.Term {
	if len(args) == 0 {
		return placed.Term{Cell: b.NewStruct(b.Symbols.Intern(name)), Span: span}
	}
	return b.Compose(name, span, args...)
}

// written returns an expression as it is shown. Its calls have no values.
func (b *builder) written(n *syntax.Node) placed.Term {
	switch n.Kind {
	case syntax.Structure:
		return b.structure(n, b.written)
	case syntax.Call:
		op := b.written(n.Op)
		return b.Compose(terms.Apply, n.Span, op, b.argumentList(n, b.written), placed.Nowhere(engine.Nil))
	default:
		return b.leaf(n)
	}
}

// quoted returns a term as clause gives it.
func (b *builder) quoted(n *syntax.Node) placed.Term {
	if n.Op == nil {
		return b.leaf(n)
	}
	return b.structure(n, b.quoted)
}

// quotedExpression is quoted for an expression: its calls are structures, and its structures stand in inst[...].
func (b *builder) quotedExpression(n *syntax.Node) placed.Term {
	switch {
	case n.Op == nil:
		return b.leaf(n)
	case n.Kind == syntax.Structure:
		return b.quoted(&syntax.Node{Kind: syntax.Structure, Op: syntax.NewSymbol(syntax.Inst), Args: []*syntax.Node{n}})
	}
	return b.structure(n, func(part *syntax.Node) placed.Term {
		if n.IsUnification() && part == n.Args[0] {
			return b.quoted(part)
		}
		return b.quotedExpression(part)
	})
}

// quotedClause returns hn[Head | Body] or ft[Head | Body].
func (b *builder) quotedClause(c *syntax.Clause) cell {
	tag, parts := syntax.Hornish, []placed.Term{b.quoted(c.Head)}
	if c.Footed {
		tag = syntax.Footed
	}
	for _, element := range c.Body {
		parts = append(parts, b.quotedExpression(element))
	}
	return b.Compose(terms.Structure, c.Span, b.Compose(tag, c.Span), b.List(parts, placed.Nowhere(engine.Nil), c.Span)).Cell
}

// ReadTerm adds an expression to a store, as the goal or the term that a recording would have for it.
func ReadTerm(n *syntax.Node, into *engine.Terms) engine.Cell {
	b := newBuilder(into)
	if n.Kind != syntax.Call || !hasSpreadGoal(n) {
		return b.written(n).Cell
	}
	args, _ := b.arguments(n, b.written)
	return b.Compose(n.Op.Text, n.Span, append(args, b.Variable(n.Span))...).Cell
}
