// Byrd is a terminal debugger for logic programs.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/quiet"
)

const statusError = 2

func main() {
	quiet.Restore()
	os.Exit(execute())
}

// execute runs the command line, and returns the status for the process.
func execute() (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			status = complain(fmt.Errorf("internal error: %v; this is a fault in byrd, not in your program", cause))
		}
	}()
	err := rootCommand().Execute()
	var halt *engine.Halt
	switch {
	case err == nil:
		return 0
	case errors.As(err, &halt):
		return halt.Status
	default:
		return complain(err)
	}
}

func complain(err error) int {
	fmt.Fprintln(os.Stderr, "byrd:", debugger.Printable(err.Error()))
	return statusError
}

// exitWith makes a status the result of a command.
func exitWith(status int) error { return &engine.Halt{Status: status} }

func rootCommand() *cobra.Command {
	o := &options{}
	root := screenCommand(o)
	root.Version, root.SilenceErrors, root.SilenceUsage = version(), true, true
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, command.CommandPath())
	})
	root.PersistentPreRunE = func(command *cobra.Command, args []string) error {
		if dash := command.ArgsLenAtDash(); dash >= 0 {
			o.programArgs = len(args) - dash
		}
		return o.readConfig(command.Flags())
	}
	o.addFlags(root.PersistentFlags())
	root.AddCommand(
		consoleCommand(o),
		runCommand(o),
		traceCommand(o),
		recordCommand(o),
		whyCommand(o),
		cutsCommand(o),
		profileCommand(o),
		convertCommand(o),
		examplesCommand(o),
	)
	for _, command := range append(root.Commands(), root) {
		completeFlags(command)
	}
	return root
}

// release is set by the linker in a release's binaries.
var release string

func version() string {
	if release != "" {
		return release
	}
	if info, known := debug.ReadBuildInfo(); known && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

// interruptible returns a context that the first signal to stop ends; a second
// one ends the process. Until stop is called, writing to a closed pipe is an
// error and not a signal, so that a command can clean up.
func interruptible() (ctx context.Context, stop func()) {
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, release)
	pipe := make(chan os.Signal, 1)
	signal.Notify(pipe, syscall.SIGPIPE)
	return ctx, func() {
		release()
		signal.Stop(pipe)
	}
}
