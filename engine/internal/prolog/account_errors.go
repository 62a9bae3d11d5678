package prolog

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
)

func (m mishap) ofError() engine.Account {
	ball, inputs := recordedTerm(m.Terms, m.Error), m.goal
	if !ball.is("error", 2) {
		return engine.Account{}
	}
	if inputs.is("is", 2) {
		inputs = inputs.arg(1)
	}
	switch formal := ball.arg(0); {
	case formal.is("instantiation_error", 0):
		return m.ofUnbound(inputs)
	case formal.is("evaluation_error", 1) && formal.arg(0).is("zero_divisor", 0):
		return m.ofZero(inputs)
	case formal.is("type_error", 2) || formal.is("domain_error", 2):
		return m.ofCulprit(inputs, formal)
	default:
		return engine.Account{}
	}
}

func (m mishap) ofUnbound(inputs recorded) engine.Account {
	unbound, found, _ := inputs.find(isUnbound)
	if !found {
		return engine.Account{}
	}
	account := engine.Account{Reason: m.show(unbound) + " has no value yet, and this goal needs one.", Blame: unbound.path}
	if m.goal.is("label", 1) || m.goal.is("labeling", 2) || m.goal.is("indomain", 1) {
		return engine.Account{Hint: "Each variable needs a lower and an upper bound before it is labelled, such as X in 1..9 gives.", Blame: unbound.path}
	}
	if m.goal.is("is", 2) && len(unbound.path) == 1 && !m.goal.arg(0).has(isUnbound) {
		account.Hint = "is/2 works out its right side and gives that to the left. Are the sides the wrong way round?"
	} else if m.goal.is("=:=", 2) && len(unbound.path) == 1 {
		account.Hint = "=:= only compares. To give a variable a value use is/2."
	}
	return account
}

func (m mishap) ofZero(inputs recorded) engine.Account {
	division, found, _ := inputs.find(func(part recorded) bool {
		if !part.is("/", 2) && !part.is("//", 2) && !part.is("mod", 2) && !part.is("rem", 2) && !part.is("div", 2) {
			return false
		}
		value, _ := valueOf(part.arg(1))
		return value == "0" || value == "0.0"
	})
	if !found || !division.arg(1).isNumber() {
		return engine.Account{}
	}
	return engine.Account{Blame: division.arg(1).path}
}

// ofCulprit finds in the goal the value that an error names, which is a copy.
func (m mishap) ofCulprit(inputs, formal recorded) engine.Account {
	name, arity := m.goal.functor()
	culprit, calculates := m.show(formal.arg(1)), isArithmetic(name, arity)
	part, found, _ := inputs.find(func(part recorded) bool {
		if _, evaluable := arith.Lookup(part.functor()); calculates && len(part.path) > 0 && !evaluable && !part.isNumber() {
			return true
		}
		return len(part.path) > 0 && m.show(part) == culprit
	})
	if !found {
		return engine.Account{}
	}
	account := engine.Account{Blame: part.path}
	switch {
	case isString(part) && formal.arg(0).is("list", 0):
		return m.ofString(part)
	case part.is("end_of_file", 0):
		account.Reason = inputEnded
	case !calculates || part.isNumber():
	case m.goal.is("is", 2) && len(part.path) == 1:
		account.Hint = fmt.Sprintf("is/2 is only for arithmetic, and %s is not a number. To make two terms equal use =.", m.show(part))
	case (name == "=:=" || name == `=\=`) && len(part.path) == 1:
		account.Hint = fmt.Sprintf(`%s compares numbers, and %s is not one. For other terms use == or \==.`, name, m.show(part))
	default:
		account.Reason = fmt.Sprintf("Arithmetic needs a number where it has %s.", m.show(part))
	}
	return account
}
