// Package profile counts what each predicate and each clause has done in a run.
package profile

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A Pred is the counts of one predicate.
type Pred struct {
	engine.Pred
	Clauses []engine.ClauseID
	// First is the step of its first port.
	First int

	Calls, Exits, Redos, Fails, Exceptions int
	// Wasted are the steps inside its attempts that ended in failure. A step
	// counts once, however many of its boxes are around it.
	Wasted int
	Open   int // the exits that left a choice
}

// Ports returns the number of its steps.
func (p *Pred) Ports() int { return p.Calls + p.Exits + p.Redos + p.Fails + p.Exceptions }

// A Clause is the counts of one clause.
type Clause struct {
	Tried     int // its head matched
	Succeeded int // and it then gave at least one answer
	retracted bool
}

// A Profile is the counts of a run.
type Profile struct {
	run       *inquiry.Run
	Preds     []*Pred // those that were called, the busiest first
	Findings  []engine.Remark
	clauses   []Clause
	retracted []bool
	survey    engine.Survey // or nil
}

// A frame is what the count keeps for a slot.
type frame struct {
	start, wasted int // the steps before its latest attempt, and its predicate's waste then
	pred          engine.PredID
	pending       engine.ClauseID // its clause, until that has succeeded
}

type counter struct {
	preds   []Pred
	clauses []Clause
	frames  []frame
	survey  engine.Survey
}

// Count reads a whole run.
func Count(run *inquiry.Run) *Profile {
	c := &counter{preds: make([]Pred, len(run.Preds())+1), clauses: make([]Clause, run.ClauseCount()+1)}
	if surveyor, ok := run.Language.(engine.Surveyor); ok {
		c.survey = surveyor.Survey(run.Sources())
	}
	run.Each(0, run.Steps(), c.visit)
	p := &Profile{run: run, clauses: c.clauses, survey: c.survey, retracted: make([]bool, len(c.clauses))}
	for i := range c.preds[1:] {
		if pred, id := &c.preds[i+1], engine.PredID(i+1); pred.Ports() > 0 {
			pred.Pred, pred.Clauses = run.Pred(id), run.Clauses(id, run.Steps())
			p.Preds = append(p.Preds, pred)
		}
	}
	for id := range run.Preds() {
		for clause := range run.Retracted(engine.PredID(id+1), run.Steps()) {
			p.retracted[clause] = true
		}
	}
	slices.SortStableFunc(p.Preds, func(a, b *Pred) int { return cmp.Or(cmp.Compare(b.Ports(), a.Ports()), cmp.Compare(a.First, b.First)) })
	if c.survey != nil {
		p.Findings = c.survey.Findings()
	}
	return p
}

func (c *counter) visit(state *backtrace.State, event backtrace.Glance) bool {
	f, step := inquiry.Slot(&c.frames, event.Slot), state.Step()
	if event.Kind == engine.Call || event.Kind == engine.Eval || f.pred == 0 {
		f.pred, _ = state.Runs(event.Slot)
		f.start, f.wasted, f.pending = step-1, 0, 0
	}
	pred := &c.preds[f.pred]
	switch event.Kind {
	case engine.Call, engine.Eval:
		pred.Calls, pred.First, f.wasted = pred.Calls+1, cmp.Or(pred.First, step), pred.Wasted
	case engine.Redo:
		pred.Redos, f.start, f.wasted = pred.Redos+1, step-1, pred.Wasted
	case engine.Enter:
		_, f.pending = state.Runs(event.Slot)
		c.clauses[f.pending].Tried++
	case engine.Exit, engine.Value:
		if pred.Exits++; event.Open {
			pred.Open++
		}
		c.clauses[f.pending].Succeeded++
		f.pending = 0
	case engine.Fail:
		pred.Fails, pred.Wasted = pred.Fails+1, f.wasted+step-f.start
	case engine.Reject:
		if f.pending != 0 || step > f.start+1 { // a REDO that only goes on to the next clause wastes nothing
			pred.Wasted = f.wasted + step - f.start
		}
		f.start, f.wasted = step, pred.Wasted
	case engine.Exception:
		pred.Exceptions++
	}
	if c.survey != nil && (event.Kind == engine.Call || event.Kind == engine.Exit) {
		c.survey.Port(event.Kind, state.Terms(), state.Goal(event.Slot))
	}
	return true
}

// Written yields the clauses that stand in a file, with their counts. Copies
// that a language has made of one text count as one.
func (p *Profile) Written(yield func(*engine.Clause, Clause) bool) {
	type text struct {
		first *engine.Clause
		Clause
	}
	var texts []text
	index := map[debugger.Place]int{}
	for id := 1; id < len(p.clauses); id++ {
		clause := p.run.Clause(engine.ClauseID(id))
		if place := inquiry.ClausePlace(clause); place.InFile() && clause.Pred != 0 {
			if _, seen := index[place]; !seen {
				index[place], texts = len(texts), append(texts, text{first: clause})
			}
			t := &texts[index[place]]
			t.retracted = t.retracted || p.retracted[id]
			t.Tried, t.Succeeded = t.Tried+p.clauses[id].Tried, t.Succeeded+p.clauses[id].Succeeded
		}
	}
	for _, t := range texts {
		if !yield(t.first, t.Clause) {
			return
		}
	}
}
