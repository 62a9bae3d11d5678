package debugger

import (
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// A Node is a part of a term, for showing it as a tree. It stays with the step
// at which it was made.
type Node struct {
	Name string // the variable's name, or the part's position in its parent
	// Path leads to it: "X", "X.2.1", or ".2" for a part of the goal. The elements
	// of a list count as its arguments. "L.101…" is the rest of a list from there.
	Path string

	core       *core.Core
	recording  *backtrace.Recording
	step, host int
	root, cell engine.Cell

	whole   string // the path of the term whose parts it numbers
	skipped int    // how many of that term's parts come before its own
}

// Inspect returns the value of a variable of Bindings, or with an empty name
// the selected frame's goal. It returns nil if there is none.
func (s *Session) Inspect(name string) *Node {
	defer s.core.Survive()
	scene, frame, found := s.core.Selected()
	if !found {
		return nil
	}
	cell, found := scene.Resolve(frame, name)
	if !found {
		return nil
	}
	name = plain.Line(name)
	return &Node{Name: name, Path: name, whole: name, core: s.core, recording: s.core.Recording, step: scene.Step(), host: frame.Host, root: cell, cell: cell}
}

// InspectConstraint returns goal i of a Suspended with this count, or nil.
func (s *Session) InspectConstraint(i, count int) *Node {
	defer s.core.Survive()
	scene, frame, found := s.core.Selected()
	if !found {
		return nil
	}
	literals, _ := scene.InForce(count)
	if i < 0 || i >= len(literals) {
		return nil
	}
	return &Node{core: s.core, recording: s.core.Recording, step: scene.Step(), host: frame.Host, root: literals[i], cell: literals[i], Path: noPath, whole: noPath}
}

// noPath starts the path of a term that no variable leads to.
const noPath = ";"

// HasPath reports whether a command can name the node by its Path.
func (n *Node) HasPath() bool { return !strings.HasPrefix(n.Path, noPath) }

func (n *Node) scene() (view.Scene, bool) {
	if n.core.Recording != n.recording {
		return view.Scene{}, false
	}
	scene, err := n.core.Viewer.At(n.step)
	return scene, err == nil
}

// Text returns the term, cut short near width. With 0 it is whole.
func (n *Node) Text(width int) string {
	defer n.core.Survive()
	scene, ok := n.scene()
	if !ok {
		return ""
	}
	return plain.Line(scene.Format(n.cell, n.host, width))
}

// Children returns the arguments of a structure or the elements of a list.
// There are about a hundred at most: the last child of a longer one is its rest.
func (n *Node) Children() []*Node {
	defer n.core.Survive()
	const most = 100
	scene, ok := n.scene()
	if !ok {
		return nil
	}
	terms, cell, passed := scene.Terms(), scene.Terms().Deref(n.cell), n.skipped
	var children []*Node
	add := func(name string, part engine.Cell) *Node {
		child := *n
		child.Name, child.Path, child.cell = name, n.whole+"."+name, part
		child.whole, child.skipped = child.Path, 0
		children = append(children, &child)
		return &child
	}
	if parts, divided := scene.Parts(n.root, n.cell); divided {
		for _, part := range parts {
			add(part.Name, part.Term).Name = plain.Line(strings.TrimSpace(part.Name + " " + part.Mark))
		}
		return children
	}
	isList := cell.Kind() == engine.Pair
	for ; cell.Kind() == engine.Pair && len(children) < most; cell, passed = terms.Arg(cell, 1), passed+1 {
		add(strconv.Itoa(passed+1), terms.Args(cell)[0])
	}
	for ; !isList && cell.Kind() == engine.Struct && passed < len(terms.Args(cell)) && len(children) < most; passed++ {
		add(strconv.Itoa(passed+1), terms.Args(cell)[passed])
	}
	switch {
	case isList && cell != engine.Nil && cell.Kind() != engine.Pair:
		add(view.TailName, cell)
	case cell.Kind() == engine.Pair || cell.Kind() == engine.Struct && passed < len(terms.Args(cell)):
		rest := add(strconv.Itoa(passed+1)+view.RestSign, cell)
		rest.whole, rest.skipped = n.whole, passed
	}
	return children
}
