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
	const mostUnused = 30
	if w.JSON {
		w.profileRecords(p)
	} else {
		w.say(p.Title())
		w.table(p)
		w.say(profile.Key)
		if lines, count := p.Unused(mostUnused); count > 0 {
			w.say("")
			w.say(p.UnusedTitle(count) + ":")
			if count > len(lines) {
				lines = append(lines, inquiry.Note(fmt.Sprintf("and %d more, which --json lists", count-len(lines))))
			}
			w.Lines(lines)
		}
	}
	for _, finding := range p.Findings {
		lines := inquiry.Remarks([]engine.Remark{finding}, 0)
		if !w.JSON {
			w.say("")
			w.say(strings.TrimSuffix(lines[0].Text, ":") + ":")
			lines = lines[1:]
			for i := range lines {
				lines[i].Level--
			}
		}
		w.Lines(lines)
	}
	w.Flush()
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
	object := new(report.Object)
	for _, pred := range p.Preds {
		object.Reset().Text("pred", pred.String())
		for i, figure := range pred.Figures() {
			object.Number(profile.Columns()[i], figure)
		}
		w.Record(withPlace(object.Flag("library", pred.Library), p.Place(pred)))
	}
	for clause, counts := range p.Written {
		object.Reset().Text("clause", p.PredOf(clause).String()).Number("tried", counts.Tried).Number("succeeded", counts.Succeeded)
		w.Record(withPlace(object, inquiry.ClausePlace(clause)))
	}
}
