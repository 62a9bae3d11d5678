package canvas

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/alecthomas/chroma/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
)

func blank(width int) Canvas {
	var c Canvas
	c.Reset(width, 1, Style{})
	return c
}

func plain(c Canvas) string { return NewRenderer(colorprofile.NoTTY).Render(c) }

func TestPrint(t *testing.T) {
	for text, want := range map[string]string{
		"abc":            "abc   ",
		"abcdef":         "abcdef",
		"abcdefg":        "abcde…",
		"abcd…fg":        "abcd… ",
		"👩\u200d👧x":      "👩x   ",
		"❤\ufe0fx":       "❤x    ",
		"日本語":            "日本語",
		"日本語x":           "日本… ",
		"e\u0301x":       "e\u0301x    ",
		"\u0301x":        "�x    ",
		"\x1b[2J\a":      "␛[2J␇ ",
		"a\u009b\u202eb": "a��b  ",
		"\xff\x7f":       "�␡    ",
	} {
		c := blank(6)
		c.Print(0, 0, Text(text, Style{}))
		if got := plain(c); got != want {
			t.Errorf("%q is drawn as %q, want %q", text, got, want)
		}
	}
}

func TestCoveringHalfAWideCharacterBlanksTheOtherHalf(t *testing.T) {
	c := blank(6)
	c.Put(0, 0, "日本語", Style{})
	c.Sub(1, 0, 2, 1).Fill("x", Style{})
	if got, want := plain(c), " xx 語"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRowsKeepTheirWidth(t *testing.T) {
	pieces := []string{"a", " ", "語", "\u0301", "\t", "\n", "\x1b", "\x9b", "\u200d", "👩", "🏽", "\u0600", "\u093e", "─"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		c := blank(12)
		for range 3 {
			var text string
			for range random.IntN(8) {
				text += pieces[random.IntN(len(pieces))]
			}
			c.Sub(random.IntN(6), 0, random.IntN(12), 1).Put(random.IntN(8)-3, 0, text, Style{})
		}
		if row := plain(c); ansi.StringWidth(row) != 12 || strings.ContainsFunc(row, unicode.IsControl) {
			t.Fatalf("row %q is %d wide", row, ansi.StringWidth(row))
		}
	}
}

func TestWrap(t *testing.T) {
	var got []string
	for _, row := range Text("one two ", Style{}).Add("three [1,2,3,4,5] abcdefghijkl", Style{Attr: Bold}).Wrap(10) {
		c := blank(10)
		c.Print(0, 0, row)
		got = append(got, strings.TrimSpace(plain(c)))
	}
	if want := []string{"one two", "three [1,", "2,3,4,5]", "abcdefghij", "kl"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAWrappedRowDoesNotStartWithTheSpaceOfItsBreak(t *testing.T) {
	if rows := Text("it is ten, and so on", Style{}).Wrap(10); len(rows) != 2 || rows[1].Width() != len("and so on") {
		t.Errorf("got %v", rows)
	}
}

func TestHangingRowsAreIndented(t *testing.T) {
	var got []string
	for _, row := range Text("one two three four five six", Style{}).WrapHanging(10, 3, 2) {
		c := blank(10)
		c.Print(0, 0, row)
		got = append(got, plain(c))
	}
	if want := []string{"one two   ", "  three   ", "  four fi…"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestADarkRedStaysDarkIn256Colours(t *testing.T) {
	r, g, b, _ := NewRenderer(colorprofile.ANSI256).convert(chroma.ParseColour("#c72336")).RGBA()
	if r>>8 > 0xd7 || g > 0 {
		t.Errorf("got %02x%02x%02x, which is hard to read on white", r>>8, g>>8, b>>8)
	}
}

func TestExpandTabs(t *testing.T) {
	if got, want := ExpandTabs("語\tb\t\tc"), "語      b               c"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAFaintBackgroundStaysFaintIn256Colours(t *testing.T) {
	c := blank(1)
	c.Put(0, 0, "x", Style{Paper: chroma.ParseColour("#2a3646")})
	if got, want := NewRenderer(colorprofile.ANSI256).Render(c), "\x1b[0;48;5;237mx\x1b[0m"; got != want {
		t.Errorf("got %q, want the grey %q", got, want)
	}
}

func TestColoursFollowTheProfile(t *testing.T) {
	c := blank(1)
	c.Put(0, 0, "x", Style{Ink: chroma.ParseColour("#ff0000"), Attr: Bold})
	for profile, want := range map[colorprofile.Profile]string{
		colorprofile.TrueColor: "\x1b[0;1;38;2;255;0;0mx\x1b[0m",
		colorprofile.ANSI256:   "\x1b[0;1;38;5;196mx\x1b[0m",
		colorprofile.ANSI:      "\x1b[0;1;31mx\x1b[0m",
		colorprofile.ASCII:     "\x1b[0;1mx\x1b[0m",
	} {
		if got := NewRenderer(profile).Render(c); got != want {
			t.Errorf("%v: got %q, want %q", profile, got, want)
		}
	}
}
