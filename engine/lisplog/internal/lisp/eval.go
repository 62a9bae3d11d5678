package lisp

// eval starts to evaluate a form. Its value goes to the newest frame.
func (in *Interp) eval(form Value) {
	if v, done := in.try(form); done {
		in.value = v
	}
}

// try returns the value of a form that needs no frame. Any other form it makes
// the next one to be evaluated.
func (in *Interp) try(form Value) (v Value, done bool) {
	switch form := form.(type) {
	case *Symbol:
		return in.valueOf(form), true
	case *Cons:
		if in.isSimple(form, simpleDepth) {
			return in.evalSimple(form), true
		}
		in.next = form
		return nil, false
	default:
		return form, true
	}
}

func (in *Interp) valueOf(symbol *Symbol) Value {
	if !symbol.hasValue {
		in.Failf("the variable %s has no value", in.Brief(symbol))
	}
	return symbol.value
}

// A simple form nests only plain built-in functions, within these bounds.
const simpleDepth, simpleArgs = 3, 4

func (in *Interp) isSimple(form *Cons, depth int) bool {
	head, _ := form.Car.(*Symbol)
	if head == in.quote {
		return true
	}
	if head == nil || head.function == nil || head.function.subr == nil || head.function.Acts || depth == 0 {
		return false
	}
	rest := form.Cdr
	for range simpleArgs {
		cell, more := rest.(*Cons)
		if !more {
			break
		}
		if arg, isCall := cell.Car.(*Cons); isCall && !in.isSimple(arg, depth-1) {
			return false
		}
		rest = cell.Cdr
	}
	return rest == nil
}

func (in *Interp) evalSimple(form *Cons) Value {
	head, _ := form.Car.(*Symbol)
	if in.at = form; head == in.quote {
		return in.car(form.Cdr)
	}
	base := len(in.values)
	for cell, more := form.Cdr.(*Cons); more; cell, more = cell.Cdr.(*Cons) {
		switch arg := cell.Car.(type) {
		case *Symbol:
			in.pushValue(in.valueOf(arg))
		case *Cons:
			in.pushValue(in.evalSimple(arg))
			in.at = form
		default:
			in.pushValue(arg)
		}
	}
	args := in.values[base:]
	in.checkCount(head.function, len(args))
	v := head.function.subr(in, args)
	in.values = in.values[:base]
	return v
}

// step takes the first step in evaluating a list.
func (in *Interp) step(form *Cons) {
	in.at = form
	in.spend()
	fn := in.asFunction(form.Car)
	base := len(in.values)
	switch {
	case fn.special != nil:
		fn.special(in, form)
	case fn.Kind == Macro:
		in.push(evalValue, form, nil)
		in.invoke(fn, []Value{form}, form)
	case fn.Kind == Nlambda:
		in.pushValue(fn)
		for cell := range in.cells(form.Cdr) {
			in.pushValue(cell.Car)
		}
		in.apply(base, form)
	default:
		in.pushValue(fn)
		in.evalArgs(base, form, form.Cdr)
	}
}

func (in *Interp) evalArgs(base int, form *Cons, rest Value) {
	for cell, more := rest.(*Cons); more; cell, more = rest.(*Cons) {
		v, done := in.try(cell.Car)
		if rest = cell.Cdr; !done {
			in.push(resumeArgs, form, rest).base = int32(base)
			return
		}
		in.at = form
		in.pushValue(v)
	}
	if rest != nil {
		in.Failf("the arguments end in a dot")
	}
	in.apply(base, form)
}

func resumeArgs(in *Interp, f *frame) {
	in.pop()
	in.at = f.form
	base, form, rest := int(f.base), f.form, f.rest
	in.pushValue(in.value)
	in.evalArgs(base, form, rest)
}

func (in *Interp) functionAt(base int) *Function {
	fn, _ := in.values[base].(*Function)
	return fn
}

// apply calls the function among the values at base on the values after it, and removes them all.
func (in *Interp) apply(base int, form *Cons) {
	fn, args := in.functionAt(base), in.values[base+1:]
	in.checkCount(fn, len(args))
	switch {
	case fn.subr != nil:
		in.value = fn.subr(in, args)
		in.values = in.values[:base]
	case fn.control != nil:
		args = append([]Value(nil), args...)
		in.values = in.values[:base]
		fn.control(in, form, args)
	case in.Traced && fn.Name != nil:
		in.pauseBefore(base, form)
	default:
		in.values = in.values[:base]
		in.invoke(fn, args, form)
	}
}

// call starts a call of any function on values. Its value goes to the newest frame.
func (in *Interp) call(fn *Function, form *Cons, args ...Value) {
	if fn.special != nil || fn.Kind == Macro {
		in.next = in.Cons(fn, in.List(args...))
		return
	}
	in.push(resumeCall, form, nil)
	in.pushValue(fn)
	for _, arg := range args {
		in.pushValue(arg)
	}
}

func resumeCall(in *Interp, f *frame) {
	in.pop()
	in.at = f.form
	in.spend()
	in.apply(int(f.base), f.form)
}

// invoke starts a function that is written in Lisp.
func (in *Interp) invoke(fn *Function, args []Value, form *Cons) {
	body := in.bindParameters(fn, args, form)
	in.push(resumeBody, form, body)
	in.value = nil
}

// bindParameters binds them in a new frame, and returns the forms to evaluate there.
func (in *Interp) bindParameters(fn *Function, args []Value, form *Cons) (body Value) {
	if f := in.push(leave, form, nil); fn.Name != nil {
		f.role, f.rest = roleFunction, fn
	}
	switch body = fn.body; {
	case fn.pattern != nil:
		body = in.bindPattern(fn.pattern.Car, in.cdr(args[0]), body)
	case fn.Kind == Nlambda:
		for _, parameter := range fn.parameters {
			in.bind(parameter, in.List(args...))
			args = nil
		}
	case fn.Kind == Lexpr:
		in.bind(in.lexprArgs, in.List(args...))
		in.bind(fn.parameters[0], Int(len(args)))
	case fn.least == len(fn.parameters):
		for i, parameter := range fn.parameters {
			in.bind(parameter, args[i])
		}
	default:
		body = in.bindPattern(in.second(fn.Definition), in.List(args...), body)
	}
	return body
}

// evalBody evaluates forms in turn. The value is that of the last, or else stays.
func (in *Interp) evalBody(form *Cons, body Value) {
	for cell := in.asList(body); cell != nil; cell = in.asList(cell.Cdr) {
		in.at = form
		v, done := in.try(cell.Car)
		if in.value = v; !done {
			if cell.Cdr != nil {
				in.push(resumeBody, form, cell.Cdr)
			}
			return
		}
		in.spend()
	}
}

func resumeBody(in *Interp, f *frame) {
	in.pop()
	in.evalBody(f.form, f.rest)
}

// then has the value of what is started next given to a Go function.
func (in *Interp) then(form *Cons, next func(Value)) {
	in.push(func(in *Interp, _ *frame) {
		in.pop()
		in.at = form
		next(in.value)
	}, form, nil)
}
