package machine

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// The collector marks the cells that the running query can reach, and slides
// them down in order. Order matters: it is the age of variables, and it lets a
// choice's heap size, and a tracer's copy, follow by counting.
type collector struct {
	cells, trail term.Survivors
	slots        term.Survivors // only the bits
	frames       term.Survivors // only the bits
	pending      []Cell
	older        []int // cells below the query's start that may point into it
	runs         int64
}

// Collections returns how often the collector has moved the cells.
func (m *Machine) Collections() int64 { return m.gc.runs }

func (g *collector) movedMark(at mark) mark {
	return mark{int32(g.cells.Moved(int(at.heap))), int32(g.trail.Moved(int(at.trail)))}
}

// nursery is the least number of cells between two collections. It is small
// under a tracer, whose keyframes hold the garbage too.
func (m *Machine) nursery(traced bool) int {
	if traced {
		return 1 << 15
	}
	return int(min(1<<19, m.maxMemory/64))
}

// collectSoon brings the next collection forward after the heap has shrunk.
func (m *Machine) collectSoon() {
	m.collectAt = min(m.collectAt, 3*len(m.Cells)+int(m.memoryUsed()/8)+m.nursery(m.recording != nil))
}

// collect runs before the call at pc.
func (m *Machine) collect(pc *instr) {
	g, start := &m.gc, m.query.start
	g.runs++
	g.cells.Reset(int(start.heap), len(m.Cells))
	m.findLiveSlots(pc)
	m.selectTrail()
	m.eachRoot(pc, func(root *Cell) { m.reach(*root) })
	for i := range g.trail.Each {
		if entry := m.trail[i]; entry.old != engine.PointerCell(engine.Var, entry.addr) {
			m.reach(entry.old)
		}
	}
	if m.trace != nil {
		e := m.trace.start(engine.Collect)
		e.From, e.Live = g.cells.From, g.cells.Bits[:(len(m.Cells)-g.cells.From+63)/64]
		m.send()
		e.Live = nil
	}
	g.cells.Count()
	m.eachRoot(pc, func(root *Cell) { *root = g.cells.Follow(*root) })
	m.slideTrail()
	m.slideCells()
	m.moveMarks()
	m.planCollection()
}

// planCollection spaces collections so that their cost is a fixed share of the work.
func (m *Machine) planCollection() {
	used := m.memoryUsed()
	gap := max(m.nursery(m.trace != nil), int((used-m.clauseBytes)/8)*3/2)
	m.collectAt = len(m.Cells) + max(1<<10, min(gap, int((m.maxMemory-used)/8)))
}

func (m *Machine) findLiveSlots(pc *instr) {
	g, newest := &m.gc, m.newestFrame()
	g.frames.Reset(0, int(newest)+1)
	g.slots.Reset(0, int(m.frames[newest].end))
	if pc.place.framed {
		m.markFrames(m.frame, pc)
	} else {
		m.markFrames(m.frame, m.cont)
	}
	for i := m.query.level + 1; i < len(m.choices); i++ {
		m.markFrames(m.choices[i].frame, m.choices[i].cont)
	}
}

// markFrames notes the slots that a continuation will read.
func (m *Machine) markFrames(index int32, cont *instr) {
	g := &m.gc
	for index != 0 {
		f := &m.frames[index]
		if cont.place.allLive {
			for slot := f.base; slot < f.end; slot++ {
				g.slots.Add(int(slot))
			}
		}
		for _, slot := range cont.place.live {
			g.slots.Add(int(f.base) + int(slot))
		}
		if !g.frames.Add(int(index)) {
			return
		}
		index, cont = f.prev, f.cont
	}
}

// selectTrail picks the entries that backtracking could need, which under a
// tracer is all, and finds the older cells that were changed.
func (m *Machine) selectTrail() {
	g, level := &m.gc, m.query.level
	g.trail.Reset(int(m.query.start.trail), len(m.trail))
	g.older = g.older[:0]
	for i := g.trail.From; i < len(m.trail); i++ {
		for level+1 < len(m.choices) && int(m.choices[level+1].trail) <= i {
			level++
		}
		addr := m.trail[i].addr
		if m.trace != nil || addr < max(int(m.choices[level].heap), m.frozen) {
			g.trail.Add(i)
		}
		if addr < g.cells.From {
			g.older = append(g.older, addr)
		}
	}
	for addr := range m.pinned {
		if addr < g.cells.From {
			g.older = append(g.older, addr)
		} else {
			delete(m.pinned, addr)
		}
	}
	slices.Sort(g.older)
	g.older = slices.Compact(g.older)
}

// eachRoot visits each cell outside the collected part of the heap that may point into it, once.
func (m *Machine) eachRoot(pc *instr, visit func(*Cell)) {
	for _, r := range pc.place.regs {
		visit(&m.x[r])
	}
	for slot := range m.gc.slots.Each {
		visit(&m.slots[slot])
	}
	for i := int(m.choices[m.query.level].savedAt); i < len(m.saved); i++ {
		visit(&m.saved[i])
	}
	for _, addr := range m.gc.older {
		visit(&m.Cells[addr])
	}
	for name, holder := range m.globals {
		visit(&holder)
		m.globals[name] = holder
	}
	if t := m.trace; t != nil {
		for i := range t.boxes {
			visit(&t.boxes[i].goal)
			visit(&t.boxes[i].vars)
		}
	}
}

// reach marks all that a cell leads to. A variable inside a structure keeps
// only its own cell.
func (m *Machine) reach(c Cell) {
	live, cells := &m.gc.cells, m.Cells
	pending := m.gc.pending[:0]
	for {
		if addr := c.Addr(); c.IsPointer() && addr >= live.From {
			last := addr
			switch c.Kind() {
			case engine.AttVar, engine.Pair:
				last++
			case engine.Struct, engine.Boxed:
				if !live.Has(addr) {
					last += cells[addr].Arity()
				}
			}
			for ; last >= addr; last-- {
				if live.Add(last) && cells[last].IsPointer() {
					pending = append(pending, cells[last])
				}
			}
		}
		if len(pending) == 0 {
			m.gc.pending = pending
			return
		}
		c, pending = pending[len(pending)-1], pending[:len(pending)-1]
	}
}

func (m *Machine) slideTrail() {
	g := &m.gc
	kept := g.trail.From
	for i := range g.trail.Each {
		entry := m.trail[i]
		if !g.cells.Has(entry.addr) {
			g.trail.Remove(i)
			continue
		}
		m.trail[kept] = trailEntry{g.cells.Moved(entry.addr), g.cells.Follow(entry.old)}
		kept++
	}
	g.trail.Count()
	m.trail = m.trail[:kept]
}

func (m *Machine) slideCells() {
	g, cells := &m.gc, m.Cells
	kept := g.cells.From
	for addr := range g.cells.Each {
		cells[kept] = g.cells.Follow(cells[addr])
		kept++
	}
	m.Cells = cells[:kept]
}

func (m *Machine) moveMarks() {
	g := &m.gc
	for i := m.query.level + 1; i < len(m.choices); i++ {
		m.choices[i].mark = g.movedMark(m.choices[i].mark)
	}
	m.frozen = g.cells.Moved(m.frozen)
	m.floor = g.cells.Moved(m.floor)
	if t := m.trace; t != nil {
		for i := range t.boxes {
			box := &t.boxes[i]
			box.called, box.exited = g.movedMark(box.called), g.movedMark(box.exited)
		}
		t.sent, t.kept = m.mark(), m.mark()
	}
	m.resetBoundary()
}
