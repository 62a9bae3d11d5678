package console_test

import (
	"errors"
	"flag"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/console"
)

var seeds = flag.Int("seeds", 2, "how many random dialogues to hold in each language")

func shows(t *testing.T, transcript string, texts ...string) {
	t.Helper()
	rest := transcript
	for _, text := range texts {
		var found bool
		if _, rest, found = strings.Cut(rest, text); !found {
			t.Fatalf("%q is missing or out of order in:\n%s", text, transcript)
		}
	}
}

func TestWhatTellWritesLoadsBackTheSame(t *testing.T) {
	for _, c := range []struct{ file, text, goal, answer string }{
		{"odd.pl", `:- op(700, xfx, likes).
:- dynamic seen/1.
'it''s' likes "a \"string\"".
odd([a|T], - 1, -(1), 1 - -1, 'A b', {T}, (p :- q), '\n', 0.1, _).
pick(X) :- ( X = 1 -> true ; \+ X = 2 ), !.
greeting --> [hello], greeting.
`, "X likes Y, \\+ seen(_), odd([a|b], A, _, _, _, B, _, _, _, _).", `X = 'it\'s', Y = "a \"string\""`},
		{"odd.db", `(ass !(odd (_a . _b) ID |Mixed Case| "a \"string\"" -1.5) (not (var _a)))
(ass (odd nil 1 2 3 4))
(defun twice (x) ; kept
  (plus x x))
(setq limit 3)
(putprop 'sky 'blue 'colour)
`, "(odd (1) 0 _x _y _z) (is _c (get 'sky 'colour)) (is _t (twice 2))", "(_c = blue)\n(_t = 4)"},
	} {
		t.Chdir(t.TempDir())
		writeFile(t, c.file, c.text)
		first, second := "first"+filepath.Ext(c.file), "second"+filepath.Ext(c.file)
		hold(t, newSession(t, c.file), "tell "+first)
		want := hold(t, newSession(t, c.file), c.goal)
		got := hold(t, newSession(t, first), c.goal)
		hold(t, newSession(t, first), "tell "+second)
		if shows(t, want, c.answer); got != want {
			t.Errorf("%s answered\n%s\nand what tell wrote\n%s", c.file, want, got)
		}
		if a, b := readFile(t, first), readFile(t, second); a != b {
			t.Errorf("tell wrote\n%s\nand from that\n%s", a, b)
		}
	}
}

func TestTellLeavesAProtectedFileWhole(t *testing.T) {
	amongPrograms(t)
	old := readFile(t, "fare.db")
	if err := os.Chmod("fare.db", 0o444); err != nil {
		t.Fatal(err)
	}
	shows(t, hold(t, newSession(t, "lunch.db"), "tell fare.db", "l light"), "cannot write fare.db: permission denied", "(ass (light salad))")
	if got := readFile(t, "fare.db"); got != old {
		t.Errorf("the file holds %q", got)
	}
}

// useEditor makes a shell script the user's editor. It gets "+LINE" and the path.
func useEditor(t *testing.T, script string) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("the editor is a shell script")
	}
	writeFile(t, "editor", script)
	t.Setenv("VISUAL", "sh editor")
}

func TestEditOpensAPredicateAndLoadsTheChange(t *testing.T) {
	amongPrograms(t)
	useEditor(t, `echo "opened at $1"; echo 'light(stew).' >> "$2"`)
	shows(t, hold(t, newSession(t, "lunch.pl"), "edit warm", "lunch(X)."), "opened at +7", "[load lunch.pl]", "X = stew")
}

func TestEditGivesAFileItsNameAsText(t *testing.T) {
	amongPrograms(t)
	useEditor(t, `echo 'new(1).' > "$2"`)
	const name = "-a b;$(touch hit).pl"
	shows(t, hold(t, newSession(t), "edit "+name, "new(X)."), "[load "+name+"]", "X = 1")
	if _, err := os.Stat("hit"); err == nil {
		t.Error("the name was run as a command")
	}
}

func TestEditKeepsAFaultyTextOfTypedClauses(t *testing.T) {
	amongPrograms(t)
	useEditor(t, `if grep -q two "$2"; then echo ')' >> "$2"; else echo '(ass (mine two)' >> "$2"; fi`)
	shows(t, hold(t, newSession(t, "lunch.db"), "+ (mine one)", "edit mine", "edit mine", "l mine light"),
		"<mine>:2:1: syntax error", "‹edit mine›\n[load <mine>]\n", "(ass (mine one))\n(ass (mine two))\n(ass (light salad))")
}

func TestEditWithoutAChangeKeepsTheRun(t *testing.T) {
	amongPrograms(t)
	useEditor(t, `echo "opened at $1"; test "$1" = +2`)
	shows(t, hold(t, newSession(t, "lunch.pl"), "brk offer call", "lunch(X).", "edit", "edit warm", "edit atom", "edit wram", "c"),
		"opened at +2\nlunch.pl has not changed", "the editor ended with exit status 1", "atom is built in", "the nearest is warm/1", "X = salad")
}

func TestAReportIsIndentedText(t *testing.T) {
	amongPrograms(t)
	session := newSession(t, "lunch.pl")
	note := func(text string, children ...debugger.Entry) debugger.Entry {
		entry := debugger.Entry{Line: debugger.Line{Text: text}}
		if children != nil {
			entry.Children = func() []debugger.Entry { return children }
		}
		return entry
	}
	err := session.Register(debugger.Command{Name: "sample", Run: func(s *debugger.Session, _ string) error {
		top, listed := note("because", note("folded", note("inside"))), note("list it")
		top.Term, top.Step, top.Unfolded = "warm(rice)", 5, true
		top.Place = debugger.Place{Source: s.Sources()[0], Span: s.Sources()[0].Line(3)}
		listed.Command = "listing warm"
		s.Show(&debugger.Report{Title: "Sample", Entries: []debugger.Entry{top, listed}, Offers: []debugger.Offer{{Label: "leave", Command: "exit"}}})
		return nil
	}})
	if err != nil {
		t.Fatal(err)
	}
	shows(t, hold(t, session, "sample", "choose 1", "choose 2", "choose 3"), `Sample
  because warm(rice)  (lunch.pl:3, step 5)
    folded  [choose 1]
  list it  [choose 2]
To leave: exit
?- ‹choose 1›
  folded
    inside
?- ‹choose 2›
warm(stew).
?- ‹choose 3›
the last report has no entry 3
`)
}

