package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// tracing is the state of a traced query. Its boxes are the slots of engine.Event.
type tracing struct {
	tracer  engine.Tracer
	boxes   []box
	current int32
	steps   int64

	// sent is what the tracer has, and kept is how much of that is still so.
	sent, kept mark
	assigned   map[int]struct{}
	event      engine.Event

	declarer
	port     int32 // the slot of the last port's box, which may be just past the top; else -1
	rerouted int   // counts the cuts that change the way of backtracking
	failing  int32 // the slot of the box that a verdict is making fail, or 0
	value    Cell  // of the function box that is about to exit
	cutLevel int32 // for the box that is about to open
	retried  int32
	path     []int32
}

type boxState uint8

const (
	boxRunning boxState = iota
	boxExited
	boxBranch
	boxCondition // the branch to the else of a condition that is running
	boxDead
)

// A box is one slot. It keeps what a retry needs.
type box struct {
	state          boxState
	cut            cutState
	function       bool
	framed         bool  // it has a frame of its own, for leaving it
	mark           int32 // from Style.Mark
	parent         int32
	choices        int32 // their number when it was called; a branch's own is the next
	cutLevel       int32 // of the dispatched body that called it, or 0
	frame          int32
	site           engine.Site
	called, exited mark // exited is zero unless it has
	goal, vars     Cell
	cont           *instr
	pred           *Pred // as it was linked
	clause         *Clause
}

// callSite runs an opCallBox. The call returns to the opExitBox after it.
func (m *Machine) callSite(pc *instr) *instr {
	m.cont, m.at = pc, pc
	return m.callBox(m.x[0], pc.pred, pc.place.site, false)
}

// callBox makes a frame for leaving the box if framed is set. Else the
// continuation must do that.
func (m *Machine) callBox(goal Cell, linked *Pred, site engine.Site, framed bool) *instr {
	callee := m.Style.Callee
	if callee != nil {
		goal, linked = callee(goal)
	} else if linked.Route != nil {
		if goal, linked = linked.Route(goal); linked == nil {
			return m.passBox(framed)
		}
	}
	port := engine.Call
	if linked.Valued {
		port = engine.Eval
	}
	if diverted := m.openBox(port, goal, linked, site, framed); diverted != nil {
		return diverted
	}
	if callee != nil {
		return m.enterWhole(linked, goal)
	}
	m.loadArgs(goal)
	return m.enter(linked)
}

// passBox goes on after a goal that has succeeded without a box.
func (m *Machine) passBox(framed bool) *instr {
	if m.trace.cutLevel = 0; framed {
		return m.fixed.proceed
	}
	return m.cont.skip(2) // past the opExitBox
}

// openBox sends a Call or an Eval.
func (m *Machine) openBox(port engine.EventKind, goal Cell, linked *Pred, site engine.Site, framed bool) *instr {
	t, p := m.trace, linked
	if p.kind == predGate {
		if p = m.behind(linked); p == nil {
			p = linked
		}
	}
	b := t.pushBox(boxRunning, len(m.choices), m.maxMemory)
	b.function, b.framed, b.frame, b.cont = port == engine.Eval, framed, m.frame, m.cont
	b.site, b.called, b.goal, b.pred = site, m.mark(), goal, linked
	b.cutLevel, t.cutLevel, t.current = t.cutLevel, 0, int32(len(t.boxes)-1)
	if m.Style.Mark != nil {
		b.mark = m.Style.Mark()
	}
	if framed {
		m.pushFrame(0)
		m.cont = m.fixed.afterBox
	}
	e := t.start(port)
	if e.Term, e.Pred, e.Site = goal, p.traceID, site; e.Pred == 0 {
		e.Pred = t.predID(p)
	}
	return m.sendPort(t.current)
}

// pushBox adds a slot inside the current box. What only a call has is the caller's to set.
func (t *tracing) pushBox(state boxState, choices int, maxMemory int64) *box {
	n := len(t.boxes)
	if n == cap(t.boxes) {
		t.boxes = withRoom(t.boxes, n+16, maxMemory)
	}
	t.boxes = t.boxes[:n+1]
	b := &t.boxes[n]
	b.state, b.cut, b.parent, b.choices = state, cutNotMade, t.current, int32(choices)
	b.exited, b.vars, b.clause = mark{}, engine.Nil, nil
	return b
}

// exitBox returns what to run if the verdict diverts the run, and else nil.
func (m *Machine) exitBox() *instr {
	t := m.trace
	slot := t.current
	b := &t.boxes[slot]
	open, kept := false, m.Style.KeepsBoxes && !b.function
	if kept || len(m.choices) > int(b.choices) {
		live := m.newestLive()
		if open = live >= int(b.choices); !kept {
			m.cutQuietly(max(live+1, int(b.choices)))
		} else if len(m.choices) == int(b.choices) {
			m.pushChoice(choiceKeeper, 0).generation = uint64(live)
		}
	}
	e := t.start(engine.Exit)
	if e.Open, e.Kept = open, kept; b.function {
		if e.Kind, e.Term = engine.Value, t.value; b.pred.Valued {
			e.Term = m.Arg(b.goal, b.pred.arity-1)
		}
	}
	b.state, b.exited, t.current = boxExited, m.mark(), b.parent
	if !open && !kept {
		t.boxes = t.boxes[:slot]
	}
	return m.sendPort(slot)
}

