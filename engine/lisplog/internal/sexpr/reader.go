package sexpr

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/placed"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// ErrUnfinished is matched by a syntax error that more text could mend.
var ErrUnfinished = errors.New("the expression is not finished")

type unfinished struct{ *engine.Diagnostic }

func (u unfinished) Unwrap() []error { return []error{u.Diagnostic, ErrUnfinished} }

// A Form is one expression that was read.
type Form struct {
	Term engine.Cell
	Span engine.Span
	Vars []machine.NamedVar // with their underscores, as they were first spelt, in that order

	places *placed.Builder
}

// SpanAt returns the place of the term in the cell at addr, or the zero Span for
// a cell that is no part of the form. It is valid until the next Read.
func (f *Form) SpanAt(addr int) engine.Span {
	if f.places == nil {
		return engine.Span{}
	}
	return f.places.SpanAt(addr)
}

// A Reader reads the expressions of a source, one by one, into a store.
type Reader struct {
	// Definers are the words, in lower case, whose forms do not nest. One that starts
	// a line inside another shows that a bracket is missing, even if a later one makes up for it.
	Definers []string

	scanner
	source *engine.Source
	terms  *placed.Builder
	names  *Names

	form  Form
	vars  map[string]engine.Cell
	open  []opening
	items []placed.Term
	// Once a bracket has stayed open to the end of the text, one in the first column starts a new form.
	wary bool
}

// An opening is a bracket or a prefix whose expression is not complete.
type opening struct {
	token
	first int // of its items
	dot   int // the number of the item after its dot, or 0
}

// NewReader returns a reader at the start of a source. names must be those of terms.
func NewReader(source *engine.Source, terms *engine.Terms, names *Names) *Reader {
	return &Reader{scanner: scanner{text: source.Text}, source: source, terms: placed.NewBuilder(terms), names: names, vars: map[string]engine.Cell{}}
}

// Offset returns how many bytes have been read.
func (r *Reader) Offset() int { return r.at }

// RestOfLine passes the text up to the next line end or comment, and returns it.
func (r *Reader) RestOfLine() string {
	rest := r.text[r.at:]
	if end := strings.IndexAny(rest, ";\n"); end >= 0 {
		rest = rest[:end]
	}
	r.at += len(rest)
	return rest
}

// Read returns the next expression, or io.EOF. A syntax error is an
// *engine.Diagnostic, after which reading goes on with a later expression.
func (r *Reader) Read() (Form, error) {
	r.begin()
	return r.expression()
}

// ReadAll returns the list of all the remaining expressions, which share their variables.
func (r *Reader) ReadAll() (Form, error) {
	r.begin()
	var items []placed.Term
	for {
		form, err := r.expression()
		if errors.Is(err, io.EOF) {
			return r.finish(r.list(items, placed.Nowhere(engine.Nil), scan.Span(0, r.at))), nil
		}
		if err != nil {
			return Form{}, err
		}
		items = append(items, placed.Term{Cell: form.Term, Span: form.Span})
	}
}

func (r *Reader) begin() {
	r.terms.Restart()
	r.form = Form{places: r.terms}
	clear(r.vars)
}

func (r *Reader) finish(whole placed.Term) Form {
	r.form.Term, r.form.Span = whole.Cell, whole.Span
	return r.form
}

func (r *Reader) expression() (Form, error) {
	r.open, r.items = r.open[:0], r.items[:0]
	for len(r.open) > 0 || len(r.items) == 0 {
		t := r.next()
		if t.kind == tokenEnd && len(r.open) == 0 {
			return Form{}, io.EOF
		}
		if t.kind == tokenEnd || len(r.open) > 0 && r.startsForm(t) && (r.wary || r.opensDefiner(t) && r.opensDefiner(r.open[0].token)) {
			return Form{}, r.neverClosed(t)
		}
		if fault := r.accept(t); fault != "" {
			return Form{}, r.giveUp(t, fault)
		}
	}
	return r.finish(r.items[0]), nil
}

func (r *Reader) startsForm(t token) bool {
	return t.kind == tokenOpen && scan.StartsLine(r.text, t.start)
}

func (r *Reader) opensDefiner(bracket token) bool {
	ahead := scanner{r.text, bracket.end}
	word := ahead.next()
	return slices.Contains(r.Definers, strings.ToLower(r.text[word.start:word.end]))
}

