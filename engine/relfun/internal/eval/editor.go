package eval

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// selection returns the test for the clauses of some predicates, or with none for all.
func (e *Engine) selection(preds []engine.Pred) (func(*clause) bool, error) {
	members, chosen := e.indexed().members, map[*clause]bool{}
	for _, pred := range preds {
		clauses := members[procedure{pred.Name, pred.Arity}]
		if pred.Arity < 0 {
			clauses = slices.Concat(members[procedure{pred.Name, anyArity}], members[procedure{pred.Name, structured}])
		}
		if len(clauses) == 0 {
			return nil, fmt.Errorf("%s has no clauses", pred)
		}
		for _, c := range clauses {
			chosen[c] = true
		}
	}
	return func(c *clause) bool { return len(preds) == 0 || chosen[c] }, nil
}

// Listing implements [engine.Editor].
func (e *Engine) Listing(preds ...engine.Pred) (string, error) {
	wanted, err := e.selection(preds)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	for _, c := range e.clauses {
		if wanted(c) {
			text.WriteString(c.Text(e.style, syntax.Width) + "\n")
		}
	}
	return text.String(), nil
}

func (e *Engine) typedClause(text string) (*clause, error) {
	typed := &engine.Source{Text: text}
	c, err := syntax.ReadClause(typed)
	return &clause{c, typed}, err
}

// Assert implements [engine.Editor].
func (e *Engine) Assert(text string) error { return e.assertAt(len(e.clauses), text) }

func (e *Engine) assertAt(place int, text string) error {
	c, err := e.typedClause(text)
	if err == nil {
		e.change(slices.Concat(e.clauses[:place], []*clause{c}, e.clauses[place:]))
		e.warnOf(c)
	}
	return err
}

// Retract implements [engine.Editor].
func (e *Engine) Retract(text string) (bool, error) {
	c, err := e.typedClause(text)
	if err != nil {
		return false, err
	}
	i := e.firstMatching(c.Clause)
	if i >= 0 {
		e.change(slices.Concat(e.clauses[:i], e.clauses[i+1:]))
	}
	return i >= 0, nil
}

// Abolish implements [engine.Editor].
func (e *Engine) Abolish(preds ...engine.Pred) error {
	unwanted, err := e.selection(preds)
	if err != nil {
		return err
	}
	if e.change(e.without(unwanted)); len(preds) == 0 {
		e.files.Forget()
	}
	return nil
}

// AddCut implements [engine.Editor]. After a nested call, the cut comes before the premise that holds it.
func (e *Engine) AddCut(id engine.ClauseID, after engine.Site) error {
	var c *clause
	if e.run != nil {
		c = e.run.w.writtenAs(e.run.w.m.DeclaredClause(id))
	}
	if c == nil {
		return errors.New("this clause is no longer part of the program")
	}
	w := e.run.w
	changed, place := *c.Clause, w.elementsUpTo(c, after)
	cut := &syntax.Node{Kind: syntax.Symbol, Text: syntax.Cut, Span: c.Head.Span}
	if place > 0 {
		cut.Span = c.Body[place-1].Span
	}
	changed.Body = slices.Concat(c.Body[:place], []*syntax.Node{cut}, c.Body[place:])
	c.Clause = &changed
	w.relower(c)
	return nil
}

// elementsUpTo counts the elements of a body whose goals end at a site or before it.
func (w *world) elementsUpTo(c *clause, site engine.Site) (count int) {
	w.m.Scoped(func() {
		l := w.newLowerer(true, c.source)
		for i := 0; i < len(c.Body) && l.sites < int(site); i++ {
			if l.body(&syntax.Clause{Footed: i == c.Foot(), Body: c.Body[i : i+1]}); l.sites <= int(site) {
				count++
			}
		}
	})
	return count
}

// Commands implements [engine.Commander].
func (e *Engine) Commands() []engine.Command {
	return []engine.Command{
		{Name: "az", Args: "CLAUSE", Summary: "Add a clause at the end of the program", Run: func(text string) (string, error) {
			return "", e.Assert(text)
		}},
		{Name: "a0", Args: "CLAUSE", Summary: "Add a clause at the start of the program", Run: func(text string) (string, error) {
			return "", e.assertAt(0, text)
		}},
		{Name: "rx", Args: "CLAUSE", Summary: "Remove the first clause that is the same, or else that matches", Run: func(text string) (string, error) {
			found, err := e.Retract(text)
			if err == nil && !found {
				err = errors.New("no clause matches " + text)
			}
			return "", err
		}},
		{Name: "ori", Summary: "Ask the last query again"},
		{Name: "replace", Args: "FILE...", Summary: "Put other files in the place of the program"},
		{Name: "destroy", Summary: "Remove the whole program; no file changes", Run: func(string) (string, error) { return "", e.Abolish() }},
	}
}
