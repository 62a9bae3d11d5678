package loop

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
)

func (f *Finding) trendLines() []inquiry.Line {
	var lines []inquiry.Line
	var same []string
	for _, t := range f.trends {
		words := [...]string{rises: "keeps rising", falls: "keeps falling", grows: "keeps growing", shrinks: "gets smaller", tooLarge: ""}[t.course]
		switch {
		case t.course == stays:
			same = append(same, fmt.Sprint(t.arg))
		case t.course == varies && f.comesBack(t.path):
			line := inquiry.Note(fmt.Sprintf("argument %d goes round in a circle:", t.arg))
			line.Term, line.Rank = f.series(t.path, f.rounds[len(f.rounds)/2:]), 1
			lines = append(lines, line)
		case words != "":
			line := inquiry.Note(fmt.Sprintf("argument %d %s:", t.arg, words))
			if line.Term = f.series(t.path, f.rounds); t.inner { // it may have stood still at first
				line.Text, line.Term = "a number in "+line.Text, f.series(t.path, f.rounds[len(f.rounds)/2:])
			}
			line.Rank = inquiry.Rank(1 + 2*len(lines))
			lines = append(append(lines, line), f.maker(t, line.Rank+1)...)
		}
	}
	if len(same) == 1 {
		lines = append(lines, inquiry.Note("argument "+same[0]+" stays the same"))
	} else if len(same) > 1 {
		lines = append(lines, inquiry.Note("arguments "+strings.Join(same, ", ")+" stay the same"))
	}
	return lines
}

// maker returns the goal that works out a number which runs away, unless that is in a clause of the rounds.
func (f *Finding) maker(t trend, rank inquiry.Rank) []inquiry.Line {
	const looked = 2
	if !t.moves() || f.Certainty == Unsuspected {
		return nil
	}
	lines := origin.Sources(f.run, looked, origin.Given(f.box(f.rounds[len(f.rounds)/2]), t.path))
	for i := range lines {
		lines[i].Topic, lines[i].Level, lines[i].Rank = inquiry.Cycle, 1, rank
	}
	return slices.DeleteFunc(lines, func(l inquiry.Line) bool {
		goal, _ := f.run.GoalAt(l.Step)
		return !goal.Of.Library || slices.ContainsFunc(f.lap(), func(site inquiry.Site) bool { return site.Clause == goal.Caller })
	})
}

// series shows an argument in the first of some rounds.
func (f *Finding) series(arg inquiry.Path, rounds []int) string {
	const shown = 4
	return strings.Join(f.values(arg, rounds[:min(len(rounds), shown)], 24), ", ") + ", …"
}

// comesBack reports whether an argument's values repeat themselves, halfway down.
func (f *Finding) comesBack(arg inquiry.Path) bool {
	const window = 24
	rounds := f.rounds[len(f.rounds)/2:]
	values := f.values(arg, rounds[:min(len(rounds), window)], inquiry.ClauseWidth)
	for period := 2; 2*period <= len(values); period++ {
		if slices.Equal(values[period:], values[:len(values)-period]) {
			return true
		}
	}
	return false
}

// tellLeads shows the facts that send the last rounds on, since a circle may lie in the data.
func (f *Finding) tellLeads(reply *inquiry.Reply) {
	const most, rounds, longest, deepest = 4, 6, 200, 2
	if f.Certainty == Unsuspected || f.period == 0 && slices.ContainsFunc(f.trends, trend.moves) {
		return
	}
	told := 0
	for _, depth := range f.rounds[max(1, len(f.rounds)-cmp.Or(f.period, rounds)):] {
		round := f.box(depth)
		entered := f.box(depth - 1).Called
		if round.Site < 2 {
			continue
		}
		for step := round.Called - 1; step > max(entered, round.Called-longest) && told < most; step-- {
			if port, depth, _ := f.run.Port(step); !inquiry.Succeeds(port) || depth > round.Depth+deepest {
				continue
			}
			if goal, ok := f.run.GoalAt(step); ok && goal.Clause != 0 && len(f.run.Clause(goal.Clause).Vars) == 0 {
				if line := f.run.ClauseLine("the rounds use", f.run.Clause(goal.Clause), step); !reply.Names(line.Place, inquiry.Extra) && len(f.run.Clauses(goal.Pred, step)) > 1 {
					reply.Add(inquiry.Cycle, 1, inquiry.Rank(2+told), line)
					told++
				}
				break
			}
		}
	}
}

func (f *Finding) values(arg inquiry.Path, rounds []int, width int) []string {
	var texts []string
	for _, depth := range rounds {
		if scene, ok := f.run.Scene(f.box(depth).Called); ok {
			cell, _ := inquiry.Descend(scene.Terms(), scene.Goal(scene.Event().Slot), arg)
			texts = append(texts, scene.Format(cell, scene.PortHost(), width))
		}
	}
	return texts
}
