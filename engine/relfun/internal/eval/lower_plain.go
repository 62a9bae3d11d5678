package eval

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

func (l *lowerer) plainCall(n *syntax.Node, as use) placed.Term {
	if n.Op.Kind != syntax.Symbol {
		return l.applied(terms.Apply, n, as)
	}
	name, arity := n.Op.Text, arityOf(n)
	b := l.w.builtinFor(name, arity)
	switch {
	case b != nil && name == syntax.Tup:
		return l.argumentList(n, l.argument)
	case arity == anyArity:
		return l.applied(terms.Apply, n, as)
	case b != nil:
		return l.plainBuiltin(b, n, as)
	}
	p := l.w.index.called(name, arity)
	if !p.isSpread() {
		return l.applied(l.w.plainName(p), n, as)
	}
	args, _ := l.arguments(n, l.argument)
	if l.w.index.isFunction(p) {
		return l.valued(l.w.plainName(p), n, as, args...)
	}
	l.emit(l.w.plainName(p), n.Span, args...)
	return l.Compose(terms.True, n.Span)
}

func (l *lowerer) plainBuiltin(b *builtin, n *syntax.Node, as use) placed.Term {
	args, _ := l.arguments(n, l.argument)
	general := func() string { return l.Symbols.Name(l.w.builtinPred(b, len(args), false).Functor.Name()) }
	switch operator, form := b.inline.operator, b.inline.form; {
	case !l.inline:
	case as == asPremise && (form == unaryTest && len(args) == 1 || form == binaryTest && len(args) == 2):
		l.emit(operator, n.Span, args...)
		return placed.Term{}
	case form == unaryFunction && len(args) == 1, form == leftFold && len(args) >= 2:
		return l.arithmetic(operator, n.Span, args...)
	case form == byOne && len(args) == 1:
		return l.arithmetic(operator, n.Span, args[0], placed.Term{Cell: engine.IntCell(1), Span: n.Span})
	case form == ofIntegers && len(args) == 2 && isSmall(args[0].Cell) && isSmall(args[1].Cell):
		goal := func(name string, args ...placed.Term) placed.Term { return l.Compose(name, n.Span, args...) }
		value, guard := l.Variable(n.Span), goal(",", goal("integer", args[0]), goal("integer", args[1]))
		l.emit(";", n.Span, goal("->", guard, goal("is", value, goal(operator, args...))), goal(general(), args[0], args[1], value))
		return value
	}
	return l.valued(general(), n, as, args...)
}

// isSmall reports whether a term may stand in a clause twice.
func isSmall(c cell) bool { return c.IsVar() || !c.IsPointer() }

func (l *lowerer) arithmetic(operator string, span engine.Span, operands ...placed.Term) placed.Term {
	value, expression := l.Variable(span), operands[0]
	if len(operands) == 1 {
		expression = l.Compose(operator, span, expression)
	}
	for _, operand := range operands[1:] {
		expression = l.Compose(operator, span, expression, operand)
	}
	l.emit("is", span, value, expression)
	return value
}
