package backtrace

import (
	"bytes"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

// A forger alters a trace behind its checksums.
type forger struct {
	original *store.Store
	labels   []store.Label
	contents [][]byte
}

func newForger(tb testing.TB) *forger {
	tb.Helper()
	const goal = "rounds(30, (queens(4, _), tick)), oddities(R), chatter(2)"
	r := newRecording(tb, Options{MaxTrace: 12 << 10})
	(&tee{sinks: []sink{r}}).run(tb, goal)
	s := open(tb, save(tb, r)).tape.store
	f := &forger{original: s}
	for _, label := range s.Labels() {
		content, err := s.Read(label.ID, label.Kind, nil)
		must(tb, err)
		f.labels, f.contents = append(f.labels, label), append(f.contents, content)
	}
	return f
}

// forge applies edits of four bytes each: a frame, two for an offset, and a value.
// Offsets past a frame's content go to its label.
func (f *forger) forge(tb testing.TB, path string, edits []byte) {
	tb.Helper()
	s, err := store.Create(path)
	must(tb, err)
	for i, label := range f.labels {
		content, extra := bytes.Clone(f.contents[i]), bytes.Clone(label.Extra)
		for e := edits; len(e) >= 4; e = e[4:] {
			switch offset := (int(e[1])<<8 | int(e[2])) % (len(content) + len(extra) + 2); {
			case int(e[0])%len(f.labels) != i:
			case offset < len(content):
				content[offset] = e[3]
			case offset < len(content)+len(extra):
				extra[offset-len(content)] = e[3]
			case offset%2 == 0:
				label.First = int(e[3])
			default:
				label.Count = int(e[3])
			}
		}
		if label.Extra = extra; reflect.DeepEqual(label, f.labels[i]) && bytes.Equal(content, f.contents[i]) {
			must(tb, s.Copy(f.original, f.labels[i:i+1])) // it saves compressing the frame again
		} else {
			s.Add(label, content)
		}
	}
	s.WriteIndex()
	must(tb, s.Publish())
	must(tb, s.Close())
}

// browse uses a file as a front end would. Any error is fine, but no panic or hang.
// Its scan shows one step in every.
func browse(path string, every int) (steps int) {
	r, err := Open(path, 32<<20)
	if err != nil {
		return 0
	}
	defer r.Close()
	notation := prolog.New().Notation(r.Operators(1))
	for s := range r.Scan(0) {
		if s.Event().Kind.IsPort() {
			if steps++; steps%every == 0 {
				show(r, s, notation)
			}
		}
	}
	for step := r.Steps(); step > 0; step -= 1 + r.Steps()/20 {
		if s, err := r.At(step); err == nil {
			s.AtCall(s.Current(), func() { show(r, s, notation) })
			r.Later(s.Box(s.Current()))
		}
		r.PassageEnd(r.PassageStart(step))
		r.Output().At(r.Output().Before(step) - 1)
		r.Answers().At(r.Answers().Before(step) - 1)
	}
	r.Timeline(50)
	r.Live()
	return steps
}

func show(r *Recording, s *State, notation engine.Notation) {
	options, box := engine.FormatOptions{Limit: 40}, s.Box(s.Event().Slot)
	notation.Format(s.Terms(), s.Goal(box.Slot), options)
	notation.Format(s.Terms(), s.Term(), options)
	for i, v := range s.Vars(box.Slot) {
		_ = r.Clause(box.Clause).Vars[i].Name
		s.Since(v)
	}
	if c := r.Clause(box.Caller); box.Site != 0 && c.Source != nil {
		span := c.Spans[c.Goals[box.Site-1].Addr]
		_ = c.Source.Text[span.Start:span.End]
	}
	for choice := range s.Choices() {
		r.Clause(choice.Next)
	}
}

func TestForgedFilesAreSafeToBrowse(t *testing.T) {
	f, path, random := newForger(t), filepath.Join(t.TempDir(), "forged.byrd"), rand.NewChaCha8([32]byte{})
	if f.forge(t, path, nil); browse(path, 1) < 200 {
		t.Fatal("the file does not open even unaltered")
	}
	for range 40 {
		edits := make([]byte, 8)
		_, _ = random.Read(edits)
		f.forge(t, path, edits)
		browse(path, 1)
	}
}

func FuzzForged(f *testing.F) {
	forger, path := newForger(f), filepath.Join(f.TempDir(), "forged.byrd")
	f.Add([]byte{9, 0, 40, 255, 20, 1, 2, 3})
	f.Fuzz(func(t *testing.T, edits []byte) {
		forger.forge(t, path, edits)
		browse(path, 1+len(edits)%16)
	})
}

func FuzzOpen(f *testing.F) {
	path := save(f, record(f, "fib(2, X)", Options{}))
	f.Add(readFile(f, path))
	f.Fuzz(func(t *testing.T, data []byte) { browse(writeFile(t, path, data), 1) })
}
