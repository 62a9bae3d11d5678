// Package system runs LISPLOG programs: their clauses on the machine, and their
// functions in package lisp.
package system

import (
	"errors"
	"io"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/consult"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/stream"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// A cell is one word of a term.
type cell = engine.Cell

// A System is one program. Besides an [engine.Engine] it is an [engine.Editor] and an [engine.Commander].
type System struct {
	m       *machine.Machine
	lisp    *lisp.Interp
	host    engine.Host
	names   *sexpr.Names
	streams *stream.Table
	input   hostInput

	files consult.Files
	run   *run

	database
	lowering
	driver
	functions
}

// New returns a system with no program.
func New(host engine.Host) *System {
	m := machine.New(host)
	s := &System{m: m, host: host, names: sexpr.NewNames(m.Symbols), input: hostInput{reader: host.Input}}
	world := stream.NewWorld(host, m.RecordInput)
	s.streams = stream.NewTable(world, &s.input, host.Output, host.Errors)
	s.lisp = lisp.New(lisp.Host{
		Symbols: m.Symbols, World: world, Streams: s.streams, Room: m.Room, Work: s.work, Defined: s.functionChanged,
	}, s.names)
	m.Hooks = machine.Hooks{Undefined: s.lowerPredicate, BeforeEvent: s.flush}
	m.Style = machine.Style{
		KeepsBoxes: true, InitialCuts: true, Callee: s.callee,
		Mark:   func() int32 { return int32(s.lisp.Depth()) },
		Rewind: func(depth int32) { s.lisp.Rewind(int(depth)) },
	}
	s.initDatabase()
	s.initLowering()
	s.initDriver()
	s.initFunctions()
	s.defineBuiltins()
	return s
}

func (s *System) work(calls int) {
	if s.input.aborted {
		s.input.aborted = false
		s.m.Raise(engine.ErrAborted)
	}
	if calls == 0 {
		s.m.Poll()
	}
	s.m.Work(calls)
}

// hostInput notices that the user has aborted the run instead of answering it.
type hostInput struct {
	reader  io.Reader
	aborted bool
}

func (h *hostInput) Read(data []byte) (n int, err error) {
	if err = io.EOF; h.reader != nil {
		n, err = h.reader.Read(data)
	}
	h.aborted = errors.Is(err, engine.ErrAborted)
	return n, err
}

func (s *System) flush() {
	_ = s.streams.Flush() // the host knows that its own writer has failed
}

func (s *System) report(d *engine.Diagnostic) {
	if s.host.Report != nil {
		s.flush()
		s.host.Report(d)
	}
}

func (s *System) name(symbol engine.Symbol) string { return s.m.Symbols.Name(symbol) }

// Sources implements [engine.Engine].
func (s *System) Sources() []*engine.Source { return s.files.Sources() }

// Preds implements [engine.Engine]. The functions are among them.
func (s *System) Preds() []engine.Pred {
	var preds []engine.Pred
	listed := map[string]bool{}
	add := func(name string, library bool) {
		if !listed[name] {
			listed[name], preds = true, append(preds, engine.Pred{Name: name, Arity: anyArity, Library: library})
		}
	}
	for _, p := range s.defined() {
		add(s.name(p.name), false)
	}
	for _, fn := range s.lisp.UserFunctions() {
		add(s.name(fn.Name.ID()), false)
	}
	for _, name := range slices.Concat(primitiveNames()[1:], s.lisp.Builtins()) {
		add(name, true)
	}
	return preds
}

// Close implements [engine.Engine].
func (s *System) Close() error {
	s.closeRun()
	return s.streams.CloseAll()
}
