package loop

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// hint says what is amiss with a recursion that repeats itself, or returns "".
func (f *Finding) hint() string {
	lap := f.lap()
	leading := !slices.ContainsFunc(lap, func(site inquiry.Site) bool { return site.Goal > 1 })
	switch {
	case f.period == 1 && leading && len(f.run.Clause(lap[0].Clause).Goals) > 1:
		return "This is left recursion: the call is the first goal of its clause, so nothing has changed before it is made. Should another goal come first?"
	case f.period > 1:
		remembers := "nothing remembers where it has been."
		if outer, inner := f.lastLap(); !f.repeatable(f.box(outer).Called, f.box(inner).Called) {
			remembers = "what they change or read on the way does not stop them."
		}
		if name, test := f.idleMemory(lap); name != "" {
			remembers = fmt.Sprintf("%s, which %s looks at, is handed on unchanged.", name, test)
		}
		return fmt.Sprintf("It comes back after %d calls: they go round in a circle, and %s", f.period, remembers)
	case f.answers:
		return "Each round gives more answers, and then there is always another round to try."
	case f.period == 1 && len(f.trends) == 0:
		return "It is called again each time, and nothing has stopped that."
	case f.period == 1:
		return "No argument gets smaller from one call to the next."
	default:
		return ""
	}
}

// idleMemory finds a list of the places visited that does not grow: one that a
// clause has in a negation, and passes to its own predicate just as it got it.
func (f *Finding) idleMemory(lap []inquiry.Site) (name, test string) {
	if len(lap) != 1 {
		return "", ""
	}
	scene, clause := f.scene(), f.run.Clause(lap[0].Clause)
	text, round := f.run.Text(clause), scene.Goal(scene.SlotAt(f.rounds[len(f.rounds)-1]))
	for _, t := range f.trends {
		got, _ := inquiry.Descend(text, clause.Cells[0], t.path)
		passed, _ := inquiry.Descend(text, inquiry.GoalOf(clause, lap[0].Goal), t.path)
		if value, _ := inquiry.Descend(scene.Terms(), round, t.path); !got.IsVar() || got != passed || value != engine.Nil && value.Kind() != engine.Pair {
			continue
		}
		for site := engine.Site(1); site < lap[0].Goal; site++ {
			if goal := inquiry.GoalOf(clause, site); f.run.SiteTraits(clause, site)&engine.Negates != 0 && len(inquiry.Occurrences(text, goal, got)) > 0 {
				return f.run.Written(clause, got, inquiry.PartWidth), f.run.Written(clause, goal, inquiry.PartWidth)
			}
		}
	}
	return "", ""
}

// tellLateTest names a test of a runaway number that stands after the call which it could have prevented.
func (f *Finding) tellLateTest(reply *inquiry.Reply) {
	lap := f.lap()
	if len(lap) != 1 {
		return
	}
	clause := f.run.Clause(lap[0].Clause)
	text := f.run.Text(clause)
	for site := lap[0].Goal + 1; int(site) <= len(clause.Goals); site++ {
		test := inquiry.GoalOf(clause, site)
		isAbout := func(t trend) bool {
			number, _ := inquiry.Descend(text, clause.Cells[0], t.path)
			return t.moves() && number.IsVar() && len(inquiry.Occurrences(text, test, number)) > 0
		}
		if f.run.SiteTraits(clause, site)&engine.Tests != 0 && len(text.Args(test)) == 2 && slices.ContainsFunc(f.trends, isAbout) {
			line := inquiry.Note("This test comes only after the call, so it is never reached. Should it come first?")
			line.Term, line.Place = f.run.Written(clause, test, inquiry.GoalWidth), inquiry.SitePlace(clause, site)
			reply.Add(inquiry.Hint, 1, inquiry.Vital, line)
			return
		}
	}
}

// tellRepeatedWork serves a run that is only long: it counts how often a clause
// that calls its predicate more than once has lately solved one and the same goal.
func (f *Finding) tellRepeatedWork(reply *inquiry.Reply) {
	const window, often, small, above = 100_000, 20, 60, 3
	if len(f.rounds) <= above || !f.forks() {
		return
	}
	// One of the last rounds would be too cheap to matter.
	last := f.box(f.rounds[len(f.rounds)-1])
	box := f.box(last.Depth - above)
	if box.Pred != last.Pred {
		box = f.box(f.rounds[len(f.rounds)-above])
	}
	var wanted shape
	f.asCalled([]int{box.Depth}, func(_ int, terms *engine.Terms, goal engine.Cell) { wanted = shapeOf(terms, goal, small) })
	from, calls := max(f.step-window, f.run.Kept()), 0
	f.run.Each(from, f.step, func(state *backtrace.State, event backtrace.Glance) bool {
		if (event.Kind == engine.Call || event.Kind == engine.Eval) && state.Box(event.Slot).Pred == box.Pred &&
			slices.Equal(shapeOf(state.Terms(), state.Goal(event.Slot), small).cells, wanted.cells) {
			calls++
		}
		return wanted.whole
	})
	if goal, ok := f.run.GoalAt(box.Called); ok && calls >= often {
		reply.Add(inquiry.Cycle, 0, inquiry.Vital, goal.Line(fmt.Sprintf("Work is repeated: in the last %d steps it has solved this goal %d times:", f.step-from, calls)))
		reply.Add(inquiry.Hint, 1, inquiry.Vital, inquiry.Note("Keeping its answers, as tabling does, would save that."))
	}
}

// forks reports whether the clause of the last round calls its own predicate twice.
func (f *Finding) forks() bool {
	lap := f.lap()
	return len(lap) > 0 && f.run.SelfMentions(f.run.Clause(lap[0].Clause)) > 1
}
