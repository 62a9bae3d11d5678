package view

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// ChoiceSpot returns what an open choice would try: a clause's head, a branch,
// or else the library goal that can succeed again.
func (s Scene) ChoiceSpot(choice backtrace.Box) Spot {
	switch {
	case choice.Next != 0:
		return Spot{Clause: s.clause(choice.Next)}
	case choice.Branch && choice.Site != 0:
		return siteOf(s.clause(s.Box(choice.Parent).Clause), choice.Site)
	default:
		spot, _ := s.Locate(s.Owner(choice).Slot)
		return spot
	}
}

// Owner returns the box that a choice belongs to: itself, or a branch's parent.
func (s Scene) Owner(choice backtrace.Box) backtrace.Box {
	if choice.Branch {
		return s.Box(choice.Parent)
	}
	return choice
}

// farBack is the age, in steps, past which winding the terms back to a choice
// takes too long for a view.
const farBack = 50_000

// ChoiceText describes an open choice, such as "prince(X), clause 2". With a
// limit, a choice made long ago shows no arguments.
func (s Scene) ChoiceText(choice backtrace.Box, limit int) string {
	goal := s.choiceGoal(choice, limit)
	switch {
	case choice.Next != 0:
		return fmt.Sprintf("%s, clause %d", goal, s.clauseNumber(choice, choice.Next))
	case choice.Branch:
		return goal + ", another branch"
	default:
		return goal + ", more answers"
	}
}

func (s Scene) choiceGoal(choice backtrace.Box, limit int) (text string) {
	owner, spot := s.Owner(choice), Spot{}
	if choice.Branch {
		spot = siteOf(s.clause(owner.Clause), choice.Site)
	}
	switch {
	case spot.Clause != nil && limit > 0 && s.Step()-choice.Called > farBack:
		return s.Written(spot.Clause, spot.Clause.Cells[spot.Addr], limit)
	case spot.Clause != nil:
		s.AtCall(choice.Slot, func() { text = s.Instance(spot, owner.Slot, limit) })
		return text
	case limit > 0 && s.Step()-owner.Called > farBack && s.Goal(owner.Slot).IsCompound():
		return s.Pred(owner.Slot).String()
	case !s.Goal(owner.Slot).IsPointer():
		return s.GoalText(owner.Slot, limit)
	default:
		return s.GoalAsCalled(owner.Slot, limit)
	}
}

// clauseNumber counts from 1 among the clauses that a box's call could see.
func (s Scene) clauseNumber(box backtrace.Box, id engine.ClauseID) int {
	index, _ := slices.BinarySearchFunc(s.viewer.recording.Clauses(box.Pred, box.Called), s.clause(id).Order,
		func(other engine.ClauseID, order int64) int { return cmp.Compare(s.clause(other).Order, order) })
	return index + 1
}
