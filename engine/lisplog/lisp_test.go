package lisplog

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

func TestLisp(t *testing.T) {
	text, err := os.ReadFile("testdata/lisp.txt")
	if err != nil {
		t.Fatal(err)
	}
	s := load(t, "")
	for i, line := range strings.Split(string(text), "\n") {
		forms, want, isCase := strings.Cut(line, " => ")
		if !isCase {
			continue
		}
		s.Output.Reset()
		got, err := s.lisp(forms)
		if err != nil {
			got = err.Error()
		}
		if got = strings.ReplaceAll(s.Output.String(), "\n", "⏎") + got; got != want {
			t.Errorf("lisp.txt:%d: %s\n got %s\nwant %s", i+1, forms, got, want)
		}
	}
}

func TestQuotingAndFreeVariables(t *testing.T) {
	const program = `
(def written (nlambda (args) args))
(defmacro double (x) (list 'plus x x))
(defun same (x) x)
(ass (value _e _v) (is _v _e))
(defun pairs () (n-solutions '(value 1 _k)))
(defun value-of-k (solutions) (cadr (assoc '_k (car solutions))))
(ass (holds _g) _g)`
	for goal, want := range map[string]string{
		"(is _x (pairs))": "_x=(((_k 1)))",
		"(is _x (pairs)) (is _y (pairs)) (is _k (value-of-k _y))": "_x=(((_1 1))) _y=(((_2 1))) _k=1",
		"(is (((a _v))) (pairs))":                                 "_v=1",
		"(is _x word)":                                            "_x=word",
		"(is _x (append (a b) (c)))":                              "_x=(a b c)",
		"(is _x (car '(plus 1 2)))":                               "_x=plus",
		"(is _x (a (plus 1 2)))":                                  "_x=(a (plus 1 2))",
		"(value (times 2 (add1 2)) _v)":                           "_v=6",
		"(is (_a . _b) (reverse (1 2)))":                          "_a=2 _b=(1)",
		"(is _x _y)":                                              "nil",
		"(is _x (add1 (same _y)))":                                "nil",
		"(is _x (list ID))":                                       "nil",
		"(is _x (plus 1 . _y))":                                   "nil",
		"(not (lessp _x 3))":                                      "success",
		"(is _x (reverse (a _y _y))) (is _y 1)":                   "_x=(1 1 a) _y=1",
		"(is _x (written _y b (add1 c)))":                         "_x=(_y b (add1 'c))",
		"(is _x (cond ((eq a a) 'yes) (t 'no)))":                  "_x=yes",
		"(is _x (double (length (a b))))":                         "_x=4",
		"(is _x (double _y))":                                     "nil",
		"(is _x (mapcar (lambda (n) (add1 n)) (1 2)))":            "_x=(2 3)",
		"(is _x (mapcar add1 (1 2)))":                             "_x=(2 3)",
		"(is _x (let ((n 2)) (times n n)))":                       "_x=4",
		"((lambda (n) (plusp n)) 1)":                              "success",
		"(or (lessp _x 3))":                                       "goal:1:1: _g-1 is a free variable, not a number, in (lessp '_g-1 3)",
		"(holds (holds t)) (not (holds nil))":                     "success",
		"(holds _g)":                                              "nil",
		"(is _p holds) (_p (atom a))":                             "_p=holds",
		"(addit 1 2 _x) (multit _x 1.5 _y)":                       "_x=3 _y=4.5",
		"(subit 1 2 _x) (divit 7 2 _y) (divit 1 2.0 _z)":          "_x=-1 _y=3 _z=0.5",
		"(addit 1 2 3)":                                           "nil",
		"(addit _x 2 _y)":                                         "nil",
		"(addit a 2 _y)":                                          "goal:1:1: a is not a number, in (plus a 2)",
		"(var _x) (nonvar (_x))":                                  "success",
		"?- (nowhere).":                                           "nil",
		"value(X)":                                                "goal:1:1: syntax error: a goal is a list, as in (likes ann _x)",
		"(value (a) _x":                                           "goal:1:1: syntax error: the ( that opens here is never closed",
	} {
		if got := load(t, program).answers(goal, nil); got != want {
			t.Errorf("%s:\n got %s\nwant %s", goal, got, want)
		}
		if got := load(t, program).answers(goal, watch(t)); got != want {
			t.Errorf("%s, traced:\n got %s\nwant %s", goal, got, want)
		}
	}
}

