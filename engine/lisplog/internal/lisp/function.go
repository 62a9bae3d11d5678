package lisp

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// Kind tells how a function takes its arguments.
type Kind uint8

// The kinds of function.
const (
	Lambda  Kind = iota // their values
	Lexpr               // their values, in any number, through arg
	Nlambda             // as they are written
	Macro               // the whole form, which it turns into another
)

const many = wording.Many

// A Function is built in, or written in Lisp.
type Function struct {
	Name *Symbol // nil for a lambda expression
	Kind Kind
	// Acts marks a built-in that changes something, or learns from outside.
	Acts bool
	// Definition is (lambda parameters form...) or its like; nil for a built-in.
	Definition *Cons
	// Form is the defun or other form that defines it.
	Form *Cons

	least, most int
	parameters  []*Symbol
	pattern     *Cons // a defmacro's parameters are its Car
	body        Value

	subr    func(*Interp, []Value) Value
	control func(in *Interp, form *Cons, args []Value) // it starts what gives the value
	special func(*Interp, *Cons)                       // the same, on the form
	rewrite func(first, rest Value) Value              // of a special form that stands for another
}

// Parameters returns the names of the function's variables.
func (fn *Function) Parameters() []string {
	names := make([]string, len(fn.parameters))
	for i, parameter := range fn.parameters {
		names[i] = parameter.name
	}
	return names
}

// IsBuiltin reports whether the function is the language's own.
func (fn *Function) IsBuiltin() bool { return fn.Definition == nil }

// Function returns the function of a name, or nil.
func (in *Interp) Function(name engine.Symbol) *Function {
	if int(name) >= len(in.symbols) || in.symbols[name] == nil {
		return nil
	}
	return in.symbols[name].function
}

// UserFunctions returns the functions that the program has defined, oldest first.
func (in *Interp) UserFunctions() []*Function {
	functions := make([]*Function, len(in.defined))
	for i, name := range in.defined {
		functions[i] = name.function
	}
	return functions
}

// Builtins returns the names of the built-in functions that are in force.
func (in *Interp) Builtins() []string {
	var names []string
	for _, symbol := range in.symbols {
		if symbol != nil && symbol.function != nil && symbol.function.IsBuiltin() {
			names = append(names, symbol.name)
		}
	}
	return names
}

// install gives a built-in to each of the names, which spaces divide.
func (in *Interp) install(names string, model Function) {
	for name := range strings.FieldsSeq(names) {
		fn := model
		fn.Name = in.word(name)
		fn.Name.function, fn.Name.builtin = &fn, &fn
	}
}

func (in *Interp) subr(names string, least, most int, run func(*Interp, []Value) Value) {
	in.install(names, Function{least: least, most: most, subr: run})
}

func (in *Interp) unary(names string, run func(Value) Value) {
	in.subr(names, 1, 1, func(_ *Interp, args []Value) Value { return run(args[0]) })
}

func (in *Interp) test(names string, holds func(Value) bool) {
	in.subr(names, 1, 1, func(in *Interp, args []Value) Value { return in.truth(holds(args[0])) })
}

func (in *Interp) action(names string, least, most int, run func(*Interp, []Value) Value) {
	in.install(names, Function{least: least, most: most, subr: run, Acts: true})
}

func (in *Interp) control(names string, least, most int, run func(*Interp, *Cons, []Value)) {
	in.install(names, Function{least: least, most: most, control: run, Acts: true})
}

func (in *Interp) special(names string, run func(*Interp, *Cons)) {
	in.install(names, Function{Kind: Nlambda, special: run})
}

// DefineCommand adds a built-in nlambda, whose arguments stay as written even in a goal.
func (in *Interp) DefineCommand(names string, run func(args []Value) Value) {
	in.install(names, Function{Kind: Nlambda, most: many, Acts: true, special: func(in *Interp, form *Cons) {
		in.value = run(in.Items(form.Cdr))
	}})
}

// DefineAction adds a built-in lambda that acts on the world.
func (in *Interp) DefineAction(names string, least, most int, run func(args []Value) Value) {
	in.action(names, least, most, func(_ *Interp, args []Value) Value { return run(args) })
}

func (in *Interp) checkCount(fn *Function, given int) {
	if given < fn.least || given > fn.most {
		in.wrongCount(fn, given)
	}
}

