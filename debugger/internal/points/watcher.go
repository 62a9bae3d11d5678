package points

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/preds"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// A Watcher tests the ports of one recording against breakpoints.
type Watcher struct {
	// Solve, unless nil, tests a condition that needs an engine, over the clause in a slot.
	Solve func(goal string, slot int) (bool, error)

	recording *backtrace.Recording
	watches   []*watch
	warn      func(string)
}

type watch struct {
	*Break
	pred      preds.Set
	condition engine.Condition
	needs     error // why the condition needs an engine
	warned    bool
}

// NewWatcher returns a watcher for one motion. warn is told, once for each, of
// conditions that could not be tested.
func NewWatcher(breaks []*Break, recording *backtrace.Recording, language engine.Language, warn func(string)) *Watcher {
	w := &Watcher{recording: recording, warn: warn}
	for _, b := range breaks {
		one := &watch{Break: b}
		if b.File == "" {
			one.pred.Add(b.Pred)
		}
		if b.Condition != "" {
			one.condition, one.needs = b.Test(language, recording.Operators(recording.Steps()))
		}
		w.watches = append(w.watches, one)
	}
	return w
}

// A reading is a breakpoint's condition as one language has read it.
type reading struct {
	language  string
	operators []engine.Operator
	condition engine.Condition
	err       error
}

// Test is ReadCondition for a breakpoint's own, which it reads only once.
func (b *Break) Test(language engine.Language, operators []engine.Operator) (engine.Condition, error) {
	if r := &b.read; r.language != language.Name() || !slices.Equal(r.operators, operators) {
		r.language, r.operators = language.Name(), operators
		r.condition, r.err = ReadCondition(b.Condition, language, operators)
	}
	return b.read.condition, b.read.err
}

// ReadCondition reads a condition for testing with no engine. A syntax error is
// an *engine.Diagnostic; any other says why it needs one.
func ReadCondition(goal string, language engine.Language, operators []engine.Operator) (engine.Condition, error) {
	reader, ok := language.(engine.Reader)
	if !ok {
		return nil, errors.New("this language tests conditions only in a live run")
	}
	return reader.Condition(goal, operators)
}

// Preds returns the predicates at whose ports the watcher can stop, or nil if that is any.
func (w *Watcher) Preds() []engine.PredID {
	ids := []engine.PredID{}
	for _, one := range w.watches {
		if one.File != "" {
			return nil
		}
		ids = append(ids, one.pred.IDs(w.recording)...)
	}
	return ids
}

// Hit returns the breakpoint that stops at a port, or nil.
func (w *Watcher) Hit(scene view.Scene) *Break {
	for _, one := range w.watches {
		if slot, reached := w.reaches(one, scene); reached && w.holds(one, scene, slot) {
			return one.Break
		}
	}
	return nil
}

// reaches also returns the slot of the box whose clause a condition is about.
func (w *Watcher) reaches(one *watch, scene view.Scene) (slot int, reached bool) {
	event := scene.Event()
	chosen := slices.ContainsFunc(one.Ports, func(port engine.EventKind) bool { return StandsFor(port, event.Kind) })
	if one.File == "" {
		return event.Slot, (chosen || len(one.Ports) == 0 && event.Kind != engine.Cut) && one.pred.Has(w.recording, scene.Box(event.Slot).Pred)
	}
	if chosen || len(one.Ports) == 0 && (event.Kind == engine.Call || event.Kind == engine.Eval || event.Kind == engine.Cut) {
		if spot, exact := scene.LocatePort(); exact && one.Holds(spot) {
			return scene.PortHost(), true
		}
	}
	for _, trial := range scene.Trials() {
		if len(one.Ports) == 0 && !trial.Failed && trial.Slot < scene.Slots() && one.Holds(view.Spot{Clause: w.recording.Clause(trial.Clause)}) {
			return trial.Slot, true
		}
	}
	return 0, false
}

// Holds reports whether a breakpoint in a source lies on a goal or a head.
func (b *Break) Holds(spot view.Spot) bool {
	source, span := spot.Span()
	if source == nil || source.Name != b.File {
		return false
	}
	line := source.Line(b.Line)
	if b.Column == 0 {
		return line.Start <= span.Start && span.Start <= line.End
	}
	if span.End <= line.Start || span.Start > line.End {
		return false
	}
	column := 0
	for i := range source.Text[line.Start:line.End] {
		if column++; column == b.Column {
			return span.Start <= line.Start+int32(i) && line.Start+int32(i) < span.End
		}
	}
	return false
}

func (w *Watcher) holds(one *watch, scene view.Scene, slot int) bool {
	switch {
	case one.Condition == "":
		return true
	case one.needs == nil:
		// An error, such as an unbound variable in a comparison, is only a condition that does not hold yet.
		held, err := one.condition.Holds(scene.Terms(), func(name string) (engine.Cell, bool) { return valueAt(scene, slot, name) })
		return held && err == nil
	case w.Solve == nil:
		w.warnOnce(one, fmt.Sprintf("is off in recorded steps: %v", one.needs))
		return false
	}
	if scene.Vars(slot) == nil {
		slot = scene.Host(slot)
	}
	held, err := w.Solve(one.Condition, slot)
	if err != nil && !errors.Is(err, engine.ErrAborted) {
		w.warnOnce(one, "gave an error at step "+fmt.Sprint(scene.Step())+": "+view.DiagnosticOf(err).Message)
	}
	return held
}

// valueAt looks for a name in a box's own clause, else in its predicate's heads,
// else in the calling clause.
func valueAt(scene view.Scene, slot int, name string) (engine.Cell, bool) {
	if value, found := scene.ValueOf(slot, name); found {
		return value, true
	}
	if value, found := scene.HeadValue(slot, name); found {
		return value, true
	}
	return scene.ValueOf(scene.Host(slot), name)
}

func (w *Watcher) warnOnce(one *watch, what string) {
	if !one.warned {
		one.warned = true
		w.warn("the condition of the breakpoint on " + one.Where() + " " + what)
	}
}

// LiesIn reports whether a breakpoint's line starts inside a goal, which may call others that are written there.
func (b *Break) LiesIn(spot view.Spot) bool {
	source, span := spot.Span()
	if source == nil || source.Name != b.File || spot.Addr == 0 {
		return false
	}
	line := source.Line(b.Line)
	return span.Start < line.Start && line.Start < span.End && strings.TrimSpace(source.Text[line.Start:line.End]) != ""
}
