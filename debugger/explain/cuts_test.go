package explain_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/byrd-debugger/byrd/debugger/explain"
)

const larger = "max(X, Y, X) :- X >= Y.\nmax(_, Y, Y).\n"

func TestTrials(t *testing.T) {
	for _, c := range []struct {
		name, program, goal, try string
		says                     []string
	}{
		{"red", larger, "max(2, 1, M)", "1:1", says("is red", "+ max(X, Y, X) :- X >= Y, !.", "lost: M = 1", "kept: M = 2", "part at step 5")},
		{"green", "p(1) :- 1 > 0.\np(2) :- fail.\n", "p(X)", "1:1", says("is green", "open choices 1 → 0", "holds for this query")},
		{"a cut taken out", "p(1) :- !.\np(2).\n", "p(X)", "1:1", says("without it, 1 answer is gained", "gained: X = 2")},
		{"only the output changes", "p :- write(a).\np :- write(b), fail.\n", "p", "1:1", says("is red", "the output changes", `"a" where the original has "ab"`)},
		{"an error goes", "p(1) :- 1 > 0.\np(X) :- X > 1.\n", "p(X)", "1:1", says("is red", "ends differently")},
		{"a limit", "n(0).\nn(N) :- n(M), N is M + 1.\ngo(N) :- n(N), true.\n", "go(N)", "3:0", says("as far as both runs went", "partial", "NOT green")},
		{"the survey, best first", "go(X) :- a(X), b(X).\na(1).\na(2).\nb(X) :- X > 0.\nb(X) :- X < 0.\n", "go(X)", "", says("p.pl:4:1  green", "red")},
		{"the survey finds a clause that fails and gives way", "even([], 0).\neven([a|T], 0) :- even(T, 1).\neven([_|T], C) :- even(T, C).\n", "even([a], 0)", "",
			says("p.pl:2:0  red", "1 answer is lost")},
		{"a later clause on a line", "p(1). p(2). p(3).\n", "p(X)", "1.2:0", says("p(2) :- !.", "lost: X = 3", "kept: X = 1")},
		{"the survey tells the clauses on a line apart", "p(1). p(2). p(3).\n", "p(X)", "", says("p.pl:1:0", "NOT p.pl:1.1:0")},
		{"the survey names a later clause on a line", "q(0). p(1). p(2).\n", "p(X)", "", says("p.pl:1.2:0  red")},
		{"a mistyped goal", larger, "mx(2, 1, M)", "1:1", says("as far as both runs went", "Both runs end alike", "mx/3", "NOT green")},
		{"the survey of a run that ends in an error", "p(1).\np(X) :- X > 1.\n", "p(X)", "", says("How the run ends", "not sufficiently")},
		{"the survey finds a disjunction", "sg(N, S) :- ( N < 0, S = minus ; N >= 0, S = plus ).\n", "sg(-1, S)", "", says("p.pl:1:1  green")},
		{"the survey leaves an if-then-else alone", "sg(N, S) :- ( N < 0 -> S = minus ; S = plus ).\n", "sg(-1, S)", "", says("No place was found")},
		{"the survey of a run with no choice", "p(1).\n", "p(X)", "", says("No place was found")},
	} {
		t.Run(c.name, func(t *testing.T) {
			job := jobOn(c.program, c.goal)
			if job.Config.MaxSteps = 5000; c.try != "" {
				c.try = "p.pl:" + c.try
			}
			expect(t, perform(job, cutsWith(explain.CutOptions{Try: c.try})).out, c.says...)
		})
	}
}

func TestTheSurveyFindsAChoiceThatAFunctionLeaves(t *testing.T) {
	job := jobOn("mx(X,Y) :- >=(X,Y) & X.\nmx(X,Y) :-& Y.\ntwice(X) :-& *(2, mx(X, 1)).\n", "twice(3)")
	job.Program.Example.File = "p.rfp"
	expect(t, perform(job, cutsWith(explain.CutOptions{})).out, "p.rfp:1:1  red", "the first to go is 2")
}

