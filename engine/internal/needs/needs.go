// Package needs knows what SWI-Prolog has and the embedded engine lacks, and finds
// it in a program's text.
package needs

import (
	"cmp"
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine/internal/library"
)

// Library reports whether the embedded engine lacks library(name), and names the feature.
func Library(name string) (feature string, lacking bool) {
	if _, embedded := library.Text(name); embedded {
		return "", false
	}
	switch strings.TrimPrefix(name, "clp/") {
	case "clpfd":
		return "CLP(FD)", true
	case "clpb":
		return "CLP(B)", true
	case "clpr":
		return "CLP(R)", true
	case "clpq":
		return "CLP(Q)", true
	case "chr":
		return "CHR", true
	default:
		return "library(" + name + ")", true
	}
}

// Exporter returns the library that a program must load for a well-known predicate
// which neither engine autoloads, or "".
func Exporter(name string, arity int) string {
	const clpfd = ` #=/2 #\=/2 #</2 #>/2 #=</2 #>=/2 ins/2 all_different/1 all_distinct/1 label/1 labeling/2 indomain/1 transpose/2
		scalar_product/4 global_cardinality/2 tuples_in/2 circuit/1 cumulative/1 cumulative/2 zcompare/3 fd_dom/2 `
	if slices.Contains(strings.Fields(clpfd), name+"/"+strconv.Itoa(arity)) {
		return "clpfd"
	}
	return ""
}

const dicts = "dicts"

// absent lists, as Name/Arity between line ends, what SWI-Prolog 9.0 has built in or
// autoloads, and the embedded engine lacks. A test of package swipl writes it.
//
//go:embed absent.txt
var absent string

// Pred reports whether only SWI-Prolog has a predicate, and names its feature.
func Pred(name string, arity int) (feature string, lacking bool) {
	indicator := name + "/" + strconv.Itoa(arity)
	if strings.Contains(name, "\n") || !strings.Contains(absent, "\n"+indicator+"\n") {
		return "", false
	}
	return cmp.Or(familyOf(name), indicator), true
}

// familyOf returns "" for a predicate that belongs to no well-known feature.
func familyOf(name string) string {
	words := strings.Split(name, "_")
	has := func(wanted ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(wanted, word) })
	}
	switch {
	case name == "table" || has("tables", "tabling", "untable", "tnot"):
		return "tabling"
	case has("thread", "mutex", "concurrent"):
		return "threads"
	case has("engine"):
		return "engines"
	case has("dict", "dicts", ":<", ">:<"):
		return dicts
	case has("foreign"):
		return "foreign code"
	case name == "reset" || name == "shift":
		return "delimited continuations"
	case words[0] == "re":
		return "regular expressions"
	default:
		return ""
	}
}

// isUnheeded reports whether the embedded engine would ignore or refuse this value of a flag.
func isUnheeded(flag, value string) bool {
	usual, matters := map[string]string{
		"allow_dot_in_atom": "false", "allow_variable_name_as_functor": "false", "var_prefix": "false",
		"rational_syntax": "compatibility", "float_rounding": "to_nearest", "float_underflow": "ignore",
		"float_format": "", "write_attributes": "ignore", "print_write_options": "default",
	}[flag]
	return matters && value != usual
}

// Hint says how to get a feature.
func Hint(feature string) string {
	return "only SWI-Prolog has " + feature + ": use --engine swipl"
}
