package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// Thrown is an exception that left its query.
type Thrown struct {
	Ball term.Stored
	Where
}

func (*Thrown) Error() string { return "uncaught exception" }

// Where is the goal of the user's program that was running, as far as it is
// known. After a last call that is a caller's.
type Where struct {
	Source *engine.Source // nil if it is not known
	Span   engine.Span
}

func (m *Machine) raise(args []Cell) bool {
	if args[0].IsVar() {
		panic(m.InstantiationError())
	}
	m.running, m.thrownByProgram = nil, true
	panic(&term.Ball{Term: args[0]})
}

// enterCatch is catch/3. Its frame is in the continuation for as long as the
// goal runs, which tells an active catch from one that only left a choice.
func (m *Machine) enterCatch() *instr {
	goal, module := m.x[0], m.Context()
	m.x[0] = term.Int(int(module.id))
	m.pushFrame(0)
	m.cont = m.fixed.afterCatch
	m.pushChoice(choiceCatch, 3)
	return m.toCall(goal, module)
}

func (m *Machine) exitCatch() *instr {
	if c := &m.choices[len(m.choices)-1]; c.kind == choiceCatch && c.frame == m.frame {
		m.popChoice()
	}
	m.popFrame()
	return m.fixed.proceed
}

// describe stores a ball, after naming the built-in that raised it.
func (m *Machine) describe(ball Cell) *Thrown {
	byProgram := m.thrownByProgram
	m.thrownByProgram = false
	if ball = m.Deref(ball); !byProgram && m.running != nil && m.Is(ball, term.SymError, 2) {
		culprit := m.NewStruct(term.SymColon, term.Atom(term.SymSystem), m.Indicator(m.running.Functor))
		switch context := m.Arg(ball, 1); {
		case context.Kind() == engine.Var:
			ball = m.NewStruct(term.SymError, m.Arg(ball, 0), m.NewStruct(term.SymContext, culprit, m.NewVar()))
		case m.Is(context, term.SymContext, 2) && m.Arg(context, 0).IsVar():
			ball = m.NewStruct(term.SymError, m.Arg(ball, 0), m.NewStruct(term.SymContext, culprit, m.Arg(context, 1)))
		}
	}
	return &Thrown{Ball: m.Store(ball), Where: m.Where()}
}

// Where looks a short way up the continuation for a goal with a source.
func (m *Machine) Where() Where {
	const maxSearched = 64
	candidates := []*instr{m.at, m.cont}
	for f := m.frame; f != 0 && len(candidates) < maxSearched; f = m.frames[f].prev {
		candidates = append(candidates, m.frames[f].cont)
	}
	for _, pc := range candidates {
		if pc == nil || pc.place == nil || pc.place.clause == nil {
			continue
		}
		if origin := pc.place.clause.Origin; origin != nil && origin.spans != nil {
			if span := origin.spans[pc.place.addr]; span.Known() {
				return Where{origin.Source, span}
			}
			return Where{origin.Source, origin.Span}
		}
	}
	return Where{}
}

// unwind takes an exception to the catch that wants it, and returns what to run.
func (m *Machine) unwind(thrown *Thrown) *instr {
	frame := m.frame
	for level := len(m.choices) - 1; ; level-- {
		c := m.choices[level]
		if c.kind != choiceCatch && c.kind != choiceBarrier {
			continue
		}
		for frame > c.frame {
			frame = m.frames[frame].prev
		}
		if c.kind == choiceCatch && frame != c.frame {
			continue
		}
		if m.trace != nil {
			if diverted := m.traceException(thrown.Ball, c.boxes); diverted != nil {
				return diverted
			}
		}
		m.abandon(level+1, thrown.Ball)
		if c.kind == choiceBarrier {
			m.query.err = thrown
			return m.fixed.exhausted
		}
		m.undo(c.mark)
		saved := [3]Cell(m.saved[c.savedAt:])
		m.resetBoundary()
		caught := m.Unify(saved[1], m.Load(thrown.Ball))
		if !caught {
			m.undo(c.mark)
		}
		m.popChoice()
		if caught {
			m.frame, m.running, m.at = c.frame, nil, nil
			m.popFrame()
			m.collectSoon()
			return m.toCall(saved[2], m.modules[saved[0].Int()])
		}
	}
}

// abandon removes the choices past the first level on the way of an exception.
func (m *Machine) abandon(level int, ball term.Stored) {
	for m.lastCleanup >= level {
		m.undo(m.choices[m.lastCleanup].mark)
		m.runCleanups(m.lastCleanup, m.Build("exception", m.Load(ball)))
	}
	m.cutQuietly(level)
}
