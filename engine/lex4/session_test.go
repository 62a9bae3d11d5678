package lex4

import (
	"cmp"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
)

type session struct{ *enginetest.Session }

func start(t testing.TB, host engine.Host, lexicon string) session {
	t.Helper()
	return session{enginetest.Start(t, New(), host, "l.lx", lexicon)}
}

func load(t testing.TB, lexicon string) session {
	t.Helper()
	return session{enginetest.Load(t, New(), engine.Host{}, "l.lx", lexicon)}
}

// answers returns a line for each answer and for an error, or else "false".
func (s session) answers(goal string, tracer engine.Tracer) string {
	lines, err := s.Answers(goal, tracer, 0, answerText)
	if err != nil {
		lines = append(lines, err.Error())
	}
	return cmp.Or(strings.Join(lines, "\n"), "false")
}

func answerText(answer engine.Answer) string {
	return cmp.Or(strings.Join(enginetest.Parts(answer, " = "), ", "), "true")
}

// expect runs a goal untraced and traced.
func (s session) expect(goal, want string) {
	s.TB.Helper()
	if got := s.answers(goal, nil); got != want {
		s.TB.Errorf("%s gives\n%s\nwant\n%s", goal, got, want)
	} else if got := s.traced(goal); got != want {
		s.TB.Errorf("%s, traced, gives\n%s\nwant\n%s", goal, got, want)
	}
}

func (s session) traced(goal string) string { return s.answers(goal, enginetest.Record(s.TB, New())) }
