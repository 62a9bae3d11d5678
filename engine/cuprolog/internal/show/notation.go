package show

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A Notation writes terms as the guide's dialogues do: with a space between
// arguments, and none in a list.
type Notation struct {
	operators            *syntax.Operators
	engine.ErrorNotation // Prolog's, whose built-ins cu-Prolog's are made of
}

// NewNotation returns the one notation of the language.
func NewNotation() Notation {
	return Notation{syntax.OperatorsFrom(reader.Operators()), prolog.Language{}.Notation(nil).(engine.ErrorNotation)}
}

// VarName implements [engine.Notation].
func (Notation) VarName(name string, _ int) string { return name }

// NoAnswer implements [engine.Notation].
func (Notation) NoAnswer() string { return "false" }

// Success implements [engine.Notation].
func (Notation) Success() string { return "true" }

// Format implements [engine.Notation]. A transformation and its steps come as phrases.
func (n Notation) Format(terms *engine.Terms, term Cell, options engine.FormatOptions) string {
	w := writer{view: viewOf(terms), Notation: n, options: options}
	w.options.NameOf = func(addr int) (name string) {
		if options.NameOf != nil {
			name = options.NameOf(addr)
		}
		if written := NameOf(terms, terms.Cells[addr]); name == "" && written != "" {
			return written + "_" + strconv.Itoa(addr)
		}
		return name
	}
	w.phrase(terms.Deref(term))
	return w.text.String()
}

// Plain returns a term as write/1 prints it: without quotes.
func (n Notation) Plain(terms *engine.Terms, term Cell, nameOf func(addr int) string) string {
	texts := []string{}
	const mark = "\x00" // stands for a text, so that no comma in it gets a space
	options := syntax.WriteOptions{NameOf: nameOf, Hook: func(c Cell) (string, bool) {
		text, _ := viewOf(terms).Functor(c)
		if c.Kind() == engine.Boxed && terms.BoxKind(c) == engine.String {
			text = terms.Text(c)
		}
		if c.Kind() == engine.Struct || c == engine.Nil || !strings.ContainsAny(text, `,()[]'"`+mark) {
			return "", false
		}
		texts = append(texts, text)
		return mark, true
	}}
	parts := strings.Split(spaced(syntax.Write(nil, terms, term, n.operators, options)), mark)
	for i := range min(len(texts), len(parts)) {
		parts[i] += texts[i]
	}
	return strings.Join(parts, "")
}

// spaced puts a space after each comma that is neither in a list nor in quotes. It
// also doubles an escaped quote, which is the form that always reads back.
func spaced(text []byte) string {
	var (
		out      = make([]byte, 0, len(text)+len(text)/8)
		brackets = []byte{'('}
		quote    byte
	)
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case quote != 0 && c == '\\' && i+1 < len(text):
			if i++; text[i] == quote {
				c = quote
			}
			out = append(out, c)
			if end := slices.Index(text[i:], '\\'); text[i] == 'x' && end > 0 {
				out, i = append(out, text[i:i+end]...), i+end
			}
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '(' || c == '[':
			brackets = append(brackets, c)
		case (c == ')' || c == ']') && len(brackets) > 1:
			brackets = brackets[:len(brackets)-1]
		case c == ',' && brackets[len(brackets)-1] == '(' && (i+1 == len(text) || text[i+1] != ' '):
			out = append(out, ", "...)
			continue
		}
		out = append(out, text[i])
	}
	return string(out)
}

// A writer puts one line together.
type writer struct {
	view
	Notation
	options engine.FormatOptions
	text    strings.Builder
	nested  bool // inside a goal that lowering has made
}

func (w *writer) isFull() bool { return w.options.Limit > 0 && w.text.Len() >= w.options.Limit }

func (w *writer) say(words string) { w.text.WriteString(words) }

