package backtrace

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

// headID is that of the first frame, which tells what the run is.
const headID = 1

const defaultMaxMemory = 2 << 30

func (r *Recording) writeHead() {
	var b wire.Buffer
	b.Text(r.options.Language)
	b.Text(r.options.Query)
	r.tape.store.Add(store.Label{Kind: kindHead}, b)
}

// writeEnd completes a store that holds the recording's other frames.
func (r *Recording) writeEnd(s *store.Store) {
	var b wire.Buffer
	b.Count(int(r.ending.Outcome))
	b.Text(r.ending.Message)
	b.Int(int64(r.ending.Status))
	b.Text(r.missing)
	b.Count(len(r.bookmarks))
	for _, mark := range r.bookmarks {
		b.Count(max(mark.Step, 0))
		b.Text(mark.Name)
	}
	s.Add(store.Label{Kind: kindEnd}, b)
	s.WriteIndex()
}

// Save writes what has been recorded so far to a file, atomically. It may move the state.
// progress, unless nil, is told now and then the part that is done, from 0 to 1,
// and may read the recording. Its error ends the saving, and leaves the file as it was.
func (r *Recording) Save(path string, progress func(done float64) error) error {
	return inFile(path, r.save(path, progress))
}

func (r *Recording) save(path string, progress func(float64) error) error {
	if r.options.Unstored {
		return errUnstored
	}
	if r.recorder != nil {
		r.Live()
		r.seal()
		r.openChunk(0)
	}
	copied, err := store.Create(path)
	if err != nil {
		return err
	}
	labels := slices.DeleteFunc(slices.Clone(r.tape.store.Labels()), func(l store.Label) bool { return l.Kind == kindEnd })
	if err = r.copyFrames(copied, labels, progress); err == nil {
		r.writeEnd(copied)
		copied.Persist()
		err = copied.Publish()
	}
	return errors.Join(err, copied.Close())
}

func (r *Recording) copyFrames(to *store.Store, labels []store.Label, progress func(float64) error) error {
	const atOnce = 256
	for done := 0; done < len(labels); done += atOnce {
		if progress != nil {
			if err := progress(float64(done) / float64(len(labels))); err != nil {
				return err
			}
		}
		if err := to.Copy(r.tape.store, labels[done:min(done+atOnce, len(labels))]); err != nil {
			return err
		}
	}
	return nil
}

// Open reads a trace file. maxMemory bounds the bytes that one state may take;
// 0 is 2 GiB. A file that is cut off opens as far as it is whole: see Missing.
// Other damage is found when its steps are read.
func Open(path string, maxMemory int64) (*Recording, error) {
	if maxMemory <= 0 {
		maxMemory = defaultMaxMemory
	}
	memory := int(min(maxMemory, wire.MaxCount))
	s, whole, err := store.Open(path, memory/4)
	if err != nil {
		return nil, inFile(path, err)
	}
	t := newTape(s, path)
	t.limits.memory = memory
	r := &Recording{tape: t, tables: newTables(t)}
	if err := r.load(whole); err != nil {
		return nil, errors.Join(inFile(path, err), s.Close())
	}
	t.limits.preds, t.limits.clauses = engine.PredID(len(r.tables.preds)), engine.ClauseID(r.ClauseCount())
	state := newState(r.tables.symbols)
	state.guard = &guard{clause: r.Clause}
	r.cursor = newCursor(t, state, adrift)
	return r, nil
}

func (r *Recording) load(whole bool) error {
	t, labels := r.tape, r.tape.store.Labels()
	if err := t.loadChunks(labels); err != nil {
		return err
	}
	endID := 0
	for _, label := range labels {
		switch {
		case label.Kind == kindEnd:
			endID = label.ID
		case label.Kind == kindRelics && label.First == t.purged():
			t.relicsID = label.ID
		}
	}
	if err := r.loadTables(labels); err != nil {
		return err
	}
	if err := r.readFrame(headID, kindHead, r.readHead); err != nil {
		return err
	}
	if endID == 0 {
		r.missing = fmt.Sprintf("the trace is cut off after step %d: the rest of the run, and how it ended, is missing", t.steps())
		return nil
	}
	err := r.readFrame(endID, kindEnd, r.readEnd)
	if !whole && r.missing == "" {
		r.missing = "the trace's index is missing, but no step is"
	}
	return err
}

func (t *tape) loadChunks(labels []store.Label) error {
	for _, label := range labels {
		if label.Kind != kindChunk {
			continue
		}
		c, err := chunkOf(label)
		if err != nil {
			return err
		}
		if c.id == 0 || len(t.chunks) > 0 && c.first != t.steps() {
			return errContradiction
		}
		t.chunks = append(t.chunks, c)
	}
	if len(t.chunks) == 0 {
		return errors.New("the trace is cut off or damaged before its first step")
	}
	return nil
}

// loadTables leaves out the blocks after the last chunk, whose steps are missing.
func (r *Recording) loadTables(labels []store.Label) error {
	const entryBytes = 8
	logs := map[store.Kind]anyLog{}
	for _, log := range r.tables.logs() {
		kind, _ := log.storedIn()
		logs[kind] = log
	}
	lastChunk, room := r.tape.chunks[len(r.tape.chunks)-1].id, r.tape.limits.memory/tableShare
	for _, label := range labels {
		log := logs[label.Kind]
		if log == nil || label.ID > lastChunk {
			continue
		}
		if label.Kind <= kindOperators {
			room -= label.Raw + entryBytes*label.Count
		}
		if room < 0 {
			return errTablesTooLarge
		}
		if err := log.adopt(label); err != nil {
			return err
		}
	}
	if ts := r.tables; ts.clauses.First()+ts.edits.First()+ts.predLog.First() > 0 || ts.clauses.Len() > math.MaxInt32 {
		return errContradiction
	}
	return r.tables.load()
}

func (r *Recording) readFrame(id int, kind store.Kind, read func(*wire.Reader)) error {
	if label, _ := r.tape.store.Label(id); label.Raw > r.tape.limits.memory/tableShare {
		return errTablesTooLarge
	}
	content, err := r.tape.store.Read(id, kind, nil)
	if err != nil {
		return err
	}
	in := wire.Reader{Data: content}
	read(&in)
	return damage(in.Err())
}

func (r *Recording) readHead(in *wire.Reader) {
	r.options.Language, r.options.Query = in.Text(), in.Text()
}

func (r *Recording) readEnd(in *wire.Reader) {
	r.ending = Ending{Outcome: Outcome(in.UpTo(int(Aborted))), Message: in.Text(), Status: int(in.Int())}
	r.missing = in.Text()
	r.bookmarks = readList(in, func() Bookmark { return Bookmark{min(in.Count(), r.Steps()), in.Text()} })
}
