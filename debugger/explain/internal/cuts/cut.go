// Package cuts tries cuts beside a run, and writes them into their files.
//
// A cut for all calls is tried as an edit of the source, the very one that would
// be written, so a trial and the written cut cannot differ.
package cuts

import (
	"errors"
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A Cut is one that is put into a clause, or taken out of it.
type Cut struct {
	Clause *engine.Clause
	Site   engine.Site // the goal that it follows, 0 for the head; or the cut that is taken out
	Remove bool
	Edits  []engine.TextEdit
	// Step, unless 0, is the port at which the box in Slot is cut, for that call only.
	Step, Slot int
	Words      string // such as "a cut after X>=Y in larger/3"
}

// At returns the cut after a site; or, if a cut is there, its removal.
func At(run *inquiry.Run, clause *engine.Clause, site engine.Site) (*Cut, error) {
	writer, ok := run.Language.(engine.CutWriter)
	switch {
	case !ok:
		return nil, fmt.Errorf("no cut can be written in %s", run.Language.Name())
	case clause.Pred == 0:
		return nil, errors.New("this goal is in the query, which is in no file; type the query again with the cut")
	case clause.Source == nil:
		return nil, errors.New("the program made this clause, so it stands in no file")
	}
	cut, pred, after := &Cut{Clause: clause, Site: site}, run.Pred(clause.Pred), "the head"
	if site != 0 {
		if edits, err := writer.RemoveCut(clause, run.Symbols(), site); err == nil {
			cut.Edits, cut.Remove, cut.Words = edits, true, fmt.Sprintf("the cut in %s", pred)
			return cut, nil
		}
		after = inquiry.SourceText(cut.Place())
	}
	if next := successor(clause, site); next != 0 {
		if _, err := writer.RemoveCut(clause, run.Symbols(), next); err == nil {
			return nil, fmt.Errorf("there is a cut after %s already, as goal %d; name that goal to try the clause without it", after, numberOf(clause, next))
		}
	}
	var err error
	cut.Words = fmt.Sprintf("a cut after %s in %s", after, pred)
	cut.Edits, err = writer.InsertCut(clause, run.Symbols(), site)
	return cut, err
}

// AtOrHead is [At], but gives the cut after the head if the language allows no other in the clause.
func AtOrHead(run *inquiry.Run, clause *engine.Clause, site engine.Site) (*Cut, error) {
	if refusal(run, clause, site) != nil && refusesAll(run, clause, written(clause)) && refusal(run, clause, 0) == nil {
		site = 0
	}
	return At(run, clause, site)
}

// refusal returns the language's reason for allowing no cut at a site, or nil.
func refusal(run *inquiry.Run, clause *engine.Clause, site engine.Site) error {
	if cut, err := At(run, clause, site); cut != nil {
		return err
	}
	return nil
}

func refusesAll(run *inquiry.Run, clause *engine.Clause, sites []engine.Site) bool {
	return !slices.ContainsFunc(sites, func(site engine.Site) bool { return refusal(run, clause, site) == nil })
}

func successor(clause *engine.Clause, site engine.Site) engine.Site {
	if site != 0 {
		return clause.Goals[site-1].Next
	}
	return engine.Site(min(1, len(clause.Goals)))
}

// written returns the sites of the goals that stand in a clause's text, but not within a later one or behind it.
func written(clause *engine.Clause) []engine.Site {
	var sites []engine.Site
	for i, goal := range clause.Goals {
		if span := clause.Spans[goal.Addr]; !goal.Control && span.End > span.Start && !isDisplaced(clause, i) {
			sites = append(sites, engine.Site(i+1))
		}
	}
	return sites
}

func isDisplaced(clause *engine.Clause, i int) bool {
	inner := clause.Spans[clause.Goals[i].Addr]
	return slices.ContainsFunc(clause.Goals[i+1:], func(goal engine.Goal) bool {
		outer := clause.Spans[goal.Addr]
		return !goal.Control && outer != inner && outer.End > outer.Start && outer.Start <= inner.Start && (inner.End <= outer.End || outer.End <= inner.Start)
	})
}

func numberOf(clause *engine.Clause, site engine.Site) int {
	return slices.Index(written(clause), site) + 1
}

// Place returns that of the goal, the head or the cut.
func (c *Cut) Place() debugger.Place { return inquiry.SitePlace(c.Clause, c.Site) }
