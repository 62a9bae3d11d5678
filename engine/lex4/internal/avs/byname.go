package avs

import "github.com/byrd-debugger/byrd/engine"

// ByName finds things by the atoms that name them, faster than a map does.
type ByName[T any] []*T

// Get returns nil for a name that nothing has, and for any other dereferenced term.
func (b ByName[T]) Get(name Cell) *T {
	if name.Kind() != engine.Atom || int(name.Symbol()) >= len(b) {
		return nil
	}
	return b[name.Symbol()]
}

// Set gives an atom its meaning.
func (b *ByName[T]) Set(name Cell, meaning *T) {
	*b = append(*b, make([]*T, max(0, int(name.Symbol())+1-len(*b)))...)
	(*b)[name.Symbol()] = meaning
}
