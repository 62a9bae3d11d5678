package lexicon

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// NoSubtraction is the message for a subtraction that a base has led to.
const NoSubtraction = "subtraction is not allowed in a base"

// blame keeps an entry's first fault.
func (e *Entry) blame(d *reader.Definition, span engine.Span, format string, args ...any) {
	if e.Fault == nil {
		e.Fault = &engine.Diagnostic{Severity: engine.Error, Source: d.Source, Span: span, Message: fmt.Sprintf(format, args...)}
	}
}

func warning(d *reader.Definition, span engine.Span, message string) *engine.Diagnostic {
	return &engine.Diagnostic{Severity: engine.Warning, Source: d.Source, Span: span, Message: message}
}

// checkNames looks up the templates, classes and bases in a definition's expressions.
func (l *Lexicon) checkNames(d *reader.Definition) {
	entry := l.entryFor(d)
	d.Walk(func(e *reader.Expr) {
		if d.Sort == reader.Base && e.Operator.Subtracts() {
			entry.blame(d, e.Joined(), "%s: %s", NoSubtraction, d.Title())
		}
		switch signature := (Signature{e.Text, len(e.Args)}); {
		case e.Kind == reader.Call && l.templates[signature] == nil && !l.isBuiltin(signature):
			entry.blame(d, e.Span, "there is no template %s/%d, which %s calls%s", syntax.QuoteAtom(e.Text), len(e.Args), d.Title(), l.nearTemplate(signature))
		case e.Kind == reader.Reference:
			l.checkReference(entry, d, e)
		case e.Kind == reader.Pair && e.Args[1].Kind == reader.Atom:
			l.noteValue(e.Args[1].Text)
		case e.Kind != reader.Pair:
			for i := range e.Args {
				if e.Args[i].Kind == reader.Atom {
					l.noteValue(e.Args[i].Text)
				}
			}
		}
	})
}

func (l *Lexicon) noteValue(name string) {
	if class := l.classes[name]; class != nil {
		class.IsValue = true
	}
}

func (l *Lexicon) checkReference(entry *Entry, d *reader.Definition, e *reader.Expr) {
	if class := e.Args[0]; class.Kind == reader.Atom && l.classes[class.Text] == nil {
		entry.blame(d, class.Span, "%s, which %s refers to%s", l.NoClass(class.Text), d.Title(), l.NearClass(class.Text))
	}
	if base := e.Args[len(e.Args)-1]; len(e.Args) == 2 && base.Kind == reader.Atom && l.bases[base.Text] == nil {
		entry.blame(d, base.Span, "%s, which %s refers to%s", l.NoBase(base.Text), d.Title(), l.NearBase(base.Text))
	}
}

// NoClass says that a class is unknown.
func (*Lexicon) NoClass(name string) string { return "there is no class " + syntax.QuoteAtom(name) }

// NoBase says that a base is unknown.
func (*Lexicon) NoBase(name string) string { return "there is no base " + syntax.QuoteAtom(name) }

// NearClass returns the end of a message that suggests a class for an unknown name, or "".
func (l *Lexicon) NearClass(name string) string {
	return suggestion(name, l.Classes, func(c *Class) (string, string) { return c.Name, "" })
}

// NearBase is NearClass for bases.
func (l *Lexicon) NearBase(name string) string {
	return suggestion(name, l.Bases, func(b *Base) (string, string) { return b.Name, "" })
}

func (l *Lexicon) nearTemplate(wanted Signature) string {
	var known []Signature
	for _, t := range l.Templates {
		known = append(known, Signature{t.Name, t.Arity})
	}
	builtins := slices.SortedFunc(maps.Keys(l.builtins), func(a, b Signature) int { return cmp.Or(cmp.Compare(a.Name, b.Name), a.Arity-b.Arity) })
	return suggestion(wanted.Name, append(known, builtins...), func(s Signature) (string, string) { return s.Name, fmt.Sprint("/", s.Arity) })
}

func suggestion[T any](wanted string, known []T, describe func(T) (name, suffix string)) string {
	names := make([]string, len(known))
	for i, candidate := range known {
		names[i], _ = describe(candidate)
	}
	name, found := wording.Nearest(wanted, names)
	if !found {
		return ""
	}
	_, suffix := describe(known[slices.Index(names, name)])
	return "; did you mean " + syntax.QuoteAtom(name) + suffix + "?"
}
