package eval

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/terms"
)

func dataBuiltins() []builtin {
	kind := func(name string, holds func(*world, cell) bool) builtin {
		return test(name, 1, 1, func(w *world, args []cell) bool { return holds(w, args[0]) })
	}
	return []builtin{
		kind("null", (*world).isEmpty),
		kind("atom", func(_ *world, c cell) bool { return term.IsAtomic(c) }).inlineAs(unaryTest, "atomic"),
		kind("symbolp", func(_ *world, c cell) bool { return c.Kind() == engine.Atom }).inlineAs(unaryTest, "atom"),
		kind("numberp", func(w *world, c cell) bool { return w.m.IsNumber(c) }).inlineAs(unaryTest, "number"),
		kind("integerp", func(w *world, c cell) bool { return w.m.IsInteger(c) }).inlineAs(unaryTest, "integer"),
		kind("floatp", func(w *world, c cell) bool { return w.m.IsBox(c, engine.Float) }).inlineAs(unaryTest, "float"),
		kind("stringp", func(w *world, c cell) bool { return w.m.IsBox(c, engine.String) }).inlineAs(unaryTest, "string"),
		kind("var", func(_ *world, c cell) bool { return c.IsVar() }).inlineAs(unaryTest, "var"),
		kind("nonvar", func(_ *world, c cell) bool { return !c.IsVar() }).inlineAs(unaryTest, "nonvar"),
		function("first", 1, 1, func(w *world, args []cell) cell { return w.partOfPair(args[0], 0) }),
		function("rest", 1, 1, func(w *world, args []cell) cell { return w.partOfPair(args[0], 1) }),
		function("last", 1, 1, func(w *world, args []cell) cell {
			list := w.asList(args[0])
			for range w.lengthOf(list) - 1 {
				list = w.m.Arg(list, 1)
			}
			return list
		}),
		function("length", 1, 1, func(w *world, args []cell) cell {
			if w.m.IsBox(args[0], engine.String) {
				return term.Int(utf8.RuneCountInString(w.m.Text(args[0])))
			}
			return term.Int(w.lengthOf(w.asList(args[0])))
		}),
	}
}

func (w *world) isEmpty(c cell) bool {
	return w.settled(c) == engine.Nil || terms.Is(&w.m.Terms, c, "nil")
}

// asList takes a structure for the list of its constructor and its arguments, as Lisp would.
func (w *world) asList(c cell) cell {
	m := w.m
	switch c = w.settled(c); {
	case w.isEmpty(c):
		return engine.Nil
	case c.Kind() == engine.Pair:
		return c
	case w.isStructure(c):
		return m.NewPair(m.Arg(c, 0), m.Arg(c, 1))
	case c.Kind() == engine.Struct:
		parts, _ := terms.Split(&m.Terms, c, engine.MaxArity)
		return m.NewPair(m.NewAtom(parts.Name), m.NewList(parts.Args, engine.Nil))
	default:
		panic(m.Expected("list", c))
	}
}

func (w *world) partOfPair(c cell, i int) cell {
	if c = w.asList(c); c == engine.Nil {
		return c
	}
	return w.m.Arg(c, i)
}

func (w *world) lengthOf(list cell) int {
	length, tail := w.m.SkipList(list)
	if tail != engine.Nil {
		panic(w.m.TypeError("list with an end", list))
	}
	return length
}

func textBuiltins() []builtin {
	printer := func(name string, arity int, text func(w *world, args []cell) string) builtin {
		b := function(name, arity, arity, func(w *world, args []cell) cell {
			if w.print(text(w, args)); arity == 0 {
				return w.symbols.yes
			}
			return args[0]
		})
		b.prints = true
		return b
	}
	pretty := func(w *world, args []cell) string { return w.show(args[0], syntax.Width) + "\n" }
	list := []builtin{
		{name: "gensym", most: 1, acts: true, run: (*world).gensym},
		function("princ-to-string", 1, 1, func(w *world, args []cell) cell { return w.m.NewString(w.plainText(args[0])) }),
		printer("rf-print", 1, func(w *world, args []cell) string { return w.show(args[0], syntax.OneLine) + "\n" }),
		printer("rf-princ", 1, func(w *world, args []cell) string { return w.plainText(args[0]) }),
		printer("rf-terpri", 0, func(*world, []cell) string { return "\n" }),
		printer("rf-pprint", 1, pretty),
	}
	for _, c := range comparisons() {
		list = append(list, test("string"+c.name, 2, 2, func(w *world, args []cell) bool {
			return slices.Contains(c.orders, strings.Compare(w.designated(args[0]), w.designated(args[1])))
		}))
	}
	return list
}

// designated returns the text of a string, or the name of a symbol.
func (w *world) designated(c cell) string {
	switch {
	case w.m.IsBox(c, engine.String):
		return w.m.Text(c)
	case c.Kind() == engine.Atom && c != engine.Nil:
		return w.m.Name(c)
	default:
		panic(w.m.Expected("string or a symbol", c))
	}
}

func (w *world) show(c cell, width int) string {
	return syntax.Value("", terms.Tree(&w.m.Terms, c, engine.FormatOptions{NameOf: toplevel.NewNamer(&w.m.Terms, nil).NameOf}), w.style, width)
}

// plainText leaves out the quotes of a string.
func (w *world) plainText(c cell) string {
	if w.m.IsBox(c, engine.String) || c.Kind() == engine.Atom && c != engine.Nil {
		return w.designated(c)
	}
	return w.show(c, syntax.OneLine)
}

// gensym returns a symbol that the program and the query do not have.
func (w *world) gensym(args []cell) cell {
	prefix := "g"
	if len(args) > 0 {
		prefix = strings.ToLower(w.designated(args[0]))
	}
	for {
		w.generated++
		name := prefix + strconv.Itoa(w.generated)
		if _, taken := w.m.Symbols.Lookup(name); !taken && !w.index.mentions(name) {
			w.m.Reserve(0)
			return w.m.NewAtom(name)
		}
	}
}
