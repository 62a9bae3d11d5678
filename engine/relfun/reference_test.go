package relfun

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

var seeds = flag.Int("seeds", 160, "how many random programs are compared with the reference")

type node = syntax.Node

// A reference interprets the abstract syntax as plainly as can be. Its terms are
// nodes too, and a variable is the one node that stands for it.
type reference struct {
	clauses []*syntax.Clause
	bound   map[*node]*node
	cyclic  bool
	levels  int
}

type scope map[string]*node

// A next takes a value, and returns 0 to go on searching, or else the level to which the search is cut.
type next func(value *node) int

func (r *reference) deref(n *node) *node {
	for r.bound[n] != nil {
		n = r.bound[n]
	}
	return n
}

func list(args []*node) *node {
	return &node{Kind: syntax.Structure, Op: syntax.NewSymbol(syntax.Tup), Args: args}
}

func (s scope) instance(n *node) *node {
	switch {
	case n.Kind == syntax.Variable:
		if s[n.Text] == nil {
			s[n.Text] = &node{Kind: syntax.Variable, Text: "_"}
		}
		return s[n.Text]
	case n.Op == nil:
		return n
	}
	made := &node{Kind: syntax.Structure, Op: s.instance(n.Op)}
	for _, arg := range n.Args {
		made.Args = append(made.Args, s.instance(arg))
	}
	return made
}

func (r *reference) resolved(n *node, fresh map[*node]*node) *node {
	if n = r.deref(n); n.Kind == syntax.Variable && fresh != nil {
		if fresh[n] == nil {
			fresh[n] = &node{Kind: syntax.Variable, Text: "_"}
		}
		return fresh[n]
	} else if n.Op == nil {
		return n
	}
	made := &node{Kind: syntax.Structure, Op: r.resolved(n.Op, fresh)}
	for _, arg := range n.Args {
		made.Args = append(made.Args, r.resolved(arg, fresh))
	}
	return made
}

func (r *reference) unify(left, right []*node, then func() int) int {
	if len(left) != len(right) || r.cyclic {
		return 0
	} else if len(left) == 0 {
		return then()
	}
	a, b := r.deref(left[0]), r.deref(right[0])
	if b.Kind == syntax.Variable {
		a, b = b, a
	}
	switch {
	case a == b:
	case a.Kind == syntax.Variable:
		if r.cyclic = r.resolved(b, nil).Find(func(n *node) bool { return n == a }) != nil; r.cyclic {
			return 0
		}
		r.bound[a] = b
		defer delete(r.bound, a)
	case a.Kind != b.Kind || a.Text != b.Text || len(a.Args) != len(b.Args):
		return 0
	}
	if a.Kind != syntax.Structure || a == b {
		return r.unify(left[1:], right[1:], then)
	}
	return r.unify(slices.Concat(a.Parts(), left[1:]), slices.Concat(b.Parts(), right[1:]), then)
}

// body solves elements from i on. level is that of the clause, to which its cut goes back.
func (r *reference) body(c *syntax.Clause, i int, s scope, level int, value *node, then next) int {
	switch {
	case i == len(c.Body):
		return then(value)
	case c.Body[i].IsSymbol(syntax.Cut):
		return cmp.Or(r.body(c, i+1, s, level, value, then), level)
	}
	return r.evaluate(c.Body[i], s, func(result *node) int {
		switch result = r.deref(result); {
		case i == c.Foot():
			return r.body(c, i+1, s, level, result, then)
		case result.IsSymbol("false") && !c.Body[i].IsUnification():
			return 0
		default:
			return r.body(c, i+1, s, level, value, then)
		}
	})
}

// within runs a search with a level of its own, at which a cut to that ends.
func (r *reference) within(search func(level int) int) int {
	r.levels--
	level := r.levels
	if cut := search(level); cut != level {
		return cut
	}
	return 0
}

func (r *reference) evaluate(n *node, s scope, then next) int {
	yes := syntax.NewSymbol("true")
	first := func(c *syntax.Clause, take func(level int, value *node) int) int {
		return r.within(func(level int) int {
			return r.body(c, 0, s, level, yes, func(value *node) int { return take(level, value) })
		})
	}
	var values []*node
	gather := func(_ int, value *node) int { values = append(values, r.resolved(value, map[*node]*node{})); return 0 }
	switch {
	case n.Kind != syntax.Call:
		return then(s.instance(n))
	case n.Op.IsSymbol("once"):
		return first(&syntax.Clause{Footed: true, Body: n.Args}, func(level int, value *node) int { return cmp.Or(then(value), level) })
	case n.Op.IsSymbol("tupof"):
		first(&syntax.Clause{Footed: true, Body: n.Args}, gather)
		return then(list(values))
	case n.Op.IsSymbol("naf"):
		if first(&syntax.Clause{Body: n.Args}, gather); len(values) > 0 {
			return 0
		}
		return then(yes)
	}
	return r.arguments(n.Parts(), nil, s, func(parts []*node) int { return r.apply(r.deref(parts[0]), parts[1:], then) })
}

