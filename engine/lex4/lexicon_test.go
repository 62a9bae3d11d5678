package lex4

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

var (
	_ engine.Narrator  = language{}
	_ engine.Outliner  = language{}
	_ engine.Surveyor  = language{}
	_ engine.CutWriter = language{}
)

// TestLexicons loads each file of testdata. There a line "%? GOAL" is followed by
// a line "%= TEXT" for each answer, and for an error. "%? NAME" is class(NAME, S, _).
func TestLexicons(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.lx")
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			s, cases := load(t, string(text)), strings.Split(string(text), "\n%? ")[1:]
			if len(cases) == 0 {
				t.Error("the file has no cases")
			}
			for _, c := range cases {
				s.expect(readCase(c))
			}
		})
	}
}

func readCase(text string) (goal, want string) {
	lines := strings.Split(text, "\n")
	if goal = lines[0]; !strings.ContainsAny(goal, "(,") {
		goal = "class(" + goal + ", S, _)"
	}
	var wanted []string
	for _, line := range lines[1:] {
		if answer, ok := strings.CutPrefix(line, "%= "); ok {
			wanted = append(wanted, answer)
		}
	}
	return goal, strings.Join(wanted, "\n")
}

func TestFaultsNameTheirPlaceAndChain(t *testing.T) {
	const noun = "class n :< top >: top.\n"
	for _, c := range []struct{ lexicon, goal, want string }{
		{"class p :< q >: a: 1.\nclass q :< p >: b: 1.", "classes",
			"l.lx:2:12: classes inherit from one another in a cycle: class p (l.lx:1) → class q (l.lx:2) → class p"},
		{"class p :< p >: a: 1.", "class(p, _, _)",
			"l.lx:1:12: classes inherit from one another in a cycle: class p (l.lx:1) → class p"},
		{"class noun :< top >: top.\nbase b :<< nuon >>: top.", "bases",
			"l.lx:2:12: there is no class nuon, which base b names as its superclass; did you mean noun?"},
		{"class p :< top >: # strcat(a).", "classes",
			"l.lx:1:19: there is no template strcat/1, which class p calls; did you mean strcat/2?"},
		{"class p :< top >: # strcta(a, b).", "classes",
			"l.lx:1:19: there is no template strcta/2, which class p calls; did you mean strcat/2?"},
		{"# p :: top.", "# p",
			"goal:1:3: definitions and templates stand only in a file; a goal is Prolog, such as realize(Base, Instance, Class)"},
		{"class p :< top >: a: @ nowhere.", "classes",
			"l.lx:1:24: there is no class nowhere, which class p refers to"},
		{"# p :: # q.\n# q :: a: # p.", "classes",
			"l.lx:2:11: templates call one another in a cycle: template p/0 (l.lx:1) → template q/0 (l.lx:2) → template p/0"},
		{noun + "class p :< n >: a: @ q.\nclass q :< p >: b: 1.\nbase b :<< n >>: c: 1.", "realize",
			"l.lx:2:20: references lead in a cycle: base b → class p (l.lx:2) → @@ b @ q (l.lx:2) → class q (l.lx:3) → class p (l.lx:2) → @@ b @ q (l.lx:2)"},
		{noun + "base b :<< n >>: c: 1 & d: 2 - c.", "bases",
			"l.lx:2:30: subtraction is not allowed in a base: base b"},
		{noun + "# drop(X) :: X - c.\nbase b :<< n >>: # drop(c: 1 & d: 2).", "bases",
			"l.lx:2:16: subtraction is not allowed in a base: base b (l.lx:3) → template drop (l.lx:2)"},
		{"class p :< top >: a: # intdiv(1, 0).", "class(p, _, _)",
			"l.lx:1:22: # intdiv divides by zero: class p (l.lx:1)"},
		{"class p :< top >: a: # strlen(b: 1).", "class(p, _, _)",
			"l.lx:1:22: # strlen needs a string, but has b: 1: class p (l.lx:1)"},
		{"class sg :< top >: num: sg.\nclass pl :< top >: num: pl.\nclass both :< sg & pl >: top.", "class(both, _, _)",
			"l.lx:1:25: the depth limit of 500 (the flag lex4_depth) was reached, most likely in a cycle; the value sg is no constant, but stands for the class of that name: " +
				"class both → value sg (l.lx:1) → value pl (l.lx:2) → value sg (l.lx:1) → and so on"},
	} {
		load(t, c.lexicon).expect(c.goal, c.want)
	}
}

