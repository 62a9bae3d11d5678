package lisp

import "slices"

// A Pause tells why [Interp.Run] has returned.
type Pause uint8

// The pauses.
const (
	running Pause = iota
	// Done ends the evaluation, with a Result.
	Done
	// Refused ends the evaluation of a goal that would pass a free variable to a function.
	Refused
	// Calling comes before the Call of a user's function. Go on with Enter.
	Calling
	// Returning comes after that function, which has a Result. Go on with Resume.
	Returning
	// Solving asks for the solutions of the Goal. Give each to Collect, and go on with Resume.
	Solving
	// Exiting tells that an Exit has come to the start of the evaluation, or to an
	// earlier pause. Go on with Rethrow for a Guarded pause, or give up with Rewind.
	Exiting
)

// Begin starts the evaluation of a form, inside those that have paused.
func (in *Interp) Begin(form Value) {
	in.pushBorder(finish, nil)
	in.at, in.next, in.value = nil, nil, form
	in.push(evalValue, nil, nil)
}

// BeginGoal is Begin for an expression in a clause, whose data need no quotes.
// variables is the list of the symbols in it that are no data.
func (in *Interp) BeginGoal(expression, variables Value) {
	in.Begin(expression)
	in.top().resume, in.top().rest = evalGoal, variables
}

// BeginBuiltin is Begin for a call of a built-in function, even one that has been redefined.
func (in *Interp) BeginBuiltin(name string, args ...Value) {
	call := in.asCons(in.form(name, args...))
	in.pushBorder(finish, nil)
	in.next = nil
	in.call(in.word(name).builtin, call, args...)
}

// Aside runs Go code that may begin and give up evaluations, and leaves the one
// under way as it was, even if that has not paused.
func (in *Interp) Aside(run func()) {
	depth, traced, pause, next, value, at, exit := len(in.frames), in.Traced, in.pause, in.next, in.value, in.at, in.exit
	defer func() {
		in.Rewind(depth)
		in.Forget()
		in.Traced, in.pause, in.next, in.value, in.at, in.exit = traced, pause, next, value, at, exit
	}()
	run()
}

func evalValue(in *Interp, _ *frame) {
	in.pop()
	in.eval(in.value)
}

func finish(in *Interp, f *frame) {
	leave(in, f)
	in.pause = Done
}

func (in *Interp) pushBorder(resume func(*Interp, *frame), form *Cons) *frame {
	f := in.push(resume, form, nil)
	f.role, f.failed = roleBorder, false
	return f
}

// Run evaluates up to the next pause.
func (in *Interp) Run() Pause {
	for in.pause = running; in.pause == running; {
		if exit := in.Catch(in.loop); exit != nil {
			in.propagate(exit)
		}
	}
	return in.pause
}

func (in *Interp) loop() {
	for in.pause == running {
		if form := in.next; form != nil {
			in.next = nil
			in.step(form)
		} else {
			f := in.top()
			f.resume(in, f)
		}
	}
}

// Result returns the value at Done and at Returning.
func (in *Interp) Result() Value { return in.value }

// Depth tells how far the evaluations have come, for Rewind and Rethrow.
func (in *Interp) Depth() int { return len(in.frames) }

// Rewind gives up all that was begun after a depth, and restores its variables.
func (in *Interp) Rewind(depth int) {
	if depth >= len(in.frames) {
		return
	}
	in.unwind(depth)
	in.Forget()
	if depth == 0 {
		in.frames, in.values, in.bindings = nil, nil, nil
	}
}

// Guarded reports, at Calling or Solving, whether the evaluation could stop an
// exit that comes out of the call or the goal.
func (in *Interp) Guarded() bool { return in.top().guarded }

// Rethrow brings an exit to the evaluation that paused at a depth, for when that is resumed.
func (in *Interp) Rethrow(depth int, exit *Exit) {
	in.Rewind(depth)
	in.Forget()
	in.top().resume, in.top().failed = func(in *Interp, _ *frame) { in.propagate(exit) }, true
}

// Resume goes on with the evaluation that paused at a depth, after its call or its goal.
func (in *Interp) Resume(depth int) {
	f := in.frames[depth-1]
	in.next, in.value = nil, f.rest
	in.unwind(depth - 1)
	if f.failed {
		in.push(f.resume, nil, nil)
	}
}

// A Call is a call of a user's function.
type Call struct {
	Function *Function
	Args     []Value // valid until the evaluation goes on
}

