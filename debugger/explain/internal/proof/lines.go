package proof

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// page is how many goals are listed at once.
const page = 200

// first returns the first node that is a goal.
func (t *Tree) first() int {
	if t.rootless {
		return 1
	}
	return 0
}

// line shows a node as it exited, at the clause that proved it.
func (t *Tree) line(i int) (inquiry.Line, inquiry.Goal) {
	goal, _ := t.run.GoalAt(t.step(i))
	line := goal.Line("")
	if goal.Of.Tabled {
		line.Text = "from its table:"
	} else if clause := t.run.Clause(goal.Clause); clause != nil && clause.Source != nil {
		line.Place = inquiry.ClausePlace(clause)
	}
	return line, goal
}

// Entries returns the whole proof as a tree that is made as it is unfolded.
func (t *Tree) Entries() []debugger.Entry {
	const unfoldedLevels = 3
	if t.first() == 1 {
		return t.entries(t.children(0), unfoldedLevels)
	}
	return t.entries([]int{0}, unfoldedLevels)
}

func (t *Tree) entries(nodes []int, unfolded int) []debugger.Entry {
	var entries []debugger.Entry
	for _, i := range nodes[:min(len(nodes), page)] {
		line, goal := t.line(i)
		entry := line.Entry()
		entry.Unfolded = unfolded > 0
		if t.hides(i, goal) {
			entry.Children = func() []debugger.Entry { return inquiry.Entries(t.inside(goal, page, 1)) }
		} else if t.end(i) > i+1 {
			entry.Children = func() []debugger.Entry { return t.entries(t.children(i), unfolded-1) }
		}
		entries = append(entries, entry)
	}
	if len(nodes) > page {
		more := inquiry.Note("more goals").Entry()
		more.Children = func() []debugger.Entry { return t.entries(nodes[page:], unfolded) }
		entries = append(entries, more)
	}
	return entries
}

// Lines yields the whole proof.
func (t *Tree) Lines(yield func(inquiry.Line) bool) {
	var open []int
	for i := t.first(); i < len(t.nodes); i++ {
		for len(open) > 0 && i >= open[len(open)-1] {
			open = open[:len(open)-1]
		}
		line, goal := t.line(i)
		if line.Topic, line.Level = inquiry.Proof, len(open); !yield(line) {
			return
		}
		if t.hides(i, goal) {
			for _, inner := range t.inside(goal, page, 1) {
				if inner.Topic, inner.Level = inquiry.Proof, inner.Level+len(open)+1; !yield(inner) {
					return
				}
			}
			i = t.end(i) - 1
			continue
		}
		open = append(open, t.end(i))
	}
}

// hides reports whether a node is a built-in whose work the proof does not hold:
// a negation, or one that gathers answers.
func (t *Tree) hides(i int, goal inquiry.Goal) bool {
	if !goal.Of.Library || goal.Step <= goal.Called+1 || goal.Pred == t.folded {
		return false
	}
	scene, ok := t.run.Scene(goal.Step)
	return t.end(i) == i+1 || ok && t.run.BoxTraits(scene.State, goal.Slot)&engine.Gathers != 0
}

// inside lists the goals that succeeded within a built-in, or else the last that failed.
func (t *Tree) inside(box inquiry.Goal, count, nesting int) []inquiry.Line {
	const looked, mostExits = 2000, 60
	var lines []inquiry.Line
	failed, exits, named := 0, 0, map[debugger.Place]int{}
	step := t.run.Next(box.Entered, box.Depth+1)
	for i := 0; i < looked && step != 0 && step < box.Step && len(lines) < count && exits < max(mostExits, count); i++ {
		switch port, depth, _ := t.run.Port(step); {
		case depth != box.Depth+1: // an earlier answer of the box itself, or what followed that
		case port == engine.Fail:
			failed = step
		case inquiry.Succeeds(port):
			lines, exits = append(lines, t.found(step, nesting, named, count <= mostExits)...), exits+1
		}
		step = t.run.Next(step, box.Depth+1)
	}
	if goal, ok := t.run.GoalAt(failed); ok && len(lines) == 0 {
		line := goal.Line("nothing is found for")
		line.Topic = inquiry.Cause
		return []inquiry.Line{line}
	}
	return lines
}

// found outlines an answer within a built-in. What repeats an earlier one's clause ranks
// low, and in a brief list it is soon left out.
func (t *Tree) found(exit, nesting int, named map[debugger.Place]int, brief bool) []inquiry.Line {
	const room, longest, repeats = 6, 50_000, 3
	goal, ok := t.run.GoalAt(exit)
	if !ok {
		return nil
	}
	lines := []inquiry.Line{goal.Line("")}
	if exit-goal.Called < longest {
		if below := OfBox(t.run, exit); below != nil {
			lines = below.outline(room, nesting-1)
		}
	}
	if brief && !slices.ContainsFunc(lines, func(l inquiry.Line) bool {
		return named[l.Place] == 0 || !goal.Of.Library && named[l.Place] < repeats
	}) {
		return nil
	}
	for i, line := range lines {
		if named[line.Place]++; named[line.Place] > 1 {
			lines[i].Rank += repeatRank
		}
	}
	return lines
}
