package failure

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/differ"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// A parse finds the furthest point in a grammar's input at which a goal failed.
type parse struct {
	*inquiry.Run
	root backtrace.Box
	arg  int

	index    map[engine.Cell]int // the place of each tail of the input
	inputOf  []int               // by predicate: its input's argument plus 2, 1 if it is no grammar rule, or 0
	furthest int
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
	leaf, _ := e.GoalAt(e.leaf)
	leafScene, _ := e.Scene(e.leaf)
	readsInput := p.input(leaf.Pred) >= 0 || p.readsTerminals(leafScene.State, leaf.Box)
	before, after := p.halves()
	text := fmt.Sprintf("The grammar reads %s, and gets stuck at", before)
	if p.furthest == 0 {
		text = "The grammar gets stuck at the very start of"
	}
	if p.furthest == len(p.index)-1 {
		text, after = "The grammar reads all of the input, and wants more:", before
	}
	if !readsInput && !slices.ContainsFunc(p.stops, func(s stop) bool { return s.step >= e.leaf && !s.terminal }) {
		return false // a test has refused what was read
	}
	// A test that has stopped a rule at that very point is told as well.
	isCause := readsInput || !slices.ContainsFunc(p.stops, func(s stop) bool { return s.called < e.leaf && e.leaf < s.step })
	e.reply.Add(inquiry.Parse, 0, inquiry.Vital, inquiry.Line{Kind: debugger.Fault, Text: text, Term: after, Step: p.stops[0].step})
	e.reply.AddAll(inquiry.Parse, 1, inquiry.Vital, p.expectations())
	if isCause = isCause || e.reply.Names(leaf.Place, inquiry.Useful); isCause {
		e.leaf = p.stops[0].step
		e.chain = e.Chain(e.leaf, e.chain[0].Depth)
		if p.stops[0].terminal && len(e.chain) > 1 {
			e.chain = e.chain[:len(e.chain)-1]
		}
	}
	return isCause
}

func (e *explanation) grammar() *parse { return &parse{Run: e.Run} }

func (e *explanation) outermostRule() *parse {
	p := e.grammar()
	for _, link := range e.chain {
		if p.root, p.arg = link.Box, p.input(link.Pred); p.arg >= 0 {
			return p
		}
	}
	return nil
}

// input returns the argument that a predicate reads, or -1 if it has no grammar rules.
func (p *parse) input(pred engine.PredID) int {
	known := inquiry.Slot(&p.inputOf, int(pred))
	if *known == 0 {
		*known = 1
		if clauses := p.Clauses(pred, p.Steps()); len(clauses) > 0 {
			if arg, isRule := p.Input(p.Clause(clauses[0])); isRule {
				*known = arg + 2
			}
		}
	}
	return *known - 2
}

func (p *parse) visit(state *backtrace.State, event backtrace.Glance) bool {
	switch {
	case event.Kind == engine.Collect && p.index != nil, state.Step() == p.root.Called && event.Kind == engine.Call:
		state.AtCall(p.root.Slot, func() { p.indexInput(state) })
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

func (p *parse) readsTerminals(state *backtrace.State, box backtrace.Box) bool {
	if p.input(state.Box(box.Parent).Pred) < 0 || box.Site == 0 || p.BoxTraits(state, box.Slot)&engine.Unifies == 0 {
		return false
	}
	// The list that a rule reads is not written in it.
	caller := p.Clause(box.Caller)
	first, _ := p.Text(caller).ArgRange(inquiry.GoalOf(caller, box.Site))
	return first < len(caller.Spans) && !caller.Spans[first].Known()
}

func (p *parse) noteFailure(state *backtrace.State, box backtrace.Box) {
	const most = 40
	arg, terminal := p.input(box.Pred), false
	if arg < 0 {
		if arg, terminal = 0, p.readsTerminals(state, box); !terminal {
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

// halves shows the input before and after the furthest point. If it is text,
// the goals in the other lines show it as text too.
func (p *parse) halves() (before, after string) {
	const shown = 24
	scene, ok := p.Scene(p.root.Called)
	if !ok {
		return "", ""
	}
	var items []engine.Cell
	list, _ := inquiry.Descend(scene.Terms(), scene.Goal(p.root.Slot), inquiry.Path{p.arg})
	for ; list.Kind() == engine.Pair && len(items) <= p.furthest+shown; list = scene.Terms().Arg(list, 1) {
		items = append(items, scene.Terms().Arg(list, 0))
	}
	p.Viewer.CodesAsText = len(items) > 0 && !slices.ContainsFunc(items, func(c engine.Cell) bool { return !isCharacter(c) })
	show := func(items []engine.Cell) string {
		var words []string
		for _, item := range items {
			words = append(words, scene.Format(item, 0, inquiry.PartWidth))
		}
		if p.Viewer.CodesAsText {
			return quoted(items...)
		}
		return "[" + strings.Join(words, ",") + "]"
	}
	at := min(p.furthest, len(items))
	if before, after = show(items[max(0, at-shown):at]), show(items[at:]); at > shown {
		before = fmt.Sprintf("%s, the last of them %s", plain.Count(at, "item"), before)
	}
	if list != engine.Nil {
		after += "…"
	}
	return before, after
}

func isCharacter(c engine.Cell) bool {
	return c.Kind() == engine.Int && c.Int() >= 0 && c.Int() <= unicode.MaxRune && (unicode.IsPrint(rune(c.Int())) || strings.ContainsRune("\n\r\t", rune(c.Int())))
}

func quoted(codes ...engine.Cell) string {
	var text []rune
	for _, code := range codes {
		text = append(text, rune(code.Int()))
	}
	return fmt.Sprintf("%q", string(text))
}
