package tui

import (
	"flag"
	"fmt"
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog"
	"github.com/byrd-debugger/byrd/engine/lex4"
	"github.com/byrd-debugger/byrd/engine/relfun"
)

const awkwardProlog = `% 世界 e` + "\u0301 \x1b[31m\t\u202e" + `
main(Xs, T) :- walk(6, Xs), T = f(T, "字", '\e[2J'), write(Xs), nl, ask, pick(X), X > 1, !, \+ odd(X), last(Xs, _).
main(_, _) :- catch(throw(up), up, true), freeze(V, fail), dif(V, a), atom_length(_, _).
walk(0, []).
walk(N, [N|Ns]) :-	N > 0,
	M is N - 1, walk(M, Ns).
ask :- get_char(C), format("~w\a~n", [C]).
pick(1). pick(2). pick(3) :- true ; true.
odd(N) :- 1 is N mod 2, Unused = 1.
broken( :- .
spin :- spin.
`

const awkwardLisplog = `; 世界
(defun size (l) (cond ((null l) 0) (t (add1 (size (cdr l))))))
(ass (main _n _x) (is _n (size '(a b c))) (pick _x) (not (odd _x)) (print _x) (is _y (car 1)))
(ass (pick 1)) (ass (pick 2) (lessp 2 1)) (ass (pick 2))
(ass (odd 1))
(ass (spin) (spin))
(ass (broken
`

var randomSeeds = flag.Int("seeds", 1, "the number of random visits in each language")

// exampleSetting starts on one of the binary's examples.
func exampleSetting(t *testing.T, language engine.Language, file, goal string) setting {
	text, err := os.ReadFile(filepath.Join("..", "cmd", "byrd", "examples", file))
	must(t, err)
	return setting{file: file, text: string(text), goal: goal, config: debugger.Config{Languages: []engine.Language{language}}}
}

func randomSettings(t *testing.T) map[string]setting {
	return map[string]setting{
		"prolog":   {text: awkwardProlog, goal: "main(Xs, T)"},
		"lisplog":  lisplogSetting(awkwardLisplog, "(main _n _x)"),
		"relfun":   exampleSetting(t, relfun.New(), "ladder.rfp", "route(3, 22, 3)"),
		"cuprolog": exampleSetting(t, cuprolog.New(), "jpsg.p", "p([ken,ga,ai,suru])"),
		"lex4":     exampleSetting(t, lex4.New(), "nouns.lx", "write_lexicon"),
	}
}

// TestRandomVisits sends random keys, clicks and sizes. Each frame must fill the
// terminal exactly, and hold no control character but those of styles.
func TestRandomVisits(t *testing.T) {
	for name, s := range randomSettings(t) {
		for seed := range uint64(*randomSeeds) {
			t.Run(fmt.Sprint(name, seed), func(t *testing.T) {
				s.config.MaxSteps = 3000
				s.commands = []debugger.Command{sampleReportCommand()}
				v := s.visit(t)
				u := randomUser{v, rand.New(rand.NewPCG(seed, 1)), s.goal}
				for _, profile := range []colorprofile.Profile{colorprofile.TrueColor, colorprofile.ASCII} {
					v.look = newLook(v.look.theme, profile)
					for range 400 { // of two or three keys each
						u.act()
						v.checkFrame()
					}
				}
			})
		}
	}
}

type randomUser struct {
	*visitor
	random *rand.Rand
	goal   string
}

func pick[T any](random *rand.Rand, options ...T) T { return options[random.IntN(len(options))] }

func (u randomUser) act() {
	at := image.Pt(u.random.IntN(u.size.X+1), u.random.IntN(u.size.Y+1))
	switch n := u.random.IntN(100); {
	case n < 3:
		u.resize(pick(u.random, 0, 19, 21, 40, 72, 80, 80, 111, 120, 181), pick(u.random, 1, 7, 12, 17, 20, 24, 24, 33, 36))
	case n < 18:
		u.mouse(tea.MouseActionPress, pick(u.random, tea.MouseButtonLeft, tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown, tea.MouseButtonWheelRight), at)
	case n < 22:
		u.mouse(pick(u.random, tea.MouseActionMotion, tea.MouseActionRelease), tea.MouseButtonLeft, at)
	case n < 24:
		u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(pick(u.random, "世界", "a.\nb.\n", "\x1b[2J", "X = 1")), Paste: true})
	case n < 30:
		u.hit("esc esc")
		u.enter(":", pick(u.random, "query "+u.goal, "query "+u.goal, "query spin", "query (spin)", "sample", "sample", "cut", "nocut", "goto 7", "listing", "show"))
	case n < 40:
		u.hit(pick(u.random, "c", "c", "esc", "enter", "down", "tab", ": tab"))
	default:
		u.hitTogether()
	}
}

// hitTogether presses a few keys with no frame between them.
func (u randomUser) hitTogether() {
	for range 1 + u.random.IntN(2) {
		u.Update(keyMessage(pick(u.random, append([]string{"1", "ctrl+d"}, pick(u.random, u.keys...).Keys()...)...)))
		u.Update(keyMessage(pick(u.random, pick(u.random, u.keys...).Keys()...)))
	}
	u.send(workMsg{})
}

func (v *visitor) checkFrame() {
	v.Helper()
	if v.size.X == 0 {
		return
	}
	screen := v.screen()
	lines := strings.Split(screen, "\n")
	if len(lines) != v.size.Y {
		v.Fatalf("%d lines on a screen of %v:\n%s", len(lines), v.size, screen)
	}
	for _, line := range lines {
		if ansi.StringWidth(line) != v.size.X || strings.ContainsFunc(line, unicode.IsControl) {
			v.Fatalf("the line %q on a screen of %v:\n%s", line, v.size, screen)
		}
	}
	if frame := v.View(); strings.Count(frame, "\x1b") != strings.Count(frame, "\x1b[0") {
		v.Fatalf("an escape that is no style: %q", frame)
	}
	if strings.Contains(screen, "internal error") {
		v.Fatalf("the session gave up:\n%s", screen)
	}
}
