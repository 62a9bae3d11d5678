package builtin

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// recordName is the name of a reference to a record, whose argument is its number.
const recordName = "$record"

// A record is a link in the chain of its key. Once erased it keeps next, for
// the searches that stand on it.
type record struct {
	value      term.Stored // nil once it is erased
	id         int
	chain      *recordChain
	prev, next *record
}

type recordChain struct {
	key         Cell
	first, last *record
	later       *recordChain // that of the key that was first used after this one
}

// recordTable is the recorded database.
type recordTable struct {
	chains         map[Cell]*recordChain
	oldest, newest *recordChain
	byID           map[int]*record
	lastID         int
	bytes          int64
}

func recordSize(value term.Stored) int64 { return int64(8*len(value) + 128) }

func (t *recordTable) chainOf(key Cell) *recordChain {
	chain := t.chains[key]
	if chain == nil {
		chain = &recordChain{key: key}
		if t.newest == nil {
			t.oldest = chain
		} else {
			t.newest.later = chain
		}
		t.chains[key], t.newest = chain, chain
	}
	return chain
}

// connect makes b follow a. Either may be nil, for an end of the chain.
func (c *recordChain) connect(a, b *record) {
	if a == nil {
		c.first = b
	} else {
		a.next = b
	}
	if b == nil {
		c.last = a
	} else {
		b.prev = a
	}
}

func (t *recordTable) add(key Cell, value term.Stored, first bool) *record {
	t.lastID++
	r := &record{value: value, id: t.lastID, chain: t.chainOf(key)}
	before, after := r.chain.last, (*record)(nil)
	if first {
		before, after = nil, r.chain.first
	}
	r.chain.connect(before, r)
	r.chain.connect(r, after)
	t.byID[r.id] = r
	t.bytes += recordSize(value)
	return r
}

func (t *recordTable) erase(r *record) {
	r.chain.connect(r.prev, r.next)
	delete(t.byID, r.id)
	t.bytes -= recordSize(r.value)
	r.value, r.prev = nil, nil
}

// liveFrom returns the first record from r on that is not erased. With anyKey
// it goes on from the end of chain into those of later keys.
func liveFrom(r *record, chain *recordChain, anyKey bool) *record {
	for {
		for r != nil && r.value == nil {
			r = r.next
		}
		if r != nil || !anyKey || chain.later == nil {
			return r
		}
		chain = chain.later
		r = chain.first
	}
}

func (s *State) isRecord(ref Cell) bool {
	return s.m.IsNamed(ref, recordName, 1) && s.m.Arg(ref, 0).Kind() == engine.Int
}

// mustRecord returns nil for a record that is erased.
func (s *State) mustRecord(ref Cell) *record {
	if !s.isRecord(ref) {
		panic(s.m.Expected("db_reference", ref))
	}
	return s.records.byID[int(s.m.Arg(ref, 0).Int())]
}

func (s *State) eraseRecord(args []Cell) bool {
	r := s.mustRecord(args[0])
	if r != nil {
		s.records.erase(r)
	}
	return r != nil
}

func (s *State) recordInstance(args []Cell) bool {
	r := s.mustRecord(args[0])
	return r != nil && s.m.Unify(args[1], s.m.Load(r.value))
}

func (e *env) defineRecords() {
	e.records = recordTable{chains: map[Cell]*recordChain{}, byID: map[int]*record{}}
	for arity := 2; arity <= 3; arity++ {
		e.Define("recorda", arity, func(args []Cell) bool { return e.addRecord(args, true) })
		e.Define("recordz", arity, func(args []Cell) bool { return e.addRecord(args, false) })
		e.DefineNondet("recorded", arity, e.recorded)
	}
	e.Define("erase", 1, e.eraseRecord)
	e.Define("instance", 2, e.recordInstance)
	e.DefineNondet("current_key", 1, e.currentKey)
}

// unifyReference unifies the third argument, if there is one.
func (e *env) unifyReference(args []Cell, r *record) bool {
	return len(args) < 3 || e.Unify(args[2], e.Build(recordName, term.Int(r.id)))
}

func (e *env) addRecord(args []Cell, first bool) bool {
	key := e.mustKey(args[0])
	if len(args) == 3 && !args[2].IsVar() {
		panic(e.UninstantiationError(args[2]))
	}
	if e.records.bytes > e.MaxMemory() {
		panic(e.ResourceError("memory"))
	}
	return e.unifyReference(args, e.records.add(key, e.Store(args[1]), first))
}

func (e *env) unifyRecord(args []Cell, r *record) bool {
	return r != nil && e.unifyKey(r.chain.key, args) && e.Unify(args[1], e.Load(r.value)) && e.unifyReference(args, r)
}

func (e *env) recorded(args []Cell) (machine.Retry, bool) {
	if len(args) == 3 && !args[2].IsVar() {
		return nil, e.unifyRecord(args, e.mustRecord(args[2]))
	}
	anyKey, chain := args[0].IsVar(), e.records.oldest
	if !anyKey {
		chain = e.records.chains[e.mustKey(args[0])]
	}
	if chain == nil {
		return nil, false
	}
	next := chain.first
	return func(args []Cell) (ok, more bool) {
		r := liveFrom(next, chain, anyKey)
		if r == nil {
			return false, false
		}
		if next = liveFrom(r.next, r.chain, anyKey); next != nil {
			chain = next.chain
		}
		return e.unifyRecord(args, r), next != nil
	}, true
}

func (e *env) currentKey(args []Cell) (machine.Retry, bool) {
	var keys []Cell
	for chain := e.records.oldest; chain != nil; chain = chain.later {
		if chain.first != nil {
			keys = append(keys, chain.key)
		}
	}
	return among(e, keys, args, e.unifyKey)
}
