package swipl

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/source"
)

// A file is a text that SWI-Prolog has loaded.
type file struct {
	path   string // as SWI-Prolog knows it
	source *engine.Source
	text   *writtenText // nil until a clause's place is wanted
}

func (e *swiEngine) Consult(path string) error {
	text, err := source.Find(e.host, path, ".pl")
	if err != nil {
		e.report(&engine.Diagnostic{Severity: engine.Unreadable, Message: err.Error()})
		return nil
	}
	return e.consult(text)
}

func (e *swiEngine) ConsultText(name, text string) error {
	return e.consult(&engine.Source{Name: name, Text: text})
}

func (e *swiEngine) consult(text *engine.Source) error {
	e.start(true)
	path, err := filepath.Abs(text.Name)
	if err == nil {
		e.addFile(path, text)
		work := fmt.Sprintf("consult(%s,%s,%s)", asAtom(path), asString(text.Text), asString(e.reserved))
		err = e.do(work, nil, func(m *message) { e.mainGoal = m.text() })
	}
	if _, halted := errors.AsType[*engine.Halt](err); err == nil || halted || errors.Is(err, engine.ErrAborted) {
		return err
	}
	severity := engine.Error
	if e.child == nil {
		severity = engine.Unreadable
	}
	e.report(&engine.Diagnostic{Severity: severity, Message: err.Error()})
	return nil
}

func (e *swiEngine) addFile(path string, text *engine.Source) {
	if known := e.fileAt(path); known != nil {
		known.source, known.text = text, nil
		return
	}
	e.files = append(e.files, &file{path: path, source: text})
}

func (e *swiEngine) fileAt(path string) *file {
	if i := slices.IndexFunc(e.files, func(f *file) bool { return f.path == path }); i >= 0 {
		return e.files[i]
	}
	return nil
}

// sourceReply gives the text of a file that the program loads. If byrd cannot
// read it, SWI-Prolog tries.
func (e *swiEngine) sourceReply(path string) string {
	name := shortName(path)
	if known := e.fileAt(path); known != nil {
		name = known.source.Name
	}
	text, err := source.Find(e.host, name)
	if err != nil {
		return "none"
	}
	e.addFile(path, text)
	return "text(" + asString(text.Text) + ")"
}

// shortName names a file from the working directory, if it lies below that.
func shortName(path string) string {
	directory, _ := os.Getwd()
	if name, err := filepath.Rel(directory, path); err == nil && filepath.IsLocal(name) {
		return name
	}
	return path
}

func (e *swiEngine) Sources() []*engine.Source {
	sources := make([]*engine.Source, len(e.files))
	for i, f := range e.files {
		sources[i] = f.source
	}
	return sources
}

// reportMessage reports an error or a warning of loading.
func (e *swiEngine) reportMessage(m *message) {
	kind, loaded, line, offset := m.text(), e.fileAt(m.text()), m.int(), m.int()
	d := &engine.Diagnostic{Severity: engine.Warning, Message: e.reportText(m)}
	switch kind {
	case "unreadable":
		d.Severity = engine.Unreadable
	case "error":
		d.Severity = engine.Error
	}
	if loaded != nil {
		d.Source, d.Span = loaded.source, spanAt(loaded.source, offset)
		if line > 0 {
			d.Span = lineSpan(loaded.source, line)
		}
		if d.Severity == engine.Unreadable {
			reword(d, e.slips.slipAt(loaded.source, e.operators, d.Span.Start))
		}
	}
	// SWI-Prolog follows a directive's error with a warning that it failed.
	if last := e.lastError; d.Severity == engine.Warning && last != nil && last.Source == d.Source && last.Span == d.Span && strings.Contains(d.Message, "(directive) failed") {
		return
	}
	if d.Severity == engine.Error {
		e.lastError = d
	}
	e.report(d)
}

// reportText reads a text, and then the error that it words, or none.
func (e *swiEngine) reportText(m *message) string {
	what := readMishap(m)
	if !what.ball.IsCompound() {
		return what.text
	}
	return e.word(what, noPreds)
}

// spanAt returns the character at an offset that counts characters.
func spanAt(text *engine.Source, offset int) engine.Span {
	if text == nil {
		return engine.Span{}
	}
	for i, r := range text.Text {
		if offset--; offset < 0 {
			return engine.Span{Start: int32(i), End: int32(i + utf8.RuneLen(r))}
		}
	}
	return engine.Span{Start: int32(len(text.Text)), End: int32(len(text.Text))}
}

// lineSpan returns a line without its indentation.
func lineSpan(text *engine.Source, n int) engine.Span {
	span := text.Line(n)
	span.Start = span.End - int32(len(strings.TrimLeft(text.Text[span.Start:span.End], " \t")))
	return span
}

// tidy puts one of SWI-Prolog's messages on a line, and starts it as byrd's start.
func tidy(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if len(text) > 1 && text[0] < utf8.RuneSelf && unicode.IsLower(rune(text[1])) {
		return strings.ToLower(text[:1]) + text[1:]
	}
	return text
}

// cause returns the innermost error.
func cause(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}
