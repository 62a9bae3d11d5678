package backtrace

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

// nearest finds a step by looking at each.
func (w *witnesses) nearest(from, by int, accept func(witness) bool) int {
	for step := from + by; step >= 1 && step <= len(w.steps); step += by {
		if accept(w.steps[step-1]) {
			return step
		}
	}
	return 0
}

func TestTheIndexAgreesWithTheSteps(t *testing.T) {
	tr := runEveryWay(t, "phases(8)", Options{}, 400, false)
	tr.each(t, func(t *testing.T, r *Recording) {
		random := rand.New(rand.NewPCG(4, 5))
		for range 300 {
			from, depth := random.IntN(r.Steps()+2), random.IntN(40)
			shallow := func(w witness) bool { return w.depth <= depth }
			if next, previous := r.Next(from, depth), r.Previous(from, depth); next != tr.nearest(from, 1, shallow) || previous != tr.nearest(from, -1, shallow) {
				t.Fatalf("beside step %d, down to depth %d, are %d and %d", from, depth, previous, next)
			}
			pred, by := tr.steps[random.IntN(r.Steps())].pred, 1-2*random.IntN(2)
			found, err := r.Find(t.Context(), Search{
				From: from, Backward: by < 0, MaxDepth: depth, Preds: []engine.PredID{pred},
				Match: func(s *State) bool { return s.Event().Kind == engine.Exit },
			})
			want := tr.nearest(from, by, func(w witness) bool { return shallow(w) && w.pred == pred && w.kind == engine.Exit })
			if must(t, err); found != want {
				t.Fatalf("a search from %d by %d finds %d, want %d", from, by, found, want)
			}
		}
		for _, s := range r.Timeline(37) {
			byDepth := func(a, b witness) int { return a.depth - b.depth }
			if steps := tr.steps[s.First-1 : s.Last]; s.MaxDepth != slices.MaxFunc(steps, byDepth).depth {
				t.Errorf("the timeline has %+v", s)
			}
		}
		if line := r.Timeline(2); line[1].MaxDepth < 30 || line[0].Answers != 0 || line[1].Answers != r.Answers().Len() && line[1].Answers == 0 {
			t.Errorf("the timeline is %+v", line)
		}
	})
}

func TestAPassageEndsInItsOwnBox(t *testing.T) {
	r := runEveryWay(t, "rounds(20, (queens(4, _) ; parsing(_)))", Options{}, 100, true).live
	number := func(step int) int { s := at(t, r, step); return s.Box(s.Event().Slot).Number }
	for step := 1; step <= r.Steps(); step++ {
		if kind, _, _ := r.Port(step); !leaves(kind) {
			continue
		}
		start := r.PassageStart(step)
		if end, left := r.PassageEnd(start); end != step || !left || number(start) != number(step) {
			t.Fatalf("the passage that ends at %d runs from %d to %d", step, start, end)
		}
	}
}

func TestSearchPassesOverChunksWithoutThePredicate(t *testing.T) {
	r := open(t, save(t, record(t, "rounds(300, reversal(30)), fib(2, _)", Options{})))
	found, err := r.Find(t.Context(), Search{MaxDepth: AnyDepth, Preds: []engine.PredID{predNamed(r, "fib/2")}})
	if must(t, err); goalText(r, at(t, r, found)) != "fib(2,_)" {
		t.Errorf("it finds step %d", found)
	}
	if _, read := r.tape.events.Get(r.tape.chunks[1].id); read {
		t.Error("it read the second chunk")
	}
}

func TestACancelledSearchCanGoOn(t *testing.T) {
	r := record(t, "reversal(60)", Options{})
	for _, backward := range []bool{false, true} {
		search, rounds := Search{Backward: backward, MaxDepth: AnyDepth, Match: func(s *State) bool { return s.Step() == 2000 }}, 0
		if backward {
			search.From = r.Steps() + 1
		}
		for ; ; rounds++ {
			ctx, cancel := context.WithCancel(t.Context())
			search.Progress = func(step int) { search.From = step; cancel() }
			found, err := r.Find(ctx, search)
			if cancel(); !errors.Is(err, context.Canceled) {
				if found != 2000 || rounds == 0 {
					t.Errorf("after %d rounds it finds %d: %v", rounds, found, err)
				}
				break
			}
		}
	}
}

func TestClausesComeAndGo(t *testing.T) {
	live := record(t, "assertz(count(7)), asserta(count(8)), rounds(600, tick), count(_)", Options{})
	for _, r := range []*Recording{live, open(t, save(t, live))} {
		counts := func(step int) (values []int64) {
			for _, id := range r.Clauses(predNamed(r, "count/1"), step) {
				terms := engine.Terms{Cells: r.Clause(id).Cells}
				values = append(values, terms.Arg(terms.Cells[0], 0).Int())
			}
			return values
		}
		for step, want := range map[int][]int64{1: {0}, 2: {0, 7}, 4: {8, 0, 7}, r.Steps(): {208, 200, 207}} {
			if got := counts(step); !slices.Equal(got, want) {
				t.Errorf("at step %d the counts are %v, want %v", step, got, want)
			}
		}
	}
}
