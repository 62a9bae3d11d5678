package prolog

import (
	"errors"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
)

// A run is one query under way.
type run struct {
	e     *Engine
	query *machine.Query
	vars  []machine.NamedVar
}

// Query implements [engine.Engine].
func (e *Engine) Query(goal string, tracer engine.Tracer) (engine.Run, error) {
	e.closeRun()
	var (
		clause *machine.Clause
		vars   []machine.NamedVar
		err    error
	)
	e.m.Scoped(func() { clause, vars, err = e.queryClause(goal) })
	if err != nil {
		return nil, err
	}
	e.declaredOperators = -1
	e.run = &run{e: e, vars: vars, query: toplevel.Ask(e.m, clause, vars, tracer, e.Sources())}
	return e.run, nil
}

// queryClause makes the clause whose one argument is the list of the goal's variables.
func (e *Engine) queryClause(goal string) (*machine.Clause, []machine.NamedVar, error) {
	source := &engine.Source{Text: goal}
	read, err := e.readGoal(source)
	if err != nil {
		return nil, nil, err
	}
	e.expectFlagsOf(source)
	text := newReading(source, read).text(engine.Span{}, read.Root)
	head := e.m.NewStruct(term.SymQuery, toplevel.List(e.m, text.Vars))
	body := read.Cell
	if e.m.Catch(func() { e.m.Body(body) }) != nil { // the run then raises the error that call/1 does
		body = e.m.NewStruct(term.SymCall, body)
	}
	return e.m.NewClause(e.m.User, head, body, text), text.Vars, nil
}

func (e *Engine) readGoal(source *engine.Source) (syntax.Term, error) {
	return e.readGoalIn(e.m.User, source)
}

func (e *Engine) readGoalIn(module *machine.Module, source *engine.Source) (syntax.Term, error) {
	flags := e.state.SyntaxFlags()
	read, err := syntax.ReadGoal(&e.m.Terms, e.state.OperatorsOf(module), &flags, source.Text)
	if err != nil {
		return read, unreadable(source, err)
	}
	return read, nil
}

// unreadable gives a reader's error its place.
func unreadable(source *engine.Source, err error) *engine.Diagnostic {
	d := &engine.Diagnostic{Severity: engine.Unreadable, Source: source, Message: err.Error()}
	if syntaxError, ok := errors.AsType[*syntax.Error](err); ok {
		d.Span, d.Message = syntaxError.Span, "syntax error: "+syntaxError.Message
	}
	return d
}

func (e *Engine) closeRun() {
	if e.run != nil {
		e.run.Close()
	}
}

func (r *run) Next() (bool, error) {
	defer r.e.io.Flush()
	found, err := r.query.Next()
	if err != nil {
		r.e.io.ResetCurrent()
	}
	return found, r.e.public(err)
}

func (r *run) Answer(limit int) engine.Answer {
	answer := r.e.answer(r.vars, limit)
	answer.More = r.query.HasMore()
	return answer
}

func (r *run) Close() {
	r.query.Close()
	r.e.io.Flush()
}

func (r *run) Obeys(engine.Action) bool { return true }

func (r *run) Evaluate(goal string, box, limit int, yield func(engine.Answer) bool) (found bool, err error) {
	e := r.e
	defer e.io.Flush()
	e.m.Scoped(func() {
		var read syntax.Term
		if read, err = e.readGoalIn(e.m.BoxModule(box), &engine.Source{Text: goal}); err != nil {
			return
		}
		vars := e.shareVariables(read.Vars, e.m.BoxVars(box))
		query := e.m.Solve(e.m.BoxModule(box), read.Cell)
		found, err = toplevel.Each(query, func() engine.Answer { return (&run{e, query, vars}).Answer(limit) }, yield)
		err = e.public(err)
	})
	return found, err
}

// shareVariables binds the variables of a goal that was just read to those of
// the same names, and returns them.
func (e *Engine) shareVariables(read []syntax.Var, known []machine.NamedVar) []machine.NamedVar {
	vars := namedVars(read)
	for _, v := range vars {
		if i := slices.IndexFunc(known, func(other machine.NamedVar) bool { return other.Name == v.Name }); i >= 0 {
			value := known[i].Cell
			if e.extension != nil {
				value = e.extension.Present(value)
			}
			e.m.Unify(v.Cell, value)
		}
	}
	return vars
}
