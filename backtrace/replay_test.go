package backtrace

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

func TestEveryStoredStepIsTheLiveOne(t *testing.T) {
	for _, c := range []struct {
		goal        string
		chunkEvents int
		meddle      bool
	}{
		{"reversal(110)", 700, false},
		{"queens(5, Qs)", 64, false},
		{"tak(9, 6, 3, A), sorting(60), slopes(3, x*x*x+x, _)", 1 << 16, false},
		{"database(300), parsing(V), chatter(50)", 333, false},
		{"oddities(R)", 7, false},
		{"holding(20000, deep(2500))", 500, false},
		{"rounds(40, (queens(4, _) ; parsing(_) ; reversal(6)))", 100, true},
	} {
		t.Run(c.goal, func(t *testing.T) {
			tr := runEveryWay(t, c.goal, Options{}, c.chunkEvents, c.meddle)
			tr.each(t, func(t *testing.T, r *Recording) {
				for step := 1; step <= r.Steps(); step++ {
					tr.check(t, r, step)
				}
				for step := r.Steps(); step > max(0, r.Steps()-700); step-- {
					tr.check(t, r, step)
				}
				random := rand.New(rand.NewPCG(2, 3))
				for range 100 {
					tr.check(t, r, 1+random.IntN(r.Steps()))
				}
			})
		})
	}
}

func TestScanShowsEachEvent(t *testing.T) {
	r := newRecording(t, Options{})
	r.recorder.chunkEvents = 50
	var kinds []engine.EventKind
	(&tee{[]sink{r}, func(e *engine.Event) engine.Verdict {
		kinds = append(kinds, e.Kind)
		return engine.Verdict{}
	}}).run(t, "queens(4, Qs), parsing(V)")
	for _, r := range []*Recording{r, open(t, save(t, r))} {
		var scanned []engine.EventKind
		for s := range r.Scan(0) {
			scanned = append(scanned, s.Event().Kind)
		}
		if !slices.Equal(scanned, kinds) {
			t.Errorf("%d events scanned differ from the %d sent", len(scanned), len(kinds))
		}
		if at(t, r, 1); r.Live().Event().Kind != kinds[len(kinds)-1] || r.Live().Step() != r.Steps() {
			t.Errorf("Live is at %+v", r.Live().Event())
		}
	}
}
