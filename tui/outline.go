package tui

import "slices"

// An outline is a tree as a list: the branches whose parents are open, from the top down.
type outline[T any] struct {
	window
	branches []branch[T]
	children func(T) []T
}

type branch[T any] struct {
	item  T
	depth int
	open  bool
}

func branchesOf[T any](items []T, depth int) []branch[T] {
	branches := make([]branch[T], len(items))
	for i, item := range items {
		branches[i] = branch[T]{item: item, depth: depth}
	}
	return branches
}

func (o *outline[T]) current() branch[T] { return o.branches[o.chosen] }

func (o *outline[T]) move(rows int) { o.choose(clamp(o.chosen+rows, 0, len(o.branches)-1)) }

func (o *outline[T]) unfold(at int) {
	parent := o.branches[at]
	if children := o.children(parent.item); len(children) > 0 {
		o.branches[at].open = true
		o.branches = slices.Insert(o.branches, at+1, branchesOf(children, parent.depth+1)...)
	}
}

// end returns the index after all that lies below a branch.
func (o *outline[T]) end(at int) int {
	end := at + 1
	for end < len(o.branches) && o.branches[end].depth > o.branches[at].depth {
		end++
	}
	return end
}

func (o *outline[T]) toggle() {
	if !o.current().open {
		o.unfold(o.chosen)
		return
	}
	o.branches[o.chosen].open = false
	o.branches = slices.Delete(o.branches, o.chosen+1, o.end(o.chosen))
}

// descend opens the chosen branch, or goes to its first child if it is open.
func (o *outline[T]) descend() {
	if o.current().open {
		o.move(1)
	} else {
		o.toggle()
	}
}

// ascend closes the chosen branch, or goes to its parent if it is closed.
func (o *outline[T]) ascend() {
	if o.current().open {
		o.toggle()
		return
	}
	for at := o.chosen; at >= 0; at-- {
		if o.branches[at].depth < o.current().depth {
			o.choose(at)
			return
		}
	}
}

func foldSign(open bool) string {
	if open {
		return "⊖"
	}
	return signFolded
}
