package syntax

import (
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// A reader holds what the parsers of the two styles share.
type reader struct {
	scanner
	source   *engine.Source
	token    token
	end      int32 // of the token before
	depth    int
	comments []engine.Span
}

// A fault ends the parsing of a clause, by a panic that attempt recovers.
type fault struct {
	token   token
	message string
}

func newReader(source *engine.Source, style Style) *reader {
	r := &reader{scanner: scanner{style: style, text: source.Text}, source: source}
	r.advance()
	return r
}

// advance returns the token in hand, and takes the next.
func (r *reader) advance() token {
	passed := r.token
	for r.token, r.end = r.next(), passed.span.End; r.token.kind == tokenComment; r.token = r.next() {
		r.comments = append(r.comments, r.token.span)
	}
	return passed
}

func (r *reader) accept(sign string) bool {
	found := r.token.is(sign)
	if found {
		r.advance()
	}
	return found
}

func (r *reader) spanFrom(start int32) engine.Span { return engine.Span{Start: start, End: r.end} }

// expected complains of the token in hand.
func (r *reader) expected(what string) *fault {
	const longest = 30
	switch t := r.token; t.kind {
	case tokenFault:
		return &fault{t, t.text}
	case tokenEnd:
		t.span = engine.Span{Start: r.end, End: r.end}
		return &fault{t, "expected " + what + ", found the end of the text"}
	default:
		return &fault{t, "expected " + what + ", found " + wording.Clip(r.text[t.span.Start:t.span.End], longest)}
	}
}

func (f *fault) hinting(hint string) *fault {
	f.message += "; " + hint
	return f
}

func faultAt(span engine.Span, message string) *fault {
	return &fault{token{kind: tokenFault, span: span}, message}
}

// descend counts one more level of nesting.
func (r *reader) descend() {
	if r.depth++; r.depth > MaxDepth {
		panic(faultAt(r.token.span, fmt.Sprintf("this is nested more than %d deep", MaxDepth)))
	}
}

func (r *reader) attempt(parse func()) *fault {
	r.depth = 0
	return scan.Attempt[fault](parse)
}

func (r *reader) diagnostic(f *fault) *engine.Diagnostic {
	return scan.Error(r.source, f.token.span, f.message)
}

// atom returns the token in hand as a node, or nil if it is none.
func (r *reader) atom() *Node {
	n := &Node{Span: r.token.span, Text: r.token.text}
	switch r.token.kind {
	case tokenSymbol:
		n.Kind = Symbol
	case tokenNumber:
		n.Kind = Number
	case tokenString:
		n.Kind = String
	case tokenVariable:
		n.Kind = Variable
	default:
		return nil
	}
	r.advance()
	return n
}

func (r *reader) startsLine(t token) bool { return scan.StartsLine(r.text, int(t.span.Start)) }

func (r *reader) clause() *Clause {
	if r.style == Lisp {
		return r.lispClause()
	}
	return r.prologClause()
}

// checkHead refuses a call inside a head.
func checkHead(head *Node, hint string) {
	if call := head.Find(func(n *Node) bool { return n != head && n.Kind == Call }); call != nil {
		panic(faultAt(call.Span, "expected a term, found a call, which a head cannot hold; "+hint))
	}
}

// ReadFile reads all the clauses of a source, in the style that it starts in.
func ReadFile(source *engine.Source) *File {
	style, known := StyleOf(source.Text)
	if !known && strings.HasSuffix(strings.ToLower(source.Name), Prolog.Ending()) {
		style = Prolog
	}
	return readFile(source, style)
}

func readFile(source *engine.Source, style Style) *File {
	r, file := newReader(source, style), &File{Style: style}
	for r.token.kind != tokenEnd {
		start := r.token.span.Start
		if f := r.attempt(func() { file.Clauses = append(file.Clauses, r.clause()) }); f != nil {
			file.Faults = append(file.Faults, r.diagnostic(f))
			r.skipClause(start)
		}
	}
	file.Comments = r.comments
	return file
}

// skipClause goes on to where the clause after a faulty one seems to start.
func (r *reader) skipClause(start int32) {
	for r.token.kind != tokenEnd {
		opens := r.token.is("(")
		if r.style == Prolog {
			opens = r.token.kind == tokenSymbol && strings.HasSuffix(r.text[:r.end], ")")
		}
		if r.token.span.Start > start && opens && r.startsLine(r.token) || r.advance().is(".") {
			return
		}
	}
}

// typed reads a whole text that the user has typed, in its own style or else in the usual one.
func typed(source *engine.Source, usual Style, parse func(*reader)) (*reader, *fault) {
	style, known := StyleOf(source.Text)
	if !known {
		style = usual
	}
	r := &reader{scanner: scanner{style: style, text: source.Text}, source: source}
	if rest := strings.TrimLeftFunc(r.text, scan.IsBlank); strings.HasPrefix(rest, "?-") {
		r.at = len(r.text) - len(rest) + len("?-")
	}
	r.advance()
	return r, r.attempt(func() {
		if parse(r); r.token.is(".") || r.token.isWord(".") {
			r.advance()
		}
		if r.token.kind != tokenEnd {
			panic(r.surplus())
		}
	})
}

// surplus complains of what follows a typed text that is complete.
func (r *reader) surplus() *fault {
	if r.style == Lisp {
		return r.expected("the end of the text")
	}
	f := r.expected("a comma or the end of the text")
	if r.token.is(":-") || r.token.is("!-") {
		return f.hinting("a clause is added with az")
	}
	return r.withHint(f)
}

func (r *reader) query() *Clause {
	c, start := &Clause{Footed: true}, r.token.span.Start
	if r.style == Prolog {
		r.prologBody(c)
	}
	for r.style == Lisp && r.token.kind != tokenEnd && !r.token.isWord(".") {
		c.Body = append(c.Body, r.lispTerm(active))
	}
	if c.Span = r.spanFrom(start); c.Foot() < 0 {
		panic(r.expected("a goal"))
	}
	return c
}

// ReadQuery reads goals, which may have "?-" before them and a full stop after them.
// The error is an *engine.Diagnostic.
func ReadQuery(source *engine.Source, usual Style) (query *Clause, style Style, err error) {
	r, f := typed(source, usual, func(r *reader) { query = r.query() })
	if f != nil {
		return nil, r.style, r.diagnostic(f)
	}
	return query, r.style, nil
}

// ReadClause reads one clause, whose full stop may be left out. The error is an *engine.Diagnostic.
func ReadClause(source *engine.Source) (clause *Clause, err error) {
	r, f := typed(source, Prolog, func(r *reader) {
		if r.style == Lisp {
			clause = r.lispClause()
		} else {
			clause = r.unendedClause()
		}
	})
	if f != nil {
		return nil, r.diagnostic(f)
	}
	return clause, nil
}

// ReadValue reads back what was printed as a value, or returns nil.
func ReadValue(text string, style Style) (value *Node) {
	r := newReader(&engine.Source{Text: text}, style)
	f := r.attempt(func() {
		if style == Lisp {
			value = r.lispTerm(passive)
		} else {
			value = r.prologExpression()
		}
	})
	if f != nil || r.token.kind != tokenEnd {
		return nil
	}
	return value
}

// Unfinished reports whether a typed text stops inside a bracket or a string, or after a sign that needs more.
func Unfinished(text string, usual Style) bool {
	style, known := StyleOf(text)
	if !known {
		style = usual
	}
	s, open, last := scanner{style: style, text: text}, 0, token{}
	for t := s.next(); t.kind != tokenEnd; t = s.next() {
		switch {
		case t.unended:
			return true
		case t.kind == tokenComment:
			continue
		case t.is("(") || t.is("["):
			open++
		case t.is(")") || t.is("]"):
			open--
		}
		last = t
	}
	return open > 0 || last.is(",") || last.is("&") || last.is(":-") || last.is("!-")
}