func (in *Interp) wrongCount(fn *Function, given int) {
	name := "the lambda expression"
	if fn.Name != nil {
		name = fn.Name.name
	}
	in.Failf("%s", wording.WrongCount(name, fn.least, fn.most, given))
}

// kindOf returns the kind of function that a lambda expression or its like makes.
func kindOf(definition *Cons) (Kind, bool) {
	if head, isSymbol := definition.Car.(*Symbol); isSymbol {
		return KindNamed(head.name)
	}
	return 0, false
}

// KindNamed returns the kind of function whose definition starts with a word.
func KindNamed(word string) (Kind, bool) {
	at := slices.Index([]string{Lambda: "lambda", Lexpr: "lexpr", Nlambda: "nlambda", Macro: "macro"}, word)
	return Kind(max(at, 0)), at >= 0
}

// asFunction returns the function of a name or a lambda expression. A name
// without one may be a variable that holds either.
func (in *Interp) asFunction(designator Value) *Function {
	if name, isName := designator.(*Symbol); isName {
		if name.function != nil {
			return name.function
		}
		if held, isName := name.value.(*Symbol); isName && held.function != nil {
			return held.function
		}
		if held, isList := name.value.(*Cons); !isList || !isDefinition(held) {
			in.undefined(name)
		}
		designator = name.value
	}
	if fn, isFunction := designator.(*Function); isFunction {
		return fn
	}
	definition, _ := designator.(*Cons)
	if definition == nil || !isDefinition(definition) {
		in.expected("a function", designator)
	}
	return in.newFunction(definition)
}

func isDefinition(list *Cons) bool {
	_, is := kindOf(list)
	return is
}

func (in *Interp) newFunction(definition *Cons) *Function {
	kind, _ := kindOf(definition)
	fn := &Function{Kind: kind, Definition: definition, body: in.cdr(definition.Cdr)}
	required, open := true, false
	for _, parameter := range in.Items(in.car(definition.Cdr)) {
		marker := markerOf(parameter)
		if list, hasDefault := parameter.(*Cons); hasDefault && !required {
			parameter = list.Car
		}
		switch marker {
		case "":
			fn.parameters = append(fn.parameters, in.asVariable(parameter))
			if required {
				fn.least++
			}
			if required || open {
				fn.most++
			}
		case "&rest", "&body":
			required, open, fn.most = false, false, many
		default:
			required, open = false, marker == "&optional"
		}
	}
	switch {
	case kind == Lambda:
	case kind != Nlambda && len(fn.parameters) != 1:
		in.Failf("a %s has one parameter", in.Brief(definition.Car))
	case kind != Macro:
		fn.least, fn.most = 0, many
	}
	return fn
}

// markerOf returns the name of a word such as &optional, or "".
func markerOf(parameter Value) string {
	if word, isWord := parameter.(*Symbol); isWord {
		switch word.name {
		case "&optional", "&rest", "&body", "&aux":
			return word.name
		}
	}
	return ""
}

// bindPattern binds the symbols of a pattern to the parts of a value that lie
// where they do. It returns body, after the forms that set what is missing.
func (in *Interp) bindPattern(pattern, value, body Value) Value {
	var defaults builder
	for pending := [][2]Value{{pattern, value}}; len(pending) > 0; pending = pending[1:] {
		pattern, value = pending[0][0], pending[0][1]
		marker := ""
		for cell, more := pattern.(*Cons); more; cell, more = pattern.(*Cons) {
			in.spend()
			part, isList := cell.Car.(*Cons)
			switch pattern = cell.Cdr; {
			case markerOf(cell.Car) != "":
				marker = markerOf(cell.Car)
				continue
			case marker == "&rest" || marker == "&body":
				in.bind(in.asVariable(cell.Car), value)
				value = nil
			case isList && marker == "":
				pending = append(pending, [2]Value{part, in.car(value)})
			case isList:
				if in.bind(in.asVariable(part.Car), in.car(value)); value == nil {
					defaults.add(in, in.form("setq", part.Car, in.car(part.Cdr)))
				}
			case cell.Car != nil:
				in.bind(in.asVariable(cell.Car), in.car(value))
			}
			value = in.cdr(value)
		}
		if pattern != nil {
			in.bind(in.asVariable(pattern), value)
		}
	}
	return defaults.end(body)
}
