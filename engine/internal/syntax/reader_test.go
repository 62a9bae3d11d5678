package syntax

import (
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

// readAll returns each clause of a text as writeq writes it, and each error as
// "LINE:COLUMN: message".
func readAll(text string) []string {
	terms, ops, source := newTerms(), NewOperators(), engine.Source{Text: text}
	reader := NewReader(terms, ops, nil, text)
	var results []string
	for {
		term, err := reader.Read()
		if fault, is := errors.AsType[*Error](err); is {
			line, column := source.Position(fault.Span.Start)
			results = append(results, fmt.Sprintf("%d:%d: %s", line, column, fault.Message))
		} else if err != nil {
			return results
		} else {
			results = append(results, show(terms, term.Cell, ops, WriteOptions{Quoted: true}))
		}
	}
}

// Each result must start as the wanted one does.
func TestSlipsAreNamedAndReadingGoesOn(t *testing.T) {
	for text, want := range map[string][]string{
		"a(1)\nb(2).\nc ( d.\ne.":                 {"1:5: missing full stop", "b(2)", `3:2: remove the space between "c" and "("`, "e"},
		"a :- b % why\n\nc :- d.":                 {"1:7: missing full stop", "c:-d"},
		"  a(1)\n  b(2).":                         {"1:7: missing full stop", "b(2)"},
		"a.\nb":                                   {"a", "2:2: missing full stop"},
		"a :- not b.\nc :- d and e.":              {`1:6: "not" is not an operator`, `2:8: "and" is not an operator`},
		"a :- if b then c.":                       {"1:9: Prolog writes if-then-else as"},
		"a :- b,\nc :- d.\ne.":                    {`2:3: this ":-" is the second in its clause`, "e"},
		"a :- b\n:- c.\ne.":                       {"1:7: missing full stop", ":-c", "e"},
		"a :-\n  b\n  c.\nd.":                     {"2:4: a comma or a full stop is missing", "d"},
		"a :- b.\n  , c.\nd.":                     {"a:-b", `2:3: a clause cannot start with ","`, "d"},
		"a(1).b(2).\nc.":                          {"1:5: a full stop needs a space", "c"},
		"a :- b, .\nc.":                           {`1:9: a term is missing between "," and the full stop`, "c"},
		"a(1,,2).\nc.":                            {`1:5: a term is missing between "," and ","`, "c"},
		"a(b c).\nd.":                             {`1:5: a comma or an operator is missing between "b" and "c"`, "d"},
		"Likes(a).\nd.":                           {`1:1: "Likes" is a variable`, "d"},
		"a(‘b’).\nc(“d”).\ne.":                    {"1:3: ‘ is a curly quote", "2:3: “ is a curly quote", "e"},
		"a('b).\nc.\n":                            {"1:3: unclosed quote", "c"},
		"a('b).\nc('d').\ne.":                     {"1:3: unclosed quote", "c(d)", "e"},
		"a :- w(\"b),\n  c.\nd(\"e\").":           {"1:8: unclosed quote", `d("e")`},
		"a(it's).\nb(it's).\nc.":                  {"1:5: unclosed quote", "2:5: unclosed quote", "c"},
		"a('it's').\nb('c').":                     {"1:6: this quote ends the atom; for an apostrophe, write two", "b(c)"},
		"a('two\nlines'), b c.\nd.":               {"2:12: a comma or an operator", "d"},
		"a(b, [c).\nd.":                           {`1:6: unclosed bracket: this "[" needs a "]", but ")" comes first`, "d"},
		"a :- (b,\n  c.\nd.":                      {`1:6: unclosed bracket: this "(" has no ")" before the full stop`, "d"},
		"a(b\nc(d).":                              {"1:2: unclosed bracket", "c(d)"},
		"a(b)).\nc.":                              {`1:5: this ")" closes no bracket`, "c"},
		"a.\n/* b.\nc.":                           {"a", "2:1: unclosed comment"},
		"/* a /* b */ c */ d. /* e /* f */ g.":    {"d", "g"},
		"a :- X <= 1.\nb :- X != 1.":              {`1:8: "<=" is not an operator; Prolog writes =<`, `2:8: "!=" is not an operator`},
		"a :- X =- 1.":                            {`1:8: "=-" is not an operator`},
		"a :- X #= 1.":                            {`1:8: "#=" is an operator of library(clpfd)`},
		"// note\na.\nb.":                         {`1:1: a comment starts with "%"`, "a", "b"},
		"#(a b).\nc :- X = #{}.":                  {"1:5: a comma", "2:11: this is the syntax of dicts"},
		"a :– b.\nc(d，e).\nf(´g´).":               {`1:4: "–" (U+2013) only looks like "-"`, `2:4: "，" (U+FF0C) only looks like ","`, `3:3: "´" (U+00B4) only looks like "'"`},
		"# note this\na.":                         {`1:1: a comment starts with "%"`, "a"},
		`a :- X = \+ b.`:                          {`1:8: operator priority clash at "=": put "\+ b" in parentheses`},
		"a(table/1).":                             {`1:3: "table" is a prefix operator`},
		`a('C:\dir'). b.`:                         {`1:6: "\d" starts no valid escape`, "b"},
		"a(\x01). b.":                             {"1:3: the character U+0001 is allowed only in quotes", "b"},
		"a(b 'c\x1b[2J').":                        {`1:5: a comma or an operator is missing between "b" and 'c…`},
		"a(X) :- X = _{k:1}.\nb(X.k).\nc(p{}).":   {"1:14: this is the syntax of dicts", "2:4: this is the syntax of dicts", "3:4: this is the syntax of dicts"},
		"a :-\u00a0b('\u00a0').\u00a0c.%d":        {`a:-b('\xA0\')`, "c"},
		"a('b\\\n   c', 'd\\c\n\n e', \"f\ng\").": {`a(bc,de,"f\ng")`},
	} {
		if got := readAll(text); !slices.EqualFunc(got, want, strings.HasPrefix) {
			t.Errorf("%q\n got %q\nwant %q", text, got, want)
		}
	}
}

func TestNestingHasALimit(t *testing.T) {
	reader := NewReader(newTerms(), NewOperators(), nil, "f([{(a)}]). f([{a}]).")
	reader.maxNesting = 3
	if _, err := reader.Read(); err == nil || err.Error() != "brackets nest more than 3 deep here" {
		t.Errorf("past the limit: %v", err)
	}
	if _, err := reader.Read(); err != nil {
		t.Errorf("at the limit: %v", err)
	}
}

func TestVars(t *testing.T) {
	var names []string
	for i := range 2 * manyVars {
		names = append(names, fmt.Sprint("V", i))
	}
	list := strings.Join(names, ",")
	term, err := ReadTerm(newTerms(), NewOperators(), nil, "f(_,_A,"+list+",_,"+list+")")
	if err != nil || len(term.Vars) != len(names)+1 {
		t.Fatalf("%d variables, error %v", len(term.Vars), err)
	}
	if v := term.Vars[0]; v.Name != "_A" || v.Count != 1 || v.First != spanOf(4, 6) {
		t.Errorf("the first is %+v", v)
	}
	for i, v := range term.Vars[1:] {
		if v.Name != names[i] || v.Count != 2 {
			t.Errorf("variable %d is %+v", i, v)
		}
	}
}

func TestFlagsAndOperatorsChangeBetweenClauses(t *testing.T) {
	terms, ops, flags := newTerms(), NewOperators(), Flags{}
	reader := NewReader(terms, ops, &flags, "\"é\"-`é`. \"é\"-`é`. \"é\"-`é`. a to b. '\\d'.")
	for _, step := range []struct {
		change func()
		want   string
	}{
		{func() {}, `-("é",[233])`},
		{func() { flags = Flags{DoubleQuotes: AsChars, BackQuotes: AsString} }, `-([é],"é")`},
		{func() { flags = Flags{DoubleQuotes: AsAtom, BackQuotes: AsChars} }, `-(é,[é])`},
		{func() { ops.Define(engine.Operator{Name: "to", Type: "xfx", Priority: 700}) }, `to(a,b)`},
		{func() { flags.NoEscapes = true }, `'\\d'`},
	} {
		step.change()
		terms.Cells = terms.Cells[:0]
		if term, err := reader.Read(); err != nil || canonical(terms, term.Cell) != step.want {
			t.Fatalf("want %s, error %v", step.want, err)
		}
	}
}

func TestReadGoal(t *testing.T) {
	for text, want := range map[string]string{
		"a(b)": "a(b)", " ?- a, b. % c": "','(a,b)", "?-(a)": "a", "X = 0'.": "=(_,46)",
		"": "end_of_file", "?- ": "end_of_file", "a. b": "end_of_clause_expected", "a\nb": codeOperatorExpected,
		"a(b": "end_of_file", "a,": "operator_balance", "'a": codeOpenQuote, "_{}": "dicts",
	} {
		terms := newTerms()
		term, err := ReadGoal(terms, NewOperators(), nil, text)
		if fault, is := errors.AsType[*Error](err); is {
			if fault.Code != want || len(terms.Cells) > 0 {
				t.Errorf("%q: got %s and %d cells, want %s", text, fault.Code, len(terms.Cells), want)
			}
		} else if got := canonical(terms, term.Cell); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]string{
		"12": "12", "-12": "-12", "+1.5e3": "1500.0", "0x1F": "31", "-0'a": "-97", "2r6": "1r3", "1_000": "1000", "-1.0Inf": "-1.0Inf",
		"": "", "-": "", " 1": "", "1 ": "", "- 1": "", "1.": "", "1e": "", "--1": "", "0'": "", "1r0": "", "1e999": "", "a": "",
	} {
		terms, got := newTerms(), ""
		if n, is := ParseNumber(terms, text); is {
			got = canonical(terms, n)
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestClauseTextStopsAtTheFullStop(t *testing.T) {
	for _, c := range [][2]string{
		{"a.", "\n\nb."}, {"a.", "% c\n"}, {"a.", ""}, {"% a. b\rc.", "\rd."}, {"a('b. ", ""},
		{"a('b. c', \"d.\n\", 'e''. \\'. ').", " f. "},
		{"% a. b\n/* c. / d. */ X =.. 0'. , 1.5.", "\te"},
		{"f(0'', 0''', 16'ff, 0'%).", " '"},
	} {
		in := strings.NewReader(c[0] + c[1])
		text, err := ClauseText(in)
		if rest, _ := io.ReadAll(in); err != nil || text != c[0] || string(rest) != c[1] {
			t.Errorf("%q: took %q, left %q, error %v", c, text, rest, err)
		}
	}
	if _, err := ClauseText(strings.NewReader(" % a. \n")); !errors.Is(err, io.EOF) {
		t.Errorf("only a comment: %v", err)
	}
}

func TestOperatorTable(t *testing.T) {
	ops := NewOperators()
	if again := OperatorsFrom(ops.All()); !reflect.DeepEqual(again.byName, ops.byName) {
		t.Error("the table differs after All and OperatorsFrom")
	}
	version := ops.Version()
	ops.Define(engine.Operator{Name: "-", Type: "xfx"})
	ops.Define(engine.Operator{Name: "-", Type: "yf", Priority: 9})
	_, isInfix := ops.Infix("-")
	before, _ := ops.Prefix("-")
	after, _ := ops.Postfix("-")
	if got := fmt.Sprint(isInfix, before, after); got != "false {- fy 200} {- yf 9}" || ops.Version() == version {
		t.Errorf("got %s at version %d", got, ops.Version())
	}
}

func TestTokens(t *testing.T) {
	text := "% c\n'p q'(X) :- r(a), X is 0'a + \"s\", !. /* d */\nbad('x).\nok."
	letters := map[engine.TokenClass]string{
		engine.TokenName: "n", engine.TokenFunctor: "f", engine.TokenDefinition: "d", engine.TokenKeyword: "k",
		engine.TokenOperator: "o", engine.TokenVariable: "v", engine.TokenNumber: "#", engine.TokenString: "s",
		engine.TokenComment: "c", engine.TokenInvalid: "?",
	}
	var got []string
	for _, token := range Tokens(text) {
		if token.Class != engine.TokenPunctuation {
			got = append(got, letters[token.Class]+":"+text[token.Span.Start:token.Span.End])
		}
	}
	const want = `c:% c|d:'p q'|v:X|k::-|f:r|n:a|v:X|o:is|#:0'a|o:+|s:"s"|k:!|c:/* d */|d:bad|?:'x).|d:ok`
	if strings.Join(got, "|") != want {
		t.Errorf("got %s", strings.Join(got, "|"))
	}
}
