package failure

import (
	"fmt"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// expectations returns what each rule would have taken at the furthest point.
func (p *parse) expectations() []inquiry.Line {
	var lines, rules []inquiry.Line
	for _, s := range p.stops {
		if s.terminal {
			lines = append(lines, p.expectedTerminal(s, inquiry.Rank(1+len(lines)))...)
		} else if goal, ok := p.GoalAt(s.step); ok && goal.Slot != p.root.Slot {
			line := inquiry.Note(fmt.Sprintf("the rule %s is expected here", goal.Of.Name))
			if goal.Site != 0 {
				line.Text, line.Term = line.Text+", by", p.ClauseText(p.Clause(goal.Caller))
			}
			line.Step, line.Place, line.Rank = s.step, goal.Place, inquiry.Rank(1+2*len(rules))
			rules = append(append(rules, line), p.refusal(goal)...)
		}
	}
	return append(rules, lines...)
}

func (p *parse) expectedTerminal(s stop, rank inquiry.Rank) []inquiry.Line {
	scene, ok := p.Scene(s.step)
	if !ok {
		return nil
	}
	show := func(t differ.Term) string {
		if p.Viewer.CodesAsText && isCharacter(t.Cell) {
			return quoted(t.Cell)
		}
		return scene.Format(t.Cell, scene.PortHost(), inquiry.PartWidth)
	}
	_, input, wanted := mismatch(scene.State, scene.Event().Slot)
	text, slip := "the end of the input", ""
	if wanted.Cell.Kind() == engine.Pair {
		if text = show(wanted.Arg(0)); wanted.Arg(0).Cell.IsVar() {
			text = "one more item"
		} else if input.Cell.Kind() == engine.Pair {
			slip = differ.TerminalSlip(differ.Clash{Left: wanted.Arg(0), Right: input.Arg(0)}, p, show)
		}
	}
	line := p.ClauseLine(text+" is expected by", p.Clause(s.site.Clause), s.step)
	if line.Place, line.Rank = inquiry.SitePlace(p.Clause(s.site.Clause), s.site.Goal), rank; slip == "" {
		return []inquiry.Line{line}
	}
	hint := inquiry.Note(slip)
	hint.Topic, hint.Level, hint.Rank = inquiry.Hint, 1, -1
	return []inquiry.Line{line, hint}
}

// refusal returns the test that has made a rule fail, if one has.
func (p *parse) refusal(rule inquiry.Goal) []inquiry.Line {
	const longest = 10_000
	if rule.Step-rule.Called > longest {
		return nil
	}
	test, ok := p.GoalAt(searchBox(p.Run, rule.Slot, rule.Called-1, rule.Step, nil).best.leaf)
	if !ok || test.Depth != rule.Depth+1 || p.input(test.Pred) >= 0 {
		return nil
	}
	if scene, _ := p.Scene(test.Step); p.readsTerminals(scene.State, test.Box) {
		return nil
	}
	line := test.Failing(p.Run, "but ")
	line.Level, line.Rank = 1, 1
	scene, _ := p.Scene(test.Step)
	if hint := inquiry.Note(p.AccountOf(scene).Hint); hint.Text != "" {
		hint.Topic, hint.Level, hint.Rank = inquiry.Hint, 2, 1
		return []inquiry.Line{line, hint}
	}
	return []inquiry.Line{line}
}
