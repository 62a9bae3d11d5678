package prolog_test

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

// TestPlunitFiles runs each .plt file under testdata in an engine of its own.
func TestPlunitFiles(t *testing.T) {
	before := debug.SetMaxStack(2 << 20) // so that a recursion on a deep term shows
	t.Cleanup(func() { debug.SetMaxStack(before) })
	err := fs.WalkDir(os.DirFS("testdata"), ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".plt" {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				runPlunitFile(t, name)
			})
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func runPlunitFile(t *testing.T, name string) {
	// The library promises to leave no needless choice, which plunit only warns of.
	strict := strings.HasPrefix(name, "library/")
	var output strings.Builder
	e := prolog.New().NewEngine(engine.Host{
		Output: &output,
		Errors: &output,
		Report: func(d *engine.Diagnostic) {
			if strict || d.Severity != engine.Warning {
				t.Error(d)
			}
		},
	})
	defer func() {
		if err := e.Close(); err != nil {
			t.Error(err)
		}
	}()
	if err := e.Consult(filepath.Join("testdata", name)); err != nil {
		t.Fatal(err)
	}
	run, err := e.Query("once(current_test(_, _, _, _, _)), run_tests", nil)
	if err != nil {
		t.Fatal(err)
	}
	if passed, err := run.Next(); !passed {
		t.Errorf("run_tests failed or found no test (error: %v)\n%s", err, &output)
	}
}
