package lisplog

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/system"
)

const shop = `
(ass (stock pear 2))
(ass (stock plum 0))
(ass (size 0 none))
(ass (size _n some))
(ass (offer _f _s) (stock _f _n) (size _n _s))
(defun double (n) (plus n n))
(defun fourfold (n) (double (double n)))
(defun fruits () (length (n-solutions '(stock _fruit ID) 1)))
(defun careful (n) (errset (fourfold n) nil))`

func TestFunctionsAreNestedBoxes(t *testing.T) {
	s, w := load(t, shop), watch(t)
	s.answers("(is _x (add1 (fourfold 1))) (fruits)", w)
	w.expect(t, `
	0 CALL (is _x (add1 (fourfold 1)))
	1 EVAL (fourfold 1)
	2 EVAL (double 1)
	2 VALUE 2
	2 EVAL (double 2)
	2 VALUE 4
	1 VALUE 4
	0 EXIT (is 5 (add1 (fourfold 1)))
	0 CALL (fruits)
	1 EVAL (fruits)
	2 CALL (stock _fruit ID)
	2 EXIT (stock pear 2)
	1 VALUE 1
	0 EXIT (fruits)
	0 REDO (fruits)
	0 FAIL (fruits)
	0 REDO (is 5 (add1 (fourfold 1)))
	0 FAIL (is _x (add1 (fourfold 1)))`)
}

