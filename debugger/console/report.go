package console

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
)

// printReport prints a report as indented text. An entry that unfolds or leads
// somewhere gets a number for the command choose.
func (d *dialogue) printReport(report *debugger.Report) {
	d.reports, d.choices, d.columns = d.reports+1, nil, report.Columns
	if report.Title != "" {
		d.out.line(report.Title)
	}
	d.printEntries(report.Entries, report.Columns)
	for _, offer := range report.Offers {
		d.out.line("To " + offer.Label + ": " + offer.Command)
	}
}

// A placedEntry is an entry at its depth in a report, from 1.
type placedEntry struct {
	debugger.Entry
	depth int
}

// unfolded lists entries, each before those that are unfolded below it.
func unfolded(entries []debugger.Entry) (list []placedEntry) {
	var pending []placedEntry
	push := func(entries []debugger.Entry, depth int) {
		for _, entry := range slices.Backward(entries) {
			pending = append(pending, placedEntry{entry, depth})
		}
	}
	for push(entries, 1); len(pending) > 0; {
		entry := pending[len(pending)-1]
		pending, list = pending[:len(pending)-1], append(list, entry)
		if entry.Children != nil && entry.Unfolded {
			push(entry.Children(), entry.depth+1)
		}
	}
	return list
}

func (d *dialogue) printEntries(entries []debugger.Entry, columns []string) {
	const deepest = 30
	list, widths := unfolded(entries), make([]int, len(columns))
	for i, title := range columns {
		widths[i] = len(title)
		for _, entry := range list {
			if i < len(entry.Figures) {
				widths[i] = max(widths[i], len(strconv.Itoa(entry.Figures[i])))
			}
		}
	}
	if len(columns) > 0 {
		d.out.line(cells(columns, widths))
	}
	for _, entry := range list {
		d.printWrapped(cells(entry.Figures, widths)+strings.Repeat("  ", min(entry.depth, deepest)), d.entryText(entry.Entry))
	}
}

// printNote prints a reply. One that is too long goes on under its last column, if it has columns.
func (d *dialogue) printNote(text string) {
	width, _ := d.in.size()
	if len(text) < width || strings.Contains(text, "\n") {
		d.out.line(text)
		return
	}
	column := 0
	if gap := strings.LastIndex(text[:width/2], "  "); gap >= 0 {
		column = len(text) - len(strings.TrimLeft(text[gap:], " "))
	}
	d.printWrapped(text[:column], text[column:])
}

// printWrapped prints text after a lead. On a terminal it breaks between words, and keeps the indentation.
func (d *dialogue) printWrapped(lead, text string) {
	const leastRoom = 24
	if width, _ := d.in.size(); d.in.screen != nil && width-len(lead) >= leastRoom {
		text = strings.ReplaceAll(fill(strings.Split(text, " "), " ", "  ", width-len(lead)), "\n", "\n"+strings.Repeat(" ", len(lead)))
	}
	d.out.line(lead + text)
}

// cells sets values flush right in their columns.
func cells[T string | int](values []T, widths []int) string {
	var row strings.Builder
	for i, value := range values[:min(len(values), len(widths))] {
		fmt.Fprintf(&row, " %*v", widths[i], value)
	}
	return row.String()
}

func (d *dialogue) entryText(entry debugger.Entry) string {
	text := entry.Text
	if entry.Term != "" {
		text = strings.TrimPrefix(strings.TrimSuffix(text, " ")+" "+entry.Term, " ")
	}
	var where []string
	if entry.Place.InFile() {
		where = append(where, entry.Place.String())
	}
	if entry.Step > 0 && len(entry.Figures) == 0 { // a table has little room
		where = append(where, fmt.Sprint("step ", entry.Step))
	}
	if len(where) > 0 {
		text += "  (" + strings.Join(where, ", ") + ")"
	}
	if folded := entry.Children != nil && !entry.Unfolded; folded || entry.Command != "" {
		d.choices = append(d.choices, entry)
		text += fmt.Sprintf("  [choose %d]", len(d.choices))
	}
	return text
}

func (d *dialogue) choose(number string) error {
	n, err := strconv.Atoi(number)
	if err != nil || n < 1 || n > len(d.choices) {
		return fmt.Errorf("the last report has no entry %s", number)
	}
	entry := d.choices[n-1]
	if entry.Command != "" {
		return d.share(entry.Command)
	}
	entry.Unfolded = true
	d.printEntries([]debugger.Entry{entry}, d.columns)
	return nil
}
