package view

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

// Guard runs work, and turns a panic into an error.
func Guard(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = Crash(cause)
		}
	}()
	return work()
}

// Crash describes a panic. Call it from the deferred function that has recovered.
func Crash(cause any) error {
	return fmt.Errorf("internal error in %s: %v; this is a fault in byrd, not in your program", panicSite(), cause)
}

// panicSite names the innermost lines of a panicking stack, for a report.
func panicSite() string {
	const named = 3
	var callers [32]uintptr
	var sites []string
	frames := runtime.CallersFrames(callers[:runtime.Callers(4, callers[:])])
	for more := true; more && len(sites) < named; {
		var frame runtime.Frame
		if frame, more = frames.Next(); strings.Contains(frame.Function, "/byrd/") {
			sites = append(sites, fmt.Sprintf("%s:%d", path.Base(frame.File), frame.Line))
		}
	}
	return strings.Join(sites, " < ")
}
