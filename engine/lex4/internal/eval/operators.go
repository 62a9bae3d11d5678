package eval

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/goals"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/lexicon"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

func (e *evaluator) defineOperators() {
	m := e.m
	define := func(operator reader.Operator, run func(args []Cell) machine.Transfer) {
		asFunction(m.DefineTransfer(goals.OperatorPrefix+string(operator), 2+goals.Tail, run), string(operator), 2)
	}
	join := func(args []Cell) machine.Transfer { return e.join(args[0], args[1], engine.Nil, args[3], args[4]) }
	define(reader.Unify, join)
	define(reader.Inherit, join)
	define(reader.Assign, func(args []Cell) machine.Transfer { // the base's own attributes come first
		return e.join(args[1], args[0], engine.Nil, args[3], args[4])
	})
	define(reader.Subtract, e.subtract)
	m.DefineTransfer("$lex4_unify", 4, func(args []Cell) machine.Transfer { return e.unify(args[0], args[1], args[2], args[3]) })
	m.DefineTransfer("$lex4_resolve", 3, e.resolve)
	m.Define("$lex4_replace", 2, func(args []Cell) bool {
		e.store.Replace(args[0], args[1])
		return true
	})
	m.Define("$lex4_choice", 3, func(args []Cell) bool {
		return m.Unify(args[2], e.store.NewChoice(m.Items(args[0]), avs.Place(args[1])))
	})
	m.DefineTransfer("$lex4_clash", 3, func(args []Cell) machine.Transfer {
		return e.clash(avs.Clash{Reason: avs.Reason(m.Name(args[0])), Path: engine.Nil, Left: args[1], Right: args[2]})
	})
	m.Define(goals.Clash, 5, func([]Cell) bool { return false }).Shown = &engine.Pred{Name: "clash", Arity: -1, Library: true}
	e.defineWaiting()
}

func (e *evaluator) unify(left, right, path, context Cell) machine.Transfer {
	return e.join(left, right, path, context, left)
}

// join unifies, and gives value the result. It leaves the choices, and the
// templates that have got their values, to Prolog.
func (e *evaluator) join(left, right, path, context, value Cell) machine.Transfer {
	m := e.m
	if m.IsTraced() || e.keepsClash {
		if clash := e.foresee(left, right, path); clash != nil {
			return e.failWith(m.Load(clash))
		}
	}
	if m.Unify(value, left); !e.store.Unify(left, right, path) {
		return e.clash(e.store.Clash)
	}
	rest := e.wake(context)
	for _, d := range slices.Backward(e.store.Deferred) {
		rest = m.NewPair(m.Build("$lex4_meet", d.Node, d.Left, d.Right, d.Path, context), rest)
	}
	if rest == engine.Nil {
		return m.SucceedIf(true)
	}
	return m.Jump(e.helpers.settle, rest)
}

// foresee returns the clash of two values, or nil, and binds nothing. So the
// recording shows them at the clash as they were, and not half merged.
func (e *evaluator) foresee(left, right, path Cell) (clash term.Stored) {
	try := func() bool {
		if all := e.store.Clashes(left, right, path); all != nil {
			clash = e.store.Save(e.clashGoal(all[0], all[1:]...))
		}
		return false
	}
	e.m.Scoped(func() { e.m.Probe(try) })
	return clash
}

// clash fails, and tells why if anyone is watching.
func (e *evaluator) clash(c avs.Clash) machine.Transfer {
	if !e.keepsClash && !e.m.IsTraced() {
		return e.m.SucceedIf(false)
	}
	return e.failWith(e.clashGoal(c))
}

// failWith keeps the goal of a clash for a dialogue. In a traced run it opens its box, for the recording to keep.
func (e *evaluator) failWith(clash Cell) machine.Transfer {
	if e.keepsClash {
		e.lastClash = e.store.Save(clash)
	}
	if !e.m.IsTraced() {
		return e.m.SucceedIf(false)
	}
	return e.m.Jump(e.helpers.report, clash)
}

func (e *evaluator) clashGoal(c avs.Clash, others ...avs.Clash) Cell {
	list := engine.Nil
	for _, other := range slices.Backward(others) {
		list = e.m.NewPair(e.clashGoal(other), list)
	}
	return e.m.Build(goals.Clash, e.m.NewAtom(string(c.Reason)), c.Path, c.Left, c.Right, list)
}

// statement returns the clash that just says a sentence about a place.
func (e *evaluator) statement(text string, place avs.Place) avs.Clash {
	return avs.Clash{Reason: avs.Stated, Path: engine.Nil, Left: e.store.NewConstant(e.m.NewString(text), place), Right: engine.Nil}
}

func (e *evaluator) subtract(args []Cell) machine.Transfer {
	m, place, context := e.m, avs.Place(args[2]), args[3]
	caller := context
	for m.Arg(caller, goals.FrameKind) == e.names.inTemplate {
		caller = m.Arg(caller, goals.FrameParent)
	}
	if m.Arg(caller, goals.FrameKind) == e.names.inBase {
		e.fault(place, context, lexicon.NoSubtraction)
	}
	rest, ok := e.store.Subtract(args[0], args[1])
	switch {
	case ok:
		return m.SucceedIf(m.Unify(args[4], rest))
	case len(e.store.Deferred) > 0:
		return e.again(e.store.Deferred[0].Node, m.Symbols.Intern(goals.OperatorPrefix+string(reader.Subtract)), args)
	}
	return e.clash(e.store.Clash)
}

// again calls a built-in anew, for each of the values that a node stands for.
func (e *evaluator) again(node Cell, name engine.Symbol, args []Cell) machine.Transfer {
	goal, inner := e.withOpenContext(name, args)
	return e.m.Jump(e.helpers.again, node, args[len(args)-2], inner, goal)
}

// withOpenContext builds a goal with a new variable for its context, and returns that too.
func (e *evaluator) withOpenContext(name engine.Symbol, args []Cell) (goal, context Cell) {
	context = e.m.NewVar()
	goal = e.m.NewStruct(name, args...)
	e.m.Args(goal)[len(args)-2] = context
	return goal, context
}

// resolve is '$lex4_resolve'(+Node, +Context, -Inner). It replaces a disjunction,
// or the name of a class, by each of its values. Inner is the context to go on in.
func (e *evaluator) resolve(args []Cell) machine.Transfer {
	m, context, inner := e.m, args[1], args[2]
	node, kind := e.store.Resolve(args[0])
	class := e.store.ClassOf(node, kind)
	if class != nil && class.Choices == nil {
		name, place := e.store.Content(node), e.store.PlaceOf(node)
		frame := e.descend(e.names.inValue, name, place, context)
		value := m.NewVar()
		m.Unify(inner, frame)
		return m.Jump(e.helpers.expand, node, m.NewStruct(e.names.class, name, e.names.classMode, Cell(place), frame, value), value)
	}
	if m.Unify(inner, context); class != nil {
		e.store.Expand(node, class)
		node, kind = e.store.Resolve(node)
	}
	if kind != avs.Choice {
		return m.SucceedIf(true)
	}
	return m.Jump(e.helpers.branches, node, e.store.Content(node))
}
