package swipl

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

func evaluate(run engine.Run, goal string, box int) string {
	var found []string
	_, err := run.(engine.Evaluator).Evaluate(goal, box, 0, func(answer engine.Answer) bool {
		found = append(found, answerText(answer))
		return len(found) < 3
	})
	if err != nil {
		found = append(found, err.Error())
	}
	return strings.Join(found, "; ")
}

func writeFile(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o700); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAnswers(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{Args: []string{"it's"}}, ":- op(700, xfx, ===>).")
	for goal, want := range map[string]string{
		"?- member(X, [1, -2.5, 'A b', \"s\\n\", 1r3, (a ===> b)]).":    `X=1; X=-2.5; X='A b'; X="s\n"; X=1r3; X=a===>b`,
		"X is 2**100, Y is inf, Z = 'é\\e\\'', W = [-, (:-), ',', '|']": `X=1267650600228229401496703205376, Y=1.0Inf, Z='é\x1B\\'', W=[-,:-,',','|']`,
		"X = Y, Z = f(Y, _, _W) % a comment":                            "X=Y, Z=f(Y,_A,_W)",
		"X = _{a:1}.put(b, 2).b, Y = p{}, Z = f()":                      "X=2, Y=p{}, Z=f()",
		"X = \"a\\\"). halt(9). %\"":                                    `X="a\"). halt(9). %"`,
		"current_prolog_flag(argv, A)":                                  `A=['it\'s']`,
		"fail":                                                          "",
		"throw(up)":                                                     "raised up",
		"p(a b)":                                                        `goal:1:5: syntax error: a comma or an operator is missing between "a" and "b"`,
		"true. halt.":                                                   "goal:1:7: syntax error: there is more text after the full stop; join goals with a comma",
		"true, 1":                                                       "raised error(type_error(callable,(true,1)),_A)",
		"catch(halt(3), _, (write(no), halt(4)))":                       "halted with status 3",
		"thread_create(halt, _), thread_get_message(_)":                 "halted with status 0",
		"abort": "aborted",
		"told, seen, close(user_output), write(open)": "true",
	} {
		for _, tracer := range []*watcher{nil, newWatcher(t)} {
			got := w.answers(goal, tracer)
			if strings.HasPrefix(want, "raised error") {
				got, want = got[:min(len(got), 40)], want[:40]
			}
			same(t, goal, got, want)
		}
	}
	same(t, "output", w.output.String(), "openopen")
}

func TestLongAnswers(t *testing.T) {
	t.Parallel()
	run, _ := onSwipl(t, engine.Host{}, "").Query("numlist(1, 5000, L), (true ; fail)", nil)
	if found, err := run.Next(); !found {
		t.Fatal(err)
	}
	if short := run.Answer(30); len(short.Bindings[0].Value) > 60 || !short.More {
		t.Errorf("within 30 characters the answer is %v", short)
	}
	if whole := run.Answer(0).Bindings[0].Value; !strings.HasSuffix(whole, ",4999,5000]") {
		t.Errorf("the whole answer ends %s", whole[len(whole)-20:])
	}
}

func TestInputAndOutput(t *testing.T) {
	t.Parallel()
	var learned []engine.Input
	host := engine.Host{
		Input:   iotest.OneByteReader(strings.NewReader("café(1).\nline\n")),
		Learned: func(in engine.Input) { learned = append(learned, in) },
	}
	const goal = "read(X), read_line_to_string(user_input, _), read_line_to_string(user_input, Y), read(Z), random(R)"
	w := onSwipl(t, host, "")
	first := w.answers(goal, nil)
	if want := `X=café(1), Y="line", Z=end_of_file, R=`; !strings.HasPrefix(first, want) {
		t.Errorf("the answer is %s, want %s...", first, want)
	}
	same(t, "a replay", onSwipl(t, engine.Host{Replay: learned}, "").answers(goal, nil), first)

	printed := func(*watcher, *backtrace.State) string { return w.output.String() + w.errors.String() }
	same(t, "order", w.ports("write(a), shell('printf b'), format('~t~w~3|', c), format(user_error, d, [])", printed), `
0 CALL write(a)
0 EXIT write(a)  % a
0 CALL shell('printf b')  % a
0 EXIT shell('printf b')  % ab
0 CALL format('~t~w~3|',c)  % ab
0 EXIT format('~t~w~3|',c)  % ab c
0 CALL format(user_error,d,[])  % ab c
0 EXIT format(user_error,d,[])  % ab cd
true`)
}

