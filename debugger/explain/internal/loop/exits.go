package loop

import (
	"fmt"
	"math"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/failure"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// tellExits says why the other clauses do not end the recursion.
func (f *Finding) tellExits(reply *inquiry.Reply, last inquiry.Goal) {
	const most = 3
	scene, ok := f.run.Scene(last.Step)
	if !ok || f.Certainty == Unsuspected {
		return
	}
	misses, clauses := differ.Misses(f.run, scene)
	// A function with a single body has its own ways to end.
	_, hasClausesForFunctions := f.run.Language.(engine.Functional)
	if clauses == 1 && len(f.lap()) == 1 && (!last.Function || hasClausesForFunctions) {
		reply.Add(inquiry.Hint, 1, inquiry.Telling, inquiry.Note(fmt.Sprintf("%s has no other clause that could end it.", last.Of)))
	}
	hinted := reply.Has(inquiry.Origin)
	reply.Head("What does not stop it:")
	for i, miss := range misses[:min(len(misses), most)] {
		if len(misses) > most && miss.IsForAnotherCase() {
			continue
		}
		reply.Add(inquiry.Clause, 1, inquiry.Rank(2+i), f.run.HeadLine("this clause "+miss.Words+":", miss.Clause, last.Step))
		if slip := f.slip(miss); slip != "" && !hinted {
			hinted = miss.Slip == ""
			reply.Add(inquiry.Hint, 2, inquiry.Rank(2+3*i), inquiry.Note(slip))
		}
	}
	reply.AddAll(inquiry.Clause, 1, inquiry.Vital+1, f.failedExits())
	for i, id := range f.run.Later(f.box(f.rounds[len(f.rounds)-2])) {
		if i < most && !slices.ContainsFunc(misses, func(m differ.Miss) bool { return m.ID == id }) {
			reply.Add(inquiry.Clause, 1, inquiry.Rank(2+i), f.run.ClauseLine("this clause comes later, and never gets its turn:", f.run.Clause(id), 0))
		}
	}
}

// failedExits returns the tests at which the last whole round has left an earlier clause or branch.
func (f *Finding) failedExits() []inquiry.Line {
	const most, looked = 3, 200
	round := f.box(f.rounds[len(f.rounds)-2])
	next := f.box(round.Depth + 1).Called
	var lines []inquiry.Line
	step := f.run.Next(round.Called, round.Depth+1)
	for i := 0; i < looked && step != 0 && step < next && len(lines) < most; i, step = i+1, f.run.Next(step, round.Depth+1) {
		if port, depth, _ := f.run.Port(step); port != engine.Fail || depth <= round.Depth {
			continue
		}
		test, ok := f.run.GoalAt(step)
		if ok && test.Entered == test.Called && !slices.ContainsFunc(lines, func(l inquiry.Line) bool { return l.Place == test.Place }) &&
			(test.Caller != round.Clause || failure.IsCondition(f.run, test)) {
			lines = append(lines, test.Failing(f.run, ""))
			if slip := failure.SlipIn(f.run, test); slip != "" {
				lines = append(lines, inquiry.HintBelow(slip))
			}
			if inner, ok := failure.Behind(f.run, test); ok && inner.Step != test.Step {
				line := inner.Failing(f.run, "within it, ")
				line.Level = 1
				lines = append(lines, line)
			}
		}
	}
	return lines
}

func (f *Finding) slip(miss differ.Miss) string {
	text := f.run.Text(miss.Clause)
	written, _ := inquiry.Descend(text, miss.Clause.Cells[0], miss.Path)
	for _, t := range f.trends {
		if bound, isNumber := numberOf(text, written); isNumber && slices.Equal(t.path, miss.Path) && t.moves() && !t.nears(bound) {
			if t.nearsFrom(f.firstValue(t.path), bound) {
				return fmt.Sprintf("The number has gone past %s. Does the recursive clause lack a test that stops it there?", f.run.Written(miss.Clause, written, inquiry.PartWidth))
			}
			return fmt.Sprintf("The number is moving away from %s. Does the recursive clause lack a test, or count the wrong way?", f.run.Written(miss.Clause, written, inquiry.PartWidth))
		}
	}
	return miss.Slip
}

// firstValue returns the number that the recursion was begun with, or NaN.
func (f *Finding) firstValue(path inquiry.Path) (value float64) {
	depth := f.rounds[0]
	if outer := 2*f.rounds[0] - f.rounds[1]; outer >= 0 && f.box(outer).Pred == f.box(depth).Pred {
		depth = outer
	}
	f.asCalled([]int{depth}, func(_ int, terms *engine.Terms, goal engine.Cell) {
		cell, _ := inquiry.Descend(terms, goal, path)
		var isNumber bool
		if value, isNumber = numberOf(terms, cell); !isNumber {
			value = math.NaN()
		}
	})
	return value
}
