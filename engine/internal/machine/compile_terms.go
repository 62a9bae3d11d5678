package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
)

// match compiles the unification of register r with a term. If r has no owner,
// a variable that is new stays in it.
func (c *compiler) match(r uint16, cell Cell) {
	switch {
	case c.isVoid(cell):
	case cell.IsVar() && !c.isSet(c.variableOf(cell)):
		if v := c.variableOf(cell); c.owners[r] == vacant {
			c.claim(r, v)
		} else {
			c.emitPaired(opMove, c.choose(v, c.needed), r)
		}
	case cell.IsCompound():
		c.matchCompound(r, cell)
	case cell.IsPointer():
		owner := c.hold(r)
		other := c.value(cell)
		c.owners[r], c.bound = owner, true
		c.emitUnify(r, other)
	default:
		c.bound = true
		c.emit(instr{op: opGetConst, a: r, k: cell})
	}
}

func (c *compiler) emitUnify(a, b uint16) {
	in := instr{op: opUnify, a: a, b: b}
	if c.m.heedsOccursCheck {
		in.op, in.place = opHandler, c.place()
		in.place.handler = unifyHeeding
	}
	c.emit(in)
}

// hold keeps r from being chosen while loads are emitted, and returns its owner.
func (c *compiler) hold(r uint16) variable {
	owner := c.owners[r]
	c.owners[r] = reserved
	return owner
}

func (c *compiler) matchCompound(r uint16, cell Cell) {
	args := c.Args(cell)
	owner := c.hold(r)
	c.loadKnown(args)
	c.owners[r], c.bound = owner, true
	operands := make([]instr, len(args))
	var later []int
	for i, arg := range args {
		// Only a variable that is met again can close a cycle.
		if arg.IsPointer() && (!arg.IsVar() || c.m.heedsOccursCheck && !c.isNew(arg)) {
			operands[i], later = instr{op: argFresh, a: c.temporary()}, append(later, i)
		} else {
			operands[i] = c.operand(arg)
		}
	}
	if cell.Kind() == engine.Struct {
		c.emit(instr{op: opGetStruct, a: r, b: uint16(len(args)), k: c.Header(cell)})
		c.code = append(c.code, operands...)
	} else {
		c.emitGetPair(r, operands[0], operands[1])
	}
	for _, i := range later {
		c.match(operands[i].a, args[i])
	}
}

func (c *compiler) emitGetPair(r uint16, head, tail instr) {
	for _, operand := range []*instr{&head, &tail} {
		if operand.op == argVoid {
			*operand = instr{op: argFresh, a: c.temporary()}
		}
	}
	switch {
	case head.op == argFresh && tail.op == argFresh:
		c.emit(instr{op: opGetPairFresh, a: r, b: head.a, c: tail.a})
	case head.op == argValue && tail.op == argFresh:
		c.emit(instr{op: opGetPairTail, a: r, b: head.a, c: tail.a})
	default:
		c.code = append(c.code, instr{op: opGetPair, a: r}, head, tail)
	}
}

// loadKnown brings the arguments that are in the frame into registers, since no
// instruction may come between operands.
func (c *compiler) loadKnown(args []Cell) {
	for _, arg := range args {
		if arg.IsVar() && c.isSet(c.variableOf(arg)) {
			c.register(c.variableOf(arg))
		}
	}
}

// operand returns the operand for a variable or a constant.
func (c *compiler) operand(cell Cell) instr {
	switch {
	case !cell.IsVar():
		return instr{op: argConst, k: cell}
	case c.isVoid(cell):
		return instr{op: argVoid}
	case c.isSet(c.variableOf(cell)):
		return instr{op: argValue, a: c.register(c.variableOf(cell))}
	default:
		return instr{op: argFresh, a: c.choose(c.variableOf(cell), c.needed)}
	}
}

// build compiles the making of a compound or a box in register r, innermost first.
func (c *compiler) build(r uint16, cell Cell) {
	args := c.Args(cell)
	if cell.Kind() == engine.Boxed {
		c.emit(instr{op: opBox, a: r, place: &place{box: c.Cells[cell.Addr():][:1+len(args)]}})
		return
	}
	operands := make([]instr, len(args))
	for i, arg := range args {
		if arg.IsPointer() && !arg.IsVar() {
			operands[i] = instr{op: argValue, a: c.value(arg)}
		}
	}
	c.loadKnown(args)
	for i, arg := range args {
		if !arg.IsPointer() || arg.IsVar() {
			operands[i] = c.operand(arg)
		}
	}
	if cell.Kind() == engine.Pair {
		c.emit(instr{op: opPutPair, a: r})
	} else {
		c.emit(instr{op: opPutStruct, a: r, b: uint16(len(args)), k: c.Header(cell)})
	}
	c.code = append(c.code, operands...)
}

// value returns a register that holds a term.
func (c *compiler) value(cell Cell) uint16 {
	if cell.IsVar() {
		return c.register(c.variableOf(cell))
	}
	r := c.temporary()
	if cell.IsPointer() {
		c.build(r, cell)
	} else {
		c.emit(instr{op: opConst, a: r, k: cell})
	}
	return r
}

func (c *compiler) isNew(cell Cell) bool { return cell.IsVar() && !c.isSet(c.variableOf(cell)) }

