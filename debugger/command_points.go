package debugger

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/points"
	"github.com/byrd-debugger/byrd/debugger/internal/preds"
)

func pointCommands() []Command {
	list := func(name, args, summary string, show func(*Session)) Command {
		return Command{Name: name, Args: args, Summary: summary, Complete: predNames, Run: func(s *Session, args string) error {
			before := slices.Clone(s.core.Points.Breaks)
			err := s.core.Points.Obey(name, args, s.scope())
			if err == nil {
				s.tellReplaced(before)
				show(s)
			}
			return err
		}}
	}
	const names = "[PRED...]"
	return []Command{
		list("spy", names, "Make leap stop at every port of these predicates", showSpies),
		list("nospy", names, "Stop spying on these predicates", showSpies),
		list("brk", "[WHERE [PORT...]]... [if GOAL]", "Set breakpoints on predicates, lines or goals", showBreaks),
		list("nobrk", "[WHERE [PORT...]]...", "Remove breakpoints, or some of their ports", showBreaks),
		list("skip", names, "Hide the inside of these predicates", showSkips),
		list("skipq", names, "Ask at each entry whether to hide the inside of these predicates", showSkips),
		list("noskip", names, "Show the inside of these predicates again", showSkips),
		list("cut", names, "Switch the manual cutter on: it asks when a clause fails and a later one matches", showCuts),
		list("nocut", names, "Switch the manual cutter off", showCuts),
		{Name: "breaks", Summary: "List the breakpoints, and the spied, skipped and cut predicates", Run: listPoints},
	}
}

// tellReplaced names the breakpoints in whose place there is now one with another condition.
func (s *Session) tellReplaced(before []*points.Break) {
	for _, old := range before {
		if slices.ContainsFunc(s.core.Points.Breaks, func(b *points.Break) bool { return b.Where() == old.Where() && b.Condition != old.Condition }) {
			s.Say(Warning, "a place has one condition, so this replaces the breakpoint on "+old.String())
		}
	}
}

// scope gives meaning to the words of a command at the cursor.
func (s *Session) scope() points.Scope {
	scope := points.Scope{Known: s.core.Preds(), Primitives: s.core.Primitives(), Sources: s.Sources(), Check: s.checkBreak}
	if len(scope.Sources) > 0 {
		scope.Source = scope.Sources[0]
	}
	if scene, frame, ok := s.core.Selected(); ok {
		scope.Here = scene.Pred(frame.Slot)
		if place := s.frame(scene, frame, 1).Place; place.InFile() {
			scope.Source = place.Source
		}
	}
	return scope
}

func listOf(set *preds.Set) string {
	const most = 12
	var words []string
	for _, name := range set.Names()[:min(most, len(set.Names()))] {
		words = append(words, name.String())
	}
	switch more := len(set.Names()) - most; {
	case set.Empty():
		return "nothing"
	case more > 0:
		return fmt.Sprintf("%s and %d more", strings.Join(words, ", "), more)
	default:
		return strings.Join(words, ", ")
	}
}

func showSpies(s *Session) { s.Say(Note, "spying on "+listOf(&s.core.Points.Spy)) }

func showCuts(s *Session) { s.Say(Note, "the manual cutter is on for "+listOf(&s.core.Points.Cut)) }

func showSkips(s *Session) {
	text := "skipping " + listOf(&s.core.Points.Skip)
	if asked := &s.core.Points.SkipQ; !asked.Empty() {
		text += "; asking for " + listOf(asked)
	}
	s.Say(Note, text)
}

func showBreaks(s *Session) {
	if len(s.core.Points.Breaks) == 0 {
		s.Say(Note, "no breakpoints")
	}
	for _, b := range s.core.Points.Breaks {
		line := core.Line{Kind: core.Note, Text: "breakpoint on " + b.String()}
		for _, source := range s.Sources() {
			if source.Name == b.File {
				line.Source, line.Span = source, source.Line(b.Line)
			}
		}
		s.core.Tell(line)
	}
}

func listPoints(s *Session, _ string) error {
	showBreaks(s)
	showSpies(s)
	showSkips(s)
	showCuts(s)
	return nil
}
