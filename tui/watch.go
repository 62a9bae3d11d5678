package tui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

const watchInterval = 400 * time.Millisecond

// A watcher notices that a loaded file has changed. It asks the file system
// from time to time, which also works for an editor that saves by renaming, for
// a symbolic link and on a network drive.
type watcher struct {
	sources []*engine.Source
	// loaded holds each file as it was when its text first came. A re-run brings
	// the same text in another source, and must not hide a change.
	loaded  map[loadedText]os.FileInfo
	changed []string
}

type loadedText struct{ name, text string }

type watchMsg struct{}

func watchLater() tea.Cmd {
	return tea.Tick(watchInterval, func(time.Time) tea.Msg { return watchMsg{} })
}

func (w *watcher) check(sources []*engine.Source) {
	if w.loaded == nil {
		w.loaded = map[loadedText]os.FileInfo{}
	}
	w.sources, w.changed = slices.Clone(sources), nil
	for _, source := range sources {
		key := loadedText{source.Name, source.Text}
		now, _ := os.Stat(source.Name) // a file that is gone cannot be reloaded
		switch then, known := w.loaded[key]; {
		case known && (then == nil || now == nil || now.ModTime().Equal(then.ModTime()) && now.Size() == then.Size()):
		case !known || holds(source, now):
			w.loaded[key] = now
		default:
			w.changed = append(w.changed, filepath.Base(source.Name))
		}
	}
}

// holds reports whether a source's file plainly still has its text.
func holds(source *engine.Source, file os.FileInfo) bool {
	if !file.Mode().IsRegular() || file.Size() != int64(len(source.Text)) {
		return false
	}
	data, err := os.ReadFile(source.Name)
	return err == nil && string(data) == source.Text
}

// watchedSources returns the sources that could be reloaded.
func (m *model) watchedSources() []*engine.Source {
	if m.status.Phase == debugger.Stored {
		return nil
	}
	return m.session.Sources()
}

func (m *model) checkFiles() {
	before := m.watcher.changed
	m.watcher.check(m.watcher.sources)
	if !slices.Equal(before, m.watcher.changed) {
		// The notice that names the copy of an overwritten file says more than that it has changed.
		if m.frame = ""; !slices.ContainsFunc(m.watcher.changed, func(name string) bool { return strings.Contains(m.notice.Text, name+"~") }) {
			m.notice = debugger.Line{}
		}
	}
}
