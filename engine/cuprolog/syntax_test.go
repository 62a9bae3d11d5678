package cuprolog_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog"
)

func listingOf(s *session) string {
	text, _ := s.Engine.(engine.Editor).Listing()
	return text
}

// readings pairs texts with their listings, or with their faults.
func readings() [][2]string {
	return [][2]string{
		{"a.b:-a.c(X);d(X),e.% end", "a.\nb:-a.\nc(X);d(X), e.\n"},
		{"p(X):-X,(q,r),!;X.\nq:-;r.\nr:-.", "p(X):-X, q, r, !;X.\nq;r.\nr.\n"},
		{"w(3sg,non-past,+,-,+wh,□,健,Big(a),f (a),g(),-1,+2,1.5e3).", "w('3sg', non-past, +, -, +wh, [], 健, 'Big'(a), f(a), g, -1, 2, 1500.0).\n"},
		{`w('it''s',"a""b",'\',"c\d","\n",‘curly’,“too”).`, `w('it''s', "a""b", \, "c\\d", "\n", curly, "too").` + "\n"},
		{"w([a,b|[c]],[[]|T],_,_).", "w([a,b,c], [[]|T], _, _).\n"},
		{"%%%%\n%the lexicon\n%p(X) :- old.\n%d(a).\n%a verb\n%n 1\n/* b. */ a. %Q\n", "a.\n"},
		{"a.#.'+':-a.", "a.\n(#).\n(+):-a.\n"},
		{"%C [POS,1,SEM,1]\n", "%C [POS,1,SEM,1]\n"},
		{"a :- b\nc.", "t.p:1:7: syntax error: a full stop or a comma is missing here\nc.\n"},
		{"a(b.\nc.", "t.p:1:2: syntax error: this bracket is never closed with )\nc.\n"},
		{"a :- (b ; c).", "t.p:1:9: syntax error: a semicolon brings in the constraint of a whole clause; a choice is written or(A,B)\n"},
		{"a :- b ; c ; d.", "t.p:1:12: syntax error: a clause has one semicolon, before its constraint; a choice is written or(A,B)\n"},
		{"a :- (b -> c).", "t.p:1:9: syntax error: cu-Prolog has no if-then-else; write a clause for each case\n"},
		{"s --> np.", "t.p:1:3: syntax error: cu-Prolog has no grammar rules; give each predicate its two lists\n"},
		{"a :- b @< c.", "t.p:1:8: syntax error: @< is no operator in cu-Prolog\n"},
		{":- dynamic a/1.", "t.p:1:12: syntax error: cu-Prolog has no declarations; any predicate may be changed, and its clauses may stand anywhere\n"},
		{"a('b).\nc.", "t.p:1:3: syntax error: this quote is never closed\nc.\n"},
		{"a({b/c}).", "t.p:1:3: syntax error: this version of cu-Prolog has no terms in braces\n"},
		{"X.\na :- 1.", "t.p:1:1: syntax error: a clause starts with a predicate's name, and that with a small letter\nt.p:2:6: syntax error: a number or a string is no goal\n"},
		{"%C [POS,4]", "t.p:1:1: %C takes names, each with its type 1, 2 or 3, as in [POS,1,FORM,1,AJA,2,SC,3,SEM,1]\n"},
	}
}

func TestReading(t *testing.T) {
	for _, c := range readings() {
		s := start(t, c[0], engine.Host{})
		if got := s.takeSaid() + listingOf(s); got != c[1] {
			t.Errorf("%s\n got %q\nwant %q", c[0], got, c[1])
		}
	}
}

func TestLongAndDeepTerms(t *testing.T) {
	const size = 110_000
	s := start(t, lists+"long(["+strings.Repeat("a,", size)+"z]).\nin(X,L) ; member(X,L).\ndeep("+strings.Repeat("f(", size)+"a"+strings.Repeat(")", size)+").", engine.Host{})
	if got := s.ask("long(_L), in(z,_L), not(in(y,_L))", false); got != "t.p:8:200004: syntax error: this term is nested too deeply\ntrue" {
		t.Errorf("got %.200q", got)
	}
}

// FuzzReader checks that any text is read without a crash, and that its clauses are listed as they read back.
func FuzzReader(f *testing.F) {
	for _, c := range readings() {
		f.Add(c[0])
	}
	language := cuprolog.New()
	f.Fuzz(func(t *testing.T, text string) {
		end := int32(0)
		for _, token := range language.Tokens(text) {
			if token.Span.Start < end || token.Span.End <= token.Span.Start || int(token.Span.End) > len(text) {
				t.Fatalf("a token at %v, after %d", token.Span, end)
			}
			end = token.Span.End
		}
		language.(engine.Dialect).Unfinished(text)
		language.(engine.Dialect).CommandLine(text, nil)
		s := start(t, "", engine.Host{MaxSteps: 1000, Muted: func() bool { return true }, Text: func(string) (string, bool) { return "", true }})
		if s.ConsultText("f.p", text) != nil || strings.ContainsAny(text, "$@") {
			return // a halt; or a term that is shown as something else
		}
		listing := listingOf(s)
		again := start(t, listing, engine.Host{})
		if got := again.takeSaid() + listingOf(again); got != listing {
			t.Fatalf("%q is listed as %q, and that as %q", text, listing, got)
		}
	})
}