func TestAnInitialCutIsTriedWhereNoOtherIsAllowed(t *testing.T) {
	job := jobOn("(ass (size _n big) (greaterp _n 9))\n(ass (size _n small))\n", "(size 12 _s)")
	job.Program.Example.File = "p.db"
	expect(t, perform(job, cutsWith(explain.CutOptions{})).out, "p.db:1:0  red", "the first to go is _s = small", "Red means")
	expect(t, start(t, job).do("creep", "try"), "A cut after the head in size", "+ (ass !(size _n big)", "lost: _s = small")
}

func TestACutThatChangesAFileIsRed(t *testing.T) {
	goal := "dump('" + filepath.ToSlash(filepath.Join(t.TempDir(), "rows")) + "')"
	const program = "n(1).\nn(2).\ndump(F) :- open(F, write, S), forall(n(X), write(S, X)), close(S).\n"
	expect(t, perform(jobOn(program, goal), cutsWith(explain.CutOptions{Try: "p.pl:1:0"})).out, "is red", "what is done to files changes")
	expect(t, perform(jobOn(program, goal), cutsWith(explain.CutOptions{Try: "p.pl:2:0"})).out, "is green")
}

func TestATrialSaysThatItIsTheOneThatReads(t *testing.T) {
	job := jobOn("go(none).\ngo(X) :- read(X).\n", "go(X)")
	expect(t, perform(job, cutsWith(explain.CutOptions{})).errors, "a trial run wants more input")
}

func TestFurtherAnswersWriteNoFile(t *testing.T) {
	result := filepath.Join(t.TempDir(), "result")
	for _, try := range []string{"", "p.pl:1:0"} {
		job := jobOn("n(1).\nn(2).\nsave(F) :- n(N), open(F, write, S), write(S, N), close(S).\n", "save('"+filepath.ToSlash(result)+"')")
		expect(t, perform(job, cutsWith(explain.CutOptions{Try: try})).out, "red")
		if text, _ := os.ReadFile(result); string(text) != "1" {
			t.Errorf("with --try %q the file holds %q, want 1", try, text)
		}
	}
}

func TestACutIsNotWrittenOnTheWordOfAMistypedGoal(t *testing.T) {
	const program = "p(1).\np(2).\n"
	job, path := jobOnFile(t, program, "q(X)")
	got := perform(job, cutsWith(explain.CutOptions{Try: path + ":1:0", Write: true}))
	if text, _ := os.ReadFile(path); got.status != 2 || string(text) != program {
		t.Errorf("got %+v, and the file holds %q", got, text)
	}
}

func TestTheSurveySaysThatALanguageHasNoCut(t *testing.T) {
	job := jobOn("class noun :< top >: num: sg.\nbase door :<< noun >>: top.\n", "realize(B, I, C)")
	job.Program.Example.File = "p.lx"
	expect(t, perform(job, cutsWith(explain.CutOptions{})).out, "No cut could be tried: LeX4 has no cut")
}

func TestAPlaceThatIsNone(t *testing.T) {
	for try, want := range map[string]string{
		"p.pl:9:0": "no clause on line 9", "p.pl:1:5": "has no goal 5", "q.pl:1:0": "not one of the program's files", "p.pl:1": "FILE:LINE:N",
	} {
		if got := perform(jobOn(larger, "max(2, 1, M)"), cutsWith(explain.CutOptions{Try: try})); got.status != 2 || !strings.Contains(got.errors, want) {
			t.Errorf("%s gives %+v, want status 2 and %q", try, got, want)
		}
	}
}

func TestATrialReadsNothingTwiceAndWritesNothing(t *testing.T) {
	log := filepath.Join(t.TempDir(), "log")
	job := jobOn("go(X) :- read(X), open('"+log+"', append, S), write(S, once), close(S).\ngo(none).\n", "go(X)")
	job.Stdin = strings.NewReader("first.\nsecond.\n")
	expect(t, perform(job, cutsWith(explain.CutOptions{Try: "p.pl:1:1"})).out, "lost: X = none", "kept: X = first")
	if text, _ := os.ReadFile(log); string(text) != "once" {
		t.Errorf("the file holds %q, want once", text)
	}
}

