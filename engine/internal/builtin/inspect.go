package builtin

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *env) defineInspection() {
	e.DefineTest("ground", 1, func(args []Cell) bool { return e.IsGround(args[0]) })
	e.DefineTest("cyclic_term", 1, func(args []Cell) bool { return e.IsCyclic(args[0]) })
	e.DefineTest("acyclic_term", 1, func(args []Cell) bool { return !e.IsCyclic(args[0]) })
	e.DefineTest("is_most_general_term", 1, e.isMostGeneral)
	e.Define("blob", 2, e.blob)
	e.Define("nonground", 2, e.nonground)
	e.Define("term_variables", 2, func(args []Cell) bool {
		e.mustPartialList(args[1])
		return e.unifyList(args[1], e.Variables(args[0]))
	})
	e.Define("term_variables", 3, func(args []Cell) bool {
		return e.Unify(args[1], e.NewList(e.Variables(args[0]), args[2]))
	})
	e.Define("term_singletons", 2, e.termSingletons)
	e.Define("numbervars", 3, func(args []Cell) bool { return e.numberVars(args, engine.Nil) })
	e.Define("numbervars", 4, func(args []Cell) bool { return e.numberVars(args, args[3]) })
	e.Define("var_number", 2, func(args []Cell) bool {
		return e.Is(args[0], term.SymNumberedVar, 1) && e.Unify(args[1], e.Arg(args[0], 0))
	})
	e.DefineNondet("current_atom", 1, e.currentAtom)
}

func (e *env) isMostGeneral(args []Cell) bool {
	var parts []Cell
	switch length, tail := e.SkipList(args[0]); {
	case length > 0 && tail == engine.Nil:
		parts = e.Items(args[0])
	case length == 0 && term.IsCallable(args[0]):
		parts = e.Args(args[0])
	default:
		return false
	}
	return e.areDistinctVariables(parts) &&
		!slices.ContainsFunc(parts, func(c Cell) bool { return e.Deref(c).Kind() == engine.AttVar })
}

func (e *env) areDistinctVariables(cells []Cell) bool {
	values := make([]Cell, len(cells))
	for i, c := range cells {
		if values[i] = e.Deref(c); !values[i].IsVar() {
			return false
		}
	}
	slices.Sort(values)
	return len(slices.Compact(values)) == len(cells)
}

func (e *env) blob(args []Cell) bool {
	if args[0] == engine.Nil {
		return e.Unify(args[1], e.NewAtom("reserved_symbol"))
	}
	return args[0].Kind() == engine.Atom && e.Unify(args[1], e.NewAtom("text"))
}

func (e *env) nonground(args []Cell) bool {
	var last Cell
	ground := e.Walk(args[0], func(sub Cell) bool {
		last = sub
		return !sub.IsVar()
	})
	return !ground && e.Unify(args[1], last)
}

func (e *env) termSingletons(args []Cell) bool {
	counts := e.Occurrences(args[0])
	return e.unifyList(args[1], slices.DeleteFunc(e.Variables(args[0]), func(v Cell) bool { return counts[v] > 1 }))
}

// numbering holds the options of numbervars/4.
type numbering struct {
	functor    engine.Symbol
	attvar     string
	singletons bool
}

func (e *env) numberingOf(options Cell) numbering {
	how := numbering{functor: term.SymNumberedVar, attvar: "error"}
	for _, option := range e.Items(options) {
		switch {
		case option.IsVar():
			panic(e.InstantiationError())
		case e.IsNamed(option, "functor_name", 1):
			how.functor = e.MustAtom(e.Arg(option, 0))
		case e.IsNamed(option, "singletons", 1):
			how.singletons = e.mustAtomName(e.Arg(option, 0)) == "true"
		case e.IsNamed(option, "attvar", 1):
			if how.attvar = e.mustAtomName(e.Arg(option, 0)); !slices.Contains([]string{"bind", "skip", "error"}, how.attvar) {
				panic(e.DomainError("numbervar_attvar_option", e.Arg(option, 0)))
			}
		}
	}
	return how
}

func (e *env) numberVars(args []Cell, options Cell) bool {
	next, how, variables := e.MustInt(args[1]), e.numberingOf(options), e.Variables(args[0])
	if next > engine.MaxInt-len(variables) {
		panic(e.RepresentationError("tagged_integer"))
	}
	var counts map[Cell]int
	if how.singletons {
		counts = e.Occurrences(args[0])
	}
	for _, v := range variables {
		if v.Kind() == engine.AttVar {
			switch how.attvar {
			case "skip":
				continue
			case "error":
				panic(e.TypeError("free_of_attvar", args[0]))
			}
			e.SetAttributes(v, engine.Nil)
		}
		if counts[v] == 1 {
			e.Unify(v, e.NewStruct(how.functor, e.NewAtom("_")))
			continue
		}
		e.Unify(v, e.NewStruct(how.functor, term.Int(next)))
		next++
	}
	return e.unifyInt(args[2], next)
}

func (e *env) currentAtom(args []Cell) (machine.Retry, bool) {
	if !args[0].IsVar() {
		return nil, args[0].Kind() == engine.Atom
	}
	return machine.Each(e.Symbols.Len(), func(i int, args []Cell) bool {
		return e.Unify(args[0], term.Atom(engine.Symbol(i)))
	})
}
