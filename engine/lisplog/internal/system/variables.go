package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// freeName is the name, before its number, of a variable that Lisp did not read itself.
const freeName = "g"

// toLisp gives a variable that has come from Lisp its name again, if no other has that.
func (s *System) toLisp(a *activation, c cell) lisp.Value {
	return s.lisp.Import(&s.m.Terms, c, func(variable cell) lisp.Value {
		if a.numbers[variable] == 0 {
			if s.variables++; a.numbers == nil {
				a.numbers = map[cell]int{}
			}
			a.numbers[variable], a.vars = s.variables, append(a.vars, variable)
		}
		if name := lispName(&s.m.Terms, variable); name != "" && s.givenAs(a, name) == variable {
			return s.lisp.LogicVariable(name, 0)
		}
		return s.lisp.LogicVariable(freeName, a.numbers[variable])
	})
}

// givenAs returns the first variable that Lisp was given with a name of its own, or 0.
func (s *System) givenAs(a *activation, name string) cell {
	for _, variable := range a.vars {
		if lispName(&s.m.Terms, variable) == name {
			return variable
		}
	}
	return 0
}

// lispName returns what Lisp has called a free variable, without the underscore, or "". It is its attribute.
func lispName(terms *engine.Terms, variable cell) (name string) {
	if variable.Kind() == engine.AttVar {
		name, _ = recorded.In(terms).AtomName(terms.Cells[variable.Addr()+1])
	}
	return name
}

// fromLisp gives back the variables that Lisp was given. Any others are new.
func (s *System) fromLisp(a *activation, v lisp.Value) cell {
	return s.lisp.Export(&s.m.Terms, v, func(name lisp.VariableName) cell {
		if i := name.Number - a.first - 1; i >= 0 && i < len(a.vars) {
			return a.vars[i]
		}
		if name.Number != 0 {
			return s.m.NewVar()
		}
		if given := s.givenAs(a, name.Name); given != 0 {
			return given
		}
		variable := s.m.NewVar()
		s.m.SetAttributes(variable, s.m.NewAtom(name.Name))
		return s.m.Deref(variable)
	})
}
