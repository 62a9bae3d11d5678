package system

import (
	"errors"
	"io"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/internal/consult"
)

// Consult implements [engine.Engine].
func (s *System) Consult(path string) error {
	text, fault := s.findSource(path)
	if fault != nil {
		s.report(fault)
		return nil
	}
	return s.load(text, false)
}

// ConsultText implements [engine.Engine].
func (s *System) ConsultText(name, text string) error {
	return s.load(&engine.Source{Name: name, Text: text}, false)
}

func (s *System) findSource(name string) (*engine.Source, *engine.Diagnostic) {
	return s.files.Find(s.host, name, ".p")
}

// A loader reads one source.
type loader struct {
	*System
	*consult.File
	echo   bool
	echoed int32 // how much of the text has been
}

func (s *System) load(text *engine.Source, echo bool) error {
	return s.files.Load(text, s.unload, func(f *consult.File) error { return (&loader{System: s, File: f, echo: echo}).readAll() })
}

func (s *System) unload(f *consult.File) {
	for _, stored := range f.Clauses {
		s.erase(stored)
	}
}

func (l *loader) readAll() (err error) {
	l.m.DeclareSource(l.Source)
	for in := reader.New(l.Source, &l.m.Terms); err == nil; {
		l.m.Scoped(func() { err = l.next(in) })
	}
	if !errors.Is(err, io.EOF) {
		return err
	}
	if l.echoUpTo(int32(len(l.Source.Text))); l.echo {
		l.say("***** end of file *****")
	}
	l.io.Flush()
	return nil
}

// next obeys one item, and reports its faults. The error is io.EOF, ErrAborted or a *Halt.
func (l *loader) next(in *reader.Reader) error {
	item, err := in.Read()
	if err == nil {
		l.echoUpTo(item.Span.End)
		err = l.obey(item)
	}
	if _, halts := errors.AsType[*engine.Halt](err); err == nil || halts || errors.Is(err, io.EOF) || errors.Is(err, engine.ErrAborted) {
		return err
	}
	fault, isFault := errors.AsType[*engine.Diagnostic](err)
	if raised, is := errors.AsType[*engine.RunError](err); is {
		fault = &raised.Diagnostic
	} else if !isFault {
		fault = &engine.Diagnostic{Severity: engine.Error, Message: err.Error()}
	}
	if fault.Source == nil {
		fault.Source, fault.Span = l.Source, item.Span
	}
	l.report(fault)
	return nil
}

// echoUpTo prints the source up to the end of a line.
func (l *loader) echoUpTo(offset int32) {
	if !l.echo || offset <= l.echoed {
		return
	}
	line, _ := l.Source.Position(offset)
	end := l.Source.Line(line).End
	l.say(strings.TrimSuffix(l.Source.Text[l.echoed:end], "\n"))
	l.echoed = end + 1
}

func (l *loader) obey(item reader.Item) error {
	switch item.Kind {
	case reader.Clause:
		return l.public(l.m.Catch(func() { l.Clauses = append(l.Clauses, l.add(clauseOf(item, l.Source), false)) }))
	case reader.Command:
		return l.command(item.Command, item.Args)
	default:
		return l.answer(l.questionOf(item, l.Source))
	}
}

// answer prints the first answer. Without an echo it leaves out one that says only "true".
func (l *loader) answer(q question) error {
	l.setStoreAside()
	found, err := l.eachAnswer(q, nil, 0, func(answer engine.Answer) bool {
		var parts []string
		for _, binding := range answer.Bindings {
			parts = append(parts, binding.Name+" = "+binding.Value)
		}
		if parts = append(parts, answer.Constraints...); len(parts) > 0 {
			l.say(strings.Join(parts, ", "))
		} else if l.echo && !q.transforms {
			l.say(l.notation.Success())
		}
		return false
	})
	switch {
	case found || err != nil || q.transforms:
		return err
	case l.echo:
		l.say(l.notation.NoAnswer())
		return nil
	default:
		return &engine.Diagnostic{Severity: engine.Warning, Message: "this question has no answer"}
	}
}

func (l *loader) command(name, args string) error {
	switch name {
	case reader.Shell:
		return &engine.Diagnostic{Severity: engine.Warning, Message: "# runs a command only when it is typed at the prompt"}
	case "%l", "%w":
		return &engine.Diagnostic{Severity: engine.Warning, Message: name + " writes a file only when it is typed at the prompt"}
	case "%q", "%Q":
		return &engine.Halt{}
	case reader.Consult, reader.Echo:
		text, fault := l.findSource(args)
		if fault != nil {
			return fault
		}
		return l.load(text, name == reader.Echo)
	}
	reply, err := commandOf(name).run(l.System, args)
	if l.echo && reply != "" {
		l.say(reply)
	}
	return err
}
