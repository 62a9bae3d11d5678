package engine

import (
	"strconv"
	"strings"
)

// PredID numbers the predicates of a run from 1, in the order of their
// declaration. 0 is none.
type PredID uint32

// A Pred is a predicate or a function.
type Pred struct {
	Module  string // empty for the user's own module and for the library
	Name    string
	Arity   int  // negative in a language whose names take any number of arguments
	Library bool // built in: it has no clauses to show
	Tabled  bool // its answers come from a table, and not from the steps just before their EXITs
}

// String returns the usual indicator, such as "append/3".
func (p Pred) String() string {
	name := p.Name
	if p.Module != "" {
		name = p.Module + ":" + name
	}
	if p.Arity < 0 {
		return name
	}
	return name + "/" + strconv.Itoa(p.Arity)
}

// ClauseID numbers the clauses of a run from 1, in the order of their
// declaration. 0 is none.
type ClauseID uint32

// A Clause is one clause, or the query, as a term with its places in the
// source. It does not change once it is declared.
type Clause struct {
	Pred   PredID  // 0 for the query
	Order  int64   // a predicate tries its clauses by rising Order
	Source *Source // nil for a clause that the program made
	Span   Span

	// Cells address one another from 0, and use the run's symbols. Cells[0] is
	// the head and Cells[1] the body.
	Cells []Cell
	// Spans[i] is the place of the term in Cells[i]. It is nil without a source.
	Spans []Span
	// Vars are the named variables, in the order in which an Enter event gives
	// their values.
	Vars []Variable
	// Goals are the parts of the body, in the order of the text. A fact has none.
	Goals []Goal
}

// A Variable is a named variable of a clause.
type Variable struct {
	Name string
	Addr int32 // its own cell, in Clause.Cells
}

// HelperMark starts the name of a variable that lowering has added, and that no
// view shows. What follows is the site of the nested call whose value it takes, or
// else the text that it stands for. Helpers come last among a clause's Vars.
const HelperMark = "#"

// IsHelper reports whether lowering has added the variable.
func (v Variable) IsHelper() bool { return strings.HasPrefix(v.Name, HelperMark) }

// A Site names a part of a clause's body: site n is Clause.Goals[n-1]. 0 is none.
type Site uint32

// A Goal is a part of a clause's body.
type Goal struct {
	Addr    int32 // the cell that holds it, in Clause.Cells
	Next    Site  // what comes after it when it succeeds
	Control bool  // a construct around the goals that follow it, with no box of its own
}

// An Operator is one entry of a language's operator table.
type Operator struct {
	Name     string
	Type     string // "xfx", "fy" and so on
	Priority int
}

// Declarations are what later events refer to. Each call of [Tracer.Declare]
// brings what is new since the call before; the first brings the whole
// program. A tracer may keep the elements, but not the slices.
type Declarations struct {
	Symbols   []string // they continue the table, which starts as NewSymbols does
	Sources   []*Source
	Preds     []Pred
	Clauses   []*Clause
	Retracted []ClauseID
	Operators []Operator // the whole table if it has changed, else nil
	Inputs    []Input
}

// InputKind tells where an [Input] came from.
type InputKind uint8

// The kinds of input.
const (
	InputText   InputKind = iota // bytes read from the user or from a file
	InputRandom                  // a seed for random numbers
	InputClock                   // a reading of a clock
	InputSystem                  // any other answer of the operating system
	// InputEffect is a change to the outside. Data says what was done, up to its first
	// zero byte, so that two runs can be compared; the rest is how it went.
	InputEffect
)

// An Input is something that a run learned from outside. Given the same
// inputs in the same order, an engine repeats the run.
type Input struct {
	Kind InputKind
	Data string
}
