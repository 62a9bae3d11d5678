package inquiry

import (
	"iter"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// A Path leads to a part of a term, by arguments counted from 0.
type Path []int

// Then returns a new path that goes on by rest.
func (p Path) Then(rest ...int) Path { return slices.Concat(p, rest) }

// Descend follows a path for as long as the term has it, and returns the part
// reached, dereferenced, with the rest of the path.
func Descend(terms *engine.Terms, term engine.Cell, path Path) (engine.Cell, Path) {
	term = terms.Deref(term)
	for len(path) > 0 && term.IsCompound() && path[0] < len(terms.Args(term)) {
		term, path = terms.Arg(term, path[0]), path[1:]
	}
	return term, path
}

// AddrAt returns the cell that holds the part which [Descend] reaches from the term in a cell.
func AddrAt(terms *engine.Terms, addr int, path Path) int {
	for _, arg := range path {
		term := terms.Deref(terms.Cells[addr])
		first, n := terms.ArgRange(term)
		if !term.IsCompound() || arg >= n {
			break
		}
		addr = first + arg
	}
	return addr
}

// A Part is a subterm that a walk has come to.
type Part struct {
	Cell engine.Cell // dereferenced
	Addr int         // the cell that holds it; -1 for the whole term

	parent *Part
	arg    int
}

// Path returns the way to the part.
func (p *Part) Path() Path {
	var path Path
	for ; p.parent != nil; p = p.parent {
		path = append(path, p.arg)
	}
	slices.Reverse(path)
	return path
}

// Parts yields the first few thousand subterms of a term, the outer ones first.
func Parts(terms *engine.Terms, term engine.Cell) iter.Seq[*Part] {
	const most = 4000
	return func(yield func(*Part) bool) {
		queue := []*Part{{Cell: terms.Deref(term), Addr: -1}}
		for i := 0; i < len(queue) && yield(queue[i]); i++ {
			if part := queue[i]; part.Cell.IsCompound() {
				first, n := terms.ArgRange(part.Cell)
				for arg := 0; arg < n && len(queue) < most; arg++ {
					queue = append(queue, &Part{terms.Deref(terms.Cells[first+arg]), first + arg, part, arg})
				}
			}
		}
	}
}

// Occurrences returns the ways to a dereferenced cell within a term.
func Occurrences(terms *engine.Terms, term, wanted engine.Cell) []Path {
	const most = 8
	var paths []Path
	for part := range Parts(terms, term) {
		if part.Cell == wanted && len(paths) < most {
			paths = append(paths, part.Path())
		}
	}
	return paths
}

// Arguments returns the ways to a goal's arguments. A goal that is a list has
// them after its name.
func Arguments(terms *engine.Terms, goal engine.Cell) []Path {
	const most = 32
	var paths []Path
	switch goal = terms.Deref(goal); goal.Kind() {
	case engine.Struct:
		for i := range min(terms.Header(goal).Arity(), most) {
			paths = append(paths, Path{i})
		}
	case engine.Pair:
		for rest := (Path{1}); terms.Arg(goal, 1).Kind() == engine.Pair && len(paths) < most; rest = rest.Then(1) {
			paths, goal = append(paths, rest.Then(0)), terms.Arg(goal, 1)
		}
	}
	return paths
}
