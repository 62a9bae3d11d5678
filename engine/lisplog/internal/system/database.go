package system

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// anyArity is the arity of a name, which takes any number of arguments.
const anyArity = -1

// database holds the clauses as they were written: heads and goals are lists.
// Traced queries run these; see lowering for the others.
type database struct {
	predicates map[engine.Symbol]*predicate
	order      []*predicate // oldest first
}

// A predicate is the clauses of one name.
type predicate struct {
	name     engine.Symbol
	written  *machine.Pred
	versions []*version
}

func (s *System) initDatabase() { s.predicates = map[engine.Symbol]*predicate{} }

func (s *System) predicate(name engine.Symbol) *predicate {
	p := s.predicates[name]
	if p == nil {
		p = &predicate{name: name, written: s.m.DeclareForLists(s.m.User, name)}
		p.written.Shown = &engine.Pred{Name: s.spelling(name), Arity: anyArity}
		s.predicates[name], s.order = p, append(s.order, p)
	}
	return p
}

func (s *System) spelling(name engine.Symbol) string {
	if name == term.SymNil {
		return "nil"
	}
	return s.name(name)
}

func (s *System) hasClauses(name engine.Symbol) bool {
	p := s.predicates[name]
	return p != nil && p.written.ClauseCount() > 0
}

// defined returns the predicates that have clauses.
func (s *System) defined() []*predicate {
	return slices.DeleteFunc(slices.Clone(s.order), func(p *predicate) bool { return p.written.ClauseCount() == 0 })
}

// assert adds a clause at the end of its predicate.
func (s *System) assert(c clause, form *sexpr.Form, source *engine.Source) *machine.Clause {
	name, _ := s.nameOf(c.head.Cell)
	p, stored := s.predicate(name), s.newClause(c, form, source)
	s.m.Add(p.written, stored, false)
	s.checkMeaning(name)
	for _, v := range p.versions {
		s.lowerClause(v, stored)
	}
	return stored
}

func (s *System) erase(stored *machine.Clause) {
	p := s.predicates[stored.Pred.Functor.Name()]
	s.m.Erase(stored)
	for _, v := range p.versions {
		if twin := v.twins[stored]; twin != nil {
			s.m.Erase(twin)
			delete(v.twins, stored)
		}
	}
	s.checkMeaning(p.name)
}

// retract erases the first clause whose head and premises unify with those given.
func (s *System) retract(wanted clause) (found bool) {
	name, _ := s.nameOf(wanted.head.Cell)
	for _, stored := range s.m.ListCandidates(s.predicate(name).written, wanted.head.Cell) {
		s.m.Scoped(func() {
			c, _ := s.instance(stored)
			found = !stored.Erased() && s.m.Probe(func() bool { return s.m.Unify(s.listOf(c), s.listOf(wanted)) })
		})
		if found {
			s.erase(stored)
			break
		}
	}
	return found
}

func (s *System) listOf(c clause) cell {
	return s.m.NewPair(c.head.Cell, s.m.NewList(placed.Cells(c.premises), engine.Nil))
}

func (s *System) abolish(name engine.Symbol) {
	for _, stored := range s.predicate(name).written.Clauses() {
		s.erase(stored)
	}
}
