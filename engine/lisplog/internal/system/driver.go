package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// driver runs Lisp on the machine. When an evaluation pauses, for a function's
// box or for n-solutions, the machine does that work and then resumes it. So Lisp
// and clauses can call each other to any depth.
type driver struct {
	primitives map[engine.Symbol]primitive
	boxes      map[engine.Symbol]*machine.Pred // what a tracer sees for goals that are not for the clauses

	solver, negation, solutions, guard, pausedCall *machine.Pred
	resumption                                     machine.Continuation

	variables   int               // how many free variables Lisp has been given
	collections int64             // the machine's, when Lisp last ran
	typed       func(*activation) // begins the evaluation that is no goal's
	exit        *lisp.Exit        // the last that has left Lisp
}

// An activation is one evaluation by Lisp.
type activation struct {
	use    use
	result cell
	place  int // in lowering.places

	// Lisp knows the free variables that it was given by the numbers after first.
	first   int
	vars    []cell
	numbers map[cell]int
	saved   cell // all this as a structure, once the evaluation has paused
}

// use tells what becomes of an evaluation's value.
type use uint8

const (
	useTruth  use = iota // the goal holds unless it is nil
	useResult            // it is unified with the result
	useNone              // it is left to be fetched
)

func (s *System) initDriver() {
	m := s.m
	s.primitives, s.boxes = map[engine.Symbol]primitive{}, map[engine.Symbol]*machine.Pred{}
	for p, name := range primitiveNames()[1:] {
		s.primitives[m.Symbols.Intern(name)] = primitive(p + 1)
	}
	s.solver = m.DefineTransfer("$solve", 2, s.solve)
	s.pausedCall = m.DefineTransfer("$paused", 1, s.servePause)
	s.resumption = m.NewContinuation(m.DefineTransfer("$resume", 2, s.resume))
	m.DefineTransfer("$typed", 0, func([]cell) machine.Transfer { return s.begin(activation{use: useNone}, s.typed) })
	m.Define("$collect", 1, s.collect)
	m.Define("$wakeup", 1, func([]cell) bool { return true }) // an attribute is only a name
	m.Scoped(func() {
		a, b, c := m.NewVar(), m.NewVar(), m.NewVar()
		solve := m.Build("$solve", a, b)
		s.negation = s.defineRule(m.Build("$not", a, b), m.NewStruct(term.SymNot, solve))
		// The goal's bindings are undone, whether it gives enough solutions or fails.
		left, right, yes := m.NewVar(), m.NewVar(), term.Atom(term.SymTrue)
		enough := s.conjunction([]cell{m.NewStruct(term.SymEqual, left, right), solve, m.Build("$collect", c)})
		s.solutions = s.defineRule(m.Build("$solutions", a, b, c, left, right), s.ifThenElse(m.NewStruct(term.SymNot, enough), yes, yes))
		exit := m.NewPair(m.NewVar(), m.NewVar())
		s.guard = s.defineRule(m.Build("$guard", a, b), m.Build("catch", m.Build("$paused", a), exit, m.Build("$caught", b)))
	})
	m.Define("$caught", 1, func(args []cell) bool {
		s.lisp.Rethrow(int(args[0].Int()), s.exit)
		return true
	})
}

func (s *System) defineRule(head, body cell) *machine.Pred {
	p := s.m.Declare(s.m.System, s.m.Functor(head))
	s.m.Add(p, s.m.NewClause(s.m.System, head, body, nil), false)
	return p
}

// evaluate gives Lisp an expression of a clause.
func (s *System) evaluate(a activation, expression cell) machine.Transfer {
	return s.begin(a, func(a *activation) { s.lisp.BeginGoal(s.toLisp(a, expression), nil) })
}

func (s *System) begin(a activation, start func(*activation)) machine.Transfer {
	a.first, s.collections = s.variables, s.m.Collections()
	s.lisp.Forget()
	s.try(&a, func() { start(&a) })
	return s.proceed(&a)
}

// try runs Go code that works on Lisp's data, and so may run out of memory.
func (s *System) try(a *activation, work func()) {
	if exit := s.lisp.Catch(work); exit != nil {
		s.raise(a, exit)
	}
}

// proceed lets Lisp run to its next pause.
func (s *System) proceed(a *activation) machine.Transfer {
	m := s.m
	s.lisp.Traced = m.IsTraced()
	switch pause := s.lisp.Run(); pause {
	case lisp.Done:
		if a.use == useResult {
			return m.SucceedIf(m.Unify(a.result, s.fromLisp(a, s.lisp.Result())))
		}
		return m.SucceedIf(a.use == useNone || s.lisp.Result() != nil)
	case lisp.Returning:
		return m.Return(s.fromLisp(a, s.lisp.Result()))
	case lisp.Calling, lisp.Solving:
		depth := term.Int(s.lisp.Depth())
		m.Then(s.resumption, s.save(a), depth)
		if s.lisp.Guarded() {
			return m.Jump(s.guard, term.Int(int(pause)), depth)
		}
		return s.servePause([]cell{term.Int(int(pause))})
	case lisp.Exiting:
		s.raise(a, s.lisp.Exit())
	}
	return m.SucceedIf(false)
}

// raise sends an exit on through the machine, to the next pause that is guarded.
func (s *System) raise(a *activation, exit *lisp.Exit) {
	m := s.m
	if exit.Place.Source == nil {
		if exit.Place = s.places[a.place]; m.IsTraced() {
			exit.Place = lisp.Place(m.Where())
		}
	}
	s.exit = exit
	panic(&machine.Thrown{Ball: m.Store(m.NewList([]cell{m.NewAtom(exitName(exit)), m.NewString(s.describe(exit))}, engine.Nil))})
}

// servePause starts the function or the goal for which Lisp has just paused.
func (s *System) servePause(args []cell) machine.Transfer {
	a := s.restore(s.m.Held(s.resumption)[0])
	if lisp.Pause(args[0].Int()) == lisp.Calling {
		return s.openFunction(&a)
	}
	return s.findSolutions(&a)
}

func (s *System) resume(args []cell) machine.Transfer {
	a := s.restore(args[0])
	s.lisp.Resume(int(args[1].Int()))
	return s.proceed(&a)
}

func (s *System) save(a *activation) cell {
	if a.saved == 0 {
		if a.use != useResult {
			a.result = engine.Nil
		}
		fields := []cell{term.Int(int(a.use)), a.result, term.Int(a.place), term.Int(a.first)}
		a.saved = s.m.NewStruct(term.SymVars, append(fields, a.vars...)...)
	}
	return a.saved
}

func (s *System) restore(saved cell) activation {
	if s.collections != s.m.Collections() {
		s.collections = s.m.Collections()
		s.lisp.Forget()
	}
	fields := s.m.Args(saved)
	return activation{
		use: use(fields[0].Int()), result: fields[1], place: int(fields[2].Int()), first: int(fields[3].Int()), vars: fields[4:], saved: saved,
	}
}
