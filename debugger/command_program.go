package debugger

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

func programCommands() []Command {
	return []Command{
		{Name: "consult", Args: "FILE...", Summary: "Add files to the program, or load them again", Off: noEngine, Run: consult},
		{Name: "reload", Summary: "Load the files afresh and run the query again; breakpoints stay", Off: nothingLoaded, Run: reload},
		{Name: "open", Args: "FILE...", Summary: "Start afresh on other files, or browse a .byrd trace", Run: open},
		{Name: "example", Args: "NAME", Summary: "Start on a built-in example", Complete: exampleNames, Run: startExample},
		{Name: "test", Args: "[NAME]", Summary: "Open a test, or the first that fails, at its first step", Off: noTester, Complete: testNames, Run: openTest},
		{Name: "save", Args: "FILE", Summary: "Store the recorded steps in a .byrd file; with another ending, do as tell", Run: save},
	}
}

func consult(s *Session, args string) error {
	c, list := s.core, s.filesToRead(args)
	if i := slices.IndexFunc(list, files.IsTrace); i >= 0 {
		return fmt.Errorf("%s is a stored trace; the command open browses it", list[i])
	}
	c.Start("loading", func() error {
		for _, path := range list {
			before := s.Sources()
			if err := c.Consult(path); err != nil {
				return err
			}
			if !slices.Equal(before, s.Sources()) {
				c.Notef("loaded %s", path)
			}
		}
		return nil
	})
	return nil
}

func nothingLoaded(s *Session) string {
	if s.core.World != nil && s.example == nil && len(s.core.Program().Files) == 0 {
		return "no file is loaded"
	}
	return noEngine(s)
}

func reload(s *Session, _ string) error {
	if s.core.Recording != nil {
		s.goal = s.core.Recording.Query()
	}
	return s.Open(Program{Example: s.example, Files: s.core.Program().Files, Goal: s.goal})
}

func open(s *Session, args string) error {
	list := s.filesToRead(args)
	for _, path := range list {
		if _, err := os.Stat(path); err != nil {
			return fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))
		}
	}
	return s.Open(Program{Files: list})
}

func exampleNames(s *Session) []string {
	var names []string
	for _, example := range s.examples {
		names = append(names, example.Name)
	}
	return names
}

func startExample(s *Session, name string) error {
	i := slices.Index(exampleNames(s), name)
	if i < 0 {
		return fmt.Errorf("there is no example %s; there are %s", name, cmp.Or(strings.Join(exampleNames(s), ", "), "none"))
	}
	return s.Open(Program{Example: &s.examples[i], Goal: s.examples[i].Goal})
}

func save(s *Session, args string) error {
	c, path := s.core, onePath(args)
	if !files.IsTrace(path) {
		if reason := noEditor(s); reason != "" {
			return errors.New("the name of a trace ends in .byrd")
		}
		return tell(s, args)
	}
	if reason := noSteps(s); reason != "" {
		return errors.New(reason)
	}
	if err := files.CheckTarget(path, s.Sources()); err != nil {
		return err
	}
	c.Start("saving", func() error {
		err := c.Recording.Save(path, func(done float64) error {
			if c.SetProgress(done); !c.Pause() {
				return engine.ErrAborted
			}
			return nil
		})
		if err == nil {
			c.Notef("saved %s in %s", plain.Count(c.Steps(), "step"), path)
		}
		return err
	})
	return nil
}
