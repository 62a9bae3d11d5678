package backtrace

import (
	"hash/maphash"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

// A sink is a Recording or a Writer.
type sink interface {
	Declare(*engine.Declarations)
	Append(*engine.Event)
	AddOutput(Output)
	AddAnswer(engine.Answer)
}

// A tee is a tracer that feeds sinks.
type tee struct {
	sinks []sink
	after func(*engine.Event) engine.Verdict // may be nil
}

func (t *tee) Declare(news *engine.Declarations) {
	for _, s := range t.sinks {
		s.Declare(news)
	}
}

func (t *tee) Event(e *engine.Event) engine.Verdict {
	for _, s := range t.sinks {
		s.Append(e)
	}
	if t.after == nil {
		return engine.Verdict{}
	}
	return t.after(e)
}

func (t *tee) Write(text []byte) (int, error) {
	for _, s := range t.sinks {
		s.AddOutput(Output{Text: string(text)})
	}
	return len(text), nil
}

// run solves a goal of testdata/programs.pl, for up to 20 answers.
func (t *tee) run(tb testing.TB, goal string) {
	tb.Helper()
	e := prolog.New().NewEngine(engine.Host{Output: t, Report: func(d *engine.Diagnostic) { tb.Error(d) }})
	defer e.Close()
	must(tb, e.Consult("testdata/programs.pl"))
	run, err := e.Query(goal, t)
	must(tb, err)
	for range 20 {
		found, err := run.Next()
		if must(tb, err); !found {
			return
		}
		for _, s := range t.sinks {
			s.AddAnswer(run.Answer(80))
		}
	}
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func newRecording(tb testing.TB, options Options) *Recording {
	r := New(options)
	tb.Cleanup(func() { must(tb, r.Close()) })
	return r
}

func record(tb testing.TB, goal string, options Options) *Recording {
	tb.Helper()
	r := newRecording(tb, options)
	(&tee{sinks: []sink{r}}).run(tb, goal)
	must(tb, r.Err())
	return r
}

func open(tb testing.TB, path string) *Recording {
	tb.Helper()
	r, err := Open(path, 0)
	must(tb, err)
	tb.Cleanup(func() { must(tb, r.Close()) })
	return r
}

func save(tb testing.TB, r *Recording) (path string) {
	tb.Helper()
	path = filepath.Join(tb.TempDir(), "saved.byrd")
	must(tb, r.Save(path, nil))
	return path
}

func at(tb testing.TB, r *Recording, step int) *State {
	tb.Helper()
	s, err := r.At(step)
	must(tb, err)
	return s
}

// digest adds the first cells of a term to a hash, with no address but those of variables.
func digest(h *maphash.Hash, t *engine.Terms, term engine.Cell) {
	const most = 24
	var room [2 * most]engine.Cell
	queue := append(room[:0], term)
	for i := 0; i < min(len(queue), most); i++ {
		c := t.Deref(queue[i])
		if args := t.Args(c); len(queue) < most {
			queue = append(queue, args[:min(len(args), most)]...)
		}
		switch c.Kind() {
		case engine.Struct, engine.Boxed:
			c = t.Header(c)
		case engine.Pair:
			c = engine.PointerCell(engine.Pair, 0)
		}
		maphash.WriteComparable(h, c)
	}
}

func goalText(r *Recording, s *State) string {
	return prolog.New().Notation(r.Operators(s.Step())).Format(s.Terms(), s.Goal(s.Event().Slot), engine.FormatOptions{
		Limit: 80, NameOf: func(int) string { return "_" },
	})
}

// A witness is what a step was like when it happened.
type witness struct {
	kind  engine.EventKind
	depth int
	pred  engine.PredID
	outer uint64 // what even a reduced state has
	whole uint64
}

type witnesses struct {
	seed  maphash.Seed
	steps []witness // step n is at n-1
}

func (w *witnesses) of(s *State) witness {
	var h maphash.Hash
	h.SetSeed(w.seed)
	e := s.Event()
	box := s.Box(e.Slot)
	maphash.WriteComparable(&h, [...]int{s.Step(), s.Slots(), s.Depth(), e.Slot, box.Number, box.Applied, int(box.Site)})
	digest(&h, s.Terms(), s.Goal(e.Slot))
	if box.Parent >= 0 {
		for _, v := range s.Vars(box.Parent) {
			digest(&h, s.Terms(), v)
		}
	}
	outer := h.Sum64()
	maphash.WriteComparable(&h, e)
	for slot := max(0, s.Slots()-4); slot < s.Slots(); slot++ {
		maphash.WriteComparable(&h, s.Box(slot))
	}
	maphash.WriteComparable(&h, s.Box(s.Step()%s.Slots()))
	for _, trial := range s.Trials() {
		maphash.WriteComparable(&h, trial)
	}
	for addr := range s.Unbound() {
		maphash.WriteComparable(&h, addr)
	}
	digest(&h, s.Terms(), s.Term())
	digest(&h, s.Terms(), s.Residual(e.Slot))
	return witness{e.Kind, e.Depth, box.Pred, outer, h.Sum64()}
}

// check compares a step with its witness.
func (w *witnesses) check(tb testing.TB, r *Recording, step int) {
	tb.Helper()
	s, want := at(tb, r, step), w.steps[step-1]
	got := w.of(s)
	if s.Reduced() {
		got.whole = want.whole
	}
	if kind, depth, ok := r.Port(step); got != want || !ok || kind != want.kind || depth != want.depth {
		tb.Fatalf("step %d is %+v, with port %v at depth %d; it was %+v", step, got, kind, depth, want)
	}
}

// A trial run is one run in all the ways that it can be kept.
type trialRun struct {
	witnesses
	live *Recording
	path string // of a Writer's file
}

// runEveryWay records a goal in chunks of a given size. The live recording is
// browsed now and then as it grows. With meddle, random verdicts divert the run.
func runEveryWay(tb testing.TB, goal string, options Options, chunkEvents int, meddle bool) *trialRun {
	tb.Helper()
	tr := &trialRun{witnesses{seed: maphash.MakeSeed()}, newRecording(tb, options), filepath.Join(tb.TempDir(), "run.byrd")}
	plain := newRecording(tb, Options{Unstored: true})
	writer, err := Create(tr.path, options)
	must(tb, err)
	tr.live.recorder.chunkEvents, writer.recording.recorder.chunkEvents = chunkEvents, chunkEvents
	random, verdicts := rand.New(rand.NewPCG(1, uint64(chunkEvents))), 0
	(&tee{[]sink{plain, tr.live, writer}, func(e *engine.Event) engine.Verdict {
		s := plain.Live()
		if e.Kind.IsPort() {
			tr.steps = append(tr.steps, tr.of(s))
		}
		if step := len(tr.steps) - random.IntN(3000); step > 0 && random.IntN(200) == 0 {
			if _, purged := tr.live.GapAt(step); !purged {
				tr.check(tb, tr.live, step)
			}
		}
		if !meddle || !e.Kind.IsPort() || s.Depth() < 3 || verdicts > 200 || random.IntN(50) > 0 {
			return engine.Verdict{}
		}
		verdicts++
		return engine.Verdict{Action: engine.FailBox + engine.Action(random.IntN(3)), Box: s.SlotAt(s.Depth() - random.IntN(2))}
	}}).run(tb, goal)
	must(tb, plain.Err())
	must(tb, tr.live.Err())
	must(tb, writer.Close())
	return tr
}

// each runs a test on the live recording, its saved copy and the Writer's file.
func (tr *trialRun) each(t *testing.T, test func(t *testing.T, r *Recording)) {
	t.Helper()
	for name, r := range map[string]*Recording{"live": tr.live, "saved": open(t, save(t, tr.live)), "written": open(t, tr.path)} {
		t.Run(name, func(t *testing.T) {
			if r.Steps() != len(tr.steps) {
				t.Fatalf("%d steps, want %d", r.Steps(), len(tr.steps))
			}
			test(t, r)
			must(t, r.Err())
		})
	}
}

func predNamed(r *Recording, name string) engine.PredID {
	return engine.PredID(1 + slices.IndexFunc(r.Preds(), func(p engine.Pred) bool { return p.String() == name }))
}
