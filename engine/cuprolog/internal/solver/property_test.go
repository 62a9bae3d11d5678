package solver

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

var seeds = flag.Int("seeds", 50, "the number of generated constraints for each kind of program")

const listsText = `
member(X,[X|_]).                 member(X,[_|Y]) :- member(X,Y).
append([],X,X).                  append([A|X],Y,[A|Z]) :- append(X,Y,Z).
select(X,[X|Y],Y).               select(X,[A|Y],[A|Z]) :- select(X,Y,Z).
even([]).                        even([_|X]) :- odd(X).         odd([_|X]) :- even(X).
all(_,[]).                       all(X,[X|Y]) :- all(X,Y).
same([],[]).                     same([_|X],[_|Y]) :- same(X,Y).
last([X],X).                     last([_|Y],X) :- last(Y,X).
ab(a).  ab(b).  other(a,b).  other(b,a).  equal(X,X).
swapped([],[]).                  swapped([A|X],[B|Y]) :- other(A,B), swapped(X,Y).
both(X,Y,Z) :- member(X,Y), member(X,Z).
never([_|X]) :- never(X).
`

// listSorts gives each argument of those predicates its sort: an element or a list.
func listSorts() map[string]string {
	return map[string]string{
		"member": "el", "append": "lll", "select": "ell", "even": "l", "odd": "l", "all": "el", "same": "ll", "last": "le",
		"ab": "e", "other": "ee", "equal": "ll", "swapped": "ll", "both": "ell", "never": "l",
	}
}

// A trial is a program with a constraint, and the values that its variables are tried with.
type trial struct {
	program, constraint string
	values              []string
}

func oneOf(r *rand.Rand, words ...string) string { return words[r.IntN(len(words))] }

func listTrial(r *rand.Rand) trial {
	element := func() string { return oneOf(r, "A", "A", "B", "a", "b") }
	list := func() string {
		variable := oneOf(r, "X", "Y", "Z")
		return oneOf(r, variable, variable, variable, variable, "[]", "["+element()+"|"+variable+"]", "["+element()+","+element()+"]", "[a,b,"+element()+"]")
	}
	sorts := listSorts()
	var literals []string
	for range 1 + r.IntN(3) {
		name := oneOf(r, append(slices.Sorted(maps.Keys(sorts)), "member", "member", "append", "append")...)
		var args []string
		for _, sort := range sorts[name] {
			args = append(args, map[rune]func() string{'e': element, 'l': list}[sort]())
		}
		literals = append(literals, name+"("+strings.Join(args, ",")+")")
	}
	return trial{listsText, strings.Join(literals, ","), []string{"a", "b", "[]", "[a]", "[b]", "[a,b]", "[b,a]", "[a,a]", "[a,b,a]", "[b,a,b,b]"}}
}

// randomTrial makes any clauses whose calls take parts of the head, so that a ground goal has finitely many below it.
func randomTrial(r *rand.Rand) trial {
	var term func(depth int, variables ...string) string
	term = func(depth int, variables ...string) string {
		switch n := r.IntN(10); {
		case n < 2 && depth > 0:
			return "s(" + term(depth-1, variables...) + ")"
		case n < 3 && depth > 0:
			return "f(" + term(depth-1, variables...) + "," + term(depth-1, variables...) + ")"
		case n < 5 || len(variables) == 0:
			return oneOf(r, "a", "b")
		default:
			return oneOf(r, variables...)
		}
	}
	name := func() string { return oneOf(r, "p", "q", "r") }
	var program strings.Builder
	for range 5 + r.IntN(6) {
		head := name() + "(" + term(2, "X", "Y", "Z") + "," + term(2, "X", "Y", "Z") + ")"
		variables := slices.DeleteFunc([]string{"X", "Y", "Z"}, func(v string) bool { return !strings.Contains(head, v) })
		program.WriteString(head)
		for i := range r.IntN(5) / 2 {
			fmt.Fprintf(&program, "%s%s(%s,%s)", []string{" :- ", ", "}[i], name(), term(0, variables...), term(0, variables...))
		}
		program.WriteString(".\n")
	}
	var literals []string
	for range 1 + r.IntN(3) {
		literals = append(literals, name()+"("+term(1, "X", "Y", "X", "Z")+","+term(1, "X", "Y", "Z")+")")
	}
	return trial{program.String(), strings.Join(literals, ","), []string{"a", "b", "s(a)", "s(b)", "s(s(a))", "f(a,b)", "f(b,b)", "f(s(a),a)", "s(f(a,a))"}}
}

