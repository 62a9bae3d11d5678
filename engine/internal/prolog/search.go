package prolog

import (
	"os"
	"path/filepath"
	"slices"

	"github.com/byrd-debugger/byrd/engine/internal/builtin"
)

func (e *Engine) mustFindSource(spec Cell) string {
	name, found := e.findSource(spec)
	if !found {
		panic(e.m.ExistenceError("source_sink", spec))
	}
	return name
}

func (e *Engine) sourceExists(spec Cell) bool {
	if name, ok := e.libraryName(spec); ok && hasLibrary(name) {
		return true
	}
	_, found := e.findSource(spec)
	return found
}

// findSource looks beside the file that is being loaded, and then in the
// working directory. Alias(Path) goes through file_search_path/2.
func (e *Engine) findSource(spec Cell) (string, bool) {
	m := e.m
	paths := m.NewVar()
	if !m.OnceIn(m.System, m.Build("$source_paths", spec, paths)) {
		return "", false
	}
	for _, path := range m.Items(paths) {
		name := builtin.MustText(m, path)
		var candidates []string
		if e.input != nil && !filepath.IsAbs(name) {
			candidates = append(candidates, filepath.Join(filepath.Dir(e.input.source.Name), name))
		}
		for _, candidate := range append(candidates, e.fromWorkingDirectory(name)) {
			if found, ok := e.withEnding(candidate); ok {
				return found, true
			}
		}
	}
	return "", false
}

// fromWorkingDirectory keeps a name as it is, unless the program has moved to another directory.
func (e *Engine) fromWorkingDirectory(name string) string {
	if ours, err := filepath.Abs(name); err == nil && ours == e.io.Path(name) {
		return filepath.Clean(name)
	}
	return e.io.Path(name)
}

// withEnding returns the file that a name means, with or without a Prolog ending.
func (e *Engine) withEnding(name string) (string, bool) {
	endings := []string{"", ".pl", ".prolog", ".pro", ".PL"}
	if e.extension != nil {
		endings = slices.Insert(endings, 1, e.extension.Ending())
	}
	for _, ending := range endings {
		if _, given := e.givenText(name + ending); given {
			return name + ending, true
		}
		if info, err := os.Stat(name + ending); err == nil && !info.IsDir() {
			return name + ending, true
		}
	}
	return "", false
}
