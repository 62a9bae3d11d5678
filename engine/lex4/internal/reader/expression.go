package reader

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// MaxNesting is how deep brackets, attributes and calls may lie in one another.
// Chains and alternatives may be of any length.
const MaxNesting = 10_000

const maxArguments = 255

// expression reads alternatives.
func (p *parser) expression() Expr {
	first := p.chain()
	if !p.token.is(`\`) {
		return first
	}
	alternatives := []Expr{first}
	for p.accept(`\`) {
		alternatives = append(alternatives, p.chain())
	}
	return p.ending(Expr{Kind: Or, Args: alternatives}, first.Span.Start)
}

// ending gives an expression its place, up to the token just read.
func (p *parser) ending(e Expr, start int32) Expr {
	e.From, e.Span = start, engine.Span{Start: start, End: int32(p.previous.end)}
	return e
}

func (p *parser) chain() Expr {
	first := p.pair()
	if p.operator() == "" {
		return first
	}
	return p.chainOf(p.operands(first))
}

func (p *parser) chainOf(operands []Expr) Expr {
	return p.ending(Expr{Kind: Chain, Args: operands}, operands[0].Span.Start)
}

func (p *parser) operands(first Expr) []Expr {
	var room [8]Expr
	operands := append(room[:0], first)
	for p.operator() != "" {
		operands = append(operands, p.joined(p.operator()))
	}
	return append([]Expr(nil), operands...)
}

func (p *parser) operator() Operator {
	switch o := Operator(p.token.text); o {
	case Unify, Subtract, IfUnifies, UnlessUnifies, IfSubtracts, UnlessSubtract:
		return o
	}
	return ""
}

// joined reads an operand after the sign that is the current token.
func (p *parser) joined(operator Operator) Expr {
	sign := p.token
	p.advance()
	operand := p.pair()
	if operand.Operator = operator; !strings.Contains(p.text[sign.end:operand.Span.Start], "\n") {
		operand.From = int32(sign.start)
	}
	return operand
}

func (p *parser) descend() {
	if p.nesting++; p.nesting > MaxNesting {
		p.fail(p.token.span(), "this expression lies more than %d levels deep", MaxNesting)
	}
}

func (p *parser) pair() Expr {
	p.descend()
	e := p.prefixed()
	if p.accept(":") {
		switch e.Kind {
		case Top:
			e.Kind, e.Text = Atom, p.text[e.Span.Start:e.Span.End]
		case Atom, Integer, Variable, Call:
		default:
			p.fail(e.Span, "an attribute is named by an atom")
		}
		e = p.ending(Expr{Kind: Pair, Args: []Expr{e, p.pair()}}, e.Span.Start)
	}
	p.nesting--
	return e
}

func (p *parser) prefixed() Expr {
	start := int32(p.token.start)
	switch {
	case p.accept("~"):
		excluded := p.primary()
		if excluded.Kind > Variable && excluded.Kind != Call {
			p.fail(excluded.Span, "only a constant can be negated")
		}
		return p.ending(Expr{Kind: Not, Args: []Expr{excluded}}, start)
	case p.accept("@"):
		return p.ending(Expr{Kind: Reference, Args: []Expr{p.referent()}}, start)
	case p.accept("@@"):
		base := p.referent()
		if !p.accept("@") {
			p.want("@ and a class")
		}
		return p.ending(Expr{Kind: Reference, Args: []Expr{p.referent(), base}}, start)
	}
	return p.primary()
}

func (p *parser) referent() Expr {
	e := p.primary()
	if e.Kind == Top {
		e.Kind, e.Text = Atom, "top"
	}
	return e
}

func (p *parser) primary() Expr {
	start := int32(p.token.start)
	switch {
	case p.atNextDefinition():
		p.want("a value")
	case p.accept("("):
		return p.ending(p.bracketed(), start)
	case p.accept("#"):
		p.descend()
		call := Expr{Kind: Call, Text: p.name(Template), Args: p.arguments()}
		p.nesting--
		return p.ending(call, start)
	case p.accept("$") && p.token.kind != tokenString:
		p.want("a string in double quotes")
	case p.token.is("-") && p.pos < len(p.text) && scan.IsDigit(rune(p.text[p.pos])):
		p.advance()
		negative := p.constant()
		negative.Text = "-" + negative.Text
		return p.ending(negative, start)
	case p.token.text == "+" || p.token.is("-"): // the values of binary features
		p.advance()
		return p.ending(Expr{Kind: Atom, Text: p.previous.text}, start)
	}
	return p.ending(p.constant(), start)
}

func (p *parser) bracketed() Expr {
	e := p.expression()
	if p.token.is(string(Inherit)) || p.token.is(string(Assign)) {
		p.fail(p.token.span(), "%s cannot stand inside brackets", p.token.text)
	}
	if !p.accept(")") {
		p.want("a closing bracket")
	}
	return e
}

// constant reads a variable too.
func (p *parser) constant() Expr {
	e := Expr{Text: p.unquoted()}
	switch kind := p.token.kind; {
	case e.Text == "top" && p.token.isName(), e.Text == "_" && kind == tokenVariable:
		e.Kind = Top
	case kind == tokenVariable:
		e.Kind = Variable
	case kind == tokenString:
		e.Kind = String
	case kind == tokenInteger:
		e.Kind = Integer
	case !p.token.isName():
		p.want("a value")
	}
	if p.advance(); e.Kind == Atom && p.token.is("(") && p.token.start == p.previous.end {
		p.fail(p.previous.span(), "a value has no arguments; a template is called as # %s(...)", p.previous.text)
	}
	if e.Kind == Integer && p.token.text == "." && p.token.kind == tokenOther {
		p.fail(p.previous.span(), "LeX4 has whole numbers only")
	}
	return e
}

// arguments reads those of a template, after its name.
func (p *parser) arguments() []Expr {
	if !p.token.is("(") {
		return nil
	}
	if p.token.start != p.previous.end {
		p.fail(p.token.span(), "no space may stand between a template's name and its bracket")
	}
	var args []Expr
	for p.advance(); len(args) == 0 || p.accept(","); {
		if args = append(args, p.expression()); len(args) > maxArguments {
			p.fail(p.previous.span(), "a template has at most %d parameters", maxArguments)
		}
	}
	if !p.accept(")") {
		p.want("a comma or a closing bracket")
	}
	return args
}

// unquoted returns the text that the current token stands for. Escapes are Prolog's.
func (p *parser) unquoted() string {
	t := p.token
	if t.kind != tokenQuoted && t.kind != tokenString {
		return t.text
	}
	if quote := t.text[:1]; !strings.Contains(t.text, `\`) {
		return strings.ReplaceAll(t.text[1:len(t.text)-1], quote+quote, quote)
	}
	terms := &engine.Terms{Symbols: engine.NewSymbols()}
	read, err := syntax.ReadTerm(terms, syntax.OperatorsFrom(nil), &syntax.Flags{DoubleQuotes: syntax.AsAtom}, t.text)
	if err != nil {
		p.fail(t.span(), "%v", err)
	}
	return terms.Symbols.Name(read.Cell.Symbol())
}
