package system

import (
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/solver"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
)

// newPreds gives out the names of new predicates. The machine never frees a
// symbol, so a name is used again once its predicate has gone.
type newPreds struct {
	prefix string
	next   int
	inUse  map[engine.Symbol]bool
	free   []engine.Symbol // taken from the end
	sorted bool

	// The machine gets a new predicate only when it is called. It keeps the name for
	// good, and so asks for no later one of that name.
	installed map[engine.Symbol]bool
	renamed   []engine.Symbol

	sweepAt      int
	sweepAtBytes int64
}

// The least number of new predicates, or of their bytes, between two sweeps.
const sweepGap, sweepGapBytes = 1 << 12, 8 << 20

func (s *System) initNewPreds() {
	s.newPreds = newPreds{
		prefix: "c", inUse: map[engine.Symbol]bool{}, installed: map[engine.Symbol]bool{},
		sweepAt: sweepGap, sweepAtBytes: min(sweepGapBytes, s.m.MaxMemory()/8),
	}
}

func (p *program) NewName() engine.Symbol {
	if !p.sorted {
		slices.Sort(p.free)
		slices.Reverse(p.free)
		p.sorted = true
	}
	for {
		var name engine.Symbol
		if last := len(p.free) - 1; last >= 0 {
			name, p.free = p.free[last], p.free[:last]
		} else {
			name, p.next = p.m.Symbols.Intern(p.prefix+strconv.Itoa(p.next)), p.next+1
		}
		if !p.inUse[name] && !p.defined[name] {
			if p.inUse[name] = true; p.installed[name] {
				p.renamed = append(p.renamed, name)
			}
			return name
		}
	}
}

func (p *program) Release(made *solver.Pred) {
	delete(p.inUse, made.Name)
	if own := p.m.User.Own(functorOf(made.Definition.Head.Head)); own != nil {
		p.m.EraseAll(own)
	}
	if number, fits := strings.CutPrefix(p.m.Symbols.Name(made.Name), p.prefix); fits && strings.Trim(number, "0123456789") == "" {
		p.free, p.sorted = append(p.free, made.Name), false
	}
}

// newPred returns the new predicate with a functor, or nil.
func (s *System) newPred(functor cell) *solver.Pred {
	if p := s.solver.Made(functor.Name()); p != nil && functorOf(p.Definition.Head.Head) == functor {
		return p
	}
	return nil
}

func (s *System) describeNew(p *solver.Pred) engine.Pred {
	return engine.Pred{Name: s.m.Symbols.Name(p.Name), Arity: len(p.Definition.Head.Args)}
}

// listedNew returns the new predicates that the user has been shown, and those that they name.
func (s *System) listedNew() []*solver.Pred {
	return slices.DeleteFunc(s.solver.History(), func(p *solver.Pred) bool { return !p.Kept || len(p.Clauses) == 0 })
}

func (s *System) installIfNew(module *machine.Module, functor cell) {
	if p := s.newPred(functor); p != nil && module == s.m.User {
		s.install(p)
	}
}

func (s *System) installRenamed() {
	for _, name := range s.renamed {
		if p := s.solver.Made(name); p != nil && s.m.User.Own(functorOf(p.Definition.Head.Head)) != nil {
			s.install(p)
		}
	}
	if !s.solver.IsRunning() {
		s.renamed = s.renamed[:0]
	}
}

func (s *System) install(p *solver.Pred) {
	m := s.m
	own := m.Declare(m.User, functorOf(p.Definition.Head.Head))
	if own.ClauseCount() > 0 {
		return
	}
	own.Dynamic, s.installed[p.Name] = true, true
	for _, c := range p.Clauses {
		m.Scoped(func() {
			out := s.newExporter(c)
			m.Add(own, s.lower(clause{head: placed.Nowhere(out.term(c.Head)), body: placed.AllNowhere(out.terms(c.Body))}), false)
		})
	}
}

// adopt makes a new predicate one of the program's own.
func (s *System) adopt(p *solver.Pred) {
	s.install(p)
	s.solver.Keep([]*solver.Pred{p})
	s.solver.Disown(p)
	s.defined[p.Name] = true
}

// keepNamedIn keeps for good the new predicates that a term names, as it goes where no sweep looks.
func (s *System) keepNamedIn(c cell) {
	if s.solver.Count() == 0 {
		return
	}
	var named []*solver.Pred
	s.m.Walk(c, func(sub cell) bool {
		if functor := s.m.Functor(sub); functor != 0 {
			if p := s.solver.Made(functor.Name()); p != nil && !p.Kept {
				named = append(named, p)
			}
		}
		return true
	})
	s.solver.Keep(named)
}

func (s *System) keepNamedBy(c clause) {
	for _, part := range slices.Concat([]placed.Term{c.head}, c.body, c.constraint) {
		s.keepNamedIn(part.Cell)
	}
}

// sweepIfDue spaces the sweeps so that their cost is a fixed share of the work.
func (s *System) sweepIfDue() {
	if s.solver.Count() >= s.sweepAt || s.solver.Bytes() >= s.sweepAtBytes {
		s.sweep()
	}
}

// sweep drops the new predicates whose names are nowhere on the heap.
func (s *System) sweep() {
	const cellsPerPred = 64
	s.solver.Sweep(s.m.Cells)
	s.sweepAt = 2*s.solver.Count() + max(sweepGap, len(s.m.Cells)/cellsPerPred)
	live := s.solver.Bytes()
	s.sweepAtBytes = live + min(live+sweepGapBytes, max((s.m.Room()-live)/2, s.m.MaxMemory()/16))
}
