package cuprolog_test

import (
	"cmp"
	"errors"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
)

const lists = `
member(X,[X|_]).
member(X,[_|Y]) :- member(X,Y).
append([],X,X).
append([A|X],Y,[A|Z]) :- append(X,Y,Z).
`

// A session has all that its engine has printed and reported, in one text.
type session struct {
	*enginetest.Session
	said strings.Builder
}

func start(tb testing.TB, program string, host engine.Host) *session {
	tb.Helper()
	s := &session{}
	host.Output, host.Report = &s.said, func(d *engine.Diagnostic) { s.said.WriteString(d.Error() + "\n") }
	s.Session = enginetest.Start(tb, cuprolog.New(), host, "t.p", program)
	return s
}

func (s *session) takeSaid() string {
	defer s.said.Reset()
	return s.said.String()
}

// ask returns what a goal prints, and its first answers apart by " | ".
func (s *session) ask(goal string, traced bool) string {
	var tracer engine.Tracer
	if traced {
		tracer = enginetest.Record(s.TB, cuprolog.New())
	}
	answers, err := s.Answers(goal, tracer, 200, answerText)
	if fault, ran := errors.AsType[*engine.RunError](err); ran {
		answers = append(answers, "error: "+fault.Message)
	} else if err != nil {
		return err.Error()
	}
	return s.takeSaid() + strings.Join(answers, " | ")
}

func answerText(answer engine.Answer) string {
	return cmp.Or(strings.Join(enginetest.Parts(answer, "="), ", "), "true")
}

// command runs one of the guide's commands.
func (s *session) command(typed string) string {
	s.TB.Helper()
	line, _ := cuprolog.New().(engine.Dialect).CommandLine(typed, nil)
	name, args, _ := strings.Cut(line, " ")
	for _, command := range s.Engine.(engine.Commander).Commands() {
		if command.Name == name {
			reply, err := command.Run(args)
			if err != nil {
				s.TB.Fatal(err)
			}
			return s.takeSaid() + reply
		}
	}
	s.TB.Fatalf("%s is no command", typed)
	return ""
}

// expect checks pairs of a goal and its answers, in a traced and in an untraced engine each.
func expect(t *testing.T, program string, pairs ...string) {
	t.Helper()
	for ; len(pairs) > 0; pairs = pairs[2:] {
		for _, traced := range []bool{false, true} {
			if got := start(t, program, engine.Host{}).ask(pairs[0], traced); got != pairs[1] {
				t.Errorf("%s (traced: %v)\n got %q\nwant %q", pairs[0], traced, got, pairs[1])
			}
		}
	}
}
