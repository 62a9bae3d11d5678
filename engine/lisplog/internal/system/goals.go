package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// A primitive is a goal that LISPLOG itself solves, unless the program has clauses for its name.
type primitive uint8

const (
	noPrimitive primitive = iota
	primitiveIs
	primitiveNot
	primitiveVar
	primitiveNonvar
	primitiveAdd
	primitiveSubtract
	primitiveMultiply
	primitiveDivide
)

func primitiveNames() []string {
	return []string{"", "is", "not", "var", "nonvar", "addit", "subit", "multit", "divit"}
}

func (p primitive) arity() int {
	switch {
	case p >= primitiveAdd:
		return 3
	case p == primitiveIs:
		return 2
	default:
		return 1
	}
}

// function returns the name of the Lisp function of an arithmetic primitive.
func (p primitive) function() string {
	return []string{"plus", "difference", "times", "quotient"}[p-primitiveAdd]
}

// callee is the Callee of the machine's Style.
func (s *System) callee(goal cell) (cell, *machine.Pred) {
	if goal = s.m.Deref(goal); goal.Kind() == engine.Struct { // the call/1 around a variable
		goal = s.m.Arg(goal, 0)
	}
	name, named := s.nameOf(goal)
	switch {
	case named && s.isPredicate(name):
		return goal, s.predicate(name).written
	case goal.Kind() == engine.Atom:
		name = goal.Symbol()
	case !named:
		name = s.m.Symbols.Intern("?")
	}
	if s.boxes[name] == nil {
		s.boxes[name] = s.m.DefineTransfer("goal "+s.name(name), 1, func(args []cell) machine.Transfer { return s.solveBuiltin(args[0], 0) })
		s.boxes[name].Shown = &engine.Pred{Name: s.spelling(name), Arity: anyArity, Library: true}
	}
	return goal, s.boxes[name]
}

// isPredicate reports whether a goal of this name goes to the clauses, of which there may be none.
func (s *System) isPredicate(name engine.Symbol) bool {
	return s.hasClauses(name) || s.primitives[name] == noPrimitive && s.lisp.Function(name) == nil
}

// solve calls any goal. The second argument is its site if the query is traced, and else its place.
func (s *System) solve(args []cell) machine.Transfer {
	goal, where := args[0], int(args[1].Int())
	if s.m.IsTraced() {
		return s.m.CallBox(goal, engine.Site(where))
	}
	name, named := s.nameOf(goal)
	if !named || !s.isPredicate(name) {
		return s.solveBuiltin(goal, where)
	}
	length, tail := s.m.SkipList(goal)
	if tail != engine.Nil || length > maxSpread {
		return s.m.Jump(s.version(name, anyArity).pred, s.m.Arg(goal, 1))
	}
	return s.m.Jump(s.version(name, length-1).pred, s.m.Items(goal)[1:]...)
}

// solveBuiltin solves a goal that is not for the clauses. An atom other than nil holds.
func (s *System) solveBuiltin(goal cell, place int) machine.Transfer {
	m := s.m
	if goal.Kind() != engine.Pair {
		return m.SucceedIf(!goal.IsVar() && goal != engine.Nil)
	}
	name, named := s.nameOf(goal)
	if !named && !s.isLambda(m.Arg(goal, 0)) {
		return m.SucceedIf(false)
	}
	first, second, third := s.argumentsOf(goal)
	switch p := s.primitives[name]; {
	case !named || p == noPrimitive:
		return s.evaluate(activation{use: useTruth, place: place}, goal)
	case p == primitiveIs:
		return s.evaluate(activation{use: useResult, result: first, place: place}, second)
	case p == primitiveNot:
		return m.Jump(s.negation, first, term.Int(place))
	case p == primitiveVar || p == primitiveNonvar:
		return m.SucceedIf(first.IsVar() == (p == primitiveVar))
	case first.IsVar() || second.IsVar() || !third.IsVar():
		return m.SucceedIf(false)
	default:
		return s.begin(activation{use: useResult, result: third, place: place}, func(a *activation) {
			s.lisp.BeginBuiltin(p.function(), s.toLisp(a, first), s.toLisp(a, second))
		})
	}
}

// argumentsOf returns the first three arguments of a goal. A missing one is nil.
func (s *System) argumentsOf(goal cell) (first, second, third cell) {
	args := [3]cell{engine.Nil, engine.Nil, engine.Nil}
	for i := range args {
		if goal = s.m.Arg(goal, 1); goal.Kind() != engine.Pair {
			break
		}
		args[i] = s.m.Arg(goal, 0)
	}
	return args[0], args[1], args[2]
}

func (s *System) isLambda(c cell) bool {
	name, named := s.nameOf(c)
	if named {
		_, named = lisp.KindNamed(s.name(name))
	}
	return named
}

// isData reports whether an argument of a Lisp function stands for itself.
func (s *System) isData(c cell) bool {
	if c.Kind() != engine.Pair {
		return !c.IsVar()
	}
	name, named := s.nameOf(c)
	if !named {
		return !s.isLambda(s.m.Arg(c, 0))
	}
	return s.lisp.Function(name) == nil && s.name(name) != "?"
}
