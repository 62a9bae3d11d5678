//go:build unix

package lisplog

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine/internal/enginetest"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

// BenchmarkBesideProlog runs each program and its Prolog twin in turn, untraced.
func BenchmarkBesideProlog(b *testing.B) {
	paths, _ := filepath.Glob("testdata/bench/*.db")
	for _, path := range paths {
		stem := strings.TrimSuffix(path, ".db")
		b.Run(filepath.Base(stem), func(b *testing.B) {
			ours, theirs := enginetest.LoadFile(b, New(), path), enginetest.LoadFile(b, prolog.New(), stem+".pl")
			enginetest.Compare(b, "x-prolog", ours.Solver("(bench)"), theirs.Solver("bench"))
		})
	}
}
