package machine

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

const (
	defaultMemory = 1 << 30
	largestMemory = 12 << 30 // heap addresses must fit an int32
	fuelPerPoll   = 1 << 13
	unlimited     = 1 << 62
)

// A budget counts calls. Each one burns a unit of fuel, and all that is checked
// only now and then is checked when the fuel runs out.
type budget struct {
	fuel      int   // calls left before attend
	granted   int64 // calls made, plus fuel
	pollAt    int64
	collectAt int // heap size

	poll                func() bool
	maxMemory, maxSteps int64
	stepsEndAt          int64
	inferencesEndAt     int64
}

func newBudget(host engine.Host) budget {
	b := budget{poll: host.Poll, maxMemory: min(host.MaxMemory, largestMemory), maxSteps: host.MaxSteps}
	if b.maxMemory <= 0 {
		b.maxMemory = defaultMemory
	}
	b.stepsEndAt, b.inferencesEndAt = unlimited, unlimited
	return b
}

func (m *Machine) startBudget(traced bool) {
	m.interrupt()
	m.stepsEndAt, m.inferencesEndAt = unlimited, unlimited
	switch {
	case m.maxSteps > 0 && traced:
		// Ports are counted too; this catches a loop inside a library predicate.
		m.stepsEndAt = m.granted + 1000*min(m.maxSteps, unlimited>>11) + 1e6
	case m.maxSteps > 0:
		m.stepsEndAt = m.granted + min(m.maxSteps, unlimited)
	}
	m.collectAt = len(m.Cells) + m.nursery(traced)
}

// Inferences returns the number of calls so far.
func (m *Machine) Inferences() int64 { return m.granted - int64(max(m.fuel, 0)) }

// interrupt makes the next call go to attend.
func (m *Machine) interrupt() {
	m.granted, m.fuel = m.Inferences(), 0
}

func (m *Machine) noticeGrowth() {
	if len(m.Cells) > m.collectAt {
		m.interrupt()
	}
}

// attend does what is due before the call at pc, and returns what to run: pc
// again, with fuel for it, or the goals that were woken.
func (m *Machine) attend(pc *instr) *instr {
	m.fuel = 0
	if len(m.woken) > 0 {
		return m.wakeBefore(pc)
	}
	m.at, m.running = pc, nil
	if len(m.Cells) > m.collectAt || m.memoryUsed() > m.maxMemory {
		m.collect(pc)
		// Close to the limit, each collection would gain next to nothing.
		if m.memoryUsed() > m.maxMemory-m.maxMemory/8 {
			panic(m.outOfMemory())
		}
	}
	m.growAhead()
	m.refuel()
	return pc
}

func (m *Machine) refuel() {
	m.fuel = 0
	if m.granted >= m.pollAt {
		m.pollAt = m.granted + fuelPerPoll
		if m.Poll(); m.Hooks.Tick != nil {
			m.Hooks.Tick()
		}
	}
	if m.granted >= m.stepsEndAt {
		m.Raise(m.stepLimit())
	}
	if m.granted >= m.inferencesEndAt {
		m.inferencesEndAt = unlimited
		panic(&term.Ball{Term: m.NewAtom("inference_limit_exceeded")})
	}
	fuel := min(m.pollAt, m.stepsEndAt, m.inferencesEndAt) - m.granted
	m.fuel, m.granted = int(fuel), m.granted+fuel
}

// Poll gives the host a turn, and aborts the run if it asks for that. A
// built-in that waits or works for long should call it now and then.
func (m *Machine) Poll() {
	if m.poll == nil {
		return
	}
	if m.Hooks.BeforeEvent != nil {
		m.Hooks.BeforeEvent()
	}
	if !m.poll() {
		m.Raise(engine.ErrAborted)
	}
}

// LimitInferences makes the call with this number throw inference_limit_exceeded,
// and returns the limit that held before. 0 is no limit.
func (m *Machine) LimitInferences(end int64) (previous int64) {
	m.interrupt()
	if previous = m.inferencesEndAt; previous == unlimited {
		previous = 0
	}
	if m.inferencesEndAt = end; end == 0 {
		m.inferencesEndAt = unlimited
	}
	return previous
}

