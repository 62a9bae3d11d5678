package avs

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
)

// A cycleFinder walks a value depth first.
type cycleFinder struct {
	path   []visit
	depths map[Cell]int // by identity: a node's index in path, or finished
}

const finished = -1

// A visit is a Structure or a Choice, with its features or alternatives that are still to come.
type visit struct {
	node, rest Cell
	attribute  Cell // the one that is being followed, or 0
}

// checkCycles fails if a value lies inside itself. Where the way leads through a
// Choice, only that alternative is lost, so the choice is deferred.
func (s *Store) checkCycles(value Cell) bool {
	root, kind := s.Resolve(value)
	if kind != Structure && kind != Choice || s.isSmallTree(root) {
		return true
	}
	f := &s.cycles
	f.path = append(f.path[:0], visit{node: root, rest: s.Content(root)})
	if len(f.depths) > 64 {
		f.depths = nil
	}
	clear(f.depths)
	for len(f.path) > 0 {
		node, found := s.nextInner(&f.path[len(f.path)-1])
		if !found {
			if last := len(f.path) - 1; last > 0 {
				f.depths[s.Identity(f.path[last].node)] = finished
			}
			f.path = f.path[:len(f.path)-1]
			continue
		}
		switch depth, met := f.depths[s.Identity(node)]; {
		case depth == finished:
		case met || s.Identity(node) == s.Identity(root):
			return s.breakCycle(value, depth)
		default:
			if f.depths == nil {
				f.depths = map[Cell]int{}
			}
			f.depths[s.Identity(node)] = len(f.path)
			f.path = append(f.path, visit{node: node, rest: s.Content(node)})
		}
	}
	return true
}

// isSmallTree reports whether a walk that remembers nothing soon comes to the end of a value, as that of most does.
func (s *Store) isSmallTree(root Cell) bool {
	var room [32]Cell
	nodes := append(room[:0], root)
	for i := 0; i < len(nodes); i++ {
		for v := (visit{rest: s.Content(nodes[i])}); ; {
			inner, found := s.nextInner(&v)
			if !found {
				break
			}
			if len(nodes) == len(room) {
				return false
			}
			nodes = append(nodes, inner)
		}
	}
	return true
}

// nextInner returns the next value of a visit that has values inside it.
func (s *Store) nextInner(v *visit) (Cell, bool) {
	for v.rest.IsCompound() {
		var value Cell
		if addr := v.rest.Addr(); v.rest.Kind() == engine.Pair {
			value, v.rest = s.Cells[addr], s.Arg(v.rest, 1)
		} else {
			v.attribute, value, v.rest = s.Cells[addr+1], s.Cells[addr+2], s.nextFeature(v.rest)
		}
		if node, kind := s.Resolve(value); kind == Structure || kind == Choice {
			return node, true
		}
	}
	return 0, false
}

// breakCycle deals with the cycle that leads back to the path's node at a depth.
func (s *Store) breakCycle(root Cell, depth int) bool {
	path := s.cycles.path
	if i := slices.IndexFunc(path[depth:], func(v visit) bool { return v.attribute == 0 }); i >= 0 {
		s.Deferred = append(s.Deferred, Deferred{path[depth+i].node, root, root, s.rootPath})
		return true
	}
	attributes := s.rootPath
	for _, v := range path {
		if v.attribute != 0 {
			attributes = s.NewPair(v.attribute, attributes)
		}
	}
	s.Clash = Clash{Cyclic, attributes, path[depth].node, path[len(path)-1].node}
	return false
}
