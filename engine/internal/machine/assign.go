package machine

import (
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// Assign gives the cell at addr a new value, until backtracking undoes it.
func (m *Machine) Assign(addr int, value Cell) {
	if addr < m.boundary {
		m.trail = append(m.trail, trailEntry{addr, m.Cells[addr]})
	}
	m.Cells[addr] = value
}

// AssignForGood gives the cell at addr a copy of value that outlasts backtracking.
func (m *Machine) AssignForGood(addr int, value Cell) {
	if value = m.Deref(value); value.IsPointer() {
		value = m.Copy(value, true)
	}
	m.LinkForGood(addr, value)
}

// LinkForGood is AssignForGood without the copy. Backtracking still undoes the
// bindings inside the value.
func (m *Machine) LinkForGood(addr int, value Cell) {
	if value = m.Deref(value); value.IsPointer() {
		m.freeze()
		if m.query == nil || addr < int(m.query.start.heap) {
			m.pinned[addr] = struct{}{}
		}
	}
	m.Cells[addr] = value
	if t := m.recording; t != nil && addr < int(t.kept.heap) {
		t.noteAssigned(addr)
		m.builtinRan = true
	}
}

// freeze keeps every cell that exists now from being dropped by backtracking.
func (m *Machine) freeze() {
	m.frozen = len(m.Cells)
	m.floor = m.frozen
	m.boundary = max(m.boundary, m.frozen)
}

// Global returns the value of a global variable.
func (m *Machine) Global(name engine.Symbol) (Cell, bool) {
	holder, known := m.globals[name]
	if !known || m.Cells[holder.Addr()+1] == engine.Nil {
		return 0, false
	}
	return m.Arg(holder, 0), true
}

// SetGlobal sets a global variable, for good or until backtracking.
func (m *Machine) SetGlobal(name engine.Symbol, value Cell, forGood bool) {
	holder, known := m.globals[name]
	if !known {
		holder = m.NewPair(engine.Nil, engine.Nil) // the value, and whether there is one
		m.globals[name] = holder
		m.freeze()
	}
	assign := m.Assign
	if forGood {
		assign = m.AssignForGood
	}
	assign(holder.Addr(), value)
	if m.Cells[holder.Addr()+1] == engine.Nil {
		assign(holder.Addr()+1, term.Bool(true))
	}
}

// DeleteGlobal removes a global variable.
func (m *Machine) DeleteGlobal(name engine.Symbol) { delete(m.globals, name) }

// GlobalNames returns the names of the global variables, in the order of their symbols.
func (m *Machine) GlobalNames() []engine.Symbol { return slices.Sorted(maps.Keys(m.globals)) }

// Attributes returns the attributes of an unbound variable, or Nil.
func (m *Machine) Attributes(variable Cell) Cell {
	if variable.Kind() != engine.AttVar {
		return engine.Nil
	}
	return m.Deref(m.Cells[variable.Addr()+1])
}

// SetAttributes replaces the attributes of an unbound variable. With Nil it
// becomes a plain variable again.
func (m *Machine) SetAttributes(variable, attributes Cell) {
	switch {
	case variable.Kind() == engine.AttVar && attributes == engine.Nil:
		m.bind(variable, m.NewVar())
	case variable.Kind() == engine.AttVar:
		m.Assign(variable.Addr()+1, attributes)
	case attributes != engine.Nil:
		attributed := engine.PointerCell(engine.AttVar, len(m.Cells))
		m.Cells = append(m.Cells, attributed, attributes)
		m.bind(variable, attributed)
	}
}
