package machine

import (
	"math/bits"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// A clauseTable holds a predicate's clauses. An argument gets an index when a
// call first could use one.
type clauseTable struct {
	all     bucket
	keyed   uint64 // the arguments, of the first 64, that some clause does not leave open
	indexes []*index
	deep    []*deepIndex

	first, last      int64 // the lowest and highest order given out
	readerLevel      int
	readerGeneration uint64
}

// A bucket is a list of clauses that choices may hold parts of. So while there
// are readers no element is overwritten. Its first clause is never erased.
type bucket struct {
	clauses []*Clause // clauses[start:] is the list
	start   int
	unused  int // clauses[:unused] has never held anything
	dead    int // erased clauses that are still in the list
}

func (b *bucket) list() []*Clause { return b.clauses[b.start:] }

func (b *bucket) add(c *Clause, first, readers bool) {
	if !first {
		if b.start > 0 && len(b.clauses) == cap(b.clauses) {
			b.rebuild(0)
		}
		b.clauses = append(b.clauses, c)
		return
	}
	if b.start == 0 || readers && b.start > b.unused {
		b.rebuild(len(b.list()) + 1)
	}
	b.start--
	b.unused = min(b.unused, b.start)
	b.clauses[b.start] = c
}

// rebuild moves the living clauses to a new array, with room before them.
func (b *bucket) rebuild(room int) {
	clauses := make([]*Clause, room, room+2*(len(b.list())-b.dead)+1)
	for _, c := range b.list() {
		if !c.Erased() {
			clauses = append(clauses, c)
		}
	}
	*b = bucket{clauses: clauses, start: room, unused: room}
}

// noteErased takes account of one more erased clause in the list.
func (b *bucket) noteErased(readers bool) {
	b.dead++
	for b.start < len(b.clauses) && b.clauses[b.start].Erased() {
		b.start++
		b.dead--
	}
	switch size := len(b.list()); {
	case size == 0 && !readers:
		*b = bucket{clauses: b.clauses[:0]}
	case 2*b.dead > size:
		b.rebuild(0)
	}
}

// An index finds clauses by the principal functor of one argument.
type index struct {
	keys    []Cell // with buckets, while they are few
	buckets []*bucket
	table   map[Cell]*bucket
	open    bucket // the clauses with a variable there, which are in every bucket too
}

const (
	maxLinearKeys = 8
	pairKey       = Cell(engine.Pair)
)

// indexKey returns what two dereferenced terms share if they unify, or 0 for a variable.
func indexKey(cells []Cell, c Cell) Cell {
	switch c.Kind() {
	case engine.Var, engine.AttVar:
		return 0
	case engine.Struct:
		if header := cells[c.Addr()]; header != engine.HeaderCell(term.SymStructure, 2) {
			return header
		}
		return nameKey(cells, c)
	case engine.Pair:
		return pairKey
	case engine.Boxed:
		return boxKey(cells[c.Addr():])
	default:
		return c
	}
}

// nameKey tells terms of SymStructure apart by their names. No header has such an arity.
func nameKey(cells []Cell, structure Cell) Cell {
	if name := (&engine.Terms{Cells: cells}).Arg(structure, 0); name.Kind() == engine.Atom && name != term.Atom(term.SymTuple) {
		return engine.HeaderCell(name.Symbol(), engine.MaxArity)
	}
	return 0
}

func boxKey(box []Cell) Cell {
	var hash uint64
	for _, word := range box[:1+box[0].Arity()] {
		hash = (bits.RotateLeft64(hash, 29) ^ uint64(word)) * 0x9e3779b97f4a7c15
	}
	return engine.PointerCell(engine.Boxed, int(hash>>4))
}

func (c *Clause) key(arg int) Cell {
	head := c.cells[0]
	if arg >= 2 && head.Kind() == engine.Pair {
		return c.elementKey(arg - 2)
	}
	if head.Kind() == engine.Struct {
		arg++
	}
	return indexKey(c.cells, c.cells[head.Addr()+arg])
}

func (ix *index) find(key Cell) *bucket {
	if ix.table != nil {
		return ix.table[key]
	}
	for i, k := range ix.keys {
		if k == key {
			return ix.buckets[i]
		}
	}
	return nil
}

// selected returns the clauses that a key leaves.
func (ix *index) selected(key Cell) []*Clause {
	if b := ix.find(key); b != nil {
		return b.list()
	}
	return ix.open.list()
}

func (ix *index) eachBucket(visit func(*bucket)) {
	visit(&ix.open)
	for _, b := range ix.buckets {
		visit(b)
	}
	for _, b := range ix.table {
		visit(b)
	}
}

func (ix *index) add(key Cell, c *Clause, first, readers bool) {
	if key == 0 {
		ix.eachBucket(func(b *bucket) { b.add(c, first, readers) })
		return
	}
	b := ix.find(key)
	if b == nil {
		b = &bucket{clauses: slices.Clone(ix.open.list()), dead: ix.open.dead}
		ix.insert(key, b)
	}
	b.add(c, first, readers)
}

func (ix *index) insert(key Cell, b *bucket) {
	if ix.table == nil && len(ix.keys) < maxLinearKeys {
		ix.keys, ix.buckets = append(ix.keys, key), append(ix.buckets, b)
		return
	}
	if ix.table == nil {
		ix.table = map[Cell]*bucket{}
		for i, k := range ix.keys {
			ix.table[k] = ix.buckets[i]
		}
		ix.keys, ix.buckets = nil, nil
	}
	ix.table[key] = b
}

func (ix *index) remove(key Cell, readers bool) {
	if key == 0 {
		ix.eachBucket(func(b *bucket) { b.noteErased(readers) })
		return
	}
	b := ix.find(key)
	if b.noteErased(readers); len(b.list()) == 0 {
		delete(ix.table, key)
	}
}

func (p *Pred) add(c *Clause, first, readers bool) {
	p.forgetShortcuts()
	if first {
		p.first--
		c.order = p.first
	} else {
		p.last++
		c.order = p.last
	}
	p.all.add(c, first, readers)
	if p.indexes == nil {
		p.indexes = make([]*index, min(p.arity, 64))
	}
	for arg, ix := range p.indexes {
		key := c.key(arg)
		if key != 0 {
			p.keyed |= 1 << arg
		}
		if ix != nil {
			ix.add(key, c, first, readers)
		}
	}
	for _, d := range p.deep {
		d.add(c, first, readers)
	}
}

func (p *Pred) remove(c *Clause, readers bool) {
	p.forgetShortcuts()
	p.all.noteErased(readers)
	for arg, ix := range p.indexes {
		if ix != nil {
			ix.remove(c.key(arg), readers)
		}
	}
	for _, d := range p.deep {
		d.remove(c, readers)
	}
}

func (p *Pred) buildIndex(arg int) *index {
	ix := &index{}
	for _, c := range p.all.list() {
		if !c.Erased() {
			ix.add(c.key(arg), c, false, false)
		}
	}
	p.indexes[arg] = ix
	return ix
}

// candidates returns the shortest list that any one bound argument selects, or else a deep index.
func (m *Machine) candidates(p *Pred, args []Cell) []*Clause {
	best := p.all.list()
	for keyed := p.keyed; keyed != 0 && len(best) > 1; keyed &= keyed - 1 {
		arg := bits.TrailingZeros64(keyed)
		key := indexKey(m.Cells, m.Deref(args[arg]))
		if key == 0 {
			continue
		}
		ix := p.indexes[arg]
		if ix == nil {
			ix = p.buildIndex(arg)
		}
		if list := ix.selected(key); len(list) < len(best) {
			best = list
		}
	}
	if len(best) > maxScanned {
		return m.narrow(p, args, best)
	}
	return best
}
