package cuprolog_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
)

func TestResolutionJoinsConstraints(t *testing.T) {
	expect(t, lists+`
		num(sg). num(pl). only(one).
		any(N) ; num(N).
		in(X,L) ; member(X,L).
		first(X) :- ! ; member(X,[a,b]).
		first(z).
		`,
		"any(N)", "num(N)",
		"any(_)", "num(N_1)",
		"any(N), equal(N,pl)", "N=pl",
		"any(N), equal(N,dual)", "",
		"any(N), any(M), equal(N,M)", "M=N, num(N)",
		"; only(X)", "X=one",
		"in(X,[a,b,c]), in(X,[c,d])", "X=c",
		"in(X,[a,b,c]), in(X,[b,c,d])", "c4(X)",
		"in(X,[a,b]), in(X,[c,d])", "",
		"in(X,[a,b]), member(X,[z,b,y,a])", "X=b | X=a",
		"in(X,[a,a,a])", "X=a",
		"in(f(X),[f(1),g(2),f(3)]), sum(1,2,X)", "X=3",
		"in(X,[1,2]), sum(1,2,X)", "",
		`in(X,["a",1.5,100000000000000000000]), in(X,[1.5,"b"])`, "X=1.5",
		"in(X,[f(X)])", "",
		"first(X)", "c0(X)",
		"first(z)", "true",
		"in(X,[a,b]), not(equal(X,c))", "c0(X)",
		"in(X,[a,b]), or(equal(X,c),equal(X,a),true)", "X=a | c0(X)",
		"; unknown(X)", "",
		"equal(X,f(X)), in(X,[a])", "error: a constraint has a term that contains itself, or is too deep to transform",
	)
}

func TestRecursionEndsByFolding(t *testing.T) {
	expect(t, lists+`
		even(0). even(s(s(X))) :- even(X).
		odd(s(0)). odd(s(s(X))) :- odd(X).
		third(0). third(s(s(s(X)))) :- third(X).
		below(0,s(_)). below(s(X),s(Y)) :- below(X,Y).
		path(X,Y) :- path(X,Z), edge(Z,Y).
		path(X,Y) :- edge(X,Y).
		edge(a,b). edge(b,a). edge(c,a).
		never(s(X)) :- never(X).
		`,
		"; even(X), odd(X)", "",
		"; below(X,Y), below(Y,Z), below(Z,X)", "",
		"; never(X)", "",
		"; append(X,X,Y), never(Z)", "",
		"; path(a,c)", "",
		"; path(c,b)", "true",
		"@ even(X), third(X)", "solution = c0(X)\nc0(0).\nc0(s(s(s(s(s(s(X))))))):-c0(X).\ntrue",
		"@ member(X,[a]), member(X,[b])", "solution = fail.\n",
		"@ member(a,[b,a])", "solution = true\ntrue",
		"equal(Z,[p,q]) ; member(A,X), append(X,[],Z)", "Z=[p,q], c4(A, X)",
		"unify([member(A,X),append(X,Y,Z)],C), condname(C,Ns)", "C=[c0(A, X, Y, Z)], Ns=[c0]",
		"unify([member(a,[a])],C)", "C=[]",
		"unify([member(X,[a])],[])", "",
		"unify(_,_)", "",
	)
}

func TestBuiltinsInConstraints(t *testing.T) {
	expect(t, lists+`
		not(X) :- X, !, fail.
		not(_).
		differ(X,Y) :- not(equal(X,Y)).
		fact(0,1).
		fact(N,F) :- greater(N,0), sum(M,1,N), fact(M,G), multiply(N,G,F).
		rev([],A,A). rev([H|T],A,R) :- rev(T,[H|A],R).
		late(X) :- greater(Y,3), sum(X,1,Y).
		once(X,[X|_]) :- !.
		once(X,[_|T]) :- once(X,T).
		`,
		"; member(X,[1,5]), greater(X,3)", "X=5",
		"; greater(X,3)", "greater(X, 3)",
		"equal(X,2) ; greater(X,3)", "",
		"equal(X,2) ; sum(X,Y,5)", "X=2, Y=3",
		"; fact(5,F)", "F=120",
		"; member(X,[a,b]), member(Y,[a]), differ(X,Y)", "X=b, Y=a",
		"; or(equal(X,a),equal(X,b)), memb(X,[b,c])", "X=b",
		"equal(G,member(X,[a])) ; G", "G=member(a, [a]), X=a",
		"; rev(X,A,Y)", "rev(X, A, Y)",
		"equal(X,[a,b]), equal(A,[]) ; rev(X,A,Y)", "X=[a,b], A=[], Y=[b,a]",
		"member(X,[1,7]) ; late(X)", "X=7",
		"; once(X,[a,b]), once(X,[b])", "X=b",
	)
}