func TestErrorsNameFormAndLine(t *testing.T) {
	s := load(t, `(defun head (l)
  (cond ((null l) nil)
        (t (car l))))
(ass (p _x _y) (q) (is _y (head _x)))
(ass (q))
(ass (r _x _y)
     (is _y (quotient 1 _x)))
(ass (s _x _y) (is _y (remainder _x 4 2)))`)
	s.expect(t, "(p 5 _y)", "p.db:3:12: 5 is not a list, in (car l) of the function head")
	s.expect(t, "(r 0 _y)", "p.db:7:6: division by zero, in (quotient 1 0)")
	s.expect(t, "(r a _y)", "p.db:7:6: a is not a number, in (quotient 1 a)")
	s.expect(t, "(s 7 _y)", "p.db:8:16: remainder takes 2 arguments, not 3, in (remainder 7 4 2)")
	s.expect(t, "(is _y (boundp l))", "_y=nil")
}

func TestAnErrorAboutANameSaysWhatMayBeMeant(t *testing.T) {
	s := load(t, `(defun double (n) (times 2 n))
(defun quadruple (n) (duoble (double n)))
(defun cost (item) (price item))
(ass (price tea 3))
(ass (more _l _n) (is _n (add1 (lengt _l))))`)
	s.expect(t, "(quadruple 1)", "p.db:2:22: there is no function duoble, in (duoble (double n)) of the function quadruple; is duoble meant to be the function double?")
	s.expect(t, "(cost tea)", "p.db:3:20: there is no function price, in (price item) of the function cost; price has clauses, which Lisp asks with n-solutions")
	s.expect(t, "(more (a) _n)", "p.db:5:19: (lengt (a)) is not a number, in (add1 (lengt (a))); is lengt meant to be the function length?")
}

const recursions = `
(defun upto (n) (cond ((zerop n) nil) (t (cons n (upto (sub1 n))))))
(defun nest (n) (do ((i 0 (add1 i)) (x nil (list x))) ((= i n) x)))
(defun down (n) (cond ((zerop n) 0) (t (add1 (cadaar (n-solutions (list 'down (sub1 n) '_v) 1))))))
(ass (down _n _v) (is _v (down _n)))
(defun endless (n) (add1 (endless n)))
(defun hoard () (prog (l) more (setq l (cons l l)) (go more)))
(defun grow (s) (grow (strcat s s)))
(defun spin () (prog () again (go again)))
(ass (deeper _x) (deeper (s _x)) (never))
(ass (same-copy _n) (is _d (nest _n)) (equal _d (copy _d)))
(ass (loop) (loop))`

func TestDepthTakesNoGoStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(256 << 10))
	s := load(t, recursions)
	if got := s.answers("(is _n (length (upto 50000))) (same-copy 50000)", nil); got != "_n=50000" {
		t.Error(got)
	}
	s.expect(t, "(down 3000 _v)", "_v=3000")
	s.expect(t, "(is _n (length (upto 5000)))", "_n=5000")
	gauge := &stackGauge{}
	if s.answers("(upto 100) (down 100 _v) (not (not (not (not (down 100 ID)))))", gauge); gauge.deepest > 40 {
		t.Errorf("a traced run took %d frames of Go's stack", gauge.deepest)
	}
}

// A stackGauge is a tracer that notes how deep Go's stack gets.
type stackGauge struct {
	ignorer
	deepest int
}

func (g *stackGauge) Event(*engine.Event) engine.Verdict {
	g.deepest = max(g.deepest, runtime.Callers(0, make([]uintptr, 100)))
	return engine.Verdict{}
}

func TestLimits(t *testing.T) {
	for _, c := range []struct {
		host       engine.Host
		goal, want string
	}{
		{engine.Host{MaxMemory: 8 << 20}, "(endless 1)", "out of memory: the limit of 8M was reached"},
		{engine.Host{MaxMemory: 8 << 20}, "(errset (hoard))", "the limit of 8M was reached while hoard was growing"},
		{engine.Host{MaxMemory: 8 << 20}, `(grow "a")`, "while grow was growing"},
		{engine.Host{MaxMemory: 8 << 20}, "(down -1 _v)", "out of memory"},
		{engine.Host{MaxMemory: 8 << 20}, "(expt 7 (expt 10 10))", "out of memory"},
		{engine.Host{MaxMemory: 8 << 20}, "(deeper a)", "while deeper was growing"},
		{engine.Host{MaxSteps: 100}, "(spin)", "the limit of 100 steps was reached"},
		{engine.Host{MaxSteps: 100}, "(loop)", "the limit of 100 steps was reached in loop"},
	} {
		s := start(t, c.host, recursions)
		quiet := watch(t)
		quiet.quiet = true
		for _, tracer := range []engine.Tracer{nil, quiet} {
			run, _ := s.Query(c.goal, tracer)
			_, err := run.Next()
			if fault, is := errors.AsType[*engine.RunError](err); !is || !fault.Limit || !strings.Contains(fault.Message, c.want) {
				t.Errorf("%s, traced %v: got %v, want %s", c.goal, tracer != nil, err, c.want)
			}
		}
		s.expect(t, "(is _l (upto 2))", "_l=(2 1)")
	}
}

