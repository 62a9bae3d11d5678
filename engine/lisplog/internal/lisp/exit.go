package lisp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// ExitKind tells why an evaluation is being left.
type ExitKind uint8

// The kinds of exit.
const (
	Error ExitKind = iota
	Throw
	OutOfMemory // no errset stops it
)

// An Exit is an error or a throw on its way out. Built-ins raise one by panicking with it.
type Exit struct {
	Kind    ExitKind
	Message string // for a Throw, what to say if nothing catches it
	Form    string // the form at work, cut short; it may be empty
	Place   Place  // of the innermost form that has one
	// Function is the user's function that was running, or nil.
	Function *Symbol
	// Undefined is the name without a function that was called, or that starts the list at fault; or nil.
	Undefined *Symbol

	tag, value Value
	quiet      bool // it comes from err, and errset gives its value
}

// Exit returns the exit at Exiting.
func (in *Interp) Exit() *Exit { return in.exit }

// Failf does not return: it raises an error.
func (in *Interp) Failf(format string, args ...any) {
	panic(in.newExit(Error, fmt.Sprintf(format, args...)))
}

func (in *Interp) expected(what string, culprit Value) {
	if isLogicVariable(culprit) {
		in.Failf("%s is a free variable, not %s", in.Brief(culprit), what)
	}
	exit := in.newExit(Error, fmt.Sprintf("%s is not %s", in.Brief(culprit), what))
	if list, isList := culprit.(*Cons); isList {
		if name, named := list.Car.(*Symbol); named && name.function == nil {
			exit.Undefined = name
		}
	}
	panic(exit)
}

func (in *Interp) undefined(name *Symbol) {
	exit := in.newExit(Error, "there is no function "+in.Brief(name))
	exit.Undefined = name
	panic(exit)
}

func (in *Interp) newExit(kind ExitKind, message string) *Exit {
	exit := &Exit{Kind: kind, Message: message}
	if in.at != nil {
		exit.Form, exit.Place = in.Brief(in.at), in.PlaceOf(in.at)
	}
	for i := len(in.frames) - 1; i >= 0 && exit.Function == nil; i-- {
		f := &in.frames[i]
		if f.role == roleBorder && kind != OutOfMemory {
			break
		}
		if exit.Place.Source == nil && f.form != nil {
			exit.Place = in.PlaceOf(f.form)
		}
		if fn, isFunction := f.rest.(*Function); isFunction && f.role == roleFunction {
			exit.Function = fn.Name
		}
	}
	return exit
}

// Catch runs Go code that may raise an exit, and returns that.
func (in *Interp) Catch(run func()) (exit *Exit) {
	defer func() {
		switch raised := recover().(type) {
		case nil:
		case *Exit:
			exit = raised
		case *term.Ball:
			exit = in.arithmeticError(raised)
		default:
			panic(raised)
		}
	}()
	run()
	return nil
}

// propagate takes an exit to the frame that stops it, or else to the next border.
func (in *Interp) propagate(exit *Exit) {
	in.next = nil
	for depth := len(in.frames) - 1; ; depth-- {
		f := in.frames[depth]
		switch {
		case f.role == roleBorder:
			in.exit, in.pause = exit, Exiting
		case exit.Kind == OutOfMemory:
			continue
		case f.role == roleCatch && exit.Kind == Throw && in.catches(f.rest, exit.tag):
			in.unwind(depth)
			in.value = exit.value
		case f.role == roleErrset && exit.Kind == Error:
			in.unwind(depth)
			if in.value = exit.value; f.rest != nil && !exit.quiet {
				_ = in.standard.out.PutText("Error: " + exit.Message + "\n") // the program has asked to go on
			}
		case f.role == roleProtect:
			in.unwind(depth)
			in.then(f.form, func(Value) { in.propagate(exit) })
			in.push(resumeBody, f.form, f.rest)
		default:
			continue
		}
		return
	}
}

func (in *Interp) catches(tags, tag Value) bool {
	if list, isList := tags.(*Cons); isList {
		return in.Catch(func() { tags = in.member(tag, list, eq) }) == nil && tags != nil
	}
	return tags == nil || eq(tags, tag)
}

func (in *Interp) guard(role role, resume func(*Interp, *frame), form *Cons, rest Value) {
	f := in.push(resume, form, rest)
	f.role, f.guarded = role, true
}

func (in *Interp) defineExits() {
	in.special("*catch", func(in *Interp, form *Cons) {
		in.then(form, func(tags Value) {
			in.guard(roleCatch, leave, form, tags)
			in.evalBody(form, in.cdr(form.Cdr))
		})
		in.eval(in.car(form.Cdr))
	})
	in.action("*throw", 2, 2, func(in *Interp, args []Value) Value {
		exit := in.newExit(Throw, "nothing catches the throw of "+in.Brief(args[1])+" to "+in.Brief(args[0]))
		exit.tag, exit.value = args[0], args[1]
		panic(exit)
	})
	in.special("errset", errset)
	in.action("err", 0, 2, func(in *Interp, args []Value) Value {
		exit := in.newExit(Error, "no errset is around the call of err")
		exit.value, exit.quiet = optional(args, 0), true
		panic(exit)
	})
	in.action("error", 0, many, func(in *Interp, args []Value) Value {
		words := []string{"the program has called error"}
		for _, arg := range args {
			words = append(words, in.text(arg, true, briefWidth*4))
		}
		exit := in.newExit(Error, strings.Join(words[min(1, len(args)):], " "))
		exit.Form = ""
		panic(exit)
	})
	in.special("unwind-protect", func(in *Interp, form *Cons) {
		in.guard(roleProtect, resumeProtect, form, in.cdr(form.Cdr))
		in.eval(in.car(form.Cdr))
	})
}

// errset is (errset form [print]): the list of the form's value, or nil after an error.
func errset(in *Interp, form *Cons) {
	in.then(form, func(prints Value) {
		in.guard(roleErrset, func(in *Interp, f *frame) {
			leave(in, f)
			in.value = in.List(in.value)
		}, form, prints)
		in.eval(in.car(form.Cdr))
	})
	in.eval(slices.Concat(in.Items(in.cdr(form.Cdr)), []Value{in.t})[0])
}

func resumeProtect(in *Interp, f *frame) {
	value, form, cleanup := in.value, f.form, f.rest
	in.pop()
	in.then(form, func(Value) { in.value = value })
	in.evalBody(form, cleanup)
}
