// Package inquiry holds what every question to a recording needs: the run with
// its language, a scan that can be interrupted, and the lines of a reply.
package inquiry

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// The characters near which a text is cut short.
const (
	PartWidth   = 40
	GoalWidth   = 70
	ClauseWidth = 100
)

// A Run is a recording that is being asked about. After a fault or an interrupt
// its methods find nothing, and Err tells why.
type Run struct {
	*backtrace.Recording
	engine.Explainer
	Language engine.Language
	Viewer   *view.Viewer

	pause func(done float64) bool
	err   error

	inputOf []int // by predicate: its input's argument plus 2, 1 if it is no grammar rule, or 0
	uses    map[engine.Symbol]int
}

// New returns a run. pause is told now and then how much of a scan is done; it
// may move the recording's state, and returns false to end the work.
func New(recording *backtrace.Recording, language engine.Language, pause func(done float64) bool) *Run {
	explainer, ok := language.(engine.Explainer)
	if !ok {
		explainer = silent{}
	}
	return &Run{Recording: recording, Explainer: explainer, Language: language, Viewer: view.New(recording, language), pause: pause}
}

// silent stands for a language that is no Explainer.
type silent struct{}

func (silent) Traits(*engine.Terms, engine.Cell) engine.Traits { return 0 }
func (silent) Account(engine.Mishap) engine.Account            { return engine.Account{} }
func (silent) Remark(*engine.Terms, engine.Cell) string        { return "" }
func (silent) Input(*engine.Clause) (int, bool)                { return 0, false }

// Err returns engine.ErrAborted after an interrupt, or the recording's fault.
func (r *Run) Err() error { return cmp.Or(r.err, r.Recording.Err()) }

// GoesOn gives the front end a turn, and reports whether the work is still wanted.
func (r *Run) GoesOn(done float64) bool {
	if r.err == nil && !r.pause(done) {
		r.err = engine.ErrAborted
	}
	return r.err == nil
}

// Scene returns the scene at a step, unless that was purged.
func (r *Run) Scene(step int) (view.Scene, bool) {
	if step < 1 || step > r.Steps() {
		return view.Scene{}, false
	}
	scene, err := r.Viewer.At(step)
	return scene, err == nil
}

// FoldedPred returns the built-in whose boxes the language shows without their inside, or 0.
func (r *Run) FoldedPred() engine.PredID {
	folder, ok := r.Language.(engine.Folder)
	if !ok {
		return 0
	}
	box, _ := folder.Folded()
	return engine.PredID(slices.Index(r.Preds(), box) + 1)
}

// Arguments returns the ways to the arguments that a goal shows.
func (r *Run) Arguments(terms *engine.Terms, goal engine.Cell) []Path {
	functional, ok := r.Language.(engine.Functional)
	if !ok {
		return Arguments(terms, goal)
	}
	var paths []Path
	for _, way := range functional.Arguments(terms, terms.Deref(goal)) {
		paths = append(paths, way)
	}
	return paths
}

// BoxTraits describes the goal of a box, if it is built in.
func (r *Run) BoxTraits(state *backtrace.State, slot int) engine.Traits {
	if !r.Pred(state.Box(slot).Pred).Library {
		return 0
	}
	return r.Traits(state.Terms(), state.Goal(slot))
}

// AccountOf asks the language about the goal of a scene's FAIL or EXCEPTION.
func (r *Run) AccountOf(scene view.Scene) engine.Account {
	slot := scene.Event().Slot
	box, host := scene.Box(slot), scene.Host(slot)
	mishap := engine.Mishap{
		Terms: scene.Terms(), Goal: scene.Goal(slot), Pred: scene.Pred(slot),
		Raised: scene.Event().Kind == engine.Exception, Error: scene.Term(),
		Show: func(term engine.Cell) string { return scene.Format(term, host, PartWidth) },
	}
	mishap.Undefined = !mishap.Pred.Library && len(r.Clauses(box.Pred, box.Called)) == 0
	if box.Site != 0 {
		mishap.Caller, mishap.Site = r.Clause(box.Caller), box.Site
	}
	return r.Account(mishap)
}

// AnswerAt returns an answer as one line, and the step at which it was found.
func (r *Run) AnswerAt(i int) (text string, step int) {
	answer, step := r.Answers().At(i)
	return plain.Clip(view.Answer(answer, r.Viewer.Notation(step)), ClauseWidth), step
}

// QueryText returns the query for use in a sentence: cut short, and without the marks that may stand around it.
func (r *Run) QueryText() string {
	text := strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(view.OneLine(r.Query())), "?-"))
	if !strings.HasSuffix(text, "..") && !strings.HasSuffix(text, "0'.") {
		text = strings.TrimSpace(strings.TrimSuffix(text, "."))
	}
	return plain.Clip(text, GoalWidth)
}

// CutPlace takes "FILE:LINE:COLUMN: " off a message, and returns that line as a place.
func (r *Run) CutPlace(message string) (place debugger.Place, rest string) {
	for _, source := range r.Sources() {
		if rest, found := strings.CutPrefix(message, source.Name+":"); found && source.Name != "" {
			number, _, _ := strings.Cut(rest, ":")
			if line, err := strconv.Atoi(number); err == nil && line > 0 {
				place = debugger.Place{Source: source, Span: source.Line(line)}
			}
			return place, strings.TrimPrefix(strings.TrimLeft(rest, "0123456789:"), " ")
		}
	}
	return place, message
}
