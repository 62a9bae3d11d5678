package system

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// defineListOperations adds the machine's versions of some Lisp functions. Each
// has its value as the last argument, and fails on anything but a proper list.
func (s *System) defineListOperations() {
	m := s.m
	isProper := func(list cell) bool {
		_, tail := m.SkipList(list)
		return tail == engine.Nil
	}
	m.Define("$length", 2, func(args []cell) bool {
		length, tail := m.SkipList(args[0])
		return tail == engine.Nil && m.Unify(args[1], term.Int(length))
	})
	m.Define("$reverse", 2, func(args []cell) bool {
		if !isProper(args[0]) {
			return false
		}
		items := m.Items(args[0])
		slices.Reverse(items)
		return m.Unify(args[1], m.NewList(items, engine.Nil))
	})
	m.Define("$append", 3, func(args []cell) bool {
		return isProper(args[0]) && m.Unify(args[2], m.NewList(m.Items(args[0]), args[1]))
	})
	m.Define("$member", 3, func(args []cell) bool {
		rest, isList := s.search(args[1], func(item cell) bool { return m.Identical(item, args[0]) })
		return isList && m.Unify(args[2], rest)
	})
	m.Define("$assoc", 3, func(args []cell) bool {
		rest, isList := s.search(args[1], func(item cell) bool { return item.Kind() == engine.Pair && m.Identical(m.Arg(item, 0), args[0]) })
		if rest.Kind() == engine.Pair {
			rest = m.Arg(rest, 0)
		}
		return isList && m.Unify(args[2], rest)
	})
}

// defineProperties adds get and putprop for the properties that are atomic, which need no copy.
func (s *System) defineProperties() {
	m := s.m
	isName := func(c cell) bool { return c.Kind() == engine.Atom && c != engine.Nil }
	m.Define("$get", 3, func(args []cell) bool {
		if !isName(args[0]) || !isName(args[1]) {
			return false
		}
		value, isAtomic := s.lisp.AtomicProperty(&m.Terms, args[0].Symbol(), args[1].Symbol())
		return isAtomic && m.Unify(args[2], value)
	})
	m.Define("$putprop", 4, func(args []cell) bool {
		return isName(args[0]) && isName(args[2]) && s.lisp.ChangeProperty(args[0].Symbol(), args[2].Symbol(), args[1]) && m.Unify(args[3], args[1])
	})
}

// search returns the rest of a list from the first element that fits, or nil.
func (s *System) search(list cell, fits func(cell) bool) (rest cell, isList bool) {
	for budget := len(s.m.Cells); list.Kind() == engine.Pair && budget > 0; budget-- {
		if fits(s.m.Arg(list, 0)) {
			return list, true
		}
		list = s.m.Arg(list, 1)
	}
	return list, list == engine.Nil
}
