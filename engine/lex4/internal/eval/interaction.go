package eval

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/goals"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/lexicon"
)

// defineInteraction adds what interaction.pl needs.
func (e *evaluator) defineInteraction() {
	m := e.m
	m.Define("$lex4_check", 1, func(args []Cell) bool {
		e.prepare()
		e.keepsClash = false
		e.raiseAll(e.program.Faults(args[0] == term.Bool(true)))
		return true
	})
	m.DefineTransfer("$lex4_known", 2, e.known)
	m.DefineNondet("$lex4_base", 2, e.eachBase)
	m.DefineNondet("$lex4_class", 1, func(args []Cell) (machine.Retry, bool) { return e.among(e.link().Classes[1:], args, 0) })
	m.DefineNondet("$lex4_reached", 2, func(args []Cell) (machine.Retry, bool) { return e.among(e.mustBase(args[0]).Reach.Classes, args, 1) })
	m.DefineNondet("$lex4_super", 2, func(args []Cell) (machine.Retry, bool) { return e.among(e.mustClass(args[0]).Superclasses(), args, 1) })
	m.Define("$lex4_goal", 4, e.subjectGoal)
	m.Define("$lex4_is_choice", 1, func(args []Cell) bool {
		_, kind := e.store.Resolve(args[0])
		return kind == avs.Choice
	})
	m.DefineTransfer("$lex4_export", 2, e.export)
	m.Define("$lex4_warn_of_waiting", 2, e.warnOfWaiting)
	m.Define("$lex4_progress_ends", 0, func([]Cell) bool {
		e.progress.end()
		return true
	})
}

// export is '$lex4_export'(+Value, ?Term).
func (e *evaluator) export(args []Cell) machine.Transfer {
	m, wanted := e.m, args[1]
	e.exporter.Noting = m.IsTraced()
	result := e.exporter.Export(args[0])
	unifies := func() bool { return m.Unify(wanted, result) }
	if wanted.IsVar() || !m.IsTraced() || m.Probe(unifies) {
		return m.SucceedIf(unifies())
	}
	clash := e.statement("there is a result, but the goal's second argument does not unify with it: "+e.show(args[0]), avs.Nowhere)
	clash.Right = e.statement("a goal sees the list of all attributes, in their order; take it in a variable, and ask memberchk(Attribute:Value, List)", avs.Nowhere).Left
	return e.clash(clash)
}

// prepare comes first in each predicate that a user calls.
func (e *evaluator) prepare() {
	e.link()
	depth, _ := e.State.Flag(depthFlag)
	if depth.Kind() != engine.Int || depth.Int() < 1 {
		e.prolog.Throw(&engine.Diagnostic{Message: "the flag " + depthFlag + " must be a positive integer"})
	}
	if depth.Int() != e.maxDepth {
		e.memo.results = nil
	}
	e.maxDepth, e.memo.suspended = depth.Int(), false
}

// raiseAll reports some faults, and raises the last.
func (e *evaluator) raiseAll(faults []*engine.Diagnostic) {
	const mostReported = 50
	if len(faults) == 0 {
		return
	}
	last := *faults[min(len(faults), mostReported)-1]
	for _, fault := range faults[:min(len(faults), mostReported)-1] {
		e.prolog.Tell(fault)
	}
	if len(faults) > mostReported {
		last.Message += fmt.Sprintf(" (and %d more faults)", len(faults)-mostReported)
	}
	e.prolog.Throw(&last)
}

// known is '$lex4_known'(?Base, ?Class). It fails on a name that nothing has.
func (e *evaluator) known(args []Cell) machine.Transfer {
	e.prepare()
	p, m := e.program, e.m
	for _, arg := range args {
		if !arg.IsVar() && arg.Kind() != engine.Atom {
			panic(m.TypeError("atom", arg))
		}
	}
	b, c := p.baseNamed.Get(args[0]), p.classNamed.Get(args[1])
	switch {
	case b == nil && !args[0].IsVar():
		return e.clash(e.statement(p.NoBase(m.Name(args[0]))+p.NearBase(m.Name(args[0])), avs.Nowhere))
	case c == nil && !args[1].IsVar():
		return e.clash(e.statement(p.NoClass(m.Name(args[1]))+p.NearClass(m.Name(args[1])), avs.Nowhere))
	case c != nil:
		e.check(&c.Entry)
	}
	if b != nil {
		if e.check(&b.Entry); len(b.Reach.Homes) == 0 {
			d := b.Definitions[0]
			return e.clash(e.statement(lexicon.Homeless(b.Rules[0]), e.placeIn(d.Source, d.Supers.Span)))
		}
	}
	return m.SucceedIf(true)
}

