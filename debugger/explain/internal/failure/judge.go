package failure

import (
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A role tells what the failure of a goal means to its clause.
type role uint8

const (
	needed    role = iota
	condition      // it only chooses another branch
	guard          // it stands before a cut, and so chooses another clause
)

// A judge compares attempts, by the roles of their goals.
type judge struct {
	*inquiry.Run
	roles map[inquiry.Site]role
}

func newJudge(run *inquiry.Run) judge { return judge{run, map[inquiry.Site]role{}} }

// beats reports whether an attempt came further than another in the same box.
func (j judge) beats(a, b attempt) bool {
	switch {
	case b.leaf == 0 || a.spent != b.spent:
		return b.leaf == 0 || b.spent
	case a.clause != b.clause:
		return a.reach > b.reach || a.reach == b.reach && j.roleOf(b.clause, b.site) == guard
	case a.site > b.site && j.roleOf(b.clause, b.site) == condition:
		return true
	case a.site < b.site && j.roleOf(a.clause, a.site) == condition:
		return false
	case a.passed != b.passed:
		return a.passed > b.passed
	case a.site == b.site && a.rounds != b.rounds:
		return a.rounds > b.rounds
	default:
		return a.reach > b.reach
	}
}

func (j judge) roleOf(clause engine.ClauseID, site engine.Site) role {
	key := inquiry.Site{Clause: clause, Goal: site}
	r, known := j.roles[key]
	switch {
	case known || site == 0:
		return r
	case inCondition(j.Run, j.Clause(clause), site):
		r = condition
	case precedesCut(j.Run, j.Clause(clause), site):
		r = guard
	}
	j.roles[key] = r
	return r
}

// IsCondition reports whether a goal's failure only chooses another branch of its clause.
func IsCondition(run *inquiry.Run, goal inquiry.Goal) bool {
	return goal.Site != 0 && inCondition(run, run.Clause(goal.Caller), goal.Site)
}

func precedesCut(run *inquiry.Run, clause *engine.Clause, site engine.Site) bool {
	for range clause.Goals {
		if site = clause.Goals[site-1].Next; site == 0 {
			break
		}
		if !clause.Goals[site-1].Control && run.SiteTraits(clause, site)&engine.Commits != 0 {
			return true
		}
	}
	return false
}

func inCondition(run *inquiry.Run, clause *engine.Clause, site engine.Site) bool {
	text := run.Text(clause)
	for _, goal := range clause.Goals[:site-1] {
		if !goal.Control {
			continue
		}
		// A construct may be listed as the alternative that holds it.
		for _, path := range []inquiry.Path{nil, {0}} {
			construct, _ := inquiry.Descend(text, clause.Cells[goal.Addr], path)
			if run.Traits(text, construct)&engine.Conditional != 0 && holds(text, construct, int(clause.Goals[site-1].Addr)) {
				return true
			}
		}
	}
	return false
}

// holds reports whether a cell lies in the first argument of a written term.
func holds(text *engine.Terms, construct engine.Cell, addr int) bool {
	first, _ := text.ArgRange(construct)
	for part := range inquiry.Parts(text, text.Cells[first]) {
		if part.Addr == addr {
			return true
		}
	}
	return first == addr
}
