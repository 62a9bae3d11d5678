package backtrace

import (
	"errors"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
)

// A fileError is a fault with the name of its file.
type fileError struct {
	name  string
	cause error
}

func (e fileError) Error() string { return e.name + ": " + e.cause.Error() }
func (e fileError) Unwrap() error { return e.cause }

func inFile(name string, err error) error {
	if _, named := errors.AsType[fileError](err); named || name == "" || err == nil {
		return err
	}
	return fileError{name, err}
}

// fault notes an error if it is the first, and returns it with the file's name.
func (t *tape) fault(err error) error {
	if err = inFile(t.name, err); t.err == nil {
		t.err = err
	}
	return err
}

func damage(cause error) error {
	if cause == nil {
		return nil
	}
	return store.Damage{Cause: cause}
}

var errContradiction = damage(errors.New("its parts contradict one another"))
