// Package loop finds out whether a run that has not ended ever will. A loop is
// proven only if the steps so far leave no other course; else it is suspected.
package loop

import (
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// Certainty tells what is known of a loop.
type Certainty uint8

// The certainties.
const (
	Unsuspected Certainty = iota // there may be a recursion, but it seems to near its end
	Suspected
	Proven
)

// A Finding is what a run was doing at a step.
type Finding struct {
	Certainty Certainty

	run  *inquiry.Run
	step int
	all  bool // every answer is wanted, so that answers without end are a loop too

	rounds    []int // the depths at which one goal of a recursion is on the stack
	period    int   // unless 0, the last round's goal was called just so this many rounds before
	trends    []trend
	generator *backtrace.Box // a built-in that is re-entered without end
	answers   bool           // the loop is one of answers, each of which is refused or printed
}

// fewRounds is the depth of recursion below which nothing is suspected.
const fewRounds = 24

// Examine looks at the deepest of the steps shortly before a given one.
func Examine(run *inquiry.Run, last int, allAnswers bool) Finding {
	best := Finding{run: run, step: deepStep(run, last), all: allAnswers}
	scene, ok := run.Scene(best.step)
	if !ok {
		return best
	}
	generator := endlessChoice(run, scene)
	for _, rounds := range recursions(scene) {
		f := Finding{run: run, step: best.step, all: allAnswers, rounds: rounds}
		if f.judge(); f.Certainty > best.Certainty || best.rounds == nil {
			best = f
		}
		if best.Certainty == Proven {
			return best
		}
	}
	if generator != nil && best.Certainty == Unsuspected {
		best = Finding{Certainty: Suspected, run: run, step: best.step, all: allAnswers, generator: generator, answers: true}
		best.judgeGenerator()
	}
	return best
}

// deepStep passes over the moments at which a recursion has unwound to give an answer.
func deepStep(run *inquiry.Run, last int) int {
	const fewest, most = 1 << 10, 1 << 16
	best, deepest := last, -1
	for step := max(1, last-min(max(last/8, fewest), most)); step <= last; step++ {
		if port, depth, ok := run.Port(step); ok && depth >= deepest && (port == engine.Call || port == engine.Eval) {
			best, deepest = step, depth
		}
	}
	return best
}

// recursions returns the depths of each goal that is on the stack again and
// again, the outermost first, unless it has stopped going deeper long ago.
func recursions(scene view.Scene) [][]int {
	const most, mostSites = 6, 1000
	var found [][]int
	index := map[inquiry.Site]int{}
	var previous inquiry.Site
	for depth, i := 0, 0; depth <= scene.Depth(); depth++ {
		if site, known := inquiry.SiteOf(scene.Box(scene.SlotAt(depth))), false; site != previous {
			if i, known = index[site]; !known {
				if len(found) == mostSites {
					break
				}
				i, found = len(found), append(found, nil)
				index[site] = i
			}
			previous = site
		}
		found[i] = append(found[i], depth)
	}
	found = slices.DeleteFunc(found, func(rounds []int) bool {
		last := scene.Box(scene.SlotAt(rounds[len(rounds)-1]))
		return len(rounds) < 3 || last.Called < scene.Step()/2 || scene.Pred(last.Slot).Library
	})
	return found[:min(len(found), most)]
}

func (f *Finding) judge() {
	if f.period = f.findPeriod(); f.period == 0 && len(f.rounds) >= fewRounds {
		// The deepest rounds may lie on a side road, which leaves the circle.
		half := *f
		half.rounds = f.rounds[:len(f.rounds)/2]
		if half.period = half.findPeriod(); half.period > 0 {
			*f = half
		}
	}
	f.trends = f.findTrends()
	switch {
	case f.period > 0 && f.neverReturns():
		f.Certainty = Proven
	case f.period > 0 && f.branchesForEver():
		f.Certainty, f.answers = Proven, true
	case len(f.rounds) < fewRounds:
	case f.period > 0:
		f.Certainty, f.answers = Suspected, f.hasExited()
	case diverges(f.trends):
		f.Certainty = Suspected
	}
}

func (f *Finding) scene() view.Scene {
	scene, _ := f.run.Scene(f.step) // Examine has been there
	return scene
}

func (f *Finding) box(depth int) backtrace.Box {
	scene := f.scene()
	return scene.Box(scene.SlotAt(depth))
}

// hasExited reports whether the recursion has given an answer on its way down.
func (f *Finding) hasExited() bool {
	first := f.box(f.rounds[0])
	return first.Entered != first.Called
}

// FirstCheck is the step at which a run is first worth examining.
const FirstCheck = 1 << 10

// NextCheck returns the step for the next examination. They thin out, so that
// together they cost a fixed share of the run.
func NextCheck(step int) int { return 4 * step }
