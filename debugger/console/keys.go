package console

import (
	"bytes"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// readKey returns a character or the name of a key, which is "" for an unknown one.
func (in *input) readKey() (string, error) {
	b, err := in.readByte()
	switch {
	case err != nil:
		return "", err
	case b == '\r', b == '\n':
		if b == '\r' {
			in.unread = bytes.TrimPrefix(in.unread, []byte("\n"))
		}
		return "enter", nil
	case b == '\t':
		return "tab", nil
	case b == ansi.DEL:
		return "backspace", nil
	case b == ansi.ESC:
		sequence, err := in.readWhile(nil, inEscape)
		return escapedKey(string(sequence)), err
	case b < ' ':
		return "ctrl+" + string(rune('a'+b-1)), nil
	default:
		character, err := in.readWhile([]byte{b}, func(read []byte) bool { return !utf8.FullRune(read) })
		return string(character), err
	}
}

func (in *input) readWhile(read []byte, unfinished func(read []byte) bool) ([]byte, error) {
	for unfinished(read) {
		b, err := in.readByte()
		if err != nil {
			return nil, err
		}
		if b < ' ' { // it starts another key
			in.unread = append([]byte{b}, in.unread...)
			return nil, nil
		}
		read = append(read, b)
	}
	return read, nil
}

// inEscape reports whether the bytes after an escape need more.
func inEscape(read []byte) bool {
	return len(read) == 0 || (read[0] == '[' || read[0] == 'O') && (len(read) == 1 || read[len(read)-1] < '@')
}

func escapedKey(sequence string) string {
	return map[string]string{
		"[A": "up", "[B": "down", "[C": "right", "[D": "left", "OA": "up", "OB": "down", "OC": "right", "OD": "left",
		"[H": "home", "OH": "home", "[1~": "home", "[7~": "home", "[F": "end", "OF": "end", "[4~": "end", "[8~": "end", "[3~": "delete",
		"b": "alt+b", "[1;3D": "alt+b", "[1;5D": "alt+b", "f": "alt+f", "[1;3C": "alt+f", "[1;5C": "alt+f", "d": "alt+d", "\x7f": "ctrl+w",
	}[sequence]
}