func (e *evaluator) mustBase(name Cell) *base {
	b := e.link().baseNamed.Get(name)
	if b == nil {
		text := e.m.Symbols.Name(e.m.MustAtom(name))
		e.prolog.Throw(&engine.Diagnostic{Message: e.program.NoBase(text) + e.program.NearBase(text)})
	}
	e.check(&b.Entry)
	return b
}

func (e *evaluator) mustClass(name Cell) *class {
	c := e.link().classNamed.Get(name)
	if c == nil {
		text := e.m.Symbols.Name(e.m.MustAtom(name))
		e.prolog.Throw(&engine.Diagnostic{Message: e.program.NoClass(text) + e.program.NearClass(text)})
	}
	e.check(&c.Entry)
	return c
}

// among gives an argument the name of each of some classes.
func (e *evaluator) among(classes []*lexicon.Class, args []Cell, arg int) (machine.Retry, bool) {
	p := e.program
	if !args[arg].IsVar() {
		c := p.classNamed.Get(args[arg])
		return nil, c != nil && slices.Contains(classes, c.Class)
	}
	return machine.Each(len(classes), func(i int, args []Cell) bool { return e.m.Unify(args[arg], p.classes[classes[i].Index].atom) })
}

// eachBase is '$lex4_base'(+Task, ?Base). It shows the progress of a Task other than [].
func (e *evaluator) eachBase(args []Cell) (machine.Retry, bool) {
	p, task := e.link(), args[0]
	if !args[1].IsVar() {
		return nil, p.baseNamed.Get(args[1]) != nil
	}
	return machine.Each(len(p.bases), func(i int, args []Cell) bool {
		if task != engine.Nil {
			e.progress.step(e.m.Name(task), i, len(p.bases))
		}
		return e.m.Unify(args[1], p.bases[i].atom)
	})
}

// subjectGoal is '$lex4_goal'(+Subject, ?Super, -Value, -Goal), for class(Class),
// base(Base) and instance(Base, Class).
func (e *evaluator) subjectGoal(args []Cell) bool {
	m, subject, super, value := e.m, args[0], args[1], args[2]
	e.setWaiting(engine.Nil)
	switch name := m.Arg(subject, 0); {
	case m.Header(subject).Arity() == 2:
		return m.Unify(args[3], m.NewStruct(e.names.class, m.Arg(subject, 1), e.names.instanceMode, Cell(avs.Nowhere), e.rootFrame(name), value))
	case m.Header(subject).Name() == e.names.inBase.Symbol():
		frame := e.enter(e.names.inBase, name, avs.Nowhere, e.rootFrame(name))
		return m.Unify(args[3], m.NewStruct(e.mustBase(name).pred.Functor.Name(), super, frame, value))
	default:
		frame := e.enter(e.names.inClass, name, avs.Nowhere, e.rootFrame(noBase))
		return m.Unify(args[3], m.NewStruct(e.mustClass(name).pred.Functor.Name(), e.names.classMode, super, frame, value))
	}
}

// warnOfWaiting is '$lex4_warn_of_waiting'(+Base, +Class). It tells, once for each
// template, of an instance that lacks a value which no subclass can supply.
func (e *evaluator) warnOfWaiting(args []Cell) bool {
	if e.waiting() == engine.Nil || slices.ContainsFunc(e.mustClass(args[1]).Subclasses, e.mustBase(args[0]).Reach.Derives) {
		return true
	}
	m, goal := e.m, e.oldestWaiting()
	source, span := avs.Place(m.Arg(goal, m.Header(goal).Arity()-goals.Tail)).In(m.Symbols, e.prolog.Sources())
	if once := (warning{source: source, span: span}); !e.warned[once] {
		e.warned[once] = true
		e.warn(source, span, fmt.Sprintf("base %s has no instance in class %s, as nothing gives this the value that it needs",
			syntax.QuoteAtom(m.Name(args[0])), syntax.QuoteAtom(m.Name(args[1]))))
	}
	return true
}
