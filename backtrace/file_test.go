package backtrace

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/engine"
)

func entriesOf[T any](l *Log[T]) (items []T, steps []int) {
	for item, step := range l.all {
		items, steps = append(items, item), append(steps, step)
	}
	return items, steps
}

func sameEntries[T any](t *testing.T, got, want *Log[T]) {
	t.Helper()
	gotItems, gotSteps := entriesOf(got)
	wantItems, wantSteps := entriesOf(want)
	if len(wantItems) == 0 || !reflect.DeepEqual(gotItems, wantItems) || !slices.Equal(gotSteps, wantSteps) {
		t.Errorf("the entries are %v after steps %v, want %v after %v", gotItems, gotSteps, wantItems, wantSteps)
	}
}

func readFile(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	must(tb, err)
	return data
}

func writeFile(tb testing.TB, path string, data []byte) string {
	tb.Helper()
	must(tb, os.WriteFile(path, data, 0o640))
	return path
}

// declared keeps the clauses as the engine gave them.
type declared struct {
	*Recording
	clauses []*engine.Clause
}

func (d *declared) Declare(news *engine.Declarations) {
	d.clauses = append(d.clauses, news.Clauses...)
	d.Recording.Declare(news)
}

func TestAFileStandsAlone(t *testing.T) {
	live := &declared{Recording: newRecording(t, Options{Language: "prolog", Query: "the query"})}
	(&tee{sinks: []sink{live}}).run(t, "oddities(R), chatter(3), X is 10 ** 30, assertz(seen(X, 0.5)), get_time(_)")
	live.AddIntervention("cuthere")
	live.SetBookmark(9, "ninth")
	live.SetBookmark(2, "")
	live.Finish(Ending{Halted, "by halt", -3})
	r := open(t, save(t, live.Recording))

	if r.Language() != "prolog" || r.Query() != "the query" || r.Ending() != live.Ending() || r.Missing() != "" ||
		!slices.Equal(r.Bookmarks(), []Bookmark{{2, ""}, {9, "ninth"}}) || !slices.Equal(r.Preds(), live.Preds()) {
		t.Errorf("it is %q in %q, ends with %+v, and has the marks %v", r.Query(), r.Language(), r.Ending(), r.Bookmarks())
	}
	if r.Sources()[0].Text != string(readFile(t, "testdata/programs.pl")) {
		t.Error("the source differs")
	}
	likes := engine.Operator{Name: "likes", Type: "xfx", Priority: 700}
	if slices.Contains(r.Operators(1), likes) || !slices.Contains(r.Operators(r.Steps()), likes) {
		t.Error("the operator does not come in the middle of the run")
	}
	sameEntries(t, r.Output(), live.Output())
	sameEntries(t, r.Answers(), live.Answers())
	sameEntries(t, r.tables.inputs, live.tables.inputs)
	sameEntries(t, r.Interventions(), live.Interventions())
	for i, want := range live.clauses {
		got := *r.Clause(engine.ClauseID(i + 1))
		if got.Source != nil && got.Source.Text == want.Source.Text {
			got.Source = want.Source
		}
		if got.Pred != want.Pred || got.Order != want.Order || got.Source != want.Source || got.Span != want.Span || !slices.Equal(got.Cells, want.Cells) ||
			!slices.Equal(got.Spans, want.Spans) || !slices.Equal(got.Vars, want.Vars) || !slices.Equal(got.Goals, want.Goals) {
			t.Errorf("clause %d is %+v, want %+v", i+1, got, *want)
		}
	}
}

func TestAnOpenFileSavesOverItself(t *testing.T) {
	path := save(t, record(t, "fib(5, _)", Options{}))
	r := open(t, path)
	r.SetBookmark(3, "here")
	must(t, r.Save(path, nil))
	again := open(t, path)
	if !slices.Equal(again.Bookmarks(), []Bookmark{{3, "here"}}) || goalText(r, at(t, r, 1)) != "fib(5,_)" || again.Steps() != r.Steps() {
		t.Errorf("it has %d steps, and the marks %v", again.Steps(), again.Bookmarks())
	}
}

func TestSavingThatIsGivenUpChangesNoFile(t *testing.T) {
	r, dir := newRecording(t, Options{}), t.TempDir()
	r.recorder.chunkEvents = 8
	(&tee{sinks: []sink{r}}).run(t, "fib(12, _)")
	path, enough := writeFile(t, filepath.Join(dir, "old.byrd"), []byte("precious")), errors.New("enough")
	err := r.Save(path, func(done float64) error {
		if at(t, r, 1); done > 0 {
			return enough
		}
		return nil
	})
	if files, _ := os.ReadDir(dir); !errors.Is(err, enough) || len(files) != 1 || string(readFile(t, path)) != "precious" {
		t.Errorf("the error is %v, and the folder holds %v", err, files)
	}
	if saved := open(t, save(t, r)); goalText(saved, at(t, saved, r.Steps())) != goalText(r, at(t, r, r.Steps())) {
		t.Error("saving again gives another last step")
	}
}

// inLongFrame reports whether an offset lies far from both ends of its frame, where all cuts are alike.
func inLongFrame(labels []store.Label, offset int) bool {
	const fileStart, margin = 12, 50
	offset -= fileStart
	for _, label := range labels {
		if offset > margin && offset < int(label.Size())-margin {
			return true
		}
		offset -= int(label.Size())
	}
	return false
}

