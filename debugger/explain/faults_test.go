package explain_test

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/byrd-debugger/byrd/debugger/batch"
)

var show = flag.Bool("show", false, "print the explanation of each planted fault")

const corpus = "../../testdata/explain/"

// A fault is one change to a working program, and a goal that shows it.
type fault struct {
	name, goal      string
	working, faulty string
	first, last     int    // the lines of the faulty clause
	breaks          string // for a clause that is missing, its predicate's name
}

func readFaults(t *testing.T, set string) []fault {
	t.Helper()
	archive, err := txtar.ParseFile(corpus + "programs-" + set + ".txtar")
	must(t, err)
	list, err := os.ReadFile(corpus + "faults-" + set + ".txt")
	must(t, err)
	var faults []fault
	for line := range strings.Lines(string(list)) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		fields := append(strings.Split(line, " @"), "")
		for i := range fields {
			fields[i] = strings.TrimSpace(fields[i])
		}
		program := archive.Files[slices.IndexFunc(archive.Files, func(f txtar.File) bool { return f.Name == fields[0] })]
		f := fault{name: fields[0], goal: fields[1], working: string(program.Data), breaks: fields[4]}
		before, after, found := strings.Cut(f.working, fields[2])
		if !found {
			t.Fatalf("%s lacks %q", f.name, fields[2])
		}
		f.faulty = before + fields[3] + after
		f.first, f.last = clauseAround(f.working, strings.Count(before, "\n")+1)
		faults = append(faults, f)
	}
	return faults
}

// clauseAround takes an indented line to go on with the clause before.
func clauseAround(text string, line int) (first, last int) {
	lines := strings.Split(text, "\n")
	first, last = line, line
	for strings.HasPrefix(lines[first-1], " ") {
		first--
	}
	for strings.HasPrefix(lines[last], " ") {
		last++
	}
	return first, last
}

// foundAt returns the first of fifteen lines that has a place in the faulty clause
// or, if a clause is missing, shows a goal of its predicate; else 0.
func (f fault) foundAt(lines []said) int {
	return 1 + slices.IndexFunc(lines[:min(len(lines), 15)], func(s said) bool {
		if f.breaks != "" {
			return strings.HasPrefix(s.Pred, f.breaks+"/") && strings.Contains(s.Text, f.breaks+"(")
		}
		return f.first <= s.Line && s.Line <= f.last
	})
}

func (f fault) job(text string) batch.Job {
	job := jobOn(text, f.goal)
	job.Config.MaxSteps = 40_000
	return job
}

// TestPlantedFaultsAreNamed measures the figures of docs/why.md; -v prints them.
func TestPlantedFaultsAreNamed(t *testing.T) {
	for _, set := range []string{"first", "second", "third"} {
		t.Run(set, func(t *testing.T) {
			t.Parallel()
			faults := readFaults(t, set)
			var named, early, linesNamed, linesInAll int
			for _, f := range faults {
				good, bad := perform(f.job(f.working), batch.Run), perform(f.job(f.faulty), batch.Run)
				if good.status > 1 || good.errors != "" || good.out == bad.out && good.status == bad.status {
					t.Errorf("%s: the working program gives %+v, and the faulty one %+v", f.name, good, bad)
				}
				lines := askWhy(t, f.job(f.faulty))
				at := f.foundAt(lines)
				if *show || at == 0 {
					t.Logf("%s:%d is named in line %d of\n%s", f.name, f.first, at, perform(f.job(f.faulty), why).out)
				}
				if named += min(at, 1); 0 < at && at <= 5 {
					early++
				}
				linesNamed, linesInAll = linesNamed+placesIn(lines), linesInAll+strings.Count(f.faulty, "\n")
			}
			t.Logf("of %d faults, %d are named within fifteen lines and %d within five; the explanations name %d%% of the programs' lines",
				len(faults), named, early, 100*linesNamed/linesInAll)
			if 10*named < 9*len(faults) {
				t.Error("fewer than nine in ten are named")
			}
		})
	}
}

func placesIn(lines []said) int {
	places := map[int]bool{0: true}
	for _, line := range lines {
		places[line.Line] = true
	}
	return len(places) - 1
}

func TestWorkingProgramsRaiseNoDoubt(t *testing.T) {
	t.Parallel()
	for _, f := range slices.Concat(readFaults(t, "first"), readFaults(t, "second"), readFaults(t, "third")) {
		for _, line := range askWhy(t, f.job(f.working)) {
			if line.Topic == "doubt" || line.Verdict == "loop" || line.Verdict == "suspected-loop" {
				t.Errorf("%s: %s", f.name, line.Text)
			}
		}
	}
}
