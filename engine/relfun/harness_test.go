package relfun

import (
	"fmt"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
)

type session struct{ *enginetest.Session }

func load(t testing.TB, program string) session {
	t.Helper()
	return session{enginetest.Load(t, New(), engine.Host{MaxSteps: 2_000_000}, "test", program)}
}

// loadDrawn takes a generated program, which may well get warnings.
func loadDrawn(t testing.TB, program string) session {
	t.Helper()
	report := func(d *engine.Diagnostic) {
		if d.Severity != engine.Warning {
			t.Fatalf("%v, in\n%s", d, program)
		}
	}
	return session{enginetest.Load(t, New(), engine.Host{MaxSteps: 2_000_000, Report: report}, "test", program)}
}

const mostAnswers = 8

// answers returns the first few, apart by semicolons, and then any error.
func (s session) answers(goal string, tracer engine.Tracer) string {
	answers, err := s.Answers(goal, tracer, mostAnswers, answerText)
	if err != nil {
		answers = append(answers, err.Error())
	}
	return strings.Join(answers, "; ")
}

func answerText(answer engine.Answer) string { return strings.Join(enginetest.Parts(answer, "="), " ") }

// A follower records a run, and writes its ports down as it goes.
type follower struct {
	enginetest.Recorder
	ports  []string
	silent bool
	onPort func(line string) engine.Verdict
}

func follow(t testing.TB) *follower { return &follower{Recorder: enginetest.Record(t, New())} }

func (f *follower) Event(event *engine.Event) engine.Verdict {
	if f.Recorder.Event(event); !event.Kind.IsPort() || f.silent {
		return engine.Verdict{}
	}
	state := f.Live()
	shown := state.Goal(state.Event().Slot)
	if event.Kind == engine.Value || event.Kind == engine.Exception {
		shown = state.Term()
	}
	options := engine.FormatOptions{Limit: 200, NameOf: func(int) string { return "_" }}
	text := New().Notation(f.Operators(state.Step())).Format(state.Terms(), shown, options)
	if f.ports = append(f.ports, fmt.Sprintf("%d %v %s", state.Event().Depth, event.Kind, text)); f.onPort != nil {
		return f.onPort(f.ports[len(f.ports)-1])
	}
	return engine.Verdict{}
}

// check runs lines of the form "GOAL => ANSWERS", untraced and traced.
func check(t *testing.T, program, cases string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(cases)) {
		goal, want, _ := strings.Cut(line, " =>")
		goal, want = strings.TrimSpace(goal), strings.TrimSpace(want)
		for mode, tracer := range map[string]engine.Tracer{"untraced": nil, "traced": follow(t)} {
			if got := load(t, program).answers(goal, tracer); got != want {
				t.Errorf("%s, %s:\n got %s\nwant %s", goal, mode, got, want)
			}
		}
	}
}