func TestTheUserSetsTheDepthLimit(t *testing.T) {
	s := load(t, "class chain :< top >: (end \\ next: chain).\nclass three :< top >: c: chain & c: next: next: next: end.")
	s.expect("set_prolog_flag(lex4_depth, 4), class(three, S, _)", "S = [c:[next:[next:[next:end]]]]")
	if got := s.answers("set_prolog_flag(lex4_depth, 3), class(three, S, _)", nil); !strings.Contains(got, "the depth limit of 3") {
		t.Errorf("with a limit of 3 it gives %s", got)
	}
	if got := s.answers("set_prolog_flag(lex4_depth, none), classes", nil); !strings.Contains(got, "must be a positive integer") {
		t.Errorf("with a limit of none it gives %s", got)
	}
}

func TestComplaintsAboutTheText(t *testing.T) {
	for text, want := range map[string]string{
		"class p :< top >: a: 1\nclass q :< top >: top.":   "l.lx:1:22: syntax error: a full stop is missing after this",
		"class P :< top >: top.":                           "l.lx:1:7: syntax error: a name that starts with a capital letter needs quotes: 'P'",
		"base b :< top >: top.":                            "l.lx:1:8: syntax error: expected :<< and the superclasses, but found :<",
		"class p :< top >: (a: 1.":                         "l.lx:1:24: syntax error: a closing bracket is missing before the full stop",
		"class p :< top >: a: $ \"b.":                      "l.lx:1:24: syntax error: this quote is not closed on its line",
		"class p :< top >: a: f(1).":                       "l.lx:1:22: syntax error: a value has no arguments",
		"class p :< top >: # t (1).":                       "l.lx:1:23: syntax error: no space may stand",
		"class top :< top >: a: 1.":                        "l.lx:1:7: syntax error: top is the most general class",
		"class p :< top >: a: 1, b: 2.":                    "but found ,; & joins attributes",
		"class p :< top >: a: (1 | 2).":                    `but found |; \ divides alternatives`,
		"class p :< top >: a: Stem & b: Stem & c: Stme.":   "l.lx:1:42: warning: the variable Stme is written only once; is it the same as Stem?",
		"class p :< top >: Case: 1 & a: Num1 & b: Num2.":   "l.lx:1:19: warning: Case is a variable, written only once; the constant is 'Case'",
		"base b :<< top >>: lemma: Haus & a: X & b: X.":    "l.lx:1:27: warning: Haus is a variable, written only once",
		"# strlen(S) :: S.":                                "template strlen/1 is built in, so this definition is ignored",
		"class p :< q >: a: 1 \\ a: 2.":                    "this alternative inherits nothing",
		"class p :< top >: " + strings.Repeat("(", 20_000): "more than 10000 levels deep",
	} {
		s := start(t, engine.Host{}, text+"\nclass next :< top >: read: yes.\n")
		if len(s.Reports) != 1 || !strings.Contains(s.Reports[0], want) {
			t.Errorf("%.60q gives %q, want %q", text, s.Reports, want)
		}
		s.expect("class(next, S, _)", "S = [read:yes]")
	}
}

func TestABaseThatGivesNothingIsReported(t *testing.T) {
	s := load(t, `class p :< top >: a: 1.
class q :< top >: stem: S & n: # strlen(S).
base homeless :<< p & q >>: top.
base stemless :<< q >>: top.`)
	s.expect("realize, realize(_, _, _)", "false")
	if got := strings.Join(s.Reports, "\n"); len(s.Reports) != 2 ||
		!strings.Contains(got, "base homeless belongs to no class") || !strings.Contains(got, "base stemless has no instance in class q") {
		t.Errorf("it reports\n%s", got)
	}
}

func TestConsultingAgainReplacesTheDefinitions(t *testing.T) {
	s := load(t, "class p :< top >: a: 1.\nbase b :<< p >>: top.")
	s.expect("realize(b, I, p)", "I = [a:1]")
	if err := s.ConsultText("l.lx", "class p :< top >: a: 2.\nbase c :<< p >>: top."); err != nil {
		t.Fatal(err)
	}
	s.expect("realize(B, I, p)", "B = c, I = [a:2]")
}

func TestKeptDisjunctionsAreNotMultiplied(t *testing.T) {
	var wide strings.Builder
	for _, name := range strings.Split("abcdefghijklmnopqrstuvwxyz", "") {
		wide.WriteString(name + `: (1 \ 2 \ (deep: 3)) & `)
	}
	s := load(t, "class wide :< top >: "+wide.String()+"top.\nclass wider :< wide >: more: 1.\nbase one :<< wide >>: a: 2.")
	s.expect("realize(one, _I, wider), length(_I, N)", "N = 27")
}
