package explain_test

import (
	"context"
	"path/filepath"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/batch"
	"github.com/byrd-debugger/byrd/debugger/explain"
)

type question struct {
	name, program, goal string
	says                []string
}

func says(texts ...string) []string { return texts }

func questions() []question {
	return []question{
		{"the furthest attempt is blamed, not the last", "go :- a, b(X), c(X).\ngo :- d(1).\na.\nb(1).\nc(X) :- X > 5.\nd(2).\n", "go",
			says("go fails.", "p.pl:5  X > 5 fails with these values: 1>5", "p.pl:4", "1 is written in b(1).")},
		{"a misspelling in a head", "fare(trip(adult, peek), 3).\nfare(trip(child, low), 1).\n", "fare(trip(adult, peak), F)",
			says("No clause matches", "p.pl:1", "has peek where the goal has peak", "misspelt", "NOT child")},
		{"a like name is no misspelling if mending it would not do", "verb(runs, sg).\nverb(run, sg).\n", "verb(run, pl)",
			says("p.pl:2", "the nearest has sg where the goal has pl", "NOT misspelt")},
		{"a misspelling leaves room for the name's own clause", "verb(runs, pl).\nverb(run, sg).\n", "verb(run, pl)",
			says("misspelt", "p.pl:2", "another has sg where the goal has pl")},
		{"a string for an atom", "likes(\"tea\").\n", "likes(tea)", says(`"tea" is a string and tea is an atom`)},
		{"arguments that have changed places", "age(31, ann).\n", "age(ann, 31)", says("arguments 1 and 2 changed places")},
		{"a base case with the wrong result", "sum(0, A, A).\nsum(N, A, S) :- N > 0, B is A + N, M is N - 1, sum(M, B, S).\n", "sum(2, 0, 4)",
			says("No clause works for sum(0,3,4)", "needs A to be both 3 and 4", "another fails at N > 0")},
		{"an element that a search passes over", "get(K, [K-V|_], V).\nget(K, [_|T], V) :- get(K, T, V).\n", "get(b, [a-1, b=2], V)",
			says("reached the end of the list", "has K-V where the goal has b=2")},
		{"a near miss in a list", "", "member(pair(a), [pair(a, 1)])", says("pair has 1 argument in one place and 2 in the other")},
		{"a clause that the program has added", ":- dynamic n/1.\ngo :- X = 1+1,\n assertz(n(X)),\n retract(n(2)).\n", "go",
			says("retract(n(2))", "never worked out", "p.pl:3", "added by assertz(n(1+1))", "p.pl:2")},
		{"a cut in the way", "go(X) :- n(X), !, X > 1.\nn(1).\nn(2).\n", "go(X)", says("p.pl:1  A cut in go/1", "the query succeeds: X = 2")},
		{"a cut that is not to blame", "go(X) :- n(X), !, X > 5.\nn(1).\nn(2).\n", "go(X)", says("1>5", "NOT cut")},
		{"a negation", "free(X) :- \\+ busy(X), room(X).\nroom(a).\nbusy(b).\n", "free(X)", says("what succeeds is busy(b)", "Should this later goal come first? room(X)")},
		{"a grammar", "t --> d, \":\", d.\nd --> [C], { code_type(C, digit) }.\n", "atom_codes('1.2', L), phrase(t, L)",
			says(`reads "1", and gets stuck at ".2"`, `":" is expected`)},
		{"a test in a grammar", "t --> d, d.\nd --> [C], { C < 0'9 }.\n", "phrase(t, `19`)", says(`gets stuck at "9"`, "p.pl:2", "but C < 0'9 fails")},
		{"an error behind last calls", "a(X) :- b(X).\nb(X) :- length([], N),\n c(X, N).\nc(X, N) :- _ is X / N.\n", "a(1)",
			says("ends in an error", "p.pl:4", "0 comes from length([],N)", "from a(1)", "which calls b(1)", "which calls c(1,0)")},
		{"an error that is caught", "go(X) :- catch(f(X), _, X = none).\nf(X) :- X is foo + 1.\n", "go(X)", says("succeeds: X = none", "p.pl:2  An error, which is caught")},
		{"a condition that chose the other branch", "size(N, S) :- ( big(N) -> S = big ; S = small ).\nbig(N) :- N > 10.\n", "size(10, S)",
			says("S = small", "p.pl:2", "Both sides are 10")},
		{"a second answer", "max(X, Y, X) :- X >= Y.\nmax(_, Y, Y).\n", "max(2, 1, M) --all", says("has 2 answers", "Answer 2: M = 1", "p.pl:2", "p.pl:1")},
		{"a proof has no failed attempt", "go(X) :- n(X), X > 1.\nn(1).\nn(2).\n", "go(X)", says("go(2)", "p.pl:3", "n(2)", "2>1", "NOT n(1)")},
		{"a goal that still waits", "go(X) :- freeze(X, fail).\n", "go(X)", says("still waits", "freeze(X,")},
		{"a constraint that refuses a value", "go(X) :- dif(X, a),\n X = a.\n", "go(X)", says("p.pl:2", "an earlier constraint is dif(X,a)", "p.pl:1")},
		{"two built-ins with like names", "go :- write(a), writeq(b), write(c).\n", "go", says("NOT Worth a look")},
		{"a fold with another result", "add(X, A, B) :- B is A + X.\n", "foldl(add, [1, 2], 0, 4)", says("the last result inside it is add(2,1,3)")},
		{"a code for a character", "vowel(a).\nvowel(e).\n", "vowel(101)", says("p.pl:2", "101 is the code of the character e")},
		{"a test before a cut only chooses the clause", "k(X) :- integer(X), !.\nk(X) :- name(X).\nname(a).\n", "k(b)", says("fails.\np.pl:2  No clause matches name(b)")},
		{"a short word is no slip for true", "day(tue).\nday(wed).\n", "day(X)", says("NOT Worth a look")},
		{"an earlier answer is no part of a proof", "", "member(X, [a, b]), X == b", says("member(b,", "NOT member(a,", "NOT a==b")},
		{"a misnamed rule", "go :- link(b, a).\nlink(X, Y) :- road(X, Y).\nlinkk(X, Y) :- road(Y, X).\nroad(a, b).\n", "go", says("Nothing calls linkk/2")},
		{"a misnamed fact of a dynamic predicate", ":- dynamic seen/1.\ngo :- seen(b).\nother.\nseen(a).\nseeen(b).\n", "go", says("Nothing calls seeen/1")},
		{"lone variables as a style", "m(X, [X|T]).\nm(X, [H|T]) :- m(X, T).\n", "m(a, [a])", says("NOT Worth a look")},
		{"a pair is not taken for arithmetic", "", "X = [1-2]", says("succeeds", "NOT arithmetic")},
		{"a constant with a capital", "cost(Tea, 1).\ncost(soup, 2).\n", "cost(soup, X)", says("Tea is a variable")},
		{"the search that has gone round most often came furthest", "go :- all([a, b]).\nall([X|Xs]) :- n(N), deep(N, X), all(Xs).\nn(1).\nn(2).\n" +
			"deep(N, X) :- true, true, deeper(N, X).\ndeeper(N, X) :- true, true, true, N-X \\== 1-b.\n", "go",
			says("fails.\np.pl:2  No clause matches all([])", "a base case is missing", "NOT What it had found")},
		{"a list that is searched in vain", "get(K, [J-V|_], V) :- K == J, !.\nget(K, [_|T], V) :- get(K, T, V).\ngo(V) :- env(E), get(k, E, V).\nenv([1-k]).\n", "go(V)",
			says("Either the list lacks", "p.pl:4    [1-k] is written in")},
		{"two names that are both in use are no slip", "f(side).\ng(side).\ng(sides).\n", "f(sides)", says("NOT misspelt")},
		{"a slip on the way comes first", "go :- kind(then, K), K == key.\nkind(W, key) :- word(W), !.\nkind(_, name).\nword(than).\n", "go",
			says("fails.\np.pl:4  On the way, word(then) just misses word(than).", "misspelt", "name==key")},
		{"a slip in another head outweighs a first goal", "sub(T, T).\nsub(A, C) :- up(A, B), sub(B, C).\nup(a, b).\nt(\"s\").\n", "t(T), sub(T, s)",
			says(`No clause works for sub("s",s)`, "is a string", `p.pl:4    "s" is written in`)},
		{"a pair with another sign", "", "memberchk(t:T, [u-1, t-2])", says("t:T is joined by :, but t-2 by -.")},
		{"a variable that only a negation has", "go(X) :- n(X), \\+ (e(X, Y), n(Y)).\nn(1).\ne(1, 1).\n", "go(X)",
			says("what succeeds is e(1,1)", "and n(1)", "NOT no value yet")},
		{"a test before a cut, and no clause after it", "ins(X, [Y|T], [Y|R]) :- Y < X, !, ins(X, T, R).\nins(X, [], [X]).\n", "ins(1, [2], L)",
			says("2<1", "stands before a cut", "p.pl:2    this one has [] where the goal has [2]")},
		{"a findall that finds nothing", "go(X) :- findall(N, big(N), Ns), last(Ns, X).\nbig(N) :- n(N),\n N > 5.\nn(1).\n", "go(X)",
			says("[] comes from findall", "Why findall/3 finds nothing:", "p.pl:3    N > 5 fails")},
		{"the limit of a search", "go :- s(0, 4).\ns(X, _) :- X =:= 99.\ns(X, D) :- D > 0, member(I, [1, 2]), Y is X + I, E is D - 1, s(Y, E).\n", "go",
			says("4=:=99", "D > 0 fails 16 times", "4 is written in the goal s(0,4)")},
		{"a fold's own goal makes its result", "add(X, A, B) :- B is A + X.\n", "foldl(add, [1, 2], 0, S), S > 5", says("p.pl:1    3 comes from B is 1+2")},
		{"a fact added with another arity", ":- dynamic lit/1.\ngo :- assertz(lit(a, on)),\n lit(a).\n", "go", says("p.pl:2    there is lit/2, added by")},
		{"a copy that was not edited", "l(A, B) :- r(A, B).\nl(A, B) :- r(A, B).\nr(a, b).\n", "l(b, a)", says("p.pl:2    This clause says the same")},
		{"the alternatives of a rule share a line", "t --> [a].\nt --> [b].\nt --> [c].\nt --> [d].\n", "phrase(t, [e])", says("the rule t expects: a or b or c or d")},
		{"a rule that ends well has no other clause to blame", "w --> ls, { k(x) -> true ; true }, [stop].\nls --> [l], !, ls.\nls --> [].\nk(y).\n", "phrase(w, [l, m])",
			says("stop is expected", "NOT No other clause")},
		{"a way with a gap says so", "a :- b.\nb :- c.\nc :- d.\nd :- e.\ne :- f.\nf :- g(hinge).\ng(hinges).\n", "a", says("from a", "which, further down, needs e", "which needs f")},
		{"a list for each value of a stray variable", "p(a, 1).\np(b, 2).\nall(L) :- setof(N, p(N, _), L).\n", "all(L)", says("p.pl:3  On the way, only some", "each value of _, here 1")},
		{"lists that are meant to be apart", "p(a, 1).\np(b, 2).\nby(K, L) :- setof(N, p(N, K), L).\n", "by(K, L)", says("NOT only some")},
		{"a variable that ^ has hidden", "p(a, 1, x).\np(b, 2, y).\nby(K, L) :- setof(N, J^p(N, J, K), L).\n", "by(K, L)", says("NOT only some")},
		{"a bagof with nothing to gather", "p(a, b).\nall(L) :- bagof(C, p(z, C), L).\n", "all(L)", says("p.pl:2    bagof/3 fails if its goal has no answer")},
		{"an if-then with no else", "go(X) :- ( X < 0 -> true ; X > 9 -> true ).\n", "go(5)", says("The if-then around X > 9 has no else")},
		{"an if-then with an else", "go(X) :- ( X < 0 -> true ; X > 9 ).\n", "go(5)", says("NOT no else")},
		{"what a built-in would have given", "", `split_string("go up", " ", "", [go, D])`, says(`It gives ["go","up"], not [go,D].`, `"go" is a string and go is an atom`)},
		{"a list that is appended to in place", "add(L, X) :- append(L, [X], L).\n", "add([a], b)", says("It gives [a,b], not [a].", "never changes its value")},
		{"a palindrome is no update in place", "pal(L) :- reverse(L, L).\n", "pal([a, b])", says("It gives [b,a]", "NOT never changes")},
		{"an index past the end", "", "nth0(2, [a, b], X)", says("The length of the list is 2, and nth0/3 counts from 0.")},
		{"an index within the list", "", "nth1(2, [a, b], c)", says("It gives b, not c.")},
		{"a text that is no number", "", `number_string(N, "x")`, says(`"x" is not the text of a number`)},
		{"a loop by failure with no last clause", "n(1).\ngo :- n(X), write(X), fail.\n", "go", says("go/0 needs a further clause")},
		{"a failure after a cut is meant", "n(1).\ngo :- n(_), !, fail.\ngo.\n", "go", says("NOT further clause")},
		{"a filter that cannot drop an element", "f([], []).\nf([H|T], [H|R]) :- H > 0, f(T, R).\n", "f([0], L)", says("No other clause of f/2 takes this case")},
		{"a check of each element needs no such clause", "f([]).\nf([H|T]) :- H > 0, f(T).\n", "f([0])", says("NOT takes this case")},
		{"a fact that a failed attempt has retracted", ":- dynamic at/1.\nat(hall).\nmove :- retract(at(_)), fail.\ngo :- \\+ move, at(_).\n", "go",
			says("p.pl:3    at(hall) would match, but has been taken away by retract(at(hall))", "does not bring a clause back")},
		{"a fact that is retracted twice", ":- dynamic k/1.\nk(1).\nk(2).\n", "retract(k(1)), retract(k(1))", says("k(1) would match", "NOT bring a clause back")},
		{"a test that comes before the generator", "go(Q) :- length(Q, 2), ok(Q), permutation([1, 2], Q).\nok([A, B]) :- A < B, A > 0.\n", "go(Q)",
			says("come first? permutation([1,2],Q)", "NOT come first? A>0")},
		{"a string for a list", "", `reverse("ab", L)`, says(`"ab" is a string, not a list. string_chars/2`)},
		{"a string for a list, in an error", "", `length("ab", N)`, says(`"ab" is a string, not a list`)},
		{"strings that are appended", "", `append("a", "b", S)`, says("string_concat/3", `NOT ["a"]`)},
		{"a rule of the library", ":- use_module(library(dcg/basics)).\np(A, B) --> integer(A), \"-\", integer(B).\n", "phrase(p(A, B), `12-x`)",
			says(`reads "12-", and gets stuck at "x"`, "the rule integer is expected here")},
		{"a grammar that carries a state", "st(S), [S] --> [S].\nbig --> st(S), { S > 5 }.\n", "phrase(big, [1], _)", says("1>5", "NOT stuck")},
		{"heads that only a constraint refuses", "c(r).\nc(g).\n", "dif(X, r), dif(X, g), c(X)", says("A constraint refuses", "dif(X,r)", "NOT does not fit")},
		{"a variable that a head has three times", "p([G|_], G, [G]).\n", "p([s(1)], s(2), R)", says("to be both s(2) and s(1)")},
		{"a test that has not passed", ":- begin_tests(t).\ntest(b, X == 1) :- X = 2.\ntest(a) :- true.\n:- end_tests(t).\n", "run_tests", says("A test has not passed", "NOT what is inside it succeeds")},
		{"lists of two lengths", "", "maplist(succ, [1, 2], [2])", says("their lengths are 2 and 1")},
		{"arithmetic in a test of its type", "go :- B = 7/2, number(B).\n", "go", says("7/2 is arithmetic that was never worked out")},
		{"a query with its prompt and its full stop", "", "?- 1 > 2.", says("1 > 2 fails.", "NOT ?-")},
		{"input that is left over", "e(V) --> n(A), \"-\", n(B), { V is A - B }.\nn(N) --> [C], { N is C - 0'0 }.\n", "phrase(e(V), `9-2+3`)",
			says(`reads "9-2", and leaves over "+3"`, "p.pl:1")},
		{"a pair of numbers", "", "X = 30-40", says("NOT arithmetic")},
		{"a count that was not worked out", "", "X = 5-1", says("5-1 is arithmetic")},
		{"names in a series", "m(fill_a).\nm(fill_b).\nn(fill_b).\n", "m(X), n(_)", says("NOT Is it meant")},
		{"a setof that is given its list", "p(a, 1).\np(b, 2).\n", "setof(N, p(N, _), [a, b])", says("one list for each value of the _")},
		{"a branch that was left is no part of a proof", "b(x, 1).\nb(x, 2).\nb(3, x).\nadj(A, B) :- b(A, B) ; b(B, A).\n", "adj(x, S), S == 3", says("b(3,x)", "NOT b(x,2)")},
		{"a branch within a branch", "go(X) :- ( a, ( X = 1 ; X = 2 ) ; X = 3 ), X > 1.\na.\n", "go(X)", says("p.pl:2      a", "2=2", "NOT 1=1")},
		{"a template is meant to stay free", "", "findall(X, member(X, [a]), L)", says("NOT left without")},
		{"arithmetic that only differs as a term", "ok(Q, P) :- Q \\= P + 1.\n", "ok(2, 1)", says("p.pl:1  On the way, this succeeds: 2\\=1+1", "never worked out")},
		{"a word that does not agree", "s --> v(N), d(N).\nv(pl) --> [see].\nd(_) --> [the].\nd(sg) --> [a].\n", "phrase(s, [see, a])",
			says("stuck at [a]", "p.pl:4    a rule would read that, but has sg where the goal has pl", "p.pl:2")},
		{"a goal without its braces", "n(X) --> [A], X is A + 1.\n", "phrase(n(X), [1])", says("If is/2 is meant, put it in { }.")},
		{"a fold with its arguments exchanged", "", "foldl(plus, 0, [1], S)", says("must be a list, and 0 is none")},
		{"an old fact that stays in front", ":- dynamic sum/2.\nsum(a, 0).\nadd(K) :- sum(K, N), M is N + 1, assertz(sum(K, M)).\n", "add(a), sum(a, S)",
			says("p.pl:3  On the way, a new value is stored by assertz(sum(a,1))", "sum(a,0), is not retracted")},
		{"an old fact that is retracted", ":- dynamic sum/2.\nsum(a, 0).\nadd(K) :- sum(K, N), M is N + 1, retract(sum(K, N)), assertz(sum(K, M)).\n", "add(a), sum(a, S)", says("NOT not retracted")},
		{"a fact that was added too early", ":- dynamic m/1.\nkeep :- assertz(m(F)),\n F is 1 + 1.\ngo :- keep, m(X), _ is X + 1.\n", "go",
			says("p.pl:2    that fact was added, with no value there, by assertz(m(F))", "p.pl:3    F has no value yet")},
		{"an empty list as an element", "go :- e(N), append([], [N], [L]),\n L = [_].\ne([]).\n", "go", says("p.pl:3    [] is written in e([]).")},
		{"a misnamed clause", "tally([_|T], N) :- tally(T, N).\ntaly([], 0).\n", "tally([a], N)", says("Nothing calls taly/2")},
	}
}

