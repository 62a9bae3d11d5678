package backtrace

import (
	"errors"
	"os"
	"slices"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

func TestPurgeKeepsThePathTheOuterBoxesAndTheNewestSteps(t *testing.T) {
	const limit = 48 << 10
	tr := runEveryWay(t, "phases(40)", Options{MaxTrace: limit}, 200, false)
	if info, err := os.Stat(tr.path); err != nil || info.Size() > limit*5/4 {
		t.Errorf("the file is past its limit: %v, %v", info.Size(), err)
	}
	tr.each(t, func(t *testing.T, r *Recording) {
		kept := tr.checkKept(t, r)
		if len(kept) > r.Steps()/2 || !slices.Contains(kept, r.Steps()-1000) {
			t.Errorf("%d of %d steps are kept", len(kept), r.Steps())
		}
		for i, w := range tr.steps {
			if _, purged := r.GapAt(i + 1); purged && w.depth <= 1 {
				t.Errorf("step %d, at depth %d, was purged", i+1, w.depth)
			}
		}
		s := at(t, r, r.tape.purged()+1)
		var calls []int
		for depth := range s.Depth() + 1 {
			calls = append(calls, s.Box(s.SlotAt(depth)).Called)
		}
		if len(calls) < 30 {
			t.Errorf("the path has only %d boxes", len(calls))
		}
		for _, step := range slices.Backward(calls) {
			tr.check(t, r, step)
		}
		if end, left := r.PassageEnd(2); !left || goalText(r, at(t, r, end)) != "rounds(40,reversal(20))" {
			t.Errorf("the first phase ends at %d", end)
		}
	})
}

// checkKept returns the steps that are not in gaps. All ways to them must agree.
func (tr *trialRun) checkKept(t *testing.T, r *Recording) (kept []int) {
	t.Helper()
	for step := 1; step <= r.Steps(); step++ {
		gap, purged := r.GapAt(step)
		if !purged {
			tr.check(t, r, step)
			kept = append(kept, step)
			continue
		}
		_, err := r.At(step)
		if _, _, ok := r.Port(step); ok || gap.First != step || !errors.Is(err, gap) ||
			r.Next(step, AnyDepth) != gap.Last+1 || r.Previous(gap.Last+1, AnyDepth) != step-1 {
			t.Fatalf("step %d starts gap %+v, and gives %v", step, gap, err)
		}
		step = gap.Last
	}
	var scanned []int
	for s := range r.Scan(0) {
		if s.Event().Kind.IsPort() {
			scanned = append(scanned, s.Step())
		}
	}
	if !slices.Equal(scanned, kept) {
		t.Errorf("a scan shows %d of the %d steps kept", len(scanned), len(kept))
	}
	return kept
}

func TestPurgeKeepsADeepPath(t *testing.T) {
	tr := runEveryWay(t, "times(600, queens(4, _)), oddities(_)", Options{MaxTrace: 24 << 10}, 300, false)
	tr.each(t, func(t *testing.T, r *Recording) {
		tr.checkKept(t, r)
		if line := r.Timeline(10); line[0].First != 1 || line[0].MaxDepth == 0 {
			t.Errorf("the timeline starts with %+v", line[0])
		}
		step, err := r.Find(t.Context(), Search{From: 20000, MaxDepth: AnyDepth, Preds: []engine.PredID{predNamed(r, "times/2")}})
		if must(t, err); step == 0 || step > r.tape.purged() || !at(t, r, step).Reduced() {
			t.Errorf("the next call of times/2 is at step %d", step)
		}
	})
}

func TestPurgeDropsOldOutput(t *testing.T) {
	const limit = 64 << 10
	r := record(t, "chatter(40000)", Options{MaxTrace: limit})
	path := save(t, r)
	if info, err := os.Stat(path); err != nil || info.Size() > limit*3/2 {
		t.Errorf("the file is past its limit: %v, %v", info.Size(), err)
	}
	for _, r := range []*Recording{r, open(t, path)} {
		output := r.Output()
		if number, _ := output.At(output.Len() - 2); output.First() == 0 || output.Len() != 80000 || number.Text != "988917" {
			t.Errorf("entries %d to %d are kept, and end in %q", output.First(), output.Len(), number.Text)
		}
		if output.Before(1) != output.First() {
			t.Errorf("%d entries come before step 1", output.Before(1))
		}
	}
}
