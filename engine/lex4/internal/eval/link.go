package eval

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/goals"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/lexicon"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// A program is a lexicon that has been lowered to the machine.
type program struct {
	*lexicon.Lexicon
	classes    []class // by their indexes
	bases      []base
	classNamed avs.ByName[class]
	baseNamed  avs.ByName[base]
	templates  map[Cell]*template // by functor
}

// A callable is a name with its predicate.
type callable struct {
	atom Cell
	pred *machine.Pred
}

type class struct {
	*lexicon.Class
	callable
}

type base struct {
	*lexicon.Base
	callable
}

type template struct {
	*lexicon.Template
	callable
}

// link lowers the definitions if they have changed. That cannot be done as they
// are read, since a later one may decide what a name means.
func (e *evaluator) link() *program {
	if e.program != nil {
		return e.program
	}
	for _, p := range e.module.Preds() {
		e.m.EraseAll(p)
	}
	l := lexicon.New(e.definitions, e.builtins)
	e.program, e.memo = &program{Lexicon: l}, memo{}
	e.linkTemplates(e.program)
	e.linkClasses(e.program)
	e.linkBases(e.program)
	for _, d := range l.Warnings {
		e.warn(d.Source, d.Span, d.Message)
	}
	return e.program
}

func (e *evaluator) declare(prefix, name string, arity, shownArity int) callable {
	p := e.m.Declare(e.module, e.m.FunctorNamed(prefix+name, arity))
	p.Shown = &engine.Pred{Name: name, Arity: shownArity}
	return callable{e.m.NewAtom(name), p}
}

func (e *evaluator) linkTemplates(p *program) {
	p.templates = map[Cell]*template{}
	for _, t := range p.Templates {
		linked := &template{t, e.declare(goals.TemplatePrefix, t.Name, t.Arity+goals.Tail, t.Arity)}
		linked.pred.Valued, p.templates[linked.pred.Functor] = true, linked
		for _, d := range t.Definitions {
			e.addClause(linked.pred, d, (*lowering).template)
		}
	}
}

func (e *evaluator) linkClasses(p *program) {
	p.classes, e.store.Classes = make([]class, len(p.Classes)), nil
	for i, c := range p.Classes {
		linked := &p.classes[i]
		*linked = class{c, e.declare(goals.ClassPrefix, c.Name, 4, -1)}
		p.classNamed.Set(linked.atom, linked)
		for _, v := range p.variants(c.Rules) {
			e.addClause(linked.pred, v.Definition, func(l *lowering) []Cell { return l.class(v, v.size()) })
		}
		if c != p.Top {
			e.store.Classes.Set(linked.atom, &avs.Class{Choices: e.storeChoices(p.Choices(c))})
		}
	}
}

func (e *evaluator) storeChoices(choices []lexicon.Choice) (stored term.Stored) {
	if len(choices) == 0 {
		return nil
	}
	e.m.Scoped(func() {
		var constants []Cell
		for _, choice := range choices {
			constants = append(constants, e.newLowering(choice.Definition).value(choice.Expr))
		}
		stored = e.store.Save(e.store.NewChoice(constants, avs.Nowhere))
	})
	return stored
}

func (e *evaluator) linkBases(p *program) {
	p.bases = make([]base, len(p.Bases))
	for i, b := range p.Bases {
		linked := &p.bases[i]
		*linked = base{b, e.declare(goals.BasePrefix, b.Name, 3, -1)}
		linked.pred.Interpreted = true
		p.baseNamed.Set(linked.atom, linked)
		for _, v := range p.variants(b.Rules) {
			e.addClause(linked.pred, v.Definition, func(l *lowering) []Cell { return l.base(v, v.size()) })
		}
	}
}

// addClause takes a function that lowers a definition, and returns the arguments of its head.
func (e *evaluator) addClause(p *machine.Pred, d *reader.Definition, lower func(*lowering) []Cell) {
	e.m.Scoped(func() {
		l := e.newLowering(d)
		head := e.m.NewStruct(p.Functor.Name(), lower(l)...)
		body := l.conjunction(l.goals)
		text := &machine.Text{Source: d.Source, Span: d.Span, Head: d.Head, Vars: l.vars, SpanAt: l.places.SpanAt}
		e.m.Add(p, e.m.NewClause(e.module, head, body, text), false)
	})
}

// A variant is one clause of a class or a base: a rule with one of its definition's bodies.
type variant struct {
	lexicon.Rule
	body *reader.Expr
}

// size counts the superclasses and the operands.
func (v variant) size() int { return len(v.Supers) + len(v.body.Args) }

// variants gives the bodies after the first no superclass but top, as \ binds less than >: does.
func (p *program) variants(rules []lexicon.Rule) []variant {
	all := make([]variant, 0, len(rules))
	for i, rule := range rules {
		bodies := rule.Definition.Bodies
		all = append(all, variant{rule, &bodies[0]})
		if rule.Home == nil && i+1 < len(rules) && rules[i+1].Definition == rule.Definition {
			continue
		}
		for k := 1; k < len(bodies); k++ {
			rule.Supers = []lexicon.Super{{Class: p.Top, Span: bodies[k].Span}}
			all = append(all, variant{rule, &bodies[k]})
		}
	}
	return all
}
