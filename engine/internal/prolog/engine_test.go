package prolog

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

// A fixture is an engine with what it has printed and reported.
type fixture struct {
	*Engine
	t       *testing.T
	output  strings.Builder
	reports []string
}

func newFixture(t *testing.T, host engine.Host, program string) *fixture {
	t.Helper()
	f := &fixture{t: t}
	host.Output, host.Errors = &f.output, &f.output
	host.Report = func(d *engine.Diagnostic) { f.reports = append(f.reports, d.Error()) }
	f.Engine = New(host)
	t.Cleanup(func() { _ = f.Close() })
	if err := f.ConsultText("a.pl", program); err != nil {
		t.Fatal(err)
	}
	return f
}

// ask returns the answers, joined by " ; ", and then the error if there is one.
func (f *fixture) ask(goal string) string {
	run, err := f.Query(goal, nil)
	var answers []string
	for found := true; err == nil && found; {
		if found, err = run.Next(); found {
			answers = append(answers, show(run.Answer(0)))
		}
	}
	if err != nil {
		answers = append(answers, err.Error())
	}
	return strings.Join(answers, " ; ")
}

func show(answer engine.Answer) string {
	var parts []string
	for _, b := range answer.Bindings {
		if b.Loose {
			b.Value = "(" + b.Value + ")"
		}
		parts = append(parts, b.Name+" = "+b.Value)
	}
	if parts = append(parts, answer.Constraints...); parts == nil {
		return "true"
	}
	return strings.Join(parts, ", ")
}

func (f *fixture) expect(goal, want string) {
	f.t.Helper()
	if got := f.ask(goal); got != want {
		f.t.Errorf("?- %s\n got %s\nwant %s", goal, got, want)
	}
}

func (f *fixture) expectReports(want ...string) {
	f.t.Helper()
	if !slices.Equal(f.reports, want) {
		f.t.Errorf("reports:\n got %q\nwant %q", f.reports, want)
	}
	f.reports = nil
}