func TestPollAbortsALispLoop(t *testing.T) {
	polls := 0
	s := start(t, engine.Host{Poll: func() bool { polls++; return polls < 20 }}, recursions)
	if got := s.answers("(errset (spin))", nil); got != engine.ErrAborted.Error() {
		t.Error(got)
	}
}

func TestInputAndFiles(t *testing.T) {
	var learned []engine.Input
	const goal = "(is _a (read)) (is _b (read)) (is _c (tyi)) (is _d (read nil end)) (is _r (random 1000000))"
	s := start(t, engine.Host{Input: strings.NewReader("(a\n b) 12\n"), Learned: func(in engine.Input) { learned = append(learned, in) }}, "")
	first := s.answers(goal, nil)
	if !strings.HasPrefix(first, "_a=(a b) _b=12 _c=10 _d=end _r=") {
		t.Error(first)
	}
	if again := start(t, engine.Host{Replay: learned}, "").answers(goal, nil); again != first {
		t.Errorf("the replay gives %s, not %s", again, first)
	}
	path := filepath.Join(t.TempDir(), "out")
	got, err := s.lisp(fmt.Sprintf(`(setq p (outfile %[1]q)) (print '(a "b") p) (close p) (setq p (infile %[1]q)) (list (read p) (read p 'end))`, path))
	if want := `((a "b") end)`; got != want {
		t.Errorf("got %s, %v, want %s", got, err, want)
	}
}

func TestLispToplevel(t *testing.T) {
	s := start(t, engine.Host{Input: strings.NewReader("(setq a 1)\n(car a)\n(list\n a)\n(lisplog)\n(setq a 2)\n")}, "")
	if _, err := s.lisp(""); err != nil {
		t.Fatal(err)
	}
	if _, got, _ := strings.Cut(s.Output.String(), "\n"); got != "-> 1\n-> Error: 1 is not a list, in (car a)\n-> (1)\n-> " {
		t.Errorf("got %q", got)
	}
}

func TestTheManualNamesEveryFunction(t *testing.T) {
	manual, err := os.ReadFile("../../docs/lisplog.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range builtins(t) {
		if !strings.Contains(string(manual), "`"+name+"`") && !strings.Contains(string(manual), "`("+name+" ") && lisp.AccessPath(name) == "" {
			t.Errorf("docs/lisplog.md lacks %s", name)
		}
	}
}

// Any fault must be a Lisp error or a limit: a Go panic would fail the test.
func TestEveryFunctionSurvivesOddArguments(t *testing.T) {
	args := []string{
		"nil", "t", "a", "'a", "0", "-1", "3", "2.5", "99999999999999999999", "9223372036854775807", `""`, `"é~"`, "'(1 2)", "'(a . b)", "'((a) . 1)",
		"(a)", "((a 1 2))", "(a . b)", "((a . b))", "'car", "'(lambda)", "'(lambda (x . y))", "(lambda (x) x)", "(getd 'if)", "_x", "ID", "ring", "&rest", "(nil)",
	}
	random := rand.New(rand.NewPCG(1, 0))
	for _, name := range builtins(t) {
		if slices.Contains([]string{"infile", "outfile", "load", "consult"}, name) {
			continue
		}
		s := start(t, engine.Host{MaxSteps: 2000, MaxMemory: 4 << 20}, "(setq ring (list 1 2)) (rplacd (cdr ring) ring)")
		for range *seeds / 25 {
			form := "(" + name
			for range random.IntN(5) {
				form += " " + args[random.IntN(len(args))]
			}
			_, _ = s.lisp(form + ")")
			s.answers(form+")", ignorer{})
			s.answers("(is _v "+form+"))", nil)
		}
		if got := s.answers("(is _v '(still here))", nil); got != "_v=(still here)" {
			t.Errorf("after %s: %s", name, got)
		}
	}
}

// builtins returns the names of the built-in functions and the primitives.
func builtins(t *testing.T) (names []string) {
	for _, pred := range load(t, "").Preds() {
		names = append(names, pred.Name)
	}
	return names
}
