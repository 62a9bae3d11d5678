package lisp

// defineCallers defines the functions that call others.
func (in *Interp) defineCallers() {
	in.control("eval", 1, 1, func(in *Interp, _ *Cons, args []Value) { in.eval(args[0]) })
	in.control("funcall", 1, many, func(in *Interp, form *Cons, args []Value) {
		fn := in.asFunction(args[0])
		if fn.Kind == Nlambda && len(args) == 2 { // its one parameter is the list of its arguments
			args = append(args[:1], in.Items(args[1])...)
		}
		in.call(fn, form, args[1:]...)
	})
	in.control("apply lexpr-funcall", 2, many, func(in *Interp, form *Cons, args []Value) {
		last := len(args) - 1
		in.call(in.asFunction(args[0]), form, append(args[1:last], in.Items(args[last])...)...)
	})
	for _, m := range []mapper{
		{"mapcar", false, collectValues}, {"mapc", false, dropValues}, {"mapcan", false, joinValues},
		{"maplist", true, collectValues}, {"map", true, dropValues}, {"mapcon", true, joinValues},
		{"some", false, firstTrue}, {"every", false, allTrue},
		{"remove-if", false, keepFalse}, {"remove-if-not", false, keepTrue}, {"subset", false, keepTrue},
	} {
		in.control(m.name, 2, many, m.start)
	}
	in.control("sort", 1, 2, func(in *Interp, form *Cons, args []Value) { in.sort(form, args, func(v Value) Value { return v }) })
	in.control("sortcar", 1, 2, func(in *Interp, form *Cons, args []Value) { in.sort(form, args, in.car) })
	in.control("macroexpand", 1, 1, func(in *Interp, form *Cons, args []Value) { in.macroexpand(form, args[0]) })
	in.control("n-solutions", 1, 2, nSolutions)
	in.subr("arg", 0, 1, func(in *Interp, args []Value) Value {
		if len(args) == 0 {
			return Int(len(in.lexprValues()))
		}
		return in.lexprCell(args[0]).Car
	})
	in.action("setarg", 2, 2, func(in *Interp, args []Value) Value {
		in.lexprCell(args[0]).Car = args[1]
		in.Forget()
		return args[1]
	})
	in.unary("listify", func(count Value) Value {
		values, n := in.lexprValues(), in.asInt(count)
		if n < 0 {
			return in.List(values[max(0, len(values)+n):]...)
		}
		return in.List(values[:min(n, len(values))]...)
	})
}

func (in *Interp) lexprValues() []Value {
	if !in.lexprArgs.hasValue {
		in.Failf("no lexpr is running")
	}
	return in.Items(in.lexprArgs.value)
}

func (in *Interp) lexprCell(index Value) *Cons {
	n := in.asInt(index)
	for cell := range in.cells(in.lexprArgs.value) {
		if n--; n == 0 {
			return cell
		}
	}
	in.Failf("there are %d arguments, and none has the number %s", len(in.lexprValues()), in.Brief(index))
	return nil
}

func (in *Interp) macroexpand(form *Cons, v Value) {
	call, _ := v.(*Cons)
	if fn := in.applied(call); fn != nil && fn.Kind == Macro {
		in.then(form, func(expansion Value) { in.macroexpand(form, expansion) })
		in.spend()
		in.invoke(fn, []Value{call}, call)
		return
	}
	in.value = v
}

// What a mapping function does with the values of the calls.
type gathering uint8

const (
	dropValues gathering = iota
	collectValues
	joinValues
	firstTrue
	allTrue
	keepTrue
	keepFalse
)

type mapper struct {
	name    string
	onTails bool
	gather  gathering
}

// A mapping is a call of a mapper that is under way. Its frame holds its result.
type mapping struct {
	mapper
	fn          *Function
	lists, args []Value
	result      builder
}

func (m mapper) start(in *Interp, form *Cons, args []Value) {
	run := &mapping{mapper: m, fn: in.asFunction(args[0]), lists: args[1:], args: make([]Value, len(args)-1)}
	f := in.push(run.resume, form, nil)
	switch m.gather {
	case dropValues:
		f.rest = args[1]
	case allTrue:
		f.rest = in.t
	}
	run.next(in, f)
}

func (m *mapping) next(in *Interp, f *frame) {
	for i, list := range m.lists {
		cell := in.asList(list)
		if cell == nil {
			in.value = f.rest
			in.pop()
			return
		}
		if m.args[i], m.lists[i] = cell.Car, cell.Cdr; m.onTails {
			m.args[i] = cell
		}
	}
	in.call(m.fn, f.form, m.args...)
}

func (m *mapping) resume(in *Interp, f *frame) {
	in.at = f.form
	switch v := in.value; {
	case m.gather == firstTrue && v != nil, m.gather == allTrue && v == nil:
		in.pop()
		return
	case m.gather == collectValues:
		m.result.add(in, v)
	case m.gather == joinValues:
		in.join(&m.result, v)
	case m.gather == keepTrue && v != nil, m.gather == keepFalse && v == nil:
		m.result.add(in, m.args[0])
	}
	if m.result.list != nil {
		f.rest = m.result.list
	}
	m.next(in, f)
}

// A merging is a stable merge sort that is under way.
type merging struct {
	from, to           []Value
	width, left, right int // the runs' length, and the next item of each
	middle, end        int
}

// sort is (sort list [predicate]). Like Franz Lisp's, it reuses the list's cells.
func (in *Interp) sort(form *Cons, args []Value, key func(Value) Value) {
	before := in.word("alphalessp").builtin
	if optional(args, 1) != nil {
		before = in.asFunction(args[1])
	}
	m := &merging{from: in.Items(args[0]), width: 1}
	var compare func()
	take := func(rightFirst Value) {
		m.take(rightFirst != nil)
		compare()
	}
	compare = func() {
		if m.findPair() {
			in.then(form, take)
			in.call(before, form, key(m.from[m.right]), key(m.from[m.left]))
			return
		}
		for cell := range in.cells(args[0]) {
			if len(m.from) > 0 {
				cell.Car, m.from = m.from[0], m.from[1:]
			}
		}
		in.Forget()
		in.value = args[0]
	}
	compare()
}

func (m *merging) take(right bool) {
	next := &m.left
	if right {
		next = &m.right
	}
	m.to = append(m.to, m.from[*next])
	*next++
}

// findPair goes on to the next two items to compare, and reports false once from is sorted.
func (m *merging) findPair() bool {
	for m.left == m.middle || m.right == m.end {
		m.to = append(append(m.to, m.from[m.left:m.middle]...), m.from[m.right:m.end]...)
		if m.end == len(m.from) {
			m.from, m.to, m.width, m.end = m.to, m.from[:0], 2*m.width, 0
			if m.width >= len(m.from) {
				return false
			}
		}
		m.left, m.middle = m.end, min(m.end+m.width, len(m.from))
		m.right, m.end = m.middle, min(m.middle+m.width, len(m.from))
	}
	return true
}
