package prolog

import (
	"errors"
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/toplevel"
)

// public turns an error of the machine into one that package engine names.
func (e *Engine) public(err error) error {
	return toplevel.Public(e.m, err, func(fault *engine.RunError, ball Cell) {
		fault.Term = e.quoted(ball)
		text, worded := e.errorText(ball)
		if fault.Message = text; !worded {
			fault.Message = "nothing caught the exception " + fault.Term
		}
	})
}

// WordError words an error of another engine as the embedded one would, and reports
// false if it has no words for it. It may call preds to find what a name was meant to be.
func WordError(terms *engine.Terms, ball Cell, operators *syntax.Operators, preds func() []engine.Pred) (string, bool) {
	e := New(engine.Host{})
	e.state.Operators, e.otherPreds = operators, preds
	ball = e.importError(terms, ball)
	text, ok := e.errorText(ball)
	if !ok || strings.HasPrefix(e.formalText(e.m.Arg(ball, 0)), unworded) {
		return "", false
	}
	context := e.m.Arg(ball, 1)
	saysNoMore := context.IsVar() || e.m.Is(context, term.SymContext, 2) && !e.m.Arg(context, 1).IsCompound()
	return text, saysNoMore
}

// importError copies as much of an error as a message can show.
func (e *Engine) importError(terms *engine.Terms, ball Cell) Cell {
	const maxParts = 400
	importer := e.m.NewImporter(terms)
	importer.Limit = maxParts
	return importer.Import(ball)
}

// asRunError returns nil unless err is an exception or a limit.
func (e *Engine) asRunError(err error) *engine.RunError {
	fault, _ := errors.AsType[*engine.RunError](e.public(err))
	return fault
}

// here returns the place of the directive or goal that is running.
func (e *Engine) here() machine.Where {
	if where := e.m.Where(); where.Source != nil || e.input == nil {
		return where
	}
	return e.input.where()
}

func (e *Engine) defineMessages() {
	m := e.m
	m.Define("$error_text", 2, func(args []Cell) bool {
		text, ok := e.errorText(args[0])
		return ok && m.Unify(args[1], m.NewString(text))
	})
	// '$report'(+Kind, +File, +Line, +Text) gives the host a message about a line.
	m.Define("$report", 4, func(args []Cell) bool {
		severity, text := engine.Warning, builtin.MustText(m, args[3])
		if m.IsNamed(args[0], "error", 0) {
			severity = engine.Error
		}
		path, line := builtin.MustText(m, args[1]), m.MustInt(args[2])
		if where := e.lineOf(path, line); where.Source != nil {
			e.reportAt(severity, where, text)
		} else {
			e.reportAt(severity, where, fmt.Sprintf("%s:%d: %s", path, line, text))
		}
		return true
	})
}

func (e *Engine) lineOf(path string, line int) machine.Where {
	for _, source := range e.Sources() {
		if e.io.Path(source.Name) == path {
			return machine.Where{Source: source, Span: source.Line(line)}
		}
	}
	return machine.Where{}
}