func TestAFunctionHasParametersAndCallSites(t *testing.T) {
	s, w := load(t, shop), watch(t)
	var got []string
	w.verdict = func(line string, state *backtrace.State) engine.Verdict {
		if box := state.Box(state.Event().Slot); strings.HasPrefix(line, "2 EVAL") {
			caller := w.Clause(box.Caller)
			span := caller.Spans[caller.Goals[box.Site-1].Addr]
			value := system.Notation{}.Format(state.Terms(), state.Vars(box.Parent)[0], engine.FormatOptions{})
			got = append(got, caller.Source.Text[span.Start:span.End]+" "+caller.Vars[0].Name+"="+value)
		}
		return engine.Verdict{}
	}
	s.answers("(fourfold 3)", w)
	if want := []string{"(double n) n=3", "(double (double n)) n=3"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnErrorLeavesEachBoxUpToItsErrset(t *testing.T) {
	s, w := load(t, shop), watch(t)
	s.answers("(careful a)", w)
	w.expect(t, `
	0 CALL (careful a)
	1 EVAL (careful a)
	2 EVAL (fourfold a)
	3 EVAL (double a)
	3 EXCEPTION (error "a is not a number, in (plus n n) of the function double")
	2 EXCEPTION (error "a is not a number, in (plus n n) of the function double")
	1 VALUE nil
	0 FAIL (careful a)`)
}

func TestManualCutIsTheInitialCut(t *testing.T) {
	s, w := load(t, shop), watch(t)
	w.verdict = once("1 REJECT (size 0", engine.CutBox)
	if got := s.answers("(offer plum _s)", w); got != "_s=none" {
		t.Error(got)
	}
	w.ports = w.ports[6:]
	w.expect(t, `
	0 REDO (offer plum none)
	1 REDO (size 0 none)
	2 CUT 1
	1 FAIL (size 0 _s-1)
	1 REDO (stock plum 0)
	1 FAIL (stock plum _n-1)
	0 FAIL (offer plum _s)`)
}

func TestAPermanentCutHoldsForCallsUnderWay(t *testing.T) {
	s, w := load(t, shop), watch(t)
	s.expect(t, "(size 0 _s)", "_s=none; _s=some")
	rejects := 0
	w.verdict = func(line string, state *backtrace.State) engine.Verdict {
		if !strings.Contains(line, "REJECT") {
			return engine.Verdict{}
		}
		rejects++
		if err := s.editor().AddCut(state.Box(state.Event().Slot).Clause, 0); err != nil {
			t.Error(err)
		}
		return engine.Verdict{Action: engine.CutBox, Box: state.Event().Slot}
	}
	got := s.answers("(size 0 _a) (size 0 _b)", w)
	if cuts := strings.Count(strings.Join(w.ports, ""), "CUT"); got != "_a=none _b=none" || rejects != 1 || cuts != 2 {
		t.Errorf("got %s after %d questions and %d cuts", got, rejects, cuts)
	}
	s.expect(t, "(size 0 _s)", "_s=none")
}

func TestFailAndRetry(t *testing.T) {
	const goal = "(offer _f _s) (is _n (fourfold 1)) (eq _f plum)"
	const whole = "_f=plum _s=none _n=4; _f=plum _s=some _n=4"
	for _, c := range []struct {
		at     string
		action engine.Action
		want   string
	}{
		{"2 EVAL (double 2)", engine.RetryBox, whole},
		{"2 VALUE 2", engine.RetryBox, whole},
		{"1 VALUE 4", engine.RetryBox, whole},
		{"1 FAIL (size 2", engine.RetryBox, whole},
		{"1 REDO (size 2", engine.RetryBox, whole},
		{"0 REDO (is 4", engine.RetryBox, whole},
		{"2 EVAL (double 2)", engine.FailBox, whole},
		{"2 VALUE 2", engine.FailBox, whole},
		{"1 EXIT (size 0 none)", engine.FailBox, "nil"},
		{"1 CALL (stock", engine.FailBox, "nil"},
		{"0 EXIT (offer pear", engine.FailBox, "nil"},
	} {
		s, w := load(t, shop), watch(t)
		w.verdict = once(c.at, c.action)
		if got := s.answers(goal+" (not (boundp n))", w); got != c.want {
			t.Errorf("action %d at %s: got %s, want %s", c.action, c.at, got, c.want)
		}
	}
}

func TestEvaluateAtAStop(t *testing.T) {
	s, w := load(t, shop), watch(t)
	var got []string
	ask := func(goal string, box int) {
		_, err := s.Run.(engine.Evaluator).Evaluate(goal, box, 0, func(answer engine.Answer) bool {
			got = append(got, answerText(answer))
			return true
		})
		if err != nil {
			got = append(got, err.Error())
		}
	}
	w.verdict = func(line string, state *backtrace.State) engine.Verdict {
		parent := state.Box(state.Event().Slot).Parent
		switch line {
		case "1 CALL (size 2 _s-1)":
			ask("(stock _f-1 _m) (size _m _s)", parent)
			ask("(fourfold _n)", parent)
		case "2 EVAL (double 6)":
			for _, goal := range []string{"n", "(list n word)", "(double a)", "(stock", "(setq n 0)"} {
				ask(goal, parent)
			}
			ask("n", state.Event().Slot)
		case "1 EVAL (fourfold 3)":
			ask("(add1 n)", parent)
		case "2 VALUE 12":
			ask("n", state.Event().Slot)
			ask("n", parent)
		}
		return engine.Verdict{}
	}
	if answers := s.answers("(offer pear _s) (is _x (fourfold 3))", w); answers != "_s=some _x=12" {
		t.Error(answers)
	}
	want := []string{
		"_f-1=pear _m=2 _s=some", "8", "4", "3", "(3 word)",
		"p.db:7:19: a is not a number, in (plus n n) of the function double",
		"goal:1:1: syntax error: the ( that opens here is never closed", "0",
		"6", "6", "0",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestEvaluateSeesTheVariablesOfAnOuterCall(t *testing.T) {
	s, w := load(t, "(defun down (n) (let ((twice (plus n n))) (cond ((plusp n) (down (sub1 n))) (t t))))"), watch(t)
	var got []string
	w.verdict = func(line string, state *backtrace.State) engine.Verdict {
		for depth := 1; line == "4 EVAL (down 0)" && depth <= 4; depth++ {
			_, _ = s.Run.(engine.Evaluator).Evaluate("(list n twice)", state.SlotAt(depth), 0, func(answer engine.Answer) bool {
				got = append(got, answer.Value)
				return false
			})
		}
		return engine.Verdict{}
	}
	if answers, want := s.answers("(down 3)", w), []string{"(3 6)", "(2 4)", "(1 2)", "(0 2)"}; answers != "success" || !slices.Equal(got, want) {
		t.Errorf("got %s and %q", answers, got)
	}
}

// churn makes enough garbage for several collections, while functions hold lists
// and free variables, and throws pass through goals.
const churn = `
(defun upto (n) (cond ((zerop n) nil) (t (cons n (upto (sub1 n))))))
(defun total (l) (cond ((null l) 0) (t (plus (car l) (total (cdr l))))))
(defun tagged (l n) (cons (*catch 'out (n-solutions (list 'escape n) 1)) l))
(ass (escape _n) (pick _k) (is _s (total (upto _n))) (eq _k 2) (*throw out _s))
(ass (pick 1))
(ass !(pick 2))
(ass (pick 3))
(ass (round _k _l) (pick _k) (is _l (tagged (_free _k) 3000)) (is _free end))`

func TestRandomVerdictsAmidCollections(t *testing.T) {
	const goal, want = "(round _k _l) (eq _k 2)", "_k=2 _l=(4501500 end 2)"
	descending := regexp.MustCompile(`\(total \((3 2 1\)|3\d+ \d+ )`)
	for seed := range uint64(*seeds / 50) {
		s, w, random := load(t, churn), watch(t), rand.New(rand.NewPCG(seed, 0))
		actions, budget := []engine.Action{engine.RetryBox, engine.FailBox, engine.CutBox}[:1+2*(seed%2)], 6
		w.limit = 30
		w.verdict = func(line string, state *backtrace.State) engine.Verdict {
			if strings.Contains(line, "EVAL (total (3") && !descending.MatchString(line) {
				t.Fatalf("the recorded terms are wrong: %s", line)
			}
			rare := strings.Contains(line, "(total") || strings.Contains(line, "(upto") || strings.Contains(line, "VALUE")
			if budget == 0 || rare && random.IntN(12000) > 0 || !rare && random.IntN(8) > 0 {
				return engine.Verdict{}
			}
			budget--
			depth := max(0, state.Depth()-random.IntN(2)*random.IntN(3))
			return engine.Verdict{Action: actions[random.IntN(len(actions))], Box: state.SlotAt(min(depth, state.Depth()))}
		}
		got := s.answers(goal, w)
		if len(actions) == 1 && (!slices.Equal(slices.Compact(strings.Split(got, "; ")), []string{want}) || w.collections == 0) {
			t.Errorf("seed %d: got %s after %d collections", seed, got, w.collections)
		}
		if got := s.answers(goal+" (not (boundp l))", nil); got != want {
			t.Errorf("seed %d: afterwards got %s", seed, got)
		}
	}
}

func TestAVariableKeepsTheNameThatLispGaveIt(t *testing.T) {
	s, w := load(t, "(defun twice (v l) (list v '_k v))\n(defun start () (twice '_p '(_p)))"), watch(t)
	w.name = func(int) string { return "" }
	s.answers("(start)", w)
	if want := []string{"2 EVAL (twice _p (_p))", "2 VALUE (_p _k _p)"}; !slices.Equal(w.ports[2:4], want) {
		t.Errorf("got %q, want %q", w.ports, want)
	}
}
