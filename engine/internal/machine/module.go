package machine

import (
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// program is the machine's predicates.
type program struct {
	modules     []*Module
	byName      map[engine.Symbol]*Module
	generation  uint64 // counts erasures, for the logical update view
	clauseBytes int64
	compiled    []*Clause // those with code that calls, which may have to be made again
	sweepAt     int
}

// A Module is a name space of predicates.
type Module struct {
	Name engine.Symbol
	// Hidden marks the library: its clauses, and the goals called in it, are no boxes.
	Hidden bool

	id      int32
	bases   []*Module
	preds   map[Cell]*Pred
	order   []*Pred
	imports map[Cell]*Pred
	links   map[Cell]*Pred // what a call in this module goes to
	gates   map[Cell]*Pred
}

type predKind uint8

const (
	predClauses predKind = iota
	predRules            // clauses that match rather than unify, of which one must apply
	predDet
	predNondet
	predControl // it chooses the next instruction itself
	predGate    // it stands for whatever a module sees under its name
)

// A Pred is a predicate.
type Pred struct {
	kind      predKind
	arity     int
	shortcuts [2]shortcut // by codeMode
	clauseTable

	Module  *Module
	Functor Cell
	// Dynamic allows assert and retract. Locked keeps every module from
	// defining its own predicate of this name. Transparent gives a built-in its
	// caller's module, as Context.
	Dynamic, Locked, Transparent bool
	// Shown is how a tracer knows the predicate, if not by its functor.
	Shown *engine.Pred
	// Valued makes its boxes those of a function, whose value is the last argument.
	// Interpreted spares its clauses the compiler unless they are traced, for they seldom run.
	Valued, Interpreted bool
	// Route, if not nil, may give the box of a traced call to another goal. It must not raise.
	// If it returns no predicate, the call succeeds without a box.
	Route func(goal Cell) (Cell, *Pred)

	qualified []bool // the arguments that arrive as Module:Term
	det       Det
	nondet    Nondet
	control   func() *instr
	isTest    bool
	inline    inlineForm
	target    *Pred // of a gate, once it is known
	traceID   engine.PredID
}

// IsBuiltin reports whether p is written in Go.
func (p *Pred) IsBuiltin() bool { return p.kind > predRules }

func (p *Pred) needsCaller() bool { return p.Transparent || p.qualified != nil }

func (m *Machine) initProgram() {
	m.byName = map[engine.Symbol]*Module{}
	m.System = m.Module(term.SymSystem)
	m.System.Hidden, m.System.bases = true, nil
	m.User = m.Module(term.SymUser)
	m.User.bases = []*Module{m.System}
}

// Module returns the module of this name. A new one inherits from User.
func (m *Machine) Module(name engine.Symbol) *Module {
	module := m.byName[name]
	if module == nil {
		module = &Module{
			Name: name, id: int32(len(m.modules)), bases: []*Module{m.User},
			preds: map[Cell]*Pred{}, imports: map[Cell]*Pred{}, links: map[Cell]*Pred{}, gates: map[Cell]*Pred{},
		}
		m.byName[name] = module
		m.modules = append(m.modules, module)
	}
	return module
}

// Rename gives a module an unused name, which frees its old one for a new module.
func (m *Machine) Rename(module *Module, name engine.Symbol) {
	delete(m.byName, module.Name)
	module.Name, m.byName[name] = name, module
}

// Modules returns all modules, oldest first.
func (m *Machine) Modules() []*Module { return slices.Clip(m.modules) }

// Bases returns the modules that this one inherits from, in the order of search.
func (mod *Module) Bases() []*Module { return slices.Clip(mod.bases) }

// InheritsFrom reports whether mod is other, or has it among its bases or theirs.
func (mod *Module) InheritsFrom(other *Module) bool {
	return mod == other || slices.ContainsFunc(mod.bases, func(base *Module) bool { return base.InheritsFrom(other) })
}

// SetBases replaces what a module inherits from. None of them may inherit from it.
func (m *Machine) SetBases(module *Module, bases ...*Module) {
	module.bases = bases
	if len(module.links) > 0 {
		m.unlink()
	}
}

// Preds returns the module's own predicates, oldest first.
func (mod *Module) Preds() []*Pred { return slices.Clone(mod.order) }

// Own returns the module's own predicate, or nil.
func (mod *Module) Own(functor Cell) *Pred { return mod.preds[functor] }

// Imported returns the predicate that the module imports under this name, or nil.
func (mod *Module) Imported(functor Cell) *Pred { return mod.imports[functor] }

// Imports returns what the module imports, in no order.
func (mod *Module) Imports() []*Pred { return slices.Collect(maps.Values(mod.imports)) }

// Lookup returns what the module sees: its own predicate, an import, or what
// its bases see. It returns nil if there is none.
func (mod *Module) Lookup(functor Cell) *Pred {
	if p := mod.preds[functor]; p != nil {
		return p
	}
	if p := mod.imports[functor]; p != nil {
		return p
	}
	for _, base := range mod.bases {
		if p := base.Lookup(functor); p != nil {
			return p
		}
	}
	return nil
}

// Resolve is Lookup, but lets the language load what is missing.
func (m *Machine) Resolve(module *Module, functor Cell) *Pred {
	p := module.Lookup(functor)
	if p == nil && m.Hooks.Undefined != nil {
		m.Hooks.Undefined(module, functor)
		p = module.Lookup(functor)
	}
	return p
}

// Declare returns the module's own predicate, and makes it if there is none.
// A predicate without clauses fails.
func (m *Machine) Declare(module *Module, functor Cell) *Pred {
	if p := module.preds[functor]; p != nil {
		return p
	}
	if functor.Arity() > MaxPredArity {
		panic(m.RepresentationError("max_procedure_arity"))
	}
	m.unlinkIfUsed(module, functor)
	m.maxReg = max(m.maxReg, functor.Arity())
	p := &Pred{Module: module, Functor: functor, arity: functor.Arity()}
	module.preds[functor] = p
	module.order = append(module.order, p)
	return p
}

// Import makes p visible in a module, under the given name.
func (m *Machine) Import(module *Module, functor Cell, p *Pred) {
	if module.Lookup(functor) != p {
		m.unlinkIfUsed(module, functor)
	}
	module.imports[functor] = p
}

// Abolish removes a predicate with its clauses.
func (m *Machine) Abolish(p *Pred) {
	m.EraseAll(p)
	delete(p.Module.preds, p.Functor)
	p.Module.order = slices.DeleteFunc(p.Module.order, func(other *Pred) bool { return other == p })
	m.unlink()
	p.kind = predGate // for the code that is running, and for importers
}

// SetQualified names the arguments of p that are to arrive with their caller's module.
func (m *Machine) SetQualified(p *Pred, qualified []bool) {
	if !slices.Contains(qualified, true) {
		qualified = nil
	}
	m.unlinkIfUsed(p.Module, p.Functor)
	p.qualified = qualified
}

// StripModule takes the Module: prefixes off a term.
func (m *Machine) StripModule(module *Module, c Cell) (*Module, Cell) {
	c = m.Deref(c)
	for budget := len(m.Cells); budget > 0 && m.Is(c, term.SymColon, 2); budget-- {
		name := m.Arg(c, 0)
		if name.Kind() != engine.Atom {
			break
		}
		module, c = m.moduleNamed(name.Symbol()), m.Arg(c, 1)
	}
	return module, c
}

func (m *Machine) moduleNamed(name engine.Symbol) *Module {
	if name == term.SymUser {
		return m.User
	}
	return m.Module(name)
}
