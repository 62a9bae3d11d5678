package failure

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/engine"
)

// A parse finds the furthest point in a grammar's input at which a goal failed.
type parse struct {
	*inquiry.Run
	root backtrace.Box
	arg  int

	index    map[engine.Cell]int // the place of each tail of the input
	isText   bool
	furthest int
	read     int    // how far a rule or a list of terminals has come
	stops    []stop // the failures there
}

type stop struct {
	called, step int
	site         inquiry.Site
	terminal     bool // a list of terminals does not match; else a rule fails
}

// tellParse says how far a grammar on the way has come. It reports whether that is the cause.
func (e *explanation) tellParse() bool {
	const longest = 3_000_000
	p := e.outermostRule()
	if p == nil {
		return false
	}
	e.Each(p.root.Called-1, min(e.end, max(e.leaf, p.root.Called+longest)), p.visit)
	if len(p.stops) == 0 || len(p.index) == 0 {
		return false
	}
	p.isText = e.NoticeText(p.root.Called)
	leaf, _ := e.GoalAt(e.leaf)
	leafScene, _ := e.Scene(e.leaf)
	readsInput := e.InputIn(leafScene.State, leaf.Box) >= 0 || e.ReadsTerminals(leafScene.State, leaf.Box)
	if !readsInput && !slices.ContainsFunc(p.stops, func(s stop) bool { return s.step >= e.leaf && !s.terminal }) {
		return false // a test has refused what was read
	}
	if !readsInput && !p.isText && len(p.index) == 2 && p.furthest == 0 {
		return false // a list of one item most often carries a state, and is no input
	}
	if readsInput && p.tellLeftOver(e.reply, leaf) {
		return true
	}
	// A test that has stopped a rule at that very point is told as well.
	isCause := readsInput || !slices.ContainsFunc(p.stops, func(s stop) bool { return s.called < e.leaf && e.leaf < s.step })
	blamed := p.tell(e.reply)
	if isCause = isCause || e.reply.Names(leaf.Place, inquiry.Useful); isCause {
		e.leaf, e.chain = blamed.step, e.Chain(blamed.step, e.chain[0].Depth)
		if blamed.terminal && len(e.chain) > 1 {
			e.chain = e.chain[:len(e.chain)-1]
		}
	}
	return isCause
}

// tell adds the point in the input and what was expected there. It returns the most telling stop.
func (p *parse) tell(reply *inquiry.Reply) stop {
	const origins, longestWay = 2, 1000
	before, after := p.halves()
	text := fmt.Sprintf("The grammar reads %s, and gets stuck at", before)
	if p.furthest == 0 {
		text = "The grammar gets stuck at the very start of"
	}
	atEnd := p.furthest == len(p.index)-1
	if atEnd {
		text, after = "The grammar reads all of the input, and wants more:", before
	}
	reply.Add(inquiry.Parse, 0, inquiry.Vital, inquiry.Line{Kind: debugger.Fault, Text: text, Term: after, Step: p.stops[0].step})
	blamed := p.tellExpected(reply)
	if !p.isText && !atEnd && p.furthest < longestWay {
		item := slices.Concat(inquiry.Path{p.arg}, slices.Repeat(inquiry.Path{1}, p.furthest), inquiry.Path{0})
		reply.AddAll(inquiry.Origin, 1, inquiry.Vital+2, origin.Sources(p.Run, origins, origin.Given(p.root, item)))
	}
	return blamed
}

func (e *explanation) outermostRule() *parse {
	p := &parse{Run: e.Run}
	for _, link := range e.chain {
		if p.root, p.arg = link.Box, p.InputOf(link.Pred); p.arg >= 0 {
			return p
		}
	}
	return nil
}

func (p *parse) visit(state *backtrace.State, event backtrace.Glance) bool {
	switch {
	case event.Kind == engine.Collect && p.index != nil, state.Step() == p.root.Called && event.Kind == engine.Call:
		state.AtCall(p.root.Slot, func() { p.indexInput(state) })
	case event.Kind == engine.Exit && len(p.index) > 0:
		p.noteExit(state, state.Box(event.Slot))
	case event.Kind == engine.Fail:
		if box := state.Box(event.Slot); box.Entered == box.Called {
			p.noteFailure(state, box)
		}
		return event.Slot != p.root.Slot && len(p.index) > 0
	}
	return true
}

