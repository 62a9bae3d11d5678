package machine

// An OccursCheck says what becomes of a unification that would make a term cyclic.
type OccursCheck uint8

// The outcomes.
const (
	CyclesAllowed OccursCheck = iota
	CyclesFail
	CyclesRaise
)

// SetOccursCheck holds for all unification from now on, except in a clause that
// is under way and was entered before ExpectOccursCheck.
func (m *Machine) SetOccursCheck(check OccursCheck) {
	if m.occursCheck = check; check != CyclesAllowed {
		m.ExpectOccursCheck()
	}
}

// ExpectOccursCheck has all clauses compiled anew, to slower code that heeds SetOccursCheck.
func (m *Machine) ExpectOccursCheck() {
	if m.heedsOccursCheck {
		return
	}
	m.heedsOccursCheck = true
	m.unlink()
	for _, module := range m.modules {
		for _, p := range module.order {
			for _, c := range p.all.list() {
				c.code = [2]*instr{}
			}
		}
	}
}

// UnifyChecked is Unify with a check other than CyclesAllowed.
func (m *Machine) UnifyChecked(a, b Cell, check OccursCheck) bool {
	return m.WalkPairs(a, b, func(a, b Cell) bool {
		if b.IsVar() {
			a, b = b, a
		}
		switch {
		case a == b || !a.IsVar():
			return m.Identical(a, b)
		case !b.IsCompound() || m.Walk(b, func(sub Cell) bool { return sub != a }):
			m.bindEither(a, b)
			return true
		case check == CyclesRaise:
			panic(m.Error(m.Build("occurs_check", a, b)))
		default:
			return false
		}
	})
}

// unifyHeeding stands for opUnify, which binds a variable without a look at the check.
func unifyHeeding(m *Machine, pc *instr) *instr {
	if m.at, m.running = pc, nil; !m.Unify(m.x[pc.a], m.x[pc.b]) {
		return m.fixed.fail
	}
	return pc.next()
}
