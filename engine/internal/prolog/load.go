package prolog

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A file is a unit of loading: a source, with those that it includes.
type file struct {
	path      string // absolute
	library   bool
	sources   []*engine.Source
	module    *machine.Module   // the one that it declares, or nil
	exports   []Cell            // functors
	operators []engine.Operator // those that it exports
	preds     []*machine.Pred   // those that it gave clauses to

	loading   bool
	whenReady []func() // imports that wait for the end of loading
}

// A pass is one loading of a file.
type pass struct {
	file     *file
	module   *machine.Module // where clauses go
	defined  map[*machine.Pred]bool
	lastPred *machine.Pred
	inits    []deferredGoal
}

// An input is a source that a pass is reading.
type input struct {
	*pass
	outer      *input // the one whose directive led here
	source     *engine.Source
	current    *reading
	conditions []condition
}

// A deferredGoal is that of an initialization/1.
type deferredGoal struct {
	goal  term.Stored
	where machine.Where
}

// reload loads a source in place of what its file gave before.
func (e *Engine) reload(f *file, source *engine.Source, module *machine.Module) {
	e.unload(f)
	e.load(f, source, module)
}

func (e *Engine) unload(f *file) {
	for _, p := range f.preds {
		for _, c := range p.Clauses() {
			if c.Origin != nil && slices.Contains(f.sources, c.Origin.Source) {
				e.m.Erase(c)
				delete(e.fromGrammar, c)
			}
		}
		if p.ClauseCount() == 0 && !p.Dynamic && !e.isMultifile(p) && p.Module.Own(p.Functor) == p {
			e.abolish(p)
		}
	}
	if e.extension != nil {
		e.extension.Forget(f.sources)
	}
	f.sources, f.preds, f.exports, f.operators = nil, nil, nil, nil
}

func (e *Engine) load(f *file, source *engine.Source, module *machine.Module) {
	p := &pass{file: f, module: module, defined: map[*machine.Pred]bool{}}
	func() {
		style, quotes := e.style, e.state.FlagText("double_quotes")
		f.loading = true
		defer func() {
			e.style, f.loading = style, false
			if f.module != nil && !f.library { // the flag belongs to a module
				e.state.SetFlag("double_quotes", e.m.NewAtom(quotes))
			}
		}()
		e.include(p, source)
	}()
	for _, ready := range f.whenReady {
		ready()
	}
	f.whenReady = nil
	for _, deferred := range p.inits {
		e.m.Scoped(func() {
			e.guard(deferred.where, func() { e.runDirective(e.m.User, e.m.Load(deferred.goal), deferred.where) })
		})
	}
}

// include reads the clauses and directives of a source into a pass.
func (e *Engine) include(p *pass, source *engine.Source) {
	in := &input{pass: p, outer: e.input, source: source}
	e.input = in
	defer func() { e.input = in.outer }()
	var flags syntax.Flags
	if !p.file.library {
		p.file.sources = append(p.file.sources, source)
		e.m.DeclareSource(source)
		e.expectFlagsOf(source)
	}
	reader := syntax.NewReader(&e.m.Terms, e.libraryOperators, &flags, source.Text)
	for count, more := 1, true; more; count++ {
		if !p.file.library {
			flags = e.state.SyntaxFlags()
			reader.UseOperators(e.state.SourceOperators())
		}
		if count%256 == 0 && !p.file.library {
			e.m.Poll()
		}
		e.m.Scoped(func() { more = e.loadNext(in, reader) })
	}
	for _, open := range in.conditions {
		e.reportAt(engine.Error, machine.Where{Source: source, Span: open.span}, "this :- if has no :- endif")
	}
}

// expectFlagsOf prepares for a text that names the flag occurs_check, since the
// clauses that are under way when it is set must heed it too.
func (e *Engine) expectFlagsOf(source *engine.Source) {
	if strings.Count(source.Text, "occurs_check") > strings.Count(source.Text, "unify_with_occurs_check") {
		e.m.ExpectOccursCheck()
	}
}

// loadNext reports false at the end of the text.
func (e *Engine) loadNext(in *input, reader *syntax.Reader) bool {
	if end, taken := e.offerStatement(in, reader.Offset()); taken {
		reader.SkipTo(end)
		return true
	}
	read, err := reader.Read()
	switch {
	case errors.Is(err, io.EOF), err == nil && read.Cell == term.Atom(term.SymEndOfFile):
		return false
	case err != nil && in.skipping():
	case err != nil:
		e.report(*unreadable(in.source, err))
	default:
		in.current = newReading(in.source, read)
		e.guard(in.where(), func() { e.loadTerm(in) })
	}
	return true
}

func (e *Engine) sourceModule() *machine.Module {
	if e.input == nil {
		return e.m.User
	}
	return e.input.module
}

func (in *input) where() machine.Where {
	return machine.Where{Source: in.source, Span: in.current.Span}
}

// guard reports an exception of the work, at its own place or else at the given
// one, and lets loading go on.
func (e *Engine) guard(where machine.Where, work func()) {
	err := e.m.Catch(work)
	if fault := e.asRunError(err); fault != nil {
		if fault.Source == nil {
			fault.Source, fault.Span = where.Source, where.Span
		}
		e.report(fault.Diagnostic)
	} else if err != nil {
		e.m.Raise(err)
	}
}

func (e *Engine) reportAt(severity engine.Severity, where machine.Where, message string) {
	e.report(engine.Diagnostic{Severity: severity, Source: where.Source, Span: where.Span, Message: message})
}

func (e *Engine) loadTerm(in *input) {
	m, read := e.m, placed{in.current.Cell, in.current.Root}
	if e.followCondition(in, read.cell) || in.skipping() {
		return
	}
	if in.file.library {
		e.loadExpanded(in, read)
		return
	}
	e.warnOfSingletons(in)
	expanded := e.expand(in.module, read.cell)
	switch {
	case expanded == read.cell:
		e.loadExpanded(in, read)
	case expanded == engine.Nil || expanded.Kind() == engine.Pair:
		for _, part := range m.Items(expanded) {
			e.loadExpanded(in, placed{cell: part})
		}
	default:
		e.loadExpanded(in, placed{cell: expanded})
	}
}

func (e *Engine) loadExpanded(in *input, clause placed) {
	m := e.m
	switch m.Functor(clause.cell) {
	case engine.HeaderCell(term.SymNeck, 1), engine.HeaderCell(term.SymQuery, 1):
		goal := m.Arg(clause.cell, 0)
		if !in.file.library {
			goal = e.expandGoals(in.module, goal)
		}
		e.obeyDirective(in, goal)
	case engine.HeaderCell(term.SymRule, 2):
		e.fromGrammar[e.defineClause(in, (&grammar{m: m, r: in.current}).rule(clause.cell))] = true
	default:
		e.defineClause(in, clause)
	}
}
