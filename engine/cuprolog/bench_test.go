//go:build unix

package cuprolog_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

// inProlog gives a program Prolog's own arithmetic, which its compiler puts inline.
func inProlog(text string) string {
	for _, rule := range [][2]string{
		{`sum\((B|\w1),(\w+),(\w+)\)`, "$1 is $3-$2"}, {`sum\((\w+),(\w+),(\w+)\)`, "$3 is $1+$2"}, {`equal\((\w+),(\w+)\)`, "$1=$2"},
		{`less\((\w+),(\w+)\)`, "$1<$2"}, {`leq\((\w+),(\w+)\)`, "$1=<$2"}, {`greater\((\w+),(\w+)\)`, "$1>$2"},
	} {
		text = regexp.MustCompile(rule[0]).ReplaceAllString(text, rule[1])
	}
	return text
}

// BenchmarkBesideProlog runs programs without constraints in turn with their Prolog twins.
func BenchmarkBesideProlog(b *testing.B) {
	paths, _ := filepath.Glob("testdata/bench/*.p")
	for _, path := range paths {
		b.Run(strings.TrimSuffix(filepath.Base(path), ".p"), func(b *testing.B) {
			text, _ := os.ReadFile(path)
			ours, theirs := start(b, string(text), engine.Host{}), enginetest.Start(b, prolog.New(), engine.Host{}, "twin.pl", inProlog(string(text)))
			enginetest.Compare(b, "x-prolog", ours.Solver("bench"), theirs.Solver("bench"))
		})
	}
}

func numbers(from, count int) string {
	var items []string
	for n := range count {
		items = append(items, fmt.Sprint(from+n))
	}
	return "[" + strings.Join(items, ",") + "]"
}

// BenchmarkTwoMembers transforms two lists of 200 that share half of their elements.
func BenchmarkTwoMembers(b *testing.B) {
	s := start(b, "%M 1000\n"+lists, engine.Host{})
	goal := fmt.Sprintf("; member(X,%s), member(X,%s)", numbers(0, 200), numbers(100, 200))
	var total time.Duration
	for b.Loop() {
		total += enginetest.TimeOf(s.Solver(goal))
	}
	b.ReportMetric(total.Seconds()*1000/float64(b.N), "cpu-ms")
}

const counting = lists + `
	in(X,L) ; member(X,L).
	below(N,N).
	below(N,K) :- greater(N,1), sum(M,1,N), below(M,K).
	keep(0,[]) :- !.
	keep(N,[X|Xs]) :- in(X,[a(N),b(N)]), sum(M,1,N), keep(M,Xs).
	`

// BenchmarkEarlierDefinitions shows that a definition costs the same however many there are.
func BenchmarkEarlierDefinitions(b *testing.B) {
	var few, many time.Duration
	for b.Loop() {
		few += enginetest.TimeOf(start(b, counting, engine.Host{}).Solver("keep(5000,_)"))
		many += enginetest.TimeOf(start(b, counting, engine.Host{}).Solver("keep(50000,_)"))
	}
	b.ReportMetric(float64(many)/10/float64(few), "x-cost-at-10x")
}

// BenchmarkBacktracking reports what is still held after each number of constraints that have been given up.
func BenchmarkBacktracking(b *testing.B) {
	for _, count := range []int{20_000, 200_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				s := start(b, counting, engine.Host{})
				before := heldBytes()
				s.Solver(fmt.Sprintf("not([below(%d,K), in(X,[a(K),b(K)]), fail])", count))()
				b.ReportMetric((heldBytes()-before)/(1<<20), "MiB-held")
			}
		})
	}
}

func heldBytes() float64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	return float64(memory.HeapAlloc)
}
