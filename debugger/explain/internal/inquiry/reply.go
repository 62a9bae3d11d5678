package inquiry

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
)

// A Topic tells what a line is about. Its values are part of the JSON format.
type Topic string

// The topics.
const (
	Cause    Topic = "cause"
	Hint     Topic = "hint"
	Clause   Topic = "clause"
	Origin   Topic = "origin"
	Way      Topic = "path"
	Cut      Topic = "cut"
	Parse    Topic = "parse"
	Cycle    Topic = "cycle"
	Proof    Topic = "proof"
	Answer   Topic = "answer"
	Detour   Topic = "detour"
	Doubt    Topic = "doubt"
	Aside    Topic = "note"
	Headline Topic = "heading"
)

// A Rank tells how much a line matters: the lowest are the last to be left out.
type Rank int

// The ranks. A later line of a list adds its place in it.
const (
	Vital   Rank = 0
	Telling Rank = 4
	Useful  Rank = 8
	Extra   Rank = 14
	// Never is for a heading, which is shown only with a line below it.
	Never Rank = math.MaxInt
)

// A Line is one line of a reply.
type Line struct {
	Kind       debugger.LineKind
	Text, Term string // Term is in the program's language, and follows Text
	Step       int
	Place      debugger.Place

	Topic Topic
	Level int // it belongs to the nearest line before it that has a lower one
	Rank  Rank
	// Relays tells that the line's clause or goal only passes a value on.
	Relays bool
	// IsFact tells that it ends in a clause that has no body and no variable.
	IsFact bool
	// Background tells that it is worth reading only while no likely slip is known.
	Background bool
	// AfterGap, unless empty, stands for Text when the line before is left out.
	AfterGap string
}

// Note returns a line of plain words.
func Note(text string) Line { return Line{Kind: debugger.Note, Text: text} }

// HintBelow returns a sentence on the line before it in a list, with which it ranks.
func HintBelow(text string) Line {
	return Line{Kind: debugger.Note, Text: text, Topic: Hint, Level: 1, Rank: -1}
}

// String returns the line's words and its term.
func (l Line) String() string { return strings.TrimSpace(l.Text + " " + l.Term) }

// As returns the line with another kind.
func (l Line) As(kind debugger.LineKind) Line {
	l.Kind = kind
	return l
}

// A Verdict tells what a reply explains. Its values are part of the JSON format.
type Verdict string

// The verdicts.
const (
	Failed        Verdict = "failure"
	Raised        Verdict = "error"
	Answered      Verdict = "answer"
	ProvenLoop    Verdict = "loop"
	SuspectedLoop Verdict = "suspected-loop"
	Halted        Verdict = "halt"
	Unfinished    Verdict = "unfinished"
)

// A Reply is an explanation, with more lines than are shown at first.
type Reply struct {
	Verdict Verdict
	Title   string // one sentence
	Step    int    // the step that it is about
	Lines   []Line
	Offers  []debugger.Offer
	// Narrated tells that the language has given the cause in its own words.
	Narrated bool
	// Settled tells that a likely slip is named, so that a brief reply needs no background.
	Settled bool
}

// Add appends a line.
func (r *Reply) Add(topic Topic, level int, rank Rank, line Line) {
	line.Topic, line.Level, line.Rank = topic, level, rank
	r.Lines = append(r.Lines, line)
}

// AddAll appends lines below a level. Each ranks after the one before, unless
// it has a rank of its own, which is then added.
func (r *Reply) AddAll(topic Topic, level int, rank Rank, lines []Line) {
	for i, line := range lines {
		r.Add(cmp.Or(line.Topic, topic), level+line.Level, rank+cmp.Or(line.Rank, Rank(i)), line)
	}
}

// Head starts a section, whose lines have level 1 or more.
func (r *Reply) Head(text string) { r.Add(Headline, 0, Never, Note(text).As(debugger.Question)) }

// Nest adds another reply as a section below a heading. Its lines rank lower by a handicap.
func (r *Reply) Nest(heading Line, inner *Reply, handicap Rank) {
	r.Add(Headline, 0, Never, heading.As(debugger.Question))
	for _, line := range inner.Lines {
		if line.Rank != Never {
			line.Rank += handicap
		}
		r.Add(line.Topic, line.Level+1, line.Rank, line)
	}
}

// Advance moves the lines from an index on to just before the first heading.
func (r *Reply) Advance(from int) {
	if at := slices.IndexFunc(r.Lines[:from], func(l Line) bool { return l.Kind == debugger.Question }); at >= 0 {
		r.Lines = slices.Concat(r.Lines[:at], r.Lines[from:], r.Lines[at:from])
	}
}

// Lead moves the lines from an index on, which name a likely slip, to the top.
func (r *Reply) Lead(from int) {
	r.Lines, r.Settled = slices.Concat(r.Lines[from:], r.Lines[:from]), true
}

// InBackground marks the lines that tell adds as [Line.Background].
func (r *Reply) InBackground(tell func()) {
	from := len(r.Lines)
	tell()
	for i := from; i < len(r.Lines); i++ {
		r.Lines[i].Background = true
	}
}

// Has reports whether a line has a topic.
func (r *Reply) Has(topic Topic) bool {
	return slices.ContainsFunc(r.Lines, func(l Line) bool { return l.Topic == topic })
}

// Names reports whether a line of at least the given rank is about just this place.
func (r *Reply) Names(place debugger.Place, rank Rank) bool {
	return place.Source != nil && slices.ContainsFunc(r.Lines, func(l Line) bool { return l.Place == place && l.Rank <= rank })
}

// Entry returns a line as an entry of a report.
func (l Line) Entry() debugger.Entry {
	line := debugger.Line{Kind: l.Kind, Text: debugger.Printable(l.Text), Step: l.Step, Place: l.Place}
	return debugger.Entry{Line: line, Term: debugger.Printable(l.Term)}
}

// Entries returns lines as an unfolded tree.
func Entries(lines []Line) []debugger.Entry {
	var entries []debugger.Entry
	for len(lines) > 0 {
		entry, end := lines[0].Entry(), 1
		for end < len(lines) && lines[end].Level > lines[0].Level {
			end++
		}
		if below := lines[1:end]; len(below) > 0 {
			entry.Children, entry.Unfolded = func() []debugger.Entry { return Entries(below) }, true
		}
		entries, lines = append(entries, entry), lines[end:]
	}
	return entries
}
