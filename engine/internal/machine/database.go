package machine

import "slices"

// Add makes a clause the last or the first of a predicate.
func (m *Machine) Add(p *Pred, c *Clause, first bool) {
	c.Pred = p
	p.add(c, first, m.hasReaders(p))
	if m.clauseBytes += c.size(); m.clauseBytes > m.maxMemory {
		m.interrupt()
	}
	if t := m.recording; t != nil && !p.Module.Hidden {
		t.declareClause(c)
	}
}

// UseRules makes p's clauses apply only where their head subsumes the goal.
// A call that gets past the cut of none of them is an error.
func (p *Pred) UseRules() {
	p.kind = predRules
	p.forgetShortcuts()
}

// UsesRules reports whether UseRules was called.
func (p *Pred) UsesRules() bool { return p.kind == predRules }

// Erase takes a clause out of its predicate. Calls under way still see it.
func (m *Machine) Erase(c *Clause) {
	if c.Erased() {
		return
	}
	m.generation++
	c.erased = m.generation
	c.Pred.remove(c, m.hasReaders(c.Pred))
	m.clauseBytes -= c.size()
	if t := m.recording; t != nil && c.traceID != 0 {
		t.news.Retracted = append(t.news.Retracted, c.traceID)
		t.hasNews = true
	}
}

// EraseAll erases the clauses of a predicate.
func (m *Machine) EraseAll(p *Pred) {
	for _, c := range p.Clauses() {
		m.Erase(c)
	}
}

// Clauses returns the predicate's clauses, in order.
func (p *Pred) Clauses() []*Clause {
	return slices.DeleteFunc(slices.Clone(p.all.list()), (*Clause).Erased)
}

// ClauseCount returns the number of the predicate's clauses.
func (p *Pred) ClauseCount() int { return len(p.all.list()) - p.all.dead }

// Matching is for a Nondet: it attempts each clause of p that might match head,
// under the logical update view.
func (m *Machine) Matching(p *Pred, head Cell, attempt func(c *Clause, args []Cell) bool, args []Cell) (Retry, bool) {
	clauses, generation := m.candidates(p, m.Args(head)), m.generation
	if len(clauses) == 0 {
		return nil, false
	}
	if len(visible(clauses[1:], generation)) == 0 {
		return nil, attempt(clauses[0], args)
	}
	m.noteReader(p)
	return func(args []Cell) (ok, more bool) {
		clause := clauses[0]
		clauses = visible(clauses[1:], generation)
		return attempt(clause, args), len(clauses) > 0
	}, true
}

// Candidates returns the clauses of p that might match head, erased ones among them.
func (m *Machine) Candidates(p *Pred, head Cell) []*Clause {
	return slices.Clone(m.candidates(p, m.Args(head)))
}

// visible drops the leading clauses that were erased by the given generation.
func visible(clauses []*Clause, generation uint64) []*Clause {
	for len(clauses) > 0 && clauses[0].erased != 0 && clauses[0].erased <= generation {
		clauses = clauses[1:]
	}
	return clauses
}

// noteReader is called before a choice is pushed that holds a list of p's clauses.
func (m *Machine) noteReader(p *Pred) {
	if !m.hasReaders(p) {
		p.readerLevel, p.readerGeneration = len(m.choices)+1, m.generation
	}
}

// hasReaders reports whether a choice may hold a list of p's clauses. It is
// enough to look for the oldest one, as none outlives an older.
func (m *Machine) hasReaders(p *Pred) bool {
	if !p.Dynamic {
		return true
	}
	if p.readerLevel == 0 || p.readerLevel > len(m.choices) {
		return false
	}
	c := &m.choices[p.readerLevel-1]
	return (c.kind == choiceClauses || c.kind == choiceRetry || c.kind == choiceDead) && c.generation == p.readerGeneration
}
