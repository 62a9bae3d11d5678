package engine

// A Test is a test that the loaded program defines.
type Test struct {
	Name   string
	Goal   string // a query that runs just this test
	Source *Source
	Span   Span
}

// A Tester is an [Engine] whose programs may hold tests.
type Tester interface {
	Tests() []Test
	// Passes runs a test untraced, and closes any run. The error is ErrAborted or a *Halt.
	Passes(test Test) (bool, error)
}

// A Starter is an [Engine] whose programs may name the goal that starts them.
type Starter interface {
	// MainGoal returns that goal, or "". Loading does not run it.
	MainGoal() string
}

// A Reserver is a [Starter] whose programs may also start themselves while they load.
type Reserver interface {
	Starter
	// Reserve is called before loading, with the query; "" stands for the goal that
	// usually starts a program. Loading then leaves that goal out, and it becomes the main goal.
	Reserve(goal string)
}

// An Observer is a [Tracer] that can let an engine run ahead of it.
type Observer interface {
	// Unattended promises that, for the next few thousand ports, no verdict but
	// Abort is given and no goal is evaluated.
	Unattended() bool
}

// An Intervener is a [Run] that obeys more verdicts than Proceed and Abort.
type Intervener interface {
	Obeys(action Action) bool
}

// An Evaluator is a [Run] that can solve a goal while its tracer holds it up,
// or between answers.
type Evaluator interface {
	// Evaluate solves goal, untraced, with the variables of the clause in slot
	// box known by name. It gives each answer to yield, cut short as by
	// Run.Answer, until that returns false; a nil yield takes the first answer
	// without describing it. It reports whether there was an answer. The run's
	// bindings stay as they were. The errors are those of Query and Next.
	Evaluate(goal string, box, limit int, yield func(Answer) bool) (bool, error)
}

// A Repeater is an [Engine] that cannot always honour Host.Muted and Host.Replay.
type Repeater interface {
	// RepeatsEffects reports whether a re-run would do again what the program did to the outside.
	RepeatsEffects() bool
}
