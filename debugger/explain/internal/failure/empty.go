package failure

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// tellEmptySource serves a cause that has got nothing from a built-in that gathers
// answers: it goes on to why there were none.
func (e *explanation) tellEmptySource() {
	const longest = 1_000_000
	i := slices.IndexFunc(e.reply.Lines, func(l inquiry.Line) bool { return l.Topic == inquiry.Origin && !l.Relays })
	if i < 0 || e.reply.Settled {
		return
	}
	source, ok := e.GoalAt(e.reply.Lines[i].Step)
	if !ok || source.Step-source.Called > longest || !e.foundNothing(source) {
		return
	}
	inner := newExplanation(e.Run, &inquiry.Reply{}, e.setbacks, source.Step)
	inner.leaf = newSearch(e.Run, source.Slot).read(source.Called-1, source.Step-1).best.leaf
	if inner.chain = e.Chain(inner.leaf, source.Depth+1); len(inner.chain) == 0 {
		return
	}
	inner.blameNearHead()
	inner.tellCause()
	inner.tellOtherClauses()
	e.TellWay(inner.reply, inner.chain[:len(inner.chain)-1], "needs", inquiry.Telling-2)
	for later := i + 1; later < len(e.reply.Lines) && e.reply.Lines[later].Topic == inquiry.Origin; later++ {
		e.reply.Lines[later].Rank += inquiry.Telling
	}
	e.reply.Nest(inquiry.Note("Why "+source.Of.String()+" finds nothing:"), inner.reply, 1)
}

// foundNothing reports whether a goal has gathered answers, and its result is the empty list or 0.
func (e *explanation) foundNothing(exit inquiry.Goal) bool {
	scene, _ := e.Scene(exit.Step)
	terms, goal := scene.Terms(), scene.Goal(exit.Slot)
	args := inquiry.Arguments(terms, goal)
	if len(args) == 0 || e.BoxTraits(scene.State, exit.Slot)&engine.Gathers == 0 {
		return false
	}
	result, _ := inquiry.Descend(terms, goal, args[len(args)-1])
	return result == engine.Nil || result == engine.IntCell(0)
}
