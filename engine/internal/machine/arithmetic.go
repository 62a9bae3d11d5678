package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// The orders that two numbers may have.
const (
	less uint8 = 1 << iota
	equal
	greater
	unordered
)

func bothInts(a, b Cell) bool { return a.Kind() == engine.Int && b.Kind() == engine.Int }

func fitsInt(n int64) bool { return uint64(n-engine.MinInt) <= engine.MaxInt-engine.MinInt }

// isShort reports whether the product of any two such numbers fits an Int.
func isShort(n int64) bool { return uint64(n+1<<29) < 1<<30 }

func orderOfInts(a, b Cell) uint8 {
	order := equal
	if a.Int() < b.Int() {
		order = less
	}
	if a.Int() > b.Int() {
		order = greater
	}
	return order
}

func (m *Machine) orderOfValues(a, b Cell) uint8 {
	order, ordered := arith.Compare(m.Arith.Eval(a), m.Arith.Eval(b))
	if !ordered {
		return unordered
	}
	return orderOfInts(term.Int(order), term.Int(0))
}

func (m *Machine) compareSlowly(pc *instr, a, b Cell) bool {
	m.at, m.running = pc, pc.pred
	return m.orderOfValues(a, b)&pc.flag != 0
}

func (m *Machine) evaluate(pc *instr, c Cell) Cell {
	if c = m.Deref(c); m.IsNumber(c) {
		return c
	}
	m.at, m.running = pc, pc.pred
	return m.Arith.Cell(m.Arith.Eval(c))
}

func (m *Machine) apply1(pc *instr, a Cell) Cell {
	m.at, m.running = pc, pc.pred
	return m.Arith.Cell(m.Arith.Apply1(pc.place.function, m.Arith.Eval(a)))
}

func (m *Machine) apply2(pc *instr, a, b Cell) Cell {
	m.at, m.running = pc, pc.pred
	result := m.Arith.Cell(m.Arith.Apply2(pc.place.function, m.Arith.Eval(a), m.Arith.Eval(b)))
	m.noticeGrowth()
	return result
}

// The functions of opIntFunc.
const (
	intQuotient uint8 = iota + 1
	intMod
	intAnd
	intOr
	intShiftRight
	intMin
	intMax
)

func intFuncNamed(name string) uint8 {
	switch name {
	case "//":
		return intQuotient
	case "mod":
		return intMod
	case `/\`:
		return intAnd
	case `\/`:
		return intOr
	case ">>":
		return intShiftRight
	case "min":
		return intMin
	case "max":
		return intMax
	default:
		return 0
	}
}

// applyIntFunc takes the cases that can neither overflow nor raise an error.
func (m *Machine) applyIntFunc(pc *instr, a, b Cell) Cell {
	if i, j := a.Int(), b.Int(); bothInts(a, b) {
		switch {
		case pc.flag == intQuotient && j > 0:
			return engine.IntCell(i / j)
		case pc.flag == intMod && j > 0 && i >= 0:
			return engine.IntCell(i % j)
		case pc.flag == intAnd:
			return engine.IntCell(i & j)
		case pc.flag == intOr:
			return engine.IntCell(i | j)
		case pc.flag == intShiftRight && j >= 0:
			return engine.IntCell(i >> j)
		case pc.flag == intMin:
			return engine.IntCell(min(i, j))
		case pc.flag == intMax:
			return engine.IntCell(max(i, j))
		}
	}
	return m.apply2(pc, a, b)
}
