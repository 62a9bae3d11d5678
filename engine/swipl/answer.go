package swipl

import (
	"math"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// operators is SWI-Prolog's operator table. A change gives a new one.
type operators struct {
	all   []engine.Operator
	table *syntax.Operators
}

func newOperators(defined []engine.Operator) *operators {
	table := syntax.NewOperators()
	if defined != nil {
		table = syntax.OperatorsFrom(defined)
	}
	return &operators{table.All(), table}
}

func readOperators(m *message) *operators {
	terms := newHeap(engine.NewSymbols())
	var defined []engine.Operator
	for _, op := range terms.items(terms.build(m)) {
		if name := terms.atomText(terms.Arg(op, 2)); name != "." { // that of dicts would take a full stop for itself
			defined = append(defined, engine.Operator{Name: name, Type: terms.atomText(terms.Arg(op, 1)), Priority: int(terms.Arg(op, 0).Int())})
		}
	}
	return newOperators(defined)
}

// firstRoom is the room that the bridge gives each value of an answer unasked.
const firstRoom = 1000

// roomFor returns the room that is enough to write limit characters.
func roomFor(limit int) int {
	if limit == 0 {
		return math.MaxInt32
	}
	return limit
}

type answer struct {
	terms         *heap
	values        []machine.NamedVar
	constraints   []cell
	more, partial bool
	room          int
}

func readAnswer(m *message) *answer {
	terms := newHeap(engine.NewSymbols())
	a := &answer{terms: terms, more: m.flag(), partial: m.flag(), room: firstRoom}
	values, constraints, cycles := terms.build(m), terms.build(m), terms.build(m)
	for _, equation := range terms.items(cycles) {
		terms.unify(terms.Args(equation)[0], terms.Args(equation)[1])
	}
	for _, pair := range terms.items(values) {
		a.values = append(a.values, machine.NamedVar{Name: terms.atomText(terms.Arg(pair, 0)), Cell: terms.Arg(pair, 1)})
	}
	a.constraints = terms.items(constraints)
	return a
}

func (e *swiEngine) printer(terms *heap, limit int) prolog.Printer {
	return prolog.Printer{Terms: &terms.Terms, Operators: e.operators.table, Limit: limit, StandIns: true}
}
