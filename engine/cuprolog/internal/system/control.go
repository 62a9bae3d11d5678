package system

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (s *System) defineControl() {
	m := s.m
	variable := m.DefineTransfer(show.Variable, 1, func(args []cell) machine.Transfer { return s.callIn(m.User, s.goalOf(args[0])) })
	variable.Shown = &engine.Pred{Name: "call", Arity: 1, Library: true}
	variable.Route = func(goal cell) (cell, *machine.Pred) {
		if value := m.Arg(goal, 0); value.Kind() == engine.Struct || value.Kind() == engine.Atom {
			if p := m.Resolve(m.User, m.Functor(value)); p != nil && p.Route == nil {
				return value, p
			}
		}
		return goal, variable
	}
	m.Import(s.builtins, m.FunctorNamed("call", 1), variable)
	m.Define("halt", 0, func([]cell) bool { m.Raise(&engine.Halt{}); return false })
	m.Define("halt", 1, func(args []cell) bool { m.Raise(&engine.Halt{Status: m.MustInt(args[0])}); return false })
	m.Define(deeper, 1, func(args []cell) bool {
		depth := s.stored(show.StoreDepth)
		if s.maxDepth > 0 && int(depth.Int()) >= s.maxDepth {
			panic(s.complaint("resolution reached its depth limit of %d; %%c sets it", s.maxDepth))
		}
		s.setStored(show.StoreDepth, engine.IntCell(depth.Int()+1))
		return m.Unify(args[0], depth)
	})
	m.Define(shallower, 1, func(args []cell) bool {
		s.setStored(show.StoreDepth, term.Int(m.MustInt(args[0])))
		return true
	})
}

// callIn calls a goal in a module that is not hidden, so that it is a box.
func (s *System) callIn(module *machine.Module, goal cell) machine.Transfer {
	return s.m.Jump(s.call, s.m.NewStruct(term.SymColon, term.Atom(module.Name), goal))
}

// isDirect reports whether the machine takes a goal as cu-Prolog does. It has no
// lists among its goals; and its control constructs and modules, by which a program
// could reach any of its built-ins, are no part of this language.
func (s *System) isDirect(goal cell) bool {
	functor := s.m.Functor(goal)
	return functor != 0 && goal != engine.Nil && !isConstruct(functor)
}

func isConstruct(functor cell) bool {
	switch functor.Name() {
	case term.SymComma, term.SymSemicolon, term.SymBar, term.SymArrow, term.SymSoftArrow, term.SymColon, term.SymCons:
		return functor.Arity() == 2
	default:
		return false
	}
}

// goalOf takes a list for the conjunction of its elements.
func (s *System) goalOf(c cell) cell {
	m := s.m
	var goals []cell
	switch {
	case c != engine.Nil && s.isDirect(m.MustCallable(c)):
		return c
	case c == engine.Nil:
		return m.NewStruct(term.SymColon, term.Atom(term.SymSystem), term.Atom(term.SymTrue))
	case c.Kind() == engine.Pair:
		goals = m.Items(c)
	case m.Is(c, term.SymComma, 2):
		for ; m.Is(c, term.SymComma, 2) && len(goals) < len(m.Cells); c = m.Arg(c, 1) {
			goals = append(goals, m.Arg(c, 0))
		}
		goals = append(goals, c)
	default:
		return m.NewStruct(term.SymColon, term.Atom(term.SymSystem), term.Atom(term.SymFail))
	}
	for i, goal := range goals {
		if !s.isDirect(goal) {
			goals[i] = m.Build(show.Variable, goal)
		}
	}
	return placed.NewBuilder(&m.Terms).Conjunction(placed.AllNowhere(goals)).Cell
}

// limitResolution lowers the rules anew if they must now count their depth, or no longer.
func (s *System) limitResolution(depth int) {
	changes := (depth > 0) != (s.maxDepth > 0)
	if s.maxDepth = depth; !changes {
		return
	}
	renewed := map[*machine.Clause]*machine.Clause{}
	for _, p := range s.ownPreds() {
		if clauses := p.Clauses(); slices.ContainsFunc(clauses, func(c *machine.Clause) bool { return !c.IsFact() }) {
			for _, old := range clauses {
				s.m.Erase(old)
				s.m.Scoped(func() { renewed[old] = s.add(s.written(old), false) })
			}
		}
	}
	for _, f := range s.files.All() {
		for i, old := range f.Clauses {
			if c := renewed[old]; c != nil {
				f.Clauses[i] = c
			}
		}
	}
}
