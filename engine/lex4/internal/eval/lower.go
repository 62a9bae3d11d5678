package eval

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/goals"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/lexicon"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// A lowering turns one definition into goals on the heap.
type lowering struct {
	*evaluator
	definition *reader.Definition
	source     engine.Symbol
	context    Cell
	goals      []Cell

	vars   []machine.NamedVar
	byName map[string]Cell
	uses   map[string]int // of each variable in the whole definition

	places *placed.Builder // of the goals
}

func (e *evaluator) newLowering(d *reader.Definition) *lowering {
	l := &lowering{evaluator: e, definition: d, source: e.m.Symbols.Intern(d.Source.Name), places: placed.NewBuilder(&e.m.Terms), context: e.m.NewVar()}
	d.Walk(func(x *reader.Expr) {
		if x.Kind != reader.Variable {
			return
		}
		if l.uses == nil {
			l.uses, l.byName = map[string]int{}, map[string]Cell{}
		}
		if l.uses[x.Text]++; l.uses[x.Text] == 1 {
			l.byName[x.Text] = e.m.NewVar()
			l.vars = append(l.vars, machine.NamedVar{Name: x.Text, Cell: l.byName[x.Text]})
		}
	})
	return l
}

func (l *lowering) place(span engine.Span) avs.Place { return avs.NewPlace(l.source, span) }

// emit adds a goal that was just built.
func (l *lowering) emit(goal Cell, span engine.Span) {
	l.places.Place(goal.Addr(), span)
	l.goals = append(l.goals, goal)
}

// apply adds a goal that ends in a place, the context and a value, and returns that value.
func (l *lowering) apply(name string, span engine.Span, value Cell, args ...Cell) Cell {
	l.emit(l.m.Build(name, append(args, Cell(l.place(span)), l.context, value)...), span)
	return value
}

// apart returns the goals that some lowering adds as one, and leaves them out of the body.
func (l *lowering) apart(lower func()) Cell {
	outer := l.goals
	l.goals = nil
	lower()
	goal := l.conjunction(l.goals)
	l.goals = outer
	return goal
}

func (l *lowering) conjunction(parts []Cell) Cell {
	if len(parts) == 0 {
		return term.Bool(true)
	}
	return l.joinRight(term.SymComma, parts)
}

func (l *lowering) joinRight(name engine.Symbol, parts []Cell) Cell {
	joined := parts[len(parts)-1]
	for _, part := range slices.Backward(parts[:len(parts)-1]) {
		joined = l.m.NewStruct(name, part, joined)
	}
	return joined
}

// template returns the arguments of a template's head.
func (l *lowering) template() []Cell {
	var args []Cell
	for i := range l.definition.Params {
		param := &l.definition.Params[i]
		if param.Kind == reader.Top || param.Kind == reader.Variable && !slices.Contains(args, l.byName[param.Text]) {
			args = append(args, l.value(param))
			continue
		}
		args = append(args, l.m.NewVar())
		l.operate(reader.Unify, args[i], l.value(param), param.Span, l.m.NewVar())
	}
	return append(args, l.m.NewVar(), l.context, l.value(&l.definition.Bodies[0]))
}

// class lowers the first so many of a variant's superclasses and operands, and
// returns the arguments of its head.
func (l *lowering) class(v variant, size int) []Cell {
	mode := l.m.NewVar()
	if top := l.program.Top; v.Supers[0].Class == top && !top.HasBases {
		mode = l.names.classMode
	}
	value := l.inherited(v.Supers[:min(size, len(v.Supers))], mode)
	value = l.joinAll(value, v.body.Args[:max(0, size-len(v.Supers))], true)
	return []Cell{mode, l.supersTerm(v.Supers), l.context, value}
}

// base is class for a base.
func (l *lowering) base(v variant, size int) []Cell {
	if v.Home == nil {
		span := l.definition.Supers.Span
		l.emit(l.clashGoal(l.statement(lexicon.Homeless(v.Rule), l.place(span))), span)
		return []Cell{l.m.NewVar(), l.context, l.m.NewVar()}
	}
	value := l.inherited(v.Supers[:min(size, len(v.Supers))], l.names.classMode)
	if operands := v.body.Args[:max(0, size-len(v.Supers))]; len(operands) > 0 {
		own := l.joinAll(l.result(&operands[0]), operands[1:], true)
		value = l.operate(reader.Assign, value, own, engine.Span{Start: operands[0].From, End: v.body.Span.End}, l.m.NewVar())
	}
	return []Cell{l.m.NewAtom(v.Home.Name), l.context, value}
}

func (l *lowering) inherited(supers []lexicon.Super, mode Cell) Cell {
	value := l.m.NewVar()
	for i, super := range supers {
		switch name := l.m.NewAtom(super.Name); {
		case super.Class == l.program.Top && mode == l.names.classMode:
		case i == 0:
			l.apply(goals.Class, super.Span, value, name, mode)
		default:
			value = l.operate(reader.Unify, value, l.apply(goals.Class, super.Span, l.m.NewVar(), name, mode), super.Span, l.m.NewVar())
		}
	}
	return value
}

func (l *lowering) operate(operator reader.Operator, left, right Cell, span engine.Span, value Cell) Cell {
	return l.apply(goals.OperatorPrefix+string(operator), span, value, left, right)
}

// result is value for an expression that is no attribute's value, so that each
// of its alternatives is a branch of the clause.
func (l *lowering) result(x *reader.Expr) Cell {
	switch x.Kind {
	case reader.Chain:
		return l.joinAll(l.result(&x.Args[0]), x.Args[1:], true)
	case reader.Or:
		return l.branch(reader.Unify, l.m.NewVar(), x)
	}
	return l.value(x)
}

func (l *lowering) joinAll(left Cell, operands []reader.Expr, isResult bool) Cell {
	for i := range operands {
		switch x := &operands[i]; {
		case x.Operator.IsTest():
			left = l.test(left, x)
		case !isResult:
			left = l.operate(x.Operator, left, l.value(x), x.Joined(), l.m.NewVar())
		case x.Kind == reader.Or:
			left = l.branch(x.Operator, left, x)
		default:
			left = l.operate(x.Operator, left, l.result(x), x.Joined(), l.m.NewVar())
		}
	}
	return left
}

func (l *lowering) branch(operator reader.Operator, left Cell, x *reader.Expr) Cell {
	value, branches := l.m.NewVar(), make([]Cell, len(x.Args))
	for i := range x.Args {
		branches[i] = l.apart(func() { l.operate(operator, left, l.result(&x.Args[i]), x.Args[i].Span, value) })
	}
	l.emit(l.joinRight(term.SymSemicolon, branches), x.Span)
	return value
}

// test hands its operator the goals of the operand, whose bindings must not last.
func (l *lowering) test(left Cell, x *reader.Expr) Cell {
	var right Cell
	goal, text := l.apart(func() { right = l.folded(x) }), engine.Nil
	if goal != term.Bool(true) {
		text = l.textOf(x)
	}
	return l.apply(goals.OperatorPrefix+string(x.Operator), x.Joined(), l.m.NewVar(), left, right, text, goal)
}