// pauseBefore stops before the call whose function is among the values at base.
func (in *Interp) pauseBefore(base int, form *Cons) {
	in.pushBorder(pauseAfter, form).base = int32(base)
	in.pause = Calling
}

func pauseAfter(in *Interp, f *frame) { f.rest, in.pause = in.value, Returning }

// Call describes the call at Calling.
func (in *Interp) Call() Call {
	f := in.top()
	return Call{Function: in.functionAt(int(f.base)), Args: in.values[f.base+1:]}
}

// Origin returns, at Calling or Solving, the form that has made the pause and the
// user's function that is running in the same evaluation. Either may be nil.
func (in *Interp) Origin() (*Cons, *Function) {
	return in.top().form, in.runningFunction(len(in.frames) - 1)
}

func (in *Interp) runningFunction(depth int) *Function {
	for depth--; depth >= 0 && in.frames[depth].role != roleBorder; depth-- {
		if f := &in.frames[depth]; f.role == roleFunction {
			fn, _ := f.rest.(*Function)
			return fn
		}
	}
	return nil
}

// Enter starts the function at Calling, or again after a Rewind to there. It
// returns the values of the function's Parameters.
func (in *Interp) Enter() []Value {
	f := in.top()
	fn, args, form := in.functionAt(int(f.base)), in.values[f.base+1:], f.form
	in.next = nil
	in.invoke(fn, args, form)
	values := make([]Value, len(fn.parameters))
	for i, parameter := range fn.parameters {
		values[i] = parameter.value
	}
	return values
}

// nSolutions is (n-solutions goal count). Without a count it finds them all.
func nSolutions(in *Interp, form *Cons, args []Value) {
	goal, wanted := args[0], -1
	if len(args) > 1 && args[1] != nil {
		wanted = in.asInt(args[1])
	}
	if goal == nil || wanted == 0 || !isCons(goal) {
		in.value = in.truth(goal == nil)
		return
	}
	in.pushBorder(nil, form)
	in.pushValue(goal)
	in.pushValue(Int(wanted))
	in.pause = Solving
}

// Goal returns the goal at Solving.
func (in *Interp) Goal() Value { return in.values[in.top().base] }

// Collect takes a solution, and reports whether that makes enough of them.
func (in *Interp) Collect(solution Value) bool {
	f := in.top()
	wanted := in.asInt(in.values[f.base+1]) - 1
	f.rest, in.values[f.base+1] = in.Cons(solution, f.rest), Int(wanted)
	return wanted == 0
}

// Revisit gives the variables the values that they have in the call that paused
// at a depth, until the end of the Aside that it is called in.
func (in *Interp) Revisit(depth int) {
	if depth < 1 || depth > len(in.frames) || in.frames[depth-1].role != roleBorder {
		return
	}
	border := in.frames[depth-1]
	if depth == len(in.frames) { // the function has not begun, or has ended
		if fn := in.functionAt(int(border.base)); fn != nil {
			in.bindParameters(fn, in.values[border.base+1:], border.form)
		}
		return
	}
	inner := slices.IndexFunc(in.frames[depth:], func(f frame) bool { return f.role == roleBorder })
	if inner < 0 || int(in.frames[depth+inner].bound) == len(in.bindings) {
		return
	}
	hidden := in.bindings[in.frames[depth+inner].bound:]
	in.push(leave, nil, nil)
	for _, b := range slices.Backward(hidden) {
		in.bind(b.symbol, b.value)
		b.symbol.hasValue = b.hasValue
	}
}

// PausedCall returns what gives the parameters of the call at Calling or Returning
// their values, like Revisit, but only those that have none. Elsewhere that does nothing.
func (in *Interp) PausedCall() (visit func()) {
	if len(in.frames) == 0 || in.top().role != roleBorder || int(in.top().base) >= len(in.values) {
		return func() {}
	}
	form, base := in.top().form, int(in.top().base)
	fn, args := in.functionAt(base), slices.Clone(in.values[base+1:])
	return func() {
		if fn == nil {
			return
		}
		depth, values := len(in.frames), make([]Value, len(fn.parameters))
		in.bindParameters(fn, args, form)
		for i, parameter := range fn.parameters {
			values[i] = parameter.value
		}
		in.Rewind(depth)
		in.push(leave, nil, nil)
		for i, parameter := range fn.parameters {
			if !parameter.hasValue {
				in.bind(parameter, values[i])
			}
		}
	}
}
