package show

import (
	"errors"
	"io"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
)

// A definition is what the sources tell of a predicate.
type definition struct {
	source  *engine.Source // and span, of its first clause
	span    engine.Span
	callees []engine.Pred
}

func definitionsIn(sources []*engine.Source) map[engine.Pred]*definition {
	defined := map[engine.Pred]*definition{}
	v := viewOf(&engine.Terms{Symbols: engine.NewSymbols()})
	for _, source := range sources {
		for in := reader.New(source, v.Terms); ; v.Cells = v.Cells[:0] {
			item, err := in.Read()
			if errors.Is(err, io.EOF) {
				break
			}
			if err != nil || item.Kind != reader.Clause {
				continue
			}
			own := v.predOf(item.Head.Cell)
			if defined[own] == nil {
				defined[own] = &definition{source: source, span: item.Span}
			}
			d := defined[own]
			for _, goal := range append(item.Body, item.Constraint...) {
				d.callees = append(d.callees, v.predOf(goal.Cell))
			}
		}
	}
	return defined
}

func (v view) predOf(literal Cell) engine.Pred {
	name, arity := v.Functor(literal)
	return engine.Pred{Name: name, Arity: arity}
}

// A survey finds the predicates that serve as constraints. A transformation uses
// their clauses without entering them.
type survey struct {
	defined map[engine.Pred]*definition
	used    map[engine.Pred]bool
	order   []engine.Pred
}

// NewSurvey implements the method of [engine.Surveyor]. The survey is an [engine.Borrower].
func NewSurvey(sources []*engine.Source) engine.Survey {
	return &survey{defined: definitionsIn(sources), used: map[engine.Pred]bool{}}
}

func (s *survey) Port(port engine.EventKind, terms *engine.Terms, goal Cell) {
	v := viewOf(terms)
	if goal = v.Deref(goal); port != engine.Call || !v.Is(goal, Transform, 4) {
		return
	}
	for literal := range v.literalsOf(v.records(goal)) {
		for pending := []engine.Pred{v.predOf(literal)}; len(pending) > 0; pending = pending[1:] {
			if d := s.defined[pending[0]]; d != nil && !s.used[pending[0]] {
				s.used[pending[0]], s.order, pending = true, append(s.order, pending[0]), append(pending, d.callees...)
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
