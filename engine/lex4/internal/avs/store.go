package avs

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/letters"
)

// A Store makes and changes values on a machine's heap.
type Store struct {
	View
	m       *machine.Machine
	Classes ByName[Class]

	// Clash is why the latest operation failed, and Deferred what it has left to do.
	Clash    Clash
	Deferred []Deferred

	meetings []meeting
	features []Feature
	rootPath Cell
	cycles   cycleFinder
	copier   copier
}

// A Class is what unification knows of a name.
type Class struct {
	// Choices is a Choice among constants, if the class is nothing else. Any other
	// class must be evaluated.
	Choices term.Stored
}

// A Deferred is a part of an operation that has to wait until Node, a Choice or
// the name of a class, has been replaced by each of its values in turn.
type Deferred struct{ Node, Left, Right, Path Cell }

// A Clash is two values that an operation cannot join.
type Clash struct {
	Reason      Reason
	Path        Cell // the list of attributes that leads to them, innermost first
	Left, Right Cell
}

// A Reason tells what kind of clash it is.
type Reason string

// The reasons.
const (
	Differ     Reason = "differ"     // they do not unify
	Cyclic     Reason = "cyclic"     // Left would lie inside itself
	Lacks      Reason = "lacks"      // Left has no attribute Right to subtract
	Unequal    Reason = "unequal"    // Right cannot be subtracted from Left
	Unifies    Reason = "unifies"    // but they must not
	Subtracts  Reason = "subtracts"  // but it must not
	Incomplete Reason = "incomplete" // Left is a goal that waits for a value
	Stated     Reason = "stated"     // Left and Right are Constants: a sentence, and another or none
)

// NewStore returns the store of a machine.
func NewStore(m *machine.Machine) *Store { return &Store{View: Prepare(&m.Terms), m: m} }

// Prepare is NewView for a store in which values are to be made.
func Prepare(terms *engine.Terms) View {
	return newView(terms, func(name string) (engine.Symbol, bool) { return terms.Symbols.Intern(name), true })
}

func (v *View) newNode(kind Kind, content Cell, place Place) Cell {
	addr := len(v.Cells)
	v.Cells = append(v.Cells, v.headers[kind], engine.PointerCell(engine.Var, addr+1), content, Cell(place))
	v.Cells = v.Cells[:addr+1+v.headers[kind].Arity()]
	return engine.PointerCell(engine.Struct, addr)
}

// NewConstant adds the node of an atom, an integer or a string.
func (v *View) NewConstant(content Cell, place Place) Cell {
	return v.newNode(Constant, content, place)
}

// NewChoice adds a disjunction.
func (v *View) NewChoice(alternatives []Cell, place Place) Cell {
	return v.newNode(Choice, v.NewList(alternatives, engine.Nil), place)
}

// NewNegation adds the value that is anything but some Constants.
func (v *View) NewNegation(excluded []Cell, place Place) Cell {
	return v.newNode(Negation, v.NewList(excluded, engine.Nil), place)
}

// NewStructure adds a structure. There is at least one feature, and their names differ.
func (v *View) NewStructure(features ...Feature) Cell {
	first := v.newFeature(features[0])
	for _, f := range features[1:] {
		tail := len(v.Cells) - 1
		next := v.newFeature(f)
		v.Cells[tail] = next
	}
	return v.newNode(Structure, first, Nowhere)
}

func (v *View) newFeature(f Feature) Cell {
	addr := len(v.Cells)
	v.Cells = append(v.Cells, v.headers[feature], f.Name, f.Value, Cell(f.Place), engine.PointerCell(engine.Var, addr+4))
	return engine.PointerCell(engine.Struct, addr)
}

// ClassOf returns the class that a resolved value names, or nil.
func (s *Store) ClassOf(node Cell, kind Kind) *Class {
	if kind != Constant {
		return nil
	}
	return s.Classes.Get(s.Content(node))
}

// Replace makes a resolved Choice, or the name of a class, stand for one of its values.
func (s *Store) Replace(node, value Cell) {
	value, kind := s.Resolve(value)
	if kind == Variable || s.Identity(value) == s.Identity(node) {
		open := s.newNode(Open, 0, Nowhere)
		if kind == Variable {
			s.m.Unify(value, open)
		}
		value = open
	}
	s.merge(node, value)
}

// Expand replaces the name of a class that has Choices by them.
func (s *Store) Expand(node Cell, class *Class) {
	choices := s.m.Load(class.Choices)
	s.Cells[choices.Addr()+3] = Cell(s.PlaceOf(node))
	if only := s.Content(choices); s.Arg(only, 1) == engine.Nil {
		choices = s.Arg(only, 0)
	}
	s.merge(node, choices)
}

func (s *Store) merge(node, into Cell) { s.m.Unify(s.Identity(node), into) }

// sameContent takes two spellings of a string's letters for the same.
func (s *Store) sameContent(a, b Cell) bool {
	a, b = s.Content(a), s.Content(b)
	if a.Kind() != engine.Boxed || b.Kind() != engine.Boxed {
		return a == b
	}
	return s.m.SameBox(a, b) || s.IsString(a) && s.IsString(b) && letters.Same(s.Text(a), s.Text(b))
}

// lists reports whether one of a node's members is the same as a Constant.
func (s *Store) lists(node, constant Cell) bool {
	for member := range s.Members(node) {
		if member = s.Deref(member); s.KindOf(member) == Constant && s.sameContent(member, constant) {
			return true
		}
	}
	return false
}

// isPlain reports whether a node's members are all constants, and none of them a class.
func (s *Store) isPlain(node Cell) bool {
	for member := range s.Members(node) {
		if member = s.Deref(member); s.KindOf(member) != Constant || s.ClassOf(member, Constant) != nil {
			return false
		}
	}
	return true
}

// sameMembers reports whether two nodes list the same constants.
func (s *Store) sameMembers(a, b Cell) bool {
	covers := func(a, b Cell) bool {
		for member := range s.Members(b) {
			if member = s.Deref(member); s.KindOf(member) != Constant || !s.lists(a, member) {
				return false
			}
		}
		return true
	}
	return covers(a, b) && covers(b, a)
}
