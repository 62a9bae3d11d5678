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
func (e *explanation) tellCuts(try Trier) {
	const mostTried = 12
	told := 0
	for i, step := range e.cutsByInterest() {
		scene, ok := e.Scene(step)
		if !ok {
			continue
		}
		site, box := scene.Event().Site, scene.Box(scene.Event().Slot)
		clause, removed := e.Clause(box.Clause), scene.Note(inquiry.PartWidth)
		if e.cutsToFail(clause, site) {
			continue
		}
		answer, tried := "", false
		if try != nil && i < mostTried {
			answer, tried = try(clause, site)
		}
		line := inquiry.Line{Kind: debugger.Warning, Step: step, Place: inquiry.SitePlace(clause, site)}
		rank := inquiry.Vital + inquiry.Rank(1+4*told)
		switch {
		case answer != "":
			line.Text, line.Term = fmt.Sprintf("A cut in %s throws away a choice. Without that cut the query succeeds:", e.Pred(clause.Pred)), answer
			e.offerTrial(line.Place)
		case !tried && step < e.leaf:
			line.Text, rank = fmt.Sprintf("A cut in %s %s. One of those choices might have worked.", e.Pred(clause.Pred), removed), rank+inquiry.Telling
		default:
			continue
		}
		e.reply.Add(inquiry.Cut, 0, rank, line)
		told++
	}
}

// cutsByInterest puts first the cuts that came shortly before the failure.
func (e *explanation) cutsByInterest() []int {
	var before, after []int
	for _, step := range e.search.cuts {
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
