package builtin

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *env) defineConstruction() {
	e.Define("functor", 3, e.functor)
	e.Define("functor", 4, e.functorWithType)
	e.DefineNondet("arg", 3, e.arg)
	e.Define("=..", 2, e.univ)
	e.Define("compound_name_arity", 3, e.compoundNameArity)
	e.Define("compound_name_arguments", 3, e.compoundNameArguments)
	e.Define("setarg", 3, e.argumentSetter(e.Assign))
	e.Define("nb_setarg", 3, e.argumentSetter(e.AssignForGood))
	e.Define("nb_linkarg", 3, e.argumentSetter(e.LinkForGood))
	e.Define("duplicate_term", 2, e.copier(true))
	e.Define("copy_term", 2, e.copier(true))
	e.Define("copy_term_nat", 2, e.copier(false))
	e.Define("copy_term", 4, e.partialCopier(true))
	e.Define("copy_term_nat", 4, e.partialCopier(false))
}

// nameAndArity takes a term that is no variable. An atomic term is its own name.
func (e *env) nameAndArity(c Cell) (name Cell, arity int) {
	if !c.IsCompound() {
		return c, 0
	}
	functor := e.Functor(c)
	return term.Atom(functor.Name()), functor.Arity()
}

// newSkeleton adds a compound whose arguments are fresh variables.
func (e *env) newSkeleton(name engine.Symbol, arity int) Cell {
	reserve(e.Machine, arity)
	if arity > engine.MaxArity {
		panic(e.RepresentationError("max_arity"))
	}
	skeleton := engine.PointerCell(engine.Pair, len(e.Cells))
	if name != term.SymCons || arity != 2 {
		skeleton = engine.PointerCell(engine.Struct, len(e.Cells))
		e.Cells = append(e.Cells, engine.HeaderCell(name, arity))
	}
	for range arity {
		e.NewVar()
	}
	return skeleton
}

func (e *env) refuseEmptyCompound(c Cell) {
	if c.Kind() == engine.Struct && e.Header(c).Arity() == 0 {
		panic(e.DomainError("compound_non_zero_arity", c))
	}
}

func (e *env) functor(args []Cell) bool {
	if args[0].IsVar() {
		return e.Unify(args[0], e.mostGeneral(args[1], args[2]))
	}
	e.refuseEmptyCompound(args[0])
	name, arity := e.nameAndArity(args[0])
	return e.Unify(args[1], name) && e.unifyInt(args[2], arity)
}

func (e *env) mostGeneral(name, arity Cell) Cell {
	if !term.IsAtomic(name) && !arity.IsVar() {
		panic(e.Expected("atomic", name))
	}
	if n := e.mustCount(arity); n > 0 {
		return e.newSkeleton(e.MustAtom(name), n)
	}
	return name
}

func (e *env) functorWithType(args []Cell) bool {
	subject, kind := args[0], args[3]
	switch {
	case !subject.IsVar():
	case args[2] == term.Int(0) && args[1].Kind() == engine.Atom && e.mustAtomName(kind) == "compound":
		subject = e.NewStruct(args[1].Symbol())
	default:
		subject = e.mostGeneral(args[1], args[2])
	}
	name, arity := e.nameAndArity(subject)
	if !e.Unify(args[0], subject) || !e.Unify(args[1], name) || !e.unifyInt(args[2], arity) {
		return false
	}
	switch {
	case e.IsNamed(kind, "callable", 0):
		return term.IsCallable(subject)
	case subject.IsCompound():
		return e.Unify(kind, e.NewAtom("compound"))
	case subject.Kind() == engine.Atom:
		return e.Unify(kind, e.NewAtom("atom"))
	default:
		return e.Unify(kind, e.NewAtom("atomic"))
	}
}

func (e *env) arg(args []Cell) (machine.Retry, bool) {
	e.mustCompound(args[1])
	addr, arity := e.ArgRange(args[1])
	if args[0].IsVar() && !e.strict() {
		return machine.Each(arity, func(i int, args []Cell) bool {
			return e.Unify(args[2], e.Arg(args[1], i)) && e.unifyInt(args[0], i+1)
		})
	}
	n := e.mustCount(args[0])
	return nil, n >= 1 && n <= arity && e.Unify(args[2], e.Cells[addr+n-1])
}

func (e *env) univ(args []Cell) bool {
	if subject := args[0]; !subject.IsVar() {
		e.refuseEmptyCompound(subject)
		e.mustPartialList(args[1])
		name, arity := e.nameAndArity(subject)
		if arity == 0 {
			return e.Unify(args[1], e.NewPair(name, engine.Nil))
		}
		return e.Unify(args[1], e.NewPair(name, e.NewList(e.Args(subject), engine.Nil)))
	}
	switch items := e.Items(args[1]); {
	case len(items) == 0:
		panic(e.DomainError("non_empty_list", engine.Nil))
	case len(items) > 1:
		return e.Unify(args[0], e.Compose(e.MustAtom(items[0]), items[1:]...))
	case !term.IsAtomic(items[0]):
		panic(e.Expected("atomic", items[0]))
	default:
		return e.Unify(args[0], items[0])
	}
}

func (e *env) compoundNameArity(args []Cell) bool {
	if args[0].IsVar() {
		return e.Unify(args[0], e.newSkeleton(e.MustAtom(args[1]), e.mustCount(args[2])))
	}
	e.mustCompound(args[0])
	name, arity := e.nameAndArity(args[0])
	return e.Unify(args[1], name) && e.unifyInt(args[2], arity)
}

func (e *env) compoundNameArguments(args []Cell) bool {
	if !args[0].IsVar() {
		e.mustCompound(args[0])
		name, _ := e.nameAndArity(args[0])
		return e.Unify(args[1], name) && e.unifyList(args[2], e.Args(args[0]))
	}
	name, items := e.MustAtom(args[1]), e.Items(args[2])
	if len(items) == 0 {
		return e.Unify(args[0], e.NewStruct(name))
	}
	return e.Unify(args[0], e.Compose(name, items...))
}

func (e *env) argumentSetter(assign func(addr int, value Cell)) machine.Det {
	return func(args []Cell) bool {
		n := e.mustCount(args[0])
		if args[1].IsVar() {
			panic(e.InstantiationError())
		}
		addr, arity := e.ArgRange(args[1])
		if !args[1].IsCompound() || n < 1 || n > arity {
			return false
		}
		assign(addr+n-1, args[2])
		return true
	}
}

func (e *env) copier(attributes bool) machine.Det {
	return func(args []Cell) bool { return e.Unify(args[1], e.Copy(args[0], attributes)) }
}

// partialCopier is copy_term(+Vars, +Term, -NewVars, -NewTerm), which renames only Vars.
func (e *env) partialCopier(attributes bool) machine.Det {
	return func(args []Cell) bool {
		both := e.NewPair(args[0], args[1])
		kept := e.Variables(both)[len(e.Variables(args[0])):]
		twin := e.Copy(e.NewPair(both, e.NewList(kept, engine.Nil)), attributes)
		for i, renamed := range e.Items(e.Arg(twin, 1)) {
			e.Cells[renamed.Addr()] = kept[i] // newer than any choice, and must not wake
		}
		return e.Unify(e.NewPair(args[2], args[3]), e.Arg(twin, 0))
	}
}
