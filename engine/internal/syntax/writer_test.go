package syntax

import (
	"math/big"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
)

func TestWriteOptions(t *testing.T) {
	const deep = `f([a,b,c],[[a,b,c,d]],[g(h(i)),g(h(i)),g(h(i))],- - -a,[a|g(h(i))])`
	for _, c := range []struct {
		text string
		opts WriteOptions
		want string
	}{
		{`f('A b',"s",'$VAR'(1),'')`, WriteOptions{}, `f(A b,s,$VAR(1),)`},
		{`f((a,b),[1,2|c],(a|b),a=b)`, WriteOptions{SpaceArgs: true}, `f((a, b), [1, 2|c], (a| b), a=b)`},
		{`[{a,b},1+2]`, WriteOptions{IgnoreOps: true, Quoted: true}, `[{','(a,b)},+(1,2)]`},
		{`[1,2]`, WriteOptions{NoLists: true, Quoted: true}, `'[|]'(1,'[|]'(2,[]))`},
		{`[1,2]`, WriteOptions{DotLists: true}, `.(1,.(2,[]))`},
		{`a:-b`, WriteOptions{Priority: 999}, `(a:-b)`},
		{`- 1`, WriteOptions{Priority: -1}, `(- 1)`},
		{`:-`, WriteOptions{Priority: 699}, `:-`},
		{`'$VAR'(27)`, WriteOptions{NumberVars: true}, `B1`},
		{`[1,2,3]`, WriteOptions{MaxDepth: 1}, `[...|...]`},
		{`a+b+c+d`, WriteOptions{MaxDepth: 2}, `... + ... + d`},
		{deep, WriteOptions{MaxDepth: 2}, `f([...|...],[...],[...|...],- ...,[...|...])`},
		{deep, WriteOptions{MaxDepth: 4}, `f([a,b|...],[[a|...]],[g(h(...)),g(...)|...],- - - ...,[a|g(...)])`},
		{deep, WriteOptions{MaxDepth: 5}, `f([a,b,c],[[a,b|...]],[g(h(i)),g(h(...)),g(...)],- - -a,[a|g(h(...))])`},
		{"f(`hi\\n`,[1,2],[104|x],[])", WriteOptions{CodesAsText: true}, "f(`hi\\n`,[1,2],[104|x],[])"},
		{`f(a,g(a))`, WriteOptions{Hook: func(c engine.Cell) (string, bool) { return "<>", c.Kind() == engine.Atom }}, `f(<>,g(<>))`},
	} {
		terms, term := mustRead(t, c.text)
		if got := show(terms, term, NewOperators(), c.opts); got != c.want {
			t.Errorf("%s with %+v: got %s, want %s", c.text, c.opts, got, c.want)
		}
	}
}

// solved reads Term-[X=Value,...] and binds each X, which can make a cycle.
func solved(t testing.TB, text string) (*engine.Terms, engine.Cell) {
	terms, term := mustRead(t, text)
	for list := terms.Arg(term, 1); list != engine.Nil; list = terms.Arg(list, 1) {
		binding := terms.Arg(list, 0)
		terms.Cells[terms.Arg(binding, 0).Addr()] = terms.Arg(binding, 1)
	}
	return terms, terms.Arg(term, 0)
}

func TestCyclicTerms(t *testing.T) {
	for _, c := range []struct {
		text string
		opts WriteOptions
		want string
	}{
		{`X-[X=f(X,Y),Y=[a|Y]]`, WriteOptions{}, `@(S_1,[S_1=f(S_1,S_2),S_2=[a|S_2]])`},
		{`f(X,X)-[X=f(X)]`, WriteOptions{}, `@(f(S_1,S_1),[S_1=f(S_1)])`},
		{`X-[X=f(Z,Z,X),Z=g(a)]`, WriteOptions{}, `@(S_1,[S_1=f(g(a),g(a),S_1)])`},
		{`X-[X=(X,a)]`, WriteOptions{}, `@(S_1,[S_1=(S_1,a)])`},
		{`X-[X=[97,98|X]]`, WriteOptions{CodesAsText: true}, `@(S_1,[S_1=[97,98|S_1]])`},
		{`X-[X=f(X)]`, WriteOptions{MaxDepth: 3}, `f(f(f(...)))`},
		{`X-[X=f(X)]`, WriteOptions{Limit: 12}, `f(f(f(…)))`},
		{`X-[X=[a|X]]`, WriteOptions{Limit: 12}, `[a,a,a,a|…]`},
	} {
		terms, term := solved(t, c.text)
		if got := show(terms, term, NewOperators(), c.opts); got != c.want {
			t.Errorf("%s: got %s, want %s", c.text, got, c.want)
		}
	}
}

func format(terms *engine.Terms, term engine.Cell, limit int) string {
	return Notation(nil).Format(terms, term, engine.FormatOptions{Limit: limit, CodesAsText: true})
}

