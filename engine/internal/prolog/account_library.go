package prolog

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// ofLibrary accounts for a failed goal on lists or texts.
func (m mishap) ofLibrary() engine.Account {
	g := m.goal
	name, arity := g.functor()
	switch {
	case (g.is("bagof", 3) || g.is("setof", 3)) && isUnbound(g.arg(2)):
		return engine.Account{Reason: name + "/3 fails if its goal has no answer, where findall/3 would give []."}
	case g.is("bagof", 3) || g.is("setof", 3):
		return m.ofGroups()
	case (name == "foldl" || name == "maplist") && arity > 1 && isConstant(g.arg(1)):
		return engine.Account{Reason: fmt.Sprintf("Its second argument must be a list, and %s is none.", m.show(g.arg(1))), Blame: []int{1}}
	case name == "maplist" && arity > 2:
		return m.ofLengths(arity)
	case arity == 1 && isTest(name, arity) && m.remark(g.arg(0)):
		return engine.Account{Hint: fmt.Sprintf("%s is %s.", m.show(g.arg(0)), Language{}.Remark(m.Terms, g.arg(0).cell)), Blame: []int{0}}
	case name == "run_tests":
		return engine.Account{Reason: "A test has not passed. On the screen and in the console the command test opens it, and why then explains it."}
	case g.is("atom_number", 2) && isUnbound(g.arg(1)):
		return m.ofNoNumber(g.arg(0))
	case g.is("number_string", 2) && isUnbound(g.arg(0)):
		return m.ofNoNumber(g.arg(1))
	case g.is("get_assoc", 3) && isUnbound(g.arg(2)):
		return engine.Account{Reason: fmt.Sprintf("There is no key %s in it.", m.show(g.arg(0)))}
	case (g.is("nth0", 3) || g.is("nth1", 3)) && g.arg(0).cell.Kind() == engine.Int:
		if account := m.ofIndex(int64(name[3] - '0')); account.Reason != "" {
			return account
		}
	}
	if !isFunction(name, arity) {
		return engine.Account{}
	}
	account := m.ofResult(g.arg(arity - 1))
	if account.Reason != "" && arity > 2 && m.updatesInPlace() {
		account.Hint = cannotChange
	}
	return account
}

// stringForList returns a string that the goal has where it wants a list.
func (m mishap) stringForList() (text recorded, found bool) {
	var lists []int
	switch name, arity := m.goal.functor(); {
	case name == "append" && arity == 3:
		lists = []int{0, 2}
	case name == "reverse" && arity == 2, name == "permutation" && arity == 2:
		lists = []int{0, 1}
	case name == "last" && arity == 2:
		lists = []int{0}
	case arity >= 2 && slices.Contains([]string{"member", "memberchk", "select", "nth0", "nth1", "maplist", "foldl", "include", "exclude"}, name):
		lists = []int{1}
	case name == "=" && arity == 2 && m.goal.arg(0).cell.Kind() == engine.Pair:
		lists = []int{1}
	case name == "=" && arity == 2 && m.goal.arg(1).cell.Kind() == engine.Pair:
		lists = []int{0}
	}
	for _, i := range lists {
		if isString(m.goal.arg(i)) {
			return m.goal.arg(i), true
		}
	}
	return recorded{}, false
}

func isConstant(r recorded) bool { return sortOf(r) != "" }

func isString(r recorded) bool { return r.cell.Kind() == engine.Boxed && !r.isNumber() }

func (m mishap) ofString(text recorded) engine.Account {
	advice := "string_chars/2 and string_codes/2 make a list of it, as back quotes do in the text."
	if m.goal.is("append", 3) {
		advice = "To join strings use string_concat/3."
	}
	return engine.Account{Hint: m.show(text) + " is a string, not a list. " + advice, Blame: text.path}
}

func (m mishap) ofNoNumber(text recorded) engine.Account {
	return engine.Account{Reason: m.show(text) + " is not the text of a number.", Blame: text.path}
}

// lengthOf reports false for a term that is no whole list.
func lengthOf(list recorded) (length int64, isList bool) {
	cell := list.cell
	for ; cell.Kind() == engine.Pair && length < int64(len(list.terms.Cells)); length++ {
		cell = list.terms.Arg(cell, 1)
	}
	return length, cell == engine.Nil
}

// ofGroups looks for a variable without a name by which bagof/3 or setof/3 keeps its answers apart.
func (m mishap) ofGroups() engine.Account {
	template, goal := m.goal.arg(0), m.goal.arg(1)
	isStray := func(part recorded) bool {
		return isUnbound(part) && m.show(part)[0] == '_' && !template.has(func(other recorded) bool { return other.cell == part.cell })
	}
	if goal.is("^", 2) || !goal.has(isStray) {
		return engine.Account{}
	}
	return engine.Account{Reason: "It makes one list for each value of the _ in its goal. To gather them all, name that variable and put it before the goal with ^."}
}

func (m mishap) ofLengths(arity int) engine.Account {
	first := int64(-1)
	for i := 1; i < arity; i++ {
		switch length, isList := lengthOf(m.goal.arg(i)); {
		case isList && first < 0:
			first = length
		case isList && length != first:
			return engine.Account{Reason: fmt.Sprintf("Its lists must be equally long, but their lengths are %d and %d.", first, length)}
		}
	}
	return engine.Account{}
}

func (m mishap) ofIndex(first int64) engine.Account {
	length, isList := lengthOf(m.goal.arg(1))
	switch at := m.goal.arg(0).cell.Int() - first; {
	case !isList || 0 <= at && at < length:
		return engine.Account{}
	case length == 0:
		return engine.Account{Reason: "The list is empty."}
	default:
		return engine.Account{Reason: fmt.Sprintf("The length of the list is %d, and nth%d/3 counts from %[2]d.", length, first)}
	}
}
