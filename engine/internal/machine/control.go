package machine

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

const maxCallArity = 12

func (m *Machine) defineControl() {
	define := func(name string, arity int, run func() *instr) {
		p := m.definePrimitive(name, arity, predControl)
		p.control, p.Transparent, p.Locked = run, true, true
	}
	for extra := range maxCallArity {
		define("call", 1+extra, func() *instr { return m.callWith(extra) })
	}
	// These are compiled or dispatched; as predicates they keep their names taken.
	for _, name := range []engine.Symbol{term.SymComma, term.SymSemicolon, term.SymArrow, term.SymSoftArrow, term.SymColon} {
		define(m.Symbols.Name(name), 2, func() *instr { return m.toCall(m.NewStruct(name, m.x[0], m.x[1]), m.Context()) })
	}
	define("!", 0, func() *instr { return m.fixed.proceed })
	define("prolog_cut_to", 1, func() *instr {
		m.cut(max(m.MustInt(m.x[0]), m.query.level+1))
		return m.fixed.proceed
	})
	m.Define("prolog_current_choice", 1, func(args []Cell) bool { return m.Unify(args[0], term.Int(len(m.choices))) })
	define("catch", 3, m.enterCatch)
	define("$call_cleanup", 3, m.enterCleanup)
	m.Define("throw", 1, m.raise).Locked = true
	m.Define("$bag_new", 1, m.newBag)
	m.Define("$bag_add", 2, m.addToBag)
	m.Define("$bag_take", 3, m.takeBag)
}
