package swipl

import (
	"errors"
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// A run is a query, or a goal typed at a stop. It is a job that waits at each answer.
type run struct {
	e      *swiEngine
	job    *job
	trace  *trace  // nil if there is no tracer
	answer *answer // nil unless it waits at one
	busy   bool    // Next is under way
	told   bool    // Next has reported the end
}

func (e *swiEngine) Query(goal string, tracer engine.Tracer) (engine.Run, error) {
	if tracer != nil && e.options.Untraced {
		return nil, errors.New("this engine was started for untraced queries")
	}
	e.closeRun()
	e.start(false)
	e.noteGoal(goal)
	r, text := &run{e: e}, &engine.Source{Text: goal}
	work := fmt.Sprintf("query(%s,%d)", asString(goal), e.host.MaxSteps)
	if tracer != nil {
		r.trace, work = newTrace(r, tracer, text), "trace("+asString(goal)+")"
	}
	e.run, r.job = r, e.begin(work, text)
	e.follow(r.job, func(*message) bool { return true })
	if r.job.err != nil {
		r.Close()
		return nil, r.job.err
	}
	return r, nil
}

func (e *swiEngine) closeRun() {
	if e.run != nil {
		e.run.Close()
	}
}

func (r *run) Next() (bool, error) {
	if r.told {
		return false, nil
	}
	r.answer = nil
	if !r.job.over {
		r.e.command(fmt.Sprintf("next(%d)", r.trace.credit()))
	}
	return r.await()
}

// await follows the job to its next answer, or to its end.
func (r *run) await() (bool, error) {
	r.busy = true
	r.e.follow(r.job, r.take)
	r.busy = false
	if r.told = r.job.over; !r.told {
		return true, nil
	}
	if fault, raised := errors.AsType[*engine.RunError](r.job.err); raised && r.trace != nil && fault.Term != "" {
		fault.Source, fault.Span = r.trace.raisedIn, r.trace.raisedAt
	}
	return false, r.job.err
}

func (r *run) take(m *message) bool {
	switch {
	case m.name != "answer" && r.trace != nil:
		r.trace.take(m)
	case m.name != "answer":
		unexpected(m)
	case r.job.givingUp():
		r.e.command("close")
	default:
		r.e.forward()
		r.answer = readAnswer(m)
		return true
	}
	return false
}

func (r *run) Answer(limit int) engine.Answer {
	if r.answer == nil {
		return engine.Answer{}
	}
	if room := roomFor(limit); r.answer.partial && room > r.answer.room && !r.job.over {
		r.e.command(fmt.Sprintf("describe(%d)", room))
		r.e.follow(r.job, r.take)
		r.answer.room = room
	}
	described := r.e.printer(r.answer.terms, limit).Answer(r.answer.values, r.answer.constraints)
	described.More = r.answer.more
	return described
}

func (r *run) Close() {
	if !r.job.over && !r.busy {
		r.e.command("close")
		r.e.follow(r.job, func(*message) bool { return false })
	}
	if r.answer, r.told = nil, true; r.e.run == r {
		r.e.run = nil
	}
}

// Obeys implements [engine.Intervener].
func (r *run) Obeys(engine.Action) bool { return true }

// errRunning refuses work while SWI-Prolog is ahead of the tracer.
var errRunning = errors.New("SWI-Prolog is running, and can take a goal only at a stop")

// canInterpose reports whether the bridge is ready for another job.
func (e *swiEngine) canInterpose() bool {
	r := e.run
	return r == nil || r.job.over || !r.busy || r.trace != nil && r.trace.waiting
}

// Evaluate implements [engine.Evaluator].
func (r *run) Evaluate(goal string, box, limit int, yield func(engine.Answer) bool) (found bool, err error) {
	e := r.e
	if !e.canInterpose() {
		return false, errRunning
	}
	e.noteGoal(goal)
	typed := &run{e: e, job: e.begin(fmt.Sprintf("evaluate(%s,%d)", asString(goal), box), &engine.Source{Text: goal})}
	defer typed.Close()
	more, err := typed.await()
	for found = more; more && yield != nil && yield(typed.Answer(limit)); {
		more, err = typed.Next()
	}
	return found, err
}

func (e *swiEngine) stepLimit() error {
	limit := runError(fmt.Sprintf("the limit of %d steps was reached", e.host.MaxSteps))
	limit.Limit = true
	return limit
}

func (e *swiEngine) memoryLimit() *engine.RunError {
	limit := runError(wording.OutOfMemory(e.host.MaxMemory, ""))
	limit.Limit = true
	return limit
}

// raised reads an exception that the program did not catch.
func (e *swiEngine) raised(m *message) error {
	isLimit, loaded, line, what := m.flag(), e.fileAt(m.text()), m.int(), readMishap(m)
	fault, terms := runError(what.text), what.terms
	fault.Term, fault.Limit = e.printer(terms, 0).Term(what.ball), isLimit
	if loaded != nil && line > 0 {
		fault.Source, fault.Span = loaded.source, lineSpan(loaded.source, line)
	}
	if isLimit && terms.atomText(terms.Arg(terms.Arg(what.ball, 0), 0)) == "memory" {
		fault.Message = e.memoryLimit().Message
	} else {
		e.jobs[len(e.jobs)-1].afterwards = func() { fault.Message = e.word(what, e.Preds) }
	}
	return fault
}
