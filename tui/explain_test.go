package tui

import (
	"os"
	"testing"

	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

const larger = "max(X, Y, X) :- X >= Y.\nmax(_, Y, Y).\n"

func TestWhyLeadsToTheCause(t *testing.T) {
	v := visit(t, "go :- pick(X), check(X).\npick(1).\ncheck(X) :- X > 2.\n", "go")
	v.hit("n y")
	v.see("Source p.pl:3", "1>2")
	v.hit("enter")
	v.seeIn(&v.panes.stack, "▸ 2 1>2", "check(1)")
}

func TestOriginOfAPartOfAValue(t *testing.T) {
	v := visit(t, "go(T) :- T = f(a, N),\n  N is 6*7,\n  nonvar(T).\n", "go(T)")
	v.hit("c c c c c shift+tab w down down o")
	v.seeIn(&v.panes.report, "p.pl:2")
}

func TestProofLeavesOutFailedAttempts(t *testing.T) {
	v := visit(t, pets, "pet(Who)")
	v.hit("n p")
	v.seeIn(&v.panes.report, "⊖ pet(cat)", "│ animal(cat)", "│ tame(cat)", "NOT wolf")
}

func TestProfileCountsInTheGutter(t *testing.T) {
	v := visit(t, pets+"unused.\n", "pet(Who)")
	v.hit("n P")
	v.seeIn(&v.panes.report, "calls", "tame/1 2 1")
	v.see("tried/succeeded")
	v.seeIn(&v.panes.source, "1/1", "pet(X)", "never unused.")
}

func TestACutIsTriedAndWritten(t *testing.T) {
	v := visit(t, larger, "max(3, 2, M)")
	v.hit("tab < T")
	v.seeIn(&v.panes.report, "X >= Y, !.", "M = 2")
	v.enter(":", "writecut")
	v.see("(y or n)")
	v.hit("y")
	text, err := os.ReadFile("p.pl")
	must(t, err)
	if want := "max(X, Y, X) :- X >= Y, !.\nmax(_, Y, Y).\n"; string(text) != want {
		t.Errorf("the file holds %q, want %q", text, want)
	}
	v.seeIn(&v.panes.source, "X >= Y, !.")
}

func TestATrialsChangeIsColouredAndOutlastsBrowsing(t *testing.T) {
	v := visit(t, larger, "max(3, 2, M)")
	v.hit("tab < T")
	for line, ink := range map[string]canvas.Style{"- max(X, Y, X) :- X >= Y.": v.look.failure, "+ max(X, Y, X) :- X >= Y, !.": v.look.success} {
		var want canvas.Canvas
		want.Reset(len(line), 1, v.look.wash(ink))
		want.Print(0, 0, canvas.Text(line, ink))
		at := v.find(line)
		if got := v.renderer.Render(v.grid.Sub(at.X, at.Y, len(line), 1)); got != v.renderer.Render(want) {
			t.Errorf("got %q, want %q", got, v.renderer.Render(want))
		}
	}
	v.hit("1")
	v.see("byrd trial ?-", "U undo", "NOT write the change")
	v.hit("U")
	v.see("write the change", "NOT byrd trial")
	v.clickOn("Esc close")
	v.see("NOT write the change")
}
