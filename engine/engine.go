package engine

import (
	"errors"
	"fmt"
	"io"
)

// A Host is an engine's world. Every field may be left zero.
type Host struct {
	Input  io.Reader // the program's standard input
	Output io.Writer // its standard output; flushed before each event, read and result
	Errors io.Writer // its standard error
	Args   []string  // its command-line arguments

	// Report takes warnings, and errors that do not end what is running.
	Report func(*Diagnostic)
	// Poll is called about once a millisecond while the engine works, with or
	// without a tracer. It may block. If it returns false, the work ends with
	// ErrAborted.
	Poll func() bool
	// Progress takes a few words on how far a long computation has come, and ""
	// when it is over. They are no part of the program's output.
	Progress func(text string)
	// Command takes a line for the debugger that a program or a file gave, such as
	// "spy append/3". Besides the debugger's commands there are "trace", to stop
	// at the next port, "notrace", to leap on, and "paging off" or "paging on", for
	// a dialogue's trace. The error is a refusal.
	Command func(line string) error

	// Learned is told all that the engine learns from outside, traced or not, in
	// order. An engine that is given the same inputs as Replay, and the same
	// calls, does the same again; it asks the outside once they are used up.
	Learned func(Input)
	Replay  []Input
	// Muted tells whether to change nothing outside for now: no file is written and
	// no command is run. Output and Errors are still written.
	Muted func() bool
	// Text may give the text of a source, by its name, in place of what its file holds.
	Text func(name string) (text string, ok bool)

	MaxMemory int64 // bytes for the program's terms and stacks; 0 is 1 GiB
	MaxSteps  int64 // for each query: ports if it is traced, else calls; 0 is no limit
}

// An Engine holds a program and runs queries on it, one at a time. It is not
// safe for concurrent use.
type Engine interface {
	// Consult loads a file, in place of what that file gave before. Faults in it,
	// or in reading it, go to Host.Report. The error is ErrAborted or a *Halt.
	Consult(path string) error
	// ConsultText is Consult for a text that is in no file.
	ConsultText(name, text string) error
	// Query prepares a run, and closes the one before. With a nil tracer nothing
	// is traced. A syntax error is a *Diagnostic.
	Query(goal string, tracer Tracer) (Run, error)
	// Sources returns what has been loaded, in order.
	Sources() []*Source
	// Preds returns the predicates that a query can call, the library's too.
	Preds() []Pred
	// Close ends any run, and closes the files that the program left open.
	Close() error
}

// A Run is one query under way.
type Run interface {
	// Next looks for the next answer, and reports whether there is one. The
	// error is ErrAborted, a *Halt or a *RunError, and ends the run.
	Next() (bool, error)
	// Answer describes the answer just found. Each term is cut short near limit
	// characters; 0 is no limit.
	Answer(limit int) Answer
	// Close ends the run, and undoes its bindings. It sends no event, and must
	// not be called while Next is under way.
	Close()
}

// An Answer is a solution of a query, in the language's own syntax.
type Answer struct {
	Bindings    []Binding
	Value       string   // in a language whose queries have values
	Constraints []string // goals that are still suspended
	More        bool     // a choice remains, so there may be another answer
}

// A Binding is a variable of the query, with its value.
type Binding struct {
	Name, Value string
	Loose       bool // Value needs brackets on the right of "="
}

// ErrAborted ends work that the user or the program gave up.
var ErrAborted = errors.New("aborted")

// A Halt is the program's request to end the process.
type Halt struct{ Status int }

func (h *Halt) Error() string { return fmt.Sprintf("halted with status %d", h.Status) }

// A RunError is an error that the program did not catch, or a limit reached.
type RunError struct {
	Diagnostic        // in plain words, with its place if that is known
	Term       string // the error as the program would have seen it
	Limit      bool   // memory or steps ran out
}
