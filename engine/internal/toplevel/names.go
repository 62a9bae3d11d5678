package toplevel

import (
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
)

// A Namer names the free variables of one answer. Each is called as the first of
// the query's variables that holds it, and any other gets a number, as in _1.
type Namer struct {
	// Own, if not nil, may suggest a name for such a variable. Stem may give what comes before its number.
	Own, Stem func(addr int) string

	terms *engine.Terms
	vars  []machine.NamedVar
	names map[int]string
	taken map[string]bool
	count int
}

// NewNamer prefers a name that does not start with an underscore.
func NewNamer(terms *engine.Terms, vars []machine.NamedVar) *Namer {
	n := &Namer{terms: terms, vars: vars, names: map[int]string{}, taken: map[string]bool{}}
	for _, v := range vars {
		n.taken[v.Name] = true
		value := terms.Deref(v.Cell)
		if earlier := n.names[value.Addr()]; value.IsVar() && (earlier == "" || earlier[0] == '_' && !strings.HasPrefix(v.Name, "_")) {
			n.names[value.Addr()] = v.Name
		}
	}
	return n
}

// NameOf is for [engine.FormatOptions].
func (n *Namer) NameOf(addr int) string {
	if n.names[addr] == "" && n.Own != nil && !n.taken[n.Own(addr)] {
		n.names[addr] = n.Own(addr)
		n.taken[n.names[addr]] = true
	}
	for n.names[addr] == "" {
		n.count++
		name := "_" + strconv.Itoa(n.count)
		if n.Stem != nil {
			name = n.Stem(addr) + name
		}
		if !n.taken[name] {
			n.names[addr] = name
		}
	}
	return n.names[addr]
}

// Bindings returns those of the query's variables, without the ones that are still
// free. hidden, if not nil, leaves out others by their names.
func (n *Namer) Bindings(notation engine.Notation, limit int, hidden func(name string) bool) (bindings []engine.Binding) {
	for _, v := range n.vars {
		value := n.terms.Deref(v.Cell)
		if (hidden == nil || !hidden(v.Name)) && (!value.IsVar() || n.names[value.Addr()] != v.Name) {
			text := notation.Format(n.terms, value, engine.FormatOptions{Limit: limit, NameOf: n.NameOf})
			bindings = append(bindings, engine.Binding{Name: v.Name, Value: text})
		}
	}
	return bindings
}
