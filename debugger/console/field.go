package console

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/debugger/internal/plain"
)

// A field is the line being typed, divided at the cursor.
type field struct{ before, after string }

func (f *field) text() string { return f.before + f.after }

// press edits the field as Emacs would. A key that has no name is inserted.
func (f *field) press(key string) {
	switch key {
	case "left", "ctrl+b":
		f.moveTo(f.characterBefore())
	case "right", "ctrl+f":
		f.moveTo(len(f.before) + f.characterAfter())
	case "alt+b":
		f.moveTo(f.wordBefore())
	case "alt+f":
		f.moveTo(len(f.before) + f.wordAfter())
	case "home", "ctrl+a":
		f.moveTo(0)
	case "end", "ctrl+e":
		f.moveTo(len(f.text()))
	case "backspace", "ctrl+h":
		f.before = f.before[:f.characterBefore()]
	case "delete", "ctrl+d":
		f.after = f.after[f.characterAfter():]
	case "ctrl+w":
		f.before = f.before[:f.wordBefore()]
	case "alt+d":
		f.after = f.after[f.wordAfter():]
	case "ctrl+u":
		f.before = ""
	case "ctrl+k":
		f.after = ""
	default:
		if utf8.RuneCountInString(key) == 1 {
			f.before += plain.Line(key)
		}
	}
}

func (f *field) moveTo(offset int) {
	text := f.text()
	f.before, f.after = text[:offset], text[offset:]
}

// characterBefore returns where the last character starts, with its combining marks.
func (f *field) characterBefore() int {
	base := strings.TrimRightFunc(f.before, unicode.IsMark)
	_, size := utf8.DecodeLastRuneInString(base)
	return len(base) - size
}

func (f *field) characterAfter() int {
	_, size := utf8.DecodeRuneInString(f.after)
	return len(f.after) - len(strings.TrimLeftFunc(f.after[size:], unicode.IsMark))
}

func inWord(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.N, unicode.M) }

func betweenWords(r rune) bool { return !inWord(r) }

func (f *field) wordBefore() int {
	return len(strings.TrimRightFunc(strings.TrimRightFunc(f.before, betweenWords), inWord))
}

func (f *field) wordAfter() int {
	return len(f.after) - len(strings.TrimLeftFunc(strings.TrimLeftFunc(f.after, betweenWords), inWord))
}

// window returns what fits in a number of columns on each side of the cursor.
func (f *field) window(room int) (before, after string) {
	before = f.before
	if excess := ansi.StringWidth(before) + min(ansi.StringWidth(f.after), room/4) - room; excess > 0 {
		before = ansi.TruncateLeft(before, excess+2, "…") // a wide character that is cut in half stays
	}
	return before, ansi.Truncate(f.after, room-ansi.StringWidth(before), "…")
}
