package prolog

import (
	"slices"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

func TestAListingLoadsBackTheSame(t *testing.T) {
	f := newFixture(t, engine.Host{}, `:- op(700, xfx, likes).
:- use_module(library(dcg/basics)).
:- dynamic seen/1.
ann likes "tea".
size(N), N > 1 => true.
size(_) => fail.
count(N) --> integer(N), !, "x".
other:secret(Code) :- Code = 'A b'.
`)
	text, err := f.Listing()
	if err != nil {
		t.Fatal(err)
	}
	again := newFixture(t, engine.Host{}, text)
	again.expectReports()
	again.expect("ann likes X, \\+ seen(_), size(2), \\+ size(1), phrase(count(N), `12x`), other:secret(S)", `X = "tea", N = 12, S = 'A b'`)
}

func TestEditingStaticClauses(t *testing.T) {
	f := newFixture(t, engine.Host{}, "a(1).\na(2).\nb.\n")
	if err := f.Assert("a(X) :- b, X = 3"); err != nil {
		t.Fatal(err)
	}
	if found, err := f.Retract("a(_)"); !found || err != nil {
		t.Fatal(found, err)
	}
	f.expect("a(X)", "X = 2 ; X = 3")
	if err := f.Assert("atom(x)"); err == nil || err.Error() != "no permission to redefine the built-in atom/1" {
		t.Errorf("got %v", err)
	}
	if err := f.Abolish(engine.Pred{Name: "b"}); err != nil {
		t.Fatal(err)
	}
	f.expect("catch(b, error(E, _), true)", "E = existence_error(procedure,b/0)")
}

func TestAnAddedCutHoldsForCallsUnderWay(t *testing.T) {
	f := newFixture(t, engine.Host{}, "a(1) :- here.\na(X) :- member(X, [2, 3]), true.\na(4).\nhere.\n")
	s := &stopper{name: "here"}
	s.act = func() {
		if err := f.AddCut(2, 1); err != nil {
			t.Error(err)
		}
	}
	if got := f.trace("a(X)", s); !slices.Equal(got, []string{"X = 1", "X = 2"}) {
		t.Errorf("got %q", got)
	}
}

// edited applies the edits for the first clause of a text.
func edited(t *testing.T, text string, site engine.Site, write func(*engine.Clause, *engine.Symbols, engine.Site) ([]engine.TextEdit, error)) string {
	t.Helper()
	s := &stopper{}
	newFixture(t, engine.Host{}, text).trace("true", s)
	edits, err := write(s.clauses[0], nil, site)
	if err != nil {
		return err.Error()
	}
	for _, edit := range slices.Backward(edits) {
		text = text[:edit.Span.Start] + edit.Text + text[edit.Span.End:]
	}
	return text
}

type cutCase struct {
	text string
	site engine.Site
	want string
}

const functional = "this clause is written in functional notation, where a comma would add an argument; change it by hand"

func TestInsertingACut(t *testing.T) {
	for _, c := range []cutCase{
		{"a(1). % one", 0, "a(1) :- !. % one"},
		{"a :- ','(b, c).", 1, functional},
		{":-(a, b).", 0, functional},
		{":-(a, (b, c)).", 1, functional},
		{"a :- ;(b, c).", 2, functional},
		{"a:-(b,c).", 1, "a:-(b, !,c)."},
		{"a :- b,(c;d).", 3, "a :- b,(c, !;d)."},
		{"a :-\n  b.", 0, "a :- !,\n  b."},
		{"a:-b.", 0, "a:- !, b."},
		{"a :- b ; c.", 0, "a :- !, (b ; c)."},
		{"a :- ( b ; c ).", 0, "a :- !, ( b ; c )."},
		{"a :- b /* why */, c.", 1, "a :- b, ! /* why */, c."},
		{"a :- ( b ; c ), d.", 1, "a :- ( b ; c ), !, d."},
		{"a :- b -> c.", 1, "a :- (b -> c), !."},
		{"a :- b -> c ; d.", 3, "a :- b -> c, ! ; d."},
		{`a :- \+ (b, c).`, 1, `a :- \+ (b, c), !.`},
		{"a --> [x], {b}.", 0, "a --> !, [x], {b}."},
		{"a --> [x], {b}.", 1, "a --> [x], !, {b}."},
		{"a --> [x], {b}.", 2, "a --> [x], {b, !}."},
		{"a, [x] --> b.", 2, "a cut can only stand in the body of the rule"},
		{"a => b.", 0, "a => rule commits by itself once its head and guard hold"},
	} {
		if got := edited(t, c.text, c.site, Language{}.InsertCut); got != c.want {
			t.Errorf("%q after %d: got %q, want %q", c.text, c.site, got, c.want)
		}
	}
}

func TestRemovingACut(t *testing.T) {
	for _, c := range []cutCase{
		{"a :- !.", 1, "a."},
		{`a:-!,\+b.`, 1, `a:- \+b.`},
		{"a:-!,(b;c).", 1, "a:- (b;c)."},
		{"a :- _ = #,!.", 2, "a :- _ = # ."},
		{"a :- ','(b, !).", 2, functional},
		{"a :- !,\n  b.", 1, "a :-\n  b."},
		{"a :- b,\n  !,\n  c.", 2, "a :- b,\n  c."},
		{"a :- b, % why\n  !.", 2, "a :- b % why\n  ."},
		{"a :- b -> ! ; c.", 3, "a :- b -> true ; c."},
		{"a --> !.", 1, "a --> []."},
		{"a --> {!}.", 1, "a --> {true}."},
		{"a :- b.", 1, "no cut is written here"},
	} {
		if got := edited(t, c.text, c.site, Language{}.RemoveCut); got != c.want {
			t.Errorf("%q at %d: got %q, want %q", c.text, c.site, got, c.want)
		}
	}
}

func TestAModulesListingIsLaidOut(t *testing.T) {
	f := newFixture(t, engine.Host{}, ":- module(board, []).\n:- dynamic row/1.\nrow(0).\nrow(N) :- write(N), nl.\n")
	got, err := f.Listing(engine.Pred{Module: "board", Name: "row", Arity: 1})
	if want := ":- dynamic board:row/1.\nboard:row(0).\nboard:(row(N) :-\n    write(N),\n    nl).\n"; err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}
