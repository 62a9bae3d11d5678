package system

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// operator returns the machine's name for a function of two or more numbers, or "".
func operator(function string) string {
	switch function {
	case "plus", "add", "sum", "+":
		return "+"
	case "difference", "diff", "-":
		return "-"
	case "times", "product", "*":
		return "*"
	case "quotient", "/", "//":
		return "//"
	case "remainder", "mod":
		return "rem"
	case "max", "min":
		return function
	default:
		return ""
	}
}

func isArithmetic(call application) bool {
	if operator(call.builtin) == "rem" {
		return len(call.args) == 2
	}
	return call.is(1, "add1 1+ sub1 1- minus abs") || len(call.args) >= 2 && operator(call.builtin) != ""
}

// number returns an expression as the machine evaluates it. Its operands are of the wanted sort.
func (in *inliner) number(expression cell, wanted sort) cell {
	defer in.descend()()
	call := in.application(expression)
	switch {
	case expression.IsVar():
		return in.require(expression, wanted)
	case !isArithmetic(call):
		return in.require(in.value(expression), wanted)
	case call.is(1, "add1 1+"):
		return in.fold("+", append(call.args, term.Int(1)), wanted)
	case call.is(1, "sub1 1-"):
		return in.fold("-", append(call.args, term.Int(1)), wanted)
	case call.is(1, "minus"):
		return in.m.Build("-", in.number(call.args[0], wanted))
	case call.is(1, "abs"):
		return in.m.Build("abs", in.number(call.args[0], wanted))
	default:
		return in.fold(operator(call.builtin), call.args, wanted)
	}
}

func (in *inliner) fold(operator string, args []cell, wanted sort) cell {
	divides := operator == "//" || operator == "rem"
	if divides {
		wanted = sortInteger
	}
	result := in.number(args[0], wanted)
	for _, arg := range args[1:] {
		operand := in.number(arg, wanted)
		if divides && (operand.Kind() != engine.Int || operand.Int() == 0) {
			in.guard(`=\=`, operand, term.Int(0))
		}
		result = in.m.Build(operator, result, operand)
	}
	return result
}

func (in *inliner) calculate(result, expression cell) cell {
	in.add("is", result, expression)
	in.known[result] = sortNumber
	return result
}

// comparison returns the machine's name for a test of two numbers, or of one and 0, or "".
func comparison(call application) string {
	switch {
	case call.is(2, "lessp <"), call.is(1, "minusp"):
		return "<"
	case call.is(2, "greaterp >"), call.is(1, "plusp"):
		return ">"
	case call.is(2, "<="):
		return "=<"
	case call.is(2, ">="):
		return ">="
	case call.is(2, "="), call.is(1, "zerop evenp"):
		return "=:="
	case call.is(2, "/="), call.is(1, "oddp"):
		return `=\=`
	default:
		return ""
	}
}

// typeTest returns the machine's name for a test of a value's type, or "".
func typeTest(call application) string {
	switch {
	case call.is(1, "atom"):
		return "atomic"
	case call.is(1, "numberp"):
		return "number"
	case call.is(1, "fixp"):
		return "integer"
	case call.is(1, "symbolp"):
		return "atom"
	default:
		return ""
	}
}

func isTest(call application) bool {
	return comparison(call) != "" || typeTest(call) != "" || call.is(1, "null not dtpr consp") || call.is(2, "equal eq neq")
}

// condition returns a test that holds, once the goals have run, unless an expression's value is nil.
func (in *inliner) condition(expression cell) cell {
	defer in.descend()()
	switch m, call := in.m, in.application(expression); {
	case call.is(1, "evenp oddp"):
		return m.Build(comparison(call), m.Build("mod", in.number(call.args[0], sortInteger), term.Int(2)), term.Int(0))
	case comparison(call) != "":
		args := slices.Concat(call.args, []cell{term.Int(0)})
		return m.Build(comparison(call), in.number(args[0], sortNumber), in.number(args[1], sortNumber))
	case typeTest(call) != "":
		return m.Build(typeTest(call), in.value(call.args[0]))
	case call.is(1, "dtpr consp"):
		value := in.value(call.args[0])
		in.guard("nonvar", value) // which Lisp sees as a list
		return m.Build("compound", value)
	case call.is(1, "null not"):
		return in.opposite(in.condition(call.args[0]))
	case call.is(2, "equal"):
		return m.Build("==", in.value(call.args[0]), in.value(call.args[1]))
	case call.is(2, "eq"):
		return in.same(in.value(call.args[0]), in.value(call.args[1]))
	case call.is(2, "neq"):
		return in.opposite(in.same(in.value(call.args[0]), in.value(call.args[1])))
	default:
		return m.Build(`\==`, in.value(expression), engine.Nil)
	}
}

// same leaves it to Lisp to say whether two lists are one.
func (in *inliner) same(left, right cell) cell {
	if in.sortOf(right) < sortAtomic {
		in.require(left, sortAtomic)
	}
	return in.m.Build("==", left, right)
}

// opposite returns the test that holds where another does not.
func (in *inliner) opposite(test cell) cell {
	for _, pair := range [][2]string{{"<", ">="}, {">", "=<"}, {"=:=", `=\=`}, {"==", `\==`}} {
		for i, name := range pair {
			if in.m.IsNamed(test, name, 2) {
				return in.m.Build(pair[1-i], in.m.Args(test)...)
			}
		}
	}
	return in.m.NewStruct(term.SymNot, test)
}
