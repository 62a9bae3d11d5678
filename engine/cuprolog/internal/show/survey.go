package show

import (
	"errors"
	"io"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
)

// callsIn returns the predicates that the sources define, each with those that its clauses name.
func callsIn(sources []*engine.Source) map[engine.Pred][]engine.Pred {
	calls := map[engine.Pred][]engine.Pred{}
	v := viewOf(&engine.Terms{Symbols: engine.NewSymbols()})
	for _, source := range sources {
		for in := reader.New(source, v.Terms); ; v.Cells = v.Cells[:0] {
			item, err := in.Read()
			if errors.Is(err, io.EOF) {
				break
			}
			if err == nil && item.Kind == reader.Clause {
				own := v.predOf(item.Head.Cell)
				callees := calls[own]
				for _, goal := range append(item.Body, item.Constraint...) {
					callees = append(callees, v.predOf(goal.Cell))
				}
				calls[own] = callees
			}
		}
	}
	return calls
}

func (v view) predOf(literal Cell) engine.Pred {
	name, arity := v.Functor(literal)
	return engine.Pred{Name: name, Arity: arity}
}

// A survey finds the predicates that serve as constraints. A transformation uses
// their clauses without entering them.
type survey struct {
	calls map[engine.Pred][]engine.Pred
	used  map[engine.Pred]bool
	order []engine.Pred
}

// NewSurvey implements the method of [engine.Surveyor]. The survey is an [engine.Borrower].
func NewSurvey(sources []*engine.Source) engine.Survey {
	return &survey{calls: callsIn(sources), used: map[engine.Pred]bool{}}
}

func (s *survey) Port(port engine.EventKind, terms *engine.Terms, goal Cell) {
	v := viewOf(terms)
	if goal = v.Deref(goal); port != engine.Call || !v.Is(goal, Transform, 4) {
		return
	}
	for literal := range v.literalsOf(v.records(goal)) {
		for pending := []engine.Pred{v.predOf(literal)}; len(pending) > 0; pending = pending[1:] {
			if callees, defined := s.calls[pending[0]]; defined && !s.used[pending[0]] {
				s.used[pending[0]], s.order, pending = true, append(s.order, pending[0]), append(pending, callees...)
			}
		}
	}
}

func (s *survey) Uses(pred engine.Pred) bool { return s.used[pred] }

func (s *survey) Findings() []engine.Remark {
	if len(s.order) == 0 {
		return nil
	}
	return []engine.Remark{{Text: "Used by constraints, which enter no clause", Below: func() (below []engine.Remark) {
		for _, pred := range s.order {
			below = append(below, engine.Remark{Term: pred.String()})
		}
		return below
	}}}
}
