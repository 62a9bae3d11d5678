package failure

import (
	"fmt"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A Trier runs the query again without a cut. It returns the first answer that
// this gives, or "", and whether it could find out.
type Trier func(clause *engine.Clause, cut engine.Site) (answer string, tried bool)

// tellCuts names the cuts that have cost an answer or, without a trial, may have.
// steps are those of the CUTs.
func (e *explanation) tellCuts(steps []int, try Trier) {
	const mostTried = 12
	told := 0
	for i, step := range e.byInterest(steps) {
		if i == mostTried {
			try = nil
		}
		if e.tellCut(step, try, inquiry.Vital+inquiry.Rank(1+4*told)) {
			told++
		}
	}
}

// tellCut reports whether it had anything to say.
func (e *explanation) tellCut(step int, try Trier, rank inquiry.Rank) bool {
	scene, ok := e.Scene(step)
	if !ok {
		return false
	}
	site, box := scene.Event().Site, scene.Box(scene.Event().Slot)
	clause, removed := e.Clause(box.Clause), scene.Note(inquiry.PartWidth)
	if e.cutsToFail(clause, site) {
		return false
	}
	answer, tried := "", false
	if try != nil {
		answer, tried = try(clause, site)
	}
	line := inquiry.Line{Kind: debugger.Warning, Step: step, Place: inquiry.SitePlace(clause, site)}
	switch {
	case answer != "":
		line.Text, line.Term = fmt.Sprintf("A cut in %s throws away a choice. Without that cut the query succeeds:", e.Pred(clause.Pred)), answer
		e.reply.Add(inquiry.Cut, 0, rank, line)
		// Taking a cut out of a clause that succeeded often only lets a wrong answer through.
		if e.offerTrial(line.Place); !e.reply.Settled && e.passesThrough(box.Clause) {
			e.reply.Lead(len(e.reply.Lines) - 1)
		}
	case !tried && step < e.leaf && (try == nil || e.passesThrough(box.Clause)):
		line.Text = fmt.Sprintf("A cut in %s %s. One of those choices might have worked.", e.Pred(clause.Pred), removed)
		if !e.passesThrough(box.Clause) {
			line.Background, rank = true, rank+2
		}
		e.reply.Add(inquiry.Cut, 0, rank+inquiry.Telling-1, line)
	default:
		return false
	}
	return true
}

// byInterest puts first the cuts that came shortly before the failure.
func (e *explanation) byInterest(steps []int) []int {
	var before, after []int
	for _, step := range steps {
		if step < e.leaf {
			before = append([]int{step}, before...)
		} else {
			after = append(after, step)
		}
	}
	return append(before, after...)
}

// cutsToFail reports whether a cut is there to make its predicate fail.
func (e *explanation) cutsToFail(clause *engine.Clause, cut engine.Site) bool {
	next := clause.Goals[cut-1].Next
	return clause.Pred == 0 || next != 0 && e.SiteTraits(clause, next)&engine.Refuses != 0
}

func (e *explanation) offerTrial(cut debugger.Place) {
	if cut.InFile() && len(e.reply.Offers) == 0 {
		e.reply.Offers = []debugger.Offer{{Label: "try it without the cut", Command: inquiry.TryCommand(cut)}}
	}
}
