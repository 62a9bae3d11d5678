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

// A scope is a function's variables at one point of its body. An assignment only
// changes which term stands for a variable from there on.
type scope struct {
	locals map[cell]int // by their symbols, to their slots; nil in a clause
	slots  []cell
	fixed  int   // the first so many slots cannot be assigned here
	prog   *prog // the innermost that can be left from here, or nil
	result cell  // takes the value of the expression that is being inlined
}

// assign adds the goals that unify result with the value of an expression, which
// may be a special form. That cannot assign or leave what lies around it.
func (in *inliner) assign(result, expression cell) {
	outer := in.scope
	in.fixed, in.prog, in.result = len(in.slots), nil, result
	in.run(expression, in.finish(false))
	in.scope = outer
}

// run adds the goals for an expression, and then those for what comes after it.
func (in *inliner) run(expression cell, after sequel) {
	defer in.descend()()
	switch call := in.application(expression); {
	case in.hopeless:
	case call.function == nil, call.is(1, sexpr.Quote), call.function.Kind == lisp.Lambda && !call.is(-1, "return prog1"):
		after.run(in.lastValue(expression, after.ends))
	case in.locals == nil:
		in.giveUp()
	case call.function.IsRewrite():
		in.run(in.expansion(expression), after)
	case !in.runSequence(call, after) && !in.runChoice(call, in.share(after)) && !in.runJump(call, after):
		in.giveUp()
	}
}

// expansion returns the form that one such as dolist stands for.
func (in *inliner) expansion(form cell) (expanded cell) {
	defer in.lisp.Forget()
	exit := in.lisp.Catch(func() {
		expansion := in.lisp.Rewrite(in.lisp.Import(&in.m.Terms, form, nil))
		expanded = in.lisp.NewExporter(&in.m.Terms).Export(expansion)
	})
	if exit != nil {
		return in.giveUp()
	}
	return expanded
}

// runSequence reports whether a call is one of the forms that go straight on.
func (in *inliner) runSequence(call application, after sequel) bool {
	switch args := call.args; {
	case call.is(-1, "progn"):
		in.sequence(args, after)
	case call.is(-1, "declare comment"):
		after.run(engine.Nil)
	case call.is(-1, "prog1") && len(args) > 0:
		in.run(args[0], in.then(func(first cell) {
			slot := in.addSlot(first)
			in.sequence(args[1:], in.then(func(cell) { after.run(in.slots[slot]) }))
		}))
	case call.is(-1, "setq") && len(args) > 0 && len(args)%2 == 0:
		in.setq(args, after)
	case call.is(-1, "let") && len(args) > 0:
		in.bind(args[0])
		in.sequence(args[1:], after)
	default:
		return false
	}
	return true
}

func (in *inliner) sequence(forms []cell, after sequel) {
	switch len(forms) {
	case 0:
		after.run(engine.Nil)
	case 1:
		in.run(forms[0], after)
	default:
		in.run(forms[0], in.then(func(cell) { in.sequence(forms[1:], after) }))
	}
}

func (in *inliner) setq(pairs []cell, after sequel) {
	slot, isLocal := in.locals[pairs[0]]
	if !isLocal || slot < in.fixed {
		in.giveUp()
		return
	}
	in.run(pairs[1], in.then(func(value cell) {
		in.slots = slices.Clone(in.slots)
		if in.slots[slot] = in.held(value); len(pairs) > 2 {
			in.setq(pairs[2:], after)
		} else {
			after.run(in.slots[slot])
		}
	}))
}

// bind adds the variables of a let or a prog.
func (in *inliner) bind(specs cell) {
	inner := maps.Clone(in.locals)
	for _, spec := range in.items(specs) {
		parts := []cell{spec}
		if spec.Kind() == engine.Pair {
			parts = in.items(spec)
		}
		if parts = append(parts, engine.Nil); !in.isVariableName(parts[0]) {
			in.giveUp()
			return
		}
		inner[parts[0]] = in.addSlot(in.value(parts[1]))
	}
	in.locals = inner
}

func (in *inliner) addSlot(value cell) int {
	value = in.held(value)
	in.slots = append(slices.Clip(in.slots), value)
	return len(in.slots) - 1
}

// held puts a list into a variable, so that it is built once however often it is used.
func (in *inliner) held(value cell) cell {
	if value.Kind() != engine.Pair {
		return value
	}
	variable := in.m.NewVar()
	in.add("=", variable, value)
	return variable
}

func (s *System) isVariableName(c cell) bool {
	return c.Kind() == engine.Atom && c != engine.Nil && s.m.Name(c) != "t" && !strings.HasPrefix(s.m.Name(c), "&")
}

// runChoice reports whether a call is one of the forms that choose. after must be shared.
func (in *inliner) runChoice(call application, after sequel) bool {
	switch args := call.args; {
	case call.is(-1, "cond"):
		in.cond(args, after)
	case call.is(-1, "if") && len(args) >= 2 && !in.m.IsNamed(args[1], "then", 0) && !in.m.IsNamed(args[1], "thenret", 0):
		in.branch(in.condition(args[0]), func() { in.run(args[1], after) }, func() { in.sequence(args[2:], after) })
	case call.is(-1, "and or") && len(args) > 0:
		in.junction(call.builtin == "and", args, after)
	default:
		return false
	}
	return true
}

func (in *inliner) cond(clauses []cell, after sequel) {
	if len(clauses) == 0 {
		after.run(engine.Nil)
		return
	}
	rest := func() { in.cond(clauses[1:], after) }
	switch parts := in.items(clauses[0]); {
	case len(parts) == 0:
		in.giveUp()
	case len(parts) == 1:
		in.unlessNil(in.value(parts[0]), after, rest)
	case parts[0] == in.m.NewAtom("t"):
		in.sequence(parts[1:], after)
	default:
		in.branch(in.condition(parts[0]), func() { in.sequence(parts[1:], after) }, rest)
	}
}

func (in *inliner) unlessNil(value cell, after sequel, otherwise func()) {
	in.branch(in.m.Build(`\==`, value, engine.Nil), func() { after.run(value) }, otherwise)
}

func (in *inliner) junction(isAnd bool, operands []cell, after sequel) {
	rest := func() { in.junction(isAnd, operands[1:], after) }
	switch {
	case len(operands) == 1:
		in.run(operands[0], after)
	case isAnd:
		in.branch(in.condition(operands[0]), rest, func() { after.run(engine.Nil) })
	default:
		in.unlessNil(in.value(operands[0]), after, rest)
	}
}

func (in *inliner) branch(condition cell, then, otherwise func()) {
	if !in.hopeless {
		in.goals = append(in.goals, in.ifThenElse(condition, in.arm(then), in.arm(otherwise)))
	}
}

// arm returns the goals that add makes, as one. What they learn or assign holds only for them.
func (in *inliner) arm(add func()) cell {
	goals, known, outer := in.goals, in.known, in.scope
	in.goals, in.known = nil, maps.Clone(known)
	add()
	arm := in.conjunction(in.goals)
	if in.hopeless {
		arm = term.Atom(term.SymFail)
	}
	in.goals, in.known, in.scope, in.hopeless = goals, known, outer, false
	return arm
}
