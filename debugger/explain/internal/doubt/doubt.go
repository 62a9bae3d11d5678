// Package doubt reads the clauses that a query can reach for the slips that
// leave no mark in a trace: a variable or a name that is mistyped, and a clause
// that belongs to no predicate that is called.
package doubt

import (
	"cmp"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// The bounds on the clauses that are read, and on the names that are compared with one another.
const (
	maxClauses = 20_000
	maxNames   = 1500
	maxDoubts  = 6
)

// Add adds a section with the doubts that a reply does not have yet. Those
// in a clause that it names come first.
func Add(run *inquiry.Run, reply *inquiry.Reply) {
	if reply.Narrated {
		return
	}
	p := read(run)
	doubts := slices.Concat(p.strays(), p.loneVariables(), p.rareNames())
	doubts = slices.DeleteFunc(doubts, func(d doubt) bool { return d.isSaid(reply) })
	for i := range doubts {
		if !doubts[i].isNear(reply) {
			doubts[i].rank += 2
		}
	}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(a.rank, b.rank) })
	start := len(reply.Lines)
	reply.Head("Worth a look:")
	for i, d := range doubts[:min(len(doubts), maxDoubts)] {
		line := run.ClauseLine(d.text, d.clause, 0).As(debugger.Warning)
		line.Place = inquiry.PlaceOf(view.Spot{Clause: d.clause, Addr: d.addr})
		reply.Add(inquiry.Doubt, 1, d.rank+inquiry.Rank(3*i), line)
	}
	if len(doubts) > 0 && doubts[0].rank < inquiry.Telling {
		reply.Advance(start)
	}
}

type doubt struct {
	clause *engine.Clause
	addr   int
	text   string
	names  [2]string // those that look alike, if that is the doubt
	rank   inquiry.Rank
}

func (d doubt) isSaid(reply *inquiry.Reply) bool {
	return d.names[0] != "" && d.isNear(reply) && slices.ContainsFunc(reply.Lines, func(l inquiry.Line) bool {
		words := strings.Fields(l.Text)
		return l.Topic == inquiry.Hint && slices.Contains(words, d.names[0]) && slices.Contains(words, d.names[1])
	})
}

func (d doubt) isNear(reply *inquiry.Reply) bool {
	return slices.ContainsFunc(reply.Lines, func(l inquiry.Line) bool {
		return l.Place.Source == d.clause.Source && d.clause.Span.Start <= l.Place.Span.Start && l.Place.Span.Start < d.clause.Span.End
	})
}

// A program is the clauses that stand in a text, in their order.
type program struct {
	*inquiry.Run
	clauses []*engine.Clause
	reached map[engine.Symbol]bool // the names in the query, in the clauses of those names, and so on
	uses    map[engine.Symbol]int
	arities map[engine.Symbol]uint64 // as bits
}

func read(run *inquiry.Run) *program {
	p := &program{Run: run, reached: map[engine.Symbol]bool{}, uses: map[engine.Symbol]int{}, arities: map[engine.Symbol]uint64{}}
	byName := map[string][]*engine.Clause{}
	for id := 1; id <= run.ClauseCount() && id <= maxClauses; id++ {
		if clause := run.Clause(engine.ClauseID(id)); clause.Source != nil {
			name := run.Pred(clause.Pred).Name
			p.clauses, byName[name] = append(p.clauses, clause), append(byName[name], clause)
			p.eachName(clause, func(name engine.Symbol, addr int) {
				p.uses[name]++
				p.arities[name] |= 1 << len(p.Text(clause).Args(clause.Cells[addr]))
			})
		}
	}
	slices.SortStableFunc(p.clauses, func(a, b *engine.Clause) int {
		return cmp.Or(cmp.Compare(a.Source.Name, b.Source.Name), cmp.Compare(a.Span.Start, b.Span.Start))
	})
	for pending := byName[""]; len(pending) > 0; pending = pending[1:] {
		p.eachName(pending[0], func(name engine.Symbol, _ int) {
			if text := run.Symbols().Name(name); !p.reached[name] && text != "" {
				p.reached[name], pending = true, append(pending, byName[text]...)
			}
		})
	}
	return p
}

// eachName shows each atom and functor of a clause, with the cell that holds it.
func (p *program) eachName(clause *engine.Clause, visit func(name engine.Symbol, addr int)) {
	for addr, cell := range clause.Cells {
		switch cell.Kind() {
		case engine.Atom:
			if addr != 1 || len(clause.Goals) > 0 { // a fact's body is not written
				visit(cell.Symbol(), addr)
			}
		case engine.Struct:
			visit(clause.Cells[cell.Addr()].Name(), addr)
		}
	}
}

func (p *program) reaches(clause *engine.Clause) bool {
	name, known := p.Symbols().Lookup(p.Pred(clause.Pred).Name)
	return clause.Pred == 0 || known && p.reached[name]
}
