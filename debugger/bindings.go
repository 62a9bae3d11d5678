package debugger

import (
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
)

// A Binding is a variable of the clause in which the selected frame's goal is
// written, or a parameter of the function that it calls.
type Binding struct {
	Name, Value string
	Unbound     bool
	Changed     bool // by the cursor's step
	Since       int  // the step from which it has had a value, or 0 if unknown
}

// BindingCount returns the number of variables in the selected frame's clause.
func (s *Session) BindingCount() int {
	defer s.core.Survive()
	if scene, frame, ok := s.core.Selected(); ok {
		return len(scene.FrameVariables(frame))
	}
	return 0
}

// Bindings returns count of those variables from number first on.
func (s *Session) Bindings(first, count, width int) []Binding {
	defer s.core.Survive()
	scene, frame, ok := s.core.Selected()
	if !ok {
		return nil
	}
	var bindings []Binding
	changes := scene.Changes()
	variables := scene.FrameVariables(frame)
	variables = variables[min(max(first, 0), len(variables)):]
	for _, variable := range variables[:min(max(count, 0), len(variables))] {
		value := variable.Value
		binding := Binding{
			Name: plain.Line(variable.Name), Value: plain.Line(scene.Format(value, frame.Host, max(width, 1))),
			Unbound: scene.Terms().Deref(value).IsVar(), Changed: changes.Touch(value),
		}
		if !binding.Unbound {
			binding.Since = scene.Since(value)
		}
		bindings = append(bindings, binding)
	}
	return bindings
}

// Suspended returns up to count goals that are suspended on the variables of the
// selected frame's clause, or constrain them.
func (s *Session) Suspended(count, width int) []string {
	defer s.core.Survive()
	scene, frame, ok := s.core.Selected()
	if !ok {
		return nil
	}
	goals := scene.Suspended(frame.Host, count, max(width, 1))
	for i, goal := range goals {
		goals[i] = plain.Line(goal)
	}
	return goals
}

// Constrained reports whether the goals of Suspended are the literals of one
// constraint, which InspectConstraint opens.
func (s *Session) Constrained() bool {
	defer s.core.Survive()
	if scene, ok := s.core.Scene(); ok {
		_, has := scene.InForce(0)
		return has
	}
	return false
}
