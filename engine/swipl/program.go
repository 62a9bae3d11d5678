package swipl

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// nextSearch bounds the clauses that are looked at to name the one that is tried next.
const nextSearch = 256

// A program is what a traced run has declared, or is about to.
type program struct {
	preds     []clauseList // by PredID
	clauses   []clause     // by ClauseID
	news      engine.Declarations
	symbols   int // how many the tracer has
	sources   map[*engine.Source]bool
	operators *operators
	scratch   *heap
	query     *engine.Source
}

type clauseList struct{ first, last engine.ClauseID }

// A clause is linked to its predicate's others. One that is retracted keeps its next.
type clause struct {
	*engine.Clause
	previous, next engine.ClauseID
	retracted      bool
}

func newProgram(symbols *engine.Symbols, query *engine.Source) *program {
	return &program{
		preds: make([]clauseList, 1), clauses: make([]clause, 1), symbols: 1,
		sources: map[*engine.Source]bool{}, scratch: newHeap(symbols), query: query,
	}
}

// declare takes a message about the program, if a run is being traced.
func (e *swiEngine) declare(m *message) {
	if e.run == nil || e.run.trace == nil {
		return
	}
	switch p := e.run.trace.program; m.name {
	case "pred":
		pred := readPred(m)
		pred.Tabled = m.flag()
		p.preds, p.news.Preds = append(p.preds, clauseList{}), append(p.news.Preds, pred)
	case "retracted":
		p.retract(p.clauseID(m.int()))
	default:
		p.addClause(m, e)
	}
}

func (p *program) predID(id int) engine.PredID {
	if id < 0 || id >= len(p.preds) {
		panic(slip("a predicate was not declared"))
	}
	return engine.PredID(id)
}

func (p *program) clauseID(id int) engine.ClauseID {
	if id <= 0 || id >= len(p.clauses) {
		panic(slip("a clause was not declared"))
	}
	return engine.ClauseID(id)
}

func (p *program) addClause(m *message, e *swiEngine) {
	pred, where, loaded, line := p.predID(m.int()), m.next(), e.fileAt(m.text()), m.int()
	c := p.readClause(m, pred)
	terms := &engine.Terms{Cells: c.Cells, Symbols: p.scratch.Symbols}
	switch {
	case pred == 0:
		placeQuery(c, terms, p.query, e.operators.table)
	case loaded != nil:
		if loaded.text == nil {
			loaded.text = readWritten(loaded.source, e.operators.table)
		}
		loaded.text.place(c, terms, line)
	}
	p.addSource(c.Source)
	p.clauses, p.news.Clauses = append(p.clauses, clause{Clause: c}), append(p.news.Clauses, c)
	p.link(engine.ClauseID(len(p.clauses)-1), where)
}

func (p *program) addSource(text *engine.Source) {
	if text != nil && !p.sources[text] {
		p.sources[text], p.news.Sources = true, append(p.news.Sources, text)
	}
}

func (p *program) readClause(m *message, pred engine.PredID) *engine.Clause {
	h := p.scratch
	hasGoals := m.flag()
	h.begin()
	h.Cells = h.Cells[:0]
	head, body := h.NewVar(), h.NewVar()
	h.merge(m, head, true)
	h.merge(m, body, true)
	c := &engine.Clause{Pred: pred, Cells: slices.Clone(h.Cells)}
	for m.more() {
		name := m.text()
		c.Vars = append(c.Vars, engine.Variable{Name: name, Addr: int32(h.resolve(h.vars[m.text()]).Addr())})
	}
	if hasGoals {
		c.Goals = goalsOf(h, 1)
	}
	return c
}

// link puts a clause first, last, or in the place of the one whose number is given.
func (p *program) link(id engine.ClauseID, where token) {
	c := &p.clauses[id]
	list := &p.preds[c.Pred]
	switch {
	case where.kind == numberToken:
		old := p.clauseID(mustInt(where.text))
		p.retract(old)
		c.previous, c.next, c.Order = p.clauses[old].previous, p.clauses[old].next, p.clauses[old].Order
	case string(where.text) == "first":
		c.next, c.Order = list.first, -int64(id)
	default:
		c.previous, c.Order = list.last, int64(id)
	}
	p.join(list, c.previous, id)
	p.join(list, id, c.next)
}

func (p *program) join(list *clauseList, before, after engine.ClauseID) {
	if before == 0 {
		list.first = after
	} else {
		p.clauses[before].next = after
	}
	if after == 0 {
		list.last = before
	} else {
		p.clauses[after].previous = before
	}
}

func (p *program) retract(id engine.ClauseID) {
	if c := &p.clauses[id]; !c.retracted {
		c.retracted = true
		p.join(&p.preds[c.Pred], c.previous, c.next)
		p.news.Retracted = append(p.news.Retracted, id)
	}
}

// after names the clause that SWI-Prolog, which has said that there is one, will
// try after a given one: the first that the goal's arguments do not rule out.
func (p *program) after(id engine.ClauseID, h *heap, goal cell) engine.ClauseID {
	first := p.clauses[id].next
	for next, tries := first, 0; next != 0 && tries < nextSearch; next, tries = p.clauses[next].next, tries+1 {
		if mayMatch(p.clauses[next].Cells, h, goal) {
			return next
		}
	}
	return first
}

func mayMatch(cells []cell, h *heap, goal cell) bool {
	text := engine.Terms{Cells: cells}
	formals, actuals := text.Args(cells[0]), h.Args(goal)
	for i := range min(len(formals), len(actuals)) {
		formal, actual := formals[i], h.resolve(actuals[i])
		switch {
		case formal.IsVar() || actual.IsVar():
		case formal.Kind() != actual.Kind(),
			formal.Kind() == engine.Struct && text.Header(formal) != h.Header(actual),
			!formal.IsPointer() && formal != actual:
			return false
		}
	}
	return true
}

// tell gives a tracer what is new.
func (p *program) tell(tracer engine.Tracer, current *operators) {
	n, symbols := &p.news, p.scratch.Symbols
	for ; p.symbols < symbols.Len(); p.symbols++ {
		n.Symbols = append(n.Symbols, symbols.Name(engine.Symbol(p.symbols)))
	}
	if p.operators != current {
		p.operators, n.Operators = current, current.all
	}
	if len(n.Symbols)+len(n.Sources)+len(n.Preds)+len(n.Clauses)+len(n.Retracted)+len(n.Operators) > 0 {
		tracer.Declare(n)
		*n = engine.Declarations{Symbols: n.Symbols[:0], Clauses: n.Clauses[:0], Retracted: n.Retracted[:0]}
	}
}
