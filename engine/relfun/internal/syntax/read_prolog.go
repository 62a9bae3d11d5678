package syntax

import (
	"strings"

	"github.com/byrd-debugger/byrd/engine"
)

func (r *reader) prologClause() *Clause {
	c := r.unendedClause()
	if !r.accept(".") {
		panic(r.unended(c))
	}
	c.Span.End = r.end
	return c
}

// unended complains of what stands in the place of a clause's full stop.
func (r *reader) unended(c *Clause) *fault {
	f := r.expected("a comma, & or a full stop")
	switch {
	case r.token.kind == tokenSymbol && r.startsLine(r.token):
		return faultAt(engine.Span{Start: r.end, End: r.end}, "expected a full stop at the end of this clause")
	case len(c.Body) == 0 && (r.token.is("&") || r.token.isWord(":=") || r.token.isWord("=")):
		return r.expected(":-, :-& or a full stop").hinting("a function is written f(X) :-& VALUE")
	case len(c.Body) == 0:
		f = r.expected(":-, :-& or a full stop")
	case c.Footed:
		f = r.expected("a full stop after the foot")
	}
	return r.withHint(f)
}

// withHint speaks to the habits of Prolog.
func (r *reader) withHint(f *fault) *fault {
	switch t := r.token; {
	case t.is(";"):
		return f.hinting("RELFUN has no disjunction, and a comment starts with %")
	case t.is("'"):
		return f.hinting(`text stands between double quotes`)
	case t.isWord("="):
		return f.hinting("write P is E to unify, or =(A, B) to compare numbers")
	case t.isWord("=<"):
		return f.hinting("write <=(A, B)")
	case t.isWord("->"):
		return f.hinting("RELFUN has no if-then-else; write a clause for each case")
	case strings.HasSuffix(r.text[:r.end], `\+`):
		return f.hinting("a negation is written naf(GOAL)")
	case t.kind == tokenSymbol && isOperatorSign(t.text):
		return f.hinting("an operator comes before its arguments, as in " + t.text + "(A, B)")
	default:
		return f
	}
}

func isOperatorSign(name string) bool {
	switch name {
	case "+", "-", "*", "/", "<", "<=", "/=", ">", ">=":
		return true
	default:
		return false
	}
}

func (r *reader) unendedClause() *Clause {
	if r.token.is(":-") {
		panic(r.expected("a head").hinting("a file holds only clauses, and no directives"))
	}
	c := &Clause{Head: r.prologApplication()}
	if c.Head.Kind != Call {
		panic(r.expected("(").hinting("a head has round brackets even if it has no arguments"))
	}
	checkHead(c.Head, "a structure has square brackets, as in f[X]")
	switch t := r.token; {
	case t.is("!-"):
		r.advance()
		c.Body = []*Node{{Kind: Symbol, Span: engine.Span{Start: t.span.Start, End: t.span.Start + 1}, Text: Cut}}
		r.prologBody(c)
	case t.is("!") || r.accept(":-"):
		r.prologBody(c)
	}
	c.Span = r.spanFrom(c.Head.Span.Start)
	return c
}

// prologBody reads premises, between which a cut may take the place of the comma, and any foot.
func (r *reader) prologBody(c *Clause) {
	for needed := false; needed || !r.endsPremises(); {
		if !r.acceptCut(c) {
			c.Body = append(c.Body, r.prologExpression())
			if !r.token.is(",") && !r.token.is("!") {
				break
			}
		}
		needed = r.accept(",") && !r.token.is("&")
	}
	if r.accept("&") {
		foot := r.prologExpression()
		if foot.IsSymbol(Cut) {
			panic(faultAt(foot.Span, "expected the foot, which gives the clause its value, found !"))
		}
		c.Footed, c.Body = true, append(c.Body, foot)
		for r.accept(",") || r.token.is("!") {
			if !r.acceptCut(c) {
				panic(r.expected("!").hinting("the foot comes last"))
			}
		}
	}
}

func (r *reader) endsPremises() bool {
	return r.token.kind == tokenEnd || r.token.is(".") || r.token.is("&")
}

func (r *reader) acceptCut(c *Clause) bool {
	found := r.token.is("!")
	if found {
		c.Body = append(c.Body, &Node{Kind: Symbol, Span: r.advance().span, Text: Cut})
	}
	return found
}

func (r *reader) prologExpression() *Node {
	left := r.prologApplication()
	if !r.token.isWord(Is) && !r.token.is(".=") {
		return left
	}
	r.descend()
	defer func() { r.depth-- }()
	op := &Node{Kind: Symbol, Span: r.advance().span, Text: Is}
	right := r.prologExpression()
	return &Node{Kind: Call, Span: r.spanFrom(left.Span.Start), Op: op, Args: []*Node{left, right}}
}

// prologApplication reads a term with all the brackets that follow it.
func (r *reader) prologApplication() *Node {
	defer func(depth int) { r.depth = depth }(r.depth)
	start := r.token.span.Start
	n := r.atom()
	switch {
	case n != nil:
	case r.token.is("["):
		n = &Node{Kind: Symbol, Text: Tup, Span: r.token.span}
	case r.token.is("!"):
		n = &Node{Kind: Symbol, Text: Cut, Span: r.advance().span}
	case r.token.is("("):
		panic(r.expected("a constant, a variable or [").hinting("a call is written f(X) in this style"))
	default:
		panic(r.withHint(r.expected("a constant, a variable or [")))
	}
	for r.token.is("(") || r.token.is("[") {
		r.descend()
		n = r.prologArguments(n)
		n.Span = r.spanFrom(start)
	}
	return n
}

func (r *reader) prologArguments(op *Node) *Node {
	n, closer := &Node{Kind: Call, Op: op}, ")"
	if r.advance().is("[") {
		n.Kind, closer = Structure, "]"
	}
	takesBody := n.Kind == Call && (op.IsSymbol("once") || op.IsSymbol("tupof"))
	for more := !r.token.is(closer) && !r.token.is("|"); more; more = r.accept(",") || takesBody && r.accept("&") {
		n.Args = append(n.Args, r.prologExpression())
	}
	wanted := "a comma, | or " + closer
	if r.accept("|") {
		n.Tail, wanted = r.prologExpression(), closer
	}
	if !r.accept(closer) {
		panic(r.withHint(r.expected(wanted)))
	}
	return n
}
