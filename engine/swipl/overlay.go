package swipl

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
)

// lookAhead is how many written goals may be passed over, as having been expanded into others.
const lookAhead = 8

// An overlay lays a clause, as SWI-Prolog has it, over the term that it was read from.
// Grammar rules and goal expansion make the two differ.
type overlay struct {
	text      *writtenText
	clause    *engine.Clause
	terms     *engine.Terms // of the clause
	isGrammar bool
}

// lay places the term in a cell, and its parts for as far as they agree.
func (o overlay) lay(addr int, written placed) {
	type pair struct {
		addr    int
		written placed
	}
	for pending := []pair{{addr, written}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		o.clause.Spans[next.addr] = next.written.span
		term := o.clause.Cells[next.addr]
		if !term.IsCompound() || term.Kind() != next.written.term.Kind() || !o.sameName(term, next.written) {
			continue
		}
		first, n := o.terms.ArgRange(term)
		for i := range min(n, len(o.text.terms.Args(next.written.term))) {
			pending = append(pending, pair{first + i, o.text.arg(next.written, i)})
		}
	}
}

func (o overlay) sameName(term cell, written placed) bool {
	own, _ := recorded.In(o.terms).Functor(term)
	theirs, _ := recorded.In(&o.text.terms).Functor(written.term)
	return own == theirs
}

// layBody pairs the clause's goals with the written ones, in order. A goal that
// expansion has added gets the place of the next written one.
func (o overlay) layBody(bodies []placed) {
	if len(bodies) == 0 {
		return
	}
	written := o.writtenGoals(bodies)
	o.clause.Spans[1] = bodies[0].span
	for _, goal := range o.clause.Goals {
		addr := int(goal.Addr)
		if name, arity := recorded.In(o.terms).Functor(o.clause.Cells[addr]); name == ":" && arity == 2 {
			addr = o.clause.Cells[addr].Addr() + 2
		}
		near := written[:min(len(written), lookAhead)]
		if o.passesList(addr) {
			near = written[:min(len(written), 1)]
		}
		if i := slices.IndexFunc(near, func(p placed) bool { return o.matches(addr, p) }); i >= 0 {
			o.lay(addr, o.text.withoutModule(written[i]))
			o.clause.Spans[goal.Addr], written = written[i].span, written[i+1:]
		} else if len(written) > 0 {
			o.clause.Spans[goal.Addr] = written[0].span
		}
	}
}

// writtenGoals lists goals and control constructs in the order of their sites.
func (o overlay) writtenGoals(bodies []placed) []placed {
	var goals []placed
	w, pending := o.text, slices.Clone(bodies)
	for slices.Reverse(pending); len(pending) > 0; {
		p := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch inner := w.withoutModule(p); {
		case o.isGrammar && w.is(inner, 1, "{}"):
			pending = append(pending, w.arg(inner, 0))
		case w.is(inner, 2, ","):
			pending = append(pending, w.arg(inner, 1), w.arg(inner, 0))
		case w.is(inner, 2, ";", "|", "->", "*->"):
			goals, pending = append(goals, p), append(pending, w.arg(inner, 1))
			if left := w.arg(inner, 0); w.is(inner, 2, ";", "|") && w.is(left, 2, "->", "*->") {
				pending = append(pending, w.arg(left, 1), w.arg(left, 0))
			} else {
				pending = append(pending, left)
			}
		default:
			goals = append(goals, p)
		}
	}
	return goals
}

// passesList reports whether a goal of a grammar rule unifies two variables.
func (o overlay) passesList(addr int) bool {
	goal := o.clause.Cells[addr]
	name, arity := recorded.In(o.terms).Functor(goal)
	return o.isGrammar && name == "=" && arity == 2 && o.terms.Arg(goal, 0).IsVar() && o.terms.Arg(goal, 1).IsVar()
}

func (o overlay) matches(addr int, written placed) bool {
	goal := o.clause.Cells[addr]
	name, _ := recorded.In(o.terms).Functor(goal)
	switch written = o.text.withoutModule(written); {
	case written.term.IsVar():
		return name == "call" || name == "phrase"
	case o.passesList(addr) && o.text.is(written, 2, "="):
		return o.nameOf(o.terms.Arg(goal, 0)) == o.text.names[o.text.arg(written, 0).term.Addr()]
	case o.passesList(addr):
		return written.term == engine.Nil
	case o.isGrammar && (written.term.Kind() == engine.Pair || written.term.Kind() == engine.Boxed):
		return name == "="
	default:
		return o.sameName(goal, written) || name == ";" && o.text.is(written, 2, "|")
	}
}

func (o overlay) nameOf(variable cell) string {
	for _, v := range o.clause.Vars {
		if int(v.Addr) == variable.Addr() {
			return v.Name
		}
	}
	return ""
}
