// Package system runs cu-Prolog programs on the machine. A constraint lives on
// the attributes of its variables, and is transformed when a clause adds to it or
// one of them gets a value.
package system

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/solver"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/consult"
	"github.com/byrd-debugger/byrd/engine/internal/inout"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A cell is one word of a term.
type cell = engine.Cell

//go:embed boot.pl
var bootText string

// A System is one cu-Prolog program. It is an [engine.Engine], an [engine.Editor]
// and an [engine.Commander].
type System struct {
	m        *machine.Machine
	host     engine.Host
	io       *inout.IO
	notation show.Notation
	solver   *solver.Solver
	// builtins holds what a program sees of the machine's module system.
	builtins *machine.Module
	// boxes sees all of that module, and is not hidden: the transformation is called in it.
	boxes *machine.Module

	files    consult.Files
	run      *run
	defined  map[engine.Symbol]bool // the names that the program has given to predicates
	features []show.Feature
	maxDepth int // of resolution; 0 is no limit

	store
	newPreds
	textIO
	watching
	counter, generated int // of count/1 and gensym/1
}

// New returns a system with no program.
func New(host engine.Host) *System {
	m := machine.New(host)
	s := &System{m: m, host: host, notation: show.NewNotation(), defined: map[engine.Symbol]bool{}, features: show.DefaultFeatures()}
	s.initStore() // first, as it has a fixed address
	s.initNewPreds()
	s.initModules()
	s.io = inout.Install(m, builtin.Install(m), host)
	s.solver = solver.New(&program{System: s})
	m.UnknownFails, m.Hooks = true, machine.Hooks{Undefined: s.installIfNew, BeforeEvent: s.io.Flush}
	s.defineConstraints()
	s.defineControl()
	s.defineDatabase()
	s.defineValues()
	s.defineTextIO()
	s.boot()
	s.exportBuiltins()
	return s
}

func (s *System) initModules() {
	m := s.m
	s.builtins, s.boxes = m.Module(m.Symbols.Intern("$builtins")), m.Module(m.Symbols.Intern("$boxes"))
	s.builtins.Hidden = true
	m.SetBases(s.builtins)
	m.SetBases(s.boxes, m.System)
	m.SetBases(m.User, s.builtins)
}

func (s *System) boot() {
	m := s.m
	in := syntax.NewReader(&m.Terms, syntax.NewOperators(), nil, bootText)
	for more := true; more; {
		m.Scoped(func() {
			read, err := in.Read()
			if more = err == nil; more {
				head, body := read.Cell, term.Atom(term.SymTrue)
				if m.Is(head, term.SymNeck, 2) {
					head, body = m.Arg(head, 0), m.Arg(head, 1)
				}
				m.Add(m.Declare(m.System, m.Functor(head)), m.NewClause(m.System, head, body, nil), false)
			}
		})
	}
}

// builtinNames are those of the guide, and then some of Prolog's. Each has all
// the arities that it has in the machine's module system.
const builtinNames = `! abolish assert asserta assertz clause close concat concat2 count equal eq execute fail functor gensym
	geq greater halt leq less ml memb multiply name nl open or read retract see seen strlen sum tab tell told true var write
	condname pcon unify tree
	arg not \+ is = \= == \== < > =< >= =:= =\= =.. nonvar atom atomic integer number`

// BuiltinNames returns those of all the built-ins.
func BuiltinNames() []string { return strings.Fields(builtinNames) }

// IsBuiltin reports whether a goal has the name of a built-in that is seldom a name for facts.
func IsBuiltin(terms *engine.Terms, goal cell) bool {
	name := goal.Symbol()
	if goal.Kind() == engine.Struct {
		name = terms.Header(goal).Name()
	}
	text := terms.Symbols.Name(name)
	return slices.Contains(strings.Fields(builtinNames), text) && !slices.Contains([]string{"not", "atom", "number", "name", "arg"}, text)
}

func (s *System) exportBuiltins() {
	m := s.m
	wanted := map[string]bool{show.Constrain: true, show.Variable: true, show.Ask: true, deeper: true, shallower: true}
	for _, name := range strings.Fields(builtinNames) {
		wanted[name] = true
	}
	for _, p := range m.System.Preds() {
		if wanted[s.nameOf(p.Functor)] {
			m.Import(s.builtins, p.Functor, p)
		}
	}
}

func (s *System) nameOf(functor cell) string { return s.m.Symbols.Name(functor.Name()) }

func (s *System) builtin(name string, arity int) *machine.Pred {
	return s.m.System.Own(s.m.FunctorNamed(name, arity))
}

func (s *System) report(d *engine.Diagnostic) {
	if s.host.Report != nil {
		s.io.Flush()
		s.host.Report(d)
	}
}

// Sources implements [engine.Engine].
func (s *System) Sources() []*engine.Source { return s.files.Sources() }

// Preds implements [engine.Engine]. Of the new predicates it has those that the user has been shown.
func (s *System) Preds() []engine.Pred {
	var preds []engine.Pred
	for _, p := range s.ownPreds() {
		preds = append(preds, p.Describe(s.m.Symbols))
	}
	for _, p := range s.listedNew() {
		preds = append(preds, s.describeNew(p))
	}
	for _, p := range s.m.System.Preds() {
		if described := p.Describe(s.m.Symbols); (s.builtins.Imported(p.Functor) == p || p.Shown != nil) && !strings.HasPrefix(described.Name, "$") {
			preds = append(preds, described)
		}
	}
	return preds
}

// Close implements [engine.Engine].
func (s *System) Close() error {
	s.closeRun()
	return s.io.Close()
}
