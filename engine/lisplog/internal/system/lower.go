package system

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// lowering makes what an untraced query runs: for each name and number of
// arguments that is called, the clauses as Prolog would have them.
type lowering struct {
	module           *machine.Module
	lowered          map[engine.Symbol]*predicate    // by the names of their versions
	inlined          map[engine.Symbol]engine.Symbol // functions, by the names of their predicates
	functionVersions []*machine.Pred
	// meanings holds what names meant when a clause was lowered.
	meanings map[engine.Symbol]meaning
	places   []lisp.Place // of the goals that go to Lisp; the first is none
}

// A version is a predicate's clauses for one number of arguments. That for
// anyArity takes them as one list.
type version struct {
	arity int
	pred  *machine.Pred
	twins map[*machine.Clause]*machine.Clause // by the clauses as they were written
}

// A meaning is what a goal or an expression of some name calls.
type meaning struct {
	isPredicate bool
	function    *lisp.Function
}

// maxSpread bounds the length of a goal whose arguments get a register each.
const maxSpread = 256

func (s *System) initLowering() {
	m := s.m
	s.module = m.Module(m.Symbols.Intern("$lowered"))
	s.module.Hidden = true
	m.SetBases(s.module, m.System)
	s.lowered, s.meanings, s.places = map[engine.Symbol]*predicate{}, map[engine.Symbol]meaning{}, make([]lisp.Place, 1)
	s.inlined = map[engine.Symbol]engine.Symbol{}
	s.defineListOperations()
	s.defineProperties()
	m.DefineTest("$data", 1, func(args []cell) bool { return s.isData(args[0]) })
}

func (s *System) meaningOf(name engine.Symbol) meaning {
	return meaning{s.isPredicate(name), s.lisp.Function(name)}
}

// relyOn returns a name's meaning, and notes that lowered clauses depend on it.
func (s *System) relyOn(name engine.Symbol) meaning {
	s.meanings[name] = s.meaningOf(name)
	return s.meanings[name]
}

func (s *System) checkMeaning(name engine.Symbol) {
	if relied, is := s.meanings[name]; is && relied != s.meaningOf(name) {
		s.dropVersions()
	}
}

// dropVersions has every predicate lowered anew when it is next called. Calls
// that are under way go on with the clauses that they have.
func (s *System) dropVersions() {
	for _, p := range s.order {
		for _, v := range p.versions {
			s.m.Abolish(v.pred)
		}
		p.versions = nil
	}
	for _, p := range s.functionVersions {
		s.m.Abolish(p)
	}
	s.functionVersions = nil
	clear(s.meanings)
}

// versionName returns a name that none of the machine's own predicates has.
func (s *System) versionName(name engine.Symbol, arity int) engine.Symbol {
	prefix := "("
	if arity == anyArity {
		prefix = ")"
	}
	versionName := s.m.Symbols.Intern(prefix + s.name(name))
	s.lowered[versionName] = s.predicate(name)
	return versionName
}

// lowerPredicate is the machine's hook for a predicate that is not there.
func (s *System) lowerPredicate(module *machine.Module, functor cell) {
	switch p, function := s.lowered[functor.Name()], s.inlined[functor.Name()]; {
	case module != s.module:
	case function != 0:
		s.lowerFunction(function, functor)
	case p != nil && s.name(functor.Name())[0] == ')':
		s.version(p.name, anyArity)
	case p != nil:
		s.version(p.name, functor.Arity())
	}
}

func (s *System) version(name engine.Symbol, arity int) *version {
	p := s.predicate(name)
	if i := slices.IndexFunc(p.versions, func(v *version) bool { return v.arity == arity }); i >= 0 {
		return p.versions[i]
	}
	functor := engine.HeaderCell(s.versionName(name, arity), max(arity, -arity))
	v := &version{arity, s.m.Declare(s.module, functor), map[*machine.Clause]*machine.Clause{}}
	v.pred.Shown, p.versions = p.written.Shown, append(p.versions, v)
	for _, stored := range p.written.Clauses() {
		s.lowerClause(v, stored)
	}
	return v
}

// lowerClause adds a clause to a version, if its head can take that many arguments.
func (s *System) lowerClause(v *version, stored *machine.Clause) {
	m := s.m
	m.Scoped(func() {
		c, _ := s.instance(stored)
		args := []cell{m.Arg(c.head.Cell, 1)}
		if v.arity != anyArity {
			written := args[0]
			args = s.newVariables(v.arity)
			if !m.Unify(written, m.NewList(args, engine.Nil)) {
				return
			}
		}
		head := m.Compose(v.pred.Functor.Name(), args...)
		body := s.lowerBody(head, c.premises, stored.Origin.Source)
		if c.cut.Cell != 0 {
			body = s.conjunction([]cell{c.cut.Cell, body})
		}
		v.twins[stored] = m.NewClause(s.module, head, body, &machine.Text{Source: stored.Origin.Source, Span: stored.Origin.Span})
		m.Add(v.pred, v.twins[stored], false)
	})
}
