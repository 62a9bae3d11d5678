package machine

import "github.com/byrd-debugger/byrd/engine/internal/term"

// A frame keeps a clause's continuation and variables across calls. Frames lie
// in order of age; a new one goes after the current one, and after all that a
// choice protects. Frame 0 is empty.
type frame struct {
	cont      *instr // its place tells which slots of prev are alive
	prev      int32
	base, end int32 // in Machine.slots
}

func (m *Machine) newestFrame() int32 {
	if n := len(m.choices); n > 0 {
		return max(m.frame, m.choices[n-1].newestFrame)
	}
	return m.frame
}

// pushFrame saves the continuation in a new current frame, and returns its slots.
func (m *Machine) pushFrame(size int) []Cell {
	index := m.newestFrame() + 1
	base := m.frames[index-1].end
	end := base + int32(size)
	if int(index) >= len(m.frames) || int(end) > len(m.slots) {
		m.growFrames(int(index)+1, int(end))
	}
	m.frames[index] = frame{cont: m.cont, prev: m.frame, base: base, end: end}
	m.frame = index
	return m.slots[base:end]
}

// popFrame restores the continuation. The slots are valid until the next push.
func (m *Machine) popFrame() []Cell {
	f := &m.frames[m.frame]
	m.frame, m.cont = f.prev, f.cont
	return m.slots[f.base:f.end]
}

type choiceKind uint8

const (
	choiceClauses choiceKind = iota // the later clauses of a call
	choiceBranch                    // the jump of the opTry in cont
	choiceBody                      // a body to dispatch
	choiceRetry                     // the later solutions of a built-in
	choiceNoRule                    // the error for a call that no rule takes
	choiceCatch                     // marks a catch/3
	choiceCleanup                   // holds a goal to run when the choice goes
	choiceBarrier                   // the start of a query
	choiceDead                      // was cut, while later ones stay
	// A keeper is never tried. It protects the frames of a box that is kept, so that the
	// box can be retried. Its generation is the level of a choice with none alive in between.
	choiceKeeper
)

// A choice is a state to go back to, and what to do there.
type choice struct {
	kind               choiceKind
	arity              uint16
	savedAt            int32 // its arguments, in Machine.saved
	frame, newestFrame int32
	mark
	box, boxes int32 // the current box and the number of slots, when tracing
	cont       *instr
	clauses    []*Clause
	retry      *retrier
	generation uint64
}

// pushChoice saves the state with the first arity registers. The fields that
// belong to a kind are the caller's to set.
func (m *Machine) pushChoice(kind choiceKind, arity int) *choice {
	n, newest := len(m.choices), m.newestFrame()
	if n == cap(m.choices) {
		m.choices = withRoom(m.choices, n+16, m.maxMemory)
	}
	m.choices = m.choices[:n+1]
	c := &m.choices[n]
	c.kind, c.arity, c.savedAt = kind, uint16(arity), int32(len(m.saved))
	c.frame, c.newestFrame, c.cont, c.mark = m.frame, newest, m.cont, m.mark()
	for _, arg := range m.x[:arity] { //nolint:staticcheck // for a few cells a loop beats memmove
		m.saved = append(m.saved, arg)
	}
	m.boundary = len(m.Cells)
	if t := m.trace; t != nil {
		c.box, c.boxes = t.current, int32(len(t.boxes))
	}
	return c
}

func (m *Machine) popChoice() { m.dropChoices(len(m.choices) - 1) }

// dropChoices keeps the first level choices. There must be more than that.
func (m *Machine) dropChoices(level int) {
	m.saved = m.saved[:m.choices[level].savedAt]
	m.choices = m.choices[:level]
	m.resetBoundary()
}

func (m *Machine) resetBoundary() {
	m.boundary = m.floor
	if n := len(m.choices); n > 0 {
		m.boundary = max(m.floor, int(m.choices[n-1].heap))
	}
}

// cut removes the choices past the first level, and tells a tracer.
func (m *Machine) cut(level int) {
	if level >= len(m.choices) {
		return
	}
	m.cutQuietly(level)
	if m.trace != nil {
		m.pruneBoxes(m.trace.firstCutOff(level))
	}
}

func (m *Machine) cutQuietly(level int) {
	if level <= m.lastCleanup {
		m.runCleanups(level, term.Atom(term.SymCut))
	}
	if level < len(m.choices) {
		m.dropChoices(level)
	}
}

// softCut removes one choice and keeps the later ones.
func (m *Machine) softCut(level int) {
	if level == len(m.choices)-1 {
		m.cut(level)
		return
	}
	if m.choices[level].kind == choiceDead {
		return
	}
	m.choices[level].kind = choiceDead
	if m.trace != nil {
		m.pruneBranch(m.choices[level].boxes)
	}
}

// backtrack goes back to the newest choice, and returns what to run there.
func (m *Machine) backtrack() *instr {
	for {
		if m.trace != nil {
			if diverted := m.traceBacktrack(); diverted != nil {
				return diverted
			}
		}
		level := len(m.choices) - 1
		c := &m.choices[level]
		m.undo(c.mark)
		m.frame, m.cont = c.frame, c.cont
		for i, arg := range m.saved[c.savedAt:] {
			m.x[uint16(i)] = arg
		}
		switch c.kind {
		case choiceClauses:
			clause := c.clauses[0]
			if c.clauses = visible(c.clauses[1:], c.generation); len(c.clauses) == 0 {
				m.dropChoices(level)
			} else {
				m.boundary = len(m.Cells)
			}
			m.cutLevel = int32(level)
			return m.codeOf(clause)
		case choiceBranch:
			m.dropChoices(level)
			return m.cont.skip(int(m.cont.jump))
		case choiceRetry:
			m.boundary = len(m.Cells)
			return m.retryBuiltin(c.retry)
		case choiceBody:
			m.dropChoices(level)
			return m.fixed.dispatch
		case choiceNoRule:
			m.dropChoices(level)
			return m.fixed.noRule
		case choiceBarrier:
			m.boundary = len(m.Cells)
			return m.fixed.exhausted
		case choiceCleanup:
			m.runCleanups(level, term.Atom(term.SymFail))
		default:
			m.cutQuietly(level)
		}
	}
}
