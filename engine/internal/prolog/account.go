package prolog

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A mishap is a built-in goal that has failed, or any goal that has raised an error.
type mishap struct {
	engine.Mishap
	goal recorded
}

// Account implements [engine.Explainer].
func (Language) Account(about engine.Mishap) engine.Account {
	m := mishap{about, recordedTerm(about.Terms, about.Goal)}
	switch {
	case m.Undefined && m.Pred.Arity >= 2 && m.isInRule():
		return engine.Account{Hint: fmt.Sprintf("A grammar rule gives each goal two more arguments. If %s/%d is meant, put it in { }.", m.Pred.Name, m.Pred.Arity-2)}
	case !m.Pred.Library:
		return engine.Account{}
	case m.Raised:
		return m.ofError()
	default:
		return m.ofFailure()
	}
}

func (m mishap) isInRule() (isRule bool) {
	if m.Caller != nil && m.goal.cell.Kind() == engine.Struct {
		_, isRule = Language{}.Input(m.Caller)
		first, arity := m.written().terms.ArgRange(m.written().cell)
		isRule = isRule && arity >= 2 && first+arity <= len(m.Caller.Spans) && !m.Caller.Spans[first+arity-1].Known()
	}
	return isRule
}

func (m mishap) show(r recorded) string { return m.Show(r.cell) }

func comparisonWords(name string) string {
	switch name {
	case "<":
		return "is not less than"
	case ">":
		return "is not greater than"
	case "=<":
		return "is greater than"
	case ">=":
		return "is less than"
	case "=:=":
		return "is not equal to"
	case `=\=`:
		return "is equal to"
	default:
		return ""
	}
}

func (m mishap) ofFailure() engine.Account {
	g := m.goal
	if text, found := m.stringForList(); found {
		return m.ofString(text)
	}
	switch name, arity := g.functor(); {
	case g.is("is", 2):
		return m.ofIs()
	case isArithmetic(name, arity):
		return m.ofComparison(comparisonWords(name))
	case (g.is("==", 2) || g.is("=", 2)) && g.arg(0).is("end_of_file", 0) && !m.isWritten(0):
		return engine.Account{Reason: inputEnded, Blame: []int{0}}
	case g.is("==", 2) && (isUnbound(g.arg(0)) || isUnbound(g.arg(1))):
		return engine.Account{Reason: "One side has no value yet.", Hint: "== only compares; it gives no variable a value. Is = or is/2 meant?", Blame: m.firstUnbound(g).path}
	case g.is("==", 2) && (m.remark(g.arg(0)) || m.remark(g.arg(1))):
		return engine.Account{Hint: "== compares terms as they are written. To compare numbers use =:=."}
	case g.is("=", 2) && g.arg(0).isNumber() && m.isOnBothSides():
		return engine.Account{Hint: cannotChange}
	case g.is(`\=`, 2) && (isUnbound(g.arg(0)) || isUnbound(g.arg(1))):
		unbound := m.firstUnbound(g)
		return engine.Account{
			Reason: m.show(unbound) + " has no value yet, so it could be made equal to anything.",
			Hint:   `Put \= after the goals that give the values, or use dif/2.`, Blame: unbound.path,
		}
	case g.is(`\=`, 2), g.is(`\==`, 2), g.is("dif", 2):
		return engine.Account{Reason: "The two sides are the same."}
	case g.is(`\+`, 1), g.is("not", 1):
		return m.ofNegation()
	case (g.is("member", 2) || g.is("memberchk", 2)) && g.arg(1).cell != engine.Nil && g.arg(1).cell.Kind() != engine.Pair:
		return engine.Account{Reason: fmt.Sprintf("The second argument, %s, is not a list.", m.show(g.arg(1))), Blame: []int{1}}
	case g.is("append", 3) && g.arg(0).cell != engine.Nil && g.arg(0).cell.Kind() != engine.Pair && !isUnbound(g.arg(0)):
		return engine.Account{Reason: fmt.Sprintf("append/3 joins lists, and %s is not one. Is [%[1]s] meant?", m.show(g.arg(0))), Blame: []int{0}}
	case arity == 1 && isUnbound(g.arg(0)):
		return engine.Account{Reason: m.show(g.arg(0)) + " has no value yet.", Blame: []int{0}}
	default:
		return m.ofLibrary()
	}
}

func isUnbound(r recorded) bool { return r.cell.IsVar() }

func (m mishap) remark(r recorded) bool { return Language{}.Remark(r.terms, r.cell) != "" }

func (m mishap) firstUnbound(in recorded) recorded {
	part, _, _ := in.find(isUnbound)
	return part
}

const (
	cannotChange = "A variable never changes its value. Use a new variable for the new value."
	inputEnded   = "The input has ended, and each further read gives end_of_file again."
)

