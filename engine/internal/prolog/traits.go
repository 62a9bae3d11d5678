package prolog

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/arith"
)

// A recorded is a dereferenced term of a recording or of a declared clause.
type recorded struct {
	terms *engine.Terms
	cell  Cell
	path  []int // from the goal
}

func recordedTerm(terms *engine.Terms, cell Cell) recorded {
	return recorded{terms: terms, cell: terms.Deref(cell)}
}

func (r recorded) arg(i int) recorded {
	return recorded{r.terms, r.terms.Arg(r.cell, i), append(slices.Clip(r.path), i)}
}

// functor returns "" and 0 for a term that is no atom or structure.
func (r recorded) functor() (name string, arity int) {
	switch r.cell.Kind() {
	case engine.Atom:
		return r.terms.Symbols.Name(r.cell.Symbol()), 0
	case engine.Struct:
		header := r.terms.Header(r.cell)
		return r.terms.Symbols.Name(header.Name()), header.Arity()
	default:
		return "", 0
	}
}

func (r recorded) is(name string, arity int) bool {
	n, a := r.functor()
	return n == name && a == arity
}

func (r recorded) isNumber() bool {
	return r.cell.Kind() == engine.Int || r.cell.Kind() == engine.Boxed && r.terms.BoxKind(r.cell) != engine.String
}

// maxSearched bounds the subterms that are looked at in one term.
const maxSearched = 500

// find returns the first subterm, from the left, that wanted accepts. whole is false if some were not looked at.
func (r recorded) find(wanted func(recorded) bool) (part recorded, found, whole bool) {
	pending := []recorded{r}
	for seen := 0; len(pending) > 0 && seen < maxSearched; seen++ {
		part, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if wanted(part) {
			return part, true, true
		}
		for i := min(len(r.terms.Args(part.cell)), maxSearched) - 1; i >= 0 && part.cell.IsCompound(); i-- {
			pending = append(pending, part.arg(i))
		}
	}
	return recorded{}, false, len(pending) == 0
}

func (r recorded) has(wanted func(recorded) bool) bool {
	_, found, _ := r.find(wanted)
	return found
}

// isOpenList reports whether a term is a short list that ends in a plain variable, or just that.
func (r recorded) isOpenList() bool {
	cell := r.cell
	for n := 0; cell.Kind() == engine.Pair && n < maxSearched; n++ {
		cell = r.terms.Arg(cell, 1)
	}
	return cell.Kind() == engine.Var
}

// Traits implements [engine.Explainer].
func (Language) Traits(terms *engine.Terms, goal Cell) engine.Traits {
	g := recordedTerm(terms, goal)
	if g.is(":", 2) {
		g = g.arg(1)
	}
	name, arity := g.functor()
	traits := controlTraits(name, arity)
	if isEndless(g, name, arity) {
		traits |= engine.Endless
	}
	if traits != 0 && traits&engine.Escapes == 0 || isPure(name) || isArithmetic(name, arity) && isSteady(g) {
		traits |= engine.Repeatable
	}
	if traits&engine.Negates != 0 || isTest(name, arity) {
		traits |= engine.Tests
	}
	if name == ";" && arity == 2 && (g.arg(0).is("->", 2) || g.arg(0).is("*->", 2)) {
		traits |= engine.Commits
	}
	if name == "aggregate_all" && !g.arg(0).is("count", 0) && !isSteady(g) {
		traits &^= engine.Repeatable
	}
	return traits
}

func controlTraits(name string, arity int) engine.Traits {
	switch {
	case arity == 0 && name == "!":
		return engine.Commits
	case arity == 0 && (name == "fail" || name == "false"):
		return engine.Refuses
	case arity == 1 && (name == `\+` || name == "not"):
		return engine.Negates
	case arity == 2 && (name == `\=` || name == `\==`):
		return engine.Differs
	case arity == 2 && name == "=":
		return engine.Unifies
	case arity == 2 && (name == "->" || name == "*->"):
		return engine.Commits | engine.Conditional
	case arity <= 1 && (name == "throw" || name == "halt" || name == "abort"):
		return engine.Escapes
	case arity >= 3 && (name == "findall" || name == "bagof" || name == "setof" || name == "aggregate_all"):
		return engine.Gathers
	default:
		return 0
	}
}

