// Package lisp is an interpreter in the manner of Franz Lisp: variables are
// dynamic, and a function is a lambda, an nlambda, a lexpr or a macro.
//
// It keeps its own stack, so it can pause in the middle of an evaluation: to
// let its host show a function call, or to have a goal solved. Its data lives
// apart from the host's terms, and is copied across.
package lisp

import (
	"math/big"

	"github.com/byrd-debugger/byrd/engine"
)

// A Value is a Lisp object. Go's nil is Lisp's nil.
type Value interface{ isValue() }

// The values that hold no other values.
type (
	// Int is an integer that fits 64 bits.
	Int int64
	// Float is a floating-point number.
	Float float64

	bignum struct {
		*big.Int
		stamp uint64 // of the last walk that counted it
	}
	str struct {
		text  string
		stamp uint64
	}
)

// A Symbol is a name, with a value, a function and properties.
type Symbol struct {
	name     string
	id       engine.Symbol
	value    Value
	hasValue bool
	constant bool
	function *Function
	builtin  *Function // what function goes back to
	plist    Value
}

// A Cons is a list cell.
type Cons struct {
	Car, Cdr Value

	place int32  // in Interp.places; 0 is none
	addr  int32  // of its twin among the host's terms
	stamp uint64 // addr holds while this is Interp.stamp
}

func (Int) isValue()       {}
func (Float) isValue()     {}
func (*str) isValue()      {}
func (*bignum) isValue()   {}
func (*Symbol) isValue()   {}
func (*Cons) isValue()     {}
func (*Function) isValue() {}
func (*port) isValue()     {}

// ID returns the symbol's number among the host's terms.
func (s *Symbol) ID() engine.Symbol { return s.id }

// HasValue reports whether the symbol is a variable that is bound or set.
func (s *Symbol) HasValue() bool { return s.hasValue && !s.constant }

// A Place is where a list was read. The zero Place is none.
type Place struct {
	Source *engine.Source
	Span   engine.Span
}

// PlaceOf returns where a list was read.
func (in *Interp) PlaceOf(list *Cons) Place { return in.places[list.place] }

// Symbol returns the symbol with a number, or nil for that of nil.
func (in *Interp) Symbol(id engine.Symbol) Value {
	if id == engine.Nil.Symbol() {
		return nil
	}
	return in.symbolAt(id)
}

func (in *Interp) symbolAt(id engine.Symbol) *Symbol {
	if missing := int(id) + 1 - len(in.symbols); missing > 0 {
		in.symbols = append(in.symbols, make([]*Symbol, missing)...)
	}
	if in.symbols[id] == nil {
		in.symbols[id] = &Symbol{name: in.table.Name(id), id: id}
	}
	return in.symbols[id]
}

// word returns one of the language's own symbols.
func (in *Interp) word(name string) *Symbol { return in.symbolAt(in.table.Intern(name)) }

// intern returns the symbol that the reader would give for a name.
func (in *Interp) intern(name string) Value {
	in.charge(symbolBytes + len(name))
	return in.Symbol(in.names.Intern(name))
}

func (in *Interp) newString(text string) Value {
	in.charge(len(text))
	return &str{text: text}
}

func (in *Interp) truth(holds bool) Value {
	if holds {
		return in.t
	}
	return nil
}

// Cons returns a new list cell.
func (in *Interp) Cons(car, cdr Value) *Cons {
	in.charge(consBytes)
	return &Cons{Car: car, Cdr: cdr}
}

// List returns a new list.
func (in *Interp) List(items ...Value) Value { return in.listOnto(items, nil) }

func (in *Interp) listOnto(items []Value, tail Value) Value {
	for i := len(items) - 1; i >= 0; i-- {
		tail = in.Cons(items[i], tail)
	}
	return tail
}

// form returns a call of one of the language's own functions.
func (in *Interp) form(name string, args ...Value) Value {
	return in.Cons(in.word(name), in.List(args...))
}

func (in *Interp) quoted(v Value) Value { return in.List(in.quote, v) }

// A builder makes a list from its front.
type builder struct {
	list Value
	last *Cons
}

