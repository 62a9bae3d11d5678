// Package reader reads LeX4's classes, bases and templates. The Prolog that may
// stand between them is left to Prolog's reader.
package reader

import (
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// Kind tells what an expression is.
type Kind uint8

// The kinds of expression.
const (
	Atom      Kind = iota
	Integer        // Text holds its digits
	String         // Text holds its letters
	Variable       // Text is its name
	Top            // top, or the anonymous variable
	Pair           // Args are the attribute and its value
	Not            // of Args[0]
	Call           // of the template Text, on Args
	Reference      // Args are the class, and perhaps the base
	Chain          // Args are joined from the left, each but the first by its Operator
	Or             // Args are the alternatives
)

// An Operator joins an operand to all that stands before it in a chain.
type Operator string

// The operators.
const (
	Unify          Operator = "&"
	Inherit        Operator = ">:"
	Assign         Operator = ">>:"
	Subtract       Operator = "-"
	IfUnifies      Operator = "&&"
	UnlessUnifies  Operator = "&~"
	IfSubtracts    Operator = "--"
	UnlessSubtract Operator = "-~"
)

// Subtracts reports whether the operator subtracts, or tries to.
func (o Operator) Subtracts() bool { return o == Subtract || o == IfSubtracts || o == UnlessSubtract }

// IsTest reports whether the operator leaves its left side as it is.
func (o Operator) IsTest() bool { return len(o) == 2 && o != Inherit }

// An Expr is an expression. It is no deeper than MaxNesting allows, so code may recurse on it.
type Expr struct {
	Kind     Kind
	From     int32 // where its Operator starts, if that is on its line; else as Span
	Span     engine.Span
	Operator Operator
	Text     string
	Args     []Expr
}

// Walk visits an expression and all inside it, outermost first.
func (e *Expr) Walk(visit func(*Expr)) {
	visit(e)
	for i := range e.Args {
		e.Args[i].Walk(visit)
	}
}

// Joined returns the place of an operand together with its operator.
func (e *Expr) Joined() engine.Span { return engine.Span{Start: e.From, End: e.Span.End} }

// Sort tells what a definition defines. It is the word for it too.
type Sort string

// The sorts of definition.
const (
	Class    Sort = "class"
	Base     Sort = "base"
	Template Sort = "template"
)

// A Definition is one class, base or template, as far as its full stop.
type Definition struct {
	Sort       Sort
	Name       string
	Source     *engine.Source
	Span, Head engine.Span
	Params     []Expr // of a template
	Supers     Expr   // of a class or a base: names in Chains and Ors

	// Bodies are the Chains between the \ signs that stand in no brackets. The
	// first operand of a class's has the Operator Inherit. A template has one body, of any kind.
	Bodies []Expr
}

// Walk visits the expressions of the parameters and the bodies.
func (d *Definition) Walk(visit func(*Expr)) {
	for _, list := range [][]Expr{d.Params, d.Bodies} {
		for i := range list {
			list[i].Walk(visit)
		}
	}
}

// Title names the definition in a message, such as "class noun" or "template stem/1".
func (d *Definition) Title() string {
	title := string(d.Sort) + " " + syntax.QuoteAtom(d.Name)
	if d.Sort == Template {
		title += "/" + strconv.Itoa(len(d.Params))
	}
	return title
}

// OneLine returns the start of a stretch of the definition, with single spaces.
func (d *Definition) OneLine(span engine.Span) string {
	const longest = 400
	return wording.OneLine(d.Source.Text[span.Start:span.End], longest)
}
