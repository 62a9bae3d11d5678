package term

import (
	"math/bits"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// Survivors are the positions that a sliding collector keeps. All before From stay.
type Survivors struct {
	From   int
	Bits   []uint64 // as the Live of an [engine.Event]
	before []int32  // the number of survivors before each word
}

// Reset starts anew, with no survivor between two positions.
func (s *Survivors) Reset(from, to int) {
	words := (to-from)/64 + 1
	s.From, s.Bits = from, slices.Grow(s.Bits[:0], words)[:words]
	clear(s.Bits)
}

// Has reports whether position i stays.
func (s *Survivors) Has(i int) bool {
	i -= s.From
	return i < 0 || s.Bits[i>>6]&(1<<(i&63)) != 0
}

// Add reports whether position i, which is not before the start, is new.
func (s *Survivors) Add(i int) bool {
	i -= s.From
	word, bit := &s.Bits[i>>6], uint64(1)<<(i&63)
	isNew := *word&bit == 0
	*word |= bit
	return isNew
}

// Count must come after the last change, and before Moved.
func (s *Survivors) Count() {
	s.before = s.before[:0]
	total := int32(0)
	for _, word := range s.Bits {
		s.before = append(s.before, total)
		total += int32(bits.OnesCount64(word))
	}
}

// Moved returns the new position of i, or of the first survivor after it.
func (s *Survivors) Moved(i int) int {
	if i <= s.From {
		return i
	}
	i -= s.From
	return s.From + int(s.before[i>>6]) + bits.OnesCount64(s.Bits[i>>6]&(1<<(i&63)-1))
}

// Each yields the survivors from From on, in order.
func (s *Survivors) Each(yield func(int) bool) {
	for w, word := range s.Bits {
		for ; word != 0; word &= word - 1 {
			if !yield(s.From + w<<6 + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}

// Remove takes back an Add.
func (s *Survivors) Remove(i int) { s.Bits[(i-s.From)>>6] &^= 1 << ((i - s.From) & 63) }

// Follow returns a cell as it is once the cells have moved.
func (s *Survivors) Follow(c Cell) Cell {
	if !c.IsPointer() {
		return c
	}
	return engine.PointerCell(c.Kind(), s.Moved(c.Addr()))
}
