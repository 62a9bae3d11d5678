package show

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// remarkLimit is the room for a value in a remark.
const remarkLimit = 120

const lacksValue = " needs a value that nothing gives"

// cause says in a few words what a clash is.
func (w *writer) cause(g goal, limit int) string {
	return w.causeAt(g, w.pathOf(g), limit)
}

func (w *writer) causeAt(g goal, path []string, limit int) string {
	left, right := w.operand(g.operands[1], asValue, (limit+1)/2), w.operand(g.operands[2], asValue, (limit+1)/2)
	at := ""
	if len(path) > 0 {
		at = " at " + strings.Join(path, ":")
	}
	switch avs.Reason(g.name) {
	case avs.Differ:
		return left + " and " + right + " do not unify" + at
	case avs.Cyclic:
		return "a structure would lie inside itself" + at
	case avs.Lacks:
		return "there is no attribute " + right + " to subtract" + at
	case avs.Unequal:
		if w.shapeOf(g.operands[1]).kind <= avs.Open || w.shapeOf(g.operands[2]).kind <= avs.Open {
			at += ": subtraction is not defined for a variable"
		}
		return right + " cannot be subtracted from " + left + at
	case avs.Unifies:
		return left + " and " + right + " unify, which &~ forbids"
	case avs.Subtracts:
		return right + " can be subtracted from " + left + ", which -~ forbids"
	case avs.Incomplete:
		if waiting := w.goalOf(g.operands[1]); waiting.kind == templateGoal || waiting.kind == referenceGoal {
			return w.goal(waiting, limit) + lacksValue
		}
	}
	return w.sentence(g.operands[1])
}

func (w *writer) sentence(c Cell) string {
	if s := w.shapeOf(c); s.kind == avs.Constant {
		return w.stringText(w.content(s))
	}
	return "…"
}

func (w *writer) pathOf(clash goal) (path []string) {
	for _, attribute := range firstOf(w.Elements(clash.operands[0]), w.most) {
		path = append(path, w.constant(w.Deref(attribute)))
	}
	slices.Reverse(path)
	return path
}

// A narrator joins recorded terms to the sources that they came from.
type narrator struct {
	*writer
	sources []*engine.Source
}

// Mismatch implements the method of [engine.Narrator].
func Mismatch(terms *engine.Terms, failed Cell, sources []*engine.Source) []engine.Remark {
	n := narrator{newWriter(terms, remarkLimit), sources}
	g := n.goalOf(failed)
	switch reason := avs.Reason(g.name); {
	case g.kind == templateGoal:
		return append([]engine.Remark{n.remark(n.goal(g, remarkLimit)+" has no result", g.place)}, n.givers(nil, g.operands)...)
	case g.kind != clashGoal:
		return nil
	case reason == avs.Incomplete:
		return []engine.Remark{n.incomplete(g)}
	case reason == avs.Stated:
		var remarks []engine.Remark
		for _, sentence := range g.operands[1:] {
			if s := n.shapeOf(sentence); !s.exported {
				remarks = append(remarks, n.remark(n.sentence(sentence), s.place))
			}
		}
		return remarks
	case reason == avs.Lacks:
		return []engine.Remark{
			n.remark(n.cause(g, remarkLimit), n.shapeOf(g.operands[2]).place),
			{Text: "the structure is", Term: n.operand(g.operands[1], alone, remarkLimit)},
		}
	}
	return n.clashes(g)
}

// clashes tells of all that one unification has met. Those that another
// alternative might avoid are left out if there is one that none does.
func (n narrator) clashes(first goal) (remarks []engine.Remark) {
	all := []goal{first}
	for _, other := range firstOf(n.Elements(first.others), n.most) {
		if g := n.goalOf(other); g.kind == clashGoal {
			all = append(all, g)
		}
	}
	if firm := slices.DeleteFunc(slices.Clone(all), n.isAvoidable); len(firm) > 0 {
		all = firm
	}
	lead := ""
	for _, g := range all {
		path := n.wholePath(g)
		remarks = append(append(remarks, engine.Remark{Text: lead + n.causeAt(g, path, remarkLimit)}), n.givers(path, g.operands[1:])...)
		lead = "also, "
	}
	return remarks
}

func (n narrator) isAvoidable(clash goal) bool {
	return slices.ContainsFunc(clash.operands[1:], func(value Cell) bool {
		s := n.shapeOf(value)
		d, span := n.definitionAt(s.place)
		return d != nil && chosenFrom(d, span, s) != nil
	})
}

// incomplete quotes the template as it is written, since that names the variable.
func (n narrator) incomplete(clash goal) engine.Remark {
	place := n.goalOf(clash.operands[1]).place
	if d, span := n.definitionAt(place); d != nil {
		return n.remark(d.OneLine(span)+" in "+d.Title()+lacksValue, place)
	}
	return n.remark(n.cause(clash, remarkLimit), place)
}

func (n narrator) remark(text string, place avs.Place) engine.Remark {
	source, span := place.In(n.Symbols, n.sources)
	return engine.Remark{Text: text, Source: source, Span: span}
}

// definitionAt returns nil if the sources do not tell.
func (n narrator) definitionAt(place avs.Place) (*reader.Definition, engine.Span) {
	source, span := place.In(n.Symbols, n.sources)
	if source == nil {
		return nil, span
	}
	return reader.At(source, span.Start), span
}

