package lisplog

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/system"
)

var (
	_ engine.Reader    = language{}
	_ engine.Dialect   = language{}
	_ engine.Speaker   = language{}
	_ engine.Explainer = language{}
	_ engine.CutWriter = language{}
	_ engine.Editor    = (*system.System)(nil)
	_ engine.Commander = (*system.System)(nil)
)

func TestANameTakesAnyArguments(t *testing.T) {
	s := load(t, `
(ass (p))
(ass (p 1))
(ass (p 1 . _more) (nonvar _more))
(ass (call _x) (true _x))
(ass (true yes))
(ASS (Likes ANN _X) (True _x))`)
	s.expect(t, "(p)", "success")
	s.expect(t, "(p _x)", "_x=1; _x=1")
	s.expect(t, "(p _x 2 3)", "_x=1")
	s.expect(t, "(p . _args)", "_args=nil; _args=(1)")
	s.expect(t, "(call _x)", "_x=yes")
	s.expect(t, "(likes _who _what)", "_who=ann _what=yes")
	s.expect(t, "(p 1"+strings.Repeat(" a", 2000)+")", "success")
}

func TestANameCanChangeItsMeaning(t *testing.T) {
	s := load(t, "(ass (small _x) (lessp _x 3)) (ass (check _x) (late _x)) (ass (count _n) (is _n (length (two a))))")
	s.expect(t, "(small 5)", "nil")
	s.expect(t, "(check 1)", "nil")
	s.expect(t, "(count _n)", "_n=2")
	if _, err := s.lisp("(defun late (x) t) (defun two (x) (list x x x)) (ass (lessp 5 3))"); err != nil {
		t.Fatal(err)
	}
	s.expect(t, "(small 5) (check 1) (count _n)", "_n=3")
	s.expect(t, "(abolish lessp) (small 1) (ass (lessp 0 0)) (not (small 1)) (rex (lessp 0 0)) (small 1)", "success")
}

func TestFaultsInAFileLoseNothingElse(t *testing.T) {
	var commands []string
	s := start(t, engine.Host{Command: func(line string) error {
		if commands = append(commands, line); strings.Contains(line, "typo") {
			return errors.New("there is no predicate typo")
		}
		return nil
	}}, `(skip a b)
(ass (a 1)
(ass (a 2))
(a 3)
(ass (b) ! (a _x))
(ass (b) fail (is _x))
a :- b.
(car 5)
spy typo ; soon
(ass (a 4)))
(ass (c) :- (a 1), (!) (!))
(defum f (x) x)`)
	want := []string{
		"p.db:2:1: syntax error: the ( that opens here is never closed",
		"p.db:4:1: there is no function a; a clause is written (ass (a ...) ...)",
		"p.db:5:10: syntax error: a cut can only stand before the head of a clause, as in (ass !(head) (goal))",
		"p.db:6:10: warning: a goal that is no list always holds; to call fail, write (fail)",
		"p.db:6:15: warning: the primitive is takes 2 arguments, not 1",
		"p.db:7:1: syntax error: a clause or a definition starts with a bracket, and a comment with a semicolon",
		"p.db:8:1: 5 is not a list, in (car 5)",
		"p.db:10:12: syntax error: this ) closes no bracket",
		"p.db:11:10: warning: no sign stands between a head and its premises",
		"p.db:11:24: warning: this goal fails; a cut can only stand before the head of a clause, as in (ass !(head) (goal))",
		"p.db:11:18: warning: a comma has a meaning only after a backquote; spaces divide the elements of a list",
		"p.db:12:1: there is no function defum; did you mean defun?",
		"p.db:9:1: warning: there is no predicate typo",
	}
	if !slices.Equal(s.Reports, want) {
		t.Errorf("got\n%s", strings.Join(s.Reports, "\n"))
	}
	if want := []string{"skip a b", "spy typo"}; !slices.Equal(commands, want) {
		t.Errorf("got the commands %q", commands)
	}
	s.expect(t, "(a _x)", "_x=2; _x=4")
	if _, err := s.Query("(a _x), (a _y)", nil); err == nil || !strings.Contains(err.Error(), "a comma has a meaning only") {
		t.Errorf("a comma between goals gives %v", err)
	}
}

func TestConsultingAgainReplaces(t *testing.T) {
	dir := t.TempDir()
	write := func(name, text string) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	write("part.db", "(consult main) (ass (n 0))")
	s := load(t, "(ass (n 9))")
	for text, want := range map[string]string{"(consult part) (ass (n 1)) (defun f () t)": "success", "(load 'part.db) (eval '(ass (n 1)))": "nil"} {
		if err := s.Consult(write("main.db", text)); err != nil || len(s.Reports) > 0 {
			t.Fatal(err, s.Reports)
		}
		s.expect(t, "(n _x)", "_x=9; _x=0; _x=1")
		s.expect(t, "(f)", want)
	}
}

