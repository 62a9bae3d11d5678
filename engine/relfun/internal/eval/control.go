package eval

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

const (
	onceName  = "once"
	nafName   = "naf"
	tupofName = "tupof"
)

// controlGoal returns the name of the goal for a primitive whose arguments are not evaluated first, or "".
func controlGoal(name string) string {
	switch name {
	case onceName:
		return terms.Once
	case nafName:
		return terms.Naf
	case tupofName:
		return terms.Tupof
	default:
		return ""
	}
}

// enclosed returns the goals for the arguments of such a primitive, and their value.
// They are a body of their own, in which a cut is local.
func (l *lowerer) enclosed(n *syntax.Node) (goals, value placed.Term) {
	outer := l.goals
	l.goals, l.inner = nil, l.inner+1
	value = l.body(&syntax.Clause{Footed: !n.Op.IsSymbol(nafName), Body: n.Args})
	goals = l.Conjunction(l.goals)
	l.goals, l.inner = outer, l.inner-1
	return goals, value
}

func (l *lowerer) control(n *syntax.Node, as use) placed.Term {
	name := controlGoal(n.Op.Text)
	goals, inner := l.enclosed(n)
	if l.traced {
		run := l.Compose(name, n.Span, goals, inner)
		if name == terms.Naf {
			as = asArgument // it is never false
		}
		return l.valued(name, n, as, l.written(n), run)
	}
	value := l.Variable(n.Span)
	if l.goals = append(l.goals, l.controlGoals(name, goals, inner, value)...); name == terms.Once && as == asPremise {
		l.require(value)
	}
	return value
}

// controlGoals returns the machine's goals for a primitive, given those that it
// encloses and their value.
func (b *builder) controlGoals(name string, goals, inner, value placed.Term) []placed.Term {
	span := value.Span
	goal := func(name string, args ...placed.Term) placed.Term { return b.Compose(name, span, args...) }
	succeed, fail := b.Compose("true", span), b.Compose("fail", span)
	switch name {
	case terms.Once:
		return []placed.Term{goal("->", goals, succeed), goal("=", value, inner)}
	case terms.Naf:
		return []placed.Term{goal(";", goal("->", goals, fail), succeed), goal("=", value, b.Compose(terms.True, span))}
	default:
		bag := b.Variable(span)
		gather := goal(",", goals, goal(",", goal("$bag_add", bag, inner), fail))
		return []placed.Term{goal("$bag_new", bag), goal(";", goal("->", gather, succeed), succeed), goal("$bag_take", bag, value, placed.Nowhere(engine.Nil))}
	}
}

// defineControl makes the primitives boxes, whose goals are called back in the user's module.
func (w *world) defineControl() {
	m := w.m
	for _, shown := range []string{onceName, nafName, tupofName} {
		name := controlGoal(shown)
		p := m.Declare(m.System, m.FunctorNamed(name, 3))
		p.Shown, p.Valued = builtinShown(shown), name != terms.Naf
		m.Scoped(func() {
			l, nowhere := w.newLowerer(false, nil), engine.Span{}
			goals, inner, value := l.Variable(nowhere), l.Variable(nowhere), l.Variable(nowhere)
			head := l.Compose(name, nowhere, l.Variable(nowhere), l.Compose(name, nowhere, goals, inner), value)
			called := l.Compose("call", nowhere, l.Compose(":", nowhere, moduleName(m.User), goals))
			m.Add(p, m.NewClause(m.System, head.Cell, l.Conjunction(l.controlGoals(name, called, inner, value)).Cell, nil), false)
		})
	}
}

func moduleName(module *machine.Module) placed.Term {
	return placed.Nowhere(engine.AtomCell(module.Name))
}
