package sexpr

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// WriteOptions say how to write a term. The zero value writes it whole, so that it reads back.
type WriteOptions struct {
	// Plain leaves out the quotes of strings and the bars of symbols.
	Plain bool
	// Limit is the number of characters near which the term is cut short. 0 is no limit.
	Limit int
	// NameOf names the unbound variable at an address. One that has no name is
	// written ID if it is shown once, and else gets a name from its address.
	NameOf func(addr int) string
	// OwnName, if not nil, may give such a variable a name, unless another has that.
	OwnName func(addr int) string
	// Names, if not nil, are those that will read the text: a symbol that they
	// would take for another spelling is put between bars.
	Names *Names
}

const (
	// leastRoom is the least that a nested list or a text gets under a limit.
	leastRoom = 12
	// hugeCells is the size of an integer whose digits take too long to work out under a limit.
	hugeCells = 256
	// trustedPairs is how many pairs are written before the writer looks out for cycles.
	trustedPairs = 1 << 12
	unlimited    = math.MaxInt / 2
)

// Format returns a term on one line. A structure is written as the list of its
// name and arguments. Where a cyclic term comes back to itself, "…" stands.
func Format(terms *engine.Terms, term engine.Cell, options WriteOptions) string {
	w := writer{terms: terms, WriteOptions: options}
	if !w.write(term) {
		w = writer{terms: terms, WriteOptions: options, shares: options.Limit > 0}
		if !w.shares {
			w.onPath = map[engine.Cell]bool{}
		}
		w.write(term)
	}
	return w.nameAnonymous()
}

type writer struct {
	WriteOptions
	terms *engine.Terms
	text  []byte
	chars int
	lists []openList

	// A first attempt writes the whole term, and gives up if that is long. The
	// second shares out the limit, or else watches for cycles.
	shares bool
	onPath map[engine.Cell]bool
	path   []engine.Cell

	unnamed []unnamedVar
	owners  map[string]int // of the names shown so far, by address
}

// An openList is a list or a structure whose closing bracket is still to come.
type openList struct {
	rest    engine.Cell   // the pairs still to be written
	args    []engine.Cell // or the arguments
	started bool
	end     int // the count of characters at which it is cut short
	path    int // the length of the path outside it
}

type unnamedVar struct{ offset, addr int }

func (w *writer) put(text string) {
	w.text = append(w.text, text...)
	w.chars += utf8.RuneCountInString(text)
}

// write reports false if a first attempt gives up.
func (w *writer) write(term engine.Cell) bool {
	end := unlimited
	if w.Limit > 0 {
		end = w.Limit
	}
	w.begin(term, end)
	for steps := 0; len(w.lists) > 0; steps++ {
		if !w.shares && w.onPath == nil && (w.chars > end || w.Limit == 0 && steps > trustedPairs) {
			return false
		}
		w.advance(&w.lists[len(w.lists)-1])
	}
	return true
}

// begin writes an atom, or the start of anything else.
func (w *writer) begin(c engine.Cell, end int) {
	c = w.terms.Deref(c)
	for budget := leastRoom; budget > 0; budget-- {
		prefix, quoted := w.prefixOf(c)
		if prefix == "" {
			break
		}
		w.put(prefix)
		c = quoted
	}
	switch {
	case !c.IsCompound():
		w.atom(c, max(end-w.chars, leastRoom))
	case w.onPath[c]:
		w.put(wording.Ellipsis)
	case c.Kind() == engine.Pair:
		w.put("(")
		w.lists = append(w.lists, openList{rest: c, end: end, path: len(w.path)})
	default:
		w.put("(")
		w.symbol(w.terms.Header(c).Name(), leastRoom+end)
		w.lists = append(w.lists, openList{rest: engine.Nil, args: w.terms.Args(c), started: true, end: end, path: len(w.path)})
		w.enter(c)
	}
}

// prefixOf returns the prefix that c can be written with, and the term after it.
func (w *writer) prefixOf(c engine.Cell) (string, engine.Cell) {
	if c.Kind() != engine.Pair {
		return "", 0
	}
	head, rest := w.terms.Arg(c, 0), w.terms.Arg(c, 1)
	if head.Kind() != engine.Atom || rest.Kind() != engine.Pair || w.terms.Arg(rest, 1) != engine.Nil {
		return "", 0
	}
	quoted := w.terms.Arg(rest, 0)
	for _, prefix := range prefixes {
		if prefix.name != w.terms.Symbols.Name(head.Symbol()) || prefix.name == Function { // too likely a word of the program's own
			continue
		}
		if prefix.name == Unquote && quoted.Kind() == engine.Atom && strings.HasPrefix(w.terms.Symbols.Name(quoted.Symbol()), "@") {
			break
		}
		return prefix.text, quoted
	}
	return "", 0
}

