package prolog

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// Listing implements [engine.Editor].
func (e *Engine) Listing(preds ...engine.Pred) (string, error) {
	chosen, err := e.predsLike(preds)
	if err != nil {
		return "", err
	}
	var sections []string
	if len(preds) == 0 {
		sections = append(sections, e.listOperators())
	}
	for _, p := range chosen {
		sections = append(sections, e.listPred(p))
	}
	if len(preds) == 0 {
		sections = append(sections, e.listImports())
	}
	return strings.Join(slices.DeleteFunc(sections, func(s string) bool { return s == "" }), "\n"), nil
}

func (e *Engine) listOperators() string {
	var text strings.Builder
	now, standard := e.state.Operators.All(), syntax.NewOperators().All()
	directive := func(priority int, operator engine.Operator) {
		fmt.Fprintf(&text, ":- op(%d, %s, [%s]).\n", priority, operator.Type, syntax.QuoteAtom(operator.Name))
	}
	for _, operator := range standard {
		if !slices.Contains(now, operator) {
			directive(0, operator)
		}
	}
	for _, operator := range now {
		if !slices.Contains(standard, operator) {
			directive(operator.Priority, operator)
		}
	}
	return text.String()
}

func (e *Engine) listPred(p *machine.Pred) string {
	m := e.m
	var text []byte
	add := func(c Cell) { text = syntax.PortrayClause(text, &m.Terms, c, e.state.Operators) }
	inModule := func(module *machine.Module, c Cell) Cell {
		if module == m.User {
			return c
		}
		return e.qualify(module, c)
	}
	m.Scoped(func() {
		if p.Dynamic {
			text = fmt.Appendf(text, ":- dynamic %s.\n", e.write(e.indicator(p), 0))
		}
		if notes := e.notes[p]; notes != nil && notes.meta != nil {
			add(m.NewStruct(term.SymNeck, m.Build("meta_predicate", inModule(p.Module, m.Load(notes.meta)))))
		}
	})
	for _, c := range p.Clauses() {
		m.Scoped(func() {
			clause, vars := e.clauseTerm(c)
			e.nameVariables(clause, vars)
			if p.Module == m.User || c.IsFact() {
				add(inModule(p.Module, clause))
				return
			}
			text = fmt.Appendf(text, "%s:(", e.write(term.Atom(p.Module.Name), 0))
			add(clause)
			text = append(bytes.TrimSuffix(text, []byte(".\n")), ").\n"...)
		})
	}
	return string(text)
}

// nameVariables binds each variable of a fresh clause to '$VAR'(Name), if the
// clause has names and those without one can be written _.
func (e *Engine) nameVariables(clause Cell, vars []machine.NamedVar) {
	m := e.m
	counts := m.Occurrences(clause)
	names := map[Cell]string{}
	for _, v := range vars {
		names[m.Deref(v.Cell)] = v.Name
	}
	for v, count := range counts {
		if count > 1 && names[v] == "" {
			return
		}
	}
	for _, v := range m.Variables(clause) {
		m.Unify(v, m.NewStruct(term.SymNumberedVar, m.NewAtom(cmp.Or(names[v], "_"))))
	}
}

// listImports returns the directives that give each module what it imports,
// apart from what loads by itself.
func (e *Engine) listImports() string {
	var lines []string
	for _, module := range e.m.Modules() {
		for _, p := range module.Imports() {
			var goal string
			switch f := e.modules[p.Module]; {
			case module.Hidden:
				continue
			case !p.Module.Hidden:
				goal = "import(" + e.quoted(e.qualify(p.Module, e.m.Indicator(p.Functor))) + ")"
			case f != nil && strings.Contains(f.path, "/"):
				goal = "use_module(" + f.path + ")"
			default:
				continue
			}
			if module != e.m.User {
				goal = e.quoted(term.Atom(module.Name)) + ":" + goal
			}
			lines = append(lines, ":- "+goal+".\n")
		}
	}
	slices.Sort(lines)
	return strings.Join(slices.Compact(lines), "")
}

// clauseTerm returns a copy of a clause as it was written, with the names of its variables.
func (e *Engine) clauseTerm(c *machine.Clause) (Cell, []machine.NamedVar) {
	m := e.m
	head, body, text := m.NamedInstance(c)
	var vars []machine.NamedVar
	if text != nil {
		vars = text.Vars
	}
	switch {
	case c.IsFact():
		return head, vars
	case !c.Pred.UsesRules():
		return m.NewStruct(term.SymNeck, head, body), vars
	case m.Arg(body, 0) != term.Atom(term.SymCut):
		head, body = m.NewStruct(term.SymComma, head, m.Arg(body, 0)), m.Arg(body, 1)
	}
	return m.NewStruct(term.SymCommit, head, m.Arg(body, 1)), vars
}

// programsView is clauseTerm for listing/1 and instance/2, to which a grammar rule has no names.
func (e *Engine) programsView(c *machine.Clause) (Cell, []machine.NamedVar) {
	if !e.fromGrammar[c] {
		return e.clauseTerm(c)
	}
	head, body := e.instance(c)
	if body == term.Atom(term.SymTrue) {
		return head, nil
	}
	return e.m.NewStruct(term.SymNeck, head, body), nil
}

func (e *Engine) bindingList(vars []machine.NamedVar) Cell {
	var names []Cell
	for _, v := range vars {
		names = append(names, e.m.NewStruct(term.SymEqual, e.m.NewAtom(v.Name), v.Cell))
	}
	return e.m.NewList(names, engine.Nil)
}
