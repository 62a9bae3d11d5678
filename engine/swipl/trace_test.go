package swipl

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// ports returns a query's ports, with what describe adds to each, and then its answers.
func (w *world) ports(goal string, describe func(*watcher, *backtrace.State) string) string {
	tracer := newWatcher(w.t)
	if describe != nil {
		tracer.at = func(line *string, s *backtrace.State) engine.Verdict {
			if more := describe(tracer, s); more != "" {
				*line += "  % " + more
			}
			return engine.Verdict{}
		}
	}
	answers := w.answers(goal, tracer)
	return "\n" + tracer.String() + "\n" + answers
}

func TestPorts(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, `
colour(red). colour(green).
wrapped(C) :- colour(C).
first(C) :- colour(C), !.
first(none).
sign(N, S) :- ( N > 0 -> S = plus ; 0 = N -> S = zero ), ( fail -> true ; _ = 1 ), M is N-1, ( M < 5 *-> true ).
safe(R) :- catch(risky, oops(R), true).
risky :- throw(oops(1)).
size([], N) => N = 0.
size([_|T], N), is_list(T) => N = many.
:- meta_predicate twice(0).
twice(G) :- G, G.
`)
	for goal, want := range map[string]string{
		"wrapped(C), C = green": `
0 CALL wrapped(C)
1 CALL colour(C)
1 EXIT colour(red)
0 EXIT wrapped(red)
0 CALL red=green
0 FAIL red=green
0 REDO wrapped(red)
1 REDO colour(red)
1 EXIT colour(green)
0 EXIT wrapped(green)
0 CALL green=green
0 EXIT green=green
C=green`,
		"first(C)": `
0 CALL first(C)
1 CALL colour(C)
1 EXIT colour(red)
1 CUT first(red)
0 EXIT first(red)
C=red`,
		"sign(0, S)": `
0 CALL sign(0,S)
1 CALL 0>0
1 FAIL 0>0
1 CALL 0=0
1 EXIT 0=0
1 CALL S=zero
1 EXIT zero=zero
1 CALL fail
1 FAIL fail
1 CALL _1=1
1 EXIT 1=1
1 CALL M is 0-1
1 EXIT -1 is 0-1
1 CALL -1<5
1 EXIT -1<5
1 CALL true
1 EXIT true
0 EXIT sign(0,zero)
S=zero`,
		"safe(R)": `
0 CALL safe(R)
1 CALL catch(risky,oops(R),true)
2 CALL risky
3 CALL throw(oops(1))
3 EXCEPTION throw(oops(1))
2 EXCEPTION risky
2 CALL true
2 EXIT true
1 EXIT catch(risky,oops(1),true)
0 EXIT safe(1)
R=1`,
		"setof(C, N^(colour(C), N = 1), Cs)": `
0 CALL setof(C,N^(colour(C),N=1),Cs)
1 CALL colour(C)
1 EXIT colour(red)
1 CALL N=1
1 EXIT 1=1
1 REDO colour(red)
1 EXIT colour(green)
1 CALL N=1
1 EXIT 1=1
0 EXIT setof(C,N^(colour(C),N=1),[green,red])
Cs=[green,red]`,
		"foldl([X,A,B]>>(B is A+X), [1], 0, S)": `
0 CALL foldl([X,A,B]>>(B is A+X),[1],0,S)
1 CALL >>([X,A,B],B is A+X,1,0,_1)
2 CALL _1 is 0+1
2 EXIT 1 is 0+1
1 EXIT >>([X,A,B],B is A+X,1,0,1)
0 EXIT foldl([X,A,B]>>(B is A+X),[1],0,1)
S=1`,
		"size([a], N), size(_, _)": `
0 CALL size([a],N)
1 CALL is_list([])
1 EXIT is_list([])
1 CUT size([a],N)
1 CALL N=many
1 EXIT many=many
0 EXIT size([a],many)
0 CALL size(_1,_2)
0 EXCEPTION size(_1,_2)
raised error(existence_error(matching_rule,size(_A,_B)),context(user:size/2,_C))`,
		"twice(true)": `
0 CALL twice(true)
1 CALL call(user:true)
2 CALL true
2 EXIT true
1 EXIT call(user:true)
1 CALL call(user:true)
2 CALL true
2 EXIT true
1 EXIT call(user:true)
0 EXIT twice(true)
true`,
		"freeze(X, first(Y)), colour(X), !": `
0 CALL freeze(X,first(Y))
0 EXIT freeze(X,first(Y))
0 CALL colour(X)
1 CALL first(Y)
2 CALL colour(C)
2 EXIT colour(red)
2 CUT first(red)
1 EXIT first(red)
0 EXIT colour(red)
0 CUT []
X=red, Y=red`,
		"S = n(0), forall(true, nb_setarg(1, S, 1)), T = t(a), setarg(1, T, b), same_term(S-T, _)": `
0 CALL S=n(0)
0 EXIT n(0)=n(0)
0 CALL forall(true,nb_setarg(1,n(0),1))
1 CALL true
1 EXIT true
1 CALL nb_setarg(1,n(0),1)
1 EXIT nb_setarg(1,n(1),1)
0 EXIT forall(true,nb_setarg(1,n(1),1))
0 CALL T=t(a)
0 EXIT t(a)=t(a)
0 CALL setarg(1,t(a),b)
0 EXIT setarg(1,t(b),b)
0 CALL same_term(n(1)-t(b),_1)
0 FAIL same_term(n(1)-t(b),_1)
`,
		"nowhere(1)": `
0 CALL nowhere(1)
0 EXCEPTION nowhere(1)
raised error(existence_error(procedure,nowhere/1),context(_A,_B))`,
	} {
		same(t, goal, w.ports(goal, nil), want)
	}
}

