package prolog

import (
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// styleChecks holds the warnings that style_check/1 has switched off.
type styleChecks struct{ singletons, scattered bool }

func (e *Engine) checkStyle(args []Cell) bool {
	m := e.m
	if spec := args[0]; m.Is(spec, term.SymMinus, 1) || m.Is(spec, term.SymPlus, 1) {
		switch off := m.Is(spec, term.SymMinus, 1); m.Symbols.Name(m.MustAtom(m.Arg(spec, 0))) {
		case "singleton":
			e.style.singletons = off
		case "discontiguous":
			e.style.scattered = off
		}
	}
	return true
}

func (e *Engine) warnOfSingletons(in *input) {
	if e.style.singletons {
		return
	}
	defer e.warnOfBranchSingletons(in)
	var names []string
	where := in.where()
	for _, v := range in.current.Vars {
		if v.Count == 1 && !isUnderscored(v.Name) {
			if names = append(names, v.Name); len(names) == 1 {
				where.Span = v.First
			}
		}
	}
	switch len(names) {
	case 0:
	case 1:
		e.reportAt(engine.Warning, where, fmt.Sprintf("singleton variable %s: it occurs only once; if that is meant, write _%[1]s", names[0]))
	default:
		e.reportAt(engine.Warning, where, fmt.Sprintf("singleton variables %s: each occurs only once", strings.Join(names, ", ")))
	}
}
