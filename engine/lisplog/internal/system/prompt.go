package system

import (
	"errors"
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// Commands implements [engine.Commander].
func (s *System) Commands() []engine.Command {
	return []engine.Command{{
		Name: "lisp", Args: "[FORM...]", Summary: "Evaluate Lisp forms; with none, read them until (lisplog)",
		Run: func(args string) (string, error) {
			if strings.TrimSpace(args) == "" {
				return "", s.lispToplevel()
			}
			return s.evaluateText(args)
		},
	}}
}

// evaluateText returns the value of the last of the Lisp forms in a text.
func (s *System) evaluateText(text string) (reply string, err error) {
	s.aside(func() {
		var (
			form  sexpr.Form
			value lisp.Value
		)
		if form, err = sexpr.ReadTyped(&engine.Source{Text: text}, &s.m.Terms, s.names); err != nil {
			return
		}
		if s.m.Arg(form.Term, 1) == engine.Nil {
			form.Term = s.m.Arg(form.Term, 0)
		} else {
			form.Term = s.m.NewPair(s.m.NewAtom("progn"), form.Term)
		}
		value, err = s.runLisp(func(*activation) { s.lisp.Begin(s.lisp.ImportForm(&s.m.Terms, &form, nil)) })
		reply = s.lisp.Text(value, 0)
	})
	if err != nil {
		return "", err
	}
	return reply, nil
}

// lispToplevel reads, evaluates and prints, on the program's own input and output.
func (s *System) lispToplevel() error {
	const (
		round = `(progn (princ "-> ")
		  (let ((|typed form| (read nil '(lisplog))))
		    (cond ((equal |typed form| '(lisplog)) nil) (t (print (eval |typed form|)) (terpri) t))))`
		greeting = "You're now in the LISP-Toplevel. Return to LISPLOG with: (lisplog)\n"
	)
	say := func(text string) { _ = s.streams.Output.PutText(text) } // the host knows that its own writer has failed
	say(greeting)
	for {
		reply, err := s.evaluateText(round)
		if fault, is := errors.AsType[*engine.RunError](err); is {
			say(fmt.Sprintln("Error:", strings.Replace(fault.Message, ", in (eval |typed form|)", "", 1)))
		} else if err != nil || reply == "nil" {
			return err
		}
	}
}