func TestTypedLines(t *testing.T) {
	dialect := cuprolog.New().(engine.Dialect)
	for typed, want := range map[string]string{
		"p(a).": "ass p(a).", "p(X) :- q(X)": "ass p(X) :- q(X)", "p(X);q(X). % a fact": "ass p(X);q(X). % a fact",
		"p(a)": "", ":- p(a).": "", "?- p(a).": "", "p(a), q.": "", "write(a).": "", "@ p(X).": "", "% p": "",
		"%p>": "spy-switch >", "%d member/2  % list it": "list-clauses member/2", "%Q": "quit ", "listing.": "listing", "%l no": "log no",
		`"a b.p"`: `consult "a b.p"`, `"a.p?`: "consult-echo a.p", `"a.p"?`: "consult-echo a.p", "#ls -l": "os-command ls -l",
		"spy(noun).": "spy noun", "listing(np/4)": "listing np/4", "consult(ann).": "ass consult(ann).", "%x": "guide-commands ",
	} {
		if line, found := dialect.CommandLine(typed, func(name string) bool { return name != "consult" }); found != (want != "") || found && line != want {
			t.Errorf("%s: got %q, %v", typed, line, found)
		}
	}
	for typed, want := range map[string]bool{"p(a": true, "p :-": true, "p :- q": true, ":- p,": true, "p ;": true, "p :- q.": false, ":- p": false, "": false, "#(": false, ";": false} {
		if dialect.Unfinished(typed) != want {
			t.Errorf("%q is unfinished: want %v", typed, want)
		}
	}
}

func TestAQuestionTypedAsAFactGetsAWarning(t *testing.T) {
	for typed, warns := range map[string]bool{"member(X,[a]).": true, "member(a,b).": false, "member(X,Y) :- last(X,Y).": false, "same(X,X).": false} {
		s := start(t, lists, engine.Host{})
		err := s.Engine.(engine.Editor).Assert(typed)
		if said := s.takeSaid(); err != nil || strings.Contains(said, "a question starts with :-") != warns {
			t.Errorf("%s: it says %q, with the error %v", typed, said, err)
		}
		if found, _ := s.Engine.(engine.Editor).Retract(typed); !found || listingOf(s) != listingOf(start(t, lists, engine.Host{})) {
			t.Errorf("%s: rex leaves\n%s", typed, listingOf(s))
		}
	}
}

// A declarations is a tracer that keeps the clauses.
type declarations struct {
	clauses []*engine.Clause
	symbols *engine.Symbols
}

func (d *declarations) Event(*engine.Event) engine.Verdict { return engine.Verdict{} }

func (d *declarations) Declare(news *engine.Declarations) {
	d.clauses = append(d.clauses, news.Clauses...)
	for _, name := range news.Symbols {
		d.symbols.Intern(name)
	}
}

func TestCutsAreWritten(t *testing.T) {
	writer := cuprolog.New().(engine.CutWriter)
	for _, c := range []struct {
		clause string
		edit   func(*engine.Clause, *engine.Symbols, engine.Site) ([]engine.TextEdit, error)
		site   engine.Site
		want   string
	}{
		{"p.", writer.InsertCut, 0, "p :- !."},
		{"p(X);c(X).", writer.InsertCut, 1, "p(X) :- !;c(X)."},
		{"p :- a, b ; c.", writer.InsertCut, 0, "p :- !, a, b ; c."},
		{"p:-a,b;c.", writer.InsertCut, 1, "p:-!,a,b;c."},
		{"p :- a, b ; c.", writer.InsertCut, 3, "p :- a, b, ! ; c."},
		{"p :- ! ; c.", writer.RemoveCut, 2, "p ; c."},
		{"p :- !, a.", writer.RemoveCut, 1, "p :- a."},
		{"p :- a, % why\n !.", writer.RemoveCut, 2, "p :- a % why\n ."},
	} {
		seen := &declarations{symbols: engine.NewSymbols()}
		run, _ := start(t, c.clause, engine.Host{}).Query("true", seen)
		if _, err := run.Next(); err != nil {
			t.Fatal(err)
		}
		edits, err := c.edit(seen.clauses[0], seen.symbols, c.site)
		got := c.clause
		for _, edit := range slices.Backward(edits) {
			got = got[:edit.Span.Start] + edit.Text + got[edit.Span.End:]
		}
		if got != c.want || err != nil {
			t.Errorf("%s at %d: got %q, %v", c.clause, c.site, got, err)
		}
	}
}
