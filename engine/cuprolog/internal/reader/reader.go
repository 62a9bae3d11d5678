// Package reader reads cu-Prolog's clauses, questions and commands.
package reader

import (
	"cmp"
	"io"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// A Kind tells what an Item is.
type Kind uint8

// The kinds of item.
const (
	Clause    Kind = iota
	Question       // after :- or ?-
	Transform      // after @; it has only a Constraint
	Command        // a line that starts with %, # or a double quote
)

// An Item is one entry of a program.
type Item struct {
	Kind Kind
	Span engine.Span

	Head             placed.Term
	Body, Constraint []placed.Term
	Vars             []machine.NamedVar // in the order of their first occurrence, without _
	Places           *placed.Builder

	Command, Args string // as ParseCommand gives them
}

// A Reader reads the items of a source. The store's cells may move between items.
type Reader struct {
	scanner
	source *engine.Source
	terms  *engine.Terms

	token      token
	previous   engine.Span
	item       Item
	variables  map[string]engine.Cell
	nesting    int
	unfinished bool // the fault is that the text has ended
}

// New returns a reader that appends what it reads to terms.
func New(source *engine.Source, terms *engine.Terms) *Reader {
	return &Reader{scanner: scanner{text: source.Text}, source: source, terms: terms, variables: map[string]engine.Cell{}}
}

// Read returns the next item, or io.EOF. Any other error is a
// *engine.Diagnostic, and the next Read goes on after the faulty clause.
func (r *Reader) Read() (Item, error) {
	if item, found := r.command(); found {
		return item, nil
	}
	if r.pos == len(r.text) {
		return Item{}, io.EOF
	}
	item, err := r.parse(func() {
		if r.clause(); r.token.kind != tokenStop {
			r.missingStop()
		}
	})
	if err != nil {
		r.recover(item.Span)
	}
	return item, err
}

// ReadClause reads a typed clause, which needs no full stop.
func ReadClause(source *engine.Source, terms *engine.Terms) (Item, error) {
	r := New(source, terms)
	return r.parseAll(r.clause)
}

// ReadQuestion reads a typed question, which needs neither its neck nor a full stop.
func ReadQuestion(source *engine.Source, terms *engine.Terms) (Item, error) {
	r := New(source, terms)
	return r.parseAll(r.question)
}

// ReadTerm reads a text that is one term, as the Head of an item.
func ReadTerm(source *engine.Source, terms *engine.Terms) (Item, error) {
	r := New(source, terms)
	return r.parseAll(func() { r.item.Head = r.term(bracketPriority) })
}

// Unfinished reports whether a typed text breaks off where more must come. Only a rule needs its full stop.
func Unfinished(text string) bool {
	r := New(&engine.Source{Text: text}, &engine.Terms{Symbols: engine.NewSymbols()})
	_, err := r.parseAll(func() {
		if r.token.kind == tokenEOF {
			return
		}
		if r.question(); r.accept(":-") {
			if r.bodyAndConstraint(); r.token.kind != tokenStop {
				r.missingStop()
			}
		}
	})
	return err != nil && r.unfinished
}

func (r *Reader) parseAll(read func()) (Item, error) {
	return r.parse(func() {
		read()
		end := r.previous
		if r.token.kind == tokenStop {
			end = r.token.span
			if r.advance(); r.token.kind != tokenEOF {
				r.fail(r.token.span, "there is more text after the full stop; join goals with a comma")
			}
		}
		if r.token.kind != tokenEOF {
			r.unexpected("a comma is missing")
		}
		r.token.span = end
	})
}

// parse runs read, which leaves the item's last token as the current one.
func (r *Reader) parse(read func()) (Item, error) {
	r.item, r.nesting = Item{Places: placed.NewBuilder(r.terms)}, 0
	clear(r.variables)
	r.advance()
	r.item.Span = r.token.span
	if fault := scan.Attempt[engine.Diagnostic](read); fault != nil {
		return Item{Span: r.item.Span}, fault
	}
	r.item.Span.End = r.token.span.End
	return r.item, nil
}

func (r *Reader) advance() {
	r.previous = r.token.span
	for r.token = r.next(); r.token.kind == tokenComment; {
		r.token = r.next()
	}
}

func (r *Reader) accept(punctuation string) bool {
	accepted := r.token.is(punctuation)
	if accepted {
		r.advance()
	}
	return accepted
}

func (r *Reader) fail(span engine.Span, message string) {
	panic(scan.Error(r.source, span, message))
}

func (r *Reader) unexpected(lack string) {
	switch r.token.kind {
	case tokenFault:
		r.fail(r.token.span, r.token.text)
	case tokenEOF:
		r.unfinished = true
		r.fail(engine.Span{Start: r.previous.End, End: r.previous.End}, lack+" at the end")
	default:
		r.fail(r.token.span, cmp.Or(r.habit(), lack+" before this"))
	}
}

// habit says what to do about a token that Prolog would take, or returns "".
func (r *Reader) habit() string {
	switch before := r.text[r.previous.Start:r.previous.End]; {
	case before == "dynamic" || before == "discontiguous":
		return "cu-Prolog has no declarations; any predicate may be changed, and its clauses may stand anywhere"
	case r.token.kind != tokenSymbol || infix(r.token.text).Priority > 0 || prefix(r.token.text).Priority > 0:
		return ""
	case r.token.text == "->" || r.token.text == "*->":
		return "cu-Prolog has no if-then-else; write a clause for each case"
	case r.token.text == "-->":
		return "cu-Prolog has no grammar rules; give each predicate its two lists"
	default:
		return r.token.text + " is no operator in cu-Prolog"
	}
}

func (r *Reader) clause() {
	if r.token.is(":-") || r.token.is("?-") || r.startsTransform() {
		r.question()
		return
	}
	r.item.Head = r.term(argPriority)
	switch kind := r.item.Head.Cell.Kind(); {
	case kind != engine.Atom && kind != engine.Struct:
		r.fail(r.item.Head.Span, "a clause starts with a predicate's name, and that with a small letter")
	case r.token.is(","):
		r.fail(r.token.span, "a clause has one head; a question starts with :-")
	case r.accept(":-"):
		r.bodyAndConstraint()
	default:
		r.constraint()
	}
}

func (r *Reader) startsTransform() bool { return r.token.kind == tokenSymbol && r.token.text == "@" }

func (r *Reader) question() {
	if r.startsTransform() {
		r.advance()
		r.item.Kind, r.item.Constraint = Transform, r.goals()
		return
	}
	if !r.accept(":-") {
		r.accept("?-")
	}
	if r.token.kind == tokenEOF && !r.previous.Known() {
		r.fail(r.token.span, "the goal is empty")
	}
	r.item.Kind = Question
	r.bodyAndConstraint()
}

func (r *Reader) bodyAndConstraint() {
	if !r.token.is(";") && r.token.kind != tokenStop {
		r.item.Body = r.goals()
	}
	r.constraint()
}

func (r *Reader) constraint() {
	if r.accept(";") && r.token.kind != tokenStop {
		r.item.Constraint = r.goals()
	}
	if r.token.is(";") {
		r.fail(r.token.span, "a clause has one semicolon, before its constraint; a choice is written or(A,B)")
	}
}

// goals takes the brackets off a conjunction.
func (r *Reader) goals() (goals []placed.Term) {
	for _, written := range r.sequence() {
		goals = append(goals, r.item.Places.Conjuncts(written)...)
	}
	for _, goal := range goals {
		if goal.Cell.Kind() == engine.Int || goal.Cell.Kind() == engine.Boxed {
			r.fail(goal.Span, "a number or a string is no goal")
		}
	}
	return goals
}

func (r *Reader) missingStop() {
	if r.token.kind != tokenFault && strings.Contains(r.text[r.previous.End:r.token.span.Start], "\n") {
		r.fail(engine.Span{Start: r.previous.End, End: r.previous.End}, "a full stop or a comma is missing here")
	}
	r.unexpected("a full stop or a comma is missing")
}

// recover skips the rest of a faulty clause: up to a full stop, or to a name at the start of a line.
func (r *Reader) recover(start engine.Span) {
	for ; r.token.kind != tokenEOF && r.token.kind != tokenStop; r.advance() {
		if r.token.kind == tokenName && scan.StartsLine(r.text, int(r.token.span.Start)) && r.token.span != start {
			r.pos = int(r.token.span.Start)
			return
		}
	}
}
