package inquiry

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// Maker returns the goal that added a clause which the program had at a step, if the run shows it.
func (r *Run) Maker(id engine.ClauseID, step int) (Goal, bool) {
	clause := r.Clause(id)
	if clause.Source != nil {
		return Goal{}, false
	}
	born := sort.Search(step, func(s int) bool { return slices.Contains(r.Clauses(clause.Pred, s), id) })
	if port, _, _ := r.Port(born); !Succeeds(port) {
		return Goal{}, false
	}
	return r.GoalAt(born)
}

// HeadLine is ClauseLine for a line about the head: it leaves out a long body.
func (r *Run) HeadLine(text string, clause *engine.Clause, step int) Line {
	const short = 44
	line := r.ClauseLine(text, clause, step)
	if len(line.Term) > short && len(clause.Goals) > 0 && clause.Source != nil && clause.Spans[0].Known() {
		line.Term = SourceText(SitePlace(clause, 0)) + " …"
	}
	return line
}

// ClauseLine returns a line that ends in a clause and leads to it.
func (r *Run) ClauseLine(text string, clause *engine.Clause, step int) Line {
	return Line{Kind: debugger.Note, Text: text, Term: r.ClauseText(clause), Step: step, Place: ClausePlace(clause), IsFact: len(clause.Goals)+len(clause.Vars) == 0}
}

// PartLine is ClauseLine for a line about the term in a cell of the clause. Of a
// long clause it shows only the text around that.
func (r *Run) PartLine(text string, clause *engine.Clause, addr, step int) Line {
	line := r.ClauseLine(text, clause, step)
	if clause.Source == nil || !clause.Spans[addr].Known() {
		return line
	}
	line.Place.Span = clause.Spans[addr]
	if clause.Span.End-clause.Span.Start > ClauseWidth {
		line.Term = around(clause, line.Place)
	}
	return line
}

// around returns what a clause has in the line of a place, from shortly before the place.
func around(clause *engine.Clause, place debugger.Place) string {
	span := clause.Source.Line(place.Line())
	start := max(span.Start, clause.Span.Start, place.Span.Start-GoalWidth)
	end := max(start, min(span.End, clause.Span.End, start+8*ClauseWidth))
	text := view.OneLine(strings.TrimSpace(strings.ToValidUTF8(clause.Source.Text[start:end], "")))
	if start > clause.Span.Start {
		text = "… " + text
	}
	if end < clause.Span.End {
		text += " …"
	}
	return plain.Clip(text, ClauseWidth)
}

// ClauseText returns a clause on one line.
func (r *Run) ClauseText(clause *engine.Clause) string {
	if clause.Source != nil && clause.Span.Known() {
		return SourceText(ClausePlace(clause))
	}
	return r.Written(clause, clause.Cells[0], GoalWidth)
}

// SourceText returns the text at a place on one line, cut short.
func SourceText(place debugger.Place) string {
	return plain.Clip(view.OneLine(plain.Clip(place.Source.Text[place.Span.Start:place.Span.End], 8*ClauseWidth)), ClauseWidth)
}

// GoalOf returns the term at a site of a clause.
func GoalOf(clause *engine.Clause, site engine.Site) engine.Cell {
	return clause.Cells[clause.Goals[site-1].Addr]
}

// VariableAt returns the index of the clause's variable that has a cell, or -1.
func VariableAt(clause *engine.Clause, addr int) int {
	return slices.IndexFunc(clause.Vars, func(v engine.Variable) bool { return int(v.Addr) == addr })
}

// PlaceOf returns the place of a spot.
func PlaceOf(spot view.Spot) debugger.Place {
	source, span := spot.Span()
	return debugger.Place{Source: source, Span: span}
}

// ClausePlace returns the place of a whole clause, which may be nil.
func ClausePlace(clause *engine.Clause) debugger.Place {
	if clause == nil || clause.Source == nil {
		return debugger.Place{}
	}
	return debugger.Place{Source: clause.Source, Span: clause.Span}
}

// SitePlace returns the place of a goal, or of the head for site 0.
func SitePlace(clause *engine.Clause, site engine.Site) debugger.Place {
	if site == 0 {
		return PlaceOf(view.Spot{Clause: clause})
	}
	return PlaceOf(view.Spot{Clause: clause, Addr: int(clause.Goals[site-1].Addr)})
}

// Written shows a term of a clause, with the names of its variables.
func (r *Run) Written(clause *engine.Clause, term engine.Cell, limit int) string {
	names := func(addr int) string {
		if i := VariableAt(clause, addr); i >= 0 {
			return clause.Vars[i].Name
		}
		return "_"
	}
	options := engine.FormatOptions{Limit: limit, NameOf: names, CodesAsText: r.Viewer.CodesAsText}
	return r.Viewer.Notation(r.Steps()).Format(&engine.Terms{Cells: view.AsWritten(clause), Symbols: r.Symbols()}, term, options)
}

// Text returns a clause's cells as a store.
func (r *Run) Text(clause *engine.Clause) *engine.Terms {
	return &engine.Terms{Cells: clause.Cells, Symbols: r.Symbols()}
}

// SiteTraits describes the goal that is written at a site, if it is built in.
func (r *Run) SiteTraits(clause *engine.Clause, site engine.Site) engine.Traits {
	return r.Traits(r.Text(clause), GoalOf(clause, site))
}

// TryCommand returns the command that tries a cut after the goal at a place, or
// tries the program without it if it is a cut.
func TryCommand(goal debugger.Place) string {
	line, column := goal.Source.Position(goal.Span.Start)
	return fmt.Sprintf("try at %s:%d:%d", goal.Source.Name, line, column)
}
