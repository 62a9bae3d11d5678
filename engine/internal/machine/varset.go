package machine

import (
	"math/bits"
	"slices"
)

// A variable is a clause's variable, or a cut level, numbered from 0.
type variable int32

// A varSet is a set of variables. Its methods return new sets.
type varSet []uint64

func (s varSet) has(v variable) bool { return int(v>>6) < len(s) && s[v>>6]&(1<<(v&63)) != 0 }

func (s varSet) union(other varSet) varSet {
	if len(s) < len(other) {
		s, other = other, s
	}
	s = slices.Clone(s)
	for i, word := range other {
		s[i] |= word
	}
	return s
}

func (s varSet) with(vars ...variable) varSet {
	s = slices.Clone(s)
	for _, v := range vars {
		for int(v>>6) >= len(s) {
			s = append(s, 0)
		}
		s[v>>6] |= 1 << (v & 63)
	}
	return s
}

func (s varSet) each(yield func(variable) bool) {
	for w, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(variable(w<<6 + bits.TrailingZeros64(word))) {
				return
			}
		}
	}
}
