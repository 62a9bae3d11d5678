package tui

import (
	"iter"
	"math"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A lineRow is the part of a source line that one row shows.
type lineRow struct {
	line     int // or 0 for a row that shows none
	from, to int // the columns of the line; the last row has all the rest
	indent   int
	last     bool
}

const maxLineRows = 4

// rowsOf returns the rows of a line. Only the chosen line is wrapped, so that its
// goal is in sight without moving the others sideways.
func (p *sourcePane) rowsOf(line int) []lineRow {
	if line == p.lines.chosen+1 && p.left == 0 && p.marksLine {
		if rows := p.wrapLine(line, p.width, p.revealed); rows != nil {
			return rows
		}
	}
	return []lineRow{{line: line, from: p.left, last: true}}
}

// wrapLine breaks a line at spaces, outside a given span if it can. It returns
// nil if that takes too many rows.
func (p *sourcePane) wrapLine(line, width int, whole engine.Span) []lineRow {
	if int(whole.End-whole.Start) > width*2/3 {
		whole = engine.Span{}
	}
	var rows []lineRow
	row, hang, breaks := lineRow{line: line}, -1, lineBreaks{}
	end := p.codeEnd(line)
	for column, g := range lineGlyphs(p.source, line) {
		if g.Offset >= end && int(whole.Start) < end {
			break
		}
		if g.Text != " " && hang < 0 {
			hang = min(column+4, width/3)
		}
		breaks.note(column, g.Text, int(whole.Start) < g.Offset && g.Offset < int(whole.End))
		if g.Text == " " || column+g.Width-row.from+row.indent <= width {
			continue
		}
		row.to = breaks.best(row.from+max(1, width/3), column)
		if rows = append(rows, row); len(rows) == maxLineRows {
			return nil
		}
		row = lineRow{line: line, from: row.to, indent: hang}
	}
	row.last = true
	return append(rows, row)
}

// codeEnd returns the offset of a comment that ends a line after its code, as
// that is not worth a row of its own, or else the line's end.
func (p *sourcePane) codeEnd(line int) int {
	span := p.source.Line(line)
	last := p.tokens.at(p.language, p.source, max(0, int(span.End)-1))
	if last.Class == engine.TokenComment && last.Span.Start > span.Start && strings.TrimSpace(p.source.Text[span.Start:last.Span.Start]) != "" {
		return int(last.Span.Start)
	}
	return int(span.End)
}

// lineBreaks collects the columns at which a line could be broken.
type lineBreaks struct {
	found  []lineBreak
	depth  int    // of brackets
	last   string // glyph, other than a space
	spaced bool   // a space has come since
}

// A lineBreak costs more inside brackets, and less after a comma.
type lineBreak struct{ column, cost int }

func (b *lineBreaks) note(column int, glyph string, forbidden bool) {
	if glyph == " " {
		b.spaced = true
		return
	}
	const lastResort = 100
	switch cost := 2 * b.depth; {
	case forbidden:
	case b.spaced && b.last == ",":
		b.found = append(b.found, lineBreak{column, cost})
	case b.spaced:
		b.found = append(b.found, lineBreak{column, cost + 1})
	case b.last != "" && strings.Contains(",|([", b.last): // better than inside a word
		b.found = append(b.found, lineBreak{column, cost + lastResort})
	}
	switch glyph {
	case "(", "[", "{":
		b.depth++
	case ")", "]", "}":
		b.depth--
	}
	b.last, b.spaced = glyph, false
}

// best returns the last of the cheapest breaks from column least on, or else the given column.
func (b *lineBreaks) best(least, otherwise int) int {
	best := lineBreak{otherwise, math.MaxInt}
	for _, each := range b.found {
		if each.column >= least && each.cost <= best.cost {
			best = each
		}
	}
	return best.column
}

// lineGlyphs yields the glyphs of a line with their columns. A tab is a run of
// spaces, and offsets are those of the whole text.
func lineGlyphs(source *engine.Source, line int) iter.Seq2[int, canvas.Glyph] {
	return func(yield func(int, canvas.Glyph) bool) {
		span, column := source.Line(line), 0
		for g := range canvas.Glyphs(source.Text[span.Start:span.End]) {
			g.Offset += int(span.Start)
			repeat := 1
			if source.Text[g.Offset] == '\t' {
				g.Text, repeat = " ", canvas.TabWidth-column%canvas.TabWidth
			}
			for range repeat {
				if !yield(column, g) {
					return
				}
				column += g.Width
			}
		}
	}
}
