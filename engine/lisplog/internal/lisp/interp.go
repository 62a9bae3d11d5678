package lisp

import (
	"math/rand/v2"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
	"github.com/byrd-debugger/byrd/engine/internal/stream"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// Host is what an interpreter needs from outside.
type Host struct {
	Symbols *engine.Symbols
	World   *stream.World
	Streams *stream.Table
	// Room returns how many bytes the program's data may take at the moment.
	Room func() int64
	// Work is told now and then how many calls were made. It may panic to end the run.
	Work func(calls int)
	// Defined is told that a name has got a new function, or has lost it.
	Defined func(name engine.Symbol)
}

// An Interp holds a program's functions and variables, and the evaluations under way.
type Interp struct {
	// Traced makes each call of a user's function pause, at its start and its end.
	Traced bool

	host     Host
	table    *engine.Symbols
	names    *sexpr.Names
	symbols  []*Symbol // by their numbers
	defined  []*Symbol // those that the user has given a function, oldest first
	places   []Place
	numbers  arith.Evaluator
	random   *rand.Rand
	gensyms  int
	standard struct{ in, out *port }
	words

	frames   []frame
	values   []Value
	bindings []binding
	next     *Cons // the form to evaluate; if nil, value goes to the newest frame
	value    Value
	at       *Cons // the form at work, for errors
	pause    Pause
	exit     *Exit // the one under way

	exported   map[VariableName]engine.Cell // the logic variables, as they were exported
	exportedAt uint64                       // the stamp under which those hold

	fuel      int
	stamp     uint64
	allowance int // the bytes that may be made before they are next counted
}

// words are the symbols that the interpreter itself looks for.
type words struct {
	t, quote, variable *Symbol
	// These are in no table: the anonymous variable, the arguments of the running
	// lexpr, and the special form around a macro call in a goal.
	anonymous, lexprArgs, goalMacro *Symbol
}

// A frame is something to be done with the value of the form that is being evaluated.
type frame struct {
	resume      func(*Interp, *frame)
	form        *Cons
	rest        Value
	base, bound int32 // the numbers of values and bindings that outlast it
	role        role
	guarded     bool // it, or a frame since the last border, may stop an exit
	failed      bool // of a border: its resume goes on with an exit
}

type role uint8

const (
	rolePlain role = iota
	roleFunction
	roleProg
	roleCatch
	roleErrset
	roleProtect
	roleBorder // the host has a turn when control passes it
)

// A binding is the value that a symbol gets back.
type binding struct {
	symbol   *Symbol
	value    Value
	hasValue bool
}

// New returns an interpreter that has only the built-in functions.
func New(host Host, names *sexpr.Names) *Interp {
	in := &Interp{host: host, table: host.Symbols, names: names, places: make([]Place, 1), stamp: 1, fuel: callsPerTurn}
	in.numbers = arith.Evaluator{Heap: term.NewHeap(), MaxBytes: host.Room() / 8, Poll: func() { host.Work(0) }}
	in.allowance = leastAllowance
	in.t, in.quote, in.variable = in.word("t"), in.word(sexpr.Quote), in.word("?")
	in.anonymous, in.lexprArgs = &Symbol{name: sexpr.Anonymous, id: in.table.Intern("id")}, &Symbol{name: "args"}
	for _, constant := range []*Symbol{in.t, in.anonymous} {
		constant.value, constant.hasValue, constant.constant = constant, true, true
	}
	in.goalMacro = &Symbol{name: "macro", id: in.table.Intern("macro"), function: &Function{Kind: Nlambda, special: expandInGoal}}
	for _, word := range strings.Fields("expr unquote unquote-splicing fexpr lexpr nlambda then thenret elseif else otherwise &optional &rest &body &aux") {
		in.word(word) // so that it has this spelling, however a program writes it
	}
	in.defineSpecialForms()
	in.defineRewrites()
	in.defineDefiners()
	in.defineExits()
	in.defineCallers()
	in.defineLists()
	in.defineSearches()
	in.defineSymbols()
	in.defineTexts()
	in.defineNumbers()
	in.definePorts()
	return in
}

func (in *Interp) push(resume func(*Interp, *frame), form *Cons, rest Value) *frame {
	n := len(in.frames)
	if n == cap(in.frames) {
		in.frames = grow(in, in.frames, frameBytes)
	}
	in.frames = in.frames[:n+1]
	f := &in.frames[n]
	f.resume, f.form, f.rest = resume, form, rest
	f.base, f.bound, f.role = int32(len(in.values)), int32(len(in.bindings)), rolePlain
	f.guarded = n > 0 && in.frames[n-1].guarded && in.frames[n-1].role != roleBorder
	return f
}

func (in *Interp) top() *frame { return &in.frames[len(in.frames)-1] }

// pop removes the newest frame, which stays readable until the next push.
func (in *Interp) pop() { in.frames = in.frames[:len(in.frames)-1] }

// unwind keeps the first depth frames, and undoes what the others have done to the stacks.
func (in *Interp) unwind(depth int) {
	f := &in.frames[depth]
	for i := len(in.bindings) - 1; i >= int(f.bound); i-- {
		b := &in.bindings[i]
		b.symbol.value, b.symbol.hasValue = b.value, b.hasValue
	}
	in.frames, in.values, in.bindings = in.frames[:depth], in.values[:f.base], in.bindings[:f.bound]
}

// leave is the resume of a frame that only holds bindings.
func leave(in *Interp, _ *frame) { in.unwind(len(in.frames) - 1) }

func (in *Interp) pushValue(v Value) {
	if len(in.values) == cap(in.values) {
		in.values = grow(in, in.values, valueBytes)
	}
	in.values = append(in.values, v)
}

func (in *Interp) bind(symbol *Symbol, v Value) {
	if len(in.bindings) == cap(in.bindings) {
		in.bindings = grow(in, in.bindings, bindingBytes)
	}
	in.bindings = append(in.bindings, binding{symbol, symbol.value, symbol.hasValue})
	symbol.value, symbol.hasValue = v, true
}

const callsPerTurn = 256

// spend counts a call or a round of a loop.
func (in *Interp) spend() {
	if in.fuel--; in.fuel <= 0 {
		in.giveTurn()
	}
}

func (in *Interp) giveTurn() {
	in.fuel = callsPerTurn
	in.host.Work(callsPerTurn)
}
