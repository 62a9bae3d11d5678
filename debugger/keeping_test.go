package debugger_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestTellKeepsWhatAFileHeld(t *testing.T) {
	d := newDesk(t)
	path := filepath.Join(d.folder, "a.pl")
	d.open("a.pl").do("tell "+path, "tell "+path, "ass low(2)", "tell "+path)
	copies, _ := filepath.Glob(path + "~*")
	if first, _ := os.ReadFile(path + "~"); len(copies) != 2 || string(first) != shelved {
		t.Errorf("the copies are %q, and the first holds %q", copies, first)
	}
}

func TestABreakpointWithAnotherConditionSaysWhatItReplaces(t *testing.T) {
	d := newDesk(t)
	v := d.open("a.pl")
	v.do("brk low call if X == 1")
	if err := v.Do("brk low exit if X > 5"); err != nil || !strings.Contains(v.said(), "replaces the breakpoint on low call if X == 1") {
		t.Errorf("got %v, and no word of the earlier one", err)
	}
	d.hasBreaks(v, "low exit if X > 5")
}

func TestAFaultThatEachRunReportsIsKeptOnce(t *testing.T) {
	d := newDesk(t)
	d.write("t.pl", ":- begin_tests(t).\ntest(a) :- fail.\n:- end_tests(t).\n")
	v := d.open("t.pl")
	if v.do("query run_tests", "answer", "query run_tests", "answer"); len(v.Diagnostics()) != 1 {
		t.Errorf("there are %d diagnostics, want 1", len(v.Diagnostics()))
	}
}
