package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// storedTraces has a folder for each version of the format. Beside each trace
// lies what it must print. A released version's traces are never recorded again.
const storedTraces = "../../testdata/traces"

// recordMissingTraces fills the folder of the format that this byrd writes.
func recordMissingTraces(t *testing.T) {
	t.Helper()
	const format = "1"
	for name, args := range map[string][]string{
		"prolog":        {"--example", "cut", "--all"},
		"swipl":         {"halves.pl", "-g", "halves(X, Y)", "--all", "--engine", "swipl"},
		"swipl-partial": {"-g", "_X = f(_X), copy_term(_X, _Y), _Y = g(_)", "--engine", "swipl"},
		"lisplog":       {"--example", "squeeze"},
		"relfun":        {"--example", "ladder", "-g", "follow(tupof(move()), 1), <(2, 1)"},
		"cuprolog":      {"--example", "folding", "-g", "common(X,[a,b,c],[c,b]), member(X,[a,b])"},
		"lex4":          {"words.lx", "-g", "realize(Base, Form, plural)", "--all"},
	} {
		path := filepath.Join(format, name+".byrd")
		if _, err := os.Stat(filepath.Join(storedTraces, path)); err == nil {
			continue
		}
		command := exec.CommandContext(t.Context(), "byrd", append([]string{"record", "-o", path}, args...)...)
		command.Dir = storedTraces
		if output, err := command.CombinedOutput(); err != nil && command.ProcessState.ExitCode() != 1 {
			t.Fatalf("%s: %v\n%s", path, err, output)
		}
	}
}

func TestStoredTracesOpenWhole(t *testing.T) {
	if *update {
		recordMissingTraces(t)
	}
	paths, _ := filepath.Glob(filepath.Join(storedTraces, "*", "*.byrd"))
	for _, name := range append(languageNames(), "swipl") {
		if !slices.ContainsFunc(paths, func(path string) bool { return filepath.Base(path) == name+".byrd" }) {
			t.Errorf("there is no stored trace of %s", name)
		}
	}
	for _, path := range paths {
		got, err := exec.CommandContext(t.Context(), "byrd", "trace", "--json", path).CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", path, err, got)
		}
		printed := strings.TrimSuffix(path, ".byrd") + ".jsonl"
		if _, err := os.Stat(printed); err != nil && *update {
			if err := os.WriteFile(printed, got, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if string(got) != readDoc(t, printed) {
			t.Errorf("%s no longer prints %s, but:\n%s", path, printed, got)
		}
		for _, question := range []string{"why", "profile"} {
			if got, err := exec.CommandContext(t.Context(), "byrd", question, path).CombinedOutput(); err != nil || len(got) == 0 {
				t.Errorf("%s %s: %v\n%s", question, path, err, got)
			}
		}
	}
}
