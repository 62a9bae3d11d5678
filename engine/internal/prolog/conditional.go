package prolog

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A condition is an open :- if.
type condition struct {
	span    engine.Span
	active  bool // the branch in hand is being loaded
	settled bool // no later branch will be
}

func (in *input) skipping() bool {
	return len(in.conditions) > 0 && !in.conditions[len(in.conditions)-1].active
}

// followCondition obeys a directive of conditional compilation, and reports whether c is one.
func (e *Engine) followCondition(in *input, c Cell) bool {
	m := e.m
	if !m.Is(c, term.SymNeck, 1) {
		return false
	}
	directive := m.Arg(c, 0)
	if m.IsNamed(directive, "if", 1) {
		in.conditions = append(in.conditions, condition{span: in.current.Span, settled: in.skipping()})
	} else if !m.IsNamed(directive, "elif", 1) && !m.IsNamed(directive, "else", 0) && !m.IsNamed(directive, "endif", 0) {
		return false
	}
	last := len(in.conditions) - 1
	switch {
	case last < 0:
		e.reportAt(engine.Error, in.where(), "there is no :- if before this")
	case m.IsNamed(directive, "endif", 0):
		in.conditions = in.conditions[:last]
	default:
		open := &in.conditions[last]
		open.active = false // also if the test raises an error
		open.active = !open.settled && (directive.Kind() == engine.Atom || e.holds(in.module, m.Arg(directive, 0)))
		open.settled = open.settled || open.active
	}
	return true
}
