package tui

import (
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/engine"
)

// forwardSignals turns signals into messages until stop is called.
func forwardSignals(program *tea.Program) (stop func()) {
	signals, done := make(chan os.Signal, 1), make(chan struct{})
	signal.Notify(signals, syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	go func() {
		for received := range signals {
			number, _ := received.(syscall.Signal)
			go program.Send(signalMsg(number))
			if number != syscall.SIGINT {
				exitIfStuck(program, number, done)
			}
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
		close(done)
	}
}

// exitIfStuck covers an engine that is blocked in the system, as on opening a
// named pipe, and so never lets the screen see the signal.
func exitIfStuck(program *tea.Program, number syscall.Signal, done <-chan struct{}) {
	select {
	case <-done:
	case <-time.After(3 * time.Second):
		_ = program.ReleaseTerminal() // nothing more can be done for the terminal
		os.Exit(statusAfter(number))
	}
}

func statusAfter(number syscall.Signal) int { return 128 + int(number) }

// A guard stands between Bubble Tea and the model. It ends the screen in good
// order on a signal or a panic, and keeps the reason.
type guard struct {
	model         tea.Model
	askBackground bool
	quit          func()
	err           error
}

func (g *guard) Init() tea.Cmd {
	defer g.catch()
	if g.askBackground { // the terminal is raw by now, so its answer is not echoed
		_, _ = os.Stdout.WriteString(ansi.RequestBackgroundColor)
	}
	return g.model.Init()
}

func (g *guard) Update(msg tea.Msg) (next tea.Model, cmd tea.Cmd) {
	next = g
	defer g.catch()
	if number, ok := msg.(signalMsg); ok && syscall.Signal(number) != syscall.SIGINT {
		g.err = &engine.Halt{Status: statusAfter(syscall.Signal(number))}
	}
	if g.err != nil {
		return g, tea.Quit
	}
	_, cmd = g.model.Update(msg)
	return g, cmd
}

func (g *guard) View() string {
	defer g.catch()
	if g.err != nil {
		return ""
	}
	return g.model.View()
}

func (g *guard) catch() {
	if cause := recover(); cause != nil {
		g.err = fmt.Errorf("internal error, please report it: %v\n%s", cause, debug.Stack())
		go g.quit()
	}
}
