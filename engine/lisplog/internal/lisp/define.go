package lisp

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

func (in *Interp) defineDefiners() {
	definer := func(name string, run func(*Interp, *Cons)) {
		in.install(name, Function{Kind: Nlambda, Acts: true, special: run})
	}
	definer("defun", defun)
	definer("defmacro", defmacro)
	definer("def", func(in *Interp, form *Cons) { in.define(in.car(form.Cdr), in.asFunction(in.second(form.Cdr)), form) })
	in.action("putd", 2, 2, putd)
	in.unary("getd", func(v Value) Value {
		name, _ := v.(*Symbol)
		switch {
		case name == nil || name.function == nil:
			return nil
		case name.function.IsBuiltin():
			return name.function
		default:
			return name.function.Definition
		}
	})
}

// defun is (defun name [expr|fexpr|lexpr|macro] parameters form...). A lone
// symbol in the place of the parameters makes a lexpr.
func defun(in *Interp, form *Cons) {
	name, rest, kind := in.car(form.Cdr), in.cdr(form.Cdr), "lambda"
	if word, isWord := in.car(rest).(*Symbol); isWord {
		switch rest = in.cdr(rest); word.name {
		case "expr":
		case "fexpr":
			kind = "nlambda"
		case "lexpr", "macro":
			kind = word.name
		default:
			kind, rest = "lexpr", in.Cons(in.List(word), rest)
		}
	}
	if rest == nil {
		in.Failf("a definition needs a name and a list of parameters")
	}
	in.define(name, in.newFunction(in.Cons(in.word(kind), rest)), form)
}

func defmacro(in *Interp, form *Cons) {
	rest := in.asCons(in.cdr(form.Cdr))
	in.define(in.car(form.Cdr), &Function{Kind: Macro, Definition: in.Cons(in.word("macro"), rest), pattern: rest, body: rest.Cdr}, form)
}

func putd(in *Interp, args []Value) Value {
	if args[1] == nil {
		in.Undefine(in.asSymbol(args[0]).id)
		return nil
	}
	in.define(args[0], in.asFunction(args[1]), in.asCons(in.form("def", args[0], args[1])))
	return args[1]
}

func (in *Interp) define(name Value, model *Function, form *Cons) {
	symbol, fn := in.asSymbol(name), *model
	if symbol == in.quote {
		in.Failf("quote cannot be redefined")
	}
	in.Undefine(symbol.id)
	if fn.IsBuiltin() {
		fn.Name = model.Name // which tells what it is
	} else {
		fn.Name, fn.Form, in.defined = symbol, form, append(in.defined, symbol)
	}
	symbol.function, in.value = &fn, symbol
	in.host.Defined(symbol.id)
}

// Undefine takes away the user's function of a name, and reports whether there was one.
func (in *Interp) Undefine(name engine.Symbol) bool {
	symbol := in.symbolAt(name)
	if symbol.function == symbol.builtin {
		return false
	}
	symbol.function = symbol.builtin
	in.defined = slices.DeleteFunc(in.defined, func(other *Symbol) bool { return other == symbol })
	in.host.Defined(name)
	return true
}

// CallsIn returns the forms of a function's body that may call a user's
// function, in the order of the text.
func (in *Interp) CallsIn(fn *Function) []*Cons {
	var calls []*Cons
	met := map[*Cons]bool{}
	for pending := []Value{fn.body}; len(pending) > 0; {
		list, _ := pending[len(pending)-1].(*Cons)
		if pending = pending[:len(pending)-1]; list == nil || met[list] {
			continue
		}
		met[list] = true
		if head, isName := list.Car.(*Symbol); isName && list.place != 0 {
			if head == in.quote {
				continue
			}
			if callee := head.function; callee == nil || !callee.IsBuiltin() || callee.control != nil {
				calls = append(calls, list)
			}
		}
		pending = append(pending, list.Cdr, list.Car)
	}
	return calls
}

// Reset takes away all that the program has defined and set.
func (in *Interp) Reset() {
	for _, fn := range slices.Backward(in.UserFunctions()) {
		in.Undefine(fn.Name.id)
	}
	for _, symbol := range in.symbols {
		if symbol != nil && !symbol.constant {
			symbol.plist = nil
			if len(in.bindings) == 0 {
				symbol.value, symbol.hasValue = nil, false
			}
		}
	}
}

// Settings returns forms that would give the symbols their global values and their properties.
func (in *Interp) Settings() []Value {
	globals := map[*Symbol]binding{}
	for _, b := range slices.Backward(in.bindings) {
		globals[b.symbol] = b
	}
	var forms []Value
	for _, symbol := range in.symbols {
		if symbol == nil {
			continue
		}
		global, isHidden := globals[symbol]
		if !isHidden {
			global = binding{symbol, symbol.value, symbol.hasValue}
		}
		if _, isPort := global.value.(*port); global.hasValue && !symbol.constant && !isPort {
			forms = append(forms, in.form("setq", symbol, in.quoted(global.value)))
		}
		if symbol.plist != nil {
			forms = append(forms, in.form("setplist", in.quoted(symbol), in.quoted(symbol.plist)))
		}
	}
	return forms
}
