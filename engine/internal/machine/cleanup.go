package machine

import "github.com/byrd-debugger/byrd/engine/internal/term"

// enterCleanup is '$call_cleanup'(:Goal, ?Catcher, :Cleanup). Once the goal has
// no more solutions to give, system:'$cleanup'(Reason, Catcher, Cleanup) runs.
func (m *Machine) enterCleanup() *instr {
	goal, module := m.x[0], m.Context()
	m.x[0] = term.Int(m.lastCleanup)
	m.pushFrame(0)
	m.cont, m.lastCleanup = m.fixed.afterCleanup, len(m.choices)
	m.pushChoice(choiceCleanup, 3)
	return m.toCall(goal, module)
}

func (m *Machine) exitCleanup() *instr {
	level := len(m.choices) - 1
	done := m.choices[level].kind == choiceCleanup && m.choices[level].frame == m.frame
	m.popFrame()
	if !done {
		return m.fixed.proceed
	}
	goal := m.cleanupGoal(level, m.NewAtom("exit"))
	m.popCleanup()
	return m.toCall(goal, m.System)
}

func (m *Machine) cleanupGoal(level int, reason Cell) Cell {
	saved := m.saved[m.choices[level].savedAt:]
	return m.Build("$cleanup", reason, saved[1], saved[2])
}

// popCleanup removes the newest choice with a cleanup goal, and all after it.
func (m *Machine) popCleanup() {
	level := m.lastCleanup
	m.lastCleanup = int(m.saved[m.choices[level].savedAt].Int())
	m.dropChoices(level)
}

// runCleanups runs the cleanup goals of the choices past the first level, newest first.
func (m *Machine) runCleanups(level int, reason Cell) {
	for m.lastCleanup >= level {
		goal, due := m.cleanupGoal(m.lastCleanup, reason), m.choices[m.lastCleanup].kind == choiceCleanup
		if m.popCleanup(); due {
			m.OnceIn(m.System, goal)
		}
	}
}
