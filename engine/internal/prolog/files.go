package prolog

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/source"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (e *Engine) defineLoading() {
	m := e.m
	// '$load'(+Specs, +Again, +Imports, +Reexport)
	e.define("$load", 4, func(args []Cell) bool {
		module, specs := m.StripModule(m.Context(), args[0])
		request := loadRequest{module: module, again: args[1] == term.Bool(true), reexport: args[3] == term.Bool(true)}
		request.imports = e.readImports(args[2])
		list := []Cell{specs}
		if specs == engine.Nil || specs.Kind() == engine.Pair {
			list = m.Items(specs)
		}
		for _, spec := range list {
			e.loadSpec(spec, request)
		}
		return true
	})
	// '$load_text'(:Name, +Text)
	m.Define("$load_text", 2, func(args []Cell) bool {
		module, name := m.StripModule(m.User, args[0])
		e.loadText(builtin.MustText(m, name), builtin.MustText(m, args[1]), module)
		return true
	})
	e.define("initialization", 1, func(args []Cell) bool { return e.initialize(args[0], "after_load") })
	e.define("initialization", 2, func(args []Cell) bool { return e.initialize(args[0], m.Symbols.Name(m.MustAtom(args[1]))) })
	e.define("expand_term", 2, func(args []Cell) bool {
		result := args[1]
		expanded := e.expand(m.Context(), args[0])
		if m.Is(expanded, term.SymRule, 2) {
			expanded = (&grammar{m: m}).rule(expanded).cell
		}
		return m.Unify(result, expanded)
	})
	m.Define("exists_source", 1, func(args []Cell) bool { return e.sourceExists(args[0]) })
	m.Define("style_check", 1, e.checkStyle)
	m.Define("$load_context", 1, func(args []Cell) bool { return e.input != nil && m.Unify(args[0], e.loadContext(e.input)) })
	m.Define("$source_files", 1, func(args []Cell) bool {
		var paths []Cell
		for _, f := range e.files {
			paths = append(paths, m.NewAtom(f.path))
		}
		return m.Unify(args[0], m.NewList(paths, engine.Nil))
	})
	m.Define("unload_file", 1, func(args []Cell) bool {
		if name, found := e.findSource(args[0]); found {
			e.unload(e.fileNamed(name))
		}
		return true
	})
}

// A loadRequest is how one directive wants its files.
type loadRequest struct {
	module          *machine.Module
	again, reexport bool
	imports         importList
}

func (e *Engine) loadSpec(spec Cell, request loadRequest) {
	request.module, spec = e.m.StripModule(request.module, spec)
	if in := e.input; request.reexport && in != nil {
		request.imports.exporter = in.file
	}
	if spec == term.Atom(term.SymUser) && !e.sourceExists(spec) {
		e.consultInput(request.module)
		return
	}
	var f *file
	if name, ok := e.libraryName(spec); ok {
		if f = e.loadLibrary(name); !e.loadsLibrary() {
			e.compilers.note(name)
		}
	}
	if f == nil {
		name := e.mustFindSource(spec)
		if f = e.fileNamed(name); !f.loading && (request.again || f.sources == nil) {
			e.consultFile(f, name, request.module)
		}
	}
	e.importFrom(f, request.module, request.imports)
}

// loadText loads a text as if it were the file of that name.
func (e *Engine) loadText(name, text string, module *machine.Module) {
	if f := e.fileNamed(name); !f.loading {
		e.reload(f, &engine.Source{Name: name, Text: text}, module)
		e.importFrom(f, module, importList{all: true})
	}
}

// consultInput is consult(user). Each call adds to what the earlier ones gave.
func (e *Engine) consultInput(module *machine.Module) {
	m := e.m
	if text := m.NewVar(); m.OnceIn(m.System, m.Build("$typed_text", text)) {
		e.loadText(fmt.Sprintf("user input %d", len(e.files)), builtin.MustText(m, m.Deref(text)), module)
	}
}

// consultPath loads a file that the user named.
func (e *Engine) consultPath(path string) {
	if found, ok := e.withEnding(path); ok {
		path = found
	}
	f := e.fileNamed(path)
	e.consultFile(f, path, e.m.User)
	e.importFrom(f, e.m.User, importList{all: true})
}

func (e *Engine) consultFile(f *file, name string, module *machine.Module) {
	if text := e.readSource(name); text != nil {
		e.reload(f, text, module)
	}
}

func (e *Engine) includeFile(in *input, spec Cell) {
	name := e.mustFindSource(spec)
	for outer := in; outer != nil && outer.pass == in.pass; outer = outer.outer {
		if e.io.Path(outer.source.Name) == e.io.Path(name) {
			e.reportAt(engine.Error, in.where(), name+" includes itself")
			return
		}
	}
	if text := e.readSource(name); text != nil {
		e.include(in.pass, text)
	}
}

// readSource reports why a file cannot be read, and then returns nil.
func (e *Engine) readSource(name string) *engine.Source {
	if text, given := e.givenText(name); given {
		return &engine.Source{Name: name, Text: text}
	}
	text, err := source.Read(name)
	if err != nil {
		var where machine.Where
		if e.input != nil {
			where = e.input.where()
		}
		e.reportAt(engine.Unreadable, where, err.Error())
		return nil
	}
	return text
}

func (e *Engine) givenText(name string) (string, bool) {
	if e.host.Text == nil {
		return "", false
	}
	return e.host.Text(name)
}

// fileNamed returns the record of a file, which is made on first use.
func (e *Engine) fileNamed(name string) *file {
	path := e.io.Path(name)
	if i := slices.IndexFunc(e.files, func(f *file) bool { return f.path == path }); i >= 0 {
		return e.files[i]
	}
	e.files = append(e.files, &file{path: path})
	return e.files[len(e.files)-1]
}

func (e *Engine) sourceDirectory() string {
	if e.input == nil {
		return ""
	}
	return filepath.Dir(e.io.Path(e.input.source.Name))
}

// loadContext returns the Key-Value pairs of prolog_load_context/2.
func (e *Engine) loadContext(in *input) Cell {
	m := e.m
	line, _ := in.source.Position(in.current.Span.Start)
	pair := func(key string, value Cell) Cell { return m.NewStruct(term.SymMinus, m.NewAtom(key), value) }
	return m.NewList([]Cell{
		pair("module", term.Atom(in.module.Name)), pair("source", m.NewAtom(in.file.path)),
		pair("file", m.NewAtom(e.io.Path(in.source.Name))), pair("directory", m.NewAtom(e.sourceDirectory())),
		pair("dialect", m.NewAtom("swi")), pair("term", in.current.Cell),
		pair("variable_names", e.bindingList(in.current.vars)), pair("line", term.Int(line)),
	}, engine.Nil)
}