func TestWhy(t *testing.T) {
	for _, q := range questions() {
		t.Run(q.name, func(t *testing.T) {
			got := perform(jobOn(q.program, q.goal), why)
			if expect(t, got.out, q.says...); got.status != 0 || strings.Count(got.out, "\n") > 15 {
				t.Errorf("got %+v, want status 0 and at most fifteen lines", got)
			}
		})
	}
}

// stored returns a job on the trace file of another.
func stored(tb testing.TB, job batch.Job) batch.Job {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "t.byrd")
	perform(job, func(ctx context.Context, job batch.Job) int { return batch.Record(ctx, job, path) })
	job.Program = debugger.Program{Files: []string{path}}
	return job
}

func TestAStoredTraceGivesTheSameReplies(t *testing.T) {
	for i, q := range questions() {
		if i%5 != 0 && !*everyOne {
			continue
		}
		job := jobOn(q.program, q.goal)
		trace := stored(t, job)
		if live, got := perform(job, explain.Profile).out, perform(trace, explain.Profile).out; got != live {
			t.Errorf("%s: the profile is\n%s\nwant\n%s", q.name, got, live)
		}
		live, got := perform(job, why).out, perform(trace, why).out
		if strings.HasPrefix(q.name, "a cut") {
			expect(t, got, "A cut in go/1", "might have worked")
		} else if got != live {
			t.Errorf("%s: why says\n%s\nwant\n%s", q.name, got, live)
		}
	}
}

