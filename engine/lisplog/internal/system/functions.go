package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// functions shows the user's Lisp functions to a tracer, each as a predicate
// with one clause, whose variables are its parameters and whose goals are its calls.
type functions struct {
	functionPreds map[engine.Symbol]*machine.Pred
	declared      map[*lisp.Function]*declaration // nil unless a traced run is open
	current       map[engine.Symbol]engine.ClauseID
}

// A declaration is a function as the tracer knows it.
type declaration struct {
	id    engine.ClauseID
	vars  []engine.Variable
	sites map[*lisp.Cons]engine.Site
}

func (s *System) initFunctions() { s.functionPreds = map[engine.Symbol]*machine.Pred{} }

func (s *System) functionPred(name engine.Symbol) *machine.Pred {
	if s.functionPreds[name] == nil {
		p := s.m.DefineTransfer("function "+s.name(name), 1, s.enterFunction)
		p.Shown, s.functionPreds[name] = &engine.Pred{Name: s.name(name), Arity: anyArity}, p
	}
	return s.functionPreds[name]
}

// declareFunctions starts a traced run.
func (s *System) declareFunctions() {
	s.declared, s.current = map[*lisp.Function]*declaration{}, map[engine.Symbol]engine.ClauseID{}
	for _, fn := range s.lisp.UserFunctions() {
		s.declare(fn)
	}
}

func (s *System) functionChanged(name engine.Symbol) {
	s.checkMeaning(name)
	if id := s.current[name]; id != 0 {
		s.m.WithdrawClause(id)
		delete(s.current, name)
	}
	if fn := s.lisp.Function(name); s.declared != nil && fn != nil && !fn.IsBuiltin() {
		s.declare(fn)
	}
}

func (s *System) declare(fn *lisp.Function) {
	if fn.Kind != lisp.Macro {
		s.current[fn.Name.ID()] = s.declaration(fn).id
	}
}

func (s *System) declaration(fn *lisp.Function) *declaration {
	if s.declared[fn] == nil {
		clause, sites := s.clauseOf(fn)
		s.declared[fn] = &declaration{s.m.ShowClause(s.functionPred(fn.Name.ID()), clause), clause.Vars, sites}
	}
	return s.declared[fn]
}

func (s *System) clauseOf(fn *lisp.Function) (*engine.Clause, map[*lisp.Cons]engine.Site) {
	place, clause, sites := s.lisp.PlaceOf(fn.Form), &engine.Clause{}, map[*lisp.Cons]engine.Site{}
	terms := &engine.Terms{Cells: make([]cell, 2), Symbols: s.m.Symbols}
	head := []cell{term.Atom(fn.Name.ID())}
	for _, name := range fn.Parameters() {
		head = append(head, terms.NewVar())
		clause.Vars = append(clause.Vars, engine.Variable{Name: name, Addr: int32(len(terms.Cells) - 1)})
	}
	exporter := s.lisp.NewExporter(terms)
	defer s.lisp.Forget()
	headCell, body := terms.NewList(head, engine.Nil), exporter.Export(fn.Definition)
	terms.Cells[0], terms.Cells[1] = headCell, body
	spans := map[int]engine.Span{0: place.Span, 1: place.Span}
	for _, call := range s.lisp.CallsIn(fn) {
		if at := s.lisp.PlaceOf(call); at.Source == place.Source {
			goal := exporter.Export(call)
			clause.Goals, spans[len(terms.Cells)] = append(clause.Goals, engine.Goal{Addr: int32(len(terms.Cells))}), at.Span
			terms.Cells, sites[call] = append(terms.Cells, goal), engine.Site(len(clause.Goals))
		}
	}
	for _, v := range exporter.Vars {
		clause.Vars = append(clause.Vars, engine.Variable{Name: askedMark + v.Name[1:], Addr: int32(v.Cell.Addr())})
	}
	if clause.Cells = terms.Cells; place.Source != nil {
		clause.Source, clause.Span, clause.Spans = place.Source, place.Span, make([]engine.Span, len(terms.Cells))
		for addr, span := range spans {
			clause.Spans[addr] = span
		}
	}
	return clause, sites
}

// siteOf returns the place of a form in the function that is the current box.
func (s *System) siteOf(form *lisp.Cons, caller *lisp.Function) engine.Site {
	if declared := s.declared[caller]; declared != nil {
		return declared.sites[form]
	}
	return 0
}

// openFunction opens the box of the call for which Lisp has paused.
func (s *System) openFunction(a *activation) machine.Transfer {
	call := s.lisp.Call()
	name := call.Function.Name.ID()
	goal := append(make([]cell, 0, 8), term.Atom(name))
	for _, arg := range call.Args {
		goal = append(goal, s.fromLisp(a, arg))
	}
	return s.m.EvalBox(s.m.NewList(goal, engine.Nil), s.functionPred(name), s.siteOf(s.lisp.Origin()))
}

// enterFunction is the inside of a function's box.
func (s *System) enterFunction([]cell) machine.Transfer {
	a := s.restore(s.m.Held(s.resumption)[0])
	declared := s.declaration(s.lisp.Call().Function)
	vars := make([]cell, 0, 8)
	s.try(&a, func() {
		for _, value := range s.lisp.Enter() {
			vars = append(vars, s.fromLisp(&a, value))
		}
	})
	for len(vars) < len(declared.vars) {
		vars = append(vars, s.m.NewVar())
	}
	s.m.EnterShown(declared.id, s.m.Compose(term.SymVars, vars...))
	return s.proceed(&a)
}
