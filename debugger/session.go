// Package debugger moves a cursor through a run of a logic program, and gives
// a front end what it needs to draw the run at that cursor.
//
// A front end makes a [Session], passes it command lines with [Session.Do], and
// calls [Session.Work] until that returns false, drawing and reading keys in
// between. Every view reads the recording, so the present, the past and a
// stored trace look alike.
//
// Views take a window and a width, and cost only what they return. Their
// strings hold no control characters; a width is a hint in characters, so a
// front end still clips. Only the texts of an [engine.Source] are raw: pass
// those through [Printable].
package debugger

import (
	"cmp"
	"slices"
	"time"

	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/engine"
)

// Config is what a session needs from outside.
type Config struct {
	// Languages are those that files and traces may be in. The first is the default.
	Languages []engine.Language
	// LanguageOf names the language of a file. If it is nil, or returns "", the
	// file is in the default language.
	LanguageOf func(path string) string
	// EngineFor may give a program's language another engine, with a line that
	// says why. If it is nil, each language has its own.
	EngineFor func(language engine.Language, program Program) (engine.Language, string, error)
	Examples  []Example
	Args      []string // the program's command-line arguments

	// BreakpointFolder, unless empty, keeps each program's breakpoints from one session to the next.
	BreakpointFolder string

	MaxMemory, MaxSteps int64 // as in engine.Host
	MaxTrace            int64 // bytes of recording; 0 is the recording's default
}

// An Example is a program that needs no file. The command `example NAME` starts it.
type Example struct {
	Name, Summary, File, Text, Goal string
	Hints                           []Offer // what to try, in order
}

// A Program is what a session starts on.
type Program struct {
	Example *Example // loaded before Files
	Files   []string // sources, or one stored trace
	Goal    string   // if there is one, the session stops at its first port
}

// handle lets the packages under this one reach the core, and no others.
type handle = core.Handle

// A Session is one user's debugger. It is not safe for concurrent use, and
// nothing runs between calls of its methods.
type Session struct {
	style string // the one that the user has chosen, or ""
	handle
	core     *core.Core
	commands []Command
	examples []Example
	example  *Example

	goal    string // the last query, even if it could not be run
	sought  string // the last search
	report  *Report
	drawn   rowCache
	written placeCache
}

// New returns a session with no program.
func New(config Config) *Session {
	c := core.New(core.Config{
		Languages: config.Languages, LanguageOf: config.LanguageOf, BreakpointFolder: config.BreakpointFolder,
		Settings: live.Settings{Args: config.Args, MaxMemory: config.MaxMemory, MaxSteps: config.MaxSteps, MaxTrace: config.MaxTrace},
	})
	if config.EngineFor != nil {
		c.EngineFor = func(language engine.Language, loaded core.Program) (engine.Language, string, error) {
			program := Program{Files: loaded.Files, Goal: loaded.Goal}
			if loaded.Name != "" {
				program.Example = &Example{File: loaded.Name, Text: loaded.Text}
			}
			return config.EngineFor(language, program)
		}
	}
	return &Session{handle: core.NewHandle(c), core: c, examples: config.Examples, commands: builtinCommands()}
}

// Open starts to load a program in place of the present one; Work does the
// loading. The error is that of a stored trace that cannot be read.
func (s *Session) Open(program Program) error {
	if slices.ContainsFunc(program.Files, files.IsTrace) {
		err := s.core.OpenTrace(program.Files, program.Goal)
		if err == nil {
			s.example, s.goal = nil, ""
		}
		return err
	}
	loaded := core.Program{Files: program.Files, Goal: program.Goal, Starts: true}
	if s.example, s.goal = program.Example, program.Goal; s.example != nil {
		loaded.Name, loaded.Text = s.example.File, s.example.Text
	}
	s.core.Start("loading", func() error {
		if err := cmp.Or(s.core.Load(loaded), s.applyStyle()); err != nil {
			return err
		}
		if starter, ok := s.core.World.Engine.(engine.Starter); ok && s.goal == "" {
			s.goal = starter.MainGoal()
		}
		if s.goal == "" {
			return nil
		}
		return s.begin(s.goal)
	})
	return nil
}

// Close ends the run and removes the session's temporary files.
func (s *Session) Close() error { return s.core.Close() }

// Language returns the language of the program or trace.
func (s *Session) Language() engine.Language { return s.core.Language }

// Examples returns those of the Config.
func (s *Session) Examples() []Example { return s.examples }

// Example returns the example that is loaded, or nil.
func (s *Session) Example() *Example { return s.example }

// Work goes on with what a command has started, for about budget, and reports
// whether it should be called again. It returns false while the program waits
// for input.
func (s *Session) Work(budget time.Duration) bool { return s.core.Work(budget) }

// Interrupt asks what is under way to stop; keep calling Work. A run stops at
// its next port, or where it is if no port comes. Loading and typed goals are
// aborted.
func (s *Session) Interrupt() { s.core.Interrupt() }

// Input gives the waiting program a line, without its line end. Call Work afterwards.
func (s *Session) Input(line string) { s.core.Input(line) }

// EndInput gives the waiting program an end of file. Call Work afterwards.
func (s *Session) EndInput() { s.core.EndInput() }

// Diagnostics returns the faults and warnings of the loaded files.
func (s *Session) Diagnostics() []*engine.Diagnostic { return s.core.Diagnostics }

// Sources returns the loaded texts, or those of the stored trace.
func (s *Session) Sources() []*engine.Source { return s.core.Sources() }
