package prolog

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/library"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func hasLibrary(name string) bool {
	_, known := library.Text(name)
	return known
}

// loadLibrary returns nil if there is no such library.
func (e *Engine) loadLibrary(name string) *file {
	if f := e.libraries[name]; f != nil {
		return f
	}
	text, known := library.Text(name)
	if !known {
		return nil
	}
	f := &file{path: "library(" + name + ")", library: true}
	e.libraries[name] = f
	e.m.Unmetered(func() { e.load(f, &engine.Source{Name: f.path, Text: text}, e.m.System) })
	if f.module != nil {
		e.lockStandard(f.module)
	}
	return f
}

// autoload imports an unknown predicate from the library that provides it.
func (e *Engine) autoload(module *machine.Module, functor Cell) {
	name, provided := library.Provider(e.m.Symbols.Name(functor.Name()), functor.Arity())
	if !provided {
		return
	}
	if f := e.loadLibrary(name); f.module != nil && f.module != module {
		if p := f.module.Lookup(functor); p != nil {
			e.m.Import(module, functor, p)
		}
	}
}

// libraryName returns the "dcg/basics" of library(dcg/basics).
func (e *Engine) libraryName(spec Cell) (string, bool) {
	m := e.m
	if !m.IsNamed(spec, "library", 1) {
		return "", false
	}
	var segments []string
	path := m.Arg(spec, 0)
	for ; m.Is(path, term.SymSlash, 2) && len(segments) < 16; path = m.Arg(path, 0) {
		segments = append(segments, builtin.MustText(m, m.Arg(path, 1)))
	}
	segments = append(segments, builtin.MustText(m, path))
	slices.Reverse(segments)
	return strings.TrimSuffix(strings.Join(segments, "/"), ".pl"), true
}
