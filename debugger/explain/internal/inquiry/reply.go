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
	// Relays tells that the line's clause only passes a value on.
	Relays bool
	// IsFact tells that it ends in a clause that has no body and no variable.
	IsFact bool
}

// Note returns a line of plain words.
func Note(text string) Line { return Line{Kind: debugger.Note, Text: text} }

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

// Advance moves the lines from an index on to just before the first heading.
func (r *Reply) Advance(from int) {
	if at := slices.IndexFunc(r.Lines[:from], func(l Line) bool { return l.Kind == debugger.Question }); at >= 0 {
		r.Lines = slices.Concat(r.Lines[:at], r.Lines[from:], r.Lines[at:from])
	}
}

// Names reports whether a line of at least the given rank is about just this place.
func (r *Reply) Names(place debugger.Place, rank Rank) bool {
	return place.Source != nil && slices.ContainsFunc(r.Lines, func(l Line) bool { return l.Place == place && l.Rank <= rank })
}

// Room is the number of lines that follow the title of a brief reply.
const Room = 14

// Brief returns, in their order, the lines that matter most. It does not fill its room with extras.
func (r *Reply) Brief() []Line { return r.best(Room, Extra) }

// Whole returns all the lines, but for headings with nothing below them.
func (r *Reply) Whole() []Line { return r.best(len(r.Lines), Never) }

func (r *Reply) best(room int, below Rank) []Line {
	order := make([]int, len(r.Lines))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(r.Lines[a].Rank, r.Lines[b].Rank) })
	kept := make([]bool, len(r.Lines))
	for _, i := range order {
		if needed := r.withOwners(i, kept); r.Lines[i].Rank < below && len(needed) <= room {
			room -= len(needed)
			for _, j := range needed {
				kept[j] = true
			}
		}
	}
	var lines []Line
	for i, line := range r.Lines {
		if kept[i] {
			lines = append(lines, line)
		}
	}
	return lines
}

// withOwners returns a line and those that it belongs to, but for the kept ones.
func (r *Reply) withOwners(i int, kept []bool) []int {
	var needed []int
	for level := math.MaxInt; i >= 0 && level > 0; i-- {
		if r.Lines[i].Level < level {
			if level = r.Lines[i].Level; !kept[i] {
				needed = append(needed, i)
			}
		}
	}
	return needed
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
