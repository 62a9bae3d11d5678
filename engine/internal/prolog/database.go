package prolog

import (
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *Engine) defineDatabase() {
	m := e.m
	for _, name := range []string{"assert", "asserta", "assertz"} {
		first := name == "asserta"
		e.define(name, 1, func(args []Cell) bool { return e.assert(m.Context(), placed{cell: args[0]}, nil, first) != nil })
		e.define(name, 2, func(args []Cell) bool {
			if !args[1].IsVar() {
				panic(m.UninstantiationError(args[1]))
			}
			return m.Unify(args[1], e.refTo(e.assert(m.Context(), placed{cell: args[0]}, nil, first)))
		})
	}
	m.DefineNondet("clause", 2, e.clause).Transparent = true
	m.DefineNondet("clause", 3, e.clause).Transparent = true
	m.DefineNondet("retract", 1, e.retract).Transparent = true
	e.define("retractall", 1, e.retractAll)
	e.define("abolish", 1, func(args []Cell) bool { return e.abolishNamed(args[0]) })
	e.define("abolish", 2, func(args []Cell) bool { return e.abolishNamed(m.NewStruct(term.SymSlash, args[0], args[1])) })
}

func (e *Engine) assert(module *machine.Module, clause placed, r *reading, first bool) *machine.Clause {
	parts := e.split(module, clause, r)
	return e.addClause(e.dynamicPred(parts.owner, e.m.Functor(parts.head.cell)), parts, r, first)
}

// changeable returns the predicate that a change to the database means: the
// module's own, or one that it imports from the program. It may be nil.
func changeable(module *machine.Module, functor Cell) *machine.Pred {
	if p := module.Own(functor); p != nil {
		return p
	}
	if p := module.Imported(functor); p != nil && (p.Dynamic || !p.Module.Hidden) {
		return p
	}
	return nil
}

// dynamicPred makes the predicate if there is none, and refuses a static one.
func (e *Engine) dynamicPred(module *machine.Module, functor Cell) *machine.Pred {
	p := changeable(module, functor)
	switch {
	case p == nil:
		p = e.declare(module, functor)
	case p.Dynamic:
	case p.IsBuiltin() || p.ClauseCount() > 0 && !e.isMultifile(p):
		panic(e.m.PermissionError("modify", "static_procedure", e.indicator(p)))
	}
	p.Dynamic = true
	return p
}

// clause is clause/2 and clause/3.
func (e *Engine) clause(args []Cell) (machine.Retry, bool) {
	m, context := e.m, e.m.Context()
	if len(args) == 3 && !args[2].IsVar() {
		c := e.clauseOf(args[2])
		return nil, !c.Erased() && e.matchClause(c, context, args[0], args[1])
	}
	module, head := m.StripModule(context, args[0])
	p := m.Resolve(module, m.Functor(m.MustCallable(head)))
	switch {
	case p != nil && (p.IsBuiltin() || p.Locked || p.Module == m.System && !p.Dynamic):
		panic(m.PermissionError("access", "private_procedure", e.indicator(p)))
	case !args[1].IsVar() && !term.IsCallable(args[1]):
		panic(m.TypeError("callable", args[1]))
	case p == nil:
		return nil, false
	}
	return m.Matching(p, head, func(c *machine.Clause, args []Cell) bool {
		return e.matchClause(c, module, args[0], args[1]) && (len(args) == 2 || m.Unify(args[2], e.refTo(c)))
	}, args)
}

// matchClause unifies a head and a body with a copy of a clause, as seen from a module.
func (e *Engine) matchClause(c *machine.Clause, module *machine.Module, head, body Cell) bool {
	m := e.m
	ownHead, ownBody := e.instance(c)
	if ownBody != term.Atom(term.SymTrue) {
		if ownBody = m.Body(ownBody); c.Module != module {
			ownBody = e.qualify(c.Module, ownBody)
		}
	}
	if head = m.Deref(head); m.Is(head, term.SymColon, 2) {
		if _, head = m.StripModule(module, head); m.Is(head, term.SymColon, 2) {
			ownHead = e.qualify(c.Pred.Module, ownHead)
		}
	}
	return m.Unify(head, ownHead) && m.Unify(body, ownBody)
}

// headAndBody takes a clause apart without checking it.
func (e *Engine) headAndBody(module *machine.Module, clause Cell) (owner *machine.Module, head, body Cell) {
	m := e.m
	module, head = m.StripModule(module, clause)
	if body = term.Atom(term.SymTrue); m.Is(head, term.SymNeck, 2) {
		head, body = m.Arg(head, 0), m.Arg(head, 1)
	}
	owner, head = m.StripModule(module, head)
	return owner, head, body
}

func (e *Engine) retract(args []Cell) (machine.Retry, bool) {
	m, context := e.m, e.m.Context()
	module, head, _ := e.headAndBody(context, args[0])
	functor := m.Functor(m.MustCallable(head))
	p := module.Lookup(functor)
	switch {
	case (p == nil || p.Module.Hidden && !p.Dynamic) && !e.isStandard(functor): // the name is free for the program's facts
		return nil, false
	case p == nil || !p.Dynamic && (p.IsBuiltin() || p.ClauseCount() > 0):
		panic(m.PermissionError("modify", "static_procedure", m.Indicator(functor)))
	}
	return m.Matching(p, head, func(c *machine.Clause, args []Cell) bool {
		_, head, body := e.headAndBody(context, args[0])
		if !e.matchClause(c, c.Module, head, body) {
			return false
		}
		m.Erase(c)
		return true
	}, args)
}

func (e *Engine) retractAll(args []Cell) bool {
	m := e.m
	module, head := m.StripModule(m.Context(), args[0])
	for _, c := range m.Candidates(e.dynamicPred(module, m.Functor(m.MustCallable(head))), head) {
		m.Scoped(func() {
			if ownHead, _ := e.instance(c); m.Unifiable(head, ownHead) {
				m.Erase(c)
			}
		})
	}
	return true
}

// abolishNamed removes a static predicate too, as in SWI-Prolog.
func (e *Engine) abolishNamed(indicator Cell) bool {
	m := e.m
	module, functor := e.qualifiedFunctor(m.StripModule(m.Context(), indicator))
	switch p := changeable(module, functor); {
	case p != nil && !p.Module.Hidden && (p.Dynamic || e.state.FlagText("iso") != "true"):
		e.abolish(p)
	case p != nil || m.System.Own(functor) != nil || e.isStandard(functor):
		panic(m.PermissionError("modify", "static_procedure", m.Indicator(functor)))
	}
	return true
}
