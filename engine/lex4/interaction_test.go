package lex4

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

const verbs = `class verb :< top >: stem: top.
class past :< verb >: stem: S & tense: past & form: # strcat(S, $ "te").
base lach :<< verb >>: stem: $ "lach".
base 'Sag' :<< verb >>: stem: $ "sag" & tense: present.
base hol :<< verb >>: stem: $ "hol".
`

func expectFile(t *testing.T, name, want string) {
	t.Helper()
	if got, err := os.ReadFile(name); err != nil || string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", name, got, err, want)
	}
}

func TestDirectivesLoadAndWriteALexicon(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("verbs.lx", []byte(verbs), 0o600); err != nil {
		t.Fatal(err)
	}
	load(t, `:- ['verbs.lx'].
:- classes.
:- bases.
:- realize.
:- frealize(file(out, write), realize(B, I, _), _, ['entry(', p(B, [quoted(true)]), ', ', p(I, [quoted(true)]), ').'], [past]).
:- frealize(file(out, append), realize(B, _, C), _, [B, ' ', C, '\n']).`)
	expectFile(t, "out", `entry(lach, [stem: $"lach",tense:past,form: $"lachte"]).
entry(hol, [stem: $"hol",tense:past,form: $"holte"]).
lach verb
lach past
Sag verb
hol verb
hol past
`)
}

func TestTheFilterChoosesAndCompletesEntries(t *testing.T) {
	for filter, want := range map[string]string{
		"memberchk(form:F, I)":                "lach:lachte hol:holte ",
		"(B \\== lach, memberchk(form:F, I))": "hol:holte ",
		"by_pattern":                          "hol:short ",
		"by_pattern(_)":                       "hol:short ",
		"by_entry(_, F)":                      "lach:past ",
	} {
		s := load(t, verbs+"by_pattern([hol, _, short, _]).\nby_entry(realize(lach, _, Class), Class).\n")
		goal := "\\+ \\+ frealize(file(user, write), realize(B, I, _), " + filter + ", [B, :, F, ' '], [past]), fail"
		if got := s.answers(goal, nil); got != "false" || s.Output.String() != want {
			t.Errorf("the filter %s gives %s and writes %q, want %q", filter, got, s.Output.String(), want)
		}
	}
}

func TestFrealizeRefusesAnUnknownName(t *testing.T) {
	s := load(t, "class noun :< top >: top.\nbase house :<< noun >>: top.")
	for entry, want := range map[string]string{
		"realize(huose, _, _)": "there is no base huose; did you mean house?",
		"realize(_, _, nuon)":  "there is no class nuon; did you mean noun?",
	} {
		if got := s.answers("frealize(file(user, write), "+entry+", _, [])", nil); got != want {
			t.Errorf("%s gives %s", entry, got)
		}
	}
}

func TestAFailedFrealizeLeavesTheOldFileWhole(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("out", []byte("old\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	s := load(t, verbs+"late(hol) :- throw(stop).\nlate(_).\n")
	for goal, want := range map[string]string{
		"frealize(file(out, write), realize(B, _, _), late(B), [B])":  "stop",
		"frealize(file(out, append), realize(B, _, _), late(B), [B])": "stop",
		"frealize(file(out, write), _, _, [x], [pats])":               "there is no class pats; did you mean past?",
		"frealize(file(out, write), _, _, x)":                         "list",
		"frealize(out, _, _, [x])":                                    "needs file(Name, write)",
		"frealize(file('no/out', write), _, _, [x])":                  "cannot write no/out",
	} {
		if got := s.answers(goal, nil); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", goal, got, want)
		}
		expectFile(t, "out", "old\n")
		if left, _ := os.ReadDir("."); len(left) != 1 {
			t.Fatalf("%s leaves %v", goal, left)
		}
	}
}

func TestALongComputationShowsProgress(t *testing.T) {
	var told []string
	s := start(t, engine.Host{Progress: func(text string) { told = append(told, text) }}, verbs)
	s.answers("frealize(file(user, write), realize(B, _, _), (B == 'Sag' -> sleep(0.31) ; true), [], [verb])", nil)
	if !slices.Contains(told, "frealize: 2 of 3 bases") || told[len(told)-1] != "" {
		t.Errorf("the progress was %q", told)
	}
}

func TestTheDialoguesTakeADefinitionApart(t *testing.T) {
	const lexicon = verbs + `class odd :< past >: mood: ind & tense: future.
class odd :< verb >: mood: imp.
base bad :<< past >>: stem: $ "x" & tense: now.`
	for _, c := range []struct{ goal, keys, answer, shown string }{
		{"class_debug(odd, _S, U), last(_S, P)", "\n\n", "U = past, P = mood:ind", "past and future do not unify at tense"},
		{"class_debug(odd, _S, U), last(_S, P)", "f\n\n", "U = verb, P = mood:imp", "result: stem: top & mood: imp"},
		{"class_debug(odd, _, _)", "what\na\n", "false", "class past gives tense: past (l.lx:2)"},
		{"class_debug(odd, _, _)", "f\nf\n", "false", "There are no more alternatives."},
		{"class_debug(odd, _, _)", "", "false", "no result"},
		{"base_debug(bad, S, C)", "\n\n", `S = [stem: $"x",tense:past,form: $"xte"], C = past`, "base bad :<< past >>: stem: $ \"x\"\n  result"},
		{"realize_debug('Sag', I, past)", "\n\n\n", `I = [stem: $"sag",tense:present]`, "base 'Sag' gives tense: present (l.lx:4)"},
		{"realize_debug(lahc, _, past)", "", "false", "there is no base lahc; did you mean lach?"},
		{"quick_class_debug(odd, U)", "f\n\n", "U = verb", "class odd :< past"},
		{"quick_class_debug(past, odd)", "\n\n", "true", "class past :< verb"},
	} {
		s := start(t, engine.Host{Input: strings.NewReader(c.keys)}, lexicon)
		if got := s.answers(c.goal, nil); got != c.answer || !strings.Contains(s.Output.String(), c.shown) {
			t.Errorf("%s with %q gives %s after\n%s\nwant %s after %q", c.goal, c.keys, got, s.Output.String(), c.answer, c.shown)
		}
	}
}
