package lisp

import (
	"cmp"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func isNumber(v Value) bool {
	_, isFloat := v.(Float)
	return isFloat || isInteger(v)
}

func isInteger(v Value) bool {
	switch v.(type) {
	case Int, *bignum:
		return true
	default:
		return false
	}
}

func (in *Interp) integer(n *big.Int) Value {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	in.charge(n.BitLen() / 8)
	return &bignum{Int: n}
}

func (in *Interp) asNumber(v Value) arith.Number {
	switch v := v.(type) {
	case Int:
		return arith.Int(int64(v))
	case Float:
		return arith.Float(float64(v))
	case *bignum:
		return arith.BigInt(v.Int)
	}
	in.expected("a number", v)
	return arith.Number{}
}

func (in *Interp) fromNumber(n arith.Number) Value {
	if small, fits := n.Int64(); fits {
		return Int(small)
	}
	if n.IsInteger() {
		return in.integer(n.BigInt())
	}
	return Float(n.Float64())
}

// arithmeticError words an error of package arith.
func (in *Interp) arithmeticError(ball *term.Ball) *Exit {
	h := in.numbers.Heap
	formal := h.Arg(ball.Term, 0)
	cause := h.Name(h.Arg(formal, 0))
	h.Cells = h.Cells[:0]
	switch cause {
	case "memory":
		return in.newExit(OutOfMemory, "the number would be too large")
	case "zero_divisor":
		return in.newExit(Error, "division by zero")
	case "float_overflow":
		return in.newExit(Error, "the result is too large for a float")
	case "integer":
		return in.newExit(Error, "only integers are allowed here")
	default:
		return in.newExit(Error, "the result is not defined")
	}
}

// operation returns package arith's function of two arguments.
func (in *Interp) operation(name string) func(a, b Value) Value {
	f, _ := arith.Lookup(name, 2)
	return func(a, b Value) Value { return in.fromNumber(in.numbers.Apply2(f, in.asNumber(a), in.asNumber(b))) }
}

// shortcut returns an operation that works itself on integers whose product fits, unless the second is 0.
func shortcut(general func(a, b Value) Value, quick func(a, b Int) Int) func(a, b Value) Value {
	return func(a, b Value) Value {
		x, shortA := a.(Int)
		y, shortB := b.(Int)
		if shortA && shortB && y != 0 && x == Int(int32(x)) && y == Int(int32(y)) {
			return quick(x, y)
		}
		return general(a, b)
	}
}

// fold defines a function of any number of arguments. With fewer than two it starts from unit.
func (in *Interp) fold(names string, unit Value, combine func(a, b Value) Value) {
	in.subr(names, 0, many, func(_ *Interp, args []Value) Value {
		result := unit
		if len(args) > 1 {
			result, args = args[0], args[1:]
		}
		for _, arg := range args {
			result = combine(result, arg)
		}
		return result
	})
}

func (in *Interp) binary(names string, run func(a, b Value) Value) {
	in.subr(names, 2, 2, func(_ *Interp, args []Value) Value { return run(args[0], args[1]) })
}

func (in *Interp) defineNumbers() {
	add := shortcut(in.operation("+"), func(a, b Int) Int { return a + b })
	subtract := shortcut(in.operation("-"), func(a, b Int) Int { return a - b })
	multiply := shortcut(in.operation("*"), func(a, b Int) Int { return a * b })
	divide := shortcut(in.byKind(in.operation("//"), in.operation("/")), func(a, b Int) Int { return a / b })
	remainder := shortcut(in.operation("rem"), func(a, b Int) Int { return a % b })
	in.fold("plus add sum +", Int(0), add)
	in.fold("times product *", Int(1), multiply)
	in.fold("-", Int(0), subtract)
	in.subr("difference diff", 1, many, in.reduce(subtract))
	in.subr("quotient / //", 1, many, in.reduce(divide))
	in.subr("max", 1, many, in.reduce(in.operation("max")))
	in.subr("min", 1, many, in.reduce(in.operation("min")))
	in.fold("gcd", Int(0), in.operation("gcd"))
	in.unary("add1 1+", func(v Value) Value { return add(v, Int(1)) })
	in.unary("sub1 1-", func(v Value) Value { return subtract(v, Int(1)) })
	in.binary("remainder mod", remainder)
	in.test("evenp", func(v Value) bool { return remainder(v, Int(2)) == Int(0) })
	in.test("oddp", func(v Value) bool { return remainder(v, Int(2)) != Int(0) })
	in.binary("lsh", in.operation("<<"))
	in.binary("rsh", in.operation(">>"))
	exact, inexact := in.operation("^"), in.operation("**")
	in.binary("expt", func(base, power Value) Value {
		if isInteger(base) && isInteger(power) && in.sign(power) >= 0 {
			return exact(base, power)
		}
		return inexact(Float(in.asNumber(base).Float64()), power)
	})
	for _, pair := range [][2]string{
		{"minus", "-"}, {"abs absval", "abs"}, {"fix floor", "floor"}, {"ceiling", "ceiling"}, {"round", "round"}, {"truncate", "truncate"},
		{"float", "float"}, {"sqrt", "sqrt"}, {"exp", "exp"}, {"log", "log"}, {"sin", "sin"}, {"cos", "cos"}, {"asin", "asin"}, {"acos", "acos"},
	} {
		f, _ := arith.Lookup(pair[1], 1)
		in.unary(pair[0], func(v Value) Value { return in.fromNumber(in.numbers.Apply1(f, in.asNumber(v))) })
	}
	atan := in.operation("atan2")
	in.subr("atan", 1, 2, func(_ *Interp, args []Value) Value { return atan(args[0], cmp.Or(optional(args, 1), Value(Int(1)))) })
	in.action("random", 0, 1, random)
	in.defineNumberTests()
}

func (in *Interp) reduce(combine func(a, b Value) Value) func(*Interp, []Value) Value {
	return func(in *Interp, args []Value) Value {
		result := args[0]
		in.asNumber(result)
		for _, arg := range args[1:] {
			result = combine(result, arg)
		}
		return result
	}
}

func (in *Interp) byKind(onIntegers, onFloats func(a, b Value) Value) func(a, b Value) Value {
	return func(a, b Value) Value {
		if isInteger(a) && isInteger(b) {
			return onIntegers(a, b)
		}
		return onFloats(a, b)
	}
}

func (in *Interp) sign(v Value) int { return in.compare(v, Int(0)) }

func (in *Interp) compare(a, b Value) int {
	if x, small := a.(Int); small {
		if y, small := b.(Int); small {
			return cmp.Compare(x, y)
		}
	}
	order, _ := arith.Compare(in.asNumber(a), in.asNumber(b))
	return order
}

func (in *Interp) defineNumberTests() {
	chain := func(names string, lowest, highest int) {
		in.subr(names, 1, many, func(in *Interp, args []Value) Value {
			for i, arg := range args[1:] {
				if order := in.compare(args[i], arg); order < lowest || order > highest {
					return nil
				}
			}
			return in.t
		})
	}
	chain("lessp <", -1, -1)
	chain("greaterp >", 1, 1)
	chain("<=", -1, 0)
	chain(">=", 0, 1)
	same := func(a, b Value) bool {
		if isNumber(a) && isNumber(b) {
			return in.compare(a, b) == 0
		}
		return in.equal(a, b)
	}
	in.binary("=", func(a, b Value) Value { return in.truth(same(a, b)) })
	in.binary("/=", func(a, b Value) Value { return in.truth(!same(a, b)) })
	in.test("zerop", func(v Value) bool { return same(v, Int(0)) })
	in.test("onep", func(v Value) bool { return same(v, Int(1)) })
	in.test("plusp", func(v Value) bool { return in.sign(v) > 0 })
	in.test("minusp", func(v Value) bool { return in.sign(v) < 0 })
	in.test("numberp numbp", isNumber)
	in.test("fixp integerp", isInteger)
	in.test("floatp", func(v Value) bool { return isNumber(v) && !isInteger(v) })
	in.test("bigp", func(v Value) bool { return typeName(v) == "bignum" })
}

func random(in *Interp, args []Value) Value {
	if in.random == nil {
		text := in.host.World.Learn(engine.InputRandom, func() string { return strconv.FormatUint(rand.Uint64(), 10) })
		seed, _ := strconv.ParseUint(text, 10, 64)
		in.random = rand.New(rand.NewPCG(seed, 0))
	}
	limit := math.MaxInt32
	if len(args) > 0 {
		if limit = in.asInt(args[0]); limit <= 0 {
			in.expected("a positive integer", args[0])
		}
	}
	return Int(in.random.IntN(limit))
}
