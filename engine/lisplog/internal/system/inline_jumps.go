package system

import (
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
)

// A sequel adds the goals for what comes after an expression, given its value.
type sequel struct {
	run    func(value cell)
	shared bool // it adds one goal, so several branches may each run it
	ends   bool // nothing after it can fail
}

// finish returns the sequel that gives the scope's result its value.
func (in *inliner) finish(ends bool) sequel {
	return sequel{func(value cell) { in.add("=", in.result, value) }, true, ends}
}

// then returns a sequel that goes on with the variables that are in scope now.
func (in *inliner) then(run func(value cell)) sequel {
	outer := in.scope
	return sequel{run: func(value cell) {
		in.locals, in.slots, in.prog = outer.locals, in.slots[:len(outer.slots)], outer.prog
		run(value)
	}}
}

// share returns a sequel that calls a predicate for another. That has the variables
// as its arguments, and is defined only if it is needed, so a loop is its last call.
func (in *inliner) share(after sequel) sequel {
	if after.shared {
		return after
	}
	outer, name := in.scope, ""
	return sequel{shared: true, run: func(value cell) {
		if name == "" {
			in.parts++
			name = in.name(in.owner.Functor.Name()) + " " + strconv.Itoa(in.owner.Functor.Arity()) + " " + strconv.Itoa(in.parts)
			in.pending = append(in.pending, func() { in.definePart(name, outer, after) })
		}
		in.add(name, slices.Concat(in.slots[:len(outer.slots)], []cell{value, in.result})...)
	}}
}

func (in *inliner) definePart(name string, outer scope, body sequel) {
	count := len(outer.slots)
	args := in.newVariables(count + 2)
	in.scope, in.goals, in.known, in.hopeless = outer, nil, map[cell]sort{}, false
	in.slots, in.result = args[:count], args[count+1]
	body.run(args[count])
	in.define(in.m.Build(name, args...))
}

// A prog is where its go and its return lead.
type prog struct {
	labels map[cell]sequel
	exit   sequel
	outer  *prog
}

// runJump reports whether a call is a prog, or leaves a statement of one.
func (in *inliner) runJump(call application, after sequel) bool {
	switch args := call.args; {
	case call.is(-1, "prog") && len(args) > 0:
		in.enterProg(args[0], args[1:], in.share(after))
	case in.prog == nil:
		return false
	case call.is(0, "return"), call.is(1, "return"):
		in.sequence(args, in.prog.exit)
	case call.is(1, "go"):
		for p := in.prog; p != nil; p = p.outer {
			if label, has := p.labels[args[0]]; has {
				label.run(engine.Nil)
				return true
			}
		}
		return false
	default:
		return false
	}
	return true
}

func (in *inliner) enterProg(specs cell, statements []cell, exit sequel) {
	in.bind(specs)
	in.prog = &prog{map[cell]sequel{}, exit, in.prog}
	next, end := sequel{func(cell) { exit.run(engine.Nil) }, true, false}, len(statements)
	for i, statement := range slices.Backward(statements) {
		if statement.Kind() != engine.Pair {
			stretch, after := statements[i+1:end], next
			next, end = in.share(in.then(func(cell) { in.sequence(stretch, after) })), i
			in.prog.labels[statement] = next
		}
	}
	in.sequence(statements[:end], next)
}