func TestWhyAsksAboutTheBoxAtTheCursor(t *testing.T) {
	v := start(t, jobOn("go :- ( a(1) ; a(2) ).\na(X) :- X > 1.\n", "go"))
	expect(t, v.do("creep", "why"), "a(1) fails.", "1>1")
	expect(t, v.do("why query"), "go succeeds", "a(2)")
}

func TestWhyInLisplog(t *testing.T) {
	job := jobOn("(ass (likes ann tea))\n(ass (happy _x) (likes _x cofee))\n(ass (likes bob coffee))\n", "(happy bob)")
	job.Program.Example.File = "p.db"
	expect(t, perform(job, why).out, "(happy bob) fails.", "p.db:2", "(likes bob cofee)", "p.db:3", "misspelt")
	job.Program.Example.Text, job.Program.Goal = "(ass (two _x) (is _x (cadr (car (car '(((1 2))))))))\n", "(two _x)"
	expect(t, perform(job, why).out, "_x = 2", "NOT Worth a look")
}

func TestWhyNamesAHeadWithAVariableConstructor(t *testing.T) {
	for _, program := range []string{"size(F[X]) :-& [F, X].\n", "size(F[X]) :-& [F, X].\nsize([]) :-& 0.\n"} {
		job := jobOn(program, "size(pair[1, 2])")
		job.Program.Example.File = "p.rfp"
		expect(t, perform(job, why).out, "No clause works for", "p.rfp:1", "it does not fit the head of size(F[X])")
	}
}

