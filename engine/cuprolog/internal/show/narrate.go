package show

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// Origins returns the first origins of records, each once.
func Origins(terms *engine.Terms, records iter.Seq[Cell]) []Cell {
	v := viewOf(terms)
	var origins []Cell
	for record := range records {
		for origin := range v.structures(v.Arg(record, 1), Origin, 2) {
			if len(origins) < 2*MaxOrigins && !slices.Contains(origins, origin) {
				origins = append(origins, origin)
			}
		}
	}
	return origins
}

// chosen yields the terms whose bits are set in an Int.
func chosen(terms iter.Seq[Cell], bits Cell) iter.Seq[Cell] {
	return func(yield func(Cell) bool) {
		rest := bits.Int()
		for term := range terms {
			if bits.Kind() != engine.Int || rest <= 0 || rest&1 != 0 && !yield(term) {
				return
			}
			rest >>= 1
		}
	}
}

const remarkLimit = 160

// A narration words one goal's failure. It names variables as their constraints do.
type narration struct {
	view
	notation Notation
	sources  []*engine.Source
	names    map[int]string
	taken    map[string]bool
}

func (n Notation) narrate(terms *engine.Terms, sources []*engine.Source) *narration {
	return &narration{view: viewOf(terms), notation: n, sources: sources, names: map[int]string{}, taken: map[string]bool{}}
}

func (n *narration) show(term Cell) string {
	return n.notation.Format(n.Terms, term, engine.FormatOptions{Limit: remarkLimit, NameOf: func(addr int) string { return n.names[addr] }})
}

func (n *narration) learnNames(record Cell) {
	for variable, name := range Names(n.Terms, record) {
		for i := 1; n.names[variable.Addr()] == ""; i++ {
			if !n.taken[name] {
				n.names[variable.Addr()], n.taken[name] = name, true
			}
			name = strings.TrimRight(name, "0123456789") + strconv.Itoa(i)
		}
	}
}

// Mismatch implements the method of [engine.Narrator].
func (n Notation) Mismatch(terms *engine.Terms, goal Cell, sources []*engine.Source) []engine.Remark {
	story := n.narrate(terms, sources)
	switch goal = terms.Deref(goal); {
	case story.Is(goal, Transform, 4) && story.Is(story.Arg(goal, 3), Blame, 2):
		return story.refusal(goal)
	case story.isStep(goal):
		return []engine.Remark{{Text: "This has no solution:", Term: story.show(story.Arg(goal, 0))}}
	default:
		return nil
	}
}

func (n *narration) refusal(goal Cell) []engine.Remark {
	blame := n.Arg(goal, 3)
	failed := chosen(n.records(goal), n.Arg(blame, 0))
	for record := range failed {
		n.learnNames(record)
	}
	culprits := slices.Collect(chosen(slices.Values(Origins(n.Terms, failed)), n.Arg(blame, 1)))
	if len(culprits) == 0 {
		return nil
	}
	var instances []string
	var remarks []engine.Remark
	for _, origin := range culprits {
		if instance := n.show(n.Arg(origin, 0)); !slices.Contains(instances, instance) {
			instances = append(instances, instance)
		}
		remarks = append(remarks, n.bringer(origin)...)
	}
	remarks = append(byClause(remarks), n.definers(culprits)...)
	cause := engine.Remark{Text: "This constraint has no solution:", Term: strings.Join(instances, ", ")}
	switch occasion, _ := n.Functor(n.Arg(goal, 0)); {
	case occasion == Binding && len(instances) == 1:
		cause.Text = "A constraint refuses the binding, since this has no solution:"
	case occasion == Binding:
		cause.Text = "Constraints refuse the binding, since they cannot all hold:"
	case len(instances) > 1:
		cause.Text = "These constraints cannot all hold:"
	}
	return append([]engine.Remark{cause}, remarks...)
}