func TestLoading(t *testing.T) {
	t.Parallel()
	directory := filepath.Join(t.TempDir(), `it's "a" $(b) é`)
	if err := os.Mkdir(directory, 0o700); err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(directory, "part.pl"), ":- module(part, [word/1]).\r\n:- encoding(iso_latin_1).\r\nword(W) :- W = caf\xe9.\r\n")
	main := writeFile(t, filepath.Join(directory, "main.pl"), `#!/usr/bin/env swipl
:- use_module(part).
bad(é, a b).
  lone(X).
:- nowhere.
:- initialization(main, main).
main :- write(ran).
:- initialization(atom_length(_, _)).
`)
	w := onSwipl(t, engine.Host{}, "")
	if err := errors.Join(w.Consult(strings.TrimSuffix(main, ".pl")), w.Consult(filepath.Join(directory, "none.pl"))); err != nil {
		t.Fatal(err)
	}
	same(t, "reports", strings.ReplaceAll(strings.Join(w.reports, "\n"), directory+"/", ""), `main.pl:3:10: syntax error: a comma or an operator is missing between "a" and "b"
main.pl:4:3: warning: singleton variables: [X]
main.pl:5:1: unknown procedure nowhere/0
main.pl:8:1: atom_length/2: arguments are not sufficiently instantiated
none.pl: no such file or directory`)
	same(t, "the main goal", w.Engine.(engine.Starter).MainGoal()+w.output.String(), "main")
	same(t, "a module's clause", w.ports("word(W)", (*watcher).written), `
0 CALL word(W)  % word(W)
1 CALL W=café  % W = café
1 EXIT café=café  % W = café
0 EXIT word(café)  % word(W)
W=café`)
	preds := w.Preds()
	for _, want := range []engine.Pred{{Module: "part", Name: "word", Arity: 1}, {Name: "lone", Arity: 1}, {Name: "append", Arity: 3, Library: true}} {
		if !slices.Contains(preds, want) {
			t.Errorf("the predicates lack %v", want)
		}
	}
	if own := slices.DeleteFunc(preds, func(p engine.Pred) bool { return p.Library }); len(own) != 3 || len(w.Sources()) != 3 {
		t.Errorf("the program has %v in %d sources", own, len(w.Sources()))
	}

	var halt *engine.Halt
	if err := w.ConsultText("p.pl", "kept.\n:- initialization((write(hi), halt(2)))."); !errors.As(err, &halt) || halt.Status != 2 {
		t.Errorf("a halt while loading gives %v", err)
	}
	same(t, "after a halt", w.answers("kept", nil)+w.output.String(), "truehi")
	w.load("other.")
	same(t, "after a reload", w.answers(`other, \+ catch(kept, _, fail)`, nil), "true")
}

func TestGoalsAtAStop(t *testing.T) {
	t.Parallel()
	polls, patient := 0, true
	w := onSwipl(t, engine.Host{Poll: func() bool { polls++; return patient || polls < 5 }}, "p(X, Y) :- X = 1, q(Y).\nq(2).")
	tracer := newWatcher(t)
	var replies []string
	tracer.at = func(line *string, _ *backtrace.State) engine.Verdict {
		if *line == "1 CALL q(Y)" {
			for _, goal := range []string{"between(X, 9, Y)", "Z = Y", "q(", "atom_length(_, _)"} {
				replies = append(replies, evaluate(tracer.run, goal, 1))
			}
			polls, patient = 0, false
			replies, patient = append(replies, evaluate(tracer.run, "repeat, fail", 1)), true
		}
		return engine.Verdict{}
	}
	same(t, "answers", w.answers("p(A, B)", tracer), "A=1, B=2")
	same(t, "replies", strings.Join(replies, "\n"), `X=1, Y=1; X=1, Y=2; X=1, Y=3
Z=Y
goal:1:2: syntax error: unclosed bracket: this "(" has no ")" before the end of the text
atom_length/2: arguments are not sufficiently instantiated
aborted`)

	run, _ := w.Query("member(N, [1, 2])", nil)
	if _, err := run.Next(); err != nil {
		t.Fatal(err)
	}
	same(t, "between answers", evaluate(run, "M is N+1", 0), "M=2, N=1")
	same(t, "a halt", evaluate(run, "halt(5)", 0), "halted with status 5")
	if found, err := run.Next(); found || err == nil {
		t.Errorf("after a halt the run gives %v, %v", found, err)
	}
}