// indexInput leaves the index empty unless the input is a whole list.
func (p *parse) indexInput(state *backtrace.State) {
	terms := state.Terms()
	p.index = map[engine.Cell]int{}
	list, _ := inquiry.Descend(terms, state.Goal(p.root.Slot), inquiry.Path{p.arg})
	for n := 0; list.Kind() == engine.Pair && len(p.index) == n; n++ {
		p.index[list], list = n, terms.Arg(list, 1)
	}
	if p.index[list] = len(p.index); list != engine.Nil {
		clear(p.index)
	}
}

func (p *parse) noteExit(state *backtrace.State, box backtrace.Box) {
	var rest inquiry.Path
	if arg := p.InputIn(state, box); arg >= 0 {
		rest = inquiry.Path{arg + 1}
	} else if p.ReadsTerminals(state, box) {
		caller := p.Clause(box.Caller)
		text := p.Text(caller)
		rest = inquiry.Path{1}
		for written, _ := inquiry.Descend(text, inquiry.GoalOf(caller, box.Site), rest); written.Kind() == engine.Pair && len(rest) < len(caller.Cells); written = text.Arg(written, 1) {
			rest = append(rest, 1)
		}
	}
	if list, _ := inquiry.Descend(state.Terms(), state.Goal(box.Slot), rest); rest != nil {
		p.read = max(p.read, p.index[list])
	}
}

// tellLeftOver serves a rule that has come to its end before the input did.
func (p *parse) tellLeftOver(reply *inquiry.Reply, rule inquiry.Goal) bool {
	last, ok := p.GoalAt(rule.Step - 1)
	if port, _, _ := p.Port(rule.Step - 1); !ok || port != engine.Exit || last.Depth != rule.Depth+1 || p.read <= p.furthest || p.read >= len(p.index)-1 {
		return false
	}
	p.furthest = p.read
	before, after := p.halves()
	reply.Add(inquiry.Parse, 0, inquiry.Vital, inquiry.Line{Kind: debugger.Fault, Text: fmt.Sprintf("The grammar reads %s, and leaves over", before), Term: after, Step: rule.Step})
	reply.Add(inquiry.Parse, 1, inquiry.Vital, p.ClauseLine("the input would have to end after", p.Clause(last.Caller), last.Step))
	return true
}

func (p *parse) noteFailure(state *backtrace.State, box backtrace.Box) {
	const most = 40
	arg, terminal := p.InputIn(state, box), false
	if arg < 0 {
		if arg, terminal = 0, p.ReadsTerminals(state, box); !terminal {
			return
		}
	}
	list, _ := inquiry.Descend(state.Terms(), state.Goal(box.Slot), inquiry.Path{arg})
	at, isInput := p.index[list]
	if terminal {
		matched, _, _ := mismatch(state, box.Slot)
		at += matched
	}
	if !isInput || at < p.furthest {
		return
	}
	if at > p.furthest {
		p.furthest, p.stops = at, nil
	}
	if site := inquiry.SiteOf(box); len(p.stops) < most && !slices.ContainsFunc(p.stops, func(s stop) bool { return s.site == site }) {
		p.stops = append(p.stops, stop{box.Called, state.Step(), site, terminal})
	}
}

// mismatch returns how many terminals of a failed list have matched, and both lists from there on.
func mismatch(state *backtrace.State, slot int) (matched int, input, wanted differ.Term) {
	const most = 10_000
	goal := differ.Term{Terms: state.Terms(), Cell: state.Terms().Deref(state.Goal(slot))}
	input, wanted = goal.Arg(0), goal.Arg(1)
	for ; matched < most && input.Cell.Kind() == engine.Pair && wanted.Cell.Kind() == engine.Pair; matched++ {
		a, b := input.Arg(0), wanted.Arg(0)
		if a.Cell != b.Cell && !b.Cell.IsVar() && (!a.Cell.IsPointer() || len(differ.Compare(a, b).Clashes) > 0) {
			break
		}
		input, wanted = input.Arg(1), wanted.Arg(1)
	}
	return matched, input, wanted
}