func (r *reference) arguments(left, done []*node, s scope, then func([]*node) int) int {
	if len(left) == 0 {
		return then(done)
	}
	return r.evaluate(left[0], s, func(value *node) int { return r.arguments(left[1:], append(slices.Clip(done), value), s, then) })
}

func (r *reference) apply(op *node, args []*node, then next) int {
	switch {
	case op.IsSymbol(syntax.Tup):
		return then(list(args))
	case op.IsSymbol(syntax.Is):
		return r.unify(args[:1], args[1:], func() int { return then(args[0]) })
	case op.IsSymbol("numberp"):
		return then(syntax.NewSymbol(fmt.Sprint(r.deref(args[0]).Kind == syntax.Number)))
	}
	return r.within(func(level int) int {
		for _, c := range r.clauses {
			s := scope{}
			solve := func() int { return r.body(c, 0, s, level, syntax.NewSymbol("true"), then) }
			if cut := r.unify(s.instance(c.Head).Parts(), append([]*node{op}, args...), solve); cut != 0 {
				return cut
			}
		}
		return 0
	})
}

// A writer makes programs that end: an operator calls only those with lower numbers.
type writer struct{ *rand.Rand }

func (w writer) oneOf(texts ...string) string { return texts[w.IntN(len(texts))] }

func (w writer) term() string {
	atom := func() string { return w.oneOf("X", "Y", "Z", "X", "Y", "Z", "a", "1", "false") }
	return w.oneOf(atom(), atom(), atom(), atom(), "f["+atom()+"]", "["+atom()+", "+atom()+"]")
}

func operator(number int) string {
	return fmt.Sprintf([]string{"p%d", "p%d", "q%d[Z]"}[number%3], number)
}

func (w writer) expression(below, depth int) string {
	inner := func() string { return w.expression(below, depth-1) }
	switch choice := w.IntN(12); {
	case depth == 0 || choice < 2:
		return w.term()
	case choice == 2:
		return w.term() + " is " + inner()
	case choice == 3:
		return w.oneOf("once", "tupof", "naf") + "(" + inner() + w.oneOf("", ", "+inner(), ", !, "+inner()) + ")"
	case choice == 4 || below == 0:
		return w.oneOf("numberp(", "tup(", "tup("+inner()+", ") + inner() + ")"
	case choice == 5:
		return "once(" + operator(w.IntN(below)) + ")(" + inner() + ")"
	default:
		return operator(w.IntN(below)) + "(" + inner() + ")"
	}
}

func (w writer) program(operators int) string {
	var text strings.Builder
	for number := range operators {
		for range 1 + w.IntN(3) {
			var body []string
			for range w.IntN(3) {
				body = append(body, w.expression(number, 2))
			}
			if w.IntN(5) == 0 {
				body = slices.Insert(body, w.IntN(len(body)+1), "!")
			}
			foot := w.oneOf("", " & "+w.expression(number, 2), " & "+w.expression(number, 3)+w.oneOf("", "", " !"))
			fmt.Fprintf(&text, "%s(%s) :- %s%s.\n", operator(number), w.term(), strings.Join(body, ", "), foot)
		}
	}
	return text.String()
}

// withoutNames makes all free variables look alike.
func withoutNames(text string) string {
	value := syntax.ReadValue(text, syntax.Prolog)
	value.Find(func(n *node) bool {
		if n.Kind == syntax.Variable {
			n.Text = "_"
		}
		return false
	})
	return syntax.Value("", value, syntax.Prolog, syntax.OneLine)
}

func TestRandomProgramsAgreeWithAPlainInterpreter(t *testing.T) {
	const operators = 4
	answered := 0
	for seed := range *seeds {
		w := writer{rand.New(rand.NewPCG(uint64(seed), 92))}
		program, goal := w.program(operators), "tup("+w.expression(operators, 3)+", X, Y)"
		r := &reference{clauses: syntax.ReadFile(&engine.Source{Text: program}).Clauses, bound: map[*node]*node{}}
		var want []string
		r.evaluate(syntax.ReadValue(goal, syntax.Prolog), scope{}, func(value *node) int {
			want = append(want, syntax.Value("", r.resolved(value, nil), syntax.Prolog, syntax.OneLine))
			return len(want) / mostAnswers
		})
		if r.cyclic {
			continue
		}
		answered += min(len(want), 1)
		traced := follow(t)
		traced.silent = true
		for _, tracer := range []engine.Tracer{nil, traced} {
			run, err := loadDrawn(t, program).Query(goal, tracer)
			var got []string
			for found := err == nil; found && len(got) < mostAnswers; {
				if found, err = run.Next(); found {
					got = append(got, withoutNames(run.Answer(0).Value))
				}
			}
			if err != nil || !slices.Equal(got, want) {
				t.Fatalf("seed %d, traced %v:\n%s?- %s\n got %q, %v\nwant %q", seed, tracer != nil, program, goal, got, err, want)
			}
		}
	}
	if answered < *seeds/4 {
		t.Errorf("only %d programs have an answer", answered)
	}
}
