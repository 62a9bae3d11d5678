package differ

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/engine"
)

// spelling returns the text of a constant or of a list of characters, the name of a structure, or "".
func spelling(t Term) string {
	switch kind := t.Cell.Kind(); {
	case t.Cell == engine.Nil:
		return ""
	case kind == engine.Atom:
		return t.Terms.Symbols.Name(t.Cell.Symbol())
	case kind == engine.Struct:
		return t.Terms.Symbols.Name(t.Terms.Header(t.Cell).Name())
	case kind == engine.Int:
		return strconv.FormatInt(t.Cell.Int(), 10)
	case kind == engine.Pair:
		return characters(t)
	case t.Terms.BoxKind(t.Cell) == engine.String:
		return t.Terms.Text(t.Cell)
	case t.Terms.BoxKind(t.Cell) == engine.Float:
		return strconv.FormatFloat(t.Terms.Float(t.Cell), 'f', -1, 64)
	default:
		return ""
	}
}

func characters(list Term) string {
	const longest = 200
	var text strings.Builder
	for ; list.Cell.Kind() == engine.Pair && text.Len() < longest; list = list.Arg(1) {
		switch item := list.Arg(0); {
		case item.Cell.Kind() == engine.Int && item.Cell.Int() >= ' ' && item.Cell.Int() <= unicode.MaxRune:
			text.WriteRune(rune(item.Cell.Int()))
		case item.Cell.Kind() == engine.Atom && len([]rune(spelling(item))) == 1:
			text.WriteString(spelling(item))
		default:
			return ""
		}
	}
	if list.Cell != engine.Nil {
		return ""
	}
	return text.String()
}

// Alike reports whether one of two different names may be the other, mistyped.
// Short names that differ in a letter, and names that differ in a digit or rhyme,
// are taken to be meant.
func Alike(x, y string) bool {
	const longest = 64
	if x == y || len(x) > longest || len(y) > longest {
		return false
	}
	a, b := letters(x), letters(y)
	if len(a) < len(b) {
		a, b = b, a
	}
	if string(a) == string(b) {
		return len(a) > 1
	}
	size := len(a)
	for len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	switch {
	case len(a) > 2 || strings.ContainsFunc(string(a)+string(b), func(r rune) bool { return !unicode.IsLetter(r) }):
		return false
	case len(a) == 1:
		return size >= 4 && (len(b) == 0 || letters(x)[0] == letters(y)[0])
	default:
		return len(b) == 2 && a[0] == b[1] && a[1] == b[0] && size >= 3
	}
}

// letters leaves out what only parts the words of a name.
func letters(name string) []rune {
	return []rune(strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || r == ' ' {
			return -1
		}
		return unicode.ToLower(r)
	}, name))
}

// stem is the length from which a start that two names share is seldom chance.
const stem = 3

func sharedStart(x, y string) (n int) {
	for n < min(len(x), len(y)) && x[n] == y[n] {
		n++
	}
	return n
}
