package themes

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/styles"
)

var update = flag.Bool("update", false, "rewrite catalogue.txt")

func TestCatalogueIsCurrent(t *testing.T) {
	want := "# The colours of the styles of Chroma (github.com/alecthomas/chroma, MIT licence). Made by go generate.\n"
	for _, name := range styles.Names() {
		fields := []string{name}
		for _, kind := range columns() {
			entry := styles.Get(name).Get(kind)
			entry.Border, entry.NoInherit = 0, false
			if kind != chroma.Background {
				entry.Background = 0
			}
			fields = append(fields, entry.String())
		}
		want += strings.Join(fields, columnSeparator) + "\n"
	}
	if *update {
		if err := os.WriteFile("catalogue.txt", []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if catalogueText != want {
		t.Error("catalogue.txt is stale: run go generate ./themes")
	}
}

func TestEveryThemeIsLegible(t *testing.T) {
	for _, name := range Names() {
		theme, err := Named(name)
		if err != nil {
			t.Fatal(err)
		}
		inks := []chroma.Colour{theme.Text, theme.Muted, theme.Accent, theme.Success, theme.Failure, theme.Warning, theme.Special}
		for _, kind := range columns() {
			inks = append(inks, theme.Token(kind).Colour)
		}
		for i, ink := range inks {
			if got := contrast(ink, theme.Paper); got < minInkContrast {
				t.Errorf("%s: ink %d, %s on %s, has contrast %.1f", name, i, ink, theme.Paper, got)
			}
		}
		if theme.Success == theme.Failure {
			t.Errorf("%s: success looks like failure", name)
		}
	}
}

func TestChromaStyleKeepsItsColours(t *testing.T) {
	theme, err := Named("Dracula")
	if err != nil {
		t.Fatal(err)
	}
	want := styles.Get("dracula").Get(chroma.Keyword)
	if theme.Token(chroma.Keyword).Colour != want.Colour || theme.Paper != want.Background || !theme.Painted {
		t.Errorf("keyword %v on %s, want %v", theme.Token(chroma.Keyword), theme.Paper, want)
	}
}

func TestDefaultFollowsTheTerminal(t *testing.T) {
	for background, wantLightText := range map[chroma.Colour]bool{0: true, black: true, white: false, chroma.ParseColour("#fdf6e3"): false} {
		if theme := ForTerminal(background); isLight(theme.Text) != wantLightText || theme.Painted {
			t.Errorf("on %s: text %s, painted %v", background, theme.Text, theme.Painted)
		}
	}
}

func TestStyleFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.xml")
	if err := os.WriteFile(path, []byte(`<style name="mine"><entry type="Background" style="bg:#102030"/></style>`), 0o644); err != nil {
		t.Fatal(err)
	}
	if theme, err := Named(path); err != nil || theme.Paper.String() != "#102030" {
		t.Errorf("got %v, %v", theme, err)
	}
}

func TestUnknownNameListsTheThemes(t *testing.T) {
	if _, err := Named("drakula"); err == nil || !strings.Contains(err.Error(), "dracula") {
		t.Errorf("got %v", err)
	}
}

func TestTheAccentIsNotTheColourOfComments(t *testing.T) {
	theme, err := Named("dracula")
	if err != nil {
		t.Fatal(err)
	}
	if theme.Accent == theme.Token(chroma.Comment).Colour {
		t.Errorf("both are %v", theme.Accent)
	}
}
