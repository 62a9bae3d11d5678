package swipl

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/library"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// noteGoal remembers whether a goal has effects. It is read as a body, since a head is no call.
func (e *swiEngine) noteGoal(goal string) {
	e.typedEffects = e.typedEffects || hasEffects(":- true, "+goal)
}

// hasEffects reports whether a text names something that can change the world
// outside: a predicate that does, or a library that is not known to be harmless.
func hasEffects(text string) bool {
	tokens := syntax.Tokens(text)
	word := func(i int) string {
		if i >= len(tokens) {
			return ""
		}
		return text[tokens[i].Span.Start:tokens[i].Span.End]
	}
	for i, t := range tokens {
		switch {
		case t.Class != engine.TokenFunctor && t.Class != engine.TokenName:
		case word(i) == "library" && word(i+1) == "(":
			name, _, _ := strings.Cut(text[tokens[i+1].Span.End:], ")")
			if !isHarmless(strings.TrimSpace(name)) {
				return true
			}
		case word(i) == "open" && word(i+1) == "(" && word(i+3) == "," && word(i+4) == "read":
		case changesOutside(word(i)), word(i) == "append" && word(i+1) == "(" && word(i+3) == ")":
			return true
		}
	}
	return false
}

func isHarmless(name string) bool {
	_, embedded := library.Text(name)
	return embedded || strings.HasPrefix(name, "clp") ||
		slices.Contains([]string{"chr", "tabling", "dicts", "simplex", "apply_macros", "thread", "time", "pcre"}, name)
}

func changesOutside(name string) bool {
	prefixes := []string{
		"delete_file", "delete_directory", "rename_file", "copy_file", "copy_directory", "make_directory", "link_file",
		"process_", "http_", "tcp_", "udp_", "odbc_", "db_attach", "csv_write_file", "tmp_file", "pack_", "qsave_",
		"use_foreign_library", "load_foreign_library",
	}
	return slices.Contains([]string{"open", "tell", "shell", "chmod", "protocol", "qcompile"}, name) ||
		slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}
