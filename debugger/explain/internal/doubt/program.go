package doubt

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A program is the clauses that stand in a text, in their order.
type program struct {
	*inquiry.Run
	clauses []*engine.Clause
	reached map[engine.Symbol]bool   // the names in the query, in the clauses of those names, and so on
	arities map[engine.Symbol]uint64 // as bits
}

func read(run *inquiry.Run) *program {
	p := &program{Run: run, reached: map[engine.Symbol]bool{}, arities: map[engine.Symbol]uint64{}}
	byName := map[string][]*engine.Clause{}
	for clause := range run.WrittenClauses {
		pred := run.Pred(clause.Pred).Name
		p.clauses, byName[pred] = append(p.clauses, clause), append(byName[pred], clause)
		for name, addr := range inquiry.NamesIn(clause) {
			p.arities[name] |= 1 << len(p.Text(clause).Args(clause.Cells[addr]))
		}
	}
	slices.SortStableFunc(p.clauses, func(a, b *engine.Clause) int {
		return cmp.Or(cmp.Compare(a.Source.Name, b.Source.Name), cmp.Compare(a.Span.Start, b.Span.Start))
	})
	for pending := byName[""]; len(pending) > 0; pending = pending[1:] {
		for name := range inquiry.NamesIn(pending[0]) {
			if text := run.Symbols().Name(name); !p.reached[name] && text != "" {
				p.reached[name], pending = true, append(pending, byName[text]...)
			}
		}
	}
	return p
}

func (p *program) reaches(clause *engine.Clause) bool {
	name, known := p.Symbols().Lookup(p.Pred(clause.Pred).Name)
	return clause.Pred == 0 || known && p.reached[name]
}
