package machine

// Style is how traced queries show their boxes. The zero value suits Prolog.
type Style struct {
	// KeepsBoxes gives every box that has exited a Redo and a Fail on backtracking.
	KeepsBoxes bool
	// InitialCuts is for a language whose cuts come first in their clauses. Such a
	// cut is reported before its box fails, and only if a later clause matches. A
	// manual cut then removes the later clauses, and no other choice. It needs a Callee.
	InitialCuts bool
	// Callee, if not nil, decides what a box calls, and may change its goal. The
	// predicate is one of DeclareForLists, or a built-in that takes the whole goal.
	Callee func(goal Cell) (Cell, *Pred)
	// Mark, if not nil, is called before each box opens. Its result goes to Rewind
	// when that box fails or is retried, for state that the trail does not hold.
	Mark   func() int32
	Rewind func(mark int32)
}