// inline compiles a built-in that needs no call.
func (c *compiler) inline(n *node, p *Pred) {
	args := c.Args(n.goal)
	// A woken goal cannot tell whether a variable that is new has been given its value.
	if p.inline.kind != inlineUnify || !c.isNew(args[0]) && !c.isNew(args[1]) {
		c.lookForWakeups()
	}
	switch p.inline.kind {
	case inlineTrue:
	case inlineFail:
		c.emitTest(instr{op: opFail})
	case inlineUnify:
		c.unify(args[0], args[1])
	case inlineIs:
		c.evaluate(args[0], args[1], p)
	case inlineCompare:
		c.compare(args[0], args[1], p)
	case inlineType:
		c.emitTest(instr{op: opIsType, a: c.value(args[0]), k: Cell(p.inline.arg)})
	case inlineIdentical:
		c.emitTest(instr{op: opIdentical, a: c.value(args[0]), b: c.value(args[1]), flag: uint8(p.inline.arg)})
	default:
		if p.inline.kind == inlineSum && c.sum(args, p) {
			return
		}
		var regs [maxInlineArity]uint16
		for i, arg := range args {
			regs[i] = c.value(arg)
		}
		c.emitTest(instr{op: opBuiltin, a: regs[0], b: regs[1], c: regs[2], d: regs[3], k: Cell(n.module.id), pred: p, place: c.place()})
		c.bound = !p.isTest
	}
}

func (c *compiler) emitTest(test instr) {
	if at := c.emit(test); c.jumps != nil {
		c.jumps = append(c.jumps, at)
	}
}

func (c *compiler) unify(left, right Cell) {
	if c.isNew(right) || right.IsVar() && !left.IsVar() {
		left, right = right, left
	}
	if c.isNew(left) {
		c.match(c.value(right), left)
		return
	}
	c.match(c.value(left), right)
}

func (c *compiler) evaluate(result, expression Cell, is *Pred) {
	last, applies := c.application(expression, is)
	if !applies {
		last = instr{op: opEval, b: c.value(expression), pred: is, place: c.place()}
	}
	c.deliver(last, result)
}

// deliver emits an instruction that makes a value, and unifies that with result.
func (c *compiler) deliver(last instr, result Cell) {
	if c.isNew(result) {
		last.a = c.choose(c.variableOf(result), c.goal.after)
		c.emit(last)
		return
	}
	last.a = c.temporary()
	c.emit(last)
	c.match(last.a, result)
}

// expression returns a register that holds the expression's value, or a term with that value.
func (c *compiler) expression(cell Cell, caller *Pred) uint16 {
	last, applies := c.application(cell, caller)
	if !applies {
		return c.value(cell)
	}
	last.a = c.temporary()
	c.emit(last)
	return last.a
}

// application compiles the arguments of a known function, and returns the
// instruction that applies it, without a register for the result.
func (c *compiler) application(cell Cell, caller *Pred) (instr, bool) {
	args := c.Args(cell)
	if cell.Kind() != engine.Struct || len(args) == 0 || len(args) > 2 {
		return instr{}, false
	}
	name := c.m.Symbols.Name(c.Header(cell).Name())
	function, known := arith.Lookup(name, len(args))
	if !known {
		return instr{}, false
	}
	in := instr{op: opApply, flag: uint8(len(args)), b: c.expression(args[0], caller), pred: caller, place: c.place()}
	if in.place.function = function; len(args) == 1 {
		return in, true
	}
	switch right := args[1]; {
	case name == "+" && right.Kind() == engine.Int:
		in.op, in.k = opAddInt, right
		return in, true
	case name == "-" && right.Kind() == engine.Int && fitsInt(-right.Int()):
		in.op, in.k = opAddInt, engine.IntCell(-right.Int())
		in.place.function, _ = arith.Lookup("+", 2)
		return in, true
	case name == "+":
		in.op = opAdd
	case name == "-":
		in.op = opSub
	case name == "*":
		in.op = opMul
	case intFuncNamed(name) != 0:
		in.op, in.flag = opIntFunc, intFuncNamed(name)
	}
	in.c = c.expression(args[1], caller)
	return in, true
}

func (c *compiler) compare(left, right Cell, p *Pred) {
	test := instr{op: opCompareInt, flag: uint8(p.inline.arg), a: c.expression(left, p), k: right, pred: p, place: c.place()}
	if right.Kind() != engine.Int {
		test.op, test.b = opCompare, c.expression(right, p)
	}
	c.emitTest(test)
}

// sum reports false if the goal needs its built-in.
func (c *compiler) sum(args []Cell, p *Pred) bool {
	op, operator, result, left, right := opSub, "-", args[0], args[2], args[1]
	switch {
	case c.isNew(args[2]):
		op, operator, result, left, right = opAdd, "+", args[2], args[0], args[1]
	case c.isNew(args[1]):
		result, right = args[1], args[0]
	case !c.isNew(args[0]):
		return false
	}
	last := instr{op: op, b: c.expression(left, p), c: c.expression(right, p), pred: p, place: c.place()}
	last.place.function, _ = arith.Lookup(operator, 2)
	c.deliver(last, result)
	return true
}
