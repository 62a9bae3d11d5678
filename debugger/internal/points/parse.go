package points

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/preds"
	"github.com/byrd-debugger/byrd/engine"
)

// PortNamed reads the name of a port, in any letter case.
func PortNamed(word string) (engine.EventKind, bool) {
	if strings.EqualFold(word, "valu") {
		return engine.Value, true
	}
	for port := engine.Call; port.IsPort(); port++ {
		if strings.EqualFold(word, port.String()) {
			return port, true
		}
	}
	return 0, false
}

// parseBreaks reads "WHERE [PORT...]"s, which may each stand in brackets, and a last "if GOAL".
func parseBreaks(args string, scope Scope) ([]*Break, error) {
	list, condition, _ := strings.Cut(args+" ", " if ")
	var breaks []*Break
	for words := preds.Words(list); len(words) > 0; {
		n := 1
		for ; n < len(words); n++ {
			if _, isPort := PortNamed(words[n]); !isPort {
				break
			}
		}
		group := words[:n]
		if inner, bracketed := strings.CutPrefix(words[0], "("); bracketed && strings.Contains(inner, " ") {
			group = append(strings.Fields(strings.TrimSuffix(inner, ")")), group[1:]...)
		}
		b, err := parseBreak(group, scope)
		if err != nil {
			return nil, err
		}
		b.Condition = strings.TrimSpace(condition)
		breaks, words = append(breaks, b), words[n:]
	}
	return breaks, nil
}

func parseBreak(words []string, scope Scope) (*Break, error) {
	if len(words) == 0 {
		return nil, errors.New("the brackets name no predicate")
	}
	b, err := parseWhere(words[0], scope)
	if err != nil {
		return nil, err
	}
	for _, word := range words[1:] {
		if port, isPort := PortNamed(word); isPort {
			b.Ports = append(b.Ports, port)
		} else if word != "." && !strings.EqualFold(word, "all") {
			return nil, fmt.Errorf("there is no port %s; there are call, exit, redo, fail, eval, value, cut and exception", word)
		}
	}
	return b, nil
}

func parseWhere(word string, scope Scope) (*Break, error) {
	place := regexp.MustCompile(`^(?:(.*?\D.*?):)??(\d{1,9})(?::(\d{1,9}))?$`).FindStringSubmatch(word)
	if place == nil {
		name, err := scope.Name(word)
		return &Break{Pred: name}, err
	}
	source, err := scope.source(strings.Trim(place[1], "'"))
	if err != nil {
		return nil, err
	}
	line, _ := strconv.Atoi(place[2])
	column, _ := strconv.Atoi(place[3]) // none is 0
	if line < 1 || line > source.Lines() {
		return nil, fmt.Errorf("%s has no line %d; its last is %d", source.Name, line, source.Lines())
	}
	return NewBreak(source, line, column), nil
}

func (s Scope) source(name string) (*engine.Source, error) {
	if name == "" && s.Source != nil {
		return s.Source, nil
	}
	for _, same := range []func(string) string{filepath.Clean, filepath.Base} {
		if i := slices.IndexFunc(s.Sources, func(source *engine.Source) bool { return same(source.Name) == same(name) }); i >= 0 {
			return s.Sources[i], nil
		}
	}
	if name == "" {
		return nil, errors.New("no file is loaded")
	}
	return nil, fmt.Errorf("%s is not loaded", name)
}

// StandsFor reports whether a port that the user has named means a step's. CALL and EXIT serve for a function's too.
func StandsFor(named, port engine.EventKind) bool {
	return named == port || named == engine.Call && port == engine.Eval || named == engine.Exit && port == engine.Value
}
