// Package doubt reads the clauses that a query can reach for the slips that
// leave no mark in a trace: a variable or a name that is mistyped, and a clause
// that is repeated or belongs to no predicate that is called.
package doubt

import (
	"cmp"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// The bounds on the names that are compared with one another, and on the doubts that are told.
const (
	maxNames  = 1500
	maxDoubts = 6
)

// Add adds the doubts that a reply does not have yet. One that would account for
// its cause leads it; of the others, those in a clause that it names come first.
func Add(run *inquiry.Run, reply *inquiry.Reply) {
	if reply.Narrated {
		return
	}
	p := read(run)
	doubts := slices.Concat(p.strays(), p.repeats(), p.loneVariables(), p.rareNames())
	doubts = slices.DeleteFunc(doubts, func(d doubt) bool { return d.isSaid(reply) })
	if i := slices.IndexFunc(doubts, func(d doubt) bool { return d.concernsCause(reply) }); i >= 0 {
		reply.Add(inquiry.Doubt, 0, inquiry.Vital, doubts[i].line(run))
		reply.Lead(len(reply.Lines) - 1)
		doubts = slices.Delete(doubts, i, i+1)
	}
	for i := range doubts {
		if !doubts[i].isNear(reply) {
			doubts[i].rank += 2
		}
	}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(a.rank, b.rank) })
	start := len(reply.Lines)
	reply.Head("Worth a look:")
	for i, d := range doubts[:min(len(doubts), maxDoubts)] {
		reply.Add(inquiry.Doubt, 1, d.rank+inquiry.Rank(3*i), d.line(run))
	}
	if len(doubts) > 0 && doubts[0].rank < inquiry.Telling {
		reply.Advance(start)
	}
}

type doubt struct {
	clause *engine.Clause
	addr   int
	text   string
	names  [2]string // the one that is written and the one that may be meant, if that is the doubt
	rank   inquiry.Rank
}

func (d doubt) line(run *inquiry.Run) inquiry.Line {
	return run.PartLine(d.text, d.clause, d.addr, 0).As(debugger.Warning)
}

// concernsCause reports whether the goal that a reply blames has one of the doubt's names.
func (d doubt) concernsCause(reply *inquiry.Reply) bool {
	return slices.ContainsFunc(reply.Lines, func(l inquiry.Line) bool {
		words := strings.FieldsFunc(l.Term, func(r rune) bool { return strings.ContainsRune(" ,|()[]", r) })
		return l.Topic == inquiry.Cause && (slices.Contains(words, d.names[0]) || slices.Contains(words, d.names[1]))
	})
}

func (d doubt) isSaid(reply *inquiry.Reply) bool {
	return d.names[0] != "" && d.isNear(reply) && slices.ContainsFunc(reply.Lines, func(l inquiry.Line) bool {
		words := strings.Fields(l.Text)
		return l.Topic == inquiry.Hint && slices.Contains(words, d.names[0]) && slices.Contains(words, d.names[1])
	})
}

func (d doubt) isNear(reply *inquiry.Reply) bool {
	return slices.ContainsFunc(reply.Lines, func(l inquiry.Line) bool {
		return l.Place.Source == d.clause.Source && d.clause.Span.Start <= l.Place.Span.Start && l.Place.Span.Start < d.clause.Span.End
	})
}
