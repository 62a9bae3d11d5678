package explain

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/origin"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// origin lists the links by which a value came, and moves to the latest.
func (a *asker) origin(path string) error {
	const most = 100
	run := a.inquire()
	scene, frame, ok := a.Selected()
	if !ok {
		return errPurged
	}
	var values []origin.Value
	var lines []inquiry.Line
	subject := "the values in " + scene.GoalText(frame.Slot, inquiry.PartWidth)
	if path == "" {
		values = valuesOfGoal(run, scene, frame)
	} else {
		cell, found := scene.Resolve(frame, path)
		if !found {
			return fmt.Errorf("there is no %s here; name a variable of this clause, or .N for the goal's argument N", path)
		}
		subject, lines = scene.Format(cell, frame.Host, inquiry.PartWidth), supplier(run, scene, frame, path)
		values = []origin.Value{valueAt(run, scene, frame, path)}
	}
	if len(lines) == 0 {
		lines = origin.Trace(run, most, values...)
	}
	if run.Err() != nil {
		return run.Err()
	}
	if len(lines) == 0 {
		return fmt.Errorf("the recording does not show where %s came from", subject)
	}
	a.session.Show(&debugger.Report{Title: debugger.Printable("Origin of " + subject), Entries: foldRelays(lines)})
	if lines[0].Step != 0 {
		a.MoveTo(lines[0].Step)
	}
	return nil
}

// foldRelays puts each run of clauses and goals that only pass the value on under one folded entry.
func foldRelays(lines []inquiry.Line) []debugger.Entry {
	if !slices.ContainsFunc(lines, func(l inquiry.Line) bool { return l.Relays }) {
		return inquiry.Entries(lines)
	}
	var entries []debugger.Entry
	for len(lines) > 0 {
		n := 1
		for lines[0].Relays && n < len(lines) && lines[n].Relays {
			n++
		}
		entry, relays := lines[0].Entry(), lines[:n]
		if n > 1 {
			entry.Text, entry.Term = fmt.Sprintf("it passes through %d places", n), ""
			entry.Children = func() []debugger.Entry { return inquiry.Entries(relays) }
		}
		entries, lines = append(entries, entry), lines[n:]
	}
	return entries
}

func valuesOfGoal(run *inquiry.Run, scene view.Scene, frame view.Frame) []origin.Value {
	var values []origin.Value
	for _, arg := range run.Arguments(scene.Terms(), scene.Goal(frame.Slot)) {
		values = append(values, origin.Value{Step: scene.Step(), Slot: frame.Slot, Variable: origin.OfGoal, Path: arg})
	}
	return values
}

// valueAt takes a path that Resolve has accepted. Where the language has parts
// of its own, it ends at the last part that is an argument or an element.
func valueAt(run *inquiry.Run, scene view.Scene, frame view.Frame, path string) origin.Value {
	names, terms := strings.Split(path, "."), scene.Terms()
	value, term := origin.Value{Step: scene.Step(), Slot: frame.Slot, Variable: origin.OfGoal}, scene.Goal(frame.Slot)
	if names[0] != "" {
		value.Slot = frame.Host
		for variable, cell := range scene.Variables(frame.Host) {
			if value.Variable, term = value.Variable+1, cell; variable.Name == names[0] || scene.VarName(frame.Host, variable) == names[0] {
				break
			}
		}
	}
	for _, name := range names[1:] {
		steps, ok := stepsTo(run, terms, terms.Deref(term), name)
		if !ok {
			break
		}
		term, _ = inquiry.Descend(terms, term, steps)
		value.Path = append(value.Path, steps...)
	}
	return value
}

func stepsTo(run *inquiry.Run, terms *engine.Terms, term engine.Cell, name string) (steps inquiry.Path, ok bool) {
	number, isRest := strings.CutSuffix(name, view.RestSign)
	n, err := strconv.Atoi(number)
	switch {
	case name == view.TailName:
		n, isRest = len(terms.Cells), true
	case err != nil:
		return nil, false
	case term.Kind() == engine.Struct && isRest:
		return nil, true
	case term.Kind() == engine.Struct:
		if args := run.Arguments(terms, term); 0 < n && n <= len(args) {
			return args[n-1], true
		}
		return inquiry.Path{n - 1}, true
	}
	for ; n > 1 && term.Kind() == engine.Pair; n-- {
		steps, term = append(steps, 1), terms.Arg(term, 1)
	}
	if !isRest {
		steps = append(steps, 0)
	}
	return steps, true
}

// supplier returns what a language that is a Narrator knows of a value's origin.
func supplier(run *inquiry.Run, scene view.Scene, frame view.Frame, path string) []inquiry.Line {
	narrator, ok := run.Language.(engine.Narrator)
	if !ok {
		return nil
	}
	part := ""
	if dot := strings.LastIndexByte(path, '.'); dot >= 0 {
		path, part = path[:dot], path[dot+1:]
	}
	term, _ := scene.Resolve(frame, path)
	return inquiry.Remarks(narrator.Supplier(scene.Terms(), term, part, run.Sources()), 0)
}
