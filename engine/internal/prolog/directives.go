package prolog

import (
	"cmp"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *Engine) obeyDirective(in *input, goal Cell) {
	m := e.m
	switch {
	case m.IsNamed(goal, "module", 2), m.IsNamed(goal, "module", 3):
		e.declareModule(in, m.Arg(goal, 0), m.Arg(goal, 1))
	case m.IsNamed(goal, "include", 1):
		e.includeFile(in, m.Arg(goal, 0))
	case m.IsNamed(goal, "encoding", 1): // the source is decoded already
	case m.IsNamed(goal, "op", 3) && in.file.library:
		e.defineLibraryOperator(goal)
	case !in.file.library && e.holdsBack(in.module, goal):
	default:
		e.runDirective(in.module, goal, in.where())
	}
}

// A reservation is the query that loading is not to run.
type reservation struct {
	goal  string
	taken bool // a directive has been held back
}

// holdsBack reports whether a directive is left to the query.
func (e *Engine) holdsBack(module *machine.Module, goal Cell) bool {
	m := e.m
	if e.reserved.goal == "" {
		return false
	}
	if m.IsNamed(goal, "initialization", 1) {
		goal = m.Arg(goal, 0)
	}
	halts := func(c Cell) bool { return m.IsNamed(c, "halt", 0) || m.IsNamed(c, "halt", 1) }
	if halts(goal) {
		return e.reserved.taken
	}
	if m.Is(goal, term.SymComma, 2) && halts(m.Arg(goal, 1)) {
		goal = m.Arg(goal, 0)
	}
	read, err := syntax.ReadGoal(&m.Terms, e.state.Operators, nil, e.reserved.goal)
	if err != nil {
		return false
	}
	_, query := m.StripModule(module, read.Cell)
	module, goal = m.StripModule(module, goal)
	if e.write(query, 0) != e.write(goal, 0) {
		return false
	}
	e.reserved.taken, e.mainGoal = true, cmp.Or(e.mainGoal, e.write(e.withoutUser(e.qualify(module, goal)), 0))
	return true
}

// runDirective solves a goal once, and keeps none of its bindings.
func (e *Engine) runDirective(module *machine.Module, goal Cell, where machine.Where) {
	if !e.holds(module, goal) {
		e.reportAt(engine.Warning, where, "the directive failed: "+e.quoted(e.withoutUser(goal)))
	}
}

func (e *Engine) holds(module *machine.Module, goal Cell) bool {
	query := e.m.Solve(module, goal)
	found, err := query.Next()
	if query.Close(); err != nil {
		e.m.Raise(err)
	}
	return found
}

// initialize is initialization/2.
func (e *Engine) initialize(goal Cell, when string) bool {
	m := e.m
	goal = e.qualify(m.StripModule(m.Context(), goal))
	switch {
	case when == "main":
		e.mainGoal = e.write(e.withoutUser(goal), 0)
	case when == "now" || e.input == nil:
		return m.Once(goal)
	case when == "after_load" || when == "program":
		e.input.inits = append(e.input.inits, deferredGoal{m.Store(goal), e.input.where()})
	}
	return true
}
