package tui

import (
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
)

// marked returns the text that the source pane underlines.
func (v *visitor) marked() string {
	var text strings.Builder
	for _, piece := range strings.Split(v.View(), "\x1b[")[1:] {
		style, shown, _ := strings.Cut(piece, "m")
		if attributes, _, _ := strings.Cut(style, ";38;"); strings.HasSuffix(attributes, ";4") {
			text.WriteString(shown)
		}
	}
	return text.String()
}

func (v *visitor) expectMarked(want string) {
	v.Helper()
	if got := v.marked(); got != want {
		v.Fatalf("the source marks %q, want %q:\n%s", got, want, v.screen())
	}
}

func TestPanesFollowTheCursor(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.expectMarked("pet")
	v.hit("c c")
	v.expectMarked("animal(X)")
	v.seeIn(&v.panes.source, "▸ 1", "EXIT", "◇ 3 animal(cat).")
	v.seeIn(&v.panes.stack, "▸ 1 animal(wolf) p.pl:1", "0 pet(wolf)", "↳ tame(wolf)", "◇ animal(X)", "p.pl:3")
	v.seeIn(&v.panes.bindings, "*X = wolf changed")
	v.hit("space")
	v.expectMarked("tame(X)")
	v.seeIn(&v.panes.bindings, "X = wolf since step 3", "NOT *")
	v.hit("left left")
	v.seeIn(&v.panes.bindings, "X unbound")
	v.seeIn(&v.panes.backtrace, "1 → CALL pet(Who)", "▸ 2 │ → CALL animal(X)", "3 │ ✓ EXIT animal(wolf) ◇")
}

func TestChoosingAFrameMovesSourceAndBindings(t *testing.T) {
	v := visit(t, "top(A) :- B = 1, pet(A), B > 0.\n"+pets, "top(T)")
	v.hit("c c c c c")
	v.seeIn(&v.panes.bindings, "X = wolf")
	v.hit("tab tab down")
	v.expectMarked("pet(A)")
	v.seeIn(&v.panes.bindings, "A = wolf", "B = 1", "NOT X")
	v.hit("enter")
	v.see("step 4/6")
}

func TestABindingThatBacktrackingTakesBackSaysSo(t *testing.T) {
	v := visit(t, "p(X) :- X = a, fail.\n", "p(A)")
	v.hit("n")
	v.seeIn(&v.panes.bindings, "*A unbound undone")
}

func TestMotionKeys(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	for _, move := range [][2]string{
		{"c s", "step 3/3"}, {"S", "step 2/3"}, {"+ c l", "step 6/6"}, {"L", "step 3/6"}, {"- u", "step 10/10"}, {"home", "step 1/10"}, {"n", "step 10/10"},
	} {
		v.hit(move[0])
		v.see(move[1])
	}
}

func TestOutputIsThatOfTheCursor(t *testing.T) {
	v := visit(t, "p(X) :- member(X, [a,b]), write(hello(X)), nl.\n", "p(X)")
	v.hit("n ;")
	v.seeIn(&v.panes.output, "hello(a)", "◆ X = a", "hello(b)", "◆ X = b")
	v.clickOn("◆ X = a")
	v.seeIn(&v.panes.output, "hello(a)", "◆ X = a", "NOT hello(b)")
}

func TestALongAnswerIsShownWhole(t *testing.T) {
	v := visit(t, "", "numlist(100, 160, L)")
	v.hit("n")
	v.seeIn(&v.panes.output, "◆ L = [100,", "\n", "160]")
}

func TestANarrowValueShowsItsStart(t *testing.T) {
	v := visit(t, "p :- Environment = [length-forall([], arrow(a, b)), plus], f(A, B, C) = f(1, 2, 3), q(Environment, A, B, C).\n", "p")
	v.resize(80, 24)
	v.hit("c c")
	v.seeIn(&v.panes.bindings, "Environment = [length")
}

