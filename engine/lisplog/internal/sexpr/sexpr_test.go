package sexpr

import (
	"errors"
	"io"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

func newReader(text string) *Reader {
	terms := &engine.Terms{Symbols: engine.NewSymbols()}
	return NewReader(&engine.Source{Name: "f", Text: text}, terms, NewNames(terms.Symbols))
}

func (r *Reader) format(form Form, limit int) string {
	return Format(r.terms.Terms, form.Term, WriteOptions{Limit: limit, Names: r.names, NameOf: NamesOf(form.Vars)})
}

// transcribe returns each form of a text as it is written back, or its error.
func transcribe(text string) (lines []string) {
	for r := newReader(text); ; {
		switch form, err := r.Read(); {
		case errors.Is(err, io.EOF):
			return lines
		case err != nil:
			lines = append(lines, err.Error())
		default:
			lines = append(lines, r.format(form, 0))
		}
	}
}

func TestReadAndWrite(t *testing.T) {
	for text, want := range map[string]string{
		"(a . (b . (c)))":                  "(a b c)",
		"(a b . _t) () NIL":                "(a b . _t); nil; nil",
		"(ass !(p ID _ id _X _x))":         "(ass ! (p ID ID id _X _X))",
		"(Tom TOM tom |TOM|)":              "(Tom Tom Tom |TOM|)",
		"(TEA Tea |TEA| |ANN| ANN)":        "(tea tea |TEA| |ANN| |ANN|)",
		"(1 -2 +3 4. 1.5 .5 1e3 1e300)":    "(1 -2 3 4 1.5 0.5 1000.0 1e+300)",
		"(1+ - +. 1e e1 1.2.3 a.b)":        "(1+ - +. 1e e1 1.2.3 a.b)",
		"1152921504606846976":              "1152921504606846976",
		`("a\"b\n" |a b| a\(b |12| ||)`:    `("a\"b\n" |a b| |a(b| |12| ||)`,
		"('a #'f `(a ,b ,@c) (quote a b))": "('a (function f) `(a ,b ,@c) (quote a b))",
		"(a ; one\n #| #| two |# |# b)":    "(a b)",
		"(a [b (c (d] e (f (g] h":          "(a (b (c (d))) e (f (g))); h",
		`(#/a #\space #\()`:                "(97 32 40)",
		"(größe\u00a0名前)":                  "(größe 名前)",
		"(a\n(b))":                         "(a (b))",
	} {
		if got := strings.Join(transcribe(text), "; "); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestErrorsNameTheirPlaceAndLoseOneForm(t *testing.T) {
	for text, want := range map[string]string{
		"(a)\n(b (c)\n  (d)\n(e)\n(f\n(g)": "(a); f:2:1: the ( that opens here is never closed; (e); f:5:1: the ( that opens here is never closed; (g)",
		"(a))\n(b)":                        "(a); f:1:4: this ) closes no bracket; (b)",
		"(a . b (c)) (d)":                  "f:1:8: only one expression may follow the dot of a list; (d)",
		"(a .) (d)":                        "f:1:5: an expression must follow the dot of a list; (d)",
		"(. a) b":                          "f:1:2: a dot must stand between the elements of a list and its tail; b",
		"(a ') b":                          "f:1:5: an expression must follow the '; b",
		"(a \"b)\n(c)":                     `f:1:4: this string is never closed: a " is missing; (c)`,
		"(a ‘b) c":                         `f:1:4: this is a typographic quote; write ' or " instead; c`,
		"(1e999) #| a":                     "f:1:2: this number is too large for a float; f:1:9: this comment is never closed with |#",
	} {
		if got := strings.ReplaceAll(strings.Join(transcribe(text), "; "), "syntax error: ", ""); got != want {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestADefinerDoesNotNest(t *testing.T) {
	r := newReader("(ass (a)\n(ass (b)))\n(progn\n(ass (c)))")
	r.Definers = []string{"ass"}
	var got []bool
	for _, err := r.Read(); !errors.Is(err, io.EOF); _, err = r.Read() {
		got = append(got, err == nil)
	}
	if want := []bool{false, true, false, true}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestUnfinishedIsToldFromWrong(t *testing.T) {
	for text, want := range map[string]bool{"(a (b)": true, `(a "b`: true, "'": true, "(a . b c": false, ")": false} {
		_, err := newReader(text).ReadAll()
		if _, isDiagnostic := errors.AsType[*engine.Diagnostic](err); !isDiagnostic || errors.Is(err, ErrUnfinished) != want {
			t.Errorf("%s: got %v, want unfinished %v", text, err, want)
		}
	}
}

func TestSpans(t *testing.T) {
	const text = ` (p "s" (q _x) . 'r)`
	r := newReader(text)
	form, err := r.Read()
	if err != nil {
		t.Fatal(err)
	}
	got := []string{text[form.Span.Start:form.Span.End]}
	for addr := form.Term.Addr(); addr < form.Term.Addr()+6; addr++ {
		span := form.SpanAt(addr)
		got = append(got, text[span.Start:span.End])
	}
	if want := []string{text[1:], "p", `"s" (q _x) . 'r`, `"s"`, "(q _x) . 'r", "(q _x)", "'r"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDepthAndLengthTakeNoGoStack(t *testing.T) {
	const n = 50_000
	defer debug.SetMaxStack(debug.SetMaxStack(256 << 10))
	for _, text := range []string{strings.Repeat("(", n) + "a" + strings.Repeat(")", n), "(" + strings.Repeat("a ", n) + "a)"} {
		r := newReader(text)
		form, err := r.Read()
		if err != nil || r.format(form, 0) != text {
			t.Errorf("%.20s does not come back: %v", text, err)
		}
		if short := r.format(form, 40); utf8.RuneCountInString(short) > 50 || !strings.Contains(short, wording.Ellipsis) {
			t.Errorf("under a limit: %s", short)
		}
	}
}

func TestALongArgumentLeavesRoomForTheOthers(t *testing.T) {
	r := newReader("(app (" + strings.Repeat("1 ", 500) + ") (a b) _rest)")
	form, _ := r.Read()
	if got, want := r.format(form, 44), "(app (1 1 1 1 1 1 1 …) (a b) _rest)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCyclesEnd(t *testing.T) {
	for text, want := range map[string]string{"(a b . _x)": "(a b …)", "(a _x _x)": "(a … …)"} {
		r := newReader(text)
		form, _ := r.Read()
		r.terms.Cells[form.Vars[0].Cell.Addr()] = form.Term
		if got := r.format(form, 0); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if got := r.format(form, 30); utf8.RuneCountInString(got) > 50 {
			t.Errorf("under a limit: %s", got)
		}
	}
}

func TestTokens(t *testing.T) {
	roles := map[string]Role{"ass": Definer, "is": Keyword, "!": Marker}
	var got []engine.TokenClass
	for _, token := range Tokens(`(ASS !(p is) (is _x (f '1 "s"))) ; c`, func(word string) Role { return roles[word] }) {
		if token.Class != engine.TokenPunctuation {
			got = append(got, token.Class)
		}
	}
	want := []engine.TokenClass{
		engine.TokenKeyword, engine.TokenKeyword, engine.TokenDefinition, engine.TokenName, engine.TokenKeyword, engine.TokenVariable,
		engine.TokenFunctor, engine.TokenOperator, engine.TokenNumber, engine.TokenString, engine.TokenComment,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// FuzzRead checks that any text is read to its end, and that what is written reads back the same.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{"(ass !(p _x . ID) (is _y '(1.5 \"s\\n\")))", "`(a ,@b , @c |A b| #/x]", "(a\n(b . ) #| c", `a\`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		end := int32(0)
		for _, token := range Tokens(text, func(string) Role { return Ordinary }) {
			if token.Span.Start < end || token.Span.End <= token.Span.Start || int(token.Span.End) > len(text) {
				t.Fatalf("a token at %v follows %d", token.Span, end)
			}
			end = token.Span.End
		}
		for r := newReader(text); ; {
			form, err := r.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			if err != nil {
				continue
			}
			written := r.format(form, 0)
			again := NewReader(&engine.Source{Text: written}, r.terms.Terms, r.names)
			if form, err = again.Read(); err != nil || again.format(form, 0) != written {
				t.Fatalf("%q does not read back: %v", written, err)
			}
		}
	})
}
