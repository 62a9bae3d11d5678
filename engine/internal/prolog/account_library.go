package prolog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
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

// isFunction lists the built-ins that make their last argument from the others, and do nothing else.
func isFunction(name string, arity int) bool {
	switch name {
	case "length", "reverse", "last", "msort", "keysort", "list_to_set", "flatten", "sum_list", "sumlist", "max_list", "min_list",
		"pairs_keys", "pairs_values", "succ", "=..", "char_code", "atom_codes", "atom_chars", "atom_length", "atom_number", "atom_string",
		"number_codes", "number_chars", "upcase_atom", "downcase_atom", "string_upper", "string_lower", "string_chars", "string_codes", "string_length":
		return arity == 2
	case "append", "nth0", "nth1", "select", "selectchk", "delete", "subtract", "union", "intersection", "numlist", "plus", "arg",
		"atom_concat", "string_concat", "atomic_list_concat", "sort", "split_string", "get_assoc":
		return arity >= 2
	default:
		return false
	}
}

// ofResult tells what a function gives in place of the last argument that it was called with.
func (m mishap) ofResult(wanted recorded) engine.Account {
	text, known := m.resultOf(wanted)
	if !known {
		return engine.Account{}
	}
	heap := term.NewHeap()
	cell, err := Language{}.ReadTerm(text, nil, &heap.Terms)
	if err != nil {
		return engine.Account{}
	}
	result := recordedTerm(&heap.Terms, cell)
	show := func(r recorded) string {
		return syntax.Notation(nil).Format(r.terms, r.cell, engine.FormatOptions{Limit: 40})
	}
	account := engine.Account{Reason: fmt.Sprintf("It gives %s, not %s.", show(result), m.show(wanted))}
	if given, written, found := firstClash(result, wanted); found && textOf(given) != "" && textOf(given) == textOf(written) {
		account.Hint = fmt.Sprintf("%s is %s and %s is %s; they never match, though they look alike.", show(given), sortOf(given), m.show(written), sortOf(written))
	}
	return account
}

// resultOf solves the goal once more, in an engine of its own, with its last argument left free.
func (m mishap) resultOf(last recorded) (text string, known bool) {
	const memory, calls = 16 << 20, 20_000
	name, arity := m.goal.functor()
	if isUnbound(last) {
		return "", false
	}
	goal := "'" + name + "'("
	for i := range arity - 1 {
		if _, hasVariable, whole := m.goal.arg(i).find(isUnbound); hasVariable || !whole {
			return "", false
		}
		goal += "(" + syntax.Notation(nil).Format(m.Terms, m.goal.arg(i).cell, engine.FormatOptions{}) + "), "
	}
	e := New(engine.Host{MaxMemory: memory, MaxSteps: calls})
	defer e.Close()
	run, err := e.Query(goal+"Result)", nil)
	if err != nil {
		return "", false
	}
	if found, _ := run.Next(); !found || len(run.Answer(1).Bindings) != 1 {
		return "", false
	}
	return run.Answer(0).Bindings[0].Value, true
}

// firstClash returns the leftmost constants of two terms that differ in their type.
func firstClash(a, b recorded) (inA, inB recorded, found bool) {
	inA, found, _ = a.find(func(part recorded) bool {
		inB = recordedTerm(b.terms, b.cell)
		for _, arg := range part.path {
			if !inB.cell.IsCompound() || arg >= len(inB.terms.Args(inB.cell)) {
				return false
			}
			inB = inB.arg(arg)
		}
		return sortOf(part) != "" && sortOf(inB) != "" && sortOf(part) != sortOf(inB)
	})
	return inA, inB, found
}

// sortOf names the type of a constant, and is "" for other terms.
func sortOf(r recorded) string {
	switch {
	case r.isNumber():
		return "a number"
	case isString(r):
		return "a string"
	case r.cell.Kind() == engine.Atom:
		return "an atom"
	default:
		return ""
	}
}

func textOf(constant recorded) string {
	text := syntax.Notation(nil).Format(constant.terms, constant.cell, engine.FormatOptions{Limit: maxSearched})
	return strings.Trim(text, `'"`)
}

// updatesInPlace reports whether the goal is written with one variable as both an input and the result.
func (m mishap) updatesInPlace() bool {
	if m.Caller == nil {
		return false
	}
	written := m.written()
	if _, arity := written.functor(); arity < 2 || !isUnbound(written.arg(arity-1)) {
		return false
	}
	args := written.terms.Args(written.cell)
	result := written.arg(len(args) - 1).cell
	return slices.ContainsFunc(args[:len(args)-1], func(arg Cell) bool { return written.terms.Deref(arg) == result })
}
