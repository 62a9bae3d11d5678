package lisp

import "github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"

// An expression in a clause has no Lisp variables: what is no call of a function
// is data. It gets its quotes before it is evaluated.

// A quoting is a part of the expression that still needs them.
type quoting struct {
	slot *Value
	// written is set among the arguments of an nlambda, where only the calls get quotes.
	written bool
	// lenient is set anywhere inside an nlambda's arguments, which may hold free variables.
	lenient bool
}

func evalGoal(in *Interp, f *frame) {
	in.pop()
	if call, _ := in.value.(*Cons); f.rest == nil && in.applyToData(call) {
		return
	}
	form, free := in.quoteData(in.value, f.rest)
	if !free {
		in.eval(form)
		return
	}
	depth := len(in.frames) - 1
	for in.frames[depth].role != roleBorder {
		depth--
	}
	if in.frames[depth].form != nil {
		in.Failf("a function is given a free variable")
	}
	in.unwind(depth)
	in.pause = Refused
}

// applyToData starts the commonest kind of goal, a call whose arguments are all
// data, without making the form that quotes them. It reports false for any other.
func (in *Interp) applyToData(call *Cons) bool {
	fn := in.applied(call)
	if fn == nil || fn.Kind > Lexpr {
		return false
	}
	base, rest := len(in.values), call.Cdr
	in.pushValue(fn)
	for cell, more := rest.(*Cons); more && !isLogicVariable(cell); cell, more = rest.(*Cons) {
		if list, _ := cell.Car.(*Cons); cell.Car == in.anonymous || isLogicVariable(cell.Car) || in.applied(list) != nil {
			break
		}
		in.pushValue(cell.Car)
		rest = cell.Cdr
	}
	if rest != nil {
		in.values = in.values[:base]
		return false
	}
	in.at = call
	in.apply(base, call)
	return true
}

// expandInGoal evaluates a macro call in a clause, whose expansion needs quotes too.
func expandInGoal(in *Interp, form *Cons) {
	call := in.asCons(form.Cdr)
	in.push(evalGoal, call, nil)
	in.invoke(in.asFunction(call.Car), []Value{call}, call)
}

// quoteData also reports whether a free variable would have to be evaluated.
func (in *Interp) quoteData(expression, variables Value) (form Value, free bool) {
	locals := in.addLocals(nil, variables) // with those that the expression binds itself
	pending := append(make([]quoting, 0, 8), quoting{slot: in.hold(expression)})
	for len(pending) > 0 {
		t := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		list, isList := (*t.slot).(*Cons)
		fn := in.applied(list)
		switch {
		case !isList:
			if name, isName := (*t.slot).(*Symbol); isName && !t.written && name != in.t && !locals[name] {
				free = free || name == in.anonymous && !t.lenient
				*t.slot = in.quoted(name)
			}
		case isLogicVariable(list) || fn == nil && !t.written:
			if free = free || isLogicVariable(list) && !t.lenient; !t.written {
				*t.slot = in.quoted(list)
			}
		case fn != nil && fn.Kind == Macro:
			*t.slot = in.Cons(in.goalMacro, list)
		case fn != nil && keepsArguments(fn):
		default:
			locals = in.noteLocals(locals, fn, list)
			written := fn == nil || fn.Kind == Nlambda
			var copied builder
			tail := Value(list)
			for cell := range in.cells(list) {
				if isLogicVariable(cell) {
					free = free || !written && !t.lenient
					break
				}
				if copied.add(in, cell.Car); fn == nil || cell != list {
					pending = append(pending, quoting{&copied.last.Car, written, t.lenient || written})
				}
				tail = cell.Cdr
			}
			*t.slot = copied.end(tail)
		}
	}
	return in.release(), free
}

// applied returns the function that a list calls, or nil.
func (in *Interp) applied(list *Cons) *Function {
	if list == nil {
		return nil
	}
	switch head := list.Car.(type) {
	case *Symbol:
		return head.function
	case *Cons:
		if isDefinition(head) {
			return in.newFunction(head)
		}
	}
	return nil
}

// keepsArguments reports whether a function's arguments are Lisp's own business.
func keepsArguments(fn *Function) bool {
	if fn.special == nil {
		return false
	}
	switch fn.Name.name {
	case sexpr.Quote, sexpr.Function, sexpr.Backquote, "lambda", "defprop":
		return true
	default:
		return fn.Acts
	}
}

func (in *Interp) noteLocals(locals map[Value]bool, fn *Function, form *Cons) map[Value]bool {
	if fn == nil || fn.special == nil {
		return locals
	}
	specs := in.car(form.Cdr)
	switch fn.Name.name {
	case "let", "let*", "prog", "do", "do*":
	case "dolist", "dotimes":
		specs = in.List(specs)
	default:
		return locals
	}
	if !isCons(specs) {
		specs = in.List(specs)
	}
	return in.addLocals(locals, specs)
}

func (in *Interp) addLocals(locals map[Value]bool, specs Value) map[Value]bool {
	for _, spec := range in.Items(specs) {
		if locals == nil {
			locals = map[Value]bool{}
		}
		if list, isList := spec.(*Cons); isList {
			spec = list.Car
		}
		locals[spec] = true
	}
	return locals
}
