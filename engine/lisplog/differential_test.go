package lisplog

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
)

var seeds = flag.Int("seeds", 100, "how many programs each differential test generates")

type generator struct{ *rand.Rand }

func pick[T any](g generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g generator) variable() datum {
	return &variable{name: pick(g, "_x", "_x", "_y", "_y", "_z", "ID")}
}

func (g generator) term(depth int) datum {
	switch n := g.IntN(10); {
	case n < 5:
		return g.variable()
	case n < 9 || depth == 0:
		return pick[datum](g, 0, 1, 1, 2, "a", "nil")
	default:
		return &pair{g.term(depth - 1), g.term(depth - 1)}
	}
}

func (g generator) literal(names ...datum) datum {
	if g.IntN(15) == 0 {
		return &pair{pick(g, names...), &pair{g.term(1), g.variable()}}
	}
	return list([]datum{pick(g, names...), g.term(2), g.term(2)}[:pick(g, 2, 3, 3, 3, 3, 3, 3, 3)]...)
}

func (g generator) goal() datum {
	switch g.IntN(16) {
	case 0:
		return list("not", g.goal())
	case 1:
		return list(pick(g, "var", "nonvar", "atom", "small"), g.term(1))
	case 2:
		return list("is", g.term(1), pick(g, g.term(1), list("wrap", g.term(1)), list("cons", g.term(0), list("small", g.term(0)))))
	case 3:
		return pick(g, list("addit", g.term(0), 1, g.variable()), list("lessp", g.variable(), 2), list("is", g.variable(), list("add1", g.variable())))
	default:
		return g.literal("p", "q", "q", "r", "r", "r", "r", pick[datum](g, "q", "none"))
	}
}

func (g generator) program() (rules []rule, text string) {
	for range 6 + g.IntN(8) {
		name := pick(g, "p", "q", "r", "r")
		parts := []datum{g.literal(name)}
		for range g.IntN(map[string]int{"p": 4, "q": 3, "r": 1}[name]) {
			parts = append(parts, g.goal())
		}
		rules = append(rules, rule{g.IntN(5) == 0, list(parts...)})
		text += rules[len(rules)-1].String() + "\n"
	}
	return rules, text + functionsText
}

// cutter returns a seeded series of answers for the manual cutter, which are all no for an even seed.
func cutter(seed uint64) func() bool {
	answers := rand.New(rand.NewPCG(seed, 1))
	return func() bool { return seed%2 == 1 && answers.IntN(3) == 0 }
}

// follow returns the reference's ports and answers, and whether it came to the end.
func follow(rules []rule, query datum, cuts func() bool) (ports, answers []string, whole bool) {
	r := &reference{rules: rules, cuts: cuts}
	defer func() {
		if raised := recover(); raised != nil && raised != (beyond{}) {
			panic(raised)
		}
		ports = r.ports
	}()
	vars := map[string]*variable{}
	r.prove(itemsOf(renamed(query, vars)), 0, func() bool {
		answers = append(answers, "_all="+show(vars["_all"], false))
		return false
	})
	return nil, answers, true
}

func laterMatches(scratch *machine.Machine, w *watcher, state *backtrace.State) bool {
	slot, matches := state.Event().Slot, false
	for _, id := range w.Later(state.Box(slot)) {
		clause := w.Clause(id)
		goal := scratch.NewImporter(state.Terms()).Import(state.Goal(slot))
		head := scratch.NewImporter(&engine.Terms{Cells: clause.Cells, Symbols: w.Symbols()}).Import(clause.Cells[0])
		matches = matches || scratch.Unify(goal, head)
	}
	return matches
}

func TestPortsAndAnswersAgreeWithTheReference(t *testing.T) {
	anyVariable, allBinding := regexp.MustCompile(`_[xyz0-9]+`), regexp.MustCompile(`_all=\([^=;]*\)`)
	scratch, seen := machine.New(engine.Host{}), map[string]int{}
	for seed := range uint64(2 * *seeds) {
		g := generator{rand.New(rand.NewPCG(seed, 0))}
		rules, text := g.program()
		x, y := &variable{name: "_x"}, &variable{name: "_y"}
		query := list(list("is", &variable{name: "_all"}, list("a", x, y)), list("p", x, y), g.goal())
		goal := strings.TrimSuffix(show(query, true)[1:], ")")
		ports, answers, whole := follow(rules, query, cutter(seed))

		s, w, cuts := load(t, text), watch(t), cutter(seed)
		w.name = func(int) string { return "_v" }
		w.verdict = func(line string, state *backtrace.State) engine.Verdict {
			switch seen[strings.Fields(line)[1]]++; {
			case !whole && len(w.ports) >= len(ports):
				return engine.Verdict{Action: engine.Abort}
			case state.Event().Kind == engine.Reject && laterMatches(scratch, w, state) && cuts():
				return engine.Verdict{Action: engine.CutBox, Box: state.Event().Slot}
			}
			return engine.Verdict{}
		}
		if s.answers(goal, w); !slices.Equal(w.ports, ports) {
			t.Fatalf("seed %d\n%s\n%s\ngot\n%s\nwant\n%s", seed, text, goal, strings.Join(w.ports, "\n"), strings.Join(ports, "\n"))
		}
		if whole && seed%2 == 0 {
			untraced := s.answers(goal, nil)
			if got := allBinding.FindAllString(anyVariable.ReplaceAllString(untraced, "_v"), -1); !slices.Equal(got, answers) {
				t.Fatalf("seed %d\n%s\n%s\ngot %s\nwant %q", seed, text, goal, untraced, answers)
			}
			seen["answer"] += len(answers)
		}
	}
	for _, what := range []string{"REDO", "CUT", "EVAL", "answer"} {
		if seen[what] < 20 {
			t.Errorf("the programs are too dull: %v", seen)
		}
	}
}

