package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/console"
)

func consoleCommand(o *options) *cobra.Command {
	dialogue := console.Options{Input: os.Stdin, Output: os.Stdout}
	command := &cobra.Command{
		Use:   "console [FILE...]",
		Short: "Debug in a line dialogue, on a terminal or a pipe",
		Long: "console is the debugger as a line dialogue. Type a goal, or a command such as spy, brk or cut;\n" +
			"help lists them. With a goal or a .byrd file it starts at the break level, on the first step.",
		Example: "  byrd console family.pl\n  byrd console heir.db < commands.txt",
		RunE: func(_ *cobra.Command, files []string) error {
			if o.json {
				return errors.New("the console prints no JSON; run, trace, why, cuts and profile do")
			}
			dialogue.Break, dialogue.HistoryFile = o.goal != "" || o.example != "", stateFile("console-history")
			dialogue.Plain = dialogue.Plain || os.Getenv("TERM") == "dumb"
			return o.withSession(files, func(session *debugger.Session) error { return converse(session, dialogue) })
		},
	}
	command.Flags().BoolVar(&dialogue.Unify, "unify", false, "show each unifier as it is made and taken back")
	command.Flags().BoolVar(&dialogue.Plain, "plain", false, "do without line editing, as for a screen reader")
	return command
}

// converse passes ctrl+c to the console. Other signals, and a closed pipe, end it in good order.
func converse(session *debugger.Session, options console.Options) error {
	const signalled, pipeClosed = 128 + int(syscall.SIGTERM), 128 + int(syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	interrupts, pipe := make(chan os.Signal, 1), make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	signal.Notify(pipe, syscall.SIGPIPE)
	defer signal.Stop(pipe)

	options.Interrupts = interrupts
	switch err := console.Run(ctx, session, options); {
	case ctx.Err() != nil:
		return exitWith(signalled)
	case errors.Is(err, syscall.EPIPE):
		return exitWith(pipeClosed)
	default:
		return err
	}
}
