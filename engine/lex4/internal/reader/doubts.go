package reader

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// A Doubt is a part of a definition that is hardly meant as it is read.
type Doubt struct {
	Span    engine.Span
	Message string
}

// Doubts returns those of a definition.
func (d *Definition) Doubts() (doubts []Doubt) {
	if len(d.Bodies) > 1 && d.Supers.Text != "top" {
		message := `\ binds less than ` + string(d.Bodies[0].Args[0].Operator) + ", so this alternative inherits nothing; put the alternatives in brackets"
		doubts = append(doubts, Doubt{d.Bodies[1].Span, message})
	}
	return append(doubts, d.loneVariables()...)
}

// loneVariables finds those that are written once, and seem to be misspelt or to lack their quotes.
func (d *Definition) loneVariables() (doubts []Doubt) {
	const mostCompared = 200
	var variables, attributes []*Expr
	d.Walk(func(e *Expr) {
		if e.Kind == Variable && e.Text[0] != '_' && len(variables) <= mostCompared {
			variables = append(variables, e)
		} else if e.Kind == Pair && e.Args[0].Kind == Variable {
			attributes = append(attributes, &e.Args[0])
		}
	})
	if len(variables) > mostCompared {
		return nil
	}
	for _, v := range variables {
		var others []string
		for _, other := range variables {
			if other != v {
				others = append(others, other.Text)
			}
		}
		switch meant, isNear := wording.Nearest(v.Text, others); {
		case slices.Contains(others, v.Text):
		case isNear && isMisspelling(v.Text, meant):
			doubts = append(doubts, Doubt{v.Span, fmt.Sprintf("the variable %s is written only once; is it the same as %s?", v.Text, meant)})
		case d.Sort == Base || slices.Contains(attributes, v):
			doubts = append(doubts, Doubt{v.Span, fmt.Sprintf("%[1]s is a variable, written only once; the constant is '%[1]s'", v.Text)})
		}
	}
	return doubts
}

// isMisspelling leaves out short names and numbered ones, which are often alike on purpose.
func isMisspelling(name, other string) bool {
	const shortest = 4
	return max(len(name), len(other)) >= shortest && strings.TrimRight(name, "0123456789") != strings.TrimRight(other, "0123456789")
}
