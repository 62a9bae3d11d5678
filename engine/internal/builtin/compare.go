package builtin

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *env) defineComparison() {
	e.Define("compare", 3, e.compare)
	e.DefineTest("@<", 2, func(args []Cell) bool { return e.order(args[0], args[1]) < 0 })
	e.DefineTest("@=<", 2, func(args []Cell) bool { return e.order(args[0], args[1]) <= 0 })
	e.DefineTest("@>", 2, func(args []Cell) bool { return e.order(args[0], args[1]) > 0 })
	e.DefineTest("@>=", 2, func(args []Cell) bool { return e.order(args[0], args[1]) >= 0 })
	e.DefineTest("=@=", 2, func(args []Cell) bool { return e.areVariants(args[0], args[1]) })
	e.DefineTest(`\=@=`, 2, func(args []Cell) bool { return !e.areVariants(args[0], args[1]) })
	e.DefineTest("same_term", 2, func(args []Cell) bool {
		return args[0] == args[1] || !args[0].IsCompound() && e.Identical(args[0], args[1])
	})
	e.DefineTest("?=", 2, func(args []Cell) bool {
		bindings, unifies := e.Unifier(args[0], args[1])
		return !unifies || len(bindings) == 0
	})
	e.DefineTest("subsumes_term", 2, e.subsumesTerm)
	e.Define("unify_with_occurs_check", 2, func(args []Cell) bool { return e.UnifyChecked(args[0], args[1], machine.CyclesFail) })
	e.Define("unifiable", 3, e.unifiable)
}

// order is Compare, with a short cut for small integers.
func (e *env) order(a, b Cell) int {
	if a.Kind() == engine.Int && b.Kind() == engine.Int {
		return cmp.Compare(a.Int(), b.Int())
	}
	return e.Compare(a, b)
}

func (e *env) compare(args []Cell) bool {
	names := [...]engine.Symbol{term.SymLess, term.SymEqual, term.SymGreater}
	if !args[0].IsVar() && !slices.Contains(names[:], e.MustAtom(args[0])) {
		panic(e.DomainError("order", args[0]))
	}
	return e.Unify(args[0], term.Atom(names[1+e.order(args[1], args[2])]))
}

// areVariants reports whether two terms, with their attributes, differ only in
// the names of their variables.
func (e *env) areVariants(a, b Cell) bool {
	forth, back := map[Cell]Cell{}, map[Cell]Cell{}
	pending := [][2]Cell{{a, b}}
	agree := func(a, b Cell) bool {
		if !a.IsVar() || a.Kind() != b.Kind() {
			return e.Identical(a, b)
		}
		if forth[a] == 0 && back[b] == 0 {
			forth[a], back[b] = b, a
			if a.Kind() == engine.AttVar {
				pending = append(pending, [2]Cell{e.Attributes(a), e.Attributes(b)})
			}
		}
		return forth[a] == b
	}
	for i := 0; i < len(pending); i++ {
		if !e.WalkPairs(pending[i][0], pending[i][1], agree) {
			return false
		}
	}
	return true
}

func (e *env) subsumesTerm(args []Cell) bool {
	variables := e.Variables(args[1])
	return e.Probe(func() bool { return e.Unify(args[0], args[1]) && e.areDistinctVariables(variables) })
}

// unifiable gives the bindings newest first.
func (e *env) unifiable(args []Cell) bool {
	bindings, unifies := e.Unifier(args[0], args[1])
	list := engine.Nil
	for _, binding := range bindings {
		list = e.NewPair(e.NewStruct(term.SymEqual, binding[0], binding[1]), list)
	}
	return unifies && e.Unify(args[2], list)
}
