package doubt

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// loneVariables finds those that a clause has once, and has not marked with "_".
func (p *program) loneVariables() []doubt {
	var doubts []doubt
	for _, clause := range p.clauses {
		if clause.Pred == 0 || !p.reaches(clause) {
			continue
		}
		if lone := loneIn(clause); len(lone) > 0 && len(doubts) < 10*maxDoubts {
			doubts = append(doubts, p.loneDoubt(clause, lone))
		}
	}
	// Lone variables in the heads of several clauses are the author's style.
	if mild := slices.DeleteFunc(slices.Clone(doubts), func(d doubt) bool { return d.rank != inHead }); len(mild) > 1 {
		for i := range doubts {
			if doubts[i].rank == inHead {
				doubts[i].rank = inquiry.Extra
			}
		}
	}
	return doubts
}

func loneIn(clause *engine.Clause) []engine.Variable {
	count := map[int]int{}
	for _, cell := range clause.Cells {
		if cell.IsVar() {
			count[cell.Addr()]++
		}
	}
	return slices.DeleteFunc(slices.Clone(clause.Vars), func(v engine.Variable) bool {
		return count[int(v.Addr)] != 1 || strings.HasPrefix(v.Name, "_") || v.IsHelper() || !clause.Spans[v.Addr].Known()
	})
}

// inHead is the rank of a lone variable of a head, which is often just not needed.
const inHead = inquiry.Telling - 1

func (p *program) loneDoubt(clause *engine.Clause, lone []engine.Variable) doubt {
	d := doubt{clause: clause, addr: int(lone[0].Addr), rank: inHead}
	last := lone[len(lone)-1]
	inBody := clause.Spans[last.Addr].Start >= clause.Spans[0].End
	if inBody {
		d.rank = inquiry.Vital + 1
	}
	if len(lone) == 1 && p.standsAmongConstants(clause) {
		d.text, d.rank = last.Name+" is a variable, and so matches anything. Is a constant meant?", inquiry.Vital
		return d
	}
	if len(lone) == 1 {
		d.text = last.Name + " appears only once, so nothing is passed through it, in"
		return d
	}
	d.text = fmt.Sprintf("%s and %s each appear only once in", lone[len(lone)-2].Name, last.Name)
	if inBody || len(lone) == 2 {
		d.text = fmt.Sprintf("%s and %s each appear only once. Are they meant to be one variable?", lone[len(lone)-2].Name, last.Name)
	}
	return d
}

// standsAmongConstants reports whether a clause is a fact with one variable, beside one that has none.
func (p *program) standsAmongConstants(clause *engine.Clause) bool {
	i := slices.Index(p.clauses, clause)
	return len(clause.Goals) == 0 && len(clause.Vars) == 1 && slices.ContainsFunc(p.clauses[max(0, i-1):min(len(p.clauses), i+2)], func(c *engine.Clause) bool {
		return c.Pred == clause.Pred && len(c.Goals)+len(c.Vars) == 0
	})
}
