package explain_test

import "testing"

func TestOrigin(t *testing.T) {
	for _, c := range []struct {
		name, program, path string
		says                []string
	}{
		{"a sum, and on to its operands", "go(X) :- n(A),\n X is A + 1.\nn(4).\n", "X", says("p.pl:2 5 comes from X is 4+1", "p.pl:3 4 is written in n(4).")},
		{"a part of a term", "go(f(A, B)) :- a(A), b(B).\na(1).\nb([x, y]).\n", "X.2.2", says("Origin of y", "p.pl:3 y is written in", "NOT a(1)")},
		{"an answer that was gathered", "go(L) :- findall(Y, n(Y), L).\nn(a).\nn(b).\n", "X.2", says("b comes from findall", "p.pl:3 b is written in n(b).")},
		{"a stored value", ":- dynamic s/1.\ngo(X) :- n(Y),\n assertz(s(Y)), s(X).\nn(7).\n", "X", says("p.pl:3 7 was stored by assertz(s(7))", "p.pl:4")},
		{"clauses that pass it on are folded", "go(X) :- a(k, Y), b(Y, Z), c(Z, X).\na(X, X).\nb(X, X).\nc(X, X).\n", "X",
			says("passes through 3 places", "p.pl:1 k is written in the goal a(k,Y)", "NOT b(X, X)")},
		{"a variable that nothing binds", "go(X) :- a(X).\na(_).\n", "X", says("p.pl:2 it is given no value by a(_).")},
		{"across collections", "go(X) :- n(Y), burn(60000), X = Y.\nn(f(1)).\nburn(0) :- !.\nburn(N) :- length(_, 40), M is N - 1, burn(M).\n", "X", says("p.pl:2 f(1) is written in")},
	} {
		t.Run(c.name, func(t *testing.T) {
			v := start(t, jobOn(c.program+"top(X) :- go(X), nonvar(f(X)).\n", "top(X)"))
			expect(t, v.do("answer", "back", "origin "+c.path), c.says...)
		})
	}
}

func TestOriginMovesToTheBinding(t *testing.T) {
	v := start(t, jobOn("go(X) :- n(X), true, nonvar(X).\nn(4).\n", "go(X)"))
	if v.do("answer", "back", "origin X"); v.Status().Step != 3 {
		t.Errorf("the cursor is at step %d, want 3, the EXIT of n(4)", v.Status().Step)
	}
	expect(t, v.do("origin Nobody"), "there is no Nobody here")
}
