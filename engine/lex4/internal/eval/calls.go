package eval

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/goals"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/lexicon"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// A call of a definition goes through a built-in that makes its context. Where
// that has nothing else to do, a traced run sees only the definition's box.
func (e *evaluator) defineCalls() {
	m := e.m
	template := m.DefineTransfer(goals.Call, 2, func(args []Cell) machine.Transfer { return e.jump(e.enterTemplate(args[0], args[1])) })
	template.Shown = &engine.Pred{Name: goals.TemplatePrefix, Arity: -1, Library: true}
	template.Route = func(goal Cell) (Cell, *machine.Pred) {
		called, context := m.Arg(goal, 0), m.Arg(goal, 1)
		if t := e.link().templates[m.Header(called)]; t == nil || t.Fault != nil || e.isTooDeep(context) {
			return goal, template
		}
		return e.enterTemplate(called, context)
	}
	class := m.DefineTransfer(goals.Class, 2+goals.Tail, func(args []Cell) machine.Transfer { return e.recall(e.classCall(args)) })
	class.Shown = &engine.Pred{Name: "instance", Arity: -1, Library: true}
	class.Route = func(goal Cell) (Cell, *machine.Pred) {
		if call := e.classCall(m.Args(goal)); call.isSound() && call.own != call.derived && !e.isTop(call) {
			return e.onlyGoal(call)
		}
		return goal, class
	}
	m.DefineTransfer("$lex4_derive", 2+goals.Tail, func(args []Cell) machine.Transfer { return e.derive(e.classCall(args)) })
	asFunction(m.DefineTransfer(goals.Reference, 2+goals.Tail, e.refer), "@", -1)
	e.defineMemo()
}

func (e *evaluator) jump(goal Cell, p *machine.Pred) machine.Transfer {
	return e.m.Jump(p, e.m.Args(goal)...)
}

func (e *evaluator) enterTemplate(goal, context Cell) (Cell, *machine.Pred) {
	m := e.m
	t := e.link().templates[m.Header(goal)]
	if t == nil {
		e.fault(avs.Nowhere, context, "a template has been unloaded while it was in use")
	}
	e.check(&t.Entry)
	m.Unify(m.Arg(goal, t.Arity+1), e.descend(e.names.inTemplate, t.atom, avs.Place(m.Arg(goal, t.Arity)), context))
	return goal, t.pred
}

// A classCall asks for a class, or for a base's instances in it.
type classCall struct {
	class                *class
	base                 *base // nil unless instances are wanted
	mode, context, value Cell
	place                avs.Place
	own, derived         bool // whether the base's definitions give results, and whether the class's do
}

func (e *evaluator) classCall(args []Cell) classCall {
	m, p := e.m, e.link()
	call := classCall{
		class: p.classNamed.Get(m.Deref(args[0])), mode: m.Deref(args[1]), place: avs.Place(m.Deref(args[2])),
		context: m.Deref(args[3]), value: args[4],
	}
	if call.mode == e.names.classMode {
		call.derived = true
	} else if call.base = p.baseNamed.Get(m.Arg(call.context, goals.FrameBase)); call.base != nil && call.class != nil {
		call.own, call.derived = call.base.Reach.IsHome(call.class.Class), call.base.Reach.Derives(call.class.Class)
	}
	return call
}

func (c classCall) isSound() bool {
	return c.class != nil && c.class.Fault == nil && (c.base != nil && c.base.Fault == nil || c.base == nil && c.derived)
}

// isTop reports whether a call asks for the class top itself, which is any value.
func (e *evaluator) isTop(call classCall) bool {
	return call.base == nil && call.class.Class == e.program.Top
}

// derive runs the definitions that a call leads to.
func (e *evaluator) derive(call classCall) machine.Transfer {
	if call.class == nil || call.base == nil && !call.derived {
		e.fault(call.place, call.context, "a class or a base has been unloaded while it was in use")
	}
	if e.check(&call.class.Entry); call.base != nil {
		e.check(&call.base.Entry)
	}
	switch {
	case e.isTop(call):
		return e.m.SucceedIf(true)
	case call.own && call.derived:
		return e.m.Jump(e.helpers.both, e.baseGoal(call), e.classGoal(call))
	case !call.own && !call.derived:
		return e.clash(e.unreached(call.base, call.class))
	case e.m.IsTraced():
		goal, _ := e.onlyGoal(call)
		return e.m.Jump(e.helpers.report, goal)
	}
	return e.jump(e.onlyGoal(call))
}

func (e *evaluator) onlyGoal(call classCall) (Cell, *machine.Pred) {
	if call.own {
		return e.baseGoal(call), call.base.pred
	}
	return e.classGoal(call), call.class.pred
}

