// Package eval holds a RELFUN program, and runs it on the machine.
package eval

import (
	"bufio"
	"io"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/consult"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// An Engine is one program. Besides an [engine.Engine] it is an [engine.Editor], an
// [engine.Commander] and [engine.Styled].
type Engine struct {
	host     engine.Host
	builtins *Builtins
	output   *bufio.Writer

	style  syntax.Style
	chosen bool // the user has set the style

	files     consult.Files
	clauses   []*clause // no element is overwritten, as an index may hold them
	lastIndex *index    // nil after a change
	generated int       // counts gensym's symbols
	run       *run
}

// New returns an engine without clauses.
func New(host engine.Host, builtins *Builtins) *Engine {
	if host.Output == nil {
		host.Output = io.Discard
	}
	return &Engine{host: host, builtins: builtins, output: bufio.NewWriter(host.Output)}
}

// The host knows when its own writer has failed.
func (e *Engine) print(text string) { _, _ = e.output.WriteString(text) }
func (e *Engine) flush()            { _ = e.output.Flush() }

func (e *Engine) report(d *engine.Diagnostic) {
	if e.host.Report != nil {
		e.host.Report(d)
	}
}

// Style implements [engine.Styled].
func (e *Engine) Style() string { return e.style.String() }

// SetStyle implements [engine.Styled].
func (e *Engine) SetStyle(name string) {
	if style, known := syntax.StyleNamed(name); known {
		e.style, e.chosen = style, true
	}
}

func (e *Engine) suggest(style syntax.Style) {
	if !e.chosen {
		e.style = style
	}
}

func (e *Engine) indexed() *index {
	if e.lastIndex == nil {
		e.lastIndex = newIndex(e.clauses)
	}
	return e.lastIndex
}

// change gives the program new clauses, also for a run that is held.
func (e *Engine) change(clauses []*clause) {
	if e.clauses, e.lastIndex = clauses, nil; e.run != nil && e.run.w.procedures != nil {
		e.run.w.follow()
	}
}

func (e *Engine) without(unwanted func(*clause) bool) []*clause {
	return slices.DeleteFunc(slices.Clone(e.clauses), unwanted)
}

// Consult implements [engine.Engine].
func (e *Engine) Consult(path string) error {
	text, fault := e.files.Find(e.host, path, e.style.Ending(), e.style.Other().Ending())
	if fault != nil {
		e.report(fault)
		return nil
	}
	return e.load(text)
}

// ConsultText implements [engine.Engine].
func (e *Engine) ConsultText(name, text string) error {
	return e.load(&engine.Source{Name: name, Text: text})
}

// load puts a source's clauses in the place of those that it gave before, or else at the end.
func (e *Engine) load(text *engine.Source) error {
	file, kept, place := syntax.ReadFile(text), e.clauses, len(e.clauses)
	if len(e.files.All()) == 0 {
		e.suggest(file.Style)
	}
	unload := func(old *consult.File) {
		isOld := func(c *clause) bool { return c.source == old.Source }
		if first := slices.IndexFunc(e.clauses, isOld); first >= 0 {
			kept, place = e.without(isOld), first
		}
	}
	return e.files.Load(text, unload, func(*consult.File) error {
		e.declareSource(text)
		for _, fault := range file.Faults {
			e.report(fault)
		}
		added := make([]*clause, len(file.Clauses))
		for i, c := range file.Clauses {
			added[i] = &clause{c, text}
		}
		e.change(slices.Concat(kept[:place], added, kept[place:]))
		e.warnOf(added...)
		return nil
	})
}

// declareSource tells the tracer of a run that is held.
func (e *Engine) declareSource(text *engine.Source) {
	if e.run != nil {
		e.run.w.m.DeclareSource(text)
	}
}

// Sources implements [engine.Engine].
func (e *Engine) Sources() []*engine.Source { return e.files.Sources() }

// Preds implements [engine.Engine].
func (e *Engine) Preds() []engine.Pred {
	var preds []engine.Pred
	listed := map[engine.Pred]bool{}
	for _, p := range e.indexed().defined {
		if !listed[p.shown()] {
			preds, listed[p.shown()] = append(preds, p.shown()), true
		}
	}
	for _, name := range e.builtins.names {
		preds = append(preds, *builtinShown(name))
	}
	return preds
}

func (e *Engine) closeRun() {
	if e.run != nil {
		e.run.Close()
	}
}

// Close implements [engine.Engine].
func (e *Engine) Close() error {
	e.closeRun()
	return nil
}
