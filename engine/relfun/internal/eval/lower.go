package eval

import (
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// A lowerer turns one clause into goals for the machine: one for each call, inner
// calls first. A call's value is always a new variable, so a clause can put its
// foot's term into its head, and the foot's last call is a last call.
//
// Traced goals are as they are written, and find out what they call when they run.
// Plain ones are linked, and have their arithmetic inline.
type lowerer struct {
	builder
	w      *world
	traced bool
	inline bool
	source *engine.Source

	goals   []placed.Term
	sites   int // the goals so far that are not silent
	inner   int // how many of once, naf and tupof lie around the goal in hand
	helpers []machine.NamedVar
}

// A use is what becomes of a call's value.
type use uint8

const (
	asArgument use = iota
	asFoot
	asPremise
)

func (w *world) newLowerer(traced bool, source *engine.Source) *lowerer {
	l := &lowerer{builder: newBuilder(&w.m.Terms), w: w, traced: traced, source: source}
	l.compact = w.compact
	return l
}

// maxInlineNodes keeps arithmetic out of line in a clause that is too large to be compiled.
const maxInlineNodes = 1000

func (l *lowerer) allowInline(c *syntax.Clause) {
	nodes := 0
	l.inline = !l.traced && c.Find(func(*syntax.Node) bool { nodes++; return nodes > maxInlineNodes }) == nil
}

// clause lowers a clause of a procedure, whose predicate is p.
func (l *lowerer) clause(c *syntax.Clause, of procedure, p *machine.Pred, module *machine.Module) *machine.Clause {
	l.allowInline(c)
	var args []placed.Term
	name := l.Symbols.Name(p.Functor.Name())
	if of.isSpread() {
		args, _ = l.arguments(c.Head, l.pattern)
	} else {
		name, args = terms.Apply, []placed.Term{l.pattern(c.Head.Op), l.argumentList(c.Head, l.pattern)}
	}
	if value := l.body(c); p.Functor.Arity() > len(args) {
		args = append(args, value)
	}
	return l.finish(l.Compose(name, c.Head.Span, args...), c.Span, module)
}

// query lowers a query, whose one argument is the list of its value and its variables.
func (l *lowerer) query(c *syntax.Clause, module *machine.Module) *machine.Clause {
	l.allowInline(c)
	results := []placed.Term{l.body(c)}
	for _, v := range l.named {
		results = append(results, placed.Nowhere(v.Cell))
	}
	head := l.Compose("?-", engine.Span{}, l.List(results, placed.Nowhere(engine.Nil), engine.Span{}))
	return l.finish(head, c.Span, module)
}

func (l *lowerer) finish(head placed.Term, span engine.Span, module *machine.Module) *machine.Clause {
	body := l.Conjunction(l.goals)
	text := &machine.Text{Source: l.source, Span: span, Head: head.Span, Body: body.Span, Vars: append(l.named, l.helpers...), SpanAt: l.SpanAt}
	return l.w.m.NewClause(module, head.Cell, body.Cell, text)
}

func (l *lowerer) emit(name string, span engine.Span, args ...placed.Term) {
	l.goals = append(l.goals, l.Compose(name, span, args...))
	if l.inner == 0 {
		l.sites++
	}
}

// emitSilent adds a goal that the user has not written, after a place.
func (l *lowerer) emitSilent(name string, after engine.Span, args ...placed.Term) {
	l.goals = append(l.goals, l.Compose(name, engine.Span{Start: after.End, End: after.End}, args...))
}

// body lowers the premises and the foot, and returns the clause's value.
func (l *lowerer) body(c *syntax.Clause) placed.Term {
	for _, element := range c.Body { // so that the variables are named in the order of the text
		element.Find(func(n *syntax.Node) bool {
			if n.Kind == syntax.Variable && n.Text != syntax.Anonymous {
				l.variableNamed(n.Text)
			}
			return false
		})
	}
	value, foot := l.Compose(terms.True, engine.Span{}), c.Foot()
	for i, element := range c.Body {
		switch {
		case i == foot:
			value = l.foot(element)
		case element.IsSymbol(syntax.Cut):
			if l.goals = append(l.goals, l.leaf(element)); l.inner == 0 {
				l.sites++
			}
		default:
			l.premise(element)
		}
	}
	return value
}

// isOpen reports whether a node's value is known only when the clause runs.
func isOpen(n *syntax.Node) bool { return n.Kind == syntax.Variable || n.Kind == syntax.Verbatim }

func (l *lowerer) premise(n *syntax.Node) {
	if n.Kind == syntax.Call {
		l.call(n, asPremise)
		return
	}
	if value := l.argument(n); l.traced || isOpen(n) || n.IsSymbol(terms.False) || n.IsSymbol(terms.Unknown) {
		l.emit(terms.Premise, n.Span, value)
	}
}

func (l *lowerer) foot(n *syntax.Node) placed.Term {
	if n.Kind == syntax.Call {
		return l.call(n, asFoot)
	}
	value := l.result(n)
	switch {
	case !isOpen(n):
	case l.traced:
		l.emit(terms.Known, n.Span, value)
	default:
		l.emit(`\==`, n.Span, value, l.Compose(terms.Unknown, n.Span))
	}
	return value
}

// result is argument where the constant unknown fails.
func (l *lowerer) result(n *syntax.Node) placed.Term {
	if n.IsSymbol(terms.Unknown) {
		l.premise(n)
	}
	return l.argument(n)
}

func (l *lowerer) argument(n *syntax.Node) placed.Term {
	switch {
	case n.Op == nil:
		return l.leaf(n)
	case n.Kind == syntax.Call:
		value := l.call(n, asArgument)
		l.nameHelper(value, strconv.Itoa(l.sites))
		return value
	case hasOpenConstructor(n):
		op := l.argument(n.Op)
		return l.shaped(n, op, l.argumentList(n, l.argument))
	default:
		return l.structure(n, l.argument)
	}
}

// hasOpenConstructor reports whether a structure may turn out to be a list.
func hasOpenConstructor(n *syntax.Node) bool {
	return n.Kind == syntax.Structure && (isOpen(n.Op) || n.Op.Kind == syntax.Call)
}

func (l *lowerer) nameHelper(variable placed.Term, name string) {
	if l.traced && l.inner == 0 {
		l.helpers = append(l.helpers, machine.NamedVar{Name: engine.HelperMark + name, Cell: variable.Cell})
	}
}

// shaped returns a variable, and adds the goal that makes it a structure or a list.
func (l *lowerer) shaped(n *syntax.Node, op, args placed.Term) placed.Term {
	const longest = 200
	whole := l.Variable(n.Span)
	if l.emitSilent(terms.Shape, n.Span, whole, op, args); l.source != nil {
		text := "…"
		if n.Span.End-n.Span.Start <= longest {
			text = l.source.Text[n.Span.Start:n.Span.End]
		}
		l.nameHelper(whole, text)
	}
	return whole
}

// pattern lowers a part of a head. What could be a list or a structure is taken
// apart by goals, the outer ones first.
func (l *lowerer) pattern(n *syntax.Node) placed.Term {
	switch {
	case n.Op == nil:
		return l.leaf(n)
	case !hasOpenConstructor(n) && (!n.IsList() || len(n.Args) > 0 || n.Tail == nil):
		return l.structure(n, l.pattern)
	}
	first := len(l.goals)
	op := l.pattern(n.Op)
	whole := l.shaped(n, op, l.argumentList(n, l.pattern))
	last := len(l.goals) - 1
	l.goals = slices.Insert(l.goals[:last], first, l.goals[last])
	return whole
}

// call returns a term that may be used once, unless the call is a premise.
func (l *lowerer) call(n *syntax.Node, as use) placed.Term {
	switch {
	case n.IsUnification():
		return l.unification(n, as)
	case n.Op.Kind == syntax.Symbol && n.Tail == nil && controlGoal(n.Op.Text) != "":
		return l.control(n, as)
	case n.Op.IsSymbol(clauseName) && !l.w.index.defines(clauseName, len(n.Args)):
		n = withPassivePattern(n)
	}
	if l.traced {
		return l.tracedCall(n, as)
	}
	return l.plainCall(n, as)
}

// valued adds a goal with one more argument for its value, which a premise tests.
func (l *lowerer) valued(name string, n *syntax.Node, as use, args ...placed.Term) placed.Term {
	value := l.Variable(n.Span)
	if l.emit(name, n.Span, append(args, value)...); as == asPremise {
		l.require(value)
	}
	return value
}

func (l *lowerer) require(value placed.Term) {
	if l.traced {
		l.emitSilent(terms.Holds, value.Span, value)
		l.nameHelper(value, "…") // so that origin can follow a false
	} else {
		l.emit(`\==`, value.Span, value, l.Compose(terms.False, value.Span))
	}
}

// applied adds a goal that has the operator and the list of the arguments.
func (l *lowerer) applied(name string, n *syntax.Node, as use) placed.Term {
	op := l.argument(n.Op)
	return l.valued(name, n, as, op, l.argumentList(n, l.argument))
}

// hasSpreadGoal reports whether a traced call can be a goal under its own name. Some
// names with one argument and a value would be the machine's control constructs.
func hasSpreadGoal(n *syntax.Node) bool {
	return arityOf(n) >= 0 && !slices.Contains([]string{",", ";", "|", "->", "*->", ":"}, n.Op.Text)
}

// arityOf returns anyArity unless a call has a name and few enough arguments to spread.
func arityOf(n *syntax.Node) int {
	if n.Op.Kind != syntax.Symbol || n.Tail != nil || len(n.Args) > maxSpread {
		return anyArity
	}
	return len(n.Args)
}

// tracedCall gives a built-in test that is a premise the value true beforehand.
func (l *lowerer) tracedCall(n *syntax.Node, as use) placed.Term {
	if !hasSpreadGoal(n) {
		return l.applied(terms.Apply, n, as)
	}
	name := n.Op.Text
	l.w.declareCall(name, len(n.Args))
	args, _ := l.arguments(n, l.argument)
	if b := l.w.builtinFor(name, len(args)); b != nil && b.isTest && as == asPremise {
		l.emit(name, n.Span, append(args, l.Compose(terms.True, n.Span))...)
		return placed.Term{}
	}
	return l.valued(name, n, as, args...)
}

// unification never tests its value: false is one like any other on the right of is.
func (l *lowerer) unification(n *syntax.Node, as use) placed.Term {
	value := l.result(n.Args[1])
	pattern := l.argument(n.Args[0])
	switch {
	case as == asPremise && l.traced:
		l.emit(terms.Unify, n.Span, pattern, value)
	case as == asPremise:
		l.emit("=", n.Span, pattern, value)
	case l.traced:
		l.w.declareCall(syntax.Is, 2)
		return l.valued(syntax.Is, n, as, pattern, value)
	default:
		both := l.Variable(n.Span)
		l.emit("=", n.Span, both, value)
		l.emit("=", n.Span, pattern, both)
		return both
	}
	return placed.Term{}
}