func (b *builder) add(in *Interp, item Value) {
	cell := in.Cons(item, nil)
	b.end(cell)
	b.last = cell
}

func (b *builder) end(tail Value) Value {
	if b.last == nil {
		b.list = tail
	} else {
		b.last.Cdr = tail
	}
	return b.list
}

// cells yields the cells of a list, up to the first tail that is no cell. It
// raises an error for a circular list, and for an atom that is not nil.
func (in *Interp) cells(list Value) func(yield func(*Cons) bool) {
	return func(yield func(*Cons) bool) {
		var earlier *Cons
		for cell, n := in.asList(list), 1; cell != nil; n++ {
			next, _ := cell.Cdr.(*Cons)
			if !yield(cell) {
				return
			}
			if n&(n-1) == 0 {
				earlier = cell
			}
			if cell = next; cell == earlier {
				in.Failf("%s is a circular list", in.Brief(list))
			}
		}
	}
}

// Items returns the elements of a list.
func (in *Interp) Items(list Value) []Value {
	var items []Value
	for cell := range in.cells(list) {
		items = append(items, cell.Car)
	}
	return items
}

func (in *Interp) asList(v Value) *Cons {
	cell, isCell := v.(*Cons)
	if !isCell && v != nil {
		in.expected("a list", v)
	}
	return cell
}

func (in *Interp) car(v Value) Value {
	if cell := in.asList(v); cell != nil {
		return cell.Car
	}
	return nil
}

func (in *Interp) cdr(v Value) Value {
	if cell := in.asList(v); cell != nil {
		return cell.Cdr
	}
	return nil
}

func (in *Interp) second(v Value) Value { return in.car(in.cdr(v)) }

func (in *Interp) asCons(v Value) *Cons {
	cell, isCell := v.(*Cons)
	if !isCell {
		in.expected("a list with an element", v)
	}
	return cell
}

func (in *Interp) asSymbol(v Value) *Symbol {
	symbol, isSymbol := v.(*Symbol)
	if v == nil {
		in.Failf("nil cannot be given a value, a definition or a property")
	}
	if !isSymbol {
		in.expected("a symbol", v)
	}
	return symbol
}

func (in *Interp) asVariable(v Value) *Symbol {
	symbol := in.asSymbol(v)
	if symbol.constant {
		in.Failf("%s is a constant, and cannot be a variable", symbol.name)
	}
	return symbol
}

func (in *Interp) asInt(v Value) int {
	n, isInt := v.(Int)
	if !isInt {
		in.expected("a small integer", v)
	}
	return int(n)
}

func isCons(v Value) bool {
	_, isCell := v.(*Cons)
	return isCell
}

func isSymbol(v Value) bool {
	_, is := v.(*Symbol)
	return is || v == nil
}

// eq holds for one object, and for equal numbers of one kind or equal strings.
func eq(a, b Value) bool {
	switch x := a.(type) {
	case *bignum:
		y, isBig := b.(*bignum)
		return isBig && x.Cmp(y.Int) == 0
	case *str:
		y, isString := b.(*str)
		return isString && x.text == y.text
	default:
		return a == b
	}
}

// equal remembers the pairs that it has met once the walk is long, so it ends on circular lists.
func (in *Interp) equal(a, b Value) bool {
	const trusted = 1 << 22
	var (
		room    [8][2]Value
		pending = room[:0]
		met     map[[2]*Cons]bool
	)
	for steps := 0; ; steps++ {
		if steps == trusted {
			met = map[[2]*Cons]bool{}
		}
		x, _ := a.(*Cons)
		y, _ := b.(*Cons)
		switch {
		case x == nil || y == nil:
			if !eq(a, b) {
				return false
			}
		case x != y && (met == nil || !met[[2]*Cons{x, y}]):
			if met != nil {
				met[[2]*Cons{x, y}] = true
			}
			pending, a, b = append(pending, [2]Value{x.Cdr, y.Cdr}), x.Car, y.Car
			continue
		}
		if len(pending) == 0 {
			return true
		}
		a, b = pending[len(pending)-1][0], pending[len(pending)-1][1]
		pending = pending[:len(pending)-1]
	}
}
