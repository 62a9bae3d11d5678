package swipl

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/needs"
)

// Needed says what a program needs that the embedded engine lacks, as in
// "digits.pl:1 uses CLP(FD)", or returns "". It runs nothing. The program is texts
// that are in no file, files with those that they load, and a goal.
func Needed(texts []*engine.Source, files []string, goal string) string {
	texts = slices.Clone(texts)
	for _, path := range files {
		if text := needs.ReadFile(path); text != nil {
			texts = append(texts, text)
		}
	}
	need, found := needs.First(texts, goal)
	switch {
	case !found:
		return ""
	case need.Source.Name == "":
		return "the goal uses " + need.Feature
	default:
		line, _ := need.Source.Position(need.Span.Start)
		return fmt.Sprintf("%s:%d uses %s", need.Source.Name, line, need.Feature)
	}
}
