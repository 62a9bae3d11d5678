package builtin

import (
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *env) defineGlobals() {
	setter := func(forGood bool) machine.Det {
		return func(args []Cell) bool {
			e.SetGlobal(e.MustAtom(args[0]), args[1], forGood)
			return true
		}
	}
	e.Define("b_setval", 2, setter(false))
	e.Define("nb_setval", 2, setter(true))
	e.Define("nb_linkval", 2, setter(true))
	e.Define("b_getval", 2, e.getGlobal)
	e.Define("nb_getval", 2, e.getGlobal)
	e.DefineNondet("nb_current", 2, e.currentGlobal)
	e.Define("nb_delete", 1, func(args []Cell) bool {
		e.DeleteGlobal(e.MustAtom(args[0]))
		return true
	})

	e.Define("flag", 3, e.exchangeCounter)
	e.Define("get_flag", 2, func(args []Cell) bool { return e.Unify(args[1], e.counter(e.mustKey(args[0]))) })
	e.Define("set_flag", 2, e.setCounter)
	e.DefineNondet("current_flag", 1, func(args []Cell) (machine.Retry, bool) {
		return among(e, slices.Sorted(maps.Keys(e.counters)), args, e.unifyKey)
	})
}

func (e *env) getGlobal(args []Cell) bool {
	name, result := args[0], args[1]
	value, exists := e.Global(e.MustAtom(name))
	if !exists && e.askForGlobal(name) {
		value, exists = e.Global(name.Symbol())
	}
	if !exists {
		panic(e.ExistenceError("variable", name))
	}
	return e.Unify(result, value)
}

// askForGlobal lets the program's exception/3 make a variable that is missing.
func (e *env) askForGlobal(name Cell) bool {
	hook := e.User.Own(e.FunctorNamed("exception", 3))
	return hook != nil && e.OnceIn(e.User, e.Build("exception", e.NewAtom("undefined_global_variable"), name, e.NewAtom("retry")))
}

func (e *env) currentGlobal(args []Cell) (machine.Retry, bool) {
	attempt := func(name engine.Symbol, args []Cell) bool {
		value, exists := e.Global(name)
		return exists && e.Unify(args[0], term.Atom(name)) && e.Unify(args[1], value)
	}
	if !args[0].IsVar() {
		return nil, args[0].Kind() == engine.Atom && attempt(args[0].Symbol(), args)
	}
	return among(e, e.GlobalNames(), args, attempt)
}

// mustKey returns the key of a counter or a record: an atom, a small integer,
// or the functor of a compound.
func (e *env) mustKey(c Cell) Cell {
	switch {
	case c.IsCompound():
		return e.Functor(c)
	case c.IsPointer():
		panic(e.Expected("key", c))
	default:
		return c
	}
}

// unifyKey unifies the first argument with the most general term that has this key.
func (e *env) unifyKey(key Cell, args []Cell) bool {
	if key.Kind() == engine.Header {
		key = e.newSkeleton(key.Name(), key.Arity())
	}
	return e.Unify(args[0], key)
}

func (e *env) counter(key Cell) Cell {
	if value, exists := e.counters[key]; exists {
		return e.Load(value)
	}
	return term.Int(0)
}

func (e *env) exchangeCounter(args []Cell) bool {
	key := e.mustKey(args[0])
	if !e.Unify(args[1], e.counter(key)) {
		return false
	}
	value := e.Deref(args[2])
	if value.Kind() != engine.Atom {
		value = e.Arith.Cell(e.Arith.Eval(value))
	}
	e.counters[key] = e.Store(value)
	return true
}

func (e *env) setCounter(args []Cell) bool {
	key := e.mustKey(args[0])
	if args[1].Kind() != engine.Atom && !e.IsNumber(args[1]) {
		panic(e.Expected("flag_value", args[1]))
	}
	e.counters[key] = e.Store(args[1])
	return true
}
