package eval

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

// A builtin is an operator that needs no clauses. It has one of run, search and transfer.
type builtin struct {
	name        string
	least, most int // arguments
	inline      inlining
	isTest      bool // its value is true or false
	prints      bool
	acts        bool // it reads or changes more than its arguments

	// run takes dereferenced arguments, and returns the value, or 0 to fail.
	run      func(w *world, args []cell) cell
	search   func(w *world, args []cell) (int, func(i int, args []cell) cell)
	transfer func(w *world, args []cell, value cell) machine.Transfer
}

// An inlining is the machine's own operator that does the same as a built-in.
type inlining struct {
	operator string
	form     inlineForm
}

type inlineForm uint8

const (
	notInline inlineForm = iota
	unaryFunction
	byOne      // the operator with 1 on its right
	leftFold   // of two numbers or more
	ofIntegers // a function of two, which the machine has for integers only
	unaryTest
	binaryTest
)

const many = wording.Many

// Builtins is the table of the built-in operators. It never changes.
type Builtins struct {
	byName map[string]*builtin
	names  []string
}

// NewBuiltins returns the table.
func NewBuiltins() *Builtins {
	table := &Builtins{byName: map[string]*builtin{}}
	for _, b := range slices.Concat(primitives(), numberBuiltins(), numberTests(), dataBuiltins(), textBuiltins()) {
		table.byName[b.name], table.names = &b, append(table.names, b.name)
	}
	return table
}

// Nature tells whether a name is a built-in's, and if so whether it only works out a
// value from its arguments, or at most prints besides.
func (t *Builtins) Nature(name string) (isBuiltin, isPure, isRepeatable bool) {
	b := t.byName[name]
	return b != nil, b != nil && !b.acts && !b.prints, b != nil && !b.acts
}

// Names returns those of all the built-ins.
func (t *Builtins) Names() []string { return t.names }

func function(name string, least, most int, run func(*world, []cell) cell) builtin {
	return builtin{name: name, least: least, most: most, run: run}
}

func test(name string, least, most int, holds func(*world, []cell) bool) builtin {
	b := function(name, least, most, func(w *world, args []cell) cell { return term.Bool(holds(w, args)) })
	b.isTest = true
	return b
}

func (b builtin) inlineAs(form inlineForm, operator string) builtin {
	b.inline = inlining{operator, form}
	return b
}

func builtinShown(name string) *engine.Pred {
	return &engine.Pred{Name: name, Arity: anyArity, Library: true}
}

// builtinFor returns the built-in that a call goes to, or nil. The program's own clauses come first.
func (w *world) builtinFor(name string, arity int) *builtin {
	b := w.builtins.byName[name]
	if b == nil || w.index.defines(name, arity) && !isSyntax(name, arity) {
		return nil
	}
	return b
}

// isSyntax reports whether a call is lowered in a way of its own, so that no clause can stand for it.
func isSyntax(name string, arity int) bool {
	return controlGoal(name) != "" || name == syntax.Is && arity == 2
}

// A builtinUse is one form in which a built-in is called.
type builtinUse struct {
	builtin *builtin
	arity   int  // with anyArity its goal is an Apply
	asTest  bool // its box has no value
}

func (w *world) builtinPred(b *builtin, arity int, asTest bool) *machine.Pred {
	use := builtinUse{b, arity, asTest}
	p := w.builtinPreds[use]
	if p == nil {
		p = w.defineBuiltin(use)
		p.Shown, p.Valued, w.builtinPreds[use] = builtinShown(b.name), !asTest, p
	}
	return p
}

func (w *world) defineBuiltin(use builtinUse) *machine.Pred {
	m, b, last := w.m, use.builtin, use.arity
	if last == anyArity {
		last = 2
	}
	name := "Builtin " + strconv.Itoa(len(w.builtinPreds))
	gives := func(value, wanted cell) bool {
		return value != 0 && value != w.symbols.unknown && m.Unify(wanted, value)
	}
	switch {
	case b.name == syntax.Tup && use.arity == anyArity: // which need not know them all
		return m.Define(name, last+1, func(args []cell) bool { return m.Unify(args[last], args[1]) })
	case b.run != nil:
		return m.Define(name, last+1, func(args []cell) bool { return gives(b.run(w, w.operands(use, args)), args[last]) })
	case b.transfer != nil:
		return m.DefineTransfer(name, last+1, func(args []cell) machine.Transfer { return b.transfer(w, w.operands(use, args), args[last]) })
	default:
		return m.DefineNondet(name, last+1, func(args []cell) (machine.Retry, bool) {
			n, attempt := b.search(w, w.operands(use, args))
			return machine.Each(n, func(i int, args []cell) bool { return gives(attempt(i, w.operands(use, args)), args[last]) })
		})
	}
}

// operands returns the arguments that the user has given a built-in, if their number is right.
func (w *world) operands(use builtinUse, args []cell) []cell {
	b := use.builtin
	if use.arity != anyArity {
		args = args[:use.arity]
	} else if _, tail := w.m.SkipList(args[1]); tail == engine.Nil {
		args = w.m.Items(args[1])
	} else {
		panic(w.errorf("%s needs a whole list of arguments after its bar", b.name))
	}
	if len(args) < b.least || len(args) > b.most {
		panic(w.errorf("%s", wording.WrongCount(b.name, b.least, b.most, len(args))))
	}
	return args
}

func (w *world) errorf(format string, args ...any) *term.Ball {
	return w.m.Error(w.m.NewString(fmt.Sprintf(format, args...)))
}

func (w *world) notation() terms.Notation { return terms.Notation{Style: w.style} }
