package builtin_test

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

var tries = flag.Int("tries", 8, "how many calls each built-in gets, doubled for each of its arguments")

// A bench is a machine with these built-ins and no others.
type bench struct {
	*machine.Machine
	state *builtin.State
	t     *testing.T
}

func newBench(t *testing.T, host engine.Host) bench {
	m := machine.New(host)
	return bench{m, builtin.Install(m), t}
}

func (b bench) read(text string) syntax.Term {
	b.t.Helper()
	read, err := syntax.ReadTerm(&b.Terms, b.state.Operators, nil, text)
	if err != nil {
		b.t.Fatalf("%s: %v", text, err)
	}
	return read
}

func (b bench) write(c engine.Cell) string {
	return string(syntax.Write(nil, &b.Terms, c, b.state.Operators, syntax.WriteOptions{Quoted: true}))
}

// answers returns the values that a goal gives its variable R, and then the
// formal part of its error, if it has one.
func (b bench) answers(goal string, limit int) []string {
	b.t.Helper()
	read := b.read(goal)
	result := term.Bool(true)
	if i := slices.IndexFunc(read.Vars, func(v syntax.Var) bool { return v.Name == "R" }); i >= 0 {
		result = read.Vars[i].Cell
	}
	query := b.Solve(b.User, read.Cell)
	defer query.Close()
	var found []string
	for len(found) < limit {
		ok, err := query.Next()
		if thrown, isThrown := errors.AsType[*machine.Thrown](err); isThrown {
			return append(found, b.write(b.Arg(b.Load(thrown.Ball), 0)))
		}
		if !ok {
			break
		}
		found = append(found, b.write(result))
	}
	return found
}

func (b bench) expect(goal string, want ...string) {
	b.t.Helper()
	if got := b.answers(goal, len(want)+1); !slices.Equal(got, want) {
		b.t.Errorf("%s gave %q, want %q", goal, got, want)
	}
}

// Any arguments end in answers, failure or a Prolog error, never in a Go panic.
func TestAnyArgumentsAreHandled(t *testing.T) {
	pool := strings.Fields(`_ X X Y 0 1 2 -1 97 1114112 1152921504606846975 -1152921504606846976 100000000000000000000 1.5 1r3
		a é '' [] "ab" "" f(X) f() a-1 [a] [97,98] [X] [a|X] [a|b] [b-X,a-1] [1,2] digit(X) xdigit(-1) upper(X) lower(-1) to_lower(a)
		digit(end_of_file) end_of_file @< xfx inf utf8 att(a,X,Y) '$record'(1) seed(1) user:X [type(X)] [attvar(bind)] Cycle Loop Held`)
	random := rand.New(rand.NewPCG(1, 2))
	inherited := len(machine.New(engine.Host{}).System.Preds())
	for i := range newBench(t, engine.Host{}).System.Preds()[inherited:] {
		b := newBench(t, engine.Host{MaxMemory: 1 << 24})
		functor := b.System.Preds()[inherited+i].Functor
		for range *tries << functor.Arity() {
			args := make([]string, functor.Arity())
			for j := range args {
				args[j] = "(" + pool[random.IntN(len(pool))] + ")"
			}
			goal := fmt.Sprintf("Cycle = f(Cycle), Loop = [a|Loop], put_attr(Held, a, Held), %s(%s)",
				syntax.QuoteAtom(b.Symbols.Name(functor.Name())), strings.Join(args, ", "))
			b.Scoped(func() { b.survive(goal) })
		}
	}
}

func (b bench) survive(goal string) {
	defer func() {
		if fault := recover(); fault != nil {
			b.t.Fatalf("%s: %v", goal, fault)
		}
	}()
	if strings.Contains(goal, " op(") {
		defer func() { b.state.Operators = syntax.NewOperators() }() // op/3 must not change how the next goal reads
	}
	b.answers(goal, 3)
}

