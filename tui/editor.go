package tui

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
)

// An editedMsg tells that the user's editor has ended.
type editedMsg struct{ err error }

func (m *model) whyNoEdit() string {
	switch {
	case m.status.Phase == debugger.Stored:
		return "a recorded trace cannot be edited"
	case len(m.session.Sources()) == 0:
		return "no file is loaded"
	default:
		return ""
	}
}

// edit opens the user's editor on the line that the source pane shows.
func (m *model) edit() error {
	source, line := m.panes.source.source, m.panes.source.lines.chosen+1
	if source == nil {
		source, line = m.session.Sources()[0], 1
	}
	if example := m.session.Example(); example != nil && example.File == source.Name {
		return fmt.Errorf("an example is in no file; copy it with: byrd examples %s > %s", example.Name, example.File)
	}
	path, err := filepath.Abs(source.Name) // so that no name passes for an option
	if err != nil {
		return err
	}
	if _, err := os.Stat(path); err != nil {
		return errors.New(source.Name + " is in no file")
	}
	command := debugger.EditorCommand(path, line)
	command.Stdin = os.Stdin // the terminal itself, not the screen's reader
	m.ask(tea.ExecProcess(command, func(err error) tea.Msg { return editedMsg{err} }))
	return nil
}

func (m *model) afterEdit(err error) {
	m.ask(tea.EnableMouseCellMotion)
	m.checkFiles()
	switch {
	case len(m.watcher.changed) > 0:
		m.command("reload")
		if m.follow(); m.notice.Text == "" && !m.panes.messages.shown {
			m.inform("Your change is loaded.")
		}
	case err != nil:
		m.refuse(fmt.Sprintf("the editor failed (%v); VISUAL or EDITOR names it", err))
	}
}
