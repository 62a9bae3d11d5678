package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/byrd-debugger/byrd/debugger"
)

// A sample is the same small program in one language. On line 1, pick calls item and
// then good. The first item is not good, and the second is.
type sample struct {
	column, engine, file, text string
	goal, failing, question    string
	condition, clause          string
}

func samples() []sample {
	const prolog = "pick(X) :- item(X), good(X).\nitem(X) :- raw(X), good(X).\nitem(a).\nitem(b).\nraw(a).\ngood(b).\n"
	return []sample{
		{"Prolog", "embedded", "p.pl", prolog, "pick(W)", "pick(a)", "good(b)", "X == b", "good(c)."},
		{"SWI-Prolog", "swipl", "p.pl", prolog, "pick(W)", "pick(a)", "good(b)", "X == b", "good(c)."},
		{
			"LISPLOG", "auto", "p.db",
			"(ass (pick _x) (item _x) (good _x))\n(ass (item _x) (raw _x) (good _x))\n(ass (item a))\n(ass (item b))\n(ass (raw a))\n(ass (good b))\n",
			"(pick _w)", "(pick a)", "(good b)", "(eq _x b)", "(good c)",
		},
		{"RELFUN", "auto", "p.rfp", prolog, "pick(W)", "pick(a)", "good(b)", "b is X", "good(c)."},
		{"cu-Prolog", "auto", "p.p", prolog, "pick(W)", "pick(a)", "good(b)", "eq(X, b)", "good(c)."},
		{
			"LeX4", "auto", "p.lx",
			"class pick :< top >: v: X & v: # item & v: # good(X).\n# item :: a & b.\n# item :: a.\n# item :: b.\nbase a :<< pick >>: v: a.\n# good(X) :: X & b.\n",
			"class(pick, W, _)", "realize(a, _, pick)", "quick_class(pick, _)", "X == b", "class c :< top >: top.",
		},
	}
}

// A trial is a session on a sample. It keeps all that the session has said, and the first refusal.
type trial struct {
	sample
	*debugger.Session
	said, refusal string
}

func (t *trial) do(lines ...string) {
	for _, line := range lines {
		if t.refusal != "" {
			return
		}
		t.said = ""
		if err := t.Do(line); err != nil {
			t.refusal = err.Error()
		}
		t.listen()
	}
}

func (t *trial) listen() {
	for t.Work(time.Second) {
		continue
	}
	for _, message := range t.Messages() {
		if t.said += message.Text + "\n"; message.Kind == debugger.Fault && t.refusal == "" {
			t.refusal = message.Text
		}
	}
	if report := t.Report(); report != nil {
		t.read(report.Entries)
	}
}

func (t *trial) read(entries []debugger.Entry) {
	for _, entry := range entries {
		if t.said += fmt.Sprintln(entry.Place, entry.Text, entry.Term); entry.Children != nil {
			t.read(entry.Children())
		}
	}
}

func (t *trial) at(texts ...string) bool {
	row, _ := t.Current(200)
	return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(fmt.Sprint(row.Port, " ", row.Goal), text) })
}

func (t *trial) says(text string) bool { return strings.Contains(t.said, text) }

func (t *trial) answered() bool {
	t.do("answer")
	return slices.ContainsFunc(t.Output(0, 99, 200), func(line debugger.Line) bool {
		return line.Kind == debugger.Answer && strings.Contains(line.Text, "b")
	})
}

// A feature works if its probe returns true, and is off if the session refuses a command.
type feature struct {
	name  string
	probe func(t *trial) bool
}

