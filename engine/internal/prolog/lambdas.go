package prolog

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// lambdaCompilers tells which of the libraries that make SWI-Prolog compile lambdas
// the program has loaded. A compiled lambda sees only the variables of its {Free}.
type lambdaCompilers struct{ yall, applyMacros bool }

func (c *lambdaCompilers) note(library string) {
	c.yall = c.yall || library == "yall"
	c.applyMacros = c.applyMacros || library == "apply_macros"
}

// separateLambdas gives each lambda that SWI-Prolog would compile variables of its
// own, in place of those that it seems to share with the clause.
func (e *Engine) separateLambdas(in *input, parts clauseParts) {
	m, r := e.m, in.current
	if e.compilers == (lambdaCompilers{}) || len(r.Spans) > maxChecked || len(r.Vars) == 0 || m.IsCyclic(parts.body.cell) {
		return
	}
	e.separateIn(in, parts.module, parts.head.cell, parts.body.cell)
}

// separateIn works on a clause, or on a lambda with its parameters for a head.
func (e *Engine) separateIn(in *input, module *machine.Module, head, body Cell) {
	m, r := e.m, in.current
	lambdas := e.compiledLambdas(module, body, nil)
	outside := m.Occurrences(m.NewStruct(term.SymNeck, head, body))
	for _, lambda := range lambdas {
		for v, count := range m.Occurrences(lambda) {
			outside[v] -= count
		}
	}
	for _, lambda := range lambdas {
		params, kept := m.Arg(lambda, 0), map[Cell]int{}
		if m.Is(params, term.SymSlash, 2) {
			params, kept = m.Arg(params, 1), m.Occurrences(m.Arg(params, 0))
		}
		inside, formal := m.Occurrences(lambda), m.Occurrences(params)
		for _, v := range r.Vars {
			if c := m.Deref(v.Cell); inside[c] > 0 && outside[c] > 0 && kept[c] == 0 {
				own := m.NewVar()
				e.replaceIn(lambda, c, own)
				if r.vars = append(r.vars, machine.NamedVar{Name: "_" + v.Name, Cell: own}); formal[c] == 0 {
					e.reportAt(engine.Warning, machine.Where{Source: in.source, Span: r.spanAt(lambda.Addr())}, fmt.Sprintf(
						"this lambda does not see the clause's %s, since SWI-Prolog compiles it; write {%[1]s}/ before its parameters", v.Name))
				}
			}
		}
		e.separateIn(in, module, m.Arg(lambda, 0), m.Arg(lambda, 1))
	}
}

// compiledLambdas adds the outermost ones of a goal to found. Only a
// meta-predicate that is built in or imported by now has its goals compiled.
func (e *Engine) compiledLambdas(module *machine.Module, goal Cell, found []Cell) []Cell {
	m := e.m
	if goal.Kind() != engine.Struct {
		return found
	}
	for i := range m.Args(goal) {
		arg := m.Arg(goal, i)
		switch extra, isGoal := e.goalArgument(module, goal, i); {
		case !isGoal:
		case !m.IsNamed(arg, ">>", 2):
			found = e.compiledLambdas(module, arg, found)
		case e.parameterCount(arg) == extra && !m.Arg(arg, 1).IsVar():
			found = append(found, arg)
		}
	}
	return found
}

// goalArgument reports whether an argument is compiled as a goal, and how many more arguments that gets.
func (e *Engine) goalArgument(module *machine.Module, goal Cell, i int) (extra int, isGoal bool) {
	m, functor := e.m, e.m.Functor(goal)
	switch name, notes := m.Symbols.Name(functor.Name()), e.notes[module.Lookup(functor)]; {
	case m.IsControl(goal), name == "catch" && i != 1, i == 1 && (name == "^" || name == "bagof" || name == "setof"):
		return 0, true
	case name == "call", name == "maplist" && e.compilers.applyMacros:
		return functor.Arity() - 1, i == 0
	case notes == nil || notes.meta == nil:
		return 0, false
	default:
		if spec := m.Arg(m.Load(notes.meta), i); spec.Kind() == engine.Int && (e.compilers.yall || spec.Int() == 0) {
			return int(spec.Int()), true
		}
		return 0, false
	}
}

// parameterCount returns -1 unless a lambda's parameters are a list.
func (e *Engine) parameterCount(lambda Cell) (count int) {
	m := e.m
	params := m.Arg(lambda, 0)
	if m.Is(params, term.SymSlash, 2) {
		params = m.Arg(params, 1)
	}
	for ; params.Kind() == engine.Pair; params = m.Arg(params, 1) {
		count++
	}
	if params != engine.Nil {
		return -1
	}
	return count
}

// replaceIn changes a compound that was just read, whose variables have cells of their own.
func (e *Engine) replaceIn(compound, variable, by Cell) {
	for i := range e.m.Args(compound) {
		if arg := e.m.Arg(compound, i); arg == variable {
			e.m.Args(compound)[i] = by
		} else if arg.IsCompound() {
			e.replaceIn(arg, variable, by)
		}
	}
}
