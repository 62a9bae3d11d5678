package live

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// A Plan says how to run a world's latest query again.
type Plan struct {
	// Step is the port at which the new run is held. With 0 it has not begun.
	Step int
	// Texts stand for the sources with these names. Step must then be 0.
	Texts map[string]string
	// Trial makes a world that changes nothing outside, reports nothing, and gets
	// all the input that the first has had. Otherwise it is so only up to Step,
	// and there it gets the edits that the first had later.
	Trial bool
	// Deaf gives the program an end of file where the first run has had no input.
	Deaf bool
	// Progress, unless nil, is told now and then which step has been reached.
	Progress func(step int)
}

// replay is the part of a world that re-running sets.
type replay struct {
	replaying, sealed, deaf, unstored bool

	texts  map[string]string
	loaded []*engine.Source // what the deed under way read the first time
}

func (w *World) text(name string) (string, bool) {
	if text, given := w.texts[name]; given {
		return text, true
	}
	if i := slices.IndexFunc(w.loaded, func(s *engine.Source) bool { return s.Name == name }); i >= 0 {
		return w.loaded[i].Text, true
	}
	return "", false
}

// Seal keeps the world from changing anything outside from now on, as a trial is kept.
func (w *World) Seal() { w.sealed = true }

// IsTrial reports whether the world is a trial, or a re-run of one with a changed text.
func (w *World) IsTrial() bool { return w.sealed || len(w.texts) > 0 }

// RepeatsEffects reports whether a re-run would do again what the program did to the outside.
func (w *World) RepeatsEffects() bool {
	e, ok := w.Engine.(engine.Repeater)
	return ok && e.RepeatsEffects()
}

// Rerun returns a new world, in which a fresh engine has done all that this
// one's did up to a step of its latest run. This world stays as it is. After an
// interrupt the error is engine.ErrAborted.
func (w *World) Rerun(plan Plan) (*World, error) {
	deeds, later := w.deedsBefore(plan.Step)
	fresh := &World{Language: w.Language, outside: w.outside, settings: w.settings}
	fresh.replay = replay{replaying: true, sealed: plan.Trial, deaf: plan.Deaf, texts: map[string]string{}}
	maps.Copy(fresh.texts, w.texts)
	maps.Copy(fresh.texts, plan.Texts)
	fresh.start(w.inputsFor(plan, deeds))
	if err := fresh.repeat(w, deeds, plan); err != nil {
		return nil, errors.Join(err, fresh.Close())
	}
	for _, d := range later {
		if d.kind == deedEdit && !plan.Trial {
			_ = fresh.perform(d.kind, d.do) // the user has seen how it went
		}
	}
	fresh.replaying, fresh.loaded = false, nil
	if plan.Trial {
		fresh.loaded = w.sources
	}
	return fresh, nil
}

// deedsBefore divides the journal at a step of the latest run.
func (w *World) deedsBefore(step int) (before, after []deed) {
	n := w.Run.query + 1
	for ; step > 0 && n < len(w.journal); n++ {
		d := w.journal[n]
		if d.at.step > step || d.at.step == step && (!d.at.atPort || d.kind != deedEdit && d.kind != deedGoal) {
			break
		}
	}
	return w.journal[:n], w.journal[n:]
}

func (w *World) inputsFor(plan Plan, deeds []deed) []engine.Input {
	var inputs []engine.Input
	for i, in := range w.inputs {
		if !plan.Trial && i >= deeds[len(deeds)-1].inputs && in.query == w.Run.query && in.step >= plan.Step {
			break
		}
		inputs = append(inputs, in.Input)
	}
	return inputs
}

func (w *World) repeat(first *World, deeds []deed, plan Plan) error {
	for i, d := range deeds {
		w.loaded, w.unstored = d.sources, i < first.Run.query
		if err := w.advanceTo(d.at, plan.Progress); err != nil {
			return err
		}
		// Any other error is the one that the deed gave the first time.
		if err := w.perform(d.kind, d.do); errors.Is(err, engine.ErrAborted) || err != nil && i == first.Run.query {
			return err
		}
	}
	w.loaded = first.sources
	if err := w.advanceWhile(func() bool { return w.Run.Recording.Steps() < plan.Step }, plan.Progress); err != nil {
		return err
	}
	for _, typed := range first.Run.Typed {
		if typed.Step < plan.Step {
			w.Run.Typed = append(w.Run.Typed, typed)
		}
	}
	return w.Run.sameAs(first.Run, plan.Step)
}

func (w *World) advanceTo(target position, progress func(int)) error {
	if w.Run == nil {
		return nil
	}
	return w.advanceWhile(func() bool {
		if target.between {
			return w.Run.at.results < target.results
		}
		return w.Run.at.ticks < target.ticks
	}, progress)
}

func (w *World) advanceWhile(early func() bool, progress func(int)) error {
	const tellEvery = 1 << 12
	hold := func(state *backtrace.State) bool {
		if progress != nil && state.Step()%tellEvery == 0 {
			progress(state.Step())
		}
		return !early()
	}
	for early() && w.Run.Place != Over {
		if w.Run.Advance(hold) == Interrupted {
			return engine.ErrAborted
		}
	}
	return nil
}

// sameAs checks that a re-run has come to the port that the first run had at a step.
func (r *Run) sameAs(first *Run, step int) error {
	if step == 0 {
		return nil
	}
	want, err := first.Recording.At(step)
	if err != nil {
		return err
	}
	got := r.Recording.Live()
	if r.Place == AtPort && got.Step() == step && got.Event() == want.Event() &&
		got.Box(got.Event().Slot).Number == want.Box(want.Event().Slot).Number {
		return nil
	}
	return fmt.Errorf("the program ran differently the second time and did not come to step %d again; nothing was changed", step)
}
