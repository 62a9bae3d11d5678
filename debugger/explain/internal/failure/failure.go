// Package failure says why a goal or a query has failed.
package failure

import (
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// An explanation is a reply under way.
type explanation struct {
	judge
	reply    *inquiry.Reply
	setbacks *Setbacks
	leaf     int            // the FAIL that is the cause
	chain    []inquiry.Link // from the box that was asked about down to the leaf's
	end      int            // the last step that is asked about
	hinted   bool           // the cause has a hint
	tallies  map[int]*tally // by the step of a box's CALL
}

func newExplanation(run *inquiry.Run, reply *inquiry.Reply, setbacks *Setbacks, end int) *explanation {
	return &explanation{judge: newJudge(run), reply: reply, setbacks: setbacks, end: end, tallies: map[int]*tally{}}
}

// OfQuery explains a query that has no answer. try may be nil.
func OfQuery(run *inquiry.Run, try Trier) *inquiry.Reply {
	reply := &inquiry.Reply{Verdict: inquiry.Failed, Title: run.QueryText() + " fails.", Step: run.Steps()}
	newExplanation(run, reply, new(Setbacks), reply.Step).explain(backtrace.Box{}, try)
	return reply
}

// OfBox explains a FAIL. try may be nil.
func OfBox(run *inquiry.Run, fail inquiry.Goal, try Trier) *inquiry.Reply {
	reply := &inquiry.Reply{Verdict: inquiry.Failed, Title: fail.Text + " fails.", Step: fail.Step}
	if fail.Entered != fail.Called {
		reply.Title = fail.Text + " has succeeded before, and has no more answers."
	}
	newExplanation(run, reply, new(Setbacks), reply.Step).explain(fail.Box, try)
	return reply
}

// Behind returns the failure that a FAIL comes down to, unless that takes long to find.
func Behind(run *inquiry.Run, fail inquiry.Goal) (inquiry.Goal, bool) {
	const longest = 10_000
	if fail.Step-fail.Called > longest {
		return inquiry.Goal{}, false
	}
	return run.GoalAt(newSearch(run, fail.Slot).read(fail.Called-1, fail.Step).best.leaf)
}

// explain takes the zero box for the query.
func (e *explanation) explain(root backtrace.Box, try Trier) {
	s := newSearch(e.Run, root.Slot)
	s.setbacks = e.setbacks
	e.leaf = s.read(max(root.Called-1, 0), e.end).best.leaf
	if e.chain = e.Chain(e.leaf, root.Depth); len(e.chain) == 0 {
		e.reply.Add(inquiry.Aside, 0, inquiry.Vital, inquiry.Note("No goal has failed in the steps that were recorded."))
		return
	}
	isParse := e.tellParse()
	if !isParse {
		e.blameNearHead()
		e.tellCause()
		e.tellPitfalls()
		e.tellLoneGuard()
		e.tellEmptySource()
	}
	if e.tellCuts(s.cuts, try); !isParse {
		e.tellOtherClauses()
	}
	way := e.chain
	if e.reply.Has(inquiry.Cause) {
		way = way[:len(way)-1]
	}
	e.TellWay(e.reply, way, "needs", inquiry.Telling-2)
	e.reply.InBackground(e.tellOtherEnds)
	e.reply.InBackground(func() { e.tellSuppliers(root.Depth == 0) })
	if !e.reply.Narrated {
		e.tellDetours(inquiry.Telling + 1)
	}
}

// blameNearHead moves the blame from a clause's opening goal to the head of another
// clause: one that a slip seems to keep from matching, or, from a mere test, one
// that is for just this case and differs in one part.
func (e *explanation) blameNearHead() {
	if len(e.chain) < 2 {
		return
	}
	first, host := e.chain[len(e.chain)-1], e.chain[len(e.chain)-2]
	fail, left := e.PassageEnd(host.Called)
	port, _, _ := e.Port(fail)
	if first.Site != 1 || !left || port != engine.Fail {
		return
	}
	hasOwnSlip := e.closeCall(e.leaf).isSlip
	if scene, ok := e.Scene(fail); ok {
		misses, _ := differ.Misses(e.Run, scene)
		if len(misses) > 0 && (misses[0].Slip != "" && !hasOwnSlip || misses[0].IsForThisCase() && e.Pred(first.Pred).Library) {
			e.leaf, e.chain = fail, e.chain[:len(e.chain)-1]
		}
	}
}

// host returns the box in whose clause, or by which, a link's goal is called.
func (e *explanation) host(link inquiry.Link) (backtrace.Box, bool) {
	scene, ok := e.Scene(e.leaf)
	if !ok {
		return backtrace.Box{}, false
	}
	return scene.Box(link.Parent), true
}

func (e *explanation) causeSite() (site inquiry.Site) {
	if len(e.chain) > 0 {
		site = inquiry.SiteOf(e.chain[len(e.chain)-1].Box)
	}
	return site
}

// passesThrough reports whether a goal on the way to the cause is written in a clause.
func (e *explanation) passesThrough(clause engine.ClauseID) bool {
	return slices.ContainsFunc(e.chain, func(l inquiry.Link) bool { return l.Site != 0 && l.Caller == clause })
}

func (e *explanation) isOnTheWay(goal *setback) bool {
	return slices.ContainsFunc(e.chain, func(l inquiry.Link) bool { return inquiry.SiteOf(l.Box) == goal.Site })
}
