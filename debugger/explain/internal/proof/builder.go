package proof

import (
	"iter"
	"math"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// A builder keeps the proof so far, and cuts it back as the run backtracks.
type builder struct {
	Tree
	read   int             // the last step that it has seen
	along  inquiry.Visitor // unless nil, it is shown the same events
	root   int
	nodeOf []uint32 // by slot; for a branch, the number of nodes when it was made
	// retreating tells that a branch which goes now is being taken up.
	retreating bool
	hasTables  bool
}

func newBuilder(run *inquiry.Run, slot, from int, along inquiry.Visitor) *builder {
	b := &builder{Tree: Tree{run: run, start: from, nodes: []node{{}}, rootless: slot == 0, folded: run.FoldedPred()}, root: slot, read: from, along: along}
	b.hasTables = slices.ContainsFunc(run.Preds(), func(p engine.Pred) bool { return p.Tabled })
	inquiry.Slot(&b.nodeOf, slot)
	return b
}

// upTo reads on to a step, and returns the proof as it stands there, or nil if
// part of it was purged. The tree is good until the builder reads on.
func (b *builder) upTo(step int) *Tree {
	if b.start < b.run.Kept() || step-b.start > math.MaxUint32 {
		return nil
	}
	b.run.Each(b.read, step, b.visit)
	b.read, b.nodes[0].exit, b.nodes[0].end = step, uint32(step-b.start), uint32(len(b.nodes))
	if b.run.Err() != nil {
		return nil
	}
	return &b.Tree
}

func (b *builder) visit(state *backtrace.State, event backtrace.Glance) bool {
	if b.along != nil {
		b.along(state, event)
	}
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
		if b.isLeaf(state, event.Slot) {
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

// isLeaf reports whether the goals inside a box are left out of its proof.
func (b *builder) isLeaf(state *backtrace.State, slot int) bool {
	if b.folded == 0 && !b.hasTables {
		return false
	}
	pred := state.Box(slot).Pred
	return pred == b.folded && slot != b.root || b.run.Pred(pred).Tabled
}

func (b *builder) keep(n uint32) { b.nodes = b.nodes[:max(1, min(int(n), len(b.nodes)))] }

// resume drops what a clause proved in the alternative that has failed.
func (b *builder) resume(state *backtrace.State, event backtrace.Glance) {
	answers := b.run.Answers()
	if !b.retreating && (event.Slot != 0 || answers.Before(state.Step()+1) == answers.Before(state.Step())) {
		return
	}
	// The branch goes with this event or, if boxes lay above it, with the next.
	for _, choices := range []iter.Seq[backtrace.Box]{state.Discarded(), state.Choices()} {
		for choice := range choices {
			if choice.Branch && choice.Slot > b.root {
				b.keep(*inquiry.Slot(&b.nodeOf, choice.Slot))
			}
			return
		}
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
