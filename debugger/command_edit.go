package debugger

import (
	"errors"
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/preds"
	"github.com/byrd-debugger/byrd/engine"
)

func editCommands() []Command {
	return []Command{
		{Name: "listing", Aliases: []string{"l"}, Args: "[PRED...]", Summary: "Show the loaded clauses", Off: noEditor, Complete: predNames, Run: listing},
		{Name: "ass", Aliases: []string{"+"}, Args: "CLAUSE", Summary: "Add a clause at the end of its predicate", Off: noEditor, Run: assert},
		{Name: "rex", Aliases: []string{"-"}, Args: "CLAUSE", Summary: "Remove the first clause that matches", Off: noEditor, Run: retract},
		{Name: "abolish", Args: "PRED...", Summary: "Remove predicates with their clauses", Off: noEditor, Complete: predNames, Run: abolish},
		{Name: "destroy-all", Summary: "Remove the whole program; no file changes", Off: noEditor, Run: abolish},
		{Name: "tell", Args: "FILE", Summary: "Write the loaded clauses to a file; what that held is kept as FILE~", Off: noEditor, Run: tell},
	}
}

func noEditor(s *Session) string {
	if s.core.World == nil {
		return noEngine(s)
	}
	if _, ok := s.core.World.Engine.(engine.Editor); !ok {
		return "this engine cannot list or change its clauses"
	}
	return ""
}

// ownPreds returns the user's predicates that a list names.
func (s *Session) ownPreds(list string) ([]engine.Pred, error) {
	var chosen []engine.Pred
	scope := s.scope()
	for _, word := range preds.Words(list) {
		name, err := scope.Name(word)
		if err != nil {
			return nil, err
		}
		before := len(chosen)
		for _, pred := range scope.Known {
			if name.Selects(pred) && !pred.Library {
				chosen = append(chosen, pred)
			}
		}
		if len(chosen) == before {
			return nil, fmt.Errorf("%s is built in, and has no clauses of yours", name)
		}
	}
	return chosen, nil
}

// edit starts a change to the clauses, and says done if it succeeds.
func (s *Session) edit(done string, change func(engine.Editor) error) error {
	c := s.core
	c.Start("editing", func() error {
		err := c.World.Edit(func(e engine.Engine) error { return change(e.(engine.Editor)) })
		if err == nil {
			s.Say(Note, done)
		}
		return err
	})
	return nil
}

// withListing starts to list predicates, or all, and passes the text to use.
func (s *Session) withListing(chosen []engine.Pred, use func(text string) error) error {
	s.core.Start("listing", func() error {
		text, err := s.core.World.Listing(chosen)
		if err != nil {
			return err
		}
		return use(text)
	})
	return nil
}

func listing(s *Session, list string) error {
	chosen, err := s.ownPreds(list)
	if err != nil {
		return err
	}
	return s.withListing(chosen, func(text string) error {
		if text == "" {
			s.Say(Note, "no clauses")
		} else {
			s.Say(Printed, text)
		}
		return nil
	})
}

func assert(s *Session, clause string) error {
	return s.edit("added the clause", func(editor engine.Editor) error { return editor.Assert(clause) })
}

func retract(s *Session, clause string) error {
	return s.edit("removed the clause", func(editor engine.Editor) error {
		found, err := editor.Retract(clause)
		if err == nil && !found {
			return errors.New("no clause matches " + clause)
		}
		return err
	})
}

func abolish(s *Session, list string) error {
	chosen, err := s.ownPreds(list)
	switch {
	case err != nil:
		return err
	case list == "":
		return s.edit("removed the whole program", func(editor engine.Editor) error { return editor.Abolish() })
	case len(chosen) == 0:
		return errors.New("name the predicates to remove")
	default:
		return s.edit("removed "+list, func(editor engine.Editor) error { return editor.Abolish(chosen...) })
	}
}

func tell(s *Session, args string) error {
	path := s.fileToWrite(onePath(withoutComment(s.core.Language, args)))
	if files.IsTrace(path) {
		return errors.New("tell writes clauses; save stores a trace")
	}
	return s.withListing(nil, func(text string) error {
		kept, err := files.ReplaceKeeping(path, text)
		switch {
		case err != nil:
		case kept != "":
			s.core.Notef("wrote the clauses to %s; what it held is in %s", path, kept)
		default:
			s.core.Notef("wrote the clauses to %s", path)
		}
		return err
	})
}

// languageCommand puts a command of the program's language into the table. It
// may change the program, so a re-run repeats it.
func languageCommand(own engine.Command) Command {
	return Command{Name: own.Name, Args: own.Args, Summary: own.Summary, Group: "Language", Run: func(s *Session, args string) error {
		s.core.Start("running", func() error {
			reply := ""
			defer s.core.NoteLoaded(s.core.Sources())
			err := s.core.World.Edit(func(e engine.Engine) (err error) {
				commands := e.(engine.Commander).Commands()
				if i := slices.IndexFunc(commands, func(c engine.Command) bool { return c.Name == own.Name }); i >= 0 {
					reply, err = commands[i].Run(args)
				}
				return err
			})
			if reply != "" {
				s.Say(Note, reply)
			}
			return err
		})
		return nil
	}}
}
