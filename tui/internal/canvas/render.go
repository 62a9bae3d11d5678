package canvas

import (
	"image/color"
	"math"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
	"github.com/lucasb-eyer/go-colorful"
)

// A Renderer turns a canvas into text for a terminal with a given range of colours.
type Renderer struct {
	profile   colorprofile.Profile
	sequences map[Style]string
}

// NewRenderer returns a renderer for a kind of terminal.
func NewRenderer(profile colorprofile.Profile) *Renderer {
	return &Renderer{profile, map[Style]string{}}
}

// Render returns the rows of c, joined by line ends.
func (r *Renderer) Render(c Canvas) string {
	var out strings.Builder
	out.Grow(c.Width() * c.Height() * 3)
	for y := range c.Height() {
		if y > 0 {
			out.WriteByte('\n')
		}
		r.renderRow(&out, c.line(y)[c.area.Min.X:c.area.Max.X])
	}
	return out.String()
}

func (r *Renderer) renderRow(out *strings.Builder, row []cell) {
	plain := r.sequence(Style{})
	style, sequence := Style{}, plain
	for _, cell := range row {
		if cell.style != style {
			style = cell.style
			if next := r.sequence(style); next != sequence {
				sequence = next
				out.WriteString(sequence)
			}
		}
		out.WriteString(cell.text)
	}
	if sequence != plain {
		out.WriteString(plain)
	}
}

func (r *Renderer) sequence(style Style) string {
	sequence, known := r.sequences[style]
	if !known && r.profile > colorprofile.NoTTY {
		sequence = r.encode(style)
		r.sequences[style] = sequence
	}
	return sequence
}

func (r *Renderer) encode(style Style) string {
	sgr := ansi.Style{}.Reset()
	for bit, code := range []string{"1", "2", "3", "4", "7"} { // in the order of the attributes
		if style.Attr&(1<<bit) != 0 {
			sgr = append(sgr, code)
		}
	}
	if ink := r.convert(style.Ink); ink != nil {
		sgr = sgr.ForegroundColor(ink)
	}
	if paper := r.convert(style.Paper); paper != nil && r.profile > colorprofile.ANSI {
		sgr = sgr.BackgroundColor(paper)
	}
	return sgr.String()
}

func (r *Renderer) convert(c chroma.Colour) color.Color {
	if !c.IsSet() || r.profile < colorprofile.ANSI {
		return nil
	}
	rgb := color.RGBA{c.Red(), c.Green(), c.Blue(), 0xff}
	switch r.profile {
	case colorprofile.ANSI:
		return basicColour(rgb)
	case colorprofile.ANSI256:
		return indexedColour(rgb)
	default:
		return rgb
	}
}

// indexedColour goes by how colours look, and most by their lightness, on which
// contrast rests. Rounding each channel instead would turn a faint background
// into a strong one of another hue.
func indexedColour(rgb color.RGBA) color.Color {
	const firstFixed = 16 // the user may have changed those before it
	exact, _ := colorful.MakeColor(rgb)
	l, a, b := exact.Lab()
	best, least := ansi.IndexedColor(firstFixed), math.Inf(1)
	for index := firstFixed; index < 256; index++ {
		candidate, _ := colorful.MakeColor(ansi.IndexedColor(index))
		cl, ca, cb := candidate.Lab()
		if distance := math.Hypot(3*(cl-l), math.Hypot(ca-a, cb-b)); distance < least {
			best, least = ansi.IndexedColor(index), distance
		}
	}
	return best
}

// basicColour goes by hue alone, since the nearest of sixteen colours to a soft
// one is grey. Greys become the terminal's own ink.
func basicColour(rgb color.RGBA) color.Color {
	exact, _ := colorful.MakeColor(rgb)
	hue, saturation, _ := exact.Hsv()
	if saturation < 0.32 {
		return nil
	}
	wheel := [...]ansi.BasicColor{ansi.Red, ansi.Yellow, ansi.Green, ansi.Cyan, ansi.Blue, ansi.Magenta}
	return wheel[int(hue+35)/60%len(wheel)]
}
