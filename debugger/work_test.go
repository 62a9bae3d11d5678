package debugger_test

import (
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

const loops = `
spin :- spin.
count(0).
count(N) :- N > 0, M is N - 1, count(M).
`

func (v visit) begin(line string) {
	v.tb.Helper()
	if err := v.Do(line); err != nil {
		v.tb.Fatal(err)
	}
}

func TestAnInterruptStopsAnEndlessRunAtAPort(t *testing.T) {
	v := start(t, loops, "spin")
	v.begin("answer")
	v.workUntil(func(s debugger.Status) bool { return s.Steps > 1000 })
	if got := v.Off("creep"); !strings.Contains(got, "running") {
		t.Errorf("while it runs, creep is off because %q", got)
	}
	seen := v.Status().Steps
	v.Interrupt()
	v.settle()
	stopped := v.Status()
	if stopped.Phase != debugger.Stopped || stopped.Step != stopped.Steps || stopped.Steps > seen+1 {
		t.Fatalf("interrupted at step %d, it stopped with %+v", seen, stopped)
	}
	if v.do("creep"); v.Status().Step != stopped.Step+1 {
		t.Errorf("it went on to step %d", v.Status().Step)
	}
}

func TestAGoalThatSendsNoPortCanBeInterruptedAndAborted(t *testing.T) {
	v := start(t, "", "X = [a|X], member(b, X)")
	v.do("goto 3")
	v.begin("creep")
	v.Work(0)
	v.Interrupt()
	v.settle()
	if status := v.Status(); status.Phase != debugger.Stopped || status.Steps != 3 {
		t.Fatalf("%+v", status)
	}
	v.begin("creep")
	v.Work(0)
	if v.do("abort"); v.Status().Phase != debugger.Finished {
		t.Fatalf("%+v", v.Status())
	}
	if v.do("query X = 1", "answer"); strings.Join(v.answers(), "") != "X = 1" {
		t.Errorf("the next query gave %q", v.answers())
	}
}

func TestAHugePowerCanBeAborted(t *testing.T) {
	for file, goal := range map[string]string{"p.pl": "X is 7^(10^8)", "p.db": "(is _x (expt 7 100000000))"} {
		v := newVisit(t, debugger.Config{})
		if err := v.Open(debugger.Program{Example: &debugger.Example{File: file}, Goal: goal}); err != nil {
			t.Fatal(err)
		}
		v.settle()
		v.begin("answer")
		v.Work(0)
		v.Interrupt()
		v.settle()
		if v.do("abort"); v.Status().Phase != debugger.Finished || v.Status().Steps != 1 {
			t.Errorf("%s: %+v", goal, v.Status())
		}
	}
}

func TestInterruptingAGoalAtAStopKeepsTheRun(t *testing.T) {
	v := start(t, loops, "count(2)")
	v.begin("ask spin")
	v.Work(0)
	v.Interrupt()
	v.settle()
	if said := v.said(); said != "spin\naborted" {
		t.Errorf("it said %q", said)
	}
	if v.do("answer"); strings.Join(v.answers(), "") != "true" {
		t.Errorf("the run gave %q", v.answers())
	}
}

func TestLoadingCanBeInterruptedAndClosed(t *testing.T) {
	for _, interrupt := range []bool{true, false} {
		v := newVisit(t, debugger.Config{})
		_ = v.Open(debugger.Program{Example: &debugger.Example{File: "a.pl", Text: loops + ":- spin.\n"}, Goal: "count(1)"})
		if !v.Work(0) || v.Status().Busy != "loading" {
			t.Fatalf("%+v", v.Status())
		}
		if interrupt {
			v.Interrupt()
			v.settle()
			if said := v.said(); said != "aborted" || v.Status().Phase != debugger.NoRun {
				t.Errorf("it said %q, with %+v", said, v.Status())
			}
		}
	}
}

func TestAScriptThatHaltsCanBeDebugged(t *testing.T) {
	v := start(t, ":- initialization(main).\nmain :- halt(4).\n", "main")
	if said, status := v.said(), v.Status(); said != "the program halted with status 4" || status.Step != 1 || status.Halt != nil {
		t.Errorf("it said %q, with %+v", said, status)
	}
}

func TestALongSearchShowsProgressAndCanBeCancelled(t *testing.T) {
	v := start(t, loops, "count(5000)")
	v.do("answer", "first")
	v.begin("search absent")
	v.workUntil(func(s debugger.Status) bool { return s.Progress > 0 })
	v.Interrupt()
	if v.settle(); v.Status().Step != 1 {
		t.Errorf("a cancelled search moved the cursor to %d", v.Status().Step)
	}
	for _, search := range []string{"search exit count(4000)", "searchback call count(4990)"} {
		for v.begin(search); v.Work(0); {
			v.Rows(1, 0, 3, width) // a front end draws between the slices
		}
		if row, _ := v.Current(width); !strings.HasSuffix(search, strings.ToLower(row.Port.String())+" "+row.Goal) {
			t.Errorf("%s found %s", search, rowText(row))
		}
	}
}

func TestPurgedStepsAreMarked(t *testing.T) {
	v := newVisit(t, debugger.Config{MaxTrace: 1})
	v.open(loops, "forall(between(1, 20, _), count(500))")
	v.do("answer", "first")
	purged := 0
	for _, row := range v.Rows(1, 0, 10, width) {
		purged += row.Purged
	}
	if purged == 0 {
		t.Fatalf("no row has purged steps: %v", v.Rows(1, 0, 10, width))
	}
	if v.do("goto 1000"); v.Status().Step <= 1000 || v.FrameCount() == 0 {
		t.Errorf("a purged step leads to %+v", v.Status())
	}
}

// A faulty language's engine panics on a query.
type faulty struct{ engine.Language }

type faultyEngine struct{ engine.Engine }

func (f faulty) NewEngine(host engine.Host) engine.Engine {
	return faultyEngine{f.Language.NewEngine(host)}
}

func (faultyEngine) Query(string, engine.Tracer) (engine.Run, error) { panic("a fault") }

func TestAPanicBecomesAMessage(t *testing.T) {
	v := visit{debugger.New(debugger.Config{Languages: []engine.Language{faulty{prolog.New()}}}), t}
	defer v.Close()
	v.open(loops, "spin")
	if said := v.said(); !strings.Contains(said, "internal error") || v.Status().Busy != "" {
		t.Errorf("it said %q, with %+v", said, v.Status())
	}
}
