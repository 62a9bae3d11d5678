package relfun

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

func TestPorts(t *testing.T) {
	for _, test := range []struct{ name, goal, want string }{
		{"inner calls come first", "1+(same(2))", "0 EVAL same(2), 0 VALUE 2, 0 EVAL 1+(2), 0 VALUE 3"},
		{"a function is redone", "tail is toss(), ok",
			"0 EVAL toss(), 0 VALUE head, 0 CALL tail is head, 0 FAIL tail is head, 0 REDO toss(), 0 VALUE tail, 0 CALL tail is tail, 0 EXIT tail is tail"},
		{"a function fails", "join(a, b)", "0 EVAL join(a, b), 0 FAIL join(a, b)"},
		{"a relation has no value, even as an argument", "same(coin(2))", "0 CALL coin(2), 0 EXIT coin(2), 0 EVAL same(true), 0 VALUE true"},
		{"one footed clause makes a function", "mixed(a)", "0 EVAL mixed(a), 0 VALUE true"},
		{"a test is a relation as a premise", "<(1, 2), <(2, 1)", "0 CALL <(1, 2), 0 EXIT <(1, 2), 0 EVAL <(2, 1), 0 VALUE false"},
		{"false shows where it fails", "no(), 1", "0 EVAL no(), 0 VALUE false, 0 CALL false, 0 FAIL false"},
		{"so does unknown", "same(unknown)", "0 EVAL same(unknown), 1 CALL unknown, 1 FAIL unknown, 0 FAIL same(unknown)"},
		{"a primitive shows as written", "once(same(1+(1)))", "0 EVAL once(same(1+(1))), 1 EVAL 1+(1), 1 VALUE 2, 1 EVAL same(2), 1 VALUE 2, 0 VALUE 2"},
		{"an operator is its value", "same(coin)(| [1])", "0 EVAL same(coin), 0 VALUE coin, 0 CALL coin(1), 0 EXIT coin(1)"},
		{"an error", "(1+ `(f a))", `0 EVAL (1+ ` + "`" + `(f a)), 0 EXCEPTION (error "(f a) is not a number")`},
	} {
		f := follow(t)
		load(t, basics).answers(test.goal, f)
		if got := strings.Join(f.ports, ", "); got != test.want {
			t.Errorf("%s:\n got %s\nwant %s", test.name, got, test.want)
		}
	}
}

func TestAConstructorSelectsClauses(t *testing.T) {
	const program = "area(square[A]) :-& *(A, A). area(strip[A | _]) :-& A. area(none) :-& 0."
	for _, tracer := range []engine.Tracer{nil, follow(t)} {
		run, err := load(t, program).Query("area(square[3])", tracer)
		if err != nil {
			t.Fatal(err)
		}
		if found, _ := run.Next(); !found || run.Answer(0).More {
			t.Errorf("traced %v: there is no answer, or a choice is left", tracer != nil)
		}
	}
	check(t, program, "area(F[3]) => 9 F=square; 3 F=strip")
}

// at has a follower act once, at a port.
func (f *follower) at(port string, act func() engine.Verdict) *follower {
	f.onPort = func(line string) engine.Verdict {
		if line != port {
			return engine.Verdict{}
		}
		f.onPort = nil
		return act()
	}
	return f
}

func TestAFunctionThatIsFailedAtItsValueShowsThat(t *testing.T) {
	f := follow(t).at("0 VALUE 2", func() engine.Verdict { return engine.Verdict{Action: engine.FailBox, Box: 1} })
	answers := load(t, basics).answers("same(2)", f)
	if got, want := strings.Join(f.ports, ", "), "0 EVAL same(2), 0 VALUE 2, 0 REDO same(2), 0 FAIL same(2)"; got != want || answers != "" {
		t.Errorf("the answers are %q, and the ports %s, want none and %s", answers, got, want)
	}
}

// The recording refuses an event that does not fit the boxes that it knows.
func TestAnyVerdictLeavesASoundRecording(t *testing.T) {
	for seed := range *seeds / 2 {
		w, f, left := writer{rand.New(rand.NewPCG(uint64(seed), 93))}, follow(t), 10
		f.onPort = func(string) engine.Verdict {
			if left == 0 || f.Live().Depth() < 0 || w.IntN(4) > 0 {
				return engine.Verdict{}
			}
			state := f.Live()
			left--
			return engine.Verdict{Action: engine.FailBox + engine.Action(w.IntN(3)), Box: state.SlotAt(w.IntN(state.Depth() + 1))}
		}
		if answers := loadDrawn(t, w.program(4)).answers(w.expression(4, 3), f); strings.Contains(answers, "limit") {
			t.Errorf("seed %d: %s", seed, answers)
		}
	}
}

