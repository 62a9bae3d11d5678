package tui

import (
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// A speechRow is one row of a wrapped line of output or of a message.
type speechRow struct {
	line int // its index
	sign canvas.Span
	text canvas.Line
}

const speechMargin = 3

func speechRows(l *look, lines []debugger.Line, width, maxRowsEach int) []speechRow {
	var rows []speechRow
	for i, line := range lines {
		sign, text := l.speech(line)
		if i > 0 && line.Kind != debugger.Answer && line.Kind == lines[i-1].Kind && line.Place == lines[i-1].Place {
			sign.Text = "" // it goes on from the line before
		}
		for _, part := range text.WrapAtMost(width-speechMargin-1, maxRowsEach) {
			rows = append(rows, speechRow{i, sign, part})
			sign.Text = ""
		}
	}
	return rows
}

func (r speechRow) draw(c canvas.Canvas, s *scene, chosen bool) {
	if chosen {
		s.markRow(c, true)
		c.Put(0, 0, signChosen, s.accent)
	}
	c.Put(1, 0, r.sign.Text, r.sign.Style)
	c.Print(speechMargin, 0, r.text)
}

func linesText(lines []debugger.Line) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(line.Text + "\n")
	}
	return text.String()
}
