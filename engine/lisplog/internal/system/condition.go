package system

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// A condition is solved on copies of recorded terms, in a system of its own.
type condition struct {
	s     *System
	goals cell // their list
	vars  []machine.NamedVar
}

// Condition implements the method of [engine.Reader].
func Condition(goal string) (engine.Condition, error) {
	const maxSteps = 1 << 22
	s := New(engine.Host{MaxSteps: maxSteps})
	form, goals, err := s.readGoals(&engine.Source{Text: goal})
	if err != nil {
		return nil, err
	}
	if impure, found := s.impureCall(goals); found {
		return nil, fmt.Errorf("%s needs an engine; without one a condition may use only the primitives, and the built-in functions that change nothing", impure)
	}
	return &condition{s, form.Term, form.Vars}, nil
}

// impureCall names the first call that might run the program or have an effect.
// A list that starts with an unknown name might: the program could define that.
func (s *System) impureCall(goals []placed.Term) (string, bool) {
	var pending []cell
	for _, goal := range goals {
		if _, named := s.nameOf(goal.Cell); !named && goal.Cell.IsPointer() {
			return "a goal without a name", true
		}
		pending = append(pending, goal.Cell)
	}
	for ; len(pending) > 0; pending = pending[1:] {
		name, named := s.nameOf(pending[0])
		if !named || s.name(name) == sexpr.Quote {
			continue
		}
		if fn := s.lisp.Function(name); s.primitives[name] == noPrimitive && (fn == nil || fn.Acts) {
			return s.spelling(name), true
		}
		parts, _ := s.elements(pending[0], nil)
		if s.primitives[name] == primitiveIs && len(parts) > 1 {
			parts = parts[1:] // its left side is only unified
		}
		for _, arg := range parts[1:] {
			pending = append(pending, arg.Cell)
		}
	}
	return "", false
}

// Holds takes a symbol that names a function's parameter for its value.
func (c *condition) Holds(terms *engine.Terms, valueOf func(name string) (cell, bool)) (holds bool, err error) {
	s, m := c.s, c.s.m
	s.aside(func() {
		base, importer := len(m.Cells), m.NewImporter(terms)
		copyOf := func(value cell) cell { return s.importFolded(importer, value) }
		goals := m.Copy(m.NewPair(toplevel.List(s.m, c.vars), c.goals), false)
		for addr, end := base, len(m.Cells); addr < end; addr++ {
			if word := m.Cells[addr]; word.Kind() == engine.Atom && word != engine.Nil && s.isPredicate(word.Symbol()) {
				if value, known := valueOf(m.Name(word)); known {
					quoted := m.NewList([]cell{m.NewAtom(sexpr.Quote), copyOf(value)}, engine.Nil)
					m.Cells[addr] = quoted
				}
			}
		}
		for i, variable := range m.Items(m.Arg(goals, 0)) {
			if value, known := valueOf(c.vars[i].Name); known {
				m.Unify(variable, copyOf(value))
			}
		}
		parts, _ := s.elements(m.Arg(goals, 1), nil)
		holds, err = s.eachAnswer(s.askAll(parts), nil, 0, nil)
	})
	return holds, err
}

// importFolded copies a term, with its symbols spelt as the condition spells them.
func (s *System) importFolded(importer *term.Importer, value cell) cell {
	base := len(s.m.Cells)
	root := s.m.NewPair(importer.Import(value), engine.Nil)
	for addr := base; addr < len(s.m.Cells); addr++ {
		if word := s.m.Cells[addr]; word.Kind() == engine.Atom && word != engine.Nil {
			s.m.Cells[addr] = term.Atom(s.names.Intern(s.m.Name(word)))
		}
	}
	return s.m.Arg(root, 0)
}
