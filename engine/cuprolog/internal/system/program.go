package system

import (
	_ "embed"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/solver"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

//go:embed readings.p
var readingsText string

// A program is the system as its solver sees it.
type program struct {
	*System
	readings map[cell][]*solver.Clause // by functor; made on first use
	running  int                       // how many calls of Run are under way
}

func (p *program) Lookup(head cell) (source solver.Source) {
	functor := functorOf(head)
	if functor == 0 {
		return source
	}
	if own := p.m.User.Own(functor); own != nil {
		return p.sourceOf(own)
	}
	if p.readings == nil {
		p.loadReadings()
	}
	source.Clauses = p.readings[functor]
	source.Waits = source.Clauses == nil && p.builtins.Imported(functor) != nil && head != term.Atom(term.SymFail)
	return source
}

// sourceOf leaves the cuts out. A predicate that cuts in order to fail means nothing without them.
func (p *program) sourceOf(own *machine.Pred) (source solver.Source) {
	cut, fail := term.Atom(term.SymCut), term.Atom(term.SymFail)
	for _, stored := range own.Clauses() {
		p.m.Scoped(func() {
			c := p.written(stored)
			body := slices.Concat(placed.Cells(c.constraint), placed.Cells(c.body))
			if at := slices.Index(body, cut); at >= 0 {
				source.Commits, source.Waits = true, source.Waits || slices.Contains(body[at:], fail)
				body = slices.DeleteFunc(body, func(goal cell) bool { return goal == cut })
			}
			source.Clauses = append(source.Clauses, p.newImporter().clause(c.head.Cell, body, c))
		})
	}
	if source.Waits {
		source.Clauses = nil
	}
	return source
}

func (p *program) loadReadings() {
	m, source := p.m, &engine.Source{Text: readingsText}
	p.readings = map[cell][]*solver.Clause{}
	add := func(c clause) {
		functor := m.Functor(c.head.Cell)
		p.readings[functor] = append(p.readings[functor], p.newImporter().clause(c.head.Cell, placed.Cells(c.body), c))
	}
	m.Scoped(func() {
		in := reader.New(source, &m.Terms)
		for item, err := in.Read(); err == nil; item, err = in.Read() {
			add(clauseOf(item, source))
		}
		both := []cell{m.NewVar(), m.NewVar()}
		add(clause{head: placed.Nowhere(m.NewStruct(term.SymComma, both...)), body: placed.AllNowhere(both)})
		add(clause{head: placed.Nowhere(m.NewPair(both[0], both[1])), body: placed.AllNowhere(both)})
		add(clause{head: placed.Nowhere(engine.Nil)})
		add(clause{head: placed.Nowhere(term.Atom(term.SymCut))})
	})
}

// Ready knows the built-ins that work out some of their arguments from the others.
func (p *program) Ready(literal *solver.Term) bool {
	functor := functorOf(literal.Head)
	if p.m.User.Own(functor) != nil {
		return false
	}
	unknown := 0
	for _, arg := range literal.Args {
		if !arg.IsGround() {
			unknown++
		}
	}
	switch p.nameOf(functor) {
	case "multiply":
		isZero := func(t *solver.Term) bool { return t.Head == term.Int(0) }
		return unknown == 1 && (!isZero(literal.Args[2]) || !slices.ContainsFunc(literal.Args[:2], isZero))
	case "sum", "concat", "concat2", "name", "ml", "=..":
		return unknown == 1
	case "strlen", "functor", "condname":
		return literal.Args[0].IsGround()
	case "is":
		return literal.Args[1].IsGround()
	default:
		return false
	}
}

func (p *program) Run(literal *solver.Term) (fact *solver.Clause) {
	const deepest = 1000
	m := p.m
	if p.running++; p.running > deepest {
		p.running--
		panic(p.complaint("constraints and the goals that they run call one another too deeply"))
	}
	defer func() { p.running-- }()
	m.Scoped(func() {
		goal := p.newExporter(&solver.Clause{}).term(literal)
		query := m.Solve(m.User, m.Build(show.Variable, goal))
		defer query.Close()
		switch found, err := query.Next(); {
		case err != nil:
			m.Raise(err)
		case found && literal.IsGround():
			fact = &solver.Clause{Head: literal}
		case found:
			fact = p.newImporter().clause(goal, nil, clause{})
		}
	})
	return fact
}

func (p *program) Work(units int, bytes int64) {
	if bytes > p.m.Room() {
		m := p.m
		context := m.NewStruct(term.SymContext, m.Indicator(p.transformer.Functor), m.NewVar())
		panic(&term.Ball{Term: m.NewStruct(term.SymError, m.Build("resource_error", m.NewAtom("memory")), context)})
	}
	p.m.Poll() // the machine would wait for thousands of units, and these may be slow
	p.m.Work(units)
}
