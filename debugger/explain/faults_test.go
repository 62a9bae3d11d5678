package explain_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/batch"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/swipl"
)

var (
	show     = flag.Bool("show", false, "print the explanation of each planted fault")
	everyOne = flag.Bool("all", false, "explain every planted fault, and not just a sample")
)

const corpus = "../../testdata/explain/"

// A fault is one change to a working program, and a goal that shows it.
type fault struct {
	name, goal      string
	working, faulty string
	first, last     int    // the lines of the faulty clause
	breaks          string // for a clause that is missing, its predicate's name
	others          []txtar.File
}

// programsOf names the archive of each set of faults.
func programsOf(set string) string {
	if slices.Contains([]string{"first", "second", "third"}, set) {
		return set
	}
	return "large"
}

func readFaults(t *testing.T, sets ...string) (faults []fault) {
	t.Helper()
	for _, set := range sets {
		archive, err := txtar.ParseFile(corpus + "programs-" + programsOf(set) + ".txtar")
		must(t, err)
		list, err := os.ReadFile(corpus + "faults-" + set + ".txt")
		must(t, err)
		for line := range strings.Lines(string(list)) {
			if !strings.HasPrefix(line, "#") {
				faults = append(faults, parseFault(t, line, archive.Files))
			}
		}
	}
	return faults
}

func parseFault(t *testing.T, line string, programs []txtar.File) fault {
	t.Helper()
	fields := append(strings.Split(line, " @"), "")
	for i := range fields {
		fields[i] = strings.TrimSpace(fields[i])
	}
	f := fault{name: fields[0], goal: fields[1], breaks: fields[4]}
	f.working = string(programs[slices.IndexFunc(programs, func(p txtar.File) bool { return p.Name == f.name })].Data)
	for _, other := range programs {
		if uses(f.working, other.Name) || uses(string(other.Data), f.name) {
			f.others = append(f.others, other)
		}
	}
	before, after, found := strings.Cut(f.working, fields[2])
	if !found {
		t.Fatalf("%s lacks %q", f.name, fields[2])
	}
	f.faulty = before + fields[3] + after
	f.first, f.last = clauseAround(f.working, strings.Count(before, "\n")+1)
	return f
}

func uses(program, file string) bool {
	return strings.Contains(program, "use_module("+strings.TrimSuffix(file, ".pl")+")")
}

func (f fault) needsSWIProlog() bool { return strings.Contains(f.working, "library(clpfd)") }

// sample returns every fault with -all, and else a few that the embedded engine runs.
func sample(faults []fault, oneIn int) (chosen []fault) {
	for i, f := range faults {
		if *everyOne || i%oneIn == 0 && !f.needsSWIProlog() {
			chosen = append(chosen, f)
		}
	}
	return chosen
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
			return strings.Contains(":"+s.Pred, ":"+f.breaks+"/") && strings.Contains(s.Text, f.breaks+"(")
		}
		return filepath.Base(s.File) == f.name && f.first <= s.Line && s.Line <= f.last
	})
}

// job writes the program, with a text for the fault's file.
func (f fault) job(t *testing.T, text string) batch.Job {
	t.Helper()
	job, folder := jobOn("", f.goal), t.TempDir()
	job.Program = debugger.Program{Goal: job.Program.Goal, Files: []string{filepath.Join(folder, f.name)}}
	must(t, os.WriteFile(job.Program.Files[0], []byte(text), 0o644))
	for _, other := range f.others {
		must(t, os.WriteFile(filepath.Join(folder, other.Name), other.Data, 0o644))
		if uses(string(other.Data), f.name) {
			job.Program.Files[0] = filepath.Join(folder, other.Name)
		}
	}
	if job.Config.MaxSteps = 40_000; f.needsSWIProlog() {
		job.Config.Languages = []engine.Language{swipl.New(swipl.Options{})}
	}
	return job
}

// shows reports whether the fault changes what the goal does.
func (f fault) shows(t *testing.T) bool {
	t.Helper()
	good, bad := perform(f.job(t, f.working), batch.Run), perform(f.job(t, f.faulty), batch.Run)
	if good.status > 1 || good.errors != "" {
		t.Errorf("%s: the working program gives %+v", f.name, good)
	}
	return good.out != bad.out || good.status != bad.status
}

// A score counts the faults that explanations name.
type score struct{ faults, named, early, lines int }

func (s *score) add(t *testing.T, f fault) {
	t.Helper()
	lines := askWhy(t, f.job(t, f.faulty))
	at := f.foundAt(lines)
	if s.faults, s.named, s.lines = s.faults+1, s.named+min(at, 1), s.lines+len(lines); 0 < at && at <= 5 {
		s.early++
	}
	if len(lines) < 2 || len(lines) > 15 {
		t.Errorf("%s:%d: the explanation has %d lines", f.name, f.first, len(lines))
	}
	if *show {
		clause := strings.Join(strings.Split(f.faulty, "\n")[f.first-1:f.last], " ")
		t.Logf("%s:%d, %s, is named in line %d of\n%s", f.name, f.first, clause, at, perform(f.job(t, f.faulty), why).out)
	}
}

func (s score) String() string {
	return fmt.Sprintf("of %d faults, %d are named within fifteen lines and %d within five; an explanation has %.1f lines",
		s.faults, s.named, s.early, float64(s.lines)/float64(s.faults))
}

// TestPlantedFaultsAreNamed measures the figures of docs/why.md; -all -v prints them.
func TestPlantedFaultsAreNamed(t *testing.T) {
	t.Parallel()
	var faults, named int
	for _, set := range []string{"first", "second", "third", "fourth", "fifth", "sixth"} {
		var s score
		for _, f := range sample(readFaults(t, set), 5) {
			if s.add(t, f); *everyOne && !f.shows(t) {
				t.Errorf("%s:%d: the fault changes nothing", f.name, f.first)
			}
		}
		t.Logf("%s: %v", set, s)
		faults, named = faults+s.faults, named+s.named
	}
	if 10*named < 9*faults {
		t.Errorf("%d of %d are named, fewer than nine in ten", named, faults)
	}
}

func TestWorkingProgramsRaiseNoDoubt(t *testing.T) {
	t.Parallel()
	faults := readFaults(t, "first", "second", "third", "fourth", "fifth", "sixth")
	for _, f := range sample(faults, 9) {
		for _, line := range askWhy(t, f.job(t, f.working)) {
			if line.Topic == "doubt" || line.Verdict == "loop" || line.Verdict == "suspected-loop" {
				t.Errorf("%s: %s", f.name, line.Text)
			}
		}
	}
}
