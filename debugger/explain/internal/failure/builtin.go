package failure

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// A difference is how the arguments of a built-in goal fail to match.
type difference struct {
	where, slip string         // sentences, or ""
	parts       []origin.Value // the two that a slip is about
}

// differenceIn compares the arguments of the built-in goal of a FAIL: the two
// sides of a unification, or a term with the elements of a list.
func (e *explanation) differenceIn(scene view.Scene) (d difference) {
	const mostElements = 100
	box := scene.Box(scene.Event().Slot)
	goal := differ.Term{Terms: scene.Terms(), Cell: scene.Terms().Deref(scene.Goal(box.Slot))}
	args := inquiry.Arguments(goal.Terms, goal.Cell)
	if len(args) < 2 {
		return d
	}
	show := func(t differ.Term) string { return scene.Format(t.Cell, scene.PortHost(), inquiry.PartWidth) }
	clashesWith := func(path inquiry.Path) []differ.Clash { return differ.Compare(goal.At(args[0]), goal.At(path)).Clashes }
	blame := func(clash differ.Clash, path inquiry.Path) {
		if d.slip = differ.Slip(clash, e.Run, show); d.slip != "" {
			d.parts = []origin.Value{origin.Given(box, path.Then(clash.Path...)), origin.Given(box, args[0].Then(clash.Path...))}
		}
	}
	switch clashes := clashesWith(args[1]); {
	case len(clashes) > 0 && e.BoxTraits(scene.State, box.Slot)&engine.Unifies != 0:
		if blame(clashes[0], args[1]); len(clashes[0].Path) > 0 {
			d.where = fmt.Sprintf("The left has %s where the right has %s.", show(clashes[0].Left), show(clashes[0].Right))
		}
	case goal.At(args[1]).Cell.Kind() == engine.Pair:
		for list := args[1]; d.slip == "" && len(list) < mostElements && goal.At(list).Cell.Kind() == engine.Pair; list = list.Then(1) {
			if clashes := clashesWith(list.Then(0)); len(clashes) == 1 {
				blame(clashes[0], list.Then(0))
			}
		}
	case len(clashes) == 1 && differ.SpeltSame(clashes[0]):
		blame(clashes[0], args[1])
	}
	return d
}

// storedMisses serves a built-in whose one argument is a goal of the program,
// and which so looks for a clause: it compares that argument with the heads.
func (e *explanation) storedMisses(scene view.Scene) (misses []differ.Miss, pred engine.PredID, found bool) {
	terms, goal := scene.Terms(), scene.Goal(scene.Event().Slot)
	args := inquiry.Arguments(terms, goal)
	if len(args) != 1 {
		return nil, pred, false
	}
	sought, _ := inquiry.Descend(terms, goal, args[0])
	if sought.Kind() != engine.Struct {
		return nil, pred, false
	}
	name, arity := terms.Symbols.Name(terms.Header(sought).Name()), terms.Header(sought).Arity()
	i := slices.IndexFunc(e.Preds(), func(p engine.Pred) bool { return !p.Library && p.Name == name && p.Arity == arity })
	if i < 0 {
		return nil, pred, false
	}
	misses, _ = differ.MissesOf(e.Run, scene, engine.PredID(i+1), sought)
	return misses, engine.PredID(i + 1), true
}

// tellBuiltIn says why a built-in goal has failed by itself. It returns the values of a slip, if it sees one.
func (e *explanation) tellBuiltIn(goal inquiry.Goal, reason string) []origin.Value {
	e.cause(goal.Failing(e.Run, ""))
	scene, _ := e.Scene(goal.Step)
	d := e.differenceIn(scene)
	e.hint(inquiry.Vital, reason)
	e.hint(inquiry.Vital, d.where)
	e.slip(inquiry.Vital, d.slip)
	if misses, pred, found := e.storedMisses(scene); found {
		if len(misses) == 0 {
			e.hint(inquiry.Vital, fmt.Sprintf("At that moment %s has no clause like that.", e.Pred(pred)))
		} else {
			e.tellNearest(goal, misses)
		}
		e.tellRetracted(goal, pred, inquiry.Path{0})
	}
	if reason == "" {
		e.tellLastResult(goal)
	}
	return d.parts
}

// tellLastResult serves a built-in that has run goals, and then failed on what they gave.
func (e *explanation) tellLastResult(goal inquiry.Goal) {
	const looked = 100
	step := e.Previous(goal.Step, goal.Depth+1)
	for i := 0; i < looked && step > goal.Called; i, step = i+1, e.Previous(step, goal.Depth+1) {
		if port, _, _ := e.Port(step); !inquiry.Succeeds(port) {
			continue
		}
		if lines := e.outline(step); len(lines) > 0 {
			lines[0].Text = "the last result inside it is"
			e.reply.AddAll(inquiry.Proof, 1, inquiry.Vital, lines)
		}
		return
	}
}

// SlipIn returns a likely slip in the arguments of a built-in goal that has failed, or "".
func SlipIn(run *inquiry.Run, fail inquiry.Goal) string {
	scene, ok := run.Scene(fail.Step)
	if !ok || !fail.Of.Library {
		return ""
	}
	return newExplanation(run, &inquiry.Reply{}, nil, fail.Step).differenceIn(scene).slip
}
