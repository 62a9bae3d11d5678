// Package terms says how RELFUN's data and goals lie in cells, and shows them.
//
// A list is a chain of pairs. Any other structure is Structure(Constructor, Arguments),
// so that either part may be a variable. A call is a goal under its operator's
// name, or else Apply(Operator, Arguments), with its value as one more argument.
// The user's symbols are in lower case, so none of the names here can be theirs.
package terms

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

// The names of structures that are not the user's.
const (
	Structure = "Structure" // which is term.SymStructure, so that the machine selects clauses by the constructor
	// CompactMark comes before the name of a structure that is held as in Prolog. An
	// untraced run has those if its program names every constructor and every argument.
	CompactMark = "Compact "

	Apply   = "Apply"
	Unify   = "Unify"   // (Pattern, Value): is, as a premise
	Premise = "Premise" // (Value): a premise that is no call
	Holds   = "Holds"   // (Value) of a premise; a box only if that is false
	Known   = "Known"   // (Value) of a foot that is a variable; a box only if that is unknown
	Shape   = "Shape"   // (Term, Constructor, Arguments), of a list too

	// These have the call as it is written, the goals that it runs, and its value.
	Once  = "Once"
	Naf   = "Naf"
	Tupof = "Tupof"
)

// The symbols that are truth values.
const (
	True    = "true"
	False   = "false"
	Unknown = "unknown"
)

// IsList reports whether a dereferenced cell starts a list.
func IsList(c engine.Cell) bool { return c == engine.Nil || c.Kind() == engine.Pair }

// Parts are those of a structure or a call.
type Parts struct {
	IsCall bool
	Name   string      // the operator, if it has no cell
	Op     engine.Cell // else
	Args   []engine.Cell
	Tail   engine.Cell // Nil if there is no bar
}

// Split takes a dereferenced structure, list or goal apart, with up to most arguments.
// It reports false for any other term.
func Split(t *engine.Terms, c engine.Cell, most int) (p Parts, ok bool) {
	name, arity := NameOf(t, c), len(t.Args(c))
	compact, isCompact := strings.CutPrefix(name, CompactMark)
	switch {
	case IsList(c):
		p.Name = "tup"
		p.Args, p.Tail = recorded.In(t).Front(c, most)
	case c.Kind() != engine.Struct:
		return p, false
	case name == Structure && arity == 2, name == Apply && arity == 3:
		p.IsCall, p.Op = name == Apply, t.Arg(c, 0)
		p.Args, p.Tail = recorded.In(t).Front(t.Arg(c, 1), most)
	case isCompact:
		p = firstArguments(t, c, compact, arity, most)
	case name == Unify && arity == 2:
		p = firstArguments(t, c, "is", 2, 2)
		p.IsCall = true
	default:
		p = firstArguments(t, c, name, max(arity-1, 0), most)
		p.IsCall = true
	}
	return p, true
}

// firstArguments gives a structure that has more than most arguments itself as its tail.
func firstArguments(t *engine.Terms, c engine.Cell, name string, n, most int) Parts {
	p := Parts{Name: name, Tail: engine.Nil, Args: make([]engine.Cell, min(n, most))}
	for i := range p.Args {
		p.Args[i] = t.Arg(c, i)
	}
	if n > most {
		p.Tail = c
	}
	return p
}

// Shown returns the dereferenced term that the user is shown for a goal.
func Shown(t *engine.Terms, goal engine.Cell) engine.Cell {
	goal = t.Deref(goal)
	switch name, arity := NameOf(t, goal), len(t.Args(goal)); name {
	case Premise, Holds, Known, Shape, Once, Naf, Tupof:
		if arity > 0 {
			return t.Arg(goal, 0)
		}
	}
	return goal
}

// NameOf returns the name of a dereferenced Struct, or "".
func NameOf(t *engine.Terms, c engine.Cell) string {
	if c.Kind() != engine.Struct {
		return ""
	}
	return t.Symbols.Name(t.Header(c).Name())
}

// Is reports whether a dereferenced cell is the symbol with this name.
func Is(t *engine.Terms, c engine.Cell, name string) bool {
	its, isSymbol := recorded.In(t).AtomName(c)
	return isSymbol && its == name
}
