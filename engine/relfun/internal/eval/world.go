package eval

import (
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// A world is a machine with the program lowered to it. Each query gets its own,
// so nothing that was linked for one program or mode meets another.
type world struct {
	*Engine
	m       *machine.Machine
	index   *index
	compact bool
	symbols symbols

	builtinPreds map[builtinUse]*machine.Pred
	targets      map[callee]target

	// Plain procedures are lowered when they are first called.
	plain      *machine.Module
	plainNames map[engine.Symbol]procedure

	tracing
}

// symbols are those that the built-ins look for.
type symbols struct {
	yes, no, unknown, tup cell
	structure             cell // its header
}

func (e *Engine) newWorld(traced bool) *world {
	m := machine.New(e.host)
	w := &world{Engine: e, m: m, builtinPreds: map[builtinUse]*machine.Pred{}}
	w.symbols = symbols{m.NewAtom(terms.True), m.NewAtom(terms.False), m.NewAtom(terms.Unknown), term.Atom(term.SymTuple), m.FunctorNamed(terms.Structure, 2)}
	m.Arith.NumbersOnly, m.Arith.PreferRationals, m.Arith.MaxBytes = true, true, m.MaxMemory()/8
	m.StructuresMayBeLists = true
	m.Hooks = machine.Hooks{Undefined: w.lowerPlain, BeforeEvent: e.flush}
	w.defineApply()
	w.defineGoals()
	if traced {
		w.startTracing()
	}
	w.follow()
	return w
}

// follow takes the program as it now is.
func (w *world) follow() {
	m := w.m
	w.index, w.targets, w.plainNames = w.indexed(), map[callee]target{}, map[engine.Symbol]procedure{}
	w.plain = m.Module(m.Symbols.Intern("Plain " + strconv.Itoa(len(m.Modules()))))
	w.plain.Hidden = w.procedures != nil // a tracer is told of all other clauses
	if m.SetBases(w.plain, m.System); w.procedures != nil {
		w.followTraced()
	}
}

// nameFor returns a name for a procedure's predicate that nothing else has.
func nameFor(p procedure) string { return "Procedure " + strconv.Itoa(p.arity) + " " + p.name }

func (w *world) plainName(p procedure) string {
	name := nameFor(p)
	w.plainNames[w.m.Symbols.Intern(name)] = p
	return name
}

// plainPred returns a procedure's predicate. That of a relation has no argument for its value.
func (w *world) plainPred(p procedure) *machine.Pred {
	arity := p.arity
	if !p.isSpread() {
		arity = 3
	} else if w.index.isFunction(p) {
		arity++
	}
	return w.m.Resolve(w.plain, w.m.FunctorNamed(w.plainName(p), arity))
}

// lowerPlain is the machine's hook for a predicate that is not there.
func (w *world) lowerPlain(module *machine.Module, functor cell) {
	of, known := w.plainNames[functor.Name()]
	if !known || module != w.plain {
		return
	}
	p := w.m.Declare(module, functor)
	p.Shown = new(of.shown())
	for _, c := range w.index.clauses(of) {
		w.m.Add(p, w.lower(c, of, p, false), false)
	}
}

func (w *world) lower(c *clause, of procedure, p *machine.Pred, traced bool) (lowered *machine.Clause) {
	w.m.Scoped(func() { lowered = w.newLowerer(traced, c.source).clause(c.Clause, of, p, w.module(traced)) })
	return lowered
}

// module returns the one in which lowered goals run.
func (w *world) module(traced bool) *machine.Module {
	if traced {
		return w.m.User
	}
	return w.plain
}
