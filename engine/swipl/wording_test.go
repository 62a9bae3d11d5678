package swipl

import (
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
)

func failure(w *world, goal string) string {
	run, err := w.Query(goal, nil)
	if err == nil {
		_, err = run.Next()
	}
	if err == nil {
		w.t.Fatalf("%s raises nothing", goal)
	}
	return err.Error()
}

func TestErrorsHaveTheWordsOfTheEmbeddedEngine(t *testing.T) {
	t.Parallel()
	needSwipl(t)
	w := newWorld(t, New(Options{Untraced: true}), engine.Host{}, `:- use_module(library(list)).
:- op(700, xfx, likes).
ann likes X :- X <= 3.
point(_{x: 1}).
lunch(X) :- X is 1 / 0, true.
last(a) last(b).
:- initialization(fail).
:- dynamic last.
`)
	same(t, "reports", strings.Join(w.reports, "\n"), `p.pl:1:1: SWI-Prolog has no library(list); did you mean library(lists)?
p.pl:3:18: syntax error: "<=" is not an operator; Prolog writes =<
p.pl:6:9: syntax error: a comma or an operator is missing between ")" and "last"
p.pl:8:1: dynamic/1: type error: expected Name/Arity, but found last
p.pl:7:1: warning: the directive failed: fail`)
	same(t, "a slip", failure(w, "lnuch(X)"), "unknown procedure lnuch/1; did you mean lunch/1?")
	same(t, "a place", failure(w, "lunch(X)"), "p.pl:5:1: //2: arithmetic error: division by zero")
	same(t, "its own words", failure(w, "get_dict(y, _{}, _) ; _ = p{}.y"), "'$get_dict_ex'/3: key `y' does not exist in p{}")
}

func TestLoadingLeavesAReservedGoalToTheQuery(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, "")
	w.swi().Reserve("start")
	w.load(":- initialization(start).\n:- source_location(_, Line), write(Line).\n:- halt.\nstart :- write(ran).")
	same(t, "the main goal", w.swi().MainGoal()+" "+w.output.String(), "start 2")
	w.output.Reset()
	same(t, "the bridge's own start/3 is hidden", w.answers("listing(start)", nil)+w.output.String(), "truestart :-\n    write(ran).\n\n")
}

func TestCompiledLambdasSeeTheSameOnBothEngines(t *testing.T) {
	t.Parallel()
	needSwipl(t)
	const program = `:- use_module(library(apply)), use_module(library(yall)).
lost(K, L) :- maplist([X, Y]>>(Y = X-K), [a], L).
kept(K, L) :- maplist({K}/[X, Y]>>(Y = X-K), [a], L).
deep(K, L) :- maplist({K}/[R, Q]>>maplist([X, Y]>>(Y = X-K), R, Q), [[a]], L).
late(K, L) :- G = [X, Y]>>(Y = X-K), maplist(G, [a], L).
`
	const goal, want = "lost(k, A), kept(k, B), late(k, C), deep(k, D)", "A=[a-_A], B=[a-k], C=[a-k], D=[[a-_B]]"
	same(t, "natively", newWorld(t, New(Options{Untraced: true}), engine.Host{}, program).answers(goal, nil), want)
	for _, language := range []engine.Language{prolog.Language{}, New(Options{})} {
		w := newWorld(t, language, engine.Host{}, program)
		same(t, "traced", w.answers(goal, newWatcher(t)), want)
		if len(w.reports) != 2 || !strings.Contains(w.reports[0], "does not see the clause's K") {
			t.Errorf("reports: %q", w.reports)
		}
	}
}

func TestAParsedFileShowsAsText(t *testing.T) {
	t.Parallel()
	path := writeFile(t, t.TempDir()+"/in.txt", "ab")
	w := onSwipl(t, engine.Host{}, `ab --> "a", "b".`)
	tracer := newWatcher(t)
	same(t, "the answer", w.answers("phrase_from_file(ab, "+asAtom(path)+")", tracer), "true")
	same(t, "the grammar's call", tracer.lines[1], "1 CALL ab([97,98],[])")
}

func TestALibraryGrammarDoesNotCopyItsInput(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, `:- use_module(library(dcg/basics)), use_module(library(dcg/high_order)).
item(N) --> integer(N), ";".
text(Codes) :- format(codes(Codes), "1;22;~*c", [5000, 0'x]).
`)
	tracer, most := newWatcher(t), 0
	tracer.at = func(_ *string, state *backtrace.State) engine.Verdict {
		most = max(most, len(state.Terms().Cells))
		return engine.Verdict{}
	}
	same(t, "the answer", w.answers("text(_T), phrase(sequence(item, L), _T, _R), _R = [C|_]", tracer), "L=[1,22], C=120; L=[1], C=50; L=[], C=49")
	if twice := 20_000; most >= twice {
		t.Errorf("the run holds %d cells, for a text of 10,000", most)
	}
}