// An oracle decides ground literals by plain resolution, and shares no code with the
// solver's. A goal fails if the same one is above it, and so the search ends.
type oracle struct {
	clauses func(head engine.Cell) []*Clause
	budget  int
}

// A node is a term of the oracle. A variable has no term of the solver.
type node struct {
	head  engine.Cell
	args  []*node
	isVar bool
	value *node
}

func (n *node) deref() *node {
	for n.value != nil {
		n = n.value
	}
	return n
}

func build(t *Term, variables map[int]*node) *node {
	if t.IsVar() {
		if variables[t.Number()] == nil {
			variables[t.Number()] = &node{isVar: true}
		}
		return variables[t.Number()]
	}
	n := &node{head: t.Head}
	for _, arg := range t.Args {
		n.args = append(n.args, build(arg, variables))
	}
	return n
}

func (n *node) contains(variable *node) bool {
	n = n.deref()
	return n == variable || slices.ContainsFunc(n.args, func(arg *node) bool { return arg.contains(variable) })
}

func identical(a, b *node) bool {
	a, b = a.deref(), b.deref()
	return a == b || !a.isVar && !b.isVar && a.head == b.head && slices.EqualFunc(a.args, b.args, identical)
}

func match(a, b *node, trail *[]*node) bool {
	if a, b = a.deref(), b.deref(); b.isVar {
		a, b = b, a
	}
	if !a.isVar {
		return a.head == b.head && slices.EqualFunc(a.args, b.args, func(x, y *node) bool { return match(x, y, trail) })
	}
	if a == b || b.contains(a) {
		return a == b
	}
	a.value, *trail = b, append(*trail, a)
	return true
}

func (o *oracle) all(literals []*Term, variables map[int]*node, above []*node, then func() bool) bool {
	if len(literals) == 0 {
		return then()
	}
	goal := build(literals[0], variables)
	if len(above) > 60 {
		o.budget = -1
	}
	if o.budget--; o.budget < 0 || slices.ContainsFunc(above, func(other *node) bool { return identical(goal, other) }) {
		return false
	}
	for _, c := range o.clauses(goal.head) {
		var trail []*node
		own := map[int]*node{}
		found := match(build(c.Head, own), goal, &trail) &&
			o.all(c.Body, own, append(slices.Clip(above), goal), func() bool { return o.all(literals[1:], variables, above, then) })
		for _, variable := range trail {
			variable.value = nil
		}
		if found {
			return true
		}
	}
	return false
}

// holds reports whether some instance of a clause has the given values in its head.
func (o *oracle) holds(c *Clause, values []*node) bool {
	variables, trail := map[int]*node{}, []*node{}
	return match(build(c.Head, variables), &node{head: c.Head.Head, args: values}, &trail) && o.all(c.Body, variables, nil, func() bool { return true })
}

// A check is one trial in one mode.
type check struct {
	*textProgram
	solver     *Solver
	constraint *Clause
	result     Result
}

func (c check) clausesOf(head engine.Cell) []*Clause {
	if p := c.solver.Made(nameIn(head)); p != nil {
		return p.Clauses
	}
	return c.clauses[head]
}

// isModular follows the guide's definition. In the M-solvable mode one clause of each new predicate must do.
func (c check) isModular(literals []*Term, assumed map[engine.Cell]bool) bool {
	seen := map[int]bool{}
	for _, literal := range literals {
		for _, arg := range literal.Args {
			if !arg.IsVar() || seen[arg.Number()] {
				return false
			}
			seen[arg.Number()] = true
		}
		if assumed[literal.Head] || c.solver.Lookup(literal.Head).stubborn {
			continue
		}
		assumed[literal.Head] = true
		clauses := c.clausesOf(literal.Head)
		good := func(clause *Clause) bool { return c.isModular(clause.Body, assumed) }
		if c.solver.Solvable && c.solver.Made(nameIn(literal.Head)) != nil {
			if !slices.ContainsFunc(clauses, func(clause *Clause) bool { return !clause.raw && good(clause) }) {
				return false
			}
		} else if slices.ContainsFunc(clauses, func(clause *Clause) bool { return !good(clause) }) {
			return false
		}
	}
	return true
}

