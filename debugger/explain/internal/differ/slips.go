package differ

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// Slip guesses why two parts that were meant to match do not, or returns "".
// show writes a term.
func Slip(clash Clash, run *inquiry.Run, show func(Term) string) string {
	a, b := clash.Left, clash.Right
	if slip := cmp.Or(standIn(a, b, run, show), standIn(b, a, run, show)); slip != "" {
		return slip
	}
	x, y := spelling(a), spelling(b)
	switch {
	case x == "" || y == "":
		return ""
	case x == y && a.Cell.Kind() == engine.Struct && b.Cell.Kind() == engine.Struct:
		return fmt.Sprintf("%s has %s in one place and %d in the other.", plain.Clip(x, inquiry.PartWidth), plain.Count(a.arity(), "argument"), b.arity())
	case x == y:
		return fmt.Sprintf("%s is %s and %s is %s; they never match, though they look alike.", show(a), kindOf(a), show(b), kindOf(b))
	case isPair(a) && isPair(b) && sharesArguments(a, b):
		return fmt.Sprintf("%s is joined by %s, but %s by %s.", show(a), x, show(b), y)
	case a.Cell.Kind() == b.Cell.Kind() && !isNumber(a) && !isNumber(b) && (Alike(x, y) || sharedStart(x, y) > stem && sharesArguments(a, b)) && min(run.Uses(x), run.Uses(y)) <= 1:
		// Two names that are both written again and again are both meant.
		return fmt.Sprintf("%s and %s look alike. Is one of them misspelt?", x, y)
	default:
		return ""
	}
}

// standIn says how one term may have been taken for another, or returns "".
func standIn(a, b Term, run *inquiry.Run, show func(Term) string) string {
	switch {
	case isNumber(b) && run.Remark(a.Terms, a.Cell) != "":
		return fmt.Sprintf("%s is %s.", show(a), run.Remark(a.Terms, a.Cell))
	case isCodeOf(a, b) && len([]rune(spelling(b))) == 1:
		return fmt.Sprintf("%s is the code of the character %s, which is not the same as that atom.", show(a), show(b))
	case a.Cell.Kind() == engine.Pair && a.Arg(1).Cell == engine.Nil && !b.Cell.IsCompound() && sameTop(a.Arg(0), b):
		return fmt.Sprintf("%s is a list that holds %s, which is not the same as %[2]s itself.", show(a), show(b))
	default:
		return ""
	}
}

// isPair reports whether a term is a key and a value, joined by one of the usual signs.
func isPair(t Term) bool {
	return t.Cell.Kind() == engine.Struct && t.arity() == 2 && slices.Contains([]string{"-", ":", "=", "/", ","}, spelling(t))
}

// sharesArguments reports whether two structures have a constant in common, and differ only in their names.
func sharesArguments(a, b Term) bool {
	if a.Cell.Kind() != engine.Struct || b.Cell.Kind() != engine.Struct || a.arity() != b.arity() {
		return false
	}
	constants := 0
	for i := range min(a.arity(), maxClashes) {
		d := Compare(a.Arg(i), b.Arg(i))
		if constants += d.Constants; len(d.Clashes) > 0 {
			return false
		}
	}
	return constants > 0
}

// Likeness is above 0 if two parts have the same arguments, or start with the same letters.
func Likeness(clash Clash) int {
	if sharesArguments(clash.Left, clash.Right) {
		return stem
	}
	return max(0, sharedStart(spelling(clash.Left), spelling(clash.Right))-stem+1)
}

// swapSlip notices a goal that differs from a head in two arguments, and would match with those exchanged.
func swapSlip(run *inquiry.Run, head, goal Term, d Difference) string {
	if len(d.Clashes) != 2 {
		return ""
	}
	args := inquiry.Arguments(goal.Terms, goal.Cell)
	holder := func(clash Clash) int {
		return slices.IndexFunc(args, func(arg inquiry.Path) bool { return slices.Equal(arg, clash.Path[:min(len(arg), len(clash.Path))]) })
	}
	i, j := holder(d.Clashes[0]), holder(d.Clashes[1])
	if i < 0 || j <= i || j >= len(run.Arguments(goal.Terms, goal.Cell)) {
		return ""
	}
	if len(Compare(head.At(args[i]), goal.At(args[j])).Clashes)+len(Compare(head.At(args[j]), goal.At(args[i])).Clashes) > 0 {
		return ""
	}
	return fmt.Sprintf("It would match if arguments %d and %d changed places.", i+1, j+1)
}

// SpeltSame reports whether two parts differ only in their type, or in their number of arguments.
func SpeltSame(clash Clash) bool {
	return spelling(clash.Left) != "" && spelling(clash.Left) == spelling(clash.Right)
}

// sorts says that two parts are different sorts of thing, or returns "".
func sorts(clash Clash, show func(Term) string) string {
	a, b := clash.Left, clash.Right
	if isList(a) == isList(b) && isNumber(a) == isNumber(b) {
		return ""
	}
	return fmt.Sprintf("%s is %s, but %s is %s.", show(a), kindOf(a), show(b), kindOf(b))
}

func isList(t Term) bool { return t.Cell == engine.Nil || t.Cell.Kind() == engine.Pair }

func isNumber(t Term) bool {
	return t.Cell.Kind() == engine.Int || t.Cell.Kind() == engine.Boxed && t.Terms.BoxKind(t.Cell) != engine.String
}

func kindOf(t Term) string {
	switch kind := t.Cell.Kind(); {
	case isList(t):
		return "a list"
	case kind == engine.Atom:
		return "an atom"
	case kind == engine.Struct:
		return "a compound term"
	case kind == engine.Int:
		return "an integer"
	case t.Terms.BoxKind(t.Cell) == engine.String:
		return "a string"
	case t.Terms.BoxKind(t.Cell) == engine.Float:
		return "a float"
	default:
		return "a number"
	}
}

// TerminalSlip is [Slip] for an item that a grammar wants, on the left, and the one in its input.
func TerminalSlip(clash Clash, run *inquiry.Run, show func(Term) string) string {
	switch {
	case isCodeOf(clash.Left, clash.Right):
		return "The rule wants a character code, but the input is a list of atoms."
	case isCodeOf(clash.Right, clash.Left):
		return "The rule wants an atom, but the input is a list of character codes."
	default:
		return Slip(clash, run, show)
	}
}

// isCodeOf reports whether a number is the code of an atom's first character.
func isCodeOf(code, atom Term) bool {
	return code.Cell.Kind() == engine.Int && atom.Cell.Kind() == engine.Atom && code.Cell.Int() >= ' ' && code.Cell.Int() <= unicode.MaxRune &&
		strings.HasPrefix(spelling(atom), string(rune(code.Cell.Int())))
}