func TestEditing(t *testing.T) {
	s := load(t, `(ass (p 1)) (defun f (x) ; kept as written
  x) (setq g '(a "b")) (putprop 'k 1 'p)`)
	s.expect(t, "(p _x)", "_x=1")
	for _, text := range []string{"!(p 2)", "(ass (p 3))", `(long _first ID |Odd one|) (p _first) (nonvar "` + strings.Repeat("x", 50) + `")`} {
		if err := s.editor().Assert(text); err != nil {
			t.Fatal(err)
		}
	}
	s.expect(t, "(p _x)", "_x=1; _x=2")
	if found, err := s.editor().Retract("(p _any)"); !found || err != nil {
		t.Error(found, err)
	}
	if found, _ := s.editor().Retract("(long . _args)"); found {
		t.Error("a head alone has removed a rule")
	}
	want := `(ass !(p 2))
(ass (p 3))
(ass (long _first ID |Odd one|)
     (p _first)
     (nonvar "` + strings.Repeat("x", 50) + `"))
(defun f (x) ; kept as written
  x)
(setq g '(a "b"))
(setplist 'k '(p 1))
`
	text, err := s.editor().Listing()
	if again, _ := load(t, text).editor().Listing(); err != nil || text != want || again != want {
		t.Errorf("got %v\n%s\nand then\n%s", err, text, again)
	}
	if _, err := s.editor().Listing(engine.Pred{Name: "car", Arity: -1}); err == nil {
		t.Error("a built-in was listed")
	}
	if err := s.editor().Abolish(engine.Pred{Name: "P", Arity: -1}); err != nil {
		t.Error(err)
	}
	s.expect(t, "(p _x)", "nil")
	if err := s.editor().Abolish(); err != nil {
		t.Error(err)
	}
	if text, _ := s.editor().Listing(); text != "" {
		t.Errorf("there is still %s", text)
	}
}

func TestCutsAreWrittenIntoTheSource(t *testing.T) {
	const program = "(ass (p 1) (q)) (ass ! (p 2)) (defun q () t)"
	s, w := load(t, program), watch(t)
	s.answers("(p 1)", w)
	apply := func(edits []engine.TextEdit, err error) string {
		if err != nil {
			return err.Error()
		}
		return program[:edits[0].Span.Start] + edits[0].Text + program[edits[0].Span.End:]
	}
	l := language{}
	got := []string{
		apply(l.InsertCut(w.Clause(1), w.Symbols(), 0)), apply(l.InsertCut(w.Clause(1), w.Symbols(), 1)),
		apply(l.InsertCut(w.Clause(2), w.Symbols(), 0)), apply(l.InsertCut(w.Clause(4), w.Symbols(), 0)),
		apply(l.RemoveCut(w.Clause(2), w.Symbols(), 1)), apply(l.RemoveCut(w.Clause(1), w.Symbols(), 1)),
	}
	want := []string{
		"(ass !(p 1) (q)) (ass ! (p 2)) (defun q () t)", system.ErrInitialOnly.Error(),
		"the clause has its cut already", "a function has no choices to cut",
		"(ass (p 1) (q)) (ass  (p 2)) (defun q () t)", "no cut is written here",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestDialect(t *testing.T) {
	for text, want := range map[string]string{
		"(SPY a b)": "spy a b", "(nospy)": "nospy", "(brk (a call) b)": "brk (a call) b", "(ass !(p _x) (q))": "ass !(p _x) (q)",
		"(path a b)": "", "(cut _x)": "", "(spy a) (p)": "", "(spy": "",
	} {
		if got, _ := (language{}).CommandLine(text, func(string) bool { return true }); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
	for text, want := range map[string]bool{"(p (a)": true, "ass (p\n a) (q": true, "(p))": false, "consult it's.db": false, `(p ")`: true} {
		if (language{}).Unfinished(text) != want {
			t.Errorf("%s: want unfinished %v", text, want)
		}
	}
}

func TestConditionsOnRecordedTerms(t *testing.T) {
	s, w := load(t, shop), watch(t)
	w.verdict = func(line string, state *backtrace.State) engine.Verdict {
		if line != "1 CALL (size 2 _s-1)" {
			return engine.Verdict{}
		}
		vars := state.Vars(state.Box(state.Event().Slot).Parent)
		values := map[string]engine.Cell{"_f": vars[0], "_s": vars[1], "_n": vars[2], "n": vars[2]}
		for goal, want := range map[string]bool{
			"(eq _f PEAR) (var _s) (lessp 1 _n 3)": true, "(not (is (_a) (list _n)))": false, "(lessp _s 1)": false,
			"(is _m (add1 n)) (memq _m (3 4))": true, "(is _s 1) (nonvar _s)": true,
		} {
			condition, err := language{}.Condition(goal, nil)
			if err != nil {
				t.Fatal(err)
			}
			for range 2 {
				got, err := condition.Holds(state.Terms(), func(name string) (engine.Cell, bool) { return values[name], values[name] != 0 })
				if got != want || err != nil {
					t.Errorf("%s: got %v, %v", goal, got, err)
				}
			}
		}
		return engine.Verdict{Action: engine.Abort}
	}
	if got := s.answers("(offer _f _s)", w); got != "aborted" {
		t.Error(got)
	}
	for _, goal := range []string{"(stock _f 2)", "(lessp (double _n) 3)", "(not (print a))", "(_g)", "(lessp"} {
		if _, err := (language{}).Condition(goal, nil); err == nil {
			t.Errorf("%s was accepted", goal)
		}
	}
}

func TestReadTerm(t *testing.T) {
	terms := &engine.Terms{Symbols: engine.NewSymbols()}
	terms.NewAtom("Known")
	term, err := language{}.ReadTerm("(known _x . _x)", nil, terms)
	if got := (system.Notation{}).Format(terms, term, engine.FormatOptions{}); err != nil || got != "(Known _g0 . _g0)" {
		t.Error(got, err)
	}
	if _, err := (language{}).ReadTerm("a b", nil, terms); err == nil {
		t.Error("two terms were read as one")
	}
}

func TestReplies(t *testing.T) {
	l, answer := language{}, engine.Answer{Bindings: []engine.Binding{{Name: "_x", Value: "(a)"}}}
	got := []string{l.AnswerText(answer), l.AnswerText(engine.Answer{}), l.ListText("a", "b"), l.ListText()}
	if want := []string{"success\n(_x = (a))", "success", "(a b)", "nil"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
