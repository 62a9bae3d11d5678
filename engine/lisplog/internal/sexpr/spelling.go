package sexpr

import (
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

func (w *writer) symbol(symbol engine.Symbol, room int) {
	if symbol == engine.Nil.Symbol() {
		w.put("nil")
		return
	}
	name := wording.Clip(w.terms.Symbols.Name(symbol), room)
	if needsBars(name) || w.isShadowed(symbol, name) {
		w.quoted(name, '|')
	} else {
		w.put(name)
	}
}

func (w *writer) isShadowed(symbol engine.Symbol, name string) bool {
	if w.Names == nil {
		return false
	}
	meant, _ := w.Names.Lookup(name)
	return meant != symbol || isCapitals(name)
}

func needsBars(name string) bool {
	return name == "" || name == "." || name[0] == '#' || strings.EqualFold(name, "nil") || isEscaped(name) ||
		isVariable(name) || strings.ContainsFunc(name, endsWord) || classifyNumber(name) != noNumber
}

func (w *writer) quoted(text string, quote byte) {
	if w.Plain {
		w.put(text)
		return
	}
	out := append(make([]byte, 0, len(text)+2), quote)
	for _, c := range []byte(text) {
		if at := strings.IndexByte(escapedControls, c); at >= 0 {
			out = append(out, '\\', escapeLetters[at])
			continue
		}
		if c == quote || c == '\\' {
			out = append(out, '\\')
		}
		out = append(out, c)
	}
	w.put(string(append(out, quote)))
}

// formatFloat writes the fewest digits that read back as the same float.
func formatFloat(f float64) string {
	const smallest, largest = 1e-4, 1e15
	if size := max(f, -f); size != 0 && (size < smallest || size >= largest) {
		return strconv.FormatFloat(f, 'e', -1, 64)
	}
	text := strconv.FormatFloat(f, 'f', -1, 64)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}

// NamesOf returns the NameOf that knows these variables.
func NamesOf(vars []machine.NamedVar) func(addr int) string {
	names := make(map[int]string, len(vars))
	for _, v := range vars {
		names[v.Cell.Addr()] = v.Name
	}
	return func(addr int) string { return names[addr] }
}
