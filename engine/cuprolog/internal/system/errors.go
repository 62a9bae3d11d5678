package system

import (
	"cmp"
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
)

// messageTermLimit is the number of characters near which a term in a message is cut short.
const messageTermLimit = 120

func (s *System) complaint(format string, args ...any) *term.Ball {
	return s.m.Error(s.m.Build("message", s.m.NewString(fmt.Sprintf(format, args...))))
}

// public turns an error of the machine into one that package engine names.
func (s *System) public(err error) error {
	return toplevel.Public(s.m, err, func(fault *engine.RunError, ball cell) {
		fault.Term = s.format(ball, messageTermLimit, nil)
		text, _ := s.notation.ErrorText(&s.m.Terms, ball)
		fault.Message = cmp.Or(text, fault.Term)
	})
}

// outside runs Go code that may raise as a built-in does, for a caller that is no
// query, and drops the terms that it built.
func (s *System) outside(work func()) (err error) {
	defer s.io.Flush()
	s.m.Scoped(func() { err = s.m.Catch(work) })
	return s.public(err)
}
