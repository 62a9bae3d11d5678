// Package proof rebuilds how a goal succeeded, without the attempts that failed.
package proof

import (
	"math"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A Tree is a proof. Its nodes are in the order of their calls, so those below
// a node follow it. Node 0 is the goal that was asked about, or the query.
type Tree struct {
	run    *inquiry.Run
	start  int // the nodes' steps count from here
	nodes  []node
	folded engine.PredID // its boxes are leaves; 0 for none
}

type node struct {
	exit   uint32
	end    uint32 // the first node that is not below it
	clause engine.ClauseID
}

// OfBox returns the proof of the EXIT at a step, or nil if part of it was purged.
func OfBox(run *inquiry.Run, exit int) *Tree {
	scene, ok := run.Scene(exit)
	if !ok {
		return nil
	}
	box := scene.Box(scene.Event().Slot)
	return build(run, box.Slot, box.Called, exit)
}

// OfQuery returns the proof of the answer that was found at a step, or nil.
func OfQuery(run *inquiry.Run, step int) *Tree { return build(run, 0, 0, step) }

func build(run *inquiry.Run, slot, from, to int) *Tree {
	if from < run.Kept() || to-from > math.MaxUint32 {
		return nil
	}
	b := builder{Tree: &Tree{run: run, start: from, nodes: []node{{}}, folded: run.FoldedPred()}, root: slot}
	inquiry.Slot(&b.nodeOf, slot)
	run.Each(from, to, b.visit)
	b.nodes[0].exit, b.nodes[0].end = uint32(to-from), uint32(len(b.nodes))
	if run.Err() != nil {
		return nil
	}
	return b.Tree
}

// A builder keeps the proof so far, and cuts it back as the run backtracks.
type builder struct {
	*Tree
	root   int
	nodeOf []uint32 // by slot; for a branch, the number of nodes when it was made
	// retreating tells that a branch which goes now is being taken up.
	retreating bool
}

func (b *builder) visit(state *backtrace.State, event backtrace.Glance) bool {
	if event.Kind == engine.Branch {
		*inquiry.Slot(&b.nodeOf, state.Slots()-1) = uint32(len(b.nodes))
		b.retreating = false
		return true
	}
	at := inquiry.Slot(&b.nodeOf, event.Slot)
	switch event.Kind {
	case engine.Call, engine.Eval:
		*at = uint32(len(b.nodes))
		if len(b.nodes) == cap(b.nodes) {
			b.nodes = slices.Grow(b.nodes, len(b.nodes))
		}
		b.nodes = append(b.nodes, node{})
	case engine.Enter:
		b.keep(*at + 1)
		_, b.nodes[len(b.nodes)-1].clause = state.Runs(event.Slot)
	case engine.Exit, engine.Value:
		if b.folded != 0 && event.Slot != b.root && state.Box(event.Slot).Pred == b.folded {
			b.keep(*at + 1)
		}
		if int(*at) < len(b.nodes) {
			b.nodes[*at].exit, b.nodes[*at].end = uint32(state.Step()-b.start), uint32(len(b.nodes))
		}
	case engine.Redo:
		if int(*at) < len(b.nodes) {
			b.keep(b.nodes[*at].end)
		}
	case engine.Fail, engine.Exception:
		b.keep(*at)
	case engine.Prune:
		b.resume(state, event)
	case engine.Unwind:
		b.unwind(*at)
	default:
		return true
	}
	b.retreating = event.Kind == engine.Fail || event.Kind == engine.Redo
	return true
}

func (b *builder) keep(n uint32) { b.nodes = b.nodes[:max(1, min(int(n), len(b.nodes)))] }

// resume drops what a clause proved in the alternative that has failed.
func (b *builder) resume(state *backtrace.State, event backtrace.Glance) {
	answers := b.run.Answers()
	if !b.retreating && (event.Slot != 0 || answers.Before(state.Step()+1) == answers.Before(state.Step())) {
		return
	}
	for choice := range state.Choices() {
		if choice.Branch && choice.Slot > b.root {
			b.keep(*inquiry.Slot(&b.nodeOf, choice.Slot))
		}
		return
	}
}

// unwind drops the goal of a box that a retry gives up.
func (b *builder) unwind(parent uint32) {
	child := parent + 1
	for int(child) < len(b.nodes) && b.nodes[child].end > child {
		child = b.nodes[child].end
	}
	b.keep(child)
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

// Turn returns the EXIT of the first goal whose clause differs from that in an
// earlier proof of the same query, or else that of the last goal in the same
// place that both have with different exits. before is the clause that the earlier proof had there, or 0.
func (t *Tree) Turn(earlier *Tree) (turn int, before engine.ClauseID) {
	for i := 1; i < min(len(t.nodes), len(earlier.nodes)); i++ {
		switch now, then := t.nodes[i], earlier.nodes[i]; {
		case now.clause != then.clause:
			return t.step(i), then.clause
		case now.exit != then.exit && t.end(i) == i+1:
			return t.step(i), 0
		case now.exit != then.exit:
			turn = t.step(i)
		}
	}
	return turn, 0
}
