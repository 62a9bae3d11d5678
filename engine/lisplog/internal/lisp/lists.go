package lisp

import (
	"slices"
	"strings"
)

// AccessPath returns the letters of a name such as cadr, or "".
func AccessPath(name string) string {
	if at := slices.Index(ordinals(), name); at >= 0 {
		return "a" + strings.Repeat("d", at)
	}
	if name == "rest" {
		return "d"
	}
	path, isAccess := strings.CutPrefix(name, "c")
	if path, ends := strings.CutSuffix(path, "r"); isAccess && ends && strings.Trim(path, "ad") == "" {
		return path
	}
	return ""
}

func ordinals() []string {
	return []string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh"}
}

func (in *Interp) defineAccessors() {
	const longest = 4
	names := append(ordinals(), "rest")
	for paths := []string{"a", "d"}; len(paths[0]) <= longest; paths = paths[1:] {
		names, paths = append(names, "c"+paths[0]+"r"), append(paths, paths[0]+"a", paths[0]+"d")
	}
	for _, name := range names {
		path := AccessPath(name)
		in.subr(name, 1, 1, func(in *Interp, args []Value) Value {
			v := args[0]
			for i := len(path) - 1; i >= 0; i-- {
				if path[i] == 'a' {
					v = in.car(v)
				} else {
					v = in.cdr(v)
				}
			}
			return v
		})
	}
}

func (in *Interp) defineLists() {
	in.defineAccessors()
	in.test("null not", func(v Value) bool { return v == nil })
	in.test("atom", func(v Value) bool { return !isCons(v) })
	in.test("dtpr consp", isCons)
	in.test("listp", func(v Value) bool { return v == nil || isCons(v) })
	in.test("variable-p", isLogicVariable)
	in.subr("eq eql", 2, 2, func(in *Interp, args []Value) Value { return in.truth(eq(args[0], args[1])) })
	in.subr("neq", 2, 2, func(in *Interp, args []Value) Value { return in.truth(!eq(args[0], args[1])) })
	in.subr("equal", 2, 2, func(in *Interp, args []Value) Value { return in.truth(in.equal(args[0], args[1])) })
	in.subr("nequal", 2, 2, func(in *Interp, args []Value) Value { return in.truth(!in.equal(args[0], args[1])) })
	in.subr("cons", 2, 2, func(in *Interp, args []Value) Value { return in.Cons(args[0], args[1]) })
	in.subr("xcons", 2, 2, func(in *Interp, args []Value) Value { return in.Cons(args[1], args[0]) })
	in.unary("ncons", func(v Value) Value { return in.List(v) })
	in.unary("kwote", in.quoted)
	in.subr("list twolist", 0, many, func(in *Interp, args []Value) Value { return in.List(args...) })
	in.subr("list*", 1, many, func(in *Interp, args []Value) Value { return in.listOnto(args[:len(args)-1], args[len(args)-1]) })
	in.subr("append", 0, many, (*Interp).append)
	in.subr("append1", 2, 2, func(in *Interp, args []Value) Value { return in.append([]Value{args[0], in.List(args[1])}) })
	in.unary("reverse nreverse", func(list Value) (reversed Value) {
		for cell := range in.cells(list) {
			reversed = in.Cons(cell.Car, reversed)
		}
		return reversed
	})
	in.unary("length", func(list Value) Value {
		n := Int(0)
		for range in.cells(list) {
			n++
		}
		return n
	})
	in.unary("last", func(list Value) Value {
		for cell := range in.cells(list) {
			list = cell
		}
		return list
	})
	in.subr("nreconc", 2, 2, func(in *Interp, args []Value) Value {
		items := in.Items(args[0])
		slices.Reverse(items)
		return in.listOnto(items, args[1])
	})
	in.subr("ldiff", 2, 2, func(in *Interp, args []Value) Value {
		var front builder
		for cell := range in.cells(args[0]) {
			if cell == args[1] {
				break
			}
			front.add(in, cell.Car)
		}
		return front.list
	})
	in.unary("butlast", func(list Value) Value {
		items := in.Items(list)
		return in.List(items[:max(0, len(items)-1)]...)
	})
	in.subr("nthcdr", 2, 2, func(in *Interp, args []Value) Value { return in.nthcdr(in.asInt(args[0]), args[1]) })
	in.subr("nth", 2, 2, func(in *Interp, args []Value) Value { return in.car(in.nthcdr(in.asInt(args[0]), args[1])) })
	in.subr("nthelem", 2, 2, func(in *Interp, args []Value) Value { return in.car(in.nthcdr(in.asInt(args[0])-1, args[1])) })
	in.unary("copy", func(tree Value) Value { return in.replace(tree, func(Value) (Value, bool) { return nil, false }) })
	in.subr("subst dsubst", 3, 3, func(in *Interp, args []Value) Value {
		return in.replace(args[2], func(part Value) (Value, bool) { return args[0], in.equal(part, args[1]) })
	})
	in.subr("sublis", 2, 2, func(in *Interp, args []Value) Value {
		return in.replace(args[1], func(part Value) (Value, bool) {
			pair := in.assoc(part, args[0], in.equal)
			return in.cdr(pair), pair != nil
		})
	})
	in.defineSurgery()
}

// defineSurgery defines the functions that change a list in place.
func (in *Interp) defineSurgery() {
	in.action("rplaca", 2, 2, func(in *Interp, args []Value) Value {
		in.asCons(args[0]).Car = args[1]
		in.Forget()
		return args[0]
	})
	in.action("rplacd", 2, 2, func(in *Interp, args []Value) Value {
		in.asCons(args[0]).Cdr = args[1]
		in.Forget()
		return args[0]
	})
	in.action("nconc", 0, many, func(in *Interp, args []Value) Value {
		var joined builder
		for _, list := range args[:max(0, len(args)-1)] {
			in.join(&joined, list)
		}
		return joined.end(optional(args, max(0, len(args)-1)))
	})
	in.action("tconc", 2, 2, func(in *Interp, args []Value) Value {
		queue := in.asList(args[0])
		if queue == nil {
			queue = in.Cons(nil, nil)
		}
		items := builder{queue.Car, in.asList(queue.Cdr)}
		items.add(in, args[1])
		queue.Car, queue.Cdr = items.list, items.last
		in.Forget()
		return queue
	})
}

// join makes a list's own cells the next of those being built.
func (in *Interp) join(b *builder, list Value) {
	var last *Cons
	for cell := range in.cells(list) {
		last = cell
	}
	if last != nil {
		b.end(list)
		b.last = last
		in.Forget()
	}
}

func (in *Interp) append(lists []Value) Value {
	if len(lists) == 0 {
		return nil
	}
	var joined builder
	for _, list := range lists[:len(lists)-1] {
		for cell := range in.cells(list) {
			joined.add(in, cell.Car)
		}
	}
	return joined.end(lists[len(lists)-1])
}

func (in *Interp) nthcdr(n int, list Value) Value {
	if n < 0 {
		return nil
	}
	for ; n > 0 && list != nil; n-- {
		in.spend()
		list = in.cdr(list)
	}
	return list
}

// replace copies a tree, with other values for the parts that have one.
func (in *Interp) replace(tree Value, other func(part Value) (Value, bool)) Value {
	for pending := []*Value{in.hold(tree)}; len(pending) > 0; {
		slot := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if v, has := other(*slot); has {
			*slot = v
		} else if cell, isCell := (*slot).(*Cons); isCell {
			twin := in.Cons(cell.Car, cell.Cdr)
			*slot, pending = twin, append(pending, &twin.Cdr, &twin.Car)
		}
	}
	return in.release()
}
