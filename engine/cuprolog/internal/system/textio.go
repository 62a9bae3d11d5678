package system

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/stream"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// textIO holds the built-ins of Prolog's streams on which cu-Prolog's are built.
type textIO struct {
	writeCurrent, writeTo, getCurrent, getFrom machine.Det
}

// current stands for the current stream where one may be named.
const current cell = 0

func (s *System) defineTextIO() {
	m := s.m
	s.textIO = textIO{s.builtin("write", 1).Det(), s.builtin("write", 2).Det(), s.builtin("get_code", 1).Det(), s.builtin("get_code", 2).Det()}
	m.Define("write", 1, func(args []cell) bool { return s.put(current, s.plain(args[0])) })
	m.Define("write", 2, func(args []cell) bool {
		value, to := s.valueAndStream(args)
		return s.put(to, s.plain(value))
	})
	m.Define("read", 1, func(args []cell) bool { return m.Unify(args[0], s.read(current)) })
	m.Define("read", 2, func(args []cell) bool {
		value, from := s.valueAndStream(args)
		return m.Unify(value, s.read(from))
	})
	m.Define("tab", 0, func([]cell) bool { return s.put(current, "\t") })
	m.Define("tab", 1, s.tab)
	m.Define("tree", 1, s.drawTree)
	open := s.builtin("open", 3).Det()
	m.Define("open", 3, func(args []cell) bool {
		if mode, short := map[string]string{"r": "read", "w": "write", "a": "append"}[s.text(args[1])]; short {
			args[1] = m.NewAtom(mode)
		}
		return open(args)
	})
}

// valueAndStream takes the stream last, as cu-Prolog has it, or first, as Prolog does.
func (s *System) valueAndStream(args []cell) (value, port cell) {
	isStream := func(c cell) bool { return s.m.IsNamed(c, "$stream", 1) }
	if isStream(args[0]) && !isStream(args[1]) {
		return args[1], args[0]
	}
	return args[0], args[1]
}

func (s *System) put(to cell, text string) bool {
	if to == current {
		return s.writeCurrent([]cell{s.m.NewString(text)})
	}
	return s.writeTo([]cell{to, s.m.NewString(text)})
}

// say prints a line for the user, wherever the program's output goes.
func (s *System) say(line string) {
	s.m.Scoped(func() {
		_ = s.m.Catch(func() { s.put(s.m.NewAtom(stream.UserOutput), line+"\n") }) // the host knows that its own writer has failed
	})
}

func (s *System) tab(args []cell) bool {
	if args[0].Kind() != engine.Int {
		return s.put(args[0], "\t")
	}
	count := max(int(args[0].Int()), 0)
	s.m.Reserve(count)
	return s.put(current, strings.Repeat("\t", count))
}

// plain returns a term as write/1 prints it. The user may then ask about the new predicates in it.
func (s *System) plain(c cell) string {
	s.keepNamedIn(c)
	return s.notation.Plain(&s.m.Terms, c, func(addr int) string {
		return show.NameOf(&s.m.Terms, s.m.Cells[addr]) + "_" + strconv.Itoa(addr)
	})
}

func (s *System) read(from cell) cell {
	m := s.m
	text, err := reader.TermText(func() (code rune, _ error) {
		m.Scoped(func() {
			got := m.NewVar()
			if from == current {
				s.getCurrent([]cell{got})
			} else {
				s.getFrom([]cell{from, got})
			}
			code = rune(m.Deref(got).Int())
		})
		return code, nil
	})
	if errors.Is(err, io.EOF) {
		return term.Atom(term.SymEndOfFile)
	}
	item, err := reader.ReadTerm(&engine.Source{Text: text}, &m.Terms)
	if fault, is := errors.AsType[*engine.Diagnostic](err); is {
		panic(s.complaint("read: %s, in %.60q", fault.Message, strings.TrimSpace(text)))
	}
	return item.Head.Cell
}

func (s *System) drawTree(args []cell) bool {
	m, history := s.m, args[0]
	if m.IsCyclic(history) {
		panic(s.complaint("tree/1 cannot draw a history that contains itself"))
	}
	show.Tree{Terms: &m.Terms, Features: s.features, Text: s.plain}.Draw(history, func(line string) {
		m.Scoped(func() { s.put(current, line+"\n") })
		m.Work(1)
	})
	return true
}

// printConstraint is pcon/0.
func (s *System) printConstraint([]cell) bool {
	var texts []string
	for _, literal := range s.literalsOf(s.inForce()) {
		texts = append(texts, s.plain(literal))
	}
	return s.put(current, strings.Join(texts, ", "))
}

// printSolution ends the command @: it prints the modular constraint, and the
// clauses of its new predicates with the callers last.
func (s *System) printSolution(args []cell) bool {
	m, result := s.m, args[1]
	var vars []machine.NamedVar
	for _, record := range m.Items(m.Arg(args[0], 1)) {
		for variable, name := range show.Names(&m.Terms, record) {
			vars = append(vars, machine.NamedVar{Name: name, Cell: variable})
		}
	}
	var heads []cell
	for _, literal := range m.Items(result) {
		heads = append(heads, m.Functor(literal))
	}
	s.keepNamedIn(result)
	s.put(current, "solution = "+s.format(m.Build(show.Conjunction, result), 0, s.newNamer(vars).NameOf)+"\n")
	for _, p := range slices.Backward(s.solver.Called(heads)) {
		s.put(current, s.predText(functorOf(p.Definition.Head.Head)))
	}
	return true
}
