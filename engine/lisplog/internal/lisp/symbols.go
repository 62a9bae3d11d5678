package lisp

import "fmt"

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