func TestATrialIsBrowsedAndUndone(t *testing.T) {
	v := start(t, jobOn(larger, "max(2, 1, M)"))
	v.do("answer", "answer")
	original := v.answers()
	expect(t, v.do("goto 3", "try"), "is red", "lost: M = 1")
	if v.do("trial"); slices.Contains(v.answers(), "M = 1") || !slices.Contains(v.answers(), "M = 2") {
		t.Errorf("the trial has the answers %q", v.answers())
	}
	if !v.Status().Trial {
		t.Error("the status does not tell that this is a trial")
	}
	if v.do("undo", "last"); v.Status().Trial || !slices.Equal(v.answers(), original) {
		t.Errorf("after undo the answers are %q, want %q", v.answers(), original)
	}
}

func write(path, try string) printed {
	job := jobOn("", "max(2, 1, M)")
	if job.Program.Example, job.Program.Files = nil, []string{path}; filepath.Ext(path) == ".db" {
		job.Program.Goal = "(p _x)"
	}
	return perform(job, cutsWith(explain.CutOptions{Try: path + ":" + try, Write: true}))
}

func utf16(text string) string {
	wide := []byte{0xff, 0xfe}
	for _, r := range text {
		wide = append(wide, byte(r), byte(r>>8))
	}
	return string(wide)
}

func TestWritingChangesOnlyThatPlace(t *testing.T) {
	const rule, cut, rest = "max(X, Y, X) :- X >= Y.", "max(X, Y, X) :- X >= Y, !.", "max(_, Y, Y)."
	for _, c := range []struct{ name, try, before, after string }{
		{"comments.pl", "2:1", "/* a. */\nmax(X,Y,X) :-\n\tX >= Y /* b */ . % c.\n" + rest, "/* a. */\nmax(X,Y,X) :-\n\tX >= Y, ! /* b */ . % c.\n" + rest},
		{"crlf.pl", "2:1", "% a\r\n" + rule + "\r\n" + rest + "\r\n", "% a\r\n" + cut + "\r\n" + rest + "\r\n"},
		{"mixed.pl", "3:1", "% a\r\n% b\n" + rule + "\r\n" + rest + "\n", "% a\r\n% b\n" + cut + "\r\n" + rest + "\n"},
		{"latin1.pl", "2:1", "% Gr\xf6\xdfe\n" + rule + " % \xe9\n" + rest, "% Gr\xf6\xdfe\n" + cut + " % \xe9\n" + rest},
		{"bom.pl", "2:1", "\ufeff% Größe\n" + rule + "\n" + rest, "\ufeff% Größe\n" + cut + "\n" + rest},
		{"utf16.pl", "2:1", utf16("% Größe\r\n" + rule + "\r\n" + rest), utf16("% Größe\r\n" + cut + "\r\n" + rest)},
		{"fact.pl", "2:0", rule + "\n" + rest + " % last\n", rule + "\nmax(_, Y, Y) :- !. % last\n"},
		{"removal.pl", "1:2", cut + "\n" + rest, rule + "\n" + rest},
		{"lisp.db", "2:0", "; \xe9\r\n(ass (p 1))\r\n(ass (p 2))\r\n", "; \xe9\r\n(ass !(p 1))\r\n(ass (p 2))\r\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), c.name)
			must(t, os.WriteFile(path, []byte(c.before), 0o644))
			got := write(path, c.try)
			if text, _ := os.ReadFile(path); string(text) != c.after || got.status != 0 {
				t.Errorf("the file holds %q, want %q; %+v", text, c.after, got)
			}
		})
	}
}

