package core

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/points"
	"github.com/byrd-debugger/byrd/engine"
)

// A Program is what is loaded, in order.
type Program struct {
	Name, Text string // a text that is in no file, unless Name is empty
	Files      []string
	Goal       string // the first query, if it is known; it may bear on the choice of an engine
	// Starts tells that Goal, or else the program's own, will be the query, so that loading need not run it.
	Starts bool
}

func (p Program) first() string {
	if p.Name != "" || len(p.Files) == 0 {
		return p.Name
	}
	return p.Files[0]
}

// ErrStored refuses what needs an engine.
var ErrStored = errors.New("this is a stored trace, so there is no engine to do that")

// OpenTrace puts a stored trace in place of the program. It needs no task.
func (c *Core) OpenTrace(paths []string, goal string) error {
	recording, language, err := files.OpenTrace(paths, goal, c.Languages, c.Settings.MaxMemory)
	if err != nil {
		return err
	}
	c.Complain(c.Close())
	c.Language, c.program, c.shelf = language, Program{}, nil
	c.show(recording)
	c.MoveTo(min(1, c.Steps()))
	if missing := recording.Missing(); missing != "" {
		c.Say(Warning, missing)
	}
	return nil
}

// Load puts a program, on a fresh engine, in place of the present one.
func (c *Core) Load(program Program) error {
	language, reason, err := c.choose(program)
	if err != nil {
		return err
	}
	c.Complain(c.release())
	c.startWorld(language)
	if c.program, c.otherEngine = program, reason != ""; c.otherEngine {
		c.Say(Note, reason)
	}
	c.putBreaksAway(program)
	defer c.restoreBreaks()
	defer func() { c.Points.Follow(c.Sources()) }()
	defer c.followStyle()
	if program.Name != "" {
		err = c.despiteHalt(c.World.LoadText(program.Name, program.Text))
	}
	for i := 0; i < len(program.Files) && err == nil; i++ {
		err = c.despiteHalt(c.World.Load(func(e engine.Engine) error {
			if reserver, ok := e.(engine.Reserver); ok && program.Starts && i == 0 {
				reserver.Reserve(program.Goal)
			}
			return e.Consult(program.Files[i])
		}))
	}
	return err
}

// choose returns a program's language with its engine, and the reason if that is not the usual one.
func (c *Core) choose(program Program) (language engine.Language, reason string, err error) {
	language, err = files.LanguageOf(program.first(), c.LanguageOf, c.Languages)
	if err != nil || c.EngineFor == nil {
		return language, "", err
	}
	return c.EngineFor(language, program)
}

// despiteHalt lets loading go on after a halt, so that a script that runs and ends by itself can still be debugged.
func (c *Core) despiteHalt(err error) error {
	var halt *engine.Halt
	if errors.As(err, &halt) {
		c.Complain(err)
		return nil
	}
	return err
}

// Program returns what Load and Consult have loaded.
func (c *Core) Program() Program { return c.program }

// Consult adds a file to the program, and so ends the run. The first file
// decides the language and the engine.
func (c *Core) Consult(path string) error {
	language, reason, err := c.choose(Program{Files: []string{path}})
	needsOther := reason != "" && !c.otherEngine
	switch _, missing := os.Stat(path); {
	case err != nil:
		return err
	case missing != nil && c.CanGoOn() && !lacksOnlyEnding(path):
		return fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(missing))
	case needsOther && !c.World.Untouched():
		c.Say(Warning, "this engine may not run "+path+"; the command open starts afresh, "+reason)
	case language.Name() == c.Language.Name() && !needsOther || c.LanguageOf != nil && c.LanguageOf(path) == "" && !c.World.Untouched():
	case c.World.Untouched():
		return c.Load(Program{Files: []string{path}})
	default:
		return fmt.Errorf("%s is in %s, and the program is in %s; the command open starts afresh", path, language.Name(), c.Language.Name())
	}
	c.Question = nil
	c.Diagnostics = slices.DeleteFunc(slices.Clone(c.Diagnostics), func(d *engine.Diagnostic) bool { return d.Source == nil || d.Source.Name == path })
	before := c.Sources()
	err = c.World.Load(func(e engine.Engine) error { return e.Consult(path) })
	c.followStyle()
	if !slices.Contains(c.program.Files, path) && !slices.Equal(before, c.Sources()) {
		c.program.Files = append(slices.Clip(c.program.Files), path)
	}
	c.Points.Follow(c.Sources())
	return err
}

// lacksOnlyEnding reports whether a path names a file once an ending is added, as an engine may do.
func lacksOnlyEnding(path string) bool {
	entries, _ := os.ReadDir(filepath.Dir(path))
	return slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		return strings.TrimSuffix(entry.Name(), filepath.Ext(entry.Name())) == filepath.Base(path)
	})
}

// NoteLoaded adds to the program the files that a language's own command has loaded, so that a reload has them.
func (c *Core) NoteLoaded(before []*engine.Source) {
	for _, source := range c.Sources() {
		if !slices.Contains(before, source) && source.Name != c.program.Name && !slices.Contains(c.program.Files, source.Name) {
			c.program.Files = append(slices.Clip(c.program.Files), source.Name)
		}
	}
	c.Points.Follow(c.Sources())
}

// Begin prepares a run of a query, in place of the one before. Nothing has run yet.
func (c *Core) Begin(goal string) error {
	if c.World == nil {
		return ErrStored
	}
	if err := c.checkSyntax(goal); err != nil {
		return err
	}
	err := errors.Join(c.dropFormer(), c.World.Query(goal))
	c.followStyle()
	if c.Question = nil; c.Run() != nil && c.Run().Recording != c.Recording {
		c.Halt = nil
		c.show(c.Run().Recording)
	}
	return err
}

// checkSyntax keeps a mistyped query from ending the run that is under way.
func (c *Core) checkSyntax(goal string) error {
	var diagnostic *engine.Diagnostic
	if c.CanGoOn() && c.Steps() > 0 {
		if _, err := points.ReadCondition(goal, c.Language, c.Recording.Operators(c.Steps())); errors.As(err, &diagnostic) {
			return err
		}
	}
	return nil
}

// Abort gives the run up. Its steps can still be browsed.
func (c *Core) Abort() {
	if c.CanGoOn() {
		c.Run().Abort()
	}
	c.Question = nil
}
