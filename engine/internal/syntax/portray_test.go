package syntax

import (
	"os"
	"strings"
	"testing"
)

// The file is as SWI-Prolog's portray_clause lays it out.
func TestListingLayout(t *testing.T) {
	data, err := os.ReadFile("testdata/listing.pl")
	if err != nil {
		t.Fatal(err)
	}
	text, terms, ops := strings.ReplaceAll(string(data), "\r", ""), newTerms(), NewOperators()
	for reader := NewReader(terms, ops, nil, text); reader.Offset() < len(text)-1; {
		term, err := reader.Read()
		if err != nil {
			t.Fatal(err)
		}
		want := text[term.Span.Start:term.Span.End] + "\n"
		if got := string(PortrayClause(nil, terms, term.Cell, ops)); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestListingOfDeepAndCyclicClauses(t *testing.T) {
	withSmallStack(t)
	const n = 8_000
	for _, around := range [][2]string{{`\+ `, ""}, {"(", ";b)"}, {"(b;", ")"}, {"(", ",b)"}, {"f(", ")"}, {"once((b,", "))"}} {
		terms, term := mustRead(t, "a:- "+strings.Repeat(around[0], n)+"z"+strings.Repeat(around[1], n))
		listing := string(PortrayClause(nil, terms, term, NewOperators()))
		if _, err := ReadTerm(terms, NewOperators(), nil, listing); err != nil || !strings.Contains(listing, "z") {
			t.Errorf("%q: %v", around, err)
		}
	}
	terms, term := solved(t, "(a:-X)-[X=(b,X)]")
	if got := string(PortrayClause(nil, terms, term, NewOperators())); got != "@((a:-S_1), [S_1=(b, S_1)]).\n" {
		t.Errorf("got %s", got)
	}
}
