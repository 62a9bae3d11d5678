package avs

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// A level is a structure from which another is being subtracted.
type level struct {
	node       Cell
	left       []Feature // what remains of it
	subtrahend []Feature // still to come; the first is under way
}

type outcome uint8

const (
	gone outcome = iota // nothing is left of the value
	reduced
	descended
	stuck // on a Clash or a Deferred
)

// Subtract returns what is left of a value, and changes neither. If it reports
// false and has Deferred something, it must be called again after that.
func (s *Store) Subtract(left, right Cell) (Cell, bool) {
	s.Deferred = s.Deferred[:0]
	s.features = s.features[:0]
	levels := make([]level, 0, 4)
	for {
		rest, result := s.difference(&levels, left, right)
		for result != stuck && len(levels) > 0 {
			top := &levels[len(levels)-1]
			if result != descended {
				top.settle(rest, result)
			}
			if len(top.subtrahend) > 0 {
				break
			}
			rest, result = s.remainder(top.left)
			levels = levels[:len(levels)-1]
		}
		switch {
		case result == stuck:
			return 0, false
		case len(levels) == 0 && result == gone:
			return s.NewVar(), true
		case len(levels) == 0:
			return rest, true
		}
		top := &levels[len(levels)-1]
		next := top.subtrahend[0]
		i := indexOf(top.left, next.Name)
		if i < 0 {
			s.Clash = Clash{Lacks, s.pathOf(levels[:len(levels)-1]), top.node, s.NewConstant(next.Name, next.Place)}
			return 0, false
		}
		left, right = top.left[i].Value, next.Value
	}
}

// featuresOf returns those of a structure, in room that lasts until the next subtraction.
func (s *Store) featuresOf(node Cell) []Feature {
	first := len(s.features)
	for f := range s.Features(node) {
		s.features = append(s.features, f)
	}
	return slices.Clip(s.features[first:])
}

func indexOf(features []Feature, name Cell) int {
	return slices.IndexFunc(features, func(f Feature) bool { return f.Name == name })
}

// settle takes the result for the feature that was under way.
func (l *level) settle(rest Cell, result outcome) {
	if i := indexOf(l.left, l.subtrahend[0].Name); result == gone {
		l.left = slices.Delete(l.left, i, i+1)
	} else {
		l.left[i].Value = rest
	}
	l.subtrahend = l.subtrahend[1:]
}

func (s *Store) remainder(features []Feature) (Cell, outcome) {
	if len(features) == 0 {
		return 0, gone
	}
	return s.NewStructure(features...), reduced
}

// difference takes one step: it subtracts two values, or adds a level for them.
func (s *Store) difference(levels *[]level, left, right Cell) (Cell, outcome) {
	a, kindA := s.Resolve(left)
	b, kindB := s.Resolve(right)
	reason := Unequal
	switch {
	case s.identical(a, kindA, b, kindB) && (len(*levels) > 0 || kindA > Open):
		return 0, gone
	case kindA <= Open || kindB <= Open:
	case kindA == Choice || s.ClassOf(a, kindA) != nil:
		return s.postpone(a)
	case kindB == Choice:
		return s.postpone(b)
	case kindA == Structure && kindB == Structure:
		*levels = append(*levels, level{a, s.featuresOf(a), s.featuresOf(b)})
		return 0, descended
	case kindA == Structure && kindB == Constant:
		features := s.featuresOf(a)
		if i := indexOf(features, s.Content(b)); i >= 0 {
			return s.remainder(slices.Delete(features, i, i+1))
		}
		if class := s.ClassOf(b, kindB); class != nil && class.Choices == nil {
			return s.postpone(b)
		}
		reason = Lacks
	}
	s.Clash = Clash{reason, s.pathOf(*levels), a, b}
	return 0, stuck
}

func (s *Store) identical(a Cell, kindA Kind, b Cell, kindB Kind) bool {
	switch {
	case kindA != kindB || kindA == Variable:
		return a == b
	case s.Identity(a) == s.Identity(b):
		return true
	case kindA == Constant:
		return s.sameContent(a, b)
	}
	return (kindA == Choice || kindA == Negation) && s.sameMembers(a, b)
}

func (s *Store) postpone(node Cell) (Cell, outcome) {
	s.Deferred = append(s.Deferred, Deferred{Node: node})
	return 0, stuck
}

func (s *Store) pathOf(levels []level) Cell {
	path := engine.Nil
	for _, l := range levels {
		path = s.NewPair(l.subtrahend[0].Name, path)
	}
	return path
}
