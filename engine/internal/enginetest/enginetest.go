// Package enginetest is the harness for a language's tests and benchmarks.
package enginetest

import (
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// A Session is an engine with a program, and what it has printed and reported.
type Session struct {
	engine.Engine
	TB      testing.TB
	Output  strings.Builder
	Reports []string
	Run     engine.Run // the latest of Answers
}

// Start loads a program, under a file's name, into an engine that is closed with
// the test. A host that has no Output or Report gets the session's.
func Start(tb testing.TB, language engine.Language, host engine.Host, name, program string) *Session {
	tb.Helper()
	s := &Session{TB: tb}
	if host.Output == nil {
		host.Output = &s.Output
	}
	if host.Report == nil {
		host.Report = func(d *engine.Diagnostic) { s.Reports = append(s.Reports, d.Error()) }
	}
	s.Engine = language.NewEngine(host)
	tb.Cleanup(func() { _ = s.Close() })
	if err := s.ConsultText(name, program); err != nil {
		tb.Fatal(err)
	}
	return s
}

// Load is Start for a program that must read without a complaint.
func Load(tb testing.TB, language engine.Language, host engine.Host, name, program string) *Session {
	tb.Helper()
	s := Start(tb, language, host, name, program)
	if len(s.Reports) > 0 {
		tb.Fatalf("%v, in\n%s", s.Reports, program)
	}
	return s
}

// Answers returns a goal's answers as text words them, and the error that ended
// them. It stops after most of them, unless that is 0. The tracer may be nil.
func (s *Session) Answers(goal string, tracer engine.Tracer, most int, text func(engine.Answer) string) (answers []string, err error) {
	if s.Run, err = s.Query(goal, tracer); err != nil {
		return nil, err
	}
	defer s.Run.Close()
	for found := true; found && (most == 0 || len(answers) < most); {
		if found, err = s.Run.Next(); found {
			answers = append(answers, text(s.Run.Answer(0)))
		}
	}
	return answers, err
}

// Parts returns an answer's value, each binding with a sign in it, and its constraints.
func Parts(answer engine.Answer, sign string) (parts []string) {
	if answer.Value != "" {
		parts = append(parts, answer.Value)
	}
	for _, binding := range answer.Bindings {
		parts = append(parts, binding.Name+sign+binding.Value)
	}
	return append(parts, answer.Constraints...)
}

// A Recorder is a tracer that fails the test unless the events make a recording.
type Recorder struct {
	*backtrace.Recording
	tb testing.TB
}

// Record returns a recorder for one run.
func Record(tb testing.TB, language engine.Language) Recorder {
	r := Recorder{backtrace.New(backtrace.Options{Language: language.Name(), Unstored: true}), tb}
	tb.Cleanup(func() { _ = r.Close() })
	return r
}

// Event implements [engine.Tracer].
func (r Recorder) Event(event *engine.Event) engine.Verdict {
	if r.Append(event); r.Err() != nil {
		r.tb.Fatal(r.Err())
	}
	return engine.Verdict{}
}