// verdicts gives each verdict once, at the first port with its line.
func (w *world) verdicts(goal string, verdicts map[string]engine.Verdict) string {
	tracer := newWatcher(w.t)
	tracer.at = func(line *string, _ *backtrace.State) engine.Verdict {
		defer delete(verdicts, *line)
		return verdicts[*line]
	}
	return w.answers(goal, tracer)
}

func TestVerdicts(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, `
larger(X, Y, X) :- X >= Y.
larger(_, Y, Y).
:- table t/1.
t(X) :- member(X, [1, 2]).
once_bad(X) :- flag(tries, N, N+1), X is 1 // N.
`)
	type at = map[string]engine.Verdict
	for _, c := range []struct {
		goal     string
		verdicts at
		want     string
	}{
		{"larger(3, 1, M)", at{"1 EXIT 3>=1": {Action: engine.CutBox, Box: 1}}, "M=3"},
		{"larger(3, 1, M)", at{"1 CALL 3>=1": {Action: engine.FailBox, Box: 2}}, "M=1"},
		{"larger(3, 1, M)", at{"0 REDO larger(3,1,3)": {Action: engine.RetryBox, Box: 1}}, "M=3; M=3; M=1"},
		{"larger(3, 1, M)", at{"1 CALL 3>=1": {Action: engine.FailBox}}, ""},
		{"larger(3, 1, M)", at{"1 CALL 3>=1": {Action: engine.RetryBox, Box: 77}}, "M=3; M=1"},
		{"catch(larger(3, 1, M), _, true)", at{"2 CALL 3>=1": {Action: engine.Abort}}, "aborted"},
		{"once_bad(X)", at{"1 EXCEPTION X is 1//0": {Action: engine.RetryBox, Box: 1}}, "X=1"},
		{"t(X)", at{"1 EXIT member(1,[1,2])": {Action: engine.CutBox, Box: 1}}, "X=1"},
	} {
		same(t, fmt.Sprint(c.goal, c.verdicts), w.verdicts(c.goal, c.verdicts), c.want)
	}
	same(t, "a table after a manual cut", w.answers("aggregate_all(count, t(_), N)", nil), "N=2")
}

// A cutter cuts when a clause has failed, as the manual cutter does.
type cutter struct{ *watcher }

func (cutter) Unattended() bool { return false }

func (c cutter) Event(e *engine.Event) engine.Verdict {
	if c.watcher.Event(e); e.Kind == engine.Reject {
		return engine.Verdict{Action: engine.CutBox, Box: c.Live().Current()}
	}
	return engine.Verdict{}
}

func TestCutAtAClausesFailure(t *testing.T) {
	t.Parallel()
	run, _ := onSwipl(t, engine.Host{}, "p(1). p(2).").Query("findall(X, p(X), L)", cutter{newWatcher(t)})
	if found, err := run.Next(); !found {
		t.Fatal(err)
	}
	same(t, "answer", answerText(run.Answer(0)), "L=[1]")
}

