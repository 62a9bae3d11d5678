package swipl

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A writtenText is a source as byrd's own reader sees it. SWI-Prolog gives a
// clause's line; the places of its parts come from laying it over the term there.
type writtenText struct {
	source *engine.Source
	terms  engine.Terms
	spans  []engine.Span // by address
	names  map[int]string
	lines  map[int][]writtenClause

	lastName  string
	lastLine  *writtenClause
	lastFound int
}

type writtenClause struct {
	placed
	whole  engine.Span
	usedBy *engine.Symbols // those of the run that has given it a clause
}

// A placed is a term of a writtenText.
type placed struct {
	term cell
	span engine.Span
}

func newWrittenText(source *engine.Source) *writtenText {
	return &writtenText{
		source: source, terms: engine.Terms{Symbols: engine.NewSymbols()},
		names: map[int]string{}, lines: map[int][]writtenClause{},
	}
}

func readWritten(source *engine.Source, table *syntax.Operators) *writtenText {
	w := newWrittenText(source)
	if !w.readAll(source.Text, table) {
		w.readAll(withoutDicts(source.Text), table)
	}
	return w
}

// readAll adds the clauses on lines that have none yet. It reports whether all could be read.
func (w *writtenText) readAll(text string, table *syntax.Operators) (clean bool) {
	clean = true
	added := map[int]bool{}
	for reader := syntax.NewReader(&w.terms, table, nil, text); ; {
		read, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return clean
		}
		if err != nil {
			clean = false
		} else if line, _ := w.source.Position(read.Span.Start); added[line] || w.lines[line] == nil {
			added[line], w.lines[line] = true, append(w.lines[line], w.keep(read))
		}
	}
}

func (w *writtenText) keep(read syntax.Term) writtenClause {
	w.spans = append(w.spans, make([]engine.Span, len(w.terms.Cells)-len(w.spans))...)
	copy(w.spans[read.Base:], read.Spans)
	for _, v := range read.Vars {
		w.names[v.Cell.Addr()] = v.Name
	}
	return writtenClause{placed: placed{read.Cell, read.Root}, whole: read.Span}
}

var (
	dictTag  = regexp.MustCompile(`\w+\{`)
	dictCall = regexp.MustCompile(`\.[A-Za-z_]`)
)

// withoutDicts turns dicts, and the calls on them, into plain terms of the same length.
func withoutDicts(text string) string {
	text = dictTag.ReplaceAllStringFunc(text, func(tag string) string { return strings.Repeat(" ", len(tag)-1) + "{" })
	return dictCall.ReplaceAllStringFunc(text, func(call string) string { return "^" + call[1:] })
}

func (w *writtenText) arg(p placed, i int) placed {
	first, _ := w.terms.ArgRange(p.term)
	return placed{w.terms.Arg(p.term, i), w.spans[first+i]}
}

func (w *writtenText) is(p placed, arity int, names ...string) bool {
	name, n := recorded.In(&w.terms).Functor(p.term)
	return n == arity && slices.Contains(names, name)
}

// parts divides a clause into its head and what may hold goals.
func (w *writtenText) parts(clause placed) (head placed, bodies []placed, isGrammar bool) {
	head = w.withoutModule(clause)
	if w.is(head, 2, ":-", "-->", "=>") {
		head, bodies, isGrammar = w.arg(head, 0), []placed{w.arg(head, 1)}, w.is(head, 2, "-->")
	}
	switch {
	case !w.is(head, 2, ",") || bodies == nil:
	case isGrammar:
		head, bodies = w.arg(head, 0), append(bodies, w.arg(head, 1))
	default:
		head, bodies = w.arg(head, 0), []placed{w.arg(head, 1), bodies[0]}
	}
	return w.withoutModule(head), bodies, isGrammar
}

func (w *writtenText) withoutModule(p placed) placed {
	for w.is(p, 2, ":") {
		p = w.arg(p, 1)
	}
	return p
}

// place gives a clause its spans. One that cannot be found on its line gets the line.
func (w *writtenText) place(c *engine.Clause, terms *engine.Terms, line int) {
	c.Source, c.Span, c.Spans = w.source, lineSpan(w.source, line), make([]engine.Span, len(c.Cells))
	name, _ := recorded.In(terms).Functor(c.Cells[0])
	candidates := w.lines[line]
	if len(candidates) == 0 {
		return
	}
	i := w.find(candidates, name, terms.Symbols)
	candidates[i].usedBy, c.Span = terms.Symbols, candidates[i].whole
	head, bodies, isGrammar := w.parts(candidates[i].placed)
	o := overlay{w, c, terms, isGrammar}
	o.lay(0, head)
	o.layBody(bodies)
}

// find returns the first of a line's clauses that has a name and is new to a run, or else 0.
func (w *writtenText) find(candidates []writtenClause, name string, run *engine.Symbols) int {
	start := 0
	if name == w.lastName && &candidates[0] == w.lastLine && candidates[w.lastFound].usedBy == run {
		start = w.lastFound // a line may hold a whole table
	}
	i := slices.IndexFunc(candidates[start:], func(written writtenClause) bool {
		head, _, _ := w.parts(written.placed)
		own, _ := recorded.In(&w.terms).Functor(head.term)
		return own == name && written.usedBy != run
	})
	if i < 0 {
		return 0
	}
	w.lastName, w.lastLine, w.lastFound = name, &candidates[0], start+i
	return start + i
}

func placeQuery(c *engine.Clause, terms *engine.Terms, query *engine.Source, table *syntax.Operators) {
	w := newWrittenText(query)
	c.Source, c.Span, c.Spans = query, engine.Span{End: int32(len(query.Text))}, make([]engine.Span, len(c.Cells))
	for _, text := range []string{query.Text, withoutDicts(query.Text)} {
		if read, err := syntax.ReadGoal(&w.terms, table, nil, text); err == nil {
			c.Span = read.Span
			overlay{w, c, terms, false}.layBody([]placed{w.keep(read).placed})
			return
		}
	}
}
