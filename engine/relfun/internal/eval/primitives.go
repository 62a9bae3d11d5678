package eval

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

const clauseName = "clause"

// primitives returns the built-ins that are RELFUN's own. once, naf and tupof come
// here only from a call with a bar or through a variable, and then activate their arguments.
func primitives() []builtin {
	list := []builtin{
		function(syntax.Tup, 0, many, func(w *world, args []cell) cell { return w.m.NewList(args, engine.Nil) }),
		function(syntax.Inst, 1, 1, func(_ *world, args []cell) cell { return args[0] }),
		function(syntax.Is, 2, 2, func(w *world, args []cell) cell {
			if !w.m.Unify(args[0], args[1]) {
				return 0
			}
			return args[0]
		}),
		{name: clauseName, least: 1, most: 2, acts: true, search: (*world).searchClauses},
	}
	for _, name := range []string{"ecal", "call", onceName, nafName, tupofName} {
		list = append(list, builtin{name: name, most: many, acts: true, transfer: func(w *world, args []cell, value cell) machine.Transfer {
			return w.activate(name, args, value)
		}})
	}
	return list
}

// activate runs terms as the expressions of a body, or as those of a primitive.
func (w *world) activate(name string, args []cell, value cell) machine.Transfer {
	m, a := w.m, activation{world: w}
	body := a.expressions(args)
	if controlGoal(name) != "" {
		body = []*syntax.Node{{Kind: syntax.Call, Op: syntax.NewSymbol(name), Args: body}}
	}
	l := w.newLowerer(m.IsTraced(), nil)
	if !m.Unify(value, l.body(&syntax.Clause{Footed: true, Body: body}).Cell) {
		return m.SucceedIf(false)
	}
	if len(l.goals) == 0 {
		return m.SucceedIf(true)
	}
	goal := l.Compose(":", engine.Span{}, moduleName(w.module(l.traced)), l.Conjunction(l.goals))
	return m.Jump(m.System.Own(m.FunctorNamed("call", 1)), goal.Cell)
}

// An activation turns structures into calls.
type activation struct {
	*world
	depth, nodes int
}

func (a *activation) expressions(cells []cell) []*syntax.Node {
	nodes := make([]*syntax.Node, len(cells))
	for i, c := range cells {
		nodes[i] = a.expression(c)
	}
	return nodes
}

func (a *activation) passive(c cell) *syntax.Node {
	if c.Kind() == engine.Atom && c != engine.Nil {
		return syntax.NewSymbol(a.m.Name(c))
	}
	return &syntax.Node{Kind: syntax.Verbatim, Term: c}
}

func (a *activation) expression(c cell) *syntax.Node {
	const maxNodes = 1 << 21
	parts, isCompound := terms.Split(&a.m.Terms, c, maxNodes)
	if a.nodes += 1 + len(parts.Args); a.nodes > maxNodes || a.depth > syntax.MaxDepth {
		panic(a.errorf("this structure is cyclic, or too large to be activated"))
	}
	if !isCompound {
		return a.passive(c)
	}
	a.depth++
	defer func() { a.depth-- }()
	n := &syntax.Node{Kind: syntax.Call, Op: a.operator(parts)}
	switch {
	case n.Op.IsSymbol(syntax.Inst) && len(parts.Args) == 1:
		return a.passive(parts.Args[0])
	case n.Op.IsSymbol(syntax.Is) && len(parts.Args) == 2:
		n.Args = []*syntax.Node{a.passive(parts.Args[0]), a.expression(parts.Args[1])}
	default:
		n.Args = a.expressions(parts.Args)
	}
	if parts.Tail != engine.Nil {
		n.Tail = a.expression(parts.Tail)
	}
	return n
}

// operator leaves a structure passive if clauses have such an operator.
func (a *activation) operator(parts terms.Parts) *syntax.Node {
	switch {
	case parts.Op == 0:
		return syntax.NewSymbol(parts.Name)
	case parts.Op.Kind() == engine.Struct && a.index.members[a.targetOf(parts.Op, engine.Nil).procedure] != nil:
		return a.passive(parts.Op)
	default:
		return a.expression(parts.Op)
	}
}

// withPassivePattern returns a call of clause whose argument is a structure even if it lacks its quote.
func withPassivePattern(call *syntax.Node) *syntax.Node {
	if len(call.Args) != 1 || call.Args[0].Kind != syntax.Call {
		return call
	}
	if tag := call.Args[0].Op; !tag.IsSymbol(syntax.Hornish) && !tag.IsSymbol(syntax.Footed) && tag.Kind != syntax.Variable {
		return call
	}
	changed := *call
	changed.Args = []*syntax.Node{madePassive(call.Args[0])}
	return &changed
}

func madePassive(n *syntax.Node) *syntax.Node {
	if n == nil || n.Kind != syntax.Call {
		return n
	}
	passive := &syntax.Node{Kind: syntax.Structure, Span: n.Span, Op: madePassive(n.Op), Tail: madePassive(n.Tail)}
	for _, arg := range n.Args {
		passive.Args = append(passive.Args, madePassive(arg))
	}
	return passive
}

// searchClauses takes a pattern Tag[Head | Body], or a head and a list for the body.
func (w *world) searchClauses(args []cell) (int, func(int, []cell) cell) {
	m, head := w.m, args[0]
	if parts, _ := terms.Split(&m.Terms, head, 1); len(args) == 1 && len(parts.Args) == 1 {
		head = parts.Args[0]
	}
	clauses := w.index.all
	if w.isStructure(head) && m.Arg(head, 0).Kind() == engine.Atom {
		clauses = w.index.clauses(procedure{m.Name(m.Arg(head, 0)), anyArity})
	}
	return len(clauses), func(i int, args []cell) cell {
		b := newBuilder(&m.Terms)
		quoted, pattern := b.quotedClause(clauses[i].Clause), args[0]
		if len(args) == 2 {
			pattern = m.NewStruct(w.symbols.structure.Name(), m.NewVar(), m.NewPair(args[0], args[1]))
		}
		if !m.Unify(pattern, quoted) {
			return 0
		}
		return quoted
	}
}

// firstMatching returns the place of the first clause that is the same as one given,
// or else that unifies with it, or -1.
func (e *Engine) firstMatching(pattern *syntax.Clause) int {
	text := pattern.Text(syntax.Lisp, syntax.OneLine)
	if i := slices.IndexFunc(e.clauses, func(c *clause) bool { return c.Text(syntax.Lisp, syntax.OneLine) == text }); i >= 0 {
		return i
	}
	w := e.newWorld(false)
	return slices.IndexFunc(e.clauses, func(c *clause) (matches bool) {
		w.m.Scoped(func() {
			one, other := newBuilder(&w.m.Terms), newBuilder(&w.m.Terms)
			matches = w.m.Unify(one.quotedClause(pattern), other.quotedClause(c.Clause))
		})
		return matches
	})
}
