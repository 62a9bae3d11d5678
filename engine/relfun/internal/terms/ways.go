package terms

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

// MostWays bounds the arguments to which Ways leads.
const MostWays = 32

// IsApply reports whether a goal holds its operator and the list of its arguments.
func IsApply(t *engine.Terms, goal engine.Cell) bool {
	return NameOf(t, t.Deref(goal)) == Apply
}

// Ways returns the ways, by arguments counted from 0, to the arguments that a term shows.
func Ways(t *engine.Terms, term engine.Cell) (ways [][]int) {
	term = t.Deref(term)
	switch NameOf(t, term) {
	case Premise, Holds, Known, Shape:
		return [][]int{{0}}
	case Once, Naf, Tupof:
		return nil // their arguments are no values
	}
	parts, _ := Split(t, term, MostWays)
	for i := range parts.Args {
		switch {
		case IsList(term):
			ways = append(ways, recorded.WayToElement(nil, i))
		case parts.Op != 0:
			ways = append(ways, recorded.WayToElement([]int{1}, i))
		default:
			ways = append(ways, []int{i})
		}
	}
	return ways
}

// Reroute turns a way into a goal of one form into the way into the same call in another.
func Reroute(way []int, fromApply, toApply bool) []int {
	switch element := slices.Index(way, 0); {
	case fromApply == toApply || len(way) == 0:
		return way
	case toApply:
		return append(recorded.WayToElement([]int{1}, way[0]), way[1:]...)
	case way[0] == 1 && element > 0:
		return append([]int{element - 1}, way[element+1:]...)
	default:
		return nil
	}
}
