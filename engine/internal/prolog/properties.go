package prolog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *Engine) defineProperties() {
	m := e.m
	// '$pred_properties'(:Head, ?Wanted, -Properties)
	m.Define("$pred_properties", 3, func(args []Cell) bool {
		wanted, result := m.Functor(args[1]), args[2]
		module, head := m.StripModule(m.User, args[0])
		if !term.IsCallable(head) {
			return false
		}
		p := m.Resolve(module, m.Functor(head))
		return p != nil && m.Unify(result, e.predProperties(module, p, wanted))
	})
	// '$clause_module'(:Head, -Module) holds if the program defines Head, by clauses that unify.
	m.Define("$clause_module", 2, func(args []Cell) bool {
		module, head := m.StripModule(m.User, args[0])
		p := module.Lookup(m.Functor(head))
		return p != nil && !p.Module.Hidden && !p.UsesRules() && m.Unify(args[1], term.Atom(p.Module.Name))
	})
	// '$known_preds'(+Module, ?Name, ?Arity, -Indicators) lists what the module has
	// or imports. It sees the inherited ones only when asked for them by name.
	m.Define("$known_preds", 4, func(args []Cell) bool {
		var found []Cell
		for _, p := range e.knownPreds(m.Module(m.MustAtom(args[0])), args[1], args[2]) {
			found = append(found, m.Indicator(p.Functor))
		}
		return m.Unify(args[3], m.NewList(found, engine.Nil))
	})
}

func (e *Engine) knownPreds(module *machine.Module, name, arity Cell) []*machine.Pred {
	if name.Kind() == engine.Atom && arity.Kind() == engine.Int && arity.Int() >= 0 && arity.Int() <= machine.MaxPredArity {
		p := module.Lookup(engine.HeaderCell(name.Symbol(), int(arity.Int())))
		if p == nil || p.Module.Hidden && p.Module != module && e.state.FlagText("iso") == "true" {
			return nil
		}
		return []*machine.Pred{p}
	}
	imports := slices.DeleteFunc(module.Imports(), func(p *machine.Pred) bool {
		return p.Module.Hidden && name.IsVar() || module.Lookup(p.Functor) != p
	})
	slices.SortFunc(imports, func(a, b *machine.Pred) int { return cmp.Compare(a.Functor, b.Functor) })
	return slices.DeleteFunc(append(module.Preds(), imports...), func(p *machine.Pred) bool {
		if name.IsVar() {
			return strings.HasPrefix(e.m.Symbols.Name(p.Functor.Name()), "$")
		}
		return name != term.Atom(p.Functor.Name())
	})
}

// predProperties may leave out those that are costly and have not the wanted functor.
func (e *Engine) predProperties(asker *machine.Module, p *machine.Pred, wanted Cell) Cell {
	m := e.m
	var properties []Cell
	add := func(holds bool, name string, args ...Cell) {
		if holds {
			properties = append(properties, m.Build(name, args...))
		}
	}
	notes := cmp.Or(e.notes[p], &predNotes{})
	builtIn := e.isBuiltIn(p)
	add(true, "defined")
	add(true, "visible")
	add(p.Dynamic, "dynamic")
	add(!p.Dynamic, "static")
	add(builtIn, "built_in")
	add(builtIn, "system")
	add(p.Locked, "iso")
	add(p.IsBuiltin(), "foreign")
	add(!p.IsBuiltin(), "interpreted")
	add(!p.IsBuiltin(), "number_of_clauses", term.Int(p.ClauseCount()))
	add(p.UsesRules(), "ssu")
	add(notes.discontiguous, "discontiguous")
	add(notes.multifile, "multifile")
	add(p.Transparent || notes.meta != nil, "transparent")
	add(p.Module != asker, "imported_from", term.Atom(p.Module.Name))
	add(true, "implementation_module", term.Atom(p.Module.Name))
	add(e.modules[p.Module] != nil && slices.Contains(e.modules[p.Module].exports, p.Functor), "exported")
	if notes.meta != nil {
		add(true, "meta_predicate", m.Load(notes.meta))
	}
	if !p.IsBuiltin() && (wanted == 0 || slices.Contains([]string{"file", "line_count", "number_of_rules"}, m.Symbols.Name(wanted.Name()))) {
		clauses := p.Clauses()
		if len(clauses) > 0 {
			properties = append(properties, e.placeProperties(clauses[0])...)
		}
		add(true, "number_of_rules", term.Int(len(slices.DeleteFunc(clauses, (*machine.Clause).IsFact))))
	}
	return m.NewList(properties, engine.Nil)
}

// isBuiltIn also holds for what is in a library here, but built into SWI-Prolog.
// A meta-interpreter calls those rather than look at their clauses.
func (e *Engine) isBuiltIn(p *machine.Pred) bool {
	if p.Module == e.m.System || p.Locked {
		return true
	}
	names := []string{"copy_term", "findnsols", "freeze", "frozen", "wildcard_match", "with_output_to"}
	return p.Module.Hidden && slices.Contains(names, e.m.Symbols.Name(p.Functor.Name()))
}