func TestAHeldRunFollowsEdits(t *testing.T) {
	s := load(t, "r(1). s(1). go() :- wait() & tup(r(X), s(Y), new(), abs(-1), X, Y). wait().")
	editor := s.Engine.(engine.Editor)
	f := follow(t).at("1 CALL wait()", func() engine.Verdict {
		for _, clause := range []string{"r(2) :-& two.", "new() :-& fresh.", "(ft (abs | _any) mine)", "s(3)"} {
			if err := editor.Assert(clause); err != nil {
				t.Fatal(err)
			}
		}
		if found, err := editor.Retract("s(Any)."); !found {
			t.Fatal("nothing is retracted: ", err)
		}
		return engine.Verdict{}
	})
	if got, want := s.answers("go()", f), "[true, true, fresh, mine, 1, 3]; [two, true, fresh, mine, 2, 3]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAddCutFollowsAWholePremise(t *testing.T) {
	const program = "f(X) :- <(1+(X), 9), g() & 1+(X).\ng().\n"
	for site, want := range []string{
		"f(X) !- <(1+(X), 9), g() & 1+(X).", "f(X) !- <(1+(X), 9), g() & 1+(X).", "f(X) :- <(1+(X), 9) ! g() & 1+(X).",
		"f(X) :- <(1+(X), 9), g() !& 1+(X).", "f(X) :- <(1+(X), 9), g() & 1+(X) !.",
	} {
		s := load(t, program+"f(X) :-& other.")
		editor := s.Engine.(engine.Editor)
		f := follow(t).at("0 EVAL f(1)", func() engine.Verdict {
			if err := editor.AddCut(1, engine.Site(site)); err != nil {
				t.Fatal(err)
			}
			return engine.Verdict{}
		})
		answers := s.answers("f(1)", f)
		if listing, _ := editor.Listing(); answers != "2" || !strings.HasPrefix(listing, want) {
			t.Errorf("after site %d the answers are %s, and the program is\n%swant %s", site, answers, listing, want)
		}
	}
}

func TestAGoalAtAStopKnowsTheClausesVariables(t *testing.T) {
	s := load(t, basics+"scale(Factor) :-& *(Factor, same(3)).")
	var run engine.Run
	var got []string
	f := follow(t).at("1 EVAL same(3)", func() engine.Verdict {
		for _, goal := range []string{"tup(1+(Factor), toss())", "(join (tup _factor) (tup))"} {
			if _, err := run.(engine.Evaluator).Evaluate(goal, 1, 0, func(a engine.Answer) bool { got = append(got, a.Value); return true }); err != nil {
				t.Fatal(err)
			}
		}
		if holds, _ := run.(engine.Evaluator).Evaluate(">(Factor, 5)", 1, 0, nil); holds {
			t.Error("a condition holds with the value false")
		}
		return engine.Verdict{}
	})
	run, err := s.Query("scale(2)", f)
	if err != nil {
		t.Fatal(err)
	}
	if found, err := run.Next(); !found || run.Answer(0).Value != "6" {
		t.Fatal("the run has not gone on: ", err)
	}
	if want := "[3, head] [3, tail] [2]"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestAConditionNeedsNoEngine(t *testing.T) {
	checker, recorded := New().(engine.Reader), &engine.Terms{Symbols: engine.NewSymbols()}
	list, err := New().(engine.Reader).ReadTerm("[f[1], 2]", nil, recorded)
	if err != nil {
		t.Fatal(err)
	}
	for goal, want := range map[string]bool{"[f[N] | _] is L, <(N, 2)": true, "(> (length _l) 2)": false, "naf(null(L))": true} {
		condition, err := checker.Condition(goal, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := condition.Holds(recorded, func(name string) (engine.Cell, bool) { return list, name == "L" }); got != want || err != nil {
			t.Errorf("%s is %v, with error %v", goal, got, err)
		}
	}
	if _, err := checker.Condition("once(mine(L))", nil); err == nil || !strings.Contains(err.Error(), "mine needs an engine") {
		t.Errorf("a call of the program gives %v", err)
	}
}

func TestWaysLeadToTheSameArgumentInEitherFormOfAGoal(t *testing.T) {
	store, language := &engine.Terms{Symbols: engine.NewSymbols()}, New().(engine.Functional)
	var goals []engine.Cell
	for _, text := range []string{"pay(ann, coin[5])", "F(ann, coin[5])", "(is ann `(coin 5))"} {
		goal, err := New().(engine.Reader).ReadTerm(text, nil, store)
		if err != nil {
			t.Fatal(err)
		}
		goals = append(goals, goal)
	}
	descend := func(term engine.Cell, way []int) engine.Cell {
		for _, arg := range way {
			term = store.Arg(term, arg)
		}
		return term
	}
	for i, called := range goals {
		second := language.Arguments(store, called)[1]
		way := slices.Concat(second, language.Arguments(store, descend(called, second))[0])
		for j, written := range goals {
			if got := descend(written, language.WayAsWritten(store, called, way, store, written)); got != engine.IntCell(5) {
				t.Errorf("the way %v into goal %d does not lead to 5 in goal %d", way, i, j)
			}
		}
	}
}
