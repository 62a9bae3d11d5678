package failure

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// AddStaleFact adds to a reply that an old fact hides a newer one, if that is so at a step.
func AddStaleFact(run *inquiry.Run, reply *inquiry.Reply, step int) {
	newExplanation(run, reply, nil, step).tellStale()
}

// tellStale notices an update that leaves the old fact in front of the new one: a
// clause has read a fact, and added one for the same key, and the first is still there.
func (e *explanation) tellStale() {
	const looked = 20
	for id := engine.ClauseID(e.ClauseCount()); id > 0 && int(id) > e.ClauseCount()-looked; id-- {
		added := e.Clause(id)
		if added.Source != nil || added.Pred == 0 || len(added.Goals) > 0 {
			continue
		}
		alive := e.lastAlive(id)
		clauses := e.Clauses(added.Pred, alive)
		maker, ok := e.Maker(id, alive)
		if !ok || maker.Site == 0 || !slices.Contains(clauses, id) {
			continue
		}
		old := e.factReadBefore(maker, added.Pred)
		if at := slices.Index(clauses, old); at < 0 || at > slices.Index(clauses, id) || e.lastAlive(old) < e.end || !e.shareKey(e.Clause(old), added) {
			continue
		}
		start := len(e.reply.Lines)
		e.reply.Add(inquiry.Detour, 0, inquiry.Vital+1, maker.Line("On the way, a new value is stored by").As(debugger.Warning))
		e.hint(inquiry.Vital+1, "The old one, "+e.Written(e.Clause(old), e.Clause(old).Cells[0], inquiry.PartWidth)+", is not retracted, and so is still found first.")
		e.reply.Advance(start)
		return
	}
}

// lastAlive returns the last step, of those asked about, at which the program had a clause.
func (e *explanation) lastAlive(id engine.ClauseID) int {
	for retracted, gone := range e.Retracted(e.Clause(id).Pred, e.end) {
		if retracted == id {
			return gone - 1
		} else if retracted < id {
			break
		}
	}
	return e.end
}

// factReadBefore returns the clause that has proved the latest goal of a predicate in the same body, or 0.
func (e *explanation) factReadBefore(maker inquiry.Goal, pred engine.PredID) engine.ClauseID {
	const looked = 30
	for i, step := 0, e.Previous(maker.Called, maker.Depth); i < looked; i, step = i+1, e.Previous(step, maker.Depth) {
		port, depth, _ := e.Port(step)
		goal, ok := e.GoalAt(step)
		switch {
		case !ok || depth < maker.Depth || goal.Caller != maker.Caller:
			return 0
		case port == engine.Exit && goal.Pred == pred:
			return goal.Clause
		}
	}
	return 0
}

// shareKey reports whether two facts differ in their last argument only, and there in a number.
func (e *explanation) shareKey(a, b *engine.Clause) bool {
	left := differ.Term{Terms: e.Text(a), Cell: a.Cells[0]}
	clashes := differ.Compare(left, differ.Term{Terms: e.Text(b), Cell: b.Cells[0]}).Clashes
	args := inquiry.Arguments(left.Terms, left.Cell)
	return len(clashes) == 1 && len(args) > 0 && slices.Equal(clashes[0].Path, args[len(args)-1]) && clashes[0].Left.Cell.Kind() == engine.Int
}
