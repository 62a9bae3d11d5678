package live

import (
	"cmp"
	"errors"
	"iter"
	"strings"
	"time"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

const (
	answerLimit = 100_000 // characters for a value
	pauseEvery  = 32      // ports between looks at the clock
	// portPatience is how long an interrupt waits for a port.
	portPatience = 50 * time.Millisecond
	// batchPatience is that for an engine that has run ahead, whose ports come in batches.
	batchPatience = time.Second
)

// Place tells where a run is held.
type Place uint8

// The places.
const (
	AtStart  Place = iota // nothing has run
	AtPort                // the newest step waits for its verdict
	AtReject              // so does a clause's failure
	AtAnswer              // and there may be more
	MidGoal               // interrupted where no port came
	Over
)

// Reason tells why a run has stopped advancing.
type Reason uint8

// The reasons.
const (
	Arrived Reason = iota // where it was asked to stop
	Answered
	Ended
	Interrupted
)

// A position is a point of a run that a re-run can find again.
type position struct {
	ticks   int64 // ports and rejections
	results int   // returns from Next
	between bool  // nothing has happened since the last result
	step    int
	atPort  bool // nothing has happened since that step's port
}

// A Typed is a line that the user gave to the program.
type Typed struct {
	Text   string
	Step   int // the steps before it
	Output int // the entries of the recording's output before it
}

// A Run is a query under way, as a coroutine.
type Run struct {
	Recording *backtrace.Recording
	Place     Place
	Err       error // what ended it, if not the lack of answers
	Typed     []Typed
	// Unattended lets an engine run ahead. Set it only for an Advance that will hold at no port.
	Unattended bool

	world *World
	run   engine.Run
	query int // its place in the journal
	at    position

	resume func() (Reason, bool)
	stop   func()
	yield  func(Reason) bool

	hold              func(*backtrace.State) bool
	verdict           engine.Verdict
	interruptedAt     time.Time
	abandoned, closed bool
	ahead             bool // the engine may be past the newest port, so it can take no verdict there
}

// Query prepares a run in place of the one before, whose recording it closes.
// After an error the earlier recording stays.
func (w *World) Query(goal string) error {
	return w.perform(deedQuery, func(w *World) error {
		w.sealed = w.sealed && w.replaying // a query of the user's own is no trial
		old := w.Run
		if old != nil {
			old.close()
		}
		r := &Run{world: w, query: len(w.journal), Recording: backtrace.New(backtrace.Options{
			Language: w.Language.Name(), Query: goal, MaxTrace: w.settings.MaxTrace, Unstored: w.unstored,
		})}
		var err error
		if r.run, err = w.Engine.Query(goal, tracer{r}); err != nil {
			_ = r.Recording.Close() // it is empty
			return err
		}
		r.resume, r.stop = iter.Pull(r.solve)
		if w.Run = r; old != nil {
			return old.Recording.Close()
		}
		return nil
	})
}

// Advance lets the run go on until hold accepts a port or a clause's failure,
// an answer is found, the run ends, or the user interrupts it. hold must not
// move the state.
func (r *Run) Advance(hold func(*backtrace.State) bool) Reason {
	if r.Place == Over {
		return Ended
	}
	answers := r.Recording.Answers().Len()
	r.hold, r.interruptedAt = hold, time.Time{}
	var reason Reason
	r.enter(func() { reason, _ = r.resume() })
	switch {
	case r.Place != Over:
		return reason
	case r.Recording.Answers().Len() > answers:
		return Answered
	default:
		return Ended
	}
}

func (r *Run) enter(work func()) {
	r.world.inRun = true
	work()
	r.world.inRun = false
	if r.Place != MidGoal {
		r.world.sources = r.world.Engine.Sources()
	}
}

// solve is the coroutine.
func (r *Run) solve(yield func(Reason) bool) {
	r.yield = yield
	ending := backtrace.Ending{Outcome: backtrace.Exhausted}
	err := view.Guard(r.findAnswers)
	switch r.Err = cmp.Or(r.Recording.Err(), err); {
	case r.Err != nil:
		ending = view.EndingOf(r.Err)
	case r.abandoned:
		ending.Outcome = backtrace.Stopped
	}
	r.Recording.Finish(ending)
	r.Place = Over
}

func (r *Run) findAnswers() error {
	for {
		found, err := r.run.Next()
		r.at.results, r.at.between, r.at.atPort = r.at.results+1, true, false
		if r.ahead = false; err != nil || !found {
			return err
		}
		answer := r.run.Answer(answerLimit)
		r.Recording.AddAnswer(answer)
		if !answer.More || !r.wait(AtAnswer, Answered) {
			return nil
		}
	}
}

// wait holds the run up, and reports whether it is to go on.
func (r *Run) wait(place Place, reason Reason) bool {
	r.Place = place
	r.abandoned = r.abandoned || !r.yield(reason)
	return !r.abandoned
}

type tracer struct{ *Run }

func (t tracer) Unattended() bool {
	t.ahead = t.Run.Unattended && t.interruptedAt.IsZero()
	return t.ahead
}

func (t tracer) Declare(news *engine.Declarations) { t.Recording.Declare(news) }

func (t tracer) Event(event *engine.Event) engine.Verdict {
	r := t.Run
	if r.abandoned { // the goal under way only got an end of file so that it would return
		return engine.Verdict{Action: engine.Abort}
	}
	r.Recording.Append(event)
	place := AtPort
	switch {
	case event.Kind == engine.Reject:
		place = AtReject
	case !event.Kind.IsPort():
		return engine.Verdict{}
	}
	r.at = position{ticks: r.at.ticks + 1, results: r.at.results, step: r.Recording.Steps(), atPort: place == AtPort}
	r.verdict = engine.Verdict{}
	switch {
	case r.Recording.Err() != nil:
		return engine.Verdict{Action: engine.Abort}
	case r.hold(r.Recording.Live()):
		if r.ahead {
			place = MidGoal
		}
		r.wait(place, Arrived)
	case place == AtPort && r.interrupted() && !r.ahead:
		r.wait(place, Interrupted)
	}
	if r.abandoned {
		return engine.Verdict{Action: engine.Abort}
	}
	return r.verdict
}

// interrupted is asked at each port, and pauses now and then.
func (r *Run) interrupted() bool {
	if r.interruptedAt.IsZero() && r.at.step%pauseEvery == 0 && !r.world.outside.Pause() {
		r.interruptedAt = time.Now()
	} else if r.ahead && !r.interruptedAt.IsZero() {
		r.interruptedAt = time.Now() // ports still come, so wait until the engine waits for one
	}
	return !r.interruptedAt.IsZero()
}

func (r *Run) poll() bool {
	patience := portPatience
	if r.ahead {
		patience = batchPatience
	}
	switch {
	case r.abandoned:
		return false
	case r.world.outside.Pause():
	case r.interruptedAt.IsZero():
		r.interruptedAt = time.Now()
	case time.Since(r.interruptedAt) > patience:
		return r.wait(MidGoal, Interrupted)
	}
	return true
}

func (r *Run) noteTyped(line string) {
	r.Typed = append(r.Typed, Typed{strings.TrimSuffix(line, "\n"), r.Recording.Steps(), r.Recording.Output().Len()})
}

// Obeys reports whether the engine takes a verdict with this action.
func (r *Run) Obeys(action engine.Action) bool {
	intervener, ok := r.run.(engine.Intervener)
	return ok && intervener.Obeys(action)
}

// Intervene sets the verdict for the event at which the run is held. The next
// Advance gives it to the engine. command is how the recording notes it.
func (r *Run) Intervene(verdict engine.Verdict, command string) {
	_ = r.world.perform(deedVerdict, func(w *World) error { // it cannot fail
		w.Run.verdict = verdict
		w.Run.Recording.AddIntervention(command)
		return nil
	})
}

// Abort gives the run up. Its recording stays.
func (r *Run) Abort() {
	_ = r.world.perform(deedVerdict, func(w *World) error { w.Run.close(); return nil }) // it cannot fail
}

func (r *Run) close() {
	if r.closed {
		return
	}
	r.abandoned = true
	r.enter(r.stop)
	if r.Place == AtStart {
		r.Recording.Finish(backtrace.Ending{Outcome: backtrace.Aborted})
	}
	r.Place = Over
	r.run.Close()
	r.closed = true
}

// ErrNoEvaluator refuses a goal beside a run.
var ErrNoEvaluator = errors.New("this engine cannot solve a goal at a stop")

// Evaluate solves a goal beside the held run, over the variables of the clause
// in a slot, and returns its first answer or nil.
func (r *Run) Evaluate(goal string, slot int) (*engine.Answer, error) {
	if r.Place == MidGoal {
		return nil, ErrMidGoal
	}
	var first *engine.Answer
	err := r.world.perform(deedGoal, func(w *World) error {
		_, err := w.Run.evaluate(goal, slot, func(answer engine.Answer) bool { first = &answer; return false })
		return err
	})
	return first, err
}

// Holds tests a breakpoint's condition from within Advance's hold. A re-run does not repeat it.
func (r *Run) Holds(goal string, slot int) (bool, error) {
	w := r.world
	w.inRun, w.unjournaled = false, true
	defer func() { w.inRun, w.unjournaled = true, false }()
	return r.evaluate(goal, slot, nil)
}

func (r *Run) evaluate(goal string, slot int, yield func(engine.Answer) bool) (bool, error) {
	evaluator, ok := r.run.(engine.Evaluator)
	if !ok {
		return false, ErrNoEvaluator
	}
	return evaluator.Evaluate(goal, slot, answerLimit, yield)
}
