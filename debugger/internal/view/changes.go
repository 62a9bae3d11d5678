package view

import (
	"github.com/byrd-debugger/byrd/engine"
)

// searched bounds the subterms that are looked at for each variable of a clause.
const searched = 256

// visit gives the first subterms of a term to look, each with every variable on
// the way to it, until that returns false.
func (s Scene) visit(term engine.Cell, look func(engine.Cell) bool) {
	terms, queue := s.Terms(), []engine.Cell{term}
	for i := 0; i < len(queue) && i < searched && look(queue[i]); i++ {
		switch cell := queue[i]; {
		case cell.IsVar() && terms.Cells[cell.Addr()] != cell:
			queue = append(queue, terms.Cells[cell.Addr()])
		case cell.IsCompound():
			first, n := terms.ArgRange(cell)
			for addr := first; addr < first+n && len(queue) < searched; addr++ {
				arg := terms.Cells[addr]
				if !arg.IsVar() { // a variable that lay in this cell may have been bound
					arg = engine.PointerCell(engine.Var, addr)
				}
				queue = append(queue, arg)
			}
		}
	}
}

// Changes are the cells that the latest step has bound or unbound.
type Changes struct {
	scene Scene
	addrs map[int]bool
}

// Changes returns those of the scene's step, up to a few thousand.
func (s Scene) Changes() Changes {
	const most = 8192
	addrs := map[int]bool{}
	for addr := range s.Unbound() {
		addrs[addr] = true
	}
	for addr := range s.Bound() {
		if addrs[addr] = true; len(addrs) > most {
			break
		}
	}
	return Changes{s, addrs}
}

// Touch reports whether the changes show in the first part of a term.
func (c Changes) Touch(term engine.Cell) (touched bool) {
	if len(c.addrs) > 0 {
		c.scene.visit(term, func(cell engine.Cell) bool {
			touched = cell.IsVar() && c.addrs[cell.Addr()]
			return !touched
		})
	}
	return touched
}