func TestAFileCutAtAnyByteGivesATruePrefix(t *testing.T) {
	tr := runEveryWay(t, "chatter(2), app(X, Y, [1, 2])", Options{}, 12, false)
	data, opened := readFile(t, tr.path), 0
	output, _ := entriesOf(tr.live.Output())
	labels := open(t, tr.path).tape.store.Labels()
	for size := len(data) - 1; size >= 0; size-- {
		if inLongFrame(labels, size) {
			continue
		}
		must(t, os.Truncate(tr.path, int64(size)))
		r, err := Open(tr.path, 0)
		if err != nil {
			if !strings.HasPrefix(err.Error(), tr.path+": the ") {
				t.Fatalf("cut to %d bytes: %v", size, err)
			}
			continue
		}
		if opened++; r.Missing() == "" || r.Steps() > len(tr.steps) {
			t.Fatalf("cut to %d bytes, it has %d steps and misses %q", size, r.Steps(), r.Missing())
		}
		if size%4 == 0 {
			tr.check(t, r, r.Steps())
			tr.check(t, r, 1+size%r.Steps())
			if got, _ := entriesOf(r.Output()); !slices.Equal(got, output[:len(got)]) || len(got) < tr.live.Output().Before(r.Steps()) {
				t.Fatalf("cut to %d bytes, its output is %v", size, got)
			}
		}
		must(t, r.Close())
	}
	if opened < 500 {
		t.Errorf("only %d of %d prefixes open", opened, len(data))
	}
}

func TestADamagedByteNeverShowsAWrongStep(t *testing.T) {
	tr := runEveryWay(t, "queens(4, Qs)", Options{}, 100, false)
	data, noticed := readFile(t, tr.path), 0
	for i := 0; i < len(data); i += 47 {
		damaged := bytes.Clone(data)
		damaged[i] ^= 1 << (i % 8)
		r, err := Open(writeFile(t, tr.path, damaged), 0)
		if err != nil {
			noticed++
			continue
		}
		for step := 1; step <= r.Steps() && r.Err() == nil; step += 37 {
			if s, err := r.At(step); err == nil && tr.of(s) != tr.steps[step-1] && r.Err() == nil {
				t.Fatalf("with byte %d damaged, step %d is wrong", i, step)
			}
		}
		if r.Err() != nil && !strings.Contains(r.Err().Error(), "run.byrd: the trace is damaged: the part at byte") {
			t.Errorf("with byte %d damaged: %v", i, r.Err())
		}
		must(t, r.Close())
	}
	if noticed == 0 {
		t.Error("no damage kept the file from opening")
	}
}

func TestOpenSaysWhatIsWrong(t *testing.T) {
	dir := t.TempDir()
	newer := readFile(t, save(t, record(t, "true", Options{})))
	newer[8]++
	for path, want := range map[string]string{
		dir: "not a regular file",
		writeFile(t, filepath.Join(dir, "empty"), nil):                "is empty",
		writeFile(t, filepath.Join(dir, "text"), []byte("p :- q.\n")): "not a byrd trace",
		writeFile(t, filepath.Join(dir, "newer"), newer):              "has format 2, and this byrd reads up to 1: it needs a newer byrd",
	} {
		if _, err := Open(path, 0); err == nil || !strings.HasPrefix(err.Error(), path+": ") || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
	if _, err := Open(filepath.Join(dir, "absent"), 0); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the error is %v", err)
	}
}

func TestAStateLargerThanAllowedIsRefused(t *testing.T) {
	r, err := Open(save(t, record(t, "deep(30000)", Options{})), 2<<20)
	must(t, err)
	defer r.Close()
	if _, err := r.At(r.Steps() - 10000); err == nil || !strings.Contains(err.Error(), "--max-memory") {
		t.Errorf("the error is %v", err)
	}
	if got := goalText(r, at(t, r, 1)); got != "deep(30000)" {
		t.Errorf("after that, step 1 is %s", got)
	}
}

func TestAFileIsReplacedOnlyByARunThatBegins(t *testing.T) {
	dir := t.TempDir()
	path := writeFile(t, filepath.Join(dir, "old.byrd"), []byte("precious"))
	w, err := Create(path, Options{})
	must(t, err)
	w.Declare(&engine.Declarations{Symbols: []string{"a"}})
	w.Finish(Ending{Outcome: Raised})
	w.Flush()
	must(t, w.Close())
	if files, _ := os.ReadDir(dir); len(files) != 1 || string(readFile(t, path)) != "precious" {
		t.Errorf("the folder holds %v", files)
	}
	if _, err := Create(filepath.Join(dir, "no", "t.byrd"), Options{}); !errors.Is(err, fs.ErrNotExist) || strings.Contains(err.Error(), ".byrd-") {
		t.Errorf("in a folder that is not there, the error is %v", err)
	}
}

func TestAFlushedFileOpensWhileItIsWritten(t *testing.T) {
	path := filepath.Join(t.TempDir(), "t.byrd")
	w, err := Create(path, Options{})
	must(t, err)
	defer w.Close()
	(&tee{sinks: []sink{w}}).run(t, "fib(6, _), write(done)")
	w.Flush()
	r := open(t, path)
	if text, _ := r.Output().At(0); r.Steps() != w.Steps() || text.Text != "done" || !strings.Contains(r.Missing(), "cut off after step") {
		t.Errorf("it has %d of %d steps and the output %q, and misses %q", r.Steps(), w.Steps(), text.Text, r.Missing())
	}
}
