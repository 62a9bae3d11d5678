package debugger

import (
	"cmp"
	"errors"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/match"
	"github.com/byrd-debugger/byrd/debugger/internal/points"
	"github.com/byrd-debugger/byrd/debugger/internal/preds"
	"github.com/byrd-debugger/byrd/engine"
)

// searchWidth is how much of a goal a text is looked for in.
const searchWidth = 500

func (s *Session) search(args string, backward bool) error {
	c := s.core
	if s.sought = cmp.Or(args, s.sought); s.sought == "" {
		return errors.New("give a text, a goal pattern such as fib(20,_), or a port")
	}
	search, until, side := s.readSearch(s.sought), c.Steps(), "after"
	if search.From, search.Backward = c.Cursor, backward; backward {
		until, side = 1, "before"
	}
	c.Start("searching", func() error {
		step, err := c.Find(search, until)
		switch {
		case errors.Is(err, engine.ErrAborted):
			c.Notef("the search was cancelled")
		case err != nil:
			return err
		case step == 0:
			c.Notef("no recorded step %s this one matches %s", side, s.sought)
		default:
			c.MoveTo(step)
		}
		return nil
	})
	return nil
}

func (s *Session) readSearch(text string) backtrace.Search {
	word, rest := firstWord(text)
	port, hasPort := points.PortNamed(word)
	if hasPort {
		text = rest
	}
	ids, matches := s.readGoalSearch(text)
	return backtrace.Search{MaxDepth: backtrace.AnyDepth, Preds: ids, Match: func(state *backtrace.State) bool {
		return (!hasPort || points.StandsFor(port, state.Event().Kind)) && matches(state)
	}}
}

// readGoalSearch takes a predicate's indicator, a pattern for one of the run's
// predicates, or else a text. With the first two the index can be used.
func (s *Session) readGoalSearch(text string) ([]engine.PredID, func(*backtrace.State) bool) {
	c := s.core
	all := func(*backtrace.State) bool { return true }
	if text == "" {
		return nil, all
	}
	if name := preds.Parse(text); name.Pred().Arity >= 0 {
		if ids := s.predsNamed(name); len(ids) > 0 {
			return ids, all
		}
	}
	if pattern := s.readPattern(text); pattern != nil {
		name, arity, _ := pattern.Name()
		if _, endsInValue := c.Language.(engine.Functional); endsInValue {
			arity--
		}
		if ids := s.predsNamed(preds.Of(engine.Pred{Name: name, Arity: arity})); len(ids) > 0 {
			return ids, func(state *backtrace.State) bool {
				return pattern.Covers(state.Terms(), state.Goal(state.Event().Slot))
			}
		}
	}
	// Terms are shown without spaces after commas, and typed with them.
	text = strings.ReplaceAll(text, ", ", ",")
	return nil, func(state *backtrace.State) bool {
		scene := c.Viewer.Scene(state)
		shown := scene.PortGoal(searchWidth)
		if kind := state.Event().Kind; kind == engine.Value || kind == engine.Exception {
			shown += " " + scene.TermText(searchWidth)
		}
		return strings.Contains(strings.ReplaceAll(shown, ", ", ","), text)
	}
}

func (s *Session) predsNamed(name preds.Name) []engine.PredID {
	var set preds.Set
	set.Add(name)
	return set.IDs(s.core.Recording)
}

// readPattern returns nil unless the text is a compound term.
func (s *Session) readPattern(text string) *match.Pattern {
	reader, ok := s.core.Language.(engine.Reader)
	if !ok {
		return nil
	}
	terms := &engine.Terms{Symbols: engine.NewSymbols()}
	term, err := reader.ReadTerm(text, s.core.Operators(), terms)
	if err != nil || !terms.Deref(term).IsCompound() {
		return nil
	}
	return &match.Pattern{Terms: terms, Term: term}
}
