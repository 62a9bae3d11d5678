package syntax

import (
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

func read(text string) *File { return ReadFile(&engine.Source{Name: "f", Text: text}) }

func TestBothStylesMeanTheSame(t *testing.T) {
	for _, test := range []struct{ prolog, lisp, others string }{
		{"on(cup, tray).", "(hn (on cup tray))", "(HN (On CUP tray))"},
		{"p(X) :- q(X), r().", "(hn (p _x) (q _x) (r))", "p (_x) :- q(X) , r( ) ."},
		{"w(cup) :-& 200.", "(ft (w cup) 200)", "w(cup):- &+0200."},
		{"f([A | R]) :- X is g[A, []] & [X].", "(ft (f (tup _a | _r)) (is _x `(g _a (tup))) `(tup _x))", "f(tup[A|R]):-X .= g[A,tup[]]&[X]."},
		{"f([A | R]) :- [B] is R & B.", "(ft (f (tup _a | _r)) (is (tup _b) _r) _b)", "(ft (f '(tup _a . _r)) (is `(tup _b) _r) (inst _b))"},
		{"both[F](| A) :-& F(| A)(F[1](2)).", "(ft ((both _f) | _a) ((_f | _a) (`(_f 1) 2)))", ""},
		{"p(_, 1/2, -0.5, 1.0E20, \"a\\\"b\").", "(hn (p id 1/2 -0.5 1.0E20 \"a\\\"b\"))", "(hn (p _ 2/4 -.5 1d20 \"a\\\"b\"))"},
		{"h(X) :- g(X) ! b(X) & v.", "(ft (h _x) (g _x) ! (b _x) v)", "h(X) :- g(X), !, b(X) & v."},
		{"h(X) :- g(X) !& v.", "(ft (h _x) (g _x) ! v)", "h(X) :- g(X), ! & v."},
		{"h(X) :- X is a !& v.", "(ft (h _x) (is _x a) ! v)", "h(X) :- X is a!&v."},
		{"h() !-& v.", "(ft (h) ! v)", "h() :- ! & v."},
		{"h() !- b().", "(hn (h) ! (b))", "h() ! b()."},
		{"h() !.", "(hn (h) !)", "h() :- !."},
		{"h() :-& e() !.", "(ft (h) (e) !)", "h() :-& e(), !."},
		{"h() :-& [f(1)].", "(ft (h) `(tup ,(f 1)))", ""},
		{"h() :-& [inst[[a]]].", "(ft (h) `(tup (inst (tup a))))", "(ft (h) `(tup `(tup a)))"},
		{`set\!(id, a\.b).`, `(hn (set! \id a.b))`, `set!(id, a\.b).`},
	} {
		for _, text := range []string{test.prolog, test.lisp, test.others} {
			for _, c := range mustRead(t, text, read(text).Style).Clauses {
				if prolog, lisp := c.Text(Prolog, OneLine), c.Text(Lisp, OneLine); prolog != test.prolog || lisp != test.lisp {
					t.Errorf("%s is\n%s and %s, want\n%s and %s", text, prolog, lisp, test.prolog, test.lisp)
				}
			}
		}
	}
}

func TestAFaultIsPlacedAndCostsOneClause(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{"p(a)\nok().", "1:5: expected a full stop at the end of this clause"},
		{"p :- q().\nok().", "1:3: expected (, found :-; a head has round brackets even if it has no arguments"},
		{"p(s(X)).\nok().", "1:3: expected a term, found a call, which a head cannot hold; a structure has square brackets, as in f[X]"},
		{"p(X) :- X > 1.\nok().", "1:11: expected a comma, & or a full stop, found >; an operator comes before its arguments, as in >(A, B)"},
		{"p() :- a() ; b().\nok().", "1:12: expected a comma, & or a full stop, found ;; RELFUN has no disjunction, and a comment starts with %"},
		{"p() :- \\+ a().\nok().", "1:11: expected a comma, & or a full stop, found a; a negation is written naf(GOAL)"},
		{"p(X) :- X =< 1.\nok().", "1:11: expected a comma, & or a full stop, found =<; write <=(A, B)"},
		{"p() :- a() -> b().\nok().", "1:12: expected a comma, & or a full stop, found ->; RELFUN has no if-then-else; write a clause for each case"},
		{"f(X) := 1.\nok().", "1:6: expected :-, :-& or a full stop, found :=; a function is written f(X) :-& VALUE"},
		{":- p().\nok().", "1:1: expected a head, found :-; a file holds only clauses, and no directives"},
		{"p() :- a(), .\nok().", "1:13: expected a constant, a variable or [, found ."},
		{"p() :-& a, b.\nok().", "1:12: expected !, found b; the foot comes last"},
		{"p() :-& !.\nok().", "1:9: expected the foot, which gives the clause its value, found !"},
		{"ok().\np([a, b).", "2:8: expected a comma, | or ], found )"},
		{"ok().\np(\"a).", `2:3: this string is never closed; expected "`},
		{"ok().\np(1/0).", "2:3: this ratio divides by zero"},
		{"ok().\np(a", "2:4: expected a comma, | or ), found the end of the text"},
		{"(hn (p a)\n(hn (ok))", "1:1: this bracket is never closed; expected )"},
		{"(hn (ok)))", "1:10: expected a clause, (hn ...) or (ft ...), found )"},
		{"(ass (p))\n(hn (ok))", "1:2: expected hn or ft, found ass"},
		{"(ft (p))\n(hn (ok))", "1:8: expected the foot, which gives the clause its value, found )"},
		{"(hn (p | _a _b))\n(hn (ok))", "1:13: expected ), found _b; only one term may follow a bar"},
		{"(hn ())\n(hn (ok))", "1:6: expected the name that the clause defines, found )"},
		{"ok(). p(" + strings.Repeat("[", MaxDepth), "1:10008: this is nested more than 10000 deep"},
	} {
		file := read(test.text)
		var faults []string
		for _, fault := range file.Faults {
			faults = append(faults, strings.Replace(strings.TrimPrefix(fault.Error(), "f:"), "syntax error: ", "", 1))
		}
		if !slices.Equal(faults, []string{test.want}) || len(file.Clauses) != 1 {
			t.Errorf("%.40q gives %d clauses and %q, want one and %q", test.text, len(file.Clauses), faults, test.want)
		}
	}
}

