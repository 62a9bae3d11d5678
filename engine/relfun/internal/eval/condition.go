package eval

import (
	"errors"
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// A condition is solved on copies of recorded terms, in a world without clauses.
type condition struct {
	w    *world
	body *syntax.Clause
}

// NewCondition serves [engine.Reader].
func NewCondition(goal string, usual syntax.Style, builtins *Builtins) (engine.Condition, error) {
	body, style, err := syntax.ReadQuery(&engine.Source{Text: goal}, usual)
	if err != nil {
		return nil, err
	}
	impure := body.Find(func(n *syntax.Node) bool {
		if n.Kind != syntax.Call {
			return false
		}
		_, isPure, _ := builtins.Nature(n.Op.Text)
		return n.Op.Kind != syntax.Symbol || !isPure && (controlGoal(n.Op.Text) == "" || n.Tail != nil)
	})
	switch {
	case impure == nil:
	case impure.Op.Kind == syntax.Symbol:
		return nil, fmt.Errorf("%s needs an engine; without one a condition may use only the built-ins that change nothing", impure.Op.Text)
	default:
		return nil, errors.New("a call without a name needs an engine")
	}
	e := New(engine.Host{}, builtins)
	e.style, body.Footed = style, false
	return condition{e.newWorld(false), body}, nil
}

func (c condition) Holds(store *engine.Terms, valueOf func(name string) (cell, bool)) (holds bool, err error) {
	w, importer := c.w, c.w.m.NewImporter(store)
	copyOf := func(name string) cell {
		for _, spelling := range []string{name, syntax.VariableText(syntax.Lisp, name), syntax.VariableText(syntax.Prolog, name)} {
			if value, known := valueOf(spelling); known {
				return importer.Import(value)
			}
		}
		return 0
	}
	w.m.Scoped(func() { holds, err = toplevel.Each(w.solve(c.body, w.style, copyOf).query, nil, nil) })
	return holds, w.public(err)
}
