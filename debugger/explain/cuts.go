package explain

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/cuts"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/engine"
)

// listedAnswers is how many answers of each sort a trial shows.
const listedAnswers = 5

// A triedCut is the latest trial. Its run is not kept, since it can be made again.
type triedCut struct {
	*cuts.Effect
	beside *backtrace.Recording
}

// inLab runs the query again, from a step on, as the original of some trials.
// The session's own run stays where it is.
func (a *asker) inLab(step int, work func(*cuts.Lab) error) error {
	return a.withLeave(func() (err error) {
		world, err := a.Rerun(live.Plan{Step: step, Trial: true})
		if err != nil {
			return err
		}
		defer func() { err = errors.Join(err, world.Close()) }()
		lab, err := cuts.NewLab(world, a.maxSteps(), a.pause)
		if err != nil {
			return err
		}
		return work(lab)
	})
}

// withLeave asks first if the engine cannot keep a trial from changing things outside.
func (a *asker) withLeave(work func() error) error {
	if !a.World.RepeatsEffects() {
		return work()
	}
	a.confirm("This runs the program again, and repeats what it does to files. Go on?", work)
	return nil
}

func (a *asker) confirm(question string, work func() error) {
	a.Ask(question, func(yes bool) error {
		if !yes {
			return nil
		}
		return work()
	})
}

func (a *asker) cuts(string) error {
	return a.inLab(0, func(lab *cuts.Lab) error {
		survey, err := lab.Survey()
		if err != nil {
			return err
		}
		report := &debugger.Report{Title: "Cuts", Entries: []debugger.Entry{heading(survey.Title())}}
		for _, effect := range survey.Effects {
			entry := effect.Summary().Entry()
			entry.Command = inquiry.TryCommand(entry.Place)
			entry.Place = a.own(entry.Place)
			report.Entries = append(report.Entries, entry)
		}
		report.Entries = append(report.Entries, inquiry.Entries(survey.Remarks())...)
		a.session.Show(report)
		return nil
	})
}

func heading(text string) debugger.Entry { return inquiry.Note(text).As(debugger.Question).Entry() }

// own returns a place of a re-run as one in the session's own source.
func (a *asker) own(place debugger.Place) debugger.Place {
	for _, source := range a.Recording.Sources() {
		if place.Source != nil && source.Name == place.Source.Name && source.Text == place.Source.Text {
			return debugger.Place{Source: source, Span: place.Span}
		}
	}
	return place
}

func (a *asker) try(args string) error {
	cut, err := a.cutFor(a.inquire(), args)
	if err != nil {
		return err
	}
	return a.inLab(cut.Step, func(lab *cuts.Lab) error {
		effect, err := lab.Try(cut)
		if err != nil {
			return err
		}
		a.tried = &triedCut{effect, a.Recording}
		lines := effect.Lines(listedAnswers)
		for i := range lines {
			if lines[i].Place = a.own(lines[i].Place); lines[i].Step > a.Steps() {
				lines[i].Step = 0 // the session's run has not come so far
			}
		}
		report := &debugger.Report{
			Title: "Trial", Entries: append([]debugger.Entry{heading(effect.Title())}, inquiry.Entries(lines)...),
			Offers: []debugger.Offer{{Label: "browse the trial", Command: "trial"}},
		}
		if a.noCutToWrite(a.session) == "" {
			report.Offers = append(report.Offers, debugger.Offer{Label: "write the change", Command: "writecut"})
		}
		a.session.Show(report)
		return nil
	})
}

func (a *asker) cutFor(run *inquiry.Run, args string) (*cuts.Cut, error) {
	place, byColumn := strings.CutPrefix(args, "at ")
	if name, ok := cuts.ParseName(strings.TrimSpace(place)); ok && byColumn {
		return cuts.AtColumn(run, name)
	} else if ok {
		return cuts.Named(run, name)
	}
	scene, frame, ok := a.Selected()
	switch {
	case args != "" && args != "once":
		return nil, errors.New("try takes FILE:LINE:N for a cut after goal N, at FILE:LINE:COLUMN, or the word once")
	case !ok:
		return nil, errPurged
	}
	host := scene.Box(frame.Host)
	if args == "once" {
		if !a.Run().Obeys(engine.CutBox) {
			return nil, errors.New("this engine cannot cut on request")
		}
		words := fmt.Sprintf("a cut at step %d, for this call only,", a.Cursor)
		return &cuts.Cut{Clause: run.Clause(host.Clause), Step: a.Cursor, Slot: host.Slot, Words: words}, nil
	}
	if frame.IsCut {
		return cuts.At(run, run.Clause(host.Clause), scene.Event().Site)
	}
	goal := scene.Box(scene.Anchor(frame.Slot))
	if goal.Site == 0 {
		return nil, errors.New("this goal is not written in a clause")
	}
	return cuts.AtOrHead(run, run.Clause(goal.Caller), goal.Site)
}

func (a *asker) noTrial(s *debugger.Session) string {
	if a.tried == nil || a.tried.beside != a.Recording {
		return cmp.Or(a.noEngine(s), "no cut has been tried on this run")
	}
	return ""
}

// browseTrial shows the trial's run, at the step where it parts from the original.
func (a *asker) browseTrial(string) error {
	return a.withLeave(func() error {
		world, err := cuts.Start(a.World, a.tried.Cut, false)
		if err != nil {
			return err
		}
		target := a.tried.Steps[1]
		if parting := a.tried.Parting; parting != nil {
			target = cmp.Or(parting.Steps[1], a.maxSteps())
		}
		for run := world.Run; run.Place != live.Over && run.Recording.Steps() < target; {
			if run.Advance(func(state *backtrace.State) bool { return state.Step() >= target }) == live.Interrupted {
				return errors.Join(engine.ErrAborted, world.Close())
			}
		}
		a.Adopt(world)
		if world.RepeatsEffects() {
			a.Notef("this is the trial; undo goes back to the original")
		} else {
			a.Notef("this is the trial, which changes no file; undo goes back to the original")
		}
		return nil
	})
}

func (a *asker) noCutToWrite(*debugger.Session) string {
	switch {
	case a.tried == nil:
		return "no cut has been tried; the command try does that"
	case a.tried.Cut.Step != 0:
		return "that cut was for one call; try it for all calls first"
	case a.session.Example() != nil && a.session.Example().File == a.tried.Cut.Clause.Source.Name:
		return "an example is in no file; byrd examples " + a.session.Example().Name + " prints a copy"
	default:
		return ""
	}
}

func (a *asker) writeCut(string) error {
	cut := a.tried.Cut
	file := debugger.Printable(cut.Clause.Source.Name)
	a.session.Show(&debugger.Report{Title: "Change to " + file, Entries: inquiry.Entries(cut.Change())})
	a.confirm(fmt.Sprintf("Write this change into %s?", file), func() error {
		if err := cut.Write(a.Language); err != nil {
			return err
		}
		a.tried = nil
		a.Notef("%s is written, and loaded again", file)
		return a.reload()
	})
	return nil
}

func (a *asker) reload() error {
	query := a.Recording.Query()
	if err := a.Load(a.Program()); err != nil {
		return err
	}
	if err := a.Begin(query); err != nil {
		return err
	}
	a.Forward(core.Motion{Levels: core.AllLevels})
	return nil
}