func TestZoomFoldAndSearch(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("n Z")
	v.seeIn(&v.panes.backtrace, "CALL pet(Who) ⊕ 8 steps", "NOT tame")
	v.hit("z x")
	v.seeIn(&v.panes.backtrace, "⊕ 8 steps")
	v.hit("x")
	v.enter(`\`, "tame(wolf)")
	v.see("step 5/10")
	v.hit("ctrl+p")
	v.see("step 4/10")
	v.enter("/", "animal(cat)")
	v.see("step 7/10")
}

func TestBreakpointsByKeyAndMouse(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.clickOn("tame(X)")
	v.hit("B l")
	v.see("step 4/4", "● 1")
	v.hit("B")
	v.see("NOT ●")
	v.hit("< B home l")
	v.see("step 4/4", "● 1")
	v.clickOn("animal(cat).")
	v.hit("down B")
	v.seeIn(&v.panes.source, "● 4")
}

func TestCutShowsWhatItRemoved(t *testing.T) {
	v := visit(t, "p(1) :- !.\np(2).\n", "p(X)")
	v.hit("c")
	v.seeIn(&v.panes.source, "✂ CUT", "p(2). ✂ cut away")
}

func TestManualCut(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("c c ! n")
	v.seeIn(&v.panes.output, "✗ false")
}

func TestManualCutterAsksBesideTheClause(t *testing.T) {
	v := visit(t, "size(N, small) :-\n  N < 3.\nsize(_, large).\n", "size(5, S)")
	v.resize(80, 24)
	v.enter(":", "cut")
	v.hit("n")
	v.seeIn(&v.panes.source, "N < 3.", "╭", "y yes", "n no", "size(_, large). ✂ at stake")
	v.hit("left end n")
	v.see("S = large", "NOT at stake")
}

func TestTermOpensAsATree(t *testing.T) {
	v := visit(t, "p :- numlist(1, 100000, L), X = f(g(deep), `hi`), true(L, X).\n", "p")
	v.hit("c c c c c shift+tab down enter")
	v.see("⊖ f(g(deep),[104,105])", "⊕ 1 g(deep)")
	v.hit("down right t")
	v.see("⊖ 1 g(deep)", "· 1 deep", "2 `hi`")
	v.hit("esc up w end")
	v.see("100 100", "101…")
}

func TestGoalAtAStopAndItsHistory(t *testing.T) {
	file := filepath.Join(t.TempDir(), "state", "history")
	s := setting{text: pets, goal: "pet(Who)", options: Options{HistoryFile: file}}
	v := s.visit(t)
	v.hit("c c")
	v.enter("b", "atom_length(X, N)")
	v.see("step 3/3", "? atom_length(X, N)", "N = 4")
	v = s.visit(t)
	v.hit("Q up")
	v.see("\n ?- pet(Who)")
	v.hit("up")
	v.see("\n ?- atom_length(X, N)")
}

func TestHistoryFileStaysSmall(t *testing.T) {
	file := filepath.Join(t.TempDir(), "history")
	must(t, os.WriteFile(file, []byte(strings.Repeat("goal\told\n", maxHistoryFile/4)+"goal\tnew\n"), 0o600))
	lines := loadHistory(file).of("goal")
	kept, err := os.Stat(file)
	must(t, err)
	if strings.Join(lines, " ") != "old new" || kept.Size() > maxHistoryFile/2 {
		t.Errorf("got %q, and a file of %d bytes", lines, kept.Size())
	}
}

func TestPromptsComplete(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit(": s p tab space a n i tab")
	v.see("\n : spy animal")
	v.hit("enter")
	v.seeIn(&v.panes.source, "◉ 2")
}

func TestCompletionsAreAMenu(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit(": z o tab")
	v.see("3 completions", "zoomin Show one level more", "\n : zoom")
	v.hit("up up")
	v.see("› zoomin", "\n : zoomin")
	v.clickOn("zoom  ")
	v.see("\n : zoom [LEVEL] Show the levels", "NOT completions")
	v.hit("tab esc")
	v.see("\n : zoom", "NOT completions")
}

func TestLongValuesTakeTheSpareRows(t *testing.T) {
	v := visit(t, "p :- numlist(100, 124, L), f(A, B, C, D) = f(a, b, c, d), done(L, A, B, C, D).\n", "p")
	v.hit("c c c c")
	v.seeIn(&v.panes.bindings, "L = [100,", "\n", "\n", "124]", "D = d")
}

func TestATreeOpensWhatIsTooLongForItsRow(t *testing.T) {
	v := visit(t, "p :- numlist(100, 150, L), done(pair(left(L), right(short))).\n", "p")
	v.hit("c c c w")
	v.see("⊖ 1 pair(", "⊖ 1 left(", "⊖ 1 [100,", "· 1 100")
	v.hit("end")
	v.see("⊕ 2 right(short)")
}

func TestALongGoalWrapsBetweenItsWords(t *testing.T) {
	v := visit(t, "p :-\n    unify_with_occurs_check(FunctionType, arrow(FunctionType, _)).\n", "p")
	v.resize(80, 24)
	v.hit("c")
	v.seeIn(&v.panes.source, "unify_with_occurs_check( ", "\n", "FunctionType,")
}

func TestPasteIsNeverKeys(t *testing.T) {
	v := visit(t, pets, "")
	v.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("animal(X), % quit\ntame(X)"), Paste: true})
	v.hit("enter n")
	v.see("?- animal(X), tame(X)", "X = cat")
}

func TestPastedInputComesLineByLine(t *testing.T) {
	v := visit(t, "", "read(A), read(B)")
	v.hit("n")
	v.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("a.\nb.\n"), Paste: true})
	v.see("A = a, B = b")
}

func TestMessageLeadsToItsLine(t *testing.T) {
	v := visit(t, "a(X).\n"+strings.Repeat("\n", 60)+"b :- c(.\n", "")
	v.see("1 error", "Source p.pl:62", "▲ p.pl:1:3", "✗ p.pl:62", "NOT ^")
	v.clickOn("p.pl:1:3")
	v.seeIn(&v.panes.source, "▲ 1 a(X). ▲")
}

func TestSuspendedGoalsAreShown(t *testing.T) {
	v := visit(t, "p :- freeze(X, write(woken)), X = 1.\n", "p")
	v.hit("c c")
	v.seeIn(&v.panes.bindings, "∴", "write(woken)")
	v.hit("c s")
	v.seeIn(&v.panes.bindings, "X = 1", "NOT ∴")
}

func TestTimelineAndBookmarks(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("n")
	v.clickAt(image.Pt(v.timeline.area.Min.X+v.timeline.start(4), v.timeline.area.Min.Y))
	v.see("step 5/10")
	v.enter("m", "here")
	v.hit("home")
	v.see("⚑", "◆", "Source", "⚑ here")
	v.enter("g", "here")
	v.see("step 5/10")
	v.mouse(tea.MouseActionPress, tea.MouseButtonLeft, v.timeline.area.Min)
	v.mouse(tea.MouseActionMotion, tea.MouseButtonLeft, image.Pt(100, 20))
	v.send(dragMsg{})
	v.see("step 10/10", "✓ EXIT ◆ Who = cat")
}

func TestLongLineWrapsAroundItsGoal(t *testing.T) {
	v := visit(t, "a_long_name_for_a_head(First, Second) :- First = 1, Second = f(First, First).\n", "a_long_name_for_a_head(A, B)")
	v.resize(80, 24)
	v.hit("c c c")
	v.seeIn(&v.panes.source, "1 a_long_name_for_a_head(First, Second)", "\n", "Second = f(First, First).")
	v.expectMarked("Second = f(First, First)")
}

func TestPanesHideGrowAndFill(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("n shift+tab")
	before := v.panes.focusedTile().area
	v.hit("} ) )")
	if got := v.panes.focusedTile().area.Size().Sub(before.Size()); got != image.Pt(4, 2) {
		t.Errorf("the pane grew by %v", got)
	}
	border := v.find("Stack").Add(image.Pt(-3, 2))
	v.mouse(tea.MouseActionPress, tea.MouseButtonLeft, border)
	v.mouse(tea.MouseActionMotion, tea.MouseButtonLeft, image.Pt(50, border.Y))
	if at := v.find("Stack"); at.X != 53 {
		t.Errorf("the dragged pane's title is at %v", at)
	}
	v.hit("F")
	v.see("NOT Source")
	v.hit("F H")
	v.see("Source", "Output", "NOT Bindings")
	v.hit("V")
	v.see("Source", "Stack", "Backtrace", "Output")
}

func TestHelpIsSearchedAsOneTypes(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("? / b o o k m")
	v.see("Bookmark this step", ":mark", "NOT Creep")
	v.hit("esc")
	v.see("Creep")
	v.hit("esc")
	v.enter(":", "help retry")
	v.see("Retry this box", "NOT Bookmark")
}

func TestAKeyThatIsOffSaysWhy(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("left")
	v.see("▲ " + v.session.Off("back"))
}

func TestARefusalEndsWithTheWorkThatCausedIt(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.status.Busy = "running"
	v.refuse("still running")
	if v.follow(); v.notice.Text != "" {
		t.Errorf("the notice is still %q", v.notice.Text)
	}
}

func TestCopiedSteps(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("n")
	if got, want := traceText(v.session, 8, 10), " 8 |  CALL tame(cat)\n 9 |  EXIT tame(cat)\n10 EXIT pet(cat)\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	v.enter(":", "copy 2 99")
	v.see("steps from 1 to 10")
}

func TestHintsWaitForTheirCommands(t *testing.T) {
	hints := []debugger.Offer{{Label: "Go on.", Command: "creep"}, {Label: "Return.", Command: "back"}}
	v := setting{config: debugger.Config{Examples: []debugger.Example{{Name: "pets", File: "pets.pl", Text: pets, Goal: "pet(P)", Hints: hints}}}}.visit(t)
	v.hit("E enter")
	v.see("1/2 press c Go on.")
	v.hit("s")
	v.see("1/2 press g and type 1, to return", ":hide hints")
	v.hit("home down")
	v.see("1/2 press ← to step back to where")
	v.hit("c")
	v.see("1/2 press g")
	v.enter("g", "1")
	v.see("1/2 press c Go on.")
	v.hit("c")
	v.see("2/2 press ← Return.")
	v.hit("c left")
	v.see("NOT press")
	v.hit("E enter")
	v.see("1/2 press c Go on.")
	v.enter("Q", "animal(A)")
	v.see("CALL animal(A)", "NOT press")
}

func TestANeckStartsAQueryAndRemovesNoClause(t *testing.T) {
	for _, line := range []string{"- animal(A).", "-animal(A)", ":- animal(A).", "?- animal(A)."} {
		v := visit(t, pets, "pet(Who)")
		v.enter(":", line)
		v.hit("n")
		v.see("?- animal(A)", "A = wolf")
	}
}

func TestFindingInTheSource(t *testing.T) {
	v := visit(t, "% tame(pets)\n"+pets, "pet(Who)")
	v.hit("c c c d")
	v.see("Source p.pl:5")
	v.enter("/", "animal")
	v.see("step 4/4", "Source p.pl:2")
	v.hit("ctrl+n ctrl+n ctrl+p")
	v.see("Source p.pl:3")
	v.enter(":", "source 2")
	v.hit("> > > d")
	v.see("Source p.pl:3")
	v.enter(":", "source wolf")
	v.see(`no line or definition "wolf"`)
}

func TestAGoalInNoFileMarksTheGoalAroundIt(t *testing.T) {
	v := visit(t, "p :- assertz((q :- atom(a))), call(q).\n", "p")
	v.hit("c c c c c")
	v.see("CALL atom(a)")
	v.expectMarked("q")
}

func TestLispFunctionsAreBoxes(t *testing.T) {
	v := lisplogSetting("(defun twice (n) (sum n n))\n(defun sum (a b) (plus a b))\n(ass (double _x _y) (is _y (twice _x)))\n", "(double 4 _d)").visit(t)
	v.hit("c c c")
	v.expectMarked("(sum n n)")
	v.seeIn(&v.panes.bindings, "n = 4")
	v.hit("n")
	v.seeIn(&v.panes.backtrace, "λ EVAL (twice 4)", "⇒ VALUE (twice 4)", "8", "EXIT (double 4 8)")
}

func TestAFileIsShownBeforeAnyGoal(t *testing.T) {
	v := visit(t, pets, "")
	v.see("step 0/0", "tame(cat).", "press b to type a goal", "NOT Backtrace")
	v.hit("down down down B")
	v.enter("b", "tame(T)")
	v.see("step 1/1", "Stack", "● 4", "Backtrace", "Enter fold", "NOT Output")
}

func TestPurgedStepsAreMarked(t *testing.T) {
	const program = "go :- work(100000), last.\nwork(N) :- forall(between(1, N, I), _ is random(1<<60)+I).\nlast.\n"
	v := setting{text: program, goal: "go", config: debugger.Config{MaxTrace: 256 << 10}}.visit(t)
	v.hit("n home")
	v.seeIn(&v.panes.backtrace, "CALL go", "⊕", "purged")
}

func TestAChangedFileStaysNoticedUntilItIsReloaded(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("n")
	must(t, os.Chtimes("p.pl", time.Time{}, time.Unix(1e9, 0)))
	v.send(watchMsg{})
	v.see("NOT changed")
	must(t, os.WriteFile("p.pl", []byte(pets+"tame(wolf).\r\n"), 0o600))
	v.send(watchMsg{})
	v.hit("home c c !")
	v.see("file changed", "CUT")
	v.hit("R")
	v.see("tame(wolf).", "NOT changed")
}

func TestARowThatIsJustFullLosesNothing(t *testing.T) {
	v := visit(t, "p :- atom(abcdefghijklmnopqrstuvwxyz), atom(b).\n", "p")
	v.resize(80, 24)
	v.hit("c")
	v.seeIn(&v.panes.source, "xyz),", "\n", "atom(b).", "NOT …")
}

func TestAFaultOfAReloadIsShownInPlaceOfTheGoal(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	must(t, os.WriteFile("p.pl", []byte(pets+"tame(.\n"), 0o600))
	v.send(editedMsg{})
	v.see("step 1/1", "Source p.pl:5")
	v.hit("c")
	v.see("Source p.pl:1")
}

func TestAGoalIsSolvedInThePastOfARunThatIsOver(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("n home c c")
	v.enter("b", "atom_length(X, N)")
	v.see("?- pet(Who)", "step 3/10", "N = 4")
	v.hit("end")
	v.enter("b", "tame(T)")
	v.see("?- tame(T)", "step 1/1")
}

func TestTheBacktraceHoldsStillUnderAClickAndCentresAfterAJump(t *testing.T) {
	v := visit(t, "", "forall(between(1, 40, X), atom(a))")
	v.hit("n")
	rows := v.panes.backtrace.rows
	v.clickAt(v.panes.focusedTile().inside().Min)
	v.seeIn(&v.panes.backtrace, "▸ "+number(rows[0].Step), number(rows[len(rows)-1].Step), "NOT "+number(rows[0].Step-1))
	for _, move := range []func(){func() { v.enter("g", "60") }, func() { v.enter("g", number(v.panes.backtrace.rows[0].Step)) }, func() { v.hit("F") }} {
		move()
		if rows = v.panes.backtrace.rows; rows[len(rows)/2].Step != v.status.Step {
			t.Fatalf("the cursor is not in the middle:\n%s", v.screen())
		}
	}
}

func TestOutputTakesTheRowsThatItNeeds(t *testing.T) {
	v := visit(t, "", "forall(between(1, 4, X), (write(line(X)), nl))")
	v.resize(80, 24)
	v.hit("n")
	v.see("Output more above", "line(4)")
	v.hit("tab")
	v.seeIn(&v.panes.output, "line(1)", "line(4)", "◆ true")
	v.see("Backtrace", "NOT more above")
	v.hit("shift+tab H")
	if rows := v.panes.focusedTile().inside().Dy(); rows != 12 {
		t.Errorf("without the backtrace the source has %d rows, want 12:\n%s", rows, v.screen())
	}
}

func TestANarrowChoiceKeepsItsClause(t *testing.T) {
	v := visit(t, "long_predicate_name(1).\nlong_predicate_name(2).\n", "long_predicate_name(X)")
	v.resize(80, 24)
	v.hit("c")
	v.seeIn(&v.panes.stack, "◇ long_predicate_", "…, clause 2")
}

func TestATreeOpensTheOnlyPartOfItsRoot(t *testing.T) {
	v := visit(t, "", "nonvar(f(a, g(b)))")
	v.hit("w")
	v.see("⊖ 1 f(a,g(b))", "· 1 a", "⊕ 2 g(b)")
}

func TestAnExampleThatCannotRunHasNoHints(t *testing.T) {
	example := debugger.Example{Name: "pets", File: "pets.pl", Text: pets, Goal: "pet(", Hints: []debugger.Offer{{Label: "Go on.", Command: "creep"}}}
	v := setting{config: debugger.Config{Examples: []debugger.Example{example}}}.visit(t)
	v.hit("E enter")
	v.see("syntax error", "NOT Go on.")
}
