package system

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// doubts returns what is probably not meant in a clause.
func (s *System) doubts(c clause) []slip {
	var doubts []slip
	for _, goal := range c.premises {
		if doubt := s.doubtOf(goal.Cell); doubt != "" {
			doubts = append(doubts, slip{goal.Span, doubt})
		}
	}
	if comma := s.findComma(append([]placed.Term{c.head}, c.premises...)); comma != nil {
		doubts = append(doubts, *comma)
	}
	return doubts
}

func (s *System) doubtOf(goal cell) string {
	name, named := s.nameOf(goal)
	length, tail := s.m.SkipList(goal)
	switch p := s.primitives[name]; {
	case goal == s.m.NewAtom(":-"), goal == s.m.NewAtom("<-"):
		return "no sign stands between a head and its premises"
	case goal.Kind() == engine.Atom && goal != engine.Nil && s.m.Name(goal) != "t":
		return fmt.Sprintf("a goal that is no list always holds; to call %[1]s, write (%[1]s)", s.m.Name(goal))
	case !named || s.hasClauses(name):
		return ""
	case s.name(name) == "!":
		return "this goal fails; " + misplacedCut
	case p != noPrimitive && tail == engine.Nil && length-1 != p.arity():
		return wording.WrongCount("the primitive "+s.name(name), p.arity(), p.arity(), length-1)
	default:
		return ""
	}
}

// findComma blames the first of some terms that has a comma and no backquote, as in (likes ann, wine).
func (s *System) findComma(terms []placed.Term) *slip {
	for _, t := range terms {
		var hasComma, hasBackquote bool
		s.m.Walk(t.Cell, func(sub cell) bool {
			hasComma, hasBackquote = hasComma || s.startsWith(sub, sexpr.Unquote), hasBackquote || s.startsWith(sub, sexpr.Backquote)
			return true
		})
		if hasComma && !hasBackquote {
			return &slip{t.Span, "a comma has a meaning only after a backquote; spaces divide the elements of a list"}
		}
	}
	return nil
}
