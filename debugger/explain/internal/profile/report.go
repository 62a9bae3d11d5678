package profile

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// Columns returns the headings of Figures.
func Columns() []string {
	return []string{"calls", "exits", "redos", "fails", "errors", "wasted", "open"}
}

// Key explains the columns that do not explain themselves.
const Key = "wasted: steps in attempts that failed; open: exits that left a choice"

// Figures returns the counts.
func (p *Pred) Figures() []int {
	return []int{p.Calls, p.Exits, p.Redos, p.Fails, p.Exceptions, p.Wasted, p.Open}
}

// Place returns that of a predicate's first clause.
func (p *Profile) Place(pred *Pred) debugger.Place {
	if len(pred.Clauses) == 0 {
		return debugger.Place{}
	}
	return inquiry.ClausePlace(p.run.Clause(pred.Clauses[0]))
}

// Name tells a goal from the function that it calls, where the two have one name.
func (p *Profile) Name(pred *Pred) string {
	name := pred.String()
	if len(pred.Clauses) == 0 && slices.ContainsFunc(p.Preds, func(other *Pred) bool {
		return other.Name == pred.Name && len(other.Clauses) > 0 && other.String() == name
	}) {
		return name + ", as a goal"
	}
	return name
}

// Title says what was counted.
func (p *Profile) Title() string {
	if kept := p.run.Kept(); kept > 0 {
		return fmt.Sprintf("Profile of steps %d to %d; those before were purged", kept, p.run.Steps())
	}
	return "Profile of " + plain.Count(p.run.Steps(), "step")
}

// UnusedTitle returns the heading for a number of clauses from [Profile.Unused].
func (p *Profile) UnusedTitle(count int) string {
	if p.run.Kept() > 0 {
		return plain.Count(count, "clause") + " not entered in these steps"
	}
	return plain.Count(count, "clause") + " never tried"
}

// isUnused leaves to a Surveyor the definitions that can be used without a call.
func (p *Profile) isUnused(clause *engine.Clause, counts Clause) bool {
	if borrower, ok := p.survey.(engine.Borrower); ok && borrower.Uses(p.PredOf(clause)) {
		return false
	}
	return counts.Tried == 0 && !counts.retracted && (p.survey == nil || p.PredOf(clause).Arity >= 0)
}

// Unused returns lines for the first clauses that were never tried, and the number of them all.
func (p *Profile) Unused(most int) (lines []inquiry.Line, count int) {
	for clause, counts := range p.Written {
		if p.isUnused(clause, counts) {
			if count++; count <= most {
				lines = append(lines, p.run.ClauseLine("", clause, 0))
			}
		}
	}
	return lines, count
}

// Report returns the table, with the counts of the clauses for the gutter.
func (p *Profile) Report() *debugger.Report {
	const mostUnused, mostMarks = 1000, 50_000
	report := &debugger.Report{Title: p.Title(), Columns: Columns(), Legend: "tried/succeeded"}
	for _, pred := range p.Preds {
		entry := inquiry.Line{Kind: debugger.Note, Term: p.Name(pred), Step: pred.First, Place: p.Place(pred)}.Entry()
		if entry.Figures = pred.Figures(); len(pred.Clauses) > 0 {
			entry.Children = func() []debugger.Entry { return p.clauseEntries(pred.Clauses) }
		}
		report.Entries = append(report.Entries, entry)
	}
	report.Entries = append(report.Entries, inquiry.Note(Key).Entry())
	if lines, count := p.Unused(mostUnused); count > 0 {
		entry := inquiry.Note(p.UnusedTitle(count)).As(debugger.Warning).Entry()
		entry.Children = func() []debugger.Entry { return inquiry.Entries(lines) }
		report.Entries = append(report.Entries, entry)
	}
	report.Entries = append(report.Entries, inquiry.Entries(inquiry.Remarks(p.Findings, 0))...)
	for clause, counts := range p.Written {
		mark := debugger.Line{Kind: debugger.Note, Text: fmt.Sprintf("%s/%s", short(counts.Tried), short(counts.Succeeded)), Place: inquiry.SitePlace(clause, 0)}
		if p.isUnused(clause, counts) {
			mark.Kind, mark.Text = debugger.Warning, "never"
		} else if counts.Tried == 0 {
			continue
		}
		if report.Margin = append(report.Margin, mark); len(report.Margin) == mostMarks {
			break
		}
	}
	return report
}

func (p *Profile) clauseEntries(ids []engine.ClauseID) []debugger.Entry {
	const most = 1000
	var entries []debugger.Entry
	for _, id := range ids[:min(len(ids), most)] {
		text := fmt.Sprintf("tried %d, succeeded %d:", p.clauses[id].Tried, p.clauses[id].Succeeded)
		entries = append(entries, p.run.ClauseLine(text, p.run.Clause(id), 0).Entry())
	}
	return entries
}

// short writes a count in at most four characters.
func short(n int) string {
	switch {
	case n >= 10_000_000:
		return fmt.Sprint(n/1_000_000, "M")
	case n >= 1_000_000:
		return fmt.Sprintf("%.1fM", float64(n/100_000)/10)
	case n >= 10_000:
		return fmt.Sprint(n/1000, "k")
	default:
		return fmt.Sprint(n)
	}
}

// PredOf returns the predicate of a clause.
func (p *Profile) PredOf(clause *engine.Clause) engine.Pred { return p.run.Pred(clause.Pred) }
