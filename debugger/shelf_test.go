package debugger_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/debugger"
)

const shelved = "top(X) :-\n    low(X),\n    low(X).\nlow(1).\n"

// A desk is a folder with programs, and with the breakpoints that last.
type desk struct {
	*testing.T
	folder string
}

func newDesk(t *testing.T) desk {
	d := desk{t, t.TempDir()}
	d.write("a.pl", shelved)
	return d
}

func (d desk) write(name, text string) {
	d.Helper()
	if err := os.WriteFile(filepath.Join(d.folder, name), []byte(text), 0o600); err != nil {
		d.Fatal(err)
	}
}

func (d desk) open(name string) visit {
	d.Helper()
	v := newVisit(d, debugger.Config{BreakpointFolder: filepath.Join(d.folder, "kept")})
	if err := v.Open(debugger.Program{Files: []string{filepath.Join(d.folder, name)}}); err != nil {
		d.Fatal(err)
	}
	v.settle()
	return v
}

// file returns the name of the one file of breakpoints.
func (d desk) file() string {
	d.Helper()
	paths, _ := filepath.Glob(filepath.Join(d.folder, "kept", "*"))
	if len(paths) != 1 {
		d.Fatalf("the files of breakpoints are %q", paths)
	}
	return filepath.Join("kept", filepath.Base(paths[0]))
}

func (d desk) hasBreaks(v visit, want ...string) {
	d.Helper()
	v.said()
	if err := v.Do("breaks"); err != nil {
		d.Fatal(err)
	}
	var got []string
	for line := range strings.SplitSeq(strings.ReplaceAll(v.said(), d.folder+string(filepath.Separator), ""), "\n") {
		if text, found := strings.CutPrefix(line, "breakpoint on "); found {
			got = append(got, text)
		}
	}
	if strings.Join(got, "; ") != strings.Join(want, "; ") {
		d.Errorf("the breakpoints are %q, want %q", got, want)
	}
}

func TestBreakpointsLastAndFindTheirLines(t *testing.T) {
	d := newDesk(t)
	d.open("a.pl").do("brk low exit fail if X > 0", "brk 3:5")
	d.write("a.pl", "% Two lines\n% more.\n"+shelved)
	v := d.open("a.pl")
	if said := v.said(); !strings.Contains(said, "2 breakpoints from last time") {
		t.Errorf("the session said %q", said)
	}
	d.hasBreaks(v, "low exit fail if X > 0", "a.pl:5:5")
	v.do("reload")
	d.hasBreaks(v, "low exit fail if X > 0", "a.pl:5:5")
	v.do("nobrk")
	d.hasBreaks(d.open("a.pl"))
}

func TestEachProgramHasItsOwnBreakpoints(t *testing.T) {
	d := newDesk(t)
	d.write("b.db", "(ass (low 1))\n(brk low)\n")
	v := d.open("a.pl")
	v.do("brk top", "open "+filepath.Join(d.folder, "b.db"), "breaks")
	d.hasBreaks(v, "low")
	d.write("b.db", "(ass (low 1))\n")
	d.hasBreaks(d.open("b.db"))
	v.do("open " + filepath.Join(d.folder, "a.pl"))
	d.hasBreaks(v, "top")
}

func TestTwoSessionsKeepEachOthersBreakpoints(t *testing.T) {
	d := newDesk(t)
	one, other := d.open("a.pl"), d.open("a.pl")
	one.do("brk top", "brk 2")
	other.do("brk low")
	one.do("nobrk top")
	d.hasBreaks(d.open("a.pl"), "low", "a.pl:2")
}

func TestTheFirstFormatOfBreakpointsIsRead(t *testing.T) {
	d := newDesk(t)
	d.open("a.pl").do("brk top")
	path, _ := filepath.EvalSymlinks(filepath.Join(d.folder, "a.pl"))
	d.write(d.file(), `{"format":1,"breakpoints":[{"pred":"low/1","ports":"fail","condition":"X > 1"},
		{"file":"`+strings.ReplaceAll(path, `\`, `\\`)+`","line":9,"column":2,"context":"low(1)."}, {"file":"gone.pl","line":1}]}`)
	d.hasBreaks(d.open("a.pl"), "low/1 fail if X > 1", "a.pl:4:2")
}

func TestADamagedFileIsReplacedAndANewerOneLeftAlone(t *testing.T) {
	for text, kept := range map[string][]string{`{"form`: {"low"}, `{"format":2}`: nil} {
		d := newDesk(t)
		d.open("a.pl").do("brk top")
		d.write(d.file(), text)
		v := d.open("a.pl")
		if said := v.said(); !strings.Contains(said, "cannot be read") {
			t.Errorf("for %s the session said %q", text, said)
		}
		v.do("brk low")
		d.hasBreaks(d.open("a.pl"), kept...)
	}
}
