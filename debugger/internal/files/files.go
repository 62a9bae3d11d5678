// Package files decides what a path holds, and whether a trace may be written to it.
package files

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// traceStart is how every trace begins; see docs/trace-format.md.
const traceStart = "\x89BYRD"

// IsTrace reports whether a path names a stored trace, by its ending or its content.
func IsTrace(path string) bool {
	return strings.EqualFold(filepath.Ext(path), ".byrd") || startsAsTrace(path)
}

func startsAsTrace(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false // a pipe can be read only once
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start := make([]byte, len(traceStart))
	_, err = io.ReadFull(file, start)
	return err == nil && string(start) == traceStart
}

// recordedSize is how many times the memory of a run its recorded state may take.
const recordedSize = 2

// OpenTrace opens the trace among paths, and finds its language. A trace comes
// with no other file and no goal. maxMemory is the limit on a run, as in engine.Host.
func OpenTrace(paths []string, goal string, languages []engine.Language, maxMemory int64) (*backtrace.Recording, engine.Language, error) {
	path := paths[slices.IndexFunc(paths, IsTrace)]
	if len(paths) > 1 || goal != "" {
		return nil, nil, fmt.Errorf("%s is a stored trace, and takes no goal and no other file", path)
	}
	recording, err := backtrace.Open(path, recordedSize*min(maxMemory, math.MaxInt64/recordedSize))
	if err != nil {
		return nil, nil, err
	}
	language, known := Language(recording.Language(), languages)
	if !known {
		err := fmt.Errorf("%s is in the language %q, which this byrd does not know", path, recording.Language())
		return nil, nil, errors.Join(err, recording.Close())
	}
	return recording, language, nil
}

// Language returns the language with the given name, or else the first.
func Language(name string, languages []engine.Language) (language engine.Language, known bool) {
	i := slices.IndexFunc(languages, func(l engine.Language) bool { return l.Name() == name })
	return languages[max(i, 0)], i >= 0
}

// LanguageOf returns the language of a source, as named by nameOf, which may be nil.
func LanguageOf(path string, nameOf func(path string) string, languages []engine.Language) (engine.Language, error) {
	if path == "" || nameOf == nil {
		return languages[0], nil
	}
	name := nameOf(path)
	language, known := Language(name, languages)
	if !known && name != "" {
		return nil, fmt.Errorf("%s is in the language %q, which this byrd does not have", path, name)
	}
	return language, nil
}

// CheckTarget refuses a path for a trace if writing it would destroy a source,
// or any other file that is not a trace.
func CheckTarget(path string, sources []*engine.Source) error {
	target, err := os.Stat(path)
	if err != nil {
		return nil // there is nothing to lose, and writing will say what is wrong
	}
	if !target.Mode().IsRegular() {
		return fmt.Errorf("%s is not a regular file; name one for the trace", path)
	}
	for _, source := range sources {
		if info, err := os.Stat(source.Name); err == nil && os.SameFile(info, target) {
			return fmt.Errorf("%s is a source of the program; name another file for the trace", path)
		}
	}
	if startsAsTrace(path) || target.Size() == 0 {
		return nil
	}
	return fmt.Errorf("%s exists and is not a trace; name another file", path)
}