func (g generator) expression(depth int) string {
	if depth == 0 || g.IntN(3) > 0 {
		return pick(g, "_a", "_b", "_a", "_b", "_c", "0", "2", "-3", "1.5", "a", "(a b)")
	}
	return g.call(depth, "plus", "difference", "-", "times", "quotient", "remainder", "mod", "max", "min", "cons", "add1 ", "sub1 ", "minus ", "abs ", "car ", "cdr ",
		"cadr ", "list", "length ", "reverse ", "append", "member", "memq", "assoc", "assq", "lessp", "eq", "not ", "dtpr ", "f", "f")
}

// call gives one argument to a name that ends in a space, and two or three to any other.
func (g generator) call(depth int, names ...string) string {
	name := pick(g, names...)
	args := []string{g.expression(depth - 1), g.expression(depth - 1), g.expression(depth - 1)}[:pick(g, 2, 2, 2, 2, 3)]
	if strings.HasSuffix(name, " ") {
		args = args[:1]
	}
	return "(" + name + " " + strings.Join(args, " ") + ")"
}

func (g generator) lispGoal() string {
	switch g.IntN(8) {
	case 0:
		return "(not " + g.lispGoal() + ")"
	case 1:
		return fmt.Sprintf("(%s %s %s %s)", pick(g, "addit", "subit", "multit", "divit"), g.expression(0), g.expression(0), pick(g, "_c", "_d", "_a", "2"))
	case 2, 3, 4:
		return "(is " + pick(g, "_c", "_c", "_d", "_a") + " " + pick(g, g.expression(2), g.call(2, "plus", "quotient", "car ", "cdr ", "cons", "f", "f", "f")) + ")"
	default:
		return g.call(2, "lessp", ">=", "=", "/=", "eq", "neq", "equal", "zerop ", "plusp ", "evenp ", "oddp ", "atom ", "null ", "symbolp ", "numberp ", "dtpr ", "f", "member")
	}
}

// body returns that of a function of x and y, which calls no other.
func (g generator) body(depth int) string {
	if depth == 0 || g.IntN(5) == 0 {
		return strings.NewReplacer("_a", "x", "_b", "y", "_c", "t", "(a b)", "'(a b)", "(f ", "(list ", " a", " 'a").Replace(" " + g.expression(1))
	}
	form := pick(g, "(cond (%s %s) (%s))", "(cond ((atom %s) %s) (t %s))", "(if (null %s) %s %s)", "(and %s (or %s %s))",
		"(let ((x %s) (y %s)) %s)", "(let* ((y %s) (x %s)) %s)", "(cons %s (if %s %s))",
		"(progn (setq x %s) (list (when %s (setq y 1)) %s y))", "(progn (if %s (setq x %s) (setq y x)) (list x y %s))",
		"(prog (z) (cond (%s (go out))) (setq z %s) (let ((x z)) (and (atom x) (return x))) out (return (list z x %s)))",
		"(do ((n 0 (add1 n)) (x %s y) (y %s x)) ((= n 3) (list x y)) (push %s x))",
		"(let (count) (dolist (y (list x %s) count) (dotimes (x 2) (if (numberp y) (return (setq count %s)) (push x count)))) (cons count %s))",
		"(prog1 %s (setq x %s) (putprop 'k x 'p) %s)", "(if (equal %s (get 'k 'p)) %s (putprop 'k %s 'p))")
	return fmt.Sprintf(form, g.body(depth-1), g.body(depth-1), g.body(depth-1))
}

// An untraced query does some Lisp goals inline, and a traced one none.
func TestInlineGoalsAgreeWithLisp(t *testing.T) {
	values := []string{"0", "1", "2", "7", "-7", "2.0", "0.5", "1152921504606846975", "99999999999999999999", "a", "nil", `"s"`, "(1 2)", "((a 1) (2))", "(a . 1)", "(add1 1)", "(ID)", "ID"}
	numbered := regexp.MustCompile(`_g-\d+`)
	for seed := range uint64(*seeds) {
		g := generator{rand.New(rand.NewPCG(seed, 2))}
		clause := "(ass (p _a _b (_d _e))"
		for range pick(g, 1, 1, 1, 2, 2, 3) {
			clause += " " + g.lispGoal()
		}
		if seed%2 == 0 {
			clause = "(ass (p _a _b (_d _e)) (is _d (f _a _b))"
		}
		program := clause + " (is _e (a _c)))\n(defun f (x y) " + g.body(3) + ")"
		s := load(t, program)
		for range 12 {
			goal := fmt.Sprintf("(p %s %s _r)", pick(g, values...), pick(g, values...))
			answers := func(tracer engine.Tracer) string {
				s.answers("(putprop k 1 p)", nil)
				return s.answers(goal, tracer) + ", and then " + s.answers("(is _p (get k p))", nil)
			}
			quick, slow := answers(nil), answers(ignorer{})
			if numbered.ReplaceAllString(quick, "_") != numbered.ReplaceAllString(slow, "_") {
				t.Errorf("%s\n%s: %s, but traced %s", program, goal, quick, slow)
			}
		}
	}
}

type ignorer struct{}

func (ignorer) Declare(*engine.Declarations)       {}
func (ignorer) Event(*engine.Event) engine.Verdict { return engine.Verdict{} }
