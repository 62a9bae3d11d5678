package system

import (
	"maps"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// assign adds the goals that unify result with the value of an expression. It
// covers the special forms, which only a function's body may have.
func (in *inliner) assign(result, expression cell) {
	defer in.descend()()
	switch call := in.application(expression); {
	case call.function == nil || call.function.Kind == lisp.Lambda || call.is(1, sexpr.Quote):
		in.add("=", result, in.value(expression))
	case in.locals == nil:
		in.giveUp()
	case call.is(-1, "cond"):
		in.cond(result, call.args)
	case call.is(2, "if"), call.is(3, "if"):
		args := slices.Concat(call.args, []cell{engine.Nil})
		if name := in.m.Functor(args[1]).Name(); args[1].Kind() == engine.Atom && strings.HasPrefix(in.name(name), "then") {
			in.giveUp()
		}
		in.branch(in.condition(args[0]), func() { in.assign(result, args[1]) }, func() { in.assign(result, args[2]) })
	case call.is(-1, "and or") && len(call.args) > 0:
		in.junction(result, call.builtin == "and", call.args)
	case call.is(2, "let let*"):
		in.let(result, call)
	default:
		in.giveUp()
	}
}

func (in *inliner) cond(result cell, clauses []cell) {
	if len(clauses) == 0 {
		in.add("=", result, engine.Nil)
		return
	}
	rest := func() { in.cond(result, clauses[1:]) }
	switch parts := in.items(clauses[0]); {
	case len(parts) == 1:
		in.unlessNil(result, in.value(parts[0]), rest)
	case len(parts) == 2 && parts[0] == in.m.NewAtom("t"):
		in.assign(result, parts[1])
	case len(parts) == 2:
		in.branch(in.condition(parts[0]), func() { in.assign(result, parts[1]) }, rest)
	case len(parts) > 2:
		in.branch(in.condition(parts[0]), func() { in.giveUp() }, rest)
	default:
		in.giveUp()
	}
}

func (in *inliner) unlessNil(result, value cell, otherwise func()) {
	in.branch(in.m.Build(`\==`, value, engine.Nil), func() { in.add("=", result, value) }, otherwise)
}

func (in *inliner) junction(result cell, isAnd bool, operands []cell) {
	rest := func() { in.junction(result, isAnd, operands[1:]) }
	switch {
	case len(operands) == 1:
		in.assign(result, operands[0])
	case isAnd:
		in.branch(in.condition(operands[0]), rest, func() { in.add("=", result, engine.Nil) })
	default:
		in.unlessNil(result, in.value(operands[0]), rest)
	}
}

func (in *inliner) let(result cell, call application) {
	outer, inner := in.locals, maps.Clone(in.locals)
	if call.builtin == "let*" {
		in.locals = inner
	}
	for _, spec := range in.items(call.args[0]) {
		if parts := in.items(spec); len(parts) == 2 && in.isVariableName(parts[0]) {
			inner[parts[0]] = in.value(parts[1])
		} else {
			in.giveUp()
		}
	}
	in.locals = inner
	in.assign(result, call.args[1])
	in.locals = outer
}

func (s *System) isVariableName(c cell) bool {
	return c.Kind() == engine.Atom && c != engine.Nil && s.m.Name(c) != "t" && !strings.HasPrefix(s.m.Name(c), "&")
}

func (in *inliner) branch(condition cell, then, otherwise func()) {
	if !in.hopeless {
		in.goals = append(in.goals, in.ifThenElse(condition, in.arm(then), in.arm(otherwise)))
	}
}

// arm returns the goals that add makes, as one. What they learn holds only for them.
func (in *inliner) arm(add func()) cell {
	goals, known := in.goals, in.known
	in.goals, in.known = nil, maps.Clone(known)
	add()
	arm := in.conjunction(in.goals)
	if in.hopeless {
		arm = term.Atom(term.SymFail)
	}
	in.goals, in.known, in.hopeless = goals, known, false
	return arm
}
