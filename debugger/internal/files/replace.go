package files

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// Replace gives a file a new text, whole or not at all. An existing file keeps
// its permissions, and a symbolic link stays one.
func Replace(path, text string) error {
	if err := replace(path, text); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cmp.Or(errors.Unwrap(err), err))
	}
	return nil
}

func replace(path, text string) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	switch {
	case err != nil:
		old = nil
	case !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case old.Mode().Perm()&0o200 == 0:
		return fs.ErrPermission
	}
	draft := filepath.Join(filepath.Dir(path), fmt.Sprintf(".byrd-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(draft) // nothing has that name once it is renamed
	if old != nil {
		err = file.Chmod(old.Mode().Perm())
	}
	if err == nil {
		_, err = file.WriteString(text)
	}
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// ReplaceKeeping is [Replace] that keeps a copy of what the file held. It returns the copy's name, or "".
func ReplaceKeeping(path, text string) (kept string, err error) {
	if kept, err = keepCopy(path, text); err == nil {
		err = Replace(path, text)
	}
	if err != nil && kept != "" {
		_ = os.Remove(kept) // the file itself is still whole
	}
	return kept, err
}

// keepCopy copies a file to the first free name of PATH~, PATH~2 and so on, unless it is
// missing or already has the text that is to replace it. It returns that name, or "".
func keepCopy(path, replacement string) (string, error) {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() == 0 || info.Mode().Perm()&0o200 == 0 {
		return "", nil //nolint:nilerr // nothing will be lost
	}
	old, err := os.ReadFile(path)
	if err == nil && string(old) == replacement {
		return "", nil
	}
	for n, name := 2, path+"~"; err == nil; n, name = n+1, fmt.Sprint(path, "~", n) {
		var file *os.File
		if file, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, info.Mode().Perm()); errors.Is(err, fs.ErrExist) {
			err = nil
		} else if err == nil {
			_, err = file.Write(old)
			if err = cmp.Or(err, file.Close()); err == nil {
				return name, nil
			}
			_ = os.Remove(name)
		}
	}
	return "", fmt.Errorf("cannot keep a copy of %s: %w", path, cmp.Or(errors.Unwrap(err), err))
}
