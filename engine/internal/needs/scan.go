package needs

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/source"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A Need is a feature that a program uses, with the first place that shows it.
type Need struct {
	Feature string
	Source  *engine.Source
	Span    engine.Span

	pred indicator // the predicate that shows it, if one does
}

type indicator struct {
	name  string
	arity int
}

// First returns the first thing that a program needs and the embedded engine
// lacks. It runs nothing, and follows the directives that load files. The program
// is its sources and a goal, which may be empty.
//
// What a program guards, with catch/3 or :- if, it is taken to do without.
func First(sources []*engine.Source, goal string) (Need, bool) {
	s := &scanner{
		terms: engine.Terms{Symbols: engine.NewSymbols()}, operators: syntax.NewOperators(),
		seen: map[string]bool{}, defined: map[indicator]bool{}, called: map[indicator]bool{}, inModule: map[*engine.Source]bool{},
	}
	for _, text := range sources {
		s.scan(text)
	}
	s.scanGoal(goal)
	if len(s.found) > 0 && s.found[0].pred != (indicator{}) {
		for _, text := range s.skipped { // they may define what seems to be lacking
			s.read(text)
		}
	}
	i := slices.IndexFunc(s.found, func(n Need) bool { return n.pred == indicator{} || !s.defined[n.pred] })
	if i < 0 {
		return Need{}, false
	}
	return s.found[i], true
}

// ReadFile returns the text of a file, or nil. It leaves a pipe alone, which can be read only once.
func ReadFile(path string) *engine.Source {
	for _, name := range []string{path, path + ".pl", path + ".prolog"} {
		if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() {
			text, _ := source.Read(name)
			return text
		}
	}
	return nil
}

type scanner struct {
	terms     engine.Terms
	operators *syntax.Operators
	seen      map[string]bool
	skipped   []*engine.Source
	defined   map[indicator]bool
	called    map[indicator]bool
	inModule  map[*engine.Source]bool
	found     []Need
}

func (s *scanner) scan(text *engine.Source) {
	path, _ := filepath.Abs(text.Name)
	switch {
	case s.seen[path]:
	case mayNeed(text.Text):
		s.seen[path] = true
		s.read(text)
	default:
		s.seen[path], s.skipped = true, append(s.skipped, text)
	}
}

// mayNeed spares most large files of facts from being read twice.
func mayNeed(text string) bool {
	return mayHoldDict(text) || slices.ContainsFunc([]string{":-", "?-", "=>", "-->"}, func(neck string) bool { return strings.Contains(text, neck) })
}

func mayHoldDict(text string) bool {
	isLetter := func(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c >= 0x80 }
	for i := 1; i+1 < len(text); i++ {
		if text[i] == '{' && text[i-1] > ' ' || text[i] == '.' && isLetter(text[i+1]) {
			return true
		}
	}
	return false
}

func (s *scanner) read(text *engine.Source) {
	guards := 0
	for reader := syntax.NewReader(&s.terms, s.operators, nil, text.Text); ; {
		base := len(s.terms.Cells)
		term, err := reader.Read()
		switch {
		case errors.Is(err, io.EOF):
			return
		case err != nil && guards == 0:
			s.noteSyntax(text, err)
		case err == nil:
			guards = reading{s, text, term}.clause(guards)
		}
		s.terms.Cells = s.terms.Cells[:base]
	}
}

func (s *scanner) scanGoal(goal string) {
	text := &engine.Source{Text: goal}
	if term, err := syntax.ReadGoal(&s.terms, s.operators, nil, goal); err != nil {
		s.noteSyntax(text, err)
	} else {
		reading{s, text, term}.walk(term.Cell, 0, true)
	}
}

func (s *scanner) noteSyntax(text *engine.Source, err error) {
	switch fault, ok := errors.AsType[*syntax.Error](err); {
	case !ok:
	case fault.Code == "dicts":
		s.found = append(s.found, Need{Feature: dicts, Source: text, Span: fault.Span})
	case strings.HasSuffix(text.Text[:fault.Span.End], "{|"):
		s.found = append(s.found, Need{Feature: "quasi quotations", Source: text, Span: fault.Span})
	}
}
