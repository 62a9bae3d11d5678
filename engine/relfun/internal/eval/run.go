package eval

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// A run is one query under way.
type run struct {
	w     *world
	query *machine.Query
	asked
}

// asked is what a query's answers tell.
type asked struct {
	style syntax.Style // in which it was typed
	value cell
	vars  []machine.NamedVar
}

// Query implements [engine.Engine].
func (e *Engine) Query(goal string, tracer engine.Tracer) (engine.Run, error) {
	typed := &engine.Source{Text: goal}
	query, style, err := syntax.ReadQuery(typed, e.style)
	if e.closeRun(); err != nil {
		return nil, err
	}
	e.suggest(style)
	e.warnOf(&clause{query, typed})
	traced := tracer != nil
	r := &run{w: e.newWorld(traced), asked: asked{style: style}}
	w, m := r.w, r.w.m
	w.compact = !traced && w.index.allowsCompact(query)
	var lowered *machine.Clause
	m.Scoped(func() {
		l := w.newLowerer(traced, typed)
		lowered = l.query(query, w.module(traced))
		r.vars = l.named
	})
	results := append(make([]machine.NamedVar, 1), r.vars...)
	r.query, e.run = toplevel.Ask(m, lowered, results, tracer, e.Sources()), r
	r.value, r.vars = results[0].Cell, results[1:]
	m.DeclareOperators(terms.Operators(e.style))
	return r, nil
}

func (r *run) Next() (bool, error) {
	defer r.w.flush()
	found, err := r.query.Next()
	return found, r.w.public(err)
}

func (r *run) Answer(limit int) engine.Answer {
	answer := r.w.answer(r.asked, limit)
	answer.More = r.query.HasMore()
	return answer
}

// answer spells the variables in the style that is in force.
func (w *world) answer(a asked, limit int) engine.Answer {
	vars := slices.Clone(a.vars)
	for i := 0; i < len(vars) && a.style != w.style; i++ {
		vars[i].Name = syntax.VariableText(w.style, vars[i].Name)
	}
	names := toplevel.NewNamer(&w.m.Terms, vars)
	value := w.notation().Format(&w.m.Terms, a.value, engine.FormatOptions{Limit: limit, NameOf: names.NameOf})
	return engine.Answer{Value: value, Bindings: names.Bindings(w.notation(), limit, nil)}
}

func (r *run) Close() {
	if e := r.w.Engine; e.run == r {
		r.query.Close()
		e.run = nil
		e.flush()
	}
}

func (r *run) Obeys(engine.Action) bool { return true }

// Evaluate implements [engine.Evaluator]. With no one to tell, the goal is a condition, which false fails.
func (r *run) Evaluate(goal string, box, limit int, yield func(engine.Answer) bool) (found bool, err error) {
	w := r.w
	query, style, err := syntax.ReadQuery(&engine.Source{Text: goal}, w.style)
	if err != nil {
		return false, err
	}
	known := map[string]cell{}
	for _, v := range w.m.BoxVars(box) {
		known[syntax.VariableKey(v.Name)] = v.Cell
	}
	defer w.flush()
	query.Footed = yield != nil
	w.m.Scoped(func() {
		inner := w.solve(query, style, func(name string) cell { return known[syntax.VariableKey(name)] })
		found, err = toplevel.Each(inner.query, func() engine.Answer { return inner.Answer(limit) }, yield)
	})
	return found, w.public(err)
}

// solve starts a body untraced, beside whatever is under way. valueOf gives the term for a variable, or 0.
func (w *world) solve(body *syntax.Clause, style syntax.Style, valueOf func(name string) cell) *run {
	l := w.newLowerer(false, nil)
	body.Find(func(n *syntax.Node) bool {
		if key := syntax.VariableKey(n.Text); n.Kind == syntax.Variable && key != "" && l.byName[key] == 0 {
			if value := valueOf(n.Text); value != 0 {
				l.share(n.Text, value)
			}
		}
		return false
	})
	value := l.body(body)
	return &run{w, w.m.Solve(w.plain, l.Conjunction(l.goals).Cell), asked{style, value.Cell, l.named}}
}

// public turns an error of the machine into one that package engine names.
func (w *world) public(err error) error {
	return toplevel.Public(w.m, err, func(fault *engine.RunError, ball cell) {
		fault.Message = w.notation().Cause(&w.m.Terms, w.m.Arg(ball, 0))
		fault.Term = w.notation().Format(&w.m.Terms, ball, engine.FormatOptions{})
	})
}
