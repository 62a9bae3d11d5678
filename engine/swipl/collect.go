package swipl

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// firstCollection is the number of cells at which garbage is first collected.
const firstCollection = 1 << 20

func survivorsOf(size int) *term.Survivors {
	s := &term.Survivors{}
	s.Reset(0, size)
	return s
}

// collectIfDue drops the cells that no slot can reach, so that a long run with
// few terms alive stays small.
func (t *trace) collectIfDue() {
	h := t.heap
	if len(h.Cells) < t.collectAt {
		return
	}
	t.sendNotes(len(t.slots))
	live := t.reachable()
	t.send(engine.Event{Kind: engine.Collect, Live: live.Bits})
	t.move(live, h.compact(live))
	t.collectAt = max(t.collectAt/2, firstCollection, 2*len(h.Cells)+4*len(t.slots))
	if e := t.run.e; int64(8*len(h.Cells)) > 4*e.host.MaxMemory { // a clause's copy is larger than its frame
		t.run.job.giveUp(e.memoryLimit())
	}
}

func (t *trace) reachable() *term.Survivors {
	h := t.heap
	live := survivorsOf(len(h.Cells))
	for _, box := range t.slots {
		h.reach(live, box.goal, box.vars, box.note.residual)
		if box.clause != 0 {
			for i := range t.program.clauses[box.clause].Cells {
				h.reach(live, reference(box.instance+i))
			}
		}
	}
	for _, g := range t.givens {
		for _, goal := range g.goals {
			h.reach(live, reference(int(goal.Addr)))
		}
	}
	for _, change := range t.notes {
		h.reach(live, change.old.residual)
	}
	for _, b := range h.trail {
		if b.old != reference(b.addr) {
			h.reach(live, b.old)
		}
	}
	live.Count()
	return live
}

func (h *heap) reach(live *term.Survivors, roots ...cell) {
	for h.pending = append(h.pending[:0], roots...); len(h.pending) > 0; {
		c := h.pending[len(h.pending)-1]
		h.pending = h.pending[:len(h.pending)-1]
		if !c.IsPointer() {
			continue
		}
		first, n := h.ArgRange(c)
		for addr := c.Addr(); addr == c.Addr() || addr < first+n; addr++ {
			if !live.Has(addr) {
				live.Add(addr)
				h.pending = append(h.pending, h.Cells[addr])
			}
		}
	}
}

// compact slides the live cells down, and returns the entries of the trail that stay.
func (h *heap) compact(live *term.Survivors) *term.Survivors {
	cells, trail, kept := h.Cells[:0], h.trail[:0], survivorsOf(len(h.trail))
	for addr, c := range h.Cells {
		if live.Has(addr) {
			cells = append(cells, live.Follow(c))
		}
	}
	for i, b := range h.trail {
		if live.Has(b.addr) {
			kept.Add(i)
			trail = append(trail, binding{live.Moved(b.addr), live.Follow(b.old)})
		}
	}
	kept.Count()
	h.Cells, h.trail = cells, trail
	h.sent = h.mark()
	h.kept = h.sent
	return kept
}

// move makes the trace's addresses follow their cells.
func (t *trace) move(live, trail *term.Survivors) {
	moveMark := func(m *mark) {
		// A mark that is not in use may lie past the end.
		m.cells, m.trail = live.Moved(min(m.cells, 64*len(live.Bits)-1)), trail.Moved(min(m.trail, 64*len(trail.Bits)-1))
	}
	for i := range t.slots {
		box := &t.slots[i]
		box.goal, box.vars, box.note.residual = live.Follow(box.goal), live.Follow(box.vars), live.Follow(box.note.residual)
		if box.clause != 0 {
			box.instance = live.Moved(box.instance)
		}
		moveMark(&box.called)
		moveMark(&box.entered)
		moveMark(&box.exiting)
		moveMark(&box.exited)
	}
	for i := range t.givens {
		moveMark(&t.givens[i].before)
		for j, goal := range t.givens[i].goals {
			t.givens[i].goals[j].Addr = int32(live.Moved(int(goal.Addr)))
		}
	}
	for i, change := range t.notes {
		t.notes[i].old.residual = live.Follow(change.old.residual)
	}
}
