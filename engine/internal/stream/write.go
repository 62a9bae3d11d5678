package stream

import (
	"strings"
	"unicode/utf8"
)

// PutText writes text in the stream's encoding.
func (s *Stream) PutText(text string) error {
	size := len(s.buffer)
	if s.Encoding == UTF8 && !s.DOS {
		s.buffer = append(s.buffer, text...)
	} else if err := s.encode(text); err != nil {
		s.buffer = s.buffer[:size]
		return err
	}
	for _, r := range text {
		s.Position.Advance(r)
	}
	s.Position.Bytes += int64(len(s.buffer) - size)
	return s.settle(s.Buffering == Line && strings.Contains(text, "\n"))
}

func (s *Stream) encode(text string) error {
	if s.DOS {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	for _, r := range text {
		if r > s.Encoding.maxRune() {
			return ErrEncoding
		}
		s.buffer = s.Encoding.append(s.buffer, r)
	}
	return nil
}

// PutChar writes one character.
func (s *Stream) PutChar(r rune) error {
	if r >= utf8.RuneSelf || s.Encoding != UTF8 || s.DOS {
		return s.PutText(string(r))
	}
	return s.PutByte(byte(r))
}

// PutByte writes one byte.
func (s *Stream) PutByte(b byte) error {
	s.buffer = append(s.buffer, b)
	s.Position.Advance(rune(b))
	s.Position.Bytes++
	return s.settle(s.Buffering == Line && b == '\n')
}

// settle flushes if that is due.
func (s *Stream) settle(due bool) error {
	switch {
	case s.sink == nil && len(s.buffer) > s.limit:
		return ErrFull
	case due || s.Buffering == Unbuffered || len(s.buffer) >= bufferSize:
		return s.Flush()
	default:
		return nil
	}
}

// Flush passes buffered output on. It costs next to nothing if there is none.
func (s *Stream) Flush() error {
	if len(s.buffer) == 0 || s.sink == nil {
		return nil
	}
	return s.drain()
}

func (s *Stream) drain() error {
	if s.first != nil {
		_ = s.first.Flush() // a message must get out even if the other output cannot
	}
	var err error
	if s.file == nil || !s.world.isMuted() {
		if _, failed := s.sink.Write(s.buffer); failed != nil {
			err = NewFailure(failed)
		}
	}
	if s.file != nil {
		s.world.noteWritten(s.file.path, s.buffer)
		s.file.offset += int64(len(s.buffer))
		s.file.end = max(s.file.end, s.file.offset)
	}
	s.buffer = s.buffer[:0]
	return err
}
