package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
)

// The names of the parts of a term that are not its arguments or elements.
const (
	TailName = "tail" // what a list ends in, if not the empty list
	RestSign = "…"    // after a number: a long term from that part on
)

// Resolve returns the term that a path leads to, not dereferenced. "X" is a
// variable of the clause in which a frame's goal is written, "" is that goal, and
// each ".N" is an argument or a list's element, counted from 1. A part that
// the language names goes by that name.
func (s Scene) Resolve(frame Frame, path string) (engine.Cell, bool) {
	name, rest, _ := strings.Cut(path, ".")
	cell, found := s.Goal(frame.Slot), frame.Slot != 0
	if name != "" {
		cell, found = s.ValueOf(frame.Host, name)
		for _, variable := range s.FrameVariables(frame) {
			if variable.Name == name {
				cell, found = variable.Value, true
			}
		}
	}
	for found && rest != "" {
		name, rest, _ = strings.Cut(rest, ".")
		cell, found = s.part(cell, name)
	}
	return cell, found
}

// Parts returns those of a term inside root, if the language divides it in a way of its own.
func (s Scene) Parts(root, term engine.Cell) ([]engine.Part, bool) {
	if divider, ok := s.notation().(engine.Divider); ok {
		return divider.Parts(s.Terms(), root, term)
	}
	return nil, false
}

func (s Scene) part(whole engine.Cell, name string) (engine.Cell, bool) {
	if parts, divided := s.Parts(whole, whole); divided {
		if i := slices.IndexFunc(parts, func(p engine.Part) bool { return p.Name == name }); i >= 0 {
			return parts[i].Term, true
		}
		return 0, false
	}
	terms := s.Terms()
	number, isRest := strings.CutSuffix(name, RestSign)
	n, err := strconv.Atoi(number)
	switch term := terms.Deref(whole); {
	case name == TailName:
		n = len(terms.Cells) // more than any list has that ends
	case err != nil || n < 1 || n > len(terms.Cells):
		return 0, false
	case term.Kind() == engine.Struct && isRest:
		return whole, true
	case term.Kind() == engine.Struct && n <= len(terms.Args(term)):
		return terms.Args(term)[n-1], true
	}
	for ; n > 1 && terms.Deref(whole).Kind() == engine.Pair; n-- {
		whole = terms.Args(terms.Deref(whole))[1]
	}
	switch list := terms.Deref(whole); {
	case list.Kind() != engine.Pair:
		return whole, name == TailName
	case isRest:
		return whole, true
	default:
		return terms.Args(list)[0], name != TailName
	}
}
