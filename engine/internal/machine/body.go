package machine

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// maxCompiledCells bounds the compiler's recursion and its registers. A larger
// clause is interpreted, and its goals have no sites.
const maxCompiledCells = 1 << 14

type nodeKind uint8

const (
	nodeGoal nodeKind = iota
	nodeCut
	nodeFail   // made by the compiler
	nodeOr     // then ; otherwise
	nodeIf     // cond -> then ; otherwise
	nodeSoftIf // cond *-> then ; otherwise
)

// A node is one conjunct of a body.
type node struct {
	kind                  nodeKind
	addr                  int32 // of the cell that holds it
	site                  engine.Site
	cond, then, otherwise []*node
	hasElse               bool
	silent                bool // lowering added it: it shares the site of the goal before it

	// The rest is the compiler's.
	goal      Cell    // without its module
	module    *Module // where it is called
	pred      *Pred   // as linked; nil if the goal goes to call/1
	level     variable
	offset    int  // a cut goes back to level plus this
	local     bool // a cut in a condition
	isTest    bool // the condition needs no choice
	live      varSet
	after     varSet
	elseLive  varSet
	following *node // the next call, if one is certain or likely
}

// A bodyParser divides a stored body into nodes, and numbers them as sites.
type bodyParser struct {
	*engine.Terms
	spans []engine.Span
	sites engine.Site
}

func parseBody(c *Clause) []*node {
	if !c.hasGoals() {
		return nil
	}
	parser := &bodyParser{Terms: c.terms()}
	if c.Origin != nil {
		parser.spans = c.Origin.spans
	}
	return parser.sequence(nil, 1)
}

func (p *bodyParser) is(addr int32, name engine.Symbol) bool {
	c := p.Cells[addr]
	return c.Kind() == engine.Struct && p.Header(c) == engine.HeaderCell(name, 2)
}

func (p *bodyParser) sides(addr int32) (left, right int32) {
	left = int32(p.Cells[addr].Addr() + 1)
	return left, left + 1
}

func (p *bodyParser) sequence(nodes []*node, addr int32) []*node {
	for p.is(addr, term.SymComma) {
		left, right := p.sides(addr)
		nodes, addr = p.sequence(nodes, left), right
	}
	return append(nodes, p.node(addr))
}

func (p *bodyParser) node(addr int32) *node {
	if p.spans != nil && p.spans[addr].Known() && p.spans[addr].Start == p.spans[addr].End {
		return &node{addr: addr, site: p.sites, silent: true}
	}
	p.sites++
	n := &node{addr: addr, site: p.sites}
	switch {
	case p.Cells[addr] == term.Atom(term.SymCut):
		n.kind = nodeCut
	case p.is(addr, term.SymSemicolon) || p.is(addr, term.SymBar):
		left, right := p.sides(addr)
		if !p.conditional(n, left) {
			n.kind, n.then = nodeOr, p.sequence(nil, left)
		}
		n.otherwise, n.hasElse = p.sequence(nil, right), true
	default:
		p.conditional(n, addr)
	}
	return n
}

func (p *bodyParser) conditional(n *node, addr int32) bool {
	switch {
	case p.is(addr, term.SymArrow):
		n.kind = nodeIf
	case p.is(addr, term.SymSoftArrow):
		n.kind = nodeSoftIf
	default:
		return false
	}
	cond, then := p.sides(addr)
	n.cond = p.sequence(nil, cond)
	n.then = p.sequence(nil, then)
	return true
}

// goalsOf lists a clause's sites for a tracer.
func goalsOf(c *Clause) []engine.Goal {
	if !c.hasGoals() || len(c.cells) > maxCompiledCells || !isTree(c.cells) {
		return nil
	}
	return appendGoals(nil, parseBody(c), 0)
}

func appendGoals(goals []engine.Goal, nodes []*node, then engine.Site) []engine.Goal {
	nodes = slices.DeleteFunc(nodes, func(n *node) bool { return n.silent })
	for i, n := range nodes {
		next := then
		if i+1 < len(nodes) {
			next = nodes[i+1].site
		}
		goals = append(goals, engine.Goal{Addr: n.addr, Next: next, Control: n.kind >= nodeOr})
		if n.cond != nil {
			goals = appendGoals(goals, n.cond, n.then[0].site)
		}
		goals = appendGoals(appendGoals(goals, n.then, next), n.otherwise, next)
	}
	return goals
}

// conditionAround returns the first and last site of the innermost condition
// that holds a site, or zeros.
func conditionAround(c *Clause, site engine.Site) (first, last engine.Site) {
	if c == nil || site == 0 {
		return 0, 0
	}
	for nodes := parseBody(c); ; {
		i := len(nodes) - 1
		for i >= 0 && (nodes[i].silent || nodes[i].site > site) {
			i--
		}
		switch {
		case i < 0 || nodes[i].site == site || nodes[i].kind < nodeOr:
			return first, last
		case nodes[i].hasElse && site >= nodes[i].otherwise[0].site:
			nodes = nodes[i].otherwise
		case site >= nodes[i].then[0].site:
			nodes = nodes[i].then
		default:
			first, last, nodes = nodes[i].site+1, nodes[i].then[0].site-1, nodes[i].cond
		}
	}
}