func (m mishap) ofIs() engine.Account {
	left, right := m.goal.arg(0), m.goal.arg(1)
	value, known := valueOf(right)
	account := engine.Account{Reason: fmt.Sprintf("%s is %s, not %s.", m.show(right), value, m.show(left))}
	if !known || right.isNumber() {
		account.Reason = ""
	}
	switch {
	case m.isOnBothSides():
		account.Hint = cannotChange
	case !left.isNumber() && left.cell.IsCompound():
		account.Hint = "is/2 works out only its right side. To compare two expressions use =:=."
	case value == m.show(left)+".0" || value+".0" == m.show(left):
		account.Hint = "An integer never matches a float. To compare their values use =:=."
	}
	return account
}

// isOnBothSides reports whether the goal is written as X is ...X..., or X = ...X....
func (m mishap) isOnBothSides() bool {
	if m.Caller == nil {
		return false
	}
	written := m.written()
	if _, arity := written.functor(); arity != 2 || !isUnbound(written.arg(0)) {
		return false
	}
	return written.arg(1).has(func(part recorded) bool { return part.cell == written.arg(0).cell })
}

func (m mishap) ofComparison(words string) engine.Account {
	var sides [2]string
	for i := range sides {
		side := m.goal.arg(i)
		sides[i] = m.show(side)
		if value, known := valueOf(side); known && !side.isNumber() {
			sides[i] = fmt.Sprintf("%s (which is %s)", sides[i], value)
		}
	}
	account := engine.Account{Hint: m.boundaryHint()}
	if account.Hint == "" && (!m.goal.arg(0).isNumber() || !m.goal.arg(1).isNumber()) {
		account.Reason = fmt.Sprintf("%s %s %s.", sides[0], words, sides[1])
	}
	return account
}

// boundaryHint notices a strict comparison of equal values, but not the usual end of a count, as in N > 0.
func (m mishap) boundaryHint() string {
	name, _ := m.goal.functor()
	isStrict := name == "<" || name == ">"
	left, known := valueOf(m.goal.arg(0))
	if right, _ := valueOf(m.goal.arg(1)); !isStrict || !known || left != right || m.endsACount(left) {
		return ""
	}
	return fmt.Sprintf("Both sides are %s, and %s does not accept equal values.", left, name)
}

func (m mishap) endsACount(value string) bool {
	if value != "0" && value != "1" || m.Caller == nil {
		return false
	}
	written := m.written()
	_, arity := written.functor()
	return arity != 2 || written.arg(0).isNumber() || written.arg(1).isNumber()
}

// isWritten reports whether an argument of the goal stands in the clause's text, and is not a variable's value.
func (m mishap) isWritten(arg int) bool {
	return m.Caller != nil && arg < len(m.written().terms.Args(m.written().cell)) && !isUnbound(m.written().arg(arg))
}

// written returns the goal as its clause has it.
func (m mishap) written() recorded {
	return recordedTerm(&engine.Terms{Cells: m.Caller.Cells, Symbols: m.Terms.Symbols}, m.Caller.Cells[m.Caller.Goals[m.Site-1].Addr])
}

// valueOf works out a small expression again.
func valueOf(expression recorded) (text string, known bool) {
	const largest = 1 << 12
	if !isSteady(expression) {
		return "", false
	}
	defer func() {
		if cause := recover(); cause != nil {
			if _, isError := cause.(*term.Ball); !isError {
				panic(cause)
			}
		}
	}()
	heap := term.NewHeap()
	evaluator := arith.Evaluator{Heap: heap, MaxBytes: largest}
	value := evaluator.Cell(evaluator.Eval(heap.NewImporter(expression.terms).Import(expression.cell)))
	return syntax.Notation(nil).Format(&heap.Terms, value, engine.FormatOptions{Limit: 40}), true
}

func (m mishap) ofNegation() engine.Account {
	unbound, found, _ := m.goal.find(func(part recorded) bool { return isUnbound(part) && m.isShared(part) })
	if !found {
		return engine.Account{}
	}
	name := m.show(unbound)
	return engine.Account{
		Hint:  fmt.Sprintf("%s has no value yet, so the negation asks whether there is no such %s at all.", name, name),
		Blame: unbound.path,
	}
}

// isShared reports whether a variable of the goal is named in the query, or is also
// written elsewhere in its clause. One that only a negation has is meant to be free.
func (m mishap) isShared(variable recorded) bool {
	if m.Caller == nil || m.Caller.Pred == 0 {
		return m.show(variable)[0] != '_'
	}
	goal := m.written()
	written := goal
	for _, arg := range variable.path {
		if !written.cell.IsCompound() || arg >= len(written.terms.Args(written.cell)) {
			break
		}
		written = written.arg(arg)
	}
	outside := 0
	for _, cell := range m.Caller.Cells {
		if cell == written.cell {
			outside++
		}
	}
	goal.has(func(part recorded) bool {
		if part.cell == written.cell {
			outside--
		}
		return false
	})
	return outside > 0 && m.show(variable)[0] != '_'
}
