package system

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// watching is the state of the commands %p, %t and %s, which the debugger's spy
// points and breakpoints carry out.
type watching struct {
	spied               []string // each a name, with or without its arity
	spiesTransformation bool
	mode                traceMode
}

type traceMode uint8

const (
	traceUnset traceMode = iota // spied predicates show, as they do in every language
	traceOff
	traceNormal
	traceStepping
)

// Prompt returns the guide's sign for the trace mode.
func (s *System) Prompt() string { return [...]string{"_", "_", "$", ">"}[s.mode] }

func (s *System) isSpied(functor cell) bool {
	return slices.Contains(s.spied, s.nameOf(functor)) || slices.Contains(s.spied, s.indicator(functor))
}

// watch takes the debugger's points away, makes a change, and sets them anew.
func (s *System) watch(change func()) error {
	err := s.tellDebugger("nospy", "nobrk")
	if change(); s.host.Command != nil {
		err = errors.Join(err, s.host.Command("paging "+onOrOff(s.mode == traceOff))) // only the step trace pauses
	}
	return errors.Join(err, s.tellDebugger("spy", "brk"))
}

func (s *System) tellDebugger(spy, stop string) (err error) {
	var names []string
	for _, word := range s.spied {
		name, arity, hasArity := strings.Cut(word, "/")
		names = append(names, syntax.QuoteAtom(name)+sign(hasArity, "/")+arity)
	}
	if s.spiesTransformation {
		box, steps := show.Folded()
		for _, pred := range append(steps, box) {
			names = append(names, pred.String())
		}
	}
	if len(names) == 0 || s.host.Command == nil || s.mode == traceOff {
		return nil
	}
	if s.mode == traceStepping {
		err = s.host.Command(stop + " " + strings.Join(names, " call redo ") + " call redo")
	}
	return errors.Join(err, s.host.Command(spy+" "+strings.Join(names, " ")))
}

// switchSpy is %p.
func (s *System) switchSpy(args string) (string, error) {
	switch args {
	case "", "?":
		names := append(slices.Clone(s.spied), sign(s.spiesTransformation, "the fold/unfold transformation"))
		return "spied: " + cmp.Or(strings.TrimSuffix(strings.Join(names, ", "), ", "), "nothing"), nil
	case ".":
		return "+++ nospy all predicates +++", s.watch(func() { s.spied, s.spiesTransformation = nil, false })
	case "*":
		return "+++ spy all predicates +++", s.watch(func() {
			s.spied = nil
			for _, p := range s.ownPreds() {
				s.spied = append(s.spied, s.indicator(p.Functor))
			}
		})
	case ">":
		err := s.watch(func() { s.spiesTransformation = !s.spiesTransformation })
		return "+++ " + sign(!s.spiesTransformation, "no") + "spy fold/unfold transformation +++", err
	default:
		return s.switchSpyOn(strings.TrimSuffix(args, "."))
	}
}

func (s *System) switchSpyOn(word string) (string, error) {
	covers := func(spied string) bool {
		return spied == word || strings.HasPrefix(spied, word+"/") || strings.HasPrefix(word, spied+"/")
	}
	if slices.ContainsFunc(s.spied, covers) {
		return "+++ nospy " + word + " +++", s.watch(func() { s.spied = slices.DeleteFunc(s.spied, covers) })
	}
	if s.files.Loading() == nil && !slices.ContainsFunc(s.Preds(), func(p engine.Pred) bool { return p.Name == word || p.String() == word }) {
		return "", fmt.Errorf("there is no predicate %s", word)
	}
	return "+++ spy " + word + " +++", s.watch(func() { s.spied = append(s.spied, word) })
}

func (s *System) switchTrace(string) (string, error)    { return s.switchMode(traceNormal, "normal") }
func (s *System) switchStepping(string) (string, error) { return s.switchMode(traceStepping, "step") }

func (s *System) switchMode(mode traceMode, name string) (string, error) {
	if s.mode == mode {
		mode = traceOff
	}
	return "+++ " + name + " trace " + onOrOff(mode != traceOff) + " +++", s.watch(func() { s.mode = mode })
}
