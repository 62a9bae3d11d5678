package system

import (
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// A bodyLowerer lowers the premises of one clause.
//
// Where a Lisp goal needs only guards to be inline, such as that a variable holds
// a number, the body forks: one branch has the inline goal, and the other asks
// Lisp. Both go on to the end, so that nothing has to be saved for a join.
type bodyLowerer struct {
	*System
	source *engine.Source
	places map[engine.Span]int
	forks  int           // how many more there may be; after that, branches join
	known  map[cell]sort // what the guards and goals so far tell about variables
	met    map[cell]bool // the variables of the head and the goals so far
}

const (
	maxForks     = 5
	maxNegations = 8
)

func (s *System) lowerBody(head cell, premises []placed.Term, source *engine.Source) cell {
	if len(premises) == 0 {
		return term.Atom(term.SymTrue)
	}
	l := bodyLowerer{System: s, source: source, places: map[engine.Span]int{}, forks: maxForks, known: map[cell]sort{}, met: map[cell]bool{}}
	l.meet(head)
	return l.sequence(premises)
}

func (l *bodyLowerer) meet(c cell) {
	for _, variable := range l.m.Variables(c) {
		l.met[variable] = true
	}
}

func (l *bodyLowerer) sequence(premises []placed.Term) cell {
	var goals []cell
	for i, premise := range premises {
		in := &inliner{System: l.System, known: maps.Clone(l.known)}
		last := l.inline(in, premise.Cell)
		l.meet(premise.Cell)
		switch {
		case in.hopeless:
			goals = append(goals, l.call(premise, 0))
		case in.fallible || l.forks == 0 && len(in.guards) > 0:
			goals = append(goals, l.ifThenElse(l.conjunction(append(in.guards, in.goals...)), last, l.ask(premise)))
		case len(in.guards) == 0:
			goals, l.known = append(append(goals, in.goals...), last), in.known
		default:
			l.forks, l.known = l.forks-1, in.known
			slow := make([]cell, 0, len(premises)-i)
			for _, later := range premises[i:] {
				slow = append(slow, l.call(later, 0))
			}
			quick := l.conjunction(append(in.goals, last, l.sequence(premises[i+1:])))
			return l.conjunction(append(goals, l.ifThenElse(l.conjunction(in.guards), quick, l.conjunction(slow))))
		}
	}
	return l.conjunction(goals)
}

// inline gives an inliner a goal, and returns the last of the goals for it: the
// one whose failure is that of the goal itself.
func (l *bodyLowerer) inline(in *inliner, goal cell) cell {
	defer in.descend()()
	name, named := l.nameOf(goal)
	if !named || l.relyOn(name).isPredicate || in.depth > maxNegations {
		return in.giveUp()
	}
	switch p, args := l.primitives[name], in.items(l.m.Arg(goal, 1)); {
	case p == noPrimitive && in.application(goal).maySetProperty():
		return l.m.Build(`\==`, in.lastValue(goal, true), engine.Nil)
	case p == noPrimitive:
		return in.condition(goal)
	case len(args) != p.arity():
		return in.giveUp()
	case p == primitiveNot:
		known := maps.Clone(in.known)
		last := l.inline(in, args[0])
		if !l.m.IsNamed(last, "is", 2) { // which tells nothing about its result if it fails
			known = in.known
		}
		in.known = known
		return in.opposite(last)
	case p == primitiveVar || p == primitiveNonvar:
		return l.m.Build(l.name(name), args[0])
	case p == primitiveIs && !isArithmetic(in.application(args[1])):
		return l.m.Build("=", args[0], in.lastValue(args[1], true))
	case p == primitiveIs:
		return l.evaluation(in, args[0], in.number(args[1], sortNumber))
	case args[0].Kind() == engine.Pair || args[1].Kind() == engine.Pair || !args[2].IsVar():
		return in.giveUp()
	default:
		if l.met[args[2]] {
			in.guard("var", args[2])
		}
		return l.evaluation(in, args[2], in.fold(operator(p.function()), args[:2], sortNumber))
	}
}

func (l *bodyLowerer) evaluation(in *inliner, result, expression cell) cell {
	if result.IsVar() {
		in.known[result] = max(in.known[result], sortNumber)
	}
	return l.m.Build("is", result, expression)
}

// call lowers a goal without guards. negations counts the nots around it.
func (l *bodyLowerer) call(goal placed.Term, negations int) cell {
	m := l.m
	name, named := l.nameOf(goal.Cell)
	length, tail := m.SkipList(goal.Cell)
	switch {
	case !named || tail != engine.Nil || length > maxSpread:
	case l.relyOn(name).isPredicate:
		return m.Compose(l.versionName(name, length-1), m.Items(goal.Cell)[1:]...)
	case l.primitives[name] == primitiveNot && length == 2 && negations < maxNegations:
		inner, _, _ := l.argumentsOf(goal.Cell)
		return m.NewStruct(term.SymNot, l.call(placed.Term{Cell: inner, Span: goal.Span}, negations+1))
	}
	return l.ask(goal)
}

// ask returns the goal that finds out at run time what a goal calls.
func (l *bodyLowerer) ask(goal placed.Term) cell {
	if l.source != nil && l.places[goal.Span] == 0 {
		l.places[goal.Span] = len(l.System.places)
		l.System.places = append(l.System.places, lisp.Place{Source: l.source, Span: goal.Span})
	}
	return l.m.NewStruct(l.solver.Functor.Name(), goal.Cell, term.Int(l.places[goal.Span]))
}

func (s *System) conjunction(goals []cell) cell {
	body := term.Atom(term.SymTrue)
	for _, goal := range slices.Backward(goals) {
		if body != term.Atom(term.SymTrue) {
			goal = s.m.NewStruct(term.SymComma, goal, body)
		}
		body = goal
	}
	return body
}

func (s *System) ifThenElse(condition, then, otherwise cell) cell {
	return s.m.NewStruct(term.SymSemicolon, s.m.NewStruct(term.SymArrow, condition, then), otherwise)
}
