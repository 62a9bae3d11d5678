package system

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/solver"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// headOf returns the Head that the solver's literals of a predicate have.
func headOf(functor cell) cell {
	if functor.Arity() == 0 {
		return term.Atom(functor.Name())
	}
	return functor
}

// functorOf is the inverse of headOf. It returns 0 for the Head of a number or a string.
func functorOf(head cell) cell {
	switch head.Kind() {
	case engine.Atom:
		return engine.HeaderCell(head.Symbol(), 0)
	case engine.Header:
		return head
	default:
		return 0
	}
}

// An importer gives the solver the terms of one clause. A box becomes a term whose
// Head is a Boxed cell with its kind.
type importer struct {
	*System
	numbers   map[cell]int
	variables []cell
	made      map[cell]*solver.Term
}

func (s *System) newImporter() *importer {
	return &importer{System: s, numbers: map[cell]int{}, made: map[cell]*solver.Term{}}
}

func (in *importer) conjunction(literals []cell) *solver.Clause {
	c := &solver.Clause{Body: in.terms(literals, 0)}
	c.Names = make([]string, len(in.variables))
	return c
}

func (in *importer) clause(head cell, body []cell, c clause) *solver.Clause {
	imported := in.term(head, 0)
	result := in.conjunction(body)
	if result.Head = imported; c.text != nil {
		for _, v := range c.text.Vars {
			if i, met := in.numbers[in.m.Deref(v.Cell)]; met {
				result.Names[i] = v.Name
			}
		}
	}
	return result
}

func (in *importer) terms(cells []cell, depth int) []*solver.Term {
	terms := make([]*solver.Term, len(cells))
	for i, c := range cells {
		terms[i] = in.term(c, depth)
	}
	return terms
}

func (in *importer) term(c cell, depth int) *solver.Term {
	m := in.m
	if c = m.Deref(c); !c.IsPointer() {
		return solver.NewTerm(c)
	}
	t := in.made[c]
	switch {
	case t != nil:
		return t
	case depth > solver.MaxDepth:
		panic(in.complaint("a constraint has a term that contains itself, or is too deep to transform"))
	case c.IsVar():
		t, in.numbers[c], in.variables = solver.Variable(len(in.variables)), len(in.variables), append(in.variables, c)
	case c.Kind() == engine.Boxed:
		t = solver.NewTerm(engine.PointerCell(engine.Boxed, int(m.BoxKind(c))), in.terms(m.Args(c), depth)...)
	default:
		t = solver.NewTerm(m.Functor(c), in.terms(m.Args(c), depth+1)...)
	}
	if t.IsTooLarge() {
		panic(in.complaint("%v", solver.ErrTooLarge))
	}
	in.made[c] = t
	return t
}

// An exporter puts the solver's terms on the heap.
type exporter struct {
	*System
	variables []cell // of the clause in hand; 0 for one that is yet to be made
	ground    map[*solver.Term]cell
	named     int // variables, since the host last had a turn
}

func (s *System) newExporter(c *solver.Clause) *exporter {
	return &exporter{System: s, variables: make([]cell, len(c.Names))}
}

// adopt lets a variable of the heap stand for t, if that is a variable that has none yet.
func (out *exporter) adopt(t *solver.Term, variable cell) bool {
	if !t.IsVar() || out.variables[t.Number()] != 0 {
		return false
	}
	out.variables[t.Number()] = variable
	return true
}

func (out *exporter) terms(terms []*solver.Term) []cell {
	cells := make([]cell, len(terms))
	for i, t := range terms {
		cells[i] = out.term(t)
	}
	return cells
}

func (out *exporter) list(terms []*solver.Term) cell {
	return out.m.NewList(out.terms(terms), engine.Nil)
}

func (out *exporter) term(t *solver.Term) cell {
	m := out.m
	switch {
	case t.IsVar():
		for t.Number() >= len(out.variables) {
			out.variables = append(out.variables, 0)
		}
		if out.variables[t.Number()] == 0 {
			out.variables[t.Number()] = m.NewVar()
		}
		return out.variables[t.Number()]
	case !t.Head.IsPointer() && t.Head.Kind() != engine.Header:
		return t.Head
	case out.ground[t] != 0:
		return out.ground[t]
	}
	var made cell
	if args := out.terms(t.Args); t.Head.Kind() == engine.Boxed {
		made = engine.PointerCell(engine.Boxed, m.NewStruct(engine.Symbol(t.Head.Addr()), args...).Addr())
	} else {
		made = m.Compose(t.Head.Name(), args...)
	}
	if t.IsGround() {
		if out.ground == nil {
			out.ground = map[*solver.Term]cell{}
		}
		out.ground[t] = made
	}
	return made
}

// name makes the variables of a clause the terms '$VAR'(Name), for showing it.
func (out *exporter) name(c *solver.Clause) {
	const perTurn = 1 << 10
	if out.named += 1 + len(c.Names); out.named > perTurn {
		out.named = 0
		out.m.Poll()
	}
	out.variables = out.variables[:0]
	for _, name := range distinct(c.Names) {
		out.variables = append(out.variables, out.m.NewStruct(term.SymNumberedVar, out.m.NewAtom(name)))
	}
}

// phrase returns a clause as one of the shapes that package show writes. With a head it is of the given one.
func (out *exporter) phrase(shape string, c *solver.Clause) cell {
	if out.name(c); c.Head == nil {
		return out.m.Build(show.Conjunction, out.list(c.Body))
	}
	return out.m.Build(shape, out.term(c.Head), out.list(c.Body))
}

// distinct gives each variable a name that no other has: its own if it is the first with that.
func distinct(names []string) []string {
	result, taken := make([]string, len(names)), map[string]bool{"": true, "_": true}
	for i, name := range names {
		if !taken[name] {
			result[i], taken[name] = name, true
		}
	}
	next := map[string]int{}
	for i, name := range names {
		stem := cmp.Or(strings.TrimRight(name, "0123456789_"), "V")
		for ; result[i] == ""; next[stem]++ {
			if candidate := stem + strconv.Itoa(next[stem]+1); !taken[candidate] {
				result[i], taken[candidate] = candidate, true
			}
		}
	}
	return result
}
