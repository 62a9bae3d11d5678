package loop

import (
	"math"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A course is what an argument does from round to round.
type course uint8

const (
	varies course = iota
	stays
	rises
	falls
	grows
	shrinks
	tooLarge // to tell, so the run has the benefit of the doubt
)

// A trend is the course of one argument.
type trend struct {
	arg     int // from 1
	path    inquiry.Path
	inner   bool // it is only a number within the argument
	course  course
	last    float64 // a number's latest value
	bounded bool    // the number moves towards one that may stop it
}

// A measure is a number's value, or another term's size.
type measure struct {
	isNumber bool
	amount   float64
	sketch   []engine.Cell
}

func numberOf(terms *engine.Terms, cell engine.Cell) (float64, bool) {
	switch cell = terms.Deref(cell); {
	case cell.Kind() == engine.Int:
		return float64(cell.Int()), true
	case cell.Kind() == engine.Boxed && terms.BoxKind(cell) == engine.Float:
		return terms.Float(cell), true
	default:
		return 0, false
	}
}

func measureOf(terms *engine.Terms, cell engine.Cell) measure {
	const sketched, largest = 100, 1 << 21
	m := measure{sketch: shapeOf(terms, cell, sketched).cells}
	if m.amount, m.isNumber = numberOf(terms, cell); m.isNumber {
		return m
	}
	for pending := []engine.Cell{cell}; len(pending) > 0; m.amount++ {
		if m.amount+float64(len(pending)) > largest {
			m.amount = math.Inf(1)
			break
		}
		last := len(pending) - 1
		pending = append(pending[:last], terms.Args(terms.Deref(pending[last]))...)
	}
	return m
}

// findTrends compares a round halfway down with the last few.
func (f *Finding) findTrends() []trend {
	const recent = 3
	n := len(f.rounds)
	depths := slices.Compact(append([]int{f.rounds[min(n/2, n-recent)]}, f.rounds[n-recent:]...))
	trends := f.subjects(depths[0])
	measures := make([][]measure, len(trends))
	f.asCalled(depths, func(_ int, terms *engine.Terms, goal engine.Cell) {
		for i, t := range trends {
			cell, _ := inquiry.Descend(terms, goal, t.path)
			measures[i] = slices.Insert(measures[i], 0, measureOf(terms, cell))
		}
	})
	for i, series := range measures {
		trends[i].course, trends[i].last = courseOf(series), series[len(series)-1].amount
	}
	trends = slices.DeleteFunc(trends, func(t trend) bool { return t.inner && !t.moves() })
	bounds := f.bounds()
	for i, t := range trends {
		trends[i].bounded = slices.ContainsFunc(bounds, t.nears) || slices.ContainsFunc(trends, func(other trend) bool {
			return other.moves() && other.course != t.course && t.nears(other.last)
		})
	}
	return trends
}

// subjects returns a trend, with no course yet, for each argument of the goal at a
// depth, and for each number in one that is a small structure, as a state is.
func (f *Finding) subjects(depth int) (trends []trend) {
	const small = 16
	scene := f.scene()
	terms, goal := scene.Terms(), scene.Goal(scene.SlotAt(depth))
	for i, path := range f.run.Arguments(terms, goal) {
		trends = append(trends, trend{arg: i + 1, path: path})
		arg, _ := inquiry.Descend(terms, goal, path)
		if arg.Kind() != engine.Struct || !shapeOf(terms, arg, 2*small).whole {
			continue
		}
		for part := range inquiry.Parts(terms, arg) {
			if _, isNumber := numberOf(terms, part.Cell); isNumber {
				trends = append(trends, trend{arg: i + 1, path: path.Then(part.Path()...), inner: true})
			}
		}
	}
	return trends
}

// moves reports whether it is a number that goes one way.
func (t trend) moves() bool { return t.course == rises || t.course == falls }

func (t trend) nears(bound float64) bool { return t.nearsFrom(t.last, bound) }

func (t trend) nearsFrom(value, bound float64) bool {
	return t.course == rises && bound >= value || t.course == falls && bound <= value
}

func courseOf(series []measure) course {
	first, last := series[0], series[len(series)-1]
	up, down, same := last.amount > first.amount, last.amount < first.amount, true
	for i, m := range series[1:] {
		if m.isNumber != first.isNumber {
			return varies
		}
		up, down = up && m.amount >= series[i].amount, down && m.amount <= series[i].amount
		same = same && m.amount == first.amount && slices.Equal(m.sketch, first.sketch)
	}
	switch {
	case !first.isNumber && math.IsInf(first.amount, 1):
		return tooLarge
	case same:
		return stays
	case up && first.isNumber:
		return rises
	case up:
		return grows
	case down && first.isNumber:
		return falls
	case down:
		return shrinks
	default:
		return varies
	}
}

// bounds returns the numbers that are written in the recursion's predicates, and
// those that their variables have kept since the round before.
func (f *Finding) bounds() []float64 {
	const mostClauses, longestLap = 50, 20
	var bounds []float64
	scene, n := f.scene(), len(f.rounds)
	outer, inner := f.rounds[n-2], f.rounds[n-1]
	for depth := max(outer, inner-longestLap); depth < inner; depth++ {
		box := scene.Box(scene.SlotAt(depth))
		clauses := f.run.Clauses(box.Pred, box.Called)
		for _, id := range clauses[:min(len(clauses), mostClauses)] {
			clause := f.run.Clause(id)
			for _, root := range clause.Cells[:2] {
				bounds = append(bounds, numbersIn(f.run.Text(clause), root)...)
			}
		}
		before := scene.Vars(scene.SlotAt(max(depth-(inner-outer), 0)))
		for i, value := range scene.Vars(box.Slot) {
			if number, ok := numberOf(scene.Terms(), value); ok && i < len(before) {
				if earlier, _ := numberOf(scene.Terms(), before[i]); earlier == number {
					bounds = append(bounds, number)
				}
			}
		}
	}
	return bounds
}

func numbersIn(terms *engine.Terms, term engine.Cell) []float64 {
	var numbers []float64
	for part := range inquiry.Parts(terms, term) {
		if number, ok := numberOf(terms, part.Cell); ok {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

// diverges reports whether something runs away, and nothing nears an end.
func diverges(trends []trend) bool {
	return !slices.ContainsFunc(trends, func(t trend) bool { return t.course == shrinks || t.course == tooLarge || t.bounded }) &&
		slices.ContainsFunc(trends, func(t trend) bool { return t.course == grows || t.moves() })
}
