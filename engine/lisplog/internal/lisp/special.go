package lisp

import "github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"

func (in *Interp) defineSpecialForms() {
	in.special(sexpr.Quote+" "+sexpr.Function, func(in *Interp, form *Cons) { in.value = in.car(form.Cdr) })
	in.special("lambda", func(in *Interp, form *Cons) { in.value = form })
	in.special("declare comment", func(in *Interp, _ *Cons) { in.value = nil })
	in.special("progn", func(in *Interp, form *Cons) {
		in.value = nil
		in.evalBody(form, form.Cdr)
	})
	in.special("cond", func(in *Interp, form *Cons) { in.evalCond(form, form.Cdr) })
	in.special("if", evalIf)
	in.special("and", func(in *Interp, form *Cons) { in.evalJunction(form, form.Cdr, in.t, resumeAnd) })
	in.special("or", func(in *Interp, form *Cons) { in.evalJunction(form, form.Cdr, nil, resumeOr) })
	in.special("setq", func(in *Interp, form *Cons) {
		in.value = nil
		in.evalSetq(form, form.Cdr)
	})
	in.special("let", func(in *Interp, form *Cons) {
		in.push(resumeLet, form, in.car(form.Cdr))
		in.evalLet(in.top())
	})
	in.special("prog", evalProg)
	in.special("go", evalGo)
	in.control("return", 0, 1, func(in *Interp, _ *Cons, args []Value) {
		in.unwind(in.enclosingProg(len(in.frames), "return is outside any prog or do"))
		in.value = optional(args, 0)
	})
	in.special("caseq selectq case", evalCase)
	in.subr("prog1", 1, many, func(_ *Interp, args []Value) Value { return args[0] })
	in.subr("prog2", 2, many, func(_ *Interp, args []Value) Value { return args[1] })
}

func optional(args []Value, i int) Value {
	if i < len(args) {
		return args[i]
	}
	return nil
}

func (in *Interp) evalCond(form *Cons, clauses Value) {
	for cell := in.asList(clauses); cell != nil; cell = in.asList(cell.Cdr) {
		in.at = form
		clause := in.asCons(cell.Car)
		v, done := in.try(clause.Car)
		if !done {
			in.push(resumeCond, form, cell)
			return
		}
		if in.value = v; v != nil {
			in.evalBody(form, clause.Cdr)
			return
		}
		in.spend()
	}
	in.value = nil
}

func resumeCond(in *Interp, f *frame) {
	if in.pop(); in.value != nil {
		in.evalBody(f.form, in.cdr(in.car(f.rest)))
	} else {
		in.evalCond(f.form, in.cdr(f.rest))
	}
}

// evalIf takes (if test then else...), and the form with the words then, elseif and else.
func evalIf(in *Interp, form *Cons) {
	branches := in.cdr(form.Cdr)
	if word, isWord := in.car(branches).(*Symbol); isWord && (word.name == "then" || word.name == "thenret") {
		in.evalCond(form, in.clausesOfIf(form.Cdr))
		return
	}
	in.push(resumeIf, form, branches)
	in.eval(in.car(form.Cdr))
}

func resumeIf(in *Interp, f *frame) {
	in.pop()
	if in.at = f.form; in.value != nil {
		in.eval(in.car(f.rest))
	} else {
		in.evalBody(f.form, in.cdr(f.rest))
	}
}

func (in *Interp) clausesOfIf(parts Value) Value {
	var clauses, clause builder
	for cell := range in.cells(parts) {
		switch word, _ := cell.Car.(*Symbol); {
		case word != nil && (word.name == "then" || word.name == "thenret"):
		case word != nil && (word.name == "elseif" || word.name == "else"):
			clauses.add(in, clause.list)
			if clause = (builder{}); word.name == "else" {
				clause.add(in, in.t)
			}
		default:
			clause.add(in, cell.Car)
		}
	}
	clauses.add(in, clause.list)
	return clauses.list
}

// evalJunction starts the next operand of an and or an or, or else gives the value.
func (in *Interp) evalJunction(form *Cons, operands, value Value, resume func(*Interp, *frame)) {
	cell := in.asList(operands)
	if in.value = value; cell == nil {
		return
	}
	if in.at = form; cell.Cdr != nil {
		in.push(resume, form, cell.Cdr)
	}
	in.spend()
	in.eval(cell.Car)
}

func resumeAnd(in *Interp, f *frame) {
	if in.pop(); in.value != nil {
		in.evalJunction(f.form, f.rest, nil, resumeAnd)
	}
}

func resumeOr(in *Interp, f *frame) {
	if in.pop(); in.value == nil {
		in.evalJunction(f.form, f.rest, nil, resumeOr)
	}
}

