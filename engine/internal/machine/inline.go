package machine

import "github.com/byrd-debugger/byrd/engine"

// maxInlineArity is the most arguments that an opBuiltin takes.
const maxInlineArity = 4

type inlineKind uint8

const (
	notInline inlineKind = iota
	inlineTrue
	inlineFail
	inlineUnify
	inlineIs
	inlineCompare   // arg is the orders that hold
	inlineType      // arg is a typeSet
	inlineIdentical // arg is 1 for the negation
	inlineSum       // X + Y = Z, where one of the three is a variable that is new
)

// An inlineForm says which instructions stand for a call of a built-in.
type inlineForm struct {
	kind inlineKind
	arg  uint16
}

// A typeSet has a bit for each kind of cell, and then one for each kind of box.
type typeSet uint16

const (
	typeVar      typeSet = 1<<engine.Var | 1<<engine.AttVar
	typeCompound typeSet = 1<<engine.Struct | 1<<engine.Pair
	typeAtom     typeSet = 1 << engine.Atom
	typeFloat    typeSet = 256 << engine.Float
	typeString   typeSet = 256 << engine.String
	typeInteger  typeSet = 1<<engine.Int | 256<<engine.BigInt
	typeRational         = typeInteger | 256<<engine.Rational
	typeNumber           = typeRational | typeFloat
	typeReserved typeSet = 1 << 15
)

func (m *Machine) typeOf(c Cell) typeSet {
	if c.Kind() == engine.Boxed {
		return 256 << m.BoxKind(c)
	}
	if c == engine.Nil && m.ReservesNil {
		return typeReserved
	}
	return 1 << c.Kind()
}

// defineInline defines the built-ins that have instructions. Their Go functions
// serve calls that are traced or dispatched.
func (m *Machine) defineInline() {
	define := func(name string, arity int, form inlineForm, run Det) {
		p := m.Define(name, arity, run)
		p.inline, p.isTest = form, form.kind != inlineUnify && form.kind != inlineIs
	}
	define("true", 0, inlineForm{kind: inlineTrue}, func([]Cell) bool { return true })
	define("fail", 0, inlineForm{kind: inlineFail}, func([]Cell) bool { return false })
	define("false", 0, inlineForm{kind: inlineFail}, func([]Cell) bool { return false })
	define("=", 2, inlineForm{kind: inlineUnify}, func(args []Cell) bool { return m.Unify(args[0], args[1]) })
	define(`\=`, 2, inlineForm{}, func(args []Cell) bool { return !m.Unifiable(args[0], args[1]) })
	define("==", 2, inlineForm{inlineIdentical, 0}, func(args []Cell) bool { return m.Identical(args[0], args[1]) })
	define(`\==`, 2, inlineForm{inlineIdentical, 1}, func(args []Cell) bool { return !m.Identical(args[0], args[1]) })
	define("is", 2, inlineForm{kind: inlineIs}, func(args []Cell) bool {
		return m.Unify(args[0], m.Arith.Cell(m.Arith.Eval(args[1])))
	})
	for _, comparison := range []struct {
		name   string
		orders uint8
	}{
		{"<", less}, {"=<", less | equal}, {"=:=", equal},
		{">", greater}, {">=", greater | equal}, {`=\=`, less | greater | unordered},
	} {
		define(comparison.name, 2, inlineForm{inlineCompare, uint16(comparison.orders)}, func(args []Cell) bool {
			return m.orderOfValues(args[0], args[1])&comparison.orders != 0
		})
	}
	for _, test := range []struct {
		name  string
		types typeSet
	}{
		{"var", typeVar}, {"nonvar", ^typeVar}, {"attvar", 1 << engine.AttVar}, {"atom", typeAtom},
		{"integer", typeInteger}, {"float", typeFloat}, {"rational", typeRational}, {"number", typeNumber},
		{"string", typeString}, {"atomic", typeAtom | typeReserved | typeNumber | typeString},
		{"compound", typeCompound}, {"callable", typeAtom | typeCompound},
	} {
		define(test.name, 1, inlineForm{inlineType, uint16(test.types)}, func(args []Cell) bool {
			return m.typeOf(args[0])&test.types != 0
		})
	}
}
