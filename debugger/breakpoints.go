package debugger

import (
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/points"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// ToggleBreak sets or removes a breakpoint: on the goal at column of that line,
// or with column 0 on the whole line. Both count from 1.
func (s *Session) ToggleBreak(source *engine.Source, line, column int) error {
	if source == nil || source.Name == "" {
		return errors.New("a breakpoint needs a line of a file")
	}
	defer s.core.KeepBreaks()
	b := points.NewBreak(source, line, column)
	if s.core.Points.RemoveBreak(b) || column > 0 && s.removeLineBreak(b) {
		s.core.Notef("removed the breakpoint on %s", b.Where())
		return nil
	}
	if err := s.checkBreak(b); err != nil {
		return err
	}
	s.core.Points.AddBreak(b)
	s.core.Notef("breakpoint on %s", b.Where())
	return nil
}

// removeLineBreak removes the breakpoint on the whole line of one on a goal.
func (s *Session) removeLineBreak(b *points.Break) bool {
	for _, other := range s.core.Points.Breaks {
		if other.Covers(b) {
			*b = *other
			return s.core.Points.RemoveBreak(b)
		}
	}
	return false
}

// checkBreak refuses a condition that cannot be read, and a place that is known to hold no goal.
func (s *Session) checkBreak(b *points.Break) error {
	var diagnostic *engine.Diagnostic
	if b.Condition != "" {
		if _, err := b.Test(s.core.Language, s.core.Operators()); errors.As(err, &diagnostic) {
			return fmt.Errorf("the condition cannot be read: %s", diagnostic.Message)
		}
	}
	for _, source := range s.Sources() {
		if line := source.Line(b.Line); source.Name == b.File && strings.TrimSpace(source.Text[line.Start:line.End]) == "" {
			return fmt.Errorf("line %d of %s is empty", b.Line, b.File)
		}
	}
	if b.File == "" || s.core.Steps() == 0 {
		return nil
	}
	known := false
	for spot := range s.spots() {
		if b.Holds(spot) || b.LiesIn(spot) {
			return nil
		}
		known = known || spot.Clause.Source.Name == b.File
	}
	if !known {
		return nil // it may have been loaded since the run began
	}
	return fmt.Errorf("there is no goal or head at %s", b.Where())
}

// spots yields the heads and goals of the run's clauses that have a source.
func (s *Session) spots() iter.Seq[view.Spot] {
	recording := s.core.Recording
	return func(yield func(view.Spot) bool) {
		for pred := range recording.Preds() {
			for _, id := range recording.Clauses(engine.PredID(pred+1), recording.Steps()) {
				clause := recording.Clause(id)
				if clause.Source == nil {
					continue
				}
				for site := 0; site <= len(clause.Goals); site++ {
					spot := view.Spot{Clause: clause}
					if site > 0 {
						spot.Addr = int(clause.Goals[site-1].Addr)
					}
					if !yield(spot) {
						return
					}
				}
			}
		}
	}
}
