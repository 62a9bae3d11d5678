package backtrace

import (
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
)

// A purge drops the oldest chunks, down to half of MaxTrace. Of their steps it
// spares the calls on the path to those kept, and as many of the outer levels
// of boxes as fit these bounds.
const (
	maxStillDepth = 8
	maxStills     = 256
	stillShare    = 8 // of MaxTrace; each log of the program's input and output may have the same
)

// maxFrames keeps the index, which is in memory, small when a run is so regular
// that billions of steps stay under MaxTrace.
const maxFrames = 1 << 18

// purge comes between two chunks. If it fails, the tape stays whole.
func (r *Recording) purge() {
	t := r.tape
	if t.store.Sync(); t.store.CanRewrite() && t.store.Err() == nil {
		if first := r.firstKept(); first > 0 {
			_ = r.dropBefore(first) // the next purge tries again
		}
	}
	r.recorder.purgeAt = max(r.options.MaxTrace, t.store.Size()*5/4)
	r.recorder.maxFrames = max(maxFrames, t.store.Frames()*5/4)
	r.recorder.atKey.all = min(r.recorder.atKey.all, t.store.Size())
}

// firstKept returns the chunk from which on the steps fill half of MaxTrace.
func (r *Recording) firstKept() int {
	t, room, lastDropped := r.tape, r.options.MaxTrace/2, 0
	for _, label := range slices.Backward(t.store.Labels()) {
		if room -= max(label.Size(), r.options.MaxTrace/maxFrames); room < 0 {
			lastDropped = label.ID
			break
		}
	}
	if first := slices.IndexFunc(t.chunks, func(c chunk) bool { return c.keyframe > lastDropped }); first >= 0 {
		return first
	}
	return t.keyChunk(len(t.chunks) - 1)
}

func (r *Recording) dropBefore(first int) error {
	t, purged := r.tape, r.tape.chunks[first].first
	if purged == 0 {
		return nil
	}
	scout := newCursor(t, newState(r.tables.symbols), adrift)
	stills, err := r.takeStills(scout, purged)
	if err != nil {
		return err
	}
	if err := scout.startAt(first); err != nil {
		return err
	}
	rs := r.relicsOf(scout, stills)
	var content wire.Buffer
	rs.write(&content)
	id := t.store.Add(store.Label{Kind: kindRelics, First: purged, Count: len(rs.steps)}, content).ID
	logs := r.logsKept(purged)
	kept, err := r.framesKept(id, stills, t.chunks[first:], logs)
	if err == nil {
		err = t.store.Rewrite(kept)
	}
	if err != nil {
		return err
	}
	t.chunks, t.relicsID, t.relics = slices.Clone(t.chunks[first:]), id, rs
	for blocks, kept := range logs {
		*blocks = slices.Clone(kept)
	}
	r.cursor.checkpoints.clear()
	return nil
}

// relicsOf merges the stills with the spine of the scout's state.
func (r *Recording) relicsOf(scout *cursor, stills map[int]int) *relics {
	rs, s := &relics{stills: stills}, scout.state
	s.begin()
	steps, path := slices.Sorted(maps.Keys(stills)), s.path.Items[1:]
	for len(steps) > 0 || len(path) > 0 {
		if len(steps) > 0 && (len(path) == 0 || steps[0] <= s.slots.Items[path[0]].called) {
			kind, depth, _ := r.Port(steps[0])
			rs.add(steps[0], kind, depth)
			steps = steps[1:]
			continue
		}
		if b := &s.slots.Items[path[0]]; stills[b.called] == 0 {
			rs.add(b.called, s.openingPort(int(path[0])), int(b.depth))
		}
		path = path[1:]
	}
	return rs
}

// logsKept returns what stays of each log's blocks. Input and output lose
// their oldest, if they are large and came among the purged steps.
func (r *Recording) logsKept(purged int) map[*[]block][]block {
	kept := map[*[]block][]block{}
	for _, log := range r.tables.logs() {
		kind, blocks := log.storedIn()
		first := 0
		if kind == kindOutput || kind == kindAnswers || kind == kindInputs {
			room := r.options.MaxTrace / stillShare
			for first = len(*blocks); first > 0; first-- {
				b := (*blocks)[first-1]
				if b.lastStep < purged {
					room -= r.tape.sizeOf([]int{b.id})
				}
				if room < 0 && first < len(*blocks) {
					break
				}
			}
		}
		kept[blocks] = (*blocks)[first:]
	}
	return kept
}

// framesKept lists the frames that stay. The relics come before the chunks, so
// that a copy that is cut off has them.
func (r *Recording) framesKept(relicsID int, stills map[int]int, chunks []chunk, logs map[*[]block][]block) ([]store.Label, error) {
	const front, rest = 1, 2
	parts := map[int]int{headID: front, relicsID: front}
	keep := func(keyframe, part int) error {
		frames, err := r.tape.framesOf(keyframe)
		for _, id := range frames {
			parts[id] = part
		}
		return err
	}
	for _, c := range chunks {
		parts[c.id] = rest
		if err := keep(c.keyframe, rest); err != nil {
			return nil, err
		}
	}
	for _, id := range stills {
		if err := keep(id, front); err != nil {
			return nil, err
		}
	}
	for _, blocks := range logs {
		for _, b := range blocks {
			parts[b.id] = rest
		}
	}
	labels := slices.DeleteFunc(slices.Clone(r.tape.store.Labels()), func(l store.Label) bool { return parts[l.ID] == 0 })
	slices.SortStableFunc(labels, func(a, b store.Label) int { return parts[a.ID] - parts[b.ID] })
	return labels, nil
}

// framesOf returns a keyframe's id and those of its pages; for 0, none.
func (t *tape) framesOf(keyframe int) ([]int, error) {
	if keyframe == 0 {
		return nil, nil
	}
	content, err := t.store.Read(keyframe, kindKeyframe, nil)
	r, frames := wire.Reader{Data: content}, []int{keyframe}
	for range storedArrays {
		_, pages := readPageList(&r)
		frames = append(frames, pages...)
	}
	return frames, err
}

func (t *tape) sizeOf(frames []int) (size int64) {
	for _, id := range frames {
		label, _ := t.store.Label(id)
		size += label.Size()
	}
	return size
}
