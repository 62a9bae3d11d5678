package prolog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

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
