package needs

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A reading is one clause or goal that is being looked through.
type reading struct {
	*scanner
	text *engine.Source
	term syntax.Term
}

func (r reading) functor(c engine.Cell) indicator {
	name, arity := recorded.In(&r.terms).Functor(c)
	return indicator{name, arity}
}

// clause takes the number of :- if that are open, and returns it as it is afterwards.
func (r reading) clause(guards int) int {
	head, body, extra := r.term.Cell, engine.Nil, 0
	switch r.functor(head) {
	case indicator{":-", 1}, indicator{"?-", 1}:
		return r.directive(r.terms.Arg(head, 0), guards)
	case indicator{"-->", 2}:
		extra = 2
		fallthrough
	case indicator{":-", 2}, indicator{"=>", 2}:
		head, body = r.terms.Arg(head, 0), r.terms.Arg(head, 1)
	}
	if r.functor(head) == (indicator{",", 2}) {
		head = r.terms.Arg(head, 0)
	}
	own := r.functor(r.withoutModule(head))
	own.arity += extra
	if r.defined[own] = true; guards == 0 {
		r.walk(body, extra, false)
	}
	return guards
}

func (r reading) directive(goal engine.Cell, guards int) int {
	switch r.functor(goal) {
	case indicator{"if", 1}:
		return guards + 1
	case indicator{"endif", 0}:
		return max(0, guards-1)
	}
	if guards == 0 {
		r.walk(goal, 0, true)
	}
	return guards
}

func (r reading) withoutModule(c engine.Cell) engine.Cell {
	for r.functor(c) == (indicator{":", 2}) {
		c = r.terms.Arg(c, 1)
	}
	return c
}

// walk visits the goals of a body. In a grammar rule each has extra arguments.
func (r reading) walk(body engine.Cell, extra int, runsNow bool) {
	type part struct {
		goal  engine.Cell
		extra int
	}
	for pending := []part{{body, extra}}; len(pending) > 0; {
		p := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		goal := r.withoutModule(p.goal)
		called := r.functor(goal)
		if called == (indicator{"{}", 1}) || called == (indicator{">>", 2}) {
			p.extra = 0
		}
		inner, more := goalArguments(called)
		for _, i := range slices.Backward(inner) {
			pending = append(pending, part{r.terms.Arg(goal, i), p.extra + more})
		}
		switch {
		case inner != nil:
		case p.extra == 0 && r.follow(goal, called):
		case runsNow && goal.Kind() == engine.Pair:
			r.load(goal, r.term.Span)
		default:
			r.call(goal, indicator{called.name, called.arity + p.extra})
		}
	}
}

// goalArguments returns the positions of the goals that a goal is sure to need, and
// how many arguments it adds to them.
func goalArguments(called indicator) (positions []int, extra int) {
	switch name, arity := called.name, called.arity; {
	case arity <= 0:
	case name == "call" || name == "maplist" || name == "foldl":
		return []int{0}, arity - 1
	case name == "phrase":
		return []int{0}, 2
	case arity == 3 && (name == "include" || name == "exclude"), arity == 4 && name == "partition":
		return []int{0}, 1
	}
	switch called {
	case indicator{",", 2}, indicator{";", 2}, indicator{"|", 2}, indicator{"->", 2}, indicator{"*->", 2},
		indicator{"forall", 2}, indicator{"foreach", 2}, indicator{"call_cleanup", 2}:
		return []int{0, 1}, 0
	case indicator{`\+`, 1}, indicator{"not", 1}, indicator{"once", 1}, indicator{"ignore", 1}, indicator{"assertion", 1},
		indicator{"time", 1}, indicator{"{}", 1}, indicator{"initialization", 1}, indicator{"initialization", 2}:
		return []int{0}, 0
	case indicator{"findall", 3}, indicator{"findall", 4}, indicator{"bagof", 3}, indicator{"setof", 3},
		indicator{"aggregate", 3}, indicator{"aggregate_all", 3}, indicator{"^", 2}, indicator{">>", 2}, indicator{"limit", 2},
		indicator{"freeze", 2}, indicator{"with_mutex", 2}, indicator{"with_output_to", 2}, indicator{"call_with_time_limit", 2}:
		return []int{1}, 0
	case indicator{"setup_call_cleanup", 3}:
		return []int{0, 1, 2}, 0
	default:
		return nil, 0
	}
}

