package console

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
)

const historyLength = 1000

// A history holds the entries typed, oldest first. It is a convenience, so a
// file that cannot be read or written is passed over.
type history struct {
	path    string
	entries []string
}

func loadHistory(path string) *history {
	h := &history{path: path}
	text, _ := os.ReadFile(path)
	for line := range strings.Lines(string(text)) {
		h.entries = append(h.entries, plain.Line(strings.TrimSuffix(line, "\n")))
	}
	if len(h.entries) > 2*historyLength {
		h.entries = slices.Clone(h.entries[len(h.entries)-historyLength:])
		_ = files.Replace(path, strings.Join(h.entries, "\n")+"\n")
	}
	return h
}

func (h *history) remember(entry string) {
	entry = plain.Line(view.OneLine(entry))
	if entry == "" || len(h.entries) > 0 && h.entries[len(h.entries)-1] == entry {
		return
	}
	h.entries = append(h.entries, entry)
	if h.path == "" || os.MkdirAll(filepath.Dir(h.path), 0o700) != nil {
		return
	}
	if file, err := os.OpenFile(h.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600); err == nil {
		_, _ = file.WriteString(entry + "\n")
		_ = file.Close()
	}
}
