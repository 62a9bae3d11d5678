// Package consult keeps the files that a program was loaded from, so that a file
// which is consulted again takes the place of what it gave before.
package consult

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/source"
)

// A File is a source that has been consulted.
type File struct {
	Source  *engine.Source
	Clauses []*machine.Clause // those that it gave, if the language notes them here

	path string
}

// Files are those of one program. The zero value has none.
type Files struct {
	all     []*File // oldest first
	loading []*File // innermost last
}

// Find reads the source that a name means, perhaps with one of some endings added.
// It looks first beside the file that is being loaded.
func (f *Files) Find(host engine.Host, name string, endings ...string) (*engine.Source, *engine.Diagnostic) {
	text, err := (*engine.Source)(nil), fs.ErrNotExist
	if current := f.Loading(); current != nil && !filepath.IsAbs(name) {
		text, err = source.Find(host, filepath.Join(filepath.Dir(current.Source.Name), name), endings...)
	}
	if errors.Is(err, fs.ErrNotExist) {
		text, err = source.Find(host, name, endings...)
	}
	if err != nil {
		return nil, &engine.Diagnostic{Severity: engine.Unreadable, Message: err.Error()}
	}
	return text, nil
}

// Load has read take in a source. If that was loaded before, unload is first given
// the file as it was then. A file that consults itself is not read again.
func (f *Files) Load(text *engine.Source, unload func(*File), read func(*File) error) error {
	file := f.named(text.Name)
	if slices.Contains(f.loading, file) {
		return nil
	}
	if file.Source != nil {
		unload(file)
	}
	file.Source, file.Clauses, f.loading = text, nil, append(f.loading, file)
	defer func() { f.loading = f.loading[:len(f.loading)-1] }()
	return read(file)
}

func (f *Files) named(name string) *File {
	path, err := filepath.Abs(name)
	if err != nil {
		path = name
	}
	at := slices.IndexFunc(f.all, func(file *File) bool { return file.path == path })
	if at < 0 {
		at, f.all = len(f.all), append(f.all, &File{path: path})
	}
	return f.all[at]
}

// Loading returns the innermost file that is being read, or nil.
func (f *Files) Loading() *File {
	if len(f.loading) == 0 {
		return nil
	}
	return f.loading[len(f.loading)-1]
}

// All returns the files, oldest first.
func (f *Files) All() []*File { return f.all }

// Sources serves the method of [engine.Engine].
func (f *Files) Sources() []*engine.Source {
	sources := make([]*engine.Source, len(f.all))
	for i, file := range f.all {
		sources[i] = file.Source
	}
	return sources
}

// Forget drops all the files, without unloading them.
func (f *Files) Forget() { f.all = nil }
