package failure

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// An expectation is a terminal that a rule would have taken at the furthest point.
type expectation struct {
	stop
	text, slip string
	// interest is above 0 for one that is like the input, or whose rule has read something before it.
	interest int
}

// tellExpected says what the rules would have taken at the furthest point, the
// likeliest first. It returns the stop of that one.
func (p *parse) tellExpected(reply *inquiry.Reply) stop {
	const few = 3
	var terminals, others []expectation
	for _, s := range p.stops {
		if scene, ok := p.Scene(s.step); ok && s.terminal {
			terminals = append(terminals, p.expectationAt(s, scene))
		}
	}
	slices.SortStableFunc(terminals, func(a, b expectation) int { return cmp.Compare(b.interest, a.interest) })
	for i, t := range terminals {
		if t.interest == 0 && len(terminals) > few {
			others = terminals[i:]
			break
		}
		line := p.ClauseLine(t.text+" is expected by", p.Clause(t.site.Clause), t.step)
		line.Place = inquiry.SitePlace(p.Clause(t.site.Clause), t.site.Goal)
		if reply.Add(inquiry.Parse, 1, inquiry.Rank(1+i), line); t.slip != "" {
			reply.Add(inquiry.Hint, 2, inquiry.Rank(1+i), inquiry.Note(t.slip))
			reply.Settled = true
		}
	}
	reply.AddAll(inquiry.Parse, 1, inquiry.Vital+2, p.alternatives(others))
	if s, found := p.tellDisagreement(reply); found {
		return s
	}
	reply.AddAll(inquiry.Parse, 1, inquiry.Vital, p.expectedRules(len(terminals) > 0))
	if len(terminals) > 0 && terminals[0].interest > 0 {
		return terminals[0].stop
	}
	return p.stops[0]
}

// tellDisagreement looks for a rule that would read the next item, but for one argument of its head.
func (p *parse) tellDisagreement(reply *inquiry.Reply) (stop, bool) {
	const origins = 2
	for _, s := range p.stops {
		scene, ok := p.Scene(s.step)
		if !ok || s.terminal {
			continue
		}
		box := scene.Box(scene.Event().Slot)
		input := differ.Term{Terms: scene.Terms(), Cell: scene.Goal(box.Slot)}.At(inquiry.Path{p.InputOf(box.Pred)})
		if p.InputOf(box.Pred) < 0 || input.Cell.Kind() != engine.Pair {
			continue
		}
		misses, _ := differ.Misses(p.Run, scene)
		i := slices.IndexFunc(misses, func(m differ.Miss) bool { return m.Clashes == 1 && p.opensWith(m.Clause, input.Arg(0)) })
		if i < 0 {
			continue
		}
		start := len(reply.Lines)
		reply.Add(inquiry.Parse, 1, inquiry.Vital, p.HeadLine("a rule would read that, but "+misses[i].Words+":", misses[i].Clause, s.step))
		reply.AddAll(inquiry.Origin, 2, inquiry.Vital+1, origin.Sources(p.Run, origins, differing(box, misses[i])...))
		first := slices.IndexFunc(reply.Lines, func(l inquiry.Line) bool { return l.Topic == inquiry.Parse }) + 1
		reply.Lines, reply.Settled = slices.Concat(reply.Lines[:first], reply.Lines[start:], reply.Lines[first:start]), true
		return s, true
	}
	return stop{}, false
}

// opensWith reports whether the first terminal of a rule is a constant, and is this item.
func (p *parse) opensWith(rule *engine.Clause, item differ.Term) bool {
	if len(rule.Goals) == 0 || p.SiteTraits(rule, 1)&engine.Unifies == 0 {
		return false
	}
	terminals := differ.Term{Terms: p.Text(rule), Cell: inquiry.GoalOf(rule, 1)}.At(inquiry.Path{1})
	return terminals.Cell.Kind() == engine.Pair && !terminals.Arg(0).Cell.IsVar() && len(differ.Compare(terminals.Arg(0), item).Clashes) == 0
}

