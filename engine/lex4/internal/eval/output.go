package eval

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"syscall"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/builtin"
)

// defineOutput adds what frealize needs. It writes to a draft, which becomes
// the file only when it is complete.
func (e *evaluator) defineOutput() {
	m := e.m
	m.Define("$lex4_frealize_arguments", 3, e.checkFrealize)
	m.Define("$lex4_draft", 2, func(args []Cell) bool {
		draft := e.act("draft", args[0], newDraft)
		return m.Unify(args[1], m.NewAtom(cmp.Or(draft, os.DevNull))) // a muted run makes none
	})
	m.Define("$lex4_publish", 3, func(args []Cell) bool {
		e.act("publish", args[1], func(path string) (string, error) {
			return "", publish(m.Name(args[0]), path, m.IsNamed(args[2], "append", 0))
		})
		return true
	})
	m.Define("$lex4_discard", 1, func(args []Cell) bool {
		if draft := m.Name(args[0]); draft != os.DevNull {
			_ = os.Remove(draft) // it has gone if it was renamed
		}
		return true
	})
}

// act does something to a file, unless the run is a replay.
func (e *evaluator) act(deed string, file Cell, do func(path string) (string, error)) string {
	name := builtin.MustText(e.m, file)
	path := e.IO.Path(name)
	answer, err := e.IO.World.Act(deed+" "+path, func() (string, error) { return do(path) })
	if err != nil {
		e.prolog.Throw(&engine.Diagnostic{Message: fmt.Sprintf("frealize cannot write %s: %v", name, err)})
	}
	return answer
}

// checkFrealize is '$lex4_frealize_arguments'(+File, ?Entry, ?Classes).
func (e *evaluator) checkFrealize(args []Cell) bool {
	m, file, entry, classes := e.m, args[0], args[1], args[2]
	refuse := func(message string) { e.prolog.Throw(&engine.Diagnostic{Message: "frealize " + message}) }
	if !m.IsNamed(file, "file", 2) || !m.IsNamed(m.Arg(file, 1), "write", 0) && !m.IsNamed(m.Arg(file, 1), "append", 0) {
		refuse("needs file(Name, write) or file(Name, append) as its first argument")
	}
	if !entry.IsVar() && !m.IsNamed(entry, "realize", 3) {
		refuse("needs realize(Base, Instance, Class) as its second argument")
	}
	if !entry.IsVar() && !m.Arg(entry, 0).IsVar() {
		e.mustBase(m.Arg(entry, 0))
	}
	if !entry.IsVar() && !m.Arg(entry, 2).IsVar() {
		e.mustClass(m.Arg(entry, 2))
	}
	if !classes.IsVar() {
		for _, name := range m.Items(classes) {
			e.mustClass(name)
		}
	}
	name := builtin.MustText(m, m.Arg(file, 0))
	for _, source := range e.prolog.Sources() {
		if m.IsNamed(m.Arg(file, 1), "write", 0) && isSameFile(e.IO.Path(name), source.Name) {
			refuse("will not write over the source " + source.Name)
		}
	}
	return true
}

func isSameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// target follows a symbolic link, so that it stays one. old is nil for a new file.
func target(path string) (resolved string, old fs.FileInfo) {
	old, err := os.Stat(path)
	if err != nil {
		return path, nil
	}
	if resolved, err = filepath.EvalSymlinks(path); err != nil || !old.Mode().IsRegular() {
		resolved = path
	}
	return resolved, old
}

// newDraft makes an empty file beside a regular one, and else among the temporary files.
func newDraft(path string) (string, error) {
	path, old := target(path)
	directory, permissions := filepath.Dir(path), fs.FileMode(0o666)
	switch {
	case old == nil:
	case old.IsDir():
		return "", syscall.EISDIR
	case !old.Mode().IsRegular():
		directory, permissions = os.TempDir(), 0o600
	case old.Mode().Perm()&0o200 == 0:
		return "", syscall.EACCES
	default:
		permissions = old.Mode().Perm()
	}
	draft := filepath.Join(directory, fmt.Sprintf(".byrd-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, permissions)
	if err != nil {
		return "", err
	}
	return draft, file.Close()
}

func publish(draft, path string, appending bool) error {
	if draft == os.DevNull {
		return errors.New("its first entries were written in a replay, which changes no file")
	}
	path, old := target(path)
	if old != nil && (appending || !old.Mode().IsRegular()) {
		return appendTo(path, old, draft)
	}
	file, err := os.OpenFile(draft, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	if old != nil {
		err = file.Chmod(old.Mode().Perm())
	}
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// appendTo takes back what it has added to a regular file if it cannot add all.
func appendTo(path string, old fs.FileInfo, draft string) error {
	from, err := os.Open(draft)
	if err != nil {
		return err
	}
	defer from.Close()
	to, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	if _, err = io.Copy(to, from); err != nil && old.Mode().IsRegular() {
		_ = to.Truncate(old.Size()) // the first error is the one to tell
	}
	return cmp.Or(err, to.Close())
}
