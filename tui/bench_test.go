package tui

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

const benchProgram = `
fib(0, 1).
fib(1, 1).
fib(N, F) :- N > 1, A is N-1, B is N-2, fib(A, FA), fib(B, FB), F is FA+FB.

count(N, N) :- !.
count(I, N) :- J is I+1, count(J, N), true.

big(Sum) :- numlist(1, 1000000, List), sum(List, 0, Sum).
sum([], Sum, Sum).
sum([X|Xs], Before, Sum) :- After is Before+X, sum(Xs, After, Sum).
`

// BenchmarkKeyToFrame times a key from its message to the finished frame, on a
// screen of 220x60. The aim is 16 ms, for the slowest too.
func BenchmarkKeyToFrame(b *testing.B) {
	for _, run := range []struct {
		name, goal string
		steps      int
	}{
		{"million steps", "fib(24, F)", 1_000_000},
		{"deep stack", "count(0, 1000000)", 1_000_000},
		{"million elements", "big(Sum)", 10_000},
	} {
		b.Run(run.name, func(b *testing.B) {
			v := visit(b, benchProgram, run.goal)
			v.resize(220, 60)
			for v.status.Steps < run.steps {
				if before := v.status.Steps; v.goToStep(run.steps) == before {
					b.Fatalf("the run has stopped:\n%s", v.screen())
				}
			}
			random := rand.New(rand.NewPCG(1, 1))
			for _, key := range []string{"c", "left", "pgup"} {
				b.Run(key, func(b *testing.B) {
					v.goToStep(run.steps)
					timeEach(b, func() {
						if v.status.Step < run.steps/2 {
							v.goToStep(run.steps)
						}
						v.hit(key)
					})
				})
			}
			b.Run("jump", func(b *testing.B) { timeEach(b, func() { v.goToStep(1 + random.IntN(run.steps)) }) })
		})
	}
}

// goToStep returns the number of steps recorded.
func (v *visitor) goToStep(step int) int {
	v.command("goto " + number(step))
	v.send(workMsg{})
	return v.status.Steps
}

func timeEach(b *testing.B, act func()) {
	var times []time.Duration
	for b.Loop() {
		start := time.Now()
		act()
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
}
