package system

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/show"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/solver"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// A command is one of the guide's, with its name in the debugger's table.
type command struct {
	signs               string // as they are typed, apart by spaces
	name, args, summary string
	run                 func(s *System, args string) (string, error) // nil if the debugger has the command
}

func commands() []command {
	return []command{
		{"%h", "guide-commands", "", "List cu-Prolog's own commands", (*System).help},
		{"%d", "list-clauses", "[PRED|.|/|?]", "List a predicate; all; all with the reduced ones; or all names", (*System).list},
		{"%f %#", "free-memory", "", "Show how much memory is left", (*System).showMemory},
		{"%G %g", "collect-garbage", "", "Drop the new predicates that nothing can reach", (*System).collect},
		{"%c", "resolution-depth", "[N]", "Set the greatest depth of resolution; 0 is no limit", (*System).setResolutionDepth},
		{"%q %Q", "quit", "", "Leave byrd", nil},
		{reader.Shell, "os-command", "COMMAND", "Run a command of the operating system", (*System).shell},
		{reader.Consult, "consult", "FILE", "Consult a file", nil},
		{reader.Echo, "consult-echo", "FILE", "Consult a file, and print it as it is read", (*System).echo},
		{"%l", "log", "FILE|no", "Copy the dialogue to a file, or stop that", nil},
		{"%w", "tell", "FILE", "Write the program to a file", nil},
		{"%p", "spy-switch", "[PRED|*|.|>|?]", "Switch a spy point; set all; remove all; switch the transformation's; list them", (*System).switchSpy},
		{"%t", "normal-trace", "", "Switch the trace of the spied predicates", (*System).switchTrace},
		{"%s", "step-trace", "", "Switch the trace that stops at each spied goal", (*System).switchStepping},
		{"%L", "list-definitions", "", "List what each new predicate stands for", (*System).listDefinitions},
		{"%a", "all-modular", "", "Make every clause of a new predicate modular", func(s *System, _ string) (string, error) { return s.setSolvable(false) }},
		{"%o", "m-solvable", "", "Make one clause of a new predicate modular", func(s *System, _ string) (string, error) { return s.setSolvable(true) }},
		{"%r", "reduction-switch", "", "Switch reduction", (*System).switchReduction},
		{"%n", "new-names", "NAME", "Set what the names of new predicates start with", (*System).setPrefix},
		{"%M %m", "transformation-depth", "[N]", "Set the greatest depth of a transformation", (*System).setTransformationDepth},
		{"%C", "cat-features", "[FEATURES]", "Set the features of cat, as in [POS,1,SC,3,SEM,1]", (*System).setFeatures},
	}
}

func commandOf(sign string) command {
	for _, c := range commands() {
		if slices.Contains(strings.Fields(c.signs), sign) {
			return c
		}
	}
	return command{}
}

// CommandLine turns one of the guide's commands into a line for the debugger.
func CommandLine(text string) (line string, found bool) {
	sign, args, found := reader.ParseCommand(text)
	c := commandOf(sign)
	if isMistyped := found && c.name == "" && args == ""; isMistyped {
		c = commandOf("%h")
	}
	if isComment := c.args == "" && args != ""; !found || c.name == "" || isComment {
		return "", false
	}
	if c.name == "consult" {
		args = `"` + args + `"`
	}
	return c.name + " " + args, true
}

func (c command) typed() string {
	switch c.signs {
	case reader.Consult:
		return `"FILE"`
	case reader.Echo:
		return `"FILE"?`
	default:
		return strings.TrimSpace(c.signs + " " + c.args)
	}
}

// Commands implements [engine.Commander].
func (s *System) Commands() []engine.Command {
	var own []engine.Command
	for _, c := range commands() {
		if c.run != nil {
			summary := c.summary + " (" + strings.Fields(c.typed())[0] + ")"
			own = append(own, engine.Command{Name: c.name, Args: c.args, Summary: summary, Run: func(args string) (string, error) {
				defer s.io.Flush()
				return c.run(s, args)
			}})
		}
	}
	return own
}

