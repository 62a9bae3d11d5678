package inquiry

import (
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// InputOf returns the argument that a predicate reads, or -1 if it has no grammar rules.
func (r *Run) InputOf(pred engine.PredID) int {
	known := Slot(&r.inputOf, int(pred))
	if *known == 0 {
		*known = 1
		if clauses := r.Clauses(pred, r.Steps()); len(clauses) > 0 {
			if arg, isRule := r.Input(r.Clause(clauses[0])); isRule {
				*known = arg + 2
			}
		}
	}
	return *known - 2
}

// NoticeText reports whether the goal of a step is a grammar rule that is given
// character codes. If so, lists of codes are shown as text from then on.
func (r *Run) NoticeText(step int) bool {
	const looked = 24
	scene, ok := r.Scene(step)
	if !ok {
		return false
	}
	terms, slot := scene.Terms(), scene.Event().Slot
	arg := r.InputOf(scene.Box(slot).Pred)
	if arg < 0 {
		return false
	}
	list, _ := Descend(terms, scene.Goal(slot), Path{arg})
	n := 0
	for ; list.Kind() == engine.Pair && n < looked; n, list = n+1, terms.Arg(list, 1) {
		if !IsCharacter(terms.Arg(list, 0)) {
			return false
		}
	}
	r.Viewer.CodesAsText = r.Viewer.CodesAsText || n > 0
	return n > 0
}

// IsCharacter reports whether a cell is the code of a character that a text may well hold.
func IsCharacter(c engine.Cell) bool {
	return c.Kind() == engine.Int && c.Int() >= 0 && c.Int() <= unicode.MaxRune && (unicode.IsPrint(rune(c.Int())) || strings.ContainsRune("\n\r\t", rune(c.Int())))
}

// ReadsTerminals reports whether a box is a list of terminals in a grammar rule.
func (r *Run) ReadsTerminals(state *backtrace.State, box backtrace.Box) bool {
	if r.InputOf(state.Box(box.Parent).Pred) < 0 || box.Site == 0 || r.BoxTraits(state, box.Slot)&engine.Unifies == 0 {
		return false
	}
	// The list that a rule reads is not written in it.
	caller := r.Clause(box.Caller)
	first, _ := r.Text(caller).ArgRange(GoalOf(caller, box.Site))
	return first < len(caller.Spans) && !caller.Spans[first].Known()
}

// InputIn returns the argument that the goal of a box reads, or -1. Beside the
// program's rules that serves those of a library, where a grammar rule calls them.
func (r *Run) InputIn(state *backtrace.State, box backtrace.Box) int {
	if !r.Pred(box.Pred).Library {
		return r.InputOf(box.Pred)
	}
	if box.Site == 0 || r.InputOf(state.Box(box.Parent).Pred) < 0 || r.BoxTraits(state, box.Slot)&engine.Unifies != 0 {
		return -1
	}
	caller := r.Clause(box.Caller)
	first, arity := r.Text(caller).ArgRange(GoalOf(caller, box.Site))
	if input := first + arity - 2; arity < 2 || input >= len(caller.Spans) || caller.Spans[input].Known() {
		return -1
	}
	return arity - 2
}
