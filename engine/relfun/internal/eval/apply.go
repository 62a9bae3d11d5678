package eval

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// A callee is a name with the number of a call's arguments, or anyArity or structured.
type callee struct {
	name  engine.Symbol
	arity int
}

// A target is what a call goes to: a built-in, or else a procedure.
type target struct {
	procedure
	builtin *builtin
}

func (w *world) target(called callee) target {
	t, known := w.targets[called]
	if known {
		return t
	}
	name := w.m.Symbols.Name(called.name)
	if called.arity == structured {
		t.procedure = procedure{strings.TrimPrefix(name, terms.CompactMark), structured}
	} else if t.builtin = w.builtinFor(name, called.arity); t.builtin == nil {
		t.procedure = w.index.called(name, called.arity)
	}
	w.targets[called] = t
	return t
}

// targetOf takes a dereferenced operator and the list of its arguments.
func (w *world) targetOf(op, args cell) target {
	m := w.m
	if op.Kind() == engine.Atom && op != engine.Nil {
		arity, tail := m.SkipList(args)
		if tail != engine.Nil || arity > maxSpread {
			arity = anyArity
		}
		return w.target(callee{op.Symbol(), arity})
	}
	for budget := len(m.Cells); w.isStructure(op) && budget > 0; budget-- {
		op = m.Arg(op, 0)
	}
	switch {
	case terms.IsList(op):
		return w.target(callee{w.symbols.tup.Symbol(), structured})
	case op.Kind() == engine.Atom:
		return w.target(callee{op.Symbol(), structured})
	case op.Kind() == engine.Struct && w.compact:
		return w.target(callee{m.Header(op).Name(), structured})
	default:
		return target{procedure: procedure{syntax.Anonymous, anyName}}
	}
}

func (w *world) isStructure(c cell) bool {
	return c.Kind() == engine.Struct && w.m.Header(c) == w.symbols.structure
}

// settled returns the list that a structure is, whose constructor has become tup since it was made. Any other term stays.
func (w *world) settled(c cell) cell {
	if w.isStructure(c) && w.m.Arg(c, 0) == w.symbols.tup {
		return w.m.Arg(c, 1)
	}
	return c
}

// defineApply defines the call whose operator or arguments are known only when it runs.
func (w *world) defineApply() {
	m := w.m
	preds := map[target]*machine.Pred{}
	apply := m.DefineTransfer(terms.Apply, 3, func(args []cell) machine.Transfer {
		t, value := w.targetOf(args[0], args[1]), args[2]
		if t.builtin != nil {
			return m.Jump(w.builtinPred(t.builtin, anyArity, false), args...)
		}
		p := preds[t]
		if p == nil || p.Module != w.plain {
			p = w.plainPred(t.procedure)
			preds[t] = p
		}
		switch {
		case !t.isSpread():
			return m.Jump(p, args...)
		case p.Functor.Arity() == t.arity && !m.Unify(value, w.symbols.yes):
			return m.SucceedIf(false)
		default:
			return m.Jump(p, append(m.Items(args[1]), value)...)
		}
	})
	apply.Route = w.routeApply
}

// defineGoals defines the goals that lowering adds.
func (w *world) defineGoals() {
	m := w.m
	m.Define(terms.Unify, 2, func(args []cell) bool { return m.Unify(args[0], args[1]) }).Shown = builtinShown(syntax.Is)
	premise := m.DefineTest(terms.Premise, 1, func(args []cell) bool { return args[0] != w.symbols.no && args[0] != w.symbols.unknown })
	premise.Shown = builtinShown("premise")
	w.defineCheck(terms.Holds, w.symbols.no, premise)
	w.defineCheck(terms.Known, w.symbols.unknown, premise)
	shape := m.Define(terms.Shape, 3, func(args []cell) bool { return w.shape(args[0], args[1], args[2]) })
	shape.Shown = builtinShown("structure")
	shape.Route = func(goal cell) (cell, *machine.Pred) { // for a body that is not compiled
		if holds := func() bool { return w.shape(m.Arg(goal, 0), m.Arg(goal, 1), m.Arg(goal, 2)) }; m.Probe(holds) && holds() {
			return goal, nil
		}
		return goal, shape
	}
}

// defineCheck defines a goal that gets a box, which fails, only for one value.
func (w *world) defineCheck(name string, refused cell, box *machine.Pred) {
	w.m.Declare(w.m.System, w.m.FunctorNamed(name, 1)).Route = func(goal cell) (cell, *machine.Pred) {
		if w.m.Arg(goal, 0) == refused {
			return goal, box
		}
		return goal, nil
	}
}

// shape unifies a term with what a constructor makes of some arguments. tup makes a list.
func (w *world) shape(whole, constructor, args cell) bool {
	m := w.m
	switch {
	case terms.IsList(whole):
		return m.Unify(constructor, w.symbols.tup) && m.Unify(args, whole)
	case w.isStructure(whole):
		return m.Unify(constructor, m.Arg(whole, 0)) && m.Unify(args, m.Arg(whole, 1))
	case !whole.IsVar():
		return false
	case constructor == w.symbols.tup:
		return m.Unify(whole, args)
	default:
		return m.Unify(whole, m.NewStruct(w.symbols.structure.Name(), constructor, args))
	}
}
