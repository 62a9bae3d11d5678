package origin

import (
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// followUnbound looks for what should have given a variable its value: into
// the goals that had it and succeeded, and else out to where it first appears.
func (t *tracer) followUnbound(s sighting) {
	box, event := s.scene.Box(s.Slot), s.scene.Event()
	exited := inquiry.Succeeds(event.Kind) && (event.Slot == s.Slot || s.Slot == 0)
	switch {
	case s.Variable != OfGoal:
		t.inClause(s, box, exited)
	case exited && box.Clause != 0 && t.intoMaker(s, box):
	case exited && box.Clause != 0:
		t.intoHead(s, t.Clause(box.Clause))
	default:
		t.toCaller(s)
	}
}

// intoMaker goes to the goal that has added a fact with no value in this place.
func (t *tracer) intoMaker(s sighting, box backtrace.Box) bool {
	clause := t.Clause(box.Clause)
	maker, ok := t.Maker(box.Clause, box.Called)
	if !ok || len(clause.Goals) > 0 {
		return false
	}
	t.say(maker.Line("that fact was added, with no value there, by"))
	t.advised = false
	t.push(Stored(t.Run, maker, clause, s.Path)...)
	return true
}

func (t *tracer) intoHead(s sighting, clause *engine.Clause) {
	written, rest := inquiry.Descend(t.Text(clause), clause.Cells[0], s.Path)
	if written.IsVar() && inquiry.VariableAt(clause, written.Addr()) >= 0 {
		t.push(Value{s.Step, s.Slot, inquiry.VariableAt(clause, written.Addr()), rest})
		return
	}
	t.say(t.ClauseLine("it is given no value by", clause, s.Step))
}

func (t *tracer) inClause(s sighting, host backtrace.Box, exited bool) {
	clause := t.Clause(host.Clause)
	name, running := clause.Vars[s.Variable].Name, engine.Site(0)
	if clause.Vars[s.Variable].IsHelper() {
		name = "the result"
	}
	if !exited && s.scene.Depth() > host.Depth {
		running = s.scene.Box(s.scene.SlotAt(host.Depth + 1)).Site
	}
	left, followed := t.leftBy(s, host, clause)
	later, inHead := t.nextMention(clause, s.Variable, running), t.inHead(clause, s.Variable)
	if later != 0 && !followed && !t.advised && s.Slot != 0 {
		t.advised = true
		subject := name
		if len(s.Path) > 0 {
			subject = "A part of " + name
		}
		line := inquiry.Note(subject + " has no value yet. Should this later goal come first?")
		line.Term, line.Step, line.Place = t.Written(clause, inquiry.GoalOf(clause, later), inquiry.GoalWidth), s.Step, inquiry.SitePlace(clause, later)
		t.say(line)
	}
	switch {
	case left:
	case len(inHead) > 0 && !exited && s.Slot != 0:
		if len(t.lines) == 0 {
			t.say(t.HeadLine(name+" is given no value by the caller of", clause, host.Called))
		}
		t.push(Value{host.Called, s.Slot, OfGoal, inHead[0].Then(s.Path...)})
	case s.Slot == 0:
		t.say(t.ClauseLine(name+" has no value in the query", clause, s.Step))
	case later == 0:
		t.say(t.ClauseLine(name+" is given no value by", clause, s.Step))
	}
}

// leftBy goes into the latest goal of a clause that had the variable and succeeded.
// It reports whether there is one, and whether that has clauses to follow.
func (t *tracer) leftBy(s sighting, host backtrace.Box, clause *engine.Clause) (found, followed bool) {
	const most = 64
	variable := clause.Cells[clause.Vars[s.Variable].Addr]
	for i, step := 0, s.Step+1; i < most; i++ {
		if step = t.Previous(step, host.Depth+1); step <= host.Called {
			break
		}
		if port, depth, _ := t.Port(step); !inquiry.Succeeds(port) || depth != host.Depth+1 {
			continue
		}
		goal, ok := t.GoalAt(step)
		if !ok || goal.Caller != host.Clause || goal.Site == 0 {
			break
		}
		paths := inquiry.Occurrences(t.Text(clause), inquiry.GoalOf(clause, goal.Site), variable)
		if len(paths) == 0 {
			continue
		}
		line := goal.Line(s.subject() + " is left without a value by")
		line.Relays = goal.Clause != 0 && len(t.lines) > 0
		t.say(line)
		if found = true; goal.Clause != 0 { // a built-in may only have looked at it
			t.push(Value{step, goal.Slot, OfGoal, paths[0].Then(s.Path...)})
			return true, true
		}
	}
	return found, false
}

// nextMention returns the first goal after a running one that may give a variable its value, or 0.
func (t *tracer) nextMention(clause *engine.Clause, variable int, running engine.Site) engine.Site {
	cell := clause.Cells[clause.Vars[variable].Addr]
	for site := running + 1; running != 0 && int(site) <= len(clause.Goals); site++ {
		paths := inquiry.Occurrences(t.Text(clause), inquiry.GoalOf(clause, site), cell)
		if len(paths) > 0 && !clause.Goals[site-1].Control && t.SiteTraits(clause, site)&engine.Tests == 0 && !t.handsOn(clause, site, paths[0], cell) {
			return site
		}
	}
	return 0
}

// handsOn reports whether a goal calls its own predicate with a variable in the place where the head has it.
func (t *tracer) handsOn(clause *engine.Clause, site engine.Site, path inquiry.Path, variable engine.Cell) bool {
	text := t.Text(clause)
	head, goal := text.Deref(clause.Cells[0]), text.Deref(inquiry.GoalOf(clause, site))
	inHead, rest := inquiry.Descend(text, head, path)
	return head.Kind() == engine.Struct && goal.Kind() == engine.Struct && text.Header(head) == text.Header(goal) && inHead == variable && len(rest) == 0
}

// subject names an unbound variable, unless its name is only an address.
func (s sighting) subject() string {
	if strings.TrimRight(s.text, "G0123456789") == "_" {
		return "it"
	}
	return s.text
}