func (w *writer) enter(c engine.Cell) {
	if w.onPath != nil {
		w.onPath[c], w.path = true, append(w.path, c)
	}
}

// advance writes the next part of the innermost list.
func (w *writer) advance(list *openList) {
	if list.rest == engine.Nil && len(list.args) == 0 {
		w.put(")")
		for _, c := range w.path[list.path:] {
			delete(w.onPath, c)
		}
		w.lists, w.path = w.lists[:len(w.lists)-1], w.path[:list.path]
		return
	}
	if list.started {
		w.put(" ")
	}
	list.started = true
	var element engine.Cell
	switch {
	case w.shares && w.chars+len(w.lists) >= list.end || w.onPath[list.rest]:
		w.put(wording.Ellipsis)
		list.rest, list.args = engine.Nil, nil
		return
	case len(list.args) > 0:
		element, list.args = list.args[0], list.args[1:]
	case list.rest.Kind() == engine.Pair:
		w.enter(list.rest)
		element, list.rest = w.terms.Arg(list.rest, 0), w.terms.Arg(list.rest, 1)
	default:
		w.put(". ")
		element, list.rest = list.rest, engine.Nil
	}
	w.begin(element, w.endOfElement(list))
}

// endOfElement keeps room for the next few elements, so that one long argument
// does not hide the others.
func (w *writer) endOfElement(list *openList) int {
	const sharers = 5
	if !w.shares {
		return list.end
	}
	room, long := list.end-w.chars, 1
	for rest, n := list.rest, 0; rest.Kind() == engine.Pair && n < sharers; rest, n = w.terms.Arg(rest, 1), n+1 {
		if w.terms.Arg(rest, 0).IsCompound() {
			long++
		} else {
			room -= leastRoom / 2
		}
	}
	return min(list.end, w.chars+max(room/long, leastRoom))
}

func (w *writer) atom(c engine.Cell, room int) {
	switch {
	case c.IsVar():
		w.variable(c.Addr())
	case c.Kind() == engine.Atom:
		w.symbol(c.Symbol(), room)
	case c.Kind() == engine.Int:
		w.put(strconv.FormatInt(c.Int(), 10))
	case c.Kind() != engine.Boxed:
		w.put("?")
	case w.terms.BoxKind(c) == engine.String:
		w.quoted(wording.Clip(w.terms.Text(c), room), '"')
	case w.terms.BoxKind(c) == engine.Float:
		w.put(formatFloat(w.terms.Float(c)))
	case w.terms.BoxKind(c) == engine.Rational:
		w.put(wording.Clip(w.terms.Rational(c).String(), room))
	case w.terms.Header(c).Arity() > max(hugeCells, room):
		w.put(fmt.Sprintf("%s(an integer of %d bits)", wording.Ellipsis, w.terms.Integer(c).BitLen()))
	default:
		w.put(wording.Clip(w.terms.Integer(c).String(), room))
	}
}

func (w *writer) variable(addr int) {
	if w.NameOf != nil {
		if name := w.NameOf(addr); name != "" {
			w.claim(name, addr)
			w.put(name)
			return
		}
	}
	w.unnamed = append(w.unnamed, unnamedVar{len(w.text), addr})
	w.chars += len(Anonymous)
}

// claim reports whether a name is that of just this variable, so far.
func (w *writer) claim(name string, addr int) bool {
	if w.owners == nil {
		w.owners = map[string]int{}
	}
	if _, taken := w.owners[name]; !taken {
		w.owners[name] = addr
	}
	return w.owners[name] == addr
}

// nameFor names a variable that NameOf has not, and that is shown so many times.
func (w *writer) nameFor(addr, count int) string {
	if w.OwnName != nil {
		if name := w.OwnName(addr); name != "" && w.claim(name, addr) {
			return name
		}
	}
	if count == 1 {
		return Anonymous
	}
	return "_g" + strconv.Itoa(addr)
}

// nameAnonymous returns the text, with the variables that had no name put in.
func (w *writer) nameAnonymous() string {
	if len(w.unnamed) == 0 {
		return string(w.text)
	}
	counts := map[int]int{}
	for _, v := range w.unnamed {
		counts[v.addr]++
	}
	var text strings.Builder
	done := 0
	for _, v := range w.unnamed {
		text.Write(w.text[done:v.offset])
		text.WriteString(w.nameFor(v.addr, counts[v.addr]))
		done = v.offset
	}
	text.Write(w.text[done:])
	return text.String()
}
