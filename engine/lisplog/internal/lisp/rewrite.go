package lisp

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// defineRewrites defines the special forms that stand for other forms.
func (in *Interp) defineRewrites() {
	rewrite := func(names string, expand func(first, rest Value) Value) {
		in.install(names, Function{Kind: Nlambda, special: evalRewritten, rewrite: expand})
	}
	rewrite("when", func(test, body Value) Value { return in.form("if", test, in.progn(body)) })
	rewrite("unless", func(test, body Value) Value { return in.form("if", test, nil, in.progn(body)) })
	rewrite("eval-when", func(_, body Value) Value { return in.progn(body) })
	rewrite("let*", in.expandLetStar)
	rewrite("do", func(first, rest Value) Value { return in.expandDo(first, rest, true) })
	rewrite("do*", func(first, rest Value) Value { return in.expandDo(first, rest, false) })
	rewrite("dolist", in.expandDolist)
	rewrite("dotimes", in.expandDotimes)
	rewrite("setf", func(place, rest Value) Value { return in.expandSetf(place, in.car(rest)) })
	rewrite("push", func(item, rest Value) Value { return in.expandSetf(in.car(rest), in.form("cons", item, in.car(rest))) })
	rewrite("pop", func(place, _ Value) Value {
		return in.form("prog1", in.form("car", place), in.expandSetf(place, in.form("cdr", place)))
	})
	rewrite("incf", func(place, by Value) Value { return in.expandChange("plus", place, by) })
	rewrite("decf", func(place, by Value) Value { return in.expandChange("difference", place, by) })
	rewrite("defvar", func(name, rest Value) Value {
		if in.asVariable(name).hasValue || rest == nil {
			return in.quoted(name)
		}
		return in.form("progn", in.form("setq", name, in.car(rest)), in.quoted(name))
	})
	rewrite("defprop", func(name, rest Value) Value {
		return in.form("putprop", in.quoted(name), in.quoted(in.car(rest)), in.quoted(in.second(rest)))
	})
	rewrite("catch", func(body, rest Value) Value { return in.form("*catch", in.quoted(in.car(rest)), body) })
	rewrite("throw", func(value, rest Value) Value { return in.form("*throw", in.quoted(in.car(rest)), value) })
	rewrite("msg", in.expandMsg)
	rewrite(sexpr.Backquote, func(template, _ Value) Value { return in.expandBackquote(template, 0) })
}

func evalRewritten(in *Interp, form *Cons) {
	expansion := in.Rewrite(form)
	if list, isList := expansion.(*Cons); isList && list.place == 0 {
		list.place = form.place
	}
	in.eval(expansion)
}

// IsRewrite reports whether the function is a special form that stands for another form.
func (fn *Function) IsRewrite() bool { return fn.rewrite != nil }

// Rewrite returns what a call of such a form stands for.
func (in *Interp) Rewrite(form Value) Value {
	args := in.cdr(form)
	return in.asFunction(in.car(form)).rewrite(in.car(args), in.cdr(args))
}

// hidden returns a new symbol for an expansion. Among a host's terms it has a name that no program would write.
func (in *Interp) hidden(name string) *Symbol {
	return &Symbol{name: name, id: in.table.Intern("the " + name)}
}

func (in *Interp) progn(body Value) Value { return in.Cons(in.word("progn"), body) }

func (in *Interp) expandLetStar(specs, body Value) Value {
	expansion := in.progn(body)
	for _, spec := range slices.Backward(in.Items(specs)) {
		expansion = in.form("let", in.List(spec), expansion)
	}
	return expansion
}

// expandDo takes (do ((var init step)...) (test result...) form...), and the
// older (do var init step test form...).
func (in *Interp) expandDo(specs, rest Value, parallel bool) Value {
	if _, isOld := specs.(*Symbol); isOld {
		init, step, after := in.car(rest), in.second(rest), in.cdr(in.cdr(rest))
		specs, rest = in.List(in.List(specs, init, step)), in.Cons(in.List(in.car(after)), in.cdr(after))
	}
	var statements builder
	again, end := in.hidden("again"), in.car(rest)
	statements.add(in, again)
	if end != nil {
		statements.add(in, in.form("if", in.car(end), in.form("return", in.progn(in.cdr(end)))))
	}
	for cell := range in.cells(in.cdr(rest)) {
		statements.add(in, cell.Car)
	}
	if end != nil {
		statements.add(in, in.expandSteps(specs, parallel))
		statements.add(in, in.form("go", again))
	}
	loop := in.Cons(in.word("prog"), in.Cons(nil, statements.list))
	if parallel {
		return in.form("let", specs, loop)
	}
	return in.expandLetStar(specs, in.List(loop))
}

