package failure

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// halves shows the input before and after the furthest point.
func (p *parse) halves() (before, after string) {
	scene, ok := p.Scene(p.root.Called)
	if !ok {
		return "", ""
	}
	shown, show := 24, func(codes []engine.Cell) string { return quoted(codes...) }
	if !p.isText {
		shown, show = 6, func(items []engine.Cell) string { return listed(scene, items) }
	}
	var items []engine.Cell
	list, _ := inquiry.Descend(scene.Terms(), scene.Goal(p.root.Slot), inquiry.Path{p.arg})
	for ; list.Kind() == engine.Pair && len(items) < p.furthest+shown; list = scene.Terms().Arg(list, 1) {
		items = append(items, scene.Terms().Arg(list, 0))
	}
	at := min(p.furthest, len(items))
	if before, after = show(items[max(0, at-shown):at]), show(items[at:]); at > shown {
		before = fmt.Sprintf("%s, the last of them %s", plain.Count(at, "item"), before)
	}
	if list != engine.Nil {
		after += "…"
	}
	return before, after
}

func listed(scene view.Scene, items []engine.Cell) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = scene.Format(item, 0, inquiry.PartWidth)
	}
	return "[" + strings.Join(words, ",") + "]"
}

func quoted(codes ...engine.Cell) string {
	var text []rune
	for _, code := range codes {
		if inquiry.IsCharacter(code) {
			text = append(text, rune(code.Int()))
		} else {
			text = append(text, unicode.ReplacementChar)
		}
	}
	return fmt.Sprintf("%q", string(text))
}
