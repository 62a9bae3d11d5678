package system

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// Evaluate also takes one Lisp expression, and then gives its value. In that, a
// symbol that is a variable in the box stands for its value.
func (r *run) Evaluate(goal string, box, limit int, yield func(engine.Answer) bool) (found bool, err error) {
	s := r.s
	s.aside(func() {
		source := &engine.Source{Text: goal}
		var form sexpr.Form
		if form, err = sexpr.ReadTyped(source, &s.m.Terms, s.names); err != nil {
			return
		}
		if first := s.m.Arg(form.Term, 0); s.m.Arg(form.Term, 1) == engine.Nil && s.isExpression(first) {
			found, err = s.evaluateTyped(first, form.Vars, box, limit, yield)
			return
		}
		var goals []placed.Term
		if form, goals, err = s.readGoals(source); err == nil {
			s.shareVariables(form.Vars, box)
			found, err = s.eachAnswer(s.askAll(goals), form.Vars, limit, yield)
		}
	})
	return found, err
}

// aside runs Go code in the middle of whatever is under way, and drops the terms that it built.
func (s *System) aside(work func()) {
	defer s.flush()
	exit := s.exit
	s.lisp.Aside(func() { s.m.Scoped(work) })
	s.exit = exit
}

func (s *System) isExpression(c cell) bool {
	name, named := s.nameOf(c)
	return c.Kind() != engine.Pair || named && !s.isPredicate(name) && s.primitives[name] == noPrimitive
}

// shareVariables binds the variables of a goal that was just read to those of
// the clause in a slot. A name may have its suffix.
func (s *System) shareVariables(vars []machine.NamedVar, box int) {
	known := map[string]cell{}
	for _, v := range s.m.BoxVars(box) {
		known[strings.ToLower(v.Name)] = v.Cell
	}
	for _, v := range vars {
		name := strings.ToLower(v.Name)
		if bare, suffixed := strings.CutSuffix(strings.TrimRight(name, "0123456789"), "-"); known[name] == 0 && suffixed {
			name = bare
		}
		if known[name] != 0 {
			s.m.Unify(v.Cell, known[name])
		}
	}
}

func (s *System) askAll(goals []placed.Term) cell {
	asked := make([]cell, len(goals))
	for i, goal := range goals {
		asked[i] = s.m.NewStruct(s.solver.Functor.Name(), goal.Cell, term.Int(0))
	}
	return s.conjunction(asked)
}

func (s *System) eachAnswer(goal cell, vars []machine.NamedVar, limit int, yield func(engine.Answer) bool) (bool, error) {
	query := s.m.Solve(s.m.System, goal)
	describe := func() engine.Answer { return engine.Answer{Bindings: s.bindings(vars, limit), More: query.HasMore()} }
	found, err := toplevel.Each(query, describe, yield)
	return found, s.public(err)
}

func (s *System) evaluateTyped(expression cell, vars []machine.NamedVar, box, limit int, yield func(engine.Answer) bool) (bool, error) {
	visitPaused := s.lisp.PausedCall()
	exit := s.lisp.Catch(func() {
		if depth, isFunction := s.m.FunctionMark(box); isFunction {
			s.lisp.Revisit(int(depth))
		}
		visitPaused()
	})
	if exit != nil {
		return false, &engine.RunError{Diagnostic: engine.Diagnostic{Severity: engine.Error, Message: s.describe(exit)}}
	}
	var visible []lisp.Value
	s.m.Walk(expression, func(sub cell) bool {
		if sub.Kind() == engine.Atom {
			if symbol, _ := s.lisp.Symbol(sub.Symbol()).(*lisp.Symbol); symbol != nil && (symbol.HasValue() || sub == expression) {
				visible = append(visible, symbol)
			}
		}
		return true
	})
	s.shareVariables(vars, box)
	value, err := s.runLisp(func(a *activation) { s.lisp.BeginGoal(s.toLisp(a, expression), s.lisp.List(visible...)) })
	if value != nil && yield != nil {
		yield(engine.Answer{Value: s.lisp.Text(value, limit)})
	}
	return value != nil, err
}

// runLisp makes an evaluation that is no goal's, untraced. Call it aside.
func (s *System) runLisp(begin func(*activation)) (lisp.Value, error) {
	s.typed = begin
	query := s.m.Solve(s.m.System, s.m.NewAtom("$typed"))
	defer query.Close()
	if found, err := query.Next(); !found {
		return nil, s.public(err)
	}
	return s.lisp.Result(), nil
}