func (p *parse) expectationAt(s stop, scene view.Scene) expectation {
	const slipInterest = 100
	show := func(t differ.Term) string {
		if p.isText && inquiry.IsCharacter(t.Cell) {
			return quoted(t.Cell)
		}
		return scene.Format(t.Cell, scene.PortHost(), inquiry.PartWidth)
	}
	matched, input, wanted := mismatch(scene.State, scene.Event().Slot)
	e := expectation{stop: s, text: "the end of the input"}
	if matched > 0 || s.site.Goal > 1 {
		e.interest = 1
	}
	switch {
	case wanted.Cell.Kind() != engine.Pair:
	case wanted.Arg(0).Cell.IsVar():
		e.text = "one more item"
	case input.Cell.Kind() != engine.Pair:
		e.text = show(wanted.Arg(0))
	default:
		clash := differ.Clash{Left: wanted.Arg(0), Right: input.Arg(0)}
		if inner := differ.Compare(clash.Left, clash.Right).Clashes; len(inner) == 1 {
			clash = inner[0]
		}
		e.text, e.slip = show(wanted.Arg(0)), differ.TerminalSlip(clash, p.Run, show)
		if e.interest += 2 * differ.Likeness(clash); e.slip != "" {
			e.interest = slipInterest
		}
	}
	return e
}

// alternatives returns one line for the terminals of each predicate.
func (p *parse) alternatives(terminals []expectation) []inquiry.Line {
	var lines []inquiry.Line
	var preds []engine.PredID
	var texts [][]string
	for _, t := range terminals {
		clause := p.Clause(t.site.Clause)
		i := slices.Index(preds, clause.Pred)
		if i < 0 {
			i, preds, texts = len(preds), append(preds, clause.Pred), append(texts, nil)
			text := "the rule " + p.Pred(clause.Pred).Name + " expects:"
			lines = append(lines, inquiry.Line{Kind: debugger.Note, Text: text, Step: t.step, Place: inquiry.SitePlace(clause, t.site.Goal)})
		}
		if !slices.Contains(texts[i], t.text) {
			texts[i] = append(texts[i], t.text)
		}
	}
	for i := range lines {
		lines[i].Term = plain.Clip(strings.Join(texts[i], " or "), inquiry.ClauseWidth)
	}
	return lines
}

// expectedRules returns the rules that have failed at the furthest point. One that
// no test has stopped says little beside the terminals, if there are any.
func (p *parse) expectedRules(besideTerminals bool) []inquiry.Line {
	var lines []inquiry.Line
	told := map[engine.PredID]bool{}
	for _, s := range p.stops {
		goal, ok := p.GoalAt(s.step)
		if !ok || s.terminal || goal.Slot == p.root.Slot || told[goal.Pred] {
			continue
		}
		line, refusal := goal.Line(fmt.Sprintf("the rule %s is expected here", goal.Of.Name)), p.refusal(goal)
		if line.Term, line.Rank = "", inquiry.Rank(1+2*len(told)); goal.Site != 0 {
			line.Text, line.Term = line.Text+", by", p.ClauseText(p.Clause(goal.Caller))
		}
		if besideTerminals && refusal == nil {
			line.Rank += 2
		}
		lines, told[goal.Pred] = append(append(lines, line), refusal...), true
	}
	return lines
}

// refusal returns the test that has made a rule fail, if one has.
func (p *parse) refusal(rule inquiry.Goal) []inquiry.Line {
	test, ok := Behind(p.Run, rule)
	if !ok || test.Depth != rule.Depth+1 {
		return nil
	}
	scene, _ := p.Scene(test.Step)
	if p.InputIn(scene.State, test.Box) >= 0 || p.ReadsTerminals(scene.State, test.Box) {
		return nil
	}
	line, hint := test.Failing(p.Run, "but "), inquiry.HintBelow(p.AccountOf(scene).Hint)
	if line.Level, line.Rank = 1, 2; hint.Text == "" {
		return []inquiry.Line{line}
	}
	hint.Level, hint.Rank = 2, 1
	return []inquiry.Line{line, hint}
}