func TestWritingKeepsPermissionsAndLinks(t *testing.T) {
	_, path := jobOnFile(t, larger, "")
	link := filepath.Join(t.TempDir(), "link.pl")
	must(t, os.Chmod(path, 0o750))
	must(t, os.Symlink(path, link))
	expect(t, write(link, "1:1").out, "is written")
	text, err := os.ReadFile(path)
	must(t, err)
	expect(t, string(text), "X >= Y, !.")
	if info, _ := os.Stat(path); info.Mode().Perm() != 0o750 {
		t.Errorf("the mode is %v, want 0750", info.Mode())
	}
	if target, _ := os.Readlink(link); target != path {
		t.Errorf("the link leads to %q, want %q", target, path)
	}
	if beside, _ := os.ReadDir(filepath.Dir(path)); len(beside) != 1 {
		t.Errorf("the folder holds %v, want one file", beside)
	}
}

func TestWritingIsRefused(t *testing.T) {
	holds := func(path, want string) {
		t.Helper()
		if text, _ := os.ReadFile(path); string(text) != want {
			t.Errorf("the file holds %q, want %q", text, want)
		}
	}
	job, path := jobOnFile(t, larger, "max(2, 1, M)")
	v := start(t, job)
	v.do("try " + path + ":1:1")
	must(t, os.WriteFile(path, []byte(larger+"% new\n"), 0o644))
	expect(t, v.do("writecut", "yes"), "changed since it was loaded")
	holds(path, larger+"% new\n")

	must(t, os.Chmod(path, 0o444))
	expect(t, write(path, "1:1").errors, "permission denied")
	holds(path, larger+"% new\n")

	lisp := filepath.Join(t.TempDir(), "p.db")
	must(t, os.WriteFile(lisp, []byte("(ass (p _x) (q _x))\n(ass (q 1))\n"), 0o644))
	expect(t, write(lisp, "1:1").errors, "LISPLOG")
	holds(lisp, "(ass (p _x) (q _x))\n(ass (q 1))\n")
}

func TestAnExampleIsNotWrittenOverAFileOfItsName(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("p.pl", []byte("mine.\n"), 0o644))
	got := perform(jobOn(larger, "max(2, 1, M)"), cutsWith(explain.CutOptions{Try: "p.pl:1:1", Write: true}))
	if text, _ := os.ReadFile("p.pl"); string(text) != "mine.\n" || got.status != 2 {
		t.Errorf("the file holds %q after %+v", text, got)
	}
}

func TestWritingIsNotOfferedForAnExample(t *testing.T) {
	v := start(t, jobOn(larger, "max(2, 1, M)"))
	v.do("creep")
	must(t, v.Do("try"))
	for v.Work(time.Second) {
		continue
	}
	if offers := v.Report().Offers; len(offers) != 1 || offers[0].Command != "trial" {
		t.Errorf("the offers are %v", offers)
	}
	expect(t, v.Off("writecut"), "an example is in no file")
}

func TestTheProgramIsLoadedAgainAfterAWrite(t *testing.T) {
	job, path := jobOnFile(t, larger, "max(2, 1, M)")
	v := start(t, job)
	expect(t, v.do("try at "+path+":1:17", "writecut"), "+ max(X, Y, X) :- X >= Y, !.")
	expect(t, v.do("yes"), "loaded again")
	expect(t, v.Sources()[0].Text, "X >= Y, !.")
	expect(t, v.do("why"), "max(2,1,2) succeeds")
}

func TestTheSurveyCutsWhereAChoiceIsMade(t *testing.T) {
	const program = "go(S) :- n(N), sign(N, S).\nsign(N, minus) :- N < 0.\nsign(N, plus) :- N >= 0.\nn(-1).\nn(-2).\n"
	list := cutsWith(explain.CutOptions{})
	expect(t, perform(jobOn(program, "go(S)"), list).out, "last.\np.pl:2:1  green", "NOT in n/1")
	expect(t, perform(jobOn(program, "n(N)"), list).out, "p.pl:4:0  red")
}