func TestAFailureLateInALongRunShapesTheAnswer(t *testing.T) {
	t.Parallel()
	job := jobOn("go(S) :- forall(between(1, 70000, _), true), ( 7 > 7 -> S = big ; S = small ).\n", "go(S)")
	expect(t, perform(job, why).out, "S = small", "Both sides are 7")
}

func TestALineGivesItsGoalWhole(t *testing.T) {
	job := jobOn("n(0).\n", "numlist(1, 200, L), n(L)")
	job.JSON = true
	cause := records[struct{ Text, Port, Pred, Goal string }](t, perform(job, why).out)[1]
	if cause.Port != "FAIL" || cause.Pred != "n/1" || !strings.HasSuffix(cause.Goal, ",199,200])") || !strings.Contains(cause.Text, "…") {
		t.Errorf("got %+v, want the FAIL of n/1, whole in goal and cut short in text", cause)
	}
}

func TestAFullProofLooksInsideFindall(t *testing.T) {
	full := func(ctx context.Context, job batch.Job) int {
		return explain.Why(ctx, job, explain.WhyOptions{Full: true})
	}
	expect(t, perform(jobOn("n(1).\nn(2).\nall(L) :- findall(X, n(X), L).\n", "all(L)"), full).out, "findall", "p.pl:1", "n(1)", "n(2)")
}
