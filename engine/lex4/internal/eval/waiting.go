package eval

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
)

// A built-in template that lacks a value waits, as '$lex4_wait'(Value, Goal, Context),
// in a list that a global variable holds.
func (e *evaluator) defineWaiting() {
	m := e.m
	m.Define("$lex4_waiting", 1, func(args []Cell) bool { return m.Unify(args[0], e.waiting()) })
	m.Define("$lex4_set_waiting", 1, func(args []Cell) bool {
		e.setWaiting(args[0])
		return true
	})
	m.DefineTransfer("$lex4_complete", 0, func([]Cell) machine.Transfer {
		if e.waiting() == engine.Nil {
			return m.SucceedIf(true)
		}
		return e.clash(avs.Clash{Reason: avs.Incomplete, Path: engine.Nil, Left: e.oldestWaiting(), Right: engine.Nil})
	})
}

func (e *evaluator) waiting() Cell {
	if list, known := e.m.Global(e.names.waiting); known {
		return list
	}
	return engine.Nil
}

func (e *evaluator) setWaiting(list Cell) {
	if list != e.waiting() {
		e.m.SetGlobal(e.names.waiting, list, false)
	}
}

func (e *evaluator) oldestWaiting() Cell {
	all := e.m.Items(e.waiting())
	return e.m.Arg(all[len(all)-1], 1)
}

// wait lets a built-in succeed for now, and has it called again once a value is known.
func (e *evaluator) wait(value Cell, name engine.Symbol, args []Cell) machine.Transfer {
	goal, context := e.withOpenContext(name, args)
	e.setWaiting(e.m.NewPair(e.m.Build("$lex4_wait", value, goal, context), e.waiting()))
	return e.m.SucceedIf(true)
}

func isUnknown(kind avs.Kind) bool { return kind <= avs.Open || kind == avs.Negation }

// wake returns the list of the goals that need wait no longer, oldest first.
func (e *evaluator) wake(context Cell) Cell {
	m, woken := e.m, engine.Nil
	var still []Cell
	for item := range e.store.Elements(e.waiting()) {
		item = m.Deref(item)
		if _, kind := e.store.Resolve(m.Arg(item, 0)); isUnknown(kind) {
			still = append(still, item)
			continue
		}
		m.Unify(m.Arg(item, 2), context)
		woken = m.NewPair(m.NewStruct(term.SymColon, term.Atom(e.module.Name), m.Arg(item, 1)), woken)
	}
	if woken != engine.Nil {
		e.setWaiting(m.NewList(still, engine.Nil))
	}
	return woken
}
