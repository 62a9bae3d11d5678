package system

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/consult"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// Definers returns the words whose forms define something.
func Definers() []string { return []string{"ass", "defun", "def", "defmacro"} }

// Consult implements [engine.Engine].
func (s *System) Consult(path string) error {
	text, fault := s.findSource(path)
	if fault != nil {
		s.report(fault)
		return nil
	}
	return s.load(text)
}

// ConsultText implements [engine.Engine].
func (s *System) ConsultText(name, text string) error {
	return s.load(&engine.Source{Name: name, Text: text})
}

func (s *System) findSource(name string) (*engine.Source, *engine.Diagnostic) {
	return s.files.Find(s.host, name, ".db", ".lisplog", ".l")
}

// A loader reads one source.
type loader struct {
	*System
	file     *consult.File
	reader   *sexpr.Reader
	commands []command // they wait for the end, since they name what the file defines
}

type command struct {
	line string
	span engine.Span
}

func (s *System) load(text *engine.Source) error { return s.files.Load(text, s.unload, s.read) }

func (s *System) read(f *consult.File) (err error) {
	s.m.DeclareSource(f.Source)
	l := loader{System: s, file: f, reader: sexpr.NewReader(f.Source, &s.m.Terms, s.names)}
	l.reader.Definers = Definers()
	for err == nil {
		s.aside(func() { err = l.loadForm() })
	}
	if !errors.Is(err, io.EOF) {
		return err
	}
	if s.host.Command != nil {
		l.giveCommands()
	}
	return nil
}

func (l *loader) giveCommands() {
	for _, c := range l.commands {
		if err := l.host.Command(c.line); err != nil {
			l.complain(engine.Warning, slip{c.span, err.Error()})
		}
	}
}

// unload takes away the clauses and the functions that a file gave.
func (s *System) unload(f *consult.File) {
	for _, stored := range f.Clauses {
		s.erase(stored)
	}
	for _, fn := range s.lisp.UserFunctions() {
		if s.lisp.PlaceOf(fn.Form).Source == f.Source {
			s.lisp.Undefine(fn.Name.ID())
		}
	}
}

func (l *loader) complain(severity engine.Severity, fault slip) {
	l.report(&engine.Diagnostic{Severity: severity, Source: l.file.Source, Span: fault.span, Message: fault.message})
}

// loadForm returns io.EOF at the end of the text, or the error that ends the loading.
func (l *loader) loadForm() error {
	form, err := l.reader.Read()
	if diagnostic, is := errors.AsType[*engine.Diagnostic](err); is {
		l.report(diagnostic)
		return nil
	}
	if err != nil {
		return err
	}
	name, line := CommandIn(&l.m.Terms, &form, form.Term, l.file.Source.Text)
	switch symbol, named := l.nameOf(form.Term); {
	case form.Term.Kind() != engine.Pair:
		l.loadWord(&form)
	case name == "ass":
		l.loadClause(&form)
	case named && l.lisp.Function(symbol) == nil && slices.Contains(DebuggerCommands(), name):
		l.commands = append(l.commands, command{line, form.Span})
	case named && l.lisp.Function(symbol) == nil:
		l.complain(engine.Error, slip{form.Span, unknownForm(l.spelling(symbol))})
	default:
		return l.loadExpression(&form)
	}
	return nil
}

func unknownForm(name string) string {
	if definer, found := wording.Nearest(name, Definers()); found && len(name) > len("ass") {
		return fmt.Sprintf("there is no function %s; did you mean %s?", name, definer)
	}
	return fmt.Sprintf("there is no function %[1]s; a clause is written (ass (%[1]s ...) ...)", name)
}

// loadWord takes a command that is written as it would be typed, without brackets.
func (l *loader) loadWord(form *sexpr.Form) {
	word := strings.ToLower(l.file.Source.Text[form.Span.Start:form.Span.End])
	switch {
	case slices.Contains(DebuggerCommands(), word):
		l.commands = append(l.commands, command{strings.TrimSpace(word + l.reader.RestOfLine()), form.Span})
	case form.Term.Kind() != engine.Boxed && form.Term != engine.Nil:
		l.reader.RestOfLine()
		l.report(scan.Error(l.file.Source, form.Span, "a clause or a definition starts with a bracket, and a comment with a semicolon"))
	}
}

func (l *loader) loadClause(form *sexpr.Form) {
	c, fault := l.parseClause(l.m.Arg(form.Term, 1), form)
	if fault != nil {
		l.report(scan.Error(l.file.Source, fault.span, fault.message))
		return
	}
	l.file.Clauses = append(l.file.Clauses, l.assert(c, form, l.file.Source))
	for _, doubt := range l.doubts(c) {
		l.complain(engine.Warning, doubt)
	}
}

func (l *loader) loadExpression(form *sexpr.Form) error {
	_, err := l.runLisp(func(*activation) { l.lisp.Begin(l.lisp.ImportForm(&l.m.Terms, form, l.file.Source)) })
	fault, is := errors.AsType[*engine.RunError](err)
	if !is {
		return err
	}
	if fault.Source == nil {
		fault.Source, fault.Span = l.file.Source, form.Span
	}
	l.report(&fault.Diagnostic)
	return nil
}

// DebuggerCommands returns the commands that a file may hold.
func DebuggerCommands() []string {
	return []string{"spy", "nospy", "brk", "nobrk", "skip", "skipq", "noskip", "cut", "nocut"}
}

// CommandIn returns the name that a list starts with, and the list's text without its brackets.
func CommandIn(terms *engine.Terms, form *sexpr.Form, list cell, text string) (name, line string) {
	if list.Kind() != engine.Pair || terms.Arg(list, 0).Kind() != engine.Atom {
		return "", ""
	}
	name = strings.ToLower(terms.Symbols.Name(terms.Arg(list, 0).Symbol()))
	args := form.SpanAt(list.Addr() + 1)
	return name, strings.TrimSpace(name + " " + text[args.Start:args.End])
}
