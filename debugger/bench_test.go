package debugger_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

const large = `
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.
walk([]).
walk([_|T]) :- walk(T).
long(N) :- numlist(1, N, L), walk(L).
copy([], []).
copy([H|T], [H|U]) :- copy(T, U).
facts(N) :- fact(K, _), K >= N, !, walk([a, b]).
built(N) :- member(_, [a, b]), numlist(1, N, L), copy(L, M), walk(M).
`

// draw asks for all that a screen of 120 by 40 shows.
func (v visit) draw() {
	const rows, columns = 14, 100
	status := v.Status()
	v.Current(columns)
	v.Rows(status.Step, rows/2, rows/2, columns)
	v.Frames(0, rows, columns)
	v.Pending(rows, columns)
	v.Choices(rows, columns)
	v.Bindings(0, v.BindingCount(), columns)
	v.Suspended(rows, columns)
	v.Output(0, rows, columns)
	v.Marks(v.Sources()[0], 1, 2*rows)
	v.Timeline(columns)
}

// BenchmarkKey measures a command with the views that follow it, in runs of
// over a million steps and in one through 100,000 facts. It also reports the slowest one.
func BenchmarkKey(b *testing.B) {
	var facts strings.Builder
	for i := range 100_001 {
		fmt.Fprintf(&facts, "fact(%d, v).\n", i)
	}
	for _, run := range []struct{ name, goal string }{
		{"recursion", "fib(24, F)"}, {"list", "long(1000000)"}, {"bindings", "built(1000000)"}, {"facts", "facts(100000)"},
	} {
		v := start(b, large+facts.String(), run.goal)
		v.do("answer", "spy fact")
		steps, random := v.Status().Steps, rand.New(rand.NewPCG(1, 1))
		for _, key := range []struct {
			name, setUp string
			command     func() string
		}{
			{"creep", "zoom", func() string { return "creep" }},
			{"back", "zoom", func() string { return "back" }},
			{"back-zoomed", "zoom 3", func() string { return "back" }},
			{"goto", "zoom", func() string { return fmt.Sprint("goto ", 1+random.IntN(steps)) }},
		} {
			b.Run(run.name+"/"+key.name, func(b *testing.B) {
				v.tb = b
				v.do(key.setUp, fmt.Sprint("goto ", steps*5/8))
				v.draw()
				var slowest time.Duration
				for b.Loop() {
					began := time.Now()
					v.do(key.command())
					v.draw()
					slowest = max(slowest, time.Since(began))
				}
				b.ReportMetric(slowest.Seconds()*1000, "slowest-ms")
			})
		}
	}
}

// BenchmarkMotion measures a step of a long motion that finds nothing to stop at.
func BenchmarkMotion(b *testing.B) {
	for _, motion := range []struct {
		name    string
		prepare []string
		command string
	}{
		{"answer", nil, "answer"},
		{"leap-spy", []string{"spy walk"}, "leap"},
		{"leap-line", []string{"brk 6"}, "leap"},
		{"leap-condition", []string{"brk fib call if N < 0"}, "leap"},
		{"search-text", []string{"answer", "first"}, "search absent"},
		{"search-pattern", []string{"answer", "first"}, "search fib(99,_)"},
	} {
		b.Run(motion.name, func(b *testing.B) {
			steps := 0
			for b.Loop() {
				b.StopTimer()
				v := start(b, large, "fib(21, F)")
				v.do(motion.prepare...)
				b.StartTimer()
				v.do(motion.command)
				steps += v.Status().Steps
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
		})
	}
}