func TestEditing(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, "p(1). p(2).\nq(X) :- ( p(X) ; X = 0 ).")
	edit := w.Engine.(engine.Editor)
	retracted, err := edit.Retract("p(1)")
	if err = errors.Join(err, edit.Assert("p(3)."), edit.Assert("g --> []")); err != nil || !retracted {
		t.Fatal(retracted, err)
	}
	listing, _ := edit.Listing(engine.Pred{Name: "p", Arity: 1})
	same(t, "listing", strings.Join(strings.Fields(listing), " "), ":- dynamic p/1. p(2). p(3).")
	same(t, "a fault", fmt.Sprint(edit.Assert("atom_length(a, 1)")), "assertz/1: no permission to redefine the built-in atom_length/2")

	tracer := newWatcher(t)
	tracer.at = func(line *string, s *backtrace.State) engine.Verdict {
		if *line == "1 CALL p(X)" && err == nil {
			err = errors.Join(edit.AddCut(s.Box(1).Clause, 2), errors.ErrUnsupported)
		}
		return engine.Verdict{}
	}
	same(t, "the call under way", w.answers("q(X)", tracer), "X=2; X=3; X=0")
	same(t, "the next call", w.answers("q(X)", newWatcher(t)), "X=2")
	if err := edit.Abolish(); err != nil {
		t.Fatal(err)
	}
	same(t, "after abolishing", w.answers("q(X)", newWatcher(t)), "")
}

func TestLimits(t *testing.T) {
	t.Parallel()
	const program = "loop :- loop.\ndeep(L) :- deep([x|L]), true.\nstubborn :- catch(loop, _, true), stubborn."
	w := onSwipl(t, engine.Host{MaxSteps: 5000}, program)
	tracer := newWatcher(t)
	for _, tracer := range []*watcher{nil, tracer} {
		same(t, "steps", w.answers("loop", tracer), "the limit of 5000 steps was reached")
	}
	same(t, "steps recorded", fmt.Sprint(tracer.Steps()), "5000")

	w = onSwipl(t, engine.Host{MaxMemory: 2 << 20}, program)
	for _, tracer := range []*watcher{nil, newWatcher(t)} {
		run, _ := w.query("deep([])", tracer)
		_, err := run.Next()
		if fault, ok := errors.AsType[*engine.RunError](err); !ok || !fault.Limit || fault.Message != "out of memory: the limit of 2M was reached" {
			t.Errorf("running out of memory gives %v", err)
		}
		if tracer != nil && (tracer.Err() != nil || tracer.lines[len(tracer.lines)-1] != "0 EXCEPTION deep([])") {
			t.Errorf("the trace ends with %s, %v", tracer.lines[len(tracer.lines)-1], tracer.Err())
		}
	}
}

func TestInterrupt(t *testing.T) {
	t.Parallel()
	var w *world
	w = onSwipl(t, engine.Host{Poll: func() bool { return w == nil || w.output.Len() == 0 }}, "stubborn :- catch((repeat, fail), _, true), stubborn.")
	for _, goal := range []string{"nl, stubborn", "nl, sleep(1000)", "nl, thread_get_message(_)", "repeat, write(flood), fail"} {
		for _, tracer := range []*watcher{nil, newWatcher(t)} {
			same(t, goal, w.answers(goal, tracer), "aborted")
			w.output.Reset()
		}
	}
	if err := w.ConsultText("loop.pl", ":- nl, repeat, fail."); !errors.Is(err, engine.ErrAborted) {
		t.Errorf("an interrupted directive gives %v", err)
	}
	w.output.Reset()
	same(t, "afterwards", w.answers("X = 1", nil)+strings.Join(w.reports, ""), "X=1")
}

func TestRepeatsEffects(t *testing.T) {
	for text, want := range map[string]bool{
		":- use_module(library(clpfd)).\np :- open(F, read, S), write('shell'). % tell": false,
		"p :- open('out.txt', write, S).":                                               true,
		"p :- append('log'), write(a), told.":                                           true,
		"p :- append(Lists, L).":                                                        false,
		"p :- maplist(delete_file, Fs).":                                                true,
		":- use_module(library(http/http_open)).":                                       true,
	} {
		if got := hasEffects(text); got != want {
			t.Errorf("%q has effects: %v, want %v", text, got, want)
		}
	}
}

func TestATypedGoalsEffectsCount(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, "")
	if w.answers("X = 1", nil); w.swi().RepeatsEffects() {
		t.Error("a harmless goal counts as an effect")
	}
	if w.answers("shell(true)", nil); !w.swi().RepeatsEffects() {
		t.Error("a goal that starts with shell/1 does not count")
	}
}
