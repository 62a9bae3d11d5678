// Package plain makes the user's text fit to be shown: free of control
// characters, cut to a width, and with faults pointed out in it.
package plain

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Line replaces each control character, and each byte that is not UTF-8, by one
// visible character.
func Line(text string) string { return strings.Map(visible, text) }

// Text is [Line], but keeps line ends and tabs.
func Text(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\n' || r == '\t' {
			return r
		}
		return visible(r)
	}, text)
}

func visible(r rune) rune {
	const controlPictures = '␀'
	switch {
	case r < ' ':
		return controlPictures + r
	case r < 0x7f:
		return r
	case r == 0x7f:
		return '␡'
	case r < 0xa0, 0x2028 <= r && r <= 0x202e, 0x2066 <= r && r <= 0x2069:
		// C1 controls, line separators, and the marks that reorder a line.
		return utf8.RuneError
	default:
		return r
	}
}

// Clip cuts text to width characters, the last of them "…". Width 0 is no limit.
func Clip(text string, width int) string {
	if width <= 0 || len(text) <= width {
		return text
	}
	count, last := 0, 0
	for i := range text {
		if count == width {
			return text[:last] + "…"
		}
		count, last = count+1, i
	}
	return text
}

// ExpandTabs replaces the tabs of a line by spaces, with a stop every 8 columns.
func ExpandTabs(line string) string {
	if !strings.Contains(line, "\t") {
		return line
	}
	var out strings.Builder
	column := 0
	for _, r := range line {
		if r == '\t' {
			out.WriteString("        "[column%8:])
			column = 0
			continue
		}
		out.WriteRune(r)
		column++
	}
	return out.String()
}

// WholeRunes returns the length of data without a character that is cut off at its end.
func WholeRunes(data []byte) int {
	for i := len(data) - 1; i >= 0 && i > len(data)-utf8.UTFMax; i-- {
		if utf8.RuneStart(data[i]) {
			if !utf8.FullRune(data[i:]) {
				return i
			}
			break
		}
	}
	return len(data)
}

// Count returns "1 step" or "2 steps".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