func (in *Interp) evalSetq(form *Cons, pairs Value) {
	for in.at = form; pairs != nil; in.at = form {
		name, rest := in.asVariable(in.car(pairs)), in.asList(in.cdr(pairs))
		if rest == nil {
			in.Failf("the variable %s is given no value", in.Brief(name))
		}
		v, done := in.try(rest.Car)
		if !done {
			in.push(resumeSetq, form, pairs)
			return
		}
		name.value, name.hasValue, in.value, pairs = v, true, v, rest.Cdr
		in.spend()
	}
}

func resumeSetq(in *Interp, f *frame) {
	in.pop()
	in.set(in.car(f.rest), in.value)
	in.evalSetq(f.form, in.cdr(in.cdr(f.rest)))
}

func (in *Interp) set(name, v Value) Value {
	symbol := in.asVariable(name)
	symbol.value, symbol.hasValue = v, true
	return v
}

// evalLet starts the next of a let's values. After the last it binds them all.
func (in *Interp) evalLet(f *frame) {
	form := f.form
	if in.at = form; f.rest != nil {
		var initial Value
		if spec, isList := in.car(f.rest).(*Cons); isList {
			initial = in.car(spec.Cdr)
		}
		f.rest = in.cdr(f.rest)
		in.eval(initial)
		return
	}
	values := in.values[f.base:]
	f.resume = leave
	for spec := in.car(form.Cdr); spec != nil && len(values) > 0; spec, values = in.cdr(spec), values[1:] {
		target := in.car(spec)
		if list, isList := target.(*Cons); isList {
			target = list.Car
		}
		if isCons(target) {
			in.bindPattern(target, values[0], nil)
		} else {
			in.bind(in.asVariable(target), values[0])
		}
	}
	in.value = nil
	in.evalBody(form, in.cdr(form.Cdr))
}

func resumeLet(in *Interp, f *frame) {
	in.pushValue(in.value)
	in.evalLet(f)
}

func evalProg(in *Interp, form *Cons) {
	variables := in.car(form.Cdr)
	for cell := range in.cells(variables) {
		if isCons(cell.Car) {
			in.eval(in.form("let", variables, in.Cons(in.word("prog"), in.Cons(nil, in.cdr(form.Cdr)))))
			return
		}
	}
	in.push(resumeProg, form, in.cdr(form.Cdr)).role = roleProg
	for cell := range in.cells(variables) {
		in.bind(in.asVariable(cell.Car), nil)
	}
}

func resumeProg(in *Interp, f *frame) {
	for cell := in.asList(f.rest); cell != nil; cell = in.asList(cell.Cdr) {
		in.spend()
		if statement, isCall := cell.Car.(*Cons); isCall {
			in.top().rest, in.next = cell.Cdr, statement
			return
		}
	}
	in.value = nil
	leave(in, f)
}

// enclosingProg returns the newest prog among the first depth frames that
// belongs to the running function, or raises an error.
func (in *Interp) enclosingProg(depth int, complaint string) int {
	for depth--; in.frames[depth].role != roleProg; depth-- {
		f := &in.frames[depth]
		if f.role == roleBorder || f.role == roleFunction || f.role == roleProtect {
			in.Failf("%s", complaint)
		}
	}
	return depth
}

func evalGo(in *Interp, form *Cons) {
	if computed, isCall := in.car(form.Cdr).(*Cons); isCall {
		in.then(form, in.goTo)
		in.eval(computed)
		return
	}
	in.goTo(in.car(form.Cdr))
}

func (in *Interp) goTo(label Value) {
	for depth := len(in.frames); ; {
		depth = in.enclosingProg(depth, "no prog or do around this go has its label")
		for cell := range in.cells(in.cdr(in.frames[depth].form.Cdr)) {
			if cell.Car != label {
				continue
			}
			if depth+1 < len(in.frames) {
				in.unwind(depth + 1)
			}
			in.top().rest = cell.Cdr
			return
		}
	}
}

func evalCase(in *Interp, form *Cons) {
	in.then(form, func(key Value) {
		in.value = nil
		for cell := range in.cells(in.cdr(form.Cdr)) {
			if in.caseApplies(in.car(cell.Car), key) {
				in.evalBody(form, in.cdr(cell.Car))
				return
			}
		}
	})
	in.eval(in.car(form.Cdr))
}

func (in *Interp) caseApplies(keys, key Value) bool {
	if word, isWord := keys.(*Symbol); isWord && (word == in.t || word.name == "otherwise") {
		return true
	}
	if !isCons(keys) {
		return eq(keys, key)
	}
	return in.member(key, keys, eq) != nil
}
