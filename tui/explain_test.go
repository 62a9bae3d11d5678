package tui

import (
	"os"
	"testing"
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
