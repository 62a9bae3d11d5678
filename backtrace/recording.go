package backtrace

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/engine"
)

// A Recording is a run, live or from a file. One from a file takes bookmarks,
// and ignores whatever else is added.
type Recording struct {
	options  Options
	tape     *tape
	tables   *tables
	history  history
	cursor   *cursor
	recorder *recorder // nil for a file

	ending    Ending
	missing   string
	bookmarks []Bookmark
}

// New starts a live recording. Close it to free its temporary file.
func New(options Options) *Recording {
	r := startRecording(store.Temporary(), "", options)
	r.recorder.keepsRecent = true
	return r
}

func startRecording(s *store.Store, name string, options Options) *Recording {
	if options.MaxTrace <= 0 {
		options.MaxTrace = defaultMaxTrace
	}
	t := newTape(s, name)
	r := &Recording{options: options, tape: t, tables: newTables(t), recorder: newRecorder(options.MaxTrace)}
	r.cursor = newCursor(t, newState(r.tables.symbols), atHead)
	r.writeHead()
	r.openChunk(0)
	return r
}

// Close frees the recording's files.
func (r *Recording) Close() error { return r.tape.store.Close() }

// Err returns the first fault met in recording or reading.
func (r *Recording) Err() error {
	if r.tape.err != nil {
		return r.tape.err
	}
	return inFile(r.tape.name, r.tape.store.Err())
}

// Missing says what a cut-off file lacks, or is empty.
func (r *Recording) Missing() string { return r.missing }

// Declare takes an engine's declarations.
func (r *Recording) Declare(news *engine.Declarations) {
	if r.recorder != nil {
		r.tables.declare(r.Steps(), news)
	}
}

func note[T any](r *Recording, log *Log[T], item T) {
	if r.recorder != nil {
		log.add(r.Steps(), item)
	}
}

// AddOutput notes what the program printed.
func (r *Recording) AddOutput(output Output) { note(r, r.tables.output, output) }

// AddAnswer notes an answer.
func (r *Recording) AddAnswer(answer engine.Answer) { note(r, r.tables.answers, answer) }

// AddIntervention notes what the user did to the run, as a command line.
func (r *Recording) AddIntervention(command string) { note(r, r.tables.interventions, command) }

// Finish notes how the run ended.
func (r *Recording) Finish(ending Ending) {
	if r.recorder != nil {
		r.ending = ending
	}
}

// Ending tells how the run ended.
func (r *Recording) Ending() Ending { return r.ending }

// Language returns the name of the run's language.
func (r *Recording) Language() string { return r.options.Language }

// Query returns the query as it was typed.
func (r *Recording) Query() string { return r.options.Query }

// Steps returns the number of the last step.
func (r *Recording) Steps() int {
	if r.options.Unstored {
		return r.cursor.state.step
	}
	return r.tape.steps()
}

// Output returns what the program printed.
func (r *Recording) Output() *Log[Output] { return r.tables.output }

// Answers returns the answers.
func (r *Recording) Answers() *Log[engine.Answer] { return r.tables.answers }

// Interventions returns what the user did to the run.
func (r *Recording) Interventions() *Log[string] { return r.tables.interventions }

// Bookmarks returns the bookmarks, by step.
func (r *Recording) Bookmarks() []Bookmark { return r.bookmarks }

// SetBookmark marks a step, or renames its mark.
func (r *Recording) SetBookmark(step int, name string) {
	r.RemoveBookmark(step)
	r.bookmarks = append(r.bookmarks, Bookmark{step, name})
	slices.SortFunc(r.bookmarks, func(a, b Bookmark) int { return cmp.Compare(a.Step, b.Step) })
}

// RemoveBookmark takes the mark off a step.
func (r *Recording) RemoveBookmark(step int) {
	r.bookmarks = slices.DeleteFunc(slices.Clone(r.bookmarks), func(b Bookmark) bool { return b.Step == step })
}

// Live returns the state after the last event, which need not be a port. If a
// file's last steps cannot be read it returns step 0, and Err tells why.
func (r *Recording) Live() *State {
	switch c := r.cursor; {
	case c.head != nil:
		c.returnToHead()
	case c.mode != atHead:
		_ = c.seek(r.Steps() + 1)
	}
	return r.cursor.state
}

var errUnstored = errors.New("the steps of this run are not stored")

// At returns the state at a step from 0 to Steps. For a purged step the error is a Gap.
func (r *Recording) At(step int) (*State, error) {
	s := r.cursor.state
	switch {
	case step < 0 || step > r.Steps():
		return nil, fmt.Errorf("there is no step %d", step)
	case r.options.Unstored && (step != s.step || !s.leadsTo(step)):
		return nil, errUnstored
	}
	if err := r.cursor.seek(step); err != nil {
		return nil, err
	}
	return s, nil
}

// Scan yields the state after each event that follows a step's port, ports
// included, to the end of the run. Of the purged steps it yields only those
// that were spared. It ends early on a fault, which shows in Err. The loop
// must not move the state.
func (r *Recording) Scan(step int) iter.Seq[*State] {
	return func(yield func(*State) bool) {
		c, from := r.cursor, step
		if purged := r.tape.purged(); purged > 0 && from <= purged {
			for from = r.Next(from, AnyDepth); from != 0 && from <= purged; from = r.Next(from, AnyDepth) {
				if c.seek(from) != nil || !yield(c.state) {
					return
				}
			}
			c.leaveHead()
			_ = c.lose(c.startAt(0))
		} else if _, err := r.At(from); err != nil {
			return
		}
		for c.hasNext() && c.lose(c.advance()) == nil {
			if !yield(c.state) {
				return
			}
		}
	}
}
