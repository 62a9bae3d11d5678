package reader

import (
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// A parser reads one definition. It gives up by panicking with a *engine.Diagnostic.
type parser struct {
	scanner
	source   *engine.Source
	token    token
	previous token
	nesting  int
}

// StartsDefinition reports whether the statement at an offset is LeX4's, and not Prolog's.
func StartsDefinition(text string, offset int) bool {
	s := scanner{text, offset}
	first, second := s.next(), s.next()
	switch {
	case first.is("#"):
		return true
	case !first.isName():
		return false
	case second.is("::") || second.is(":<") || second.is(":<<"):
		return true
	case second.isName() || second.kind == tokenVariable || second.kind == tokenInteger || second.kind == tokenUnclosed:
		third := s.next()
		return isKeyword(first) || third.is(":<") || third.is(":<<")
	}
	return false
}

func isKeyword(t token) bool { return t.text == string(Class) || t.text == string(Base) }

// Read reads the definition that StartsDefinition has found, and returns the
// offset after it. With a syntax error, that is where the next statement seems to start.
func Read(source *engine.Source, offset int) (definition *Definition, end int, fault *engine.Diagnostic) {
	p := &parser{scanner: scanner{source.Text, offset}, source: source}
	p.advance()
	start := p.token.start
	if fault = scan.Attempt[engine.Diagnostic](func() { definition = p.definition() }); fault != nil {
		return nil, p.skipStatement(start), fault
	}
	return definition, int(definition.Span.End), nil
}

func (p *parser) advance() { p.previous, p.token = p.token, p.next() }

func (p *parser) accept(sign string) bool {
	found := p.token.is(sign)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) fail(span engine.Span, format string, args ...any) {
	panic(scan.Error(p.source, span, fmt.Sprintf(format, args...)))
}

// want says what should have stood in the current token's place.
func (p *parser) want(what string) {
	const longest = 30
	switch t := p.token; {
	case t.kind == tokenUnclosed && t.text[0] == '/':
		p.fail(scan.Span(t.start, t.start+2), "this comment is never closed")
	case t.kind == tokenUnclosed:
		p.fail(t.span(), "this quote is not closed on its line; inside quotes, write the quote twice")
	case t.kind == tokenEOF || p.atNextDefinition():
		p.fail(p.previous.span(), "%s is missing after this", what)
	case t.kind == tokenEnd:
		p.fail(t.span(), "%s is missing before the full stop", what)
	case t.kind == tokenOther && strings.ContainsFunc(t.text, scan.IsTypographicQuote):
		p.fail(t.span(), scan.TypographicQuote)
	default:
		p.fail(t.span(), "expected %s, but found %.*s%s", what, longest, t.text, hintAt(t.text))
	}
}

// hintAt returns the end of a message about a sign from another notation, or "".
func hintAt(sign string) string {
	switch sign {
	case ",":
		return "; & joins attributes and superclasses"
	case "|", ";", "/":
		return `; \ divides alternatives`
	case "[", "{":
		return "; a structure is written (a: 1 & b: 2)"
	case "=":
		return "; an attribute is written a: 1"
	case ":<", ":<<", ">", ">:", ">>", ">>:":
		return "; the forms are class NAME :< SUPERS >: EXPRESSION and base NAME :<< SUPERS >>: EXPRESSION"
	default:
		return ""
	}
}

// atNextDefinition reports whether a line starts at the current token that can only begin a new statement.
func (p *parser) atNextDefinition() bool {
	if at := p.token.start; at == 0 || p.text[at-1] != '\n' {
		return false
	}
	line := p.text[p.token.start:]
	line = line[:scan.Line(line)]
	return isKeyword(p.token) && StartsDefinition(line, 0) || p.token.is("#") && strings.Contains(line, "::") || strings.HasPrefix(line, ":-")
}

func (p *parser) skipStatement(start int) int {
	for ; p.token.kind != tokenEnd && p.token.kind != tokenEOF; p.advance() {
		switch {
		case p.token.start > start && p.atNextDefinition():
			return p.token.start
		case p.token.kind == tokenUnclosed && strings.HasSuffix(strings.TrimSpace(p.token.text), "."):
			return p.token.end
		}
	}
	return p.token.end
}

func (p *parser) definition() *Definition {
	first := p.token
	d := &Definition{Source: p.source, Sort: Sort(first.text)}
	switch p.advance(); {
	case first.is("#"):
		p.template(d)
	case d.Sort == Class:
		p.subclass(d, ":<", Inherit)
	case d.Sort == Base:
		p.subclass(d, ":<<", Assign)
	default:
		p.fail(first.span(), "a definition starts with class, base or #")
	}
	switch {
	case p.token.kind == tokenEnd:
	case p.token.kind == tokenEOF || p.atNextDefinition():
		p.want("a full stop")
	default:
		p.want("an operator or a full stop")
	}
	d.Head.Start, d.Span = int32(first.start), scan.Span(first.start, p.token.end)
	return d
}

func (p *parser) name(sort Sort) string {
	if p.token.kind == tokenVariable {
		p.fail(p.token.span(), "a name that starts with a capital letter needs quotes: '%s'", p.token.text)
	}
	if !p.token.isName() && p.token.kind != tokenInteger {
		p.want("the name of a " + string(sort))
	}
	name := p.unquoted()
	p.advance()
	return name
}

func (p *parser) template(d *Definition) {
	d.Sort, d.Name = Template, p.name(Template)
	d.Params = p.arguments()
	if d.Head.End = int32(p.previous.end); !p.accept("::") {
		p.want("::")
	}
	d.Bodies = []Expr{p.expression()}
}

// subclass reads a class or a base, after its keyword.
func (p *parser) subclass(d *Definition, opener string, closer Operator) {
	d.Name = p.name(d.Sort)
	if d.Sort == Class && d.Name == "top" {
		p.fail(p.previous.span(), "top is the most general class, and cannot be defined")
	}
	if d.Head.End = int32(p.previous.end); !p.accept(opener) {
		p.want(opener + " and the superclasses")
	}
	d.Supers = p.expression()
	d.Supers.Walk(p.checkSuper)
	if !p.token.is(string(closer)) {
		p.want(string(closer) + " after the superclasses")
	}
	for more := true; more; more = p.token.is(`\`) {
		d.Bodies = append(d.Bodies, p.chainOf(p.operands(p.joined(closer))))
	}
}

func (p *parser) checkSuper(e *Expr) {
	switch {
	case e.Kind == Variable:
		p.fail(e.Span, "a name that starts with a capital letter needs quotes: '%s'", e.Text)
	case e.Kind == Integer:
		e.Kind = Atom
	case e.Kind == Top:
		e.Kind, e.Text = Atom, "top"
	case e.Kind != Atom && e.Kind != Chain && e.Kind != Or, e.Operator != "" && e.Operator != Unify:
		p.fail(e.Joined(), `superclasses are names, joined by & and \`)
	}
}

// All returns the definitions of a source that can be read.
func All(source *engine.Source) []*Definition {
	var definitions []*Definition
	for offset := 0; offset < len(source.Text); {
		if !StartsDefinition(source.Text, offset) {
			offset = prologEnd(source.Text, offset)
			continue
		}
		var d *Definition
		if d, offset, _ = Read(source, offset); d != nil {
			definitions = append(definitions, d)
		}
	}
	return definitions
}

// At returns the definition that holds an offset, or nil.
func At(source *engine.Source, offset int32) *Definition {
	for start := 0; start < len(source.Text); {
		end := statementEnd(source.Text, start)
		if end > int(offset) {
			return within(source, start, offset)
		}
		start = end
	}
	return nil
}

// within goes on past a definition that lacks its full stop.
func within(source *engine.Source, start int, offset int32) (d *Definition) {
	for start <= int(offset) && StartsDefinition(source.Text, start) {
		d, start, _ = Read(source, start)
	}
	return d
}