// follow reports whether a goal is a built-in whose arguments matter, and looks at them.
func (r reading) follow(goal engine.Cell, called indicator) bool {
	arg := func(i int) engine.Cell { return r.terms.Arg(goal, i) }
	switch called {
	case indicator{"use_module", 1}, indicator{"use_module", 2}, indicator{"ensure_loaded", 1}, indicator{"consult", 1},
		indicator{"reexport", 1}, indicator{"reexport", 2}, indicator{"autoload", 1}, indicator{"autoload", 2},
		indicator{"load_files", 1}, indicator{"load_files", 2}, indicator{"include", 1}:
		r.load(arg(0), r.spanOf(goal))
	case indicator{"op", 3}:
		r.defineOperator(goal)
	case indicator{"module", 2}:
		r.inModule[r.text] = true
		for _, export := range r.items(arg(1)) {
			r.defineOperator(export)
		}
	case indicator{"dynamic", 1}:
		r.declare(arg(0))
	case indicator{"assert", 1}, indicator{"asserta", 1}, indicator{"assertz", 1}, indicator{"retractall", 1}:
		r.defined[r.functor(r.withoutModule(arg(0)))] = true
	case indicator{"set_prolog_flag", 2}:
		r.needIf(isUnheeded(r.textOf(arg(0)), r.textOf(arg(1))), "the flag "+r.textOf(arg(0)), goal)
	case indicator{"module_transparent", 1}:
		r.needIf(r.inModule[r.text], "module_transparent/1", goal)
	case indicator{"open", 3}, indicator{"open", 4}:
		r.needIf(r.functor(arg(0)) == indicator{"pipe", 1}, "pipes", goal)
	default:
		return false
	}
	return true
}

func (r reading) needIf(needed bool, feature string, goal engine.Cell) {
	if needed {
		r.found = append(r.found, Need{Feature: feature, Source: r.text, Span: r.spanOf(goal)})
	}
}

func (r reading) call(goal engine.Cell, called indicator) {
	if r.called[called] {
		return
	}
	r.called[called] = true
	if feature, lacking := Pred(called.name, called.arity); lacking {
		r.found = append(r.found, Need{feature, r.text, r.spanOf(goal), called})
	}
}

func (r reading) spanOf(goal engine.Cell) engine.Span {
	if goal.Kind() == engine.Struct {
		return r.term.Spans[goal.Addr()-r.term.Base]
	}
	return r.term.Span
}

// items returns the elements of a list or of a sequence with commas, or else the term itself.
func (r reading) items(c engine.Cell) []engine.Cell {
	var items []engine.Cell
	for ; c.Kind() == engine.Pair || r.functor(c) == (indicator{",", 2}); c = r.terms.Arg(c, 1) {
		items = append(items, r.terms.Arg(c, 0))
	}
	if c != engine.Nil {
		items = append(items, c)
	}
	return items
}

func (r reading) defineOperator(op engine.Cell) {
	if r.functor(op) != (indicator{"op", 3}) || r.terms.Arg(op, 0).Kind() != engine.Int {
		return
	}
	for _, name := range r.items(r.terms.Arg(op, 2)) {
		r.operators.Define(engine.Operator{
			Name: r.functor(r.withoutModule(name)).name, Type: r.functor(r.terms.Arg(op, 1)).name, Priority: int(r.terms.Arg(op, 0).Int()),
		})
	}
}

func (r reading) declare(specs engine.Cell) {
	for _, spec := range r.items(specs) {
		if r.functor(spec) == (indicator{"/", 2}) && r.terms.Arg(spec, 1).Kind() == engine.Int {
			r.defined[indicator{r.functor(r.withoutModule(r.terms.Arg(spec, 0))).name, int(r.terms.Arg(spec, 1).Int())}] = true
		}
	}
}

func (r reading) load(specs engine.Cell, at engine.Span) {
	for _, spec := range r.items(r.withoutModule(specs)) {
		if r.functor(spec) == (indicator{"library", 1}) {
			name := strings.TrimSuffix(r.path(r.terms.Arg(spec, 0)), ".pl")
			if feature, lacking := Library(name); lacking && name != "" {
				r.found = append(r.found, Need{Feature: feature, Source: r.text, Span: at})
			}
		} else if text := r.fileNamed(r.path(spec)); text != nil {
			r.scan(text)
		}
	}
}

func (r reading) fileNamed(name string) *engine.Source {
	if name == "" {
		return nil
	}
	if !filepath.IsAbs(name) {
		name = filepath.Join(filepath.Dir(r.text.Name), name)
	}
	return ReadFile(name)
}

// path returns the name that a term such as dcg/basics stands for, or "".
func (r reading) path(c engine.Cell) string {
	var parts []string
	for ; r.functor(c) == (indicator{"/", 2}); c = r.terms.Arg(c, 0) {
		parts = append(parts, r.textOf(r.terms.Arg(c, 1)))
	}
	if parts = append(parts, r.textOf(c)); slices.Contains(parts, "") {
		return ""
	}
	slices.Reverse(parts)
	return strings.Join(parts, "/")
}

func (r reading) textOf(c engine.Cell) string {
	switch {
	case c.Kind() == engine.Atom:
		return r.functor(c).name
	case c.Kind() == engine.Boxed && r.terms.BoxKind(c) == engine.String:
		return r.terms.Text(c)
	default:
		return ""
	}
}
