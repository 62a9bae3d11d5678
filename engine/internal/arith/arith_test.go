package arith

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// postfix builds an expression from words: numbers, and functions as name/arity.
func postfix(h *term.Heap, text string) engine.Cell {
	var stack []engine.Cell
	for word := range strings.FieldsSeq(text) {
		if n, ok := new(big.Int).SetString(word, 10); ok {
			stack = append(stack, h.NewInteger(n))
		} else if f, err := strconv.ParseFloat(word, 64); err == nil {
			stack = append(stack, h.NewFloat(f))
		} else {
			first := len(stack) - int(word[len(word)-1]-'0')
			stack = append(stack[:first], h.Build(word[:len(word)-2], stack[first:]...))
		}
	}
	return stack[0]
}

// outcome is the value of an expression, or the first argument of its error.
func outcome(e *Evaluator, expression engine.Cell) (text string) {
	defer func() {
		if ball, ok := recover().(*term.Ball); ok {
			text = e.Heap.Name(e.Heap.Arg(e.Heap.Arg(ball.Term, 0), 0))
		}
	}()
	n := e.Eval(expression)
	if n.IsFloat() {
		return fmt.Sprint(n.Float64(), "f")
	}
	return n.Rat().RatString()
}

func TestValuesAndErrors(t *testing.T) {
	for expression, want := range map[string]string{
		"9223372036854775807 1 +/2":             "9223372036854775808",
		"-9223372036854775808 -1 ///2":          "9223372036854775808",
		"-9223372036854775808 abs/1":            "9223372036854775808",
		"-7 2 ///2":                             "-3",
		"-7 2 div/2":                            "-4",
		"-7 2 mod/2":                            "1",
		"-7 2 rem/2":                            "-1",
		"4 2 //2":                               "2",
		"5 2 //2":                               "2.5f",
		"1 0 //2":                               "zero_divisor",
		"0.0 0 //2":                             "undefined",
		"1e308 10 */2":                          "float_overflow",
		"1.0 2 mod/2":                           "integer",
		"2 100 **/2":                            "1267650600228229401496703205376",
		"2 -1 **/2":                             "0.5f",
		"2 10 12 ^/2 ^/2":                       "memory",
		"1 10 30 ^/2 <</2":                      "memory",
		"-8 1 3 rdiv/2 **/2":                    "-2",
		"4 9 rdiv/2 1 2 rdiv/2 **/2":            "2/3",
		"-5 2 rdiv/2 round/1":                   "-3",
		"1e20 truncate/1":                       "100000000000000000000",
		"-0.1 rationalize/1":                    "-1/10",
		"1 1.0 max/2":                           "1f",
		"2 10 7 powm/3":                         "2",
		"1000 log10/1":                          "3f",
		"10.0 2.5 **/2":                         "316.22776601683796f",
		"pi/0 sin/1":                            "1.2246467991473532e-16f",
		"1 exp/1":                               "2.718281828459045f",
		"0.5 asin/1":                            "0.5235987755982989f",
		"0 log/1":                               "undefined",
		"2 asin/1":                              "undefined",
		"1 3.0 //2 to_positive/0 roundtoward/2": "0.33333333333333337f",
		"foo/0":                                 "evaluable",
	} {
		e := &Evaluator{Heap: term.NewHeap()}
		if got := outcome(e, postfix(e.Heap, expression)); got != want {
			t.Errorf("%s = %s, want %s", expression, got, want)
		}
	}
}

func TestSmallIntegersAgreeWithLargeOnes(t *testing.T) {
	e, random := &Evaluator{Heap: term.NewHeap()}, rand.New(rand.NewPCG(1, 2))
	operand := func() int64 {
		if edges := []int64{0, 1, -1, math.MaxInt64, math.MinInt64}; random.IntN(4) == 0 {
			return edges[random.IntN(len(edges))]
		}
		return int64(random.Uint64()) >> random.IntN(64)
	}
	for name, reference := range map[string]func(z, x, y *big.Int) *big.Int{
		"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "//": (*big.Int).Quo, "rem": (*big.Int).Rem,
		"gcd": func(z, x, y *big.Int) *big.Int { return z.GCD(nil, nil, x, y) },
	} {
		f, _ := Lookup(name, 2)
		for range 5000 {
			a, b := operand(), operand()
			if b == 0 && (name == "//" || name == "rem") {
				continue
			}
			got, want := e.Apply2(f, Int(a), Int(b)), reference(new(big.Int), big.NewInt(a), big.NewInt(b))
			if _, fits := got.Int64(); got.BigInt().Cmp(want) != 0 || fits != want.IsInt64() {
				t.Fatalf("%d %s %d = %v, want %v", a, name, b, got.BigInt(), want)
			}
		}
	}
}

func TestDeepAndCyclicExpressions(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	e := &Evaluator{Heap: term.NewHeap()}
	h, sum := e.Heap, term.Int(0)
	for range 30_000 {
		sum = h.NewStruct(term.SymPlus, sum, term.Int(1))
	}
	if got := outcome(e, sum); got != "30000" {
		t.Errorf("the deep sum is %s", got)
	}
	loop := h.NewStruct(term.SymPlus, term.Int(1), term.Int(1))
	h.Args(loop)[1] = loop
	if got := outcome(e, loop); got != "expression" {
		t.Errorf("the cyclic sum is %s", got)
	}
}

func TestEvalAllocatesNothingForSmallNumbers(t *testing.T) {
	e := &Evaluator{Heap: term.NewHeap()}
	expression := postfix(e.Heap, "1 2 +/2 7 mod/2 2.5 */2 sqrt/1")
	if n := testing.AllocsPerRun(10, func() { e.Eval(expression) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkEval(b *testing.B) {
	e := &Evaluator{Heap: term.NewHeap()}
	expression := postfix(e.Heap, "41 1 -/2 3 */2 7 mod/2")
	for b.Loop() {
		e.Eval(expression)
	}
}
