package lex4

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
)

// TestTemplatesOnTexts tries each for strings and for atoms. An empty want is no result.
func TestTemplatesOnTexts(t *testing.T) {
	cases := []struct{ name, text, other, want string }{
		{"cat", "Kind", "er", "Kinder"},
		{"spla", "abfahren", "ab", "fahren"}, {"spla", "abfahren", "an", ""}, {"spla", `"uber`, "ü", "ber"},
		{"splz", "Tischbein", "bein", "Tisch"}, {"splz", "Bein", "Tischbein", ""}, {"splz", "Floß", `o"s`, "Fl"}, {"splz", `T"ur`, "ur", ""},
		{"splna", "übergehen", "4", "gehen"}, {"splna", "ab", "3", ""}, {"splna", "ab", "-1", ""},
		{"splnz", `F"u"se`, "2", `F"u`}, {"splnz", "ab", "3", ""},
		{"splma", "Äpfel", "2", "Äp"}, {"splmz", "Füße", "3", "üße"}, {"splmz", "Tu\u0308r", "2", "u\u0308r"},
		{"cmp", "Öl", `"Ol`, "Öl"}, {"cmp", "Tu\u0308r", "Tür", "Tu\u0308r"}, {"cmp", "Öl", "Ol", ""}, {"cmp", "Öle", "Öl", ""},
		{"cmpa", "Eisbär", "Eis", "Eisbär"}, {"cmpa", "Eisbär", "bär", ""},
		{"cmpz", "Eisbär", `b"ar`, "Eisbär"}, {"cmpz", "Eisbär", "Eis", ""},
		{"diff", "Ei", "Eis", "Ei"}, {"diff", "Tür", `T"ur`, ""},
		{"diffa", "Eisbär", "bär", "Eisbär"}, {"diffa", "Eisbär", "Eis", ""},
		{"diffz", "Eisbär", "Eis", "Eisbär"}, {"diffz", "Eisbär", "är", ""},
		{"", "Schifffahrt", "fff", "Schifffahrt"}, {"", "Türen", `"ur`, "Türen"}, {"", `T"uren`, "ur", ""},
		{"umlaut", "Buch", "", `B"uch`}, {"umlaut", "Maus", "", `M"aus`}, {"umlaut", "Abfall", "", `Abf"all`}, {"umlaut", "Ofen", "", `"Ofen`},
		{"umlaut", "Türschloss", "", `Türschl"oss`}, {"umlaut", "Haustür", "", "Haustür"}, {"umlaut", `M"aus`, "", `M"aus`},
		{"umlaut", "Freund", "", "Freund"}, {"umlaut", "Kind", "", "Kind"},
		{"len", "Größe", "", "5"}, {"len", `Gr"o"se`, "", "5"}, {"len", "Tu\u0308r", "", "3"},
	}
	for prefix, quote := range map[string]func(string) string{
		"str":  func(text string) string { return `$ "` + strings.ReplaceAll(text, `"`, `""`) + `"` },
		"atom": func(text string) string { return "'" + text + "'" },
	} {
		s, value := load(t, ""), func(text string) string {
			if _, err := strconv.Atoi(text); err == nil {
				return text
			}
			return quote(text)
		}
		for _, c := range cases {
			name, args := prefix+c.name, value(c.text)
			if c.name == "" {
				name = prefix + prefix
			}
			if c.other != "" {
				args += ", " + value(c.other)
			}
			if err := s.ConsultText("l.lx", fmt.Sprintf("class c :< top >: v: # %s(%s).", name, args)); err != nil {
				t.Fatal(err)
			}
			if c.want == "" {
				s.expect(fmt.Sprintf("class(c, _, _) /* %s(%s) */", name, args), "false")
			} else {
				s.expect(fmt.Sprintf("class(c, [v:_V], _), _V == %s /* %s(%s) */", value(c.want), name, args), "true")
			}
		}
	}
}

func TestAnAnswerIsRedrawnInTheNotation(t *testing.T) {
	notation := New().Notation(nil).(interface{ Redraw(string) string })
	for value, want := range map[string]string{
		`[stem: $"Tür",agr:[num:N,case:dat],of:N]`: `stem: $ "Tür" & agr: (num: N & case: dat) & of: N`,
		"f([a:1],[b])": "f(a: 1,[b])",
		"'Tür'":        "'Tür'",
		"[a:1,…":       "[a:1,…",
	} {
		if got := notation.Redraw(value); got != want {
			t.Errorf("%s: got %s, want %s", value, got, want)
		}
	}
}
