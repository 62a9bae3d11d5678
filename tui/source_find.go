package tui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

// words returns the tokens of the chosen line that a goal may be chosen by.
func (p *sourcePane) words() []engine.Span {
	const longest = 4 << 10
	if p.source == nil {
		return nil
	}
	line := p.source.Line(p.lines.chosen + 1)
	var words []engine.Span
	for _, token := range p.language.Tokens(p.source.Text[line.Start:min(line.End, line.Start+longest)]) {
		if token.Class != engine.TokenPunctuation && token.Class != engine.TokenComment {
			words = append(words, engine.Span{Start: line.Start + token.Span.Start, End: line.Start + token.Span.End})
		}
	}
	return words
}

// wordAt returns the index of the word at an offset or after it, or -1.
func wordAt(words []engine.Span, offset int32) int {
	return slices.IndexFunc(words, func(word engine.Span) bool { return word.End > offset })
}

// chooseWord moves along the chosen line.
func (p *sourcePane) chooseWord(by int) {
	words := p.words()
	if len(words) == 0 {
		return
	}
	at := wordAt(words, p.visited.Span.Start)
	switch {
	case p.visited.InFile() && at >= 0:
		at = clamp(at+by, 0, len(words)-1)
	case by < 0:
		at = len(words) - 1
	default:
		at = 0
	}
	p.visit(debugger.Place{Source: p.source, Span: words[at]})
}

// tryCommand returns the command that tries a cut at the chosen place, or at the cursor if none is chosen.
func (p *sourcePane) tryCommand() string {
	words := p.words()
	if !p.browsing || len(words) == 0 {
		return "try"
	}
	word := words[len(words)-1]
	if p.visited.InFile() {
		word = p.visited.Span
	}
	line, column := p.source.Position(word.Start)
	return "try at " + p.source.Name + ":" + number(line) + ":" + number(column)
}

// chosenName returns the word that the user chose, else the first of the goal or the line.
func (p *sourcePane) chosenName() string {
	words := p.words()
	if len(words) == 0 {
		return ""
	}
	word := words[max(0, wordAt(words, p.revealed.Start))]
	return p.source.Text[word.Start:word.End]
}

// search shows the next place that holds a text, going round the file's end.
// With no text it looks for the last one again.
func (p *sourcePane) search(sought string, back bool) error {
	if sought != "" {
		p.sought = sought
	}
	if p.source == nil || p.sought == "" {
		return errors.New("there is nothing to search for")
	}
	text, from := p.source.Text, int(p.source.Line(p.lines.chosen+1).Start)
	if p.visited.Source == p.source {
		from = int(p.visited.Span.Start)
	}
	at := strings.LastIndex(text[:from], p.sought)
	if back && at < 0 {
		at = strings.LastIndex(text, p.sought)
	} else if !back {
		from = min(from+1, len(text))
		if at = from + strings.Index(text[from:], p.sought); at < from {
			at = strings.Index(text, p.sought)
		}
	}
	if at < 0 {
		return fmt.Errorf("%s does not hold %s", p.source.Name, p.sought)
	}
	p.visit(placeAt(p.source, at, len(p.sought)))
	return nil
}

func placeAt(source *engine.Source, offset, length int) debugger.Place {
	return debugger.Place{Source: source, Span: engine.Span{Start: int32(offset), End: int32(offset + length)}}
}

// showSource turns the source pane to a line, a file or a definition.
func (m *model) showSource(target string) error {
	p := &m.panes.source
	if target == "" {
		target = p.chosenName()
	}
	place, found := findInSources(m.session, p.source, target)
	if !found {
		return fmt.Errorf("the loaded files have no line or definition %q", target)
	}
	m.panes.show(p)
	p.visit(place)
	return nil
}

func findInSources(session *debugger.Session, shown *engine.Source, target string) (debugger.Place, bool) {
	if line, err := strconv.Atoi(target); err == nil && shown != nil {
		return placeAt(shown, int(shown.Line(line).Start), 0), line >= 1 && line <= shown.Lines()
	}
	for _, source := range session.Sources() {
		if source.Name == target {
			return placeAt(source, 0, 0), true
		}
	}
	name, _, _ := strings.Cut(target, "/") // without an arity
	for _, source := range session.Sources() {
		if place, found := findDefinition(session.Language(), source, name); found {
			return place, true
		}
	}
	return debugger.Place{}, false
}

// findDefinition scans only around the places where the name stands early in a line.
func findDefinition(language engine.Language, source *engine.Source, name string) (debugger.Place, bool) {
	const latestColumn, mostTries = 16, 500
	var tokens tokenCache
	for from, tries := 0, 0; name != "" && tries < mostTries; from++ {
		skipped := strings.Index(source.Text[from:], name)
		if skipped < 0 {
			break
		}
		if from += skipped; from < latestColumn || strings.Contains(source.Text[from-latestColumn:from], "\n") {
			tries++
			place := placeAt(source, from, len(name))
			if tokens.at(language, source, from) == (engine.Token{Span: place.Span, Class: engine.TokenDefinition}) {
				return place, true
			}
		}
	}
	return debugger.Place{}, false
}
