package doubt

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// rareNames finds a name that is written once, and looks like another.
func (p *program) rareNames() []doubt {
	if len(p.reached) > maxNames {
		return nil
	}
	var doubts []doubt
	said := map[engine.Symbol]bool{}
	for _, clause := range p.clauses {
		for name, addr := range inquiry.NamesIn(clause) {
			x := p.Symbols().Name(name)
			if p.Uses(x) != 1 || said[name] || !p.reaches(clause) || isCall(clause, addr) || len(doubts) >= maxDoubts {
				continue
			}
			twin, found := p.twinOf(name)
			if y := p.Symbols().Name(twin); found && (p.Uses(y) > 1 || !mentions(clause, twin)) {
				said[twin] = true
				text := fmt.Sprintf("%s is written only once. Is it meant to be %s?", x, y)
				doubts = append(doubts, doubt{clause, addr, text, [2]string{x, y}, inquiry.Rank(3 - min(p.Uses(y), 2))})
			}
		}
	}
	return doubts
}

// isCall reports whether a cell names what a clause calls. A slip there raises an error of its own.
func isCall(clause *engine.Clause, addr int) bool {
	if clause.Cells[0].Kind() != engine.Pair {
		return slices.ContainsFunc(clause.Goals, func(goal engine.Goal) bool { return int(goal.Addr) == addr })
	}
	// Where goals are lists, the first element of any list in a body may be a function.
	starts := func(list int) bool {
		return clause.Cells[list].Kind() == engine.Pair && clause.Cells[list].Addr() == addr
	}
	isTail := func(list int) bool { return slices.Contains(clause.Cells, engine.PointerCell(engine.Pair, list-1)) }
	for list := 1; list < len(clause.Cells); list++ {
		if starts(list) && !isTail(list) {
			return true
		}
	}
	return false
}

func mentions(clause *engine.Clause, wanted engine.Symbol) bool {
	for name := range inquiry.NamesIn(clause) {
		if name == wanted {
			return true
		}
	}
	return false
}

// twinOf returns the commonest name that a rare one may stand for.
func (p *program) twinOf(name engine.Symbol) (twin engine.Symbol, found bool) {
	x := p.Symbols().Name(name)
	for other := range p.reached {
		y := p.Symbols().Name(other)
		if len(x) > len(y)+2 || len(y) > len(x)+2 || p.arities[name]&p.arities[other] == 0 || !differ.Alike(x, y) || x+"s" == y || y+"s" == x || areSeries(x, y) {
			continue
		}
		// Two short words that differ in a letter, such as mary and mark, are common.
		if (len(x) == len(y) && len(x) < 6 || min(len(x), len(y)) < 4) && p.Uses(y) < 3 && !sameLetters(x, y) {
			continue
		}
		if !found || cmp.Or(cmp.Compare(p.Uses(y), p.Uses(p.Symbols().Name(twin))), cmp.Compare(twin, other)) > 0 {
			twin, found = other, true
		}
	}
	return twin, found
}

// areSeries reports whether two names differ only in a last part of a letter or two, as fill_a and fill_b do.
func areSeries(x, y string) bool {
	stem := strings.LastIndexAny(x, "_-") + 1
	return stem > 1 && len(x) == len(y) && len(x)-stem <= 2 && x[:stem] == y[:stem]
}

func sameLetters(x, y string) bool {
	a, b := []rune(strings.ToLower(x)), []rune(strings.ToLower(y))
	slices.Sort(a)
	slices.Sort(b)
	return slices.Equal(a, b)
}
