package themes

import (
	"math"

	"github.com/alecthomas/chroma/v2"
	"github.com/lucasb-eyer/go-colorful"
)

// Contrasts are ratios of luminance, from 1 to 21.
const (
	minTextContrast = 4.5
	minInkContrast  = 3.2
)

const (
	black = chroma.Colour(0x000000 + 1)
	white = chroma.Colour(0xffffff + 1)
)

func derive(style *chroma.Style, paper chroma.Colour) *Theme {
	text := style.Get(chroma.Background).Colour
	if !text.IsSet() {
		text = mix(opposite(paper), paper, 0.12)
	}
	text = legible(text, paper, minTextContrast)
	fallback := darkStyle()
	if isLight(paper) {
		fallback = lightStyle()
	}
	ink := func(model chroma.TokenType) chroma.Colour {
		return legible(nearestHue(style, fallback.Get(model).Colour), paper, minInkContrast)
	}
	accent := ink(chroma.NameFunction)
	return &Theme{
		Paper:     paper,
		Text:      text,
		Muted:     legible(mix(paper, text, 0.58), paper, minInkContrast),
		Rule:      mix(paper, text, 0.27),
		Accent:    accent,
		Success:   ink(chroma.GenericInserted),
		Failure:   ink(chroma.GenericDeleted),
		Warning:   ink(chroma.NameVariable),
		Special:   ink(chroma.Keyword),
		Soft:      mix(paper, accent, 0.5),
		Band:      mix(paper, text, 0.07),
		Selection: mix(paper, accent, 0.18),
		style:     style,
	}
}

func paperOf(style *chroma.Style) chroma.Colour {
	if paper := style.Get(chroma.Background).Background; paper.IsSet() {
		return paper
	}
	return white
}

// nearestHue returns the style's colour that is most like model, or model if
// none is near. So failure is red in every theme, but in that theme's red. The
// colour of comments is made to be overlooked, and so is never taken.
func nearestHue(style *chroma.Style, model chroma.Colour) chroma.Colour {
	const minSaturation, maxDegrees = 0.25, 24.0
	want, _, _ := toColorful(model).Hsv()
	best, bestDegrees := model, maxDegrees
	for _, kind := range columns() {
		colour := style.Get(kind).Colour
		hue, saturation, _ := toColorful(colour).Hsv()
		degrees := math.Abs(math.Remainder(hue-want, 360))
		if kind != chroma.Comment && colour.IsSet() && saturation >= minSaturation && degrees < bestDegrees {
			best, bestDegrees = colour, degrees
		}
	}
	return best
}

// legible moves ink away from paper until it has the given contrast.
func legible(ink, paper chroma.Colour, want float64) chroma.Colour {
	result := ink
	for share := 0.05; share <= 1 && contrast(result, paper) < want; share += 0.05 {
		result = mix(ink, opposite(paper), share)
	}
	return result
}

func opposite(paper chroma.Colour) chroma.Colour {
	if isLight(paper) {
		return black
	}
	return white
}

func isLight(c chroma.Colour) bool { return contrast(c, black) > contrast(c, white) }

func contrast(a, b chroma.Colour) float64 {
	_, la, _ := toColorful(a).Xyz()
	_, lb, _ := toColorful(b).Xyz()
	return (max(la, lb) + 0.05) / (min(la, lb) + 0.05)
}

func mix(from, to chroma.Colour, share float64) chroma.Colour {
	return chroma.NewColour(toColorful(from).BlendRgb(toColorful(to), share).RGB255())
}

func toColorful(c chroma.Colour) colorful.Color {
	return colorful.Color{R: float64(c.Red()) / 255, G: float64(c.Green()) / 255, B: float64(c.Blue()) / 255}
}
