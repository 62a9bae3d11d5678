package prolog

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// Tests implements [engine.Tester], for plunit.
func (e *Engine) Tests() []engine.Test {
	const listTests = `findall(test(Unit:Name, Goal, File, Line),
		(test_info(Unit, Name, File, Line), test_goal(Unit, Name, Line, Goal)), Tests)`
	m, plunit := e.m, e.libraries["plunit"]
	if plunit == nil {
		return nil
	}
	var tests []engine.Test
	m.Scoped(func() {
		read, _ := syntax.ReadGoal(&m.Terms, e.libraryOperators, nil, listTests)
		query := m.Solve(plunit.module, read.Cell)
		defer query.Close()
		if found, _ := query.Next(); !found {
			return
		}
		for _, test := range m.Items(m.Arg(read.Cell, 2)) {
			where := e.lineOf(builtin.MustText(m, m.Arg(test, 2)), m.MustInt(m.Arg(test, 3)))
			goal := e.write(m.Arg(test, 1), 0)
			tests = append(tests, engine.Test{Name: e.quoted(m.Arg(test, 0)), Goal: goal, Source: where.Source, Span: where.Span})
		}
	})
	return tests
}

// Passes implements [engine.Tester].
func (e *Engine) Passes(test engine.Test) (passes bool, err error) {
	m, plunit := e.m, e.libraries["plunit"]
	if plunit == nil || test.Source == nil {
		return false, nil
	}
	e.closeRun()
	line, _ := test.Source.Position(test.Span.Start)
	m.Scoped(func() {
		err = e.outside(func() {
			read, unread := e.readGoal(&engine.Source{Text: test.Goal})
			if unread != nil {
				return
			}
			unit, name := m.NewVar(), m.NewVar()
			identify := m.Build("=", m.Arg(read.Cell, 0), m.Build(":", unit, name))
			passes = e.holds(plunit.module, m.Build(",", identify, m.Build("test_passes", unit, name, engine.IntCell(int64(line)))))
		})
	})
	return passes, err
}
