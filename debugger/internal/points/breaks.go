package points

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/preds"
	"github.com/byrd-debugger/byrd/engine"
)

// A Break is a breakpoint on a predicate, or on a line or goal of a source.
type Break struct {
	Pred preds.Name
	// Ports are those at which it stops. With none, that is every port of a
	// predicate, and the CALL of a goal.
	Ports []engine.EventKind

	File         string // empty for a predicate
	Line, Column int    // Column is 0 for the whole line

	Condition string

	source    *engine.Source // the text that Line counts in
	read      reading
	byProgram bool // the program set it, and will again
}

// Where returns the predicate or the place.
func (b *Break) Where() string {
	switch {
	case b.File == "":
		return b.Pred.String()
	case b.Column == 0:
		return fmt.Sprintf("%s:%d", b.File, b.Line)
	default:
		return fmt.Sprintf("%s:%d:%d", b.File, b.Line, b.Column)
	}
}

// String returns the breakpoint as the command brk takes it.
func (b *Break) String() string {
	text := b.Where() + b.portNames()
	if b.Condition != "" {
		text += " if " + b.Condition
	}
	return text
}

// portNames has a space before each.
func (b *Break) portNames() (text string) {
	for _, port := range b.Ports {
		text += " " + strings.ToLower(port.String())
	}
	return text
}

// NewBreak returns a breakpoint on a line, or with a column on the goal there.
func NewBreak(source *engine.Source, line, column int) *Break {
	return &Break{File: source.Name, Line: line, Column: column, source: source}
}

// Covers reports whether other is set on the same thing, or on a part of it.
func (b *Break) Covers(other *Break) bool {
	if b.File == "" {
		return other.File == "" && b.Pred.Overlaps(other.Pred)
	}
	return b.File == other.File && b.Line == other.Line && (b.Column == 0 || b.Column == other.Column)
}

func (p *Points) setBreaks(args string, scope Scope) error {
	breaks, err := parseBreaks(args, scope)
	if err != nil {
		return err
	}
	if len(breaks) == 0 {
		names, _ := scope.Names("", false) // an empty list has no faults
		for _, name := range names {
			breaks = append(breaks, &Break{Pred: name})
		}
	}
	for _, b := range breaks {
		if scope.Check != nil {
			if err := scope.Check(b); err != nil {
				return err
			}
		}
	}
	for _, b := range breaks {
		b.byProgram = scope.Lenient
		p.AddBreak(b)
	}
	return nil
}

// AddBreak sets a breakpoint. One in the same place gets the new ports too or, if
// their conditions differ, is replaced.
func (p *Points) AddBreak(b *Break) {
	i := slices.IndexFunc(p.Breaks, func(old *Break) bool { return old.Where() == b.Where() })
	if i < 0 {
		p.Breaks = append(p.Breaks, b)
		return
	}
	if old := p.Breaks[i]; len(old.Ports) > 0 && len(b.Ports) > 0 && old.Condition == b.Condition {
		b.Ports = slices.Compact(slices.Sorted(slices.Values(append(b.Ports, old.Ports...))))
	}
	p.Breaks[i] = b
}

func (p *Points) removeBreaks(args string, scope Scope) error {
	for _, b := range p.Breaks { // a name stays known for as long as it is listed
		scope.Known = append(slices.Clip(scope.Known), b.Pred.Pred())
	}
	unwanted, err := parseBreaks(args, scope)
	if err == nil && len(unwanted) == 0 {
		p.Breaks = nil
	}
	for _, b := range unwanted {
		p.RemoveBreak(b)
	}
	return err
}

// RemoveBreak takes away the breakpoints that unwanted covers, or just its
// ports from them, and reports whether there was one.
func (p *Points) RemoveBreak(unwanted *Break) bool {
	found := slices.ContainsFunc(p.Breaks, unwanted.Covers)
	p.Breaks = slices.DeleteFunc(p.Breaks, func(b *Break) bool { return unwanted.Covers(b) && !b.keepsPorts(unwanted.Ports) })
	return found
}

// keepsPorts takes ports away, and reports whether any are left.
func (b *Break) keepsPorts(unwanted []engine.EventKind) bool {
	switch {
	case len(unwanted) == 0:
		return false
	case len(b.Ports) > 0:
	case b.File != "":
		b.Ports = []engine.EventKind{engine.Call}
	case slices.Contains(unwanted, engine.Eval) || slices.Contains(unwanted, engine.Value):
		b.Ports = []engine.EventKind{engine.Eval, engine.Value}
	default:
		b.Ports = []engine.EventKind{engine.Call, engine.Exit, engine.Redo, engine.Fail}
	}
	b.Ports = slices.DeleteFunc(b.Ports, func(port engine.EventKind) bool { return slices.Contains(unwanted, port) })
	return len(b.Ports) > 0
}
