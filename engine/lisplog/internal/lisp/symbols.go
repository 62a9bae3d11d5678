package lisp

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
)

// defineSymbols defines the functions on symbols' values and properties.
func (in *Interp) defineSymbols() {
	in.test("symbolp litatom", isSymbol)
	in.action("set", 2, 2, func(in *Interp, args []Value) Value { return in.set(args[0], args[1]) })
	in.unary("symeval", func(name Value) Value { return in.valueOf(in.asSymbol(name)) })
	in.unary("boundp", func(name Value) Value {
		if name == nil {
			return in.Cons(nil, nil)
		}
		if symbol := in.asSymbol(name); symbol.hasValue {
			return in.Cons(nil, symbol.value)
		}
		return nil
	})
	in.action("makunbound", 1, 1, func(in *Interp, args []Value) Value {
		symbol := in.asVariable(args[0])
		symbol.value, symbol.hasValue = nil, false
		return symbol
	})
	in.action("gensym", 0, 1, gensym)
	in.unary("plist", func(holder Value) Value {
		if holder == nil {
			return nil
		}
		return *in.plistOf(holder)
	})
	in.action("setplist", 2, 2, func(in *Interp, args []Value) Value {
		in.asSymbol(args[0]).plist = args[1]
		return args[1]
	})
	in.subr("get", 2, 2, func(in *Interp, args []Value) Value {
		if _, isName := args[0].(*Symbol); !isName && !isCons(args[0]) {
			return nil
		}
		return in.second(*in.findProperty(args[0], args[1]))
	})
	in.action("putprop", 3, 3, putprop)
	in.action("remprop", 2, 2, func(in *Interp, args []Value) Value {
		link := in.findProperty(args[0], args[1])
		removed := in.cdr(*link)
		*link = in.cdr(removed)
		in.Forget()
		return removed
	})
}

func gensym(in *Interp, args []Value) Value {
	leader := "g"
	if len(args) > 0 {
		leader = in.printName(args[0])
	}
	for {
		in.gensyms++
		name := fmt.Sprintf("%s%05d", leader, in.gensyms)
		if _, taken := in.names.Lookup(name); !taken {
			return in.intern(name)
		}
	}
}

// plistOf returns where a symbol keeps its properties. A list keeps them after its first element.
func (in *Interp) plistOf(holder Value) *Value {
	if list, isList := holder.(*Cons); isList {
		return &list.Cdr
	}
	return &in.asSymbol(holder).plist
}

// findProperty returns the link to a property's name, or that at the end of the list.
func (in *Interp) findProperty(holder, name Value) *Value {
	link := in.plistOf(holder)
	for *link != nil && !eq(in.car(*link), name) {
		in.spend()
		link = &in.asCons(in.cdr(*link)).Cdr
	}
	return link
}

// putprop is (putprop symbol value property).
func putprop(in *Interp, args []Value) Value {
	if entry := *in.findProperty(args[0], args[2]); entry != nil {
		in.asCons(in.cdr(entry)).Car = args[1]
	} else {
		plist := in.plistOf(args[0])
		*plist = in.listOnto([]Value{args[2], args[1]}, *plist)
	}
	in.Forget()
	return args[1]
}

// propertyCell returns the cell that holds a symbol's property. It raises no error,
// and gives nil for one that is not among the first few.
func (in *Interp) propertyCell(holder, name engine.Symbol) *Cons {
	const mostSearched = 64
	entry, _ := in.symbolAt(holder).plist.(*Cons)
	for i, wanted := 0, in.Symbol(name); entry != nil && i < mostSearched; i++ {
		value, _ := entry.Cdr.(*Cons)
		if entry.Car == wanted || value == nil {
			return value
		}
		entry, _ = value.Cdr.(*Cons)
	}
	return nil
}

// AtomicProperty is get, for a host that is not evaluating. It reports false unless
// the property is there, and is a number or a symbol of the host's.
func (in *Interp) AtomicProperty(terms *engine.Terms, holder, name engine.Symbol) (engine.Cell, bool) {
	cell := in.propertyCell(holder, name)
	if cell == nil {
		return 0, false
	}
	if symbol, isName := cell.Car.(*Symbol); cell.Car == nil || isNumber(cell.Car) || isName && symbol == in.symbolAt(symbol.id) {
		return in.exportAtom(terms, cell.Car), true
	}
	return 0, false
}

// ChangeProperty is putprop, for a host that is not evaluating. It reports false, and
// does nothing, unless the property is there and the value is an atom or a small integer.
func (in *Interp) ChangeProperty(holder, name engine.Symbol, value engine.Cell) bool {
	cell := in.propertyCell(holder, name)
	if cell == nil || value.IsPointer() {
		return false
	}
	if value.Kind() == engine.Int {
		cell.Car = Int(value.Int())
	} else {
		cell.Car = in.Symbol(value.Symbol())
	}
	in.Forget()
	return true
}
