package system

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// An untraced query runs the part of Lisp that has no effects as goals of the
// machine's own. Those goals fail wherever they might differ from Lisp: at a value
// of an unexpected sort, or a form that they do not cover. Since nothing has
// happened by then, the whole expression is simply given to Lisp instead.

// A sort is what a variable is known to hold. Each implies those before it.
type sort uint8

const (
	sortAny  sort = iota
	sortData      // what a clause passes to Lisp as it is
	sortAtomic
	sortNumber
	sortInteger
)

// An inliner turns expressions into goals.
type inliner struct {
	*System
	scope
	known map[cell]sort

	guards   []cell // tests of a clause's own variables, which need no choice
	goals    []cell
	fallible bool // the goals may fail too
	hopeless bool // they always do
	depth    int

	// A function is one predicate, and others for the places where its branches meet.
	owner   *machine.Pred
	text    *machine.Text
	parts   int
	pending []func() // each defines such a part
}

// These bound the inliner's recursion, and the length of a list that it takes apart.
const maxInlineDepth, maxInlineItems = 120, 32

func (in *inliner) add(name string, args ...cell) {
	in.goals = append(in.goals, in.m.Build(name, args...))
}

func (in *inliner) guard(name string, args ...cell) {
	if in.locals == nil && len(in.goals) == 0 {
		in.guards = append(in.guards, in.m.Build(name, args...))
		return
	}
	in.add(name, args...)
	in.fallible = true
}

// compute adds a goal that may fail, and returns its last argument, which is new.
func (in *inliner) compute(name string, args ...cell) cell {
	result := in.m.NewVar()
	in.add(name, append(args, result)...)
	in.fallible = true
	return result
}

func (in *inliner) giveUp() cell {
	in.hopeless = true
	return engine.Nil
}

func (in *inliner) sortOf(c cell) sort {
	switch {
	case c.IsVar():
		return in.known[c]
	case in.m.IsInteger(c):
		return sortInteger
	case in.m.IsNumber(c):
		return sortNumber
	case c.Kind() == engine.Pair:
		return sortData
	default:
		return sortAtomic
	}
}

// require returns a term, after seeing to it that it is of a sort.
func (in *inliner) require(c cell, wanted sort) cell {
	switch {
	case in.sortOf(c) >= wanted:
	case c.IsVar():
		in.guard([]string{sortData: "$data", sortAtomic: "atomic", sortNumber: "number", sortInteger: "integer"}[wanted], c)
		in.known[c] = wanted
	default:
		in.giveUp()
	}
	return c
}

// items returns the elements of a short list.
func (in *inliner) items(list cell) []cell {
	if length, tail := in.m.SkipList(list); tail != engine.Nil || length > maxInlineItems {
		in.giveUp()
		return nil
	}
	return in.m.Items(list)
}

// An application is a call of a function by its name.
type application struct {
	function *lisp.Function // nil if the term is no such call
	builtin  string
	args     []cell
}

func (in *inliner) application(c cell) application {
	name, named := in.nameOf(c)
	if !named || in.relyOn(name).function == nil {
		return application{}
	}
	call := application{function: in.lisp.Function(name), args: in.items(in.m.Arg(c, 1))}
	if call.function.IsBuiltin() {
		call.builtin = in.name(call.function.Name.ID())
	}
	if in.depth > maxInlineDepth || in.hopeless {
		in.giveUp()
		return application{}
	}
	return call
}

func (call application) is(count int, names string) bool {
	return (count < 0 || len(call.args) == count) && call.builtin != "" && strings.Contains(" "+names+" ", " "+call.builtin+" ")
}

// descend counts a level of recursion, until the function that it returns is called.
func (in *inliner) descend() func() {
	in.depth++
	return func() { in.depth-- }
}

// value returns a term that holds the value of an expression, once the goals have run.
func (in *inliner) value(expression cell) cell {
	defer in.descend()()
	call := in.application(expression)
	switch {
	case call.function == nil:
		return in.leaf(expression)
	case call.is(1, sexpr.Quote):
		return call.args[0]
	case call.function.Kind != lisp.Lambda:
		result := in.m.NewVar()
		in.assign(result, expression)
		return result
	case call.builtin == "":
		return in.callFunction(innerMark, call)
	case isArithmetic(call):
		return in.calculate(in.m.NewVar(), in.number(expression, sortNumber))
	case isTest(call):
		result := in.m.NewVar()
		yes, no := in.m.Build("=", result, in.m.NewAtom("t")), in.m.Build("=", result, engine.Nil)
		condition := in.condition(expression)
		in.goals = append(in.goals, in.ifThenElse(condition, yes, no))
		return result
	default:
		return in.listOperation(call, in.values(call.args))
	}
}

func (in *inliner) values(expressions []cell) []cell {
	values := make([]cell, len(expressions))
	for i, expression := range expressions {
		values[i] = in.value(expression)
	}
	return values
}

// leaf returns the value of what is no call: in a clause that is data, and in a function a variable or a constant.
func (in *inliner) leaf(c cell) cell {
	switch slot, isLocal := in.locals[c]; {
	case isLocal:
		return in.slots[slot]
	case c.IsVar():
		return in.require(c, sortData)
	case c.Kind() == engine.Pair:
		if in.locals != nil || in.m.Arg(c, 0).IsPointer() || !in.isData(c) {
			return in.giveUp()
		}
	case in.locals != nil && c.Kind() == engine.Atom && c != engine.Nil && in.m.Name(c) != "t":
		return in.giveUp()
	}
	return c
}

func (in *inliner) listOperation(call application, args []cell) cell {
	m := in.m
	switch path := lisp.AccessPath(call.builtin); {
	case path != "" && len(args) == 1:
		list := args[0]
		for i := len(path) - 1; i >= 0; i-- {
			parts := [2]cell{m.NewVar(), m.NewVar()}
			in.guard("compound", list)
			in.add("=", list, m.NewPair(parts[0], parts[1]))
			list = parts[strings.IndexByte("ad", path[i])]
		}
		return list
	case call.is(2, "cons"):
		return m.NewPair(args[0], args[1])
	case call.is(-1, "list"):
		return m.NewList(args, engine.Nil)
	case call.is(2, "memq"):
		return in.compute("$member", in.require(args[0], sortAtomic), args[1])
	case call.is(2, "assq"):
		return in.compute("$assoc", in.require(args[0], sortAtomic), args[1])
	case call.is(1, "length reverse"), call.is(2, "append member assoc get"):
		return in.compute("$"+call.builtin, args...)
	default:
		return in.giveUp()
	}
}
