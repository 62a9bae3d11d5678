package debugger

import (
	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// Phase tells how far a run has come at its newest step.
type Phase uint8

// The phases.
const (
	NoRun    Phase = iota // no query has been asked
	Stopped               // the engine waits, and can go on
	Answered              // an answer was just found, and there may be more
	Finished              // the run is over
	Stored                // the steps come from a file, and there is no engine
)

// Status is what a header shows.
type Status struct {
	Query       string
	Step, Steps int // the cursor and the newest step; both 0 before the first
	Phase       Phase
	// Busy says what is under way, such as "running" or "searching", or is empty.
	Busy string
	// Progress is the part of that which is done, from 0 to 1, or negative if unknown.
	Progress      float64
	WaitsForInput bool
	Frame         int  // the selected frame; 0 is the innermost
	Partial       bool // its terms were recorded only in part
	Zoom          int  // the deepest level that the backtrace shows, or -1 for all
	CodesAsText   bool // the `text` command
	Unify         bool // the `unify` command
	Trial         bool // the run is one with a cut that is only being tried
	// Halt is set once the program has asked to end the process. The run can
	// still be browsed.
	Halt *engine.Halt
}

// Status returns the state of the session. It is cheap.
func (s *Session) Status() Status {
	c := s.core
	status := Status{
		Step: c.Cursor, Steps: c.Steps(), Phase: s.phase(), WaitsForInput: c.WaitsForInput(),
		Frame: c.Frame, Zoom: -1, CodesAsText: c.CodesAsText(), Unify: c.Unify, Halt: c.Halt,
	}
	status.Busy, status.Progress = c.Busy()
	status.Trial = c.World != nil && c.World.IsTrial()
	if c.Recording == nil {
		return status
	}
	status.Query = plain.Line(c.Recording.Query())
	if c.Shown.Depth() != backtrace.AnyDepth {
		status.Zoom = c.Shown.Depth()
	}
	if status.Busy == "" {
		scene, frame, ok := c.Selected()
		status.Partial = ok && (scene.Box(frame.Slot).Partial || scene.Box(frame.Host).Partial)
	}
	return status
}

func (s *Session) phase() Phase {
	switch run := s.core.Run(); {
	case s.core.World == nil:
		return Stored
	case run == nil:
		return NoRun
	case run.Place == live.Over:
		return Finished
	case run.Place == live.AtAnswer && !s.busy():
		return Answered
	default:
		return Stopped
	}
}

func (s *Session) busy() bool {
	label, _ := s.core.Busy()
	return label != ""
}

// An Ask is a question that the commands `yes` and `no` answer.
type Ask struct {
	Text  string
	Place Place // the clause that it is about, if any
}

// Asking returns the question that is open, if there is one. Other commands work meanwhile.
func (s *Session) Asking() (Ask, bool) {
	q := s.core.Question
	if q == nil {
		return Ask{}, false
	}
	return Ask{Text: plain.Line(q.Text), Place: clausePlace(q.Clause)}, true
}
