package machine

import (
	"maps"
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A declarer gathers what the tracer must know before the next event.
type declarer struct {
	news    engine.Declarations
	hasNews bool
	symbols int // how many the tracer has
	preds   []*Pred
	clauses engine.ClauseID
	sources map[*engine.Source]bool
	names   *engine.Symbols
}

func (m *Machine) startTracing(tracer engine.Tracer, query *Clause) *tracing {
	t := &tracing{
		tracer: tracer, port: -1,
		boxes:    []box{{goal: engine.Nil, vars: engine.Nil}},
		sent:     mark{trail: int32(len(m.trail))},
		declarer: declarer{symbols: 1, sources: map[*engine.Source]bool{}, names: m.Symbols},
	}
	t.kept = t.sent
	if earlier := m.lastDeclarer; earlier != nil {
		for _, p := range earlier.preds {
			p.traceID = 0
		}
	}
	m.lastDeclarer = &t.declarer
	for _, module := range m.modules {
		for _, p := range module.order {
			if !module.Hidden {
				t.predID(p)
			}
			for _, c := range p.all.list() {
				if c.traceID = 0; !module.Hidden && !c.Erased() {
					t.declareClause(c)
				}
			}
		}
	}
	t.declareClause(query)
	return t
}

// DeclareSource tells the tracer, if there is one, of a source that may have no clause.
func (m *Machine) DeclareSource(source *engine.Source) {
	if m.recording != nil {
		m.recording.declareSource(source)
	}
}

// DeclareOperators tells the tracer, if there is one, of a new operator table.
func (m *Machine) DeclareOperators(table []engine.Operator) {
	if t := m.recording; t != nil {
		t.news.Operators, t.hasNews = table, true
	}
}

func (d *declarer) declareSource(source *engine.Source) {
	if source != nil && !d.sources[source] {
		d.sources[source] = true
		d.news.Sources, d.hasNews = append(d.news.Sources, source), true
	}
}

func (d *declarer) predID(p *Pred) engine.PredID {
	if p.traceID == 0 {
		d.preds = append(d.preds, p)
		p.traceID = engine.PredID(len(d.preds))
		d.news.Preds, d.hasNews = append(d.news.Preds, p.Describe(d.names)), true
	}
	return p.traceID
}

// Describe returns the predicate as a tracer knows it.
func (p *Pred) Describe(symbols *engine.Symbols) engine.Pred {
	if p.Shown != nil {
		return *p.Shown
	}
	described := engine.Pred{Name: symbols.Name(p.Functor.Name()), Arity: p.arity, Library: p.Module.Hidden}
	if !p.Module.Hidden && p.Module.Name != term.SymUser {
		described.Module = symbols.Name(p.Module.Name)
	}
	return described
}

func (d *declarer) clauseID(c *Clause) engine.ClauseID {
	if c.traceID == 0 {
		d.declareClause(c)
	}
	return c.traceID
}

func (d *declarer) declareClause(c *Clause) {
	d.clauses++
	c.traceID = d.clauses
	declared := &engine.Clause{Order: c.order, Cells: c.cells, Vars: c.variables(), Goals: goalsOf(c)}
	if c.Pred != nil {
		declared.Pred = d.predID(c.Pred)
	}
	if origin := c.Origin; origin != nil && origin.spans != nil {
		declared.Source, declared.Span, declared.Spans = origin.Source, origin.Span, origin.spans
		d.declareSource(origin.Source)
	}
	d.news.Clauses, d.hasNews = append(d.news.Clauses, declared), true
}

// variables returns the clause's named variables. In a clause that the program
// made, all have names: A, B and so on.
func (c *Clause) variables() []engine.Variable {
	if c.Origin != nil {
		return c.Origin.vars
	}
	var vars []engine.Variable
	for addr, cell := range c.cells {
		if cell == engine.PointerCell(engine.Var, addr) {
			name := string(rune('A' + len(vars)%26))
			if len(vars) >= 26 {
				name += strconv.Itoa(len(vars) / 26)
			}
			vars = append(vars, engine.Variable{Name: name, Addr: int32(addr)})
		}
	}
	return vars
}

func (t *tracing) sendNews(symbols *engine.Symbols) {
	for ; t.symbols < symbols.Len(); t.symbols++ {
		t.news.Symbols = append(t.news.Symbols, symbols.Name(engine.Symbol(t.symbols)))
	}
	t.tracer.Declare(&t.news)
	n := &t.news
	*n = engine.Declarations{
		Symbols: n.Symbols[:0], Sources: n.Sources[:0], Preds: n.Preds[:0],
		Clauses: n.Clauses[:0], Retracted: n.Retracted[:0], Inputs: n.Inputs[:0],
	}
	t.hasNews = false
}

func (t *tracing) noteAssigned(addr int) {
	if t.assigned == nil {
		t.assigned = map[int]struct{}{}
	}
	t.assigned[addr] = struct{}{}
}

func (t *tracing) takeAssigned(cells []Cell) []engine.Change {
	var changes []engine.Change
	for _, addr := range slices.Sorted(maps.Keys(t.assigned)) {
		if addr < int(t.kept.heap) {
			changes = append(changes, engine.Change{Addr: addr, New: cells[addr]})
		}
	}
	clear(t.assigned)
	return changes
}