func features() []feature {
	return []feature{
		{"Step forward and back", func(t *trial) bool { t.do("creep", "creep", "back"); return t.Status().Step == 2 && t.answered() }},
		{"Breakpoints by name", func(t *trial) bool { t.do("brk good", "leap"); return t.at("good") }},
		{"Breakpoints by line", func(t *trial) bool { t.do("brk 6", "leap"); return t.at("b") && t.Status().Phase == debugger.Stopped }},
		{"Conditions, in the past too", func(t *trial) bool {
			t.do("answer", "first", "brk good if "+t.condition, "leap")
			return t.at("good", "b") && t.Status().Step < t.Status().Steps
		}},
		{"Search", func(t *trial) bool { t.do("answer", "first", "search good"); return t.at("good") }},
		{"A goal at a stop", func(t *trial) bool { t.do("creep", "ask "+t.question); return t.said != "" && t.answered() }},
		{"Retry", func(t *trial) bool {
			t.do("brk good", "leap", "over", "retry")
			return (t.at("CALL good") || t.at("CALL (good") || t.at("EVAL", "good")) && t.answered()
		}},
		{"Fail", func(t *trial) bool { t.do("fail"); return !t.answered() }},
		{"A cut in the run", func(t *trial) bool { t.do("brk good", "leap", "cuthere"); return !t.answered() }},
		{"The manual cutter", func(t *trial) bool { t.do("cut item", "leap"); _, asks := t.Asking(); return asks }},
		{"A change in the past", func(t *trial) bool { t.do("answer", "first", "fail"); return !t.answered() }},
		{"Cut trials", func(t *trial) bool { t.do("answer", "try at "+t.file+":3:"+t.columnOf(3)); return t.says("red") }},
		{"Writing a cut", func(t *trial) bool {
			t.do("answer", "try at "+t.file+":3:"+t.columnOf(3), "writecut", "yes")
			text, _ := os.ReadFile(t.file)
			return strings.Contains(string(text), "!")
		}},
		{"Why it fails", func(t *trial) bool {
			t.do("query "+t.failing, "answer", "why")
			return t.says("fails") && t.says(t.file+":")
		}},
		{"The proof of an answer", func(t *trial) bool { t.do("answer", "proof"); return t.says("good") }},
		{"The origin of a value", func(t *trial) bool {
			t.do("answer", "origin "+t.Bindings(0, 1, 80)[0].Name)
			return t.says(t.file + ":")
		}},
		{"Profile", func(t *trial) bool { t.do("answer", "profile"); return t.says("item") }},
		{"Listing and editing clauses", func(t *trial) bool { t.do("ass "+t.clause, "listing good"); return t.says("c") }},
		{"Stored traces", func(t *trial) bool {
			t.do("answer", "save t.byrd")
			_ = os.Remove(t.file) // the trace must do without it
			t.do("open t.byrd", "brk good", "leap")
			return t.Status().Phase == debugger.Stored && t.at("good") && t.Sources()[0].Text == t.text
		}},
	}
}

// columnOf returns where the first name of a line starts.
func (s sample) columnOf(line int) string {
	return fmt.Sprint(1 + strings.Index(strings.Split(s.text, "\n")[line-1], "item"))
}

// supports returns the cell of the table, from what the product does.
func (s sample) supports(t *testing.T, f feature) (cell string) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile(s.file, []byte(s.text), 0o600); err != nil {
		t.Fatal(err)
	}
	err := (&options{engine: s.engine, goal: s.goal}).withSession([]string{s.file}, func(session *debugger.Session) error {
		visit := &trial{sample: s, Session: session}
		visit.listen()
		switch works := f.probe(visit); {
		case visit.refusal != "":
			cell = "no"
			t.Log(visit.refusal)
		case works:
			cell = "yes"
		default:
			row, _ := session.Current(200)
			t.Errorf("it neither works nor says why not; at %d %s %s it said:\n%s", row.Step, row.Port, row.Goal, visit.said)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return cell
}

func tableRow(page, heading string) []string {
	_, rest, _ := strings.Cut(page, "\n| "+heading+" | ")
	row, _, _ := strings.Cut(rest, " |\n")
	return strings.Split(row, " | ")
}

func TestTheTableOfSupportIsTrue(t *testing.T) {
	page := readDoc(t, "../../docs/support.md")
	for _, s := range samples() {
		column := slices.Index(tableRow(page, "Feature"), s.column)
		for _, f := range features() {
			t.Run(s.column+"/"+f.name, func(t *testing.T) {
				if s.engine == "swipl" {
					needSwipl(t)
				}
				if got, row := s.supports(t, f), tableRow(page, f.name); column < 0 || column >= len(row) || row[column] != got {
					t.Errorf("docs/support.md must say %q, and has the row %q", got, row)
				}
			})
		}
	}
}
