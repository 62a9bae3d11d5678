package prolog

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *Engine) defineModules() {
	m := e.m
	named := func(c Cell) *machine.Module { return m.Module(m.MustAtom(c)) }
	e.define("strip_module", 3, func(args []Cell) bool {
		module, plain := m.StripModule(m.Context(), args[0])
		return m.Unify(args[1], term.Atom(module.Name)) && m.Unify(args[2], plain)
	})
	e.define("context_module", 1, func(args []Cell) bool { return m.Unify(args[0], term.Atom(m.Context().Name)) })
	m.Define("$set_source_module", 1, func(args []Cell) bool {
		if e.input != nil {
			e.input.module = named(args[0])
		}
		return true
	})
	m.Define("add_import_module", 3, func(args []Cell) bool {
		e.addBase(named(args[0]), named(args[1]), m.IsNamed(args[2], "start", 0))
		return true
	})
	m.Define("$modules", 1, func(args []Cell) bool {
		var modules []Cell
		for _, module := range m.Modules() {
			modules = append(modules, m.NewStruct(term.SymMinus, term.Atom(module.Name), e.moduleProperties(module)))
		}
		return m.Unify(args[0], m.NewList(modules, engine.Nil))
	})
	e.define("export", 1, func(args []Cell) bool {
		e.eachIndicator(m.Context(), args[0], func(module *machine.Module, functor Cell) {
			if f := e.modules[module]; f != nil {
				f.exports = append(f.exports, functor)
			}
		})
		return true
	})
	e.define("import", 1, func(args []Cell) bool {
		into := m.Context()
		e.eachIndicator(into, args[0], func(from *machine.Module, functor Cell) { e.importOne(from, functor, into, functor) })
		return true
	})
}

func (e *Engine) addBase(module, base *machine.Module, first bool) {
	bases := module.Bases()
	switch {
	case slices.Contains(bases, base):
	case base.InheritsFrom(module):
		panic(e.m.PermissionError("add_import", "module", term.Atom(base.Name)))
	case first:
		e.m.SetBases(module, append([]*machine.Module{base}, bases...)...)
	default:
		e.m.SetBases(module, append(bases, base)...)
	}
}

func (e *Engine) moduleProperties(module *machine.Module) Cell {
	m := e.m
	class := "user"
	if module.Hidden {
		class = "library"
	}
	properties := []Cell{m.Build("class", m.NewAtom(class))}
	if f := e.modules[module]; f != nil {
		var exports []Cell
		for _, functor := range f.exports {
			exports = append(exports, m.Indicator(functor))
		}
		properties = append(properties, m.Build("exports", m.NewList(exports, engine.Nil)), m.Build("file", m.NewAtom(f.path)))
	}
	return m.NewList(properties, engine.Nil)
}

// declareModule obeys :- module(Name, Exports).
func (e *Engine) declareModule(in *input, name, exports Cell) {
	m, f := e.m, in.file
	module := e.claimModule(f, name)
	if f.library {
		module.Hidden = true
		m.SetBases(module, m.System)
	} else if module != m.User {
		e.state.SetFlag("double_quotes", m.NewAtom("string"))
	}
	in.module, f.module, e.modules[module] = module, module, f
	for _, export := range m.Items(exports) {
		if !m.IsNamed(export, "op", 3) {
			f.exports = append(f.exports, e.functorOf(export))
			continue
		}
		f.operators = append(f.operators, e.operatorsIn(export)...)
		if f.library {
			e.defineLibraryOperator(export)
		} else {
			m.Once(export)
		}
	}
	if !f.library {
		where := in.where()
		f.whenReady = append(f.whenReady, func() { e.checkExports(f, where) })
	}
}

// claimModule returns the module that a file declares. If the program and a
// library want one name, the library takes another.
func (e *Engine) claimModule(f *file, name Cell) *machine.Module {
	m := e.m
	module := m.Module(m.MustAtom(name))
	other := e.modules[module]
	switch spare := "library_" + m.Name(name); {
	case (other == nil || other == f) && module != m.System:
		return module
	case f.library:
		return m.Module(m.Symbols.Intern(spare))
	case other != nil && other.library:
		m.Rename(module, m.Symbols.Intern(spare))
		return m.Module(name.Symbol())
	default:
		panic(m.ErrorSaying(m.Build("permission_error", m.NewAtom("redefine"), m.NewAtom("module"), name), "this name is taken"))
	}
}

func (e *Engine) checkExports(f *file, where machine.Where) {
	for _, functor := range f.exports {
		if e.m.Resolve(f.module, functor) == nil {
			e.reportAt(engine.Error, where, e.quoted(e.m.Indicator(functor))+" is exported, but not defined")
		}
	}
}
