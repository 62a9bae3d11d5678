package relfun

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// Traits implements [engine.Explainer].
func (l language) Traits(t *engine.Terms, goal engine.Cell) engine.Traits {
	goal = t.Deref(goal)
	if terms.Is(t, goal, syntax.Cut) {
		return engine.Repeatable | engine.Commits
	}
	name := terms.NameOf(t, goal)
	switch shown := terms.Shown(t, goal); name {
	case terms.Unify:
		return engine.Repeatable | engine.Unifies
	case terms.Naf:
		return engine.Repeatable | engine.Negates
	case terms.Tupof:
		return engine.Repeatable | engine.Gathers
	case terms.Once:
		return engine.Repeatable | engine.Commits
	case terms.Premise:
		if terms.Is(t, shown, terms.False) || terms.Is(t, shown, terms.Unknown) {
			return engine.Repeatable | engine.Refuses
		}
		return engine.Repeatable
	case terms.Holds, terms.Known, terms.Shape:
		return engine.Repeatable
	}
	if _, _, isRepeatable := l.builtins().Nature(operatorOf(t, goal)); isRepeatable {
		return engine.Repeatable
	}
	return 0
}

// operatorOf returns the name that a goal calls, or "".
func operatorOf(t *engine.Terms, goal engine.Cell) string {
	parts, _ := terms.Split(t, goal, 0)
	if parts.Op.Kind() == engine.Atom {
		return t.Symbols.Name(parts.Op.Symbol())
	}
	return parts.Name
}

// Account implements [engine.Explainer].
func (l language) Account(mishap engine.Mishap) engine.Account {
	t := mishap.Terms
	goal := t.Deref(mishap.Goal)
	name := terms.NameOf(t, goal)
	switch value := terms.Shown(t, goal); {
	case mishap.Undefined && mishap.Pred.Arity >= 0:
		return engine.Account{Hint: wording.MeantBuiltin(mishap.Pred.Name, l.builtins().Names())}
	case !mishap.Pred.Library, name == terms.Unify, name == terms.Once, name == terms.Tupof, name == terms.Naf && mishap.Raised:
		return engine.Account{}
	case name == terms.Naf:
		return recorded.AccountOfNegation(mishap, 0)
	case mishap.Raised:
		return accountOfError(mishap, goal)
	case terms.Is(t, value, terms.False):
		return engine.Account{Reason: "Its value is false, and as a premise that fails.", Blame: []int{0}}
	case terms.Is(t, value, terms.Unknown):
		return engine.Account{Reason: "The value is unknown, and that fails.", Blame: []int{0}}
	case name == syntax.Is:
		return engine.Account{Reason: fmt.Sprintf("%s does not unify with %s.", mishap.Show(t.Arg(goal, 1)), mishap.Show(t.Arg(goal, 0)))}
	case mishap.Pred.Name == "clause":
		return engine.Account{Reason: "No clause of the program matches."}
	case name != terms.Apply && terms.Is(t, t.Arg(goal, len(t.Args(goal))-1), terms.True):
		return engine.Account{Reason: "Its value is false, and as a premise that fails."}
	default:
		return engine.Account{}
	}
}

// accountOfError blames the first argument that is free, or else the first that is no number.
func accountOfError(mishap engine.Mishap, goal engine.Cell) engine.Account {
	t := mishap.Terms
	parts, _ := terms.Split(t, goal, terms.MostWays)
	ways := terms.Ways(t, goal)
	if ball := t.Deref(mishap.Error); terms.NameOf(t, ball) == "error" && recorded.In(t).IsString(t.Arg(ball, 0)) {
		return engine.Account{} // it is about the call as a whole
	}
	for i, arg := range parts.Args {
		if !arg.IsVar() {
			continue
		}
		hint := "Put this call after the premise that binds it."
		if mishap.Pred.Name == "=" {
			hint = "= compares numbers. To unify, use is."
		}
		return engine.Account{Reason: fmt.Sprintf("%s is still free, and %s needs its value.", mishap.Show(arg), mishap.Pred.Name), Blame: ways[i], Hint: hint}
	}
	for i, arg := range parts.Args {
		switch name := terms.NameOf(t, arg); {
		case name == terms.Structure:
			return engine.Account{Blame: ways[i], Hint: mishap.Show(arg) + " is a passive structure. If it is meant to be a call, write it as one."}
		case arg.Kind() == engine.Atom || arg.Kind() == engine.Pair:
			return engine.Account{Blame: ways[i]}
		}
	}
	return engine.Account{}
}

// Remark implements [engine.Explainer].
func (language) Remark(*engine.Terms, engine.Cell) string { return "" }

// Input implements [engine.Explainer]. RELFUN has no grammar rules.
func (language) Input(*engine.Clause) (int, bool) { return 0, false }
