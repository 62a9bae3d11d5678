//go:build unix

package relfun

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

// BenchmarkFunctionsBesideRelations runs each program and its twin in Prolog, untraced.
func BenchmarkFunctionsBesideRelations(b *testing.B) {
	paths, _ := filepath.Glob("testdata/bench/*.rfp")
	for _, path := range paths {
		stem := strings.TrimSuffix(path, ".rfp")
		twin := strings.TrimSuffix(stem, "-general") + ".pl"
		b.Run(filepath.Base(stem), func(b *testing.B) {
			enginetest.Compare(b, "x-prolog", enginetest.LoadFile(b, New(), path).Solver("bench()"), enginetest.LoadFile(b, prolog.New(), twin).Solver("bench"))
		})
	}
}

// BenchmarkConvertingTenTimesTheText does so for many clauses, and for one wide clause.
func BenchmarkConvertingTenTimesTheText(b *testing.B) {
	for name, text := range map[string]func(n int) string{
		"clauses": func(n int) string { return strings.Repeat("% a note"+basics, n) },
		"term":    func(n int) string { return "p([" + strings.Repeat("f[a, [1, 2], g[X]], ", 10*n) + "z])." },
	} {
		b.Run(name, func(b *testing.B) {
			converter := func(n int) func() {
				path := filepath.Join(b.TempDir(), "p.rfp")
				if err := os.WriteFile(path, []byte(text(n)), 0o600); err != nil {
					b.Fatal(err)
				}
				return func() {
					if _, faults := New().(engine.Styler).Convert(path, "lisp"); len(faults) > 0 {
						b.Fatal(faults[0])
					}
				}
			}
			enginetest.Compare(b, "x-tenth", converter(20_000), converter(2000))
		})
	}
}
