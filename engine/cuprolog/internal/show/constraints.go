package show

import (
	"iter"
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
)

// InForce implements [engine.Constrainer].
func (Notation) InForce(terms *engine.Terms, count int) []Cell {
	v := viewOf(terms)
	var literals []Cell
	for record := range v.alive(v.stored(StoreRecords)) {
		if len(literals) == count {
			break
		}
		literals = append(literals, v.Arg(record, 0))
	}
	slices.Reverse(literals)
	return literals
}

// Folded implements the method of [engine.Folder].
func Folded() (box engine.Pred, inside []engine.Pred) {
	for _, name := range StepNames() {
		inside = append(inside, engine.Pred{Module: Module, Name: name, Arity: -1, Library: true})
	}
	return engine.Pred{Module: Module, Name: Transform[1:], Arity: -1, Library: true}, inside
}

// definitionOf returns that of a literal's predicate, if it is a new one.
func (v view) definitionOf(literal Cell) (Cell, bool) {
	if literal.Kind() != engine.Struct {
		return 0, false
	}
	for definition := range v.structures(v.stored(StoreDefinitions), Definition, 2) {
		if meaning := v.Arg(definition, 0); v.Is(meaning, Means, 2) {
			if head := v.Arg(meaning, 0); head.Kind() == engine.Struct && v.Header(head) == v.Header(literal) {
				return definition, true
			}
		}
	}
	return 0, false
}

// Parts implements [engine.Divider]. A variable opens into its constraint.
// A literal of a new predicate opens into what
// that stands for and its clauses, and each of those into the new predicates that it names.
func (Notation) Parts(terms *engine.Terms, _, term Cell) ([]engine.Part, bool) {
	v := viewOf(terms)
	term = v.Deref(term)
	if term.Kind() == engine.AttVar {
		return numbered("constraint", v.literalsOf(v.alive(v.Cells[term.Addr()+1]))), true
	}
	if definition, isNew := v.definitionOf(term); isNew {
		return append([]engine.Part{{Name: "means", Term: v.Arg(definition, 0)}}, numbered("clause", v.Items(v.Arg(definition, 1)))...), true
	}
	switch name, arity := v.Functor(term); {
	case (name == Rule || name == Means) && arity == 2:
		return v.newAmong(v.Arg(term, 1)), true
	case name == Conjunction && arity == 1:
		return v.newAmong(v.Arg(term, 0)), true
	case name == Parts && arity == 1:
		return numbered("part", v.Items(v.Arg(term, 0))), true
	case name == Transform && arity == 4:
		return append(numbered("given", v.literalsOf(v.records(term))), numbered("result", v.Items(v.Arg(term, 2)))...), true
	case v.isStep(term):
		parts := []engine.Part{{Name: "of", Term: v.Arg(term, 0)}, {Name: "with", Term: v.Arg(term, 1)}, {Name: "gives", Term: v.Arg(term, 2)}}
		return slices.DeleteFunc(parts, func(part engine.Part) bool { return part.Term.Kind() != engine.Struct }), true
	default:
		return nil, false
	}
}

func (v view) isStep(c Cell) bool {
	name, arity := v.Functor(c)
	return arity == 4 && len(name) > 1 && name[0] == '$' && slices.Contains(StepNames(), name[1:])
}

func (v view) newAmong(literals Cell) []engine.Part {
	return numbered("calls", func(yield func(Cell) bool) {
		for literal := range v.Items(literals) {
			if _, isNew := v.definitionOf(literal); isNew && !yield(literal) {
				return
			}
		}
	})
}

// numbered gives parts a name, with numbers if there are several.
func numbered(name string, terms iter.Seq[Cell]) []engine.Part {
	const most = 1000
	var parts []engine.Part
	for term := range terms {
		if parts = append(parts, engine.Part{Name: name + strconv.Itoa(len(parts)+1), Term: term}); len(parts) == most {
			break
		}
	}
	if len(parts) == 1 {
		parts[0].Name = name
	}
	return parts
}
