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
	*inquiry.Run
	reply       *inquiry.Reply
	search      *search
	leaf        int            // the FAIL that is the cause
	chain       []inquiry.Link // from the box that was asked about down to the leaf's
	end         int            // the last step that is asked about
	hinted      bool           // the cause has a hint
	constrained bool           // goals wait on its variables, so that any earlier goal may have a part in it
	tallies     map[int]*tally // by the step of a box's CALL
}

// OfQuery explains a query that has no answer. try may be nil.
func OfQuery(run *inquiry.Run, try Trier) *inquiry.Reply {
	reply := &inquiry.Reply{Verdict: inquiry.Failed, Title: run.QueryText() + " fails.", Step: run.Steps()}
	explain(run, reply, searchBox(run, 0, 0, run.Steps(), nil), 0, try)
	return reply
}

// OfBox explains a FAIL. try may be nil.
func OfBox(run *inquiry.Run, fail inquiry.Goal, try Trier) *inquiry.Reply {
	reply := &inquiry.Reply{Verdict: inquiry.Failed, Title: fail.Text + " fails.", Step: fail.Step}
	if fail.Entered != fail.Called {
		reply.Title = fail.Text + " has succeeded before, and has no more answers."
	}
	explain(run, reply, searchBox(run, fail.Slot, fail.Called-1, fail.Step, nil), fail.Depth, try)
	return reply
}

func explain(run *inquiry.Run, reply *inquiry.Reply, s *search, depth int, try Trier) {
	e := &explanation{Run: run, reply: reply, search: s, leaf: s.best.leaf, end: reply.Step, tallies: map[int]*tally{}}
	if e.chain = run.Chain(e.leaf, depth); len(e.chain) == 0 {
		reply.Add(inquiry.Aside, 0, inquiry.Vital, inquiry.Note("No goal has failed in the steps that were recorded."))
		return
	}
	if !e.tellParse() {
		e.blameNearHead()
		e.tellCause()
	}
	e.tellCuts(try)
	e.tellOtherClauses()
	way := e.chain
	if slices.ContainsFunc(reply.Lines, func(l inquiry.Line) bool { return l.Topic == inquiry.Cause }) {
		way = way[:len(way)-1]
	}
	run.TellWay(reply, way, "needs", inquiry.Telling-2)
	e.tellSuppliers(depth == 0)
	if !reply.Narrated {
		e.tellDetours(inquiry.Telling + 1)
	}
}

// blameNearHead moves the blame from a clause's opening test to another clause,
// if the goal is just the case which that one is for and differs from its head in one part.
func (e *explanation) blameNearHead() {
	if len(e.chain) < 2 {
		return
	}
	test, host := e.chain[len(e.chain)-1], e.chain[len(e.chain)-2]
	fail, left := e.PassageEnd(host.Called)
	port, _, _ := e.Port(fail)
	if test.Site != 1 || !e.Pred(test.Pred).Library || !left || port != engine.Fail {
		return
	}
	if scene, ok := e.Scene(fail); ok {
		if misses, _ := differ.Misses(e.Run, scene); len(misses) > 0 && misses[0].IsForThisCase() {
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
