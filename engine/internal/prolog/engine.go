// Package prolog is the embedded Prolog: it loads programs onto the machine, and
// adds the built-ins that deal with clauses, modules and messages.
package prolog

import (
	"cmp"
	"embed"
	"slices"
	"strings"
	"time"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/inout"
	"github.com/byrd-debugger/byrd/engine/internal/library"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// Cell is one word of a term.
type Cell = engine.Cell

// boot holds the built-ins that are written in Prolog.
//
//go:embed boot
var boot embed.FS

// An Engine is one Prolog program, with its flags, operators and streams.
type Engine struct {
	m     *machine.Machine
	host  engine.Host
	state *builtin.State
	io    *inout.IO

	files       []*file // the user's, oldest first
	libraries   map[string]*file
	modules     map[*machine.Module]*file // where each was declared
	notes       map[*machine.Pred]*predNotes
	refs        clauseRefs
	fromGrammar map[*machine.Clause]bool
	input       *input // the text being loaded, if any
	style       styleChecks
	deadlines   []time.Time // of the time limits in force, outermost first
	mainGoal    string
	reserved    reservation
	compilers   lambdaCompilers
	extension   Extension // or nil

	otherPreds func() []engine.Pred // set only if this engine words the errors of another

	libraryOperators *syntax.Operators // those of a program must not change how a library reads

	run               *run
	declaredOperators int // the version of the table that the tracer has
}

// New returns an engine with no program.
func New(host engine.Host) *Engine {
	m := machine.New(host)
	e := &Engine{
		m: m, host: host, state: builtin.Install(m),
		libraries: map[string]*file{}, modules: map[*machine.Module]*file{},
		notes: map[*machine.Pred]*predNotes{}, fromGrammar: map[*machine.Clause]bool{}, libraryOperators: syntax.NewOperators(),
	}
	e.io = inout.Install(m, e.state, host)
	e.io.SourceDirectory, e.state.SourceModule, m.ReservesNil = e.sourceDirectory, e.sourceModule, true
	m.Hooks = machine.Hooks{Undefined: e.autoload, Unknown: e.warnOfUnknown, BeforeEvent: e.beforeEvent, Tick: e.checkDeadlines}
	e.setArguments()
	e.defineControl()
	e.defineDatabase()
	e.defineClauseRefs()
	e.defineDeclarations()
	e.defineProperties()
	e.defineLoading()
	e.defineModules()
	e.defineGrammar()
	e.defineMessages()
	e.loadBoot()
	e.lockStandard(m.System)
	return e
}

func (e *Engine) loadBoot() {
	parts, _ := boot.ReadDir("boot") // what is embedded can be read
	for _, part := range parts {
		text, _ := boot.ReadFile("boot/" + part.Name())
		e.load(&file{library: true}, &engine.Source{Name: "boot", Text: string(text)}, e.m.System)
	}
}

func (e *Engine) setArguments() {
	e.m.Scoped(func() {
		var args []Cell
		for _, arg := range e.host.Args {
			args = append(args, e.m.NewAtom(arg))
		}
		e.state.SetFlag("argv", e.m.NewList(args, engine.Nil))
	})
}

func (e *Engine) beforeEvent() {
	e.io.Flush()
	if operators := e.state.Operators; operators.Version() != e.declaredOperators {
		e.declaredOperators = operators.Version()
		e.m.DeclareOperators(e.state.ShownOperators())
	}
}

// Consult implements [engine.Engine].
func (e *Engine) Consult(path string) error {
	return e.outside(func() { e.consultPath(path) })
}

// ConsultText implements [engine.Engine].
func (e *Engine) ConsultText(name, text string) error {
	return e.outside(func() { e.reload(e.fileNamed(name), &engine.Source{Name: name, Text: text}, e.m.User) })
}

// outside runs Go code that may raise as a built-in does, for a caller that is
// no query. An exception is reported; the error is ErrAborted or a *Halt.
func (e *Engine) outside(work func()) error {
	defer e.io.Flush()
	err := e.m.Catch(work)
	if fault := e.asRunError(err); fault != nil {
		e.report(fault.Diagnostic)
		return nil
	}
	return err
}

func (e *Engine) report(d engine.Diagnostic) {
	if e.host.Report != nil {
		e.io.Flush()
		e.host.Report(&d)
	}
}

// Sources implements [engine.Engine].
func (e *Engine) Sources() []*engine.Source {
	var sources []*engine.Source
	for _, f := range e.files {
		sources = append(sources, f.sources...)
	}
	return sources
}

// Preds implements [engine.Engine].
func (e *Engine) Preds() []engine.Pred {
	var preds []engine.Pred
	for _, p := range slices.Concat(e.userPreds(), e.m.System.Preds()) {
		if described := p.Describe(e.m.Symbols); !strings.HasPrefix(described.Name, "$") {
			preds = append(preds, described)
		}
	}
	for export := range library.Exports() {
		name, known := e.m.Symbols.Lookup(export.Name)
		if !known || e.m.User.Own(engine.HeaderCell(name, export.Arity)) == nil {
			preds = append(preds, engine.Pred{Name: export.Name, Arity: export.Arity, Library: true})
		}
	}
	return preds
}

// userPreds returns the predicates of the program's own modules, oldest first.
func (e *Engine) userPreds() []*machine.Pred {
	var preds []*machine.Pred
	for _, module := range e.m.Modules() {
		if !module.Hidden {
			preds = append(preds, module.Preds()...)
		}
	}
	return preds
}

// MainGoal implements [engine.Starter], for initialization(Goal, main).
func (e *Engine) MainGoal() string { return e.mainGoal }

// Reserve implements [engine.Reserver]. A halt that follows the directive is left out too.
func (e *Engine) Reserve(goal string) { e.reserved = reservation{goal: cmp.Or(goal, "main")} }

// Close implements [engine.Engine].
func (e *Engine) Close() error {
	e.closeRun()
	return e.io.Close()
}

// quoted returns a term as writeq writes it, cut short to suit a message.
func (e *Engine) quoted(c Cell) string {
	const limit = 200
	return e.write(c, limit)
}

func (e *Engine) write(c Cell, limit int) string {
	return Printer{Terms: &e.m.Terms, Operators: e.state.Operators, Limit: limit}.Term(c)
}

// indicator returns Name/Arity, with the module unless that is user or a library.
func (e *Engine) indicator(p *machine.Pred) Cell {
	indicator := e.m.Indicator(p.Functor)
	if p.Module == e.m.User || p.Module.Hidden {
		return indicator
	}
	return e.qualify(p.Module, indicator)
}

func (e *Engine) qualify(module *machine.Module, c Cell) Cell {
	return e.m.NewStruct(term.SymColon, term.Atom(module.Name), c)
}

// define adds a built-in that needs its caller's module.
func (e *Engine) define(name string, arity int, run machine.Det) {
	e.m.Define(name, arity, run).Transparent = true
}
