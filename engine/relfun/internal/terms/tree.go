package terms

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/relfun/internal/syntax"
)

// mostShared bounds the compounds of a term that is small in its store, and immense when written out.
const mostShared = 1 << 20

// A grower turns a term into a tree for the printer. Terms may be of any depth, or cyclic.
type grower struct {
	*engine.Terms
	nameOf    func(addr int) string
	room      int // about how many more characters are wanted
	steps     []step
	compounds int                  // so far
	above     map[engine.Cell]bool // the compounds around the one in hand
}

// A step adds one part to a node, or else leaves it.
type step struct {
	cell  engine.Cell
	node  *syntax.Node
	parts Parts
	next  int // 0 is the operator
}

// Tree returns as much of a term as the options ask for.
func Tree(t *engine.Terms, term engine.Cell, options engine.FormatOptions) *syntax.Node {
	g := grower{Terms: t, nameOf: options.NameOf, room: options.Limit, above: map[engine.Cell]bool{}}
	if g.room == 0 {
		g.room = math.MaxInt / 2
	}
	root := g.start(term)
	for len(g.steps) > 0 {
		if g.grow(); g.compounds > max(len(t.Cells), mostShared) {
			g.room = 0
		}
	}
	return root
}

func verbatim(text string) *syntax.Node { return &syntax.Node{Kind: syntax.Verbatim, Text: text} }

// start returns the node of a term, and leaves a step for its parts.
func (g *grower) start(c engine.Cell) *syntax.Node {
	if c = Shown(g.Terms, c); g.above[c] {
		return verbatim(wording.Ellipsis)
	}
	parts, isCompound := Split(g.Terms, c, max(g.room, 0)/2+1)
	if !isCompound {
		return g.atom(c)
	}
	g.compounds++
	n := &syntax.Node{Kind: syntax.Structure, Args: make([]*syntax.Node, 0, len(parts.Args))}
	if parts.IsCall {
		n.Kind = syntax.Call
	}
	g.steps, g.above[c] = append(g.steps, step{cell: c, node: n, parts: parts}), true
	return n
}

func (g *grower) grow() {
	top := &g.steps[len(g.steps)-1]
	n, parts, i := top.node, top.parts, top.next-1
	top.next++
	switch last := len(parts.Args); {
	case i < 0 && parts.Op == 0:
		if n.Op = syntax.NewSymbol(parts.Name); !n.IsList() {
			g.room -= len(parts.Name)
		}
	case i < 0 && g.room < 0 && parts.Op.IsCompound():
		n.Op = verbatim(wording.Ellipsis)
	case i < 0:
		g.room--
		n.Op = g.start(parts.Op)
	case i < last && g.room <= 0 && !n.Op.IsSymbol(syntax.Is):
		n.Args, top.next = append(n.Args, verbatim(wording.Ellipsis)), last+2
	case i < last && g.room <= 0:
		n.Args = append(n.Args, verbatim(wording.Ellipsis))
	case i < last:
		g.room -= 2
		n.Args = append(n.Args, g.start(parts.Args[i]))
	case i > last || parts.Tail == engine.Nil:
		delete(g.above, top.cell)
		g.steps = g.steps[:len(g.steps)-1]
	case parts.Tail.Kind() == engine.Pair || parts.Tail == top.cell || g.room <= 0 && parts.Tail.IsCompound():
		n.Tail = verbatim(wording.Ellipsis)
	default:
		g.room -= 2
		n.Tail = g.start(parts.Tail)
	}
}

func (g *grower) atom(c engine.Cell) *syntax.Node {
	n := &syntax.Node{Kind: syntax.Number}
	switch {
	case c.IsVar():
		n = g.variable(c)
		g.room -= len(n.Text)
		return n
	case c.Kind() == engine.Atom:
		n.Kind, n.Text = syntax.Symbol, g.Symbols.Name(c.Symbol())
	case c.Kind() == engine.Int:
		n.Text = strconv.FormatInt(c.Int(), 10)
	case c.Kind() != engine.Boxed:
		return verbatim(wording.Ellipsis)
	case g.BoxKind(c) == engine.String:
		n.Kind, n.Text = syntax.String, g.Text(c)
	default:
		n.Text = g.boxedNumber(c)
	}
	const least = 24
	n.Text = wording.Clip(n.Text, max(g.room, least))
	g.room -= len(n.Text)
	return n
}

func (g *grower) boxedNumber(c engine.Cell) string {
	const manyCells = 2000
	switch kind := g.BoxKind(c); {
	case kind == engine.Float:
		return syntax.FloatText(g.Float(c))
	case len(g.Args(c)) > max(g.room, manyCells): // its digits would take long to work out
		return wording.Ellipsis
	case kind == engine.Rational:
		return g.Rational(c).RatString()
	default:
		return g.Integer(c).String()
	}
}

// variable leaves a name alone unless it is that of a variable in one of the styles.
func (g *grower) variable(c engine.Cell) *syntax.Node {
	name := ""
	if g.nameOf != nil {
		name = g.nameOf(c.Addr())
	}
	isOdd := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '-' }
	switch first, _ := utf8.DecodeRuneInString(name); {
	case name == "":
		return verbatim("_" + strconv.Itoa(c.Addr()))
	case strings.HasPrefix(name, engine.HelperMark):
		return verbatim(helperText(name))
	case strings.ContainsFunc(name, isOdd) || first != '_' && !unicode.IsUpper(first):
		return verbatim(name)
	default:
		return &syntax.Node{Kind: syntax.Variable, Text: name}
	}
}

// helperText keeps the name of a helper variable from being shown.
func helperText(name string) string {
	text := strings.TrimPrefix(name, engine.HelperMark)
	if _, err := strconv.Atoi(text); err == nil {
		return wording.Ellipsis
	}
	return text
}
