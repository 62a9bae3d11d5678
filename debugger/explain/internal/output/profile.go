package output

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/profile"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
	"github.com/byrd-debugger/byrd/engine"
)

// Profile prints the counts of the predicates, and the clauses that were never tried.
func (w Writer) Profile(p *profile.Profile) {
	if w.JSON {
		w.profileRecords(p)
		w.Lines(inquiry.Remarks(p.Findings, 0))
		return
	}
	w.say(p.Title())
	w.table(p)
	w.say(profile.Key)
	w.unused(p)
	for _, finding := range p.Findings {
		lines := inquiry.Remarks([]engine.Remark{finding}, 0)
		for i := range lines {
			lines[i].Level--
		}
		w.section(strings.TrimSuffix(lines[0].Text, ":"), lines[1:])
	}
	w.Flush()
}

func (w Writer) unused(p *profile.Profile) {
	const most = 30
	lines, count := p.Unused(most)
	if count > len(lines) {
		lines = append(lines, inquiry.Note(fmt.Sprintf("and %d more, which --json lists", count-len(lines))))
	}
	if count > 0 {
		w.section(p.UnusedTitle(count), lines)
	}
}

func (w Writer) section(title string, lines []inquiry.Line) {
	w.say("")
	w.say(title + ":")
	w.Lines(lines)
}

func (w Writer) table(p *profile.Profile) {
	rows := [][]string{append(profile.Columns(), "predicate")}
	for _, pred := range p.Preds {
		var row []string
		for _, figure := range pred.Figures() {
			row = append(row, strconv.Itoa(figure))
		}
		rows = append(rows, append(row, fmt.Sprintf("%s  %s", p.Name(pred), p.Place(pred))))
	}
	widths := make([]int, len(profile.Columns()))
	for _, row := range rows {
		for i := range widths {
			widths[i] = max(widths[i], len(row[i]))
		}
	}
	for _, row := range rows {
		for i, width := range widths {
			row[i] = fmt.Sprintf("%*s", width, row[i])
		}
		w.say(strings.Join(row, "  "))
	}
}

func (w Writer) profileRecords(p *profile.Profile) {
	object := new(report.Object).Text("text", p.Title()).Number("steps", w.Run.Steps()-w.Run.Kept())
	w.Record(object.Flag("partial", w.Run.Kept() > 0))
	for _, pred := range p.Preds {
		object.Reset().Text("pred", pred.String())
		for i, figure := range pred.Figures() {
			object.Number(profile.Columns()[i], figure)
		}
		w.Record(withPlace(object.Flag("library", pred.Library), p.Place(pred)))
	}
	numbers := map[engine.PredID]int{}
	for clause, counts := range p.Written {
		numbers[clause.Pred]++
		object.Reset().Text("pred", p.PredOf(clause).String()).Number("clause", numbers[clause.Pred])
		w.Record(withPlace(object.Number("tried", counts.Tried).Number("succeeded", counts.Succeeded), inquiry.ClausePlace(clause)))
	}
}
