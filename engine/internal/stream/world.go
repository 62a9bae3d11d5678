package stream

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"strings"
	"syscall"

	"github.com/byrd-debugger/byrd/engine"
)

// A World is a program's one door to the outside. All that the program learns
// or changes there passes through it, so a re-run can be given the same inputs
// and kept from repeating any effect.
//
// An input's data is the question, a zero byte and the answer. A re-run gets
// the recorded answers to each question in their order, whatever it has asked in
// between, so one that goes another way still reads each input only once.
type World struct {
	record func(engine.Input)
	muted  func() bool
	replay map[question][]string
}

type question struct {
	kind engine.InputKind
	text string
}

// NewWorld returns a door that follows the host's Replay and Muted. It tells
// every input, replayed ones too, to the host's Learned and to record, which
// may be nil.
func NewWorld(host engine.Host, record func(engine.Input)) *World {
	w := &World{muted: host.Muted, replay: map[question][]string{}}
	w.record = func(input engine.Input) {
		if record != nil {
			record(input)
		}
		if host.Learned != nil {
			host.Learned(input)
		}
	}
	for _, input := range host.Replay {
		text, answer, _ := strings.Cut(input.Data, "\x00")
		asked := question{input.Kind, text}
		w.replay[asked] = append(w.replay[asked], answer)
	}
	return w
}

func (w *World) isMuted() bool { return w.muted != nil && w.muted() }

// Learn returns the answer of ask, which is not called if the replay has one.
func (w *World) Learn(kind engine.InputKind, ask func() string) string {
	return w.learn(question{kind: kind}, ask)
}

func (w *World) learn(asked question, ask func() string) (answer string) {
	if known := w.replay[asked]; len(known) > 0 {
		answer, w.replay[asked] = known[0], known[1:]
	} else {
		answer = ask()
	}
	w.record(engine.Input{Kind: asked.kind, Data: asked.text + "\x00" + answer})
	return answer
}

// Ask is Learn for a question that is told from others by its text, and that can
// fail. The error is a *Failure.
func (w *World) Ask(kind engine.InputKind, text string, ask func() (string, error)) (string, error) {
	answer := w.learn(question{kind, strings.ReplaceAll(text, "\x00", " ")}, func() string {
		data, err := ask()
		if err != nil {
			failure := NewFailure(err)
			return string(failure.Cause) + failure.Message
		}
		return string(noFailure) + data
	})
	if answer == "" {
		return "", nil
	}
	if cause := Cause(answer[0]); cause != noFailure {
		return "", &Failure{cause, answer[1:]}
	}
	return answer[1:], nil
}

// Act is Ask for something that changes the outside. In a muted world it is left
// undone, and seems to succeed with an empty answer.
func (w *World) Act(text string, act func() (string, error)) (string, error) {
	return w.Ask(engine.InputEffect, text, func() (string, error) {
		if w.isMuted() {
			return "", nil
		}
		return act()
	})
}

// noteWritten tells of bytes that go to a file, by their checksum, if the host may compare runs.
func (w *World) noteWritten(path string, data []byte) {
	if w.muted != nil {
		w.record(engine.Input{Kind: engine.InputEffect, Data: fmt.Sprintf("write %s %d %x", path, len(data), crc32.ChecksumIEEE(data))})
	}
}

// Cause classifies a [Failure].
type Cause byte

// The causes.
const (
	Missing   Cause = '?'
	Forbidden Cause = '!'
	Broken    Cause = '*'
	noFailure Cause = '='
)

// A Failure is an error of the operating system, in a form that can be recorded.
type Failure struct {
	Cause   Cause
	Message string
}

func (f *Failure) Error() string { return f.Message }

// NewFailure classifies an error, and words it without the operation and path.
func NewFailure(err error) *Failure {
	failure := &Failure{Broken, err.Error()}
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		text := errno.Error()
		failure.Message = strings.ToUpper(text[:1]) + text[1:]
	}
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR):
		failure.Cause = Missing
	case errors.Is(err, fs.ErrPermission), errors.Is(err, fs.ErrExist), errors.Is(err, syscall.EROFS), errors.Is(err, syscall.EISDIR):
		failure.Cause = Forbidden
	}
	return failure
}