func TestLimit(t *testing.T) {
	many := func(item string) string { return strings.Repeat(item+",", 999) + item }
	long := "[" + many("1") + "]"
	for _, c := range []struct{ text, want string }{
		{`fits([1,2,3,4,5,6,7,8,9,10],exactly,so_)`, `fits([1,2,3,4,5,6,7,8,9,10],exactly,so_)`},
		{`append(` + long + `,[x],rest)`, `append([1,1,1,1,1,1,1,1,1,1|…],[x],rest)`},
		{`append(` + long + `,` + long + `,` + long + `)`, `append([1,1,1|…],[1,1,1|…],[1,1,1,1|…])`},
		{long + `=` + long, `[1,1,1,1,1,1,1,1|…]=[1,1,1,1,1,1,1,1|…]`},
		{`[` + many("point(1,2)") + `]`, `[point(1,2),point(1,2),point(1,2)|…]`},
		{`[` + long + `,b]`, `[[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1|…],b]`},
		{`wide(` + many("a") + `)`, `wide(a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,…)`},
		{many("goal(a)"), `goal(a),goal(a),goal(a),goal(a),…`},
		{strings.Repeat("1+", 999) + "2", `…+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+2`},
		{strings.Repeat("s(", 999) + "0" + strings.Repeat(")", 999), `s(s(s(s(s(s(s(s(s(s(s(s(s(…)))))))))))))`},
		{`f("` + strings.Repeat("é", 999) + `",x)`, `f("ééééééééééééééééééééééééééééééééééé…",x)`},
		{"f(`" + strings.Repeat("a", 999) + "`,x)", "f(`aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa…`,x)"},
		{`f('` + strings.Repeat("A", 999) + `',x)`, `f('AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA…',x)`},
		{`f(` + strings.Repeat("9", 999) + `,x)`, `f(99999999999999999999999999999999999…,x)`},
		{`f(` + strings.Repeat("9", 50000) + `,x)`, `f(…(about 50000 digits),x)`},
	} {
		terms, term := mustRead(t, c.text)
		if got := format(terms, term, 40); got != c.want {
			t.Errorf("%.50s\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

// A term of 2^100 leaves can be written only if the cost follows the limit.
func TestLimitBoundsTheWork(t *testing.T) {
	for _, name := range []string{"f", "-", "^", ",", listName} {
		terms := newTerms()
		term := terms.NewInteger(new(big.Int).Lsh(big.NewInt(1), 1<<20))
		for range 100 {
			if name == listName {
				term = terms.NewPair(term, term)
			} else {
				term = terms.NewStruct(terms.Symbols.Intern(name), term, term)
			}
		}
		for _, limit := range []int{1, 10, 80, 2000} {
			if got := format(terms, term, limit); utf8.RuneCountInString(got) > 2*limit+40 || !strings.Contains(got, ellipsis) {
				t.Errorf("%s at limit %d: %s", name, limit, got)
			}
		}
	}
}

func TestLargeTermsPassBothWays(t *testing.T) {
	const n = 40_000
	for name, text := range map[string]string{
		"list":        "[" + strings.Repeat("a,", n) + "a]",
		"conjunction": strings.Repeat("a,", n) + "a",
		"sum":         strings.Repeat("1+", n) + "1",
		"prefixes":    strings.Repeat("- ", n) + "-a",
		"nested":      strings.Repeat("f([{", n/3) + "a" + strings.Repeat("}])", n/3),
		"wide":        "f(" + strings.Repeat("a,", n) + "a)",
		"integer":     strings.Repeat("1234567", n/70),
	} {
		t.Run(name, func(t *testing.T) {
			withSmallStack(t)
			terms, term := mustRead(t, text)
			if got := format(terms, term, 0); got != text {
				t.Errorf("got %.40s… of %d bytes, want %d", got, len(got), len(text))
			}
			if name != "list" && name != "wide" {
				return
			}
			if got := PortrayClause(nil, terms, term, NewOperators()); len(got) != len(text)+n+2 {
				t.Errorf("portrayed in %d bytes", len(got))
			}
		})
	}
}

func TestWritingAddsNoSymbols(t *testing.T) {
	terms, term := mustRead(t, `f([a],{b},"c",-d)`)
	symbols, cells := terms.Symbols.Len(), len(terms.Cells)
	format(terms, term, 5)
	PortrayClause(nil, terms, term, NewOperators())
	if terms.Symbols.Len() != symbols || len(terms.Cells) != cells {
		t.Error("the store has grown")
	}
}

func TestNotationUsesTheGivenOperators(t *testing.T) {
	terms, term := mustRead(t, `likes(a,1+2)`)
	notation := Notation([]engine.Operator{{Name: "likes", Type: "xfx", Priority: 700}})
	if got := notation.Format(terms, term, engine.FormatOptions{}); got != "a likes +(1,2)" {
		t.Errorf("got %s", got)
	}
}
