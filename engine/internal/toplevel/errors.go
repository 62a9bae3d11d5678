package toplevel

import (
	"errors"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// Public turns an error of [machine.Query.Next] into one that package engine names.
// For an exception, describe fills in the Term and the Message, and may change the
// place. Running out of memory is worded here.
func Public(m *machine.Machine, err error, describe func(fault *engine.RunError, ball engine.Cell)) error {
	if err == nil {
		return nil
	}
	fault := &engine.RunError{Diagnostic: engine.Diagnostic{Severity: engine.Error}}
	if limit, is := errors.AsType[*machine.StepLimit](err); is {
		fault.Source, fault.Span, fault.Limit, fault.Message = limit.Source, limit.Span, true, limit.Error()
		if name := blame(m, fault, limit.Pred); name != "" {
			fault.Message += " in " + name
		}
		return fault
	}
	thrown, is := errors.AsType[*machine.Thrown](err)
	if !is {
		return err
	}
	m.Scoped(func() {
		ball := m.Load(thrown.Ball)
		fault.Source, fault.Span = thrown.Source, thrown.Span
		if describe(fault, ball); !m.Is(ball, term.SymError, 2) || !m.IsNamed(m.Arg(ball, 0), "resource_error", 1) {
			return
		}
		if fault.Limit = true; m.IsNamed(m.Arg(m.Arg(ball, 0), 0), "memory", 0) {
			fault.Message = wording.OutOfMemory(m.MaxMemory(), blame(m, fault, culpritIn(m, m.Arg(ball, 1))))
		}
	})
	return fault
}

// blame returns the name by which the user knows a predicate, or "". A fault that
// has no place gets that of its last clause.
func blame(m *machine.Machine, fault *engine.RunError, p *machine.Pred) string {
	if p == nil {
		return ""
	}
	name := p.Describe(m.Symbols).String()
	if strings.HasPrefix(name, "$") {
		return ""
	}
	if clauses := p.Clauses(); fault.Source == nil && len(clauses) > 0 && (p.Shown != nil || !p.Module.Hidden) {
		if origin := clauses[len(clauses)-1].Origin; origin != nil {
			fault.Source, fault.Span = origin.Source, origin.Span
		}
	}
	return name
}

// culpritIn returns the predicate that context(Name/Arity, _) names, or nil. The program's own come first.
func culpritIn(m *machine.Machine, context engine.Cell) (culprit *machine.Pred) {
	if !m.Is(context, term.SymContext, 2) {
		return nil
	}
	indicator := m.Arg(context, 0)
	if m.Is(indicator, term.SymColon, 2) {
		indicator = m.Arg(indicator, 1)
	}
	if !m.Is(indicator, term.SymSlash, 2) || m.Arg(indicator, 0).Kind() != engine.Atom || m.Arg(indicator, 1).Kind() != engine.Int {
		return nil
	}
	functor := engine.HeaderCell(m.Arg(indicator, 0).Symbol(), int(m.Arg(indicator, 1).Int()))
	for _, module := range m.Modules() {
		if p := module.Own(functor); p != nil && (culprit == nil || !module.Hidden) {
			culprit = p
		}
	}
	return culprit
}
