package proof

import (
	"cmp"
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// The ranks within an outline.
const (
	topRank inquiry.Rank = 1 + iota
	ruleRank
	factRank
	stepRank   = factRank + 2 // a built-in goal of a rule that is shown
	repeatRank = stepRank + 3
)

// Outline returns a few lines of the proof, ranked so that the first to be shown
// have each clause once, at its smallest use: that is the easiest to check.
// Where they are too many for that, the top of the proof comes first.
func (t *Tree) Outline(room int) []inquiry.Line {
	t.noticeText()
	return t.outline(room, 1)
}

// noticeText looks for a grammar among the first goals.
func (t *Tree) noticeText() {
	const looked = 100
	for i, n := range t.nodes[:min(len(t.nodes), looked)] {
		if n.clause != 0 && t.run.InputOf(t.run.Clause(n.clause).Pred) >= 0 {
			t.run.NoticeText(t.step(i))
			return
		}
	}
}

// isBroad reports whether the proof uses more clauses than an outline has room for.
func (t *Tree) isBroad() bool { return len(t.smallestUses(outlineRoom)) > outlineRoom }

// upperUses returns the uppermost use of each of the first few predicates, with its depth.
func (t *Tree) upperUses(room int) map[int]int {
	const looked = 2000
	uses, seen := map[int]int{}, map[engine.PredID]bool{}
	level, count := []int{0}, 0
	for depth := 0; len(level) > 0 && count < looked && len(uses) < room; depth++ {
		var next []int
		for _, i := range level {
			if id := t.nodes[i].clause; id != 0 && !seen[t.run.Clause(id).Pred] {
				uses[i], seen[t.run.Clause(id).Pred] = depth, true
			}
			if count++; count < looked {
				next = append(next, t.children(i)...)
			}
		}
		level = next
	}
	return uses
}

func (t *Tree) outline(room, nesting int) []inquiry.Line {
	ranks := t.choose(room)
	var lines []inquiry.Line
	var open []int
	hidden := 0
	for _, i := range slices.Sorted(maps.Keys(ranks)) {
		for len(open) > 0 && i >= t.end(open[len(open)-1]) {
			open = open[:len(open)-1]
		}
		if i < hidden {
			continue
		}
		line, goal := t.line(i)
		if line.Level, line.Rank = len(open), ranks[i]; len(open) > 0 && !t.isChild(open[len(open)-1], i) {
			line.Text = "…"
		}
		lines, open = append(lines, line), append(open, i)
		if nesting > 0 && t.hides(i, goal) {
			hidden = t.end(i)
			for _, inner := range t.inside(goal, 2*room, nesting) {
				inner.Level, inner.Rank = inner.Level+len(open), max(inner.Rank, ruleRank)
				lines = append(lines, inner)
			}
		}
	}
	return lines
}

func (t *Tree) isChild(parent, i int) bool {
	child := parent + 1
	for child < i {
		child = t.end(child)
	}
	return child == i
}

// choose returns the nodes of an outline, with their ranks.
func (t *Tree) choose(room int) map[int]inquiry.Rank {
	ranks := map[int]inquiry.Rank{}
	add := func(i int, rank inquiry.Rank) {
		if _, chosen := ranks[i]; !chosen && i >= t.first() {
			ranks[i] = rank
		}
	}
	tops := []int{0}
	if t.first() == 1 {
		tops = t.children(0)
	}
	for _, i := range tops[:min(len(tops), room)] {
		add(i, topRank)
	}
	if len(t.nodes)-t.first() <= room {
		for i := range t.nodes {
			add(i, t.rankOf(i))
		}
		return ranks
	}
	uses := t.smallestUses(room)
	if len(uses) > outlineRoom {
		for i, depth := range t.upperUses(room) {
			add(i, t.rankOf(i)+inquiry.Rank(depth/2))
		}
		return ranks
	}
	for _, i := range uses {
		add(i, t.rankOf(i))
	}
	for _, i := range slices.Concat(tops[:min(len(tops), room)], uses) {
		below := t.children(i)
		for _, child := range below[:min(len(below), room)] {
			if t.nodes[child].clause == 0 {
				add(child, stepRank)
			} else {
				add(child, stepRank+1)
			}
		}
	}
	return ranks
}

func (t *Tree) rankOf(i int) inquiry.Rank {
	switch {
	case t.nodes[i].clause == 0:
		return stepRank
	case t.end(i) > i+1:
		return ruleRank
	default:
		return factRank
	}
}

// smallestUses returns a node for each clause, but for no more than a few facts of a predicate.
func (t *Tree) smallestUses(room int) []int {
	const factsEach, mostClauses = 3, 2000
	smallest := make([]int32, t.run.ClauseCount()+1)
	var clauses []engine.ClauseID
	for i := 1; i < len(t.nodes); i++ {
		switch clause := t.nodes[i].clause; {
		case clause == 0:
		case smallest[clause] == 0:
			smallest[clause], clauses = int32(i), append(clauses, clause)
		case t.end(i)-i < t.end(int(smallest[clause]))-int(smallest[clause]):
			smallest[clause] = int32(i)
		}
	}
	var uses []int
	facts := map[engine.PredID]int{}
	for _, id := range clauses[:min(len(clauses), mostClauses)] {
		clause := t.run.Clause(id)
		if len(clause.Goals) == 0 {
			facts[clause.Pred]++
		}
		if len(clause.Goals) > 0 || facts[clause.Pred] <= factsEach {
			uses = append(uses, int(smallest[id]))
		}
	}
	slices.SortStableFunc(uses, func(a, b int) int { return cmp.Compare(t.rankOf(a), t.rankOf(b)) })
	return uses[:min(len(uses), 2*room)]
}
