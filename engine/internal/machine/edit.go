package machine

import (
	"errors"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// AddCut implements the method of [engine.Editor]. Choices that hold the clause
// will try it as it now is; a call that has entered it goes on with the old body.
func (m *Machine) AddCut(id engine.ClauseID, after engine.Site) error {
	c := m.DeclaredClause(id)
	if c == nil {
		return errors.New("this clause is no longer part of the program")
	}
	goals := goalsOf(c)
	if int(after) > len(goals) {
		return errors.New("the clause has no such goal")
	}
	m.Scoped(func() {
		base, cut := len(m.Cells), term.Atom(term.SymCut)
		head, body, text := m.NamedInstance(c)
		switch {
		case !c.hasGoals():
			m.Cells[base+1] = cut
		case after == 0:
			m.joinCut(base+1, text, cut, body)
		default:
			addr := base + int(goals[after-1].Addr)
			m.joinCut(addr, text, m.Cells[addr], cut)
		}
		m.Replace(c, m.NewClause(c.Module, head, m.Cells[base+1], text))
	})
	return nil
}

// joinCut puts a conjunction in the place of the goal at addr. Both sides get
// that goal's span, since the cut has none of its own.
func (m *Machine) joinCut(addr int, text *Text, left, right Cell) {
	joined := m.NewStruct(term.SymComma, left, right)
	m.Cells[addr] = joined
	if text != nil {
		spanAt := text.SpanAt
		text.SpanAt = func(at int) engine.Span {
			if at >= joined.Addr() {
				at = addr
			}
			return spanAt(at)
		}
	}
}

// DeclaredClause returns the clause that the tracer knows by id, or nil if it has gone.
func (m *Machine) DeclaredClause(id engine.ClauseID) *Clause {
	if m.recording == nil || id == 0 {
		return nil
	}
	for _, p := range m.recording.preds {
		for _, c := range p.all.list() {
			if c.traceID == id && !c.Erased() {
				return c
			}
		}
	}
	return nil
}

// Replace gives a clause of the traced run the body of another, which has the same head.
func (m *Machine) Replace(c, changed *Clause) {
	m.clauseBytes += changed.size() - c.size()
	c.cells, c.Origin, c.saysTrue, c.code = changed.cells, changed.Origin, changed.saysTrue, [2]*instr{}
	c.Pred.forgetShortcuts()
	t := m.recording
	t.news.Retracted = append(t.news.Retracted, c.traceID)
	t.declareClause(c)
}