func (w *writer) term(c Cell, priority int) {
	const leastRoom = 12
	options := syntax.WriteOptions{Quoted: true, NumberVars: true, Priority: priority, NameOf: w.options.NameOf, CodesAsText: w.options.CodesAsText}
	if w.options.Limit > 0 {
		options.Limit = max(w.options.Limit-w.text.Len(), min(w.options.Limit, leastRoom))
	}
	if !w.nested {
		options.Hook = w.lowered
	}
	w.say(spaced(syntax.Write(nil, w.Terms, c, w.operators, options)))
}

// lowered writes a goal that lowering has made as it was written.
func (w *writer) lowered(c Cell) (text string, handled bool) {
	if c.Kind() != engine.Struct || !w.Is(c, Variable, 1) && !w.Is(c, Constrain, 2) && !w.Is(c, Ask, 2) {
		return "", false
	}
	inner := writer{view: w.view, Notation: w.Notation, options: w.options, nested: true}
	switch name, _ := w.Functor(c); name {
	case Variable:
		inner.term(w.Arg(c, 0), argPriority)
	case Constrain:
		inner.say("; ")
		inner.literals(w.Items(w.Arg(c, 0)))
	default:
		inner.say("@ ")
		inner.literals(w.Items(w.Arg(c, 0)))
	}
	return inner.text.String(), true
}

const argPriority = 999

// each writes terms apart by a separator, and reports whether there were any.
func (w *writer) each(terms iter.Seq[Cell], separator string, write func(Cell)) (found bool) {
	for c := range terms {
		if found {
			w.say(separator)
		}
		if found && w.isFull() {
			w.say("…")
			break
		}
		write(c)
		found = true
	}
	return found
}

func (w *writer) literals(literals iter.Seq[Cell]) {
	if !w.each(literals, ", ", func(c Cell) { w.term(c, argPriority) }) {
		w.say("true")
	}
}

// phrase writes a term that may be a transformation, a step, or a part of one.
func (w *writer) phrase(c Cell) {
	name, arity := w.Functor(c)
	switch {
	case !strings.HasPrefix(name, "$"):
		w.term(c, 0)
	case name == Transform && arity == 4:
		w.transformation(c)
	case w.isStep(c):
		w.step(name[1:], c)
	case name == Parts && arity == 1:
		w.each(w.Items(w.Arg(c, 0)), "  |  ", w.clause)
	default:
		w.clause(c)
	}
}

func (w *writer) clause(c Cell) {
	switch {
	case w.Is(c, Conjunction, 1):
		w.literals(w.Items(w.Arg(c, 0)))
	case w.Is(c, Means, 2):
		w.term(w.Arg(c, 0), argPriority)
		w.say(" <=> ")
		w.literals(w.Items(w.Arg(c, 1)))
	case w.Is(c, Rule, 2):
		if w.term(w.Arg(c, 0), argPriority); w.Arg(c, 1) != engine.Nil {
			w.say(":-")
			w.literals(w.Items(w.Arg(c, 1)))
		}
		w.say(".")
	default:
		w.term(c, 0)
	}
}

// records yields those of a Transform.
func (v view) records(goal Cell) iter.Seq[Cell] { return v.structures(v.Arg(goal, 1), Record, 3) }

func (v view) literalsOf(records iter.Seq[Cell]) iter.Seq[Cell] {
	return func(yield func(Cell) bool) {
		for record := range records {
			if !yield(v.Arg(record, 0)) {
				return
			}
		}
	}
}

func (w *writer) transformation(goal Cell) {
	w.say("transform ")
	w.literals(w.literalsOf(w.records(goal)))
	if result := w.Arg(goal, 2); !result.IsVar() {
		w.say(" => ")
		w.literals(w.Items(result))
	}
}

func (w *writer) step(name string, goal Cell) {
	w.say(name + " ")
	w.clause(w.Arg(goal, 0))
	result := w.Arg(goal, 2)
	switch with := w.Arg(goal, 1); {
	case w.Is(result, Parts, 1):
		w.say(" => ")
		w.phrase(result)
	case !result.IsVar() && result != engine.Nil:
		w.say(" => ")
		w.clause(result)
	case with != engine.Nil:
		w.say(" with ")
		w.clause(with)
	}
}
