package prolog

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// predNotes is what was declared of a predicate, beyond what the machine keeps.
type predNotes struct {
	discontiguous, multifile bool
	meta                     term.Stored
}

func (e *Engine) notesOf(p *machine.Pred) *predNotes {
	if e.notes[p] == nil {
		e.notes[p] = &predNotes{}
	}
	return e.notes[p]
}

// isMultifile holds for the hooks that any file may add to, declared or not.
func (e *Engine) isMultifile(p *machine.Pred) bool {
	switch e.m.Symbols.Name(p.Functor.Name()) {
	case "term_expansion", "goal_expansion", "portray", "message_hook", "file_search_path", "library_directory":
		return true
	default:
		return e.notes[p] != nil && e.notes[p].multifile
	}
}

func (e *Engine) defineDeclarations() {
	m := e.m
	declaration := func(name string, apply func(*machine.Pred)) {
		e.define(name, 1, func(args []Cell) bool {
			e.eachIndicator(m.Context(), args[0], func(module *machine.Module, functor Cell) { apply(e.declare(module, functor)) })
			return true
		})
	}
	declaration("dynamic", func(p *machine.Pred) { p.Dynamic = true })
	declaration("thread_local", func(p *machine.Pred) { p.Dynamic = true })
	declaration("discontiguous", func(p *machine.Pred) { e.notesOf(p).discontiguous = true })
	declaration("multifile", func(p *machine.Pred) { e.notesOf(p).multifile = true })
	e.define("meta_predicate", 1, func(args []Cell) bool {
		e.eachSpec(m.Context(), args[0], e.declareMeta)
		return true
	})
}

// declare returns the module's own predicate, and refuses a name that is locked.
func (e *Engine) declare(module *machine.Module, functor Cell) *machine.Pred {
	p := module.Own(functor)
	if p == nil && e.isStandard(functor) && !e.loadsLibrary() || p != nil && (p.Locked || p.IsBuiltin()) {
		panic(e.m.PermissionError("modify", "static_procedure", e.m.Indicator(functor)))
	}
	return e.m.Declare(module, functor)
}

func (e *Engine) loadsLibrary() bool { return e.input != nil && e.input.file.library }

func (e *Engine) abolish(p *machine.Pred) {
	delete(e.notes, p)
	e.m.Abolish(p)
}

func (e *Engine) declareMeta(module *machine.Module, head Cell) {
	m := e.m
	p := e.declare(module, m.Functor(m.MustCallable(head)))
	qualified := make([]bool, p.Functor.Arity())
	for i := range qualified {
		spec := m.Arg(head, i)
		qualified[i] = spec.Kind() == engine.Int || slices.Contains([]Cell{term.Atom(term.SymColon), term.Atom(term.SymCaret), term.Atom(term.SymSlashes)}, spec)
	}
	e.notesOf(p).meta = m.Store(head)
	m.SetQualified(p, qualified)
}

// eachSpec visits the parts of a list or a conjunction, with their modules.
func (e *Engine) eachSpec(module *machine.Module, specs Cell, visit func(*machine.Module, Cell)) {
	m := e.m
	if m.IsCyclic(specs) {
		panic(m.RepresentationError("acyclic_term"))
	}
	type pendingSpec struct {
		module *machine.Module
		spec   Cell
	}
	for pending := []pendingSpec{{module, specs}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch module, spec := m.StripModule(next.module, next.spec); {
		case spec == engine.Nil:
		case spec.Kind() == engine.Pair && m.IsNamed(m.Arg(spec, 1), "+", 0): // no list, but the head '[|]'(:, +)
			visit(module, spec)
		case spec.Kind() == engine.Pair || m.Is(spec, term.SymComma, 2):
			pending = append(pending, pendingSpec{module, m.Arg(spec, 1)}, pendingSpec{module, m.Arg(spec, 0)})
		case m.IsNamed(spec, "as", 2):
			pending = append(pending, pendingSpec{module, m.Arg(spec, 0)})
		default:
			visit(module, spec)
		}
	}
}

func (e *Engine) eachIndicator(module *machine.Module, specs Cell, visit func(*machine.Module, Cell)) {
	e.eachSpec(module, specs, func(module *machine.Module, spec Cell) { visit(e.qualifiedFunctor(module, spec)) })
}

// qualifiedFunctor reads Name/Arity, also as (Module:Name)/Arity.
func (e *Engine) qualifiedFunctor(module *machine.Module, indicator Cell) (*machine.Module, Cell) {
	m := e.m
	isGrammar := m.Is(indicator, term.SymSlashes, 2)
	if !isGrammar && !m.Is(indicator, term.SymSlash, 2) {
		panic(m.Expected("predicate_indicator", indicator))
	}
	module, name := m.StripModule(module, m.Arg(indicator, 0))
	count := m.Arg(indicator, 1)
	if name.IsVar() || count.IsVar() {
		panic(m.InstantiationError())
	}
	symbol, arity := m.MustAtom(name), m.MustInt(count)
	switch {
	case arity < 0:
		panic(m.DomainError("not_less_than_zero", count))
	case arity > machine.MaxPredArity:
		panic(m.RepresentationError("max_arity"))
	case isGrammar:
		arity += 2
	}
	return module, engine.HeaderCell(symbol, arity)
}

func (e *Engine) functorOf(indicator Cell) Cell {
	_, functor := e.qualifiedFunctor(e.m.StripModule(e.m.User, indicator))
	return functor
}