func TestModes(t *testing.T) {
	const both = "@ member(X,[a,b,c]), member(X,[c,b])"
	expect(t, "%r\n"+lists,
		"@ member(X,[a,b])", "solution = c0(X)\nc1(b).\nc0(a).\nc0(X):-c1(X).\ntrue",
		"; member(X,[a])", "c0(X)")
	expect(t, "%o\n%n new\n"+lists,
		both, "solution = new0(X)\nnew1(b).\nnew1(X):-member(X, [c]), member(X, [c,b]).\nnew0(X):-new1(X).\ntrue",
		"member(X,[a,b,c,d]) ; member(X,[a,b,c]), member(X,[c,b])", "X=b | X=c")
	expect(t, "%M 2\n"+lists,
		"; member(X,[a,b])", "c0(X)",
		"; member(z,[a,b,c,d,z])", "true",
		"; member(X,[a,b,c])", "error: the constraint transformation reached its depth limit of 2 in member(X, [c]); %M sets the limit")
	expect(t, lists+"%c 3\n:- assert(down([_|X]),[down(X)]), assert(down([])).\n",
		"append([a,b,c],[],X), append([a,b,c],[],_)", "X=[a,b,c]",
		"append([a,b,c,d],[],X)", "error: resolution reached its depth limit of 3; %c sets it",
		"down([a,b,c,d])", "error: resolution reached its depth limit of 3; %c sets it",
		"clause(append([a],B,_),Body,_)", "Body=[append([], B, _1)]")
	expect(t, "%c 1\n"+lists+"%c 0\n", "append([a,b,c],[],X)", "X=[a,b,c]")
}

func TestNewPredicatesOutlastTheirAnswer(t *testing.T) {
	s := start(t, lists+"c0(mine).\n", engine.Host{})
	for _, step := range [][2]string{
		{"; member(X,[a,b,c])", "c1(X)"},
		{"c1(X)", "X=a | X=b | X=c"},
		{"clause(c1(X),B,C)", "X=a, B=[], C=[] | B=[c2(X)], C=[]"},
		{"; c1(X), member(X,[c,d])", "X=c"},
		{"assert(c1(z)), fail", ""},
		{"; c1(X), member(X,[z])", "X=z"},
		{"unify([member(X,[p,q])],C), assert(saved(X),[],C), fail", ""},
	} {
		if got := s.ask(step[0], false); got != step[1] {
			t.Errorf("%s: got %q, want %q", step[0], got, step[1])
		}
		s.command("%G")
	}
	listing, _ := s.Engine.(engine.Editor).Listing()
	for _, again := range []*session{s, start(t, listing, engine.Host{})} {
		if got := again.ask("saved(X), member(X,[q,r,p])", false); got != "X=q | X=p" {
			t.Errorf("got %q from\n%s", got, listing)
		}
	}
}

func TestAChangedPredicateIsTransformedAnew(t *testing.T) {
	expect(t, "ok(a). ok(b). good(X) ; ok(X), ok(f(X)). ok(f(a)).",
		"good(X), assert(ok(f(b))), good(Y), equal(Y,b)", "X=a, Y=b")
}

func TestUnreachablePredicatesGo(t *testing.T) {
	const program = lists + `
		ten(0). ten(1). ten(2). ten(3). ten(4). ten(5). ten(6). ten(7). ten(8). ten(9).
		in(X,L) ; member(X,L).
		try(K) :- unify([member(X,[x(K),y(K)])],C), execute(C), equal(X,y(J)), not(eq(J,K)), write(wrong).
		`
	s := start(t, program, engine.Host{})
	got := s.ask("in(Y,[a,b,c]), or([ten(A),ten(B),ten(C),ten(D),try([A,B,C,D]),fail], equal(Y,c))", false)
	if got != "Y=c" {
		t.Errorf("the constraint in force, or a name that was used again, went wrong: %q", got)
	}
	left, _ := strconv.Atoi(regexp.MustCompile(`(\d+) of them`).FindStringSubmatch(s.command("%f"))[1])
	if left == 0 || left > 10_000 {
		t.Errorf("%d of 20000 new predicates are left", left)
	}
}

