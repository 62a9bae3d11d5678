package debugger

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// A Command is one entry of the table that serves typed commands, keys, help
// and the manual.
type Command struct {
	Name    string
	Aliases []string
	Args    string // the syntax of its arguments, such as "[PRED...]"; empty if it takes none
	Summary string
	Group   string // its heading in the help

	// Complete lists the words that may be an argument. It may be nil.
	Complete func(s *Session) []string
	// Off says why the command cannot be used now, or returns "". It may be nil.
	Off func(s *Session) string
	Run func(s *Session, args string) error
}

func (c Command) named(name string) bool { return c.Name == name || slices.Contains(c.Aliases, name) }

func builtinCommands() []Command {
	return slices.Concat(
		inGroup("Step", stepCommands()),
		inGroup("Change the run", runCommands()),
		inGroup("Stop and hide", pointCommands()),
		inGroup("Look", lookCommands()),
		inGroup("Program", programCommands()),
		inGroup("Clauses", editCommands()),
	)
}

func inGroup(group string, commands []Command) []Command {
	for i := range commands {
		commands[i].Group = group
	}
	return commands
}

// Register adds a command. It refuses a name or alias that is taken.
func (s *Session) Register(command Command) error {
	for _, name := range append([]string{command.Name}, command.Aliases...) {
		if slices.ContainsFunc(s.commands, func(c Command) bool { return c.named(name) }) {
			return fmt.Errorf("there is already a command %s", name)
		}
	}
	s.commands = append(s.commands, command)
	return nil
}

// Commands returns the table, in the order of the manual. Those of the program's language come last.
func (s *Session) Commands() []Command {
	commands := slices.Clip(s.commands)
	for _, own := range s.languageCommands() {
		if own.Run != nil && !slices.ContainsFunc(s.commands, func(c Command) bool { return c.named(own.Name) }) {
			commands = append(commands, languageCommand(own))
		}
	}
	return commands
}

func (s *Session) languageCommands() []engine.Command {
	if s.core.World != nil {
		if commander, ok := s.core.World.Engine.(engine.Commander); ok {
			return commander.Commands()
		}
	}
	return nil
}

func (s *Session) command(name string) (Command, bool) {
	commands := s.commands
	if !slices.ContainsFunc(commands, func(c Command) bool { return c.named(name) }) {
		commands = s.Commands() // those of the language are made anew each time
	}
	for _, name := range []string{name, strings.ToLower(name)} {
		if i := slices.IndexFunc(commands, func(c Command) bool { return c.named(name) }); i >= 0 {
			return commands[i], true
		}
	}
	return Command{}, false
}

func (s *Session) commandNames() []string {
	var names []string
	for _, command := range s.Commands() {
		names = append(names, command.Name)
	}
	return names
}

// parse finds a line's command. A line may also be in the language's syntax, as "spy(a)." is.
func (s *Session) parse(line string) (Command, string, error) {
	name, args := firstWord(line)
	if command, known := s.command(name); known {
		return command, args, nil
	}
	if dialect, ok := s.core.Language.(engine.Dialect); ok {
		if plainLine, ok := dialect.CommandLine(line, func(name string) bool { _, known := s.command(name); return known }); ok {
			name, args = firstWord(plainLine)
		}
	}
	if command, known := s.command(name); known {
		return command, args, nil
	}
	return Command{}, "", s.unknownCommand(name)
}

func (s *Session) unknownCommand(name string) error {
	if strings.Contains(name, "(") {
		return fmt.Errorf("there is no command %s; to run a goal, put query or ask before it", plain.Clip(name, 40))
	}
	return fmt.Errorf("there is no command %s; the nearest is %s", plain.Clip(name, 40), plain.Nearest(name, s.commandNames()))
}

func firstWord(line string) (word, rest string) {
	line = strings.TrimSpace(line)
	if end := strings.IndexFunc(line, unicode.IsSpace); end >= 0 {
		return line[:end], strings.TrimSpace(line[end:])
	}
	return line, ""
}

// Do runs a command line. The error is a message for the user: the command is
// unknown, off, or has bad arguments. Call Work afterwards. While the session
// is busy every command but `abort` is off.
func (s *Session) Do(line string) error {
	defer s.core.KeepBreaks()
	err := view.Guard(func() error { return s.do(line) })
	if err == nil {
		return nil
	}
	return errors.New(plain.Line(view.OneLine(err.Error())))
}

func (s *Session) do(line string) error {
	if strings.TrimSpace(line) == "" {
		return nil
	}
	command, args, err := s.parse(line)
	if err != nil {
		return err
	}
	switch reason := s.off(command); {
	case reason != "":
		return errors.New(reason)
	case args != "" && command.Args == "":
		return fmt.Errorf("%s takes no arguments", command.Name)
	case args == "" && command.Args != "" && !strings.HasPrefix(command.Args, "["):
		return fmt.Errorf("%s needs more: %s %s", command.Name, command.Name, command.Args)
	default:
		return command.Run(s, args)
	}
}

// Off says why a command line cannot be run now, or returns "".
func (s *Session) Off(line string) string {
	command, _, err := s.parse(line)
	if err != nil {
		return plain.Line(err.Error())
	}
	return s.off(command)
}

func (s *Session) off(command Command) string {
	switch label, _ := s.core.Busy(); {
	case label != "" && command.Name == "abort":
		return ""
	case s.core.WaitsForInput():
		return "the program waits for input"
	case label != "":
		return "still " + label + "; ctrl+c interrupts"
	case command.Off != nil:
		return command.Off(s)
	default:
		return ""
	}
}

func help(s *Session, name string) error {
	if name != "" {
		command, _, err := s.parse(name)
		if err != nil {
			return err
		}
		s.Say(Note, strings.TrimSpace(command.Name+" "+command.Args)+": "+command.Summary)
		return nil
	}
	commands, group := s.Commands(), ""
	for _, own := range s.languageCommands() {
		if own.Run == nil { // another word for a command of the table
			commands = append(commands, languageCommand(own))
		}
	}
	for _, command := range commands {
		if command.Group != group {
			group = command.Group
			s.Say(Note, group+":")
		}
		s.core.Notef("  %-24s %s", command.Name+" "+command.Args, command.Summary)
	}
	return nil
}
