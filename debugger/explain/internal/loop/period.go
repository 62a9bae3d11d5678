package loop

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// A shape is a term without its addresses: two terms that differ only in the
// names of their variables have the same one.
type shape struct {
	cells []engine.Cell
	whole bool // it fits the limit, and no variable in it has attributes
}

func shapeOf(terms *engine.Terms, term engine.Cell, limit int) shape {
	s := shape{whole: true}
	variables := map[engine.Cell]int{}
	for pending := []engine.Cell{term}; len(pending) > 0; {
		cell := terms.Deref(pending[len(pending)-1])
		pending = pending[:len(pending)-1]
		switch kind := cell.Kind(); {
		case len(s.cells)+len(terms.Args(cell)) >= limit:
			return shape{cells: s.cells}
		case cell.IsVar():
			if _, seen := variables[cell]; !seen {
				variables[cell] = len(variables)
			}
			s.cells, s.whole = append(s.cells, engine.PointerCell(engine.Var, variables[cell])), s.whole && kind == engine.Var
		case kind == engine.Pair:
			s.cells = append(s.cells, engine.PointerCell(kind, 0))
		case cell.IsPointer():
			s.cells = append(s.cells, engine.PointerCell(kind, 0), terms.Header(cell))
		default:
			s.cells = append(s.cells, cell)
		}
		for _, arg := range slices.Backward(terms.Args(cell)) {
			pending = append(pending, arg)
		}
	}
	return s
}

// asCalled shows the boxes at some depths, the deepest first, each with the
// terms of its call. The trail is wound back once for all of them.
func (f *Finding) asCalled(depths []int, look func(i int, terms *engine.Terms, goal engine.Cell)) {
	scene := f.scene()
	var from func(i int)
	from = func(i int) {
		if i >= 0 {
			slot := scene.SlotAt(depths[i])
			scene.AtCall(slot, func() {
				look(i, scene.Terms(), scene.Goal(slot))
				from(i - 1)
			})
		}
	}
	from(len(depths) - 1)
}

// findPeriod returns how many rounds before the last its goal was called just so, or 0.
func (f *Finding) findPeriod() int {
	const window, sketched, candidates = 1000, 300, 3
	depths := f.rounds[max(0, len(f.rounds)-window):]
	sketches := make([][]engine.Cell, len(depths))
	f.asCalled(depths, func(i int, terms *engine.Terms, goal engine.Cell) { sketches[i] = shapeOf(terms, goal, sketched).cells })
	last := len(depths) - 1
	for period, tried := 1, 0; period <= last && tried < candidates; period++ {
		if slices.Equal(sketches[last-period], sketches[last]) {
			if tried++; f.sameCall(depths[last-period], depths[last]) {
				return period
			}
		}
	}
	return 0
}

func (f *Finding) sameCall(outer, inner int) bool {
	const largest = 1 << 21
	var shapes [2]shape
	f.asCalled([]int{outer, inner}, func(i int, terms *engine.Terms, goal engine.Cell) { shapes[i] = shapeOf(terms, goal, largest) })
	return shapes[0].whole && shapes[1].whole && slices.Equal(shapes[0].cells, shapes[1].cells) &&
		f.box(outer).Pred == f.box(inner).Pred && !f.box(outer).Partial && !f.box(inner).Partial
}
