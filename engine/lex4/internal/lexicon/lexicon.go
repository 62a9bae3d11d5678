// Package lexicon works out what definitions say without evaluating them: the
// hierarchy of classes, the classes that each base belongs to and reaches, and
// the faults that need no run.
package lexicon

import (
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// A Lexicon is a set of definitions, by name.
type Lexicon struct {
	Classes   []*Class // Top first, and each after its superclasses
	Bases     []*Base  // in the order of the text
	Templates []*Template
	Top       *Class

	classes   map[string]*Class
	bases     map[string]*Base
	templates map[Signature]*Template
	builtins  map[Signature]bool
	reaches   map[string]*Reach
	joints    map[string][]*Class
	// Warnings are about definitions that have no effect.
	Warnings []*engine.Diagnostic
}

// An Entry is all the definitions of one name.
type Entry struct {
	Name        string
	Index       int // in the lexicon's list of its sort
	Definitions []*reader.Definition
	// Fault, if not nil, is why it cannot be evaluated. Entries may share one.
	Fault *engine.Diagnostic
}

// A Class is a name with its place in the hierarchy.
type Class struct {
	Entry
	Rules      []Rule
	Subclasses []*Class
	IsValue    bool // some definition has it in the place of a constant
	HasBases   bool
}

// A Base is a name with the classes that it belongs to.
type Base struct {
	Entry
	Rules []Rule
	Reach *Reach
}

// A Template is a name with a number of parameters.
type Template struct {
	Entry
	Arity int
}

// A Signature tells templates apart.
type Signature struct {
	Name  string
	Arity int
}

// A Rule is one definition, with one alternative of its superclasses.
type Rule struct {
	Definition *reader.Definition
	Supers     []Super
	Home       *Class // that of a base's instance; nil if its Supers have no common subclass
}

// A Super is a class where a definition names it.
type Super struct {
	*Class
	Span engine.Span
}

// New works out a lexicon. builtins are the templates that need no definition;
// with nil, the names of templates are not checked.
func New(definitions []*reader.Definition, builtins map[Signature]bool) *Lexicon {
	top := &Class{Entry: Entry{Name: "top"}}
	l := &Lexicon{
		Top: top, Classes: []*Class{top}, builtins: builtins,
		classes: map[string]*Class{"top": top}, bases: map[string]*Base{}, templates: map[Signature]*Template{},
		reaches: map[string]*Reach{}, joints: map[string][]*Class{},
	}
	for _, d := range definitions {
		entry := l.entryFor(d)
		entry.Definitions = append(entry.Definitions, d)
	}
	for _, d := range definitions {
		l.checkNames(d)
	}
	l.checkTemplateCycles()
	l.arrangeClasses()
	for _, base := range l.Bases {
		l.place(base)
	}
	return l
}

func (l *Lexicon) entryFor(d *reader.Definition) *Entry {
	switch signature := (Signature{d.Name, len(d.Params)}); d.Sort {
	case reader.Class:
		if l.classes[d.Name] == nil {
			l.classes[d.Name] = &Class{Entry: Entry{Name: d.Name}}
			l.Classes = append(l.Classes, l.classes[d.Name])
		}
		return &l.classes[d.Name].Entry
	case reader.Base:
		if l.bases[d.Name] == nil {
			l.bases[d.Name] = &Base{Entry: Entry{Name: d.Name, Index: len(l.Bases)}}
			l.Bases = append(l.Bases, l.bases[d.Name])
		}
		return &l.bases[d.Name].Entry
	default:
		if l.templates[signature] == nil {
			l.templates[signature] = &Template{Entry{Name: d.Name, Index: len(l.Templates)}, signature.Arity}
			l.Templates = append(l.Templates, l.templates[signature])
		}
		return &l.templates[signature].Entry
	}
}

func (l *Lexicon) isBuiltin(signature Signature) bool {
	return l.builtins == nil || l.builtins[signature]
}

// Class returns the class of a name, or nil.
func (l *Lexicon) Class(name string) *Class { return l.classes[name] }

// Base returns the base of a name, or nil.
func (l *Lexicon) Base(name string) *Base { return l.bases[name] }

// Faults returns those of the classes and templates, and perhaps of the bases, each once.
func (l *Lexicon) Faults(withBases bool) []*engine.Diagnostic {
	var faults []*engine.Diagnostic
	seen := map[*engine.Diagnostic]bool{nil: true}
	add := func(entry *Entry) {
		if !seen[entry.Fault] {
			faults, seen[entry.Fault] = append(faults, entry.Fault), true
		}
	}
	for _, template := range l.Templates {
		add(&template.Entry)
	}
	for _, class := range l.Classes {
		add(&class.Entry)
	}
	for i := 0; withBases && i < len(l.Bases); i++ {
		add(&l.Bases[i].Entry)
	}
	return faults
}

// Superclasses returns the direct superclasses, each once.
func (c *Class) Superclasses() []*Class {
	var all []*Class
	for _, rule := range c.Rules {
		for _, super := range rule.Supers {
			if !slices.Contains(all, super.Class) {
				all = append(all, super.Class)
			}
		}
	}
	return all
}

// IsBelow reports whether a class inherits from another, directly or not.
func (c *Class) IsBelow(other *Class) bool {
	above := c.Superclasses()
	for i := 0; i < len(above); i++ {
		for _, super := range above[i].Superclasses() {
			if !slices.Contains(above, super) {
				above = append(above, super)
			}
		}
	}
	return slices.Contains(above, other)
}

// keyOf names a set of classes.
func keyOf(classes []*Class) string {
	indexes := make([]int, len(classes))
	for i, class := range classes {
		indexes[i] = class.Index
	}
	slices.Sort(indexes)
	var key []byte
	for _, index := range slices.Compact(indexes) {
		key = append(strconv.AppendInt(key, int64(index), 36), ' ')
	}
	return string(key)
}
