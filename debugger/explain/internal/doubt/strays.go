package doubt

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// strays finds a clause that stands beside those of a predicate that is called,
// and has nearly its name or another number of arguments.
func (p *program) strays() []doubt {
	if _, narrates := p.Language.(engine.Narrator); narrates {
		return nil // its definitions may be used as values, without a call
	}
	var doubts []doubt
	for i, clause := range p.clauses {
		for _, j := range []int{i - 1, i + 1} {
			if j < 0 || j == len(p.clauses) || clause.Pred == 0 || p.clauses[j].Pred == 0 || p.clauses[j].Pred == clause.Pred {
				continue
			}
			own, other := p.Pred(clause.Pred), p.Pred(p.clauses[j].Pred)
			misspelt := own.Arity == other.Arity && (differ.Alike(own.Name, other.Name) || isDoubled(own.Name, other.Name))
			similar := misspelt || (own.Name == other.Name && own.Arity != other.Arity || differ.Alike(own.Name, other.Name)) && !p.isWrapper(clause)
			if similar && len(doubts) < maxDoubts && p.reaches(p.clauses[j]) && !p.isCalled(own) && p.isCalled(other) {
				text := fmt.Sprintf("Nothing calls %s. Is this meant to be a clause of %s?", own, other)
				doubts = append(doubts, doubt{clause: clause, text: text, names: [2]string{own.Name, other.Name}, rank: inquiry.Vital})
				break
			}
		}
	}
	return doubts
}

// isDoubled reports whether a name is another with a key struck twice. That counts even for a short name.
func isDoubled(name, other string) bool {
	return len(name) == len(other)+1 && slices.Equal(slices.Compact([]rune(name)), slices.Compact([]rune(other)))
}

// isCalled reports whether a body has the predicate's name: as a goal with its
// arity, or within one with no more arguments than that.
func (p *program) isCalled(pred engine.Pred) bool {
	name, _ := p.Symbols().Lookup(pred.Name)
	return slices.ContainsFunc(p.clauses, func(clause *engine.Clause) bool {
		text := p.Text(clause)
		for part := range inquiry.Parts(text, clause.Cells[1]) {
			arity := len(text.Args(part.Cell))
			if part.Cell != engine.AtomCell(name) && (part.Cell.Kind() != engine.Struct || text.Header(part.Cell).Name() != name) {
				continue
			}
			isGoal := part.Addr < 0 || slices.ContainsFunc(clause.Goals, func(g engine.Goal) bool { return int(g.Addr) == part.Addr })
			if pred.Arity < 0 || arity == pred.Arity || arity < pred.Arity && !isGoal {
				return true
			}
		}
		return false
	})
}

// isWrapper reports whether a clause is a rule for any arguments, as an entry point is.
func (p *program) isWrapper(clause *engine.Clause) bool {
	text := p.Text(clause)
	return len(clause.Goals) > 0 && !slices.ContainsFunc(text.Args(clause.Cells[0]), func(arg engine.Cell) bool { return !text.Deref(arg).IsVar() })
}

// repeats finds a clause that says just what the one before it says: a copy that was never edited.
func (p *program) repeats() []doubt {
	var doubts []doubt
	for i := 1; i < len(p.clauses) && len(doubts) < maxDoubts; i++ {
		before, clause := p.clauses[i-1], p.clauses[i]
		if clause.Pred == before.Pred && clause.Span != before.Span && slices.Equal(clause.Cells, before.Cells) && p.reaches(clause) {
			doubts = append(doubts, doubt{clause: clause, text: "This clause says the same as the one before it:", rank: inquiry.Vital + 1})
		}
	}
	return doubts
}