func TestPlaces(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, `% ünï
a(1). a(X) :- lists:last([ 2 ], X).
greeting(N) --> [hello], !, { N = 1 }, "x", \+ [y], name, [].
name --> [].
age(D, A) :- D = person{age: 7}, A = D.age.
`)
	written := func(w *watcher, s *backtrace.State) string {
		if s.Event().Kind != engine.Call {
			return ""
		}
		return w.written(s)
	}
	for goal, want := range map[string]string{
		"a(2)": `a(2)  % a(2)|last([2],2)  % lists:last([ 2 ], X)`,
		"phrase(greeting(N), [hello, 0'x])": `phrase(greeting(N),[hello,120])  % phrase(greeting(N), [hello, 0'x])|greeting(N,[hello,120],[])|` +
			`[hello,120]=[hello|S1]  % [hello]|N=1  % N = 1|[120]=[120|S4]  % "x"|\+[]=[y|_1]  % \+ [y]|[]=[y|_1]|name([],S6)  % name|[]=S  % []|[]=[]  % []`,
		"age(_, A)": `age(_1,A)  % age(_, A)|D=person{age:7}  % D = person{age: 7}|'.'(person{age:7},age,_1)  % A = D.age|A=7  % A = D.age`,
	} {
		var calls []string
		for line := range strings.Lines(w.ports(goal, written)) {
			if _, call, found := strings.Cut(strings.TrimSpace(line), " CALL "); found {
				calls = append(calls, call)
			}
		}
		same(t, goal, strings.Join(calls, "|"), want)
	}
}

func TestClausesAreDeclared(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, ":- dynamic n/1.\nn(1). n(2).\nunused(Why) :- n(Why).\n")
	tracer := newWatcher(t)
	same(t, "answers", w.answers("retract(n(1)), asserta(n(0)), assertz((m(X) :- n(X))), !, m(Y)", tracer), "Y=0; Y=2")
	var listing []string
	for id, pred := range tracer.Preds() {
		for _, own := range tracer.Clauses(engine.PredID(id+1), tracer.Steps()) {
			c, text := tracer.Clause(own), "asserted"
			if c.Source != nil {
				text = c.Source.Text[c.Span.Start:c.Span.End]
			}
			listing = append(listing, fmt.Sprint(pred, " ", text, " ", len(c.Vars)))
		}
	}
	same(t, "clauses", strings.Join(listing, "|"), "n/1 asserted 0|n/1 n(2). 0|unused/1 unused(Why) :- n(Why). 1|m/1 asserted 1")
}

func residual(w *watcher, s *backtrace.State) string {
	if slot := host(s, s.Event().Slot); s.Residual(slot) != engine.Nil {
		return w.show(s, s.Residual(slot), slot)
	}
	return ""
}

func TestConstraints(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, `:- use_module(library(clpfd)).
narrow(X) :- X in 1..9, Y #= X+1, ( X #> 9 ; X #> 7 ), maplist(#\=(9), [X]), integer(Y).
`)
	same(t, "narrow", w.ports("narrow(X)", residual), `
0 CALL narrow(X)
1 CALL X in 1..9
1 EXIT X in 1..9  % [X in 1..9]
1 CALL Y#=X+1  % [X in 1..9]
1 EXIT Y#=X+1  % [X in 1..9,X+1#=Y,Y in 2..10]
1 CALL X#>9  % [X in 1..9,X+1#=Y,Y in 2..10]
1 FAIL X#>9  % [X in 1..9,X+1#=Y,Y in 2..10]
1 CALL X#>7  % [X in 1..9,X+1#=Y,Y in 2..10]
1 EXIT X#>7  % [X in 8..9,X+1#=Y,Y in 9..10]
1 CALL maplist(#\=(9),[X])  % [X in 8..9,X+1#=Y,Y in 9..10]
2 CALL 9#\=X  % [X in 8..9,X+1#=Y,Y in 9..10]
2 EXIT 9#\=8
1 EXIT maplist(#\=(9),[8])
1 CALL integer(9)
1 EXIT integer(9)
0 EXIT narrow(8)
X=8`)
	for _, tracer := range []*watcher{nil, newWatcher(t)} {
		same(t, "answer", w.answers("X #> 3, dif(Y, a), freeze(Z, writeln(Z))", tracer), "X in 4..sup, dif(Y,a), freeze(Z,writeln(Z))")
	}
	own := slices.DeleteFunc(w.Preds(), func(p engine.Pred) bool { return p.Library })
	same(t, "the program's predicates", fmt.Sprint(own), "[narrow/1]")
	large := w.ports("length(L, 150), L ins 0..1, sum(L, #=, 3)", residual)
	if !strings.Contains(large, "% [_1 in 0..1,_2 in 0..1,") {
		t.Errorf("a large network lacks its domains:%s", large)
	}
}

