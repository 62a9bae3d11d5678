package stream

import (
	"io"
	"os"
	"strconv"
	"syscall"

	"github.com/byrd-debugger/byrd/engine"
)

// A file opens and seeks only when it is really read or written, so that it
// can go on where a replay, which touched nothing, has left it.
type file struct {
	path   string
	flags  int
	handle *os.File
	offset int64 // where the stream wants the next transfer
	actual int64 // where the handle is
	// A file that was opened for writing afresh holds nothing past the end of what its stream has written.
	afresh bool
	end    int64
}

// Open returns a stream on the file at an absolute path. It can be repositioned
// if the file is a regular one, and is not being appended to.
func Open(world *World, path string, mode Mode) (*Stream, error) {
	f := &file{path: path, afresh: mode == Write, flags: [...]int{
		Read: os.O_RDONLY, Write: os.O_WRONLY, Append: os.O_WRONLY | os.O_APPEND, Update: os.O_WRONLY,
	}[mode]}
	kind, err := f.open(world, mode)
	if err != nil {
		return nil, err
	}
	s := newStream(mode)
	s.world, s.file, s.FileName, s.Reposition = world, f, path, kind != irregular && mode != Append
	if mode == Read {
		s.source = f
	} else {
		s.sink = f
	}
	return s, nil
}

const irregular = "irregular"

func (f *file) open(world *World, mode Mode) (kind string, err error) {
	create := func() (string, error) { return f.create(mode) }
	if mode == Read {
		return world.Ask(engine.InputSystem, "open "+f.path, create)
	}
	return world.Act("create "+f.path, create)
}

func (f *file) create(mode Mode) (kind string, err error) {
	first := [...]int{Write: os.O_CREATE | os.O_TRUNC, Append: os.O_CREATE, Update: os.O_CREATE}[mode]
	if f.handle, err = os.OpenFile(f.path, f.flags|first, 0o666); err != nil {
		return "", err
	}
	info, err := f.handle.Stat()
	switch {
	case err == nil && info.IsDir():
		_ = f.close() // nothing was written
		return "", syscall.EISDIR
	case err == nil && info.Mode().IsRegular():
		return "", nil
	default:
		return irregular, nil
	}
}

func (f *file) transfer(op func(*os.File, []byte) (int, error), data []byte) (n int, err error) {
	if f.handle == nil {
		if f.handle, err = os.OpenFile(f.path, f.flags, 0); err != nil {
			return 0, err
		}
		if info, err := f.handle.Stat(); err == nil && f.afresh && info.Mode().IsRegular() && info.Size() > f.end {
			if err := f.handle.Truncate(f.end); err != nil { // the rest is an earlier run's
				return 0, err
			}
		}
	}
	if f.actual != f.offset {
		if f.actual, err = f.handle.Seek(f.offset, io.SeekStart); err != nil {
			return 0, err
		}
	}
	n, err = op(f.handle, data)
	f.actual += int64(n)
	return n, err
}

func (f *file) Read(data []byte) (int, error)  { return f.transfer((*os.File).Read, data) }
func (f *file) Write(data []byte) (int, error) { return f.transfer((*os.File).Write, data) }

func (f *file) close() error {
	handle := f.handle
	if f.handle = nil; handle == nil {
		return nil
	}
	if err := handle.Close(); err != nil {
		return NewFailure(err)
	}
	return nil
}

// Size returns the length in bytes of a stream that can be repositioned.
func (s *Stream) Size() (int64, error) {
	if s.file == nil {
		return int64(len(s.whole)), nil
	}
	if err := s.Flush(); err != nil {
		return 0, err
	}
	digits, err := s.world.Ask(engine.InputSystem, "size "+s.file.path, func() (string, error) {
		info, err := os.Stat(s.file.path)
		if err != nil {
			return "", err
		}
		return strconv.FormatInt(info.Size(), 10), nil
	})
	size, _ := strconv.ParseInt(digits, 10, 64) // 0 after an error
	return size, err
}

// MoveTo repositions a stream that allows it. The position's Bytes is not negative.
func (s *Stream) MoveTo(position Position) error {
	if err := s.Flush(); err != nil {
		return err
	}
	s.Position, s.past, s.drained = position, false, false
	if s.file == nil {
		s.buffer = s.whole[min(position.Bytes, int64(len(s.whole))):]
	} else {
		s.buffer, s.file.offset = nil, position.Bytes
	}
	return nil
}
