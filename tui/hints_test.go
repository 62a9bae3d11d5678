//go:build unix

package tui_test

import (
	"cmp"
	"os"
	"os/exec"
)

// A lesson is the key or command that a hint shows, what its words say to type
// after that, and what the screen then holds.
type lesson struct{ key, typed, result string }

func exampleLessons() map[string][]lesson {
	return map[string][]lesson{
		"tour": {
			{"c", "", "CALL route"}, {"s", "", "Fare  = 95"}, {"c", "", "CALL affordable(95)"}, {"c", "", "CALL 95=<60"},
			{"u", "", "FAIL affordable(95)"}, {"y", "", "Why"}, {"c", "", "REDO route"}, {"n", "", "Fare = 55"}, {"←", "", "in the past"},
			{"Z", "", "⊕"}, {"z", "", "down to level 2"}, {"Home", "", "step 1/"}, {"c", "", "step 2/"}, {"s", "", "step 5/"},
			{"!", "", "✂ CUT"}, {"n", "", "✗ false"}, {"U", "", "in the past"}, {"?", "", "Creep: one step"},
		},
		"cut": {{"n", "", "◆ Grade = distinction"}, {";", "", "◆ Grade = pass"}, {"K", "", "a cut after Mark >= 90"}},
		"wren": {
			{"g", "10\r", "CALL tokens(Tokens,[112,"}, {"t", "", "CALL tokens(Tokens,`program"}, {":spy command", "\r", "spying on command"},
			{"l", "", "CALL command(Command,[read"}, {"l", "", "EXIT command(read(m)"}, {"n", "", "◆ Tree = "}, {"w", "", "while(neq("},
		},
		"square":  {{"g", "5\r", " in 1..9"}, {"g", "9\r", ` in 1..4\/6..9`}, {"n", "", "◆ Rows = [[2,9,4],"}},
		"parcels": {{"c", "", "CALL (is"}, {"c", "", "EVAL (weights"}, {"c", "", "CALL (item"}, {"u", "", "VALUE (weights"}, {"n", "", "◆ _carrier = van"}},
		"squeeze": {
			{"n", "", "◆ _short = (a b)"}, {";", "", "◆ _short = (a a b)"}, {":cut", "\r", "cutter is on"}, {":restart", "\r", "step 1/1"},
			{"n", "", "◆ _short = (a b)"}, {";", "", "cut the clause?"}, {"", "y", "permanent?"}, {"", "n", "no more answers"}, {"K", "", "a cut after the head"},
		},
		"ladder":      {{"c", "", "EVAL moves(3)"}, {"s", "", "VALUE moves(3)"}, {"n", "", "◆ [3, 5, 7, 22]"}, {";", "", "◆ [3, 10, 20, 22]"}},
		"ladder-lisp": {{"c", "", "EVAL (moves 3)"}, {"s", "", "VALUE (moves 3)"}, {"n", "", "◆ (tup 3 5 7 22)"}, {";", "", "◆ (tup 3 10 20 22)"}},
		"jpsg":        {{"n", "", "∴ c"}, {"shift+Tab", "", "Enter tree"}, {"Enter", "", "clause2"}},
		"folding":     {{"c", "", "CALL transform"}, {"z", "", "3/5"}, {"c", "", "CALL define"}, {"g", "14\r", "EXIT fold"}, {"n", "", "◆ true"}},
		"nouns": {
			{"n", "", "◆ true"}, {"Q", "realize('Milch', Form, nom_pl)\r", "step 1/1"}, {"n", "", "✗ false"}, {"y", "", "class plural gives number: pl"},
		},
	}
}

// followHints does what an example's hints say, and checks what they promise.
func followHints(example string, lessons []lesson) func(*terminal) {
	sequences := map[string]string{"←": "\x1b[D", "Home": "\x1b[H", "shift+Tab": "\x1b[Z", "Enter": "\r"}
	return func(p *terminal) {
		if _, err := exec.LookPath("swipl"); example == "square" && err != nil && os.Getenv("BYRD_REQUIRE_SWIPL") != "1" {
			p.Skip("swipl is not installed")
		}
		if example == "tour" {
			p.start()
			p.see("Examples", "tour")
			p.keys("\r")
		} else {
			p.start("--example", example)
		}
		p.see("step 1/1")
		for _, l := range lessons {
			if l.key != "" {
				p.see("  " + l.key + "  ")
			}
			p.keys(cmp.Or(sequences[l.key], l.key) + l.typed)
			p.see(l.result)
		}
	}
}
