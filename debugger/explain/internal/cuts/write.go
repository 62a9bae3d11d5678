package cuts

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/files"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// edited returns a stretch of the source, which has all the edits, with them made.
func (c *Cut) edited(span engine.Span) string {
	var text strings.Builder
	old, at := c.Clause.Source.Text, span.Start
	for _, edit := range c.Edits {
		text.WriteString(old[at:edit.Span.Start] + edit.Text)
		at = edit.Span.End
	}
	return text.String() + old[at:span.End]
}

func (c *Cut) texts() map[string]string {
	source := c.Clause.Source
	return map[string]string{source.Name: c.edited(engine.Span{End: int32(len(source.Text))})}
}

// Change returns the lines that the cut changes, as they are and as they would be.
func (c *Cut) Change() []inquiry.Line {
	const width = 200
	if len(c.Edits) == 0 {
		return nil
	}
	source := c.Clause.Source
	first, _ := source.Position(c.Edits[0].Span.Start)
	last, _ := source.Position(c.Edits[len(c.Edits)-1].Span.End)
	span := engine.Span{Start: source.Line(first).Start, End: source.Line(last).End}
	var lines []inquiry.Line
	add := func(kind debugger.LineKind, sign, text string) {
		for i, line := range strings.Split(text, "\n") {
			place := debugger.Place{Source: source, Span: source.Line(min(first+i, last))}
			lines = append(lines, inquiry.Line{Kind: kind, Text: sign, Term: plain.Clip(plain.ExpandTabs(line), width), Place: place, Topic: inquiry.Cut})
		}
	}
	add(debugger.Fault, "-", source.Text[span.Start:span.End])
	add(debugger.Answer, "+", c.edited(span))
	return lines
}

// Write makes the change in the file, whole or not at all.
func (c *Cut) Write(language engine.Language) error {
	source := c.Clause.Source
	if info, err := os.Stat(source.Name); err != nil || !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a file that can be written; nothing was changed", source.Name)
	}
	data, err := os.ReadFile(source.Name)
	if err == nil {
		data, err = c.rewrite(data, language)
	}
	if err != nil {
		return fmt.Errorf("cannot write the cut into %s: %w", source.Name, cmp.Or(errors.Unwrap(err), err))
	}
	return files.Replace(source.Name, string(data))
}

func (c *Cut) rewrite(data []byte, language engine.Language) ([]byte, error) {
	source := c.Clause.Source
	if rewriter, ok := language.(engine.CutWriter); ok {
		return rewriter.Rewrite(data, source.Text, c.Edits)
	}
	if string(data) != source.Text {
		return nil, errors.New("it has changed since it was loaded, or is not UTF-8 with plain line ends")
	}
	return []byte(c.texts()[source.Name]), nil
}
