package relfun

import (
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
)

func TestWhatIsHardlyMeantGetsAWarning(t *testing.T) {
	for program, want := range map[string]string{
		"f(N) :-& f(N-1).":                    "p:1:12: warning: N-1 is the name of a variable; an operator comes before its arguments, as in -(N, 1)",
		"f(N, N-list) :-& f(N).":              "",
		"p() :- q, true.":                     "p:1:8: warning: a constant always holds as a premise; a call is written q()",
		"p() :- nl.":                          "p:1:8: warning: a constant always holds as a premise; a call is written rf-terpri()",
		"(ft (p) fail done)":                  "p:1:9: warning: a constant always holds as a premise; write false to fail",
		"f(X) :-& s(X).\ng(s[X]).":            "p:1:10: warning: s has no clauses, so this call fails; the structure is written s[...]",
		"(ft (f _x) (s _x))\n(hn (g (s _x)))": "p:1:12: warning: s has no clauses, so this call fails; the structure is written `(s ...)",
		"f(X) :-& s(X).\ns(s[X]).":            "",
		"(ft (f) (length (1 2)))":             "p:1:17: warning: this call fails, as its operator is no name; a list is written (tup 1 2)",
		"p(X) :- write(X).":                   "p:1:9: warning: write has no clauses, so this call fails; RELFUN's is rf-princ",
		"p(X) :- write(X).\nwrite(_).":        "",
		"naf(a).":                             "p:1:1: warning: naf is a primitive, so no call of it comes to this clause",
	} {
		if got := strings.Join(enginetest.Start(t, New(), engine.Host{}, "p", program).Reports, "\n"); got != want {
			t.Errorf("%s\n got %s\nwant %s", program, got, want)
		}
	}
}

func TestAQueryGetsTheHintsOfAFile(t *testing.T) {
	s := load(t, "twice[F](X) :-& F(F(X)).")
	if got := s.answers("X = 3", nil); !strings.HasSuffix(got, "write P is E to unify, or =(A, B) to compare numbers") {
		t.Errorf("X = 3 gives %s", got)
	}
	if s.answers("twice(1+)(1)", nil); len(s.Reports) != 1 || !strings.HasSuffix(s.Reports[0], "the structure is written twice[...]") {
		t.Errorf("a call in the place of a structure gives %q", s.Reports)
	}
}

func TestTypedLines(t *testing.T) {
	for typed, want := range map[string]string{
		"f(X) :-& 1.": "ass f(X) :-& 1.", "(hn (p a))": "ass (hn (p a))", "p(a).": "", "(p a)": "", "p(a) !": "",
		"(az (ft (f) 1))": "az (ft (f) 1)", "spy(f, g).": "spy f g", "(listing)": "listing", "first([1])": "", "tell(ann)": "",
	} {
		line, found := New().(engine.Dialect).CommandLine(typed, func(name string) bool { return name != "tell" })
		if found != (want != "") || found && line != want {
			t.Errorf("%s: got %q, %v", typed, line, found)
		}
	}
}
