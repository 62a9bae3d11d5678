// Package proof rebuilds how a goal succeeded, without the attempts that failed.
package proof

import (
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A Tree is a proof. Its nodes are in the order of their calls, so those below
// a node follow it. Node 0 is the goal that was asked about, or the query.
type Tree struct {
	run   *inquiry.Run
	start int // the nodes' steps count from here
	nodes []node
	// rootless tells that node 0 is no goal that has succeeded, but only holds the others.
	rootless bool
	folded   engine.PredID // its boxes are leaves; 0 for none
}

type node struct {
	exit   uint32
	end    uint32 // the first node that is not below it
	clause engine.ClauseID
}

// OfBox returns the proof of the EXIT at a step, or nil if part of it was purged.
func OfBox(run *inquiry.Run, exit int) *Tree { return ofBox(run, exit, nil) }

// Within returns the proofs of the goals that have succeeded, by a step, inside a box that is still running.
func Within(run *inquiry.Run, box backtrace.Box, step int) *Tree {
	b := newBuilder(run, box.Slot, box.Called, nil)
	b.rootless = true
	return b.upTo(step)
}

func ofBox(run *inquiry.Run, exit int, along inquiry.Visitor) *Tree {
	scene, ok := run.Scene(exit)
	if !ok {
		return nil
	}
	box := scene.Box(scene.Event().Slot)
	return newBuilder(run, box.Slot, box.Called, along).upTo(exit)
}

// clone returns a tree that stays good, or nil for nil.
func (t *Tree) clone() *Tree {
	if t == nil {
		return nil
	}
	clone := *t
	clone.nodes = slices.Clone(t.nodes)
	return &clone
}

// Size returns the number of goals in the proof.
func (t *Tree) Size() int { return len(t.nodes) }

func (t *Tree) step(i int) int { return t.start + int(t.nodes[i].exit) }

// end is always past the node, whatever a damaged trace has left.
func (t *Tree) end(i int) int { return min(max(int(t.nodes[i].end), i+1), len(t.nodes)) }

func (t *Tree) children(i int) []int {
	var below []int
	for child := i + 1; child < t.end(i); child = t.end(child) {
		below = append(below, child)
	}
	return below
}

// turn returns the EXIT of the first goal whose clause differs from that in an
// earlier proof of the same query, or else that of the last goal in the same
// place that both have with different exits. before is the clause that the earlier proof had there, or 0.
func (t *Tree) turn(earlier *Tree) (exit int, before engine.ClauseID) {
	for i := 1; i < min(len(t.nodes), len(earlier.nodes)); i++ {
		switch now, then := t.nodes[i], earlier.nodes[i]; {
		case now.clause != then.clause:
			return t.step(i), then.clause
		case now.exit != then.exit && t.end(i) == i+1:
			return t.step(i), 0
		case now.exit != then.exit:
			exit = t.step(i)
		}
	}
	return exit, 0
}
