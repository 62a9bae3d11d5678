package term

import "github.com/byrd-debugger/byrd/engine"

// Walk gives the subterms of c to visit, dereferenced, depth first and from
// the left, until that returns false. It reports whether it reached the end. A
// subterm that is shared may be visited once or several times.
func (h *Heap) Walk(c Cell, visit func(Cell) bool) bool {
	type run struct{ addr, n int }
	var (
		room    [16]run
		pending = room[:0]
		seen    map[Cell]bool
	)
	for budget := h.walkBudget(); ; budget-- {
		if budget == 0 {
			seen = map[Cell]bool{}
		}
		if c = h.Deref(c); !visit(c) {
			return false
		}
		if c.IsCompound() && !seen[c] {
			if seen != nil {
				seen[c] = true
			}
			if addr, n := h.ArgRange(c); n > 0 {
				pending = append(pending, run{addr, n})
			}
		}
		if len(pending) == 0 {
			return true
		}
		top := &pending[len(pending)-1]
		c = h.Cells[top.addr]
		top.addr++
		if top.n--; top.n == 0 {
			pending = pending[:len(pending)-1]
		}
	}
}

// IsGround reports whether c holds no unbound variable.
func (h *Heap) IsGround(c Cell) bool {
	return h.Walk(c, func(sub Cell) bool { return !sub.IsVar() })
}

// Variables returns the unbound variables of c in the order of first occurrence.
func (h *Heap) Variables(c Cell) []Cell {
	var found []Cell
	h.Walk(c, func(sub Cell) bool {
		if sub.IsVar() {
			found = append(found, sub)
			h.Cells[sub.Addr()] = engine.Nil // so that it is not met again
		}
		return true
	})
	h.unmark(found)
	return found
}

func (h *Heap) unmark(variables []Cell) {
	for _, v := range variables {
		h.Cells[v.Addr()] = v
	}
}

// IsCyclic reports whether c, or a part of it, contains itself.
func (h *Heap) IsCyclic(c Cell) bool {
	budget := h.walkBudget()
	if h.Walk(c, func(Cell) bool { budget--; return budget > 0 }) {
		return false
	}
	type visit struct {
		term Cell
		next int
	}
	c = h.Deref(c)
	path, onPath := []visit{{term: c}}, map[Cell]bool{c: true}
	for len(path) > 0 {
		top := &path[len(path)-1]
		args := h.Args(top.term)
		if top.next == len(args) {
			onPath[top.term] = false
			path = path[:len(path)-1]
			continue
		}
		arg := h.Deref(args[top.next])
		top.next++
		open, met := onPath[arg]
		if open {
			return true
		}
		if !met && arg.IsCompound() {
			onPath[arg] = true
			path = append(path, visit{term: arg})
		}
	}
	return false
}

// WalkPairs goes through two terms side by side, and reports whether they
// agree. Where they are not both compounds, or have different functors, agree
// decides. It ends on cyclic terms.
func (h *Heap) WalkPairs(a, b Cell, agree func(a, b Cell) bool) bool {
	var (
		room    [16][2]Cell
		pending = append(room[:0], [2]Cell{a, b})
		seen    map[[2]Cell]bool
	)
	for budget := len(h.Cells); len(pending) > 0; budget-- {
		if budget == 0 {
			seen = map[[2]Cell]bool{}
		}
		top := pending[len(pending)-1]
		a, b, pending = h.Deref(top[0]), h.Deref(top[1]), pending[:len(pending)-1]
		switch {
		case !a.IsCompound() || !b.IsCompound() || h.Functor(a) != h.Functor(b):
			if !agree(a, b) {
				return false
			}
		case seen == nil || FirstMeeting(seen, a, b):
			left, right := h.Args(a), h.Args(b)
			for i := len(left) - 1; i >= 0; i-- {
				pending = append(pending, [2]Cell{left[i], right[i]})
			}
		}
	}
	return true
}

// Occurrences counts how often each unbound variable occurs in c.
func (h *Heap) Occurrences(c Cell) map[Cell]int {
	counts := map[Cell]int{}
	h.Walk(c, func(sub Cell) bool {
		if sub.IsVar() {
			counts[sub]++
		}
		return true
	})
	return counts
}
