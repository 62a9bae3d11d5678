package swipl

import (
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// interruptEvery is how often a job that is being given up is told so: the
// program may catch the exception.
const interruptEvery = 50 * time.Millisecond

// flushAfter is the number of quiet ticks after which the steps before a slow goal are asked for.
const flushAfter = 8

// A job is one piece of work for the bridge. Jobs nest: one can run while the
// one before it waits at a port or an answer.
type job struct {
	id   int
	goal *engine.Source // the text that it reads, if any
	over bool
	err  error // how it ended, or why it is being given up

	afterwards func() // work that needs SWI-Prolog, and so waits for the end of this job

	// Patience is counted in interrupts, since a Poll or a tracer may block for long.
	interrupted time.Time
	interrupts  int
}

func (j *job) givingUp() bool { return j.err != nil && !j.over }

func (j *job) giveUp(why error) {
	if j.err == nil {
		j.err = why
	}
}

// begin starts a job. If there is no child, the job is over at once.
func (e *swiEngine) begin(work string, goal *engine.Source) *job {
	e.jobCount++
	j := &job{id: e.jobCount, goal: goal}
	if e.child == nil {
		j.over, j.err = true, e.absence
		return j
	}
	e.jobs = append(e.jobs, j)
	e.command(fmt.Sprintf("job(%d,%s)", j.id, work))
	return j
}

// do runs a job to its end. take is given the messages that are the job's own.
func (e *swiEngine) do(work string, goal *engine.Source, take func(*message)) error {
	j := e.begin(work, goal)
	e.follow(j, func(m *message) bool {
		take(m)
		return false
	})
	return j.err
}

func (e *swiEngine) command(term string) {
	if c := e.child; c != nil {
		e.check(c.send(c.commands, term, e.idle))
	}
}

func (e *swiEngine) signal(term string) {
	if c := e.child; c != nil {
		_ = c.send(c.signals, term, func() error { return errGone })
	}
}

// follow handles messages until the job is over, or take returns true.
func (e *swiEngine) follow(j *job, take func(*message) bool) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case slip:
			e.bury("lost step with SWI-Prolog, and ended it: " + string(fault))
		default:
			panic(fault)
		}
	}()
	idle, latest := e.idle, message{}
	for !j.over {
		line, err := e.child.receive(idle)
		if e.check(err); err != nil {
			return
		}
		if m := parseMessage(line, &latest); !e.handle(m) && take(m) {
			return
		}
	}
	if work := j.afterwards; work != nil {
		j.afterwards = nil
		work()
	}
}

var errSilent = errors.New("the child process does not answer")

// idle runs while the child is waited for.
func (e *swiEngine) idle() error {
	if e.child.quiet > 0 {
		e.forward()
	}
	if e.child.quiet == flushAfter {
		e.signal("flush")
	}
	if len(e.jobs) == 0 {
		return nil
	}
	j := e.jobs[len(e.jobs)-1]
	if !j.givingUp() && e.host.Poll != nil && !e.host.Poll() {
		j.giveUp(engine.ErrAborted)
	}
	if !j.givingUp() || time.Since(j.interrupted) < interruptEvery {
		return nil
	}
	if j.interrupts++; time.Duration(j.interrupts)*interruptEvery > e.patience {
		return errSilent
	}
	j.interrupted = time.Now()
	e.signal(fmt.Sprintf("interrupt(%d)", j.id))
	return nil
}

func (e *swiEngine) forward() {
	if e.child != nil {
		e.child.forward(e.host.Output, e.host.Errors)
	}
}

// check buries a child that could not be reached.
func (e *swiEngine) check(err error) {
	switch {
	case err == nil || e.child == nil:
	case errors.Is(err, errSilent):
		e.bury("SWI-Prolog stopped answering, and was ended")
	default:
		select { // its own status is better than that of being killed
		case <-e.child.exited:
		case <-time.After(time.Second):
		}
		e.child.kill()
		status := "exit status 0"
		if e.child.ending != nil {
			status = e.child.ending.Error()
		}
		e.bury("SWI-Prolog ended unexpectedly (" + status + ")")
	}
}

// bury ends the child and all its jobs.
func (e *swiEngine) bury(what string) {
	if e.child == nil {
		return
	}
	e.child.kill()
	e.child.forward(e.host.Output, io.Discard)
	e.endJobs(0, runError(e.child.obituary(what)), true)
	e.child.closePipes()
	e.child, e.absence = nil, runError(what+"; load the program again to go on")
}

func runError(text string) *engine.RunError {
	return &engine.RunError{Diagnostic: engine.Diagnostic{Severity: engine.Error, Message: text}}
}

// endJobs ends the jobs from one on. Unless overrule is set, a job that was being
// given up keeps its reason.
func (e *swiEngine) endJobs(id int, err error, overrule bool) {
	for n := len(e.jobs); n > 0 && e.jobs[n-1].id >= id; n-- {
		j := e.jobs[n-1]
		if j.over = true; overrule || j.err == nil {
			j.err = err
		}
		e.jobs = e.jobs[:n-1]
	}
}

// handle takes a message that any job may send, and reports whether it was one.
func (e *swiEngine) handle(m *message) bool {
	switch m.name {
	case "output":
		e.print(e.host.Output, m.next().text)
	case "errors":
		text := m.next().text
		e.child.remember(text)
		e.print(e.host.Errors, text)
	case "printed":
		e.forward()
	case "read":
		e.signal("input(" + asString(e.input.read()) + ")")
	case "source":
		e.command(e.sourceReply(m.text()))
	case "report":
		e.reportMessage(m)
	case "command":
		e.debuggerCommand(m.text())
	case "operators":
		e.operators = readOperators(m)
	case "pred", "clause", "retracted":
		e.declare(m)
	case "halting":
		halt := &engine.Halt{Status: m.int()}
		for _, j := range e.jobs {
			j.giveUp(halt)
		}
	case "stopped":
		e.forward()
		e.endJobs(0, engine.ErrAborted, false)
	case "ended":
		e.forward()
		e.endJobs(m.int(), e.outcome(m), false)
	default:
		return false
	}
	return true
}

// print drops what a run printed after the step at which it was given up.
func (e *swiEngine) print(to io.Writer, text []byte) {
	if n := len(e.jobs); n == 0 || !e.jobs[n-1].givingUp() {
		_, _ = to.Write(text)
	}
}

func (e *swiEngine) debuggerCommand(line string) {
	if e.host.Command == nil {
		return
	}
	if refusal := e.host.Command(line); refusal != nil {
		e.report(&engine.Diagnostic{Severity: engine.Warning, Message: refusal.Error()})
	}
}

func (e *swiEngine) outcome(m *message) error {
	switch m.text() {
	case "done":
		return nil
	case "unreadable":
		goal := e.jobs[len(e.jobs)-1].goal
		d := &engine.Diagnostic{Severity: engine.Unreadable, Source: goal, Span: spanAt(goal, m.int()), Message: tidy(m.text())}
		if goal != nil {
			_, err := syntax.ReadGoal(&newHeap(engine.NewSymbols()).Terms, e.operators.table, nil, goal.Text)
			reword(d, asSlip(err))
		}
		return d
	case "steps":
		return e.stepLimit()
	case "raised":
		return e.raised(m)
	default:
		return engine.ErrAborted
	}
}
