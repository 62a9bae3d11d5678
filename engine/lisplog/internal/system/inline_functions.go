package system

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// The marks before a function's name in that of its predicate. A call that is the
// last thing which its goal does has a predicate of its own: see lastValue.
const innerMark, lastMark = "'", "`"

// callFunction adds the call of the predicate that is a function inline.
func (in *inliner) callFunction(mark string, call application) cell {
	name := mark + in.name(call.function.Name.ID())
	in.inlined[in.m.Symbols.Intern(name)] = call.function.Name.ID()
	return in.compute(name, in.values(call.args)...)
}

// lastValue is value for an expression that may be the last thing which its goal
// does. As Lisp can then not be asked to start again, it may set a property.
func (in *inliner) lastValue(expression cell, isLast bool) cell {
	switch call := in.application(expression); {
	case !isLast || !call.maySetProperty():
		return in.value(expression)
	case call.builtin == "":
		return in.callFunction(lastMark, call)
	default:
		return in.compute("$putprop", in.values(call.args)...)
	}
}

func (call application) maySetProperty() bool {
	return call.is(3, "putprop") || call.function != nil && call.builtin == "" && call.function.Kind == lisp.Lambda
}

// lowerFunction defines a function's predicate, whose last argument is the value. Its
// calls are never last calls, so an endless recursion runs out of memory, as in Lisp.
func (s *System) lowerFunction(name engine.Symbol, functor cell) {
	m, fn := s.m, s.relyOn(name).function
	in := &inliner{System: s, known: map[cell]sort{}, owner: s.declareInline(functor, &engine.Pred{Name: s.name(name), Arity: anyArity})}
	if fn == nil || fn.IsBuiltin() || fn.Kind != lisp.Lambda {
		return
	}
	place := s.lisp.PlaceOf(fn.Form)
	in.text = &machine.Text{Source: place.Source, Span: place.Span}
	m.Scoped(func() {
		defer s.lisp.Forget()
		definition, variableMark := s.lisp.NewExporter(&m.Terms).Export(fn.Definition), m.NewAtom("?")
		if m.Walk(definition, func(sub cell) bool { return !sub.IsVar() && sub != variableMark }) && !m.IsCyclic(definition) {
			in.defineFunction(in.items(definition))
		}
	})
}

// defineFunction takes the parts of a lambda expression.
func (in *inliner) defineFunction(lambda []cell) {
	if len(lambda) < 2 {
		return
	}
	name, parameters := in.owner.Functor.Name(), in.items(lambda[1])
	args := in.newVariables(len(parameters) + 1)
	in.scope = scope{locals: map[cell]int{}, slots: args[:len(parameters)], result: args[len(parameters)]}
	for i, parameter := range parameters {
		in.locals[parameter], in.hopeless = i, in.hopeless || !in.isVariableName(parameter)
	}
	if len(args) != in.owner.Functor.Arity() {
		return
	}
	in.sequence(lambda[2:], in.finish(strings.HasPrefix(in.name(name), lastMark)))
	for in.define(in.m.NewStruct(name, args...)); len(in.pending) > 0; in.pending = in.pending[1:] {
		in.pending[0]()
	}
}

// define makes the goals so far the one clause of a predicate, which else fails.
func (in *inliner) define(head cell) {
	if in.hopeless {
		in.goals = []cell{in.m.NewAtom("fail")}
	}
	p := in.owner
	if in.m.Header(head) != p.Functor {
		p = in.declareInline(in.m.Header(head), p.Shown)
	}
	in.m.Add(p, in.m.NewClause(in.module, head, in.conjunction(in.goals), in.text), false)
}

func (s *System) declareInline(functor cell, shown *engine.Pred) *machine.Pred {
	p := s.m.Declare(s.module, functor)
	p.Shown, s.functionVersions = shown, append(s.functionVersions, p)
	return p
}

func (s *System) newVariables(count int) []cell {
	variables := make([]cell, count)
	for i := range variables {
		variables[i] = s.m.NewVar()
	}
	return variables
}
