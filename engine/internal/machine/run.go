package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// run executes instructions until the query succeeds or has no choice left.
// Each case either moves pc on and continues, or breaks out of the switch,
// which means that the instruction's test or unification has failed.
func (m *Machine) run(pc *instr) bool {
	x := m.x
	_ = x[0]
	for {
		switch pc.op {
		case opMove:
			x[pc.a] = x[pc.b]
			pc = pc.next()
			continue
		case opMove2:
			x[pc.a] = x[pc.b]
			x[pc.c] = x[pc.d]
			pc = pc.next()
			continue
		case opConst:
			x[pc.a] = pc.k
			pc = pc.next()
			continue
		case opFresh:
			x[pc.a] = m.NewVar()
			pc = pc.next()
			continue
		case opBox:
			x[pc.a] = engine.PointerCell(engine.Boxed, len(m.Cells))
			m.Cells = append(m.Cells, pc.place.box...)
			pc = pc.next()
			continue
		case opLoad:
			x[pc.a] = m.slots[int(m.frames[m.frame].base)+int(pc.b)]
			pc = pc.next()
			continue
		case opLoad2:
			base := int(m.frames[m.frame].base)
			x[pc.a], x[pc.c] = m.slots[base+int(pc.b)], m.slots[base+int(pc.d)]
			pc = pc.next()
			continue
		case opSave:
			m.slots[int(m.frames[m.frame].base)+int(pc.b)] = x[pc.a]
			pc = pc.next()
			continue
		case opSave2:
			base := int(m.frames[m.frame].base)
			m.slots[base+int(pc.b)], m.slots[base+int(pc.d)] = x[pc.a], x[pc.c]
			pc = pc.next()
			continue

		case opUnify:
			a, b := m.Deref(x[pc.a]), m.Deref(x[pc.b])
			if a.Kind() == engine.Var && !b.IsVar() {
				m.bind(a, b)
			} else if a != b && !m.Unify(a, b) {
				break
			}
			pc = pc.next()
			continue
		case opGetConst:
			if c := m.Deref(x[pc.a]); c.Kind() == engine.Var {
				m.bind(c, pc.k)
			} else if c != pc.k && (!c.IsPointer() || !m.Unify(c, pc.k)) {
				break
			}
			pc = pc.next()
			continue
		case opGetPairFresh:
			if c := m.Deref(x[pc.a]); c.Kind() == engine.Pair {
				x[pc.b], x[pc.c] = m.Cells[c.Addr()], m.Cells[c.Addr()+1]
			} else if c.IsVar() {
				top := len(m.Cells)
				head, tail := engine.PointerCell(engine.Var, top), engine.PointerCell(engine.Var, top+1)
				m.Cells = append(m.Cells, head, tail)
				x[pc.b], x[pc.c] = head, tail
				m.bindAny(c, engine.PointerCell(engine.Pair, top))
			} else {
				if c.Kind() == engine.Struct && m.takeAsList(pc, c) {
					continue
				}
				break
			}
			pc = pc.next()
			continue
		case opGetPairTail:
			if c := m.Deref(x[pc.a]); c.Kind() == engine.Var {
				top := len(m.Cells)
				tail := engine.PointerCell(engine.Var, top+1)
				m.Cells = append(m.Cells, x[pc.b], tail)
				x[pc.c] = tail
				m.bind(c, engine.PointerCell(engine.Pair, top))
			} else if !m.getPairTail(pc, c) {
				break
			}
			pc = pc.next()
			continue
		case opGetPair:
			if c := m.Deref(x[pc.a]); c.IsVar() {
				pair := engine.PointerCell(engine.Pair, len(m.Cells))
				pc = m.writeArgs(pc, 2)
				m.bindAny(c, pair)
				continue
			} else if c.Kind() == engine.Pair && m.readArgs(pc, c.Addr(), 2) {
				pc = pc.skip(3)
				continue
			} else if c.Kind() == engine.Struct && m.takeAsList(pc, c) {
				continue
			}
		case opGetStruct:
			if c := m.Deref(x[pc.a]); c.IsVar() {
				structure := engine.PointerCell(engine.Struct, len(m.Cells))
				m.Cells = append(m.Cells, pc.k)
				pc = m.writeArgs(pc, int(pc.b))
				m.bindAny(c, structure)
				continue
			} else if c.Kind() == engine.Struct && m.Header(c) == pc.k && m.readArgs(pc, c.Addr()+1, int(pc.b)) {
				pc = pc.skip(1 + int(pc.b))
				continue
			}
		case opPutPair:
			pair, to := engine.PointerCell(engine.Pair, len(m.Cells)), pc.a
			pc = m.writeArgs(pc, 2)
			x[to] = pair
			continue
		case opPutStruct:
			structure, to := engine.PointerCell(engine.Struct, len(m.Cells)), pc.a
			m.Cells = append(m.Cells, pc.k)
			pc = m.writeArgs(pc, int(pc.b))
			x[to] = structure
			continue

		case opAllocate:
			m.pushFrame(int(pc.a))
			pc = pc.next()
			continue
		case opDeallocate:
			f := &m.frames[m.frame]
			m.frame, m.cont = f.prev, f.cont
			pc = pc.next()
			continue
		case opCall, opExecute:
			if m.fuel--; m.fuel < 0 {
				pc = m.attend(pc)
				continue
			}
			if pc.op == opCall {
				m.cont = pc
			}
			s := &pc.pred.shortcuts[m.mode&1] // followShortcut, which is too large to be inlined
			code := s.always
			if s.used {
				key := m.Deref(x[s.arg])
				if key.Kind() == engine.Struct {
					key = m.Header(key)
				}
				if key.Kind() == engine.Pair {
					code = s.onPair
				} else if entry := &s.onKey[shortcutSlot(key)]; entry.key == key {
					code = entry.code
				}
			}
			if code == nil {
				code = m.call(pc)
			} else {
				m.cutLevel = int32(len(m.choices))
			}
			pc = code
			continue
		case opReturn:
			f := &m.frames[m.frame]
			m.frame, m.cont = f.prev, f.cont
			fallthrough
		case opProceed:
			if len(m.woken) > 0 {
				pc = m.wake()
			} else {
				pc = m.cont.next()
			}
			continue
		case opBuiltin:
			if m.callInline(pc) {
				pc = pc.next()
				continue
			}
		case opWake:
			if len(m.woken) > 0 {
				pc = m.wakeBefore(pc)
			} else {
				pc = pc.next()
			}
			continue
		case opJump, opFail:

		case opTry:
			m.cont = pc
			m.pushChoice(choiceBranch, 0)
			pc = pc.next()
			continue
		case opLevel:
			x[pc.a] = term.Int(len(m.choices))
			pc = pc.next()
			continue
		case opCutLevel:
			x[pc.a] = term.Int(int(m.cutLevel))
			pc = pc.next()
			continue
		case opNeckCut:
			m.cut(int(m.cutLevel))
			pc = pc.next()
			continue
		case opCut:
			m.cut(int(x[pc.a].Int() + pc.k.Int()))
			pc = pc.next()
			continue
		case opSoftCut:
			m.softCut(int(x[pc.a].Int()))
			pc = pc.next()
			continue

		case opAdd:
			a, b := m.Deref(x[pc.b]), m.Deref(x[pc.c])
			if sum := a.Int() + b.Int(); bothInts(a, b) && fitsInt(sum) {
				x[pc.a] = engine.IntCell(sum)
			} else {
				x[pc.a] = m.apply2(pc, a, b)
			}
			pc = pc.next()
			continue
		case opSub:
			a, b := m.Deref(x[pc.b]), m.Deref(x[pc.c])
			if difference := a.Int() - b.Int(); bothInts(a, b) && fitsInt(difference) {
				x[pc.a] = engine.IntCell(difference)
			} else {
				x[pc.a] = m.apply2(pc, a, b)
			}
			pc = pc.next()
			continue
		case opAddInt:
			a := m.Deref(x[pc.b])
			if sum := a.Int() + pc.k.Int(); a.Kind() == engine.Int && fitsInt(sum) {
				x[pc.a] = engine.IntCell(sum)
			} else {
				x[pc.a] = m.apply2(pc, a, pc.k)
			}
			pc = pc.next()
			continue
		case opMul:
			a, b := m.Deref(x[pc.b]), m.Deref(x[pc.c])
			if bothInts(a, b) && isShort(a.Int()) && isShort(b.Int()) {
				x[pc.a] = engine.IntCell(a.Int() * b.Int())
			} else {
				x[pc.a] = m.apply2(pc, a, b)
			}
			pc = pc.next()
			continue
		case opIntFunc:
			x[pc.a] = m.applyIntFunc(pc, m.Deref(x[pc.b]), m.Deref(x[pc.c]))
			pc = pc.next()
			continue
		case opApply:
			if pc.flag == 2 {
				x[pc.a] = m.apply2(pc, x[pc.b], x[pc.c])
			} else {
				x[pc.a] = m.apply1(pc, x[pc.b])
			}
			pc = pc.next()
			continue
		case opEval:
			x[pc.a] = m.evaluate(pc, x[pc.b])
			pc = pc.next()
			continue
		case opCompare:
			a, b := m.Deref(x[pc.a]), m.Deref(x[pc.b])
			if bothInts(a, b) {
				if orderOfInts(a, b)&pc.flag == 0 {
					break
				}
			} else if !m.compareSlowly(pc, a, b) {
				break
			}
			pc = pc.next()
			continue
		case opCompareInt:
			if a := m.Deref(x[pc.a]); a.Kind() == engine.Int {
				if orderOfInts(a, pc.k)&pc.flag == 0 {
					break
				}
			} else if !m.compareSlowly(pc, a, pc.k) {
				break
			}
			pc = pc.next()
			continue
		case opIsType:
			if m.typeOf(m.Deref(x[pc.a]))&typeSet(pc.k) != 0 {
				pc = pc.next()
				continue
			}
		case opIdentical:
			if m.Identical(x[pc.a], x[pc.b]) != (pc.flag == 1) {
				pc = pc.next()
				continue
			}

		case opEnter:
			m.enterClause(pc.place.clause, x[pc.a])
			pc = pc.next()
			continue
		case opExitBox:
			pc = orElse(m.exitBox(), pc.next())
			continue
		case opCallBox:
			if m.fuel--; m.fuel < 0 {
				pc = m.attend(pc)
			} else {
				pc = m.callSite(pc)
			}
			continue
		case opDispatch:
			if m.fuel--; m.fuel < 0 {
				pc = m.attend(pc)
			} else {
				pc = m.dispatch(x[0], m.modules[x[1].Int()], int(x[2].Int()))
			}
			continue
		case opHandler:
			pc = pc.place.handler(m, pc)
			continue
		case opStop:
			return pc.flag == 1
		}
		if pc.jump != 0 {
			pc = pc.skip(int(pc.jump))
		} else {
			pc = m.backtrack()
		}
	}
}