// definers leads to the clauses of the predicates of origins, or says that one has none.
func (n *narration) definers(origins []Cell) (remarks []engine.Remark) {
	defined, told := definitionsIn(n.sources), map[engine.Pred]bool{}
	for _, origin := range origins {
		literal := n.Arg(origin, 0)
		pred := n.predOf(literal)
		_, isNew := n.definitionOf(literal)
		switch d := defined[pred]; {
		case told[pred]:
		case d != nil:
			remarks = append(remarks, d.remark("the clauses of "+pred.String()+" start with"))
		case !isNew && len(defined) > 0 && pred.Arity >= 0 && !IsTest(pred.Name) && Traits(n.Terms, literal) == 0:
			remarks = append(append(remarks, engine.Remark{Text: "no file has a clause for", Term: pred.String()}), namesake(pred, defined)...)
		}
		told[pred] = true
	}
	return remarks
}

// namesake names the predicate that one without clauses may stand for, if there is one.
func namesake(missing engine.Pred, defined map[engine.Pred]*definition) []engine.Remark {
	preds := slices.SortedFunc(maps.Keys(defined), func(a, b engine.Pred) int { return cmp.Or(cmp.Compare(a.Name, b.Name), a.Arity-b.Arity) })
	names := make([]string, len(preds))
	for i, pred := range preds {
		names[i] = pred.Name
	}
	name, found := wording.Nearest(missing.Name, names)
	if !found {
		return nil
	}
	pred := preds[slices.Index(names, name)]
	return []engine.Remark{defined[pred].remark("there is " + pred.String() + ":")}
}

func (d *definition) remark(text string) engine.Remark {
	return engine.Remark{Text: text, Term: wording.OneLine(d.source.Text[d.span.Start:d.span.End], remarkLimit), Source: d.source, Span: d.span}
}

// byClause joins the remarks of bringer that follow one another and are about one clause.
func byClause(remarks []engine.Remark) (joined []engine.Remark) {
	for _, remark := range remarks {
		last := len(joined) - 1
		if last < 0 || remark.Source == nil || remark.Source != joined[last].Source || remark.Term != joined[last].Term || remark.Span == joined[last].Span {
			joined = append(joined, remark)
		} else {
			joined[last].Text = "several of them were brought in by"
		}
	}
	return joined
}

// bringer tells which clause has brought in an origin's literal.
func (n *narration) bringer(origin Cell) []engine.Remark {
	place := n.Arg(origin, 1)
	if !n.Is(place, Place, 6) {
		return nil
	}
	file, _ := n.Functor(n.Arg(place, 0))
	span := func(at int) engine.Span {
		return engine.Span{Start: int32(n.Arg(place, at).Int()), End: int32(n.Arg(place, at+1).Int())}
	}
	clause, literal := span(1), span(3)
	at := slices.IndexFunc(n.sources, func(source *engine.Source) bool { return source.Name == file && file != "" })
	if at < 0 {
		return []engine.Remark{{Text: "a typed clause or question has brought in", Term: n.show(n.Arg(origin, 0))}}
	}
	source := n.sources[at]
	if !slices.IsSorted([]int32{0, clause.Start, literal.Start, literal.End, clause.End, int32(len(source.Text))}) {
		return nil
	}
	text := func(span engine.Span) string {
		return wording.OneLine(source.Text[span.Start:span.End], remarkLimit)
	}
	return []engine.Remark{{Text: text(literal) + " was brought in by", Term: text(clause), Source: source, Span: literal}}
}

// Supplier implements the method of [engine.Narrator], for a variable that is constrained.
func (n Notation) Supplier(terms *engine.Terms, term Cell, sources []*engine.Source) []engine.Remark {
	story := n.narrate(terms, sources)
	if term = terms.Deref(term); term.Kind() != engine.AttVar {
		return nil
	}
	var remarks []engine.Remark
	for record := range story.alive(terms.Cells[term.Addr()+1]) {
		story.learnNames(record)
		remarks = append(remarks, engine.Remark{Text: "It has no value yet, and is constrained by", Term: story.show(story.Arg(record, 0))})
		for _, origin := range Origins(terms, slices.Values([]Cell{record})) {
			remarks = append(remarks, story.bringer(origin)...)
		}
	}
	return slices.CompactFunc(remarks, func(a, b engine.Remark) bool { return a.Source != nil && a.Source == b.Source && a.Span == b.Span })
}
