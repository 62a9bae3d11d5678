// Package tui is byrd's full screen: source, stack, bindings, backtrace and
// output, all drawn from a [debugger.Session] at its cursor.
//
// A program that links this package must also use package tui/quiet.
package tui

import (
	"cmp"
	"errors"
	"os"
	"syscall"

	"github.com/alecthomas/chroma/v2"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/term"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/terminal"
)

// Options say how the screen looks and is worked. All may be left zero.
type Options struct {
	// Theme is "dark", "light", a Chroma style or its file. If it is empty, the screen is dark or
	// light as the terminal is.
	Theme string
	// Keys gives actions other keys, with spaces between: "creep" to "c f7", say.
	// A key leaves the action that had it. docs/keys.md lists the names.
	Keys map[string]string
	// HistoryFile keeps typed goals, commands and searches between runs.
	HistoryFile string
}

// Run shows a session on the terminal until the user quits, and leaves the
// terminal as it found it. If the program halted, or a signal ended the screen,
// the error is an [*engine.Halt] with the status for the process.
func Run(session *debugger.Session, options Options) error {
	m, err := newModel(session, options, colourProfile())
	if err != nil {
		return err
	}
	if !term.IsTerminal(os.Stdin.Fd()) || !term.IsTerminal(os.Stdout.Fd()) {
		return errors.New("the full screen needs a terminal; on a pipe, use byrd console, run or trace")
	}
	if err := show(m); err != nil {
		return err
	}
	if halt := session.Status().Halt; halt != nil {
		return halt
	}
	return nil
}

func colourProfile() colorprofile.Profile {
	profile := colorprofile.Detect(os.Stdout, os.Environ())
	if os.Getenv("NO_COLOR") != "" { // any value counts, not only a true one
		return min(profile, colorprofile.ASCII)
	}
	return profile
}

func show(m *model) error {
	var program *tea.Program
	input := terminal.NewInput(os.Stdin, func(c chroma.Colour) { program.Send(backgroundMsg(c)) })
	g := &guard{model: m, askBackground: m.look.wantsBackground()}
	program = tea.NewProgram(g, tea.WithInput(input), tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler())
	g.quit = program.Quit
	defer forwardSignals(program)()
	_, err := program.Run()
	return cmp.Or(g.err, err)
}

type (
	backgroundMsg chroma.Colour
	signalMsg     syscall.Signal
)