func TestSortingIsStable(t *testing.T) {
	b, random := newBench(t, engine.Host{}), rand.New(rand.NewPCG(3, 4))
	for length := range 70 {
		items := make([]string, length)
		for i := range items {
			items[i] = fmt.Sprintf("%d-%d", random.IntN(9), i)
		}
		list := func(items []string) string { return "[" + strings.Join(items, ",") + "]" }
		rising := slices.SortedStableFunc(slices.Values(items), func(a, b string) int { return cmp.Compare(a[0], b[0]) })
		falling := slices.SortedStableFunc(slices.Values(items), func(a, b string) int { return cmp.Compare(b[0], a[0]) })
		b.expect("keysort("+list(items)+", R)", list(rising))
		b.expect("sort(1, @>=, "+list(items)+", R)", list(falling))
		b.expect("sort(1, @>, "+list(items)+", R)", list(slices.CompactFunc(falling, func(a, b string) bool { return a[0] == b[0] })))
	}
}

// Each mode of sub_atom/5 gives the answers of the most general one that fit it.
func TestSubAtomModesAgree(t *testing.T) {
	const many = 100
	b, measures := newBench(t, engine.Host{}), []string{"_", "0", "1", "2", "5"}
	for _, before := range measures {
		for _, length := range measures {
			for _, after := range measures {
				for _, part := range []string{"_", "''", "a", "aa", "éa"} {
					given := fmt.Sprintf("R = s(%s, %s, %s, %s)", before, length, after, part)
					call := "R = s(B, L, A, S), sub_atom(aaéaa, B, L, A, S)"
					b.expect(given+", "+call, b.answers(call+", "+given, many)...)
				}
			}
		}
	}
}

func TestLongTextsAreToldApart(t *testing.T) {
	b, start := newBench(t, engine.Host{}), strings.Repeat("é", 100)
	for _, text := range []string{`"%sa"`, `"%sb"`, `'%sc'`, `"%sb"`, `'%sb'`, `"%sa"`} {
		b.expect(fmt.Sprintf("sub_atom("+text+", 100, 1, _, R)", start), text[3:4])
	}
}

func TestRecordedInputsRepeatARun(t *testing.T) {
	const goal = "A is random(1<<50), statistics(cputime, B), statistics(walltime, C), D is realtime, R = [A, B, C, D]"
	var inputs []string
	first := newBench(t, engine.Host{})
	first.state.Learn = func(_ engine.InputKind, ask func() string) string {
		inputs = append(inputs, ask())
		return inputs[len(inputs)-1]
	}
	want := first.answers(goal, 1)
	if len(inputs) != 4 {
		t.Fatalf("the run learned %q, want a seed and three readings", inputs)
	}
	second := newBench(t, engine.Host{})
	second.state.Learn = func(engine.InputKind, func() string) (input string) {
		input, inputs = inputs[0], inputs[1:]
		return input
	}
	second.expect(goal, want...)
}

func TestGrowthEndsInAResourceError(t *testing.T) {
	for _, goal := range []string{
		"functor(_, f, 10000000)",
		"length(_, 10000000)",
		"between(1, inf, N), atom_concat(a, N, _), fail",
		"between(1, inf, N), recordz(k, N), fail",
		"S = s(\"ab\"), between(1, inf, _), arg(1, S, A), string_concat(A, A, B), nb_setarg(1, S, B), fail",
		"_ is 3 ** 10000000",
	} {
		newBench(t, engine.Host{MaxMemory: 1 << 20}).expect(goal, "resource_error(memory)")
	}
}

func TestFlagsReachTheEngine(t *testing.T) {
	b := newBench(t, engine.Host{})
	var heard []string
	b.state.OnFlag = func(name string) { heard = append(heard, name) }
	b.expect("set_prolog_flag(double_quotes, chars), set_prolog_flag(iso, on), set_prolog_flag(unknown, fail)", "true")
	if got, want := b.state.SyntaxFlags(), (syntax.Flags{DoubleQuotes: syntax.AsChars, ISO: true}); got != want || !b.UnknownFails {
		t.Errorf("the flags for reading are %+v, want %+v; unknown fails: %v", got, want, b.UnknownFails)
	}
	if want := []string{"double_quotes", "iso", "unknown"}; !slices.Equal(heard, want) {
		t.Errorf("heard of %q, want %q", heard, want)
	}
	b.state.SetFlag("argv", b.read("[a]").Cell)
	b.expect("current_prolog_flag(argv, R)", "[a]")
}
