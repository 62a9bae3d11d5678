package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

func exitName(exit *lisp.Exit) string {
	if exit.Kind == lisp.Throw {
		return "throw"
	}
	return "error"
}

func (s *System) describe(exit *lisp.Exit) string {
	if exit.Undefined == nil {
		return s.locate(exit)
	}
	return s.locate(exit) + s.hintAt(exit.Undefined.ID())
}

// hintAt returns the end of a message about a name that has no function, or "".
func (s *System) hintAt(name engine.Symbol) string {
	if s.hasClauses(name) {
		return "; " + s.name(name) + " has clauses, which Lisp asks with n-solutions"
	}
	var known []string
	for _, fn := range s.lisp.UserFunctions() {
		known = append(known, s.name(fn.Name.ID()))
	}
	if nearest, found := wording.Nearest(s.name(name), append(known, s.lisp.Builtins()...)); found {
		return "; is " + s.name(name) + " meant to be the function " + nearest + "?"
	}
	return ""
}

// locate adds an exit's form and function to its message.
func (s *System) locate(exit *lisp.Exit) string {
	function := ""
	if exit.Function != nil {
		function = s.name(exit.Function.ID())
	}
	switch {
	case exit.Kind == lisp.OutOfMemory:
		return wording.OutOfMemory(s.m.MaxMemory(), function)
	case exit.Form == "" && function == "":
		return exit.Message
	case exit.Form == "":
		return exit.Message + ", in the function " + function
	case function == "":
		return exit.Message + ", in " + exit.Form
	default:
		return exit.Message + ", in " + exit.Form + " of the function " + function
	}
}

// public turns an error of the machine into one that package engine names.
func (s *System) public(err error) error {
	return toplevel.Public(s.m, err, func(fault *engine.RunError, ball cell) {
		fault.Term = sexpr.Format(&s.m.Terms, ball, sexpr.WriteOptions{})
		if ball.Kind() != engine.Pair { // it is the machine's own, whose inline arithmetic can fail in just one way
			fault.Message = "the result is too large for a float"
			return
		}
		fault.Source, fault.Span = s.exit.Place.Source, s.exit.Place.Span
		fault.Message, fault.Limit = s.describe(s.exit), s.exit.Kind == lisp.OutOfMemory
	})
}
