package builtin

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
)

func (e *env) defineLists() {
	e.DefineTest("is_list", 1, func(args []Cell) bool {
		_, tail := e.SkipList(args[0])
		return tail == engine.Nil
	})
	e.Define("$skip_list", 3, func(args []Cell) bool {
		length, tail := e.SkipList(args[1])
		return e.unifyInt(args[0], length) && e.Unify(args[2], tail)
	})
	lengths := e.defineLengths()
	e.DefineTransfer("length", 2, func(args []Cell) machine.Transfer { return e.length(args, lengths) })
	e.Define("memberchk", 2, e.memberchk)
}

func (e *env) newFreshList(length int) Cell {
	if length == 0 {
		return engine.Nil
	}
	reserve(e.Machine, 2*length)
	start := len(e.Cells)
	e.Cells = slices.Grow(e.Cells, 2*length)
	for at := start; at < start+2*length; at += 2 {
		e.Cells = append(e.Cells, engine.PointerCell(engine.Var, at), engine.PointerCell(engine.Pair, at+2))
	}
	e.Cells[len(e.Cells)-1] = engine.Nil
	return engine.PointerCell(engine.Pair, start)
}

// defineLengths adds the clauses that make a list one longer for each answer. So an
// answer costs the same however long the list is, also in a recording.
//
//	'$lengths'([], N, N).
//	'$lengths'([_|Tail], Known, N) :- More is Known+1, '$lengths'(Tail, More, N).
func (e *env) defineLengths() *machine.Pred {
	const name = "$lengths"
	p := e.Declare(e.System, e.FunctorNamed(name, 3))
	e.Scoped(func() {
		tail, known, more, n := e.NewVar(), e.NewVar(), e.NewVar(), e.NewVar()
		longer := e.Build(",", e.Build("is", more, e.Build("+", known, engine.IntCell(1))), e.Build(name, tail, more, n))
		e.Add(p, e.NewClause(e.System, e.Build(name, engine.Nil, n, n), e.NewAtom("true"), nil), false)
		e.Add(p, e.NewClause(e.System, e.Build(name, e.NewPair(e.NewVar(), tail), known, n), longer, nil), false)
	})
	return p
}

func (e *env) length(args []Cell, lengths *machine.Pred) machine.Transfer {
	wanted := e.optionalCount(args[1])
	known, tail := e.SkipList(args[0])
	switch {
	case tail == engine.Nil:
		return e.SucceedIf(e.unifyInt(args[1], known))
	case !tail.IsVar():
		panic(e.TypeError("list", args[0]))
	case wanted != unbound:
		return e.SucceedIf(wanted >= known && e.Unify(tail, e.newFreshList(wanted-known)))
	case tail == args[1]:
		return e.SucceedIf(false)
	default:
		return e.Jump(lengths, tail, engine.IntCell(int64(known)), args[1])
	}
}

func (e *env) memberchk(args []Cell) bool {
	wanted, list := args[0], args[1]
	for budget := len(e.Cells); list.Kind() == engine.Pair && budget > 0; budget-- {
		item := e.Arg(list, 0)
		if item == wanted {
			return true
		}
		if e.mayUnify(wanted, item) && e.Unifiable(wanted, item) {
			return e.Unify(wanted, item)
		}
		list = e.Arg(list, 1)
	}
	if !list.IsVar() && list != engine.Nil {
		panic(e.TypeError("list", list))
	}
	return list.IsVar() && e.Unify(list, e.NewPair(wanted, e.NewVar()))
}

// mayUnify cheaply rules out most terms that do not unify, by their functors
// and the arguments that are atomic.
func (e *env) mayUnify(a, b Cell) bool {
	if clash(a, b) {
		return false
	}
	if a.Kind() != b.Kind() || a.IsVar() || !a.IsPointer() {
		return true
	}
	if a.Kind() != engine.Pair && e.Header(a) != e.Header(b) {
		return false
	}
	others := e.Args(b)
	for i, arg := range e.Args(a) {
		if clash(e.Deref(arg), e.Deref(others[i])) {
			return false
		}
	}
	return true
}

// clash reports whether two dereferenced cells plainly hold different values.
func clash(a, b Cell) bool {
	return a != b && !a.IsVar() && !b.IsVar() && (a.Kind() != b.Kind() || !a.IsPointer())
}
