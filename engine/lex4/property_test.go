package lex4

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var seeds = flag.Int("seeds", 40, "how many seeds each property is tried with")

// normalForms sorts attributes and results, and multiplies disjunctions out. A shared one is chosen once.
const normalForms = `
results(Template, Value, Goal, Set) :-
    findall(Template-Form, ( Goal, spread(Value, Form, [], _), numbervars(Form, 0, _) ), All),
    sort(All, Set).

spread(V, V, Seen, Seen) :- ( var(V) ; atomic(V) ; V = $(_) ), !.
spread(V, Form, Seen, Seen) :- member(Old-Form, Seen), same_term(Old, V), !.
spread(V, Form, Seen, [V-Form|Later]) :- V = A\B, !, ( spread(A, Form, Seen, Later) ; spread(B, Form, Seen, Later) ).
spread(V, Form, Seen, Later) :- is_list(V), !, sort(1, @<, V, Sorted), foldl(spread_pair, Sorted, Form, Seen, Later).
spread(V, not(Set), Seen, Seen) :- findall(X, sub_term(~X, V), Xs), sort(Xs, Set).

spread_pair(Name:V, Name:Form, Seen, Later) :- spread(V, Form, Seen, Later).
`

// A generator writes random expressions over few names, so that they often meet.
type generator struct {
	*rand.Rand
	plainChoices bool // disjunctions are of constants only
	classValues  bool // a class may stand as a value, where it stays unexpanded in some orders
}

func (g generator) pick(words ...string) string { return words[g.IntN(len(words))] }

func (g generator) structure(depth int) string {
	pairs := make([]string, 1+g.IntN(2))
	for i := range pairs {
		pairs[i] = g.pick("a", "b", "c", "d") + ": " + g.value(depth)
	}
	return "(" + strings.Join(pairs, " & ") + ")"
}

func (g generator) value(depth int) string {
	switch n := g.IntN(10); {
	case n < 3:
		return g.pick("X", "Y", "Z", "top")
	case n == 3 && g.classValues:
		return g.pick("either", "p")
	case n < 5 || depth == 0:
		return g.pick("p", "p", "q", "~q", "~r", `$ "s"`)
	case n < 7 && g.plainChoices:
		return g.pick(`(p \ q)`, `(q \ p \ r)`)
	case n < 7:
		return "(" + g.value(depth-1) + ` \ ` + g.value(depth-1) + ")"
	}
	return g.structure(depth - 1)
}

// forSeeds fails if fewer than a fifth of the seeds have led to a result.
func forSeeds(t *testing.T, try func(g generator, s session) (hasResult bool)) {
	s, fruitful := load(t, ""), 0
	if err := s.ConsultText("forms.lx", normalForms); err != nil || len(s.Reports) > 0 {
		t.Fatal(err, s.Reports)
	}
	for seed := 0; seed < *seeds && !t.Failed(); seed++ {
		if try(generator{Rand: rand.New(rand.NewPCG(uint64(seed), 4))}, s) {
			fruitful++
		}
	}
	if !t.Failed() && fruitful < *seeds/5 {
		t.Errorf("only %d seeds gave a result", fruitful)
	}
}

func (s session) resultsOf(lexicon, query string) string {
	s.TB.Helper()
	if err := s.ConsultText("l.lx", lexicon); err != nil {
		s.TB.Fatal(err)
	}
	got := s.answers("results("+query+", R)", nil)
	if !strings.HasPrefix(got, "R = ") {
		s.TB.Fatalf("%s in\n%s", got, lexicon)
	}
	return got
}

// areEqual reports whether the expressions have a result, and fails unless they have the same.
func (s session) areEqual(expressions ...string) bool {
	s.TB.Helper()
	var first string
	for i, expression := range expressions {
		got := s.resultsOf("class it :< top >: "+expression+".", "it, _S, class(it, _S, _)")
		if i == 0 {
			first = got
		} else if got != first {
			s.TB.Errorf("%s gives\n%s\nbut %s gives\n%s", expressions[0], first, expression, got)
		}
	}
	return first != "R = []"
}