// wholePath adds the attributes under which the operator itself is written. A
// clash knows only those that lie inside the operands.
func (n narrator) wholePath(clash goal) []string {
	path, written := n.pathOf(clash), n.writtenPath(n.shapeOf(clash.operands[2]).place)
	outer := len(written) - len(path)
	if outer > 0 && slices.Equal(written[outer:], path) && slices.Equal(written, n.writtenPath(n.shapeOf(clash.operands[1]).place)) {
		return written
	}
	return path
}

func (n narrator) writtenPath(place avs.Place) (path []string) {
	if d, span := n.definitionAt(place); d != nil {
		d.Walk(func(x *reader.Expr) {
			switch {
			case span.Start < x.Span.Start || span.Start >= x.Span.End:
			case x.Kind == reader.Pair && x.Args[1].Span.Start <= span.Start:
				path = append(path, syntax.QuoteAtom(x.Args[0].Text))
			case x.Kind == reader.Call && x.Span.Start < span.Start: // an argument is not the attribute's value
				path = nil
			}
		})
	}
	return path
}

// givers names the definition that gave each value, and what a class among them
// allows. Without a path, each value has the one under which it is written.
func (n narrator) givers(path []string, values []Cell) (remarks []engine.Remark) {
	for _, value := range values {
		s := n.shapeOf(value)
		d, span := n.definitionAt(s.place)
		if d == nil {
			continue
		}
		under := path
		if len(path) == 0 {
			under = n.writtenPath(s.place)
		}
		text := strings.Join(append(slices.Clip(under), n.value(s, asValue, remarkLimit)), ": ")
		remarks = append(remarks, engine.Remark{Text: gives(d, span, s), Term: text, Source: d.Source, Span: span})
		if s.kind == avs.Constant {
			remarks = append(remarks, n.classNamed(n.content(s))...)
		}
	}
	return remarks
}

// chosenFrom returns the innermost negation or disjunction that a constant has come out of, or nil.
func chosenFrom(d *reader.Definition, at engine.Span, value shape) (from *reader.Expr) {
	d.Walk(func(x *reader.Expr) {
		if value.kind == avs.Constant && (x.Kind == reader.Not || x.Kind == reader.Or) && x.Span.Start <= at.Start && at.End <= x.Span.End {
			from = x
		}
	})
	return from
}

func gives(d *reader.Definition, at engine.Span, value shape) string {
	const longestQuote = 40
	switch from := chosenFrom(d, at, value); {
	case from == nil:
		return d.Title() + " gives"
	case from.Span.End-from.Span.Start > longestQuote:
		return d.Title() + ", in one alternative, gives"
	default:
		return d.Title() + ", with " + d.OneLine(from.Span) + ", gives"
	}
}

func (n narrator) classNamed(content Cell) (remarks []engine.Remark) {
	const most = 3
	name, isAtom := n.AtomName(content)
	if !isAtom {
		return nil
	}
	for _, d := range definitionsIn(n.sources) {
		if d.Sort == reader.Class && d.Name == name && len(remarks) < most {
			span := engine.Span{Start: d.Bodies[0].Span.Start, End: d.Bodies[len(d.Bodies)-1].Span.End}
			remarks = append(remarks, engine.Remark{Text: "as a value, " + d.Title() + " stands for", Term: d.OneLine(span), Source: d.Source, Span: span})
		}
	}
	return remarks
}

// definitionsIn takes only the newest source of each name.
func definitionsIn(sources []*engine.Source) (all []*reader.Definition) {
	for i, source := range sources {
		if source.Name != "" && !slices.ContainsFunc(sources[i+1:], func(later *engine.Source) bool { return later.Name == source.Name }) {
			all = append(all, reader.All(source)...)
		}
	}
	return all
}

// Supplier implements the method of [engine.Narrator].
func Supplier(terms *engine.Terms, term Cell, part string, sources []*engine.Source) (remarks []engine.Remark) {
	const mostAttributes = 40
	n := narrator{newWriter(terms, remarkLimit), sources}
	s := n.shapeOf(term)
	switch {
	case s.kind == avs.Structure:
		for i, f := range n.features(s) {
			if part == n.partName(f, i) {
				return n.suppliers(f)
			} else if part == "" && i < mostAttributes {
				found := n.suppliers(f)
				remarks = append(remarks, found[:min(1, len(found))]...)
			}
		}
		return remarks
	case part == "":
		return n.givers(nil, []Cell{term})
	}
	parts, _ := n.parts(s)
	if i := slices.IndexFunc(parts, func(p engine.Part) bool { return p.Name == part }); i >= 0 {
		return Supplier(terms, parts[i].Term, "", sources)
	}
	return nil
}

// suppliers names the definition that gave an attribute its value, and then the
// one that brought in the attribute, if that is another.
func (n narrator) suppliers(f avs.Feature) (remarks []engine.Remark) {
	name, value := n.constant(f.Name), n.shapeOf(f.Value)
	text := name + ": " + n.value(value, asValue, remarkLimit)
	giver, span := n.definitionAt(value.place)
	if giver != nil {
		remarks = append(remarks, engine.Remark{Text: gives(giver, span, value), Term: text, Source: giver.Source, Span: span})
	}
	if d, span := n.definitionAt(f.Place); d != nil && (giver == nil || d.Source != giver.Source || d.Span != giver.Span) {
		remarks = append(remarks, engine.Remark{Text: d.Title() + " brings in the attribute", Term: name, Source: d.Source, Span: span})
	}
	return remarks
}
