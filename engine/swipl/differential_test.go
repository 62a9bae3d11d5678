package swipl

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

var seeds = flag.Uint64("seeds", 25, "the number of programs that the differential tests generate")

// A generator writes programs that end: a predicate calls only later ones, and no term can hold itself.
type generator struct {
	*rand.Rand
	pred int
	soft bool // conditions may lack an else, or be soft
}

const generatedPreds = 5

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }
func (g *generator) simple() string                { return g.pick("X", "Y", "Z", "X", "Y", "a", "b", "1", "_") }

func (g *generator) term() string {
	if g.IntN(5) == 0 {
		return g.pick("f(a)", "f(_)", "[a,b]", "[_|_]", "[]", "2.5", `"s"`)
	}
	return g.simple()
}

func (g *generator) call() string {
	if g.pred+1 == generatedPreds {
		return "member(" + g.simple() + ",[a,b,1])"
	}
	return fmt.Sprintf("p%d(%s,%s)", g.pred+1+g.IntN(generatedPreds-g.pred-1), g.term(), g.term())
}

func (g *generator) goal(depth int) string {
	forms := []string{
		"C", "C", "C", "C", "C", "C", "S = T", "T = S", "S \\== T", "nonvar(S)", "!", "true", "between(1,2,_N)", "_M is 2-1",
		"append(_L,_,[a])", "write(w)", "catch((nonvar(S),throw(e)),e,true)",
	}
	if depth < 2 {
		forms = append(forms,
			"(B ; B)", "(B ; B)", "(B -> B ; B)", "\\+ (B)", "call((B))", "once((B))",
			"findall(S,(B),_)", "forall((B),(B))", "catch((B,throw(k(S))),k(_),(B))", "maplist(p4(S),[S,T])", "ignore((B))")
	}
	if depth < 2 && g.soft {
		forms = append(forms, "(B -> B)", "(B *-> B ; B)", "(B *-> B)")
	}
	var goal strings.Builder
	form := g.pick(forms...)
	for i, r := range form {
		switch {
		case g.pred+1 == generatedPreds && strings.HasPrefix(form, "maplist"):
			return "true"
		case i > 0 && form[i-1] == '_':
			goal.WriteRune(r)
		case r == 'C':
			goal.WriteString(g.call())
		case r == 'S':
			goal.WriteString(g.simple())
		case r == 'T':
			goal.WriteString(g.term())
		case r == 'B':
			goal.WriteString(g.body(depth + 1))
		default:
			goal.WriteRune(r)
		}
	}
	return goal.String()
}

func (g *generator) body(depth int) string {
	goals := make([]string, 1+g.IntN(3-min(depth, 1)))
	for i := range goals {
		goals[i] = g.goal(depth)
	}
	return strings.Join(goals, ", ")
}

func generate(seed uint64, soft bool) string {
	var text strings.Builder
	for g := (&generator{Rand: rand.New(rand.NewPCG(seed, 7)), soft: soft}); g.pred < generatedPreds; g.pred++ {
		for range 1 + g.IntN(3) {
			fmt.Fprintf(&text, "p%d(%s,%s)", g.pred, g.term(), g.term())
			if g.IntN(generatedPreds+1) >= g.pred {
				text.WriteString(" :- " + g.body(0))
			}
			text.WriteString(".\n")
		}
	}
	return text.String()
}

const generatedSteps = 1500

// observed runs a generated program, and returns what must not depend on the engine.
// intervene may give a verdict at a CALL or an EXIT, which it knows by their count.
func observed(w *world, program string, passive bool, intervene func(count int, s *backtrace.State) engine.Verdict) []string {
	w.load(program)
	w.output.Reset()
	tracer := newWatcher(w.t)
	tracer.passive = passive
	var lines []string
	tracer.at = func(line *string, s *backtrace.State) engine.Verdict {
		switch kind := s.Event().Kind; {
		case len(lines) == generatedSteps:
			return engine.Verdict{Action: engine.Abort}
		case kind == engine.Call || kind == engine.Exit:
			lines = append(lines, *line+"  at "+tracer.written(s))
			return intervene(len(lines), s)
		case kind == engine.Cut || kind == engine.Exception:
			lines = append(lines, fmt.Sprint(s.Event().Depth, kind))
		}
		return engine.Verdict{}
	}
	answers := w.answers("p0(A,B)", tracer)
	return append(lines, answers, w.output.String())
}

// compareEngines lets SWI-Prolog run ahead on most programs if passive is set.
func compareEngines(t *testing.T, passive bool, intervene func(seed uint64, count int, s *backtrace.State) engine.Verdict) {
	t.Parallel()
	ours, theirs := newWorld(t, prolog.New(), engine.Host{}, ""), onSwipl(t, engine.Host{}, "")
	for seed := range *seeds {
		program := generate(seed, passive) // the embedded engine's manual cut is not local in all soft conditions
		at := func(count int, s *backtrace.State) engine.Verdict { return intervene(seed, count, s) }
		want, got := observed(ours, program, false, at), observed(theirs, program, passive && seed%4 > 0, at)
		if !slices.Equal(got, want) {
			i := 0
			for i < min(len(got), len(want))-1 && got[i] == want[i] {
				i++
			}
			t.Fatalf("seed %d:\n%s\nafter\n%s\n\n   swipl: %s\nembedded: %s", seed, program, strings.Join(got[max(0, i-15):i], "\n"), got[i], want[i])
		}
	}
}

func TestEnginesAgree(t *testing.T) {
	compareEngines(t, true, func(uint64, int, *backtrace.State) engine.Verdict { return engine.Verdict{} })
}

func TestEnginesAgreeOnVerdicts(t *testing.T) {
	compareEngines(t, false, func(seed uint64, count int, s *backtrace.State) engine.Verdict {
		random := rand.New(rand.NewPCG(seed, uint64(count)))
		if count > 60 || random.IntN(6) > 0 {
			return engine.Verdict{}
		}
		action := []engine.Action{engine.FailBox, engine.RetryBox, engine.CutBox, engine.CutBox}[random.IntN(4)]
		depth := max(0, s.Depth()-random.IntN(3))
		// The goals that one box was given are cut one by one here, and together by the embedded engine.
		if owner := s.Terms().Deref(s.Goal(s.SlotAt(min(depth, s.Depth()-1)))); action == engine.CutBox {
			if name, _ := recorded.In(s.Terms()).Functor(owner); name == "maplist" || name == "forall" {
				return engine.Verdict{}
			}
		}
		return engine.Verdict{Action: action, Box: s.SlotAt(depth)}
	})
}
