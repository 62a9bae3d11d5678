package points

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
)

// Follow moves each breakpoint with its line, where a source has been edited.
func (p *Points) Follow(sources []*engine.Source) {
	for _, b := range p.Breaks {
		i := slices.IndexFunc(sources, func(s *engine.Source) bool { return s.Name == b.File })
		if b.File != "" && i >= 0 {
			b.Line, b.source = movedLine(b.source, sources[i], b.Line), sources[i]
		}
	}
}

// movedLine returns the nearest line that reads as the old one did. If that has
// changed, the nearest line above it that can be found gives the distance.
func movedLine(old, now *engine.Source, line int) int {
	const reach = 20
	text := func(source *engine.Source, n int) string {
		span := source.Line(n)
		return strings.TrimSpace(source.Text[span.Start:span.End])
	}
	for above := line; above > max(0, line-reach); above-- {
		wanted := text(old, above)
		for distance := 0; wanted != "" && distance <= max(now.Lines(), line); distance++ {
			for _, by := range []int{distance, -distance} {
				if text(now, above+by) == wanted {
					return line + by
				}
			}
		}
	}
	return line
}