func TestRulesOfCHRAreOneBox(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, ":- use_module(library(chr)).\n:- chr_constraint coin/1.\ncoin(A), coin(B) <=> C is A+B, coin(C).")
	same(t, "coins", w.ports("coin(1), coin(2)", nil), "\n0 CALL coin(1)\n0 EXIT coin(1)\n0 CALL coin(2)\n0 EXIT coin(2)\ncoin(3)")
}

func TestISOFlagHidesNoClause(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, ":- set_prolog_flag(iso, true).\np :- q.\nq.")
	same(t, "p", w.ports("p", nil), "\n0 CALL p\n1 CALL q\n1 EXIT q\n0 EXIT p\ntrue")
	same(t, "true", w.ports("true", nil), "\n0 CALL true\n0 EXIT true\ntrue")
}

func TestTabling(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, `
:- table path/2, fib/2, cost(_, min), even/1, odd/1, wins/1.
path(X, Y) :- step(X, Z), ( edge(Z, Y) -> true ; fail ).
path(X, Y) :- edge(X, Y).
step(X, Z) :- path(X, Z).
edge(a, b). edge(b, c). edge(c, a).
fib(0, 0). fib(1, 1).
fib(N, F) :- N > 1, A is N-1, B is N-2, fib(A, G), fib(B, H), F is G+H.
cost(a, 0).
cost(Y, C) :- cost(X, B), edge(X, Y), C is B+1.
even(0).
even(N) :- odd(M), M < 5, N is M+1.
odd(N) :- even(M), N is M+1.
wins(X) :- member(X-Y, [1-2, 2-3]), tnot(wins(Y)).
`)
	for goal, want := range map[string]string{
		"setof(Y, path(a, Y), L)": "L=[a,b,c]", "fib(30, F)": "F=832040", "cost(c, C)": "C=2",
		"setof(N, even(N), L)": "L=[0,2,4]", "wins(X)": "X=2",
	} {
		tracer := newWatcher(t)
		same(t, goal, w.answers(goal, tracer), want)
		if last := tracer.lines[len(tracer.lines)-1]; !strings.HasPrefix(last, "0 ") || !slices.ContainsFunc(tracer.lines, func(line string) bool { return line[0] > '0' }) {
			t.Errorf("%s does not show its inside, or does not end outside:\n%s", goal, tracer)
		}
	}
}

func TestProgramsThatMeddle(t *testing.T) {
	t.Parallel()
	var commands []string
	w := onSwipl(t, engine.Host{Command: func(line string) error {
		commands = append(commands, line)
		return nil
	}}, `:- spy([p/1, g//1]).
p(1).
worker(Q) :- p(X), write(hi), thread_send_message(Q, X).
:- det(d/1).
d(1).
gen :- shift(1), p(_).
`)
	same(t, "tracer", w.ports("notrace, nodebug, p(X), trace", nil), `
0 CALL notrace
0 EXIT notrace
0 CALL nodebug
0 EXIT nodebug
0 CALL p(X)
0 EXIT p(1)
0 CALL trace
0 EXIT trace
X=1`)
	same(t, "commands", strings.Join(commands, "|"), "spy p/1|spy g/3|notrace|notrace|trace")
	for goal, want := range map[string]string{
		"thread_self(_Me), thread_create(worker(_Me), _T), thread_join(_T), thread_get_message(X)": "X=1",
		"d(X), catch(d(2), error(E, _), true), call(p(), _)":                                       "X=1, E=determinism_error(d/1,det,fail,property)",
		"concurrent_maplist(p, [X, Y])":                                                            "X=1, Y=1",
		"reset(gen, X, _K), call(_K)":                                                              "X=1",
		"catch(call_with_time_limit(0.05, (repeat, p(2))), E, true)":                               "E=time_limit_exceeded",
		"setup_call_cleanup(p(X), member(Y, [a, b]), Done = yes), Y == b":                          "X=1, Y=b, Done=yes",
		"with_output_to(string(S), forall(p(X), write(X)))":                                        `S="1"`,
	} {
		same(t, goal, w.answers(goal, newWatcher(t)), want)
	}
	same(t, "a thread's output", w.output.String(), "hi")
}

