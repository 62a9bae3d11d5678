package eval

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// A clause is one of the program's, as it was read.
type clause struct {
	*syntax.Clause
	source *engine.Source
}

// A procedure names the clauses that some calls try.
type procedure struct {
	name  string
	arity int // or one of the following
}

const (
	anyArity   = -1 - iota // all whose operator is the name
	structured             // all whose operator is a structure with the name as its constructor
	anyName                // the whole program, for a free operator
)

// maxSpread bounds the arguments of a call that get a register each.
const maxSpread = 255

// isSpread reports whether the procedure takes its arguments one by one. The others
// take the operator and the list of the arguments.
func (p procedure) isSpread() bool { return p.arity >= 0 }

func (p procedure) shown() engine.Pred {
	return engine.Pred{Name: p.name, Arity: max(p.arity, anyArity)}
}

// An index divides a program into procedures. It is made anew when that changes.
type index struct {
	all      []*clause
	members  map[procedure][]*clause // without those of open
	defined  []procedure             // in the order of their first clauses
	variadic map[string]bool
	open     []*clause // those whose operator has no name, which any call may reach
	footed   map[procedure]bool
	// These are nil until they are asked for.
	symbols, constructors map[string]bool
}

func newIndex(clauses []*clause) *index {
	ix := &index{all: clauses, members: map[procedure][]*clause{}, variadic: map[string]bool{}, footed: map[procedure]bool{}}
	var named []procedure
	for _, c := range clauses {
		for _, p := range ix.proceduresOf(c) {
			if ix.members[p] == nil {
				named = append(named, p)
			}
			ix.members[p], ix.footed[p] = append(ix.members[p], c), ix.footed[p] || c.Footed
		}
	}
	ix.defined = slices.DeleteFunc(named, func(p procedure) bool { return p.arity != structured && p.isSpread() == ix.isGeneral(p.name) })
	return ix
}

// proceduresOf notes what a head tells about its name.
func (ix *index) proceduresOf(c *clause) []procedure {
	head, root := c.Head, c.Head.Op
	for root.Op != nil {
		root = root.Op
	}
	switch {
	case root.Kind != syntax.Symbol:
		ix.open = append(ix.open, c)
		return nil
	case root != head.Op:
		return []procedure{{root.Text, structured}}
	case head.Tail != nil || len(head.Args) > maxSpread:
		ix.variadic[root.Text] = true
		return []procedure{{root.Text, anyArity}}
	default:
		return []procedure{{root.Text, anyArity}, {root.Text, len(head.Args)}}
	}
}

// isGeneral reports whether the number of a call's arguments does not choose among a name's clauses.
func (ix *index) isGeneral(name string) bool { return ix.variadic[name] || len(ix.open) > 0 }

// defines reports whether the program has its own clauses for a call, whose arity may be anyArity.
func (ix *index) defines(name string, arity int) bool {
	return ix.variadic[name] || ix.members[procedure{name, arity}] != nil
}

// called returns the procedure that a call goes to.
func (ix *index) called(name string, arity int) procedure {
	if ix.isGeneral(name) || arity > maxSpread {
		arity = anyArity
	}
	return procedure{name, arity}
}

func (ix *index) clauses(p procedure) []*clause {
	switch {
	case p.arity == anyName:
		return ix.all
	case len(ix.open) == 0 || p.isSpread():
		return ix.members[p]
	}
	wanted := map[*clause]bool{}
	for _, c := range slices.Concat(ix.members[p], ix.open) {
		wanted[c] = true
	}
	return slices.DeleteFunc(slices.Clone(ix.all), func(c *clause) bool { return !wanted[c] })
}

// isFunction reports whether a procedure has a footed clause.
func (ix *index) isFunction(p procedure) bool {
	if p.arity == anyName {
		return slices.ContainsFunc(ix.all, isFooted)
	}
	return ix.footed[p] || !p.isSpread() && slices.ContainsFunc(ix.open, isFooted)
}

func isFooted(c *clause) bool { return c.Footed }

// isLoose reports whether a structure leaves its constructor or the number of its arguments open.
func isLoose(n *syntax.Node) bool {
	return n.Kind == syntax.Structure && !n.IsList() && (n.Op.Kind != syntax.Symbol || n.Tail != nil)
}

// allowsCompact reports whether a run can hold every structure as Prolog does.
func (ix *index) allowsCompact(query *syntax.Clause) bool {
	forbids := func(n *syntax.Node) bool { return isLoose(n) || n.IsSymbol(clauseName) }
	return query.Find(forbids) == nil && !slices.ContainsFunc(ix.all, func(c *clause) bool { return c.Find(forbids) != nil })
}

// mentions reports whether a clause has a symbol.
func (ix *index) mentions(name string) bool {
	if ix.symbols == nil {
		ix.symbols = map[string]bool{}
		for _, c := range ix.all {
			c.Find(func(n *syntax.Node) bool {
				if n.Kind == syntax.Symbol {
					ix.symbols[n.Text] = true
				}
				return false
			})
		}
	}
	return ix.symbols[name]
}

// takesApart reports whether a head has a structure with this constructor.
func (ix *index) takesApart(name string) bool {
	if ix.constructors == nil {
		ix.constructors = map[string]bool{}
		for _, c := range ix.all {
			c.Head.Find(func(n *syntax.Node) bool {
				if n.Kind == syntax.Structure && n.Op.Kind == syntax.Symbol {
					ix.constructors[n.Op.Text] = true
				}
				return false
			})
		}
	}
	return ix.constructors[name]
}
