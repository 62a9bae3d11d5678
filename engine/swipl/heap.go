package swipl

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

type cell = engine.Cell

// A heap mirrors the terms of a run in SWI-Prolog. It repeats the unifications
// that the bridge reports, and merges in the terms that it shows.
//
// A part that was left out is a hole: a cell that holds the atom "…", is only
// reached through variables, and can be bound as they can.
type heap struct {
	engine.Terms
	trail []binding
	hole  cell

	floor      int      // changes below this address are trailed
	sent, kept heapMark // what the tracer has, and how much of that is still so

	pending []cell
	vars    map[string]cell // those of the message in hand
	changes []engine.Change
}

type binding struct {
	addr int
	old  cell
}

type heapMark struct{ cells, trail int }

func newHeap(symbols *engine.Symbols) *heap {
	return &heap{
		Terms: engine.Terms{Symbols: symbols},
		hole:  engine.AtomCell(symbols.Intern("…")),
		vars:  map[string]cell{},
	}
}

func reference(addr int) cell { return engine.PointerCell(engine.Var, addr) }

// resolve is Deref, but for a hole it returns the variable that leads there.
func (h *heap) resolve(c cell) cell {
	for c.IsVar() {
		next := h.Cells[c.Addr()]
		if next == c || next == h.hole {
			break
		}
		c = next
	}
	return c
}

func (h *heap) isHole(resolved cell) bool {
	return resolved.IsVar() && h.Cells[resolved.Addr()] == h.hole
}

func (h *heap) set(addr int, value cell) {
	if addr < h.floor {
		h.trail = append(h.trail, binding{addr, h.Cells[addr]})
	}
	h.Cells[addr] = value
}

func (h *heap) mark() heapMark {
	h.floor = len(h.Cells)
	return heapMark{len(h.Cells), len(h.trail)}
}

func (h *heap) undo(to heapMark) {
	if to.cells > len(h.Cells) || to.trail > len(h.trail) {
		panic(slip("a state that is gone was asked for"))
	}
	for i := len(h.trail) - 1; i >= to.trail; i-- {
		h.Cells[h.trail[i].addr] = h.trail[i].old
	}
	h.Cells, h.trail, h.floor = h.Cells[:to.cells], h.trail[:to.trail], to.cells
	h.kept = heapMark{min(h.kept.cells, to.cells), min(h.kept.trail, to.trail)}
}

// delta returns the changes since it was last called.
func (h *heap) delta() engine.Delta {
	h.changes = h.changes[:0]
	for _, b := range h.trail[h.kept.trail:] {
		h.changes = append(h.changes, engine.Change{Addr: b.addr, Old: b.old, New: h.Cells[b.addr]})
	}
	delta := engine.Delta{
		Undone: h.sent.trail - h.kept.trail, Dropped: h.sent.cells - h.kept.cells,
		Made: h.Cells[h.kept.cells:], Changes: h.changes,
	}
	h.sent = h.mark()
	h.kept = h.sent
	return delta
}

// cyclesAfter is the number of structures after which unify watches for cycles.
const cyclesAfter = 1 << 12

// unify repeats a unification that has succeeded, so it passes over what
// differs: that is a term which was changed in place, and which a view will mend.
func (h *heap) unify(a, b cell) {
	var seen map[[2]cell]bool
	base, structures := len(h.pending), 0
	for h.pending = append(h.pending, a, b); len(h.pending) > base; {
		top := len(h.pending) - 2
		a, b, h.pending = h.resolve(h.pending[top]), h.resolve(h.pending[top+1]), h.pending[:top]
		switch {
		case a == b:
		case a.IsVar() || b.IsVar():
			h.bind(a, b)
		case h.sameFunctor(a, b) && !seen[[2]cell{a, b}]:
			if structures++; structures == cyclesAfter {
				seen = map[[2]cell]bool{}
			}
			if seen != nil {
				seen[[2]cell{a, b}] = true
			}
			left, n := h.ArgRange(a)
			right, _ := h.ArgRange(b)
			for i := n - 1; i >= 0; i-- {
				h.pending = append(h.pending, reference(left+i), reference(right+i))
			}
		}
	}
}

// bind binds a variable rather than a hole, and else the younger of the two.
func (h *heap) bind(a, b cell) {
	switch {
	case !a.IsVar():
		a, b = b, a
	case !b.IsVar():
	case h.isHole(a) != h.isHole(b):
		if h.isHole(a) {
			a, b = b, a
		}
	case a.Addr() < b.Addr():
		a, b = b, a
	}
	h.set(a.Addr(), b)
}

func (h *heap) sameFunctor(a, b cell) bool {
	return a.Kind() == b.Kind() && (a.Kind() == engine.Pair || a.Kind() == engine.Struct && h.Header(a) == h.Header(b))
}

// tail returns a list without its first elements.
func (h *heap) tail(list cell, count int) cell {
	for range count {
		if list = h.resolve(list); list.Kind() != engine.Pair {
			panic(slip("a list is too short"))
		}
		list = reference(list.Addr() + 1)
	}
	return list
}

func (h *heap) isInfix(c cell, name string) bool {
	return recorded.In(&h.Terms).Is(c, name, 2)
}

// withoutModule returns a goal as its box shows it.
func (h *heap) withoutModule(goal cell) cell {
	goal = h.resolve(goal)
	if h.isInfix(goal, ":") {
		return h.resolve(h.Args(goal)[1])
	}
	return goal
}
