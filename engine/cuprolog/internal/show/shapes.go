// Package show words cu-Prolog's terms, constraints and transformations. It reads
// only terms, so it serves a stored trace as it serves a live run.
package show

import (
	"iter"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

// Cell is one word of a term.
type Cell = engine.Cell

// The names of the structures in which a run keeps its constraints. They are on
// the machine's heap, so backtracking restores them and a recording holds them.
const (
	// Store has the arguments that are numbered below, and lies at StoreAddr.
	Store = "$store"
	// Record is (Literal, Origins, Alive): one literal of the constraint. Each of its
	// variables has it in the list that is its attribute. Alive is 1 or 0.
	Record = "$record"
	// Origin is (Literal, Place): a literal as a clause has brought it in.
	Origin = "$origin"
	// Place is (File, ClauseStart, ClauseEnd, Start, End, Names), with a pair
	// [Name|Variable] for each named variable of the literal.
	Place = "$place"
	// Definition is (Meaning, Clauses), of a new predicate. Meaning is a Means.
	Definition = "$definition"

	// Rule and Means are (Head, Literals), and Conjunction is (Literals). Their
	// variables are '$VAR'(Name).
	Rule        = "$rule"
	Means       = "$means"
	Conjunction = "$conjunction"
	// Parts is (Conjunctions).
	Parts = "$parts"
)

// The goals that lowering makes.
const (
	// Constrain is (Literals, Places): the constraint of a clause.
	Constrain = "$constrain"
	// Variable is (Goal): a variable in the place of a goal.
	Variable = "$goal"
	// Ask is (Literals, Places): the command @.
	Ask = "@"
	// Transform is (Occasion, Records, Result, Blame). Result becomes the list of the
	// modular literals. After a failure Blame is '$blame'(Records, Origins): two sets
	// of bits, for the records that failed and among their origins those to blame.
	Transform = "$transform"
	Blame     = "$blame"
)

// The occasions of a transformation.
const (
	Joining = "join"  // a clause brings in its constraint
	Binding = "bind"  // a variable of the constraint has got a value
	Asking  = "apart" // unify/2 or @, which leave the constraint in force alone
)

// StoreAddr is the address of the Store's header.
const StoreAddr = 1

// The arguments of the Store.
const (
	StoreRecords     = iota // newest first, with dead ones among them
	StoreLength             // of that list
	StoreAlive              // how many of them are
	StoreDefinitions        // those that a tracer has been shown on this branch
	StoreShown              // their number
	StoreDepth              // of the resolution, while that has a limit
	StoreArity
)

// StepNames returns the names of a transformation's steps, by solver.StepKind. A
// step's goal is '$NAME'(Subject, With, Result, Rest), and Result is bound as it exits.
func StepNames() []string {
	return []string{"split", "define", "unfold", "fold", "check", "drop", "reduce", "bind", "keep", "refuse"}
}

// Module is the one in which a tracer sees the transformation and its steps.
const Module = "constraint"

// A view takes recorded terms apart. They may come from a program that makes such
// terms itself, so it takes nothing for granted.
type view struct{ recorded.View }

func viewOf(terms *engine.Terms) view { return view{recorded.In(terms)} }

// structures yields the elements of a list that have a name and an arity.
func (v view) structures(list Cell, name string, arity int) iter.Seq[Cell] {
	return func(yield func(Cell) bool) {
		for item := range v.Items(list) {
			if v.Is(item, name, arity) && !yield(item) {
				return
			}
		}
	}
}

// stored returns an argument of the Store, or the empty list.
func (v view) stored(arg int) Cell {
	store := engine.PointerCell(engine.Struct, StoreAddr)
	if len(v.Cells) <= StoreAddr+StoreArity || v.Cells[StoreAddr].Kind() != engine.Header || !v.Is(store, Store, StoreArity) {
		return engine.Nil
	}
	return v.Arg(store, arg)
}

// alive yields the records of a list that are in force.
func (v view) alive(list Cell) iter.Seq[Cell] {
	return func(yield func(Cell) bool) {
		for record := range v.structures(list, Record, 3) {
			if v.Arg(record, 2) == engine.IntCell(1) && !yield(record) {
				return
			}
		}
	}
}

// NameOf returns what a constrained variable is called where its constraint is written, or "".
func NameOf(terms *engine.Terms, variable Cell) string {
	v := viewOf(terms)
	if variable.Kind() != engine.AttVar {
		return ""
	}
	for record := range v.alive(v.Cells[variable.Addr()+1]) {
		for argument, name := range Names(terms, record) {
			if argument == variable {
				return name
			}
		}
	}
	return ""
}

// Names yields the unbound variables that the origins of a record have names for.
func Names(terms *engine.Terms, record Cell) iter.Seq2[Cell, string] {
	v := viewOf(terms)
	return func(yield func(Cell, string) bool) {
		for origin := range v.structures(v.Arg(record, 1), Origin, 2) {
			place := v.Arg(origin, 1)
			if !v.Is(place, Place, 6) {
				continue
			}
			for pair := range v.Items(v.Arg(place, 5)) {
				if pair.Kind() == engine.Pair && v.Arg(pair, 0).Kind() == engine.Atom && v.Arg(pair, 1).IsVar() &&
					!yield(v.Arg(pair, 1), v.Symbols.Name(v.Arg(pair, 0).Symbol())) {
					return
				}
			}
		}
	}
}

// MaxOrigins is how many origins a record has at most.
const MaxOrigins = 16