// inFolder writes files, given as name and text in turn, and makes their folder the current one.
func inFolder(t *testing.T, files ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for pair := range slices.Chunk(files, 2) {
		if err := errors.Join(os.MkdirAll(filepath.Dir(pair[0]), 0o700), os.WriteFile(pair[0], []byte(pair[1]), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestAnswersNameTheirVariables(t *testing.T) {
	f := newFixture(t, engine.Host{}, "")
	f.expect("X = Y, Y = Z, W = f(X, _, _A, _B), _B = 1", "X = Y, Y = Z, W = f(Z,_C,_A,1)")
	f.expect("X = (a :- b), Y = 1+2, Z = 'A b'", "X = (a:-b), Y = 1+2, Z = 'A b'")
	f.expect("dif(X, a), freeze(Y, write(X))", "dif(X,a), freeze(Y,write(X))")
	f.expect("?- member(X, [1, 2]).", "X = 1 ; X = 2")
	f.expect("fail", "")
}

func TestErrorsSayWhatAndWhere(t *testing.T) {
	f := newFixture(t, engine.Host{}, "helper(_).\nhalf(X, Y) :-\n  Y is X / 2.\ngo :- helpr(1).\nsign(X), X > 0 => true.\n")
	f.expect("half(_, _)", "a.pl:3:3: is/2: arguments are not sufficiently instantiated")
	f.expect("half(two, _)", "a.pl:3:3: is/2: type error: two/0 is not a number or an arithmetic function")
	f.expect("go", "a.pl:4:7: unknown procedure helpr/1; did you mean helper/1?")
	f.expect("half(1)", "goal:1:1: unknown procedure half/1; did you mean half/2?")
	f.expect("blanks(_, _)", "goal:1:1: unknown procedure blanks/2; it needs :- use_module(library(dcg/basics)).")
	f.expect("assertz(helper(2))", "goal:1:1: assertz/1: no permission to change the static procedure helper/1; add :- dynamic helper/1.")
	f.expect("sign(-1), true", "goal:1:1: no rule matches sign(-1)")
	f.expect("throw(ball(_))", "goal:1:1: nothing caught the exception ball(_A)")
	f.expect("halt(3)", "halted with status 3")
}

func TestLimitsNameThePredicateThatGrows(t *testing.T) {
	const program = "go :- grow(0), done.\ngrow(N) :- grow(s(N)), done.\ndone.\n"
	newFixture(t, engine.Host{MaxMemory: 4 << 20}, program).expect("go", "a.pl:2:12: out of memory: the limit of 4M was reached while grow/1 was growing")
	newFixture(t, engine.Host{MaxSteps: 500}, program).expect("go", "a.pl:2:12: the limit of 500 steps was reached in grow/1")
	newFixture(t, engine.Host{MaxMemory: 4 << 20}, program).expect("catch(go, error(resource_error(R), _), true)", "R = memory")
}

func TestALibraryLoadsWholeUnderAnyLimitOrSyntax(t *testing.T) {
	f := newFixture(t, engine.Host{MaxSteps: 20}, ":- op(0, yfx, +).\n:- set_prolog_flag(double_quotes, atom).\n")
	f.expect("sum_list([1, 2], X)", "X = 3")
	f.expectReports()
}

// stopper is a tracer that acts at the first Call of a predicate.
type stopper struct {
	name    string
	act     func()
	preds   []engine.Pred
	clauses []*engine.Clause
	ports   []string
}

func (s *stopper) Declare(news *engine.Declarations) {
	s.preds, s.clauses = append(s.preds, news.Preds...), append(s.clauses, news.Clauses...)
}

func (s *stopper) Event(event *engine.Event) engine.Verdict {
	if event.Kind == engine.Call {
		name := s.preds[event.Pred-1].Name
		if s.ports = append(s.ports, name); name == s.name {
			s.name = ""
			s.act()
		}
	}
	return engine.Verdict{}
}

func (f *fixture) trace(goal string, s *stopper) (answers []string) {
	f.t.Helper()
	run, err := f.Query(goal, s)
	for found := true; err == nil && found; {
		if found, err = run.Next(); found {
			answers = append(answers, show(run.Answer(0)))
		}
	}
	if err != nil {
		f.t.Fatal(err)
	}
	return answers
}

func TestAGoalAtAStopSeesTheClauseAndChangesNothing(t *testing.T) {
	f := newFixture(t, engine.Host{}, "pair(X, Y) :- X = 1, here, var(Y).\nhere.\n")
	var seen []string
	answers := f.trace("pair(A, B)", &stopper{name: "here", act: func() {
		_, err := f.run.Evaluate("member(Y, [a, b]), Z is X+1", 1, 0, func(answer engine.Answer) bool {
			seen = append(seen, show(answer))
			return true
		})
		if err != nil {
			t.Error(err)
		}
	}})
	if want := []string{"Y = a, Z = 2, X = 1", "Y = b, Z = 2, X = 1"}; !slices.Equal(seen, want) || !slices.Equal(answers, []string{"A = 1"}) {
		t.Errorf("the typed goal gave %q, and the run %q", seen, answers)
	}
}

func TestGrammarRulesAddNoBoxOfTheirOwn(t *testing.T) {
	f := newFixture(t, engine.Host{}, "s --> [a], !, {true}, \\+ t, ( t -> ! ; {atom(a)} ).\nt --> [b].\n")
	s := &stopper{}
	answers := f.trace("s([a, c], R)", s)
	if want := []string{"s", "=", "true", `\+`, "t", "=", "t", "=", "atom"}; !slices.Equal(s.ports, want) || !slices.Equal(answers, []string{"R = [c]"}) {
		t.Errorf("calls %q, answers %q", s.ports, answers)
	}
}

func TestAProgramDrivesTheDebugger(t *testing.T) {
	var lines []string
	f := newFixture(t, engine.Host{Command: func(line string) error {
		lines = append(lines, line)
		return nil
	}}, ":- spy([a/1, b//0]).\n")
	f.expect("trace, notrace, nospy(a)", "true")
	if want := []string{"spy a/1", "spy b/2", "trace", "notrace", "nospy a"}; !slices.Equal(lines, want) {
		t.Errorf("got %q", lines)
	}
}

func TestTestsAreListedAndRunAlone(t *testing.T) {
	f := newFixture(t, engine.Host{}, ":- begin_tests(u).\ntest(good) :- true.\ntest('bad one', X == 2) :- X = 1.\n:- end_tests(u).\n")
	tests := f.Tests()
	if len(tests) != 2 || tests[1].Name != "u:'bad one'" || tests[1].Span != tests[1].Source.Line(3) {
		t.Fatalf("got %+v", tests)
	}
	for i, want := range []bool{true, false} {
		if passes, err := f.Passes(tests[i]); passes != want || err != nil {
			t.Errorf("%s: %v, %v", tests[i].Name, passes, err)
		}
	}
	f.expect(tests[0].Goal, "true")
}

func TestArgumentsAndTheUnknownFlag(t *testing.T) {
	f := newFixture(t, engine.Host{Args: []string{"--all", "a b"}}, ":- set_prolog_flag(unknown, warning).\ngo :- absent, true.\n")
	f.expect("current_prolog_flag(argv, X), \\+ go", "X = ['--all','a b']")
	f.expectReports("a.pl:2:7: warning: unknown procedure absent/0")
}

func TestABodyThatIsJustTrueIsABox(t *testing.T) {
	f := newFixture(t, engine.Host{}, "p :- true.\np.\n")
	s := &stopper{}
	f.trace("p", s)
	if want := []string{"p", "true"}; !slices.Equal(s.ports, want) {
		t.Errorf("calls %q, want %q", s.ports, want)
	}
	f.expect("clause(p, Body)", "Body = true ; Body = true")
}

// An exitCounter aborts at the first poll after the first Exit.
type exitCounter struct{ exits int }

func (*exitCounter) Declare(*engine.Declarations) {}

func (c *exitCounter) Event(event *engine.Event) engine.Verdict {
	if event.Kind == engine.Exit {
		c.exits++
	}
	return engine.Verdict{}
}

func TestLeavingADeepRecursionCanBeInterrupted(t *testing.T) {
	c := &exitCounter{}
	f := newFixture(t, engine.Host{Poll: func() bool { return c.exits < 2 }}, "down([]).\ndown([_|T]) :- down(T).\n")
	run, err := f.Query("length(L, 50000), down(L)", c)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := run.Next(); !errors.Is(err, engine.ErrAborted) || c.exits > 10_000 {
		t.Errorf("%v after %d exits", err, c.exits)
	}
}

func TestAQueryHeedsTheOccursCheckThatItSets(t *testing.T) {
	f := newFixture(t, engine.Host{}, "grow(X, [a|X]).\n")
	f.expect("between(1, 20, _), grow(_, _), fail", "")
	f.expect("set_prolog_flag(occurs_check, true), ( X = f(X) ; grow(X, X) ; X = none )", "X = none")
}
