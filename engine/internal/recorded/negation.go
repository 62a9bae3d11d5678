package recorded

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// AccountOfNegation blames a variable that a failed negation has met too early: it is
// free, and the query names it or its clause has it elsewhere too. One that only
// the negation has is meant to be free. way leads from the goal to what it negates.
func AccountOfNegation(mishap engine.Mishap, way ...int) engine.Account {
	caller := mishap.Caller
	if caller == nil || mishap.Site < 1 || int(mishap.Site) > len(caller.Goals) {
		return engine.Account{}
	}
	text := &engine.Terms{Cells: caller.Cells, Symbols: mishap.Terms.Symbols}
	written := text.Deref(caller.Cells[caller.Goals[mishap.Site-1].Addr])
	for _, free := range variablesIn(mishap.Terms, mishap.Goal, way) {
		variable := descend(text, written, free.way)
		if !slices.ContainsFunc(caller.Vars, func(v engine.Variable) bool { return variable.IsVar() && int(v.Addr) == variable.Addr() }) {
			continue
		}
		if caller.Pred == 0 || count(text, caller.Cells[0], variable)+count(text, caller.Cells[1], variable) > count(text, written, variable) {
			name := mishap.Show(free.cell)
			return engine.Account{Hint: fmt.Sprintf("%s has no value yet, so the negation asks whether there is no such %[1]s at all.", name), Blame: free.way}
		}
	}
	return engine.Account{}
}

type part struct {
	cell engine.Cell
	way  []int
}

// variablesIn returns those among the first parts below a way into a term, outermost first.
func variablesIn(terms *engine.Terms, term engine.Cell, way []int) (variables []part) {
	const mostParts = 1000
	parts := []part{{descend(terms, term, way), way}}
	for i := 0; i < len(parts); i++ {
		at := parts[i]
		if at.cell.IsVar() {
			variables = append(variables, at)
		}
		for arg := 0; at.cell.IsCompound() && arg < len(terms.Args(at.cell)) && len(parts) < mostParts; arg++ {
			parts = append(parts, part{terms.Arg(at.cell, arg), append(slices.Clip(at.way), arg)})
		}
	}
	return variables
}

// descend goes as far on a way as a term has parts.
func descend(terms *engine.Terms, term engine.Cell, way []int) engine.Cell {
	for term = terms.Deref(term); len(way) > 0 && term.IsCompound() && way[0] < len(terms.Args(term)); way = way[1:] {
		term = terms.Arg(term, way[0])
	}
	return term
}

func count(terms *engine.Terms, term, variable engine.Cell) (n int) {
	for _, found := range variablesIn(terms, term, nil) {
		if found.cell == variable {
			n++
		}
	}
	return n
}
