package explain_test

import "testing"

func TestLoopsAreProvenSuspectedOrOnlyLong(t *testing.T) {
	const count = "count(N, N) :- !.\ncount(I, N) :- J is I + 1, count(J, N).\n"
	for _, c := range []struct {
		name, program, goal, verdict string
		says                         []string
	}{
		{"left recursion", "a(X, Y) :- a(X, Z), p(Z, Y).\na(X, Y) :- p(X, Y).\np(1, 2).\n", "a(1, Y)", "loop", says("never ends (proven)", "p.pl:1", "never gets its turn")},
		{"a circle in the data", "e(a, b).\ne(b, a).\np(X, X).\np(X, Y) :- e(X, Z), p(Z, Y).\n", "p(a, c)", "loop", says("comes back after 2 calls", "the rounds use e(")},
		{"a circle with side roads", "e(a, b).\ne(b, c).\ne(c, d).\ne(b, a).\np(X, X).\np(X, Y) :- e(X, Z), p(Z, Y).\n", "findall(Y, p(a, Y), L)", "loop", says("e(b, a)")},
		{"a circle that a cut may leave", "e(a, b).\ne(b, a).\np(X, X).\np(X, Y) :- e(X, Z), p(Z, Y).\n", "findall(Y, (p(a, Y), Y == c, !), L)", "suspected-loop", nil},
		{"behind an answer", "n(z, 0).\nn(s(X), N) :- n(X, M), N is M + 1.\n", "n(X, 1) --all", "loop", says("the answer X = s(z)")},
		{"repeat", "go :- repeat, fail.\n", "go", "loop", says("answers without end: repeat")},
		{"a count that has passed its end", count, "count(5, 3)", "suspected-loop", says("argument 1 keeps rising: 6, 7", "argument 2 stays the same")},
		{"a test that is stepped over", "d(N) :- N =:= 0, !.\nd(N) :- M is N - 2, d(M).\n", "d(5)", "suspected-loop", says("What does not stop it", "p.pl:1", "N =:= 0 fails")},
		{"a number in a state", "p(S) :- m(S, T), p(T).\nm(at(X, 1), at(Y, 1)) :- Y is X + 1.\n", "p(at(2, 1))", "suspected-loop", says("a number in argument 1 keeps rising", "p.pl:2", "comes from Y is")},
		{"a term that grows", "g(X) :- g(f(X)).\n", "g(a)", "suspected-loop", says("keeps growing: f(a), f(f(a))")},
		{"a generator whose answers are all refused", "go :- length(L, _), ok(L).\nok([a|b]).\n", "go", "suspected-loop", says("length(L,", "No clause matches ok(")},
		{"a list of places that is never added to", "e(a, b).\ne(b, a).\np(c, _).\np(X, Seen) :- e(X, Y), \\+ member(Y, Seen), p(Y, Seen).\n", "p(a, [])", "loop", says("Seen, which \\+member(Y,Seen) looks at, is handed on unchanged")},
		{"a recursion whose answers are all refused", "n(z).\nn(s(X)) :- n(X).\n", "n(X), X = none", "suspected-loop", says("each is refused later on", "=none")},
		{"a number that has gone past the base case", "d(0).\nd(N) :- M is N - 2, d(M).\n", "d(5)", "suspected-loop", says("has gone past 0")},
		{"a number that never neared the base case", "d(0).\nd(N) :- M is N + 1, d(M).\n", "d(5)", "suspected-loop", says("moving away from 0")},
		{"reading on at the end of the input", "go :- repeat, read(X), X == quit.\n", "go", "suspected-loop", says("The input has ended")},
		{"the same work over and over", "f(0).\nf(N) :- N > 0, M is N - 1, f(M), f(M).\n", "f(40)", "unfinished", says("Work is repeated")},
		{"a test after the call", "d(N) :- M is N - 1, d(M), N > 0.\n", "d(5)", "suspected-loop", says("Should it come first? N>0")},
		{"an exit with arithmetic that is not worked out", "f(N) :- N mod 2 = 0, !.\nf(N) :- M is N + 1, f(M).\n", "f(1)", "suspected-loop", says("N mod 2 = 0 fails", "never worked out")},
		{"a state that is never seen to change", ":- dynamic n/1.\nn(0).\ngo(_) :- n(9), fail.\ngo(P) :- n(N), M is N + 1, assertz(n(M)), o(P, Q), go(Q).\no(a, b).\no(b, a).\n", "go(a)", "suspected-loop",
			says("does not stop them", "n(0), is not retracted", "NOT nothing remembers")},
		{"a long count", count, "count(0, 1000000)", "unfinished", says("may only be long", "NOT Work is repeated")},
		{"a long list", "w([]).\nw([_|T]) :- w(T).\n", "numlist(1, 100000, L), w(L)", "unfinished", nil},
		{"the same call, with a counter in the database", "go :- flag(n, N, N + 1), N < 400, !, go.\ngo.\n", "go", "answer", nil},
		{"the same call, with chance", "go :- X is random(1000000), X < 1000000, go.\n", "go", "suspected-loop", nil},
		{"a generator that comes to its end", "go(N) :- between(1, inf, N), N > 500, !.\n", "go(N) --all", "answer", says("N = 501")},
	} {
		t.Run(c.name, func(t *testing.T) {
			job := jobOn(c.program, c.goal)
			job.Config.MaxSteps = 5000
			if got := askWhy(t, job)[0]; got.Verdict != c.verdict {
				t.Errorf("got %+v, want the verdict %s", got, c.verdict)
			}
			expect(t, perform(job, why).out, c.says...)
		})
	}
}

func TestAProvenLoopIsStoppedEarly(t *testing.T) {
	if got := askWhy(t, jobOn("go :- go.\n", "go"))[0]; got.Verdict != "loop" || got.Step > 2000 {
		t.Errorf("got %+v, want a loop within 2000 steps", got)
	}
}

func TestASuspectedRunGoesOnToItsEnd(t *testing.T) {
	got := perform(jobOn("go :- again.\nagain :- flag(k, N, N + 1), N < 60000, !, again.\nagain.\n", "go"), why)
	expect(t, got.out, "suspected", "go succeeds")
	expect(t, got.errors, "the run goes on")
}
