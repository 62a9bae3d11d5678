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
	d.reports, d.choices = d.reports+1, nil
	if report.Title != "" {
		d.out.line(report.Title)
	}
	d.printEntries(report.Entries, report.Columns)
	for _, offer := range report.Offers {
		d.out.line("To " + offer.Label + ": " + offer.Command)
	}
}

func (d *dialogue) printEntries(entries []debugger.Entry, columns []string) {
	const deepest = 30
	type placed struct {
		debugger.Entry
		depth int
	}
	var pending []placed
	push := func(entries []debugger.Entry, depth int) {
		for _, entry := range slices.Backward(entries) {
			pending = append(pending, placed{entry, depth})
		}
	}
	if len(columns) > 0 {
		d.out.line(cells(columns))
	}
	for push(entries, 1); len(pending) > 0; {
		entry := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		d.printWrapped(figures(entry.Figures, len(columns))+strings.Repeat("  ", min(entry.depth, deepest)), d.entryText(entry.Entry))
		if entry.Children != nil && entry.Unfolded {
			push(entry.Children(), entry.depth+1)
		}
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
	const leastRoom = 30
	if width, _ := d.in.size(); d.in.screen != nil && width-len(lead) >= leastRoom {
		text = strings.ReplaceAll(fill(strings.Split(text, " "), " ", "  ", width-len(lead)), "\n", "\n"+strings.Repeat(" ", len(lead)))
	}
	d.out.line(lead + text)
}

func cells(texts []string) string {
	var row strings.Builder
	for _, text := range texts {
		fmt.Fprintf(&row, " %9s", text)
	}
	return row.String()
}

func figures(numbers []int, columns int) string {
	texts := make([]string, max(columns, len(numbers)))
	for i, n := range numbers {
		texts[i] = strconv.Itoa(n)
	}
	return cells(texts)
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
	if entry.Step > 0 {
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
	d.printEntries([]debugger.Entry{entry}, nil)
	return nil
}