func (m *Machine) exitFramedBox() *instr {
	if diverted := m.exitBox(); diverted != nil {
		return diverted
	}
	m.popFrame()
	return m.cont.next()
}

// enterClause tells that a head has matched.
func (m *Machine) enterClause(c *Clause, vars Cell) {
	t := m.trace
	b := &t.boxes[t.current]
	b.clause, b.vars, b.cut = c, vars, cutNotMade
	e := t.start(engine.Enter)
	e.Clause, e.Term = t.clauseID(c), vars
	if top := len(m.choices) - 1; top >= int(b.choices) && m.choices[top].kind == choiceClauses {
		e.Next = t.clauseID(m.choices[top].clauses[0])
	}
	m.send()
}

// varsOfInstance gathers the named variables of the copy of a clause at base.
func (m *Machine) varsOfInstance(c *Clause, base int) Cell {
	vars := c.variables()
	values := make([]Cell, len(vars))
	for i, v := range vars {
		values[i] = engine.PointerCell(engine.Var, base+int(v.Addr))
	}
	return m.Compose(term.SymVars, values...)
}

// pushBranch gives the newest choice a slot.
func (m *Machine) pushBranch(site engine.Site, conditional bool) {
	t := m.trace
	b := t.pushBox(boxBranch, len(m.choices)-1, m.maxMemory)
	if b.called, b.goal, b.site = (mark{}), engine.Nil, site; conditional {
		b.state = boxCondition
	}
	t.start(engine.Branch).Site = site
	m.send()
}

// firstCutOff returns the lowest slot that goes when the choices are cut back to level.
func (t *tracing) firstCutOff(level int) int32 {
	slot := int32(len(t.boxes))
	for slot-1 > t.current && int(t.boxes[slot-1].choices) >= level {
		slot--
	}
	return slot
}

// pruneBoxes removes the slots from one on.
func (m *Machine) pruneBoxes(from int32) {
	t := m.trace
	if to := len(t.boxes); int(from) < to {
		t.boxes = t.boxes[:from]
		m.sendPrune(from, int32(to))
	}
}

// pruneBranch kills the slot of a choice that was soft-cut, if it has one.
func (m *Machine) pruneBranch(slot int32) {
	t := m.trace
	switch {
	case int(slot) >= len(t.boxes) || t.boxes[slot].state != boxCondition:
	case int(slot) == len(t.boxes)-1:
		m.pruneBoxes(slot)
	default:
		t.boxes[slot].state = boxDead
		m.sendPrune(slot, slot+1)
	}
}

// cutPort runs a cut of the user's program.
func (m *Machine) cutPort(level int, site engine.Site, local bool) *instr {
	t := m.trace
	m.cutQuietly(level)
	if m.Style.InitialCuts {
		t.boxes[t.current].cut = cutMade
		return nil
	}
	e := t.startCut(t.current, t.firstCutOff(level), int32(len(t.boxes)))
	t.boxes, e.Site, e.Local = t.boxes[:e.From], site, local
	return m.sendPort(-1)
}

// traceException leaves the boxes from a slot on.
func (m *Machine) traceException(stored term.Stored, slots int32) *instr {
	t := m.trace
	if t.current >= slots {
		ball := m.Load(stored)
		for t.current >= slots {
			t.start(engine.Exception).Term = ball
			if diverted := m.sendPort(t.leaveBox()); diverted != nil {
				return diverted
			}
		}
	}
	m.pruneBoxes(slots)
	return nil
}

// boxAt returns the box in a slot of the traced query, which the last port may have left, or nil.
func (m *Machine) boxAt(slot int) *box {
	t := m.recording
	if t == nil || slot < 0 || slot >= len(t.boxes) && slot != int(t.port) {
		return nil
	}
	return &t.boxes[:slot+1][slot]
}

// BoxVars returns the variables of the clause in a slot of the traced query.
func (m *Machine) BoxVars(slot int) []NamedVar {
	b := m.boxAt(slot)
	if b == nil || b.clause == nil || b.vars.Kind() != engine.Struct {
		return nil
	}
	var vars []NamedVar
	for i, v := range b.clause.variables() {
		vars = append(vars, NamedVar{v.Name, m.Arg(b.vars, i)})
	}
	return vars
}

// BoxModule returns the module in which the clause in a slot of the traced query runs.
func (m *Machine) BoxModule(slot int) *Module {
	if t := m.recording; t != nil && slot >= 0 && slot < len(t.boxes) && t.boxes[slot].clause != nil {
		return t.boxes[slot].clause.Module
	}
	return m.User
}
