package system

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// Listing implements [engine.Editor]. The whole program includes its global
// variables and its properties.
func (s *System) Listing(preds ...engine.Pred) (string, error) {
	names, err := s.ownNames(preds)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	for _, name := range names {
		for _, stored := range s.predicate(name).written.Clauses() {
			text.WriteString(s.clauseText(stored))
		}
		if fn := s.lisp.Function(name); fn != nil && !fn.IsBuiltin() {
			text.WriteString(s.functionText(fn) + "\n")
		}
	}
	if len(preds) > 0 {
		return text.String(), nil
	}
	exit := s.lisp.Catch(func() {
		for _, form := range s.lisp.Settings() {
			text.WriteString(s.lisp.Source(form) + "\n")
		}
	})
	if exit != nil {
		return "", &engine.Diagnostic{Severity: engine.Error, Message: s.describe(exit)}
	}
	return text.String(), nil
}

// ownNames returns the names of the program's predicates and functions that are
// described, or with none all of them.
func (s *System) ownNames(preds []engine.Pred) ([]engine.Symbol, error) {
	var names []engine.Symbol
	if len(preds) == 0 {
		for _, p := range s.defined() {
			names = append(names, p.name)
		}
		for _, fn := range s.lisp.UserFunctions() {
			if !s.hasClauses(fn.Name.ID()) {
				names = append(names, fn.Name.ID())
			}
		}
	}
	for _, pred := range preds {
		name, known := s.m.Symbols.Lookup(pred.Name)
		if !known {
			name, _ = s.names.Lookup(pred.Name)
		}
		if fn := s.lisp.Function(name); !s.hasClauses(name) && (fn == nil || fn.IsBuiltin()) {
			return nil, fmt.Errorf("%s is not one of the program's own predicates or functions", pred)
		}
		names = append(names, name)
	}
	return names, nil
}

// clauseText puts each premise on a line of its own, unless the clause fits on one.
func (s *System) clauseText(stored *machine.Clause) (text string) {
	const width = 78
	s.m.Scoped(func() {
		c, vars := s.instance(stored)
		options := sexpr.WriteOptions{NameOf: sexpr.NamesOf(vars), Names: s.names}
		parts := []string{sexpr.Format(&s.m.Terms, c.head.Cell, options)}
		if c.cut.Cell != 0 {
			parts[0] = "!" + parts[0]
		}
		for _, premise := range c.premises {
			parts = append(parts, sexpr.Format(&s.m.Terms, premise.Cell, options))
		}
		if text = "(ass " + strings.Join(parts, " ") + ")"; utf8.RuneCountInString(text) > width {
			text = "(ass " + strings.Join(parts, "\n     ") + ")"
		}
	})
	return text + "\n"
}

func (s *System) functionText(fn *lisp.Function) string {
	if place := s.lisp.PlaceOf(fn.Form); place.Source != nil {
		return place.Source.Text[place.Span.Start:place.Span.End]
	}
	return s.lisp.Source(fn.Form)
}

// Assert implements [engine.Editor]. The text is the arguments of ass, or the whole form.
func (s *System) Assert(text string) error {
	return s.withTypedClause(text, func(c clause, form *sexpr.Form, source *engine.Source) { s.assert(c, form, source) })
}

// Retract implements [engine.Editor].
func (s *System) Retract(text string) (found bool, err error) {
	err = s.withTypedClause(text, func(c clause, _ *sexpr.Form, _ *engine.Source) { found = s.retract(c) })
	return found, err
}

func (s *System) withTypedClause(text string, use func(clause, *sexpr.Form, *engine.Source)) (err error) {
	s.m.Scoped(func() {
		source := &engine.Source{Text: text}
		var form sexpr.Form
		if form, err = sexpr.ReadTyped(source, &s.m.Terms, s.names); err != nil {
			return
		}
		args := form.Term
		if first := s.m.Arg(args, 0); s.startsWith(first, "ass") && s.m.Arg(args, 1) == engine.Nil {
			args = s.m.Arg(first, 1)
		}
		if c, fault := s.parseClause(args, &form); fault != nil {
			err = scan.Error(source, fault.span, fault.message)
		} else {
			use(c, &form, source)
		}
	})
	return err
}

// Abolish implements [engine.Editor].
func (s *System) Abolish(preds ...engine.Pred) error {
	names, err := s.ownNames(preds)
	for _, name := range names {
		s.abolish(name)
		s.lisp.Undefine(name)
	}
	if len(preds) == 0 {
		s.files.Forget()
		s.lisp.Reset()
	}
	return err
}

// ErrInitialOnly refuses a cut anywhere but before the head.
var ErrInitialOnly = errors.New("a LISPLOG clause can have only an initial cut, before its head")

// AddCut implements [engine.Editor]. It holds at once, for the calls under way too.
func (s *System) AddCut(id engine.ClauseID, after engine.Site) error {
	if after != 0 {
		return ErrInitialOnly
	}
	defer s.dropVersions()
	return s.m.AddCut(id, 0)
}