func TestLargeTerms(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, "skip(0, [X|_], X) :- !.\nskip(N, [_|T], X) :- M is N-1, skip(M, T, X).\ndrop([_|T], T).")
	partial := func(_ *watcher, s *backtrace.State) string { return fmt.Sprint(s.Box(s.Event().Slot).Partial) }
	if ports := w.ports("numlist(1, 20000, _L), drop(_L, _T), length(_T, N)", partial); strings.Contains(ports, "true") {
		t.Errorf("a list within the allowance is partial:%s", ports)
	}

	tracer, whole := newWatcher(t), ""
	tracer.at = func(line *string, s *backtrace.State) engine.Verdict {
		if *line += fmt.Sprint(" ", s.Box(s.Event().Slot).Partial); strings.HasPrefix(*line, "0 CALL skip") {
			whole = evaluate(tracer.run, "last(_L, Last)", 0)
		}
		return engine.Verdict{}
	}
	same(t, "answer", w.answers("numlist(1, 600000, _L), skip(300, _L, X)", tracer), "X=301")
	same(t, "at a stop", whole, "Last=600000")
	for _, start := range []string{"0 EXIT numlist(1,600000,[1,2,3,", "0 CALL skip(300,[1,2,3,", "300 EXIT skip(0,[301,302,"} {
		if !slices.ContainsFunc(tracer.lines, func(line string) bool { return strings.HasPrefix(line, start) && strings.HasSuffix(line, "true") }) {
			t.Errorf("no partial port starts with %s", start)
		}
	}

	for goal, want := range map[string]string{
		"_X = f(_X), _Y = f(_Y), _X = _Y, copy_term(_X, _Z), _Z = f(f(_))": "true",
		"X = [a|X]": "X=@(S_1,[S_1=[a|S_1]])",
		"numlist(1, 400, _L), foldl([X, A, A-X]>>true, _L, 0, _T), _T = _-N": "N=400",
	} {
		same(t, goal, w.answers(goal, newWatcher(t)), want)
	}
}

func TestGarbageIsCollected(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, `
waste(N) :- numlist(1, 50, L), N > 0, L \== [].
loop(0, Kept, Kept) :- !.
loop(N, Kept, All) :- waste(N), member(K, [N, 0]), M is N-1, ( M > 0, fail ; call(loop, M, [K|Kept], All) ).
`)
	lines := func(collectAt int) (string, bool) {
		tracer, collected := newWatcher(t), false
		tracer.at = func(*string, *backtrace.State) engine.Verdict {
			trace := tracer.run.(*run).trace
			collected = collected || trace.collectAt == firstCollection && collectAt < firstCollection && tracer.Steps() > 1
			trace.collectAt = collectAt
			return engine.Verdict{}
		}
		same(t, "answers", w.answers("dif(Z, 1), loop(4, [], L), sum_list(L, 3), Z = 2", tracer), "Z=2, L=[0,0,3,0]; Z=2, L=[1,2,0,0]")
		return tracer.String(), collected
	}
	want, _ := lines(firstCollection)
	got, collected := lines(0)
	if same(t, "ports", got, want); !collected {
		t.Error("nothing was collected")
	}
}

func TestHeadsHeedTheOccursCheck(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, ":- set_prolog_flag(occurs_check, true).\nsame(X, X) :- true.")
	same(t, "a cycle", w.ports("same(X, f(X))", nil), "\n0 CALL same(X,f(X))\n0 FAIL same(X,f(X))\n")
	same(t, "no cycle", w.ports("same(a, a)", nil), "\n0 CALL same(a,a)\n1 CALL true\n1 EXIT true\n0 EXIT same(a,a)\ntrue")
}

func TestAQualifiedGoalBindsItsCallersVariables(t *testing.T) {
	t.Parallel()
	w := onSwipl(t, engine.Host{}, "m:p(1).\nm:q(X, X).")
	same(t, "ports", w.ports("once(m:p(X)), call(user:m:q(Y), 2), apply(m:p, [Z])", nil), `
0 CALL once(m:p(X))
1 CALL p(X)
1 EXIT p(1)
0 EXIT once(m:p(1))
0 CALL call(user:m:q(Y),2)
1 CALL q(Y,2)
1 EXIT q(2,2)
0 EXIT call(user:m:q(2),2)
0 CALL apply(m:p,[Z])
1 CALL p(Z)
1 EXIT p(1)
0 EXIT apply(m:p,[1])
X=1, Y=2, Z=1`)
}
