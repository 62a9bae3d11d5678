package backtrace

import (
	"github.com/byrd-debugger/byrd/backtrace/internal/codec"
	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

// A chunk is what the index says about a run of events.
type chunk struct {
	id           int // its frame; 0 while it is open
	keyframe     int // the frame with the state before it, or 0
	first, steps int // it holds the steps after first
	level        int // the depth of a CALL at its start
	preds        predSet
	profile      []depths // for each profileSteps steps
}

const profileSteps = 4096

// depths are the least and greatest depth of some steps.
type depths struct{ low, high int32 }

func (c *chunk) last() int { return c.first + c.steps }

// add counts a port.
func (c *chunk) add(depth int32) {
	if c.steps&(profileSteps-1) == 0 {
		c.profile = append(c.profile, depths{depth, depth})
	}
	c.steps++
	p := &c.profile[len(c.profile)-1]
	if depth < p.low {
		p.low = depth
	} else if depth > p.high {
		p.high = depth
	}
}

// reaches reports whether the chunk has a step no deeper than maxDepth.
func (c *chunk) reaches(maxDepth int) bool {
	for _, p := range c.profile {
		if int(p.low) <= maxDepth {
			return true
		}
	}
	return false
}

func (c *chunk) label() store.Label {
	var b wire.Buffer
	b.Count(c.keyframe)
	b.Count(c.level)
	b.Bytes(c.preds)
	for _, p := range c.profile {
		b.Int(int64(int(p.low) - c.level))
		b.Count(int(p.high - p.low))
	}
	return store.Label{Kind: kindChunk, First: c.first, Count: c.steps, Extra: b}
}

func chunkOf(label store.Label) (chunk, error) {
	if label.Count > codec.MaxEvents {
		return chunk{}, errContradiction
	}
	r := wire.Reader{Data: label.Extra}
	c := chunk{id: label.ID, first: label.First, steps: label.Count, keyframe: r.Count(), level: r.UpTo(AnyDepth), preds: r.Bytes()}
	c.profile = make([]depths, (c.steps+profileSteps-1)/profileSteps)
	for i := range c.profile {
		low := max(0, int32(int64(c.level)+r.Int()))
		c.profile[i] = depths{low, low + int32(r.UpTo(AnyDepth-int(low)))}
	}
	return c, damage(r.Err())
}

// A predSet has a bit for each predicate, which it shares with others past 2048.
// Its last bytes may be left out if they are 0.
type predSet []byte

type predBits [256]byte

func (s *predBits) add(pred engine.PredID) {
	if b, bit := &s[uint8(pred/8)], byte(1)<<(pred%8); *b&bit == 0 {
		*b |= bit
	}
}

func (s predSet) meets(other predSet) bool {
	for i := range min(len(s), len(other)) {
		if s[i]&other[i] != 0 {
			return true
		}
	}
	return false
}
