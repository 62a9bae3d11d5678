package machine

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

type codeMode uint8

const (
	plainCode codeMode = iota
	tracedCode
)

// A Clause is one clause of a predicate, or a query.
type Clause struct {
	code   [2]*instr // by codeMode
	erased uint64    // the generation that erased it, or 0
	cells  []Cell    // as engine.Clause has them
	order  int64

	Pred     *Pred   // nil for a query
	Module   *Module // where its body runs
	Origin   *Origin // nil if the program made it
	traceID  engine.ClauseID
	runs     uint8 // of a fact that has no code yet
	saysTrue bool  // its body is true, and was written
}

// Origin is where a clause was read.
type Origin struct {
	Source *engine.Source
	Span   engine.Span
	spans  []engine.Span
	vars   []engine.Variable
}

// A NamedVar is a variable on the heap, with its name in the source.
type NamedVar struct {
	Name string
	Cell Cell
}

// Text is what a reader knows of a clause that is on the heap. An empty span
// marks a goal that lowering added, which is no box. It must be a Det of up to
// four arguments, or have a Route that decides whether it needs a box after all.
// In a branch it comes after a goal that was written.
type Text struct {
	Source           *engine.Source
	Span, Head, Body engine.Span
	Vars             []NamedVar
	// HasBody makes a body that is just true a goal, where else the clause would have none.
	HasBody bool
	// SpanAt gives the place of the term in an argument cell, or of the structure
	// that a Header cell starts. It gives the zero Span for a cell it does not know.
	SpanAt func(addr int) engine.Span
}

// clauseOverhead is about what a clause takes beside its cells, with its indexes.
const clauseOverhead = 160

// NewClause copies a clause off the heap. The head must be callable. text may be nil.
func (m *Machine) NewClause(module *Module, head, body Cell, text *Text) *Clause {
	clause := &Clause{Module: module}
	var options term.CopyOptions
	if text != nil {
		clause.Origin = &Origin{Source: text.Source, Span: text.Span}
		options.Origins = &m.scratch.origins
		if len(text.Vars) > 0 {
			options.Variables = m.namer(text.Vars, clause.Origin)
		}
	}
	m.scratch.cells = m.CopyOut(append(m.scratch.cells[:0], head, body), 0, options)
	clause.cells = slices.Clone(m.scratch.cells)
	if text != nil {
		clause.saysTrue = text.HasBody && !module.Hidden && clause.IsFact()
		clause.Origin.vars = slices.DeleteFunc(clause.Origin.vars, func(v engine.Variable) bool { return v.Name == "" })
		if !module.Hidden {
			clause.Origin.spans = text.spansOf(clause.cells, m.scratch.origins)
		}
	}
	return clause
}

// clauseScratch holds buffers that NewClause reuses.
type clauseScratch struct {
	cells   []Cell
	origins []int32
}

// namer returns the function that notes where the named variables were copied to.
func (m *Machine) namer(vars []NamedVar, origin *Origin) func(Cell, int) {
	origin.vars = make([]engine.Variable, len(vars))
	position := make(map[Cell]int, len(vars))
	for i, v := range slices.Backward(vars) {
		position[m.Deref(v.Cell)] = i
	}
	return func(original Cell, addr int) {
		if i, named := position[original]; named {
			origin.vars[i] = engine.Variable{Name: vars[i].Name, Addr: int32(addr)}
		}
	}
}

func (text *Text) spansOf(cells []Cell, origins []int32) []engine.Span {
	spans := make([]engine.Span, len(cells))
	spans[0], spans[1] = text.Head, text.Body
	for i, c := range cells {
		if i >= 2 {
			spans[i] = text.SpanAt(int(origins[i]))
		}
		if !spans[i].Known() && c.Kind() == engine.Struct {
			spans[i] = text.SpanAt(int(origins[c.Addr()]))
		}
	}
	return spans
}

// Erased reports whether the clause has been taken out of its predicate.
func (c *Clause) Erased() bool { return c.erased != 0 }

// IsFact reports whether the clause's body is true.
func (c *Clause) IsFact() bool { return c.cells[1] == term.Atom(term.SymTrue) }

func (c *Clause) hasGoals() bool { return !c.IsFact() || c.saysTrue }

func (c *Clause) terms() *engine.Terms { return &engine.Terms{Cells: c.cells} }

func (c *Clause) size() int64 { return int64(8*len(c.cells) + clauseOverhead) }

// Instance copies a clause onto the heap, with fresh variables.
func (m *Machine) Instance(c *Clause) (head, body Cell) {
	base := m.Graft(c.cells)
	return m.Cells[base], m.Cells[base+1]
}

// NamedInstance is Instance, with all that is known of the clause's text.
func (m *Machine) NamedInstance(c *Clause) (head, body Cell, text *Text) {
	base := m.Graft(c.cells)
	head, body = m.Cells[base], m.Cells[base+1]
	origin := c.Origin
	if origin == nil {
		return head, body, nil
	}
	text = &Text{Source: origin.Source, Span: origin.Span, HasBody: c.saysTrue, SpanAt: func(addr int) engine.Span {
		if addr < base || addr >= base+len(origin.spans) {
			return engine.Span{}
		}
		return origin.spans[addr-base]
	}}
	text.Head, text.Body = text.SpanAt(base), text.SpanAt(base+1)
	for _, v := range origin.vars {
		text.Vars = append(text.Vars, NamedVar{v.Name, engine.PointerCell(engine.Var, base+int(v.Addr))})
	}
	return head, body, text
}
