//go:build linux

package lex4

import (
	"fmt"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
)

// nouns returns the classes of the built-in example, with generated bases in place of its own.
func nouns(b *testing.B, bases int) string {
	example, err := os.ReadFile("../../cmd/byrd/examples/nouns.lx")
	if err != nil {
		b.Fatal(err)
	}
	var text strings.Builder
	classes, _, _ := strings.Cut(string(example), "\nbase ")
	text.WriteString(classes + "\n")
	kinds := [][2]string{{"strong", "masc"}, {"strong_umlaut", "masc"}, {"plural_er", "neut"}, {"weak", "masc"}, {"feminine", "fem"}, {"feminine_umlaut", "fem"}}
	for i := range bases {
		kind := kinds[i%len(kinds)]
		fmt.Fprintf(&text, "base w%d :<< %s >>: stem: $ \"Wa%dld\" & gender: %s.\n", i, kind[0], i, kind[1])
	}
	return text.String()
}

// BenchmarkRealize reads a lexicon and makes the eight forms of each base. It reports processor
// time, which other work disturbs least, and the peak memory of the process, so small comes first.
func BenchmarkRealize(b *testing.B) {
	const goal = "classes, bases, aggregate_all(count, (realize(_, _I, _), memberchk(form:_, _I)), N)"
	for _, bases := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(bases), func(b *testing.B) {
			lexicon := nouns(b, bases)
			var spent time.Duration
			for b.Loop() {
				spent += enginetest.TimeOf(func() {
					s := load(b, lexicon)
					if got := s.answers(goal, nil); got != fmt.Sprint("N = ", 8*bases) {
						b.Fatal(got)
					}
					s.Engine, s.Run = New().NewEngine(engine.Host{}), nil // so that the next round's peak is its own
				})
			}
			var usage syscall.Rusage
			_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
			b.ReportMetric(spent.Seconds()/float64(b.N), "cpu-s/op")
			b.ReportMetric(float64(usage.Maxrss)/1024, "peak-MB")
		})
	}
}
