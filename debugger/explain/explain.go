// Package explain puts questions to a recorded run: why a goal failed, raised an
// error, does not end or gave its answer, where a value came from, where the
// steps went, and what a cut would change.
//
// [Register] adds the commands to a session. [Why], [Profile] and [Cuts] do the
// same work without a dialogue. All but the cuts work on a stored trace too.
//
// It knows no language. One that is an [engine.Explainer] or an
// [engine.Narrator] adds its own account.
package explain

import (
	"cmp"
	"errors"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/cuts"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
)

var errPurged = errors.New("this step was purged")

// An asker is a session with what its questions remember.
type asker struct {
	session *debugger.Session
	*core.Core
	tried *triedCut
}

func newAsker(session *debugger.Session) *asker {
	return &asker{session: session, Core: core.Of(session)}
}

// Register adds the commands why, proof, origin, profile, cuts, try, trial and
// writecut. It fails if one of those names is taken.
func Register(session *debugger.Session) error {
	a := newAsker(session)
	var err error
	for _, command := range []debugger.Command{
		{Name: "why", Args: "[query]", Summary: "Explain how this box, or the whole query, fails, errs, loops or succeeds", Off: a.noSteps, Run: a.task("explaining", a.why),
			Complete: func(*debugger.Session) []string { return []string{"query"} }},
		{Name: "proof", Summary: "Show the whole proof of this box or answer, as a tree", Off: a.noSteps, Run: a.task("proving", a.proof)},
		{Name: "origin", Args: "[PATH]", Summary: "Go to where a value was made or bound; PATH is X, X.2.1, or .2 for a part of the goal", Off: a.noSteps, Run: a.task("tracing", a.origin)},
		{Name: "profile", Summary: "Count the ports of each predicate, and the uses of each clause", Off: a.noSteps, Run: a.task("counting", a.profile)},
		{Name: "cuts", Summary: "List the cuts worth trying, each with its effect", Off: a.noEngine, Run: a.task("trying cuts", a.cuts)},
		{Name: "try", Args: "[once|FILE:LINE:N]", Summary: "Try a cut after this goal or goal N, or take a cut out; once cuts this call only", Off: a.noEngine, Run: a.task("trying the cut", a.try),
			Complete: func(*debugger.Session) []string { return []string{"once"} }},
		{Name: "trial", Summary: "Browse the run with the cut that was tried; undo goes back", Off: a.noTrial, Run: a.task("running the trial", a.browseTrial)},
		{Name: "writecut", Summary: "Show the cut that was tried as a change to its file, and ask whether to write it", Off: a.noCutToWrite, Run: a.task("writing", a.writeCut)},
	} {
		command.Group = "Explain"
		err = errors.Join(err, session.Register(command))
	}
	return err
}

func (a *asker) task(label string, work func(args string) error) func(*debugger.Session, string) error {
	return func(_ *debugger.Session, args string) error {
		a.Start(label, func() error { return work(args) })
		return nil
	}
}

func (a *asker) noSteps(*debugger.Session) string {
	if a.Steps() == 0 {
		return "there is no run to ask about; give a query first"
	}
	return ""
}

func (a *asker) noEngine(s *debugger.Session) string {
	if a.World == nil {
		return core.ErrStored.Error()
	}
	return a.noSteps(s)
}

// pause shows progress, and reports whether the work is still wanted.
func (a *asker) pause(done float64) bool {
	a.SetProgress(done)
	return a.Pause()
}

func (a *asker) inquire() *inquiry.Run {
	run := inquiry.New(a.Recording, a.Language, a.pause)
	run.Viewer.CodesAsText = a.CodesAsText()
	return run
}

// maxSteps bounds each run of a comparison.
func (a *asker) maxSteps() int { return int(cmp.Or(a.Settings.MaxSteps, cuts.DefaultSteps)) }
