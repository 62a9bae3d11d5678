package show

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/lexicon"
)

// lexiconOf leaves the names of templates unchecked, as only the hierarchy matters.
func lexiconOf(sources []*engine.Source) *lexicon.Lexicon {
	return lexicon.New(definitionsIn(sources), nil)
}

func remarkOn(entry *lexicon.Entry, text string) engine.Remark {
	if len(entry.Definitions) == 0 {
		return engine.Remark{Text: text}
	}
	return engine.Remark{Text: text, Source: entry.Definitions[0].Source, Span: entry.Definitions[0].Head}
}

func heading(text string, items []engine.Remark) engine.Remark {
	return engine.Remark{Text: text, Below: func() []engine.Remark { return items }}
}

// Outline implements the method of [engine.Outliner]. A class with several
// superclasses stands below each, and unfolds below the first.
func Outline(sources []*engine.Source) []engine.Remark {
	l := lexiconOf(sources)
	o := outline{}
	for _, base := range l.Bases {
		for _, home := range base.Reach.Homes {
			o[home] = append(o[home], base)
		}
	}
	roots := []engine.Remark{o.branch(l.Top, nil)}
	for _, class := range l.Classes {
		if class.Fault != nil {
			roots = append(roots, remarkOn(&class.Entry, syntax.QuoteAtom(class.Name)+": "+class.Fault.Message))
		}
	}
	return roots
}

// An outline holds the bases of each class.
type outline map[*lexicon.Class][]*lexicon.Base

func (o outline) branch(class, parent *lexicon.Class) engine.Remark {
	remark, supers := remarkOn(&class.Entry, syntax.QuoteAtom(class.Name)), class.Superclasses()
	if len(supers) > 1 {
		var written []string
		for _, d := range class.Definitions {
			written = append(written, d.OneLine(d.Supers.Span))
		}
		remark.Text += " :< " + strings.Join(written, ` \ `)
	}
	if bases := o[class]; len(bases) > 0 {
		remark.Text += "  (" + someOf(bases) + ")"
	}
	if len(class.Subclasses) == 0 || parent != nil && supers[0] != parent {
		return remark
	}
	remark.Below = func() (below []engine.Remark) {
		for _, sub := range class.Subclasses {
			if sub.Fault == nil {
				below = append(below, o.branch(sub, class))
			}
		}
		return below
	}
	return remark
}

func someOf(bases []*lexicon.Base) string {
	const named = 3
	var names []string
	for _, base := range bases[:min(len(bases), named)] {
		names = append(names, syntax.QuoteAtom(base.Name))
	}
	switch {
	case len(bases) == 1:
		return "base " + names[0]
	case len(bases) > named:
		names = append(names, "…")
	}
	return fmt.Sprintf("%d bases: %s", len(bases), strings.Join(names, ", "))
}

// A Survey notes which classes and bases a run has asked for instances, and which gave one.
type Survey struct {
	sources        []*engine.Source
	classes, bases map[string]bool
}

// NewSurvey returns an [engine.Survey].
func NewSurvey(sources []*engine.Source) *Survey {
	return &Survey{sources, map[string]bool{}, map[string]bool{}}
}

// Port implements [engine.Survey].
func (s *Survey) Port(port engine.EventKind, terms *engine.Terms, called Cell) {
	v := viewer{}
	v.Terms = terms
	switch g := v.goalOf(called); {
	case g.kind == baseGoal:
		s.bases[g.name] = s.bases[g.name] || port == engine.Exit
	case g.kind == classGoal && g.base != "":
		s.classes[g.name] = s.classes[g.name] || port == engine.Exit
	}
}

// Findings implements [engine.Survey].
func (s *Survey) Findings() (findings []engine.Remark) {
	l := lexiconOf(s.sources)
	used := usedClasses(l)
	var unreached, barren []engine.Remark
	for _, class := range l.Classes[1:] {
		switch gave, tried := s.classes[class.Name]; {
		case !used[class]:
			unreached = append(unreached, remarkOn(&class.Entry, syntax.QuoteAtom(class.Name)))
		case tried && !gave && !class.HasBases:
			unreached = append(unreached, remarkOn(&class.Entry, syntax.QuoteAtom(class.Name)+": every base that was tried fails in it"))
		}
	}
	for _, base := range l.Bases {
		if gave, tried := s.bases[base.Name]; tried && !gave || len(base.Reach.Homes) == 0 {
			barren = append(barren, remarkOn(&base.Entry, syntax.QuoteAtom(base.Name)))
		}
	}
	if len(unreached) > 0 {
		findings = append(findings, heading("Classes that no base reaches", unreached))
	}
	if len(barren) > 0 {
		findings = append(findings, heading("Bases with no instance", barren))
	}
	return findings
}

// usedClasses returns those that a base may have an instance in, those that are
// values, and all that these inherit from.
func usedClasses(l *lexicon.Lexicon) map[*lexicon.Class]bool {
	used, seen := map[*lexicon.Class]bool{}, map[*lexicon.Reach]bool{}
	for _, base := range l.Bases {
		if !seen[base.Reach] {
			seen[base.Reach] = true
			for _, class := range base.Reach.Classes {
				used[class] = true
			}
		}
	}
	for _, class := range slices.Backward(l.Classes) {
		used[class] = used[class] || class.IsValue || slices.ContainsFunc(class.Subclasses, func(sub *lexicon.Class) bool { return used[sub] })
	}
	return used
}
