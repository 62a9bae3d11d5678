//go:build unix

package enginetest

import (
	"os"
	"runtime"
	"syscall"
	"testing"
	"time"

	"github.com/byrd-debugger/byrd/engine"
)

// TimeOf returns the processor time of some work, which other work on the machine disturbs least.
func TimeOf(work func()) time.Duration {
	var before, after syscall.Rusage
	runtime.GC()
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &before) // it fails only on a bad argument
	work()
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &after)
	return time.Duration(after.Utime.Nano() + after.Stime.Nano() - before.Utime.Nano() - before.Stime.Nano())
}

// Compare does two pieces of work in turn, and reports the ratio of their processor times.
func Compare(b *testing.B, unit string, work, peer func()) {
	var own, other time.Duration
	for b.Loop() {
		own, other = own+TimeOf(work), other+TimeOf(peer)
	}
	b.ReportMetric(float64(own)/float64(b.N), "ns/op")
	b.ReportMetric(float64(own)/float64(other), unit)
}

// Solver returns the work of finding a goal's first answer, untraced.
func (s *Session) Solver(goal string) func() {
	return func() {
		if answers, err := s.Answers(goal, nil, 1, func(engine.Answer) string { return "" }); len(answers) == 0 {
			s.TB.Fatalf("%.40s has no answer: %v", goal, err)
		}
	}
}

// LoadFile is Load for a program in a file.
func LoadFile(tb testing.TB, language engine.Language, path string) *Session {
	tb.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return Load(tb, language, engine.Host{}, path, string(text))
}