func (e *evaluator) classGoal(call classCall) Cell {
	frame := e.enter(e.names.inClass, call.class.atom, call.place, call.context)
	supers := e.m.NewVar()
	if call.base != nil && len(call.class.Rules) > 1 { // so that the heads of the other rules do not match
		if only := call.base.Reach.OnlyWay(call.class.Class); only != nil {
			supers = e.supersTerm(only)
		}
	}
	return e.m.NewStruct(call.class.pred.Functor.Name(), call.mode, supers, frame, call.value)
}

// supersTerm joins the names of superclasses by &.
func (e *evaluator) supersTerm(supers []lexicon.Super) Cell {
	joined := e.program.classes[supers[0].Index].atom
	for _, super := range supers[1:] {
		joined = e.m.Build(string(reader.Unify), joined, e.program.classes[super.Index].atom)
	}
	return joined
}

func (e *evaluator) baseGoal(call classCall) Cell {
	frame := e.enter(e.names.inBase, call.base.atom, call.place, call.context)
	return e.m.NewStruct(call.base.pred.Functor.Name(), call.class.atom, frame, call.value)
}

// unreached says that the hierarchy does not lead from a base to a class.
func (e *evaluator) unreached(b *base, c *class) avs.Clash {
	d := b.Definitions[0]
	var homes []string
	for _, home := range b.Reach.Homes {
		homes = append(homes, syntax.QuoteAtom(home.Name))
	}
	text := fmt.Sprintf("%s does not reach class %s: it belongs to %s", d.Title(), syntax.QuoteAtom(c.Name), strings.Join(homes, " and "))
	if len(b.Reach.Homes) == 0 {
		text = lexicon.Homeless(b.Rules[0])
	}
	clash := e.statement(text, e.placeIn(d.Source, d.Supers.Span))
	if len(c.Definitions) > 0 {
		d = c.Definitions[0]
		clash.Right = e.statement(d.Title()+" is derived from "+d.OneLine(d.Supers.Span)+upwards(b, c), e.placeIn(d.Source, d.Supers.Span)).Left
	}
	return clash
}

// upwards returns the end of a sentence if the way from a base to a class leads up the hierarchy.
func upwards(b *base, c *class) string {
	isTop := func(super *lexicon.Class) bool { return len(super.Definitions) == 0 }
	starts := append(slices.DeleteFunc(c.Superclasses(), isTop), c.Class)
	for _, home := range b.Reach.Homes {
		if slices.ContainsFunc(starts, home.IsBelow) {
			return ", but instances are derived only downwards from " + syntax.QuoteAtom(home.Name)
		}
	}
	return ""
}

func (e *evaluator) placeIn(source *engine.Source, span engine.Span) avs.Place {
	return avs.NewPlace(e.m.Symbols.Intern(source.Name), span)
}

// refer is @ and @@. Without a base, @ stands for any value.
func (e *evaluator) refer(args []Cell) machine.Transfer {
	m, p, place, context := e.m, e.link(), avs.Place(args[2]), args[3]
	names := [2]Cell{m.Arg(context, goals.FrameBase)}
	for i, arg := range args[:2] {
		switch node, kind := e.store.Resolve(arg); {
		case i == 0 && kind == avs.Foreign:
			e.memo.baseUses++
		case isUnknown(kind):
			return e.wait(node, m.Symbols.Intern(goals.Reference), args)
		case kind == avs.Choice:
			return e.again(node, m.Symbols.Intern(goals.Reference), args)
		case kind == avs.Constant:
			names[i] = m.NewAtom(e.textOf(node))
		default:
			e.fault(place, context, "a reference needs a name, but has "+e.show(node))
		}
	}
	switch {
	case names[0] == noBase:
		return m.SucceedIf(true)
	case p.baseNamed.Get(names[0]) == nil:
		e.fault(place, context, p.NoBase(m.Name(names[0])))
	case p.classNamed.Get(names[1]) == nil:
		e.fault(place, context, p.NoClass(m.Name(names[1])))
	}
	frame, instance := e.referenceFrame(names[0], names[1], place, context), m.NewVar()
	goal := m.NewStruct(e.names.class, names[1], e.names.instanceMode, Cell(place), frame, instance)
	return m.Jump(e.helpers.reference, goal, instance, context, args[4])
}

func (e *evaluator) referenceFrame(base, class Cell, place avs.Place, context Cell) Cell {
	m := e.m
	frame := e.descend(e.names.inReference, class, place, context)
	m.Args(frame)[goals.FrameBase] = base
	for outer := context; outer != engine.Nil; outer = m.Arg(outer, goals.FrameParent) {
		if m.Arg(outer, goals.FrameKind) == e.names.inReference && m.Arg(outer, goals.FrameName) == class && m.Arg(outer, goals.FrameBase) == base {
			e.fault(place, frame, "references lead in a cycle")
		}
	}
	return frame
}
