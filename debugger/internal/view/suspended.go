package view

import (
	"github.com/byrd-debugger/byrd/engine"
)

// InForce returns up to count literals of the run's constraint, if its language has one.
func (s Scene) InForce(count int) (literals []engine.Cell, has bool) {
	if notation, ok := s.notation().(engine.Constrainer); ok {
		return notation.InForce(s.Terms(), max(count, 0)), true
	}
	return nil, false
}

// Suspended shows up to count goals that wait on the variables of a box's clause:
// the constraint in force, those that the engine has listed, or else the attributes
// of the variables.
func (s Scene) Suspended(slot, count, limit int) []string {
	var goals []string
	if literals, has := s.InForce(count); has {
		for _, literal := range literals {
			goals = append(goals, s.Format(literal, slot, limit))
		}
		return goals
	}
	terms := s.Terms()
	for list := terms.Deref(s.Residual(slot)); list.Kind() == engine.Pair && len(goals) < count; list = terms.Arg(list, 1) {
		goals = append(goals, s.Format(terms.Arg(list, 0), slot, limit))
	}
	if len(goals) > 0 {
		return goals
	}
	seen := map[engine.Cell]bool{}
	for _, value := range s.Variables(slot) {
		s.visit(value, func(cell engine.Cell) bool {
			if cell.Kind() == engine.AttVar && terms.Cells[cell.Addr()] == cell && !seen[cell] {
				seen[cell], goals = true, append(goals, s.attributes(cell, slot, limit)...)
			}
			return len(goals) < count
		})
	}
	return goals[:min(len(goals), max(count, 0))]
}

// attributes shows a chain of (module, value, rest), or whatever else a variable carries.
func (s Scene) attributes(variable engine.Cell, slot, limit int) []string {
	const most = 8
	var lines []string
	terms, name := s.Terms(), s.Format(variable, slot, limit)
	if notation, ok := s.notation().(engine.Suspender); ok {
		for _, goal := range notation.Suspended(terms, variable) {
			lines = append(lines, s.Format(goal, slot, limit))
		}
	}
	if len(lines) > 0 {
		return lines
	}
	for chain := terms.Deref(terms.Cells[variable.Addr()+1]); chain != engine.Nil && len(lines) < most; chain = terms.Arg(chain, 2) {
		if chain.Kind() != engine.Struct || terms.Header(chain).Arity() != 3 {
			return append(lines, name+": "+s.Format(chain, slot, limit))
		}
		lines = append(lines, s.Format(terms.Arg(chain, 0), slot, limit)+" on "+name+": "+s.Format(terms.Arg(chain, 1), slot, limit))
	}
	return lines
}
