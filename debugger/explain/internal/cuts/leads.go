package cuts

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A use is what a run has done with a clause, or with one of its goals.
type use struct {
	choices  int // how often it left a choice, or failed and gave way to a later clause
	branches int // how often it was left as the other side of a disjunction
	fails    bool
	builtIn  bool
	recurs   bool
}

// uses are by clause, and then by site; site 0 is the clause itself.
type uses [][]use

func (u *uses) of(clause engine.ClauseID, site engine.Site) *use {
	return inquiry.Slot(inquiry.Slot((*[][]use)(u), int(clause)), int(site))
}

func findUses(run *inquiry.Run) uses {
	var found uses
	run.Each(0, run.Steps(), func(state *backtrace.State, event backtrace.Glance) bool {
		switch box := state.Box(event.Slot); event.Kind {
		case engine.Call, engine.Eval:
			goal := found.of(box.Caller, box.Site)
			goal.builtIn, goal.recurs = run.Pred(box.Pred).Library, state.Box(box.Parent).Pred == box.Pred
		case engine.Fail:
			goal := found.of(box.Caller, box.Site)
			goal.fails = goal.fails || box.Entered == box.Called
		case engine.Branch:
			found.of(box.Clause, state.Event().Site).branches++
		case engine.Reject:
			if box.Next != 0 {
				found.of(box.Clause, 0).choices++
			}
		case engine.Exit, engine.Value:
			if box.Next != 0 {
				found.of(box.Clause, 0).choices++
			}
			if event.Open && box.Site != 0 {
				found.of(box.Caller, box.Site).choices++
			}
		}
		return true
	})
	return found
}

// A lead is the places in a clause, to be tried in turn, at which a cut would take some choices away.
type lead struct {
	clause   *engine.Clause
	sites    []engine.Site
	choices  int
	passedOn bool // the choices are made further down
}

// leads puts the clauses that make a choice before the goals that only pass it on. The
// rows of a table come up only if nothing else does, since a cut there hides the later ones.
func (l *Lab) leads() []lead {
	const furtherSites = 3
	found := findUses(l.Run)
	var own, passedOn []lead
	for id := 1; id < len(found) && id <= l.ClauseCount(); id++ {
		if found[id] == nil {
			continue
		}
		clause := l.Clause(engine.ClauseID(id))
		if clause.Pred == 0 || clause.Source == nil {
			continue
		}
		sites := append([]engine.Site{0}, written(clause)...)
		useOf := func(site engine.Site) *use { return found.of(engine.ClauseID(id), site) }
		if choices := useOf(0).choices; choices > 0 {
			later := sites[guardOf(sites, useOf):]
			if later = later[:min(len(later), 1+furtherSites)]; refusesAll(l.Run, clause, later) {
				later = sites[:1]
			}
			own = append(own, lead{clause, later, choices, false})
		}
		for i := range clause.Goals {
			if other := engine.Site(i + 1); useOf(other).branches > 0 {
				if first := l.firstSide(clause, other); len(first) > 0 {
					first = first[max(guardOf(append([]engine.Site{0}, first...), useOf)-1, 0):]
					own = append(own, lead{clause, first[:min(len(first), 1+furtherSites)], useOf(other).branches, false})
				}
			}
		}
		for _, site := range sites[1:] {
			if goal := useOf(site); goal.choices > 0 && !goal.recurs {
				passedOn = append(passedOn, lead{clause, []engine.Site{site}, goal.choices, true})
			}
		}
	}
	for _, leads := range [][]lead{own, passedOn} {
		slices.SortStableFunc(leads, func(a, b lead) int { return cmp.Compare(b.choices, a.choices) })
	}
	rows := slices.DeleteFunc(slices.Clone(own), func(o lead) bool { return !l.isRow(o.clause) })
	own = slices.DeleteFunc(own, func(o lead) bool { return l.isRow(o.clause) })
	if leads := slices.Concat(own[:min(len(own), maxPlaces)], passedOn); len(leads) > 0 {
		return leads
	}
	return rows
}

// firstSide returns the goals of a disjunction before its other side, unless a condition chooses between the two.
func (l *Lab) firstSide(clause *engine.Clause, other engine.Site) []engine.Site {
	end := inquiry.SitePlace(clause, other).Span.Start
	for whole := other - 1; whole > 0; whole-- {
		if span := inquiry.SitePlace(clause, whole).Span; !clause.Goals[whole-1].Control || span.End <= end {
			continue
		}
		if l.SiteTraits(clause, whole)&engine.Commits != 0 {
			return nil
		}
		return slices.DeleteFunc(written(clause), func(site engine.Site) bool { return site < whole || site >= other })
	}
	return nil
}

// isRow reports whether a clause is one of a predicate that starts and ends with facts that have no variables.
func (l *Lab) isRow(clause *engine.Clause) bool {
	isData := func(c *engine.Clause) bool { return len(c.Goals)+len(c.Vars) == 0 }
	all := l.Clauses(clause.Pred, l.Steps())
	return isData(clause) && len(all) > 0 && isData(l.Clause(all[0])) && isData(l.Clause(all[len(all)-1]))
}

// guardOf returns the index of the goal that decides whether a clause applies:
// the last that has failed before its recursion, else a built-in that leads it, else the head.
func guardOf(sites []engine.Site, useOf func(engine.Site) *use) (guard int) {
	for i := 1; i < len(sites) && !useOf(sites[i]).recurs; i++ {
		if goal := useOf(sites[i]); goal.fails || i == 1 && goal.builtIn {
			guard = i
		}
	}
	return guard
}