func isEndless(g recorded, name string, arity int) bool {
	switch {
	case name == "repeat":
		return arity == 0
	case name == "between" && arity == 3:
		return (g.arg(1).is("inf", 0) || g.arg(1).is("infinite", 0)) && g.arg(2).cell.Kind() == engine.Var
	case name == "length" && arity == 2:
		return g.arg(0).isOpenList() && g.arg(1).cell.Kind() == engine.Var
	case name == "member" && arity == 2:
		return g.arg(1).isOpenList()
	case name == "append" && arity == 3:
		return g.arg(0).isOpenList() && g.arg(2).isOpenList()
	case name == "select" && arity == 3:
		return g.arg(1).isOpenList() && g.arg(2).isOpenList()
	case (name == "reverse" || name == "permutation") && arity == 2:
		return g.arg(0).isOpenList() && g.arg(1).isOpenList()
	default:
		return false
	}
}

func isTest(name string, arity int) bool {
	switch name {
	case "forall", `\=`, "==", `\==`, "@<", "@>", "@=<", "@>=", "=@=", `\=@=`:
		return arity == 2
	case "var", "nonvar", "atom", "number", "integer", "float", "atomic", "compound", "callable", "is_list", "string", "ground",
		"write", "writeln", "writeq", "print":
		return arity == 1
	default:
		return arity == 2 && comparisonWords(name) != ""
	}
}

func isArithmetic(name string, arity int) bool {
	return arity == 2 && (name == "is" || comparisonWords(name) != "")
}

// isSteady reports whether an expression reads no clock and draws no number.
func isSteady(expression recorded) bool {
	_, found, whole := expression.find(func(part recorded) bool {
		name, _ := part.functor()
		return name == "random" || name == "random_float" || name == "cputime" || name == "realtime"
	})
	return whole && !found
}

// isPure lists the built-ins that depend only on their arguments, at any arity.
// The goals that they call are boxes, which answer for themselves.
func isPure(name string) bool {
	switch name {
	case "true", "otherwise", "call", "once", "ignore", "forall", "phrase", "apply", "maplist", "foldl", "include", "exclude", "partition", "^", ">>",
		`\=`, "==", `\==`, "@<", "@>", "@=<", "@>=", "=@=", `\=@=`, "compare", "=..", "functor", "arg", "copy_term", "unify_with_occurs_check",
		"var", "nonvar", "atom", "number", "integer", "float", "atomic", "compound", "callable", "is_list", "string", "ground",
		"succ", "plus", "between", "numlist", "length", "member", "memberchk", "append", "select", "selectchk", "permutation", "reverse", "last",
		"nth0", "nth1", "delete", "subtract", "union", "intersection", "subset", "flatten", "sort", "msort", "keysort", "list_to_set", "is_set", "nextto",
		"sum_list", "sumlist", "max_list", "min_list", "max_member", "min_member", "pairs_keys", "pairs_values", "pairs_keys_values",
		"empty_assoc", "get_assoc", "put_assoc", "list_to_assoc", "assoc_to_list", "assoc_to_keys", "assoc_to_values", "rb_lookup", "rb_insert", "rb_empty",
		"list_to_ord_set", "ord_memberchk", "ord_add_element", "ord_union", "ord_subtract", "ord_subset", "predsort", "clumped", "string_upper", "string_lower",
		"atom_codes", "atom_chars", "char_code", "atom_length", "atom_concat", "atom_number", "atom_string", "number_codes", "number_chars", "name",
		"sub_atom", "sub_string", "atomic_list_concat", "upcase_atom", "downcase_atom", "char_type", "code_type",
		"string_concat", "string_chars", "string_codes", "string_length", "string_to_atom", "split_string", "number_string",
		"write", "writeln", "writeq", "print", "write_canonical", "nl", "tab", "put_char", "format", "flush_output":
		return true
	default:
		return false
	}
}

// Remark implements [engine.Explainer].
func (Language) Remark(terms *engine.Terms, value Cell) string {
	v := recordedTerm(terms, value)
	if name, arity := v.functor(); arity != 2 || !slices.Contains([]string{"+", "-", "*", "/", "//", "mod"}, name) {
		return ""
	}
	if v.has(func(part recorded) bool {
		_, evaluable := arith.Lookup(part.functor())
		return !part.isNumber() && (!evaluable || !part.cell.IsCompound())
	}) {
		return ""
	}
	return "arithmetic that was never worked out. Only is/2 and the comparisons calculate; = and passing an argument do not"
}

// Input implements [engine.Explainer]. A grammar rule's two lists are not in its text.
func (Language) Input(clause *engine.Clause) (arg int, isRule bool) {
	if clause.Source == nil || clause.Pred == 0 || clause.Cells[0].Kind() != engine.Struct {
		return 0, false
	}
	c, err := newClauseText(clause, 0)
	arity := clause.Cells[clause.Cells[0].Addr()].Arity()
	return arity - 2, err == nil && arity >= 2 && c.At(c.neck) == "-->"
}
