package show

import (
	"errors"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
)

// A FeatureType tells how the value of a category's feature is drawn.
type FeatureType int

// The types, by their numbers in the command %C.
const (
	Normal FeatureType = iota + 1
	SingleCategory
	CategorySet
)

// A Feature is one argument of the functor cat.
type Feature struct {
	Name string
	Type FeatureType
}

// DefaultFeatures returns those of JPSG.
func DefaultFeatures() []Feature {
	return []Feature{{"POS", Normal}, {"FORM", Normal}, {"AJA", SingleCategory}, {"AJN", SingleCategory}, {"SC", CategorySet}, {"SEM", Normal}}
}

// ParseFeatures reads the argument of %C.
func ParseFeatures(text string) ([]Feature, error) {
	wrong := errors.New("%C takes names, each with its type 1, 2 or 3, as in [POS,1,FORM,1,AJA,2,SC,3,SEM,1]")
	inner, opened := strings.CutPrefix(strings.TrimSpace(text), "[")
	inner, closed := strings.CutSuffix(strings.TrimRight(inner, ". "), "]")
	words := strings.Split(inner, ",")
	if !opened || !closed || len(words)%2 != 0 {
		return nil, wrong
	}
	var features []Feature
	for ; len(words) > 0; words = words[2:] {
		name := strings.Trim(words[0], " \t\n'\"")
		number, _ := strconv.Atoi(strings.TrimSpace(words[1]))
		if name == "" || FeatureType(number) < Normal || FeatureType(number) > CategorySet {
			return nil, wrong
		}
		features = append(features, Feature{name, FeatureType(number)})
	}
	return features, nil
}

// FeaturesText returns what ParseFeatures reads.
func FeaturesText(features []Feature) string {
	var words []string
	for _, feature := range features {
		words = append(words, feature.Name, strconv.Itoa(int(feature.Type)))
	}
	return "[" + strings.Join(words, ",") + "]"
}

// A Tree draws the history of a parse.
type Tree struct {
	Terms    *engine.Terms
	Features []Feature
	Text     func(term Cell) string // of a value
}

// Draw gives line each line of a history, which must not be cyclic.
func (t Tree) Draw(history Cell, line func(string)) {
	type branch struct {
		history      Cell
		indent, sign string
	}
	v := viewOf(t.Terms)
	for pending := []branch{{history: v.Deref(history)}}; len(pending) > 0; {
		b := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if b.sign != "" {
			line(b.indent + "|")
		}
		label, daughters := t.node(b.history)
		line(b.indent + b.sign + label)
		indent := b.indent + map[string]string{"|--": "|  ", "|__": "   "}[b.sign]
		for i, sign := len(daughters)-1, "|__"; i >= 0; i, sign = i-1, "|--" {
			pending = append(pending, branch{daughters[i], indent, sign})
		}
	}
}

func (t Tree) node(history Cell) (label string, daughters []Cell) {
	v := viewOf(t.Terms)
	if !v.Is(history, "t", 3) {
		return t.category(history), nil
	}
	mother, left, right := v.Arg(history, 0), v.Arg(history, 1), v.Arg(history, 2)
	switch isLabelled := v.Is(mother, "t", 3); {
	case isLabelled && right == engine.Nil:
		daughters = []Cell{left}
	case right == engine.Nil:
		return t.category(mother) + "---" + t.category(left), nil
	default:
		daughters = []Cell{left, right}
	}
	if v.Is(mother, "t", 3) {
		return t.category(v.Arg(mother, 0)) + "---" + t.category(v.Arg(mother, 1)), daughters
	}
	return t.category(mother), daughters
}

func (t Tree) isCategory(c Cell) bool { return viewOf(t.Terms).Is(c, "cat", len(t.Features)) }

// category returns FIRST[SECOND, NAME:VALUE, …]:LAST, without the features that are empty.
func (t Tree) category(c Cell) string {
	last := len(t.Features) - 1
	if !t.isCategory(c) || last < 2 {
		return t.brief(c)
	}
	var parts []string
	if form := t.Terms.Arg(c, 1); form != engine.Nil {
		parts = append(parts, t.Text(form))
	}
	for i := 2; i < last; i++ {
		if value := t.Terms.Arg(c, i); value != engine.Nil {
			parts = append(parts, t.Features[i].Name+":"+t.value(value, t.Features[i].Type))
		}
	}
	text := t.Text(t.Terms.Arg(c, 0)) + "[" + strings.Join(parts, ", ") + "]"
	if meaning := t.Terms.Arg(c, last); meaning != engine.Nil {
		text += ":" + t.value(meaning, t.Features[last].Type)
	}
	return text
}

// brief gives a category that is inside another by its first two features.
func (t Tree) brief(c Cell) string {
	if !t.isCategory(c) {
		return t.Text(c)
	}
	form := ""
	if len(t.Features) > 1 && t.Terms.Arg(c, 1) != engine.Nil {
		form = t.Text(t.Terms.Arg(c, 1))
	}
	return t.Text(t.Terms.Arg(c, 0)) + "[" + form + "]"
}

func (t Tree) value(value Cell, kind FeatureType) string {
	if kind == Normal {
		return t.Text(value)
	}
	var members []string
	for ; value.Kind() == engine.Pair; value = t.Terms.Arg(value, 1) {
		members = append(members, t.brief(t.Terms.Arg(value, 0)))
	}
	if value != engine.Nil {
		members = append(members, t.brief(value))
	}
	if kind == CategorySet {
		return "{" + strings.Join(members, ", ") + "}"
	}
	return strings.Join(members, ", ")
}
