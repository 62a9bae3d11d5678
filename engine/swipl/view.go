package swipl

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// A note is what a Snapshot adds to a box.
type note struct {
	residual cell
	partial  bool
}

var noNote = note{residual: engine.Nil}

// A noteChange is taken back on backtracking, as a binding is.
type noteChange struct {
	slot int
	old  note
}

// view merges the terms that end a message; bridge/views.pl describes them. Each
// box that they show gets a new note.
func (t *trace) view(m *message) {
	type shownBox struct {
		slot    int
		partial bool
	}
	var space [4]shownBox
	shown, residual := space[:0], engine.Nil
	for m.more() {
		section := m.text()
		if section == "residual" {
			residual = t.heap.build(m)
			continue
		}
		own := m.int()
		if own < 0 || own >= len(t.slots) {
			panic(slip("a view shows a box that is gone"))
		}
		term := t.slots[own].goal
		if section == "rest" {
			first, arity := t.heap.ArgRange(term)
			t.heap.unify(reference(first+arity-1), t.heap.tail(reference(first+arity-2), m.int()))
			continue
		}
		if section == "vars" {
			term = t.slots[own].vars
		}
		partial := t.heap.merge(m, term, section != "link")
		if section != "link" && m.name != "enter" {
			shown = append(shown, shownBox{own, partial})
		}
	}
	for i, box := range shown {
		if !slices.ContainsFunc(shown[i+1:], func(later shownBox) bool { return later.slot == box.slot }) {
			t.setNote(box.slot, note{residual, box.partial})
		}
	}
}

func (t *trace) setNote(own int, now note) {
	if old := t.slots[own].note; old != now {
		t.notes, t.stale = append(t.notes, noteChange{own, old}), append(t.stale, own)
		t.slots[own].note = now
	}
}

func (t *trace) undoNotes(keep int) {
	for ; len(t.notes) > keep; t.notes = t.notes[:len(t.notes)-1] {
		if change := t.notes[len(t.notes)-1]; change.slot < len(t.slots) {
			t.slots[change.slot].note, t.stale = change.old, append(t.stale, change.slot)
		}
	}
}

// sendNotes sends the notes that have changed in the first n slots.
func (t *trace) sendNotes(n int) {
	if len(t.stale) == 0 {
		return
	}
	slices.Sort(t.stale)
	for _, own := range slices.Compact(t.stale) {
		if own >= n {
			break
		}
		if box := &t.slots[own]; own == 0 || box.goal != engine.Nil {
			t.send(engine.Event{
				Kind: engine.Snapshot, Box: own, Term: box.goal, Vars: box.vars,
				Residual: box.note.residual, Partial: box.note.partial,
			})
		}
	}
	t.stale = t.stale[:0]
}
