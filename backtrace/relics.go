package backtrace

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

// relics are the steps that a purge has spared, in order. Each is a still,
// which has a keyframe of its own, or else lies on the spine: it is the CALL of
// a box that is running where the chunks begin, and is wound back from there.
type relics struct {
	steps  []int
	kinds  []engine.EventKind
	depths []int32
	stills map[int]int // the keyframe of a step
}

const relicBytes = 32

func (rs *relics) add(step int, kind engine.EventKind, depth int) {
	rs.steps, rs.kinds, rs.depths = append(rs.steps, step), append(rs.kinds, kind), append(rs.depths, int32(depth))
}

func (rs *relics) write(b *wire.Buffer) {
	step, depth := 0, int32(0)
	for i := range rs.steps {
		b.Count(rs.steps[i] - step - 1)
		b.Int(int64(rs.depths[i] - depth))
		b.Byte(byte(rs.kinds[i]))
		b.Count(rs.stills[rs.steps[i]])
		step, depth = rs.steps[i], rs.depths[i]
	}
}

func (rs *relics) read(r *wire.Reader, purged int) {
	for step, depth := 0, 0; r.Left() > 0; {
		step += r.UpTo(purged-step-1) + 1
		depth = min(max(depth+int(r.Int()), 0), AnyDepth)
		rs.add(step, engine.EventKind(r.UpTo(int(engine.Exception))), depth)
		if id := r.Count(); id != 0 {
			rs.stills[step] = id
		}
	}
}

// spared returns the tape's relics, or none if they cannot be read.
func (t *tape) spared() *relics {
	if t.relics == nil {
		t.relics = &relics{stills: map[int]int{}}
		if err := t.readRelics(); err != nil {
			_, t.relics = t.fault(err), &relics{}
		}
	}
	return t.relics
}

func (t *tape) readRelics() error {
	if t.relicsID == 0 {
		return nil
	}
	if label, _ := t.store.Label(t.relicsID); label.Raw/4*relicBytes > t.limits.memory {
		return fmt.Errorf("the path to the steps kept %w", store.ErrTooLarge)
	}
	content, err := t.store.Read(t.relicsID, kindRelics, nil)
	if err != nil {
		return err
	}
	r := wire.Reader{Data: content}
	t.relics.read(&r, t.purged())
	return damage(r.Err())
}

func (g Gap) Error() string { return fmt.Sprintf("steps %d to %d were purged", g.First, g.Last) }

// GapAt returns the gap that holds a step, if it was purged.
func (r *Recording) GapAt(step int) (Gap, bool) { return r.tape.gapAt(step) }

func (t *tape) gapAt(step int) (Gap, bool) {
	if step < 1 || step > t.purged() {
		return Gap{}, false
	}
	steps := t.spared().steps
	i, spared := slices.BinarySearch(steps, step)
	if spared {
		return Gap{}, false
	}
	gap := Gap{1, t.purged()}
	if i > 0 {
		gap.First = steps[i-1] + 1
	}
	if i < len(steps) {
		gap.Last = steps[i] - 1
	}
	return gap, true
}

// seekRelic goes to a step that no chunk holds.
func (c *cursor) seekRelic(step int) error {
	if gap, purged := c.tape.gapAt(step); purged {
		return gap
	}
	rs, s := c.tape.spared(), c.state
	i, _ := slices.BinarySearch(rs.steps, step)
	var err error
	if id := rs.stills[step]; id != 0 {
		c.mode, err = adrift, c.read(id)
	} else {
		err = c.rewind(int(rs.depths[i]))
	}
	if err == nil && (s.step != step || s.event.Kind != rs.kinds[i] || s.event.Depth != int(rs.depths[i])) {
		err = errContradiction
	}
	return c.lose(err)
}
