package builtin

import (
	"math"
	"math/big"
	"runtime"
	"strconv"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// standardFlags returns the flags that a program starts with.
func (e *env) standardFlags() map[string]*flag {
	flags := e.heededFlags()
	for name, value := range e.constantFlags() {
		flags[name] = &flag{value: e.Store(value), readOnly: true}
	}
	for name, value := range e.keptFlags() {
		flags[name] = &flag{value: e.Store(value)}
		if value == term.Bool(true) || value == term.Bool(false) {
			flags[name].kind = boolFlag
		}
	}
	return flags
}

// heededFlags are those that change what the machine, arithmetic or the reader does.
func (e *env) heededFlags() map[string]*flag {
	oneOf := func(choices string, apply func(string)) *flag {
		names := strings.Fields(choices)
		return &flag{value: term.Stored{e.NewAtom(names[0])}, kind: atomFlag, choices: names, apply: apply}
	}
	boolean := func(initial bool, apply func(on bool)) *flag {
		return &flag{value: term.Stored{term.Bool(initial)}, kind: boolFlag, apply: func(v string) { apply(v == "true") }}
	}
	kinds := map[string]syntax.TextKind{
		"string": syntax.AsString, "codes": syntax.AsCodes, "chars": syntax.AsChars, "atom": syntax.AsAtom,
	}
	checks := map[string]machine.OccursCheck{"false": machine.CyclesAllowed, "true": machine.CyclesFail, "error": machine.CyclesRaise}
	return map[string]*flag{
		"unknown":           oneOf("error fail warning", func(v string) { e.UnknownFails = v != "error" }),
		"double_quotes":     oneOf("string codes chars atom", func(v string) { e.reading.DoubleQuotes = kinds[v] }),
		"back_quotes":       oneOf("codes chars string", func(v string) { e.reading.BackQuotes = kinds[v] }),
		"character_escapes": boolean(true, func(on bool) { e.reading.NoEscapes = !on }),
		"iso":               boolean(false, e.followISO),
		"prefer_rationals":  boolean(false, func(on bool) { e.Arith.PreferRationals = on }),
		"float_overflow":    oneOf("error infinity", func(v string) { e.Arith.QuietOverflow = v != "error" }),
		"float_zero_div":    oneOf("error infinity", func(v string) { e.Arith.QuietZeroDivide = v != "error" }),
		"float_undefined":   oneOf("error nan", func(v string) { e.Arith.QuietUndefined = v != "error" }),
		"float_underflow":   oneOf("ignore", nil),
		"float_rounding":    oneOf("to_nearest", nil),
		"occurs_check":      oneOf("false true error", func(v string) { e.SetOccursCheck(checks[v]) }),
	}
}

func (e *env) followISO(on bool) {
	e.Arith.ISO, e.reading.ISO, e.FloatsFirst, e.ReservesNil = on, on, on, !on
}

// constantFlags describe the engine. It passes for the SWI-Prolog that it
// follows, so that a program's conditional compilation takes that branch.
func (e *env) constantFlags() map[string]Cell {
	flags := map[string]Cell{
		"bounded":                   term.Bool(false),
		"max_integer":               e.NewInteger(big.NewInt(math.MaxInt64)),
		"min_integer":               e.NewInteger(big.NewInt(math.MinInt64)),
		"max_tagged_integer":        term.Int(engine.MaxInt),
		"min_tagged_integer":        term.Int(engine.MinInt),
		"integer_rounding_function": e.NewAtom("toward_zero"),
		"max_arity":                 e.NewAtom("unbounded"),
		"max_procedure_arity":       term.Int(machine.MaxPredArity),
		"max_char_code":             term.Int(unicode.MaxRune),
		"float_max":                 e.NewFloat(math.MaxFloat64),
		"float_min":                 e.NewFloat(smallestNormalFloat),
		"address_bits":              term.Int(strconv.IntSize),
		"threads":                   term.Bool(false),
		"cpu_count":                 term.Int(1),
		"byrd":                      term.Bool(true),
		"dialect":                   e.NewAtom("swi"),
		"version":                   term.Int(90004),
		"version_data":              e.Build("swi", term.Int(9), term.Int(0), term.Int(4), engine.Nil),
	}
	if runtime.GOOS == "windows" {
		flags["windows"] = term.Bool(true)
	} else {
		flags["unix"] = term.Bool(true)
	}
	return flags
}

// keptFlags only hold their values, for other parts of the engine or for programs to read.
func (e *env) keptFlags() map[string]Cell {
	option := func(name string) Cell { return e.Build(name, term.Bool(true)) }
	list := func(items ...Cell) Cell { return e.NewList(items, engine.Nil) }
	return map[string]Cell{
		"argv":                   engine.Nil,
		"autoload":               term.Bool(true),
		"char_conversion":        term.Bool(false),
		"debug":                  term.Bool(false),
		"encoding":               e.NewAtom("utf8"),
		"gc":                     term.Bool(true),
		"generate_debug_info":    term.Bool(true),
		"last_call_optimisation": term.Bool(true),
		"optimise":               term.Bool(false),
		"stack_limit":            term.Int(int(e.MaxMemory())),
		"verbose":                e.NewAtom("silent"),
		"print_write_options":    list(option("portray"), option("numbervars"), option("quoted")),
		"answer_write_options":   list(option("quoted"), option("portray"), e.Build("max_depth", term.Int(10))),
	}
}