func TestLayouts(t *testing.T) {
	for _, test := range []struct {
		style Style
		width int
		want  string
	}{
		{Prolog, 80, "max(1, 2, 3, 4, 5, [a, b])"},
		{Prolog, 80, "zip([a,\n     b,\n     c,\n     [10, 20, 30]],\n    [x | Rest])"},
		{Prolog, 22, "journey(from[paris],\n        to[zurich] |\n        Stops)"},
		{Prolog, 18, "journey(\n  from[paris],\n  to[zurich] |\n  Stops)"},
		{Lisp, 24, "(journey `(from paris)\n         `(to zurich) |\n         _stops)"},
		{Lisp, 18, "(journey\n  `(from paris)\n  `(to zurich) |\n  _stops)"},
	} {
		query, _, err := ReadQuery(&engine.Source{Text: test.want}, test.style)
		if err != nil {
			t.Fatal(err)
		}
		if got := Expression(query.Body[0], test.style, test.width); got != test.want {
			t.Errorf("at width %d:\n%s\nwant\n%s", test.width, got, test.want)
		}
	}
}

func TestCommentsStayWhereTheyWere(t *testing.T) {
	const lisp = `;;; Fares

(ft (fare _age) ; by age
    ;; children first
    (< _age 6) ; and only they
    !
    0)
(ft (fare _age) 12) ; all others
; the end
`
	const prolog = `%%% Fares

fare(Age) :- % by age
  %% children first
  <(Age, 6) !& % and only they
  0.
fare(Age) :-& 12. % all others
% the end
`
	if got := Convert(read(lisp), lisp, Prolog, Width); got != prolog {
		t.Errorf("got\n%s\nwant\n%s", got, prolog)
	}
	const block = "#| one\n two |#\n(hn (p))"
	if got, want := Convert(read(block), block, Prolog, Width), "% one\n% two\np().\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEveryWayToWriteACutCanBeTakenOut(t *testing.T) {
	for text, want := range map[string]string{
		"h() :- a(), !, b().": "h() :- a(), b().", "h() :- a() ! b().": "h() :- a(), b().", "h() :- a(), !.": "h() :- a().",
		"h() :- !, b().": "h() :- b().", "h() :- a(), ! & v.": "h() :- a() & v.", "h() :- a() !& v.": "h() :- a() & v.",
		"h() !-& v.": "h() :-& v.", "h() ! b().": "h() :- b().", "h() !.": "h().", "h() :-& v !.": "h() :-& v.", "(ft (h) ! v)": "(ft (h) v)",
	} {
		written, err := WrittenAt(&engine.Source{Text: text}, engine.Span{End: int32(len(text))})
		if err != nil {
			t.Fatal(err)
		}
		cut := slices.IndexFunc(written.Body, func(n *Node) bool { return n.IsSymbol(Cut) })
		if got := edited(text, written.RemoveCut(cut)); got != want {
			t.Errorf("%s becomes %s, want %s", text, got, want)
		}
	}
}

func TestAValueOfAnyDepthIsPrinted(t *testing.T) {
	const depth = 20_000
	defer debug.SetMaxStack(debug.SetMaxStack(256 << 10))
	n := NewSymbol("z")
	for range depth {
		n = &Node{Kind: Structure, Op: NewSymbol("s"), Args: []*Node{n}}
	}
	text := Value("", n, Prolog, Width)
	if got := strings.Count(text, "s["); got != depth || len(text) > depth*2*Width {
		t.Errorf("%d levels take %d bytes", got, len(text))
	}
}