// Unmetered runs Go code whose queries count against no limit of steps and
// cannot be aborted, so that it is never left half done. They must be short.
func (m *Machine) Unmetered(run func()) {
	m.interrupt()
	outer := m.budget
	m.poll, m.maxSteps, m.pollAt, m.stepsEndAt, m.inferencesEndAt = nil, 0, unlimited, unlimited, unlimited
	defer func() { m.budget = outer }()
	run()
}

// MaxMemory returns the limit on the program's terms and stacks, in bytes.
func (m *Machine) MaxMemory() int64 { return m.maxMemory }

// Reserve raises a resource error unless this many more cells fit.
func (m *Machine) Reserve(cells int) {
	if int64(cells) > (m.maxMemory-m.memoryUsed())/8 {
		panic(m.outOfMemory())
	}
}

func (m *Machine) memoryUsed() int64 {
	const cellSize, trailSize, frameSize, choiceSize, boxSize, symbolSize = 8, 16, 24, 80, 88, 64
	newest := m.newestFrame()
	cells := len(m.Cells) + int(m.frames[newest].end) + len(m.saved)
	for i := range m.bags {
		cells += len(m.bags[i].cells)
	}
	used := cells*cellSize + len(m.trail)*trailSize + int(newest)*frameSize + len(m.choices)*choiceSize
	used += max(0, m.Symbols.Len()-overshoot) * symbolSize // they are never collected
	if m.recording != nil {
		used += len(m.recording.boxes) * boxSize
	}
	return int64(used) + m.clauseBytes
}

// outOfMemory returns error(resource_error(memory), context(Culprit, _)).
func (m *Machine) outOfMemory() *term.Ball {
	culprit := m.NewVar()
	if p := m.busiestPred(); p != nil {
		culprit = m.Indicator(p.Functor)
	}
	formal := m.Build("resource_error", m.NewAtom("memory"))
	return &term.Ball{Term: m.NewStruct(term.SymError, formal, m.NewStruct(term.SymContext, culprit, m.NewVar()))}
}

// A StepLimit ends a query that has used up its steps.
type StepLimit struct {
	Steps int64
	Pred  *Pred // the one that was at work, or nil
	Where
}

func (e *StepLimit) Error() string { return fmt.Sprintf("the limit of %d steps was reached", e.Steps) }

func (m *Machine) stepLimit() *StepLimit {
	return &StepLimit{Steps: m.maxSteps, Pred: m.busiestPred(), Where: m.Where()}
}

// busiestPred returns the predicate with the most of the newest frames and
// choices. The user's own come before the library's.
func (m *Machine) busiestPred() *Pred {
	const sample, userWeight = 2000, 1 << 12
	var busiest *Pred
	votes := map[*Pred]int{}
	vote := func(p *Pred) {
		if p == nil {
			return
		}
		if votes[p]++; !p.Module.Hidden && p.kind != predGate {
			votes[p] += userWeight
		}
		if votes[p] > votes[busiest] {
			busiest = p
		}
	}
	voteAt := func(pc *instr) {
		if pc != nil && pc.place != nil && pc.place.clause != nil {
			vote(pc.place.clause.Pred)
		}
	}
	voteAt(m.at)
	for f, n := m.frame, 0; f != 0 && n < sample; f, n = m.frames[f].prev, n+1 {
		voteAt(m.frames[f].cont)
	}
	for _, c := range m.choices[max(0, len(m.choices)-sample):] {
		if c.kind == choiceClauses {
			vote(c.clauses[0].Pred)
		}
	}
	if t := m.trace; t != nil {
		for b, n := t.current, 0; b != 0 && n < sample; b, n = t.boxes[b].parent, n+1 {
			vote(t.boxes[b].pred)
		}
	}
	return busiest
}

// Work counts calls that a built-in has made by itself, and gives the host its turn if that is due.
func (m *Machine) Work(calls int) {
	if m.fuel -= calls; m.fuel <= 0 {
		m.granted -= int64(m.fuel)
		m.refuel()
	}
}

// Room returns how many bytes the memory limit leaves for data that a language keeps by itself.
func (m *Machine) Room() int64 { return m.maxMemory - m.memoryUsed() }
