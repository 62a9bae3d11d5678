package lexicon

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// checkTemplateCycles finds the templates that cannot but call themselves. One
// with alternatives may come to an end, and is left to the limit on depth.
func (l *Lexicon) checkTemplateCycles() {
	ordered(l.Templates, func(template *Template) (links []link[*Template]) {
		d, certain := template.Definitions[0], len(template.Definitions) == 1
		d.Walk(func(e *reader.Expr) {
			certain = certain && e.Kind != reader.Or && !e.Operator.IsTest()
			signature := Signature{e.Text, len(e.Args)}
			if called := l.templates[signature]; e.Kind == reader.Call && called != nil && !l.isBuiltin(signature) {
				links = append(links, link[*Template]{&template.Entry, d, e.Span, called})
			}
		})
		if !certain {
			return nil
		}
		return links
	}, "templates call one another")
}

// A link is a place at which one entry needs another.
type link[T comparable] struct {
	from       *Entry
	definition *reader.Definition
	span       engine.Span
	to         T
}

// ordered puts each item after those that it needs. The entries of a cycle get a fault.
func ordered[T comparable](items []T, linksOf func(T) []link[T], doing string) (order []T) {
	type visit struct {
		item  T
		links []link[T] // the first is being followed
	}
	const done = -1
	depths := map[T]int{}
	for _, item := range items {
		if depths[item] != 0 {
			continue
		}
		depths[item] = 1
		for path := []visit{{item, linksOf(item)}}; len(path) > 0; {
			last := &path[len(path)-1]
			if len(last.links) == 0 {
				order, depths[last.item], path = append(order, last.item), done, path[:len(path)-1]
				continue
			}
			switch next := last.links[0].to; depths[next] {
			case 0:
				path, depths[next] = append(path, visit{next, linksOf(next)}), len(path)+1
				continue
			case done:
			default:
				var cycle []link[T]
				for _, on := range path[depths[next]-1:] {
					cycle = append(cycle, on.links[0])
				}
				blameCycle(cycle, doing)
			}
			last.links = last.links[1:]
		}
	}
	return order
}

func blameCycle[T comparable](cycle []link[T], doing string) {
	var chain []string
	for _, on := range cycle {
		chain = append(chain, Located(on.definition.Title(), on.definition.Source, on.span))
	}
	var shared Entry
	closing := cycle[len(cycle)-1]
	shared.blame(closing.definition, closing.span, "%s in a cycle: %s", doing, Chain(append(chain, cycle[0].definition.Title())))
	for _, on := range cycle {
		if on.from.Fault == nil {
			on.from.Fault = shared.Fault
		}
	}
}

// Located adds a file and a line to one step of a chain.
func Located(step string, source *engine.Source, span engine.Span) string {
	if source == nil {
		return step
	}
	line, _ := source.Position(span.Start)
	return fmt.Sprintf("%s (%s:%d)", step, source.Name, line)
}

// Chain joins the steps that led somewhere. It ends a long one where it starts
// to repeat, or else leaves out its middle.
func Chain(steps []string) string {
	const kept = 6
	seen := map[string]bool{}
	for i := 0; len(steps) > 2*kept && i < len(steps)-1; i++ {
		if seen[steps[i]] {
			steps = append(slices.Clip(steps[:i+1]), "and so on")
			break
		}
		seen[steps[i]] = true
	}
	if skipped := len(steps) - 2*kept; skipped > 1 {
		steps = slices.Concat(steps[:kept], []string{fmt.Sprintf("… %d more …", skipped)}, steps[kept+skipped:])
	}
	return strings.Join(steps, " → ")
}
