package show

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

// IsTest reports whether a built-in depends only on its arguments, calls no goal and changes nothing else.
func IsTest(name string) bool {
	switch name {
	case "true", "fail", "equal", "eq", "var", "nonvar", "atom", "atomic", "integer", "number", "less", "leq", "greater", "geq",
		"sum", "multiply", "memb", "concat", "concat2", "strlen", "name", "ml", "functor", "arg", "condname",
		"is", "=", `\=`, "==", `\==`, "<", ">", "=<", ">=", "=:=", `=\=`, "=..":
		return true
	default:
		return false
	}
}

// Traits implements the method of [engine.Explainer].
func Traits(terms *engine.Terms, goal Cell) engine.Traits {
	v := viewOf(terms)
	switch name, arity := v.Functor(terms.Deref(goal)); {
	case name == "!":
		return engine.Commits | engine.Repeatable
	case name == "fail":
		return engine.Refuses | engine.Repeatable
	case name == "halt":
		return engine.Escapes
	case (name == "not" || name == `\+`) && arity == 1:
		return engine.Negates | engine.Repeatable
	case (name == "equal" || name == "=") && arity == 2:
		return engine.Unifies | engine.Repeatable
	case IsTest(name), v.isStep(terms.Deref(goal)),
		slices.Contains([]string{Transform, Constrain, Variable, "unify", "execute", "or", "call", "write", "nl", "tab", "tree", "pcon"}, name):
		return engine.Repeatable
	default:
		return 0
	}
}

// Account implements the method of [engine.Explainer].
func Account(mishap engine.Mishap) engine.Account {
	v := viewOf(mishap.Terms)
	goal := v.Deref(mishap.Goal)
	name, arity := v.Functor(goal)
	switch {
	case !mishap.Pred.Library:
		return engine.Account{}
	case mishap.Raised && (name == Transform || v.isStep(goal)):
		return engine.Account{Hint: "A transformation ends only if its conjunctions come back in a form that it has seen. An argument that grows, as an accumulator does, keeps them from that; a long list only needs a higher limit."}
	case mishap.Raised && arity > 0:
		return v.accountOfError(goal)
	case (name == "not" || name == `\+`) && arity == 1:
		return recorded.AccountOfNegation(mishap, 0)
	case name == "eq" && arity == 2:
		return engine.Account{Reason: "The two sides are not identical.", Hint: "eq/2 only compares; equal/2 unifies."}
	case name == "unify" && arity == 2 && !v.Arg(goal, 1).IsVar():
		return engine.Account{Reason: "The second argument of unify/2 must be a free variable.", Blame: []int{1}}
	case name == "unify" && arity == 2 && v.Arg(goal, 0).Kind() != engine.Pair:
		return engine.Account{Reason: "The first argument of unify/2 must be a list of literals.", Blame: []int{0}}
	default:
		return engine.Account{}
	}
}

func (v view) accountOfError(goal Cell) engine.Account {
	name, _ := v.Functor(goal)
	if !slices.Contains([]string{"sum", "multiply", "less", "leq", "greater", "geq"}, name) {
		return engine.Account{}
	}
	for i := range v.Args(goal) {
		if v.Arg(goal, i).IsVar() {
			return engine.Account{Hint: "As a constraint, after the semicolon, it would wait for its numbers.", Blame: []int{i}}
		}
	}
	return engine.Account{}
}
