package inquiry

import (
	"iter"

	"github.com/byrd-debugger/byrd/engine"
)

// WrittenClauses yields the first few thousand clauses that stand in a text, the query included.
func (r *Run) WrittenClauses(yield func(*engine.Clause) bool) {
	const most = 20_000
	for id := range min(r.ClauseCount(), most) {
		if clause := r.Clause(engine.ClauseID(id + 1)); clause.Source != nil && !yield(clause) {
			return
		}
	}
}

// NamesIn yields each atom and functor of a clause, with the cell that holds it.
func NamesIn(clause *engine.Clause) iter.Seq2[engine.Symbol, int] {
	return func(yield func(engine.Symbol, int) bool) {
		for addr, cell := range clause.Cells {
			switch {
			case addr == 1 && len(clause.Goals) == 0: // a fact's body is not written
			case cell.Kind() == engine.Atom && !yield(cell.Symbol(), addr),
				cell.Kind() == engine.Struct && !yield(clause.Cells[cell.Addr()].Name(), addr):
				return
			}
		}
	}
}

// Uses returns how often the program and the query have a name.
func (r *Run) Uses(name string) int {
	if r.uses == nil {
		r.uses = map[engine.Symbol]int{}
		for clause := range r.WrittenClauses {
			for symbol := range NamesIn(clause) {
				r.uses[symbol]++
			}
		}
	}
	if symbol, known := r.Symbols().Lookup(name); known {
		return r.uses[symbol]
	}
	return 0
}

// SelfMentions returns how often a clause has the name of its own predicate, besides in its head.
func (r *Run) SelfMentions(clause *engine.Clause) int {
	uses := 0
	for name := range NamesIn(clause) {
		if r.Symbols().Name(name) == r.Pred(clause.Pred).Name {
			uses++
		}
	}
	return max(uses-1, 0)
}
