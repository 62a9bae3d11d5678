package builtin

import (
	"maps"
	"slices"
	"unicode"

	"github.com/byrd-debugger/byrd/engine/internal/machine"
)

func (e *env) defineCharConversion() {
	e.Define("char_conversion", 2, e.charConversion)
	e.DefineNondet("current_char_conversion", 2, e.currentCharConversion)
}

// CharConversions returns the characters that char_conversion/2 has mapped to
// others, or nil if the flag char_conversion is off. The map must not be changed.
func (s *State) CharConversions() map[rune]rune {
	if len(s.conversions) == 0 || s.FlagText("char_conversion") != "true" {
		return nil
	}
	return s.conversions
}

func (e *env) charConversion(args []Cell) bool {
	if slices.ContainsFunc(args, Cell.IsVar) {
		panic(e.InstantiationError())
	}
	from, fromOK := charOf(e.Machine, args[0])
	to, toOK := charOf(e.Machine, args[1])
	if !fromOK || !toOK {
		panic(e.RepresentationError("character"))
	}
	if e.conversions[from] = to; from == to {
		delete(e.conversions, from)
	}
	return true
}

// currentCharConversion enumerates Latin-1, and the other characters that are converted.
func (e *env) currentCharConversion(args []Cell) (machine.Retry, bool) {
	var candidates []rune
	for _, arg := range args {
		if !arg.IsVar() {
			candidates = append(candidates, e.mustChar(arg))
		}
	}
	if len(candidates) == 0 {
		for r := range rune(unicode.MaxLatin1 + 1) {
			candidates = append(candidates, r)
		}
	}
	candidates = slices.AppendSeq(candidates, maps.Keys(e.conversions))
	slices.Sort(candidates)
	return among(e, slices.Compact(candidates), args, func(from rune, args []Cell) bool {
		to, converted := e.conversions[from]
		if !converted {
			to = from
		}
		return e.Unify(args[0], e.newChar(from)) && e.Unify(args[1], e.newChar(to))
	})
}
