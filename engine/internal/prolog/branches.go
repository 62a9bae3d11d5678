package prolog

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// maxChecked bounds the cells of a clause whose goals are checked for slips.
const maxChecked = 2000

// A fork is one side of a disjunction.
type fork struct {
	disjunction Cell
	side        int
}

// A use is one occurrence of a variable in a clause.
type use struct {
	span     engine.Span
	forks    []fork // outermost first
	negation Cell   // the innermost \+ around it, or 0
}

// excludes reports whether two uses lie on the two sides of a disjunction.
func (u use) excludes(other use) bool {
	for i := range min(len(u.forks), len(other.forks)) {
		if u.forks[i] != other.forks[i] {
			return u.forks[i].disjunction == other.forks[i].disjunction
		}
	}
	return false
}

// uses lists the occurrences of each variable, from the left.
type uses map[Cell][]use

// add notes the variables of a part, which stands where a goal does if isGoal is set.
func (all uses) add(m *machine.Machine, r *reading, part placed, at use, isGoal bool) {
	c := part.cell
	if at.span = part.span; c.IsVar() {
		all[c] = append(all[c], at)
	}
	if !c.IsCompound() {
		return
	}
	isNegation := isGoal && m.IsNamed(c, `\+`, 1)
	isChoice := isGoal && (m.IsNamed(c, ";", 2) || m.IsNamed(c, "|", 2))
	hasGoals := isNegation || isChoice || isGoal && (m.IsControl(c) || m.IsNamed(c, "{}", 1) && m.Is(r.Cell, term.SymRule, 2))
	for i := range m.Args(c) {
		inner := at
		if isChoice {
			inner.forks = append(slices.Clip(at.forks), fork{c, i})
		} else if isNegation {
			inner.negation = c
		}
		all.add(m, r, r.arg(&m.Terms, c, i), inner, hasGoals)
	}
}

// warnOfBranchSingletons finds the variables that are written more than once,
// but cannot hand a value from one place to the other.
func (e *Engine) warnOfBranchSingletons(in *input) {
	m, r := e.m, in.current
	isRule := m.Is(r.Cell, term.SymNeck, 2) || m.Is(r.Cell, term.SymRule, 2) || m.Is(r.Cell, term.SymCommit, 2)
	if !isRule || len(r.Spans) > maxChecked {
		return
	}
	all := uses{}
	all.add(m, r, r.arg(&m.Terms, r.Cell, 0), use{}, false)
	all.add(m, r, r.arg(&m.Terms, r.Cell, 1), use{}, true)
	for _, v := range r.Vars {
		if v.Count == 1 || isUnderscored(v.Name) {
			continue
		}
		if span, slip := slipAmong(all[m.Deref(v.Cell)]); slip != "" {
			e.reportAt(engine.Warning, machine.Where{Source: in.source, Span: span}, fmt.Sprintf("singleton variable %s %s", v.Name, slip))
		}
	}
}

// slipAmong words the first use of a variable that meets no other, if there is one.
func slipAmong(all []use) (engine.Span, string) {
	for i, u := range all {
		meets := func(other use) bool { return !u.excludes(other) }
		next := slices.IndexFunc(all[i+1:], meets)
		switch {
		case slices.ContainsFunc(all[:i], meets):
		case next < 0:
			return u.span, "in a branch: nothing before or after the branch uses it"
		case u.negation != 0 && !slices.ContainsFunc(all[i+1:], func(later use) bool { return later.negation == u.negation }):
			return u.span, `in \+: it has no value yet, and a negation gives it none`
		}
	}
	return engine.Span{}, ""
}
