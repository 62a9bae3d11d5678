package syntax

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
)

var seeds = flag.Int("seeds", 600, "how many random clauses or programs a property is tried on")

// A generator makes clauses, with the names that are hardest to print.
type generator struct{ *rand.Rand }

func newGenerator(seed int) generator { return generator{rand.New(rand.NewPCG(uint64(seed), 8))} }

func (g generator) oneOf(texts ...string) string { return texts[g.IntN(len(texts))] }

func (g generator) symbol() string {
	if g.IntN(3) > 0 {
		return g.oneOf("a", "tup", "rather-long-name", "1+", "-", "string<", "is", "inst", "id", "hn", "nil", "once", "größe", "!")
	}
	var name strings.Builder
	for range 1 + g.IntN(3) {
		name.WriteString(g.oneOf(strings.Split(`a|1|.|:|-|!|_|%|;|/|*|#|\|&|(|]|,|'|"| |?|=|e|‹`, "|")...))
	}
	return name.String() + g.oneOf("", "", "", "|", "\n")
}

func (g generator) term(depth int, calls bool) *Node {
	switch choice := g.IntN(4 + 2*depth); {
	case choice == 0:
		return &Node{Kind: Number, Text: g.oneOf("0", "-7", "1/3", "2.5", "-1.0E-9", "123456789012345678901234567890")}
	case choice == 1:
		return &Node{Kind: Variable, Text: g.oneOf("X", "_x", "_", "Rest", "_1", "__a", "_ß", "_a.b", "Über", "_-")}
	case choice == 2 && g.IntN(3) == 0:
		return &Node{Kind: String, Text: g.symbol()}
	case choice < 4:
		return NewSymbol(g.symbol())
	case calls && g.IntN(6) == 0:
		return &Node{Kind: Call, Op: NewSymbol(Is), Args: []*Node{g.term(depth-1, calls), g.term(depth-1, calls)}}
	case calls && g.IntN(3) > 0:
		return g.compound(Call, depth, calls)
	default:
		return g.compound(Structure, depth, calls)
	}
}

func (g generator) compound(kind Kind, depth int, calls bool) *Node {
	n := &Node{Kind: kind, Op: NewSymbol(g.symbol())}
	if g.IntN(4) == 0 {
		n.Op = g.term(depth-1, calls)
	}
	for range g.IntN(6) {
		n.Args = append(n.Args, g.term(depth-1, calls))
	}
	if g.IntN(4) == 0 {
		n.Tail = g.term(depth-1, calls)
	}
	return n
}

func (g generator) clause() *Clause {
	c := &Clause{Head: g.compound(Call, 2, false)}
	for range g.IntN(5) {
		if c.Body = append(c.Body, g.term(g.IntN(4), true)); g.IntN(5) == 0 {
			c.Body[len(c.Body)-1] = NewSymbol(Cut)
		}
	}
	c.Footed = true
	c.Footed = c.Foot() >= 0 && g.IntN(2) == 0
	return c
}

// abstract writes a node without the printer, so that a fault there cannot hide itself.
func abstract(n *Node) string {
	switch {
	case n == nil:
		return "-"
	case n.Kind == Variable:
		return fmt.Sprintf("var%q", VariableKey(n.Text))
	case n.Op == nil:
		return fmt.Sprintf("%d%q", n.Kind, n.Text)
	}
	return fmt.Sprintf("%d(%s %s | %s)", n.Kind, abstract(n.Op), abstractAll(n.Args), abstract(n.Tail))
}

func abstractAll(nodes []*Node) []string {
	texts := []string{}
	for _, n := range nodes {
		texts = append(texts, abstract(n))
	}
	return texts
}

func abstractClauses(clauses ...*Clause) string {
	var text strings.Builder
	for _, c := range clauses {
		fmt.Fprintln(&text, c.Footed, abstract(c.Head), abstractAll(c.Body))
	}
	return text.String()
}
