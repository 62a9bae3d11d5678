package backtrace

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

// An edit adds the next clause, or retracts one.
type edit struct {
	retracted int // 1 for the clause added last, 2 for the one before it; else 0
	pred      engine.PredID
	order     int64
}

func writeEdit(b *wire.Buffer, e edit) {
	if b.Count(e.retracted); e.retracted == 0 {
		b.Count(int(e.pred))
		b.Int(e.order)
	}
}

func readEdit(r *wire.Reader) edit {
	if n := r.Count(); n != 0 {
		return edit{retracted: n}
	}
	return edit{pred: engine.PredID(r.UpTo(math.MaxUint32)), order: r.Int()}
}

// A history tells when each clause was there. It is built from the edits, as
// far as it is asked about.
type history struct {
	edits  int // those read
	lives  []life
	byPred map[engine.PredID][]*cohort
}

// A life is that of one clause. It is there at the ports after born, up to died.
type life struct {
	order      int64
	born, died int
	cohort     *cohort
}

// A cohort is some successive clauses of a predicate. One that has died out is passed over whole.
type cohort struct {
	clauses   []engine.ClauseID
	alive     int
	lastDeath int
}

const (
	cohortSize = 256
	lifeBytes  = 64
)

func (h *history) apply(e edit, step int) {
	if e.retracted == 0 {
		cohorts := h.byPred[e.pred]
		if len(cohorts) == 0 || len(cohorts[len(cohorts)-1].clauses) == cohortSize {
			cohorts = append(cohorts, &cohort{})
			h.byPred[e.pred] = cohorts
		}
		c := cohorts[len(cohorts)-1]
		h.lives = append(h.lives, life{e.order, step, math.MaxInt, c})
		c.clauses, c.alive = append(c.clauses, engine.ClauseID(len(h.lives))), c.alive+1
	} else if i := len(h.lives) - e.retracted; i >= 0 && h.lives[i].died == math.MaxInt {
		l := &h.lives[i]
		l.died, l.cohort.lastDeath = step, step
		l.cohort.alive--
	}
}

// catchUp reads the edits that came before a step's port.
func (r *Recording) catchUp(step int) {
	h := &r.history
	if h.byPred == nil {
		h.byPred = map[engine.PredID][]*cohort{}
	}
	for end := r.tables.edits.Before(step); h.edits < end; h.edits++ {
		if len(h.lives) > r.tape.limits.memory/lifeBytes {
			_ = r.tape.fault(errTablesTooLarge)
			return
		}
		if e, after := r.tables.edits.At(h.edits); e.retracted != 0 || len(h.lives) < r.tables.clauses.Len() {
			h.apply(e, after)
		}
	}
}

// Clauses returns the clauses that a predicate had at a step's port, in order.
func (r *Recording) Clauses(pred engine.PredID, step int) []engine.ClauseID {
	step = max(step, 1)
	r.catchUp(step)
	lives := r.history.lives
	var ids []engine.ClauseID
	for _, c := range r.history.byPred[pred] {
		if c.alive == 0 && c.lastDeath < step {
			continue
		}
		if lives[c.clauses[0]-1].born >= step {
			break
		}
		for _, id := range c.clauses {
			if l := &lives[id-1]; l.born < step && step <= l.died {
				ids = append(ids, id)
			}
		}
	}
	slices.SortFunc(ids, func(a, b engine.ClauseID) int { return cmp.Compare(lives[a-1].order, lives[b-1].order) })
	return ids
}

// Retracted returns the clauses that a predicate has lost before a step's port, the
// newest first. With each comes the first step at which it was gone.
func (r *Recording) Retracted(pred engine.PredID, step int) iter.Seq2[engine.ClauseID, int] {
	return func(yield func(engine.ClauseID, int) bool) {
		r.catchUp(step)
		for _, c := range slices.Backward(r.history.byPred[pred]) {
			for _, id := range slices.Backward(c.clauses) {
				if died := r.history.lives[id-1].died; died < step && !yield(id, died+1) {
					return
				}
			}
		}
	}
}

// Later returns the clauses after a box's Clause, among those that its call could see.
func (r *Recording) Later(box Box) []engine.ClauseID {
	ids := r.Clauses(box.Pred, box.Called)
	return ids[slices.Index(ids, box.Clause)+1:]
}

// ClauseCount returns the number of clauses, which is the id of the last.
func (r *Recording) ClauseCount() int { return r.tables.clauses.Len() }

// Clause returns a clause, or nil for 0. It may be another copy each time.
func (r *Recording) Clause(id engine.ClauseID) *engine.Clause {
	if id == 0 || int(id) > r.tables.clauses.Len() {
		return nil
	}
	if c, _ := r.tables.clauses.At(int(id) - 1); c != nil {
		return c
	}
	return &engine.Clause{Cells: []engine.Cell{engine.Nil, engine.Nil}} // Err tells why
}

// Symbols returns the names that terms and clauses use. It must not be changed.
func (r *Recording) Symbols() *engine.Symbols { return r.tables.symbols }

// Sources returns the texts that the run declared.
func (r *Recording) Sources() []*engine.Source { return r.tables.sources }

// Preds returns the predicates: number id is at index id-1.
func (r *Recording) Preds() []engine.Pred { return r.tables.preds }

// Pred returns a predicate, or the zero Pred for 0.
func (r *Recording) Pred(id engine.PredID) engine.Pred {
	if id == 0 || int(id) > len(r.tables.preds) {
		return engine.Pred{}
	}
	return r.tables.preds[id-1]
}

// Operators returns the operator table at a step. The slice is the same for as
// long as the table is.
func (r *Recording) Operators(step int) []engine.Operator {
	if n := sort.SearchInts(r.tables.operators.steps, max(step, 1)); n > 0 {
		return r.tables.operators.items[n-1]
	}
	return nil
}
