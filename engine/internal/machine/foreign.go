package machine

import "github.com/byrd-debugger/byrd/engine"

// Det is a built-in with at most one solution. The arguments are dereferenced,
// and the slice is valid until it returns. It raises an error by panicking
// with a *term.Ball, and need not undo bindings when it fails.
type Det func(args []Cell) bool

// Nondet is a built-in that may have several solutions. Where it can tell at
// once, it acts as a Det does and returns a nil Retry. Else it binds nothing
// and returns a Retry, and the bool is ignored.
type Nondet func(args []Cell) (Retry, bool)

// Retry attempts a built-in's next solution, and tells whether it should be
// called again, after failure or on backtracking. It must keep no pointer cell
// between calls, since the collector moves them: it gets the arguments anew,
// and can keep other terms as term.Stored.
type Retry func(args []Cell) (ok, more bool)

// Define adds a built-in to module system.
func (m *Machine) Define(name string, arity int, run Det) *Pred {
	p := m.definePrimitive(name, arity, predDet)
	p.det = run
	return p
}

// Det returns the function of a built-in that Define made, so that a new
// definition can build on it. For other predicates it is nil.
func (p *Pred) Det() Det { return p.det }

// DefineTest is Define for a built-in that never binds anything. As the
// condition of an if-then-else it needs no choice.
func (m *Machine) DefineTest(name string, arity int, run Det) *Pred {
	p := m.Define(name, arity, run)
	p.isTest = true
	return p
}

// DefineNondet adds a built-in with several solutions to module system.
func (m *Machine) DefineNondet(name string, arity int, run Nondet) *Pred {
	p := m.definePrimitive(name, arity, predNondet)
	p.nondet = run
	return p
}

func (m *Machine) definePrimitive(name string, arity int, kind predKind) *Pred {
	p := m.Declare(m.System, m.FunctorNamed(name, arity))
	p.kind = kind
	return p
}

// Context returns the module that called the running built-in. The built-in
// must be marked Transparent.
func (m *Machine) Context() *Module { return m.modules[m.context] }

// Each returns the Retry that attempts solutions 0 to n-1 in turn.
func Each(n int, attempt func(i int, args []Cell) bool) (Retry, bool) {
	if n <= 0 {
		return nil, false
	}
	next := 0
	return func(args []Cell) (ok, more bool) {
		next++
		return attempt(next-1, args), next < n
	}, true
}

// Probe runs try, and takes back the bindings that it made. Terms that it built
// stay. No suspended goal wakes.
func (m *Machine) Probe(try func() bool) bool {
	boundary, trail, woken := m.boundary, len(m.trail), len(m.woken)
	m.boundary = engine.MaxInt
	defer func() {
		m.unwindTrail(trail)
		m.boundary, m.woken = boundary, m.woken[:woken]
	}()
	return try()
}

// Unifier returns the bindings that unifying a and b would make, oldest first,
// as pairs of a variable and its value. It leaves none of them.
func (m *Machine) Unifier(a, b Cell) (bindings [][2]Cell, ok bool) {
	trail := len(m.trail)
	ok = m.Probe(func() bool {
		if !m.Unify(a, b) {
			return false
		}
		for _, entry := range m.trail[trail:] {
			bindings = append(bindings, [2]Cell{entry.old, m.Cells[entry.addr]})
		}
		return true
	})
	return bindings, ok
}

// RecordInput tells the tracer, if there is one, what the run has learned from outside.
func (m *Machine) RecordInput(input engine.Input) {
	if t := m.recording; t != nil {
		t.news.Inputs = append(t.news.Inputs, input)
		t.hasNews = true
	}
}

func (m *Machine) callDet(p *Pred) *instr {
	args := m.derefArgs(p.arity)
	if m.running = p; p.inline.kind == notInline {
		m.builtinRan = true
	}
	if !p.det(args) {
		return m.fixed.fail
	}
	m.noticeGrowth()
	return m.fixed.proceed
}

func (m *Machine) callNondet(p *Pred) *instr {
	m.running, m.builtinRan = p, true
	retry, ok := p.nondet(m.derefArgs(p.arity))
	switch {
	case retry != nil:
		c := m.pushChoice(choiceRetry, p.arity)
		c.retry, c.generation = &retrier{retry, p, m.at}, m.generation
		return m.retryBuiltin(c.retry)
	case ok:
		m.noticeGrowth()
		return m.fixed.proceed
	default:
		return m.fixed.fail
	}
}

// A retrier is a built-in in the middle of its solutions.
type retrier struct {
	next Retry
	pred *Pred
	at   *instr
}

// retryBuiltin attempts the next solution of the built-in that owns the newest choice.
func (m *Machine) retryBuiltin(r *retrier) *instr {
	if m.fuel--; m.fuel < 0 {
		m.refuel()
	}
	m.running, m.at, m.builtinRan = r.pred, r.at, true
	ok, more := r.next(m.derefArgs(r.pred.arity))
	if !more {
		m.popChoice()
	}
	if !ok {
		return m.fixed.fail
	}
	m.noticeGrowth()
	return m.fixed.proceed
}

func (m *Machine) derefArgs(arity int) []Cell {
	args := m.x[:arity:arity]
	for i, arg := range args {
		args[i] = m.Deref(arg)
	}
	return args
}

// DefineAs adds another name for a Det, which is compiled as that is.
func (m *Machine) DefineAs(name string, like *Pred) *Pred {
	p := m.Define(name, like.arity, like.det)
	p.inline, p.isTest = like.inline, like.isTest
	return p
}

// DefineSum is Define for the relation X + Y = Z. Where one of the three is unbound,
// run must evaluate the others as is/2 does, since compiled code may do so in its place.
func (m *Machine) DefineSum(name string, run Det) *Pred {
	p := m.Define(name, 3, run)
	p.inline.kind = inlineSum
	return p
}