// expandSteps makes parallel steps as (setq a (prog1 step-a (setq b step-b))).
func (in *Interp) expandSteps(specs Value, parallel bool) Value {
	var steps Value
	for _, spec := range slices.Backward(in.Items(specs)) {
		if !isCons(spec) || in.cdr(in.cdr(spec)) == nil {
			continue
		}
		name, step := in.car(spec), in.second(in.cdr(spec))
		switch {
		case steps == nil:
			steps = in.form("setq", name, step)
		case parallel:
			steps = in.form("setq", name, in.form("prog1", step, steps))
		default:
			steps = in.form("progn", in.form("setq", name, step), steps)
		}
	}
	return steps
}

func (in *Interp) expandDolist(spec, body Value) Value {
	rest := in.hidden("rest")
	specs := in.List(in.List(rest, in.second(spec), in.form("cdr", rest)), in.car(spec))
	end := in.Cons(in.form("null", rest), in.cdr(in.cdr(spec)))
	return in.expandDo(specs, in.listOnto([]Value{end, in.form("setq", in.car(spec), in.form("car", rest))}, body), true)
}

func (in *Interp) expandDotimes(spec, body Value) Value {
	count, name := in.hidden("count"), in.car(spec)
	specs := in.List(in.List(count, in.second(spec)), in.List(name, Int(0), in.form("add1", name)))
	return in.expandDo(specs, in.Cons(in.Cons(in.form(">=", name, count), in.cdr(in.cdr(spec))), body), true)
}

func (in *Interp) expandChange(operation string, place, by Value) Value {
	if by == nil {
		by = in.List(Int(1))
	}
	return in.expandSetf(place, in.form(operation, place, in.car(by)))
}

func (in *Interp) expandSetf(place, value Value) Value {
	access, isCall := place.(*Cons)
	if !isCall {
		return in.form("setq", place, value)
	}
	name, first, second := in.asSymbol(access.Car).name, in.car(access.Cdr), in.second(access.Cdr)
	path := AccessPath(name)
	switch {
	case name == "get":
		return in.form("putprop", first, value, second)
	case name == "nth":
		path, first = "a", in.form("nthcdr", first, second)
	case path == "":
		in.expected("a place that can be set", place)
	}
	for i := len(path) - 1; i > 0; i-- {
		first = in.form("c"+path[i:i+1]+"r", first)
	}
	return in.form("c"+path[:1]+"r", in.form("rplac"+path[:1], first, value))
}

// expandMsg prints its arguments. N stands for a line end, B for a blank and D for a flush.
func (in *Interp) expandMsg(first, rest Value) Value {
	var prints builder
	for cell := range in.cells(in.Cons(first, rest)) {
		name := ""
		if word, isWord := cell.Car.(*Symbol); isWord && !word.hasValue {
			name = strings.ToUpper(word.name)
		}
		switch name {
		case "N":
			prints.add(in, in.form("terpri"))
		case "B":
			prints.add(in, in.form("princ", in.newString(" ")))
		case "D":
			prints.add(in, in.form("drain"))
		default:
			prints.add(in, in.form("princ", cell.Car))
		}
	}
	prints.add(in, nil)
	return in.progn(prints.list)
}

// marked returns the term that follows a prefix such as a comma.
func marked(v Value, prefix string) (Value, bool) {
	list, _ := v.(*Cons)
	if list == nil {
		return nil, false
	}
	head, _ := list.Car.(*Symbol)
	rest, _ := list.Cdr.(*Cons)
	if head == nil || head.name != prefix || rest == nil || rest.Cdr != nil {
		return nil, false
	}
	return rest.Car, true
}

// expandBackquote fills in a form from its root. Only nested backquotes recurse.
func (in *Interp) expandBackquote(template Value, nesting int) Value {
	const maxNesting = 8
	if nesting > maxNesting {
		in.Failf("backquotes are nested more than %d deep", maxNesting)
	}
	root := in.hold(template)
	for pending := []*Value{root}; len(pending) > 0; {
		slot := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		list, isList := (*slot).(*Cons)
		if inner, is := marked(*slot, sexpr.Backquote); is {
			*slot, pending = in.expandBackquote(inner, nesting+1), append(pending, slot)
			continue
		}
		if form, is := marked(*slot, sexpr.Unquote); is {
			*slot = form
			continue
		}
		if !isList {
			*slot = in.quoted(*slot)
			continue
		}
		tail := in.Cons(list.Cdr, nil)
		head, join := in.Cons(list.Car, tail), "cons"
		if form, is := marked(list.Car, sexpr.UnquoteAll); is {
			head.Car, join = form, "append"
		} else {
			pending = append(pending, &head.Car)
		}
		*slot, pending = in.Cons(in.word(join), head), append(pending, &tail.Car)
	}
	return in.release()
}
