package lisp

import (
	"math/big"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// Lisp sees a logic variable _x as the list (? x), and one that a run has made
// as (? g 17).

// LogicVariable returns the variable of a name without its underscore. number is 0 for none.
func (in *Interp) LogicVariable(name string, number int) Value {
	if number == 0 {
		return in.List(in.variable, in.intern(name))
	}
	return in.List(in.variable, in.intern(name), Int(number))
}

// A VariableName is a logic variable as Lisp holds it.
type VariableName struct {
	Name   string
	Number int
}

// String returns the name as a clause has it.
func (v VariableName) String() string {
	if v.Number == 0 {
		return "_" + v.Name
	}
	return "_" + v.Name + "-" + strconv.Itoa(v.Number)
}

func variableName(list *Cons) (VariableName, bool) {
	head, _ := list.Car.(*Symbol)
	rest, _ := list.Cdr.(*Cons)
	if head == nil || head.name != "?" || rest == nil {
		return VariableName{}, false
	}
	name, isName := rest.Car.(*Symbol)
	if !isName && rest.Car != nil {
		return VariableName{}, false
	}
	found := VariableName{Name: "nil"}
	if isName {
		found.Name = name.name
	}
	if last, numbered := rest.Cdr.(*Cons); numbered {
		number, isInt := last.Car.(Int)
		found.Number = int(number)
		return found, isInt && last.Cdr == nil
	}
	return found, rest.Cdr == nil
}

func isLogicVariable(v Value) bool {
	list, is := v.(*Cons)
	if is {
		_, is = variableName(list)
	}
	return is
}

// Forget must be called when the terms that were imported or exported may have
// moved or gone. Until then a list is copied only once.
func (in *Interp) Forget() { in.stamp++ }

// Import copies a term. variable gives the value for an unbound variable.
func (in *Interp) Import(terms *engine.Terms, term engine.Cell, variable func(engine.Cell) Value) Value {
	im := importer{in: in, terms: terms, variable: variable}
	return im.run(term)
}

// ImportForm copies a form that was read, with the places of its lists if source is not nil.
func (in *Interp) ImportForm(terms *engine.Terms, form *sexpr.Form, source *engine.Source) Value {
	defer in.Forget()
	names := make(map[engine.Cell]string, len(form.Vars))
	for _, v := range form.Vars {
		names[v.Cell] = v.Name[1:]
	}
	im := importer{in: in, terms: terms, form: form, source: source, variable: func(v engine.Cell) Value {
		if name, named := names[v]; named {
			return in.LogicVariable(name, 0)
		}
		return in.anonymous
	}}
	return im.run(form.Term)
}

type importer struct {
	in       *Interp
	terms    *engine.Terms
	variable func(engine.Cell) Value
	form     *sexpr.Form
	source   *engine.Source
	pending  []*Cons       // their parts are still to be copied
	made     map[int]*Cons // nil unless the term has proved to share or loop
}

func (im *importer) run(term engine.Cell) Value {
	if v, whole := im.attempt(term); whole {
		return v
	}
	im.made, im.pending = map[int]*Cons{}, nil
	v, _ := im.attempt(term)
	return v
}

func (im *importer) attempt(term engine.Cell) (v Value, whole bool) {
	v = im.value(term)
	if im.source != nil {
		im.place(v, im.form.Span)
	}
	for budget := len(im.terms.Cells); len(im.pending) > 0; budget-- {
		if budget < 0 && im.made == nil {
			return nil, false
		}
		cell := im.pending[len(im.pending)-1]
		im.pending = im.pending[:len(im.pending)-1]
		cell.Cdr = im.value(im.terms.Cells[cell.addr+1])
		cell.Car = im.value(im.terms.Cells[cell.addr])
		if im.source != nil {
			im.place(cell.Car, im.form.SpanAt(int(cell.addr)))
		}
	}
	return v, true
}

func (im *importer) place(v Value, span engine.Span) {
	if list, isList := v.(*Cons); isList {
		list.place = int32(len(im.in.places))
		im.in.places = append(im.in.places, Place{im.source, span})
	}
}

func (im *importer) value(c engine.Cell) Value {
	in, terms := im.in, im.terms
	switch c = terms.Deref(c); c.Kind() {
	case engine.Int:
		return Int(c.Int())
	case engine.Atom:
		return in.Symbol(c.Symbol())
	case engine.Pair:
		if im.made != nil && im.made[c.Addr()] != nil {
			return im.made[c.Addr()]
		}
		cell := in.Cons(nil, nil)
		cell.addr, cell.stamp = int32(c.Addr()), in.stamp
		if im.pending = append(im.pending, cell); im.made != nil {
			im.made[c.Addr()] = cell
		}
		return cell
	case engine.Boxed:
		switch terms.BoxKind(c) {
		case engine.Float:
			return Float(terms.Float(c))
		case engine.String:
			return in.newString(terms.Text(c))
		default:
			return in.integer(terms.Integer(c))
		}
	default:
		return im.variable(c)
	}
}

// Export copies a value into terms. variable gives the cell for a logic variable,
// and is asked once for each until Forget.
func (in *Interp) Export(terms *engine.Terms, v Value, variable func(VariableName) engine.Cell) engine.Cell {
	var room [8]*Cons
	pending := room[:0]
	convert := func(v Value) engine.Cell {
		cell, isCell := v.(*Cons)
		if !isCell {
			return in.exportAtom(terms, v)
		}
		if name, is := variableName(cell); is {
			return in.exportVariable(name, variable)
		}
		if cell.stamp != in.stamp {
			cell.addr, cell.stamp = int32(terms.NewPair(engine.Nil, engine.Nil).Addr()), in.stamp
			pending = append(pending, cell)
		}
		return engine.PointerCell(engine.Pair, int(cell.addr))
	}
	root := convert(v)
	for len(pending) > 0 {
		cell := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		car, cdr := convert(cell.Car), convert(cell.Cdr)
		terms.Cells[cell.addr], terms.Cells[cell.addr+1] = car, cdr
	}
	return root
}

func (in *Interp) exportVariable(name VariableName, variable func(VariableName) engine.Cell) engine.Cell {
	if in.exportedAt != in.stamp {
		in.exported, in.exportedAt = map[VariableName]engine.Cell{}, in.stamp
	}
	cell, known := in.exported[name]
	if !known {
		cell = variable(name)
		in.exported[name] = cell
	}
	return cell
}

func (in *Interp) exportAtom(terms *engine.Terms, v Value) engine.Cell {
	switch v := v.(type) {
	case Int:
		if v >= engine.MinInt && v <= engine.MaxInt {
			return engine.IntCell(int64(v))
		}
		return terms.NewInteger(big.NewInt(int64(v)))
	case *Symbol:
		if v == in.anonymous {
			return terms.NewVar()
		}
		return engine.AtomCell(v.id)
	case *bignum:
		return terms.NewInteger(v.Int)
	case Float:
		return terms.NewFloat(float64(v))
	case *str:
		return terms.NewString(v.text)
	case *Function:
		return engine.AtomCell(v.Name.id)
	case *port:
		return terms.NewAtom("%" + v.name)
	default:
		return engine.Nil
	}
}

// An Exporter copies values that share their logic variables into a store.
type Exporter struct {
	Vars []machine.NamedVar // the variables so far, oldest first

	in    *Interp
	terms *engine.Terms
}

// NewExporter returns an exporter whose variables are all new. Call Forget
// when it has done its work.
func (in *Interp) NewExporter(terms *engine.Terms) *Exporter {
	in.Forget()
	return &Exporter{in: in, terms: terms}
}

// Export copies a value.
func (e *Exporter) Export(v Value) engine.Cell { return e.in.Export(e.terms, v, e.variable) }

func (e *Exporter) variable(name VariableName) engine.Cell {
	cell := e.terms.NewVar()
	e.Vars = append(e.Vars, machine.NamedVar{Name: name.String(), Cell: cell})
	return cell
}
