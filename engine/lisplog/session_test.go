package lisplog

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/system"
)

type session struct{ *enginetest.Session }

func start(t testing.TB, host engine.Host, program string) session {
	t.Helper()
	return session{enginetest.Start(t, New(), host, "p.db", program)}
}

func load(t testing.TB, program string) session {
	t.Helper()
	return session{enginetest.Load(t, New(), engine.Host{}, "p.db", program)}
}

// lisp runs the command of that name.
func (s session) lisp(forms string) (string, error) {
	return s.Engine.(engine.Commander).Commands()[0].Run(forms)
}

func (s session) editor() engine.Editor { return s.Engine.(engine.Editor) }

func answerText(answer engine.Answer) string {
	return cmp.Or(strings.Join(enginetest.Parts(answer, "="), " "), "success")
}

// answers returns all the answers and then the error, if there is one, or else "nil".
func (s session) answers(goal string, tracer engine.Tracer) string {
	lines, err := s.Answers(goal, tracer, 0, answerText)
	if err != nil {
		lines = append(lines, err.Error())
	}
	return cmp.Or(strings.Join(lines, "; "), "nil")
}

// expect runs a goal untraced and traced.
func (s session) expect(t *testing.T, goal, want string) {
	t.Helper()
	if got := s.answers(goal, nil); got != want {
		t.Errorf("%s:\n got %s\nwant %s", goal, got, want)
	}
	if got := s.answers(goal, enginetest.Record(t, New())); got != want {
		t.Errorf("%s, traced:\n got %s\nwant %s", goal, got, want)
	}
}

// A watcher records a run, and writes its ports from the recording.
type watcher struct {
	enginetest.Recorder
	collections int
	ports       []string
	quiet       bool
	limit       int
	// verdict, if not nil, is asked at each port and each Reject.
	verdict func(line string, state *backtrace.State) engine.Verdict
	name    func(addr int) string
}

func watch(t testing.TB) *watcher { return &watcher{Recorder: enginetest.Record(t, New())} }

func (w *watcher) Event(event *engine.Event) engine.Verdict {
	if w.Recorder.Event(event); event.Kind == engine.Collect {
		w.collections++
	}
	if w.quiet || !event.Kind.IsPort() && event.Kind != engine.Reject {
		return engine.Verdict{}
	}
	state := w.Live()
	line := fmt.Sprintf("%d %v %s", state.Event().Depth, event.Kind, w.subject(state))
	if event.Kind != engine.Reject {
		w.ports = append(w.ports, line)
	}
	if w.verdict == nil {
		return engine.Verdict{}
	}
	return w.verdict(line, state)
}

func (w *watcher) subject(state *backtrace.State) string {
	event := state.Event()
	box, term := state.Box(event.Slot), state.Goal(event.Slot)
	switch event.Kind {
	case engine.Value, engine.Exception:
		term = state.Term()
	case engine.Cut:
		return fmt.Sprint(len(w.Later(box)))
	}
	for box.Site == 0 && box.Parent > 0 {
		box = state.Box(box.Parent)
	}
	host, nameOf := state.Box(max(0, box.Parent)), w.name
	if nameOf == nil {
		nameOf = func(addr int) string {
			for i, value := range state.Vars(host.Slot) {
				if value = state.Terms().Deref(value); value.IsVar() && value.Addr() == addr {
					return system.Notation{}.VarName(w.Clause(host.Clause).Vars[i].Name, host.Applied)
				}
			}
			return ""
		}
	}
	return system.Notation{}.Format(state.Terms(), term, engine.FormatOptions{NameOf: nameOf, Limit: w.limit})
}

// once returns a verdict function that acts at the first line that starts with a text.
func once(prefix string, action engine.Action) func(string, *backtrace.State) engine.Verdict {
	done := false
	return func(line string, state *backtrace.State) engine.Verdict {
		if done || !strings.HasPrefix(line, prefix) {
			return engine.Verdict{}
		}
		done = true
		return engine.Verdict{Action: action, Box: state.Event().Slot}
	}
}

func (w *watcher) expect(t *testing.T, want string) {
	t.Helper()
	want = strings.ReplaceAll(strings.TrimSpace(want), "\t", "")
	if got := strings.Join(w.ports, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
