package canvas

import (
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// A Glyph is what stands for one grapheme of a text on the screen.
type Glyph struct {
	Text   string
	Width  int // 1 or 2 columns
	Offset int // of the grapheme in the text
}

const (
	replacement     = "\ufffd"
	controlPictures = 0x2400 // the block of symbols for the ASCII control characters
	// Terminals disagree on the width of an emoji with one of these, so only its base is shown.
	emojiJoiners = "\u200d\ufe0f\U0001f3fb\U0001f3fc\U0001f3fd\U0001f3fe\U0001f3ff"
	maxGrapheme  = 64 // bytes; a longer pile of combining marks is divided
)

// Glyphs divides text into graphemes. One that a terminal would obey or not
// show, such as an escape or a change of direction, gets a visible stand-in.
func Glyphs(text string) iter.Seq[Glyph] {
	return func(yield func(Glyph) bool) {
		for offset := 0; offset < len(text); {
			shown, width, size := firstGlyph(text[offset:])
			if !yield(Glyph{shown, width, offset}) {
				return
			}
			offset += size
		}
	}
}

func firstGlyph(text string) (shown string, width, size int) {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case r < ' ':
		return string(controlPictures + r), 1, 1
	case r == 0x7f:
		return "␡", 1, 1
	case r < utf8.RuneSelf && (len(text) == 1 || text[1] < utf8.RuneSelf):
		return text[:1], 1, 1
	case isHidden(r):
		return replacement, 1, size
	}
	cluster, width := ansi.FirstGraphemeCluster(text[:safePrefix(text)], ansi.GraphemeWidth)
	if size < len(cluster) && unicode.IsSymbol(r) && strings.ContainsAny(cluster, emojiJoiners) {
		shown, width, _ = firstGlyph(text[:size])
		return shown, width, len(cluster)
	}
	if width < 1 || width > 2 || joinsNeighbour(cluster) {
		return replacement, 1, len(cluster)
	}
	return cluster, width, len(cluster)
}

// safePrefix returns how much of text may belong to its first grapheme.
func safePrefix(text string) int {
	for i, r := range text {
		if i >= maxGrapheme || r != '\u200d' && isHidden(r) {
			return i
		}
	}
	return len(text)
}

func isHidden(r rune) bool {
	if r < utf8.RuneSelf {
		return r < ' ' || r == 0x7f
	}
	return r == utf8.RuneError || unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp)
}

// joinsNeighbour reports whether a grapheme would merge with the cell before or
// after it, and so move the rest of the row.
func joinsNeighbour(cluster string) bool {
	if r, size := utf8.DecodeRuneInString(cluster); size == len(cluster) && (r < 0x300 || r >= 0x2000 && r < 0x2c00) {
		return false // Latin letters, and the symbols that the screen itself is drawn with
	}
	before, _ := ansi.FirstGraphemeCluster("é"+cluster, ansi.GraphemeWidth)
	after, _ := ansi.FirstGraphemeCluster(cluster+"é", ansi.GraphemeWidth)
	return before != "é" || after != cluster
}

// Width returns the number of columns that text takes.
func Width(text string) int {
	width := 0
	for g := range Glyphs(text) {
		width += g.Width
	}
	return width
}

// Fit returns the length in bytes and in columns of the longest start of text
// that fits in width columns.
func Fit(text string, width int) (size, used int) {
	for g := range Glyphs(text) {
		if used+g.Width > width {
			return g.Offset, used
		}
		used += g.Width
	}
	return len(text), used
}

// TabWidth is the distance between tab stops.
const TabWidth = 8

// ExpandTabs replaces each tab in a line with spaces up to the next tab stop.
func ExpandTabs(line string) string {
	if !strings.Contains(line, "\t") {
		return line
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(line, "\t")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		out.WriteString(strings.Repeat(" ", TabWidth-Width(before)%TabWidth))
		line = after
	}
}

// A Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// A Line is a row of styled text.
type Line []Span

// Text returns a line of one span.
func Text(text string, style Style) Line { return Line{{text, style}} }

// Add returns l with one more span. Like append, it may share l's memory.
func (l Line) Add(text string, style Style) Line { return append(l, Span{text, style}) }

// Join returns l followed by more. Like append, it may share l's memory.
func (l Line) Join(more Line) Line { return append(l, more...) }

// Width returns the number of columns that l takes.
func (l Line) Width() int {
	width := 0
	for _, span := range l {
		width += Width(span.Text)
	}
	return width
}

// Pad returns l with spaces after it, up to width columns.
func (l Line) Pad(width int) Line {
	return l.Add(strings.Repeat(" ", max(0, width-l.Width())), Style{})
}

// Split divides l after at most width columns.
func (l Line) Split(width int) (head, rest Line) {
	for i, span := range l {
		size, used := Fit(span.Text, width)
		if size < len(span.Text) {
			return l[:i:i].Add(span.Text[:size], span.Style), append(Line{{span.Text[size:], span.Style}}, l[i+1:]...)
		}
		width -= used
	}
	return l, nil
}

// Cut returns l, or as much as fits in width columns with "…" at its end.
func (l Line) Cut(width int) Line {
	if width <= 0 {
		return nil
	}
	if _, rest := l.Split(width); rest == nil {
		return l
	}
	head, rest := l.Split(width - 1)
	if head.endsWith("…") {
		return head
	}
	return head.Add("…", rest[0].Style)
}

func (l Line) endsWith(suffix string) bool {
	for _, span := range slices.Backward(l) {
		if span.Text != "" {
			return strings.HasSuffix(span.Text, suffix)
		}
	}
	return false
}

// Wrap breaks l into rows of at most width columns, after a space or a comma
// where one is near. An empty line is one row.
func (l Line) Wrap(width int) []Line { return l.WrapAtMost(width, math.MaxInt) }

// WrapAtMost is Wrap with a limit on the rows. The last one is cut short.
func (l Line) WrapAtMost(width, limit int) []Line {
	width = max(width, 2)
	var rows []Line
	for {
		if _, rest := l.Split(width); rest == nil || len(rows)+1 >= limit {
			return append(rows, l.Cut(width))
		}
		head, rest := l.breakAt(width)
		rows, l = append(rows, head), rest
	}
}

// WrapHanging is WrapAtMost with all rows but the first indented.
func (l Line) WrapHanging(width, limit, indent int) []Line {
	rows := l.WrapAtMost(width, min(limit, 2))
	if len(rows) == 1 {
		return rows
	}
	_, rest := l.breakAt(max(width, 2))
	rows = rows[:1]
	for _, row := range rest.WrapAtMost(width-indent, limit-1) {
		rows = append(rows, Line{}.Pad(indent).Join(row))
	}
	return rows
}

// breakAt divides a line that is wider than width.
func (l Line) breakAt(width int) (head, rest Line) {
	head, rest = l.Split(width)
	if at := head.lastBreak(); at > width/2 && !strings.HasPrefix(rest[0].Text, " ") {
		head, rest = l.Split(at)
	}
	if len(rest) > 0 && strings.HasPrefix(rest[0].Text, " ") {
		if _, after := rest.Split(1); after != nil {
			rest = after // the break stands for it
		}
	}
	return head, rest
}

func (l Line) lastBreak() int {
	column, last := 0, 0
	for _, span := range l {
		for g := range Glyphs(span.Text) {
			column += g.Width
			if g.Text == " " || g.Text == "," {
				last = column
			}
		}
	}
	return last
}
