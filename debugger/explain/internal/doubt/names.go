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
		if !p.reaches(clause) {
			continue
		}
		p.eachName(clause, func(name engine.Symbol, addr int) {
			if p.uses[name] != 1 || said[name] || isCall(clause, addr) || len(doubts) >= maxDoubts {
				return
			}
			if twin, found := p.twinOf(name); found && (p.uses[twin] > 1 || !p.mentions(clause, twin)) {
				said[twin] = true
				x, y := p.Symbols().Name(name), p.Symbols().Name(twin)
				text := fmt.Sprintf("%s is written only once. Is it meant to be %s?", x, y)
				doubts = append(doubts, doubt{clause, addr, text, [2]string{x, y}, inquiry.Rank(3 - min(p.uses[twin], 2))})
			}
		})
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

func (p *program) mentions(clause *engine.Clause, wanted engine.Symbol) (found bool) {
	p.eachName(clause, func(name engine.Symbol, _ int) { found = found || name == wanted })
	return found
}

// twinOf returns the commonest name that a rare one may stand for.
func (p *program) twinOf(name engine.Symbol) (twin engine.Symbol, found bool) {
	x := p.Symbols().Name(name)
	for other := range p.reached {
		y := p.Symbols().Name(other)
		if len(x) > len(y)+2 || len(y) > len(x)+2 || p.arities[name]&p.arities[other] == 0 || !differ.Alike(x, y) || x+"s" == y || y+"s" == x {
			continue
		}
		// Two short words that differ in a letter, such as mary and mark, are common.
		if (len(x) == len(y) && len(x) < 6 || min(len(x), len(y)) < 4) && p.uses[other] < 3 && !sameLetters(x, y) {
			continue
		}
		if !found || cmp.Or(cmp.Compare(p.uses[other], p.uses[twin]), cmp.Compare(twin, other)) > 0 {
			twin, found = other, true
		}
	}
	return twin, found
}

func sameLetters(x, y string) bool {
	a, b := []rune(strings.ToLower(x)), []rune(strings.ToLower(y))
	slices.Sort(a)
	slices.Sort(b)
	return slices.Equal(a, b)
}