func TestUnificationIsCommutative(t *testing.T) {
	forSeeds(t, func(g generator, s session) bool {
		a, b := g.structure(2), g.structure(2)
		return s.areEqual(a+" & "+b, b+" & "+a)
	})
}

func TestUnificationIsAssociative(t *testing.T) {
	forSeeds(t, func(g generator, s session) bool {
		a, b, c := g.structure(2), g.structure(1), g.structure(1)
		return s.areEqual("("+a+" & "+b+") & "+c, a+" & ("+b+" & "+c+")")
	})
}

// Two copies of a disjunction of structures also give what their different branches have in common.
func TestUnificationIsIdempotent(t *testing.T) {
	forSeeds(t, func(g generator, s session) bool {
		g.plainChoices = true
		a := g.structure(3)
		return s.areEqual(a, a+" & "+a, a+" & top")
	})
}

// lexicon returns definitions in which each class depends only on those with lower numbers.
func (g generator) lexicon() []string {
	const classes, waits = 6, " & w: W & g: # atomcat(W, x)"
	g.classValues = true
	definitions := []string{`class either :< top >: (p \ q).`, "# t(X) :: e: X.", "# t(p) :: f: 1."}
	class := func(below int) string { return fmt.Sprint("c", g.IntN(below)) }
	supers := func(below int) string {
		if below == 0 {
			return "top"
		}
		return g.pick("top", class(below), class(below), class(below)+" & "+class(below), "("+class(below)+` \ `+class(below)+")")
	}
	for n := range classes {
		for range 1 + g.IntN(4)/3 {
			more := g.pick("", "", "", " & # t(Y)", " - a", " &~ b: q", " && c: p", waits, " & r: @ c0")
			if n == 0 {
				more = waits
			}
			definitions = append(definitions, fmt.Sprintf("class c%d :< %s >: %s%s.", n, supers(n), g.structure(1), more))
		}
	}
	for range 4 {
		definitions = append(definitions, fmt.Sprintf("base b%d :<< %s >>: %s & w: word.", g.IntN(3), supers(classes/2), g.structure(1)))
	}
	return definitions
}

const allInstances = "_B-_C, _I, realize(_B, _I, _C)"

func TestTheOrderOfDefinitionsChangesNoResult(t *testing.T) {
	forSeeds(t, func(g generator, s session) bool {
		definitions := g.lexicon()
		want := s.resultsOf(strings.Join(definitions, "\n"), allInstances)
		g.Shuffle(len(definitions), func(i, j int) { definitions[i], definitions[j] = definitions[j], definitions[i] })
		if got := s.resultsOf(strings.Join(definitions, "\n"), allInstances); got != want {
			t.Errorf("in this order\n%s\nthey give\n%s\nand not\n%s", strings.Join(definitions, "\n"), got, want)
		}
		return want != "R = []"
	})
}

func TestOtherBasesChangeNoResult(t *testing.T) {
	forSeeds(t, func(g generator, s session) bool {
		const query = "_C, _I, realize(b0, _I, _C)"
		definitions := g.lexicon()
		all := strings.Join(definitions, "\n")
		alone := slices.DeleteFunc(definitions, func(d string) bool { return strings.HasPrefix(d, "base") && !strings.HasPrefix(d, "base b0") })
		got, want := s.resultsOf(all, query), s.resultsOf(strings.Join(alone, "\n"), query)
		if got != want {
			t.Errorf("in\n%s\nb0 gives\n%s\nand alone\n%s", all, got, want)
		}
		return want != "R = []"
	})
}

// An untraced run remembers results, and a traced one works each out anew.
func TestTracingChangesNoAnswer(t *testing.T) {
	forSeeds(t, func(g generator, s session) bool {
		const goal = "limit(40, realize(B, I, C))"
		lexicon := strings.Join(g.lexicon(), "\n")
		if err := s.ConsultText("l.lx", lexicon); err != nil {
			t.Fatal(err)
		}
		got, want := s.traced(goal), s.answers(goal, nil)
		if got != want {
			t.Errorf("traced,\n%s\ngives\n%s\nand not\n%s", lexicon, got, want)
		}
		return want != "false"
	})
}
