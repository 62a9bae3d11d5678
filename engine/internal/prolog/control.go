package prolog

import (
	"slices"
	"strconv"
	"time"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// defineControl adds what the control predicates of boot need from Go.
func (e *Engine) defineControl() {
	m := e.m
	m.Define("$halt", 1, func(args []Cell) bool {
		m.Raise(&engine.Halt{Status: m.MustInt(args[0])})
		return false
	})
	m.Define("abort", 0, func([]Cell) bool {
		m.Raise(engine.ErrAborted)
		return false
	})
	m.DefineTest("$may_be_list", 1, func(args []Cell) bool {
		_, tail := m.SkipList(args[0])
		return tail.IsVar() || tail == engine.Nil
	})
	m.Define("$inferences", 1, func(args []Cell) bool { return m.Unify(args[0], engine.IntCell(m.Inferences())) })
	m.Define("$limit_inferences", 2, func(args []Cell) bool {
		return m.Unify(args[1], engine.IntCell(m.LimitInferences(int64(m.MustInt(args[0])))))
	})
	m.Define("$push_deadline", 1, func(args []Cell) bool {
		seconds := min(m.Arith.Eval(args[0]).Float64(), 1e9)
		e.deadlines = append(e.deadlines, time.Now().Add(time.Duration(seconds*float64(time.Second))))
		return true
	})
	m.Define("$pop_deadline", 0, func([]Cell) bool {
		e.deadlines = e.deadlines[:max(0, len(e.deadlines)-1)]
		return true
	})
	m.Define("$debugger", 1, func(args []Cell) bool {
		if e.host.Command == nil {
			return true
		}
		e.io.Flush()
		if refusal := e.host.Command(builtin.MustText(m, args[0])); refusal != nil {
			e.reportAt(engine.Warning, e.here(), refusal.Error())
		}
		return true
	})
	m.Define("$extend", 3, func(args []Cell) bool {
		module, closure := m.StripModule(m.User, args[0])
		functor := m.Functor(m.MustCallable(closure))
		goal := m.Compose(functor.Name(), append(m.Args(closure), m.Items(args[1])...)...)
		return m.Unify(args[2], m.NewStruct(term.SymColon, term.Atom(module.Name), goal))
	})
}

// checkDeadlines asks through the world's door, so that a re-run times out at the same call.
func (e *Engine) checkDeadlines() {
	if len(e.deadlines) == 0 {
		return
	}
	passed, _ := e.io.World.Ask(engine.InputClock, "deadline", func() (string, error) { // it cannot fail
		return strconv.FormatBool(slices.ContainsFunc(e.deadlines, time.Now().After)), nil
	})
	if passed == "true" {
		panic(&term.Ball{Term: e.m.NewAtom("time_limit_exceeded")})
	}
}

func (e *Engine) warnOfUnknown(functor Cell) {
	if e.state.FlagText("unknown") == "warning" {
		e.reportAt(engine.Warning, e.here(), e.unknownProcedureText(e.m.Indicator(functor)))
	}
}
