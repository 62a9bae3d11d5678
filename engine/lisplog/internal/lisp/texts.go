package lisp

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// defineTexts defines the functions on strings and on the names of symbols.
func (in *Interp) defineTexts() {
	in.test("stringp", func(v Value) bool {
		_, is := v.(*str)
		return is
	})
	in.unary("get_pname string", func(v Value) Value { return in.newString(in.printName(v)) })
	in.unary("intern", func(v Value) Value { return in.intern(in.printName(v)) })
	in.subr("concat uconcat", 0, many, func(in *Interp, args []Value) Value { return in.intern(in.joinNames(args)) })
	in.unary("concatl", func(list Value) Value { return in.intern(in.joinNames(in.Items(list))) })
	in.subr("strcat string-append", 0, many, func(in *Interp, args []Value) Value { return in.newString(in.joinNames(args)) })
	in.unary("string-upcase", func(v Value) Value { return in.newString(strings.ToUpper(in.printName(v))) })
	in.unary("string-downcase", func(v Value) Value { return in.newString(strings.ToLower(in.printName(v))) })
	in.unary("flatc pntlen string-length", func(v Value) Value { return Int(utf8.RuneCountInString(in.printName(v))) })
	in.unary("flatsize", func(v Value) Value { return Int(utf8.RuneCountInString(in.text(v, false, 0))) })
	in.unary("explode", func(v Value) Value { return in.explode(in.text(v, false, 0), in.character) })
	in.unary("explodec", func(v Value) Value { return in.explode(in.printName(v), in.character) })
	in.unary("exploden", func(v Value) Value { return in.explode(in.printName(v), code) })
	in.unary("implode maknam", func(list Value) Value { return in.intern(in.implode(list)) })
	in.unary("readlist", func(list Value) Value { return in.readText(in.implode(list)) })
	in.unary("ascii", func(v Value) Value { return in.Symbol(in.names.Exact(string(in.asCode(v)))) })
	in.subr("getchar nthchar", 2, 2, func(in *Interp, args []Value) Value { return in.nthChar(args, in.character, nil) })
	in.subr("getcharn", 2, 2, func(in *Interp, args []Value) Value { return in.nthChar(args, code, Int(0)) })
	in.subr("substring", 2, 3, substring)
	in.subr("alphalessp string-lessp string<", 2, 2, func(in *Interp, args []Value) Value {
		return in.truth(in.printName(args[0]) < in.printName(args[1]))
	})
	in.subr("string= samepnamep", 2, 2, func(in *Interp, args []Value) Value {
		return in.truth(in.printName(args[0]) == in.printName(args[1]))
	})
	in.unary("type typep", func(v Value) Value { return in.word(typeName(v)) })
}

func typeName(v Value) string {
	switch v.(type) {
	case Int:
		return "fixnum"
	case *bignum:
		return "bignum"
	case Float:
		return "flonum"
	case *str:
		return "string"
	case *Cons:
		return "list"
	case *port:
		return "port"
	case *Function:
		return "binary"
	default:
		return "symbol"
	}
}

// printName returns a value as princ shows it.
func (in *Interp) printName(v Value) string {
	switch v := v.(type) {
	case *Symbol:
		return v.name
	case *str:
		return v.text
	default:
		return in.text(v, true, 0)
	}
}

func (in *Interp) joinNames(values []Value) string {
	names, size := make([]string, len(values)), 0
	for i, v := range values {
		names[i] = in.printName(v)
		size += len(names[i])
	}
	in.charge(size)
	return strings.Join(names, "")
}

func (in *Interp) character(r rune) Value { return in.intern(string(r)) }

func code(r rune) Value { return Int(r) }

func (in *Interp) asCode(v Value) rune {
	n := in.asInt(v)
	if n < 0 || n > unicode.MaxRune {
		in.expected("the code of a character", v)
	}
	return rune(n)
}

func (in *Interp) explode(text string, convert func(rune) Value) Value {
	var list builder
	for _, r := range text {
		list.add(in, convert(r))
	}
	return list.list
}

// implode joins character codes, and the first characters of names.
func (in *Interp) implode(list Value) string {
	var text strings.Builder
	for cell := range in.cells(list) {
		if _, isCode := cell.Car.(Int); isCode {
			text.WriteRune(in.asCode(cell.Car))
		} else if r, size := utf8.DecodeRuneInString(in.printName(cell.Car)); size > 0 {
			text.WriteRune(r)
		}
	}
	return text.String()
}

func (in *Interp) nthChar(args []Value, convert func(rune) Value, none Value) Value {
	n := in.asInt(args[1])
	for _, r := range in.printName(args[0]) {
		if n--; n == 0 {
			return convert(r)
		}
	}
	return none
}

// substring is (substring text start [length]). start counts from 1, or from the end if it is negative.
func substring(in *Interp, args []Value) Value {
	runes, start := []rune(in.printName(args[0])), in.asInt(args[1])
	if start < 0 {
		start += len(runes) + 1
	}
	if start < 1 || start > len(runes) {
		return nil
	}
	if runes = runes[start-1:]; optional(args, 2) != nil {
		runes = runes[:max(0, min(in.asInt(args[2]), len(runes)))]
	}
	return in.newString(string(runes))
}
