// Package machine runs Horn clauses with Prolog's control. It compiles each
// clause when it is first tried, to a register machine in the manner of the
// WAM, and can report a run as box-model events.
//
// Every variable lives on the heap, so nothing points into a stack. The
// collector runs only at a call, never inside a built-in: cells that a built-in
// holds stay valid until it returns, even across a nested query.
package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// Cell is one word of a term.
type Cell = engine.Cell

// MaxPredArity is the largest number of arguments that a predicate may have.
const MaxPredArity = 1024

// Hooks are how a language takes part in a run. Each may be nil.
type Hooks struct {
	// Undefined may define a predicate that was called and is not there.
	Undefined func(module *Module, functor Cell)
	// BeforeEvent runs before each poll, the first event, and each one that follows a built-in.
	BeforeEvent func()
	// Unknown hears of a call that fails under UnknownFails.
	Unknown func(functor Cell)
	// Tick runs every few thousand calls, and may raise as a built-in does.
	Tick func()
}

// A Machine is a program and the state of its runs.
type Machine struct {
	term.Heap
	Arith arith.Evaluator
	Hooks Hooks

	// System holds the built-ins, and User inherits from it.
	System, User *Module
	// UnknownFails makes a call of an undefined predicate fail rather than raise.
	UnknownFails bool
	// ReservesNil makes [] atomic, but neither an atom nor callable, to the type tests.
	ReservesNil bool
	// StructuresMayBeLists lets a term of SymStructure whose name is SymTuple, or free, unify with a list.
	StructuresMayBeLists bool
	// Style is how traced queries show their boxes.
	Style Style

	registers
	x       *[1 << 16]Cell // indexed by uint16, so without bounds checks
	maxReg  int            // no compiled clause uses this register or a later one
	frames  []frame
	slots   []Cell // the frames' variables
	choices []choice
	saved   []Cell // the choices' arguments
	trail   []trailEntry
	woken   []wakeup

	// A change to a cell below boundary goes on the trail. It is the newest
	// choice's heap size, or floor if that is more: the cells below frozen,
	// which outlast backtracking, and those that a tracer has seen.
	boundary, floor, frozen int

	occursCheck      OccursCheck
	heedsOccursCheck bool // see ExpectOccursCheck

	budget
	program
	query       *Query
	trace       *tracing // nil while nothing is traced, as in a nested query
	recording   *tracing // that of the traced query that is open, if any
	mode        codeMode
	fixed       fixedCode
	jumps       map[*Pred]*instr // the calls that Jump makes
	lastCleanup int              // no choice after this one has a cleanup goal

	globals         map[engine.Symbol]Cell
	pinned          map[int]struct{} // cells older than the query that were assigned for good
	bags            []bag
	pending         []unifyRun
	met             map[[2]Cell]bool // by a unification of terms that share or loop
	gc              collector
	scratch         clauseScratch
	interpreted     *Clause   // the one that fixed.interpret is to run
	lastDeclarer    *declarer // that of the last traced query, whose numbers the predicates bear
	builtinRan      bool      // since the last event
	thrownByProgram bool      // the ball under way comes from throw/1, and stays as it is
}

// registers is the state that a nested query must put back.
type registers struct {
	frame    int32  // the newest frame of the continuation
	cutLevel int32  // the number of choices when the running predicate was called
	context  int32  // the caller's module
	cont     *instr // the call to return to
	at       *instr // the last instruction that could raise an error
	running  *Pred  // the built-in that runs, if any
	argv     [maxInlineArity]Cell
}

// New returns a machine that has only the control constructs and the
// built-ins that it compiles inline. It takes the host's Poll and limits.
func New(host engine.Host) *Machine {
	m := &Machine{
		Heap:        *term.NewHeap(),
		x:           new([1 << 16]Cell),
		maxReg:      16,
		frames:      make([]frame, 64),
		slots:       make([]Cell, 256),
		globals:     map[engine.Symbol]Cell{},
		pinned:      map[int]struct{}{},
		fixed:       newFixedCode(),
		jumps:       map[*Pred]*instr{},
		budget:      newBudget(host),
		lastCleanup: -1,
	}
	m.Cells = make([]Cell, 1, 1<<12)
	m.Cells[0] = engine.Nil // so that no variable is the zero cell
	m.Arith.Heap, m.Arith.Poll = &m.Heap, m.Poll
	m.initProgram()
	m.defineControl()
	m.defineInline()
	return m
}
