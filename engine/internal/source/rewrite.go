package source

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
)

// ErrChanged refuses to rewrite a file that no longer holds the text that was loaded.
var ErrChanged = errors.New("it has changed since it was loaded")

// Rewrite implements [engine.CutWriter] for any language. Only the bytes of the
// edited places change, also where line ends or encodings are mixed.
func Rewrite(file []byte, loaded string, edits []engine.TextEdit) ([]byte, error) {
	text, form, err := Detect(file)
	if err != nil || text != loaded {
		return nil, ErrChanged
	}
	a := aligner{encoding: form.Encoding, file: file}
	if form.Mark {
		a.pass(mark)
	}
	a.pass(form.Shebang)
	var data []byte
	var wanted strings.Builder
	copied, at := 0, int32(0)
	for _, edit := range edits {
		inserted, err := Form{Encoding: form.Encoding, LineEnd: form.LineEnd}.Encode(edit.Text)
		if err != nil {
			return nil, err
		}
		wanted.WriteString(text[at:edit.Span.Start] + edit.Text)
		a.pass(text[at:edit.Span.Start])
		data = append(append(data, file[copied:a.at]...), inserted...)
		a.pass(text[edit.Span.Start:edit.Span.End])
		copied, at = a.at, edit.Span.End
	}
	data = append(data, file[copied:]...)
	if got, _, err := Detect(data); err != nil || got != wanted.String()+text[at:] {
		return nil, errors.New("its encoding would not survive the change")
	}
	return data, nil
}

// An aligner walks a file's bytes in step with its text.
type aligner struct {
	encoding Encoding
	file     []byte
	at       int
}

func (a *aligner) pass(text string) {
	for _, r := range text {
		switch {
		case r == '\n':
			_ = a.skip("\r\n") || a.skip("\r") || a.skip("\n")
		case r < utf8.RuneSelf:
			a.at += a.encoding.unitSize()
		case a.encoding.unitSize() == 1 && bytes.HasPrefix(a.file[a.at:], []byte(string(r))):
			a.at += utf8.RuneLen(r)
		case a.encoding.unitSize() == 1 || !a.skip(string(r)):
			a.at += a.encoding.unitSize()
		}
		a.at = min(a.at, len(a.file))
	}
}

func (a *aligner) skip(text string) bool {
	data, err := a.encoding.encode(text)
	if err != nil || !bytes.HasPrefix(a.file[a.at:], data) {
		return false
	}
	a.at += len(data)
	return true
}