// hasSolution relies on the body being modular.
func (c check) hasSolution(literals []*Term, above []engine.Cell) bool {
	return !slices.ContainsFunc(literals, func(literal *Term) bool {
		return slices.Contains(above, literal.Head) || !slices.ContainsFunc(c.clausesOf(literal.Head), func(clause *Clause) bool {
			return !clause.raw && c.hasSolution(clause.Body, append(slices.Clip(above), literal.Head))
		})
	})
}

// compare returns whether the values solve the constraint, and whether they solve the result.
func (c check) compare(values []*node) (before, after, decided bool) {
	o := &oracle{clauses: c.clausesOf, budget: 20_000}
	variables := map[int]*node{}
	for i, value := range values {
		variables[i] = value
	}
	before = o.all(c.constraint.Body, variables, nil, func() bool { return true })
	after = c.result.Refused == nil
	for _, part := range c.result.Parts {
		var own []*node
		for _, n := range part.Variables {
			own = append(own, values[n])
		}
		after = after && o.holds(part.Form, own)
	}
	return before, after, o.budget >= 0
}

// A tally shows that the trials have put the solver to the test.
type tally struct{ runs, endless, refused, solutions, compared, undecided int }

func (c check) run(t *testing.T, r *rand.Rand, values []*node, count *tally) {
	t.Helper()
	for _, part := range c.result.Parts {
		if !c.isModular(part.Form.Body, map[engine.Cell]bool{}) || !c.hasSolution(part.Form.Body, nil) {
			t.Errorf("not modular, or without a solution: %s", c.listing(c.solver, c.result))
		}
	}
	const tries = 60
	tuple := make([]*node, len(c.constraint.Names))
	wasSolution := false
	for range tries {
		for i := range tuple { // the neighbours of a solution are the likeliest to differ
			if !wasSolution || r.IntN(len(tuple)) == 0 {
				tuple[i] = values[r.IntN(len(values))]
			}
		}
		before, after, decided := c.compare(tuple)
		if wasSolution = before; !decided {
			count.undecided++
		} else if count.compared++; before != after {
			t.Errorf("values that solve the constraint: %v, the result: %v, which is %s", before, after, c.listing(c.solver, c.result))
			return
		} else if before {
			count.solutions++
		}
	}
}

func TestResultIsModularAndEquivalent(t *testing.T) {
	for name, generate := range map[string]func(*rand.Rand) trial{"lists": listTrial, "random": randomTrial} {
		for mode := range 4 {
			settings := Settings{Solvable: mode&1 != 0, Reduce: mode&2 != 0, Depth: 25}
			t.Run(fmt.Sprintf("%s/solvable=%v/reduce=%v", name, settings.Solvable, settings.Reduce), func(t *testing.T) {
				var count tally
				for seed := range uint64(*seeds) {
					r := rand.New(rand.NewPCG(seed, 9))
					made := generate(r)
					if runTrial(t, r, made, settings, &count); t.Failed() {
						t.Fatalf("seed %d: %s under\n%s", seed, made.constraint, made.program)
					}
				}
				t.Logf("%+v", count)
				if count.endless > count.runs/8 || count.solutions < count.runs/2 || count.undecided > count.compared/100 {
					t.Errorf("the trials say too little: %+v", count)
				}
			})
		}
	}
}

// runTrial transforms the constraint twice, the second time with the first one's definitions to fold against.
func runTrial(t *testing.T, r *rand.Rand, made trial, settings Settings, count *tally) {
	t.Helper()
	c := check{textProgram: newProgram(t, made.program)}
	c.solver, c.constraint = New(c.textProgram), c.conjunction(t, made.constraint)
	c.solver.Settings = settings
	var values []*node
	for _, arg := range c.conjunction(t, "v("+strings.Join(made.values, ",")+")").Body[0].Args {
		values = append(values, build(arg, nil))
	}
	for _, bind := range []bool{false, true} {
		var err error
		c.result, err = c.solver.Transform(c.constraint, Request{Bind: bind, Steps: bind, Work: 1 << 16})
		switch count.runs++; {
		case err != nil:
			count.endless++
			if *showEndless && !bind {
				t.Log(made.constraint, err)
			}
			continue
		case c.result.Refused != nil:
			count.refused++
		}
		c.run(t, r, values, count)
		slices.Reverse(c.constraint.Body)
	}
	if c.solver.Sweep(nil); c.live != 0 || c.solver.Bytes() != 0 {
		t.Errorf("a sweep has left %d names and %d bytes", c.live, c.solver.Bytes())
	}
}

var showEndless = flag.Bool("endless", false, "list the constraints whose transformation reaches a limit")
