package backtrace

import (
	"math"
	"sort"

	"github.com/byrd-debugger/byrd/backtrace/internal/codec"
	"github.com/byrd-debugger/byrd/backtrace/internal/lru"
	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

// The kinds of frame. Their numbers are part of the format.
const (
	kindHead store.Kind = iota + 1
	kindEnd
	kindChunk
	kindKeyframe
	kindPage
	kindRelics
	kindSymbols
	kindSources
	kindPreds
	kindOperators
	kindClauses
	kindEdits
	kindOutput
	kindAnswers
	kindInputs
	kindInterventions
)

// A tape is the stored steps of a run, with the index to them.
type tape struct {
	store    *store.Store
	name     string // of the file, for messages
	limits   limits
	err      error
	chunks   []chunk      // they follow one another, from the first step not purged
	open     *codec.Chunk // the events of the last chunk, while it grows
	relicsID int          // the frame that lists the steps that a purge has spared
	relics   *relics      // nil until it is read

	events      *lru.Cache[*codec.Chunk]
	outlines    *lru.Cache[*codec.Outline]
	openOutline *codec.Outline
}

// limits bound what the events of a tape may hold.
type limits struct {
	memory  int
	preds   engine.PredID
	clauses engine.ClauseID
}

// admit reports whether an event's predicate and clauses were declared.
func (l *limits) admit(e *codec.Event) bool {
	switch e.Form.Kind() {
	case engine.Call, engine.Eval:
		return engine.PredID(e.First) <= l.preds
	case engine.Enter, engine.Reject:
		return engine.ClauseID(max(e.First, e.Second)) <= l.clauses
	default:
		return true
	}
}

func newTape(s *store.Store, name string) *tape {
	return &tape{
		store: s, name: name, limits: limits{wire.MaxCount, math.MaxUint32, math.MaxUint32},
		events: lru.New[*codec.Chunk](16 << 20), outlines: lru.New[*codec.Outline](16 << 20),
	}
}

// steps returns the number of the last step.
func (t *tape) steps() int { return t.chunks[len(t.chunks)-1].last() }

// purged returns the number of the last step that no chunk holds.
func (t *tape) purged() int { return t.chunks[0].first }

// chunkAt returns the index of the chunk that holds a step, or else of the last.
func (t *tape) chunkAt(step int) int {
	return sort.Search(len(t.chunks)-1, func(i int) bool { return t.chunks[i].last() >= step })
}

// keyChunk returns the nearest chunk, from i back, that can be replayed by itself.
func (t *tape) keyChunk(i int) int {
	for i > 0 && t.chunks[i].keyframe == 0 {
		i--
	}
	return i
}

func (t *tape) eventsOf(i int) (*codec.Chunk, error) {
	id := t.chunks[i].id
	if id == 0 {
		return t.open, nil
	}
	if events, found := t.events.Get(id); found {
		return events, nil
	}
	data, err := t.store.Read(id, kindChunk, nil)
	if err != nil {
		return nil, err
	}
	events, err := codec.Parse(data)
	if err != nil {
		return nil, damage(err)
	}
	t.events.Put(id, events, len(data)+events.Bytes()/4)
	return events, nil
}

// outline returns the ports and depths of a chunk's steps, or nil after a fault.
func (t *tape) outline(i int) *codec.Outline {
	c := &t.chunks[i]
	outline := t.openOutline
	if c.id != 0 {
		if cached, found := t.outlines.Get(c.id); found {
			return cached
		}
		outline = codec.NewOutline(c.level, c.steps)
	}
	events, err := t.eventsOf(i)
	if err == nil {
		err = damage(outline.Extend(events))
	}
	if err == nil && len(outline.Kinds) != c.steps {
		err = errContradiction
	}
	if err != nil {
		_, outline = t.fault(err), nil
	}
	if c.id != 0 {
		t.outlines.Put(c.id, outline, 256+5*c.steps)
	}
	return outline
}
