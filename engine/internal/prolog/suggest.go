package prolog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/library"
	"github.com/byrd-debugger/byrd/engine/internal/needs"
	"github.com/byrd-debugger/byrd/engine/internal/term"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// unknownProcedureText says what the program may have meant, or what it lacks.
func (e *Engine) unknownProcedureText(indicator Cell) string {
	m := e.m
	var functor Cell
	if m.Catch(func() { functor = e.functorOf(indicator) }) != nil {
		return "unknown procedure " + e.quoted(indicator)
	}
	text := "unknown procedure " + e.indicatorText(indicator)
	name, arity := m.Symbols.Name(functor.Name()), functor.Arity()
	if feature, lacking := needs.Pred(name, arity); lacking && e.otherPreds == nil {
		return text + "; " + needs.Hint(feature)
	}
	export, _ := library.Find(name, arity)
	if provider := cmp.Or(export.Library, needs.Exporter(name, arity)); provider != "" {
		return fmt.Sprintf("%s; it needs :- use_module(library(%s)).", text, provider)
	}
	switch functor {
	case engine.HeaderCell(term.SymNeck, 1), engine.HeaderCell(term.SymNeck, 2), engine.HeaderCell(term.SymRule, 2):
		return text + "; clauses and directives belong in a file, not in a goal"
	}
	var preds []engine.Pred
	if e.otherPreds != nil {
		preds = e.otherPreds()
	} else if e.knowsProgram() {
		preds = e.Preds()
	}
	if near := nearestPreds(preds, name, arity); len(near) > 0 {
		return text + "; did you mean " + strings.Join(near, " or ") + "?"
	}
	return text
}

// knowsProgram is false in the engine that only words the errors of a recording.
func (e *Engine) knowsProgram() bool { return e.run != nil || e.input != nil }

// nearestPreds returns the few that are closest in name and arity, if any is close.
func nearestPreds(preds []engine.Pred, name string, arity int) []string {
	const maxShown = 3
	distance := func(p engine.Pred) int {
		edits, near := wording.Slips(name, p.Name)
		if !near || edits > 0 && p.Library && p.Arity != arity {
			return -1
		}
		score := 4 * edits
		if p.Arity != arity {
			score += 2
		}
		if p.Library {
			score += 3
		}
		return score
	}
	preds = slices.DeleteFunc(preds, func(p engine.Pred) bool { return distance(p) < 0 })
	slices.SortStableFunc(preds, func(a, b engine.Pred) int { return cmp.Compare(distance(a), distance(b)) })
	var near []string
	for _, p := range preds {
		if len(near) < maxShown && distance(p) == distance(preds[0]) && !slices.Contains(near, p.String()) {
			near = append(near, p.String())
		}
	}
	return near
}

func (e *Engine) missingLibraryText(spec Cell) string {
	text, name := "the embedded engine has no "+e.quoted(spec), ""
	if e.m.Catch(func() { name, _ = e.libraryName(spec) }) != nil {
		return text
	}
	if e.otherPreds == nil {
		if feature, lacking := needs.Library(name); lacking {
			return text + "; " + needs.Hint(feature)
		}
		return text
	}
	text = "SWI-Prolog has no " + e.quoted(spec)
	if meant := nearestLibrary(name); meant != "" {
		return fmt.Sprintf("%s; did you mean library(%s)?", text, meant)
	}
	return text + "; is it a pack that is not installed?"
}

// nearestLibrary returns "" if no common library has a name much like this.
func nearestLibrary(name string) (meant string) {
	known := []string{"clpfd"}
	for export := range library.Exports() {
		known = append(known, export.Library)
	}
	fewest := len(name)
	for _, candidate := range known {
		if slips, near := wording.Slips(name, candidate); near && slips < fewest && candidate != name {
			meant, fewest = candidate, slips
		}
	}
	return meant
}
