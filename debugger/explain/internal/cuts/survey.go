package cuts

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

// The bounds on a survey: the places, and the steps of all their trials.
const (
	maxPlaces   = 60
	surveySteps = 30_000_000
)

// A Survey is the cuts that were found worth trying.
type Survey struct {
	Query          string
	Answers, Steps int
	Choices        int // open after the last answer
	Partial        bool
	Ending         string    // the error or the halt that ends the run, or ""
	Effects        []*Effect // the best first
	Untried        int       // places that there was no time for
	Refusal        error     // why no cut could be put in, if that is so of every place
}

// refusalOfAll returns the language's reason if no clause in a file can have a cut after its head.
func (l *Lab) refusalOfAll() (reason error) {
	for id := range l.ClauseCount() {
		if clause := l.Clause(engine.ClauseID(id + 1)); clause.Pred != 0 && clause.Source != nil {
			if reason = refusal(l.Run, clause, 0); reason == nil {
				break
			}
		}
	}
	return reason
}

// A surveyor is a survey under way.
type surveyor struct {
	*Lab
	tried   map[debugger.Place]bool
	spent   int // steps
	refusal error
}

// Survey tries a cut wherever the original has left a choice.
func (l *Lab) Survey() (*Survey, error) {
	o, leads := l.original, l.leads()
	survey := &Survey{Query: l.QueryText(), Answers: len(o.answers), Steps: o.steps, Choices: o.lastChoices, Partial: o.partial, Ending: o.ending}
	s := &surveyor{Lab: l, tried: map[debugger.Place]bool{}}
	for i, lead := range leads {
		if s.spent > surveySteps || i >= 2*maxPlaces {
			survey.Untried = len(leads) - i
			break
		}
		best, err := s.follow(lead)
		if err != nil {
			return nil, err
		}
		if best != nil && (best.saves() || best.Colour == Red) {
			best.passedOn, survey.Effects = lead.passedOn, append(survey.Effects, best)
		}
	}
	if len(s.tried) == 0 {
		survey.Refusal = cmp.Or(s.refusal, l.refusalOfAll())
	}
	slices.SortStableFunc(survey.Effects, byMerit)
	return survey, l.Err()
}

// follow tries a lead's places until one does no harm, and returns the best effect, or nil.
func (s *surveyor) follow(lead lead) (best *Effect, err error) {
	for _, site := range lead.sites {
		cut, err := At(s.Run, lead.clause, site)
		if err != nil && cut != nil {
			s.refusal = err
		}
		if err != nil || cut.Remove || s.tried[cut.Place()] {
			continue
		}
		s.tried[cut.Place()] = true
		effect, err := s.try(cut, min(s.maxSteps, 2*s.Steps()+1000), false)
		if err != nil {
			return nil, err
		}
		if s.spent += effect.Steps[1]; best == nil || effect.harm() < best.harm() && effect.saves() {
			best = effect
		}
		if effect.harm() < harmful {
			break
		}
	}
	return best, nil
}

// byMerit prefers a red cut that leaves an answer, which may well be the missing
// one, and a cut that removes an open choice where that is made.
func byMerit(a, b *Effect) int {
	first := func(has func(*Effect) bool) int {
		switch {
		case has(a) == has(b):
			return 0
		case has(a):
			return -1
		default:
			return 1
		}
	}
	return cmp.Or(
		cmp.Compare(a.harm(), b.harm()),
		first(func(e *Effect) bool { return len(e.Kept) > 0 }),
		first(func(e *Effect) bool { return e.Choices[1] < e.Choices[0] && !e.passedOn }),
		cmp.Compare(a.Choices[1], b.Choices[1]),
		cmp.Compare(a.Steps[1], b.Steps[1]),
	)
}

// The degrees of harm.
const (
	harmless = iota
	fewerDuplicates
	unknown
	harmful
)

func (e *Effect) harm() int {
	switch {
	case e.Colour == Green:
		return harmless
	case e.DropsOnlyDuplicates():
		return fewerDuplicates
	case e.Colour == Undecided:
		return unknown
	default:
		return harmful
	}
}

func (e *Effect) saves() bool {
	return e.Choices[1] < e.Choices[0] || e.Steps[1] < e.Steps[0] && !e.Unfinished[1]
}
