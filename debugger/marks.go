package debugger

import (
	"iter"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// Mark is a set of signs for a line's gutter.
type Mark uint8

// The marks.
const (
	MarkBreak   Mark = 1 << iota // a breakpoint
	MarkSpy                      // a clause of a spied predicate starts here
	MarkChoice                   // an open choice
	MarkCut                      // a clause or branch that the cursor's CUT removed, or that the manual cutter would
	MarkWarning                  // a warning
	MarkFault                    // an error
)

// A gutter collects the marks of some lines of a source.
type gutter struct {
	source *engine.Source
	first  int
	span   engine.Span
	marks  []Mark
}

func (g *gutter) put(place Place, mark Mark) {
	if place.Source == nil || place.Span.Start < g.span.Start || place.Span.Start > g.span.End || place.Source.Name != g.source.Name {
		return
	}
	line, _ := g.source.Position(place.Span.Start)
	g.putLine(line, mark)
}

func (g *gutter) putLine(line int, mark Mark) {
	if i := line - g.first; 0 <= i && i < len(g.marks) {
		g.marks[i] |= mark
	}
}

// Marks returns the marks of count lines of a source, from line first on.
func (s *Session) Marks(source *engine.Source, first, count int) (marks []Mark) {
	defer s.core.Survive()
	marks = make([]Mark, max(count, 0))
	g := &gutter{source: source, first: first, marks: marks}
	if source == nil {
		return g.marks
	}
	g.span = engine.Span{Start: source.Line(max(first, 1)).Start, End: source.Line(first + count - 1).End}
	for _, d := range s.core.Diagnostics {
		if d.Severity == engine.Warning {
			g.put(Place{d.Source, d.Span}, MarkWarning)
		} else {
			g.put(Place{d.Source, d.Span}, MarkFault)
		}
	}
	s.markPoints(g)
	if q := s.core.Question; q != nil {
		for _, clause := range q.AtStake {
			g.put(clausePlace(clause), MarkCut)
		}
	}
	if scene, ok := s.core.Scene(); ok {
		s.markChoices(g, scene)
	}
	return g.marks
}

func (s *Session) markPoints(g *gutter) {
	c := s.core
	for _, b := range c.Points.Breaks {
		if b.File == g.source.Name {
			g.putLine(b.Line, MarkBreak)
		}
	}
	if c.Recording == nil {
		return
	}
	for i, pred := range c.Recording.Preds() {
		id, mark := engine.PredID(i+1), Mark(0)
		if c.Points.Spy.Has(c.Recording, id) {
			mark = MarkSpy
		}
		for _, b := range c.Points.Breaks {
			if b.File == "" && b.Pred.Selects(pred) {
				mark |= MarkBreak
			}
		}
		if mark == 0 || pred.Library {
			continue
		}
		for _, place := range s.clausePlaces(id) {
			g.put(place, mark)
		}
	}
}

// A placeCache keeps where each predicate's clauses are written, for as long as no source is loaded.
type placeCache struct {
	recording *backtrace.Recording
	sources   int
	places    map[engine.PredID][]Place
}

func (s *Session) clausePlaces(pred engine.PredID) []Place {
	recording, cache := s.core.Recording, &s.written
	if cache.recording != recording || cache.sources != len(recording.Sources()) {
		*cache = placeCache{recording, len(recording.Sources()), map[engine.PredID][]Place{}}
	}
	places, known := cache.places[pred]
	if !known {
		for _, id := range recording.Clauses(pred, recording.Steps()) {
			places = append(places, clausePlace(recording.Clause(id)))
		}
		cache.places[pred] = places
	}
	return places
}

func (s *Session) markChoices(g *gutter, scene view.Scene) {
	const most = 500
	mark := func(choices iter.Seq[backtrace.Box], mark Mark) {
		count := 0
		for choice := range choices {
			g.put(placeOf(scene.ChoiceSpot(choice)), mark)
			if count++; count == most {
				break
			}
		}
	}
	mark(scene.Choices(), MarkChoice)
	if scene.Event().Kind != engine.Cut {
		return
	}
	mark(scene.Discarded(), MarkCut)
	later := scene.Later()
	for _, id := range later[:min(len(later), most)] {
		g.put(clausePlace(s.core.Recording.Clause(id)), MarkCut)
	}
}
