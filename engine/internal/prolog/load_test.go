package prolog

import (
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

func TestLoadingWarnsAndGoesOn(t *testing.T) {
	f := newFixture(t, engine.Host{}, `a(1).
b(X, Y) :- a(X).
a(2).
atom(x).
succ(a, b).
:- fail.
:- _ is a.
c :- 1.
d(1), d(2).
:- endif.
last.
:- if(true).
`)
	f.expectReports(
		"a.pl:2:6: warning: singleton variable Y: it occurs only once; if that is meant, write _Y",
		"a.pl:3:1: warning: the clauses of a/1 are not together; if that is meant, add :- discontiguous a/1.",
		"a.pl:4:1: no permission to redefine the built-in atom/1",
		"a.pl:5:1: warning: this redefines the built-in succ/2",
		"a.pl:6:1: warning: the directive failed: fail",
		"a.pl:7:1: is/2: type error: a/0 is not a number or an arithmetic function",
		"a.pl:8:1: type error: expected callable, but found 1",
		"a.pl:9:1: no permission to redefine the comma: is there a full stop in place of a comma before this, or a comma in place of :- ?",
		"a.pl:10:1: there is no :- if before this",
		"a.pl:12:1: this :- if has no :- endif",
	)
	f.expect("a(X), last, succ(a, Y), nth1(2, [p, q], Z)", "X = 1, Y = b, Z = q ; X = 2, Y = b, Z = q")
}

func TestConditionalCompilation(t *testing.T) {
	f := newFixture(t, engine.Host{}, `:- if(fail).
a(1). this is no clause.
:- if(true). a(2). :- else. a(3). :- endif.
:- elif(exists_source(library(lists))).
a(4).
:- else.
a(5).
:- endif.
`)
	f.expectReports()
	f.expect("a(X)", "X = 4")
}

func TestExpansionHooks(t *testing.T) {
	f := newFixture(t, engine.Host{}, `term_expansion(both(X), [one(X), (two(X) --> [X])]).
goal_expansion(double(X, Y), Y is 2*X).
both(a).
all(L) :- findall(Y, ( member(X, [1, 2]), double(X, Y) ), L).
`)
	f.expectReports()
	f.expect("one(X), phrase(two(X), L), all(M)", "X = a, L = [a], M = [2,4]")
}

func TestInitializationWaitsForTheFileAndMainForTheUser(t *testing.T) {
	f := newFixture(t, engine.Host{}, ":- initialization(say(late)).\n:- initialization(say(main), main).\n:- write(early).\nsay(X) :- write(X).\n")
	if got := f.output.String(); got != "earlylate" || f.MainGoal() != "say(main)" {
		t.Errorf("printed %q, with the main goal %q", got, f.MainGoal())
	}
}

func TestReloadingReplacesWhatTheFileGave(t *testing.T) {
	f := newFixture(t, engine.Host{}, ":- dynamic d/1.\nd(1).\nkept(1).\ngone.\ncaller(X) :- kept(X).\n")
	f.expect("assertz(d(2)), caller(X)", "X = 1")
	if err := f.ConsultText("a.pl", ":- dynamic d/1.\nd(3).\nkept(2).\ncaller(X) :- kept(X).\n"); err != nil {
		t.Fatal(err)
	}
	f.expect("findall(X, d(X), L), caller(Y)", "L = [2,3], Y = 2")
	f.expect("gone", "goal:1:1: unknown procedure gone/0")
	if err := f.ConsultText("b.pl", "kept(3).\n"); err != nil {
		t.Fatal(err)
	}
	f.expectReports("b.pl:1:1: warning: this replaces the definition of kept/1 at a.pl:3")
	f.expect("caller(X)", "X = 3")
}

func TestModulesAndPathsRelativeToTheirFile(t *testing.T) {
	inFolder(t,
		"src/main.pl", ":- use_module(lib/shapes, [area/2 as size, op(_, _, by)]).\n:- use_module(lib/pairs).\n:- include(rest).\nmine(X, X).\n",
		"src/rest.pl", "included.\n:- include(rest).\n",
		"src/lib/shapes.pl", ":- module(shapes, [area/2, op(200, xfx, by)]).\n:- use_module(pairs).\narea(W by H, A) :- product(W, H, A).\nproduct(W, H, A) :- A is W*H.\n",
		"src/lib/pairs.pl", ":- module(pairs, [twice/3, missing/0]).\n:- use_module(shapes).\n:- meta_predicate twice(2, ?, ?).\ntwice(G, X, Z) :- call(G, X, Y), call(G, Y, Z), area(1 by 1, _).\n",
	)
	f := newFixture(t, engine.Host{}, "")
	if err := f.Consult("src/main"); err != nil {
		t.Fatal(err)
	}
	f.expectReports("src/lib/pairs.pl:1:1: missing/0 is exported, but not defined", "src/rest.pl:2:1: src/rest.pl includes itself")
	f.expect("size(2 by 3, A), twice(mine, a, B), included, shapes:product(2, 2, C)", "A = 6, B = a, C = 4")
	f.expect("pairs_keys([k-v], Keys)", "Keys = [k]")
	f.expect("catch(product(1, 1, _), error(E, _), true)", "E = existence_error(procedure,product/3)")
}

func TestAListOfFilesIsAGoal(t *testing.T) {
	inFolder(t, "top.pl", ":- [one, 'two.pl'].\n", "one.pl", "one.\n", "two.pl", "two.\n", "three.pl", "three.\n")
	f := newFixture(t, engine.Host{}, "")
	if err := f.Consult("top.pl"); err != nil {
		t.Fatal(err)
	}
	f.expect("one, two, [three], three, X = loaded", "X = loaded")
}

func TestAGivenTextStandsInForItsFile(t *testing.T) {
	inFolder(t, "top.pl", ":- consult(part).\n", "part.pl", "from(disk).\n")
	f := newFixture(t, engine.Host{Text: func(name string) (string, bool) { return "from(memory).\n", name == "part.pl" }}, "")
	if err := f.Consult("top.pl"); err != nil {
		t.Fatal(err)
	}
	f.expect("from(X)", "X = memory")
}

func TestLoadingLeavesAReservedGoalToTheQuery(t *testing.T) {
	for _, c := range []struct{ goal, directives, printed, main string }{
		{"", ":- initialization(main).", "", "main"},
		{"?- main.", ":- main, halt.", "", "main"},
		{"main", "?- main.\n:- initialization(halt(1)).", "", "main"},
		{"say(X)", ":- say(_).\n:- main.", "ran", "say(_A)"},
		{"other", ":- initialization(main).", "ran", ""},
	} {
		f := newFixture(t, engine.Host{}, "main :- say(ran).\nsay(X) :- write(X).")
		f.Reserve(c.goal)
		if err := f.ConsultText("b.pl", c.directives); err != nil || f.output.String() != c.printed || f.MainGoal() != c.main {
			t.Errorf("%s with %s: %v, printed %q, with the main goal %q", c.directives, c.goal, err, f.output.String(), f.MainGoal())
		}
	}
}

func TestVariablesThatCarryNothingGetAWarning(t *testing.T) {
	f := newFixture(t, engine.Host{}, `a(X) :- ( X > 1 -> Size = big ; Size = small ).
b(X) :- \+ p(Y), q(X, Y).
c(X) :- ( p(Y), q(X, Y) ; p(Y) ).
d(X, Size) :- ( X > 1 -> Size = big ; Size = small ), \+ ( p(Y), q(X, Y) ), \+ p(X).
e(X) --> ( [Y], { X = Y } | [_Z] | [X, _Z] ), { findall(A, ( p(A) ; q(A, _) ), _) }.
`)
	f.expectReports(
		"a.pl:1:20: warning: singleton variable Size in a branch: nothing before or after the branch uses it",
		`a.pl:2:14: warning: singleton variable Y in \+: it has no value yet, and a negation gives it none`,
		"a.pl:3:29: warning: singleton variable Y in a branch: nothing before or after the branch uses it",
	)
}

func TestClausesWithoutAHeadAreExplained(t *testing.T) {
	f := newFixture(t, engine.Host{}, "X :- p(X).\np(X) : - q(X).\nX is X + 1.\na ; b.\n")
	f.expectReports(
		"a.pl:1:1: a clause cannot start with a variable; start its name with a small letter",
		`a.pl:2:1: a rule needs ":-" after its head, with no space between the two signs`,
		"a.pl:3:1: no permission to redefine the built-in is/2: is there a full stop in place of a comma before this?",
		`a.pl:4:1: a clause cannot be a choice of heads: is there a full stop too early before this? For "or", write one clause for each case`,
	)
	f.expect("transpose([[1]], T)", "goal:1:1: unknown procedure transpose/2; it needs :- use_module(library(clpfd)).")
}
