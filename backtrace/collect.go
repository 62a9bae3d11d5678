package backtrace

import (
	"math/bits"

	"github.com/byrd-debugger/byrd/backtrace/internal/codec"
	"github.com/byrd-debugger/byrd/engine"
)

// A sieve tells which cells a collection keeps, and where they go.
type sieve struct {
	from   int
	live   []uint64
	before []int // before[w] cells stay below those of live[w]
}

func newSieve(from int, live []uint64) *sieve {
	v := &sieve{from: from, live: live, before: make([]int, len(live))}
	for w, word := range live {
		v.before[w] = from
		from += bits.OnesCount64(word)
	}
	return v
}

func (v *sieve) keeps(addr int) bool {
	i := addr - v.from
	return i < 0 || i>>6 < len(v.live) && v.live[i>>6]>>(i&63)&1 != 0
}

// address returns the new place of a cell that stays.
func (v *sieve) address(addr int) int {
	i := addr - v.from
	if i < 0 {
		return addr
	}
	return v.before[i>>6] + bits.OnesCount64(v.live[i>>6]&(1<<(i&63)-1))
}

// follow makes a pointer follow its cell. One to a dropped cell becomes Nil.
func (v *sieve) follow(c engine.Cell) engine.Cell {
	switch {
	case !c.IsPointer() || c.Addr() < v.from:
		return c
	case v.keeps(c.Addr()):
		return engine.PointerCell(c.Kind(), v.address(c.Addr()))
	default:
		return engine.Nil
	}
}

// collect writes only what changes, so that the rest stays shared with checkpoints.
func (s *State) collect(e *codec.Event, live []uint64) error {
	if e.From < 0 || int(e.From) > len(s.cells.Items) {
		return impossible(e, "of cells that do not exist")
	}
	s.effort += s.cells.Len() + s.trail.Len() + s.slots.Len() + len(live)
	s.guard.doubtAll()
	v := newSieve(int(e.From), live)
	s.slideCells(v)
	s.siftTrail(v.keeps)
	for i, c := range s.trail.Items {
		if moved := (change{v.address(c.addr), v.follow(c.old), c.step}); moved != c {
			s.trail.Set(i, moved)
		}
	}
	for i := range s.slots.Items {
		b := &s.slots.Items[i]
		goal, vars, residual := v.follow(b.goal), v.follow(b.vars), v.follow(b.residual)
		if goal != b.goal || vars != b.vars || residual != b.residual {
			s.slots.Touch(i)
			b.goal, b.vars, b.residual = goal, vars, residual
		}
	}
	unbound := s.unbound[:0]
	for _, addr := range s.unbound {
		if v.keeps(addr) {
			unbound = append(unbound, v.address(addr))
		}
	}
	s.unbound = unbound
	return nil
}

func (s *State) slideCells(v *sieve) {
	cells := s.cells.Items
	for addr, c := range cells[:v.from] {
		if c.IsPointer() && c.Addr() >= v.from {
			s.cells.Set(addr, v.follow(c))
		}
	}
	top := v.from
	for w, word := range v.live {
		for ; word != 0; word &= word - 1 {
			addr := v.from + w<<6 + bits.TrailingZeros64(word)
			if addr >= len(cells) {
				break
			}
			if c := v.follow(cells[addr]); c != cells[top] {
				s.cells.Set(top, c)
			}
			top++
		}
	}
	s.cells.SetLen(top)
}

// siftTrail keeps the changes to some cells, and moves the boxes' marks to match.
func (s *State) siftTrail(keeps func(addr int) bool) {
	trail := s.trail.Items
	kept, n := make([]uint64, len(trail)/64+1), 0
	for i, c := range trail {
		if keeps(c.addr) {
			kept[i>>6] |= 1 << (i & 63)
			if n != i {
				s.trail.Set(n, c)
			}
			n++
		}
	}
	s.trail.SetLen(n)
	marks := newSieve(0, kept)
	for i := range s.slots.Items {
		old := s.slots.Items[i].trailMark
		if mark := uint32(marks.address(min(int(old), len(trail)))); mark != old {
			s.edit(i).trailMark = mark
		}
	}
}