func TestATableIsAsWideAsItsFigures(t *testing.T) {
	amongPrograms(t)
	session := newSession(t, "lunch.pl")
	err := session.Register(debugger.Command{Name: "sample", Run: func(s *debugger.Session, _ string) error {
		s.Show(&debugger.Report{Columns: []string{"calls", "n"}, Entries: []debugger.Entry{
			{Term: "warm/1", Figures: []int{2, 1000}}, {Line: debugger.Line{Text: "a remark"}},
		}})
		return nil
	}})
	if err != nil {
		t.Fatal(err)
	}
	shows(t, hold(t, session, "sample"), "\n calls    n\n     2 1000  warm/1\n  a remark\n")
}

func TestAnEndlessRecursionCanBeLookedAtAfterItsLimit(t *testing.T) {
	amongPrograms(t)
	transcript := hold(t, newSession(t, "stairs.db"), "(stairs -1 _s)", "b", "pa", "li", "e", "-P")
	shows(t, transcript, "memory", "Path = ", "more levels", "(stairs -1 _s)", "more premises", "Environment = {", "More information desired?")
	if lines := strings.Count(transcript, "\n"); lines > 150 {
		t.Errorf("it printed %d lines", lines)
	}
}

type brokenPipe struct{}

var errBroken = errors.New("broken")

func (brokenPipe) Write([]byte) (int, error) { return 0, errBroken }

func TestAFailedWriteEndsTheDialogue(t *testing.T) {
	options := console.Options{Input: strings.NewReader("repeat, write(x), nl, fail.\n"), Output: brokenPipe{}}
	if err := console.Run(t.Context(), newSession(t), options); !errors.Is(err, errBroken) {
		t.Errorf("got %v", err)
	}
}

func TestAScriptMayComeFromWindows(t *testing.T) {
	const script = "\ufeffX = é.\r\nY = [a,\r\nb"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().String(script)
	path := filepath.Join(t.TempDir(), "script")
	writeFile(t, path, wide)
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	for _, input := range []io.Reader{strings.NewReader(script), file} {
		var out strings.Builder
		if err := console.Run(t.Context(), newSession(t), console.Options{Input: input, Output: &out}); err != nil {
			t.Fatal(err)
		}
		shows(t, out.String(), "X = é\n", "goal:1:5: syntax error: unclosed bracket")
	}
}

// TestNoOrderOfEntriesLosesTheProgram types at random, and then asks for a known answer.
func TestNoOrderOfEntriesLosesTheProgram(t *testing.T) {
	amongPrograms(t)
	entries := strings.Split("spy,nospy,spy fare,brk fare,brk pair exit,nobrk,skip pair,skipq,noskip,cut,cut,nocut,unify,trace,notrace,"+
		"y,y,y,n,n,b,c,c,r,s,g,pa,li,e,i,,1,3,P,-P,-2,-1,0,creep,back,over,up,leap,first,last,retry,fail,cuthere,undo,restart,abort,"+
		"zoom 0,zoom,fold,frame 1,answer,query nothing,oops", ",")
	for _, c := range []struct{ file, goal, check, answer string }{
		{"fare.db", "(pair child _b 12)", "(pair child child _s)", "(_s = 8)"},
		{"fare.pl", "pair(5, 7, S), S > 8.", "pair(5, 7, S).", "S = 8"},
	} {
		for seed := range *seeds {
			random := rand.New(rand.NewPCG(uint64(seed), 0))
			var lines []string
			for range 150 {
				if lines = append(lines, entries[random.IntN(len(entries))]); random.IntN(6) == 0 {
					lines = append(lines, c.goal)
				}
			}
			transcript := hold(t, newSession(t, c.file), append(lines, ":reset", "nospy", "nobrk", "nocut", "notrace", "unify off", c.check)...)
			if _, end, _ := strings.Cut(transcript, "‹"+c.check+"›"); strings.Contains(transcript, "internal error") || !strings.Contains(end, c.answer) {
				t.Fatalf("seed %d:\n%s", seed, transcript)
			}
		}
	}
}

// TestTheManualIsTrue replays the manual's dialogues, and writes its table of commands.
func TestTheManualIsTrue(t *testing.T) {
	path := absolute(t, "../../docs/console.md")
	amongPrograms(t)
	text := regexp.MustCompile("(?s)\\$ byrd console[^`]*?\n```").ReplaceAllStringFunc(readFile(t, path), func(block string) string {
		return replay(t, strings.TrimSuffix(block, "```")) + "```"
	})
	session, table := newSession(t), "| Command | Short | Does |\n|---|---|---|\n"
	hold(t, session)
	for _, command := range session.Commands() {
		if command.Group == "Console" {
			usage := strings.ReplaceAll(strings.TrimSpace(command.Name+" "+command.Args), "|", `\|`)
			table += "| `" + usage + "` | " + strings.Join(command.Aliases, " ") + " | " + command.Summary + " |\n"
		}
	}
	expect(t, path, regexp.MustCompile(`\| Command \| Short.*\n(\|.*\n)*`).ReplaceAllLiteralString(text, table))
}