func TestNewPredicatesCountAsMemory(t *testing.T) {
	s := start(t, lists+"loop(X) :- loop(s(X)) ; member(_,[a(X),b]).", engine.Host{MaxMemory: 8 << 20})
	if got, want := s.ask("loop(0)", false), "error: out of memory: the limit of 8M was reached while constraint:transform was growing"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestALongChainIsCheckedInLinearTime(t *testing.T) {
	s := start(t, "%M 20000\n"+lists, engine.Host{MaxSteps: 1_000_000})
	if got := s.ask("equal(X,z) ; member(X,["+strings.Repeat("a,", 4000)+"y,z])", false); got != "X=z" {
		t.Errorf("got %.100q", got)
	}
}

// TestConstraintsAgreeWithGoals puts constraints and bindings in any order. Labelled
// afterwards, they must have the solutions that they have as plain goals.
func TestConstraintsAgreeWithGoals(t *testing.T) {
	const program = lists + `
		value(a). value(b). value([]). value([a]). value([b]). value([a,b]). value([b,a]). value([a,b,a]).
		other(a,b). other(b,a).
		holds(G) ; G.
		`
	for _, mode := range []string{"", "%o\n", "%r\n", "%o\n%r\n"} {
		s, solutions := start(t, mode+program, engine.Host{}), 0
		for seed := range uint64(20) {
			constrained, plain := randomQuestion(rand.New(rand.NewPCG(seed, 4)))
			want := s.ask(plain, false)
			got := s.ask(constrained, seed%2 == 0)
			if got != want && !strings.Contains(got, "depth limit") {
				t.Fatalf("%q, seed %d: %s\n got %s\nwant %s", mode, seed, constrained, got, want)
			}
			solutions += strings.Count(got, "A=")
		}
		if solutions < 40 {
			t.Errorf("%q: only %d solutions were compared", mode, solutions)
		}
	}
}

func randomQuestion(r *rand.Rand) (constrained, plain string) {
	oneOf := func(words ...string) string { return words[r.IntN(len(words))] }
	list := func() string { return oneOf("X", "Y", "X", "Y", "[A|Y]", "[a,b]", "[b,A]") }
	var goals, asConstraints []string
	for range 2 + r.IntN(2) {
		goal := oneOf(fmt.Sprintf("member(%s,%s)", oneOf("A", "b"), list()), fmt.Sprintf("append(%s,%s,%s)", list(), oneOf("[]", "[A]", "Y"), list()), "other(A,b)")
		goals, asConstraints = append(goals, goal), append(asConstraints, "holds("+goal+")")
	}
	labels := []string{"value(A)", "value(X)", "value(Y)"}
	mixed := slices.Clone(labels)
	for _, constraint := range asConstraints {
		mixed = slices.Insert(mixed, r.IntN(len(mixed)+1), constraint)
	}
	const order = "eq([A,X,Y],[A,X,Y]), "
	return order + strings.Join(mixed, ", "), order + strings.Join(labels, ", ") + ", not(not([" + strings.Join(goals, ",") + "]))"
}

// The steps of a transformation are written out before the first of them is shown.
func TestTheHostHasTurnsWhileALargeTransformationIsShown(t *testing.T) {
	goal, polls := "; member(X,["+strings.Repeat("f(_),", 20)+"a]), member(X,["+strings.Repeat("f(_),", 20)+"b])", map[bool]int{}
	for _, traced := range []bool{false, true} {
		start(t, lists, engine.Host{Poll: func() bool { polls[traced]++; return true }}).ask(goal, traced)
	}
	if polls[false] < 5 || polls[true] < polls[false]+5 {
		t.Errorf("the host had %d turns untraced, and %d traced", polls[false], polls[true])
	}
}

func TestAnswersOfTwoRunsAreComparedByTheirMeaning(t *testing.T) {
	const program = lists + `
in(X,L) ; member(X,L).
late(X) :- in(_,[1,2,3]), fail.
late(X) :- in(X,[a,b]).`
	spelt := func(goal string) string {
		recorder := enginetest.Record(t, cuprolog.New())
		answers, _ := start(t, program, engine.Host{}).Answers(goal, recorder, 1, func(answer engine.Answer) string {
			return show.NewNotation().SpellOut(recorder.Live().Terms(), answerText(answer))
		})
		return answers[0]
	}
	for goal, want := range map[string]string{
		"in(X,[a,b])":       "c0(X) where c0(a). c0(b).",
		"late(X)":           "c0(X) where c0(a). c0(b).",
		"in(X,[a,c])":       "c0(X) where c0(a). c0(c).",
		"in(X,[a])":         "X=a",
		"; append(X,[a],Z)": "c0(X, Z) where c0([], [a]). c0([X1|X2], [X1|X3]):-c0(X2, X3).",
	} {
		if got := spelt(goal); got != want {
			t.Errorf("%s: got %s", goal, got)
		}
	}
	long := func(last string) string {
		return spelt("in(X,[" + strings.Repeat("f(a,b,c),", 20) + "f(1,2,3),f(4,5,6),g(1,2,3),h(1,2,3),i(1,2,3),j(1,2,3),k(1,2,3)," + last + "])")
	}
	if a, b := long("y"), long("z"); a == b || len(a) > 140 {
		t.Errorf("two long constraints give\n%s\n%s", a, b)
	}
}