// accept takes one token, and returns what is wrong with it, if anything.
func (r *Reader) accept(t token) (fault string) {
	switch t.kind {
	case tokenComment:
		return ""
	case tokenInvalid:
		return t.fault
	case tokenClose:
		return r.close(t)
	case tokenDot:
		return r.dot()
	}
	if n := len(r.open); n > 0 && r.open[n-1].dot != 0 && len(r.items) > r.open[n-1].dot {
		return "only one expression may follow the dot of a list"
	}
	if t.kind == tokenOpen || t.kind == tokenPrefix {
		r.open = append(r.open, opening{token: t, first: len(r.items)})
		return ""
	}
	cell, fault := r.atom(t)
	if fault == "" {
		r.add(placed.Term{Cell: cell, Span: t.span()})
	}
	return fault
}

func (r *Reader) dot() (fault string) {
	if len(r.open) == 0 {
		return "a full stop has no meaning outside a list"
	}
	list := &r.open[len(r.open)-1]
	if list.kind != tokenOpen || list.dot != 0 || len(r.items) == list.first {
		return "a dot must stand between the elements of a list and its tail"
	}
	list.dot = len(r.items)
	return ""
}

// close ends one list for a ), and for a ] all of them back to the last [.
func (r *Reader) close(t token) (fault string) {
	if len(r.open) == 0 {
		return fmt.Sprintf("this %c closes no bracket", r.text[t.start])
	}
	for {
		list, tail := r.open[len(r.open)-1], placed.Nowhere(engine.Nil)
		switch {
		case list.kind == tokenPrefix:
			return fmt.Sprintf("an expression must follow the %s", r.text[list.start:list.end])
		case list.dot == len(r.items) && list.dot != 0:
			return "an expression must follow the dot of a list"
		case list.dot != 0:
			tail, r.items = r.items[list.dot], r.items[:list.dot]
		}
		whole := r.list(r.items[list.first:], tail, scan.Span(list.start, t.end))
		r.open, r.items = r.open[:len(r.open)-1], r.items[:list.first]
		r.add(whole)
		if r.text[t.start] == ')' || r.text[list.start] == '[' || len(r.open) == 0 {
			return ""
		}
	}
}

// add completes an expression, and with it the prefixes that wait for one.
func (r *Reader) add(done placed.Term) {
	for len(r.open) > 0 && r.open[len(r.open)-1].kind == tokenPrefix {
		prefix := r.open[len(r.open)-1]
		r.open = r.open[:len(r.open)-1]
		name := placed.Term{Cell: engine.AtomCell(r.names.Intern(prefixName(r.text[prefix.start:prefix.end]))), Span: prefix.span()}
		done = r.list([]placed.Term{name, done}, placed.Nowhere(engine.Nil), engine.Span{Start: name.Span.Start, End: done.Span.End})
	}
	r.items = append(r.items, done)
}

func prefixName(text string) string {
	for _, prefix := range prefixes {
		if prefix.text == text {
			return prefix.name
		}
	}
	return ""
}

// list gives each rest of the list a place that ends before the closing bracket.
func (r *Reader) list(items []placed.Term, tail placed.Term, span engine.Span) placed.Term {
	var inside engine.Span
	if len(items) > 0 {
		inside.End = max(tail.Span.End, items[len(items)-1].Span.End)
	}
	return placed.Term{Cell: r.terms.List(items, tail, inside).Cell, Span: span}
}

func (r *Reader) atom(t token) (cell engine.Cell, fault string) {
	word := r.text[t.start:t.end]
	switch {
	case t.kind == tokenString:
		return r.terms.NewString(unescapeString(word)), ""
	case t.kind == tokenCharacter:
		if code, known := characterCode(word[2:]); known {
			return engine.IntCell(int64(code)), ""
		}
		return 0, "there is no character of this name"
	case isEscaped(word):
		return engine.AtomCell(r.names.Exact(unescapeWord(word))), ""
	case isVariable(word):
		return r.variable(word), ""
	}
	switch classifyNumber(word) {
	case integer:
		return newInteger(r.terms.Terms, word), ""
	case float:
		if f, err := strconv.ParseFloat(word, 64); err == nil {
			return r.terms.NewFloat(f), ""
		}
		return 0, "this number is too large for a float"
	default:
		return engine.AtomCell(r.names.Intern(word)), ""
	}
}

func (r *Reader) variable(name string) engine.Cell {
	if name == Anonymous || name == "_" {
		return r.terms.NewVar()
	}
	key := strings.ToLower(name)
	cell, known := r.vars[key]
	if !known {
		cell = r.terms.NewVar()
		r.vars[key] = cell
		r.form.Vars = append(r.form.Vars, machine.NamedVar{Name: name, Cell: cell})
	}
	return cell
}
