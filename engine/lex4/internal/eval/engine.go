// Package eval runs LeX4 on the embedded Prolog. Each class, base and template
// becomes a predicate whose clauses are its definitions, and each operator a goal
// in them, so that the machine's boxes, choices and verdicts serve unchanged.
package eval

import (
	_ "embed"
	"errors"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/lexicon"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// Cell is one word of a term.
type Cell = engine.Cell

var (
	//go:embed operators.pl
	operatorsText string
	//go:embed interaction.pl
	interactionText string
	//go:embed dialogue.pl
	dialogueText string
)

// The flag that limits how deep templates, references and classes as values may lead.
const (
	depthFlag    = "lex4_depth"
	defaultDepth = 500
)

// An evaluator is the part of an engine that is not Prolog.
type evaluator struct {
	prolog.Parts
	prolog   *prolog.Engine
	m        *machine.Machine
	store    *avs.Store
	exporter *avs.Exporter
	module   *machine.Module // of the lowered definitions
	names    names
	helpers  helpers
	builtins map[lexicon.Signature]bool

	definitions []*reader.Definition
	program     *program // nil once the definitions have changed
	maxDepth    int64
	memo        memo
	progress    progress
	warned      map[warning]bool
	// lastClash is kept while a dialogue wants to tell of it.
	keepsClash bool
	lastClash  term.Stored
}

type warning struct {
	source  *engine.Source
	span    engine.Span
	message string
}

// An Engine is a lexicon with its Prolog.
type Engine struct {
	engine.Engine
	e *evaluator
}

// New returns an engine with no definitions.
func New(host engine.Host) *Engine {
	p := prolog.New(host)
	e := &evaluator{prolog: p, progress: progress{tell: host.Progress}, warned: map[warning]bool{}}
	e.Parts = p.Extend(e)
	m := e.Machine
	e.m, e.store, e.names = m, avs.NewStore(m), newNames(m)
	e.exporter = avs.NewExporter(&e.store.View)
	e.module = m.Module(m.Symbols.Intern("lex4"))
	e.State.SetFlag(depthFlag, term.Int(defaultDepth))
	m.SetGlobal(e.names.waiting, engine.Nil, true)
	for _, operator := range operators() {
		e.State.Operators.Define(operator)
	}
	e.defineOperators()
	e.defineCalls()
	e.defineTemplates()
	e.defineInteraction()
	e.defineOutput()
	e.defineDialogue()
	p.AddBuiltins(operatorsText + interactionText + dialogueText)
	e.findHelpers()
	return &Engine{p, e}
}

// operators returns those that goals need for the values that they see.
func operators() []engine.Operator {
	return []engine.Operator{{Name: `\`, Type: "xfy", Priority: 660}, {Name: "&", Type: "yfx", Priority: 650}, {Name: "~", Type: "fy", Priority: 100}}
}

// Query implements [engine.Engine].
func (x *Engine) Query(goal string, tracer engine.Tracer) (engine.Run, error) {
	if x.e.keepsClash = false; tracer != nil { // it is to know the definitions from the first step on
		x.e.link()
	}
	run, err := x.Engine.Query(goal, tracer)
	if fault, is := errors.AsType[*engine.Diagnostic](err); is && reader.StartsDefinition(goal, 0) {
		fault.Message = "definitions and templates stand only in a file; a goal is Prolog, such as realize(Base, Instance, Class)"
	}
	return run, err
}

// Preds implements [engine.Engine].
func (x *Engine) Preds() []engine.Pred {
	x.e.link()
	return x.Engine.Preds()
}

// MainGoal implements [engine.Starter].
func (x *Engine) MainGoal() string { return x.e.prolog.MainGoal() }

// Ending implements [prolog.Extension].
func (*evaluator) Ending() string { return ".lx" }

// Present implements [prolog.Extension].
func (e *evaluator) Present(value Cell) Cell {
	e.exporter.Noting = false
	return e.exporter.Export(value)
}

// Forget implements [prolog.Extension].
func (e *evaluator) Forget(sources []*engine.Source) {
	if len(sources) > 0 {
		e.program = nil
		e.definitions = slices.DeleteFunc(e.definitions, func(d *reader.Definition) bool { return slices.Contains(sources, d.Source) })
	}
}

// Statement implements [prolog.Extension].
func (e *evaluator) Statement(source *engine.Source, offset int) (end int, taken bool) {
	if !reader.StartsDefinition(source.Text, offset) {
		return 0, false
	}
	d, end, fault := reader.Read(source, offset)
	switch {
	case fault != nil:
		e.prolog.Tell(fault)
	case d.Sort == reader.Template && e.isBuiltin(lexicon.Signature{Name: d.Name, Arity: len(d.Params)}):
		e.warn(source, d.Head, d.Title()+" is built in, so this definition is ignored")
	default:
		e.definitions, e.program = append(e.definitions, d), nil
		for _, doubt := range d.Doubts() {
			e.warn(source, doubt.Span, doubt.Message)
		}
	}
	return end, true
}

// warn says each thing once.
func (e *evaluator) warn(source *engine.Source, span engine.Span, message string) {
	if w := (warning{source, span, message}); !e.warned[w] {
		e.warned[w] = true
		e.prolog.Tell(&engine.Diagnostic{Severity: engine.Warning, Source: source, Span: span, Message: message})
	}
}