func (s *System) help(string) (string, error) {
	const layout = "%-19s %s"
	s.say(fmt.Sprintf(layout, "HEAD :- BODY ; C.", "Add a clause"))
	s.say(fmt.Sprintf(layout, ":- BODY ; C.", "Ask a question"))
	s.say(fmt.Sprintf(layout, "@ C.", "Make a constraint modular"))
	for _, c := range commands() {
		s.say(fmt.Sprintf(layout, c.typed(), c.summary))
	}
	return "help lists the debugger's commands", nil
}

func (s *System) showMemory(string) (string, error) {
	free := s.m.Room() - s.solver.Bytes()
	return fmt.Sprintf("%d of %d KiB are free; the new predicates, %d of them, take %d KiB", free>>10, s.m.MaxMemory()>>10, s.solver.Count(), s.solver.Bytes()>>10), nil
}

func (s *System) collect(string) (string, error) {
	before := s.solver.Count()
	s.sweep()
	return fmt.Sprintf("garbage collection: of %d new predicates %d are left", before, s.solver.Count()), nil
}

func (s *System) setResolutionDepth(args string) (string, error) {
	if args != "" {
		depth, err := strconv.Atoi(strings.TrimSuffix(args, "."))
		if err != nil || depth < 0 {
			return "", errors.New("%c takes a number from 0 on")
		}
		s.limitResolution(depth)
	}
	if s.maxDepth == 0 {
		return "the depth of resolution has no limit", nil
	}
	return fmt.Sprintf("the greatest depth of resolution is %d", s.maxDepth), nil
}

func (s *System) setTransformationDepth(args string) (string, error) {
	if args != "" {
		depth, err := strconv.Atoi(strings.TrimSuffix(args, "."))
		if err != nil || depth < 1 {
			return "", errors.New("%M takes a number from 1 on")
		}
		s.solver.Depth = min(depth, solver.MaxNesting)
		s.solver.Reconsider()
	}
	return fmt.Sprintf("the greatest depth of a transformation is %d", s.solver.Depth), nil
}

func (s *System) setSolvable(on bool) (string, error) {
	s.solver.Solvable = on
	s.solver.Reconsider()
	if on {
		return "+++ M-solvable mode +++", nil
	}
	return "+++ all modular mode +++", nil
}

func onOrOff(on bool) string {
	if on {
		return "on"
	}
	return "off"
}

func (s *System) switchReduction(string) (string, error) {
	s.solver.Reduce = !s.solver.Reduce
	s.solver.Reconsider()
	return "+++ reduction " + onOrOff(s.solver.Reduce) + " +++", nil
}

func (s *System) setPrefix(name string) (string, error) {
	name = strings.TrimSuffix(name, ".")
	if name == "" || !unicode.IsLower([]rune(name)[0]) || scan.Run(name, scan.IsNamePart) < len(name) {
		return "", errors.New("%n takes a name that starts with a small letter")
	}
	s.prefix, s.next, s.free = name, 0, nil
	s.solver.Forget()
	return fmt.Sprintf("new predicates are %[1]s0, %[1]s1 and so on", name), nil
}

func (s *System) setFeatures(args string) (string, error) {
	if args != "" {
		features, err := show.ParseFeatures(args)
		if err != nil {
			return "", err
		}
		s.features = features
	}
	return fmt.Sprintf("cat/%d has the features %s", len(s.features), show.FeaturesText(s.features)), nil
}

func (s *System) shell(line string) (string, error) {
	return "", s.outside(func() { s.builtin("shell", 1).Det()([]cell{s.m.NewString(line)}) })
}

func (s *System) echo(path string) (string, error) {
	text, fault := s.findSource(path)
	if fault != nil {
		return "", fault
	}
	s.say("== open '" + text.Name + "'")
	return "", s.load(text, true)
}