// bindAny binds a plain or an attributed variable to a term that is no variable.
func (m *Machine) bindAny(variable, value Cell) {
	if variable.Kind() == engine.AttVar {
		m.noteWakeup(variable, value)
	}
	m.bind(variable, value)
}

// getPairTail is opGetPairTail for all but a plain variable.
func (m *Machine) getPairTail(pc *instr, c Cell) bool {
	head := m.x[pc.b]
	if c.Kind() == engine.Pair {
		m.x[pc.c] = m.Cells[c.Addr()+1]
		return m.Unify(head, m.Cells[c.Addr()])
	}
	m.x[pc.c] = m.NewVar()
	return m.Unify(c, m.NewPair(head, m.x[pc.c]))
}

// writeArgs appends the n operands after pc, and returns the instruction after them.
func (m *Machine) writeArgs(pc *instr, n int) *instr {
	x := m.x
	for range n {
		pc = pc.next()
		c := pc.k
		switch pc.op {
		case argValue:
			c = x[pc.a]
		case argFresh:
			c = engine.PointerCell(engine.Var, len(m.Cells))
			x[pc.a] = c
		case argVoid:
			c = engine.PointerCell(engine.Var, len(m.Cells))
		}
		m.Cells = append(m.Cells, c)
	}
	return pc.next()
}

// readArgs unifies the n operands after pc with the cells from addr on.
func (m *Machine) readArgs(pc *instr, addr, n int) bool {
	x := m.x
	for _, c := range m.Cells[addr : addr+n] {
		pc = pc.next()
		switch pc.op {
		case argFresh:
			x[pc.a] = c
		case argValue:
			if c != x[pc.a] && !m.Unify(c, x[pc.a]) {
				return false
			}
		case argConst:
			if c != pc.k && (!c.IsPointer() || !m.Unify(c, pc.k)) {
				return false
			}
		}
	}
	return true
}
