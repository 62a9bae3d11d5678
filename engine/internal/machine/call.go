package machine

import "github.com/byrd-debugger/byrd/engine/internal/term"

// call enters the predicate of a call instruction.
func (m *Machine) call(pc *instr) *instr {
	if p := pc.pred; p.kind == predClauses {
		return m.enterClauses(p)
	}
	m.at = pc
	return m.enter(pc.pred)
}

// enter starts a predicate on the arguments in the registers, and returns what to run.
func (m *Machine) enter(p *Pred) *instr {
	if p.kind == predGate {
		gate := p
		if p = m.passGate(gate); p == nil {
			return m.undefined(gate)
		}
	}
	switch p.kind {
	case predClauses:
		if code := m.followShortcut(&p.shortcuts[m.mode&1]); code != nil {
			m.cutLevel = int32(len(m.choices))
			return code
		}
	case predDet:
		return m.callDet(p)
	case predNondet:
		return m.callNondet(p)
	case predControl:
		m.running = p
		return p.control()
	case predRules:
		m.pushRuleError(p)
	}
	return m.enterClauses(p)
}

func (m *Machine) enterClauses(p *Pred) *instr {
	clauses := m.candidates(p, m.x[:])
	m.cutLevel = int32(len(m.choices))
	if len(clauses) == 0 {
		return m.fixed.fail
	}
	if len(clauses) == 1 {
		if !p.Dynamic && p.kind == predClauses {
			m.noteShortcut(p, clauses[0])
		}
	} else if rest := visible(clauses[1:], m.generation); len(rest) > 0 {
		if p.Dynamic {
			m.noteReader(p)
		}
		c := m.pushChoice(choiceClauses, p.arity)
		c.clauses, c.generation = rest, m.generation
	}
	return m.codeOf(clauses[0])
}

func (m *Machine) codeOf(c *Clause) *instr {
	if code := c.code[m.mode&1]; code != nil {
		return code
	}
	return m.prepare(c)
}

// factRuns is how often a fact is run as a term before it is worth compiling.
const factRuns = 8

// prepare compiles a clause, unless it is better run as a term: a fact that has
// seldom been tried, or a clause that the compiler should not recurse over.
func (m *Machine) prepare(c *Clause) *instr {
	if !c.hasGoals() && c.Pred != nil && c.runs < factRuns {
		c.runs++
		m.interpreted = c
		return m.fixed.interpret
	}
	if c.Pred != nil && c.Pred.Interpreted && m.mode == plainCode || len(c.cells) > maxCompiledCells || !isTree(c.cells) {
		m.interpreted = c
		return m.fixed.interpret
	}
	code := compile(m, c, m.mode == tracedCode && !c.hidden())
	if c.code == [2]*instr{} && c.hasGoals() && c.Pred != nil {
		m.noteCompiled(c)
	}
	c.code[m.mode] = code
	return code
}

func (c *Clause) hidden() bool { return c.Module.Hidden || c.Pred != nil && c.Pred.Module.Hidden }

// isTree reports whether stored cells share no compound. In a tree, which is
// stored breadth first, each one lies after the one before.
func isTree(cells []Cell) bool {
	last := 0
	for _, c := range cells {
		if c.IsPointer() && !c.IsVar() {
			if c.Addr() <= last {
				return false
			}
			last = c.Addr()
		}
	}
	return true
}

// interpret runs a clause by unifying with a copy of it.
func (m *Machine) interpret() *instr {
	c := m.interpreted
	isRule, trail := c.Pred != nil && c.Pred.kind == predRules, 0
	if isRule {
		trail = m.beginMatch()
	}
	base := m.Graft(c.cells)
	addr, arity := m.ArgRange(m.Cells[base])
	for i := range arity {
		if !m.Unify(m.Cells[addr+i], m.x[i]) {
			return m.fixed.fail
		}
	}
	if isRule && len(m.trail) > trail {
		return m.fixed.fail
	}
	m.noticeGrowth()
	if m.trace != nil && !c.hidden() {
		m.enterClause(c, m.varsOfInstance(c, base))
	}
	if !c.hasGoals() {
		return m.fixed.proceed
	}
	return m.toDispatch(m.Body(m.Cells[base+1]), c.Module, int(m.cutLevel))
}

// pushRuleError leaves the choice that a rule's cut removes.
func (m *Machine) pushRuleError(p *Pred) {
	first := m.x[0]
	m.x[0] = m.Compose(p.Functor.Name(), m.x[:p.arity]...)
	m.pushChoice(choiceNoRule, 1)
	m.x[0] = first
}

// beginMatch starts the head of a rule. The head has matched if it leaves the
// trail at the size returned, since all of the goal is older than the boundary.
func (m *Machine) beginMatch() int {
	m.cutLevel--
	m.boundary = len(m.Cells)
	return len(m.trail)
}

func (m *Machine) raiseNoRule() *instr {
	m.running, m.at = nil, nil
	panic(m.ExistenceError("matching_rule", m.x[0]))
}

func (m *Machine) undefined(gate *Pred) *instr {
	if m.UnknownFails {
		if m.Hooks.Unknown != nil {
			m.Hooks.Unknown(gate.Functor)
		}
		return m.fixed.fail
	}
	culprit := m.Indicator(gate.Functor)
	if gate.Module != m.User && !gate.Module.Hidden {
		culprit = m.NewStruct(term.SymColon, term.Atom(gate.Module.Name), culprit)
	}
	formal := m.Build("existence_error", m.NewAtom("procedure"), culprit)
	panic(&term.Ball{Term: m.NewStruct(term.SymError, formal, m.NewStruct(term.SymContext, culprit, m.NewVar()))})
}

// callInline runs the built-in of an opBuiltin.
func (m *Machine) callInline(pc *instr) bool {
	p, x := pc.pred, m.x
	args := m.argv[:p.arity]
	m.argv = [maxInlineArity]Cell{x[pc.a], x[pc.b], x[pc.c], x[pc.d]}
	for i, arg := range args {
		args[i] = m.Deref(arg)
	}
	m.at, m.running, m.context, m.builtinRan = pc, p, int32(pc.k), true
	ok := p.det(args)
	m.noticeGrowth()
	return ok
}

// loadArgs puts the arguments of a goal into the registers.
func (m *Machine) loadArgs(goal Cell) {
	args := m.Args(goal)
	if len(args) > MaxPredArity {
		panic(m.RepresentationError("max_procedure_arity"))
	}
	m.maxReg = max(m.maxReg, len(args))
	for i, arg := range args {
		m.x[uint16(i)] = arg
	}
}
