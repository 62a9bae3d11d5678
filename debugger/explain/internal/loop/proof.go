package loop

import (
	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// lastLap returns the depths of the last round, and of the one before that it repeats.
func (f *Finding) lastLap() (outer, inner int) {
	return f.rounds[len(f.rounds)-1-f.period], f.rounds[len(f.rounds)-1]
}

// neverReturns proves that a box gives no more answers and never fails.
//
// Say that G1 has called G2 as it was called itself, and that nothing has had an
// effect. Then G2 does all that G1 did, and so calls a G3, and so on. If G1 has
// not exited between the calls of some Gk and Gk+1, then G2 does not between
// those of Gk+1 and Gk+2, and so G1 never does again.
func (f *Finding) neverReturns() bool {
	outer, inner := f.lastLap()
	scene, lap, since := f.scene(), inner-outer, f.box(outer).Called
	at := func(depth int) backtrace.Box { return scene.Box(scene.SlotAt(depth)) }
	for at(outer).Entered > since {
		if outer < lap {
			return false
		}
		for depth := outer - lap + 1; depth <= outer; depth++ {
			if at(depth).Site == 0 || inquiry.SiteOf(at(depth)) != inquiry.SiteOf(at(depth+lap)) {
				return false
			}
		}
		outer -= lap
	}
	return f.sameCall(outer, outer+lap) && f.repeatable(f.box(outer).Called, f.box(inner).Called)
}

// branchesForEver proves that a recursion always has one more round to try, and
// that nothing which follows it can take that choice away.
func (f *Finding) branchesForEver() bool {
	outer, inner := f.lastLap()
	return f.isAskedForAll(f.box(inner)) && f.repeatable(f.box(outer).Called, f.box(inner).Called)
}

// repeatable reports whether the steps between two would go the same way again.
func (f *Finding) repeatable(from, to int) bool {
	deeds := f.run.Interventions()
	if from < f.run.Kept() || deeds.Before(from) != deeds.Len() {
		return false
	}
	pure := true
	f.run.Each(from, to, func(state *backtrace.State, event backtrace.Glance) bool {
		if event.Kind == engine.Call || event.Kind == engine.Eval {
			box := state.Box(event.Slot)
			pure = !box.Partial && state.Residual(box.Slot) == engine.Nil &&
				(!f.run.Pred(box.Pred).Library || f.run.BoxTraits(state, box.Slot)&engine.Repeatable != 0)
		}
		return pure
	})
	return pure && f.run.Err() == nil
}

// isAskedForAll reports whether the user, or a built-in that gathers answers, wants
// all those of a box, and no goal that waits for it could drop its choices or leave the search.
func (f *Finding) isAskedForAll(box backtrace.Box) bool {
	if _, knowsCuts := f.run.Language.(engine.Explainer); !knowsCuts {
		return false
	}
	scene, seen := f.scene(), map[inquiry.Site]bool{}
	for ; box.Slot != 0; box = scene.Box(box.Parent) {
		if box.Site == 0 {
			return f.run.BoxTraits(scene.State, box.Parent)&engine.Gathers != 0 &&
				!f.hasTrait(scene.Terms(), scene.Goal(box.Parent), engine.Commits) && !f.mayEscape()
		}
		if site := inquiry.SiteOf(box); !seen[site] {
			if seen[site] = true; f.mayCutAfter(f.run.Clause(box.Caller), box.Site) {
				return false
			}
		}
	}
	return f.all && !f.mayEscape()
}

func (f *Finding) mayCutAfter(clause *engine.Clause, running engine.Site) bool {
	for i, goal := range clause.Goals {
		if site := engine.Site(i + 1); f.run.SiteTraits(clause, site)&engine.Commits != 0 && (site > running || goal.Control) {
			return true
		}
	}
	return false
}

// hasTrait reports whether a part of a term would have a trait as a goal.
func (f *Finding) hasTrait(terms *engine.Terms, term engine.Cell, trait engine.Traits) bool {
	for part := range inquiry.Parts(terms, term) {
		if f.run.Traits(terms, part.Cell)&trait != 0 {
			return true
		}
	}
	return false
}

func (f *Finding) mayEscape() bool {
	for id := range f.run.ClauseCount() {
		if clause := f.run.Clause(engine.ClauseID(id + 1)); f.hasTrait(f.run.Text(clause), clause.Cells[1], engine.Escapes) {
			return true
		}
	}
	return false
}
