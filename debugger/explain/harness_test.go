package explain_test

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/batch"
	"github.com/byrd-debugger/byrd/debugger/explain"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lex4"
	"github.com/byrd-debugger/byrd/engine/lisplog"
	"github.com/byrd-debugger/byrd/engine/prolog"
	"github.com/byrd-debugger/byrd/engine/relfun"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func config() debugger.Config {
	return debugger.Config{
		Languages: []engine.Language{prolog.New(), lisplog.New(), relfun.New(), lex4.New()},
		LanguageOf: func(path string) string {
			return map[string]string{".pl": "prolog", ".db": "lisplog", ".lx": "lex4", ".rfp": relfun.New().Name()}[filepath.Ext(path)]
		},
	}
}

// jobOn returns a job on a text that is in no file. A goal may end in --all.
func jobOn(text, goal string) batch.Job {
	job := batch.Job{Config: config(), Answers: 1}
	goal, all := strings.CutSuffix(goal, " --all")
	if job.Program = (debugger.Program{Example: &debugger.Example{File: "p.pl", Text: text}, Goal: goal}); all {
		job.Answers = 0
	}
	return job
}

// jobOnFile is jobOn for a file that it writes.
func jobOnFile(tb testing.TB, text, goal string) (job batch.Job, path string) {
	tb.Helper()
	job, path = jobOn("", goal), filepath.Join(tb.TempDir(), "p.pl")
	must(tb, os.WriteFile(path, []byte(text), 0o644))
	job.Program.Example, job.Program.Files = nil, []string{path}
	return job, path
}

type printed struct {
	out, errors string
	status      int
}

func perform(job batch.Job, work func(context.Context, batch.Job) int) printed {
	var out, errors strings.Builder
	job.Stdout, job.Stderr = &out, &errors
	status := work(context.Background(), job)
	return printed{out.String(), errors.String(), status}
}

func why(ctx context.Context, job batch.Job) int { return explain.Why(ctx, job, explain.WhyOptions{}) }

func cutsWith(options explain.CutOptions) func(context.Context, batch.Job) int {
	return func(ctx context.Context, job batch.Job) int { return explain.Cuts(ctx, job, options) }
}

// records decodes JSON Lines.
func records[T any](tb testing.TB, text string) []T {
	tb.Helper()
	var all []T
	for line := range strings.Lines(text) {
		var record T
		must(tb, json.Unmarshal([]byte(line), &record))
		all = append(all, record)
	}
	return all
}

// A said is a line of why --json.
type said struct {
	Verdict, Topic, Text, Pred, File string
	Level, Step, Line                int
}

func askWhy(tb testing.TB, job batch.Job) []said {
	tb.Helper()
	job.JSON = true
	got := perform(job, why)
	if got.status != 0 {
		tb.Fatalf("why ends with %d: %s", got.status, got.errors)
	}
	return records[said](tb, got.out)
}

// expect wants each text in a reply, in order, and none that starts with "NOT ".
func expect(tb testing.TB, reply string, texts ...string) {
	tb.Helper()
	rest := reply
	for _, text := range texts {
		unwanted, isUnwanted := strings.CutPrefix(text, "NOT ")
		_, after, found := strings.Cut(rest, text)
		switch {
		case isUnwanted && strings.Contains(reply, unwanted):
			tb.Errorf("%q is in\n%s", unwanted, reply)
		case isUnwanted:
		case !found:
			tb.Errorf("%q is missing, or out of order, in\n%s", text, reply)
		default:
			rest = after
		}
	}
}

// A visit is a session in the hands of a test.
type visit struct {
	*debugger.Session
	tb testing.TB
}

// start opens a session on a job's program, at its first port.
func start(tb testing.TB, job batch.Job) visit {
	tb.Helper()
	v := visit{debugger.New(job.Config), tb}
	tb.Cleanup(func() { must(tb, v.Close()) })
	must(tb, explain.Register(v.Session))
	must(tb, v.Open(job.Program))
	v.do()
	return v
}

// do runs commands, and returns the messages and the last report, with a line for each entry that is not folded away.
func (v visit) do(lines ...string) string {
	v.tb.Helper()
	for i := 0; i == 0 || i < len(lines); i++ {
		if i < len(lines) {
			must(v.tb, v.Do(lines[i]))
		}
		for v.Work(time.Second) {
			continue
		}
	}
	var text strings.Builder
	for _, message := range v.Messages() {
		text.WriteString(message.Text + "\n")
	}
	if report := v.Report(); report != nil {
		text.WriteString(report.Title + "\n" + entriesText(report.Entries))
	}
	return text.String()
}

func entriesText(entries []debugger.Entry) (text string) {
	for _, entry := range entries {
		text += strings.Join(strings.Fields(entry.Place.String()+" "+entry.Text+" "+entry.Term), " ") + "\n"
		if entry.Children != nil && entry.Unfolded {
			text += entriesText(entry.Children())
		}
	}
	return text
}

func (v visit) answers() []string {
	var texts []string
	for _, line := range v.Output(0, 1000, 1000) {
		if line.Kind == debugger.Answer {
			texts = append(texts, line.Text)
		}
	}
	return texts
}
