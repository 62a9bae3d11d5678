package sexpr

import (
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// Anonymous is the variable that is a new one wherever it stands. It is the one
// word whose letter case matters.
const Anonymous = "ID"

// The symbols that the prefixes ', #', `, the comma and ,@ stand for.
const (
	Quote      = "quote"
	Function   = "function"
	Backquote  = "backquote"
	Unquote    = "unquote"
	UnquoteAll = "unquote-splicing"
)

var prefixes = [...]struct{ text, name string }{
	{"'", Quote}, {"#'", Function}, {"`", Backquote}, {",", Unquote}, {",@", UnquoteAll},
}

// Names finds symbols whatever their letter case. A name stands for the oldest
// symbol that differs from it only in case, so it is shown as it was first spelt,
// or in small letters if that was in capitals.
type Names struct {
	symbols *engine.Symbols
	folded  map[string]engine.Symbol
	known   int // the symbols that folded takes account of
}

// NewNames returns the names of a table, which may grow by other means too.
func NewNames(symbols *engine.Symbols) *Names {
	return &Names{symbols: symbols, folded: map[string]engine.Symbol{"nil": engine.Nil.Symbol()}, known: 1}
}

// Lookup returns the symbol that a name stands for, if there is one.
func (n *Names) Lookup(name string) (engine.Symbol, bool) {
	for ; n.known < n.symbols.Len(); n.known++ {
		key := strings.ToLower(n.symbols.Name(engine.Symbol(n.known)))
		if _, taken := n.folded[key]; !taken {
			n.folded[key] = engine.Symbol(n.known)
		}
	}
	symbol, found := n.folded[strings.ToLower(name)]
	return symbol, found
}

// Intern returns the symbol that a name stands for, and adds it if it is new.
func (n *Names) Intern(name string) engine.Symbol {
	if symbol, found := n.Lookup(name); found {
		return symbol
	}
	if isCapitals(name) {
		name = strings.ToLower(name)
	}
	return n.symbols.Intern(strings.Clone(name))
}

func isCapitals(name string) bool {
	return strings.ContainsFunc(name, unicode.IsUpper) && !strings.ContainsFunc(name, unicode.IsLower)
}

// Exact returns the symbol with just this spelling.
func (n *Names) Exact(name string) engine.Symbol {
	if name == "nil" {
		return engine.Nil.Symbol()
	}
	return n.symbols.Intern(name)
}

func isVariable(word string) bool {
	return word == Anonymous || strings.HasPrefix(word, "_") && !isEscaped(word)
}

func isEscaped(word string) bool { return strings.ContainsAny(word, `|\`) }

type numberKind uint8

const (
	noNumber numberKind = iota
	integer             // 12, -12 or 12.
	float               // 1.5, .5 or 1e3
)

func classifyNumber(word string) numberKind {
	rest, whole := cutDigits(scan.WithoutSign(word))
	if whole && (rest == "" || rest == ".") {
		return integer
	}
	fraction := false
	if after, found := strings.CutPrefix(rest, "."); found {
		rest, fraction = cutDigits(after)
	}
	if rest != "" && (rest[0] == 'e' || rest[0] == 'E') {
		if after, exponent := cutDigits(scan.WithoutSign(rest[1:])); exponent {
			rest = after
		}
	}
	if rest == "" && (whole || fraction) {
		return float
	}
	return noNumber
}

func cutDigits(text string) (rest string, found bool) {
	n := scan.Run(text, scan.IsDigit)
	return text[n:], n > 0
}

func newInteger(terms *engine.Terms, word string) engine.Cell {
	word = strings.TrimSuffix(word, ".")
	if n, err := strconv.ParseInt(word, 10, 61); err == nil {
		return engine.IntCell(n)
	}
	n, _ := new(big.Int).SetString(word, 10)
	return terms.NewInteger(n)
}

// unescapeWord drops the bars and the backslashes of a symbol.
func unescapeWord(word string) string {
	var name strings.Builder
	for at, barred := 0, false; at < len(word); at++ {
		switch c := word[at]; {
		case c == '|':
			barred = !barred
		case c == '\\' && at+1 < len(word):
			at++
			name.WriteByte(escaped(word[at], barred))
		default:
			name.WriteByte(c)
		}
	}
	return name.String()
}

func unescapeString(quoted string) string {
	var text strings.Builder
	for at := 1; at < len(quoted)-1; at++ {
		c := quoted[at]
		if c == '\\' {
			at++
			c = escaped(quoted[at], true)
		}
		text.WriteByte(c)
	}
	return text.String()
}

// escaped returns what a byte means after a backslash. Between quotes or bars,
// three letters stand for the characters that would break a line of output.
func escaped(c byte, quoted bool) byte {
	if at := strings.IndexByte(escapeLetters, c); at >= 0 && quoted {
		return escapedControls[at]
	}
	return c
}

const escapeLetters, escapedControls = "ntr", "\n\t\r"

func characterCode(name string) (rune, bool) {
	if r, size := utf8.DecodeRuneInString(name); size == len(name) {
		return r, true
	}
	switch strings.ToLower(name) {
	case "space", "sp":
		return ' ', true
	case "newline", "lf", "linefeed":
		return '\n', true
	case "tab":
		return '\t', true
	case "return", "cr":
		return '\r', true
	default:
		return 0, false
	}
}
